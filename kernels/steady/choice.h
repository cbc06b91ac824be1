/* What a finished survey leads to: the next seed, or the end of the job. */
#ifndef DW_KERNELS_STEADY_CHOICE_H
#define DW_KERNELS_STEADY_CHOICE_H

#include "release.h"
#include "unsure.h"

/* A start-up looks for a state this share above the highest pressure that has been solved. */
#define BEYOND_PEAK 2e-3

/* After a rough march, any hump is solved that reaches this share of the pressure sought. */
#define ROUGH_HUMP 0.3

KERNEL mask is_out_of_reach(const steady_search *s) {
    return (s->job == JOB_FLOW) & (s->direction > 0.0) & (s->limits.pressure >= s->ceiling);
}

/* A gap in a survey is left to start-ups, but for a fluid with no steam, and for a steam well whose
 * survey leaves out the rock. Those are traced. */
KERNEL mask can_start(const steady_search *s) {
    return all_lanes_if(SOLVENT_BOILS) & unless(is_set(s->insulated));
}

/* The survey has no place left at which the well could hold its limits. */
KERNEL void end_survey(const steady_member *w, const survey *v, mask open) {
    steady_search *s = w->s;
    VIEW(steady_peak, peak, w->b->peak, 0);
    const mask flow = open & (s->job == JOB_FLOW);
    const mask has_peak = open & (s->job == JOB_PEAK) & (peak->solved == 1.0);
    const mask overflows = open & unless(has_reached_trickle(v)) & (s->job != JOB_PEAK);
    const mask is_doubtful = is_set(s->doubtful) & unless(is_out_of_reach(s));
    const mask stops = flow & unless(overflows | is_doubtful | is_finite(s->known_peak));
    const mask is_unstable = flow & unless(overflows | stops) & is_set(s->held_rate);
    const mask closes = stops & (s->direction < 0.0);
    const mask stands = stops & unless(closes) & all_lanes_if(w->b->model->study == STUDY_NONE);
    end_job_as(w, has_peak, MEMBER_FINISHED);
    end_job_as(w, overflows, MEMBER_UNBALANCED);
    end_job_as(w, is_unstable, MEMBER_UNSTABLE);
    end_job_as(w, open & unless(has_peak | overflows | stops | is_unstable), MEMBER_UNDECIDED);
    end_job_as(w, stops & unless(closes | stands), MEMBER_DEAD);
    begin_job(w, closes, JOB_CLOSED);
    go_to_stage(w, stands, STAGE_STAND);
}

/* Below a curve's peak there is a state, which a climb from the peak finds if nothing else has.
 * Gives where that takes a start-up. */
KERNEL mask fall_back_on_peak(const steady_member *w, mask open, candidate *c) {
    steady_search *s = w->s;
    VIEW(steady_peak, peak, w->b->peak, 0);
    open &= unless(exists(c->at) | is_set(s->has_tried_peak)) & is_finite(s->known_peak);
    candidate top = no_candidate();
    top.at = (sample){s->peak_position, peak->rate, peak->pressure};
    top.rank = splat(-ANY_RATE);
    top.is_unsure = splat(1);
    BLEND(open, c, &top);
    s->has_tried_peak += to_flag(open);
    open &= is_set(s->peak_start.pressure);
    call_for_start(w, open, s->peak_start);
    return open;
}

/* The place that a survey offers next. */
typedef struct {
    candidate next;
    real within; /* the least pressure that a march's error could hide the aim behind */
    mask has_near_gap;
} offer;

KERNEL offer next_offer(const steady_search *s, const sample_list *list, const survey *v) {
    const curve_goal *g = &v->goal;
    const real aim = pick(s->job == JOB_PEAK, v->sum.best.pressure, g->pressure);
    const doubts seen = find_doubts(s, list, v);
    offer o;
    o.within = aim - march_error(aim) - COLUMN_ERROR * magnitude(g->spacing.origin);
    const mask is_unsure = seen.has_gap & unless(is_set(s->insulated) | is_out_of_reach(s));
    o.has_near_gap = seen.has_near_gap & can_start(s);
    const mask is_rough = (s->rough > 0.0) | seen.has_jumps;
    const real least =
        greater(pick(is_rough, lesser(o.within, ROUGH_HUMP * aim), o.within), splat(0));
    o.next =
        next_candidate(list, g, s->rejected, pick(s->direction > 0.0, least, o.within), s->traced);
    o.next.is_unsure = to_flag(is_unsure);
    /* A well that may not be opened wide may not start, and still flow when it is throttled. */
    const mask is_left_to_start = seen.has_gap & can_start(s) & unless(seen.is_cut_off);
    BLEND((seen.trace.rank > o.next.rank) & unless(is_left_to_start), &o.next, &seen.trace);
    /* An insulated survey shows only where the one trace is to start. A limit that is out of reach
     * is not worth the cost of a rough survey's solves. */
    const candidate none = no_candidate();
    BLEND((is_set(s->insulated) & is_finite(s->rejected)) | (is_out_of_reach(s) & is_rough),
          &o.next, &none);
    return o;
}

/* Where the survey is unsure, two start-ups come before its places: one from steam, and one
 * flooded. In the search for a peak they come after, for as long as they find a higher state. A
 * steam cap that drowns in both is started once more, half throttled. Gives where one is called
 * for. */
KERNEL mask try_start(const steady_member *w, const survey *v, mask open, const offer *o) {
    steady_search *s = w->s;
    VIEW(steady_peak, peak, w->b->peak, 0);
    const mask seeks_peak = s->job == JOB_PEAK;
    const real held = only(seeks_peak & (peak->solved == 1.0), peak->pressure);
    const real pressure = greater((1 + BEYOND_PEAK) * held, s->limits.pressure);
    const steam_cap cap = cap_at(w->b, pressure);
    const real known = only(exists(v->sum.held), v->sum.held.rate);
    const mask may_cap = is_set(v->several_feeds) & (cap.rate > known) &
                         unless(is_at_most_rate(&v->goal, v->sum.held));
    const mask is_higher = pressure > s->last_start.pressure;
    const mask has_one_left = is_higher | unless(is_set(s->last_start.floods));
    const mask has_drowned = may_cap & (s->last_start.pressure == pressure) &
                             (s->started_rate == 0.0) &
                             unless(has_one_left | seeks_peak | exists(o->next.at));
    open &= (((o->has_near_gap | may_cap) & has_one_left) | has_drowned) &
            unless(is_out_of_reach(s) | (seeks_peak & exists(o->next.at))) &
            unless(has_stalled_peak(w) | is_set(s->is_released));
    const start_plan plan = {pick(has_drowned, 0.5 * (pressure + cap.pressure), pressure),
                             to_flag(unless(is_higher))};
    BLEND(open, &s->last_start, &plan);
    call_for_start(w, open, plan);
    return open;
}

/* Takes up the state of a start-up, once the survey has no faster place left. If others have been
 * tried since, it is made again. Where its curve rises, the well is opened from there. If that
 * leads nowhere the state itself is the answer: whatever its slope, the well has settled on it in
 * time. Gives where any of this is done. */
KERNEL mask return_to_start(const steady_member *w, const sample_list *list, const curve_goal *g,
                            const offer *o) {
    steady_search *s = w->s;
    const real rate = s->started_rate;
    const mask open = list->open & (rate > 0.0) & (rate >= o->next.rank) & (rate < s->rejected);
    if (!any_lane(open)) return open;
    const mask is_there =
        open & (s->hold == HOLD_START) & (s->seed_start.floods == s->best_start.floods);
    call_for_start(w, open & unless(is_there), s->best_start);
    s->second_rate = pick(is_there, next_crossing(list, g, 0.95 * rate).at.rate, s->second_rate);
    const mask stays =
        is_there & (is_set(s->start_falls) | (s->rejected < (1 + 2 * SAME_RATE) * rate));
    const mask opens = is_there & unless(stays);
    s->seed_rank = pick(opens, (1 + SAME_RATE) * rate, pick(stays, rate, s->seed_rank));
    open_towards_limits(w, opens, (sample){-rate, rate, g->pressure});
    keep_settled_state(w, stays, rate);
    return open;
}

KERNEL void choose_seed(const steady_member *w, sample_list list, const survey *v) {
    steady_search *s = w->s;
    offer o = next_offer(s, &list, v);
    note_peak(w->b, list.open & (s->job == JOB_FLOW) & unless(exists(o.next.at)), v->sum.best, 0);
    list.open &= unless(try_start(w, v, list.open, &o));
    list.open &= unless(return_to_start(w, &list, &v->goal, &o));
    list.open &= unless(fall_back_on_peak(w, list.open, &o.next));
    const mask found = list.open & exists(o.next.at);
    take_candidate(w, &list, &v->goal, found, &o.next);
    s->long_shot = pick(found, to_flag(o.next.at.pressure < o.within), s->long_shot);
    s->seed_shift =
        pick(found, position_resolution(&v->goal.spacing, s->seed.position), s->seed_shift);
    const mask is_over = list.open & unless(found);
    if (any_lane(is_over)) end_survey(w, v, is_over & unless(release_well(w, is_over)));
}

#endif
