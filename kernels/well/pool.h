/* A water level within a cell.
 *
 * Under a cell with far less liquid, a cell's own lies as a pool at its bottom. The cell's state is
 * then that at the pool's surface, and the pool's whole weight bears on the edges below. The sum of
 * the weights stays the same, so a level moves smoothly from cell to cell, and the pressure above
 * it is never less than the one at which it boils.
 *
 * A pool depends on the saturation above it, and so would tie the edges below to a third node. The
 * linear system keeps the shape of the tree if a pooled node's first unknown includes what that
 * saturation does to the pool's pressure. The cell's own pressure changes by the rest.
 *
 * What flows down from the cell goes by its own pressure, and cold water's boiling point is so
 * steep in that that Newton's method needs the difference. The edges below a pool therefore have
 * one more column, for the part of the change that is not the cell's own. */
#ifndef DW_KERNELS_WELL_POOL_H
#define DW_KERNELS_WELL_POOL_H

#include "thermo/node.h"

/* Liquid up to this many times the share in the cell above is spread through a cell. A flow that
 * changes gradually has no more, and so no pool. */
#define MOST_SPREAD 6.0

/* The share of a cell that its pool fills. `weight` is that of the edge above. */
KERNEL real pool_share(real weight, real saturation, real saturation_above) {
    const real share = (1.0 - saturation) - MOST_SPREAD * (1.0 - saturation_above);
    return only(all_lanes_if(SOLVENT_BOILS) & (weight > 0.0) & (share > 0.0), share);
}

/* By how much the pressure at a node exceeds that of its cell's state. No gas is taken off the
 * pool's weight, which would then jump as the cell's first bubble appears. */
KERNEL dual pool_pressure(real weight, const node_state *node, real saturation_above) {
    const real share = pool_share(weight, node->saturation.v, saturation_above);
    if (!any_lane(share > 0.0)) return dual_of(0);
    const dual filled = dual_chain(share, splat(-1), node->saturation);
    const dual mass = dual_mul(filled, node->phase[LIQUID].density);
    return dual_only(share > 0.0, dual_scale(0.5 * weight, mass));
}

typedef struct {
    dual pressure;
    real by_above; /* its derivative in the parent's unknown SWITCHED */
} pool_terms;

KERNEL pool_terms evaluate_pool(real weight, const node_state *node, const node_state *parent) {
    const real density = node->phase[LIQUID].density.v;
    pool_terms pool;
    pool.pressure = pool_pressure(weight, node, parent->saturation.v);
    pool.by_above = only(pool.pressure.v > 0.0,
                         0.5 * MOST_SPREAD * weight * density * parent->saturation.d[SWITCHED]);
    return pool;
}

/* That column, in the edge above a node. */
typedef struct {
    real velocity;
    real flux[UNKNOWNS];
    real gain[UNKNOWNS]; /* of the node's unknowns, once it is eliminated */
} under_pool;

/* And in the balance of the pooled node's subtrees. */
typedef struct {
    real of[UNKNOWNS];
} over_subtrees;

/* The same state, but with nothing that depends on its pressure. */
KERNEL node_state with_fixed_properties(node_state node) {
    node.temperature.d[0] = node.density.d[0] = node.viscosity.d[0] = splat(0);
    EACH(phase, PHASES) {
        phase_state *own = &node.phase[phase];
        own->density.d[0] = own->viscosity.d[0] = splat(0);
        EACH(k, UNKNOWNS) own->carried[k].d[0] = splat(0);
    }
    return node;
}

/* Turns a function of a pooled child's own pressure into one of its first unknown. */
KERNEL void include_pool(real by_above, affine *a) {
    a->d[PARENT][SWITCHED] -= by_above * a->d[CHILD][0];
}

#endif
