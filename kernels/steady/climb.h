/* Following the wellhead's curve from one solved state to the next, by its rate.
 *
 * Solves at set rates climb a hump until one holds the limits. From there the well is opened until
 * it meets them. A well may have several states at one rate, so a step that does not converge
 * quickly is shortened, and only the shortest may drift to another branch.
 *
 * A trace is a climb that does not stop at its hump. It throttles the well until that holds the
 * limits or dies. */
#ifndef DW_KERNELS_STEADY_CLIMB_H
#define DW_KERNELS_STEADY_CLIMB_H

#include "kept.h"

/* Of the pressures that a climb finds. */
#define CLIMB_TOLERANCE 2e-4

/* Steps, as shares of the rate. */
#define FIRST_CLIMB_STEP 0.05
#define LONGEST_OPENING_STEP 0.25
#define SHORTEST_CLIMB_STEP 0.01

#define ITERATIONS_ON_BRANCH 12.0

/* A climb that has shortened so many steps is hard for some other reason than a branch's end. */
#define MOST_RETREATS 12.0

/* One in which the well has collapsed at so many rates has been misled by its survey. */
#define MOST_COLLAPSES 5.0

/* A well that has fallen from its branch so often as it was opened is at its brink. */
#define MOST_FALLS 2.0

/* What a solve at a set rate came to. */
typedef struct {
    sample solved;
    mask collapses; /* the well could not keep the rate up */
    mask dies;
} climb_step;

KERNEL mask can_shorten(const steady_search *s) {
    return (s->solved_rate > 0.0) & (s->retreats < MOST_RETREATS) &
           (magnitude(s->aimed_rate - s->solved_rate) > SHORTEST_CLIMB_STEP * s->solved_rate);
}

/* Solves for a rate, or for the limits if the well meets them on the way there. */
KERNEL void aim_at_rate(const steady_member *w, mask open, real rate, mask is_firm) {
    steady_search *s = w->s;
    s->aimed_rate = pick(open, lesser(rate, most_rate_of(&s->limits)), s->aimed_rate);
    const mask only_opens = (s->hold == HOLD_FINAL_LIMITS) & (can_shorten(s) | is_firm);
    begin_solve(w, open, rate, pick(only_opens, 0.999 * s->solved_rate, 0.5 * s->aimed_rate), rate);
}

KERNEL mask is_leaving_branch(const steady_member *w) {
    return can_shorten(w->s) & (w->p->step_iterations >= ITERATIONS_ON_BRANCH);
}

/* A well that has left its branch as it was opened goes back to the state that was kept. Gives
 * where, as its last step is then void. */
KERNEL mask retreat(const steady_member *w, mask open, mask has_diverged) {
    const mask goes_back = open & (w->s->kept[HELD_STATE].position == -w->s->solved_rate);
    restore_state(w, goes_back, HELD_STATE);
    w->s->retreats += to_flag(open);
    w->s->falls += to_flag(open & unless(has_diverged));
    aim_at_rate(w, open, w->s->solved_rate + 0.3 * (w->s->aimed_rate - w->s->solved_rate),
                has_diverged);
    return goes_back;
}

KERNEL mask is_being_opened(const steady_search *s) {
    return (s->hold == HOLD_FINAL_LIMITS) & (s->solved_rate > 0.0);
}

/* From a state that holds more than the pressure limit. Each step is twice the last. */
KERNEL_CALL void open_towards_limits(const steady_member *w, mask open, sample solved) {
    steady_search *s = w->s;
    const real rate = -solved.position;
    const real last =
        pick(is_being_opened(s), rate / s->solved_rate - 1.0, splat(0.5 * FIRST_CLIMB_STEP));
    s->retreats = only(unless(open) | is_being_opened(s), s->retreats);
    s->falls = only(unless(open) | is_being_opened(s), s->falls);
    s->hold = pick(open, splat(HOLD_FINAL_LIMITS), s->hold);
    s->solved_rate = pick(open, rate, s->solved_rate);
    aim_at_rate(w, open,
                rate * (1.0 + clamp(2.0 * last, SHORTEST_CLIMB_STEP, LONGEST_OPENING_STEP)),
                all_lanes_if(1));
}

KERNEL void open_held_state(const steady_member *w, mask open, sample solved) {
    keep_held_state(w, open, solved);
    open_towards_limits(w, open, solved);
}

/* A climb goes on past an end of its samples while that end is its highest. At the slow end, a
 * long shot must also be rising fast enough to reach its aim. */
KERNEL mask is_promising(const curve_goal *g, const sample end[2], mask is_long_shot) {
    return unless(is_long_shot) | (reach_of_line(g, end[1], end[0], end[0].rate) >= g->peak_aim);
}

/* A step outward from an end of the samples is twice the last one there. */
KERNEL real outward_step(const sample end[2]) {
    return greater(only(exists(end[1]), 2.0 * magnitude(end[0].position - end[1].position)),
                   -FIRST_CLIMB_STEP * end[0].position);
}

/* The step from the last sample after which the line through the last two holds the limit. A
 * longer one might pass the end of this branch, and come back on a slower. */
KERNEL real step_to_limit(const curve_goal *g, const sample last[2]) {
    const real rise = last[0].pressure - last[1].pressure;
    const real short_by = g->pressure + g->tolerance * magnitude(g->pressure) - last[0].pressure;
    const real step = (last[0].position - last[1].position) * short_by / rise;
    return pick(exists(last[1]) & (rise > 0.0) & (short_by > 0.0), step, splat(INFINITY));
}

KERNEL mask can_slow(const curve_goal *g, sample s) {
    return s.rate > NEAR_LEAST_RATE * least_rate_of(g, s);
}

/* A step to a lower rate than any so far. */
KERNEL void slow_down(const curve_goal *g, const list_summary *sum, mask wanted,
                      sample_plan *plan) {
    const sample last = sum->last[0];
    const real step =
        lesser(lesser(outward_step(sum->last), step_to_limit(g, sum->last)), -0.4 * last.position);
    propose(plan, wanted & can_slow(g, last),
            lesser(last.position + step, -AT_LEAST_RATE * least_rate_of(g, last)));
}

KERNEL void extend_climb(const curve_goal *g, const list_summary *sum, mask is_long_shot,
                         sample_plan *plan) {
    const sample first = sum->first[0];
    const sample last = sum->last[0];
    const mask is_first_best = (sum->best.position == first.position) &
                               (exists(sum->first[1]) | unless(can_slow(g, last)));
    propose(plan,
            (is_first_best | (first.rate < least_rate_of(g, first))) &
                (-first.position < g->most_rate),
            greater(first.position - outward_step(sum->first), -g->most_rate));
    slow_down(g, sum,
              (sum->best.position == last.position) & is_promising(g, sum->last, is_long_shot),
              plan);
}

/* A well that cannot keep a rate up is known only to hold less than its solve allowed. The lower of
 * two such rates is taken as the nearer to flowing. */
KERNEL sample collapsed_sample(const steady_member *w) {
    const head_limits *limits = &w->p->limits;
    const real rate = greater(limits->high_rate, -limits->low_rate);
    const real pressure = w->s->direction * limits->pressure;
    return sample_of(-rate, rate, pressure - 1e-3 * magnitude(pressure) * rate / w->s->seed.rate);
}

/* The rate for the next solve, if any. A climb for the highest rate looks into each hump before it
 * goes past it. */
KERNEL sample_plan plan_climb(const steady_search *s, const sample_list *list, const curve_goal *g,
                              const list_summary *sum) {
    sample_plan plan;
    sample_plan closer;
    CLEAR(&plan);
    CLEAR(&closer);
    refine_samples(list, g, &closer);
    propose(&plan, is_set(closer.wanted) & (s->job != JOB_PEAK), closer.position);
    extend_climb(g, sum, is_set(s->long_shot), &plan);
    propose(&plan, is_set(closer.wanted), closer.position);
    slow_down(g, sum, is_set(s->traces), &plan);
    return plan;
}

/* A climb goes on from its last state or, if that has collapsed, from the seed. A trace goes on
 * from wherever the well has sunk to. */
KERNEL void continue_climb(const steady_member *w, mask open, const climb_step *step, real rate) {
    steady_search *s = w->s;
    const real reached = -step->solved.position;
    const mask reseeds = open & step->collapses & unless(is_set(s->traces));
    const mask has_sunk = step->collapses & is_set(s->traces) & (rate < collapsed_sample(w).rate);
    const real lower = greater((1 - FIRST_CLIMB_STEP) * reached, AT_LEAST_RATE * s->trickle);
    s->solved_rate = pick(open, only(unless(step->collapses), reached), s->solved_rate);
    aim_at_rate(w, open, pick(has_sunk, lesser(rate, lower), rate), all_lanes_if(0));
    s->trial_rate = pick(reseeds, rate, s->trial_rate);
    go_to_stage(w, reseeds, STAGE_SEED);
}

/* A smooth survey that clears the limit by far is not disproved by a climb that collapses. */
KERNEL mask is_clear_of_limit(const steady_search *s) {
    return (s->job == JOB_FLOW) & (s->seed_room >= march_error(s->limits.pressure)) &
           unless(is_set(s->has_rough + s->insulated + s->seed_start.pressure));
}

/* A set rate may upset a state that is stable at a set pressure. So the seed is also followed in
 * time, at its own pressure. */
KERNEL void release_seed(const steady_member *w, mask open) {
    w->s->doubtful += to_flag(open & (w->s->direction < 0.0));
    open &= w->s->direction > 0.0;
    call_for_start(w, open, open_start(w->s->limits.pressure), HOLD_START);
    go_to_stage(w, open, STAGE_SEED);
}

/* Whether the first state of a climb lies on another branch than its seed did in the survey. No
 * march can then be trusted. */
KERNEL mask belies_survey(const steady_member *w, const climb_step *step) {
    const steady_search *s = w->s;
    return all_lanes_if(w->b->model->feeds > 1) & (s->direction > 0.0) &
           unless(step->collapses | is_set(s->counts[SOLVED] + s->long_shot)) &
           (step->solved.pressure < s->seed.pressure - march_error(s->seed.pressure));
}

/* Whether the first state of a climb bears out a smooth survey that is well short of the limit. */
KERNEL mask confirms_shortfall(const steady_search *s, const climb_step *step) {
    const real error = magnitude(step->solved.pressure - s->seed.pressure);
    return (s->job == JOB_FLOW) & (s->direction > 0.0) &
           unless(step->collapses |
                  is_set(s->counts[SOLVED] + s->long_shot + s->traces + s->has_rough)) &
           (step->solved.pressure + error < (1 - MARCH_ERROR) * s->limits.pressure);
}

/* Takes a sample. An injector collapses when gas gathers in it, which less water would not drive
 * down either. */
KERNEL_CALL void climb(const steady_member *w, mask open, const climb_step *step) {
    steady_search *s = w->s;
    sample taken = collapsed_sample(w);
    BLEND(unless(step->collapses), &taken, &step->solved);
    curve_goal g = goal_of(s);
    g.rate_slack = splat(0);
    g.tolerance = splat(CLIMB_TOLERANCE);
    g.spacing.coarsest = splat(1);
    const mask opens = open & holds(&g, taken);
    const mask closes = open & step->collapses & (s->direction < 0.0);
    s->rough = pick(open & belies_survey(w, step), splat(ANY_RATE), s->rough);
    const mask falls_short = confirms_shortfall(s, step);
    open_held_state(w, opens, taken);
    begin_job(w, closes, JOB_CLOSED);
    open &= unless(opens | closes);
    add_sample(w->b, s, SOLVED, open, taken);
    keep_solved_peak(w, open & unless(step->collapses) & counts(&g, taken), taken);
    s->traced = pick(open & unless(step->collapses), lesser(taken.rate, s->traced), s->traced);
    s->most_held = pick(open, greater(held_pressure(&g, taken), s->most_held), s->most_held);
    const sample_list list = list_of(w->b, s, SOLVED, open);
    const list_summary sum = summarise(&list, &g, splat(0));
    g.peak_aim = pick(s->job == JOB_PEAK, s->most_held, g.pressure);
    const sample_plan plan = plan_climb(s, &list, &g, &sum);
    s->collapses += to_flag(open & step->collapses & unless(is_set(s->traces)));
    const mask is_misled =
        open & step->collapses & ((s->collapses >= MOST_COLLAPSES) | unless(is_thorough(w)));
    distrust_survey(s, is_misled & unless(is_set(s->traces + s->long_shot)));
    const mask is_spent = (is_set(s->traces) & step->dies) | is_misled | falls_short;
    const mask goes_on = open & is_set(plan.wanted) & unless(is_spent);
    continue_climb(w, goes_on, step, -plan.position);
    reject_seed(w, open & unless(goes_on));
    release_seed(w, open & unless(goes_on) & step->collapses & is_clear_of_limit(s));
    end_job_as(w, goes_on & (list.count == (double)MOST_SAMPLES), MEMBER_UNDECIDED);
}

#endif
