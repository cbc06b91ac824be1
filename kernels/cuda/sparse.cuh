/* A member's Newton system to and from the layout of cuSOLVER's batched QR. Per fluid. */
#ifndef DW_KERNELS_CUDA_SPARSE_CUH
#define DW_KERNELS_CUDA_SPARSE_CUH

#include "terms.cuh"

KERNEL int sparse_row(const device_batch *d, int node, int k) {
    return (d->model.nodes - 1 - node) * UNKNOWNS + k;
}

/* One row of a member's two systems. */
typedef struct {
    double *values; /* the second system's follow `entries` later */
    double *right;  /* and `rows` later */
    int count;
    int diagonal;
} row_place;

KERNEL row_place place_row(const device_batch *d, int slot, int node, int k) {
    const sparse_systems *s = &d->sparse;
    const int row = sparse_row(d, node, k);
    const int count = s->row_start[row + 1] - s->row_start[row];
    const row_place place = {s->values + (size_t)slot * 2 * s->entries + s->row_start[row],
                             s->right + (size_t)slot * 2 * s->rows + row, count,
                             count - (1 + ancestors_in_row(&d->model, node)) * UNKNOWNS + k};
    return place;
}

/* Writes row k of a node in the first system. The wellhead's pressure is not an unknown: its column
 * goes to the second right-hand side, and the wellhead's rate takes its place. */
KERNEL void write_row(const device_batch *d, const round_terms *t, int node, int k,
                      const amounts *balance, const edge_fluxes *above, const row_place *row) {
    const sparse_systems *s = &d->sparse;
    dual own = balance->of[k];
    own.v += above->flux[k].v;
    for (int j = 0; j < UNKNOWNS; j++) own.d[j] += above->flux[k].d[CHILD][j];
    double *to = row->values;
    for (int block = s->block_start[node]; s->block_node[block] != node; block++, to += UNKNOWNS) {
        VIEW(edge_fluxes, below, t->fluxes, s->block_node[block]);
        own.v -= below->flux[k].v;
        for (int j = 0; j < UNKNOWNS; j++) {
            to[j] = -below->flux[k].d[CHILD][j];
            own.d[j] -= below->flux[k].d[PARENT][j];
        }
    }
    for (int j = 0; j < UNKNOWNS; j++) to[j] = own.d[j];
    for (int j = 0; j < UNKNOWNS && node > 0; j++) to[UNKNOWNS + j] = above->flux[k].d[PARENT][j];
    row->right[0] = -own.v;
    row->right[s->rows] = 0;
    if (node > 0 && d->model.parent[node] > 0) return;
    double *head = node == 0 ? to : to + UNKNOWNS;
    row->right[s->rows] = -*head;
    *head = node == 0 ? above->flux[k].d[PARENT][0] : 0.0;
}

/* What the flux along the edge under a pool does with the saturation over that pool. */
KERNEL real flux_by_level(const batch *b, int edge, int k) {
    VIEW(pool_terms, pool, b->pools, b->model->parent[edge]);
    VIEW(under_pool, column, b->under_pools, edge);
    return column->flux[k] * pool->by_above;
}

/* Adds the terms of a pool in the node, and writes those of one in its parent. */
KERNEL void write_pools(const device_batch *d, const batch *b, int node, int k,
                        const row_place *row) {
    const int *child = d->sparse.block_node + d->sparse.block_start[node];
    double *parent = row->values + row->diagonal - k + UNKNOWNS;
    if (has_pool(b, node)) {
        parent[SWITCHED] += pooled_accumulation(b, node, k);
        for (; *child != node; child++) parent[SWITCHED] -= flux_by_level(b, *child, k);
    }
    if (ancestors_in_row(b->model, node) < 2) return;
    for (int j = 0; j < UNKNOWNS; j++) parent[UNKNOWNS + j] = 0;
    if (lies_under_pool(b, node)) parent[UNKNOWNS + SWITCHED] = flux_by_level(b, node, k);
}

/* Scales a row to a largest entry of one, counting pressures in bar, and copies it to the second
 * system. A row that is unusable becomes the identity's, so the library never sees what is not a
 * number. Gives whether the row was kept. */
KERNEL int finish_row(const sparse_systems *s, const row_place *row, int written) {
    double largest = 0;
    double sum = 0;
    for (int e = 0; written && e < row->count; e++) {
        largest = greater(largest, magnitude(row->values[e]) * (e % UNKNOWNS == 0 ? 1e5 : 1.0));
        sum += magnitude(row->values[e]);
    }
    const double scale = 1.0 / largest;
    const int kept =
        written &&
        is_finite(scale * (sum + magnitude(row->right[0]) + magnitude(row->right[s->rows])));
    for (int e = 0; e < row->count; e++) {
        row->values[e] = kept ? scale * row->values[e] : (double)(e == row->diagonal);
        row->values[s->entries + e] = row->values[e];
    }
    row->right[0] = kept ? scale * row->right[0] : 0.0;
    row->right[s->rows] = kept ? scale * row->right[s->rows] : 0.0;
    return kept;
}

/* Leaves the node's gain zero, or not a number if a row was unusable. */
KERNEL void pack_node(const device_batch *d, int slot, int node) {
    const batch b = slot_batch(d, slot);
    const round_terms t = place_terms(d, slot);
    VIEW(amounts, balance, t.balances, node);
    VIEW(edge_fluxes, above, t.fluxes, node);
    BLANK(amounts, gain, b.gain, node);
    CLEAR(gain);
    UNROLLED
    for (int k = 0; k < UNKNOWNS; k++) {
        const row_place row = place_row(d, slot, node, k);
        write_row(d, &t, node, k, balance, above, &row);
        write_pools(d, &b, node, k, &row);
        if (!finish_row(&d->sparse, &row, 1)) gain->of[k].v = NAN;
    }
    SAVE(gain, b.gain, node);
}

KERNEL void pack_idle_node(const device_batch *d, int slot, int node) {
    for (int k = 0; k < UNKNOWNS; k++) {
        const row_place row = place_row(d, slot, node, k);
        finish_row(&d->sparse, &row, 0);
    }
}

/* The solutions become the node's gain against the wellhead's pressure. */
KERNEL void unpack_node(const device_batch *d, int slot, int node) {
    const batch b = slot_batch(d, slot);
    const double *solution = d->sparse.solution + (size_t)slot * 2 * d->sparse.rows;
    EDIT(amounts, gain, b.gain, node);
    for (int k = 0; k < UNKNOWNS; k++) {
        gain->of[k].v += solution[sparse_row(d, node, k)];
        gain->of[k].d[0] = solution[d->sparse.rows + sparse_row(d, node, k)];
    }
    SAVE(gain, b.gain, node);
}

#endif
