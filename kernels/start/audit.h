/* The audit of a transient run, against the contents that its set-up found. The last state is
 * evaluated afresh in double precision, so that the balances test what the rounds left. */
#ifndef DW_KERNELS_START_AUDIT_H
#define DW_KERNELS_START_AUDIT_H

#include "round/fronts.h"
#include "thermo/single_state.h"

KERNEL int first_odd_node(const batch *b) {
    for (int i = 0; i < b->model->nodes; i++)
        if (!may_be_reached(&b->now[i])) return i;
    return -1;
}

/* Reads no more than the batch's result. It has yet to be given the nodes. */
KERNEL final_audit begin_audit(const batch *b) {
    const problem pb = {b->model, b->settings};
    const final_audit audit = {1, {0}, flash_depth(b, &pb), (double)first_odd_node(b)};
    return audit;
}

KERNEL void audit_node(const cell *place, const fluid_state *s, final_audit *audit) {
    EACH(k, UNKNOWNS) audit->held[k] += place->volume * s->contents[k];
    audit->held[ENERGY] += place->volume * s->node.density.v * place->potential;
}

KERNEL final_audit stage_audit(const batch *b) {
    const problem pb = {b->model, b->settings};
    final_audit audit = begin_audit(b);
    for (int i = 0; i < b->model->nodes; i++) {
        const fluid_state s = state_of(&pb, &b->now[i]);
        audit_node(&b->cells[i], &s, &audit);
    }
    return audit;
}

#endif
