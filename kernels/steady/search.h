/* The search for a steady state, as far as marches take it.
 *
 * The wellhead's pressure is a function of how far the well is throttled, which a march up the well
 * gives with little iteration. Marches on a coarse mesh survey that curve. The first place where it
 * holds the wellhead's limits, or nearly does, is marched again on the well's own mesh. From that
 * seed, solve.h finds the scheme's state, or sends the search on to the next place. A well with no
 * such place is dead. */
#ifndef DW_KERNELS_STEADY_SEARCH_H
#define DW_KERNELS_STEADY_SEARCH_H

#include "jobs.h"
#include "seed.h"
#include "survey.h"

/* After a rough march, any hump is solved that reaches this share of the pressure sought. */
#define ROUGH_HUMP 0.3

#define MOST_SEED_TRIES 12.0

/* What stands in a well that neither flows nor exchanges heat, K, and its vapour pressure, Pa. */
#define STANDING_TEMPERATURE 293.15
#define STANDING_VAPOUR_PRESSURE 2400.0

KERNEL stream standing_water(void) {
    stream water;
    CLEAR(&water);
    water.content[0] = water.mole_fraction[0] = splat(1);
    water.temperature = splat(STANDING_TEMPERATURE);
    water.least_pressure = splat(STANDING_VAPOUR_PRESSURE);
    return water;
}

/* What would come down from the wellhead: what is injected, or else the top reservoir's fluid. */
KERNEL stream stream_at_top(const steady_member *w) {
    const well_model *model = w->b->model;
    stream top = standing_water();
    real node = splat(INFINITY);
    for (int f = 0; f < model->feeds; f++) {
        VIEW(feed, zone, w->b->feeds, f);
        const mask is_higher = (zone->inflow_index > 0.0) & (node > (double)model->feed_node[f]);
        BLEND(is_higher, &top, &zone->inflow);
        node = pick(is_higher, splat(model->feed_node[f]), node);
    }
    BLEND(w->s->limits.low_rate < 0.0, &top, &w->s->limits.inflow);
    return top;
}

KERNEL march march_on(const steady_member *w, int mesh, const stream *top) {
    const steady_search *s = w->s;
    VIEW(event, start, w->b->events, 0);
    const real least = clamp(0.3 * start->limits.pressure, VAPOUR_FLOOR, 0.3 * ATMOSPHERE);
    const march m = {.still = 0.5 * s->trickle,
                     .least = pick(s->direction > 0.0, least, splat(VAPOUR_FLOOR)),
                     .produces = to_flag((s->direction > 0.0) & unless(seeks_no_flow(s))),
                     .injects = to_flag(s->direction < 0.0),
                     .b = w->b,
                     .pb = w->pb,
                     .top = top,
                     .mesh = mesh,
                     .at_rest = 0};
    return m;
}

/* Flashes the reservoirs' fluids, and sums up what they can give. Gives where one has no state. */
KERNEL mask open_feeds(const steady_member *w, mask open, steady_search *s) {
    mask impossible = all_lanes_if(0);
    real potential = splat(0);
    s->wetness = splat(1);
    for (int f = 0; f < w->b->model->feeds; f++) {
        VIEW(cell, place, w->b->cells, w->b->model->feed_node[f]);
        EDIT(feed, zone, w->b->feeds, f);
        const mask pending = open & (zone->given != GIVEN_NOTHING);
        if (any_lane(pending)) {
            const variables rock = complete_feed(w->pb, place->potential, pending, zone);
            impossible |= pending & unless(is_covered(&rock));
            SAVE(zone, w->b->feeds, f);
        }
        s->index += zone->inflow_index;
        potential += zone->inflow_index * zone->pressure;
        s->wetness =
            pick(zone->inflow_index > 0.0, lesser(zone->inflow.content[0], s->wetness), s->wetness);
    }
    s->wetness = only(s->index > 0.0, s->wetness);
    s->trickle = clamp(TRICKLE_SHARE * potential, NO_RATE, TRICKLE_RATE);
    return impossible;
}

/* Until a sweep knows better, what falls anywhere is what would come down from the wellhead. */
KERNEL_CALL void forget_marches(const steady_member *w, const stream *top, mask open) {
    const batch *b = w->b;
    const amounts falling = stream_content(w->pb, top, splat(ATMOSPHERE));
    for (int i = 0; i < b->model->nodes; i++) {
        EDIT(march_content, above, b->from_above, i);
        EACH(k, UNKNOWNS) above->of[k] = pick(open, falling.of[k].v, above->of[k]);
        SAVE(above, b->from_above, i);
    }
    for (int f = 0; f < b->model->feeds; f++) {
        VIEW(feed, zone, b->feeds, f);
        EDIT(path_state, path, b->paths, f + 1);
        const root_search at_rest = start_root(greater(zone->pressure, splat(1e6)), splat(1));
        BLEND(open, &path->pressure, &at_rest);
        SAVE(path, b->paths, f + 1);
    }
}

KERNEL_CALL void start_members(const steady_member *w, mask open) {
    VIEW(event, start, w->b->events, 0);
    steady_search s;
    CLEAR(&s);
    s.limits = start->limits;
    s.known_peak = splat(INFINITY);
    const mask impossible = open_feeds(w, open, &s);
    const real limit = most_rate_of(&s.limits);
    s.trickle = pick(limit > 0.0, lesser(0.5 * limit, s.trickle), s.trickle);
    BLEND(open, w->s, &s);
    lay_out_sites(w->b, w->pb);
    begin_point(w, open);
    const stream top = stream_at_top(w);
    forget_marches(w, &top, open);
    w->status->state = pick(impossible, splat(MEMBER_IMPOSSIBLE), w->status->state);
}

/* The survey has no place left at which the well could hold its limits. */
KERNEL void end_survey(const steady_member *w, const survey *v, mask open) {
    steady_search *s = w->s;
    VIEW(steady_peak, peak, w->b->peak, 0);
    const mask flow = open & (s->job == JOB_FLOW);
    const mask has_peak = open & (s->job == JOB_PEAK) & (peak->solved == 1.0);
    const mask overflows = open & unless(has_reached_trickle(v)) & (s->job != JOB_PEAK);
    const mask stops = flow & unless(overflows | is_set(s->doubtful) | is_finite(s->known_peak));
    const mask closes = stops & (s->direction < 0.0);
    const mask stands = stops & unless(closes) & all_lanes_if(w->b->model->study == STUDY_NONE);
    note_peak(w->b, flow, v->sum.best, 0);
    end_job_as(w, has_peak, MEMBER_FINISHED);
    end_job_as(w, overflows, MEMBER_UNBALANCED);
    end_job_as(w, open & unless(has_peak | overflows | stops), MEMBER_UNDECIDED);
    end_job_as(w, stops & unless(closes | stands), MEMBER_DEAD);
    begin_job(w, closes, JOB_CLOSED);
    go_to_stage(w, stands, STAGE_STAND);
}

/* Below a curve's peak there is a state, which a climb from the peak finds if nothing else has. */
KERNEL void fall_back_on_peak(const steady_member *w, const survey *v, candidate *c) {
    VIEW(steady_peak, peak, w->b->peak, 0);
    const candidate top = {{v->sum.best.position, peak->rate, peak->pressure},
                           splat(INFINITY),
                           splat(INFINITY),
                           splat(-1)};
    BLEND(unless(exists(c->at)) & is_finite(w->s->known_peak) & (w->s->rejected < INFINITY), c,
          &top);
}

KERNEL void choose_seed(const steady_member *w, const sample_list *list, const survey *v) {
    steady_search *s = w->s;
    const curve_goal *g = &v->goal;
    const real aim = pick(s->job == JOB_PEAK, v->sum.best.pressure, g->pressure);
    const real within = aim - march_error(aim);
    const real nearly =
        pick(s->direction > 0.0,
             greater(pick(is_set(s->rough), lesser(within, ROUGH_HUMP * aim), within), splat(0)),
             within);
    candidate c = first_candidate(list, g, s->rejected, nearly);
    fall_back_on_peak(w, v, &c);
    const mask found = list->open & exists(c.at);
    take_candidate(w, list, g, found, &c);
    s->long_shot = pick(found, to_flag(c.at.pressure < within), s->long_shot);
    if (any_lane(list->open & unless(found))) end_survey(w, v, list->open & unless(found));
}

KERNEL_CALL void survey_step(const steady_member *w, mask open) {
    const stream top = stream_at_top(w);
    const march m = march_on(w, COARSE_MESH, &top);
    sample_list list = list_of(w->b, w->s, SURVEYED, open);
    const survey v = open_survey(&m, w->s, &list);
    const sample_plan plan = plan_survey(&m, w->s, &list, &v);
    const mask is_full = list.count == (double)MOST_SAMPLES;
    const mask samples = open & is_set(plan.wanted) & unless(is_full);
    w->s->doubtful += to_flag(open & is_full);
    if (any_lane(samples))
        add_sample(w->b, w->s, SURVEYED, samples, take_sample(&m, w->s, plan.position, samples));
    list.open = open & unless(samples);
    if (any_lane(list.open)) choose_seed(w, &list, &v);
}

KERNEL_CALL void leave_at_rest(const steady_member *w, mask open) {
    const stream water = standing_water();
    march m = march_on(w, OWN_MESH, &water);
    m.at_rest = AT_REST_RISING;
    m.produces = splat(0);
    forget_marches(w, &water, open);
    stand_well(&m, w->s->limits.pressure, open);
    plant_seed(&m, open);
    steady_answer answer = blank_answer(splat(MEMBER_DEAD));
    record_standing(&m, open, &answer);
    w->p->past_head.rate = only(unless(open), w->p->past_head.rate);
    end_job(w, open, &answer);
}

/* A seed that chokes on the well's own mesh is throttled until it passes. */
KERNEL_CALL void seed_step(const steady_member *w, mask open) {
    steady_search *s = w->s;
    const stream top = stream_at_top(w);
    const march coarse = march_on(w, COARSE_MESH, &top);
    const march m = march_on(w, OWN_MESH, &top);
    const spacing steps = start_spacing(main_source(&m), m.still);
    const real position = s->seed.position + (exponential(0.7 * s->seed_tries) - 1.0) *
                                                 position_resolution(&steps, s->seed.position);
    if (w->b->model->side_paths > 0) march_well(&coarse, s->direction * position, open);
    const sample taken = take_sample(&m, s, position, open);
    const mask is_spent =
        open & (taken.pressure <= 0.0) & is_set(m.produces) & all_lanes_if(SOLVENT_BOILS);
    s->seed_tries += to_flag(is_spent);
    const mask gives_up = is_spent & (s->seed_tries >= MOST_SEED_TRIES);
    s->rejected = pick(gives_up, s->seed_end, s->rejected);
    go_to_stage(w, gives_up, STAGE_SURVEY);
    open &= unless(is_spent);
    if (!any_lane(open)) return;
    fill_dead_legs(&m, open);
    plant_seed(&m, open);
    VIEW(march_node, head, w->b->marched, 0);
    const mask resumes = s->trial_rate > 0.0;
    const real aimed =
        s->seed.rate * pick(taken.rate > 0.0, magnitude(head->rate) / taken.rate, splat(1));
    const real rate =
        pick(resumes, s->trial_rate,
             pick((s->seed_tries > 0.0) | ((taken.rate < 0.5 * s->seed.rate) & is_set(m.produces)),
                  magnitude(head->rate), aimed));
    s->counts[SOLVED] = only(unless(open) | resumes, s->counts[SOLVED]);
    begin_solve(w, open, rate, 0.5 * rate, pick(s->hold == HOLD_RATE, rate, splat(ANY_RATE)));
}

/* Marches until every member that has started has a state to solve. */
KERNEL void stage_search(const batch *b, int may_start) {
    OPEN_STEADY_MEMBER(b);
    if (may_start && any_lane(is_at_stage(member, STAGE_START)))
        start_members(member, is_at_stage(member, STAGE_START));
    for (;;) {
        const mask surveys = is_at_stage(member, STAGE_SURVEY);
        const mask seeds = is_at_stage(member, STAGE_SEED);
        if (any_lane(surveys)) survey_step(member, surveys);
        else if (any_lane(seeds)) seed_step(member, seeds);
        else break;
    }
    if (any_lane(is_at_stage(member, STAGE_STAND)))
        leave_at_rest(member, is_at_stage(member, STAGE_STAND));
    CLOSE_STEADY_MEMBER(b);
}

#endif
