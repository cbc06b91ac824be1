/* Block elimination on the tree. Going from the leaves to the wellhead leaves no fill. */
#ifndef DW_KERNELS_LINEAR_TREE_H
#define DW_KERNELS_LINEAR_TREE_H

#include "well/edge.h"

#include "math/block.h"

/* A node's balance, with the flux through the edge above it, against its parent's unknowns. */
KERNEL void gather_rows(const amounts *balance, const edge_fluxes *edge, block_row rows[UNKNOWNS]) {
    EACH(k, UNKNOWNS) {
        rows[k].rest.v = balance->of[k].v + edge->flux[k].v;
        EACH(j, UNKNOWNS) {
            rows[k].own[j] = balance->of[k].d[j] + edge->flux[k].d[CHILD][j];
            rows[k].rest.d[j] = edge->flux[k].d[PARENT][j];
        }
    }
}

/* Eliminates a node whose balance already holds its subtree's. The gain gives the change in its
 * unknowns from the change in its parent's. The result is the subtree's balance as a function of
 * the parent's unknowns: it equals minus the flux, but is free of the cancellation between the
 * flux's large pressure derivatives. */
KERNEL amounts eliminate_node(const amounts *balance, const edge_fluxes *edge, amounts *gain) {
    block_row rows[UNKNOWNS];
    gather_rows(balance, edge, rows);
    const amounts x = solve_block(rows);
    amounts passed;
    EACH(k, UNKNOWNS) {
        passed.of[k] = dual_shift(dual_scale(balance->of[k].d[0], x.of[0]), balance->of[k].v);
        for (int j = 1; j < UNKNOWNS; j++)
            passed.of[k] = dual_add(passed.of[k], dual_scale(balance->of[k].d[j], x.of[j]));
    }
    *gain = x;
    return passed;
}

KERNEL void add_amounts(amounts *sum, const amounts *more) {
    EACH(k, UNKNOWNS) sum->of[k] = dual_add(sum->of[k], more->of[k]);
}

#endif
