/* The well with a single implicit unknown (paper, section 5.2 and appendix III).
 *
 * It stores nothing, has no friction, and lets no fluid flow against its direction. Within a step
 * all its pressures move together. single_column.h has what happens between steps. */
#ifndef DW_KERNELS_COUPLED_SINGLE_H
#define DW_KERNELS_COUPLED_SINGLE_H

#include "exchange.h"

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

#endif
