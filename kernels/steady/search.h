/* The search for a steady state, as far as marches take it.
 *
 * The wellhead's pressure is a function of how far the well is throttled, which a march up the well
 * gives with little iteration. Marches on a coarse mesh survey that curve. The place with the
 * highest rate where it holds the wellhead's limits, or nearly does, is marched again on the well's
 * own mesh. From that seed, solve.h finds the scheme's state, or sends the search on to the next
 * place. Where the survey is no guide, the well is also started up in time. A well in which none of
 * these finds a state is dead. */
#ifndef DW_KERNELS_STEADY_SEARCH_H
#define DW_KERNELS_STEADY_SEARCH_H

#include "choice.h"
#include "sampling.h"
#include "seed.h"
#include "start.h"

KERNEL_CALL void survey_step(const steady_member *w, mask open) {
    const stream top = stream_at_top(w);
    const march m = march_on(w, COARSE_MESH, &top);
    sample_list list = list_of(w->b, w->s, SURVEYED, open);
    const curve_survey v = open_survey(&m, w->s, &list);
    const sample_plan plan = plan_survey(&m, w->s, &list, &v);
    const mask is_full = list.count == (double)MOST_SAMPLES;
    const mask samples = open & is_set(plan.wanted) & unless(is_full);
    distrust_survey(w->s, open & is_full);
    if (any_lane(samples)) {
        approach_position(&m, w->s, plan.position, samples);
        add_sample(w->b, w->s, SURVEYED, samples, take_sample(&m, w->s, plan.position, samples));
    }
    list.open = open & unless(samples);
    if (any_lane(list.open)) choose_seed(w, list, &v);
}

/* Gives the march of a well in which nothing flows. */
KERNEL march march_at_rest(const steady_member *w, const stream *water, mask open) {
    march m = march_on(w, OWN_MESH, water);
    m.at_rest = AT_REST_RISING;
    m.produces = m.insulated = splat(0);
    forget_marches(w, water, open);
    return m;
}

KERNEL_CALL void leave_dead(const steady_member *w, mask open) {
    const stream water = standing_water();
    const march m = march_at_rest(w, &water, open);
    stand_well(&m, w->s->limits.pressure, open);
    const mask injects = open & (w->s->limits.low_rate < 0.0);
    if (any_lane(injects)) hang_well(&m, w->s->limits.pressure, injects);
    plant_seed(&m, open);
    steady_answer answer = blank_answer(splat(MEMBER_DEAD));
    record_standing(&m, open, &answer);
    w->p->past_head.rate = only(unless(open), w->p->past_head.rate);
    end_job(w, open, &answer);
}

KERNEL_CALL void column_step(const steady_member *w, mask open) {
    const stream water = standing_water();
    const march m = march_at_rest(w, &water, open);
    stand_well(&m, splat(INFINITY), open);
    plant_seed(&m, open);
    begin_solve(w, open, splat(0), splat(0), splat(0));
}

/* The rate at which the wellhead starts. */
KERNEL real seed_rate(const steady_member *w, sample taken, mask has_moved) {
    const steady_search *s = w->s;
    VIEW(march_node, head, w->b->marched, 0);
    const real marched = magnitude(head->rate);
    const real aimed = s->seed.rate * pick(taken.rate > 0.0, marched / taken.rate, splat(1));
    return pick(s->trial_rate > 0.0, s->trial_rate,
                pick(has_moved, pick(is_set(s->traces), s->seed.rate, marched), aimed));
}

KERNEL_CALL void seed_step(const steady_member *w, mask open) {
    steady_search *s = w->s;
    const stream top = stream_at_top(w);
    const march coarse = march_on(w, COARSE_MESH, &top);
    const march m = march_on(w, OWN_MESH, &top);
    approach_position(&coarse, s, s->seed.position, open);
    if (w->b->model->side_paths > 0) march_well(&coarse, s->direction * s->seed.position, open);
    const sample taken = take_sample(&m, s, s->seed.position, open);
    const mask is_lost = taken.rate < 0.5 * s->seed.rate;
    const mask falls_short = (taken.pressure <= 0.0) | ((taken.rate > SURVEY_RATIO * s->seed.rate) &
                                                        (taken.pressure < 0.5 * s->seed.pressure));
    const mask is_spent = falls_short & is_set(m.produces) & all_lanes_if(SOLVENT_BOILS);
    const mask moves = open & (is_spent | (unless(seeks_no_flow(s)) & (taken.rate < 0.0)));
    if (any_lane(moves)) move_seed(w, moves, is_lost);
    open &= unless(moves);
    if (!any_lane(open)) return;
    if (any_lane(open & seeks_no_flow(s))) stand_above_feeds(&m, open & seeks_no_flow(s));
    fill_dead_legs(&m, open);
    plant_seed(&m, open);
    const mask has_moved = (s->seed_tries > 0.0) | (is_lost & is_set(m.produces));
    const real rate = lesser(seed_rate(w, taken, has_moved), most_rate_of(&s->limits));
    s->seed_holds =
        pick(open, to_flag((s->direction > 0.0) & (taken.pressure >= s->limits.pressure)),
             s->seed_holds);
    s->solved_rate = only(unless(open), s->solved_rate);
    s->counts[SOLVED] = only(unless(open) | (s->trial_rate > 0.0), s->counts[SOLVED]);
    begin_solve(w, open, rate, 0.5 * rate, pick(s->hold == HOLD_RATE, rate, splat(ANY_RATE)));
    const mask is_released = open & is_followed_in_time(s);
    if (!any_lane(is_released)) return;
    s->seed_start.pressure =
        pick(is_released, greater(taken.pressure, s->limits.pressure), s->seed_start.pressure);
    begin_start(w, is_released, rate, FIRST_EASED_STEP);
}

KERNEL_CALL void fill_step(const steady_member *w, mask open) {
    const mask injects = w->s->direction < 0.0;
    const stream top = stream_at_top(w);
    const start_plan plan = w->s->seed_start;
    const mask blown = open & (plan.kind == START_BLOWN);
    const stream hottest = hottest_stream(w);
    stream filling = dry_steam();
    BLEND(blown, &filling, &hottest);
    BLEND(injects, &filling, &top);
    march m = march_on(w, OWN_MESH, &filling);
    m.insulated = splat(1);
    forget_marches(w, &filling, open);
    hang_well(&m, pick(injects, splat(ATMOSPHERE), plan.filled_at), open & unless(blown));
    if (any_lane(blown)) froth_well(&m, plan.filled_at, blown);
    const mask floods = open & is_flooded(&plan);
    if (any_lane(floods)) flood_well(&m, coldest_water(w), floods);
    plant_seed(&m, open);
    forget_marches(w, &top, open);
    w->s->last_position = pick(open, splat(INFINITY), w->s->last_position);
    begin_start(w, open, only(injects, splat(ANY_RATE)), FIRST_START_STEP);
}

/* Marches until every member that has started has a state to solve. */
KERNEL void stage_search(const batch *b, int may_start) {
    OPEN_STEADY_MEMBER(b);
    if (may_start && any_lane(is_at_stage(member, STAGE_START)))
        start_members(member, is_at_stage(member, STAGE_START));
    /* Surveys come first, so that the lanes are seeded together. */
    for (;;) {
        const mask surveys = is_at_stage(member, STAGE_SURVEY);
        const mask seeds = is_at_stage(member, STAGE_SEED);
        if (any_lane(surveys)) survey_step(member, surveys);
        else if (any_lane(seeds)) seed_step(member, seeds);
        else break;
    }
    if (any_lane(is_at_stage(member, STAGE_FILL)))
        fill_step(member, is_at_stage(member, STAGE_FILL));
    if (any_lane(is_at_stage(member, STAGE_STAND)))
        leave_dead(member, is_at_stage(member, STAGE_STAND));
    if (any_lane(is_at_stage(member, STAGE_COLUMN)))
        column_step(member, is_at_stage(member, STAGE_COLUMN));
    CLOSE_STEADY_MEMBER(b);
}

#endif
