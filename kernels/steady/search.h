/* The search for a steady state, as far as marches take it.
 *
 * The wellhead's pressure is a function of how far the well is throttled, which a march up the well
 * gives with little iteration. Marches on a coarse mesh survey that curve. The place with the
 * highest rate where it holds the wellhead's limits, or nearly does, is marched again on the well's
 * own mesh. From that seed, solve.h finds the scheme's state, or sends the search on to the next
 * place. A well with no such place is dead. */
#ifndef DW_KERNELS_STEADY_SEARCH_H
#define DW_KERNELS_STEADY_SEARCH_H

#include "choice.h"
#include "seed.h"
#include "start.h"

KERNEL_CALL void survey_step(const steady_member *w, int base, mask open) {
    const stream top = stream_at_top(w);
    const march m = march_on(w, base, COARSE_MESH, &top);
    sample_list list = list_of(w->b, w->s, SURVEYED + base, open);
    const survey v = open_survey(&m, w->s, &list);
    const sample_plan plan = plan_survey(&m, w->s, &list, &v);
    const mask is_full = list.count == (double)MOST_SAMPLES;
    const mask samples = open & is_set(plan.wanted) & unless(is_full);
    w->s->doubtful += to_flag(open & is_full);
    if (any_lane(samples)) {
        approach_from_open(&m, w->s, plan.position, samples);
        add_sample(w->b, w->s, SURVEYED + base, samples,
                   take_sample(&m, w->s, plan.position, samples));
    }
    list.open = open & unless(samples);
    if (any_lane(list.open)) choose_seed(w, base, &list, &v);
}

KERNEL_CALL void leave_at_rest(const steady_member *w, mask open) {
    const stream water = standing_water();
    march m = march_on(w, 0, OWN_MESH, &water);
    m.at_rest = AT_REST_RISING;
    m.produces = m.insulated = splat(0);
    forget_marches(w, &water, open);
    stand_well(&m, w->s->limits.pressure, open);
    plant_seed(&m, open);
    steady_answer answer = blank_answer(splat(MEMBER_DEAD));
    record_standing(&m, open, &answer);
    w->p->past_head.rate = only(unless(open), w->p->past_head.rate);
    end_job(w, open, &answer);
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

KERNEL_CALL void seed_step(const steady_member *w, int base, mask open) {
    steady_search *s = w->s;
    const stream top = stream_at_top(w);
    const march coarse = march_on(w, base, COARSE_MESH, &top);
    const march m = march_on(w, base, OWN_MESH, &top);
    approach_from_open(&coarse, s, s->seed.position, open);
    if (side_paths(&m) > 0) march_well(&coarse, s->direction * s->seed.position, open);
    const sample taken = take_sample(&m, s, s->seed.position, open);
    const mask is_lost = taken.rate < 0.5 * s->seed.rate;
    const mask falls_short = (taken.pressure <= 0.0) | ((taken.rate > SURVEY_RATIO * s->seed.rate) &
                                                        (taken.pressure < 0.5 * s->seed.pressure));
    const mask is_spent = falls_short &
                          (is_lost | unless(is_set(s->traces) & (s->seed_room < 0.0))) &
                          is_set(m.produces) & all_lanes_if(SOLVENT_BOILS);
    const mask moves = open & (is_spent | (is_set(m.injects) & (taken.rate < 0.0)));
    if (any_lane(moves)) move_seed(w, moves, is_lost);
    open &= unless(moves);
    if (!any_lane(open)) return;
    if (any_lane(open & seeks_no_flow(s))) stand_above_feeds(&m, open & seeks_no_flow(s));
    if (side_paths(&m) > 0) fill_above_levels(&m, open);
    fill_dead_legs(&m, open);
    plant_seed(&m, open);
    const mask has_moved = (s->seed_tries > 0.0) | (is_lost & is_set(m.produces));
    const real rate = lesser(seed_rate(w, taken, has_moved), most_rate_of(&s->limits));
    s->solved_rate = only(unless(open), s->solved_rate);
    s->counts[SOLVED] = only(unless(open) | (s->trial_rate > 0.0), s->counts[SOLVED]);
    begin_solve(w, open, rate, 0.5 * rate, pick(s->hold == HOLD_RATE, rate, splat(ANY_RATE)));
}

/* Surveys come first, so that the lanes are seeded together. Gives whether there was any to take.
 */
KERNEL int take_search_step(const steady_member *w) {
    for (int base = 0; base < w->b->model->bases; base++) {
        const mask open = is_at_stage(w, STAGE_SURVEY) & (w->s->base == (double)base);
        if (!any_lane(open)) continue;
        survey_step(w, base, open);
        return 1;
    }
    for (int base = 0; base < w->b->model->bases; base++) {
        const mask open = is_at_stage(w, STAGE_SEED) & (w->s->seed_base == (double)base);
        if (!any_lane(open)) continue;
        seed_step(w, base, open);
        return 1;
    }
    return 0;
}

/* Marches until every member that has started has a state to solve. */
KERNEL void stage_search(const batch *b, int may_start) {
    OPEN_STEADY_MEMBER(b);
    if (may_start && any_lane(is_at_stage(member, STAGE_START)))
        start_members(member, is_at_stage(member, STAGE_START));
    while (take_search_step(member)) {
    }
    if (any_lane(is_at_stage(member, STAGE_STAND)))
        leave_at_rest(member, is_at_stage(member, STAGE_STAND));
    CLOSE_STEADY_MEMBER(b);
}

#endif
