/* The well with a single implicit unknown (paper, section 5.2 and appendix III).
 *
 * It stores nothing, has no friction, and lets no fluid flow against its direction. Within a step
 * all its pressures move together. Between steps, each node is flashed at the flow that passes it,
 * and the pressures follow from those densities. */
#ifndef DW_KERNELS_COUPLED_SINGLE_H
#define DW_KERNELS_COUPLED_SINGLE_H

#include "exchange.h"

/* Less than this passes for no flow, kg/s. */
#define NO_FLOW 1e-7
/* The pressure above a standing level, if the liquid's own is lower, Pa. */
#define LEAST_COLUMN_PRESSURE 1e3
/* A smaller change in a column's weight is no swing, Pa; and it takes no smaller share of one. */
#define LEAST_SWING 1e4
#define LEAST_EASE 1e-3
/* That share is slow to grow again at first, as a swing may take several steps. */
#define EASE_RECOVERY 0.02

KERNEL int injects(const progress *p) { return p->limits.low_rate < 0.0; }

/* Opens the connections that flow the well's way. The nearest to that is always open, or the
 * pressure of a well at rest would be free. */
KERNEL void open_connections(const coupled *c, const well_view *w) {
    const real way = injects(w->b.course) ? -1 : 1;
    int nearest = w->link->first_connection;
    FOR_EACH_CONNECTION(k, w->link) {
        c->exchanges[k].open = way * c->exchanges[k].drawdown > 0.0;
        if (way * c->exchanges[k].drawdown > way * c->exchanges[nearest].drawdown) nearest = k;
    }
    c->exchanges[nearest].open = 1;
}

/* Whether the connections that were open are those that should be after the update. */
KERNEL int connections_hold(const coupled *c, const well_view *w) {
    const real way = injects(w->b.course) ? -1 : 1;
    FOR_EACH_CONNECTION(k, w->link) {
        const exchange *e = &c->exchanges[k];
        const real after =
            e->drawdown + c->updates[c->model->rock_node[k]].primary[0] - w->b.updates->primary[0];
        if ((is_set(e->open) ? -way : way) * after > 1.0) return 0;
    }
    return 1;
}

/* What leaves an injector has the stream's content, and the mobility of the well's fluid. */
KERNEL amounts injected_flow(const well_view *w, const node_state *node) {
    const amounts content =
        stream_content(&w->pb, &w->b.course->limits.inflow, w->b.past->x.value[PRESSURE]);
    const real mobility = mass_mobility(node).v;
    amounts flow;
    for (int k = 0; k < UNKNOWNS; k++) flow.of[k] = dual_constant(mobility * content.of[k].v);
    return flow;
}

/* Fills what the tree's elimination would: each node follows its parent's pressure, and the
 * wellhead's rate is the sum of the inflows. */
KERNEL void eliminate_single(const coupled *c, const well_view *w) {
    dual rate = dual_constant(-w->b.course->head.rate);
    for (int i = 0; i < w->b.model->nodes; i++) {
        const int at = w->link->first_node + i;
        for (int k = 0; k < COMPONENTS; k++) rate = dual_sub(rate, c->balances[at].of[k]);
        CLEAR(&w->b.gain[i]);
        w->b.gain[i].of[0].d[0] = 1;
        c->factors[at].lift = block_diagonal(0);
        c->factors[at].pass = block_diagonal(1);
    }
    w->b.gain->of[0] = dual_chain(rate.v, rate.d[0], dual_unknown(0, 0));
    for (int k = 0; k < COMPONENTS; k++) c->factors[w->link->first_node].lift.at[0][k] = -1;
}

/* Judged against the pressure in the rock, as that at the wellhead may pass through zero. */
KERNEL update_norms substitute_single(const coupled *c, const well_view *w, real change) {
    for (int i = 0; i < w->b.model->nodes; i++) {
        CLEAR(&w->b.updates[i]);
        w->b.updates[i].primary[0] = change;
    }
    const real level = c->states[c->model->rock_node[w->link->first_connection]].pressure;
    const update_norms norms = {.size = magnitude(change) / pressure_scale(level),
                                .reach = magnitude(change) / MOST_PRESSURE_CHANGE,
                                .check = change};
    return norms;
}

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
 * the given weight. The densities are kept with the well's states, but for a share of their change.
 */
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
