#include "speed.h"

#include "arithmetic.h"
#include "measure.h"

#include <omp.h>
#include <stdio.h>
#include <string.h>

enum { CHAIR_SEGMENTS = 180, TURNS = 3, MANY = 100000 };

typedef struct {
    const char *fluid;
    const char *backend;
    int threads; /* 0 for all */
    int members;
    int refine;
} setup;

enum { SCALAR, PORTABLE, AVX2, AVX512, ONE, HUNDRED, USUAL, TWO_THREADS, MILLION, GPU };
enum { COARSE = GPU + 1, FINE, IF97, CO2, AIR, IMMISCIBLE, BRINE, ROWS };

#define ANALYTIC "water-analytic"
#define SALTY "--set well.feeds.left.salt_fraction=0.05 --set well.feeds.right.salt_fraction=0.1"

static const setup SETUPS[ROWS] = {
    [SCALAR] = {ANALYTIC, "scalar", 1, 1000, 1},  [PORTABLE] = {ANALYTIC, "portable", 1, 1000, 1},
    [AVX2] = {ANALYTIC, "avx2", 1, 4000, 1},      [AVX512] = {ANALYTIC, "avx512", 1, 4000, 1},
    [ONE] = {ANALYTIC, "auto", 1, 1, 1},          [HUNDRED] = {ANALYTIC, "cpu", 1, 100, 1},
    [USUAL] = {ANALYTIC, "cpu", 1, 10000, 1},     [TWO_THREADS] = {ANALYTIC, "cpu", 2, 10000, 1},
    [MILLION] = {ANALYTIC, "cpu", 0, 1000000, 1}, [GPU] = {ANALYTIC, "cuda", 1, MANY, 1},
    [COARSE] = {ANALYTIC, "cpu", 1, 1000, 1},     [FINE] = {ANALYTIC, "cpu", 1, 1000, 10},
    [IF97] = {"water-if97", "cpu", 1, 1000, 1},   [CO2] = {"water-co2", "cpu", 1, 1000, 1},
    [AIR] = {"water-air", "cpu", 1, 1000, 1},     [IMMISCIBLE] = {"immiscible", "cpu", 1, 1000, 1},
    [BRINE] = {"brine", "cpu", 1, 1000, 1}};

static int threads_of(const setup *s) { return s->threads > 0 ? s->threads : omp_get_num_procs(); }

static int nodes_of(const setup *s) { return 1 + CHAIR_SEGMENTS * s->refine; }

static double gas_in(const char *fluid) {
    return strcmp(fluid, "water-co2") == 0 || strcmp(fluid, "brine") == 0 ? 5e-3
           : strcmp(fluid, "water-air") == 0                              ? 1e-4
                                                                          : 0;
}

static measurement run_setup(const setup *s) {
    if (s->members == 1) return measure(10, "chair", "--outputs members");
    return measure(1, "chair-ensemble",
                   "--outputs members --backend %s --threads %d --members %d --refine %d "
                   "--set fluid.model=%s --set well.feeds.left.ncg_fraction=%g "
                   "--set well.feeds.right.ncg_fraction=%g %s",
                   s->backend, threads_of(s), s->members, s->refine, s->fluid, gas_in(s->fluid),
                   gas_in(s->fluid), strcmp(s->fluid, "brine") == 0 ? SALTY : "");
}

static double speed(const measurement *m) { return m->members / m->seconds; }

/* Nanoseconds of one thread for a node and iteration. */
static double cost(const measurement *all, int row) {
    const setup *s = &SETUPS[row];
    return 1e9 * all[row].seconds * threads_of(s) / (all[row].iterations * nodes_of(s));
}

/* For a node and iteration. Each fluid is counted once. */
static void count_operations(double operations[ROWS]) {
    for (int row = 0; row < ROWS; row++) {
        const char *fluid = SETUPS[row].fluid;
        int first = 0;
        while (strcmp(SETUPS[first].fluid, fluid) != 0) first++;
        operations[row] =
            first < row ? operations[first]
                        : operations_per_iteration(fluid, gas_in(fluid)) / (CHAIR_SEGMENTS + 1);
    }
}

static void print_row(const measurement *all, int row, double operations, double peak) {
    const setup *s = &SETUPS[row];
    printf("| %s | %s | %d | %d | %d ", s->fluid, s->backend, threads_of(s), s->members,
           nodes_of(s));
    if (!all[row].ran) {
        printf("| not available | | | |\n");
        return;
    }
    printf("| %.0f | %.1f | %.1f ", speed(&all[row]), all[row].iterations / all[row].members,
           cost(all, row));
    if (operations > 0 && row != GPU)
        printf("| %.1f%% |\n", 100 * operations / cost(all, row) / peak);
    else printf("| |\n");
}

static void print_targets(const measurement *all) {
    print_target("Members/s on one core", speed(&all[USUAL]), "at least", 2700);
    print_target("Iterations per member", all[USUAL].iterations / all[USUAL].members, "at most",
                 170);
    print_target("One chair as a process, ms", 1e3 * all[ONE].seconds, "at most", 30);
    if (all[AVX512].ran)
        print_target("AVX-512 over scalar", speed(&all[AVX512]) / speed(&all[SCALAR]), "at least",
                     5);
    print_target("Two threads over one", speed(&all[TWO_THREADS]) / speed(&all[USUAL]), "at least",
                 1.8);
    print_target("Cost at ten times the nodes", cost(all, FINE) / cost(all, COARSE), "at most",
                 1.15);
    print_target("water-if97 over water-analytic", cost(all, IF97) / cost(all, COARSE), "at most",
                 2.5);
    print_target("water-co2 over water-analytic", cost(all, CO2) / cost(all, COARSE), "at most", 6);
    print_target("brine over water-co2", cost(all, BRINE) / cost(all, CO2), "at most", 2.5);
}

void print_speeds(void) {
    measurement all[ROWS] = {0};
    double operations[ROWS];
    const double peak = peak_operations_per_ns();
    /* In turn, so that a slow spell of the machine meets every row. */
    for (int turn = 0; turn < TURNS; turn++)
        for (int row = 0; row < ROWS; row++)
            if (turn == 0 || row != MILLION) keep_faster(&all[row], run_setup(&SETUPS[row]));
    printf(
        "| Fluid | Back end | Threads | Members | Nodes | Members/s | Iterations per member "
        "| ns per node and iteration | Share of peak |\n|---|---|---|---|---|---|---|---|---|\n");
    count_operations(operations);
    for (int row = 0; row < ROWS; row++) print_row(all, row, operations[row], peak);
    printf("\n");
    if (peak > 0)
        printf("- A core's peak is %.0f GFLOP/s, and " ANALYTIC
               " needs %.0f operations per node and iteration\n",
               peak, operations[USUAL]);
    print_targets(all);
}
