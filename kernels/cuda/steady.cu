/* What a steady run adds to round.cu, compiled once for each fluid. `search` comes before its
 * kernels, and `conclude_steady` takes the place of its last. */
#define DW_DEVICE_CALLS

#include "terms.cuh"

#include "steady/search.h"
#include "steady/solve.h"

/* Over members: the marches that give each a state to solve. */
ENTRY(MEMBER_BLOCK) JOIN(search, DW_FLUID)(device_batch d) {
    const int slot = thread_slot();
    if (!is_iterating(phase_of(&d, slot))) return;
    const batch b = slot_batch(&d, slot);
    stage_search(&b, 1);
    d.status[slot].phase = SLOT_RUNNING;
}

/* Over members. One that has ended has no verdict left to carry out. */
ENTRY(MEMBER_BLOCK) JOIN(conclude_steady, DW_FLUID)(device_batch d) {
    const int slot = thread_slot();
    if (slot >= d.slots) return;
    d.status[slot].logged = 0;
    if (!is_iterating(d.status[slot].phase)) return;
    const batch b = slot_batch(&d, slot);
    stage_conclude_steady(&b, d.sparse.rows > 0);
    VIEW(member_status, status, b.status, 0);
    if (status->state != (double)MEMBER_RUNNING) d.status[slot].phase = SLOT_DONE;
}
