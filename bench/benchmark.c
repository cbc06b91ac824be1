/* Speed and memory, as tables in Markdown. Targets are ratios within one run of this program. */
#include "measure.h"
#include "modelled.h"
#include "speed.h"
#include "wells.h"

#include <math.h>
#include <omp.h>
#include <stdio.h>
#include <string.h>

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

static void memory(void) {
    static const char *const CASES[] = {"chair-ensemble", "steady-ensemble"};
    double megabytes[COUNT(CASES)][2];
    printf("| Case | Members | Peak memory, MB |\n|---|---|---|\n");
    for (int c = 0; c < COUNT(CASES); c++)
        for (int k = 0; k < 2; k++) {
            const int members = k == 0 ? 10000 : 100000;
            megabytes[c][k] =
                measure(1, CASES[c], "--outputs members --backend cpu --members %d", members)
                    .megabytes;
            printf("| `%s` | %d | %.1f |\n", CASES[c], members, megabytes[c][k]);
        }
    printf("\n");
    for (int c = 0; c < COUNT(CASES); c++) {
        print_target("Peak memory, MB", megabytes[c][1], "at most", 100);
        print_target("Ten times the members over one", megabytes[c][1] / megabytes[c][0], "at most",
                     1.2);
    }
}

static void output(void) {
    double bare = INFINITY;
    double full = INFINITY;
    for (int k = 0; k < 5; k++) { /* in turn, so that a slow spell of the machine meets both */
        bare = fmin(bare, measure(1, "chair-ensemble", "--backend cpu --outputs members").seconds);
        full = fmin(full, measure(1, "chair-ensemble", "--backend cpu").seconds);
    }
    printf("| Outputs | Seconds |\n|---|---|\n| members | %.2f |\n| all | %.2f |\n\n", bare, full);
    print_target("All outputs over members alone", full / bare, "at most", 1.05);
}

#define FINER "--set reservoir.grid.refine=2 --set well.branches.main.open_from=5"
#define VAG "--set reservoir.scheme=vag "

static void reservoir(void) {
    static const char *const ROWS[][2] = {
        {"20 x 20 x 10 | two-point | multi-segment", ""},
        {"20 x 20 x 10 | two-point | single-unknown", "--set well.model=single-unknown"},
        {"40 x 40 x 20 | two-point | multi-segment", FINER},
        {"20 x 20 x 10 | VAG | multi-segment", VAG},
        {"40 x 40 x 20 | VAG | multi-segment", VAG FINER}};
    measurement best[COUNT(ROWS)] = {0};
    for (int turn = 0; turn < 3; turn++)
        for (int k = 0; k < COUNT(ROWS); k++)
            keep_faster(&best[k],
                        measure(1, "reservoir", "--outputs members --threads 1 %s", ROWS[k][1]));
    printf("| Cells | Scheme | Well | Seconds | Peak memory, MB | Newton iterations |\n"
           "|---|---|---|---|---|---|\n");
    for (int k = 0; k < COUNT(ROWS); k++)
        printf("| %s | %.2f | %.0f | %.0f |\n", ROWS[k][0], best[k].seconds, best[k].megabytes,
               best[k].iterations);
    printf("\n");
    print_target("Seconds on one core", best[0].seconds, "at most", 3);
    print_target("The finer grid's time over that", best[2].seconds / best[0].seconds, "at most",
                 12);
    print_target("Its peak memory, MB", best[2].megabytes, "at most", 1000);
    print_target("VAG's time over the two-point scheme's", best[3].seconds / best[0].seconds,
                 "at most", 8);
    print_target("The finer grid's time over that, with VAG", best[4].seconds / best[3].seconds,
                 "at most", 12);
}

static void fit(void) {
    const measurement members =
        measure(3, "steady-ensemble", "--backend cpu --outputs members --members 50000");
    const measurement fitted = measure_command(DW_COMMAND, "fit", "well-test", "--backend cpu");
    printf("| Case | Seconds | Peak memory, MB |\n|---|---|---|\n");
    printf("| 50,000 members of `steady-ensemble` | %.2f | %.0f |\n", members.seconds,
           members.megabytes);
    printf("| A fit of `well-test` | %.1f | %.0f |\n\n", fitted.seconds, fitted.megabytes);
    print_target("The fit's time, in thousands of members", 50 * fitted.seconds / members.seconds,
                 "at most", 500);
    print_target("Its peak memory, MB", fitted.megabytes, "at most", 300);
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
} TABLES[] = {{"wells", print_wells},
              {"operations", print_operations},
              {"speed", print_speeds},
              {"memory", memory},
              {"output", output},
              {"reservoir", reservoir},
              {"reservoir-gpu", print_modelled_reservoirs},
              {"precision", print_precision},
              {"fit", fit},
              {"million", million}};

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
