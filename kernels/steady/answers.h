/* What becomes of a solved state: its audit, and the way to the next point of a curve. */
#ifndef DW_KERNELS_STEADY_ANSWERS_H
#define DW_KERNELS_STEADY_ANSWERS_H

#include "audit.h"
#include "easing.h"
#include "survey.h"

/* The most by which the rate changes between points that follow each other. */
#define FOLLOWED_CHANGE 0.25

/* The state that has just been solved, as a sample. */
KERNEL sample solved_sample(const steady_member *w) {
    VIEW(step_record, record, w->b->record, 0);
    const real direction = w->s->direction;
    const real water_share = head_water_share(w->b);
    sample solved =
        sample_of(-direction * record->rate, counted_rate(w->s, record->rate, water_share),
                  direction * record->pressure);
    solved.seep = least_of_stream(w->s, water_share, record->enthalpy);
    return solved;
}

KERNEL steady_answer solved_answer(const steady_member *w) {
    VIEW(step_record, record, w->b->record, 0);
    steady_answer answer = blank_answer(
        pick(is_set(w->s->out_of_range), splat(MEMBER_OUT_OF_RANGE), splat(MEMBER_FINISHED)));
    answer.record = *record;
    if (w->b->model->feeds == 0) return answer;
    VIEW(feed_record, first, w->b->feed_records, 0);
    answer.feed = *first;
    return answer;
}

/* The relative fall in pressure over the rise in rate, from a producer's state to the survey's
 * sample that is about one step beyond it. It is zero where the survey does not show it. */
KERNEL real slope_at_large(const steady_member *w, mask open, step_record at) {
    const sample_list list = list_of(w->b, w->s, SURVEYED, open);
    sample next = no_sample();
    const real beyond = SURVEY_RATIO * at.rate;
    for (int k = 0; goes_on_to(&list, k); k++) {
        const sample s = sample_at(&list, k);
        BLEND((s.rate > 1.05 * at.rate) & (s.pressure > 0.0) &
                  unless(magnitude(s.rate - beyond) > magnitude(next.rate - beyond)),
              &next, &s);
    }
    const real slope = (1.0 - next.pressure / at.pressure) / (next.rate / at.rate - 1.0);
    const mask is_known = (next.pressure > 0.0) & (at.rate > 0.0) &
                          unless(is_set(w->s->insulated) | has_started(w->s));
    return only(is_known, greater(slope, splat(0.1 * FLAT_SLOPE)));
}

/* A state that does not balance when it is evaluated afresh takes another step. */
KERNEL_CALL void end_audit(const steady_member *w, mask open, const head_move *move) {
    steady_answer answer = solved_answer(w);
    audit_balances(w->b, &answer);
    answer.mesh_error = mesh_error(w->b, w->p, move, slope_at_large(w, open, answer.record));
    answer.flash_depth = flash_depth(w->b, w->pb);
    set_missed_losses(w->b, all_lanes_if(0), open);
    const mask is_off = open &
                        unless(answer.mass_error + answer.energy_error <= 2 * STEADY_TOLERANCE) &
                        unless(is_set(w->s->out_of_range));
    go_to_stage(w, is_off, STAGE_SOLVE);
    step_back_from_brink(w, is_off);
    end_job(w, open & unless(is_off), &answer);
}

/* Goes from one point of a curve straight to the next, if the survey puts that close by. */
KERNEL void follow_curve(const steady_member *w, mask open, real rate) {
    open &= is_at_stage(w, STAGE_SURVEY);
    const sample_list list = list_of(w->b, w->s, SURVEYED, open);
    const curve_goal g = goal_of(w->s);
    const candidate c = next_crossing(&list, &g, splat(INFINITY));
    open &= magnitude(c.at.rate - rate) < FOLLOWED_CHANGE * rate;
    if (!any_lane(open)) return;
    take_candidate(w, &list, &g, open, &c);
    w->s->has_holdups = only(unless(open), w->s->has_holdups);
    w->s->hold = pick(open, splat(HOLD_NEXT_LIMITS), w->s->hold);
    begin_solve(w, open, rate, (1 - 1.5 * FOLLOWED_CHANGE) * rate, splat(ANY_RATE));
}

/* Whether a curve's last point has a lower rate than this one. It then has a better state too. */
KERNEL mask outruns_last_point(const steady_member *w, mask open, real rate) {
    mask outruns = all_lanes_if(0);
    for (int k = 0; any_lane(open & (w->s->point > (double)k)); k++) {
        VIEW(steady_answer, last, w->b->answers, k);
        const real most = pick(last->drowning_rate > 0.0, last->drowning_rate,
                               (1 + CLIMB_TOLERANCE) * last->record.rate);
        outruns |= (w->s->point == k + 1.0) & (rate > most) & (last->record.mach_number < 1.0);
    }
    return open & outruns;
}

/* The present point keeps its state, which another search might not find. */
KERNEL void revise_last_point(const steady_member *w, mask open, sample solved) {
    steady_answer answer = solved_answer(w);
    keep_answer(w, open, &answer);
    w->s->next_point = greater(only(open, w->s->point + 1.0), w->s->next_point);
    w->s->point -= to_flag(open);
    free_wellhead(w, open);
    begin_point(w, open);
    w->s->seed_rank = pick(open, splat(INFINITY), w->s->seed_rank);
    w->s->solved_rate = only(unless(open), w->s->solved_rate);
    open_held_state(w, open, solved);
}

/* A curve audits its first point alone, which has the highest velocities. */
KERNEL_CALL void take_answer(const steady_member *w, mask open, sample solved) {
    const mask may_be_higher = open & may_pass_peak(w);
    if (any_lane(may_be_higher)) keep_solved_peak(w, may_be_higher, solved);
    const mask revises =
        outruns_last_point(w, open & all_lanes_if(w->b->model->study == STUDY_CURVE), solved.rate);
    if (any_lane(revises)) revise_last_point(w, revises, solved);
    open &= unless(revises);
    const mask audits =
        open & (all_lanes_if(w->b->model->study != STUDY_CURVE) | (w->s->point == 0.0));
    steady_answer answer = solved_answer(w);
    if (any_lane(open & unless(audits))) {
        const mask has_no_gap = unless(has_started(w->s));
        end_job(w, open & unless(audits), &answer);
        follow_curve(w, open & has_no_gap, answer.record.rate);
    }
    if (any_lane(audits)) set_missed_losses(w->b, audits, all_lanes_if(0));
    go_to_stage(w, audits, STAGE_AUDIT);
}

#endif
