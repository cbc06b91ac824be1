/* A steady run's round for a vector of members. Compiled once for each fluid and width.
 *
 * A march costs the same for one lane as for all, so the lanes keep in step. Those that need a
 * march wait for those that are solving, and new members for the whole vector. Nobody waits for a
 * member that is taking unusually long. None of this changes a member's result. */
#include "cpu/fluid/stages.h"
#include "steady/search.h"
#include "steady/solve.h"

/* The iterations after which a solve, or a point's whole search, is unusually long. */
#define LONG_SOLVE 10.0
#define LONG_SEARCH 80.0

static mask has_reached(const batch *b, double stage) {
    return (b->status->state == (double)MEMBER_RUNNING) & (b->search->stage >= stage);
}

static void search_in_step(const batch *b) {
    const mask is_usual =
        (b->search->solve_iterations < LONG_SOLVE) & (b->course->iterations < LONG_SEARCH);
    if (any_lane(has_reached(b, STAGE_SOLVE) & is_usual)) return;
    const mask is_marching = has_reached(b, STAGE_SURVEY) & unless(has_reached(b, STAGE_SOLVE));
    stage_search(b, !any_lane(is_marching & (b->course->iterations < LONG_SEARCH)));
}

void STAGE(steady_round)(const batch *b) {
    OPEN_PROBLEM(b);
    search_in_step(b);
    STAGE(advance)(b);
    if (!any_lane(has_reached(b, STAGE_SOLVE))) return;
    STAGE(eliminate)(b, pb);
    stage_conclude_steady(b, 0);
}
