/* Block ILU(0) on a general pattern. Each row is divided by its pivot, so the factors are 1 + lower
 * and 1 + upper. With VAG, a back end does this in place of layout/reservoir.h's algebra:
 *
 *   stage_open_row, stage_cell_rows, stage_factor_sparse_row for each node in order,
 *   stage_reduce_row, and stage_sum_group for each tier in order
 *
 * The preconditioner takes the operand to CHANGE, in the two stages of CPR:
 *
 *   stage_gather_group for each tier in order, stage_spread_group for each in reverse,
 *   stage_take_coarse_part, CHANGE = upper^-1 lower^-1 WORK, stage_add_coarse_part
 *
 * The operator is that, then image = pivots^-1 matrix CHANGE, and stage_couple_well. At the end the
 * preconditioner takes SOLUTION. */
#ifndef DW_KERNELS_COUPLED_SPARSE_H
#define DW_KERNELS_COUPLED_SPARSE_H

#include "memory.h"

/* Comes after the rows of its lower entries. Each fill of such an entry names an entry of that row,
 * in its high bits, and the one of this row that is in the same column. A fixed node stays. */
KERNEL void stage_factor_sparse_row(const coupled *c, int i) {
    const coupled_model *m = c->model;
    block *row = c->factored + m->first_entry[i];
    FOR_EACH_ITEM(e, m->first_entry, i) c->factored[e] = c->matrix[e];
    for (int e = m->first_entry[i]; e < m->own_entry[i]; e++) {
        const block factor = c->factored[e];
        const block *before = c->factored + m->first_entry[m->entry_node[e]];
        FOR_EACH_ITEM(k, m->first_fill, e) {
            const block fill = block_product(&factor, &before[m->fill[k] >> FILL_BITS]);
            block_add(&row[m->fill[k] & ((1 << FILL_BITS) - 1)], -1, &fill);
        }
    }
    const block pivot = c->factored[m->own_entry[i]];
    const block inverse = is_fixed(c, i) ? block_diagonal(0) : block_inverse(&pivot);
    FOR_EACH_ITEM(e, m->first_entry, i) c->factored[e] = block_product(&inverse, &c->factored[e]);
    c->weights[i] = pivot;
    c->inverse[i] = inverse;
    vector_of(c, RESIDUAL)[i] = block_times(&inverse, &c->rights[i]);
}

#endif
