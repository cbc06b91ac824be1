/* What every CUDA entry point starts from. */
#ifndef DW_KERNELS_CUDA_DEVICE_CUH
#define DW_KERNELS_CUDA_DEVICE_CUH

#include "launch.h"

#ifndef DW_STRIDE
#define DW_STRIDE WARP
#endif

#ifdef __cplusplus
#define ENTRY(threads) extern "C" __global__ void __launch_bounds__(threads)
#else
#define ENTRY(threads) __global__ void __launch_bounds__(threads)
#endif

/* The place of a slot's first real in memory of `size` reals per member. */
KERNEL size_t slot_start(size_t size, int slot, int interleaved) {
    return (size_t)(slot / interleaved) * size * interleaved + slot % interleaved;
}

KERNEL real *slot_memory(void *memory, size_t size, int slot, int interleaved) {
    return (real *)memory + slot_start(size, slot, interleaved);
}

KERNEL void log_step(const device_batch *d, const real *record, int slot, int position) {
    double *entry = d->log + ((size_t)slot * ROUNDS_PER_POLL + position) * d->record_size;
    for (int k = 0; k < d->record_size; k++) entry[k] = record[k * DW_STRIDE];
}

#endif
