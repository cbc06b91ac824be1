/* cuSPARSE's product and triangular solves, on matrices that hold every slot's as one block. */
#ifndef DW_CUDA_SPARSE_ALGEBRA_H
#define DW_CUDA_SPARSE_ALGEBRA_H

#include "cuda/calls.h"
#include "cuda/launch.h"

#include <cusparse.h>

/* clang-format off */
#define ALGEBRA_FUNCTIONS(X)                                                                       \
    X(cusparseCreate) X(cusparseDestroy) X(cusparseSetStream)                                      \
    X(cusparseCreateCsr) X(cusparseDestroySpMat) X(cusparseSpMatSetAttribute)                      \
    X(cusparseCreateDnVec) X(cusparseDestroyDnVec)                                                 \
    X(cusparseSpMV_bufferSize) X(cusparseSpMV)                                                     \
    X(cusparseSpSV_createDescr) X(cusparseSpSV_destroyDescr) X(cusparseSpSV_bufferSize)            \
    X(cusparseSpSV_analysis) X(cusparseSpSV_solve) X(cusparseGetProperty)
/* clang-format on */

typedef struct {
    ALGEBRA_FUNCTIONS(DECLARE_FUNCTION)
} algebra_library;

/* A zeroed one is closed. */
typedef struct {
    algebra_library call;
    cusparseHandle_t handle;
    cusparseSpMatDescr_t matrix[MATRICES];
    cusparseSpSVDescr_t analysis[MATRICES]; /* of the factors */
    cusparseDnVecDescr_t vector[VECTORS];
    void *workspace[MATRICES];
    size_t workspace_size[MATRICES];
    cudaStream_t stream;
    device_pool *pool;
    double *values[VECTORS];
    size_t vector_size;
    int slots; /* that the descriptors cover */
    int unknowns;
} sparse_algebra;

/* Refuses a library that is older than the headers: CUDA 12 and 13 give it the same name. */
dw_status algebra_load(algebra_library *call, dw_error *error);

/* The batch's matrices must have their pattern, or have it queued on the stream. Call algebra_close
 * whether or not this succeeds, before the pool is freed. */
dw_status algebra_open(sparse_algebra *a, const device_batch *d, int unknowns, cudaStream_t stream,
                       device_pool *pool, dw_error *error);

/* Covers the batch's active slots alone, whose blocks come first. */
dw_status algebra_resize(sparse_algebra *a, const device_batch *d, dw_error *error);

/* Analyses the factors afresh. That depends on their values, and not on their pattern alone. */
dw_status algebra_analyse(sparse_algebra *a, dw_error *error);

/* to = matrix from, or to = factor^-1 from. The vectors are given by their numbers. */
dw_status algebra_apply(const sparse_algebra *a, int part, int from, int to, dw_error *error);

dw_status algebra_close(sparse_algebra *a, dw_error *error);

#endif
