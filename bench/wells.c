#include "wells.h"

#include "measure.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    const char *command;
    const char *name;
    int members[2]; /* of this build and of the baseline, for a few seconds each */
    double goal;    /* times the baseline's speed */
} workload;

static const workload WORKLOADS[] = {{"run", "steady-ensemble", {10000, 2000}, 4},
                                     {"run", "co2-ensemble", {4000, 160}, 30},
                                     {"curve", "steady-ensemble", {800, 8}, 400},
                                     {"run", "flow-test-ensemble", {200, 200}, 0.95},
                                     {"run", "chair-ensemble", {4000, 4000}, 1}};

/* The builds take turns, so that a slow spell of the machine meets both. */
static void time_workload(const workload *w, const char *const programs[2], measurement best[2]) {
    for (int turn = 0; turn < 3; turn++)
        for (int k = 0; k < 2 && programs[k]; k++) {
            char options[128];
            snprintf(options, sizeof options, "--backend cpu --threads 1 --members %d%s",
                     w->members[k], w->command[0] == 'r' ? " --outputs members" : "");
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

void print_wells(void) {
    const char *const programs[2] = {DW_COMMAND, getenv("DRIFTWELL_BASELINE")};
    measurement best[COUNT(WORKLOADS)][2] = {0};
    printf("| Command | Case | Members | Members/s | The baseline's |\n|---|---|---|---|---|\n");
    for (int k = 0; k < COUNT(WORKLOADS); k++) {
        const workload *w = &WORKLOADS[k];
        time_workload(w, programs, best[k]);
        printf("| `%s` | `%s` | %d | %.0f |", w->command, w->name, w->members[0],
               speed_of(&best[k][0]));
        if (programs[1]) printf(" %.3g", speed_of(&best[k][1]));
        printf(" |\n");
    }
    printf("\n");
    for (int k = 0; k < COUNT(WORKLOADS) && programs[1]; k++) {
        char what[128];
        snprintf(what, sizeof what, "`%s` of `%s` over the baseline", WORKLOADS[k].command,
                 WORKLOADS[k].name);
        print_target(what, speed_of(&best[k][0]) / speed_of(&best[k][1]), "at least",
                     WORKLOADS[k].goal);
    }
}
