/* The second half of a round: from the eliminated system to each member's next iterate. */
#ifndef DW_KERNELS_ROUND_CONCLUDE_H
#define DW_KERNELS_ROUND_CONCLUDE_H

#include "fronts.h"
#include "gas_heat.h"
#include "records.h"
#include "walls.h"
#include "wetting.h"

/* Runs a statement on `known`, the variables at x. Where every lane holds only liquid, the compiler
 * is told so. */
#define WITH_KNOWN_PHASES(x, statement)                                                            \
    do {                                                                                           \
        if (is_all_liquid(x)) {                                                                    \
            const variables liquid = as_liquid(x);                                                 \
            const variables *const known = &liquid;                                                \
            statement;                                                                             \
        } else {                                                                                   \
            const variables *const known = (x);                                                    \
            statement;                                                                             \
        }                                                                                          \
    } while (0)

/* Finds the update of node i from the change that its gain refers to. */
KERNEL void substitute_node(const batch *b, int i, const real above[UNKNOWNS], update *u) {
    VIEW(amounts, gain, b->gain, i);
    EACH(k, UNKNOWNS) u->primary[k] = dual_after(&gain->of[k], above);
}

/* Adds what node i does as a pool above it changes. Gives what its edge's velocity does. */
KERNEL real follow_pool(const batch *b, int i, real change, real primary[UNKNOWNS]) {
    VIEW(under_pool, column, b->under_pools, i);
    EACH(k, UNKNOWNS) primary[k] += column->gain[k] * change;
    return column->velocity * change;
}

/* Takes the velocity's change with the pool above, and adds the rest. */
KERNEL void complete_update(const batch *b, int i, const real parent[UNKNOWNS], update *u,
                            update_norms *norms) {
    VIEW(affine, change, b->velocity_change, i);
    VIEW(variables, x, b->now, i);
    EDIT(update, kept, b->updates, i);
    u->velocity += affine_after(change, u->primary, parent);
    u->pool = splat(0);
    if (any_lane(has_pool(b, i))) {
        VIEW(pool_terms, pool, b->pools, i);
        u->pool = pool->by_above * parent[SWITCHED];
    }
    norms->along += u->velocity * kept->velocity;
    norms->older += kept->velocity * kept->velocity;
    WITH_KNOWN_PHASES(x, measure_update(known, u, norms));
    *kept = *u;
    SAVE(kept, b->updates, i);
}

KERNEL_CALL valve_law throttling_valve(const batch *b, const progress *p) {
    VIEW(amounts, response, b->gain, 0);
    VIEW(amounts, stored, b->stored, 0);
    VIEW(variables, x, b->now, 0);
    VIEW(cell, place, b->cells, 0);
    VIEW(segment, pipe, b->segments, 0);
    dual density = stored->of[0];
    for (int k = 1; k < COMPONENTS; k++) density = dual_add(density, stored->of[k]);
    density = dual_scale(1.0 / place->volume, density);
    valve_flow at = {p->limits.pressure - x->value[PRESSURE],
                     greater(p->head.rate, splat(0)),
                     density.v,
                     {splat(0), density.d[0]}};
    for (int j = 1; j < UNKNOWNS; j++) {
        at.density_change.value += density.d[j] * response->of[j].v;
        at.density_change.slope += density.d[j] * response->of[j].d[0];
    }
    return linearise_valve(p->limits.throttling, pipe->area, &at);
}

KERNEL valve_law valve_at_head(const batch *b, const progress *p) {
    const valve_law wide_open = {splat(0), splat(0), splat(0)};
    return any_lane(is_set(p->limits.throttling)) ? throttling_valve(b, p) : wide_open;
}

KERNEL wellhead_constraints head_constraints(const batch *b, const head_limits *limits,
                                             const head_state *head, const valve_law *valve) {
    VIEW(amounts, response, b->gain, 0);
    VIEW(variables, x, b->now, 0);
    VIEW(segment, pipe, b->segments, 0);
    return find_constraints(limits, head, x->value[PRESSURE], pipe->area, valve, &response->of[0]);
}

KERNEL head_move settle_head(const batch *b, const progress *p, mask can_draw_air) {
    const valve_law valve = valve_at_head(b, p);
    const wellhead_constraints constraints = head_constraints(b, &p->limits, &p->head, &valve);
    return choose_head(&p->limits, &p->head, &constraints, can_draw_air);
}

/* Back-substitution. After a library's solve, every gain refers to the wellhead's pressure, and a
 * pool's column has no gain of its own. */
KERNEL update_norms substitute(const batch *b, const head_move *move, real rate_change,
                               int gains_from_head) {
    const update pressure = first_change(move->pressure_change);
    const update rate = first_change(rate_change);
    update_norms norms;
    CLEAR(&norms);
    update u;
    u.velocity = splat(-0.0);
    substitute_node(b, 0, pressure.primary, &u);
    u.primary[0] = move->pressure_change;
    complete_update(b, 0, rate.primary, &u, &norms);
    for (int i = 1; i < b->model->nodes; i++) {
        update parent = u;
        if (b->model->parent[i] != i - 1) {
            VIEW(update, junction, b->updates, b->model->parent[i]);
            parent = *junction;
        }
        substitute_node(b, i, gains_from_head ? pressure.primary : parent.primary, &u);
        u.velocity = splat(-0.0);
        if (any_lane(is_set(parent.pool))) u.velocity = follow_pool(b, i, parent.pool, u.primary);
        complete_update(b, i, parent.primary, &u, &norms);
    }
    return norms;
}

/* Whether the whole update leaves every node with the phases that it has. */
KERNEL mask phases_hold(const batch *b, const problem *pb) {
    mask changes = all_lanes_if(0);
    for (int i = 0; i < b->model->nodes; i++) {
        VIEW(variables, x, b->now, i);
        VIEW(update, u, b->updates, i);
        WITH_KNOWN_PHASES(x, changes |= changes_phases(pb, *known, u));
    }
    return unless(changes);
}

KERNEL step_review review_nodes(const batch *b, const problem *pb, const step_clock *clock,
                                ledger *rates) {
    step_review review = start_review();
    error_weights weights;
    real heat[UNKNOWNS];
    CLEAR(&weights);
    CLEAR(&heat);
    if (b->model->stepping == STEPS_ACCURATE) weights = weigh_error(clock);
    for (int i = 0; i < b->model->nodes; i++) {
        VIEW(cell, place, b->cells, i);
        VIEW(variables, x, b->now, i);
        VIEW(update, u, b->updates, i);
        WITH_KNOWN_PHASES(x, review_state(pb, place, known, u, &review));
        if (b->model->heat_loss) {
            VIEW(dual, rock, b->rock_heat, i);
            heat[ENERGY] += dual_after(rock, u->primary);
        }
        if (!is_all_liquid(x) && any_lane(has_gas_heat(x))) {
            const dual given = gas_heat(b, pb, i, x);
            heat[ENERGY] += only(has_gas_heat(x), dual_after(&given, u->primary));
            review.guarded += to_flag(is_guarded(x));
        }
        if (b->model->stepping != STEPS_GROWING) {
            VIEW(amounts, stored, b->stored, i);
            VIEW(node_past, past, b->past, i);
            VIEW(node_trend, trend, b->trend, i);
            VIEW(older_trend, older, b->older, i);
            review_change(&weights, place, x, u, stored, past, trend, older, &review);
        }
    }
    book(rates, heat);
    return review;
}

/* Takes on the events that have come due. */
KERNEL void meet_events(const batch *b, const problem *pb, progress *p) {
    const real due = p->clock.next_event;
    if (!any_lane(p->clock.time >= due)) return;
    p->clock.next_event = splat(INFINITY);
    for (int k = 0; k < b->model->events; k++) {
        VIEW(event, e, b->events, k);
        meet_event(pb, e, due, &p->clock, &p->limits, &p->ramp);
    }
}

/* Before the clock leaves an accepted step. */
KERNEL void note_first_gas(const batch *b, const problem *pb, mask has_some, progress *p) {
    const mask first = has_some & (p->first_gas_time < 0.0);
    if (!any_lane(first)) return;
    const real before_end = (1.0 - share_until_boiling(b, pb, &p->clock)) * p->clock.step;
    p->first_gas_time = pick(first, step_end(&p->clock) - before_end, p->first_gas_time);
}

/* Puts the converged steps to the controller, and keeps those that it accepts. */
KERNEL step_findings conclude_steps(const batch *b, const problem *pb, mask converged,
                                    real rate_change, progress *p, member_status *status) {
    ledger rates;
    CLEAR(&rates);
    const step_review review = review_nodes(b, pb, &p->clock, &rates);
    step_findings found = no_findings();
    note_error(pb, &p->clock, &review, &found);
    note_head_pressure(p, pressure_after(b, 0), &found);
    const mask accept = converged & is_acceptable(&p->clock, &found);
    status->recorded = to_flag(accept);
    const real pumped = record_feeds(b, accept, &rates);
    record_gauges(b, accept);
    const step_record record = record_head(b, p, rate_change, &review, &rates);
    EDIT(step_record, kept, b->record, 0);
    BLEND(accept, kept, &record);
    SAVE(kept, b->record, 0);
    commit_rings(b, accept, &p->clock);
    note_first_gas(b, pb, accept & (review.gas_volume > 0.0), p);
    progress next = *p;
    note_well(pb, &record, (outflows){head_water_share(b), pumped}, &review, &next, &found);
    accept_step(pb, &found, &rates, record.pressure, &next);
    meet_events(b, pb, &next);
    BLEND(accept, p, &next);
    return found;
}

/* Solves for the update, and judges it. */
KERNEL iteration_result solve_update(const batch *b, const problem *pb, const head_move *move,
                                     int gains_from_head, mask running, progress *p) {
    const update_norms norms = substitute(b, move, move->head.rate - p->head.rate, gains_from_head);
    note_convergence(norms.size, p);
    const mask dries = draws_from_dry_nodes(b, pb, &norms, running, p);
    const mask is_last = is_last_step(pb, &p->clock);
    mask solved = is_solved(pb, norms.size / laxity(p, is_last), is_last) & unless(dries);
    const mask nearly =
        is_nearly_solved(pb, norms.size, move, p) & unless(solved | dries | is_last);
    if (any_lane(nearly)) solved |= nearly & phases_hold(b, pb);
    return judge_iteration(pb, &norms, solved, move, running, p);
}

/* Decides what each member does with its update. */
KERNEL void stage_conclude(const batch *b, const problem *pb, int gains_from_head) {
    EDIT(member_status, status, b->status, 0);
    EDIT(progress, p, b->course, 0);
    BLANK(verdict, decision, b->decision, 0);
    const head_move move = settle_head(b, p, all_lanes_if(HAS_AIR));
    const real rate_change = move.head.rate - p->head.rate;
    const iteration_result result =
        solve_update(b, pb, &move, gains_from_head, status->state == (uniform)MEMBER_RUNNING, p);
    step_findings found = no_findings();
    status->recorded = splat(0);
    if (any_lane(result.converged))
        found = conclude_steps(b, pb, result.converged, rate_change, p, status);
    *decision = end_round(pb, &result, &found, p, status);
    SAVE(status, b->status, 0);
    SAVE(p, b->course, 0);
    SAVE(decision, b->decision, 0);
}

#endif
