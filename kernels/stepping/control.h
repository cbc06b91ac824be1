/* One member's decisions at the end of a step. */
#ifndef DW_KERNELS_STEPPING_CONTROL_H
#define DW_KERNELS_STEPPING_CONTROL_H

#include "progress.h"

/* Steps this short are kept whatever their error: they straddle a jump. */
#define SHORTEST_ACCURATE_STEP 1e-3

/* A negligible flow through the head, kg/s. */
#define TRICKLE 1e-4

/* The step's truncation error as a share of the tolerance.
 *
 * An error in heat travels up the well and adds to later ones. One in mass or pressure dies away
 * within a few steps, so it may be ten times larger. Nor does it shorten a step that is already a
 * tiny part of the time since the head last changed: that would only trace the jolt of each cell as
 * a front crosses it. */
KERNEL real step_error(const problem *pb, const step_clock *c, const step_review *review) {
    if (pb->model->stepping != STEPS_ACCURATE) return splat(0);
    const real tolerance = pb->settings->time.tolerance;
    const real tiny = 0.5 * root(tolerance) * (c->time - c->changed);
    const real scale = weigh_error(c).scale / tolerance;
    const real heat = scale * relative_move(review, splat(0));
    const real shortness = c->step / tiny;
    const real all =
        lesser(scale * relative_move(review, splat(0.1)), 0.5 * shortness * shortness * shortness);
    return only(c->smooth_steps >= STEPS_BEFORE_ESTIMATE, greater(heat, all));
}

KERNEL mask is_accurate(const step_clock *c, real error) {
    return (error <= 1.0) | (c->step <= SHORTEST_ACCURATE_STEP);
}

KERNEL mask falls_short(const progress *p, real head_pressure) {
    return is_producer(&p->limits) & (head_pressure < p->limits.pressure * (1 - 1e-6));
}

/* BDF2 would go on draining a well whose head has just closed, so the step is to be Euler's. */
KERNEL mask drains_closed_head(const progress *p, real head_pressure) {
    return falls_short(p, head_pressure) & (p->clock.memory * p->last.produced[ALL_MASS] > 0.0);
}

KERNEL mask is_under_vacuum(const progress *p, real head_pressure) {
    return all_lanes_if(!HAS_AIR) & falls_short(p, head_pressure) & (head_pressure < ATMOSPHERE);
}

/* A well under vacuum is dead at once unless it is refilling: fast enough to replace its contents
 * in 100 s, as when the rock has quenched its steam, or as its column swings with inertia. A deep
 * vacuum is a collapse, and no swing. */
KERNEL mask is_refilling(const progress *p, const ledger *rates, real head_pressure) {
    const mask swings = (p->clock.inertia > 0.0) & (head_pressure > 0.1 * ATMOSPHERE);
    return 100.0 * rates->net[0] > only(unless(swings), p->initial[0]);
}

/* An open producer whose pressure has fallen short of its limit, or whose water stands below air.
 */
KERNEL mask has_stopped(const progress *p, const step_record *head) {
    const mask low_level =
        all_lanes_if(HAS_AIR) & (head->saturation > 0.99) & (head->rate <= TRICKLE);
    return (is_producer(&p->limits) & low_level) | falls_short(p, head->pressure);
}

/* Whether the member will be over if its step is accepted, as far as can be told before that. */
KERNEL mask may_end(const problem *pb, const progress *p, real head_pressure) {
    return is_last_step(pb, &p->clock) | is_under_vacuum(p, head_pressure);
}

/* The member's state after an accepted step, which the clock has not yet left. */
KERNEL real state_after_step(const problem *pb, const progress *p, const step_review *review,
                             const ledger *rates, const step_record *head) {
    const real at_end = pick(has_stopped(p, head), splat(MEMBER_DEAD), splat(MEMBER_FINISHED));
    real state = pick(is_last_step(pb, &p->clock), at_end, splat(MEMBER_RUNNING));
    state = pick(is_set(review->out_of_range), splat(MEMBER_OUT_OF_RANGE), state);
    return pick(is_under_vacuum(p, head->pressure) & unless(is_refilling(p, rates, head->pressure)),
                splat(MEMBER_DEAD), state);
}

KERNEL void accept_step(const problem *pb, const step_review *review, const ledger *rates,
                        const step_record *record, real error, progress *p) {
    integrate(p, rates);
    finish_step(pb, &p->clock, next_proposal(pb, &p->clock, error));
    p->clock.most_memory = review->most_memory;
    p->past_head = p->head;
    p->steps += 1.0;
    p->peak_pressure = greater(p->peak_pressure, record->pressure);
}

KERNEL void reject_step(const problem *pb, mask diverged, real proposal, progress *p) {
    p->clock.proposal = proposal;
    call_for_inertia(pb, diverged, &p->clock);
    p->head = p->past_head;
    p->failed_steps += 1.0;
    p->linearity = splat(0);
}

/* Starts a step from the clock's proposal, with the head's rate inside its limits. */
KERNEL void begin_step(const problem *pb, progress *p) {
    const mask draws_air = is_producer(&p->limits) & (p->head.mode == DRAWING_AIR);
    const real rate = lesser(greater(p->head.rate, p->limits.low_rate), p->limits.high_rate);
    p->head.rate = pick(draws_air, p->head.rate, rate);
    p->head.mode =
        pick((p->head.mode == DRAWING_AIR) & unless(draws_air), splat(AT_LOW_RATE), p->head.mode);
    p->step_iterations = splat(0);
    p->linearity = only(p->clock.smooth_steps >= 2.0, p->linearity);
    plan_step(pb, &p->clock);
}

#endif
