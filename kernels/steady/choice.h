/* What a finished survey leads to: the next seed, or the end of the job. */
#ifndef DW_KERNELS_STEADY_CHOICE_H
#define DW_KERNELS_STEADY_CHOICE_H

#include "jobs.h"
#include "survey.h"

/* After a rough march, any hump is solved that reaches this share of the pressure sought. */
#define ROUGH_HUMP 0.3

/* The rates of the probes, as shares of that before the gap and that of the first hump. */
#define GAP_PROBE 0.3
#define STEAM_PROBE 0.25

/* The survey has no place left at which the well could hold its limits. */
KERNEL void end_survey(const steady_member *w, const survey *v, mask open) {
    steady_search *s = w->s;
    VIEW(steady_peak, peak, w->b->peak, 0);
    const mask flow = open & (s->job == JOB_FLOW);
    const mask has_peak = open & (s->job == JOB_PEAK) & (peak->solved == 1.0);
    const mask overflows = open & unless(has_reached_trickle(v)) & (s->job != JOB_PEAK);
    const mask stops = flow & unless(overflows | is_set(s->doubtful) | is_finite(s->known_peak));
    const mask is_unstable = flow & unless(overflows | stops) & is_set(s->has_held);
    const mask closes = stops & (s->direction < 0.0);
    const mask stands = stops & unless(closes) & all_lanes_if(w->b->model->study == STUDY_NONE);
    note_peak(w->b, flow, v->sum.best, 0);
    end_job_as(w, has_peak, MEMBER_FINISHED);
    end_job_as(w, overflows, MEMBER_UNBALANCED);
    end_job_as(w, is_unstable, MEMBER_UNSTABLE);
    end_job_as(w, open & unless(has_peak | overflows | stops | is_unstable), MEMBER_UNDECIDED);
    end_job_as(w, stops & unless(closes | stands), MEMBER_DEAD);
    begin_job(w, closes, JOB_CLOSED);
    go_to_stage(w, stands, STAGE_STAND);
}

/* Below a curve's peak there is a state, which a climb from the peak finds if nothing else has. */
KERNEL void fall_back_on_peak(const steady_member *w, const survey *v, candidate *c) {
    VIEW(steady_peak, peak, w->b->peak, 0);
    const candidate top = {
        {v->sum.best.position, peak->rate, peak->pressure}, splat(-ANY_RATE), splat(-1), splat(0)};
    BLEND(unless(exists(c->at)) & is_finite(w->s->known_peak) & (w->s->rejected > -ANY_RATE), c,
          &top);
}

/* An insulated steam well holds most at a trickle, far from the peak of one that cools. */
KERNEL void climb_from_first_point(const steady_member *w, const sample_list *list,
                                   const curve_goal *g, candidate *c) {
    const mask open = is_set(w->s->insulated) & (w->s->job == JOB_PEAK);
    if (!any_lane(open)) return;
    curve_goal first_point = *g;
    first_point.pressure = w->s->limits.pressure;
    candidate start = next_crossing(list, &first_point, w->s->rejected);
    start.room = splat(-1);
    BLEND(open, c, &start);
}

/* Where a leg's flow turns, or its water stands under steam, marches may jump from a rate too high
 * to reach the wellhead to none at all. Before such a well is called dead, Newton's method
 * throttles it into that gap. */
KERNEL mask probe_gap(const steady_member *w, const sample_list *list, const survey *v,
                      candidate *c) {
    const steady_search *s = w->s;
    const mask open =
        list->open & unless(exists(c->at)) & is_set(v->several_feeds) & (s->job == JOB_FLOW) &
        unless(is_set(s->probes + s->insulated + s->has_held) | is_finite(s->known_peak));
    if (!any_lane(open)) return open;
    const sample last = before_lost_flow(list, &v->goal, 2.0 * v->rate_gap);
    const candidate gap = {{last.position, GAP_PROBE * last.rate, v->goal.pressure},
                           splat(-ANY_RATE),
                           splat(-1),
                           splat(0)};
    BLEND(open & exists(last), c, &gap);
    return open & exists(last);
}

/* Below its first hump a steam well may have another, where one leg drowns and takes the water of
 * the rest. */
KERNEL mask probe_slow_steam(const steady_member *w, const sample_list *list, const curve_goal *g,
                             candidate *c) {
    const steady_search *s = w->s;
    const mask open = list->open & unless(exists(c->at)) & is_set(s->insulated) &
                      is_finite(s->rejected) & unless(is_set(s->probes + s->has_held));
    if (!any_lane(open)) return open;
    const real rate = greater(STEAM_PROBE * s->rejected, 1.5 * g->least_rate);
    candidate slow = {no_sample(), splat(-ANY_RATE), splat(-1), splat(0)};
    for (int k = 1; goes_on_to(list, k); k++) {
        const sample a = sample_at(list, k - 1);
        const sample b = sample_at(list, k);
        const sample at = between(a, b, share_at_rate(a, b, rate));
        BLEND((a.rate > rate) & (b.rate <= rate), &slow.at, &at);
    }
    BLEND(open & exists(slow.at), c, &slow);
    return open & exists(slow.at);
}

KERNEL void choose_seed(const steady_member *w, const sample_list *list, const survey *v) {
    steady_search *s = w->s;
    const curve_goal *g = &v->goal;
    const mask seeks_peak = s->job == JOB_PEAK;
    const real aim = pick(seeks_peak, v->sum.best.pressure, g->pressure);
    const real within = aim - march_error(aim) - COLUMN_ERROR * magnitude(g->spacing.origin);
    const mask is_rough = is_set(s->rough) | has_jumps(list, v);
    const real least = greater(pick(is_rough, lesser(within, ROUGH_HUMP * aim), within), splat(0));
    const mask resumes = is_finite(s->rejected) & unless(is_set(s->has_held + s->insulated));
    candidate c =
        next_candidate(list, g, s->rejected, pick(s->direction > 0.0, least, within), resumes);
    fall_back_on_peak(w, v, &c);
    climb_from_first_point(w, list, g, &c);
    s->probes += to_flag(probe_gap(w, list, v, &c) | probe_slow_steam(w, list, g, &c));
    const mask found = list->open & exists(c.at);
    const mask is_short = (c.at.pressure < within) & unless(seeks_peak & is_set(s->insulated));
    take_candidate(w, list, g, found, &c);
    s->long_shot = pick(found, to_flag(is_short), s->long_shot);
    if (any_lane(list->open & unless(found))) end_survey(w, v, list->open & unless(found));
}

#endif
