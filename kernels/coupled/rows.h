/* The rock's rows of the linear system with two-point fluxes, and their incomplete factors.
 *
 * On a seven-point grid, block ILU(0) changes only the diagonal. Each row is divided by its changed
 * diagonal, so the factors are 1 + lower and 1 + upper, in the matrix's own blocks. */
#ifndef DW_KERNELS_COUPLED_ROWS_H
#define DW_KERNELS_COUPLED_ROWS_H

#include "volumes.h"

/* The share of the dropped fill that the diagonal takes on in the pressure's column. That keeps
 * the factors nearly exact for a smooth change in pressure, which is the slowest to converge. */
#define LUMPED_FILL 0.95

/* The faces toward the next nodes. */
KERNEL void stage_rock_faces(const coupled *c, int i) {
    for (int axis = 0; axis < AXES; axis++) {
        const int stride = c->model->stride[axis];
        if (!has_neighbour(c, i, axis, AFTER)) continue;
        const edge_fluxes f = darcy_fluxes(&c->cells[i], &c->states[i], axis, stride);
        c->upper[i].along[axis] = in_units(slopes_at(&f, PARENT), 1, &c->units[i + stride]);
        c->lower[i + stride].along[axis] = in_units(slopes_at(&f, CHILD), -1, &c->units[i]);
        for (int k = 0; k < UNKNOWNS; k++) c->faces[i].along[axis].of[k] = f.flux[k].v;
    }
}

/* The diagonal block, and the right-hand side in the vector WORK. What a node's unknowns take from
 * a neighbour's balance they add to its own. */
KERNEL void stage_rock_row(const coupled *c, int i) {
    node_vector right;
    block diagonal = storage_row(c, i, &right);
    for (int axis = 0; axis < AXES; axis++) {
        const int stride = c->model->stride[axis];
        if (has_neighbour(c, i, axis, AFTER)) {
            block_add(&diagonal, -1, &c->lower[i + stride].along[axis]);
            vector_add(&right, -1, &c->faces[i].along[axis]);
        }
        if (has_neighbour(c, i, axis, BEFORE)) {
            block_add(&diagonal, -1, &c->upper[i - stride].along[axis]);
            vector_add(&right, 1, &c->faces[i - stride].along[axis]);
        }
    }
    add_inflows(c, i, &diagonal, &right);
    c->diagonal[i] = diagonal;
    vector_of(c, WORK)[i] = right;
}

/* What eliminating the node before along an axis takes from the diagonal. */
KERNEL block fill_from(const coupled *c, int i, int axis) {
    const couplings *before = &c->upper[i - c->model->stride[axis]];
    block kept = before->along[axis];
    for (int other = 0; other < AXES; other++)
        for (int k = 0; other != axis && k < UNKNOWNS; k++)
            kept.at[k][0] += LUMPED_FILL * before->along[other].at[k][0];
    return block_product(&c->lower[i].along[axis], &kept);
}

/* What the node's entry of the solver's residual adds to the sum of all free nodes' balances. */
KERNEL block residual_weights(const coupled *c, int i, block pivot) {
    for (int axis = 0; axis < AXES; axis++) {
        const int next = i + c->model->stride[axis];
        if (has_neighbour(c, i, axis, AFTER) && !is_fixed(c, next))
            block_add(&pivot, 1, &c->lower[next].along[axis]);
    }
    return pivot;
}

/* Comes after the nodes before it along each axis. A fixed node's row says that it stays. */
KERNEL void stage_factor_row(const coupled *c, int i) {
    block pivot = c->diagonal[i];
    for (int axis = 0; axis < AXES; axis++) {
        if (!has_neighbour(c, i, axis, BEFORE)) continue;
        const block fill = fill_from(c, i, axis);
        block_add(&pivot, -1, &fill);
    }
    c->weights[i] = residual_weights(c, i, pivot);
    const block inverse = is_fixed(c, i) ? block_diagonal(0) : block_inverse(&pivot);
    for (int axis = 0; axis < AXES; axis++) {
        if (has_neighbour(c, i, axis, BEFORE))
            c->lower[i].along[axis] = block_product(&inverse, &c->lower[i].along[axis]);
        if (has_neighbour(c, i, axis, AFTER))
            c->upper[i].along[axis] = block_product(&inverse, &c->upper[i].along[axis]);
    }
    c->diagonal[i] = is_fixed(c, i) ? block_diagonal(1) : block_product(&inverse, &c->diagonal[i]);
    c->inverse[i] = inverse;
    vector_of(c, WORK)[i] = block_times(&inverse, &vector_of(c, WORK)[i]);
}

#endif
