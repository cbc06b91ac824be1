/* A host thread's loop: fill the free slots, run some rounds, and collect what has finished. */
#include "cuda/pipeline.h"

#include <stdlib.h>

typedef struct {
    pipeline *p;
    worker work;
    seat *seats; /* [slots] */
    int running;
} feeder;

static dw_status download(pipeline *p, void *to, const void *from, size_t bytes, dw_error *error) {
    CUDA(cudaMemcpyAsync, to, from, bytes, cudaMemcpyDeviceToHost, p->stream);
    return DW_OK;
}

static dw_status load_staged(pipeline *p, int members, dw_error *error) {
    if (members == 0) return DW_OK;
    CUDA(cudaMemcpyAsync, p->batch.staged, p->staged,
         (size_t)members * p->batch.staged_image * sizeof(double), cudaMemcpyHostToDevice,
         p->stream);
    TRY(pipeline_launch_staged(p, p->kernels->set_up, members, error));
    TRY(pipeline_launch_transfer(p, load_members, members, error));
    CUDA(cudaStreamSynchronize, p->stream);
    return DW_OK;
}

/* Only a column that is still to be stood needs its nodes' part of the recipe. */
static void stage_member(const pipeline *p, const member_builder *builder, int place) {
    const size_t size = p->batch.size.image;
    double *image = p->staged + (size_t)place * p->batch.staged_image;
    memcpy(image, builder->image, size * sizeof(double));
    if (p->batch.staged_image == size) return;
    const int nodes = builder->recipe->nodes_from > NODES_GIVEN ? p->batch.model.nodes : 0;
    memcpy(image + size, builder->recipe, RECIPE_REALS(nodes) * sizeof(double));
}

static dw_status refill(feeder *f, dw_error *error) {
    pipeline *p = f->p;
    int staged = 0;
    bool is_drained = false;
    for (int slot = 0; slot < p->batch.slots; slot++) {
        seat *s = &f->seats[slot];
        if (s->taken || (is_drained && !s->awaits)) continue;
        is_drained |= !worker_claim(&f->work, s);
        if (!s->taken) continue;
        stage_member(p, &f->work.builder, staged);
        p->staged_slot[staged++] = slot;
        f->running++;
        if (staged < p->staging) continue;
        TRY(load_staged(p, staged, error));
        staged = 0;
    }
    return load_staged(p, staged, error);
}

static dw_status run_rounds(feeder *f, dw_error *error) {
    pipeline *p = f->p;
    const size_t slots = (size_t)p->batch.slots;
    const size_t record = f->work.record_size;
    for (int round = 0; round < ROUNDS_PER_POLL; round++)
        TRY(pipeline_launch_round(p, round, error));
    TRY(download(p, p->status, p->batch.status, slots * sizeof(slot_status), error));
    if (p->batch.log)
        TRY(download(p, p->log, p->batch.log, slots * ROUNDS_PER_POLL * record * sizeof(double),
                     error));
    CUDA(cudaStreamSynchronize, p->stream);
    for (size_t slot = 0; p->batch.log && slot < slots; slot++)
        for (int k = 0; k < p->status[slot].logged; k++)
            worker_record(&f->work, &f->seats[slot],
                          p->log + (slot * ROUNDS_PER_POLL + (size_t)k) * record);
    return DW_OK;
}

static dw_status finish_staged(feeder *f, int members, dw_error *error) {
    pipeline *p = f->p;
    const size_t size = p->batch.size.result;
    if (members == 0) return DW_OK;
    TRY(pipeline_launch_transfer(p, gather_members, members, error));
    TRY(pipeline_launch_staged(p, p->kernels->audit, members, error));
    TRY(download(p, p->staged, p->batch.staged, (size_t)members * size * sizeof(double), error));
    CUDA(cudaStreamSynchronize, p->stream);
    for (int k = 0; k < members; k++)
        worker_finish(&f->work, &f->seats[p->staged_slot[k]], p->staged + (size_t)k * size);
    f->running -= members;
    return DW_OK;
}

static dw_status collect(feeder *f, dw_error *error) {
    pipeline *p = f->p;
    int staged = 0;
    for (int slot = 0; slot < p->batch.slots; slot++) {
        if (p->status[slot].phase == SLOT_DONE) p->staged_slot[staged++] = slot;
        if (staged < p->staging) continue;
        TRY(finish_staged(f, staged, error));
        staged = 0;
    }
    return finish_staged(f, staged, error);
}

static dw_status work_through(feeder *f, member_queue *queue, dw_error *error) {
    CUDA(cudaSetDevice, f->p->device);
    if (f->p->shares) CUDA(cudaSetDeviceFlags, cudaDeviceScheduleBlockingSync);
    f->p->batch.log = f->work.wants_steps ? f->p->device_log : NULL;
    while (queue_goes_on(queue)) {
        TRY(refill(f, error));
        if (f->running == 0 && !queue_await(queue, FOR_GPU)) break;
        if (f->running == 0) continue;
        TRY(run_rounds(f, error));
        TRY(collect(f, error));
    }
    return DW_OK;
}

void pipeline_run(pipeline *p, member_queue *queue) {
    feeder f = {.p = p, .seats = calloc((size_t)p->batch.slots, sizeof(seat))};
    p->failure = worker_create(&f.work, queue, FOR_GPU, &p->reason);
    if (p->failure == DW_OK)
        p->failure = f.seats ? work_through(&f, queue, &p->reason) : OUT_OF_MEMORY(&p->reason);
    for (int slot = 0; f.seats && slot < p->batch.slots; slot++) {
        worker_abandon(&f.work, &f.seats[slot]);
        seat_free(&f.seats[slot]);
    }
    worker_free(&f.work);
    free(f.seats);
}
