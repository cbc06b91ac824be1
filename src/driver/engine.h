/* The back end of a run: choosing it, and running members on it. */
#ifndef DW_DRIVER_ENGINE_H
#define DW_DRIVER_ENGINE_H

#include "cpu/paths.h"
#include "cuda/backend.h"

/* A zeroed engine is closed. */
typedef struct {
    gpu_session *gpus;    /* or NULL */
    const cpu_path *path; /* runs whatever the GPUs leave */
    int threads;
} engine;

/* Opens the back end that the options name. For "auto", GPUs must first pass a trial. */
dw_status engine_choose(engine *e, const spec *s, const dw_options *options, uint64_t members,
                        buffer *notes, dw_error *error);

/* Opens the queue, runs it and closes it. Tells its result where the run took place. */
dw_status engine_run(engine *e, member_queue *queue, dw_error *error);

void engine_close(engine *e);

#endif
