/* Short runs that write nothing, to compare one back end with another. */
#ifndef DW_DRIVER_TRIAL_H
#define DW_DRIVER_TRIAL_H

#include "work/queue.h"

/* Runs the first members on the back end that the options name. A GPU's failure is an error. */
dw_status trial_run(const spec *s, const dw_options *options, uint64_t members, dw_result **out,
                    dw_error *error);

/* DW_ERROR_DEVICE names a value that differs by more than a millionth of its column's largest.
 * `largest`, if not NULL, receives the largest such share. */
dw_status trial_compare(const dw_result *expected, const dw_result *actual, double *largest,
                        dw_error *error);

/* The same for two precisions: the status and the wellhead's flow, to a thousandth. */
dw_status trial_compare_heads(const dw_result *expected, const dw_result *actual, double *largest,
                              dw_error *error);

#endif
