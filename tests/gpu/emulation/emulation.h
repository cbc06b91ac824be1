/* A stand-in for the CUDA runtime, for tests alone. It is stricter than a GPU:
 *
 * - Threads run one at a time, in shuffled order.
 * - Work on a stream happens only when the stream is waited for, as late as CUDA allows.
 * - Memory starts as NaN and ends at a guard. The host faults if it touches the device's.
 * - Every pointer given to a copy or a kernel must belong to the stream's device, and the host's
 *   side of a copy must be pinned.
 *
 * Misuse aborts the process. */
#ifndef DW_TESTS_EMULATION_H
#define DW_TESTS_EMULATION_H

#include "cuda/launch.h"

#include <cuda_runtime_api.h>
#include <stdbool.h>

enum { EMULATED_DEVICES = 4 };

typedef struct {
    int devices;
    size_t memory;                       /* bytes on each; 0 for plenty */
    size_t memory_reported;              /* if not 0, what cudaMemGetInfo claims is free */
    long failing_call;                   /* if not 0, this call fails once, counting from 1 */
    long fatal_launch[EMULATED_DEVICES]; /* if not 0, the device is lost at this launch */
    bool miscomputes[EMULATED_DEVICES];  /* the results that it returns are slightly wrong */
    bool lacks_cusolver;
    bool has_old_cusparse;
    bool has_old_driver;
} emulation_setup;

typedef struct {
    long calls;
    long launches[EMULATED_DEVICES];
    long members_loaded[EMULATED_DEVICES];
    int live; /* allocations, streams and library objects */
    long solves;
} emulation_tally;

void emulation_reset(emulation_setup setup);
const emulation_setup *emulation_settings(void);
emulation_tally *emulation_counts(void);

/* Called after each kernel has run, if set. */
typedef void launch_watcher(cuda_kernel *kernel, const device_batch *argument);
void emulation_watch(launch_watcher *after_kernel);

/* ---- For stand-ins of libraries ---- */

/* Each call of a library lies between these. The first gives false if the call is to fail. */
bool emulation_enter(void);
void emulation_leave(void);

/* Whole calls that make and free a library's object, which starts with `contents` or zeroed. */
bool emulation_create(void *out, const void *contents, size_t size);
bool emulation_destroy(void *object);

/* Aborts unless the condition holds. */
#define DEMAND(condition) ((condition) ? (void)0 : emulation_misuse(#condition))
__attribute__((noreturn)) void emulation_misuse(const char *rule);

/* Whether the bytes lie in one allocation on the stream's device. */
bool emulation_on_device(cudaStream_t stream, const void *start, size_t bytes);

/* Queues work with a copy of its data. It runs with the device's memory open. */
void emulation_enqueue(cudaStream_t stream, void (*work)(void *data), const void *data,
                       size_t bytes);

/* Runs the stream's work now. */
void emulation_drain(cudaStream_t stream);

#endif
