/* The step controller, for a well alone and for the wells of a reservoir.
 *
 * Its callers only note what a converged step shows: each error estimate, and each wellhead's
 * state. It then accepts the step or has it tried again, and says whether the member goes on. The
 * wells of one member all get the same findings, and so keep the same clock. */
#ifndef DW_KERNELS_STEPPING_CONTROL_H
#define DW_KERNELS_STEPPING_CONTROL_H

#include "findings.h"
#include "newton.h"

KERNEL mask is_acceptable(const step_clock *c, const step_findings *found) {
    return ((found->error <= 1.0) | (c->step <= SHORTEST_ACCURATE_STEP)) &
           unless(is_set(found->drained));
}

KERNEL void count_regularisations(const problem *pb, const step_findings *found, progress *p) {
    const step_clock *c = &p->clock;
    const mask has_trend = all_lanes_if(pb->model->stepping == STEPS_ACCURATE) &
                           (c->smooth_steps >= STEPS_BEFORE_ESTIMATE);
    p->regularised[ARTIFICIAL_INERTIA] += to_flag(c->inertia > 0.0);
    p->regularised[CALMING] += to_flag(is_set(p->calming));
    p->regularised[WALL_GUARD] += to_flag(is_set(found->guarded));
    p->regularised[LOWERED_ORDER] += to_flag(has_trend & (c->memory == c->most_memory));
    p->regularised[WAIVED_ERROR] += to_flag(found->whole_error > 1.0);
}

/* Enters the step in one well's accounts, and moves its clock to the step's end. */
KERNEL void accept_step(const problem *pb, const step_findings *found, const ledger *rates,
                        real head_pressure, progress *p) {
    count_regularisations(pb, found, p);
    integrate(p, rates);
    finish_step(pb, &p->clock, next_proposal(pb, &p->clock, found->error));
    p->clock.most_memory = found->most_memory;
    p->past_head = p->head;
    p->calming = only((p->calming > 0.1 * LEAST_CALMING) & unless(is_set(p->flows)),
                      CALMING_DECAY * p->calming);
    p->steps += 1.0;
    p->peak_pressure = greater(p->peak_pressure, head_pressure);
}

KERNEL void call_for_calming(const problem *pb, mask diverged, progress *p) {
    if (!SOLVENT_BOILS || pb->model->stepping == STEPS_TO_STEADY) return;
    p->calming = pick(diverged & unless(is_set(p->flows)),
                      clamp(CALMING_GROWTH * p->calming, LEAST_CALMING, MOST_CALMING), p->calming);
}

KERNEL void reject_step(const problem *pb, mask diverged, real proposal, progress *p) {
    p->clock.proposal = proposal;
    call_for_inertia(pb, diverged, &p->clock);
    call_for_calming(pb, diverged, p);
    p->head = p->past_head;
    p->failed_steps += 1.0;
    p->linearity = splat(0);
}

/* The limits at the end of the step. */
KERNEL void follow_ramp(progress *p) {
    const head_ramp *ramp = &p->ramp;
    const mask moves = p->clock.time < ramp->span.end;
    if (!any_lane(moves)) return;
    const real share = share_of_span(&ramp->span, step_end(&p->clock));
    head_limits limits;
    MOVE_PART_WAY(&limits, &ramp->from, &ramp->to, share);
    BLEND(moves, &p->limits, &limits);
}

/* Starts a step from the clock's proposal, with the wellhead's rate inside its limits. */
KERNEL void begin_step(const problem *pb, progress *p) {
    plan_step(pb, &p->clock);
    follow_ramp(p);
    const mask draws_air = is_producer(&p->limits) & (p->head.mode == DRAWING_AIR);
    const real rate = lesser(greater(p->head.rate, p->limits.low_rate), p->limits.high_rate);
    p->head.rate = pick(draws_air, p->head.rate, rate);
    p->head.mode =
        pick((p->head.mode == DRAWING_AIR) & unless(draws_air), splat(AT_LOW_RATE), p->head.mode);
    p->step_iterations = splat(0);
    p->calming = only(p->clock.changed < p->clock.time, p->calming);
    p->linearity = only(p->clock.smooth_steps >= 2.0, p->linearity);
}

/* A member is dead if, at its end, every well that is open to produce has stopped. */
KERNEL real state_after_step(const problem *pb, const step_clock *c, const step_findings *found) {
    const mask is_over = c->time >= pb->settings->time.end;
    const mask is_dead = is_over & (found->stopped > 0.0) & (found->stopped == found->producers);
    real state = pick(is_over, splat(MEMBER_FINISHED), splat(MEMBER_RUNNING));
    state = pick(is_dead, splat(MEMBER_DEAD), state);
    return pick(is_set(found->out_of_range), splat(MEMBER_OUT_OF_RANGE), state);
}

/* In single precision few steps may fail, as rounding may be why they do. Nor is one taken that the
 * clock could not tell from none. The host then runs the member in double. */
KERNEL mask has_stalled(const iteration_result *result, mask restart, const progress *next) {
    const step_clock *c = &next->clock;
    if (!IS_SINGLE_PRECISION) return result->diverged & (c->proposal < SHORTEST_STEP);
    return (result->diverged & (next->failed_steps > 8.0)) |
           (restart & (c->proposal < 4 * ROUNDING * c->time));
}

/* Ends a round. Where a step is over, accepted or not, the member ends or its next step begins. */
KERNEL verdict end_round(const problem *pb, const iteration_result *result,
                         const step_findings *found, progress *p, member_status *status) {
    const mask accept = is_set(status->recorded);
    status->state = pick(accept, state_after_step(pb, &p->clock, found), status->state);
    const mask exhausted = result->running & (status->state == (uniform)MEMBER_RUNNING) &
                           (p->iterations >= pb->settings->time.max_iterations);
    const mask restart = result->converged | result->diverged | exhausted;
    verdict v = {result->damping, status->recorded, to_flag(restart), splat(0)};
    if (!any_lane(restart)) return v;
    progress next = *p;
    next.clock.most_memory =
        only(unless(result->converged & is_set(found->drained)), next.clock.most_memory);
    reject_step(
        pb, result->diverged,
        pick(result->diverged, 0.5 * p->clock.step, step_for_error(&p->clock, found->error)),
        &next);
    BLEND(accept, &next, p);
    status->state =
        pick(has_stalled(result, restart, &next), splat(MEMBER_DIVERGED), status->state);
    status->state = pick(exhausted, splat(MEMBER_EXHAUSTED), status->state);
    begin_step(pb, &next);
    BLEND(restart, p, &next);
    v.prediction =
        only(result->converged & (status->state == (uniform)MEMBER_RUNNING), prediction(&p->clock));
    return v;
}

#endif
