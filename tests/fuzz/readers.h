/* Each of the library's file readers, behind one function. */
#ifndef DW_TESTS_READERS_H
#define DW_TESTS_READERS_H

#include <driftwell/driftwell.h>

/* Reads the bytes as a file of the kind "case", "samples", "salib", "survey", "log" or "result".
 * `folder` is for scratch files. */
dw_status read_bytes_as(const char *kind, const void *bytes, size_t size, const char *folder,
                        dw_error *error);

#endif
