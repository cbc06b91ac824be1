/* Shares a run among the GPUs, and each GPU among its pipelines. */
#include "cuda/backend.h"
#include "cuda/pipeline.h"

#include <stdlib.h>

enum {
    MOST_PIPELINES = 8,  /* on one GPU */
    USUAL_BATCH = 65536, /* enough threads to fill the largest GPU in the kernels over members */
    LEAST_SWEPT_BATCH = 16384,  /* a warp for each scheduler of 128 multiprocessors */
    USUAL_ROCK_NODES = 1 << 22, /* the same, in all members with a reservoir */
    MOST_COUPLED_SLOTS = 65535, /* the most blocks in y */
    LEAST_SHARE = 32            /* members that make a further pipeline worth its while */
};

struct gpu_session {
    int count;
    pipeline pipelines[];
};

static uint64_t least(uint64_t a, uint64_t b) { return a < b ? a : b; }
static uint64_t shared_out(uint64_t total, uint64_t parts) { return (total + parts - 1) / parts; }

static dw_status count_slots(const pipeline *plan, uint64_t wanted, uint64_t *slots,
                             dw_error *error) {
    size_t free_bytes = 0;
    size_t total_bytes = 0;
    CUDA(cudaSetDevice, plan->device);
    CUDA(cudaMemGetInfo, &free_bytes, &total_bytes);
    *slots = least(wanted, free_bytes / 10 * 8 / pipeline_bytes_per_slot(plan));
    *slots += *slots == 0;
    return DW_OK;
}

/* Succeeds if at least one pipeline opens. */
static dw_status open_device(gpu_session *session, const pipeline *plan, uint64_t wanted,
                             int threads, dw_error *error) {
    uint64_t slots = 0;
    TRY(count_slots(plan, wanted, &slots, error));
    const uint64_t count = least(least(threads < 2 ? 2 : (uint64_t)threads, MOST_PIPELINES),
                                 shared_out(slots, LEAST_SHARE));
    for (uint64_t k = 0; k < count; k++) {
        pipeline *p = &session->pipelines[session->count];
        *p = *plan;
        const dw_status status = pipeline_open(p, (int)((slots + k) / count), error);
        if (status != DW_OK) return k > 0 ? DW_OK : status;
        session->count++;
    }
    return DW_OK;
}

static uint64_t batch_size(const spec *s, const dw_options *options) {
    const uint64_t usual = s->reservoir
                               ? shared_out(USUAL_ROCK_NODES, (uint64_t)s->reservoir->model.volumes)
                               : USUAL_BATCH;
    return least(options->batch > 0 ? (uint64_t)options->batch : usual,
                 s->reservoir ? MOST_COUPLED_SLOTS : UINT64_MAX);
}

static pipeline plan_pipeline(const spec *s, const dw_options *options, uint64_t slots) {
    pipeline plan = {.spec = s,
                     .cusolver = options->cusolver,
                     .is_single = options->precision != PRECISION_DOUBLE};
    const bool prefers_sweep = options->kernels == KERNELS_AUTO
                                   ? slots >= LEAST_SWEPT_BATCH
                                   : options->kernels == KERNELS_BY_MEMBER;
    plan.sweeps = plan.is_single || (prefers_sweep && !plan.cusolver && !s->reservoir);
    return plan;
}

dw_status gpu_open(const spec *s, const dw_options *options, uint64_t members, buffer *notes,
                   gpu_session **out, dw_error *error) {
    uint64_t devices = 0;
    *out = NULL;
    TRY(gpu_find(options->devices, &devices, error));
    const int count = __builtin_popcountll(devices);
    const uint64_t wanted = least(shared_out(members, (uint64_t)count), batch_size(s, options));
    gpu_session *session =
        calloc(1, sizeof *session + (size_t)count * MOST_PIPELINES * sizeof(pipeline));
    if (!session) return OUT_OF_MEMORY(error);
    dw_error reason = {""};
    pipeline plan = plan_pipeline(s, options, wanted);
    for (int device = 0; device < MOST_DEVICES && gpu_slots(session) < members; device++) {
        plan.device = device;
        if (!(devices >> device & 1) ||
            open_device(session, &plan, wanted, options_threads(options) / count, &reason) == DW_OK)
            continue;
        error_prefix(&reason, "GPU %d cannot be used: ", device);
        buffer_printf(notes, "%s\n", reason.message);
    }
    if (session->count > 0) *out = session;
    else free(session);
    return *out ? DW_OK : FAIL(error, DW_ERROR_UNAVAILABLE, "%s", reason.message);
}

size_t gpu_slots(const gpu_session *session) {
    size_t slots = 0;
    for (int k = 0; k < session->count; k++) slots += (size_t)session->pipelines[k].batch.slots;
    return slots;
}

int gpu_run(gpu_session *session, member_queue *queue, bool shares, buffer *notes) {
    for (int k = 0; k < session->count; k++) session->pipelines[k].shares = shares;
#pragma omp parallel for num_threads(session->count) schedule(static, 1)
    for (int k = 0; k < session->count; k++) pipeline_run(&session->pipelines[k], queue);
    int reported = -1;
    for (pipeline *p = session->pipelines; p < session->pipelines + session->count; p++) {
        if (p->failure == DW_OK) p->failure = pipeline_close(p, &p->reason);
        if (p->failure == DW_OK || p->device == reported) continue;
        buffer_printf(notes, "GPU %d failed, and its unfinished members were run again: %s\n",
                      p->device, p->reason.message);
        reported = p->device;
    }
    return session->count;
}

void gpu_close(gpu_session *session) {
    /* What is still open has failed or never ran, and has nothing new to report. */
    for (int k = 0; session && k < session->count; k++)
        pipeline_close(&session->pipelines[k], NULL);
    free(session);
}
