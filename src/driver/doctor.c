/* Checks and times every back end on a built-in well. */
#include "base/text.h"
#include "driver/case.h"
#include "driver/engine.h"
#include "driver/trial.h"
#include "model/fluid.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/utsname.h>

enum { COMPARED_MEMBERS = 33, FIRST_TIMED_MEMBERS = 64, MOST_TIMED_MEMBERS = 1 << 18 };

#define LEAST_TIMED_SECONDS 0.25

/* A branched well that flashes as it starts up, and is then throttled. */
static const char WELL[] =
    "well:\n"
    "  branches:\n"
    "    main: {length: 900 m, diameter: 0.15 m, segments: 18}\n"
    "    side: {parent: main, start: 600 m, length: 300 m, diameter: 0.1 m, segments: 6, "
    "inclination: 50}\n"
    "  feeds:\n"
    "    deep: {branch: main, pressure: 105 bar, temperature: 500 K, darcy_index: 1e-12}\n"
    "    side: {branch: side, pressure: 90 bar, temperature: 480 K, darcy_index: 5e-13}\n"
    "  head: {min_pressure: 6 bar, max_rate: 30 kg/s, schedule: [{time: 1000 s, max_rate: 12 "
    "kg/s}]}\n"
    "  initial: {temperature: 400 K}\n"
    "  rock: {temperature: 300 K, gradient: 0.2 K/m}\n"
    "time: {end: 1200 s, first_step: 10 s, max_step: 50 s, growth: 1.3}\n"
    "ensemble:\n"
    "  members: 1000000\n"
    "  vary:\n"
    "    well.feeds.deep.pressure: {uniform: [100 bar, 115 bar]}\n"
    "    well.feeds.deep.temperature: {uniform: [490 K, 520 K]}\n"
    "    well.branches.main.diameter: {uniform: [0.13 m, 0.17 m]}\n";

typedef struct {
    dw_case *cases[FLUIDS];
    dw_result *expected[FLUIDS];
    buffer text;
    int faults;
} examination;

static void describe_host(buffer *out) {
    char line[256] = "";
    struct utsname system;
    FILE *file = fopen("/proc/cpuinfo", "re");
    while (file && fgets(line, sizeof line, file) && strncmp(line, "model name", 10) != 0)
        line[0] = '\0';
    if (file) fclose(file);
    const dw_options defaults = options_default();
    buffer_printf(out, "driftwell %s, compiler %s\n", dw_version(), __VERSION__);
    if (uname(&system) == 0)
        buffer_printf(out, "System: %s %s %s\n", system.sysname, system.release, system.machine);
    buffer_printf(out, "CPU: %s, %d threads, widest path %s\n",
                  strchr(line, ':') ? trim(strchr(line, ':') + 1) : "unnamed",
                  options_threads(&defaults), cpu_path_widest()->name);
}

static dw_status prepare(examination *x, dw_error *error) {
    dw_options scalar = options_default();
    scalar.backend = "scalar";
    for (int f = 0; f < FLUIDS; f++) {
        const fluid_traits *fluid = fluid_at(f);
        TRY(dw_case_parse(WELL, "doctor", &x->cases[f], error));
        TRY(dw_case_set(x->cases[f], "fluid.model", fluid->name, error));
        if (fluid->components > 1)
            TRY(dw_case_set(x->cases[f], "well.feeds.deep.ncg_fraction", "1e-4", error));
        if (fluid->has_salt)
            TRY(dw_case_set(x->cases[f], "well.feeds.deep.salt_fraction", "0.03", error));
        TRY(dw_case_check(x->cases[f], error));
        TRY(trial_run(&x->cases[f]->resolved, &scalar, COMPARED_MEMBERS, &x->expected[f], error));
    }
    return DW_OK;
}

static dw_status compare_fluids(const examination *x, const dw_options *options, double *largest,
                                dw_error *error) {
    for (int f = 0; f < FLUIDS; f++) {
        dw_result *result = NULL;
        double difference = 0;
        dw_status status =
            trial_run(&x->cases[f]->resolved, options, COMPARED_MEMBERS, &result, error);
        if (status == DW_OK)
            status = (options->precision == PRECISION_DOUBLE ? trial_compare : trial_compare_heads)(
                x->expected[f], result, &difference, error);
        dw_result_free(result);
        if (status != DW_OK) error_prefix(error, "%s: ", fluid_at(f)->name);
        TRY(status);
        *largest = fmax(*largest, difference);
    }
    return DW_OK;
}

/* Members per second, from the first run that lasts long enough. */
static dw_status time_members(const examination *x, const dw_options *options, double *rate,
                              dw_error *error) {
    for (uint64_t members = FIRST_TIMED_MEMBERS;; members *= 4) {
        dw_result *result = NULL;
        const double start = seconds_now();
        TRY(trial_run(&x->cases[0]->resolved, options, members, &result, error));
        const double seconds = seconds_now() - start;
        const double before = *rate;
        dw_result_free(result);
        *rate = (double)members / seconds;
        /* A GPU takes as long for a few members as for thousands. */
        if (members >= MOST_TIMED_MEMBERS ||
            (seconds > LEAST_TIMED_SECONDS && *rate < 1.5 * before))
            return DW_OK;
    }
}

/* Gives whether the path is sound. */
static bool examine(examination *x, const char *place, const char *form, dw_options options) {
    double difference = 0;
    double rate = 0;
    char label[32];
    dw_error error;
    snprintf(label, sizeof label, "%s%s%s", place, *form ? ", " : "", form);
    options.precision = strcmp(form, "mixed") == 0 ? PRECISION_MIXED : PRECISION_DOUBLE;
    options.cusolver = strcmp(form, "cusolver") == 0;
    if (strcmp(form, "tree") == 0) options.kernels = KERNELS_BY_NODE;
    if (strcmp(form, "by-member") == 0) options.kernels = KERNELS_BY_MEMBER;
    dw_status status = compare_fluids(x, &options, &difference, &error);
    if (status == DW_OK) status = time_members(x, &options, &rate, &error);
    /* cuSOLVER is optional. */
    const bool absent = status == DW_ERROR_UNAVAILABLE && options.cusolver;
    x->faults += status != DW_OK && !absent;
    if (status == DW_OK)
        buffer_printf(&x->text, "%-18s%-8s%-12s%.0f\n", label, "ok",
                      number_rounded(difference, 2).text, rate);
    else
        buffer_printf(&x->text, "%-18s%-8s%s\n", label, absent ? "absent" : "FAILED",
                      error.message);
    return status == DW_OK;
}

/* One that fails in the plainest form is tried in no other. */
static bool examine_gpu(examination *x, int device) {
    char place[16];
    dw_options options = options_default();
    options.backend = "cuda";
    options.devices = 1ULL << device;
    snprintf(place, sizeof place, "GPU %d", device);
    if (!examine(x, place, "tree", options)) return false;
    examine(x, place, "cusolver", options);
    const bool is_sound = examine(x, place, "by-member", options);
    return examine(x, place, "mixed", options) && is_sound;
}

static void examine_all(examination *x, uint64_t devices) {
    buffer_printf(
        &x->text,
        "\nEach path against scalar, on %d members of each fluid, and its speed with %s:\n"
        "%-18s%-8s%-12s%s\n",
        COMPARED_MEMBERS, fluid_at(0)->name, "Path", "Check", "Difference", "Members/s");
    dw_options options = options_default();
    for (int k = 0; cpu_path_at(k); k++) {
        options.backend = cpu_path_at(k)->name;
        examine(x, options.backend, "", options);
        if (cpu_path_at(k)->lanes > 1) examine(x, options.backend, "mixed", options);
    }
    for (int device = 0; device < MOST_DEVICES; device++)
        if ((devices >> device & 1) && examine_gpu(x, device)) options.devices |= 1ULL << device;
    options.backend = "all";
    if (options.devices == 0) return;
    examine(x, "all", "", options);
    examine(x, "all", "mixed", options);
}

dw_status dw_doctor(const dw_options *options, char **text, int *faults, dw_error *error) {
    examination x = {0};
    uint64_t devices = 0;
    dw_error absence;
    describe_host(&x.text);
    gpu_describe_toolkit(&x.text);
    if (gpu_find(options ? options->devices : 0, &devices, &absence) != DW_OK)
        buffer_printf(&x.text, "GPU: none (%s)\n", absence.message);
    for (int device = 0; device < MOST_DEVICES; device++)
        if (devices >> device & 1) gpu_describe(device, &x.text);
    const dw_status status = prepare(&x, error);
    if (status == DW_OK) examine_all(&x, devices);
    for (int f = 0; f < FLUIDS; f++) {
        dw_result_free(x.expected[f]);
        dw_case_free(x.cases[f]);
    }
    *faults = x.faults;
    if (status == DW_OK) return buffer_release(&x.text, text, error);
    buffer_free(&x.text);
    return status;
}
