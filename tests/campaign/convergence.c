/* Runs a case again with half the mesh and a tenth of the tolerances. */
#include "answers.h"
#include "driver/case.h"

#include <math.h>

/* Differences in the final state are noted beyond a share of it, and these. */
#define LARGE_SHARE 0.1
#define LEAST_PRESSURE_CHANGE 0.5e5 /* Pa */
#define LEAST_RATE_CHANGE 0.5       /* kg/s */

static dw_result *run_finer(const char *yaml) {
    static const char *const FINER[][2] = {
        {"well.mesh.refine", "2"}, {"time.tolerance", "3e-6"}, {"solver.tolerance", "1e-4"}};
    dw_case *c = NULL;
    dw_result *result = NULL;
    dw_options *options = dw_options_create();
    dw_options_set(options, "threads", "1", NULL);
    dw_status status = dw_case_parse(yaml, "random", &c, NULL);
    for (int k = 0; k < COUNT(FINER) && status == DW_OK; k++)
        status = dw_case_set(c, FINER[k][0], FINER[k][1], NULL);
    if (status == DW_OK) dw_run(c, options, &result, NULL);
    dw_options_free(options);
    dw_case_free(c);
    return result;
}

static bool differs(const dw_table *a, const dw_table *b, const char *column, uint64_t row,
                    double least) {
    const double fine = table_cell(b, column, row);
    return fabs(table_cell(a, column, row) - fine) > fmax(LARGE_SHARE * fabs(fine), least);
}

static void describe(const dw_table *t, uint64_t row, buffer *out) {
    char status[16];
    dw_table_text(t, dw_table_find(t, "status"), row, status, sizeof status, NULL);
    buffer_printf(out, "%s with %.3g bar and %.3g kg/s", status,
                  1e-5 * table_cell(t, "head_pressure_Pa", row),
                  table_cell(t, "head_mass_rate_kg_s", row));
}

static void compare_row(const dw_table *coarse, const dw_table *fine, uint64_t row,
                        findings *found) {
    const bool changed = table_cell(coarse, "status", row) != table_cell(fine, "status", row);
    if (!changed && !differs(coarse, fine, "head_pressure_Pa", row, LEAST_PRESSURE_CHANGE) &&
        !differs(coarse, fine, "head_mass_rate_kg_s", row, LEAST_RATE_CHANGE))
        return;
    *(changed ? &found->changed : &found->moved) += 1;
    buffer_printf(&found->lines, "member %d %s from ", (int)row, changed ? "changes" : "moves");
    describe(coarse, row, &found->lines);
    buffer_add(&found->lines, " to ");
    describe(fine, row, &found->lines);
    buffer_add(&found->lines, "\n");
}

void check_convergence(const char *yaml, const dw_table *members, findings *found) {
    dw_result *fine = run_finer(yaml);
    if (!fine) found->changed += (double)members->rows;
    for (uint64_t row = 0; fine && row < members->rows; row++)
        compare_row(members, &fine->members, row, found);
    dw_result_free(fine);
}
