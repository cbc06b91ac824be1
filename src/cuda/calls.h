/* Checked calls of the CUDA runtime, and memory that is freed all at once. */
#ifndef DW_CUDA_CALLS_H
#define DW_CUDA_CALLS_H

#include "base/error.h"

#include <cuda_runtime_api.h>

/* DW_ERROR_MEMORY if the GPU's memory ran short, DW_ERROR_DEVICE for any other failure. */
dw_status cuda_check(cudaError_t code, const char *call, dw_error *error);

/* Returns from the caller, which has a dw_error *error, if the call fails. */
#define CUDA(function, ...) TRY(cuda_check(function(__VA_ARGS__), #function, error))

/* A pointer to a function of a library that is loaded on demand. */
#define DECLARE_FUNCTION(name) __typeof__(name) *name;

/* A zeroed pool is empty. */
typedef struct {
    struct pool_block *last;
} device_pool;

/* Each stores the address in the pointer that `out` points to. */
dw_status pool_device(device_pool *pool, size_t bytes, void *out, dw_error *error);
dw_status pool_pinned(device_pool *pool, size_t bytes, void *out, dw_error *error);

/* Copies integers to the device. They are there once the stream has been waited for. */
dw_status pool_upload(device_pool *pool, const int *from, int count, cudaStream_t stream,
                      const int **out, dw_error *error);

/* Frees everything, and gives the first failure. */
dw_status pool_free(device_pool *pool, dw_error *error);

#endif
