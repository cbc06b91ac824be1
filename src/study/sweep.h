/* Steady runs of a case at chosen points, as one batch. */
#ifndef DW_STUDY_SWEEP_H
#define DW_STUDY_SWEEP_H

#include "input/case.h"
#include "run/options.h"
#include "run/result.h"

/* Gives the two swept inputs' values at a member's point. */
typedef void sweep_point(const void *context, uint64_t member, int point, double values[2]);

typedef struct {
    dw_case *steady;      /* from sweep_case */
    const design *draws;  /* of the original case; NULL for its own values alone */
    const char *paths[2]; /* of the swept inputs */
    int points;           /* for each member */
    sweep_point *point;
    const void *context;
} sweep;

/* Checks the case, and that it has a steady state of its own. */
dw_status sweep_check(dw_case *c, dw_error *error);

/* A copy of the case that runs to a steady state, with no schedule or ensemble. The caller frees
 * it, whether or not this succeeds. */
dw_status sweep_case(const dw_case *c, dw_case **steady, dw_error *error);

/* Row member * points + point of the result's members is that point. Writes no files. */
dw_status sweep_run(const sweep *s, const dw_options *options, dw_result **out, dw_error *error);

#endif
