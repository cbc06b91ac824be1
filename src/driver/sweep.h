/* Runs of copies of a case that write no files, such as those in which each member works through a
 * list of steady points. */
#ifndef DW_DRIVER_SWEEP_H
#define DW_DRIVER_SWEEP_H

#include "driver/case.h"
#include "results/result.h"
#include "work/queue.h"

/* Checks the case, and that it has a steady state of its own. */
dw_status sweep_check(dw_case *c, dw_error *error);

/* The same, and that it has an output curve. */
dw_status curve_check(dw_case *c, dw_error *error);

/* Whether an input still varies, once the wellhead and the time are a curve's. */
bool curve_keeps(const char *path);

/* A copy of a checked case, with no ensemble, logs or tests. The caller frees it, whether or not
 * this succeeds. */
dw_status plain_case(const dw_case *c, dw_case **plain, dw_error *error);

/* Take away its schedules, and its limit on the rate. */
dw_status make_steady(dw_case *c, dw_error *error);
dw_status open_wellhead(dw_case *c, dw_error *error);

/* All three of these. */
dw_status sweep_case(const dw_case *c, dw_case **steady, dw_error *error);

/* Gives each member to the sink, and `result` their columns and the facts of the run. */
dw_status batch_run(const spec *s, const dw_options *options, member_sink sink, void *context,
                    dw_result *result, dw_error *error);

/* Runs a case from sweep_case as a STUDY_CURVE or STUDY_TABLE. The sink gets each member's answers.
 */
dw_status sweep_run(dw_case *steady, int study, value_list points, const dw_options *options,
                    member_sink sink, void *context, dw_result *result, dw_error *error);

/* The outcome at one point of a member that the sink was given. */
dw_outcome sweep_outcome(const spec *s, const member_output *output, int point, dw_error *cause);

#endif
