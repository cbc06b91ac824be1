/* A pipeline's memory and launches. */
#include "cuda/pipeline.h"

enum { STAGING_BYTES = 16 << 20 };

#define MEMBER_KERNELS(id) advance_##id, sweep_##id, conclude_##id
#define OTHER_KERNELS(id)                                                                          \
    nodes_##id, edges_##id, eliminate_##id, pack_##id, unpack_##id, search_##id,                   \
        conclude_steady_##id, set_up_##id, audit_##id

#define FLUID(id, name)                                                                            \
    cuda_kernel MEMBER_KERNELS(id), MEMBER_KERNELS(single_##id), OTHER_KERNELS(id);
#include "fluids/list.h"
#undef FLUID

#define FLUID(id, name) {{MEMBER_KERNELS(id)}, {MEMBER_KERNELS(single_##id)}, OTHER_KERNELS(id)},
const fluid_kernels FLUID_KERNELS[FLUIDS] = {
#include "fluids/list.h"
};

static size_t log_bytes_per_slot(const spec *s) {
    return ROUNDS_PER_POLL * record_size(s) * sizeof(double);
}

/* A steady run is set up and audited by its search, and a reservoir by the host. */
static bool has_recipe(const spec *s) {
    return !s->reservoir && s->model.stepping != STEPS_TO_STEADY;
}

static size_t real_bytes(const pipeline *p) {
    return p->is_single ? sizeof(float) : sizeof(double);
}

static member_sizes sizes_on_device(const pipeline *p) {
    member_sizes size = member_sizes_of(p->spec);
    if (p->sweeps) size.terms = 0;
    return size;
}

size_t pipeline_bytes_per_slot(const pipeline *p) {
    const spec *s = p->spec;
    const member_sizes size = sizes_on_device(p);
    return (size.all + size.terms) * real_bytes(p) + log_bytes_per_slot(s) + sizeof(slot_status) +
           (s->reservoir ? coupled_bytes_per_slot(s) : 0) +
           (p->cusolver ? qr_bytes_per_slot(&s->model, s->fluid->components + 1) : 0);
}

dw_status pipeline_launch(pipeline *p, cuda_kernel *kernel, dim3 grid, unsigned threads,
                          dw_error *error) {
    void *arguments[] = {&p->batch};
    CUDA(cudaLaunchKernel, (const void *)kernel, grid, (dim3){threads, 1, 1}, arguments, 0,
         p->stream);
    return DW_OK;
}

static dw_status launch_over(pipeline *p, cuda_kernel *kernel, int nodes, int threads,
                             dw_error *error) {
    const dim3 grid = {(unsigned)nodes, (unsigned)((p->batch.slots + threads - 1) / threads), 1};
    return pipeline_launch(p, kernel, grid, (unsigned)threads, error);
}

static dw_status launch_by_node(pipeline *p, dw_error *error) {
    const int nodes = p->batch.model.nodes;
    TRY(launch_over(p, p->kernels->nodes, nodes, NODE_BLOCK, error));
    TRY(launch_over(p, p->kernels->edges, nodes, NODE_BLOCK, error));
    if (!p->cusolver) return launch_over(p, p->kernels->eliminate, 1, MEMBER_BLOCK, error);
    TRY(launch_over(p, p->kernels->pack, nodes, NODE_BLOCK, error));
    TRY(qr_solve(&p->qr, &p->batch, error));
    return launch_over(p, p->kernels->unpack, nodes, NODE_BLOCK, error);
}

static dw_status launch_by_member(pipeline *p, const member_kernels *kernels, dw_error *error) {
    TRY(launch_over(p, kernels->advance, p->batch.model.nodes, NODE_BLOCK, error));
    return launch_over(p, kernels->sweep, 1, MEMBER_BLOCK, error);
}

dw_status pipeline_launch_round(pipeline *p, int round, dw_error *error) {
    const member_kernels *kernels = p->is_single ? &p->kernels->in_single : &p->kernels->in_double;
    p->batch.round = round;
    if (p->spec->reservoir) return coupled_launch_round(p, error);
    const bool steady = p->batch.model.stepping == STEPS_TO_STEADY;
    if (steady) TRY(launch_over(p, p->kernels->search, 1, MEMBER_BLOCK, error));
    TRY(p->sweeps ? launch_by_member(p, kernels, error) : launch_by_node(p, error));
    return launch_over(p, steady ? p->kernels->conclude_steady : kernels->conclude, 1, MEMBER_BLOCK,
                       error);
}

dw_status pipeline_launch_transfer(pipeline *p, cuda_kernel *kernel, int members, dw_error *error) {
    CUDA(cudaMemcpyAsync, (void *)p->batch.staged_slot, p->staged_slot,
         (size_t)members * sizeof(int), cudaMemcpyHostToDevice, p->stream);
    return pipeline_launch(p, kernel, (dim3){(unsigned)members, 1, 1}, NODE_BLOCK, error);
}

dw_status pipeline_launch_staged(pipeline *p, cuda_kernel *kernel, int members, dw_error *error) {
    if (!has_recipe(p->spec)) return DW_OK;
    p->batch.count = members;
    const dim3 grid = {(unsigned)((members + MEMBER_BLOCK - 1) / MEMBER_BLOCK), 1, 1};
    return pipeline_launch(p, kernel, grid, MEMBER_BLOCK, error);
}

dw_status pipeline_upload_well(pipeline *p, well_model *m, dw_error *error) {
    TRY(pool_upload(&p->pool, m->parent, m->nodes, p->stream, &m->parent, error));
    TRY(pool_upload(&p->pool, m->last_child, m->nodes, p->stream, &m->last_child, error));
    TRY(pool_upload(&p->pool, m->first_feed, m->nodes, p->stream, &m->first_feed, error));
    TRY(pool_upload(&p->pool, m->next_feed, m->feeds, p->stream, &m->next_feed, error));
    TRY(pool_upload(&p->pool, m->gauge_node, m->gauges, p->stream, &m->gauge_node, error));
    const int routes = m->stepping == STEPS_TO_STEADY ? MESHES * m->nodes : 0;
    TRY(pool_upload(&p->pool, (const int *)m->routes, routes * (int)(sizeof(route) / sizeof(int)),
                    p->stream, (const int **)&m->routes, error));
    return pool_upload(&p->pool, m->feed_node, m->feeds, p->stream, &m->feed_node, error);
}

/* An array on the device, and its pinned copy. */
static dw_status allocate_pair(pipeline *p, size_t bytes, void *device, void *host,
                               dw_error *error) {
    TRY(pool_device(&p->pool, bytes, device, error));
    return pool_pinned(&p->pool, bytes, host, error);
}

static dw_status allocate_batch(pipeline *p, dw_error *error) {
    device_batch *d = &p->batch;
    const size_t slots = (size_t)d->slots;
    const size_t group = (size_t)d->interleaved;
    const size_t lane_bytes = (slots + group - 1) / group * group * real_bytes(p);
    const size_t image_bytes = d->staged_image * sizeof(double);
    const size_t staging = STAGING_BYTES / image_bytes + 1;
    p->staging = (int)(staging < slots ? staging : slots);
    TRY(pool_device(&p->pool, lane_bytes * d->size.all, &d->memory, error));
    if (p->spec->reservoir) d->vector_stride = (slots * (d->size.terms / VECTORS) + 1) / 2 * 2;
    TRY(pool_device(&p->pool,
                    p->spec->reservoir ? VECTORS * d->vector_stride * sizeof(double)
                                       : lane_bytes * d->size.terms,
                    &d->terms, error));
    TRY(allocate_pair(p, slots * sizeof(slot_status), &d->status, &p->status, error));
    TRY(allocate_pair(p, slots * log_bytes_per_slot(p->spec), &p->device_log, &p->log, error));
    TRY(allocate_pair(p, (size_t)p->staging * image_bytes, &d->staged, &p->staged, error));
    TRY(allocate_pair(p, (size_t)p->staging * sizeof(int), &d->staged_slot, &p->staged_slot,
                      error));
    CUDA(cudaMemsetAsync, d->status, 0, slots * sizeof(slot_status), p->stream);
    return DW_OK;
}

static dw_status try_open(pipeline *p, int slots, dw_error *error) {
    const spec *s = p->spec;
    p->kernels = &FLUID_KERNELS[s->fluid->index];
    p->batch = (device_batch){.model = s->model,
                              .size = sizes_on_device(p),
                              .interleaved = s->reservoir ? 1 : WARP,
                              .is_single = p->is_single,
                              .record_size = (int)record_size(s),
                              .slots = slots};
    p->batch.staged_image =
        p->batch.size.image + (has_recipe(s) ? RECIPE_REALS(s->model.nodes) : 0);
    CUDA(cudaSetDevice, p->device);
    CUDA(cudaStreamCreateWithFlags, &p->stream, cudaStreamNonBlocking);
    TRY(allocate_batch(p, error));
    TRY(s->reservoir ? coupled_open(p, error) : pipeline_upload_well(p, &p->batch.model, error));
    if (p->cusolver)
        TRY(qr_open(&p->qr, &s->model, s->fluid->components + 1, p->stream, &p->pool, &p->batch,
                    error));
    /* Loading the kernels and cuSOLVER's factors take memory too, so find out now. */
    TRY(pipeline_launch_round(p, 0, error));
    CUDA(cudaStreamSynchronize, p->stream);
    return DW_OK;
}

dw_status pipeline_open(pipeline *p, int slots, dw_error *error) {
    for (;; slots /= 2) {
        const dw_status status = try_open(p, slots, error);
        if (status == DW_OK) return DW_OK;
        const dw_status closed = pipeline_close(p, NULL);
        if (status != DW_ERROR_MEMORY || closed != DW_OK || slots == 1) return status;
    }
}

/* Keeps the first failure. */
static void note(dw_status *first, dw_status status) {
    if (*first == DW_OK) *first = status;
}

dw_status pipeline_close(pipeline *p, dw_error *error) {
    if (!p->stream) return DW_OK;
    dw_status status = cuda_check(cudaSetDevice(p->device), "cudaSetDevice", error);
    note(&status, cuda_check(cudaStreamSynchronize(p->stream), "cudaStreamSynchronize", error));
    note(&status, qr_close(&p->qr, error));
    note(&status, algebra_close(&p->algebra, error));
    note(&status, pool_free(&p->pool, error));
    note(&status, cuda_check(cudaStreamDestroy(p->stream), "cudaStreamDestroy", error));
    p->stream = NULL;
    return status;
}
