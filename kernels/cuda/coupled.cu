/* The stages of a round with a reservoir, compiled once for each fluid. Blocks run along a stage's
 * items in x and the slots in y. A member's memory is laid out as on the CPU. */
#define DW_STRIDE 1
#define DW_DEVICE_CALLS

#include "device.cuh"

#include "coupled/krylov.h"
#include "coupled/rows.h"
#include "coupled/steps.h"

KERNEL int thread_slot(void) { return (int)blockIdx.y; }
KERNEL int thread_item(void) { return (int)(blockIdx.x * blockDim.x + threadIdx.x); }

KERNEL int has_item(const device_batch *d, int extent) {
    return thread_item() < extent && is_iterating(d->status[thread_slot()].phase);
}

/* Each of the solver's vectors runs through all slots, as cuSPARSE wants it. */
KERNEL coupled slot_member(const device_batch *d) {
    const size_t rows = (size_t)d->coupled.nodes * UNKNOWNS;
    return place_coupled(&d->coupled, slot_memory(d->memory, d->size.all, thread_slot(), DW_STRIDE),
                         d->terms + (size_t)thread_slot() * rows, d->vector_stride);
}

#define DEFINE(name, extent)                                                                       \
    ENTRY(NODE_BLOCK) JOIN(name, DW_FLUID)(device_batch d) {                                       \
        if (!has_item(&d, d.coupled.extent)) return;                                               \
        const coupled c = slot_member(&d);                                                         \
        stage_##name(&c, thread_item());                                                           \
    }
PLAIN_STAGES(DEFINE)

/* Over columns: the nodes whose numbers along the axes add up to the level, which depend only on
 * those of the level before. */
ENTRY(NODE_BLOCK) JOIN(factor_level, DW_FLUID)(device_batch d) {
    const int column = thread_item();
    const int depth = d.level - column % d.coupled.count[EAST] - column / d.coupled.count[EAST];
    if (!has_item(&d, d.coupled.columns) || depth < 0 || depth >= d.coupled.count[DOWN]) return;
    const coupled c = slot_member(&d);
    stage_factor_row(&c, column * d.coupled.count[DOWN] + depth);
}

/* A row of one of the sparse matrices in the making. */
typedef struct {
    const sparse_matrix *matrix;
    int entry;
    int first_row; /* of the slot */
    int is_idle;
    int with_pattern;
} row_writer;

KERNEL void put_entry(row_writer *w, int column, const real *value, real if_idle) {
    if (w->with_pattern) w->matrix->columns[w->entry] = w->first_row + column;
    w->matrix->values[w->entry++] = w->is_idle || !value ? if_idle : *value;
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

KERNEL void pack_rows(const device_batch *d, const coupled *c, int part, int i) {
    const sparse_matrix *m = &d->matrices[part];
    row_writer w = {m, thread_slot() * m->entries + m->first_entry[i],
                    thread_slot() * c->model->nodes * UNKNOWNS, !has_item(d, c->model->nodes),
                    d->level < 0};
    for (int k = 0; k < UNKNOWNS; k++) {
        const int row = i * UNKNOWNS + k;
        if (part != UPPER_FACTOR) put_side(&w, c, i, k, BEFORE);
        if (part != WHOLE_MATRIX) put_entry(&w, row, 0, 1);
        for (int j = 0; part == WHOLE_MATRIX && j < UNKNOWNS; j++)
            put_entry(&w, i * UNKNOWNS + j, &c->diagonal[i].at[k][j], j == k);
        if (part != LOWER_FACTOR) put_side(&w, c, i, k, AFTER);
        if (w.with_pattern) m->row_start[w.first_row + row + 1] = w.entry;
    }
}

/* Over nodes, for every slot: an idle one has the identity. A level below zero asks for the pattern
 * as well. */
ENTRY(NODE_BLOCK) JOIN(pack_matrices, DW_FLUID)(device_batch d) {
    if (thread_item() >= d.coupled.nodes) return;
    const coupled c = slot_member(&d);
    UNROLLED
    for (int part = 0; part < MATRICES; part++) pack_rows(&d, &c, part, thread_item());
}

ENTRY(NODE_BLOCK) JOIN(tell_solving, DW_FLUID)(device_batch d) {
    const coupled c = slot_member(&d);
    if (thread_item() == 0) d.status[thread_slot()].solving = has_item(&d, 1) && is_solving(&c);
}

ENTRY(NODE_BLOCK) JOIN(end_round, DW_FLUID)(device_batch d) {
    const coupled c = slot_member(&d);
    if (thread_item() > 0) return;
    slot_status after = d.status[thread_slot()];
    if (d.round == 0) after.logged = 0;
    if (is_iterating(after.phase)) {
        if (d.log && is_set(c.status->recorded))
            log_step(&d, c.record, thread_slot(), after.logged++);
        after.phase = c.status->state == (double)MEMBER_RUNNING ? SLOT_RUNNING : SLOT_DONE;
    }
    d.status[thread_slot()] = after;
}
