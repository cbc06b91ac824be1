/* Whether a state at the limits is the answer, or a faster one is still to be looked for.
 *
 * A well with several feeds has a branch of its curve for each way in which its legs can flow or
 * stand. A solve may slide from one to another, so the first state that it finds proves little. */
#ifndef DW_KERNELS_STEADY_RIVALS_H
#define DW_KERNELS_STEADY_RIVALS_H

#include "climb.h"
#include "probes.h"

/* Of the stretches of one survey. */
#define MOST_REVISITS 6.0

/* Mist fills far less of a pipe than this share, and water that runs back far more. */
#define LOADED_SHARE 0.01

/* The highest rate that is known to hold the limits, throttled or not. */
KERNEL real best_rate(const steady_search *s, real found) {
    return pick(is_outrun(s, found), s->kept[HELD_STATE].rate, found);
}

KERNEL mask needs_easing(const steady_search *s, real found) {
    return is_outrun(s, found) & (s->resorts == 0.0);
}

/* Whether a well has needed start-ups, and may have more. */
KERNEL mask is_intricate(const steady_member *w) {
    return can_start(w->s) & has_started(w->s) & is_thorough(w);
}

KERNEL mask needs_revisit(const steady_member *w) {
    const steady_search *s = w->s;
    return (is_intricate(w) | (is_set(s->has_holdups) & is_thorough(w))) & (s->direction > 0.0) &
           (s->revisited < INFINITY) & (s->revisits < MOST_REVISITS);
}

KERNEL mask needs_probe(const steady_member *w, const probe_plan *next) {
    return is_intricate(w) & (w->s->job == JOB_FLOW) & is_worth_probing(w->b, &w->s->limits, next);
}

/* Whether a steam well is too slow somewhere to lift the water that the rock condenses. That leg
 * may hold more or less of it, or drown. */
KERNEL mask has_loaded_leg(const batch *b, mask open) {
    mask loaded = all_lanes_if(0);
    for (int i = 0; i < b->model->nodes && any_lane(open); i++) {
        if (route_on(b->model, OWN_MESH, i)->above == OFF_ROUTE) continue;
        VIEW(variables, x, b->now, i);
        loaded |= x->value[SATURATION] < 1 - LOADED_SHARE;
    }
    return open & loaded;
}

KERNEL mask needs_start(const steady_member *w, mask open) {
    const steady_search *s = w->s;
    open &= unless(has_started(s)) & (s->rough == ANY_RATE);
    return (open & can_start(s)) | has_loaded_leg(w->b, open & is_set(s->insulated));
}

/* The highest rank below a given one at which the survey holds the limits, or all but does. */
KERNEL real next_rank(const steady_member *w, mask open, real below) {
    const steady_search *s = w->s;
    const sample_list list = list_of(w->b, s, SURVEYED, open);
    const curve_goal g = goal_of(s);
    const hump_rule tops = {near_limit(&g), s->traced, near_limit(&g)};
    return next_candidate(&list, &g, lesser(below, s->rejected), tops).rank;
}

/* Of a state that has just been solved at its pressure limit, and is the fastest so far. One that
 * the search has returned to for good has none. */
KERNEL_CALL mask has_rival(const steady_member *w, mask open, real rate) {
    const steady_search *s = w->s;
    open &= (s->job == JOB_FLOW) & (s->direction > 0.0) & (w->p->head.mode == AT_SET_PRESSURE) &
            unless(is_set(s->is_held_back)) & (s->returns < 2.0);
    const mask waits = open & (is_outrun(s, rate) | needs_revisit(w));
    open &= all_lanes_if(w->b->model->feeds > 1);
    if (!any_lane(open)) return waits;
    const probe_plan probe = next_probe(&s->probe, best_rate(s, rate));
    return waits | (open & (needs_start(w, open) | needs_probe(w, &probe) |
                            (next_rank(w, open, s->seed_rank) > (1 + THROTTLED_GAIN) * rate)));
}

/* A solve gives way to a state that is already in hand, rather than use up the last iterations. But
 * not while the survey has a faster place at rates that no climb has solved. */
KERNEL_CALL void hurry(const steady_member *w, mask open) {
    steady_search *s = w->s;
    const real best = best_rate(s, s->found_rate);
    open &= (w->p->iterations > LAST_ITERATIONS * w->pb->settings->time.max_iterations) &
            ((best > 0.0) | has_solved_peak(s)) & unless(is_set(s->is_hurried));
    if (!any_lane(open)) return;
    const real rank = next_rank(w, open, splat(INFINITY));
    open &= has_solved_peak(s) | ((1 - MARCH_ERROR) * rank < best) | (rank >= s->traced);
    s->is_hurried += to_flag(open);
    s->has_drowned += to_flag(open);
    s->returns = pick(open, splat(1), s->returns);
    go_to_stage(w, open, STAGE_SURVEY);
}

#endif
