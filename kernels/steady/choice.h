/* What a finished survey leads to: the next seed, or the end of the job. */
#ifndef DW_KERNELS_STEADY_CHOICE_H
#define DW_KERNELS_STEADY_CHOICE_H

#include "jobs.h"
#include "unsure.h"

/* After a rough march, any hump is solved that reaches this share of the pressure sought. */
#define ROUGH_HUMP 0.3

KERNEL mask is_out_of_reach(const steady_search *s) {
    return (s->job == JOB_FLOW) & (s->direction > 0.0) & (s->limits.pressure >= s->ceiling);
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
    candidate top = no_candidate();
    top.at = (sample){v->sum.best.position, peak->rate, peak->pressure};
    top.rank = splat(-ANY_RATE);
    BLEND(unless(exists(c->at)) & is_finite(w->s->known_peak) & (w->s->rejected > -ANY_RATE), c,
          &top);
}

KERNEL void choose_seed(const steady_member *w, const sample_list *list, const survey *v) {
    steady_search *s = w->s;
    const curve_goal *g = &v->goal;
    const real aim = pick(s->job == JOB_PEAK, v->sum.best.pressure, g->pressure);
    const real within = aim - march_error(aim) - COLUMN_ERROR * magnitude(g->spacing.origin);
    mask is_rough = s->rough > 0.0;
    const candidate trace = next_trace(s, list, v, &is_rough);
    const real least = greater(pick(is_rough, lesser(within, ROUGH_HUMP * aim), within), splat(0));
    candidate c =
        next_candidate(list, g, s->rejected, pick(s->direction > 0.0, least, within), s->traced);
    BLEND(trace.rank > c.rank, &c, &trace);
    /* An insulated survey shows only where the one trace is to start. A limit that is out of reach
     * is not worth the cost of a rough survey's solves. */
    const candidate none = no_candidate();
    BLEND((is_set(s->insulated) & is_finite(s->rejected)) | (is_out_of_reach(s) & is_rough), &c,
          &none);
    fall_back_on_peak(w, v, &c);
    const mask found = list->open & exists(c.at);
    take_candidate(w, list, g, found, &c);
    s->long_shot = pick(found, to_flag(c.at.pressure < within), s->long_shot);
    if (any_lane(list->open & unless(found))) end_survey(w, v, list->open & unless(found));
}

#endif
