/* One batch on one GPU, with its stream. A GPU has several, each fed by its own host thread, so
 * that it computes one while the host collects and refills another. */
#ifndef DW_CUDA_PIPELINE_H
#define DW_CUDA_PIPELINE_H

#include "cuda/sparse_algebra.h"
#include "cuda/sparse_qr.h"
#include "work/worker.h"

typedef struct {
    /* Set by the caller. */
    const spec *spec;
    int device;
    bool cusolver;
    bool is_single;
    bool sweeps; /* with a thread for each member, and none for each edge */
    bool shares; /* the cores with the CPU's members, and so sleeps while it waits */

    const fluid_kernels *kernels;
    cudaStream_t stream;
    device_pool pool;
    sparse_qr qr;
    sparse_algebra algebra;
    device_batch batch;
    double *device_log;
    int staging; /* members that one transfer can move */
    /* Pinned copies of the batch's arrays. */
    slot_status *status;
    double *log;
    double *staged;
    int *staged_slot;
    int *active_slot;
    const int *cell_order; /* on the device; see the reservoir's plan */
    const int *row_order;

    dw_status failure;
    dw_error reason;
} pipeline;

size_t pipeline_bytes_per_slot(const pipeline *p);

/* Allocates `slots`, or as many as fit, and proves them with an empty round. */
dw_status pipeline_open(pipeline *p, int slots, dw_error *error);

dw_status pipeline_close(pipeline *p, dw_error *error);

/* These queue work on the stream. */
dw_status pipeline_launch(pipeline *p, cuda_kernel *kernel, dim3 grid, unsigned threads,
                          dw_error *error);
dw_status pipeline_launch_round(pipeline *p, int round, dw_error *error);
dw_status pipeline_launch_transfer(pipeline *p, cuda_kernel *kernel, int members, dw_error *error);

/* A set-up or an audit, for the kinds of run that have them. */
dw_status pipeline_launch_staged(pipeline *p, cuda_kernel *kernel, int members, dw_error *error);

/* Turns a copy of the host's model into one for the device. */
dw_status pipeline_upload_well(pipeline *p, well_model *m, dw_error *error);

/* With a reservoir: the matrices' memory, and a round, which waits for its linear solves. */
size_t coupled_bytes_per_slot(const spec *s);
dw_status coupled_open(pipeline *p, dw_error *error);
dw_status coupled_launch_round(pipeline *p, dw_error *error);

/* Works through the queue, and leaves any failure in the pipeline. */
void pipeline_run(pipeline *p, member_queue *queue);

extern const fluid_kernels FLUID_KERNELS[FLUIDS];
cuda_kernel load_members, gather_members;

#endif
