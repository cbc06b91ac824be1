/* cuSOLVER's batched sparse QR, on the pattern that all members share. */
#ifndef DW_CUDA_SPARSE_QR_H
#define DW_CUDA_SPARSE_QR_H

#include "cuda/calls.h"
#include "cuda/launch.h"

#include <cusolverSp.h>

#define QR_FUNCTIONS(X)                                                                            \
    X(cusolverSpCreate)                                                                            \
    X(cusolverSpDestroy)                                                                           \
    X(cusolverSpSetStream)                                                                         \
    X(cusolverSpCreateCsrqrInfo)                                                                   \
    X(cusolverSpDestroyCsrqrInfo)                                                                  \
    X(cusolverSpXcsrqrAnalysisBatched)                                                             \
    X(cusolverSpDcsrqrBufferInfoBatched)                                                           \
    X(cusolverSpDcsrqrsvBatched)                                                                   \
    X(cusparseCreateMatDescr)                                                                      \
    X(cusparseDestroyMatDescr)

typedef struct {
    QR_FUNCTIONS(DECLARE_FUNCTION)
} qr_library;

/* A zeroed solver is closed. */
typedef struct {
    qr_library call;
    cusolverSpHandle_t handle;
    cusparseMatDescr_t matrix;
    csrqrInfo_t info;
    const int *columns;
    void *workspace;
} sparse_qr;

dw_status qr_load(qr_library *call, dw_error *error);

/* A generous guess at the GPU memory that one member's systems take. */
size_t qr_bytes_per_slot(const well_model *model, int unknowns);

/* Fills d->sparse for d->slots members. `model` is the host's. Call qr_close whether or not this
 * succeeds, before the pool is freed. */
dw_status qr_open(sparse_qr *qr, const well_model *model, int unknowns, cudaStream_t stream,
                  device_pool *pool, device_batch *d, dw_error *error);

dw_status qr_solve(const sparse_qr *qr, const device_batch *d, dw_error *error);

dw_status qr_close(sparse_qr *qr, dw_error *error);

#endif
