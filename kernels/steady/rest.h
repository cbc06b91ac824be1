/* Fluid at rest: in the legs that lead to no feed, and in a dead well. */
#ifndef DW_KERNELS_STEADY_REST_H
#define DW_KERNELS_STEADY_REST_H

#include "branches.h"

/* Node i takes the fluid that is kept for it as coming from above, and that fluid's weight. */
KERNEL_CALL void weigh_node(const march *rising, int i, mask open) {
    march m = *rising;
    m.at_rest = AT_REST_HANGING;
    VIEW(march_node, parent, m.b->marched, m.b->model->parent[i]);
    VIEW(march_site, site, m.b->sites, site_index(&m, i));
    march_node n = *parent;
    n.rate = n.velocity = splat(0);
    for (int k = 0; k < 2; k++) {
        n.pressure = feed_pressure(&m, parent) + pressure_drop(m.pb, site, &n, parent);
        if (SOLVENT_BOILS) n.pressure = greater(n.pressure, splat(VAPOUR_FLOOR));
        mix_node(&m, i, open, &n);
    }
    keep_node(&m, i, open, &n);
}

/* Node i takes the liquid of its parent. */
KERNEL void hang_node(const march *m, int i, mask open) {
    VIEW(march_node, parent, m->b->marched, m->b->model->parent[i]);
    EDIT(march_content, above, m->b->from_above, i);
    blend_reals(open, above->of, parent->content[FALLING], UNKNOWNS);
    SAVE(above, m->b->from_above, i);
    weigh_node(m, i, open);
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
    march_doubt doubt = {all_lanes_if(0), all_lanes_if(0)};
    march_up(m, top - 1, 0, open, &doubt);
}

KERNEL void fill_wellhead(const march *m, real pressure, mask open) {
    march hanging = *m;
    hanging.at_rest = AT_REST_HANGING;
    start_path(&hanging, 0, pressure, open);
}

/* What would come down from the wellhead fills the well, from a pressure there. */
KERNEL_CALL void hang_well(const march *m, real pressure, mask open) {
    fill_wellhead(m, pressure, open);
    for (int i = 1; i < m->b->model->nodes; i++) hang_node(m, i, open);
}

/* The same fluid fills the whole well, as a froth that has yet to part. */
KERNEL_CALL void froth_well(const march *m, real pressure, mask open) {
    fill_wellhead(m, pressure, open);
    for (int i = 1; i < m->b->model->nodes; i++) weigh_node(m, i, open);
}

/* Puts water into a well full of steam, up to its top feed. The steam's pressure tells the depth.
 */
KERNEL_CALL void flood_well(const march *m, real enthalpy, mask open) {
    const well_model *model = m->b->model;
    real level = splat(INFINITY);
    for (int f = 0; f < model->feeds; f++) {
        VIEW(march_node, n, m->b->marched, model->feed_node[f]);
        level = lesser(n->pressure, level);
    }
    for (int i = 1; i < model->nodes; i++) {
        VIEW(march_node, n, m->b->marched, i);
        EDIT(march_content, above, m->b->from_above, i);
        above->of[ENERGY] = pick(open & (n->pressure > level), enthalpy, above->of[ENERGY]);
        SAVE(above, m->b->from_above, i);
        weigh_node(m, i, open);
    }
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
    for (int i = 1; i < model->nodes; i++)
        if (route_of(m, i)->start != start) hang_node(m, i, open);
    if (any_lane(hangs)) hang_well(m, 0.99 * limit, hangs);
}

#endif
