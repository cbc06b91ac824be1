/* Speed and memory, as tables in Markdown. Targets are ratios within one run of this program. */
#include "measure.h"

#include <math.h>
#include <omp.h>
#include <stdio.h>
#include <string.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

enum { CHAIR_NODES = 181 };

static void print_hardware(void) {
    char line[256] = "";
    FILE *file = fopen("/proc/cpuinfo", "r");
    while (file && fgets(line, sizeof line, file) && strncmp(line, "model name", 10) != 0)
        line[0] = '\0';
    if (file) fclose(file);
    const char *name = strchr(line, ':') ? strchr(line, ':') + 2 : "unknown processor";
    printf("%.*s, %d cores, compiler %s\n", (int)strcspn(name, "\n"), name, omp_get_num_procs(),
           __VERSION__);
}

/* Prints a row, and gives its members per second, or 0 if the back end is not available. */
static double path_row(const char *backend, int threads, int members) {
    const measurement m =
        measure(3, "chair-ensemble", "--outputs members --backend %s --threads %d --members %d",
                backend, threads, members);
    if (!m.ran) printf("| %s | %d | not available | | |\n", backend, threads);
    if (!m.ran) return 0;
    printf("| %s | %d | %.0f | %.1f | %.1f |\n", backend, threads, m.members / m.seconds,
           1e9 * m.seconds * threads / (m.iterations * CHAIR_NODES), m.iterations / m.members);
    return m.members / m.seconds;
}

static void paths(void) {
    printf(
        "| Back end | Threads | Members/s | ns per node and iteration | Iterations per member |\n"
        "|---|---|---|---|---|\n");
    const double scalar = path_row("scalar", 1, 1000);
    path_row("portable", 1, 1000);
    const double avx2 = path_row("avx2", 1, 4000);
    const double avx512 = path_row("avx512", 1, 4000);
    const double one = path_row("cpu", 1, 10000);
    const double two = path_row("cpu", 2, 10000);
    path_row("cuda", 1, 100000);
    printf("\n");
    if (avx2 > 0) printf("- AVX2 over scalar: %.3g\n", avx2 / scalar);
    if (avx512 > 0) print_target("AVX-512 over scalar", avx512 / scalar, "at least", 5);
    else printf("- AVX-512 over scalar: not measured, as this processor has none\n");
    print_target("Two threads over one", two / one, "at least", 1.8);
}

static double node_cost(const char *fluid, const char *backend, int members) {
    const bool mixture = strcmp(fluid, "water-co2") == 0 || strcmp(fluid, "water-air") == 0;
    const double gas = !mixture ? 0 : strcmp(fluid, "water-co2") == 0 ? 5e-3 : 1e-4;
    const measurement m =
        measure(3, "chair-ensemble",
                "--outputs members --threads 1 --backend %s --members %d --set fluid.model=%s "
                "--set well.feeds.left.ncg_fraction=%g --set well.feeds.right.ncg_fraction=%g",
                backend, members, fluid, gas, gas);
    return 1e9 * m.seconds / (m.iterations * CHAIR_NODES);
}

static void fluids(void) {
    static const char *const NAMES[] = {"water-analytic", "water-if97", "water-co2", "water-air",
                                        "immiscible"};
    double cost[COUNT(NAMES)];
    printf("| Fluid | ns per node and iteration: cpu | scalar | cpu over water-analytic "
           "|\n|---|---|---|---|\n");
    for (int k = 0; k < COUNT(NAMES); k++) {
        cost[k] = node_cost(NAMES[k], "cpu", 1000);
        printf("| %s | %.1f | %.1f | %.2f |\n", NAMES[k], cost[k],
               node_cost(NAMES[k], "scalar", 200), cost[k] / cost[0]);
    }
    printf("\n");
    print_target("water-if97 over water-analytic", cost[1] / cost[0], "at most", 2.5);
    print_target("water-co2 over water-analytic", cost[2] / cost[0], "at most", 6);
}

static void memory(void) {
    double megabytes[2];
    printf("| Members | Peak memory, MB |\n|---|---|\n");
    for (int k = 0; k < 2; k++) {
        const int members = k == 0 ? 10000 : 100000;
        megabytes[k] =
            measure(1, "chair-ensemble", "--outputs members --backend cpu --members %d", members)
                .megabytes;
        printf("| %d | %.1f |\n", members, megabytes[k]);
    }
    printf("\n");
    print_target("Peak memory, MB", megabytes[1], "at most", 100);
    print_target("Ten times the members over one", megabytes[1] / megabytes[0], "at most", 1.2);
}

static void output(void) {
    double bare = INFINITY;
    double full = INFINITY;
    for (int k = 0; k < 5; k++) { /* in turn, so that a slow spell of the machine meets both */
        bare = fmin(bare, measure(1, "chair-ensemble", "--backend cpu --outputs members").seconds);
        full = fmin(full, measure(1, "chair-ensemble", "--backend cpu").seconds);
    }
    printf("| Outputs | Seconds |\n|---|---|\n| members | %.2f |\n| all | %.2f |\n\n", bare, full);
    print_target("All outputs over members alone", full / bare, "at most", 1.15);
}

static measurement reservoir_row(const char *grid, const char *well, const char *options) {
    const measurement m = measure(3, "reservoir", "--outputs members --threads 1 %s", options);
    printf("| %s | %s | %.2f | %.0f | %.0f |\n", grid, well, m.seconds, m.megabytes, m.iterations);
    return m;
}

static void reservoir(void) {
    printf("| Cells | Well | Seconds | Peak memory, MB | Newton iterations "
           "|\n|---|---|---|---|---|\n");
    const measurement coarse = reservoir_row("20 x 20 x 10", "multi-segment", "");
    reservoir_row("20 x 20 x 10", "single-unknown", "--set well.model=single-unknown");
    const measurement fine =
        reservoir_row("40 x 40 x 20", "multi-segment",
                      "--set reservoir.grid.refine=2 --set well.branches.main.open_from=5");
    printf("\n");
    print_target("Seconds on one core", coarse.seconds, "at most", 3);
    print_target("The finer grid's time over that", fine.seconds / coarse.seconds, "at most", 15);
    print_target("Its peak memory, MB", fine.megabytes, "at most", 1000);
}

/* Takes minutes, and 15 GB in /tmp. */
static void million(void) {
    const measurement few = measure(3, "chair-ensemble", "--backend cpu");
    const measurement many = measure(1, "chair-ensemble", "--backend cpu --members 1000000");
    printf("| Members | Members/s | Peak memory, MB |\n|---|---|---|\n");
    for (const measurement *m = &few; m; m = m == &few ? &many : NULL)
        printf("| %.0f | %.0f | %.0f |\n", m->members, m->members / m->seconds, m->megabytes);
    printf("\n");
    print_target("Peak memory, MB", many.megabytes, "at most", 500);
    print_target("Speed against 10,000 members", 100 * few.seconds / many.seconds, "at least",
                 0.95);
}

static const struct {
    const char *name;
    void (*print)(void);
} TABLES[] = {{"paths", paths},   {"fluids", fluids},       {"memory", memory},
              {"output", output}, {"reservoir", reservoir}, {"million", million}};

int main(int argc, char **argv) {
    setvbuf(stdout, NULL, _IOLBF, 0);
    print_hardware();
    for (int t = 0; t < COUNT(TABLES); t++) {
        bool wanted = argc == 1 && TABLES[t].print != million;
        for (int k = 1; k < argc; k++) wanted |= strcmp(argv[k], TABLES[t].name) == 0;
        if (!wanted) continue;
        printf("\n## %s\n\n", TABLES[t].name);
        TABLES[t].print();
    }
    return 0;
}
