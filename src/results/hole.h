/* A profile along one hole, from the wellhead to a branch's end, as a log sees it. */
#ifndef DW_RESULTS_HOLE_H
#define DW_RESULTS_HOLE_H

#include "member/builder.h"

/* A depth this near a hole's end, as a share of its length, is taken to be there. */
#define END_SLACK 1e-3

typedef struct {
    int count;
    int *nodes;
    double *depths; /* measured; these two are the caller's to fill, for each of the nodes */
    double *values[LOG_RATE + 1];
} hole;

/* False if memory is short. */
bool hole_create(hole *h, arena *memory, const spec *well, int branch);

/* A column of a log, at any depth. A rate is that of the segment, and the others are linear in it.
 */
double hole_value(const hole *h, int column, double depth);

/* The hole down which a well's own log was run. */
int logged_branch(const spec *well);

/* Sets the summary's differences from the well's log, of which readings off the hole are no part.
 */
void measure_misfit(const hole *h, const member_builder *well, const profile_point *profile,
                    member_summary *summary);

#endif
