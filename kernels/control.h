/* One member's decisions after each Newton iteration, and its accounts. */
#ifndef DW_KERNELS_CONTROL_H
#define DW_KERNELS_CONTROL_H

#include "review.h"

/* Steps this short are kept whatever their error: they straddle a jump. */
#define SHORTEST_ACCURATE_STEP 1e-3

/* A well is steady when its contents change by this share of what flows through it. */
#define STEADY_TOLERANCE 1e-6

/* An update this many times too large will not converge, and its step is cut at once. */
#define HOPELESS 1e3

/* Each step that does not measure Newton's convergence trusts the last measure less. */
#define LINEARITY_DECAY 0.75

/* A head that passes less than this is only breathing, kg/s. */
#define TRICKLE 1e-4

/* What crosses the well's boundary: rates, or their integrals over time. */
typedef struct {
    real net[UNKNOWNS]; /* into the well */
    real turnover[2];   /* mass and energy, either way */
    real produced[2];   /* mass and energy out of the head */
} ledger;

typedef struct {
    step_clock clock;
    head_state head;
    head_state past_head;
    head_limits limits;
    real step_iterations;
    real last_size; /* of the update before, in this step */
    real linearity; /* an update of size d is followed by one of d^2 / linearity; 0 if unknown */

    real iterations;
    real steps;
    real failed_steps;
    real peak_pressure;
    real first_gas_time;    /* negative until there is gas in the well */
    real initial[UNKNOWNS]; /* what the well held at the start */
    ledger total;
    ledger last; /* the last step's part of the total */
} progress;

/* Enters rates into the well. */
KERNEL void book(ledger *rates, const real inflow[UNKNOWNS]) {
    for (int k = 0; k < UNKNOWNS; k++) {
        rates->net[k] += inflow[k];
        rates->turnover[total_of(k)] += magnitude(inflow[k]);
    }
}

/* Integrates with the weights of the step itself, so that the accounts close. */
KERNEL void integrate(progress *p, const ledger *rates) {
    const real span = 1.0 / p->clock.inverse_span;
    const real *rate = (const real *)rates;
    real *last = (real *)&p->last;
    real *total = (real *)&p->total;
    for (int k = 0; k < REALS(ledger); k++) {
        last[k] = p->clock.memory * last[k] + span * rate[k];
        total[k] += last[k];
    }
}

/* What one iteration came to. */
typedef struct {
    mask running;
    mask converged;
    mask diverged;
    real damping;
} iteration_result;

KERNEL mask is_solved(const problem *pb, real size, const progress *p) {
    const time_settings *time = &pb->settings->time;
    /* No later step makes good what the last one leaves. */
    return size <=
           time->newton_tolerance * pick(step_end(&p->clock) >= time->end, splat(0.1), splat(1));
}

/* Notes how fast Newton's method converges. A large update is not in the quadratic range. */
KERNEL void note_convergence(real size, progress *p) {
    const real before = lesser(p->last_size, splat(0.3));
    p->linearity = pick(p->step_iterations > 0.0, lesser(before * before / size, splat(100)),
                        LINEARITY_DECAY * p->linearity);
    p->last_size = size;
}

/* Whether the update after this one would be a fiftieth of the tolerance, provided that no phase
 * comes or goes. A short step may follow near a stop, and would magnify what is left to make good.
 */
KERNEL mask is_nearly_solved(const problem *pb, real size, const head_move *move,
                             const progress *p) {
    const real tolerance = pb->settings->time.newton_tolerance;
    return (size * size <= tolerance * lesser(0.02 * p->linearity, splat(1))) &
           (move->head.mode == p->head.mode) &
           (p->clock.stop - p->clock.time >= 2.0 * p->clock.step) &
           all_lanes_if(pb->model->stepping != STEPS_TO_STEADY);
}

KERNEL iteration_result judge_iteration(const problem *pb, const update_norms *norms, mask solved,
                                        const head_move *move, mask running, progress *p) {
    const time_settings *time = &pb->settings->time;
    const mask sound = is_finite(norms->check);

    p->step_iterations += to_flag(running);
    p->iterations += to_flag(running);
    iteration_result r;
    r.running = running;
    r.converged = running & sound & is_set(move->final) & solved & (norms->reach <= 1.0);
    r.diverged = running & unless(r.converged) &
                 (unless(sound) | (p->step_iterations >= time->step_iterations) |
                  ((p->step_iterations >= 3.0) & (norms->reach > HOPELESS)));
    r.damping = only(running & sound, 1.0 / greater(norms->reach, splat(1)));
    const head_state next = {pick(r.damping == 1.0, move->head.rate,
                                  p->head.rate + r.damping * (move->head.rate - p->head.rate)),
                             move->head.mode};
    BLEND(running & sound, &p->head, &next);
    return r;
}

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
    mask steady = c->time > 0.0; /* the first step starts from a guess */
    for (int k = ALL_MASS; k <= ALL_ENERGY; k++)
        steady &= review->moved[k] <= STEADY_TOLERANCE * c->step * rates->turnover[k];
    return steady;
}

/* An open producer whose pressure has fallen short of its limit, or whose water stands below air.
 */
KERNEL mask has_stopped(const progress *p, const step_record *head) {
    const mask low_level =
        all_lanes_if(HAS_AIR) & (head->saturation > 0.99) & (head->rate <= TRICKLE);
    return is_producer(&p->limits) &
           (low_level | (head->pressure < p->limits.pressure * (1 - 1e-6)));
}

/* The member's state after an accepted step, which the clock has not yet left. */
KERNEL real state_after_step(const problem *pb, const progress *p, const step_review *review,
                             const ledger *rates, const step_record *head) {
    const mask stopped = has_stopped(p, head);
    const mask at_end = step_end(&p->clock) >= pb->settings->time.end;
    mask done = at_end;
    real state = splat(MEMBER_RUNNING);
    if (pb->model->stepping == STEPS_TO_STEADY) {
        /* A well that is closed or at rest has no throughput to judge by, and runs to the end. */
        done = is_steady(&p->clock, review, rates) |
               (at_end & (relative_move(review, splat(1)) < 1e-3));
        state = pick(at_end, splat(MEMBER_EXHAUSTED), state);
    }
    state = pick(done, splat(MEMBER_FINISHED), state);
    const mask vacuum = all_lanes_if(!HAS_AIR) & (head->pressure < pb->settings->vacuum);
    const mask trickles = all_lanes_if(pb->model->stepping == STEPS_TO_STEADY) &
                          (p->limits.high_rate > TRICKLE) & (head->rate <= TRICKLE);
    state = pick((stopped | trickles) & (done | at_end), splat(MEMBER_DEAD), state);
    state = pick(is_set(review->out_of_range), splat(MEMBER_OUT_OF_RANGE), state);
    return pick(stopped & vacuum, splat(MEMBER_DEAD), state);
}

KERNEL void accept_step(const problem *pb, const step_review *review, const ledger *rates,
                        const step_record *record, real error, progress *p) {
    integrate(p, rates);
    finish_step(pb, &p->clock, next_proposal(pb, &p->clock, error, p->step_iterations));
    p->clock.most_memory = review->most_memory;
    p->past_head = p->head;
    p->steps += 1.0;
    p->peak_pressure = greater(p->peak_pressure, record->pressure);
    p->first_gas_time = pick((p->first_gas_time < 0.0) & (review->gas_volume > 0.0), record->time,
                             p->first_gas_time);
}

KERNEL void reject_step(const problem *pb, mask diverged, real error, progress *p) {
    /* A steady run that cannot leap to its answer soon falls back on following the flow there. */
    const real cut = pick(all_lanes_if(pb->model->stepping == STEPS_TO_STEADY),
                          pick(p->steps == 0.0, splat(0.03), splat(0.25)), splat(0.5));
    p->clock.proposal = pick(diverged, cut * p->clock.step, step_for_error(&p->clock, error));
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
