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
    open &= (s->direction > 0.0) & exists(s->kept[which]) & (s->resorts <= (double)which) &
            unless(is_set(s->is_hurried));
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
    const mask is_unmatched = s->most_held < (1 - CLIMB_TOLERANCE) * s->kept[PEAK_STATE].pressure;
    open &= ((s->job == JOB_FLOW) & is_finite(s->known_peak)) |
            ((s->job == JOB_PEAK) & (is_set(s->peak_has_stalled) | is_unmatched));
    return ease_kept_state(w, open, PEAK_STATE);
}

/* A well whose curve ends above its limit, and that has died when it was eased beyond, gives the
 * most at that end. Its wellhead is throttled to the rate there. An output curve is of the most
 * that the well can give, so it does the same if the well only loses flow, and may fall back on its
 * peak. Gives where. */
KERNEL mask hold_at_brink(const steady_member *w, mask open) {
    steady_search *s = w->s;
    const int study = w->b->model->study;
    const mask is_peak = is_finite(s->known_peak) & unless(exists(s->kept[HELD_STATE]));
    sample brink = s->kept[HELD_STATE];
    BLEND(is_peak, &brink, &s->kept[PEAK_STATE]);
    const mask dies = (s->found_rate == 0.0) & is_set(s->has_drowned);
    const mask loses =
        (s->found_rate > 0.0) & is_outrun(s, s->found_rate) & all_lanes_if(study == STUDY_CURVE);
    open &= all_lanes_if(study != STUDY_TABLE) & exists(brink) & (dies | loses) &
            unless(is_set(s->is_held_back));
    if (!any_lane(open)) return open;
    s->is_held_back += to_flag(open);
    s->doubtful += to_flag(open);
    s->limits.high_rate = pick(open, -brink.position, s->limits.high_rate);
    call_for_start(w, open, open_start(s->limits.pressure), HOLD_START);
    restore_state(w, open & is_peak, PEAK_STATE);
    restore_state(w, open & unless(is_peak), HELD_STATE);
    end_on_settled_state(w, open, -brink.position);
    return open;
}

/* A brink is often a kink, with no exact state just at it. */
KERNEL void step_back_from_brink(const steady_member *w, mask open) {
    steady_search *s = w->s;
    open &= is_set(s->is_held_back) & (w->p->head.mode == AT_HIGH_RATE);
    if (!any_lane(open)) return;
    s->limits.high_rate *= pick(open, splat(1 - SAME_RATE), splat(1));
    end_on_settled_state(w, open, s->limits.high_rate);
}

/* Cold water that falls into steam may chug for as long as it is followed from its seed, and so may
 * steam that the rock condenses. Such a well starts again, and so does one whose seed leads
 * nowhere: an injector full of its water, and a closed well as a column at rest. Gives where. */
KERNEL mask start_again(const steady_member *w, mask open) {
    steady_search *s = w->s;
    const mask is_closed = seeks_no_flow(s) & (s->index > 0.0);
    open &= all_lanes_if(SOLVENT_BOILS) & ((s->direction < 0.0) | is_closed) &
            unless(is_set(s->resorts));
    if (!any_lane(open)) return open;
    s->resorts += to_flag(open);
    call_for_start(w, open & unless(is_closed), open_start(s->limits.pressure), HOLD_EASED);
    go_to_stage(w, open & is_closed, STAGE_COLUMN);
    return open;
}

#endif
