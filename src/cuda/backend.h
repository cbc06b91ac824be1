/* The GPU back end. */
#ifndef DW_CUDA_BACKEND_H
#define DW_CUDA_BACKEND_H

#include "work/queue.h"

typedef struct gpu_session gpu_session;

/* Gives the set of GPUs, by bit, among those wanted; 0 wants all. DW_ERROR_UNAVAILABLE says why
 * there are none. */
dw_status gpu_find(uint64_t wanted, uint64_t *devices, dw_error *error);

/* Whether there is a driver, but one that this build cannot use. */
bool gpu_driver_is_old(void);

/* Add lines for a bug report. */
void gpu_describe_toolkit(buffer *out);
void gpu_describe(int device, buffer *out);

/* Allocates batches for a run of `members` on the options' GPUs. One that cannot be used is left
 * out with a note; DW_ERROR_UNAVAILABLE says that none can. */
dw_status gpu_open(const spec *s, const dw_options *options, uint64_t members, buffer *notes,
                   gpu_session **out, dw_error *error);

/* How many members can run at once. */
size_t gpu_slots(const gpu_session *session);

/* Runs the queue dry. A GPU that fails returns its unfinished members to the queue, with a note.
 * `shares` says that the CPU works on it too. Gives the number of host threads used. */
int gpu_run(gpu_session *session, member_queue *queue, bool shares, buffer *notes);

void gpu_close(gpu_session *session);

#endif
