/* The set-up and the audit of a lone well's transient run, compiled once for each fluid. They work
 * on the staged members, which are in double precision whatever the slots hold. */
#define DW_STRIDE 1
#define DW_DEVICE_CALLS

#include "device.cuh"

#include "start/audit.h"
#include "start/set_up.h"

KERNEL int thread_member(void) { return (int)(blockIdx.x * blockDim.x + threadIdx.x); }

/* Over members, before load_members. */
ENTRY(MEMBER_BLOCK) JOIN(set_up, DW_FLUID)(device_batch d) {
    if (thread_member() >= d.count) return;
    double *image = d.staged + (size_t)thread_member() * d.staged_image;
    start_recipe *recipe = (start_recipe *)(image + d.size.image);
    if (!recipe->is_pending) return;
    const batch b = place_batch(&d.model, image);
    stage_set_up(&b, recipe);
}

/* Over members, after gather_members. */
ENTRY(MEMBER_BLOCK) JOIN(audit, DW_FLUID)(device_batch d) {
    if (thread_member() >= d.count) return;
    const batch b = place_batch(&d.model, d.staged + (size_t)thread_member() * d.size.result);
    if (b.status->state != MEMBER_IMPOSSIBLE) *b.audit = stage_audit(&b);
}
