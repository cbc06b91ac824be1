/* Fluid at rest: in the legs that lead to no feed, and in a dead well. */
#ifndef DW_KERNELS_STEADY_REST_H
#define DW_KERNELS_STEADY_REST_H

#include "branches.h"

/* Node i takes the liquid of its parent, and its weight. */
KERNEL_CALL void hang_node(const march *rising, int i, mask open) {
    march m = *rising;
    m.at_rest = AT_REST_HANGING;
    VIEW(march_node, parent, m.b->marched, m.b->model->parent[i]);
    VIEW(march_site, site, m.b->sites, site_index(&m, i));
    EDIT(march_content, above, m.b->from_above, i);
    blend_reals(open, above->of, parent->content[FALLING], UNKNOWNS);
    SAVE(above, m.b->from_above, i);
    march_node n = *parent;
    n.rate = n.velocity = splat(0);
    for (int k = 0; k < 2; k++) {
        n.pressure = feed_pressure(&m, parent) + pressure_drop(m.pb, site, &n, parent);
        if (SOLVENT_BOILS) n.pressure = greater(n.pressure, splat(VAPOUR_FLOOR));
        mix_node(&m, i, open, &n);
    }
    keep_node(&m, i, open, &n);
}

/* What floats in a node's fluid stands below it as well, as far down as the marched fluid falls
 * short of its pressure. */
KERNEL void fill_above_levels(const march *m, mask open) {
    for (int i = 1; i < m->b->model->nodes; i++) {
        VIEW(march_node, marched, m->b->marched, i);
        VIEW(march_node, parent, m->b->marched, m->b->model->parent[i]);
        VIEW(segment, pipe, m->b->segments, i);
        if (route_of(m, i)->above == OFF_ROUTE || route_of(m, i)->start == route_of(m, 0)->start)
            continue;
        const real share = pick(marched->rate < -2.0 * m->still, splat(0.8), splat(0.99));
        const real least =
            share * parent->pressure + lesser(DENSITY_SCALE * pipe->weight, splat(0));
        const mask falls_short = open & (marched->pressure < least) & unless(is_spent(parent)) &
                                 (is_spent(marched) | (marched->rate < 2.0 * m->still));
        if (!any_lane(falls_short)) continue;
        march_node n = *parent;
        n.rate = n.velocity = splat(0);
        n.saturation = to_flag(parent->saturation > 0.0);
        n.density = pick(is_set(n.saturation), n.fluid.phase[GAS].density, n.density);
        n.pressure += n.density * pipe->weight;
        keep_node(m, i, falls_short, &n);
    }
}

KERNEL void fill_dead_legs(const march *m, mask open) {
    for (int i = 1; i < m->b->model->nodes; i++)
        if (route_of(m, i)->above == OFF_ROUTE) hang_node(m, i, open);
}

/* A survey may leave a closed well with a little flow above its feeds, which would keep that warm.
 */
KERNEL void stand_above_feeds(const march *m, mask open) {
    const int top = m->b->model->top_feed_node;
    EDIT(march_node, n, m->b->marched, top);
    n->rate = only(unless(open), n->rate);
    n->velocity = only(unless(open), n->velocity);
    SAVE(n, m->b->marched, top);
    march_doubt doubt = no_doubt();
    march_up(m, top - 1, 0, open, &doubt);
}

/* A column in balance with the reservoir of the main path. If that would put the wellhead above its
 * limit, something else has kept the well from flowing, and the column hangs from just below the
 * limit. */
KERNEL void stand_well(const march *m, real limit, mask open) {
    const well_model *model = m->b->model;
    const int start = route_of(m, 0)->start;
    const path_source source = main_source(m);
    start_path(m, start, pick(source.index > 0.0, source.pressure, limit), open);
    for (int i = model->parent[start]; i >= 0; i = model->parent[i]) climb_edge(m, i, open);
    VIEW(march_node, head, m->b->marched, 0);
    const mask hangs = open & (head->pressure > limit);
    march hanging = *m;
    hanging.at_rest = AT_REST_HANGING;
    if (any_lane(hangs)) start_path(&hanging, 0, 0.99 * limit, hangs);
    for (int i = 1; i < model->nodes; i++) {
        const mask is_open = hangs | (open & all_lanes_if(route_of(m, i)->start != start));
        if (any_lane(is_open)) hang_node(m, i, is_open);
    }
}

#endif
