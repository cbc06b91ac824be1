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
    end_job_as(w, has_peak, MEMBER_FINISHED);
    end_job_as(w, overflows, MEMBER_UNBALANCED);
    end_job_as(w, is_unstable, MEMBER_UNSTABLE);
    end_job_as(w, open & unless(has_peak | overflows | stops | is_unstable), MEMBER_UNDECIDED);
    end_job_as(w, stops & unless(closes | stands), MEMBER_DEAD);
    begin_job(w, closes, JOB_CLOSED);
    go_to_stage(w, stands, STAGE_STAND);
}

/* Below a curve's peak there is a state, which a climb from the peak finds if nothing else has.
 * Gives where that is tried. */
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
    return open;
}

/* The place that a survey offers next, and whether it has jumps or rough marches on the way. */
typedef struct {
    candidate next;
    real within; /* the least pressure that a march's error could hide the aim behind */
    mask is_unsure;
} offer;

KERNEL offer next_offer(const steady_search *s, int base, const sample_list *list,
                        const survey *v) {
    const curve_goal *g = &v->goal;
    const real aim = pick(s->job == JOB_PEAK, v->sum.best.pressure, g->pressure);
    const doubts seen = find_doubts(s, list, v);
    offer o;
    o.within = aim - march_error(aim) - COLUMN_ERROR * magnitude(g->spacing.origin);
    o.is_unsure = seen.has_gap & unless(is_set(s->insulated) | is_out_of_reach(s));
    const mask is_rough = (s->rough > 0.0) | seen.has_jumps;
    const real least =
        greater(pick(is_rough, lesser(o.within, ROUGH_HUMP * aim), o.within), splat(0));
    o.next =
        next_candidate(list, g, v->rejected, pick(s->direction > 0.0, least, o.within), s->traced);
    o.next.is_unsure = to_flag(o.is_unsure & (o.next.at.pressure >= o.within));
    BLEND((seen.trace.rank > o.next.rank) & all_lanes_if(base == 0), &o.next, &seen.trace);
    /* An insulated survey shows only where the one trace is to start. A limit that is out of reach
     * is not worth the cost of a rough survey's solves. */
    const candidate none = no_candidate();
    BLEND((is_set(s->insulated) & is_finite(v->rejected)) | (is_out_of_reach(s) & is_rough),
          &o.next, &none);
    return o;
}

/* Where the first survey is unsure, the well is surveyed from each of the other bases too, and the
 * search then returns to the one with the best offer. Gives where it is at that one. */
KERNEL mask compare_bases(const steady_member *w, int base, mask open, const offer *o) {
    steady_search *s = w->s;
    const int bases = w->b->model->bases;
    const mask compares = open & unless(is_set(s->has_compared)) & all_lanes_if(bases > 1) &
                          (o->is_unsure | all_lanes_if(base > 0));
    const mask is_best = compares & (all_lanes_if(base == 0) | (o->next.rank > s->best_rank));
    s->best_base = pick(is_best, splat(base), s->best_base);
    s->best_rank = pick(is_best, o->next.rank, s->best_rank);
    s->base =
        pick(open, only(compares, base + 1 < bases ? splat(base + 1) : s->best_base), s->base);
    s->has_compared =
        pick(open, to_flag(compares & all_lanes_if(base + 1 == bases)), s->has_compared);
    return open & unless(compares);
}

KERNEL void choose_seed(const steady_member *w, int base, const sample_list *list,
                        const survey *v) {
    steady_search *s = w->s;
    offer o = next_offer(s, base, list, v);
    const mask decides = compare_bases(w, base, list->open, &o);
    note_peak(w->b, list->open & (s->job == JOB_FLOW) & unless(exists(o.next.at)), v->sum.best, 0);
    const mask falls_back = fall_back_on_peak(w, decides, &o.next);
    const mask found = decides & exists(o.next.at);
    take_candidate(w, list, &v->goal, found, &o.next);
    s->long_shot = pick(found, to_flag(o.next.at.pressure < o.within), s->long_shot);
    s->seed_base = pick(found, pick(falls_back, s->peak_base, splat(base)), s->seed_base);
    s->seed_shift =
        pick(found, position_resolution(&v->goal.spacing, s->seed.position), s->seed_shift);
    if (any_lane(decides & unless(found))) end_survey(w, v, decides & unless(found));
}

#endif
