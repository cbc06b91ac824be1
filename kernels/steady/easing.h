/* The last resort of a search, where the wellhead's rate is no guide along the curve.
 *
 * As its feeds share the flow, a well may be stable where its rate rises with its pressure, or
 * hardly feels it. A climb takes such a stretch for the unstable side of a hump. So a state that
 * has been kept is eased along by its pressure, and followed in time. */
#ifndef DW_KERNELS_STEADY_EASING_H
#define DW_KERNELS_STEADY_EASING_H

#include "startup.h"

/* Easing skips the well's surges. Its steps grow slowly from this, or they would damp a drift, s.
 */
#define FIRST_EASED_STEP 100.0

/* A well is eased by this share of its pressure at a time. */
#define EASING_STEP 0.02

/* Goes on from a state: down to its limit, or up until it dies. */
KERNEL_CALL void ease_from(const steady_member *w, mask open, sample from) {
    steady_search *s = w->s;
    const real next = pick(s->job == JOB_PEAK, (1 + EASING_STEP) * from.pressure,
                           greater((1 - EASING_STEP) * from.pressure, s->limits.pressure));
    call_for_start(w, open, open_start(next), HOLD_EASED);
    begin_start(w, open, from.rate, FIRST_EASED_STEP);
}

/* Acts on an eased well that has settled. One that has dropped off its branch need not be eased any
 * further to a limit at which it is known to flow. */
KERNEL void ease_on(const steady_member *w, mask open, sample solved) {
    const mask rises = w->s->job == JOB_PEAK;
    const mask is_down = unless(rises) & (w->s->seed_start.pressure == w->s->limits.pressure);
    end_on_settled_state(w, open & is_down, solved.rate);
    keep_solved_peak(w, open & rises, solved);
    keep_held_state(w, open & unless(rises | is_down), solved);
    const mask has_dropped =
        (w->s->found_rate > 0.0) & (solved.rate < SECOND_STATE_GAP * w->s->kept[HELD_STATE].rate);
    solved.pressure = pick(has_dropped, w->s->limits.pressure, w->s->seed_start.pressure);
    ease_from(w, open & unless(is_down), solved);
}

/* Each kept state is eased once, in their order. Gives where this is done. */
KERNEL mask ease_kept_state(const steady_member *w, mask open, int which) {
    steady_search *s = w->s;
    open &= (s->direction > 0.0) & exists(s->kept[which]) & (s->resorts <= (double)which);
    if (!any_lane(open)) return open;
    s->resorts = pick(open, splat(which + 1), s->resorts);
    restore_state(w, open, which);
    ease_from(w, open, s->kept[which]);
    return open;
}

/* A well that has held its limits when throttled is eased down from there. */
KERNEL mask ease_held_state(const steady_member *w, mask open) {
    return ease_kept_state(w, open & (w->s->job == JOB_FLOW), HELD_STATE);
}

/* A curve's point is eased down from the peak, and a peak that no climb has improved is eased up.
 */
KERNEL mask ease_peak(const steady_member *w, mask open) {
    const steady_search *s = w->s;
    open &= ((s->job == JOB_FLOW) & is_finite(s->known_peak)) |
            ((s->job == JOB_PEAK) & is_set(s->peak_has_stalled));
    return ease_kept_state(w, open, PEAK_STATE);
}

/* A well whose curve ends above its limit, and that has died when it was eased beyond, gives the
 * most at that end. Its wellhead is throttled to the rate there. Gives where this is done. */
KERNEL mask hold_at_brink(const steady_member *w, mask open) {
    steady_search *s = w->s;
    const sample brink = s->kept[HELD_STATE];
    open &= all_lanes_if(w->b->model->study != STUDY_TABLE) & exists(brink) &
            (s->found_rate == 0.0) & is_set(s->has_drowned) & unless(is_set(s->is_held_back));
    if (!any_lane(open)) return open;
    s->is_held_back += to_flag(open);
    s->doubtful += to_flag(open);
    s->limits.high_rate = pick(open, -brink.position, s->limits.high_rate);
    call_for_start(w, open, open_start(s->limits.pressure), HOLD_START);
    restore_state(w, open, HELD_STATE);
    end_on_settled_state(w, open, -brink.position);
    return open;
}

/* Cold water that falls into steam may chug for as long as it is followed from its seed. Such an
 * injector starts again, full of its water, and so does one whose seed leads nowhere. Gives where.
 */
KERNEL mask refill_injector(const steady_member *w, mask open) {
    steady_search *s = w->s;
    open &= all_lanes_if(SOLVENT_BOILS) & (s->direction < 0.0) & unless(is_set(s->resorts));
    if (!any_lane(open)) return open;
    s->resorts += to_flag(open);
    call_for_start(w, open, open_start(s->limits.pressure), HOLD_EASED);
    return open;
}

#endif
