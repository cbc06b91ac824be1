/* What the kernels of a round hand each other, and which member a thread works on. Per fluid. */
#ifndef DW_KERNELS_CUDA_TERMS_CUH
#define DW_KERNELS_CUDA_TERMS_CUH

#include "device.cuh"

#include "round/advance.h"
#include "round/assemble.h"
#include "round/conclude.h"

typedef struct {
    TERM_ARRAYS(DECLARE_ARRAY)
    real *end;
} round_terms;

KERNEL round_terms place_terms(const device_batch *d, int slot) {
    const well_model *model = &d->model;
    real *memory = slot_memory(d->terms, d->size.terms, slot, DW_STRIDE);
    round_terms b;
    TERM_ARRAYS(PLACE_ARRAY)
    b.end = memory;
    return b;
}

KERNEL batch slot_batch(const device_batch *d, int slot) {
    return place_batch(&d->model, slot_memory(d->memory, d->size.all, slot, DW_STRIDE));
}

/* Blocks run along the nodes in x and the slots in y, so that a warp shares one node. */
KERNEL int thread_slot(void) { return (int)(blockIdx.y * blockDim.x + threadIdx.x); }
KERNEL int thread_node(void) { return (int)blockIdx.x; }

KERNEL int phase_of(const device_batch *d, int slot) {
    return slot < d->slots ? d->status[slot].phase : SLOT_EMPTY;
}

#endif
