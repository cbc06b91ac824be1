/* Where and when gas first comes out of the liquid, between the nodes and between the steps. */
#ifndef DW_KERNELS_ROUND_FRONTS_H
#define DW_KERNELS_ROUND_FRONTS_H

#include "batch.h"

/* The measured depth of the deepest gas at node i or in the edge above, or -1. Liquid that would
 * boil on its way up an edge does so where its pressure has fallen that far. */
KERNEL real gas_depth_at(const batch *b, const problem *pb, int i) {
    VIEW(variables, x, b->now, i);
    VIEW(cell, place, b->cells, i);
    const mask is_liquid = unless(x->value[SATURATION] > 0.0);
    const real own = pick(is_liquid, splat(-1), place->depth);
    if (i == 0 || !SOLVENT_BOILS) return own;
    VIEW(variables, parent, b->now, b->model->parent[i]);
    const real fall = x->value[PRESSURE] - parent->value[PRESSURE];
    const mask front = is_liquid & (parent->value[SATURATION] > 0.0) & (fall > 0.0);
    if (!any_lane(front)) return own;
    VIEW(cell, above, b->cells, b->model->parent[i]);
    const real share = clamp(fluid_boiling_margin(pb, x) / fall, 0, 1);
    return pick(front, place->depth - share * (place->depth - above->depth), own);
}

/* That of the deepest gas between the feeds and the wellhead, or NaN. Water that stands in the hole
 * below them may boil on hot rock, which says nothing of the flow. */
KERNEL_CALL real flash_depth(const batch *b, const problem *pb) {
    const well_model *model = b->model;
    real deepest = splat(-1);
    const int has_only_feeds = model->feeds > 0 && !model->is_completed;
    for (int i = 0; !has_only_feeds && i < model->nodes; i++)
        deepest = greater(gas_depth_at(b, pb, i), deepest);
    for (int f = 0; has_only_feeds && f < model->feeds; f++) {
        int i = model->feed_node[f];
        do {
            deepest = greater(gas_depth_at(b, pb, i), deepest);
            i = model->parent[i];
        } while (i >= 0 && model->first_feed[i] < 0);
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
        const real margin = fluid_boiling_margin(pb, &past->x);
        const real fall = margin - fluid_boiling_margin(pb, &ahead);
        const mask boils = has_gas(x) & unless(has_gas(&past->x)) & (fall > 0.0);
        share = pick(boils, lesser(greater(margin / fall, splat(0)), share), share);
    }
    return share;
}

#endif
