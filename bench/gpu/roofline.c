/* A model of the GPU kernels' speed. Nothing here is timed.
 *
 * Operations are the floating-point instructions that the chair's start-up executes in nvcc's PTX.
 * Bytes are the distinct numbers of a member that a launch reads or writes, as if caches caught
 * every repeat within it and nothing between launches. A kernel takes the longer of its times at
 * the two peak rates. */
#include "cuda/pipeline.h"
#include "driver/case.h"
#include "driver/gpu_model.h"
#include "driver/trial.h"
#include "emulation.h"
#include "ptx.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_KERNELS = 4, CARDS = 2, SEEN_SIZE = 1 << 18 };

/* About what a division or a square root expands to. */
#define DIVISION_COST 10

#define FLUID(id, name) #id,
static const char *const FLUID_IDS[] = {
#include "fluids/list.h"
};

/* Peak rates, in double and in single. The kernels fuse no multiply with an add, so they get half
 * of the FLOPS. */
static const struct {
    const char *name;
    double flops[2];
    double bytes;
} GPUS[CARDS] = {{"RTX 6000 Ada", {91.1e12 / 64, 91.1e12}, CARD_MEMORY_RATE},
                 {"H100 SXM", {33.5e12, 67e12}, 3350e9}};

typedef struct {
    double operations;
    double bytes;
} work;

typedef struct {
    const char *name;
    const char *unit; /* the start of its PTX's name */
    cuda_kernel *kernel;
    work total;
} watched_kernel;

static watched_kernel watched[MOST_KERNELS + 1];
static device_batch batch;
static work current;
static u64 seen[SEEN_SIZE];

void ptx_count(ptx_work kind) { current.operations += kind == PTX_SIMPLE ? 1 : DIVISION_COST; }

static size_t real_bytes(void) { return batch.is_single ? sizeof(float) : sizeof(double); }

static bool lies_in(u64 address, const void *start, size_t reals) {
    return address - (uintptr_t)start < WARP * reals * real_bytes();
}

/* The mesh's own arrays are left out, as all members share them. */
void ptx_count_access(u64 address, bool is_store) {
    if (!lies_in(address, batch.memory, batch.size.all) &&
        !lies_in(address, batch.terms, batch.size.terms))
        return;
    const u64 key = address / real_bytes() * 2 + is_store;
    u64 place = key * 0x9e3779b97f4a7c15ULL >> 46;
    while (seen[place] != 0 && seen[place] != key) place = (place + 1) % SEEN_SIZE;
    current.bytes += seen[place] == 0 ? (double)real_bytes() : 0;
    seen[place] = key;
}

static void tally_launch(cuda_kernel *kernel, const device_batch *argument) {
    for (watched_kernel *k = watched; k->name; k++) {
        k->total.operations += k->kernel == kernel ? current.operations : 0;
        k->total.bytes += k->kernel == kernel ? current.bytes : 0;
    }
    batch = *argument;
    current = (work){0};
    memset(seen, 0, sizeof seen);
}

static void watch_kernels(int fluid, const dw_options *options) {
    const fluid_kernels *all = &FLUID_KERNELS[fluid];
    const bool is_single = options->precision != PRECISION_DOUBLE;
    const member_kernels *own = is_single ? &all->in_single : &all->in_double;
    const char *unit = is_single ? "single" : "sweep";
    watched_kernel *k = memset(watched, 0, sizeof watched);
    if (options->kernels == KERNELS_BY_NODE) {
        const char *round = STORED ? "stored" : "fused";
        *k++ = (watched_kernel){"nodes", round, all->nodes, {0, 0}};
        *k++ = (watched_kernel){"edges", round, all->edges, {0, 0}};
        *k++ = (watched_kernel){"eliminate", round, all->eliminate, {0, 0}};
    } else {
        *k++ = (watched_kernel){"advance", unit, own->advance, {0, 0}};
        *k++ = (watched_kernel){"sweep", unit, own->sweep, {0, 0}};
    }
    *k = (watched_kernel){"conclude", unit, own->conclude, {0, 0}};
}

/* Gives the nodes times the iterations, or zero if the precision does not serve. */
static double run_chair(int fluid, const dw_options *options) {
    dw_case *c = NULL;
    dw_result *result = NULL;
    dw_error error;
    dw_status status = dw_case_read(DW_CASES_DIR "/chair.yaml", &c, &error);
    if (status == DW_OK) status = dw_case_set(c, "fluid.model", fluid_at(fluid)->name, &error);
    if (status == DW_OK && fluid_at(fluid)->components > 1)
        status = dw_case_set(c, "well.feeds.left.ncg_fraction", "1e-3", &error);
    if (status == DW_OK) status = dw_case_check(c, &error);
    if (status == DW_OK) status = trial_run(&c->resolved, options, 1, &result, &error);
    if (status != DW_OK) exit(fprintf(stderr, "%s\n", error.message) != 0);
    const double count = (double)dw_result_count(result, DW_MEMBER_OK) *
                         table_cell(&result->members, "newton_iterations", 0) *
                         c->resolved.model.nodes;
    dw_result_free(result);
    dw_case_free(c);
    return count;
}

static void print_resources(int fluid, const watched_kernel *k) {
    char line[1024];
    long registers = 0;
    long spilled = 0;
    snprintf(line, sizeof line,
             "'%s' -v -arch=sm_89 --fmad=false -o /dev/null -e %s%s_%s '%s/%s_%s.ptx' 2>&1",
             DW_PTXAS, k->name, batch.is_single ? "_single" : "", FLUID_IDS[fluid], DW_PTX_DIR,
             k->unit, FLUID_IDS[fluid]);
    FILE *output = popen(line, "r");
    while (output && fgets(line, sizeof line, output)) {
        if (strstr(line, "spill stores")) spilled = strtol(strchr(line, ',') + 1, NULL, 10);
        if (strstr(line, "Used ")) registers = strtol(strstr(line, "Used ") + 5, NULL, 10);
    }
    if (!output || pclose(output) != 0) exit(EXIT_FAILURE);
    printf(" %ld | %ld |", registers, spilled);
}

static void print_fluid(int fluid, const dw_options *options) {
    double bound[CARDS] = {0};
    watch_kernels(fluid, options);
    const double count = run_chair(fluid, options);
    if (count == 0) printf("| %s | is run again in double |\n", fluid_at(fluid)->name);
    if (count == 0) return;
    for (const watched_kernel *k = watched; k->name; k++) {
        printf("| %s | %s |", fluid_at(fluid)->name, k->name);
        print_resources(fluid, k);
        printf(" %.0f | %.0f |", k->total.operations / count, k->total.bytes / count);
        for (int g = 0; g < CARDS; g++) {
            const double seconds = fmax(2 * k->total.operations / GPUS[g].flops[batch.is_single],
                                        k->total.bytes / GPUS[g].bytes);
            printf(" %.2f |", 1e9 * seconds / count);
            bound[g] += seconds;
        }
        printf("\n");
    }
    printf("| %s | **members/s at most** | | | | | %.0f | %.0f |\n", fluid_at(fluid)->name,
           1 / bound[0], 1 / bound[1]);
}

static void print_form(const char *title, kernel_form kernels, precision_plan precision) {
    dw_options options = options_default();
    options.backend = "cuda";
    options.kernels = kernels;
    options.precision = precision;
    printf("\n## roofline, modelled: %s\n\n"
           "Per node and iteration. Registers and spills are ptxas's for sm_89.\n\n"
           "| Fluid | Kernel | Registers | Spilled bytes | Operations | Bytes | ns on %s | ns "
           "on %s |\n"
           "|---|---|---|---|---|---|---|---|\n",
           title, GPUS[0].name, GPUS[1].name);
    for (int fluid = 0; fluid < FLUIDS; fluid++) print_fluid(fluid, &options);
}

int main(void) {
    emulation_watch(tally_launch);
    print_form(STORED ? "by node, each evaluated once and stored"
                      : "by node, evaluated by each edge",
               KERNELS_BY_NODE, PRECISION_DOUBLE);
    if (!STORED) return 0;
    print_form("by member", KERNELS_BY_MEMBER, PRECISION_DOUBLE);
    print_form("by member, in single precision", KERNELS_BY_MEMBER, PRECISION_SINGLE);
    return 0;
}
