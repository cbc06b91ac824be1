/* A start-up: the well is filled, and followed in time until it settles or dies.
 *
 * It finds the states that lie in a survey's gaps. A well full of steam lets every feed flow at
 * first. One that is flooded up to its top feed lets that flow alone, over standing water. Each leg
 * then finds its own level. Both may be slow to fill, and so are only short looks. One that is
 * blown starts full of its hottest fluid, which flows at once, and has the last word. */
#ifndef DW_KERNELS_STEADY_STARTUP_H
#define DW_KERNELS_STEADY_STARTUP_H

#include "climb.h"
#include "probes.h"

#define SAME_RATE 1e-3

#define FIRST_START_STEP 1.0 /* s */

/* A start-up has died once its wellhead has passed nothing for so many iterations. */
#define SHUT_ITERATIONS 600.0

/* Those may cover only seconds. A blown well is also given this long to fill, s. */
#define FILLING_TIME 1000.0

/* One that is blown from steam has been quenched once it holds only this share of its pressure. */
#define QUENCHED_SHARE (1.0 / 3)

KERNEL mask is_followed_in_time(const steady_search *s) { return s->hold >= HOLD_START; }

KERNEL mask may_be_filling(const steady_member *w) {
    return is_followed_in_time(w->s) & is_blown(&w->s->seed_start) &
           (w->p->clock.time < FILLING_TIME);
}

KERNEL_CALL void begin_start(const steady_member *w, mask open, real rate, double step) {
    begin_solve(w, open, rate, splat(0), w->s->seed_start.throttle);
    progress next = *w->p;
    next.limits.pressure = w->s->seed_start.pressure;
    next.clock.proposal = splat(step);
    begin_step(w->pb, &next);
    BLEND(open, w->p, &next);
}

/* Makes a state that the well has settled on the answer. */
KERNEL void end_on_settled_state(const steady_member *w, mask open, real rate) {
    w->s->hold = pick(open, splat(HOLD_FINAL_LIMITS), w->s->hold);
    begin_start(w, open, rate, SETTLED_STEP);
}

/* Keeps a stable state at the limits, unless a faster one is known. */
KERNEL void keep_found_state(const steady_member *w, mask open, sample solved, mask falls) {
    steady_search *s = w->s;
    open &= unless(seeps(solved));
    s->slowest_found = pick(open, lesser(solved.rate, s->slowest_found), s->slowest_found);
    open &= solved.rate > (1 - SAME_RATE) * s->found_rate;
    s->found_rate = pick(open, solved.rate, s->found_rate);
    s->returns = only(unless(open), s->returns);
    s->found_falls = pick(open, to_flag(falls), s->found_falls);
    keep_state(w, open, FOUND_STATE, solved);
}

/* A trace goes on from where a start-up has led. */
KERNEL void begin_trace(steady_search *s, mask open, sample from) {
    BLEND(open, &s->seed, &from);
    s->seed_rank = pick(open, splat(-ANY_RATE), s->seed_rank);
    s->hold = pick(open, splat(HOLD_RATE), s->hold);
}

/* One at the job's own limit goes back to be compared with the survey's places. Any other is the
 * first sample of a trace. */
KERNEL_CALL void settle_start(const steady_member *w, mask open, sample solved, mask falls) {
    steady_search *s = w->s;
    const mask is_at_limit = (s->job == JOB_FLOW) & (s->seed_start.pressure == s->limits.pressure) &
                             (-solved.position < s->seed_start.throttle);
    keep_found_state(w, open & is_at_limit, solved, falls);
    go_to_stage(w, open & is_at_limit, STAGE_SURVEY);
    /* A probe that falls short has found no other branch. */
    const mask is_in_vain = (solved.rate < (1 + 2 * LEAST_PROBE_GAIN) * s->probe.beyond) &
                            (solved.pressure < s->limits.pressure) &
                            unless(is_blown(&s->seed_start));
    go_to_stage(w, open & is_in_vain, STAGE_SURVEY);
    open &= unless(is_at_limit);
    if (!any_lane(open)) return;
    keep_solved_peak(w, open, solved);
    open &= unless(is_in_vain);
    begin_trace(s, open, solved);
    const climb_step first = {solved, all_lanes_if(0), all_lanes_if(0)};
    climb(w, open, &first);
}

/* A flooded well that gives far less than it is bled for, even at that low pressure, has drowned.
 */
KERNEL mask is_fading(const steady_search *s, sample solved) {
    return is_bled(&s->seed_start) & is_flooded(&s->seed_start) &
           (solved.rate < 0.5 * s->seed_start.throttle);
}

/* A seep of steam may lead to a faster state, unless the well is already eased or blown. A peak is
 * not followed right down to a trickle. */
KERNEL mask start_flows(const steady_search *s, sample solved) {
    const mask is_open = (s->hold == HOLD_EASED) | is_blown(&s->seed_start);
    const real least = greater(only(is_open, solved.seep), s->trickle);
    const mask is_beyond = s->seed_start.pressure > s->limits.pressure;
    return solved.rate >= pick(is_beyond, NEAR_LEAST_RATE * least, least);
}

/* Whether a start-up that is given up might have led to a state at the limits. A blown one might.
 * So might a short look that flows, unless it is bled and holds too little, or was only for a
 * ripple. */
KERNEL mask leaves_doubt(const steady_search *s, sample solved, mask flows) {
    const mask is_short = is_bled(&s->seed_start) & (solved.pressure < s->limits.pressure);
    return is_blown(&s->seed_start) | (flows & unless(is_short | is_set(s->is_marginal)));
}

/* A blown well that flows and will not settle is traced from where it is. Gives where. */
KERNEL mask throttle_surging_start(const steady_member *w, mask open, sample now) {
    steady_search *s = w->s;
    open &= is_blown(&s->seed_start) & start_flows(s, now);
    if (!any_lane(open)) return open;
    begin_trace(s, open, now);
    aim_at_rate(w, open, now.rate, all_lanes_if(0));
    return open;
}

/* Acts on a step of a start-up, and gives where it has settled on a flow. */
KERNEL mask follow_start(const steady_member *w, mask open, sample solved, mask steady,
                         mask gives_up) {
    steady_search *s = w->s;
    const mask flows = start_flows(s, solved);
    s->flowed_at =
        pick(open & flows & unless(is_fading(s, solved)), s->solve_iterations, s->flowed_at);
    const mask is_quenched = (s->seed_start.kind == START_BLOWN_DRY) &
                             (solved.pressure < QUENCHED_SHARE * s->seed_start.pressure);
    const mask is_shut = (s->solve_iterations - s->flowed_at > SHUT_ITERATIONS) &
                         (is_quenched | unless(may_be_filling(w)));
    const mask dies = (steady & unless(flows)) | (unless(steady) & is_shut);
    const mask is_eased = open & (s->hold == HOLD_EASED);
    s->has_drowned += to_flag(is_eased & (dies | gives_up));
    /* A state on a rising curve is stable only if the curve bends back to it. */
    const mask drowns = is_eased & dies & (solved.rate < s->trickle);
    s->found_rate = only(unless(drowns) | is_set(s->found_falls), s->found_rate);
    s->doubtful +=
        to_flag(open & gives_up & unless(steady | dies) & leaves_doubt(s, solved, flows));
    go_to_stage(w, open & (dies | gives_up), STAGE_SURVEY);
    return open & steady & flows;
}

#endif
