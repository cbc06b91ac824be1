/* A pipeline's part for members with a reservoir. layout/reservoir.h gives the order of a round. */
#include "cuda/pipeline.h"

#include <limits.h>

/* Of the Krylov method, between two looks at whether any member still needs it. */
enum { ITERATIONS_PER_POLL = 2 };

#define DECLARE_KERNEL(name, id) cuda_kernel name##_##id;
#define NAME_KERNEL(name, id) name##_##id,

#define FLUID(id, name) COUPLED_KERNELS(DECLARE_KERNEL, id)
#include "fluids/list.h"
#undef FLUID

#define FLUID(id, name) {COUPLED_KERNELS(NAME_KERNEL, id)},
static const coupled_kernels KERNELS[FLUIDS] = {
#include "fluids/list.h"
};

static int unknowns_of(const spec *s) { return s->fluid->components + 1; }

static int neighbours_on(const coupled_model *m, int node, int side) {
    int count = 0;
    if (m->cells > 0)
        return side == BEFORE ? m->own_entry[node] - m->first_entry[node]
                              : m->first_entry[node + 1] - m->own_entry[node] - 1;
    for (int axis = 0; axis < AXES; axis++) count += (m->traits[node] & NEIGHBOUR(axis, side)) != 0;
    return count;
}

static int entries_of_node(const spec *s, int part, int node) {
    const coupled_model *m = &s->reservoir->model;
    const int unknowns = unknowns_of(s);
    int width = part == WHOLE_MATRIX ? unknowns : 1;
    if (part != UPPER_FACTOR) width += unknowns * neighbours_on(m, node, BEFORE);
    if (part != LOWER_FACTOR) width += unknowns * neighbours_on(m, node, AFTER);
    return unknowns * width;
}

size_t coupled_bytes_per_slot(const spec *s) {
    /* The matrix and its two factors, and as much again for cuSPARSE's analyses. */
    const coupled_model *m = &s->reservoir->model;
    const size_t blocks = 2 * (size_t)(m->cells > 0 ? m->entries : 7 * m->nodes) + (size_t)m->nodes;
    return 2 * blocks * (size_t)(unknowns_of(s) * unknowns_of(s)) * (sizeof(double) + sizeof(int));
}

static dw_status launch_stage(pipeline *p, cuda_kernel *kernel, int extent, dw_error *error) {
    const int threads = extent < NODE_BLOCK ? extent : NODE_BLOCK;
    if (extent == 0) return DW_OK;
    const dim3 grid = {(unsigned)((extent + threads - 1) / threads), (unsigned)p->batch.active, 1};
    return pipeline_launch(p, kernel, grid, (unsigned)threads, error);
}

/* Over the items from firsts[0] to firsts[1] of an order, which may be NULL. */
static dw_status launch_part(pipeline *p, cuda_kernel *kernel, const int *order, const int *firsts,
                             dw_error *error) {
    p->batch.order = order;
    p->batch.first = firsts[0];
    p->batch.count = firsts[1] - firsts[0];
    return launch_stage(p, kernel, p->batch.count, error);
}

#define LAUNCH_PART(name, order, firsts)                                                           \
    TRY(launch_part(p, KERNELS[p->spec->fluid->index].name, order, firsts, error))
#define LAUNCH(name, extent)                                                                       \
    TRY(launch_stage(p, KERNELS[p->spec->fluid->index].name, p->batch.coupled.extent, error));

static dw_status upload_model(pipeline *p, dw_error *error) {
    const coupled_model *host = &p->spec->reservoir->model;
    coupled_model *m = &p->batch.coupled;
    coupled_well *wells = NULL;
    *m = *host;
#define UPLOAD(name, length)                                                                       \
    if (host->name) TRY(pool_upload(&p->pool, host->name, m->length, p->stream, &m->name, error));
    COUPLED_INDEXES(UPLOAD)
    const size_t bytes = (size_t)m->clocks * sizeof *wells;
    TRY(pool_pinned(&p->pool, bytes, &wells, error));
    TRY(pool_device(&p->pool, bytes, &m->well, error));
    for (int k = 0; k < m->clocks; k++) {
        wells[k] = host->well[k];
        TRY(pipeline_upload_well(p, &wells[k].model, error));
    }
    CUDA(cudaMemcpyAsync, (void *)m->well, wells, bytes, cudaMemcpyHostToDevice, p->stream);
    return DW_OK;
}

static dw_status allocate_matrix(pipeline *p, int part, dw_error *error) {
    const int nodes = p->batch.coupled.nodes;
    const size_t slots = (size_t)p->batch.slots;
    sparse_matrix *m = &p->batch.matrices[part];
    int *first = NULL;
    size_t entries = 0;
    TRY(pool_pinned(&p->pool, (size_t)nodes * sizeof(int), &first, error));
    for (int i = 0; i < nodes; i++) {
        first[i] = (int)entries;
        entries += (size_t)entries_of_node(p->spec, part, i);
    }
    if (slots * entries > INT_MAX) return OUT_OF_MEMORY(error);
    m->entries = (int)entries;
    TRY(pool_upload(&p->pool, first, nodes, p->stream, &m->first_entry, error));
    TRY(pool_device(&p->pool, (slots * (size_t)(nodes * unknowns_of(p->spec)) + 1) * sizeof(int),
                    &m->row_start, error));
    TRY(pool_device(&p->pool, slots * entries * sizeof(int), &m->columns, error));
    TRY(pool_device(&p->pool, slots * entries * sizeof(double), &m->values, error));
    CUDA(cudaMemsetAsync, m->row_start, 0, sizeof(int), p->stream);
    return DW_OK;
}

/* Makes the first `count` of the listed slots the active ones. */
static dw_status activate(pipeline *p, int count, dw_error *error) {
    p->batch.active = count;
    CUDA(cudaMemcpyAsync, (void *)p->batch.active_slot, p->active_slot, (size_t)count * sizeof(int),
         cudaMemcpyHostToDevice, p->stream);
    return DW_OK;
}

static dw_status upload_orders(pipeline *p, dw_error *error) {
    const reservoir_plan *g = p->spec->reservoir;
    if (g->model.cells == 0) return DW_OK;
    TRY(pool_upload(&p->pool, g->colours.order, g->model.cells, p->stream, &p->cell_order, error));
    return pool_upload(&p->pool, g->levels.order, g->model.nodes, p->stream, &p->row_order, error);
}

dw_status coupled_open(pipeline *p, dw_error *error) {
    device_batch *d = &p->batch;
    TRY(upload_model(p, error));
    TRY(upload_orders(p, error));
    TRY(pool_pinned(&p->pool, (size_t)d->slots * sizeof(int), &p->active_slot, error));
    TRY(pool_device(&p->pool, (size_t)d->slots * sizeof(int), &d->active_slot, error));
    for (int slot = 0; slot < d->slots; slot++) p->active_slot[slot] = slot;
    TRY(activate(p, d->slots, error));
    for (int part = 0; part < MATRICES; part++) TRY(allocate_matrix(p, part, error));
    CUDA(cudaMemsetAsync, d->terms, 0, VECTORS * d->vector_stride * sizeof(double), p->stream);
    d->level = -1;
    LAUNCH(pack_matrices, nodes)
    d->level = 0;
    d->operand = d->image = WORK;
    return algebra_open(&p->algebra, d, unknowns_of(p->spec), p->stream, &p->pool, error);
}

static dw_status read_statuses(pipeline *p, dw_error *error) {
    CUDA(cudaMemcpyAsync, p->status, p->batch.status, (size_t)p->batch.slots * sizeof(slot_status),
         cudaMemcpyDeviceToHost, p->stream);
    CUDA(cudaStreamSynchronize, p->stream);
    return DW_OK;
}

typedef dw_status linear_operator(pipeline *p, int from, int to, dw_error *error);

static dw_status iterate(pipeline *p, linear_operator *apply, dw_error *error) {
    KRYLOV_START(LAUNCH)
    for (bool solving = true; solving;) {
        for (int k = 0; k < ITERATIONS_PER_POLL; k++) {
            TRY(apply(p, DIRECTION, FIRST_IMAGE, error));
            KRYLOV_FIRST_HALF(LAUNCH)
            TRY(apply(p, RESIDUAL, SECOND_IMAGE, error));
            KRYLOV_SECOND_HALF(LAUNCH)
        }
        LAUNCH(tell_solving, members)
        TRY(read_statuses(p, error));
        solving = false;
        for (int k = 0; k < p->batch.active; k++)
            solving |= p->status[p->active_slot[k]].solving != 0;
    }
    return DW_OK;
}

static dw_status pack(pipeline *p, dw_error *error) {
    LAUNCH(pack_matrices, nodes)
    return algebra_analyse(&p->algebra, error);
}

static dw_status apply_two_point(pipeline *p, int from, int to, dw_error *error) {
    TRY(algebra_apply(&p->algebra, UPPER_FACTOR, from, CHANGE, error));
    TRY(algebra_apply(&p->algebra, WHOLE_MATRIX, CHANGE, WORK, error));
    LAUNCH(couple_well, wells)
    return algebra_apply(&p->algebra, LOWER_FACTOR, WORK, to, error);
}

static dw_status solve_two_point(pipeline *p, dw_error *error) {
    device_batch *d = &p->batch;
    TWO_POINT_STAGES(LAUNCH)
    for (d->level = 0; d->level < grid_levels(&d->coupled); d->level++)
        LAUNCH(factor_level, columns)
    TRY(pack(p, error));
    TRY(algebra_apply(&p->algebra, LOWER_FACTOR, WORK, RESIDUAL, error));
    TRY(iterate(p, apply_two_point, error));
    return algebra_apply(&p->algebra, UPPER_FACTOR, SOLUTION, CHANGE, error);
}

static dw_status precondition(pipeline *p, int from, int spare, dw_error *error) {
    const coupled_model *m = &p->batch.coupled;
    p->batch.operand = from;
    for (int tier = 0; tier < m->tiers; tier++)
        LAUNCH_PART(gather_group, NULL, m->first_in_tier + tier);
    for (int tier = m->tiers - 1; tier >= 0; tier--)
        LAUNCH_PART(spread_group, NULL, m->first_in_tier + tier);
    LAUNCH(take_coarse_part, nodes)
    TRY(algebra_apply(&p->algebra, LOWER_FACTOR, WORK, spare, error));
    TRY(algebra_apply(&p->algebra, UPPER_FACTOR, spare, CHANGE, error));
    LAUNCH(add_coarse_part, nodes)
    return DW_OK;
}

static dw_status apply_vag(pipeline *p, int from, int to, dw_error *error) {
    TRY(precondition(p, from, to, error));
    TRY(algebra_apply(&p->algebra, WHOLE_MATRIX, CHANGE, to, error));
    p->batch.image = to;
    LAUNCH(couple_well, wells)
    return DW_OK;
}

static dw_status solve_vag(pipeline *p, dw_error *error) {
    const reservoir_plan *g = p->spec->reservoir;
    LAUNCH(open_row, nodes)
    for (int k = 0; k < g->colours.count; k++)
        LAUNCH_PART(cell_rows, p->cell_order, g->colours.first + k);
    for (int k = 0; k < g->levels.count; k++)
        LAUNCH_PART(factor_sparse_row, p->row_order, g->levels.first + k);
    LAUNCH(reduce_row, nodes)
    for (int tier = 0; tier < g->model.tiers; tier++)
        LAUNCH_PART(sum_group, NULL, g->model.first_in_tier + tier);
    TRY(pack(p, error));
    TRY(iterate(p, apply_vag, error));
    return precondition(p, SOLUTION, FIRST_IMAGE, error);
}

static dw_status run_active(pipeline *p, int count, dw_error *error) {
    TRY(activate(p, count, error));
    TRY(algebra_resize(&p->algebra, &p->batch, error));
    ASSEMBLY_STAGES(LAUNCH)
    TRY(p->batch.coupled.cells > 0 ? solve_vag(p, error) : solve_two_point(p, error));
    CONCLUSION_STAGES(LAUNCH)
    return DW_OK;
}

/* A slot whose member has finished is left out of the launches and of the matrices. */
dw_status coupled_launch_round(pipeline *p, dw_error *error) {
    int count = 0;
    TRY(read_statuses(p, error));
    for (int slot = 0; slot < p->batch.slots; slot++)
        if (is_iterating(p->status[slot].phase)) p->active_slot[count++] = slot;
    if (count > 0) TRY(run_active(p, count, error));
    return pipeline_launch(p, KERNELS[p->spec->fluid->index].end_round,
                           (dim3){1, (unsigned)p->batch.slots, 1}, 1, error);
}
