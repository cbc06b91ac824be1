/* What the cells hold, and the pools that water levels make in them. */
#ifndef DW_KERNELS_ROUND_LEVELS_H
#define DW_KERNELS_ROUND_LEVELS_H

#include "batch.h"

/* A liquid's density, to judge changes by, and a bound on any fluid's. */
#define DENSITY_SCALE 1e3
#define HEAVIEST_FLUID (1.1 * DENSITY_SCALE)

KERNEL real held_mass(const batch *b, int i) {
    VIEW(amounts, stored, b->stored, i);
    real mass = splat(0);
    EACH(k, COMPONENTS) mass += stored->of[k].v;
    return mass;
}

KERNEL real held_density(const batch *b, int i) {
    VIEW(cell, place, b->cells, i);
    return held_mass(b, i) / place->volume;
}

KERNEL amounts accumulation(const batch *b, int i, const amounts *stored) {
    VIEW(progress, p, b->course, 0);
    VIEW(node_past, past, b->past, i);
    VIEW(node_trend, trend, b->trend, i);
    amounts rates;
    EACH(k, UNKNOWNS) {
        const real start = starting_amount(b->model->stepping, &p->clock, past, trend, k);
        rates.of[k] = dual_scale(p->clock.inverse_span, dual_shift(stored->of[k], -start));
    }
    return rates;
}

KERNEL mask has_pool(const batch *b, int i) {
    if (i == 0 || !SOLVENT_BOILS) return all_lanes_if(0);
    VIEW(variables, above, b->now, b->model->parent[i]);
    if (!any_lane(above->value[SATURATION] > 1.0 - 1.0 / MOST_SPREAD)) return all_lanes_if(0);
    VIEW(variables, x, b->now, i);
    VIEW(segment, pipe, b->segments, i);
    return pool_share(pipe->weight, x->value[SATURATION], above->value[SATURATION]) > 0.0;
}

KERNEL dual pool_of(const batch *b, int i, const node_state *node) {
    if (!any_lane(has_pool(b, i))) return dual_of(0);
    VIEW(variables, above, b->now, b->model->parent[i]);
    VIEW(segment, pipe, b->segments, i);
    return pool_pressure(pipe->weight, node, above->value[SATURATION]);
}

KERNEL int lies_under_pool(const batch *b, int i) {
    return any_lane(has_pool(b, b->model->parent[i]));
}

/* The derivative of a pooled cell's accumulation in its parent's unknown SWITCHED. */
KERNEL real pooled_accumulation(const batch *b, int i, int k) {
    VIEW(pool_terms, pool, b->pools, i);
    VIEW(amounts, stored, b->stored, i);
    VIEW(progress, p, b->course, 0);
    return -pool->by_above * stored->of[k].d[0] * p->clock.inverse_span;
}

/* The pressure at node i's own depth, once the round's update is made. */
KERNEL real pressure_after(const batch *b, int i) {
    VIEW(variables, x, b->now, i);
    VIEW(update, u, b->updates, i);
    const real pressure = x->value[PRESSURE] + u->primary[0];
    if (!any_lane(has_pool(b, i))) return pressure;
    VIEW(pool_terms, pool, b->pools, i);
    return pressure + only(has_pool(b, i), dual_after(&pool->pressure, u->primary));
}

#endif
