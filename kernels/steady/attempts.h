/* When a start-up is made, and what becomes of the state that it finds. */
#ifndef DW_KERNELS_STEADY_ATTEMPTS_H
#define DW_KERNELS_STEADY_ATTEMPTS_H

#include "offer.h"
#include "rivals.h"
#include "startup.h"

/* A start-up looks for a state this share above the highest pressure that has been solved. */
#define BEYOND_PEAK 2e-3

/* The first throttled start-up has this share of a cap's rate. The flooded ones begin a step above
 * that, and each has this share of the last one's. */
#define FIRST_THROTTLE (1.0 / 3)
#define THROTTLE_STEP 0.5

/* Whether the well falls short of its limit by less than its mesh matters, which the survey's
 * coarser one shows. A ripple may then reach the limit. */
KERNEL mask is_marginal(const steady_member *w, const curve_survey *v) {
    VIEW(steady_peak, peak, w->b->peak, 0);
    const steady_search *s = w->s;
    const real shortfall = s->limits.pressure - peak->pressure;
    const real error = magnitude(v->sum.best.pressure - peak->pressure) + s->peak_error;
    return can_start(s) & (s->job == JOB_FLOW) & (s->direction > 0.0) &
           unless(is_set(s->has_rough + s->found_rate)) & (peak->solved == 1.0) &
           (shortfall > 0.0) & (shortfall < error);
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

/* A two-phase feed that a cooler one turns into a thief may hold more on its own, once that one's
 * leg stands full of water. No survey gets there, as its wellhead has stopped before. */
KERNEL mask may_flow_alone(const steady_member *w, const curve_survey *v, real pressure) {
    const well_model *model = w->b->model;
    const mask has_thief =
        can_start(w->s) & is_set(v->several_feeds) & (v->sum.last[0].thieves > 0.0);
    if (!any_lane(has_thief)) return has_thief;
    VIEW(feed, first, w->b->feeds, model->first_feed[route_on(model, OWN_MESH, 0)->start]);
    mask is_lighter = all_lanes_if(0);
    for (int f = 0; f < model->feeds; f++) {
        VIEW(feed, zone, w->b->feeds, f);
        is_lighter |= (zone->saturation > 0.0) & (zone->pressure > pressure) &
                      (zone->inflow.content[ENERGY] > first->inflow.content[ENERGY]);
    }
    return has_thief & is_lighter;
}

/* What a start-up is to hold: the limit, or a little more than the highest peak so far. */
KERNEL real start_pressure(const steady_member *w) {
    VIEW(steady_peak, peak, w->b->peak, 0);
    const real solved = only((w->s->job == JOB_PEAK) & (peak->solved == 1.0), peak->pressure);
    return greater((1 + BEYOND_PEAK) * solved, w->s->limits.pressure);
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
    const real pressure = start_pressure(w);
    const mask is_higher = pressure > (1 + 0.5 * BEYOND_PEAK) * s->last_start.pressure;
    const mask waits = (s->job == JOB_PEAK) & (exists(o->next.at) | is_set(s->peak_has_stalled));
    const mask may_hold_more =
        is_unproven(s, v) | ((s->found_rate == 0.0) & may_flow_alone(w, v, pressure));
    open &= (o->has_near_gap | (may_hold_more & unless(exists(o->next.at))) |
             is_set(s->is_marginal) | may_cap(v, cap_at(w->b, pressure))) &
            (is_higher | unless(is_flooded(&s->last_start))) & unless(is_bled(&s->last_start)) &
            unless(is_out_of_reach(s) | waits | is_set(s->resorts + s->is_hurried));
    /* With one feed, the two are the same. */
    const mask floods = unless(is_higher & is_set(v->several_feeds));
    make_new_start(w, open, (start_plan){pressure, pressure, flooded_if(floods), splat(ANY_RATE)});
    return open;
}

/* A start-up at a set rate. Gas that gathers under the wellhead could hold the whole pressure with
 * no flow, so only a share of it is asked for. */
KERNEL void bleed(const steady_member *w, mask open, start_plan plan, real share) {
    make_new_start(w, open, plan);
    w->s->seed_start.pressure *= pick(open, share, splat(1));
}

/* A cap that drowns when it is opened may flow when it is bled gently. It is started so from steam,
 * and then flooded at ever lower rates and pressures, until one holds the limit. Gives where. */
KERNEL mask try_throttled_start(const steady_member *w, const curve_survey *v, mask open) {
    steady_search *s = w->s;
    const start_plan last = s->last_start;
    const real pressure = start_pressure(w);
    const steam_cap cap = cap_at(w->b, pressure);
    const real first = FIRST_THROTTLE * cap.rate;
    const mask floods = is_bled(&last);
    const real step = pick(is_flooded(&last), splat(THROTTLE_STEP), splat(1 / THROTTLE_STEP));
    const real rate = lesser(pick(floods, step * last.throttle, first), v->goal.most_rate);
    open &= may_cap(v, cap) & has_started(s) &
            (rate > greater(s->trickle, THROTTLE_STEP * s->seep)) &
            unless(exists(s->kept[HELD_STATE]) | is_set(s->probe.beyond)) & is_thorough(w);
    const real filled_at = pick(floods, cap.pressure, BLED_SHARE * pressure);
    bleed(w, open, (start_plan){pressure, filled_at, flooded_if(floods), rate},
          BLED_SHARE * root(lesser(rate / lesser(first, v->goal.most_rate), splat(1))));
    s->traces = only(unless(open), s->traces);
    s->long_shot += to_flag(open);
    return open;
}

/* A start-up against the whole limit may be slow to flow, or never unload. So before a well is
 * called dead it is blown, wide open at a lower pressure, and then throttled. One with no steam
 * feed is blown again from steam, whose collapse may turn a leg's flow. Gives where. */
KERNEL mask blow_well(const steady_member *w, mask open) {
    steady_search *s = w->s;
    const mask has_branches = all_lanes_if(w->b->model->feeds > 1) | is_set(s->has_rough);
    const mask has_steam = cap_at(w->b, s->limits.pressure).pressure > 0.0;
    open &= may_be_dead(s) & has_started(s) & has_branches & (s->direction > 0.0) &
            (s->blows < pick(has_steam, splat(1), splat(2)));
    start_plan plan = open_start(BLED_SHARE * s->limits.pressure);
    plan.kind = pick(is_set(s->blows), splat(START_BLOWN_DRY), splat(START_BLOWN));
    s->blows += to_flag(open);
    call_for_start(w, open, plan, HOLD_START);
    return open;
}

/* The best rate at the limits or, with none, that of a branch above the surveyed one. */
KERNEL real rate_to_beat(const steady_member *w, const curve_survey *v) {
    VIEW(steady_peak, peak, w->b->peak, 0);
    const real best = best_rate(w->s, w->s->found_rate);
    const real surveyed = v->sum.best.pressure;
    const mask is_off_survey = (peak->solved == 1.0) & (w->s->point == 0.0) &
                               (peak->pressure > surveyed + 0.5 * march_error(surveyed));
    return pick(best > 0.0, best, only(is_off_survey, peak->rate));
}

/* Gives where a probe is called for. */
KERNEL mask probe_beyond(const steady_member *w, const curve_survey *v, mask open) {
    steady_search *s = w->s;
    const probe_plan next = next_probe(&s->probe, rate_to_beat(w, v));
    open &= needs_probe(w, &next);
    if (!any_lane(open)) return open;
    BLEND(open, &s->probe, &next);
    bleed(w, open, probing_start(w->b, &s->limits, &next), splat(BLED_SHARE));
    return open;
}

/* Whether a state has been kept at the limits, and the survey has no faster place left. */
KERNEL mask has_found_fastest(const steady_search *s, const offer *o) {
    return (s->found_rate > 0.0) & (s->found_rate >= o->next.rank);
}

/* Takes up the state that has been kept, once the survey has no faster place left. Where its curve
 * rises, the well is opened from there. If that leads nowhere the state itself is the answer:
 * whatever its slope, the well has settled on it in time. Gives where this is done. */
KERNEL mask return_to_found_state(const steady_member *w, const sample_list *list,
                                  const curve_goal *g, const offer *o) {
    steady_search *s = w->s;
    const real rate = s->found_rate;
    const mask open = list->open & has_found_fastest(s, o) & (s->returns < 2.0);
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
