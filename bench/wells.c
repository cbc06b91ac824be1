#include "wells.h"

#include "measure.h"
#include "results/result.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    const char *command;
    const char *name;
    int members[2];  /* of this build and of the baseline, for a few seconds each */
    double goal;     /* times the baseline's speed */
    const char *own; /* options of this build alone */
} workload;

static const workload WORKLOADS[] = {
    {"run", "steady-ensemble", {10000, 2000}, 4, ""},
    {"run", "co2-ensemble", {4000, 160}, 30, ""},
    {"curve", "steady-ensemble", {800, 8}, 400, ""},
    {"run", "flow-test-ensemble", {200, 200}, 2, ""},
    {"run", "chair-ensemble", {4000, 4000}, 1, ""},
    {"run", "chair-ensemble", {8000, 4000}, 2, " --precision mixed"}};

/* The builds take turns, so that a slow spell of the machine meets both. */
static void time_workload(const workload *w, const char *const programs[2], measurement best[2]) {
    for (int turn = 0; turn < 3; turn++)
        for (int k = 0; k < 2 && programs[k]; k++) {
            char options[128];
            snprintf(options, sizeof options, "--backend cpu --threads 1 --members %d%s%s",
                     w->members[k], w->command[0] == 'r' ? " --outputs members" : "",
                     k == 0 ? w->own : "");
            keep_faster(&best[k], measure_command(programs[k], w->command, w->name, options));
        }
}

static double speed_of(const measurement *m) { return m->members / m->seconds; }

void print_operations(void) {
    const measurement m = measure(3, "completion-test", "--outputs members");
    printf("| Case | Steps | Newton iterations | Seconds |\n|---|---|---|---|\n");
    printf("| `completion-test` | %.0f | %.0f | %.2f |\n\n", m.steps, m.iterations, m.seconds);
    print_target("Steps of a completion test and a day's warm-up", m.steps, "at most", 1500);
}

void print_precision(void) {
    const char *const RATE = "head_mass_rate_kg_s";
    dw_case *c = open_shipped("chair-ensemble", "10000");
    dw_result *wide = run_here(c, (const char *[]){"outputs", "members", NULL});
    dw_result *mixed =
        run_here(c, (const char *[]){"outputs", "members", "precision", "mixed", NULL});
    const dw_table *a = &wide->members;
    const dw_table *b = &mixed->members;
    double median = 0;
    double changed = 0;
    double apart = 0;
    double again = 0;
    double worst = 0;
    table_percentiles(a, dw_table_find(a, RATE), dw_table_find(a, "status"), DW_MEMBER_OK,
                      (double[]){50}, 1, &median, NULL);
    for (uint64_t k = 0; k < a->rows; k++) {
        const double difference = fabs(table_cell(a, RATE, k) - table_cell(b, RATE, k)) / median;
        const bool differs = table_cell(a, "status", k) != table_cell(b, "status", k);
        changed += differs;
        apart += differs || !(difference <= 1e-3);
        again += table_cell(b, "precision_bits", k) == 64;
        worst = fmax(worst, difference);
    }
    printf("| Members | Run again in double | With another status | Largest difference in rate, "
           "over the median |\n"
           "|---|---|---|---|\n| %.0f | %.0f | %.0f | %.2g |\n\n",
           (double)a->rows, again, changed, worst);
    print_target("Share with another status, or over 1e-3 apart", apart / (double)a->rows,
                 "at most", 1e-3);
    dw_result_free(mixed);
    dw_result_free(wide);
    dw_case_free(c);
}

void print_wells(void) {
    const char *const programs[2] = {DW_COMMAND, getenv("DRIFTWELL_BASELINE")};
    measurement best[COUNT(WORKLOADS)][2] = {0};
    printf("| Command | Case | Members | Members/s | The baseline's |\n|---|---|---|---|---|\n");
    for (int k = 0; k < COUNT(WORKLOADS); k++) {
        const workload *w = &WORKLOADS[k];
        time_workload(w, programs, best[k]);
        printf("| `%s%s` | `%s` | %d | %.0f |", w->command, w->own, w->name, w->members[0],
               speed_of(&best[k][0]));
        if (programs[1]) printf(" %.3g", speed_of(&best[k][1]));
        printf(" |\n");
    }
    printf("\n");
    for (int k = 0; k < COUNT(WORKLOADS) && programs[1]; k++) {
        char what[128];
        snprintf(what, sizeof what, "`%s%s` of `%s` over the baseline", WORKLOADS[k].command,
                 WORKLOADS[k].own, WORKLOADS[k].name);
        print_target(what, speed_of(&best[k][0]) / speed_of(&best[k][1]), "at least",
                     WORKLOADS[k].goal);
    }
}
