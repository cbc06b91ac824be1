/* The last resort of a search, where the wellhead's rate is no guide along the curve.
 *
 * As its feeds share the flow, a well may be stable where its rate rises with its pressure, or
 * hardly feels it. A climb takes such a stretch for the unstable side of a hump. So a well that has
 * held its limits only when throttled is let go at them and followed in time. A state that has been
 * started up is eased along by its pressure, and stays stable for as long as it does not jump. */
#ifndef DW_KERNELS_STEADY_RELEASE_H
#define DW_KERNELS_STEADY_RELEASE_H

#include "startup.h"

/* A release skips the well's surges. Its steps grow slowly from this, or they would damp a drift,
 * s. */
#define FIRST_RELEASE_STEP 100.0

/* A well is eased by this share of its pressure at a time. */
#define EASING_STEP 0.02

/* Whether the search has come to its end from a start-up above the pressure limit. */
KERNEL mask has_started_above(const steady_search *s) {
    return (s->rejected == -ANY_RATE) & (s->seed_start.pressure > s->limits.pressure);
}

/* Whether the highest state is the last start-up's own, from which no climb has got any higher. */
KERNEL mask has_stalled_peak(const steady_member *w) {
    VIEW(steady_peak, peak, w->b->peak, 0);
    const real started = w->s->last_start.pressure;
    return (w->s->job == JOB_PEAK) & (w->s->peak_start.pressure == started) &
           (magnitude(peak->pressure - started) < 1e-9 * started);
}

KERNEL void release_seed(const steady_member *w, mask open) {
    steady_search next = *w->s;
    next.stage = splat(STAGE_SEED);
    next.hold = splat(HOLD_RELEASED);
    next.seed = next.held_seed;
    next.seed_rank = next.rejected;
    next.seed_start.pressure = next.limits.pressure;
    next.seed_tries = next.trial_rate = next.flowed_at = splat(0);
    BLEND(open, w->s, &next);
}

/* Gives where there is a last resort, and takes it. */
KERNEL mask release_well(const steady_member *w, mask open) {
    steady_search *s = w->s;
    open &= (s->direction > 0.0) & unless(is_set(s->is_released));
    const mask has_held = open & (s->job == JOB_FLOW) & is_set(s->held_rate);
    const mask eases_down = has_held & has_started_above(s);
    const mask eases_up = open & has_stalled_peak(w);
    const mask reseeds = has_held & unless(eases_down) & exists(s->held_seed);
    call_for_start(w, eases_down, s->seed_start);
    call_for_start(w, eases_up, s->peak_start);
    release_seed(w, reseeds);
    open &= eases_down | eases_up | reseeds;
    s->is_released += to_flag(open);
    return open;
}

/* Cold water that falls into steam may chug for as long as it is followed from its seed. Such an
 * injector starts again, full of its water. */
KERNEL void refill_injector(const steady_member *w, mask open) {
    steady_search *s = w->s;
    open &= all_lanes_if(SOLVENT_BOILS) & (s->direction < 0.0) & unless(is_set(s->is_released));
    if (!any_lane(open)) return;
    s->is_released += to_flag(open);
    call_for_start(w, open, (start_plan){s->limits.pressure, splat(0)});
}

/* Goes on from a released well that has settled: down to its limit, or up until it dies. */
KERNEL_CALL void ease_well(const steady_member *w, mask open, sample solved) {
    steady_search *s = w->s;
    const mask rises = s->job == JOB_PEAK;
    const real pressure = s->seed_start.pressure;
    const mask is_down = unless(rises) & (pressure == s->limits.pressure);
    keep_settled_state(w, open & is_down, solved.rate);
    note_solved_peak(w, open & rises, solved);
    open &= unless(is_down);
    const real next = pick(rises, (1 + EASING_STEP) * pressure,
                           greater((1 - EASING_STEP) * pressure, s->limits.pressure));
    s->seed_start.pressure = pick(open, next, pressure);
    s->flowed_at = only(unless(open), s->flowed_at);
    begin_start(w, open, solved.rate, SETTLED_STEP);
}

#endif
