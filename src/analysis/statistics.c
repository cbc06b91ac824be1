/* Means and percentiles with 95% intervals, and where in the inputs each outcome lies. */
#include "analysis/analysis.h"
#include "results/columns.h"
#include "sampling/normal.h"

enum { BINS = 10 };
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

static dw_status add_row(analysis *a, int output, bool with_dead, const double *status,
                         dw_error *error) {
    double row[COLUMNS] = {output, with_dead};
    TRY(output_values(&a->result->members, a->outputs[output], a->values, error));
    for (size_t k = 0; k < a->size; k++)
        if (!with_dead && status[k] != DW_MEMBER_OK) a->values[k] = NAN;
    const size_t count = sort_known(a->values, a->size);
    /* The members of a Saltelli block are mixtures of two points. */
    const double independent = (double)count * (a->plan.block ? 2.0 / (double)a->plan.block : 1);
    summarise(a->values, count, independent, row);
    if (output == 0 && count > 0) wilson_interval(row[MEAN], independent, row + MEAN + 1);
    return table_append(&a->result->statistics, row, "", error);
}

static double *read_status(analysis *a) {
    double *status = ARENA_NEW(&a->memory, double, a->size);
    return status && dw_table_read(&a->result->members, STATUS_COLUMN, 0, a->size, status, NULL) ==
                         DW_OK
               ? status
               : NULL;
}

dw_status tabulate_statistics(analysis *a, dw_error *error) {
    static const char *const POPULATIONS[] = {"ok", "ok and dead"};
    dw_table *t = &a->result->statistics;
    const double *status = read_status(a);
    if (!status) return OUT_OF_MEMORY(error);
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
    for (int k = 0; k < a->output_count; k++) {
        if (k > 0) TRY(add_row(a, k, false, status, error));
        if (counts_the_dead(a->outputs[k])) TRY(add_row(a, k, true, status, error));
    }
    return DW_OK;
}

/* Bins with equal shares of the members, as far as ties allow. */
static dw_status add_bins(analysis *a, int input, const double *status, dw_error *error) {
    double edges[BINS];
    double rows[BINS][6];
    TRY(analysis_read_input(a, input, a->values, error));
    const size_t count = sort_known(a->values, a->size);
    for (int b = 0; b < BINS; b++) {
        edges[b] = sorted_quantile(a->values, count, (b + 1.0) / BINS);
        memcpy(rows[b], (double[6]){input, NAN, NAN}, sizeof rows[b]);
    }
    TRY(analysis_read_input(a, input, a->values, error));
    for (size_t k = 0; k < a->size; k++) {
        int b = 0;
        while (b + 1 < BINS && !(a->values[k] <= edges[b])) b++;
        rows[b][1] = fmin(rows[b][1], a->values[k]);
        rows[b][2] = fmax(rows[b][2], a->values[k]);
        rows[b][3 + (int)status[k]]++;
    }
    for (int b = 0; b < BINS; b++)
        if (rows[b][3] + rows[b][4] + rows[b][5] > 0)
            TRY(table_append(&a->result->outcomes, rows[b], "", error));
    return DW_OK;
}

dw_status tabulate_outcomes(analysis *a, dw_error *error) {
    static const char *const NAMES[] = {"from", "to", "members_ok", "members_dead",
                                        "members_failed"};
    dw_table *t = &a->result->outcomes;
    const double *status = read_status(a);
    if (!status) return OUT_OF_MEMORY(error);
    table_add_text(t, "input", a->inputs, a->input_count);
    for (int k = 0; k < COUNT(NAMES); k++) table_add_column(t, "%s", NAMES[k]);
    for (int k = 0; k < a->input_count; k++) TRY(add_bins(a, k, status, error));
    return DW_OK;
}
