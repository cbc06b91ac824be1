#include "cuda/calls.h"

#include <stdlib.h>
#include <string.h>

dw_status cuda_check(cudaError_t code, const char *call, dw_error *error) {
    if (code == cudaSuccess) return DW_OK;
    return FAIL(error, code == cudaErrorMemoryAllocation ? DW_ERROR_MEMORY : DW_ERROR_DEVICE,
                "%s: %s (CUDA error %d)", call, cudaGetErrorString(code), (int)code);
}

typedef struct pool_block {
    void *start;
    bool pinned;
    struct pool_block *before;
} pool_block;

static dw_status allocate(device_pool *pool, size_t bytes, bool pinned, void *out,
                          dw_error *error) {
    memset(out, 0, sizeof(void *));
    if (bytes == 0) return DW_OK;
    pool_block *b = malloc(sizeof *b);
    if (!b) return OUT_OF_MEMORY(error);
    *b = (pool_block){NULL, pinned, pool->last};
    pool->last = b;
    if (pinned) CUDA(cudaMallocHost, &b->start, bytes);
    else CUDA(cudaMalloc, &b->start, bytes);
    memcpy(out, &b->start, sizeof b->start);
    return DW_OK;
}

dw_status pool_device(device_pool *pool, size_t bytes, void *out, dw_error *error) {
    return allocate(pool, bytes, false, out, error);
}

dw_status pool_pinned(device_pool *pool, size_t bytes, void *out, dw_error *error) {
    return allocate(pool, bytes, true, out, error);
}

dw_status pool_upload(device_pool *pool, const int *from, int count, cudaStream_t stream,
                      const int **out, dw_error *error) {
    const size_t bytes = (size_t)count * sizeof(int);
    int *staged = NULL;
    int *copy = NULL;
    TRY(pool_pinned(pool, bytes, &staged, error));
    TRY(pool_device(pool, bytes, &copy, error));
    *out = copy;
    if (!staged) return DW_OK;
    memcpy(staged, from, bytes);
    CUDA(cudaMemcpyAsync, copy, staged, bytes, cudaMemcpyHostToDevice, stream);
    return DW_OK;
}

dw_status pool_free(device_pool *pool, dw_error *error) {
    cudaError_t first = cudaSuccess;
    while (pool->last) {
        pool_block *b = pool->last;
        const cudaError_t code = !b->start   ? cudaSuccess
                                 : b->pinned ? cudaFreeHost(b->start)
                                             : cudaFree(b->start);
        pool->last = b->before;
        free(b);
        if (first == cudaSuccess) first = code;
    }
    return cuda_check(first, "cudaFree", error);
}
