/* The wells' part of the coupled linear system.
 *
 * Each well is eliminated on its tree as if the rock stood still, with its wellhead in one mode.
 * Its factors then give its answer to any change in the rock, so the Krylov method sees the rock's
 * unknowns alone, and yet the solve is fully implicit. */
#ifndef DW_KERNELS_COUPLED_WELLS_H
#define DW_KERNELS_COUPLED_WELLS_H

#include "round/advance.h"
#include "round/assemble.h"
#include "round/conclude.h"
#include "single.h"
#include "stalls.h"
#include "vag.h"

/* A single-unknown well keeps the fluid that it had at the start of the step. */
KERNEL void stage_well_node(const coupled *c, int at) {
    const well_view w = view_well(c, c->model->well_of[at]);
    const int i = at - w.link->first_node;
    node_state *node = &c->well_states[at];
    evaluate_node(&w.pb, &w.b.cells[i], w.link->single_unknown ? &w.b.past[i].x : &w.b.now[i], node,
                  &w.b.stored[i]);
    node->pressure = w.b.now[i].value[PRESSURE];
    if (is_set(c->lags[c->model->well_of[at]].held_back)) node->density.v = c->column_densities[at];
    if (w.link->single_unknown) CLEAR(&c->balances[at]);
    else c->balances[at] = stage_balance(&w.b, &w.pb, i, node);
}

KERNEL void stage_well_edge(const coupled *c, int at) {
    const well_view w = view_well(c, c->model->well_of[at]);
    const node_state *states = c->well_states + w.link->first_node;
    const int i = at - w.link->first_node;
    if (w.link->single_unknown) return;
    if (i == 0) stage_outlet(&w.b, &w.pb, states);
    else stage_edge(&w.b, &w.pb, i, &states[i], &states[w.b.model->parent[i]], &c->fluxes[at]);
}

KERNEL dual pool_at_connection(const coupled *c, const well_view *w, int k) {
    if (w->link->single_unknown) return dual_of(0);
    return pool_of(&w->b, node_in_well(c, w, k), &c->well_states[c->model->well_node[k]]);
}

KERNEL void connect_node(const coupled *c, const well_view *w, int k) {
    const node_state *well = &c->well_states[c->model->well_node[k]];
    const rock_state *rock = &c->states[c->model->rock_node[k]];
    const int single = w->link->single_unknown;
    exchange *e = &c->exchanges[k];
    const int leaves = single ? injects(w->b.course) : e->drawdown < 0.0;
    amounts flow = !leaves  ? rock_outflow(&c->connections[k], rock)
                   : single ? injected_flow(w, well)
                            : well_outflow(well);
    if (single && !is_set(e->open)) CLEAR(&flow);
    const dual pool = pool_at_connection(c, w, k);
    evaluate_exchange(&c->connections[k], well, &pool, rock, leaves ? CHILD : PARENT, &flow, e);
    dual *balance = c->balances[c->model->well_node[k]].of;
    for (int row = 0; row < UNKNOWNS; row++) {
        balance[row].v += e->from_well.flux[row].v;
        for (int j = 0; j < UNKNOWNS; j++) balance[row].d[j] += e->from_well.flux[row].d[CHILD][j];
    }
}

KERNEL void eliminate_tree(const coupled *c, const well_view *w) {
    const amounts *balances = c->balances + w->link->first_node;
    const edge_fluxes *fluxes = c->fluxes + w->link->first_node;
    well_factor *factors = c->factors + w->link->first_node;
    block_row rows[UNKNOWNS];
    for (int i = w->b.model->nodes - 1; i > 0; i--) {
        const amounts balance = with_subtrees(&w->b, i, balances[i]);
        const block slopes = slopes_of(&balance);
        gather_rows(&balance, &fluxes[i], rows);
        factors[i].lift = lift_of(rows);
        factors[i].pass = block_product(&slopes, &factors[i].lift);
        for (int k = 0; k < UNKNOWNS; k++) factors[i].pass.at[k][k] += 1.0;
        stage_eliminate(&w->b, i, &balances[i], &fluxes[i], 1);
    }
    const amounts balance = with_subtrees(&w->b, 0, balances[0]);
    gather_head_rows(&balance, &w->b.head->outlet, rows);
    factors[0].lift = lift_of(rows);
    stage_eliminate_head(&w->b, balances);
}

KERNEL_CALL wellhead_constraints constraints_in_force(const coupled *c, int well,
                                                      const valve_law *valve) {
    const well_view w = view_well(c, well);
    const head_limits limits = limits_in_force(c, well, w.b.course);
    return head_constraints(&w.b, &limits, &w.b.course->head, valve);
}

KERNEL head_move choose_move(const well_view *w, const wellhead_constraints *constraints) {
    return choose_head(&w->b.course->limits, &w->b.course->head, constraints,
                       all_lanes_if(HAS_AIR && !w->link->single_unknown));
}

KERNEL_CALL update_norms substitute_well(const coupled *c, const well_view *w,
                                         const head_move *move) {
    if (w->link->single_unknown) return substitute_single(c, w, move->pressure_change);
    return substitute(&w->b, move, move->head.rate - w->b.course->head.rate, 0);
}

/* Leaves the well's update for a rock that stands still. The wellhead keeps its mode, unless its
 * limits are new, and its valve is linear from here on. */
KERNEL void stage_well_system(const coupled *c, int well) {
    const well_view w = view_well(c, well);
    const progress *p = w.b.course;
    FOR_EACH_CONNECTION(k, w.link) {
        const dual pool = pool_at_connection(c, &w, k);
        c->exchanges[k].drawdown =
            drawdown(&c->connections[k], &c->well_states[c->model->well_node[k]], &pool,
                     &c->states[c->model->rock_node[k]]);
    }
    if (w.link->single_unknown) open_connections(c, &w);
    FOR_EACH_CONNECTION(k, w.link) connect_node(c, &w, k);
    if (w.link->single_unknown) eliminate_single(c, &w);
    else eliminate_tree(c, &w);
    const int fresh = p->clock.smooth_steps == 0.0 && p->step_iterations == 0.0;
    const valve_law valve = valve_at_head(&w.b, p);
    const wellhead_constraints s = constraints_in_force(c, well, &valve);
    const real mode = fresh ? choose_move(&w, &s).head.mode : p->head.mode;
    c->valves[well] = valve_tangent(&valve, greater(s.set.head.rate, 0));
    c->moves[well] = mode == AT_HIGH_RATE  ? s.high
                     : mode == AT_LOW_RATE ? s.low
                     : mode == DRAWING_AIR ? s.air
                                           : s.set;
    substitute_well(c, &w, &c->moves[well]);
}

/* What the vector CHANGE means for a volume, in the units of its unknowns. */
KERNEL node_vector rock_change(const coupled *c, int i) {
    node_vector change = i < c->model->nodes ? vector_of(c, CHANGE)[i] : cell_change(c, i);
    for (int j = 0; j < UNKNOWNS; j++) change.of[j] *= c->units[i].of[j];
    return change;
}

/* Leaves in `shifts` what the rock's change adds to the constant of each node's gain. */
KERNEL_CALL void apply_reservoir_update(const coupled *c, const well_view *w) {
    node_vector *shifts = c->shifts + w->link->first_node;
    const well_factor *factors = c->factors + w->link->first_node;
    for (int i = 0; i < w->b.model->nodes; i++) CLEAR(&shifts[i]);
    FOR_EACH_CONNECTION(k, w->link) {
        const block slopes = slopes_at(&c->exchanges[k].from_well, PARENT);
        const node_vector change = rock_change(c, c->model->rock_node[k]);
        add_product(&shifts[node_in_well(c, w, k)], 1, &slopes, &change);
    }
    for (int i = w->b.model->nodes - 1; i >= 0; i--) {
        if (i > 0) add_product(&shifts[w->b.model->parent[i]], 1, &factors[i].pass, &shifts[i]);
        shifts[i] = block_times(&factors[i].lift, &shifts[i]);
    }
}

KERNEL int holds_rate(const head_move *move) {
    return move->head.mode == AT_HIGH_RATE || move->head.mode == AT_LOW_RATE;
}

/* What the wellhead's pressure does if its line of rate against pressure is raised. */
KERNEL real head_pressure_shift(const coupled *c, int well, real slope, real rise) {
    if (holds_rate(&c->moves[well])) return -rise / slope;
    const real linear = c->moves[well].head.mode == AT_SET_PRESSURE ? c->valves[well].linear : 0;
    return linear > 0 ? linear * rise / (1.0 - slope * linear) : 0;
}

/* Adds to the image what the well's answer to the vector CHANGE does to the rock's rows. */
KERNEL void stage_couple_well(const coupled *c, int well) {
    const well_view w = view_well(c, well);
    node_vector *shifts = c->shifts + w.link->first_node;
    apply_reservoir_update(c, &w);
    const real pressure = head_pressure_shift(c, well, w.b.gain->of[0].d[0], shifts->of[0]);
    for (int j = 1; j < UNKNOWNS; j++) shifts->of[j] += w.b.gain->of[j].d[0] * pressure;
    shifts->of[0] = pressure;
    for (int i = 1; i < w.b.model->nodes; i++) {
        const block slopes = slopes_of(&w.b.gain[i]);
        const int parent = w.b.model->parent[i];
        add_product(&shifts[i], 1, &slopes, &shifts[parent]);
        if (!lies_under_pool(&w.b, i)) continue;
        const real above = shifts[w.b.model->parent[parent]].of[SWITCHED];
        follow_pool(&w.b, i, w.b.pools[parent].by_above * above, shifts[i].of);
    }
    FOR_EACH_CONNECTION(k, w.link) {
        const int node = c->model->rock_node[k];
        const block slopes = slopes_at(&c->exchanges[k].into_rock, CHILD);
        const node_vector inflow = block_times(&slopes, &c->shifts[c->model->well_node[k]]);
        add_product(&vector_of(c, c->image)[node], -1, &c->inverse[node], &inflow);
    }
}

#endif
