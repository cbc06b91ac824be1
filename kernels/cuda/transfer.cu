/* Moves members between the host's order and their slots. One block for each staged member. */
#include "device.cuh"

ENTRY(NODE_BLOCK) load_members(device_batch d) {
    const int slot = d.staged_slot[blockIdx.x];
    const double *image = d.staged + blockIdx.x * d.staged_image;
    const size_t start = slot_start(d.size.all, slot, d.interleaved);
    for (size_t k = threadIdx.x; k < d.size.zeroed; k += blockDim.x) {
        const double value = k < d.size.image ? image[k] : 0.0;
        if (d.is_single) ((float *)d.memory)[start + k * d.interleaved] = (float)value;
        else ((double *)d.memory)[start + k * d.interleaved] = value;
    }
    if (threadIdx.x == 0)
        d.status[slot].phase = image[0] == MEMBER_RUNNING ? SLOT_FRESH : SLOT_DONE;
}

ENTRY(NODE_BLOCK) gather_members(device_batch d) {
    const int slot = d.staged_slot[blockIdx.x];
    const size_t start = slot_start(d.size.all, slot, d.interleaved);
    double *result = d.staged + blockIdx.x * d.size.result;
    for (size_t k = threadIdx.x; k < d.size.result; k += blockDim.x)
        result[k] = d.is_single ? ((const float *)d.memory)[start + k * d.interleaved]
                                : ((const double *)d.memory)[start + k * d.interleaved];
    if (threadIdx.x == 0) d.status[slot].phase = SLOT_EMPTY;
}
