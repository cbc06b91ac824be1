/* The stages of a round with a reservoir, compiled once for each fluid. Blocks run along a stage's
 * items in x and the active slots in y. A member's memory is laid out as on the CPU. */
#define DW_STRIDE 1
#define DW_DEVICE_CALLS

#include "device.cuh"

#include "coupled/coarse.h"
#include "coupled/krylov.h"
#include "coupled/rows.h"
#include "coupled/sparse.h"
#include "coupled/steps.h"

KERNEL int thread_place(void) { return (int)blockIdx.y; }
KERNEL int thread_item(void) { return (int)(blockIdx.x * blockDim.x + threadIdx.x); }

/* Each of the solver's vectors runs through all active slots, as cuSPARSE wants it. */
KERNEL coupled member_in(const device_batch *d, int slot) {
    const size_t rows = (size_t)d->coupled.nodes * UNKNOWNS;
    coupled c = place_coupled(&d->coupled, slot_memory(d->memory, d->size.all, slot, DW_STRIDE),
                              d->terms + (size_t)thread_place() * rows, d->vector_stride);
    c.operand = d->operand;
    c.image = d->image;
    return c;
}

KERNEL coupled slot_member(const device_batch *d) {
    return member_in(d, d->active_slot[thread_place()]);
}

#define DEFINE(name, extent)                                                                       \
    ENTRY(NODE_BLOCK) JOIN(name, DW_FLUID)(device_batch d) {                                       \
        if (thread_item() >= d.coupled.extent) return;                                             \
        const coupled c = slot_member(&d);                                                         \
        stage_##name(&c, thread_item());                                                           \
    }
PLAIN_STAGES(DEFINE)

#define DEFINE_PARTIAL(name)                                                                       \
    ENTRY(NODE_BLOCK) JOIN(name, DW_FLUID)(device_batch d) {                                       \
        if (thread_item() >= d.count) return;                                                      \
        const coupled c = slot_member(&d);                                                         \
        stage_##name(&c, d.order ? d.order[d.first + thread_item()] : d.first + thread_item());    \
    }
PARTIAL_STAGES(DEFINE_PARTIAL)

/* Over columns: the nodes whose numbers along the axes add up to the level, which depend only on
 * those of the level before. */
ENTRY(NODE_BLOCK) JOIN(factor_level, DW_FLUID)(device_batch d) {
    const int column = thread_item();
    const int depth = d.level - column % d.coupled.count[EAST] - column / d.coupled.count[EAST];
    if (column >= d.coupled.columns || depth < 0 || depth >= d.coupled.count[DOWN]) return;
    const coupled c = slot_member(&d);
    stage_factor_row(&c, column * d.coupled.count[DOWN] + depth);
}

/* A row of one of the sparse matrices in the making. */
typedef struct {
    const sparse_matrix *matrix;
    int entry;
    int first_row;    /* of the slot */
    int with_pattern; /* and then with the identity's values */
} row_writer;

KERNEL void put_entry(row_writer *w, int column, const real *value, real in_identity) {
    if (w->with_pattern) w->matrix->columns[w->entry] = w->first_row + column;
    w->matrix->values[w->entry++] = w->with_pattern || !value ? in_identity : *value;
}

KERNEL void put_side(row_writer *w, const coupled *c, int i, int k, int side) {
    for (int step = 0; step < AXES; step++) {
        /* The columns rise, and the strides are in the order north, east, down. */
        const int rank = side == BEFORE ? step : AXES - 1 - step;
        const int axis = rank == 0 ? NORTH : rank == 1 ? EAST : DOWN;
        const int other = i + (side == BEFORE ? -1 : 1) * c->model->stride[axis];
        const block *b = &(side == BEFORE ? c->lower : c->upper)[i].along[axis];
        for (int j = 0; has_neighbour(c, i, axis, side) && j < UNKNOWNS; j++)
            put_entry(w, other * UNKNOWNS + j, &b->at[k][j], 0);
    }
}

KERNEL void put_grid_row(row_writer *w, const coupled *c, int part, int i, int k) {
    if (part != UPPER_FACTOR) put_side(w, c, i, k, BEFORE);
    if (part != WHOLE_MATRIX) put_entry(w, i * UNKNOWNS + k, 0, 1);
    for (int j = 0; part == WHOLE_MATRIX && j < UNKNOWNS; j++)
        put_entry(w, i * UNKNOWNS + j, &c->diagonal[i].at[k][j], j == k);
    if (part != LOWER_FACTOR) put_side(w, c, i, k, AFTER);
}

KERNEL void put_sparse_row(row_writer *w, const coupled *c, int part, int i, int k) {
    FOR_EACH_ITEM(e, c->model->first_entry, i) {
        const int other = c->model->entry_node[e];
        if (part != WHOLE_MATRIX && other == i) put_entry(w, i * UNKNOWNS + k, 0, 1);
        if (part == LOWER_FACTOR ? other >= i : part == UPPER_FACTOR && other <= i) continue;
        const block b =
            part == WHOLE_MATRIX ? block_product(&c->inverse[i], &c->matrix[e]) : c->factored[e];
        for (int j = 0; j < UNKNOWNS; j++)
            put_entry(w, other * UNKNOWNS + j, &b.at[k][j], other == i && j == k);
    }
}

KERNEL void pack_rows(const device_batch *d, const coupled *c, int part, int i) {
    const sparse_matrix *m = &d->matrices[part];
    row_writer w = {m, thread_place() * m->entries + m->first_entry[i],
                    thread_place() * c->model->nodes * UNKNOWNS, d->level < 0};
    for (int k = 0; k < UNKNOWNS; k++) {
        if (c->model->cells > 0) put_sparse_row(&w, c, part, i, k);
        else put_grid_row(&w, c, part, i, k);
        if (w.with_pattern) m->row_start[w.first_row + i * UNKNOWNS + k + 1] = w.entry;
    }
}

/* Over nodes. A level below zero asks for the pattern. */
ENTRY(NODE_BLOCK) JOIN(pack_matrices, DW_FLUID)(device_batch d) {
    if (thread_item() >= d.coupled.nodes) return;
    const coupled c = slot_member(&d);
    UNROLLED
    for (int part = 0; part < MATRICES; part++) pack_rows(&d, &c, part, thread_item());
}

ENTRY(NODE_BLOCK) JOIN(tell_solving, DW_FLUID)(device_batch d) {
    const coupled c = slot_member(&d);
    if (thread_item() == 0) d.status[d.active_slot[thread_place()]].solving = is_solving(&c);
}

/* Over all slots, active or not. */
ENTRY(NODE_BLOCK) JOIN(end_round, DW_FLUID)(device_batch d) {
    const int slot = thread_place();
    const coupled c = member_in(&d, slot);
    if (thread_item() > 0) return;
    slot_status after = d.status[slot];
    if (d.round == 0) after.logged = 0;
    if (is_iterating(after.phase)) {
        if (d.log && is_set(c.status->recorded)) log_step(&d, c.record, slot, after.logged++);
        after.phase = c.status->state == (double)MEMBER_RUNNING ? SLOT_RUNNING : SLOT_DONE;
    }
    d.status[slot] = after;
}
