/* The second half of a steady run's round: Newton's method on the scheme's own equations.
 *
 * Each solve takes implicit steps, of which one is usually enough. If it does not converge, shorter
 * ones let the state drift closer first. Where the survey cannot tell whether a hump of the curve
 * holds the limits, solves at set rates climb it. */
#ifndef DW_KERNELS_STEADY_SOLVE_H
#define DW_KERNELS_STEADY_SOLVE_H

#include "audit.h"
#include "jobs.h"

/* A well is steady when its contents change by this share of what flows through it, or for a well
 * at rest of what it holds in each AUDIT_TIME. */
#define STEADY_TOLERANCE 5e-7

/* What a well does sooner than this may be only the jolt of a poor seed, s. */
#define SETTLING_TIME 300.0

/* The most by which the rate changes between points that follow each other. */
#define FOLLOWED_CHANGE 0.25

/* After so many iterations a solve is damped, and one that has little hope is given up. */
#define LONG_DRIFT_ITERATIONS 1500.0
#define LONG_SHOT_ITERATIONS 4500.0
#define DAMPING 1000.0
#define UNDAMPED_STEP 1e5

/* Of the pressures that a climb finds, and its first step in the rate. */
#define CLIMB_TOLERANCE 2e-4
#define CLIMB_STEP 0.05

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
    const step_review review = review_nodes(b, &w->p->clock, &rates);
    record_feeds(b, converged, &rates);
    const step_record record = record_head(b, w->p, rate_change, &review, &rates);
    EDIT(step_record, kept, b->record, 0);
    BLEND(converged, kept, &record);
    SAVE(kept, b->record, 0);
    const step_outcome outcome = {converged & is_steady(&w->p->clock, &review, &rates),
                                  is_set(review.out_of_range),
                                  converged & is_last_step(w->pb, &w->p->clock)};
    return outcome;
}

/* The next step is longer after one that converged quickly, and far shorter after a failure. */
KERNEL void restart_step(const problem *pb, const iteration_result *r, progress *p) {
    const real iterations = p->step_iterations;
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

/* Steam that collapses in cold water chugs, and a weak well surges, however long it is followed. A
 * drift that goes on so is damped by a large inertia. That fades out as the steps grow, and no
 * state counts as steady before it has. */
KERNEL void damp_long_drift(const steady_member *w, mask open) {
    step_clock *c = &w->p->clock;
    open &= all_lanes_if(SOLVENT_BOILS) & (w->s->solve_iterations > LONG_DRIFT_ITERATIONS);
    c->inertia = pick(open, DAMPING * greater(1.0 / c->proposal - 1.0 / UNDAMPED_STEP, splat(0)),
                      c->inertia);
}

/* The state that has just been solved, as a sample. */
KERNEL sample solved_sample(const steady_member *w) {
    VIEW(step_record, record, w->b->record, 0);
    VIEW(head_terms, head, w->b->head, 0);
    real mass = splat(0);
    EACH(k, COMPONENTS) mass += head->outlet.flux[k].v;
    const real direction = w->s->direction;
    const sample solved = {-direction * record->rate,
                           counted_rate(w->s, record->rate, head->outlet.flux[0].v / mass),
                           direction * record->pressure};
    return solved;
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

/* At a set pressure, a state is unstable where more pressure would go with more flow. A choked
 * well's rate hardly feels its pressure at all, either way. */
KERNEL mask is_stable(const steady_member *w, sample solved) {
    VIEW(amounts, response, w->b->gain, 0);
    return (w->p->head.mode != AT_SET_PRESSURE) |
           (response->of[0].d[0] * magnitude(solved.pressure) < 0.5 * solved.rate);
}

/* A climb goes on past an end of its samples while that end holds, or is its highest. */
KERNEL void extend_climb(const curve_goal *g, const list_summary *sum, sample_plan *plan) {
    const sample first = sum->first[0];
    const sample last = sum->last[0];
    const real faster =
        greater(only(exists(sum->first[1]), 2.0 * (sum->first[1].position - first.position)),
                -CLIMB_STEP * first.position);
    const real slower =
        greater(only(exists(sum->last[1]), 2.0 * (last.position - sum->last[1].position)),
                -CLIMB_STEP * last.position);
    const mask is_first_best = (sum->best.position == first.position) & exists(sum->first[1]);
    propose(plan,
            (holds(g, first) | is_first_best | (first.rate < g->least_rate)) &
                (-first.position < g->most_rate),
            greater(first.position - faster, -g->most_rate));
    propose(plan,
            (sum->best.position == last.position) & unless(holds(g, last)) &
                (last.rate > NEAR_LEAST_RATE * g->least_rate),
            lesser(last.position + lesser(slower, -0.4 * last.position),
                   -AT_LEAST_RATE * g->least_rate));
}

/* A well that cannot keep a rate up is known only to hold less than its solve allowed. The lower of
 * two such rates is taken as the nearer to flowing. */
KERNEL sample collapsed_sample(const steady_member *w) {
    const head_limits *limits = &w->p->limits;
    const real rate = greater(limits->high_rate, -limits->low_rate);
    const real pressure = w->s->direction * limits->pressure;
    const sample collapsed = {-rate, rate,
                              pressure - 1e-3 * magnitude(pressure) * rate / w->s->seed.rate};
    return collapsed;
}

/* Takes a sample, and goes on from its state or, if that has collapsed, from the seed. */
KERNEL_CALL void climb(const steady_member *w, mask open, mask collapses, sample solved) {
    steady_search *s = w->s;
    const sample collapsed = collapsed_sample(w);
    BLEND(collapses, &solved, &collapsed);
    add_sample(w->b, s, SOLVED, open, solved);
    const sample_list list = list_of(w->b, s, SOLVED, open);
    curve_goal g = goal_of(s);
    g.rate_slack = splat(0);
    g.tolerance = g.limit_tolerance = splat(CLIMB_TOLERANCE);
    g.spacing.coarsest = splat(1);
    const list_summary sum = summarise(&list, &g, splat(0));
    g.peak_aim = pick(s->job == JOB_PEAK, sum.best.pressure, g.pressure);
    sample_plan plan;
    CLEAR(&plan);
    extend_climb(&g, &sum, &plan);
    refine_samples(&list, &g, &plan);
    const candidate c = first_candidate(&list, &g, splat(-INFINITY), splat(HIGHEST_PRESSURE));
    const mask goes_on = open & is_set(plan.wanted);
    const mask lands = open & unless(goes_on) & exists(c.at);
    const mask ends = open & unless(goes_on | lands);
    s->hold = pick(lands, splat(HOLD_FINAL_LIMITS), s->hold);
    const real rate = pick(lands, -c.at.position, -plan.position);
    begin_solve(w, goes_on | lands, rate, pick(lands, -0.999 * c.end, 0.5 * rate),
                pick(lands, -1.001 * lesser(c.start, c.end), rate));
    const mask restarts = collapses & (goes_on | lands);
    s->trial_rate = pick(restarts, rate, s->trial_rate);
    go_to_stage(w, restarts, STAGE_SEED);
    note_peak(w->b, ends, sum.best, 1);
    s->rejected = pick(ends, s->seed_end, s->rejected);
    go_to_stage(w, ends, STAGE_SURVEY);
    end_job_as(w, goes_on & (list.count == (double)MOST_SAMPLES), MEMBER_UNDECIDED);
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

/* A state that does not balance when it is evaluated afresh takes another step. */
KERNEL_CALL void end_audit(const steady_member *w, mask open, const head_move *move) {
    steady_answer answer = solved_answer(w);
    audit_balances(w->b, &answer);
    answer.mesh_error = mesh_error(w->b, w->p, move);
    answer.flash_depth = flash_depth(w->b, w->pb);
    set_missed_losses(w->b, all_lanes_if(0), open);
    const mask is_off = open &
                        unless(answer.mass_error + answer.energy_error <= 2 * STEADY_TOLERANCE) &
                        unless(is_set(w->s->out_of_range));
    go_to_stage(w, is_off, STAGE_SOLVE);
    end_job(w, open & unless(is_off), &answer);
}

/* Goes from one point of a curve straight to the next, if the survey puts that close by. */
KERNEL void follow_curve(const steady_member *w, mask open, real rate) {
    const sample_list list = list_of(w->b, w->s, SURVEYED, open);
    const curve_goal g = goal_of(w->s);
    const candidate c = first_candidate(&list, &g, splat(-INFINITY), splat(HIGHEST_PRESSURE));
    open &= magnitude(c.at.rate - rate) < FOLLOWED_CHANGE * rate;
    if (!any_lane(open)) return;
    take_candidate(w, &list, &g, open, &c);
    w->s->hold = pick(open, splat(HOLD_NEXT_LIMITS), w->s->hold);
    begin_solve(w, open, rate, (1 - 1.5 * FOLLOWED_CHANGE) * rate, splat(ANY_RATE));
}

/* A curve audits its first point alone, which has the highest velocities. */
KERNEL_CALL void take_answer(const steady_member *w, mask open) {
    const mask audits =
        open & (all_lanes_if(w->b->model->study != STUDY_CURVE) | (w->s->point == 0.0));
    steady_answer answer = solved_answer(w);
    if (any_lane(open & unless(audits))) {
        end_job(w, open & unless(audits), &answer);
        follow_curve(w, open & is_at_stage(w, STAGE_SURVEY), answer.record.rate);
    }
    if (any_lane(audits)) set_missed_losses(w->b, audits, all_lanes_if(0));
    go_to_stage(w, audits, STAGE_AUDIT);
}

/* The search goes on to its next place, but can no longer call the well dead. */
KERNEL void abandon_seed(const steady_member *w, mask open) {
    w->s->doubtful += to_flag(open);
    w->s->rejected = pick(open, w->s->seed_end, w->s->rejected);
    go_to_stage(w, open, STAGE_SURVEY);
}

/* Acts on a step that has ended. A solve from the seed that goes astray gives way to a climb. */
KERNEL_CALL void follow_step(const steady_member *w, const iteration_result *r, real rate_change) {
    steady_search *s = w->s;
    step_outcome step = {r->converged, r->converged, r->converged};
    if (any_lane(r->converged)) step = keep_step(w, r->converged, rate_change);
    s->out_of_range = pick(r->converged, to_flag(step.out_of_range), s->out_of_range);
    const sample solved = solved_sample(w);
    const mask obeys = obeys_limits(w, solved);
    const mask follows = s->hold == HOLD_NEXT_LIMITS;
    const mask is_direct = (s->hold == HOLD_LIMITS) | follows;
    const mask is_dying =
        r->converged & is_at_slowest(w) & (step_end(&w->p->clock) > SETTLING_TIME) &
        ((w->s->solve_iterations <= LONG_DRIFT_ITERATIONS) | (w->p->clock.inertia == 0.0));
    const mask strays =
        is_direct & ((r->diverged & (follows | (s->seed_room < march_error(s->limits.pressure)))) |
                     is_dying | (step.steady & unless(obeys & is_stable(w, solved))));
    const mask collapses =
        (is_dying | (step.steady & (w->p->head.mode == AT_SET_PRESSURE))) & (s->hold == HOLD_RATE);
    const mask climbs = (step.steady & (s->hold == HOLD_RATE)) | collapses;
    const mask done = step.steady & unless(climbs | strays);
    restart_step(w->pb, r, w->p);
    damp_long_drift(w, r->converged | r->diverged);
    const mask stalls = r->diverged & (w->p->clock.proposal < SHORTEST_STEP) & unless(strays);
    s->hold = pick(strays, splat(HOLD_RATE), s->hold);
    go_to_stage(w, strays, STAGE_SEED);
    go_to_stage(w, strays & follows, STAGE_SURVEY);
    if (any_lane(climbs)) climb(w, climbs, collapses, solved);
    if (any_lane(done & obeys)) take_answer(w, done & obeys);
    const mask has_more = done & unless(obeys) & holds_its_fastest(w, solved);
    if (any_lane(has_more))
        begin_solve(w, has_more, solved.rate, 0.999 * solved.rate, (1 + CLIMB_STEP) * solved.rate);
    abandon_seed(w, done & unless(obeys | has_more));
    const mask is_lost = stalls | (step.ended & unless(step.steady | strays | climbs));
    const mask gives_up = is_set(s->long_shot) & (s->hold == HOLD_RATE) &
                          is_at_stage(w, STAGE_SOLVE) & (r->converged | r->diverged) &
                          (is_lost | (s->solve_iterations > LONG_SHOT_ITERATIONS));
    abandon_seed(w, gives_up);
    end_job_as(w, is_lost & unless(gives_up), MEMBER_EXHAUSTED);
}

KERNEL void stage_conclude_steady(const batch *b, int gains_from_head) {
    OPEN_STEADY_MEMBER(b);
    const mask solving = is_at_stage(member, STAGE_SOLVE);
    const mask auditing = is_at_stage(member, STAGE_AUDIT);
    head_move move = settle_head(b, course, 0);
    const head_move kept = audit_move(b, course);
    BLEND(auditing, &move, &kept);
    const real rate_change = move.head.rate - course->head.rate;
    const update_norms norms = substitute(b, &move, rate_change, gains_from_head);
    if (any_lane(auditing)) end_audit(member, auditing, &move);
    const mask solved = is_solved(pb, norms.size, solving) &
                        unless(draws_from_dry_nodes(b, pb, &norms, solving, course));
    const iteration_result r = judge_iteration(pb, &norms, solved, &move, solving, course);
    search->solve_iterations += to_flag(solving);
    if (any_lane(r.converged | r.diverged)) follow_step(member, &r, rate_change);
    end_job_as(member,
               is_at_stage(member, STAGE_SOLVE) &
                   (course->iterations >= pb->settings->time.max_iterations),
               MEMBER_EXHAUSTED);
    const verdict next = {r.damping, to_flag(r.converged), to_flag(r.converged | r.diverged),
                          splat(0)};
    BLANK(verdict, decision, b->decision, 0);
    CLEAR(decision);
    BLEND(is_at_stage(member, STAGE_SOLVE) | is_at_stage(member, STAGE_AUDIT), decision, &next);
    SAVE(decision, b->decision, 0);
    CLOSE_STEADY_MEMBER(b);
}

#endif
