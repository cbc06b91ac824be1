#include "driver/enlist.h"

#include "driver/trial.h"

enum { TRIAL_MEMBERS = 4 };

/* A GPU takes about a second to start, and the run cannot end before it has. */
#define LEAST_WORK_LEFT 2.0 /* s */
#define LOOK_INTERVAL 0.1

static dw_status try_device(const spec *s, dw_options options, int device,
                            const dw_result *expected, dw_error *error) {
    const bool has_one_form = s->reservoir || options.precision != PRECISION_DOUBLE;
    options.backend = "cuda";
    options.devices = 1ULL << device;
    options.team = (team){0};
    for (options.kernels = has_one_form ? KERNELS_BY_MEMBER : KERNELS_BY_NODE;
         options.kernels <= KERNELS_BY_MEMBER; options.kernels++) {
        dw_result *result = NULL;
        TRY(trial_run(s, &options, dw_table_rows(&expected->members), &result, error));
        const dw_status status = trial_compare(expected, result, NULL, error);
        dw_result_free(result);
        TRY(status);
    }
    return DW_OK;
}

/* Those of the options' GPUs that give the CPU's results for the first few members. */
static uint64_t trusted_devices(const spec *s, const dw_options *options, buffer *notes) {
    uint64_t devices = options->devices;
    dw_options on_cpu = options_default();
    dw_result *expected = NULL;
    dw_error error;
    on_cpu.backend = "cpu";
    on_cpu.precision = options->precision;
    if (trial_run(s, &on_cpu, TRIAL_MEMBERS, &expected, NULL) != DW_OK) return 0;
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

/* The device with a number among them, or none. */
static uint64_t nth_device(uint64_t devices, int number) {
    while (number-- > 0) devices &= devices - 1;
    return devices & -devices;
}

uint64_t devices_of_rank(const dw_options *options) {
    uint64_t devices = 0;
    if (options->team.size < 2 || gpu_find(options->devices, &devices, NULL) != DW_OK)
        return options->devices;
    return nth_device(devices, options->team.local_rank % __builtin_popcountll(devices));
}

/* At the pace at which members have been taken so far. Gives those that are left, or zero. */
static uint64_t wait_for_need(member_queue *queue) {
    const double start = seconds_now();
    for (;;) {
        const uint64_t left = queue_remaining_after(queue, LOOK_INTERVAL);
        const double taken = (double)(queue->end - queue->first - left);
        if (left == 0 || (double)left * (seconds_now() - start) > LEAST_WORK_LEFT * taken)
            return left;
    }
}

gpu_session *enlist_gpus(member_queue *queue, buffer *notes) {
    dw_options options = *queue->options;
    gpu_session *gpus = NULL;
    dw_error absence;
    options.precision = queue->precision;
    const uint64_t left = wait_for_need(queue);
    if (left == 0) return NULL;
    if (gpu_find(0, &options.devices, &absence) != DW_OK) {
        if (gpu_driver_is_old()) buffer_printf(notes, "no GPU is used: %s\n", absence.message);
        return NULL;
    }
    if (options.team.size > 1)
        options.devices = nth_device(options.devices, options.team.local_rank);
    if (options.devices != 0) options.devices = trusted_devices(queue->spec, &options, notes);
    if (options.devices != 0) gpu_open(queue->spec, &options, left, notes, &gpus, NULL);
    if (!gpus || queue_widen(queue, gpu_slots(gpus))) return gpus;
    gpu_close(gpus);
    return NULL;
}
