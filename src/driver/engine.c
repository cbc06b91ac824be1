#include "driver/engine.h"

#include "base/text.h"
#include "cpu/backend.h"
#include "driver/enlist.h"
#include "driver/gpu_model.h"
#include "driver/precision.h"

/* Fewer members cannot fill a GPU. */
enum { LEAST_GPU_MEMBERS = 4096 };

static dw_status open_gpus(engine *e, const spec *s, dw_options options, uint64_t members,
                           buffer *notes, dw_error *error) {
    options.devices = devices_of_rank(&options);
    const dw_status status = gpu_open(s, &options, members, notes, &e->gpus, error);
    if (status != DW_OK) error_prefix(error, "the cuda back end is not available: ");
    return status;
}

dw_status engine_choose(engine *e, const spec *s, const dw_options *asked, uint64_t members,
                        buffer *notes, dw_error *error) {
    dw_options chosen = *asked;
    const dw_options *options = &chosen;
    TRY(choose_precision(s, asked, notes, &chosen.precision, error));
    const char *name = options->backend;
    const bool automatic = strcmp(name, "auto") == 0;
    const bool all = strcmp(name, "all") == 0;
    const bool asks_for_gpu = options->cusolver || options->devices != 0;
    *e = (engine){.path = cpu_path_widest(),
                  .threads = options_threads(options),
                  .precision = options->precision};
    if (s->reservoir && options->cusolver)
        return BAD_INPUT(error,
                         "--linear-solver is for wells on their own; a reservoir has its own");
    if (all && options->cusolver)
        return BAD_INPUT(error, "--linear-solver cusolver needs the cuda back end, not all");
    e->shares = all && members > 1;
    if (all || strcmp(name, "cuda") == 0 || (automatic && asks_for_gpu))
        return open_gpus(e, s, *options, members, notes, error);
    if (asks_for_gpu)
        return BAD_INPUT(
            error, "--device and --linear-solver cusolver need the cuda back end, not %s", name);
    e->shares = e->may_enlist =
        automatic && members >= (s->reservoir ? least_gpu_reservoirs(s) : LEAST_GPU_MEMBERS);
    if (automatic && members == 1 && e->precision == PRECISION_DOUBLE)
        e->path = cpu_path_named("scalar");
    if (!automatic && strcmp(name, "cpu") != 0) e->path = cpu_path_named(name);
    if (!e->path)
        return FAIL(error, DW_ERROR_UNAVAILABLE,
                    "this processor has no %s, or this build left it out (see DRIFTWELL_NATIVE)",
                    name);
    return DW_OK;
}

/* The GPUs' side of a run. */
typedef struct {
    engine *e;
    member_queue *queue;
    buffer notes;
    int feeders;
} gpu_side;

static void *run_gpus(void *context) {
    gpu_side *side = context;
    engine *e = side->e;
    if (e->may_enlist && !e->gpus) e->gpus = enlist_gpus(side->queue, &side->notes);
    if (e->gpus) side->feeders = gpu_run(e->gpus, side->queue, e->shares, &side->notes);
    return NULL;
}

/* Gives the number of the CPU's threads. They also take whatever the GPUs leave. */
static int run_both_sides(gpu_side *side) {
    const engine *e = side->e;
    pthread_t thread;
    int threads = 0;
    if (!e->shares) {
        run_gpus(side);
    } else if (pthread_create(&thread, NULL, run_gpus, side) == 0) {
        threads = cpu_run(side->queue, e->path, e->threads, true);
        pthread_join(thread, NULL);
    }
    const int after = cpu_run(side->queue, e->path, e->threads, false);
    return after > threads ? after : threads;
}

static void tell_back_ends(const gpu_side *side, int threads) {
    dw_result *result = side->queue->result;
    const engine *e = side->e;
    buffer name = {0};
    if (!e->gpus) buffer_add(&name, e->path->name);
    else if (e->shares) buffer_printf(&name, "cuda and %s", e->path->name);
    else buffer_add(&name, threads > 0 ? "cuda, then cpu" : "cuda");
    result_tell(result, "backend", buffer_text(&name));
    result_tell(result, "threads",
                SHOWN(side->feeders > threads && !e->shares ? side->feeders : threads));
    if (side->notes.size > 0) buffer_add(&result->notes, buffer_text(&side->notes));
    buffer_free(&name);
}

dw_status engine_run(engine *e, member_queue *queue, dw_error *error) {
    /* A reservoir's kernels take one member at a time. */
    if (queue->spec->reservoir) e->path = cpu_path_named("scalar");
    const size_t lanes = (size_t)e->threads * (size_t)cpu_lanes(e->path, e->precision);
    gpu_side side = {.e = e, .queue = queue};
    queue->rock_round = cpu_coupled_round(queue->spec->fluid->index);
    queue->lone_round = cpu_path_named("scalar")->rounds[queue->spec->fluid->index].in_double;
    queue->precision = e->precision;
    TRY(queue_open(queue, e->gpus ? gpu_slots(e->gpus) + lanes : lanes, error));
    const double start = seconds_now();
    const int threads = run_both_sides(&side);
    const dw_status status = queue_close(queue, error);
    result_tell(queue->result, "seconds", SHOWN(seconds_now() - start));
    tell_back_ends(&side, threads);
    buffer_free(&side.notes);
    return status;
}

void engine_close(engine *e) {
    gpu_close(e->gpus);
    e->gpus = NULL;
}
