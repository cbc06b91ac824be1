/* The second half of a steady run's round: Newton's method on the scheme's own equations.
 *
 * Each solve takes implicit steps, of which one is usually enough. If it does not converge, shorter
 * ones let the state drift closer first. Where the survey cannot tell whether a hump of the curve
 * holds the limits, solves at set rates climb it. */
#ifndef DW_KERNELS_STEADY_SOLVE_H
#define DW_KERNELS_STEADY_SOLVE_H

#include "answers.h"
#include "patience.h"
#include "rivals.h"

/* What a well does sooner than this may be only the jolt of a poor seed, s. */
#define SETTLING_TIME 300.0

/* The most that a choked rate rises with the pressure, as a ratio of their relative changes. */
#define CHOKED_RESPONSE 0.05

/* A seed that holds the limit on the well's own mesh is no faster than its state, but for this
 * share. */
#define HELD_SEED_ERROR 0.02

#define ANNULUS_TIME 1e8 /* s */

KERNEL mask is_steady(const step_clock *c, const step_review *review, const ledger *rates) {
    mask steady = c->inertia == 0.0;
    EACH(k, TOTALS) {
        const real passed = k == ALL_PRESSURE ? splat(0) : rates->turnover[k % ALL_PRESSURE];
        steady &= review->moved[k] <=
                  STEADY_TOLERANCE * c->step * (passed + review->held[k] * (1 / AUDIT_TIME));
    }
    return steady;
}

/* What the last step came to. */
typedef struct {
    mask steady;
    mask out_of_range;
    mask ended; /* its time */
} step_outcome;

KERNEL step_outcome keep_step(const steady_member *w, mask converged, real rate_change) {
    const batch *b = w->b;
    ledger rates;
    CLEAR(&rates);
    const step_review review = review_nodes(b, w->pb, &w->p->clock, &rates);
    record_feeds(b, converged, &rates);
    record_gauges(b, converged);
    const step_record record = record_head(b, w->p, rate_change, &review, &rates);
    EDIT(step_record, kept, b->record, 0);
    BLEND(converged, kept, &record);
    SAVE(kept, b->record, 0);
    /* The gas over a pump holds too little to count beside the flow, and without the rock
     * only conduction settles it. */
    const mask is_early = all_lanes_if(b->model->pumps > 0 && !b->model->heat_loss) &
                          (w->p->clock.step < ANNULUS_TIME);
    const step_outcome outcome = {
        converged & unless(is_early) & is_steady(&w->p->clock, &review, &rates),
        is_set(review.out_of_range), converged & is_last_step(w->pb, &w->p->clock)};
    return outcome;
}

/* The next step is longer after one that converged quickly, and far shorter after a failure. */
KERNEL void restart_step(const problem *pb, const iteration_result *r, mask grows_slowly,
                         progress *p) {
    const real iterations = pick(grows_slowly, splat(INFINITY), p->step_iterations);
    const real growth =
        pick(iterations <= 4.0, splat(10), pick(iterations <= 8.0, splat(3), splat(1.5)));
    progress next = *p;
    finish_step(pb, &next.clock, growth * p->clock.proposal);
    next.past_head = p->head;
    next.steps += 1.0;
    progress again = *p;
    const real cut = pick(p->clock.time == 0.0, splat(0.03), splat(0.25));
    reject_step(pb, r->diverged, cut * p->clock.step, &again);
    BLEND(r->diverged, &next, &again);
    begin_step(pb, &next);
    BLEND(r->converged | r->diverged, p, &next);
}

KERNEL mask is_at_slowest(const steady_member *w) {
    return w->p->head.mode == pick(w->s->direction > 0.0, splat(AT_LOW_RATE), splat(AT_HIGH_RATE));
}

/* A well that holds its pressure at the highest rate that its solve allows can give more. */
KERNEL mask holds_its_fastest(const steady_member *w, sample solved) {
    return (w->p->head.mode != AT_SET_PRESSURE) & unless(is_at_slowest(w)) &
           (solved.rate >= w->s->trickle);
}

/* Whether a solved state obeys the wellhead's own limits, and not only those of its solve. */
KERNEL mask obeys_limits(const steady_member *w, sample solved) {
    const steady_search *s = w->s;
    const mask at_limits =
        (w->p->head.mode == AT_SET_PRESSURE) | (-solved.position == most_rate_of(&s->limits));
    return (s->job == JOB_CLOSED) | (at_limits & (solved.rate >= s->trickle));
}

/* At a set pressure, a state where more pressure would go with more flow is either unstable, or on
 * a stretch where the curve bends back. Only a climb can tell. A choked well's rate hardly feels
 * its pressure at all, either way. */
KERNEL mask has_stable_slope(const steady_member *w, sample solved) {
    VIEW(amounts, response, w->b->gain, 0);
    return (w->p->head.mode != AT_SET_PRESSURE) |
           (response->of[0].d[0] * magnitude(solved.pressure) < CHOKED_RESPONSE * solved.rate);
}

/* A solve from the seed may slide onto a slower branch, or over a dip in the curve. */
KERNEL mask is_on_branch(const steady_member *w, sample solved) {
    const steady_search *s = w->s;
    const mask has_one_branch = (s->direction < 0.0) & all_lanes_if(w->b->model->feeds < 2);
    const real slack = pick(is_set(s->seed_holds), splat(HELD_SEED_ERROR), splat(MARCH_ERROR));
    return (solved.rate > (1 - slack) * s->seed.rate) | has_one_branch;
}

/* Whether a well is being opened, and may not give less than it did. */
KERNEL mask is_opened_firmly(const steady_member *w) {
    return is_being_opened(w->s) & (w->p->limits.low_rate > 0.9 * w->s->solved_rate);
}

/* A well is dying if it has sunk to the least rate that its solve allows, and stays there, or is
 * being drawn far below its pressure, or has just held its limit at that rate. */
KERNEL mask is_dying(const steady_member *w, sample solved) {
    const mask lasts =
        (step_end(&w->p->clock) > SETTLING_TIME) &
        ((w->s->solve_iterations <= LONG_DRIFT_ITERATIONS) | (w->p->clock.inertia == 0.0));
    const mask is_drawn = (w->s->direction > 0.0) & (solved.pressure < 0.3 * w->p->limits.pressure);
    return is_at_slowest(w) & (lasts | is_drawn | is_opened_firmly(w));
}

/* Long implicit steps settle on an unstable state too. A well that is opened past the end of its
 * branch may so slide down the rising side of its hump. */
KERNEL mask has_slid_back(const steady_member *w, sample solved) {
    return (w->s->solved_rate > 0.0) & (solved.rate < (1 - SAME_RATE) * w->s->solved_rate) &
           unless(has_stable_slope(w, solved));
}

/* Whether a well that is being opened has fallen back, or gone round a bend of its curve, and is
 * worth a shorter or a freer step. */
KERNEL mask has_left_branch(const steady_member *w, sample solved) {
    const steady_search *s = w->s;
    const mask may_drift = is_opened_firmly(w) & (s->falls < MOST_FALLS) & (s->probe.beyond == 0.0);
    return (is_at_slowest(w) & (can_shorten(s) | may_drift)) |
           (can_shorten(s) & unless(has_stable_slope(w, solved)));
}

/* An injector that takes nothing is solved as a closed well. If that state lies outside the fluid's
 * range, as when CO2 gathers until it would be liquid, its rate is still known. Gives where. */
KERNEL mask leave_injector_dead(const steady_member *w, mask open) {
    steady_search *s = w->s;
    open &= seeks_no_flow(s) & (s->limits.low_rate < 0.0) & is_set(s->out_of_range) &
            all_lanes_if(w->b->model->study == STUDY_NONE);
    s->job = pick(open, splat(JOB_FLOW), s->job);
    go_to_stage(w, open, STAGE_STAND);
    return open;
}

/* Acts on a state that is steady at its final limits. */
KERNEL void end_solve(const steady_member *w, mask open, sample solved) {
    const mask only_seeps = open & seeps(solved) & unless(holds_its_fastest(w, solved));
    reject_seed(w, only_seeps);
    open &= unless(only_seeps);
    const mask obeys = open & obeys_limits(w, solved) & unless(has_slid_back(w, solved));
    const mask has_more = open & unless(obeys) & holds_its_fastest(w, solved);
    const mask is_beaten = obeys & (solved.rate < (1 - SAME_RATE) * w->s->found_rate) &
                           (w->s->found_rate > 0.0) & (w->s->returns < 2.0);
    const mask waits = has_rival(w, obeys & unless(is_beaten), solved.rate);
    const mask stands = obeys & unless(is_beaten | waits);
    if (any_lane(waits | is_beaten)) keep_found_state(w, waits | is_beaten, solved, waits);
    reject_seed(w, is_beaten | waits);
    const mask answers = stands & unless(leave_injector_dead(w, stands));
    if (any_lane(answers)) take_answer(w, answers, solved);
    if (any_lane(has_more)) open_held_state(w, has_more, solved);
    abandon_seed(w, open & unless(obeys | has_more));
}

/* What a step that has ended leads to. */
typedef struct {
    mask strays;   /* from its seed, and gives way to a climb */
    mask has_slid; /* onto a slower state, which is kept in case the climb finds none */
    mask rises;    /* with its pressure, at the limit, so that a faster state holds that too */
    mask climbs;
    mask moves_on; /* to the climb's next rate, with this one unsolved */
    mask retreats;
    mask ends;
    climb_step reached;
} step_course;

KERNEL step_course judge_step(const steady_member *w, const iteration_result *r, mask steady,
                              sample solved) {
    const steady_search *s = w->s;
    const mask follows = s->hold == HOLD_NEXT_LIMITS;
    const mask dies = r->converged & is_dying(w, solved);
    const mask is_doubtful = (s->seed_room < march_error(s->limits.pressure)) |
                             (s->solve_iterations > DIRECT_ITERATIONS);
    const mask is_stable = obeys_limits(w, solved) & has_stable_slope(w, solved);
    const mask is_sound = is_stable & is_on_branch(w, solved);
    const mask is_opened = is_being_opened(s);
    step_course c;
    const mask is_direct = (s->hold == HOLD_LIMITS) | follows;
    c.rises = is_direct & steady & (s->direction > 0.0) & obeys_limits(w, solved) &
              is_on_branch(w, solved) & unless(is_stable);
    c.strays = is_direct & unless(c.rises) &
               ((r->diverged & (follows | is_doubtful)) | dies | (steady & unless(is_sound)));
    c.has_slid = c.strays & steady & is_stable;
    c.climbs =
        (steady | dies | (r->converged & is_not_worth_waiting(w, solved))) & (s->hold == HOLD_RATE);
    c.moves_on = c.climbs & unless(steady | dies);
    c.retreats =
        (r->diverged & can_shorten(s)) | (is_opened & (steady | dies) & has_left_branch(w, solved));
    c.ends = (steady | (dies & is_opened)) & unless(c.climbs | c.strays | c.rises | c.retreats);
    c.reached =
        (climb_step){solved, dies | unless(steady) | (w->p->head.mode == AT_SET_PRESSURE), dies};
    return c;
}

/* A solve from a seed goes on by a climb, and one from a curve's last point by the survey. */
KERNEL void leave_direct_solve(const steady_member *w, mask open) {
    go_to_stage(w, open, STAGE_SEED);
    go_to_stage(w, open & (w->s->hold == HOLD_NEXT_LIMITS), STAGE_SURVEY);
    w->s->hold = pick(open, splat(HOLD_RATE), w->s->hold);
}

/* A blown well is never given up for its cost. It dies, or flows and is traced. */
KERNEL void follow_in_time(const steady_member *w, mask open, sample solved, mask steady,
                           mask is_lost) {
    const mask is_worth_more =
        ((solved.rate >= w->s->trickle) & has_time(w)) | is_blown(&w->s->seed_start);
    const mask is_overdue = w->s->solve_iterations > LONG_SHOT_ITERATIONS;
    const mask gives_up = is_lost | (is_overdue & unless(is_worth_more));
    open &= unless(throttle_surging_start(w, open & is_overdue & unless(steady | is_lost), solved));
    const mask settles = follow_start(w, open, solved, steady, gives_up);
    const mask eases = settles & (w->s->hold == HOLD_EASED);
    if (any_lane(eases)) ease_on(w, eases, solved);
    if (any_lane(settles & unless(eases)))
        settle_start(w, settles & unless(eases), solved, has_stable_slope(w, solved));
}

/* Acts on a step that has ended. Gives where its state is accepted. */
KERNEL_CALL mask follow_step(const steady_member *w, const iteration_result *r, real rate_change) {
    steady_search *s = w->s;
    step_outcome step = {r->converged, r->converged, r->converged};
    if (any_lane(r->converged)) step = keep_step(w, r->converged, rate_change);
    s->out_of_range = pick(r->converged, to_flag(step.out_of_range), s->out_of_range);
    s->steady_step = pick(step.steady, w->p->clock.step, s->steady_step);
    const sample solved = solved_sample(w);
    const step_course c = judge_step(w, r, step.steady, solved);
    const mask has_stepped = r->converged | r->diverged;
    restart_step(w->pb, r, s->hold == HOLD_EASED, w->p);
    damp_long_drift(w, has_stepped);
    const mask starts = has_stepped & is_followed_in_time(s);
    const mask is_stalled = r->diverged & (w->p->clock.proposal < SHORTEST_STEP);
    if (any_lane(starts)) follow_in_time(w, starts, solved, step.steady, is_stalled | step.ended);
    if (any_lane(c.has_slid)) keep_found_state(w, c.has_slid, solved, c.has_slid);
    leave_direct_solve(w, c.strays);
    if (any_lane(c.rises)) open_held_state(w, c.rises, solved);
    mask accepted = r->converged;
    if (any_lane(c.retreats)) accepted &= unless(retreat(w, c.retreats, r->diverged));
    distrust_survey(s, c.moves_on & unless(is_set(s->insulated)));
    if (any_lane(c.climbs)) climb(w, c.climbs, &c.reached);
    end_solve(w, c.ends & unless(starts), solved);
    const mask stalls = is_stalled & unless(c.strays | starts);
    const mask reseeds = retry_seed(w, stalls);
    const mask runs_out = step.ended & unless(step.steady | c.strays | c.climbs | starts);
    give_up_solve(w, (stalls & unless(reseeds)) | runs_out, has_stepped & unless(starts), solved);
    start_again(w, has_stepped & is_at_stage(w, STAGE_SOLVE) &
                       (s->solve_iterations > LONG_SHOT_ITERATIONS));
    hurry(w, has_stepped & (is_at_stage(w, STAGE_SOLVE) | is_at_stage(w, STAGE_SEED)));
    return accepted;
}

KERNEL void stage_conclude_steady(const batch *b, int gains_from_head) {
    OPEN_STEADY_MEMBER(b);
    const mask solving = is_at_stage(member, STAGE_SOLVE);
    const mask auditing = is_at_stage(member, STAGE_AUDIT);
    head_move move = settle_head(b, course, all_lanes_if(HAS_AIR) & seeks_no_flow(search));
    const head_move kept = audit_move(b, course);
    BLEND(auditing, &move, &kept);
    const real rate_change = move.head.rate - course->head.rate;
    const update_norms norms = substitute(b, &move, rate_change, gains_from_head);
    if (any_lane(auditing)) end_audit(member, auditing, &move);
    const mask solved = is_solved(pb, norms.size, solving) &
                        unless(draws_from_dry_nodes(b, pb, &norms, solving, course));
    iteration_result r = judge_iteration(pb, &norms, solved, &move, solving, course);
    r.diverged |= solving & unless(r.converged) & is_leaving_branch(member);
    search->solve_iterations += to_flag(solving);
    mask accepted = r.converged;
    if (any_lane(r.converged | r.diverged)) accepted = follow_step(member, &r, rate_change);
    end_job_as(member,
               is_at_stage(member, STAGE_SOLVE) &
                   (course->iterations >= pb->settings->time.max_iterations),
               MEMBER_EXHAUSTED);
    const verdict next = {r.damping, to_flag(accepted), to_flag(r.converged | r.diverged),
                          splat(0)};
    BLANK(verdict, decision, b->decision, 0);
    CLEAR(decision);
    BLEND(is_at_stage(member, STAGE_SOLVE) | is_at_stage(member, STAGE_AUDIT), decision, &next);
    SAVE(decision, b->decision, 0);
    CLOSE_STEADY_MEMBER(b);
}

#endif
