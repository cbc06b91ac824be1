/* What becomes of a solve that will not settle: it is damped, seeded again, or given up. */
#ifndef DW_KERNELS_STEADY_PATIENCE_H
#define DW_KERNELS_STEADY_PATIENCE_H

#include "easing.h"

/* After so many iterations a solve at the limits gives way to set rates and a trace moves on, any
 * solve is damped, and a long shot is given up. */
#define DIRECT_ITERATIONS 600.0
#define LONG_DRIFT_ITERATIONS 1500.0
#define LONG_SHOT_ITERATIONS 4500.0

#define MOST_STALLED_SEEDS 4.0

/* Damping may do harm: a damped column that fills the well hammers its head, and one that sways is
 * slow to come to rest. So it is lifted above any pressure that the feeds could give, for a while
 * once it has not helped, in a closed well's second attempt, and at first while a blown well fills.
 */
KERNEL mask is_left_undamped(const steady_member *w) {
    VIEW(step_record, record, w->b->record, 0);
    const steady_search *s = w->s;
    const real overdue = s->solve_iterations - LONG_SHOT_ITERATIONS;
    const mask pauses = ((overdue > 0.0) & (overdue < LONG_DRIFT_ITERATIONS)) |
                        (seeks_no_flow(s) & is_set(s->resorts));
    const mask fills = may_be_filling(w) & (overdue < 0.0);
    return pauses | fills | ((s->direction > 0.0) & (record->pressure > s->ceiling));
}

/* Steam that collapses in cold water chugs, and a weak well surges, however long it is followed. */
KERNEL void damp_long_drift(const steady_member *w, mask open) {
    step_clock *c = &w->p->clock;
    open &= all_lanes_if(SOLVENT_BOILS) & (w->s->solve_iterations > LONG_DRIFT_ITERATIONS) &
            unless(is_left_undamped(w));
    c->inertia =
        pick(open, DRIFT_DAMPING * greater(1.0 / c->proposal - 1.0 / UNDAMPED_STEP, splat(0)),
             c->inertia);
}

/* A trace does not wait long for a state that holds too little to be of use, unless the well would
 * then be dead with no start-up. */
KERNEL mask is_not_worth_waiting(const steady_member *w, sample solved) {
    const steady_search *s = w->s;
    return is_set(s->traces + s->long_shot) & (s->solve_iterations > DIRECT_ITERATIONS) &
           (all_lanes_if(SOLVENT_BOILS) | unless(may_be_dead(s))) &
           (solved.pressure < greater(only(s->job == JOB_PEAK, s->most_held), s->limits.pressure));
}

/* The search goes on to its next place, but can no longer call the well dead. */
KERNEL void abandon_seed(const steady_member *w, mask open) {
    w->s->doubtful += to_flag(open);
    reject_seed(w, open);
}

/* Where no step converges from the seed, however short, a front may lie just on a node. */
KERNEL mask retry_seed(const steady_member *w, mask stalls) {
    const steady_search *s = w->s;
    const mask retries = stalls & (w->p->clock.time < 1.0) & (s->solved_rate == 0.0) &
                         (s->seed_tries < MOST_STALLED_SEEDS) &
                         unless(is_set(s->seed_start.pressure));
    if (!any_lane(retries)) return retries;
    go_to_stage(w, retries, STAGE_SEED);
    move_seed(w, retries, all_lanes_if(0));
    return retries;
}

/* Where neither a march nor any step from it has found a state, that is beyond the fluid's range.
 */
KERNEL void end_lost_solve(const steady_member *w, mask open) {
    open &= unless(start_again(w, open));
    const mask is_beyond = is_set(w->s->seed_is_unflashed) & (w->p->steps == 0.0);
    end_job_as(w, open & is_beyond, MEMBER_OUT_OF_RANGE);
    end_job_as(w, open & unless(is_beyond), MEMBER_EXHAUSTED);
}

/* Only a long shot, a trace, a further hump of a peak, the opening of a kept state or a place that
 * a start-up has matched may be given up, as a later state would not be the one with the highest
 * rate. */
KERNEL void give_up_solve(const steady_member *w, mask is_lost, mask has_stepped, sample solved) {
    const steady_search *s = w->s;
    const mask is_matched =
        (s->found_rate > 0.0) & (s->found_rate > (1 - MARCH_ERROR) * s->seed_rank);
    const mask has_peak = has_solved_peak(s);
    const mask is_optional = (is_set(s->long_shot + s->traces) & (s->hold == HOLD_RATE)) |
                             is_matched | has_peak |
                             (is_being_opened(s) & exists(s->kept[HELD_STATE]));
    const mask is_overdue = (s->solve_iterations > LONG_SHOT_ITERATIONS) &
                            ((solved.pressure < s->limits.pressure) | has_peak |
                             is_being_opened(s) | unless(has_time(w)));
    const mask abandons =
        is_optional & is_at_stage(w, STAGE_SOLVE) & has_stepped & (is_lost | is_overdue);
    abandon_seed(w, abandons);
    end_lost_solve(w, is_lost & unless(abandons));
}

#endif
