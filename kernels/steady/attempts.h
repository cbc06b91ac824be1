/* When a start-up is made, and what becomes of the state that it finds. */
#ifndef DW_KERNELS_STEADY_ATTEMPTS_H
#define DW_KERNELS_STEADY_ATTEMPTS_H

#include "offer.h"
#include "startup.h"

/* A start-up looks for a state this share above the highest pressure that has been solved. */
#define BEYOND_PEAK 2e-3

/* Each throttled start-up has this share of the last one's rate. */
#define THROTTLE_STEP (1.0 / 3)

/* Whether the well falls short of its limit by less than its mesh matters, which the survey's
 * coarser one shows. A ripple may then reach the limit. */
KERNEL mask is_marginal(const steady_member *w, const curve_survey *v) {
    VIEW(steady_peak, peak, w->b->peak, 0);
    const steady_search *s = w->s;
    const real shortfall = s->limits.pressure - peak->pressure;
    return can_start(s) & (s->job == JOB_FLOW) & (s->direction > 0.0) &
           unless(is_set(s->has_rough)) & (peak->solved == 1.0) & (shortfall > 0.0) &
           (shortfall < magnitude(v->sum.best.pressure - peak->pressure));
}

/* A rough survey cannot show that a well holds no more. One without the rock shows only the most
 * that it might. */
KERNEL mask is_unproven(const steady_search *s, const curve_survey *v) {
    const mask might_hold = (s->job == JOB_FLOW) & (v->sum.best.pressure >= s->limits.pressure);
    return (s->direction > 0.0) & unless(seeks_no_flow(s)) &
           ((is_set(s->insulated) & might_hold) | (can_start(s) & is_set(s->has_rough)));
}

/* Whether a steam cap could give more than the survey has found. */
KERNEL mask may_cap(const curve_survey *v, steam_cap cap) {
    return is_set(v->several_feeds) & (cap.rate > only(exists(v->sum.held), v->sum.held.rate)) &
           unless(is_at_most_rate(&v->goal, v->sum.held));
}

/* The highest pressure that the search for a peak has solved, or zero. */
KERNEL real solved_peak(const steady_member *w) {
    VIEW(steady_peak, peak, w->b->peak, 0);
    return only((w->s->job == JOB_PEAK) & (peak->solved == 1.0), peak->pressure);
}

KERNEL void make_new_start(const steady_member *w, mask open, start_plan plan) {
    BLEND(open, &w->s->last_start, &plan);
    call_for_start(w, open, plan, HOLD_START);
}

/* Where the survey is unsure, two start-ups come before its places: one from steam, and one
 * flooded. In the search for a peak they come after, for as long as they find a higher state.
 * Gives where one is called for. */
KERNEL mask try_start(const steady_member *w, const curve_survey *v, mask open, const offer *o) {
    const steady_search *s = w->s;
    const real pressure = greater((1 + BEYOND_PEAK) * solved_peak(w), s->limits.pressure);
    const mask is_higher = pressure > s->last_start.pressure;
    const mask waits = (s->job == JOB_PEAK) & (exists(o->next.at) | is_set(s->peak_has_stalled));
    open &= (o->has_near_gap | (is_unproven(s, v) & unless(exists(o->next.at))) |
             is_set(s->is_marginal) | may_cap(v, cap_at(w->b, pressure))) &
            (is_higher | unless(is_set(s->last_start.floods))) &
            unless(is_out_of_reach(s) | waits | is_set(s->resorts));
    /* With one feed, the two are the same. */
    const mask floods = unless(is_higher & is_set(v->several_feeds));
    make_new_start(w, open, (start_plan){pressure, to_flag(floods), splat(ANY_RATE)});
    return open;
}

/* A cap that drowns when it is opened may flow when it is bled gently. It is started at ever lower
 * rates, until one leads to an answer. Gives where such a start-up is called for. */
KERNEL mask try_throttled_start(const steady_member *w, const curve_survey *v, mask open) {
    steady_search *s = w->s;
    const steam_cap cap = cap_at(w->b, s->limits.pressure);
    const real throttle =
        lesser(THROTTLE_STEP * lesser(cap.rate, s->last_start.throttle), v->goal.most_rate);
    open &= may_cap(v, cap) & is_set(s->last_start.pressure) & (throttle > s->trickle) &
            (solved_peak(w) < s->limits.pressure);
    make_new_start(w, open, (start_plan){s->limits.pressure, splat(1), throttle});
    /* Gas that gathers under the wellhead could hold the limit with no flow. */
    s->seed_start.pressure *= pick(open, splat(0.5), splat(1));
    return open;
}

/* Takes up the state that has been kept, once the survey has no faster place left. Where its curve
 * rises, the well is opened from there. If that leads nowhere the state itself is the answer:
 * whatever its slope, the well has settled on it in time. Gives where this is done. */
KERNEL mask return_to_found_state(const steady_member *w, const sample_list *list,
                                  const curve_goal *g, const offer *o) {
    steady_search *s = w->s;
    const real rate = s->found_rate;
    const mask open = list->open & (rate > 0.0) & (rate >= o->next.rank) & (s->returns < 2.0);
    if (!any_lane(open)) return open;
    call_for_start(w, open, open_start(s->limits.pressure), HOLD_START);
    restore_state(w, open, FOUND_STATE);
    s->second_rate = pick(open, next_crossing(list, g, 0.95 * rate).at.rate, s->second_rate);
    const mask stays = open & (is_set(s->found_falls) | is_set(s->returns));
    const mask opens = open & unless(stays);
    s->returns += to_flag(open) + to_flag(stays);
    s->seed_rank = pick(open, lesser((1 + SAME_RATE) * rate, s->rejected), s->seed_rank);
    open_towards_limits(w, opens, sample_of(-rate, rate, g->pressure));
    end_on_settled_state(w, stays, rate);
    return open;
}

#endif
