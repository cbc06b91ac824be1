/* The back ends of a run: choosing them, and running members on them. */
#ifndef DW_DRIVER_ENGINE_H
#define DW_DRIVER_ENGINE_H

#include "cpu/paths.h"
#include "cuda/backend.h"

/* A zeroed engine is closed. */
typedef struct {
    gpu_session *gpus; /* or NULL */
    const cpu_path *path;
    int threads;
    precision_plan precision;
    bool shares;     /* whether the CPU works beside the GPUs, and not only on what they leave */
    bool may_enlist; /* GPUs, if the run proves long enough */
} engine;

/* Opens the back end that the options name. */
dw_status engine_choose(engine *e, const spec *s, const dw_options *options, uint64_t members,
                        buffer *notes, dw_error *error);

/* Opens the queue, runs it and closes it. Tells its result where the run took place. */
dw_status engine_run(engine *e, member_queue *queue, dw_error *error);

void engine_close(engine *e);

#endif
