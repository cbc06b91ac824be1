/* A steady member's course from job to job, and from point to point of a curve or a table. */
#ifndef DW_KERNELS_STEADY_JOBS_H
#define DW_KERNELS_STEADY_JOBS_H

#include "goals.h"

/* A second state has at most this share of the first one's rate. */
#define SECOND_STATE_GAP 0.8

/* A throttled state outruns one at the limit if its rate is higher by this share. */
#define THROTTLED_GAIN 0.01

/* As shares of all that a job may take: after the first it leaves out what is unlikely to matter,
 * and after the second it ends on the best state that it has. */
#define SPARE_ITERATIONS 0.5
#define LAST_ITERATIONS 0.9

/* One member's state, as the stages of a steady run edit it. */
typedef struct {
    const batch *b;
    const problem *pb;
    member_status *status;
    progress *p;
    steady_search *s;
} steady_member;

/* Declares `member`, and the problem. CLOSE_STEADY_MEMBER makes its changes last. */
#define OPEN_STEADY_MEMBER(b)                                                                      \
    OPEN_PROBLEM(b);                                                                               \
    EDIT(member_status, status, (b)->status, 0);                                                   \
    EDIT(progress, course, (b)->course, 0);                                                        \
    EDIT(steady_search, search, (b)->search, 0);                                                   \
    const steady_member opened_member = {b, pb, status, course, search};                           \
    const steady_member *const member = &opened_member

#define CLOSE_STEADY_MEMBER(b)                                                                     \
    SAVE(status, (b)->status, 0);                                                                  \
    SAVE(course, (b)->course, 0);                                                                  \
    SAVE(search, (b)->search, 0)

KERNEL mask is_at_stage(const steady_member *w, double stage) {
    return (w->status->state == (double)MEMBER_RUNNING) & (w->s->stage == stage);
}

/* Whether there are iterations to spare for what is unlikely to change the answer. */
KERNEL mask has_time(const steady_member *w) {
    return w->p->iterations < SPARE_ITERATIONS * w->pb->settings->time.max_iterations;
}

/* Whether no state has held the limits so far, throttled or not. */
KERNEL mask may_be_dead(const steady_search *s) {
    return (s->job == JOB_FLOW) & unless(is_set(s->found_rate) | exists(s->kept[HELD_STATE]));
}

/* A well must not be called dead for want of iterations. */
KERNEL mask is_thorough(const steady_member *w) { return has_time(w) | may_be_dead(w->s); }

KERNEL void go_to_stage(const steady_member *w, mask open, double stage) {
    w->s->stage = pick(open, splat(stage), w->s->stage);
}

/* The search goes on to the candidates below the present one. */
KERNEL void reject_seed(const steady_member *w, mask open) {
    w->s->rejected = pick(open, lesser(w->s->seed_rank, w->s->rejected), w->s->rejected);
    go_to_stage(w, open, STAGE_SURVEY);
}

KERNEL start_plan open_start(real pressure) {
    return (start_plan){pressure, pressure, splat(START_DRY), splat(ANY_RATE)};
}

KERNEL real flooded_if(mask floods) { return pick(floods, splat(START_FLOODED), splat(START_DRY)); }

KERNEL mask is_flooded(const start_plan *plan) { return plan->kind == START_FLOODED; }

KERNEL mask is_blown(const start_plan *plan) { return plan->kind >= START_BLOWN; }

KERNEL mask is_bled(const start_plan *plan) { return plan->throttle < ANY_RATE; }

KERNEL mask has_started(const steady_search *s) { return is_set(s->last_start.pressure); }

KERNEL_CALL void call_for_start(const steady_member *w, mask open, start_plan plan, double hold) {
    steady_search next = *w->s;
    next.stage = splat(STAGE_FILL);
    next.hold = splat(hold);
    next.seed_start = plan;
    next.solved_rate = next.trial_rate = next.retreats = next.flowed_at = splat(0);
    next.long_shot = next.collapses = next.counts[SOLVED] = splat(0);
    next.traces = splat(1);
    BLEND(open, w->s, &next);
}

/* A curve's jobs share their survey, for as long as that has room. */
KERNEL_CALL void begin_job(const steady_member *w, mask open, double job) {
    steady_search next = *w->s;
    next.stage = splat(STAGE_SURVEY);
    next.job = splat(job);
    next.direction =
        pick(seeks_no_flow(&next) | (next.limits.low_rate == 0.0), splat(1), splat(-1));
    next.rejected = next.traced = next.slowest_found = splat(INFINITY);
    next.resorts = next.most_held = next.peak_has_stalled = next.doubtful = splat(0);
    next.last_start.throttle = splat(ANY_RATE);
    next.last_start.pressure = next.found_rate = next.has_looked_again = splat(0);
    next.revisits = next.has_holdups = next.blows = next.is_hurried = next.returns = splat(0);
    CLEAR(&next.probe);
    next.revisited = splat(-INFINITY);
    next.kept[HELD_STATE] = no_sample();
    const mask keeps = all_lanes_if(w->b->model->study == STUDY_CURVE) &
                       (next.counts[SURVEYED] < 0.75 * MOST_SAMPLES);
    next.counts[SURVEYED] = only(keeps, next.counts[SURVEYED]);
    BLEND(open, w->s, &next);
}

/* A table's one feed takes the point's enthalpy. */
KERNEL void set_feed_enthalpy(const batch *b, mask open, real enthalpy) {
    VIEW(cell, place, b->cells, b->model->feed_node[0]);
    EDIT(feed, zone, b->feeds, 0);
    real *energy = &zone->inflow.content[ENERGY];
    *energy = pick(open, enthalpy + place->potential, *energy);
    SAVE(zone, b->feeds, 0);
}

KERNEL steady_answer blank_answer(real state) {
    steady_answer answer;
    EACH(k, REALS(steady_answer)) ((real *)&answer)[k] = splat(NAN);
    answer.state = state;
    return answer;
}

/* Whether the well has held its limits at a higher rate than this, when it was throttled. */
KERNEL mask is_outrun(const steady_search *s, real rate) {
    return s->kept[HELD_STATE].rate > (1 + THROTTLED_GAIN) * rate;
}

/* The rate past which the well loses its flow as it is opened, if that limits a state's. */
KERNEL real drowning_rate(const steady_member *w, real rate) {
    const mask is_held_back = is_set(w->s->is_held_back) & (w->p->head.mode != AT_SET_PRESSURE);
    return pick(is_held_back, rate,
                pick(is_outrun(w->s, rate), w->s->kept[HELD_STATE].rate, splat(NAN)));
}

KERNEL mask is_throttled(const steady_answer *answer) {
    return answer->drowning_rate == answer->record.rate;
}

/* A throttled well's second state is the one to which it falls when it is opened. */
KERNEL void keep_answer(const steady_member *w, mask open, steady_answer *answer) {
    answer->steps = w->p->steps;
    answer->failed_steps = w->p->failed_steps;
    answer->iterations = answer->record.iterations = w->p->iterations;
    answer->record.time = splat(0);
    const real slowest = w->s->slowest_found;
    const mask is_second = slowest < SECOND_STATE_GAP * answer->record.rate;
    const real second = pick(is_second, slowest, w->s->second_rate);
    const mask is_solved = answer->state == (double)MEMBER_FINISHED;
    const mask has_second = is_solved & (second / answer->record.rate < SECOND_STATE_GAP);
    answer->drowning_rate = pick(is_solved, drowning_rate(w, answer->record.rate), splat(NAN));
    answer->second_rate =
        pick(is_throttled(answer), pick(w->s->found_rate > 0.0, w->s->found_rate, splat(NAN)),
             pick(has_second, second, splat(NAN)));
    answer->mesh_error = pick((answer->state == (double)MEMBER_DEAD) & is_set(w->s->is_marginal),
                              splat(1), answer->mesh_error);
    for (int k = 0; any_lane(open & (w->s->point >= (double)k)); k++) {
        const mask here = open & (w->s->point == (double)k);
        if (!any_lane(here)) continue;
        EDIT(steady_answer, kept, w->b->answers, k);
        BLEND(here, kept, answer);
        SAVE(kept, w->b->answers, k);
    }
}

/* A curve has no flow above a proven peak or a dead point, and that needs no search. */
KERNEL void end_curve(const steady_member *w, mask open) {
    const steady_answer dead = blank_answer(splat(MEMBER_DEAD));
    for (int k = 0; k < w->b->model->points && any_lane(open); k++) {
        EDIT(steady_answer, kept, w->b->answers, k);
        BLEND(open & (w->s->point <= (double)k), kept, &dead);
        SAVE(kept, w->b->answers, k);
    }
}

/* Each point has all of the solver's iterations, and so has a curve's peak. */
KERNEL void reset_work(const steady_member *w, mask open) {
    w->p->iterations = only(unless(open), w->p->iterations);
    w->p->steps = only(unless(open), w->p->steps);
    w->p->failed_steps = only(unless(open), w->p->failed_steps);
}

KERNEL_CALL void begin_point(const steady_member *w, mask open) {
    const well_model *model = w->b->model;
    steady_search *s = w->s;
    const real value = point_value(w->b, s, open);
    mask over = s->point >= (double)model->points;
    if (model->study == STUDY_TABLE) set_feed_enthalpy(w->b, open, value);
    if (model->study == STUDY_CURVE) {
        s->limits.pressure = pick(open, value, s->limits.pressure);
        const mask is_past = open & is_set(s->is_peak_unproven) & (value > s->known_peak);
        s->known_peak = pick(is_past, splat(INFINITY), s->known_peak);
        s->counts[SURVEYED] = only(unless(is_past), s->counts[SURVEYED]);
        end_curve(w, open & unless(over) & (value > s->known_peak));
        over |= value > s->known_peak;
    }
    w->status->state = pick(open & over, splat(MEMBER_FINISHED), w->status->state);
    reset_work(w, open);
    s->second_rate = pick(open, splat(NAN), s->second_rate);
    begin_job(w, open, JOB_FLOW);
    begin_job(w, open & (most_rate_of(&s->limits) == 0.0), JOB_CLOSED);
}

/* Keeps the highest pressure that the well is known to hold. A solved one replaces an estimate.
 * Gives where it is new. */
KERNEL mask note_peak(const batch *b, mask open, sample at, int solved) {
    EDIT(steady_peak, peak, b->peak, 0);
    const steady_peak next = {peak->state, at.pressure, at.rate, splat(solved)};
    const mask better = unless((peak->solved > (double)solved) | ((peak->solved == (double)solved) &
                                                                  (peak->pressure >= at.pressure)));
    open &= exists(at) & better & unless(seeps(at));
    BLEND(open, peak, &next);
    SAVE(peak, b->peak, 0);
    return open;
}

KERNEL void end_peak(const steady_member *w, mask open, real state) {
    EDIT(steady_peak, peak, w->b->peak, 0);
    peak->state = pick(open, state, peak->state);
    SAVE(peak, w->b->peak, 0);
    w->s->known_peak =
        pick(open & (state == (double)MEMBER_FINISHED), peak->pressure, w->s->known_peak);
}

KERNEL void free_wellhead(const steady_member *w, mask open) {
    steady_search *s = w->s;
    VIEW(event, start, w->b->events, 0);
    open &= is_set(s->is_held_back);
    s->limits.high_rate = pick(open, start->limits.high_rate, s->limits.high_rate);
    s->is_held_back = only(unless(open), s->is_held_back);
}

/* A curve's point that is held at the brink stands for all the next whose pressures it holds. */
KERNEL void leave_brink(const steady_member *w, mask open, steady_answer *answer) {
    steady_search *s = w->s;
    mask stands = open & (s->point > 0.0) & is_throttled(answer);
    s->found_rate = only(unless(stands), s->found_rate);
    while (any_lane(stands)) {
        s->point += to_flag(stands);
        const mask holds_next = (s->point < (double)w->b->model->points) &
                                (point_value(w->b, s, stands) <= answer->record.pressure);
        s->point -= to_flag(stands & unless(holds_next));
        stands &= holds_next;
        keep_answer(w, stands, answer);
    }
    free_wellhead(w, open);
}

/* Any other well may have a branch that the search for its peak does not meet. */
KERNEL mask has_one_smooth_branch(const steady_member *w) {
    return all_lanes_if(w->b->model->feeds < 2) & unless(is_set(w->s->has_rough));
}

KERNEL mask proves_peak(const steady_member *w) {
    return has_one_smooth_branch(w) & has_time(w) & unless(is_set(w->s->doubtful));
}

/* Whether a curve's point may hold more than any peak so far. */
KERNEL mask may_pass_peak(const steady_member *w) {
    const steady_search *s = w->s;
    return all_lanes_if(w->b->model->study == STUDY_CURVE) & (s->job == JOB_FLOW) &
           unless(is_finite(s->known_peak)) &
           (is_set(s->is_peak_unproven) | unless(has_one_smooth_branch(w)));
}

/* Ends the present job. A curve finds its peak after its first point, unless that is dead, and
 * again after a point that flows above it. */
KERNEL_CALL void end_job(const steady_member *w, mask open, steady_answer *answer) {
    steady_search *s = w->s;
    const mask was_peak = s->job == JOB_PEAK;
    keep_answer(w, open & unless(was_peak), answer);
    if (w->b->model->study == STUDY_NONE) {
        w->status->state = pick(open, answer->state, w->status->state);
        return;
    }
    if (any_lane(open & is_set(s->is_held_back)))
        leave_brink(w, open & is_set(s->is_held_back), answer);
    const mask on_curve = open & all_lanes_if(w->b->model->study == STUDY_CURVE);
    const mask is_first = on_curve & (s->point == 0.0) & unless(was_peak);
    const mask is_dead = on_curve & (answer->state == (double)MEMBER_DEAD);
    end_peak(w, (open & was_peak) | (is_first & is_dead), answer->state);
    s->known_peak = pick(is_dead, splat(0), s->known_peak);
    s->is_peak_unproven += to_flag(open & was_peak & unless(proves_peak(w)));
    s->is_peak_unproven = only(unless(is_dead), s->is_peak_unproven);
    const mask has_passed = open & may_pass_peak(w) & (answer->state == (double)MEMBER_FINISHED);
    const mask seeks_peak = (is_first & unless(is_dead)) | has_passed;
    s->point = pick(open & unless(seeks_peak), greater(s->point + 1.0, s->next_point), s->point);
    reset_work(w, seeks_peak);
    begin_job(w, seeks_peak, JOB_PEAK);
    begin_point(w, open & unless(seeks_peak));
}

KERNEL void end_job_as(const steady_member *w, mask open, int state) {
    if (!any_lane(open)) return;
    steady_answer answer = blank_answer(splat(state));
    end_job(w, open, &answer);
}

#endif
