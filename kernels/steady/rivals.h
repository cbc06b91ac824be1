/* Whether a state at the limits is the answer, or a faster one is still to be looked for.
 *
 * A well with several feeds has a branch of its curve for each way in which its legs can flow or
 * stand. A solve may slide from one to another, so the first state that it finds proves little. */
#ifndef DW_KERNELS_STEADY_RIVALS_H
#define DW_KERNELS_STEADY_RIVALS_H

#include "climb.h"
#include "sites.h"

/* A probe's rate is higher than the best one's by this share. */
#define PROBE_GAIN 0.03

/* Mist fills far less of a pipe than this share, and water that runs back far more. */
#define LOADED_SHARE 0.01

/* The highest rate that is known to hold the limits, throttled or not. */
KERNEL real best_rate(const steady_search *s, real found) {
    return pick(is_outrun(s, found), s->kept[HELD_STATE].rate, found);
}

KERNEL mask needs_easing(const steady_search *s, real found) {
    return is_outrun(s, found) & (s->resorts == 0.0);
}

KERNEL mask needs_probe(const steady_member *w, real best) {
    const steady_search *s = w->s;
    return all_lanes_if(w->b->model->feeds > 1) & can_start(s) & is_set(s->last_start.pressure) &
           has_time(w) & (best > (1 + PROBE_GAIN) * s->probed) &
           ((1 + PROBE_GAIN) * best < most_rate_of(&s->limits));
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
    open &= unless(is_set(s->last_start.pressure)) & (s->rough == ANY_RATE);
    return (open & can_start(s)) | has_loaded_leg(w->b, open & is_set(s->insulated));
}

/* The rank of the survey's next place that holds the limits, or all but does. */
KERNEL real next_rank(const steady_member *w, mask open) {
    const steady_search *s = w->s;
    const sample_list list = list_of(w->b, s, SURVEYED, open);
    const curve_goal g = goal_of(s);
    const hump_rule tops = {near_limit(&g), s->traced, near_limit(&g)};
    return next_candidate(&list, &g, lesser(s->seed_rank, s->rejected), tops).rank;
}

/* Of a state that has just been solved at its pressure limit, and is the fastest so far. One that
 * the search has returned to for good has none. */
KERNEL_CALL mask has_rival(const steady_member *w, mask open, real rate) {
    const steady_search *s = w->s;
    open &= all_lanes_if(w->b->model->feeds > 1) & (s->job == JOB_FLOW) & (s->direction > 0.0) &
            (w->p->head.mode == AT_SET_PRESSURE) & unless(is_set(s->is_held_back)) &
            (s->returns < 2.0);
    if (!any_lane(open)) return open;
    return open &
           (needs_start(w, open) | needs_easing(s, rate) | needs_probe(w, best_rate(s, rate)) |
            (next_rank(w, open) > (1 + THROTTLED_GAIN) * rate));
}

#endif
