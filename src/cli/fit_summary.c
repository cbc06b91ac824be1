/* The closing summary of a fit. */
#include "cli.h"

#include <math.h>
#include <stdio.h>

typedef struct {
    char text[200];
} words;

static words text_in(const dw_table *t, const char *column, uint64_t row) {
    words found = {""};
    dw_table_text(t, dw_table_find(t, column), row, found.text, sizeof found.text, NULL);
    return found;
}

void print_fit_runs(const dw_result *result) {
    printf("%.0f draws from %s runs, of which %s were dead and %s failed\n",
           (double)dw_result_count(result, DW_MEMBER_OK), dw_result_info(result, "runs"),
           dw_result_info(result, "runs_dead"), dw_result_info(result, "runs_failed"));
}

static void print_estimates(const dw_table *t) {
    static const char *const COLUMNS[] = {"p10", "p50", "p90"};
    if (dw_table_rows(t) > 0)
        printf("\n%-46s%10s%10s%10s%13s\n", "Posterior", "P10", "P50", "P90", "Spread left");
    for (uint64_t row = 0; row < dw_table_rows(t); row++) {
        const words path = text_in(t, "input", row);
        double factor = 1;
        double offset = 0;
        const char *unit = dw_display_unit(path.text, &factor, &offset);
        const int width = printf("%s%s%s", path.text, *unit ? ", " : "", unit);
        printf("%*s", width < 46 ? 46 - width : 0, "");
        for (int k = 0; k < COUNT(COLUMNS); k++)
            printf(" %9.4g", (cell(t, COLUMNS[k], row) - offset) / factor);
        printf("%12.0f%%\n", 100 * cell(t, "spread_left", row));
    }
}

static void print_misfits(const dw_table *t) {
    printf("\n%-46s%10s%10s%10s\n", "Misfit", "rms", "Error", "Relative");
    for (uint64_t row = 0; row < dw_table_rows(t); row++) {
        const words name = text_in(t, "quantity", row);
        double factor = 1;
        double offset = 0;
        const char *unit = dw_display_unit(name.text, &factor, &offset);
        const int width = printf("%s: %s, in %s", text_in(t, "test", row).text, name.text,
                                 offset != 0 ? "K" : unit);
        printf("%*s %9.3g %9.3g", width < 46 ? 46 - width : 0, "", cell(t, "rms", row) / factor,
               cell(t, "error", row) / factor);
        printf(isnan(cell(t, "relative_rms", row)) ? "\n" : "%9.1f%%\n",
               100 * cell(t, "relative_rms", row));
    }
}

static void print_evidence(const dw_table *t) {
    printf("\n%12s%8s  Closure\n", "Log evidence", "Share");
    for (uint64_t row = 0; row < dw_table_rows(t); row++) {
        const double evidence = cell(t, "log_evidence", row);
        printf("%12.1f%7.0f%%  %s\n", isnan(evidence) ? -INFINITY : evidence,
               100 * cell(t, "posterior_share", row), text_in(t, "closure", row).text);
    }
}

dw_status print_fit(const dw_result *result, dw_error *error) {
    print_estimates(dw_result_table(result, "estimates"));
    print_misfits(dw_result_table(result, "misfits"));
    if (dw_result_table(result, "evidence")) print_evidence(dw_result_table(result, "evidence"));
    return dw_result_table(result, "statistics") ? print_percentiles(result, error) : DW_OK;
}
