#include "driver/trial.h"

#include "base/text.h"
#include "driver/engine.h"
#include "driver/keeper.h"
#include "results/columns.h"

#include <stdlib.h>

#define AGREEMENT 1e-6
#define AGREEMENT_OF_PRECISIONS 1e-3

static dw_status run_members(engine *e, member_queue *q, dw_error *error) {
    dw_result *result = q->result;
    member_columns(q->spec, &result->members);
    if (result->members.failed) return OUT_OF_MEMORY(error);
    TRY(engine_choose(e, q->spec, q->options, q->end, &result->notes, error));
    TRY(engine_run(e, q, error));
    const char *notes = buffer_text(&result->notes);
    return *notes ? FAIL(error, DW_ERROR_DEVICE, "%.*s", (int)strcspn(notes, "\n"), notes) : DW_OK;
}

dw_status trial_run(const spec *s, const dw_options *options, uint64_t members, dw_result **out,
                    dw_error *error) {
    dw_options quiet = *options;
    dw_result *result = calloc(1, sizeof *result);
    engine e = {0};
    *out = NULL;
    quiet.progress = NULL;
    quiet.is_trial = true;
    if (!result) return OUT_OF_MEMORY(error);
    member_queue queue = {.spec = s, .options = &quiet, .result = result, .end = members};
    keeper rows = {0};
    keeper_attach(&rows, &queue);
    const dw_status status = run_members(&e, &queue, error);
    engine_close(&e);
    return result_hand_over(result, status, out);
}

static dw_status compare_column(const dw_table *a, const dw_table *b, const char *name,
                                double agreement, double *largest, dw_error *error) {
    double scale = strstr(name, "_error") ? 1 : 1e-9; /* a balance error is itself relative */
    for (uint64_t row = 0; row < a->rows; row++)
        scale = fmax(scale, fabs(table_cell(a, name, row)));
    for (uint64_t row = 0; row < a->rows; row++) {
        const double x = table_cell(a, name, row);
        const double y = table_cell(b, name, row);
        const double difference = isnan(x) && isnan(y) ? 0 : fabs(x - y) / scale;
        if (!(difference <= agreement))
            return FAIL(error, DW_ERROR_DEVICE, "member %.0f has %s = %s, where the CPU has %s",
                        (double)row, name, number_exact(y).text, number_exact(x).text);
        if (largest) *largest = fmax(*largest, difference);
    }
    return DW_OK;
}

dw_status trial_compare(const dw_result *expected, const dw_result *actual, double *largest,
                        dw_error *error) {
    const dw_table *t = &expected->members;
    if (largest) *largest = 0;
    for (int c = 0; c < t->count; c++) {
        /* Rounding in another linear solver may cost or save an iteration. */
        if (t->columns[c].free_text || ends_with(t->columns[c].name, "_iterations")) continue;
        TRY(compare_column(t, &actual->members, t->columns[c].name, AGREEMENT, largest, error));
    }
    return DW_OK;
}

dw_status trial_compare_heads(const dw_result *expected, const dw_result *actual, double *largest,
                              dw_error *error) {
    static const char *const NAMES[] = {"status", "head_mass_rate_kg_s", "head_pressure_Pa",
                                        "head_temperature_K"};
    *largest = 0;
    for (int k = 0; k < COUNT(NAMES); k++)
        TRY(compare_column(&expected->members, &actual->members, NAMES[k], AGREEMENT_OF_PRECISIONS,
                           largest, error));
    return DW_OK;
}
