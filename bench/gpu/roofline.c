/* A model of the GPU kernels' speed. Nothing here is timed.
 *
 * Operations are the FP64 instructions that the chair's start-up executes in nvcc's PTX. Bytes are
 * the distinct doubles that a launch reads or writes, as if caches caught every repeat within it
 * and nothing between launches. A kernel takes the longer of its times at the two peak rates. */
#include "cuda/pipeline.h"
#include "emulation.h"
#include "ptx.h"
#include "results/result.h"

#include <stdio.h>
#include <stdlib.h>

enum { KERNELS = 4, CARDS = 2, SEEN_SIZE = 1 << 18 };

/* About what a division or a square root expands to. */
#define DIVISION_COST 10

static const char *const KERNEL_NAMES[KERNELS] = {"nodes", "edges", "eliminate", "conclude"};

#define FLUID(id, name) #id,
static const char *const FLUID_IDS[] = {
#include "fluids/list.h"
};

/* Peak rates. The kernels fuse no multiply with an add, so they get half of the FLOPS. */
static const struct {
    const char *name;
    double flops;
    double bytes;
} GPUS[CARDS] = {{"RTX 6000 Ada", 91.1e12 / 64, 960e9}, {"H100 SXM", 33.5e12, 3350e9}};

typedef struct {
    double operations;
    double bytes;
} work;

static const fluid_kernels *watched;
static work current;
static work totals[KERNELS];
static u64 seen[SEEN_SIZE];

void ptx_count(ptx_work kind, u64 address) {
    if (kind == PTX_SIMPLE || kind == PTX_DIVISION) {
        current.operations += kind == PTX_SIMPLE ? 1 : DIVISION_COST;
        return;
    }
    const u64 key = address + (kind == PTX_STORE);
    u64 place = key * 0x9e3779b97f4a7c15ULL >> 46;
    while (seen[place] != 0 && seen[place] != key) place = (place + 1) % SEEN_SIZE;
    current.bytes += seen[place] == 0 ? sizeof(double) : 0;
    seen[place] = key;
}

static void tally_launch(cuda_kernel *kernel) {
    cuda_kernel *const KNOWN[KERNELS] = {watched->nodes, watched->edges, watched->eliminate,
                                         watched->conclude};
    for (int k = 0; k < KERNELS; k++) {
        totals[k].operations += KNOWN[k] == kernel ? current.operations : 0;
        totals[k].bytes += KNOWN[k] == kernel ? current.bytes : 0;
    }
    current = (work){0};
    memset(seen, 0, sizeof seen);
}

/* Gives the nodes times the iterations. */
static double run_chair(int fluid) {
    dw_case *c = NULL;
    dw_result *result = NULL;
    dw_options *options = dw_options_create();
    dw_error error;
    watched = &FLUID_KERNELS[fluid];
    memset(totals, 0, sizeof totals);
    dw_status status = dw_case_read(DW_CASES_DIR "/chair.yaml", &c, &error);
    if (status == DW_OK) status = dw_case_set(c, "fluid.model", fluid_at(fluid)->name, &error);
    if (status == DW_OK && fluid_at(fluid)->components > 1)
        status = dw_case_set(c, "well.feeds.left.ncg_fraction", "1e-3", &error);
    if (status == DW_OK) status = dw_options_set(options, "backend", "cuda", &error);
    if (status == DW_OK) status = dw_run(c, options, &result, &error);
    if (status != DW_OK) exit(fprintf(stderr, "%s\n", error.message) != 0);
    const double count =
        table_cell(&result->members, "newton_iterations", 0) * (double)result->profile.rows;
    dw_result_free(result);
    dw_options_free(options);
    dw_case_free(c);
    return count;
}

typedef struct {
    long registers;
    long spilled;
} resources;

static void ask_ptxas(int fluid, resources used[KERNELS]) {
    char line[1024];
    int kernel = KERNELS;
    snprintf(line, sizeof line, "'%s' -v -arch=sm_90 --fmad=false -o /dev/null '%s/%s_%d.ptx' 2>&1",
             DW_PTXAS, DW_PTX_DIR, FLUID_IDS[fluid], STORED);
    FILE *output = popen(line, "r");
    while (output && fgets(line, sizeof line, output)) {
        const char *name = strstr(line, "entry function '");
        if (name)
            for (kernel = 0; kernel < KERNELS && !strstr(name, KERNEL_NAMES[kernel]);) kernel++;
        if (kernel < KERNELS && strstr(line, "spill stores"))
            used[kernel].spilled = strtol(strchr(line, ',') + 1, NULL, 10);
        if (kernel < KERNELS && strstr(line, "Used "))
            used[kernel].registers = strtol(strstr(line, "Used ") + 5, NULL, 10);
    }
    if (!output || pclose(output) != 0) exit(EXIT_FAILURE);
}

static void print_fluid(int fluid) {
    const double count = run_chair(fluid);
    resources used[KERNELS] = {{0}};
    double bound[CARDS] = {0};
    ask_ptxas(fluid, used);
    for (int k = 0; k < KERNELS; k++) {
        printf("| %s | %s | %ld | %ld | %.0f | %.0f |", fluid_at(fluid)->name, KERNEL_NAMES[k],
               used[k].registers, used[k].spilled, totals[k].operations / count,
               totals[k].bytes / count);
        for (int g = 0; g < CARDS; g++) {
            const double seconds =
                fmax(2 * totals[k].operations / GPUS[g].flops, totals[k].bytes / GPUS[g].bytes);
            printf(" %.2f |", 1e9 * seconds / count);
            bound[g] += seconds;
        }
        printf("\n");
    }
    printf("| %s | **members/s at most** | | | | | %.0f | %.0f |\n", fluid_at(fluid)->name,
           1 / bound[0], 1 / bound[1]);
}

int main(void) {
    printf("\n## roofline, modelled: %s\n\n"
           "Per node and iteration. Registers and spills are ptxas's for sm_90.\n\n"
           "| Fluid | Kernel | Registers | Spilled bytes | FP64 operations | Bytes | ns on %s | ns "
           "on %s |\n"
           "|---|---|---|---|---|---|---|---|\n",
           STORED ? "nodes evaluated once and stored" : "nodes evaluated by each edge",
           GPUS[0].name, GPUS[1].name);
    emulation_watch(tally_launch);
    for (int fluid = 0; fluid < FLUIDS; fluid++) print_fluid(fluid);
    return 0;
}
