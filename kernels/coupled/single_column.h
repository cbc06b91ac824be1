/* The column of a single-unknown well. Between steps, each node is flashed at the flow that passes
 * it, and the pressures follow from those densities. */
#ifndef DW_KERNELS_COUPLED_SINGLE_COLUMN_H
#define DW_KERNELS_COUPLED_SINGLE_COLUMN_H

#include "exchange.h"
#include "round/records.h"

/* Less than this passes for no flow, kg/s. */
#define NO_FLOW 1e-7
/* The pressure above a standing level, if the liquid's own is lower, Pa. */
#define LEAST_COLUMN_PRESSURE 1e3
/* A smaller change in a column's weight is no swing, Pa; and it takes no smaller share of one. */
#define LEAST_SWING 1e4
#define LEAST_EASE 1e-3
/* That share is slow to grow again at first, as a swing may take several steps. */
#define EASE_RECOVERY 0.02

/* A Newton update at constant pressure toward the mixture in which a flow would stand. */
KERNEL update update_to_flow(const node_state *node, amounts held, const node_vector *flow) {
    block_row rows[UNKNOWNS];
    dual mass = held.of[0];
    for (int i = 1; i < COMPONENTS; i++) mass = dual_add(mass, held.of[i]);
    held.of[ENERGY].v += working_share(node->saturation).v * node->pressure;
    for (int k = 0; k < UNKNOWNS; k++) {
        /* Rounding may leave a flow with less than none of a component. */
        const real content = greater(flow->of[k] / total_mass(flow), k == ENERGY ? -INFINITY : 0);
        const dual excess =
            k == 0 ? dual_unknown(0, 0) : dual_shift(dual_div(held.of[k], mass), -content);
        rows[k].rest = dual_constant(excess.v);
        for (int j = 0; j < UNKNOWNS; j++) rows[k].own[j] = k > 0 && j == 0 ? 0 : excess.d[j];
    }
    const amounts x = solve_block(rows);
    update u;
    CLEAR(&u);
    for (int j = 1; j < UNKNOWNS; j++) u.primary[j] = x.of[j].v;
    return u;
}

/* Without flow a node holds liquid, or else the vapour above its level. */
KERNEL void stand_still(const problem *pb, variables *x) {
    const real least =
        greater(least_brine_pressure(pb, x->value[TEMPERATURE], lesser(salt_of(x), splat(1))),
                splat(LEAST_COLUMN_PRESSURE));
    const real phases = x->value[PRESSURE] > least ? ONLY_LIQUID : ONLY_GAS;
    for (int i = 1; i < COMPONENTS; i++)
        if (x->phases != phases) x->value[FRACTION + i] = 0;
    if (phases == ONLY_GAS) x->value[PRESSURE] = 0.999 * least;
    x->phases = phases;
    x->value[SATURATION] = phases == ONLY_GAS;
    x->value[VELOCITY] = 0;
}

/* Puts node i in the state in which a flow passes it. Gives its density, or NaN if there is none.
 */
KERNEL_CALL real flash_node(const well_view *w, int i, const node_vector *flow) {
    const cell unit = {1, w->b.cells[i].potential, 0, 0, 0, 0, 0};
    const real rate = total_mass(flow);
    variables x = w->b.now[i];
    node_state node;
    int settled = magnitude(rate) < NO_FLOW;
    if (settled) stand_still(&w->pb, &x);
    x.value[PRESSURE] = greater(x.value[PRESSURE], splat(0.999 * LEAST_COLUMN_PRESSURE));
    for (int k = 0;; k++) {
        amounts held;
        update_norms norms = {.reach = 1};
        if (magnitude(rate) >= NO_FLOW) settle(&w->pb, &x);
        evaluate_node(&w->pb, &unit, &x, &node, &held);
        if (settled || k == 100) break;
        const update u = update_to_flow(&node, held, flow);
        measure_update(&x, &u, &norms);
        apply_update(&u, 1.0 / norms.reach, &x);
        settled = norms.size < 1e-8;
    }
    x.value[VELOCITY] = rate / (w->b.segments[i].area * node.density.v);
    if (has_both(&x) && rate > 0.0)
        x.value[SATURATION] =
            slipped_saturation(&w->pb, &w->b.segments[i], &node, x.value[VELOCITY]);
    w->b.now[i] = x;
    const dual s = dual_constant(x.value[SATURATION]);
    return settled ? by_volume(&s, &node.phase[LIQUID].density, &node.phase[GAS].density).v : NAN;
}

KERNEL node_vector flow_into_rock(const coupled *c, const well_view *w, int k) {
    return fluxes_after(&c->exchanges[k].from_well, w->b.updates,
                        &c->updates[c->model->rock_node[k]]);
}

/* Leaves in `shifts` the flow up each node's edge. What Newton's method leaves against the well's
 * way is no flow, as its difference from the rest would be no fluid. */
KERNEL void sum_flows_up(const coupled *c, const well_view *w) {
    node_vector *flows = c->shifts + w->link->first_node;
    for (int i = 0; i < w->b.model->nodes; i++) CLEAR(&flows[i]);
    FOR_EACH_CONNECTION(k, w->link) {
        const node_vector out = flow_into_rock(c, w, k);
        if (total_mass(&out) * w->b.course->head.rate < 0.0)
            vector_add(&flows[node_in_well(c, w, k)], -1, &out);
    }
    for (int i = w->b.model->nodes - 1; i > 0; i--)
        vector_add(&flows[w->b.model->parent[i]], 1, &flows[i]);
}

/* Flashes node i. With a neighbour, its pressure is first that which balances the edge to it, of
 * the given weight. The densities are kept with the well's states, less a share of any change. */
KERNEL_CALL void restand_node(const coupled *c, const well_view *w, int i, int neighbour,
                              real weight, real held_back) {
    node_state *states = c->well_states + w->link->first_node;
    const int at = w->link->first_node + i;
    real *pressure = &w->b.now[i].value[PRESSURE];
    if (neighbour >= 0) states[i].density.v = states[neighbour].density.v;
    for (int k = neighbour >= 0 ? 0 : 2; k < 3; k++) {
        if (neighbour >= 0)
            *pressure = w->b.now[neighbour].value[PRESSURE] +
                        0.5 * weight * (states[neighbour].density.v + states[i].density.v);
        const real density = flash_node(w, i, &c->shifts[at]);
        states[i].density.v = density + held_back * (c->column_densities[at] - density);
    }
}

KERNEL int leads_to(const well_model *model, int node, int below) {
    while (below > node) below = model->parent[below];
    return below == node;
}

/* A heavy column may shut the connections that made it so, and the light one that follows open
 * them. While its weight swings so, the column takes ever less of each change in its densities. */
KERNEL void keep_column(const coupled *c, const well_view *w, column_lag *lag) {
    real *kept = c->column_densities + w->link->first_node;
    real change = 0;
    for (int i = 0; i < w->b.model->nodes; i++) {
        const real density = c->well_states[w->link->first_node + i].density.v;
        change += w->b.segments[i].weight * (density - kept[i]);
        kept[i] = density;
        w->b.past[i].x = w->b.now[i];
    }
    const real misfit = change / (1.0 - lag->held_back);
    const int swings = magnitude(lag->misfit) > LEAST_SWING && misfit / lag->misfit < -0.5;
    lag->calm_steps = swings ? 0 : lag->calm_steps + 1.0;
    const real growth = swings ? 0.5 : 1.0 + EASE_RECOVERY * lag->calm_steps;
    lag->held_back = 1.0 - clamp(growth * (1.0 - lag->held_back), LEAST_EASE, 1);
    lag->misfit = misfit;
}

/* Sets the pressures for the next step, outward from where they are best known: the wellhead if it
 * is at its set pressure, else the first connection. Lagging all densities at once would be
 * unstable in a well that boils deeply. */
KERNEL_CALL void restand_column(const coupled *c, const well_view *w, column_lag *lag) {
    const well_model *m = w->b.model;
    const int anchor = w->b.course->head.mode == AT_SET_PRESSURE
                           ? 0
                           : node_in_well(c, w, w->link->first_connection);
    if (is_set(lag->held_back)) restand_node(c, w, anchor, -1, 0, lag->held_back);
    for (int up = anchor, down = 1; up > 0 || down < m->nodes;) {
        const int edge = up > 0 ? up : down++;
        const int parent = m->parent[edge];
        const real weight = w->b.segments[edge].weight;
        if (up > 0 || !leads_to(m, edge, anchor))
            restand_node(c, w, up > 0 ? parent : edge, up > 0 ? edge : parent,
                         up > 0 ? -weight : weight, lag->held_back);
        if (up > 0) up = parent;
    }
    keep_column(c, w, lag);
}

/* Takes a converged update, and flashes each node at its flow. */
KERNEL_CALL void flash_well(const coupled *c, const well_view *w, step_review *review) {
    sum_flows_up(c, w);
    for (int i = 0; i < w->b.model->nodes; i++) {
        const variables *x = &w->b.now[i];
        w->b.now[i].value[PRESSURE] += w->b.updates[i].primary[0];
        restand_node(c, w, i, -1, 0, 0);
        review->gas_volume += w->b.cells[i].volume * x->value[SATURATION];
        if (HAS_SALT) note_halite(&w->b.cells[i], x, review);
        review->out_of_range +=
            !is_covered(x) || !is_finite(c->well_states[w->link->first_node + i].density.v);
    }
}

/* Over a level that stands below it, the wellhead has the water's vapour pressure. An open one
 * would let that out, if it were more than the limit. */
KERNEL real shown_pressure(const progress *p, real solved, real flashed) {
    const int vents = falls_short(p, solved) && flashed >= p->limits.pressure;
    return greater(solved, vents ? lesser(ATMOSPHERE, 0.5 * p->limits.pressure) : flashed);
}

/* Ends an accepted step, and books and records the wellhead. */
KERNEL step_record conclude_single(const coupled *c, const well_view *w, step_review *review,
                                   ledger *rates) {
    const progress *p = w->b.course;
    const node_vector *out = &c->shifts[w->link->first_node];
    const real head_pressure = w->b.now->value[PRESSURE] + w->b.updates->primary[0];
    flash_well(c, w, review);
    node_vector inflow = {{0}};
    FOR_EACH_CONNECTION(k, w->link) {
        const node_vector taken = flow_into_rock(c, w, k);
        vector_add(&inflow, 1, &taken);
    }
    book(rates, inflow.of);
    rates->produced[ALL_MASS] = p->head.rate;
    rates->produced[ALL_ENERGY] = -inflow.of[ENERGY];
    step_record record = {step_end(&p->clock),
                          shown_pressure(p, head_pressure, w->b.now->value[PRESSURE]),
                          p->head.rate,
                          w->b.now->value[TEMPERATURE],
                          magnitude(p->head.rate) > LEAST_HEAD_RATE
                              ? out->of[ENERGY] / total_mass(out)
                              : held_content(&c->well_states[w->link->first_node], ENERGY),
                          w->b.now->value[SATURATION],
                          review->gas_volume,
                          p->step_iterations,
                          NAN,
                          0,
                          0,
                          0};
    record_solutes(&w->b, p, out->of, review, &record);
    return record;
}

#endif
