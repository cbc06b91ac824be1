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

static int entries_of_node(const spec *s, int part, int node) {
    const int unknowns = unknowns_of(s);
    int width = part == WHOLE_MATRIX ? unknowns : 1;
    for (int axis = 0; axis < AXES; axis++) {
        const int traits = s->reservoir->model.traits[node];
        if (part != UPPER_FACTOR && (traits & NEIGHBOUR(axis, BEFORE))) width += unknowns;
        if (part != LOWER_FACTOR && (traits & NEIGHBOUR(axis, AFTER))) width += unknowns;
    }
    return unknowns * width;
}

size_t coupled_bytes_per_slot(const spec *s) {
    /* Three matrices with 15 blocks to a node, and as much again for cuSPARSE's analyses. */
    const size_t entries =
        15 * (size_t)s->reservoir->model.nodes * (size_t)(unknowns_of(s) * unknowns_of(s));
    return 2 * entries * (sizeof(double) + sizeof(int));
}

static dw_status launch_stage(pipeline *p, cuda_kernel *kernel, int extent, dw_error *error) {
    const int threads = extent < NODE_BLOCK ? extent : NODE_BLOCK;
    const dim3 grid = {(unsigned)((extent + threads - 1) / threads), (unsigned)p->batch.slots, 1};
    return pipeline_launch(p, kernel, grid, (unsigned)threads, error);
}

#define LAUNCH(name, extent)                                                                       \
    TRY(launch_stage(p, KERNELS[p->spec->fluid->index].name, p->batch.coupled.extent, error));

static dw_status upload_model(pipeline *p, dw_error *error) {
    const coupled_model *host = &p->spec->reservoir->model;
    coupled_model *m = &p->batch.coupled;
    coupled_well *wells = NULL;
    *m = *host;
#define UPLOAD(name, length)                                                                       \
    TRY(pool_upload(&p->pool, host->name, m->length, p->stream, &m->name, error));
    COUPLED_INDEXES(UPLOAD)
    const size_t bytes = (size_t)m->wells * sizeof *wells;
    TRY(pool_pinned(&p->pool, bytes, &wells, error));
    TRY(pool_device(&p->pool, bytes, &m->well, error));
    for (int k = 0; k < m->wells; k++) {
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

dw_status coupled_open(pipeline *p, dw_error *error) {
    device_batch *d = &p->batch;
    TRY(upload_model(p, error));
    for (int part = 0; part < MATRICES; part++) TRY(allocate_matrix(p, part, error));
    CUDA(cudaMemsetAsync, d->terms, 0, VECTORS * d->vector_stride * sizeof(double), p->stream);
    d->level = -1;
    LAUNCH(pack_matrices, nodes)
    return algebra_open(&p->algebra, d, unknowns_of(p->spec), p->stream, &p->pool, error);
}

static dw_status factorise(pipeline *p, dw_error *error) {
    device_batch *d = &p->batch;
    const int *count = d->coupled.count;
    for (d->level = 0; d->level <= count[EAST] + count[NORTH] + count[DOWN] - AXES; d->level++)
        LAUNCH(factor_level, columns)
    LAUNCH(pack_matrices, nodes)
    return algebra_analyse(&p->algebra, error);
}

static dw_status apply_operator(pipeline *p, int from, int to, dw_error *error) {
    TRY(algebra_apply(&p->algebra, UPPER_FACTOR, from, CHANGE, error));
    TRY(algebra_apply(&p->algebra, WHOLE_MATRIX, CHANGE, WORK, error));
    LAUNCH(couple_well, wells)
    return algebra_apply(&p->algebra, LOWER_FACTOR, WORK, to, error);
}

static dw_status iterate(pipeline *p, bool *solving, dw_error *error) {
    for (int k = 0; k < ITERATIONS_PER_POLL; k++) {
        TRY(apply_operator(p, DIRECTION, FIRST_IMAGE, error));
        KRYLOV_FIRST_HALF(LAUNCH)
        TRY(apply_operator(p, RESIDUAL, SECOND_IMAGE, error));
        KRYLOV_SECOND_HALF(LAUNCH)
    }
    LAUNCH(tell_solving, members)
    CUDA(cudaMemcpyAsync, p->status, p->batch.status, (size_t)p->batch.slots * sizeof(slot_status),
         cudaMemcpyDeviceToHost, p->stream);
    CUDA(cudaStreamSynchronize, p->stream);
    *solving = false;
    for (int slot = 0; slot < p->batch.slots; slot++) *solving |= p->status[slot].solving != 0;
    return DW_OK;
}

dw_status coupled_launch_round(pipeline *p, dw_error *error) {
    ASSEMBLY_STAGES(LAUNCH)
    TRY(factorise(p, error));
    TRY(algebra_apply(&p->algebra, LOWER_FACTOR, WORK, RESIDUAL, error));
    KRYLOV_START(LAUNCH)
    for (bool solving = true; solving;) TRY(iterate(p, &solving, error));
    TRY(algebra_apply(&p->algebra, UPPER_FACTOR, SOLUTION, CHANGE, error));
    CONCLUSION_STAGES(LAUNCH)
    LAUNCH(end_round, members)
    return DW_OK;
}
