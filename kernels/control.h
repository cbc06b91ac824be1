/* One member's decisions at the end of a step. */
#ifndef DW_KERNELS_CONTROL_H
#define DW_KERNELS_CONTROL_H

#include "progress.h"

/* Steps this short are kept whatever their error: they straddle a jump. */
#define SHORTEST_ACCURATE_STEP 1e-3

/* A well is steady when its contents change by this share of what flows through it. */
#define STEADY_TOLERANCE 1e-6

/* A head that passes less than this is only breathing, kg/s. */
#define TRICKLE 1e-4

/* A steady run gives up on a well that has passed nothing for this many steps in a row. Its
 * contents may never settle, as when steam condenses and falls back for ever. */
#define MOST_STILL_STEPS 200.0

/* While a steady run has to follow the flow, it tries another leap after this many steps. That also
 * finds a steady state about which the flow would surge. */
#define STEPS_BETWEEN_LEAPS 25.0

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

KERNEL mask is_steady(const step_clock *c, const step_review *review, const ledger *rates) {
    /* The first step starts from a guess, and inertia may hide a flow that has yet to change. */
    mask steady = (c->time > 0.0) & (c->inertia == 0.0);
    for (int k = ALL_MASS; k <= ALL_ENERGY; k++)
        steady &= review->moved[k] <= STEADY_TOLERANCE * c->step * rates->turnover[k];
    return steady;
}

KERNEL mask falls_short(const progress *p, real head_pressure) {
    return is_producer(&p->limits) & (head_pressure < p->limits.pressure * (1 - 1e-6));
}

/* BDF2 would go on draining a well whose head has just closed, so the step is to be Euler's. */
KERNEL mask drains_closed_head(const progress *p, real head_pressure) {
    return falls_short(p, head_pressure) & (p->clock.memory * p->last.produced[ALL_MASS] > 0.0);
}

KERNEL mask is_under_vacuum(const problem *pb, const progress *p, real head_pressure) {
    return all_lanes_if(!HAS_AIR) & falls_short(p, head_pressure) &
           (head_pressure < pb->settings->vacuum);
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

KERNEL mask is_still(const problem *pb, const progress *p, const step_record *head) {
    return has_stopped(p, head) | (all_lanes_if(pb->model->stepping == STEPS_TO_STEADY) &
                                   (p->limits.high_rate > TRICKLE) & (head->rate <= TRICKLE));
}

KERNEL mask has_long_been_still(const progress *p) {
    return p->still_steps >= pick(p->clock.step >= LEAP_STEP, splat(1), splat(MOST_STILL_STEPS));
}

/* Whether the member will be over if its step is accepted, as far as can be told before that. */
KERNEL mask may_end(const problem *pb, const progress *p, real head_pressure) {
    return is_last_step(pb, &p->clock) | is_under_vacuum(pb, p, head_pressure) |
           (all_lanes_if(pb->model->stepping == STEPS_TO_STEADY) & has_long_been_still(p));
}

KERNEL mask ends_steady_run(const progress *p, const step_review *review, const ledger *rates,
                            mask still, mask at_end) {
    /* A well that is closed or at rest has no throughput to judge by, and runs to the end. Heat is
     * then still creeping along its column, so only the pressure has to have settled. */
    const mask rests = at_end & (review->moved[ALL_PRESSURE] < 1e-3 * review->held[ALL_PRESSURE]);
    return is_steady(&p->clock, review, rates) | (still & has_long_been_still(p)) | rests;
}

/* The member's state after an accepted step, which the clock has not yet left. */
KERNEL real state_after_step(const problem *pb, const progress *p, const step_review *review,
                             const ledger *rates, const step_record *head) {
    const mask still = is_still(pb, p, head);
    const mask at_end = is_last_step(pb, &p->clock);
    mask done = at_end;
    real state = splat(MEMBER_RUNNING);
    if (pb->model->stepping == STEPS_TO_STEADY) {
        done = ends_steady_run(p, review, rates, still, at_end);
        state = pick(at_end, splat(MEMBER_EXHAUSTED), state);
    }
    state = pick(done, splat(MEMBER_FINISHED), state);
    state = pick(still & (done | at_end), splat(MEMBER_DEAD), state);
    /* The hammering of a steady run's heavy fluid is no state of the well. */
    const mask is_real = unless(is_made_heavy(pb, &p->limits)) | (p->clock.inertia == 0.0);
    state = pick(is_set(review->out_of_range) & is_real, splat(MEMBER_OUT_OF_RANGE), state);
    return pick(is_under_vacuum(pb, p, head->pressure) &
                    unless(is_refilling(p, rates, head->pressure)),
                splat(MEMBER_DEAD), state);
}

KERNEL void plan_leap(progress *p) {
    const mask leaps = (p->followed >= STEPS_BETWEEN_LEAPS) & (p->clock.proposal < LEAP_STEP) &
                       (p->still_steps == 0.0);
    p->followed = only(unless(leaps), p->followed + 1.0);
    p->clock.proposal = pick(leaps, splat(LEAP_STEP), p->clock.proposal);
}

KERNEL void accept_step(const problem *pb, const step_review *review, const ledger *rates,
                        const step_record *record, real error, progress *p) {
    integrate(p, rates);
    finish_step(pb, &p->clock, next_proposal(pb, &p->clock, error, p->step_iterations));
    p->clock.most_memory = review->most_memory;
    p->past_head = p->head;
    p->steps += 1.0;
    p->still_steps = only(is_still(pb, p, record), p->still_steps + 1.0);
    if (pb->model->stepping == STEPS_TO_STEADY) plan_leap(p);
    p->peak_pressure = greater(p->peak_pressure, record->pressure);
    p->first_gas_time = pick((p->first_gas_time < 0.0) & (review->gas_volume > 0.0), record->time,
                             p->first_gas_time);
}

KERNEL void reject_step(const problem *pb, mask diverged, real error, progress *p) {
    /* A steady run that cannot leap to its answer soon falls back on following the flow there. */
    const real cut = pick(all_lanes_if(pb->model->stepping == STEPS_TO_STEADY),
                          pick(p->steps == 0.0, splat(0.03), splat(0.25)), splat(0.5));
    p->clock.proposal = pick(diverged, cut * p->clock.step, step_for_error(&p->clock, error));
    const mask falls_back = is_leaping(pb, p) & (p->steps > 0.0);
    p->clock.proposal = pick(falls_back, p->clock.last_step, p->clock.proposal);
    p->followed += to_flag(falls_back);
    call_for_inertia(pb, &p->limits, diverged, &p->clock);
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
    plan_step(pb, &p->limits, &p->clock);
}

#endif
