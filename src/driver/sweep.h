/* Steady runs in which each member works through a list of points. */
#ifndef DW_DRIVER_SWEEP_H
#define DW_DRIVER_SWEEP_H

#include "driver/case.h"
#include "results/result.h"
#include "work/queue.h"

/* Checks the case, and that it has a steady state of its own. */
dw_status sweep_check(dw_case *c, dw_error *error);

/* A copy of the case that runs to a steady state, with no schedule or ensemble. The caller frees
 * it, whether or not this succeeds. */
dw_status sweep_case(const dw_case *c, dw_case **steady, dw_error *error);

/* Runs a case from sweep_case as a STUDY_CURVE or STUDY_TABLE. The sink gets each member's answers,
 * and `result` the members' columns and the facts of the run. Writes no files. */
dw_status sweep_run(dw_case *steady, int study, value_list points, const dw_options *options,
                    member_sink sink, void *context, dw_result *result, dw_error *error);

/* The outcome at one point of a member that the sink was given. */
dw_outcome sweep_outcome(const spec *s, const member_output *output, int point, dw_error *cause);

#endif
