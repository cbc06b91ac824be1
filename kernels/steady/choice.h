/* What a finished survey leads to: the next seed, a last resort, or the end of the job. */
#ifndef DW_KERNELS_STEADY_CHOICE_H
#define DW_KERNELS_STEADY_CHOICE_H

#include "attempts.h"
#include "easing.h"
#include "stretches.h"

/* The survey has no place left at which the well could hold its limits. */
KERNEL void end_survey(const steady_member *w, const curve_survey *v, mask open,
                       mask is_unflashed) {
    steady_search *s = w->s;
    VIEW(steady_peak, peak, w->b->peak, 0);
    const mask flow = open & (s->job == JOB_FLOW);
    const mask has_peak = open & (s->job == JOB_PEAK) & (peak->solved == 1.0);
    const mask overflows = open & unless(has_reached_trickle(v)) & (s->job != JOB_PEAK);
    /* A well that has been blown does not rest on its marches. */
    const mask is_doubtful =
        (is_set(s->doubtful) | (is_unflashed & (s->blows == 0.0))) & unless(is_out_of_reach(s));
    const mask stops = flow & unless(overflows | is_doubtful | is_finite(s->known_peak));
    const mask is_unstable = flow & unless(overflows | stops) &
                             (exists(s->kept[HELD_STATE]) | is_set(s->returns + s->resorts));
    const mask closes = stops & ((s->direction < 0.0) | is_pumped(w->b));
    const mask stands = stops & unless(closes) & all_lanes_if(w->b->model->study == STUDY_NONE);
    const real surely_held = v->sum.best.pressure - march_error(s->limits.pressure);
    end_peak(w, stands & (greater(peak->pressure, surely_held) >= s->limits.pressure),
             splat(MEMBER_UNSTABLE));
    end_job_as(w, has_peak, MEMBER_FINISHED);
    end_job_as(w, overflows, MEMBER_UNBALANCED);
    end_job_as(w, is_unstable, MEMBER_UNSTABLE);
    end_job_as(w, open & unless(has_peak | overflows | stops | is_unstable), MEMBER_UNDECIDED);
    end_job_as(w, stops & unless(closes | stands), MEMBER_DEAD);
    begin_job(w, closes, JOB_CLOSED);
    go_to_stage(w, stands, STAGE_STAND);
}

/* Where the survey's highest place has fallen far short, the peak may be on a hump that was passed
 * over. Gives where the search goes through them all again. */
KERNEL mask look_again(const steady_member *w, const curve_survey *v, mask open) {
    steady_search *s = w->s;
    const real best = v->sum.best.pressure;
    open &= has_solved_peak(s) & unless(is_set(s->has_looked_again + s->insulated)) &
            (s->most_held < best - 0.5 * march_error(best));
    s->has_looked_again += to_flag(open);
    s->rejected = pick(open, splat(INFINITY), s->rejected);
    s->traced = pick(open, splat(INFINITY), s->traced);
    return open;
}

/* A climb may fall onto another branch, or stop at a ripple. So a well is not given up before
 * the survey's highest sample, if that holds the limits, has been solved. Gives where it is taken.
 */
KERNEL mask take_highest_sample(const steady_member *w, const sample_list *list,
                                const curve_survey *v, mask open) {
    steady_search *s = w->s;
    open &= (s->job == JOB_FLOW) & (s->direction > 0.0) & holds(&v->goal, v->sum.best) &
            unless(exists(s->kept[HELD_STATE]) | is_set(s->has_looked_again + s->insulated));
    if (!any_lane(open)) return open;
    const candidate highest = {v->sum.best, splat(-ANY_RATE), splat(0), splat(0), splat(1)};
    take_candidate(w, list, &v->goal, open, &highest);
    s->has_looked_again += to_flag(open);
    return open;
}

/* The branch to which a survey jumps may reach back under the one that it leaves. So a well is
 * surveyed once more before it is called dead, with each march coming from that side. Gives where.
 */
KERNEL mask survey_from_far_side(const steady_member *w, const curve_survey *v, mask open,
                                 real far_side) {
    steady_search *s = w->s;
    open &= (s->job == JOB_FLOW) & (s->point == 0.0) & is_finite(far_side) & can_start(s) &
            unless(is_finite(s->far_side) | is_out_of_reach(s) | holds(&v->goal, v->sum.best) |
                   exists(s->kept[HELD_STATE]));
    s->far_side = pick(open, far_side, s->far_side);
    s->rejected = pick(open, splat(INFINITY), s->rejected);
    s->counts[SURVEYED] = only(unless(open), s->counts[SURVEYED]);
    return open;
}

/* The search for a peak settles for the highest that it has solved once it is short of time. */
KERNEL mask settle_for_peak(const steady_member *w, mask open) {
    open &= has_solved_peak(w->s) & unless(has_time(w));
    end_job_as(w, open, MEMBER_FINISHED);
    return open;
}

/* Each of these in turn, until one applies. */
KERNEL void take_last_resorts(const steady_member *w, const sample_list *list,
                              const curve_survey *v, const offer *o, mask left) {
    left &= unless(look_again(w, v, left));
    left &= unless(take_highest_sample(w, list, v, left));
    left &= unless(ease_held_state(w, left));
    left &= unless(try_throttled_start(w, v, left));
    left &= unless(ease_peak(w, left));
    left &= unless(probe_beyond(w, v, left));
    left &= unless(hold_at_brink(w, left));
    left &= unless(start_again(w, left & is_set(w->s->doubtful)));
    left &= unless(survey_from_far_side(w, v, left, o->far_side));
    left &= unless(blow_well(w, left));
    end_survey(w, v, left, o->is_unflashed);
}

KERNEL void choose_seed(const steady_member *w, sample_list list, const curve_survey *v) {
    steady_search *s = w->s;
    list.open &= unless(settle_for_peak(w, list.open));
    offer o = next_offer(w, &list, v);
    const mask has_none = unless(exists(o.next.at));
    note_peak(w->b, list.open & (s->job == JOB_FLOW) & has_none, v->sum.best, 0);
    s->is_marginal = pick(list.open, to_flag(is_marginal(w, v) & has_none), s->is_marginal);
    list.open &= unless(try_start(w, v, list.open, &o));
    const mask has_found = has_found_fastest(s, &o);
    list.open &= unless(ease_held_state(w, list.open & has_found & needs_easing(s, s->found_rate)));
    list.open &= unless(revisit_stretch(w, &list, v, list.open & (has_found | has_none)));
    list.open &= unless(probe_beyond(w, v, list.open & has_found));
    list.open &= unless(hold_at_brink(w, list.open & has_found));
    list.open &= unless(return_to_found_state(w, &list, &v->goal, &o));
    const mask found = list.open & exists(o.next.at);
    take_candidate(w, &list, &v->goal, found, &o.next);
    s->long_shot = pick(found, to_flag(o.next.at.pressure < o.within), s->long_shot);
    if (any_lane(list.open & has_none)) take_last_resorts(w, &list, v, &o, list.open & has_none);
}

#endif
