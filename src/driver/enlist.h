/* Which GPUs a run may have, and calling them in to one that is under way. */
#ifndef DW_DRIVER_ENLIST_H
#define DW_DRIVER_ENLIST_H

#include "cuda/backend.h"

/* The ranks on a machine take one GPU each, in turn. Without any, the choice stays as it is. */
uint64_t devices_of_rank(const dw_options *options);

/* Waits until the run seems long enough to be worth starting GPUs for, and opens those that pass a
 * trial. NULL if the run ends first, or there are none. */
gpu_session *enlist_gpus(member_queue *queue, buffer *notes);

#endif
