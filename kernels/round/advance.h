/* The end of a round: each node carries out its member's verdict. */
#ifndef DW_KERNELS_ROUND_ADVANCE_H
#define DW_KERNELS_ROUND_ADVANCE_H

#include "batch.h"

/* Makes x the start of the next step. The cell keeps its linearised contents, which balance the
 * step's fluxes exactly; what they differ from x's own by is made good in the next step. */
KERNEL void commit_contents(const batch *b, mask accept, int i, const update *u, node_past *past,
                            node_trend *trend) {
    VIEW(amounts, stored, b->stored, i);
    if (b->model->stepping == STEPS_ACCURATE) {
        EDIT(older_trend, older, b->older, i);
        age_trend(accept, trend, older);
        SAVE(older, b->older, i);
    }
    EACH(k, UNKNOWNS) {
        const real now = stored_after(&stored->of[k], u) + owed_amount(past, k);
        if (b->model->stepping == STEPS_ACCURATE)
            trend->stored[k] = pick(accept, now - past->stored[k], trend->stored[k]);
        past->stored[k] = pick(accept, now, past->stored[k]);
    }
}

/* Moves node i to the start of a step, having first kept the end of the last if it is accepted. */
KERNEL void restart_node(const batch *b, const verdict *v, int i, int liquid, const update *u,
                         variables *x) {
    const mask accept = is_set(v->accept);
    EDIT(node_past, past, b->past, i);
    EDIT(node_trend, trend, b->trend, i);
    variables start = liquid ? as_liquid(&past->x) : past->x;
    if (any_lane(accept)) {
        commit_contents(b, accept, i, u, past, trend);
        commit_trend(accept, x, &start, liquid, trend);
        BLEND(accept, &start, x);
        if (liquid) put_liquid(&past->x, &start);
        else past->x = start;
        SAVE(past, b->past, i);
        SAVE(trend, b->trend, i);
    }
    const variables guess = predict_node(&start, trend, v->prediction);
    BLEND(is_set(v->restart), x, &guess);
}

/* The next iterate of node i. `liquid` says that it has held nothing else since its step began. */
KERNEL variables advanced_node(const batch *b, const problem *pb, const verdict *v, int i,
                               int liquid) {
    VIEW(update, u, b->updates, i);
    VIEW(variables, now, b->now, i);
    variables x = liquid ? as_liquid(now) : *now;
    apply_update(u, v->damping, &x);
    if (any_lane(is_set(v->restart))) restart_node(b, v, i, liquid, u, &x);
    if (liquid) x = as_liquid(&x);
    settle(pb, &x);
    return x;
}

KERNEL void stage_advance(const batch *b, const problem *pb, const verdict *v, int i) {
    BLANK(variables, kept, b->now, i);
    variables x = advanced_node(b, pb, v, i, 0);
    if (!SOLVENT_BOILS && i == 0) {
        /* What enters must have a phase to displace the other, or the rate has no effect. */
        VIEW(progress, p, b->course, 0);
        x.phases = pick(p->limits.low_rate < 0.0, splat(BOTH_PHASES), x.phases);
    }
    *kept = x;
    SAVE(kept, b->now, i);
}

#endif
