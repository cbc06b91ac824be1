#include "modelled.h"

#include "driver/case.h"
#include "driver/gpu_model.h"
#include "driver/trial.h"
#include "results/result.h"

#include <omp.h>
#include <stdio.h>
#include <stdlib.h>

enum { BATCH = 256 };

static void print_row(const char *path, const char *scheme) {
    dw_options options = options_default();
    dw_case *c = NULL;
    dw_result *result = NULL;
    dw_error error;
    options.backend = "cpu";
    dw_status status = dw_case_read(path, &c, &error);
    if (status == DW_OK) status = dw_case_set(c, "reservoir.scheme", scheme, &error);
    if (status == DW_OK) status = dw_case_check(c, &error);
    const double start = omp_get_wtime();
    if (status == DW_OK) status = trial_run(&c->resolved, &options, 1, &result, &error);
    if (status != DW_OK) exit(fprintf(stderr, "%s\n", error.message) != 0);
    const double seconds = omp_get_wtime() - start;
    const double rounds = table_cell(&result->members, "newton_iterations", 0);
    const double linear = table_cell(&result->members, "linear_iterations", 0) / rounds;
    const round_cost cost = model_round(&c->resolved, linear);
    printf("| `%s` | %s | %.1f | %.0f | %.0f |\n", strrchr(path, '/') + 1, scheme, 1 / seconds,
           1 / (rounds * (cost.each + cost.waiting / BATCH)),
           (double)least_gpu_reservoirs(&c->resolved));
    dw_result_free(result);
    dw_case_free(c);
}

void print_modelled_reservoirs(void) {
    printf("| Case | Scheme | Members/s on a core | Modelled, at most, in batches of %d | Members "
           "from which `auto` tries a GPU |\n|---|---|---|---|---|\n",
           BATCH);
    print_row(DW_CASES_DIR "/reservoir.yaml", "two-point");
    print_row(DW_CASES_DIR "/reservoir.yaml", "vag");
    print_row(DW_CASES_DIR "/faulted-doublet.yaml", "vag");
}
