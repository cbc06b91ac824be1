/* Means and percentiles with 95% intervals, and where in the inputs each outcome lies. */
#include "analysis/analysis.h"
#include "results/columns.h"
#include "sampling/normal.h"

enum { BINS = 10, BIN_COLUMNS = 6 };
enum { OUTPUT, OVER, MEMBERS, MEAN, DEVIATION = MEAN + 3, LEAST, P10, MOST = P10 + 9, COLUMNS };

static void add_estimate_columns(dw_table *t, const char *name) {
    table_add_column(t, "%s", name);
    table_add_column(t, "%s_low", name);
    table_add_column(t, "%s_high", name);
}

/* Student's t, by formula 26.7.5 of Abramowitz and Stegun. It is too small below 3 degrees. */
static double student_95(double degrees) {
    const double z2 = NORMAL_95 * NORMAL_95;
    const double terms[] = {(z2 + 1) / 4, ((5 * z2 + 16) * z2 + 3) / 96,
                            (((3 * z2 + 19) * z2 + 17) * z2 - 15) / 384};
    const double x = 1 / degrees;
    return degrees < 3 ? NAN : NORMAL_95 * (1 + x * (terms[0] + x * (terms[1] + x * terms[2])));
}

static void wilson_interval(double chance, double n, double interval[2]) {
    const double w = NORMAL_95 * NORMAL_95 / n;
    const double half = sqrt(w * chance * (1 - chance) + 0.25 * w * w);
    interval[0] = fmax((chance + 0.5 * w - half) / (1 + w), 0);
    interval[1] = fmin((chance + 0.5 * w + half) / (1 + w), 1);
}

/* `independent` is how many independent members the values are worth. */
static void summarise(const double *sorted, size_t count, double independent, double *row) {
    double sum = 0;
    double squares = 0;
    for (size_t k = 0; k < count; k++) sum += sorted[k] - sorted[count / 2];
    const double mean = count > 0 ? sorted[count / 2] + sum / (double)count : NAN;
    for (size_t k = 0; k < count; k++) squares += (sorted[k] - mean) * (sorted[k] - mean);
    row[MEMBERS] = (double)count;
    row[DEVIATION] = count > 1 ? sqrt(squares / (double)(count - 1)) : NAN;
    const double reach = student_95(independent - 1) * row[DEVIATION] / sqrt(independent);
    memcpy(row + MEAN, (double[]){mean, mean - reach, mean + reach}, 3 * sizeof(double));
    row[LEAST] = sorted_quantile(sorted, count, 0);
    row[MOST] = sorted_quantile(sorted, count, 1);
    for (int p = 0; p < 3; p++) {
        const double share = (10 + 40 * p) / 100.0;
        const double doubt = NORMAL_95 * sqrt(share * (1 - share) / independent);
        row[P10 + 3 * p] = sorted_quantile(sorted, count, share);
        row[P10 + 3 * p + 1] = sorted_quantile(sorted, count, share - doubt);
        row[P10 + 3 * p + 2] = sorted_quantile(sorted, count, share + doubt);
    }
}

/* Rows that are found on any thread, and then put in their table in order. */
typedef struct {
    const analysis *a;
    double *cells;
} row_set;

static dw_status find_row(void *context, int task, int thread, dw_error *error) {
    const analysis *a = ((const row_set *)context)->a;
    double *row = ((const row_set *)context)->cells + (size_t)task * COLUMNS;
    double *values = scratch_of(a, thread);
    TRY(output_values(&a->result->members, a->outputs[(int)row[OUTPUT]], values, error));
    for (size_t k = 0; k < a->size; k++)
        if (row[OVER] == 0 && a->status[k] != DW_MEMBER_OK) values[k] = NAN;
    const size_t count = sort_known(values, a->size);
    /* The members of a Saltelli block are mixtures of two points. */
    const double independent = (double)count * (a->plan.block ? 2.0 / (double)a->plan.block : 1);
    summarise(values, count, independent, row);
    if (row[OUTPUT] == 0 && count > 0) wilson_interval(row[MEAN], independent, row + MEAN + 1);
    return DW_OK;
}

static dw_status add_rows(analysis *a, dw_error *error) {
    row_set rows = {a, ARENA_NEW(&a->memory, double, 2 * COLUMNS * a->output_count)};
    if (!rows.cells) return OUT_OF_MEMORY(error);
    double *end = rows.cells;
    for (int k = 0; k < a->output_count; k++)
        for (int with_dead = k == 0; with_dead <= counts_the_dead(a->outputs[k]); with_dead++) {
            end[OUTPUT] = k;
            end[OVER] = with_dead;
            end += COLUMNS;
        }
    TRY(run_tasks(find_row, &rows, (int)((end - rows.cells) / COLUMNS), a->threads, error));
    for (const double *row = rows.cells; row < end; row += COLUMNS)
        TRY(table_append(&a->result->statistics, row, "", error));
    return DW_OK;
}

dw_status tabulate_statistics(analysis *a, dw_error *error) {
    static const char *const POPULATIONS[] = {"ok", "ok and dead"};
    dw_table *t = &a->result->statistics;
    table_add_text(t, "output", a->outputs, a->output_count);
    table_add_text(t, "over", POPULATIONS, COUNT(POPULATIONS));
    table_add_column(t, "members");
    add_estimate_columns(t, "mean");
    table_add_column(t, "standard_deviation");
    table_add_column(t, "min");
    add_estimate_columns(t, "p10");
    add_estimate_columns(t, "p50");
    add_estimate_columns(t, "p90");
    table_add_column(t, "max");
    return add_rows(a, error);
}

/* Bins with equal shares of the members, as far as ties allow. */
static dw_status find_bins(void *context, int input, int thread, dw_error *error) {
    const analysis *a = ((const row_set *)context)->a;
    double(*rows)[BIN_COLUMNS] =
        (double(*)[BIN_COLUMNS])((const row_set *)context)->cells + (size_t)input * BINS;
    double *values = scratch_of(a, thread);
    double edges[BINS];
    TRY(analysis_read_input(a, input, values, error));
    const size_t count = sort_known(values, a->size);
    for (int b = 0; b < BINS; b++) {
        edges[b] = sorted_quantile(values, count, (b + 1.0) / BINS);
        memcpy(rows[b], (double[BIN_COLUMNS]){input, NAN, NAN}, sizeof rows[b]);
    }
    TRY(analysis_read_input(a, input, values, error));
    for (size_t k = 0; k < a->size; k++) {
        int b = 0;
        while (b + 1 < BINS && !(values[k] <= edges[b])) b++;
        rows[b][1] = fmin(rows[b][1], values[k]);
        rows[b][2] = fmax(rows[b][2], values[k]);
        rows[b][3 + (int)a->status[k]]++;
    }
    return DW_OK;
}

dw_status tabulate_outcomes(analysis *a, dw_error *error) {
    static const char *const NAMES[] = {"from", "to", "members_ok", "members_dead",
                                        "members_failed"};
    dw_table *t = &a->result->outcomes;
    table_add_text(t, "input", a->inputs, a->input_count);
    for (int k = 0; k < COUNT(NAMES); k++) table_add_column(t, "%s", NAMES[k]);
    const size_t cells = (size_t)a->input_count * BINS * BIN_COLUMNS;
    row_set rows = {a, ARENA_NEW(&a->memory, double, cells)};
    if (!rows.cells) return OUT_OF_MEMORY(error);
    TRY(run_tasks(find_bins, &rows, a->input_count, a->threads, error));
    for (const double *row = rows.cells; row < rows.cells + cells; row += BIN_COLUMNS)
        if (row[3] + row[4] + row[5] > 0) TRY(table_append(t, row, "", error));
    return DW_OK;
}
