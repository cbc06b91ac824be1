/* The solution of one node's equations. */
#ifndef DW_KERNELS_MATH_BLOCK_H
#define DW_KERNELS_MATH_BLOCK_H

#include "dual.h"

/* Energy rows are weighed by this against mass rows in the choice of pivots, kg/J. */
#define ENERGY_WEIGHT 1e-6

/* Equations in two sets of unknowns: own x + rest.d y + rest.v = 0, one in each row. */
typedef struct {
    real own[UNKNOWNS];
    dual rest;
} block_row;

/* row -= factor pivot */
KERNEL void subtract_row(block_row *row, real factor, const block_row *pivot, int from_column) {
    for (int j = from_column; j < UNKNOWNS; j++) row->own[j] -= factor * pivot->own[j];
    row->rest = dual_sub(row->rest, dual_scale(factor, pivot->rest));
}

KERNEL void choose_pivot(block_row rows[UNKNOWNS], real weight[UNKNOWNS], int column) {
    for (int k = column + 1; k < UNKNOWNS; k++) {
        const mask better = weight[k] * magnitude(rows[k].own[column]) >
                            weight[column] * magnitude(rows[column].own[column]);
        const block_row displaced = rows[column];
        const real displaced_weight = weight[column];
        BLEND(better, &rows[column], &rows[k]);
        BLEND(better, &rows[k], &displaced);
        weight[column] = pick(better, weight[k], weight[column]);
        weight[k] = pick(better, displaced_weight, weight[k]);
    }
}

/* Gives x as a function of y: by Cramer's rule for two unknowns, else with partial pivoting. */
KERNEL amounts solve_block(block_row rows[UNKNOWNS]) {
    amounts x;
#if COMPONENTS == 1
    const real inverse = 1.0 / (rows[0].own[0] * rows[1].own[1] - rows[0].own[1] * rows[1].own[0]);
    EACH(j, 2)
        x.of[j] = dual_scale(inverse, dual_sub(dual_scale(rows[j].own[1 - j], rows[1 - j].rest),
                                               dual_scale(rows[1 - j].own[1 - j], rows[j].rest)));
#else
    real weight[UNKNOWNS];
    real inverse[UNKNOWNS];
    EACH(k, UNKNOWNS) weight[k] = splat(k == ENERGY ? ENERGY_WEIGHT : 1);
    EACH(j, UNKNOWNS) {
        choose_pivot(rows, weight, j);
        inverse[j] = 1.0 / rows[j].own[j];
        for (int k = j + 1; k < UNKNOWNS; k++)
            subtract_row(&rows[k], rows[k].own[j] * inverse[j], &rows[j], j + 1);
    }
    for (int j = UNKNOWNS - 1; j >= 0; j--) {
        dual sum = rows[j].rest;
        for (int k = j + 1; k < UNKNOWNS; k++)
            sum = dual_add(sum, dual_scale(rows[j].own[k], x.of[k]));
        x.of[j] = dual_scale(-inverse[j], sum);
    }
#endif
    return x;
}

#endif
