/* Small dense blocks, with a row for each balance of a node and a column for each unknown. */
#ifndef DW_KERNELS_LINEAR_MATRIX_H
#define DW_KERNELS_LINEAR_MATRIX_H

#include "tree.h"

typedef struct {
    real of[UNKNOWNS];
} node_vector;

typedef struct {
    real at[UNKNOWNS][UNKNOWNS];
} block;

/* sum += factor v */
KERNEL void vector_add(node_vector *sum, real factor, const node_vector *v) {
    for (int k = 0; k < UNKNOWNS; k++) sum->of[k] += factor * v->of[k];
}

KERNEL real vector_dot(const node_vector *a, const node_vector *b) {
    real sum = a->of[0] * b->of[0];
    for (int k = 1; k < UNKNOWNS; k++) sum += a->of[k] * b->of[k];
    return sum;
}

KERNEL node_vector block_times(const block *a, const node_vector *v) {
    node_vector r;
    for (int k = 0; k < UNKNOWNS; k++) {
        r.of[k] = a->at[k][0] * v->of[0];
        for (int j = 1; j < UNKNOWNS; j++) r.of[k] += a->at[k][j] * v->of[j];
    }
    return r;
}

/* sum += factor a v */
KERNEL void add_product(node_vector *sum, real factor, const block *a, const node_vector *v) {
    const node_vector product = block_times(a, v);
    vector_add(sum, factor, &product);
}

KERNEL block block_diagonal(real value) {
    block r;
    for (int k = 0; k < UNKNOWNS; k++)
        for (int j = 0; j < UNKNOWNS; j++) r.at[k][j] = k == j ? value : 0;
    return r;
}

/* sum += factor a */
KERNEL void block_add(block *sum, real factor, const block *a) {
    for (int k = 0; k < UNKNOWNS; k++)
        for (int j = 0; j < UNKNOWNS; j++) sum->at[k][j] += factor * a->at[k][j];
}

KERNEL block block_product(const block *a, const block *b) {
    block r;
    for (int k = 0; k < UNKNOWNS; k++)
        for (int j = 0; j < UNKNOWNS; j++) {
            r.at[k][j] = a->at[k][0] * b->at[0][j];
            for (int l = 1; l < UNKNOWNS; l++) r.at[k][j] += a->at[k][l] * b->at[l][j];
        }
    return r;
}

/* The derivatives of amounts, and of fluxes in the unknowns at one end. */
KERNEL block slopes_of(const amounts *a) {
    block r;
    for (int k = 0; k < UNKNOWNS; k++)
        for (int j = 0; j < UNKNOWNS; j++) r.at[k][j] = a->of[k].d[j];
    return r;
}

KERNEL block slopes_at(const edge_fluxes *f, int end) {
    block r;
    for (int k = 0; k < UNKNOWNS; k++)
        for (int j = 0; j < UNKNOWNS; j++) r.at[k][j] = f->flux[k].d[end][j];
    return r;
}

/* Minus the inverse of the rows' own part. */
KERNEL_CALL block lift_of(block_row rows[UNKNOWNS]) {
    for (int k = 0; k < UNKNOWNS; k++) rows[k].rest = dual_unknown(0, k);
    const amounts x = solve_block(rows);
    return slopes_of(&x);
}

KERNEL block block_inverse(const block *a) {
    block_row rows[UNKNOWNS];
    for (int k = 0; k < UNKNOWNS; k++)
        for (int j = 0; j < UNKNOWNS; j++) rows[k].own[j] = -a->at[k][j];
    return lift_of(rows);
}

#endif
