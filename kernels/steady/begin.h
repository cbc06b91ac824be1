/* How a solve begins: its seed, the limits of its wellhead, and its first step. */
#ifndef DW_KERNELS_STEADY_BEGIN_H
#define DW_KERNELS_STEADY_BEGIN_H

#include "jobs.h"

#define MOST_SEED_TRIES 12.0

/* From a settled state, s. A far longer step would leave the fluid in a dead end to rounding. */
#define SETTLED_STEP 1e5

KERNEL mask has_gassy_reservoir(const batch *b) {
    mask gassy = all_lanes_if(0);
    for (int f = 0; f < b->model->feeds; f++) {
        VIEW(feed, zone, b->feeds, f);
        gassy |= zone->saturation > 0.0;
    }
    return gassy;
}

/* A pipe may hold much water or little at one rate, and a march knows only one of the two. That is
 * so where water may run back, and near the slip law's cusp if gas enters from the start. The
 * second moves the rate only near the curve's top. */
KERNEL mask has_two_holdups(const steady_member *w, const sample_list *list, const candidate *c) {
    const steady_search *s = w->s;
    mask is_near_cusp =
        (magnitude(c->room) < march_error(s->limits.pressure)) & has_gassy_reservoir(w->b);
    if (any_lane(is_near_cusp)) is_near_cusp &= has_slip_cusp_near(list, c->at.rate);
    const mask may_run_back = is_set(s->has_rough) & (c->at.rate < WIDE_GAP * s->rough);
    return (s->job == JOB_FLOW) & unless(is_set(s->insulated)) & (may_run_back | is_near_cusp);
}

/* Makes a place on the surveyed curve the seed, and notes any second state beyond it. */
KERNEL_CALL void take_candidate(const steady_member *w, const sample_list *list,
                                const curve_goal *g, mask open, const candidate *c) {
    const sample second = next_crossing(list, g, lesser(c->rank, 0.95 * c->at.rate)).at;
    steady_search next = *w->s;
    next.stage = splat(STAGE_SEED);
    next.seed = c->at;
    next.seed_shift = position_resolution(&g->spacing, c->at.position);
    next.seed_rank = c->rank;
    next.seed_room = c->room;
    /* A hump that the survey has well above the limit cannot fall short unless it is far off. */
    const mask is_unsure = is_set(c->is_unsure) |
                           ((c->at.rate <= next.rough) & all_lanes_if(w->b->model->feeds > 1)) |
                           (c->room >= march_error(g->pressure));
    const mask is_traced = ((c->room < 0.0) | unless(is_thorough(w))) & (c->rank >= next.traced);
    next.has_holdups += to_flag(has_two_holdups(w, list, c));
    next.traces = to_flag(is_unsure & unless(is_traced) & (next.direction > 0.0));
    next.seed_start.pressure = next.seed_tries = next.trial_rate = next.solved_rate =
        next.retreats = next.seed_holds = next.collapses = next.long_shot = splat(0);
    next.hold = pick((c->room >= 0.0) & is_set(c->is_sharp), splat(HOLD_LIMITS), splat(HOLD_RATE));
    next.hold =
        pick(seeks_no_flow(&next) | (next.index == 0.0), splat(HOLD_FINAL_LIMITS), next.hold);
    next.second_rate = pick(next.job == JOB_FLOW, next.direction * second.rate, splat(NAN));
    BLEND(open, w->s, &next);
}

/* A seed that chokes on the well's own mesh, or falls onto a faster branch, is throttled until it
 * passes. One that has lost its flow is opened. If none passes, the survey is no guide. */
KERNEL void move_seed(const steady_member *w, mask open, mask is_lost) {
    steady_search *s = w->s;
    const real step = exponential(0.7 * s->seed_tries) * s->seed_shift;
    s->seed.position += only(open, pick(is_lost, -step, step));
    s->seed_tries += to_flag(open);
    const mask gives_up = open & (s->seed_tries >= MOST_SEED_TRIES);
    distrust_survey(s, gives_up);
    reject_seed(w, gives_up);
}

/* The limit of a solve at a set rate. A rate that the well cannot give, as beyond a choke, must not
 * draw it to a vacuum. */
KERNEL real relaxed_pressure(const steady_search *s) {
    return pick(s->direction > 0.0, 0.5 * lesser(s->limits.pressure, s->seed.pressure),
                2.0 * s->limits.pressure);
}

/* Whether a trace lets the rate fall to a trickle, and not only by half, before it takes the well
 * to be dying: its start may be far too fast, and a steam well may flow on with a leg drowned. */
KERNEL mask may_sink(const steady_search *s) {
    return is_set(s->traces) & (s->hold == HOLD_RATE) &
           ((s->counts[SOLVED] == 0.0) | is_set(s->insulated));
}

/* A climb goes on with shorter steps from a state that needed them. Water that stands in a leg with
 * no rock is as good as steady after days, and its balance over years does not converge. */
KERNEL real first_step(const steady_member *w) {
    const steady_search *s = w->s;
    const time_settings *time = &w->pb->settings->time;
    const mask is_slow = (s->solved_rate > 0.0) & (s->steady_step < time->first_step);
    return pick(s->hold == HOLD_LIMITS, time->first_step,
                pick(is_slow, splat(SETTLED_STEP), time->max_step));
}

/* Starts Newton's method on steps so long that they are nearly the steady equations. The wellhead
 * starts at a rate, which it keeps between two others unless the well is closed. */
KERNEL_CALL void begin_solve(const steady_member *w, mask open, real rate, real slowest,
                             real fastest) {
    const steady_search *s = w->s;
    const mask produces = s->direction > 0.0;
    progress next = *w->p;
    head_limits limits = s->limits;
    fastest = lesser(fastest, most_rate_of(&limits));
    rate = lesser(rate, fastest);
    slowest = pick(may_sink(s), lesser(slowest, s->trickle), slowest);
    limits.high_rate = pick(produces, fastest, -slowest);
    limits.low_rate = pick(produces, slowest, -fastest);
    limits.pressure = pick(s->hold == HOLD_RATE, relaxed_pressure(s), limits.pressure);
    next.limits = limits;
    BLEND(s->job == JOB_CLOSED, &next.limits, &s->limits);
    next.head.rate = only(s->job != JOB_CLOSED, s->direction * rate);
    next.head.mode = pick(rate < (1 - 4e-3) * fastest, splat(AT_SET_PRESSURE),
                          pick(produces, splat(AT_HIGH_RATE), splat(AT_LOW_RATE)));
    next.head.mode = pick(s->index > 0.0, next.head.mode, splat(AT_SET_PRESSURE));
    CLEAR(&next.clock);
    next.clock.last_step = next.clock.older_step = splat(1);
    next.clock.next_event = splat(INFINITY);
    next.clock.proposal = first_step(w);
    begin_step(w->pb, &next);
    next.past_head = next.head;
    BLEND(open, w->p, &next);
    w->s->solve_iterations = only(unless(open), s->solve_iterations);
    go_to_stage(w, open, STAGE_SOLVE);
}

#endif
