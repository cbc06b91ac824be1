/* Where and when gas first comes out of the liquid, between the nodes and between the steps. */
#ifndef DW_KERNELS_ROUND_FRONTS_H
#define DW_KERNELS_ROUND_FRONTS_H

#include "batch.h"

/* How far the pressure of a liquid alone lies above that at which it would boil. */
KERNEL real pressure_over_boiling(const problem *pb, const variables *x) {
    const real T = lesser(x->value[TEMPERATURE], splat(HOTTEST_LIQUID));
#if COMPONENTS == 1
    return x->value[PRESSURE] - least_liquid_pressure(pb, T);
#else
    dual ratio[COMPONENTS];
    fluid_equilibrium(pb, dual_constant(x->value[PRESSURE]), dual_constant(T), ratio);
    real bubble = ratio[0].v;
    for (int i = 1; i < COMPONENTS; i++)
        if (in_liquid(i)) bubble += (ratio[i].v - ratio[0].v) * x->value[FRACTION + i];
    return x->value[PRESSURE] * (1.0 - bubble);
#endif
}

/* The measured depth of the deepest gas, or NaN. Liquid that would boil on its way up an edge does
 * so where its pressure has fallen that far. */
KERNEL real flash_depth(const batch *b, const problem *pb) {
    real deepest = splat(-1);
    for (int i = 0; i < b->model->nodes; i++) {
        VIEW(variables, x, b->now, i);
        VIEW(cell, place, b->cells, i);
        const mask is_liquid = unless(x->value[SATURATION] > 0.0);
        deepest = pick(is_liquid, deepest, greater(place->depth, deepest));
        if (i == 0 || !SOLVENT_BOILS) continue;
        VIEW(variables, parent, b->now, b->model->parent[i]);
        const real fall = x->value[PRESSURE] - parent->value[PRESSURE];
        const mask front = is_liquid & (parent->value[SATURATION] > 0.0) & (fall > 0.0);
        if (!any_lane(front)) continue;
        VIEW(cell, above, b->cells, b->model->parent[i]);
        const real share = clamp(pressure_over_boiling(pb, x) / fall, 0, 1);
        const real depth = place->depth - share * (place->depth - above->depth);
        deepest = pick(front, greater(depth, deepest), deepest);
    }
    return pick(deepest < 0.0, splat(NAN), deepest);
}

/* For a step in which the first gas appears: the share of it after which some node's liquid, going
 * on as in the step before, would boil. */
KERNEL_CALL real share_until_boiling(const batch *b, const problem *pb, const step_clock *clock) {
    real share = splat(1);
    for (int i = 0; SOLVENT_BOILS && i < b->model->nodes; i++) {
        VIEW(variables, x, b->now, i);
        if (!any_lane(has_gas(x))) continue;
        VIEW(node_past, past, b->past, i);
        VIEW(node_trend, trend, b->trend, i);
        const variables ahead = predict_node(&past->x, trend, clock->step / clock->last_step);
        const real margin = pressure_over_boiling(pb, &past->x);
        const real fall = margin - pressure_over_boiling(pb, &ahead);
        const mask boils = has_gas(x) & unless(has_gas(&past->x)) & (fall > 0.0);
        share = pick(boils, lesser(greater(margin / fall, splat(0)), share), share);
    }
    return share;
}

#endif
