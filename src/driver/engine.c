#include "driver/engine.h"

#include "base/text.h"
#include "cpu/backend.h"
#include "driver/trial.h"

/* Fewer members cannot fill a GPU, and the CPU is done with them before one has started. */
enum { LEAST_GPU_MEMBERS = 4096, LEAST_GPU_RESERVOIRS = 256, TRIAL_MEMBERS = 4 };

static dw_status try_device(const spec *s, dw_options options, int device,
                            const dw_result *expected, dw_error *error) {
    dw_result *result = NULL;
    options.backend = "cuda";
    options.devices = 1ULL << device;
    TRY(trial_run(s, &options, dw_table_rows(&expected->members), &result, error));
    const dw_status status = trial_compare(expected, result, NULL, error);
    dw_result_free(result);
    return status;
}

/* The GPUs that give the CPU's results for the first few members. */
static uint64_t trusted_devices(const spec *s, const dw_options *options, buffer *notes) {
    uint64_t devices = 0;
    dw_options on_cpu = options_default();
    dw_result *expected = NULL;
    dw_error error;
    on_cpu.backend = "cpu";
    if (gpu_find(options->devices, &devices, NULL) != DW_OK ||
        trial_run(s, &on_cpu, TRIAL_MEMBERS, &expected, NULL) != DW_OK)
        return 0;
    for (int device = 0; device < MOST_DEVICES; device++) {
        if (!(devices >> device & 1) || try_device(s, *options, device, expected, &error) == DW_OK)
            continue;
        buffer_printf(notes,
                      "GPU %d is not used: %s. Please report this, with the output of "
                      "driftwell doctor\n",
                      device, error.message);
        devices &= ~(1ULL << device);
    }
    dw_result_free(expected);
    return devices;
}

/* The ranks on a machine take one GPU each, in turn. Without any, the choice stays as it is. */
static uint64_t own_devices(const dw_options *o) {
    uint64_t devices = 0;
    if (o->team.size < 2 || gpu_find(o->devices, &devices, NULL) != DW_OK) return o->devices;
    for (int k = o->team.local_rank % __builtin_popcountll(devices); k > 0; k--)
        devices &= devices - 1;
    return devices & -devices;
}

static void open_trusted(engine *e, const spec *s, dw_options options, uint64_t members,
                         buffer *notes) {
    options.devices = own_devices(&options);
    options.devices = trusted_devices(s, &options, notes);
    if (options.devices != 0) gpu_open(s, &options, members, notes, &e->gpus, NULL);
}

dw_status engine_choose(engine *e, const spec *s, const dw_options *options, uint64_t members,
                        buffer *notes, dw_error *error) {
    const char *name = options->backend;
    const bool automatic = strcmp(name, "auto") == 0;
    const bool asks_for_gpu = options->cusolver || options->devices != 0;
    *e = (engine){NULL, cpu_path_widest(), options_threads(options)};
    /* A reservoir's kernels take one member at a time. */
    if (s->reservoir) e->path = cpu_path_named("scalar");
    if (s->reservoir && options->cusolver)
        return BAD_INPUT(error,
                         "--linear-solver is for wells on their own; a reservoir has its own");
    if (strcmp(name, "cuda") == 0 || (automatic && asks_for_gpu)) {
        dw_options own = *options;
        own.devices = own_devices(options);
        const dw_status status = gpu_open(s, &own, members, notes, &e->gpus, error);
        if (status != DW_OK) error_prefix(error, "the cuda back end is not available: ");
        return status;
    }
    if (asks_for_gpu)
        return BAD_INPUT(
            error, "--device and --linear-solver cusolver need the cuda back end, not %s", name);
    if (automatic && members >= (s->reservoir ? LEAST_GPU_RESERVOIRS : LEAST_GPU_MEMBERS))
        open_trusted(e, s, *options, members, notes);
    if (automatic && members == 1) e->path = cpu_path_named("scalar");
    if (!automatic && strcmp(name, "cpu") != 0) e->path = cpu_path_named(name);
    if (!e->path)
        return FAIL(error, DW_ERROR_UNAVAILABLE,
                    "this processor has no %s, or this build left it out (see DRIFTWELL_NATIVE)",
                    name);
    if (s->reservoir) e->path = cpu_path_named("scalar");
    return DW_OK;
}

dw_status engine_run(engine *e, member_queue *queue, dw_error *error) {
    dw_result *result = queue->result;
    const size_t lanes = (size_t)e->threads * (size_t)e->path->lanes;
    queue->lone_round = cpu_path_named("scalar")->round[queue->spec->fluid->index];
    TRY(queue_open(queue, e->gpus ? gpu_slots(e->gpus) + lanes : lanes, error));
    const double start = seconds_now();
    const int feeders = e->gpus ? gpu_run(e->gpus, queue, &result->notes) : 0;
    const int threads = cpu_run(queue, e->path, e->threads);
    result_tell(result, "seconds", SHOWN(seconds_now() - start));
    result_tell(result, "backend",
                !e->gpus      ? e->path->name
                : threads > 0 ? "cuda, then cpu"
                              : "cuda");
    result_tell(result, "threads", SHOWN(feeders > threads ? feeders : threads));
    return queue_close(queue, error);
}

void engine_close(engine *e) {
    gpu_close(e->gpus);
    e->gpus = NULL;
}
