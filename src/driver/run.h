/* A run in one process, or shared among several. */
#ifndef DW_DRIVER_RUN_H
#define DW_DRIVER_RUN_H

#include "driver/case.h"
#include "results/result.h"
#include "work/options.h"

/* Both take a case that has passed its check. */
dw_status run_alone(const dw_case *c, const dw_options *options, dw_result **out, dw_error *error);
dw_status run_in_team(const dw_case *c, const dw_options *options, dw_result **out,
                      dw_error *error);

/* As dw_merge, but leaves the files that a case has read. */
dw_status merge_shards(const char *const *folders, size_t count, const dw_options *options,
                       const buffer *inputs, dw_result **out, dw_error *error);

#endif
