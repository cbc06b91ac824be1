/* Reads measured logs as people save them. */
#ifndef DW_INPUT_LOG_FILE_H
#define DW_INPUT_LOG_FILE_H

#include "base/arena.h"
#include "model/log.h"

dw_status log_read(arena *memory, const char *path, measured_log *out, dw_error *error);

#endif
