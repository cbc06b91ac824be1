#include "fit/series.h"

#include "base/given.h"
#include "base/order.h"
#include "model/inputs.h"

#include <stdlib.h>

/* The model's error is correlated over this share of a series. */
#define CORRELATED_SHARE (1.0 / 3)

/* Its size is log-uniform from this many readings' errors, up to the readings themselves. */
#define LEAST_SIZE 0.5

/* The prior chance that it has none. The two other kinds share the rest. */
#define CHANCE_OF_NONE 0.5

/* A reading in per cent has at least the error of one this large, as a share of the largest. */
#define LEAST_READING 0.05

static void add_group(series *s, const placed_value *order, int count, int most_spots) {
    reading_group *g = &s->groups[s->count++];
    *g = (reading_group){.readings = count, .spots = count < most_spots ? count : most_spots};
    for (int k = 0; k < count; k++) {
        const size_t spot = (size_t)k * (size_t)g->spots / (size_t)count;
        g->place += order[k].value / count;
        g->value += s->test->readings.points[order[k].position].value[s->column] / count;
        g->spot[spot] += order[k].value;
        g->share[spot]++;
    }
    for (int k = 0; k < g->spots; k++) {
        g->spot[k] /= g->share[k];
        g->share[k] /= count;
    }
}

/* Half by rank and half by place, so that neither a long stop of the tool nor a gap takes over. */
static int group_of(const placed_value *order, int count, int k, int most) {
    const double span = order[count - 1].value - order[0].value;
    const double along = span > 0 ? (order[k].value - order[0].value) / span : 0;
    return count <= most ? k : (int)(0.5 * (along + (double)k / count) * most);
}

static void form_groups(series *s, const placed_value *order, int count) {
    const bool is_curve = s->test->kind == CURVE_TEST;
    const int most = is_curve ? MOST_CURVE_GROUPS : MOST_GROUPS;
    for (int first = 0, end = 0; first < count; first = end) {
        while (end < count &&
               group_of(order, count, end, most) == group_of(order, count, first, most))
            end++;
        add_group(s, order + first, end - first, is_curve ? 1 : MOST_SPOTS);
    }
}

/* Gives the largest reading, in errors. */
static double set_errors(series *s) {
    const reading_error *given = &s->test->errors[s->column];
    double largest = 0;
    double in_errors = 0;
    for (int k = 0; k < s->count; k++) largest = fmax(largest, fabs(s->groups[k].value));
    for (reading_group *g = s->groups; g < s->groups + s->count; g++) {
        g->error =
            given->size * (given->is_share ? fmax(fabs(g->value), LEAST_READING * largest) : 1);
        in_errors = fmax(in_errors, fabs(g->value) / g->error);
    }
    return in_errors;
}

static void add_account(series *s, double size, double memory, double chance) {
    error_accounts *a = &s->accounts;
    const int own = a->count++;
    double variance = size * size;
    a->size[own] = size;
    a->memory[own] = memory;
    a->log_weight[own] = log(chance);
    for (int k = 0; k < s->count; k++) {
        a->precision[k][own] = 1 / (variance + 1);
        a->gain[k][own] = variance * a->precision[k][own];
        a->log_weight[own] -= 0.5 * log(2 * M_PI * (variance + 1)) + log(s->groups[k].error);
        variance = size * size + memory * memory * (a->gain[k][own] - size * size);
    }
}

static void open_accounts(series *s, double largest) {
    enum { SIZES = MOST_ACCOUNTS / 2 };
    const double ratio = fmax(largest, 10) / LEAST_SIZE;
    add_account(s, 0, 0, s->test->trusts_model ? 1 : CHANCE_OF_NONE);
    for (int k = 0; k < SIZES && !s->test->trusts_model; k++) {
        const double size = LEAST_SIZE * pow(ratio, (k + 0.5) / SIZES);
        const double chance = (1 - CHANCE_OF_NONE) / (2 * SIZES);
        add_account(s, size, exp(-1 / (CORRELATED_SHARE * s->count)), chance);
        add_account(s, size, 0, chance);
    }
}

dw_status series_make(series *s, const observation *test, int column, dw_error *error) {
    const measured_log *log = &test->readings;
    placed_value *order = malloc((size_t)log->count * sizeof *order);
    int count = 0;
    if (!order) return OUT_OF_MEMORY(error);
    s->test = test;
    s->column = column;
    s->count = s->accounts.count = 0;
    for (int k = 0; k < log->count; k++)
        if (given(log->points[k].value[column]) && log->points[k].value[LOG_PLACE] >= 0)
            order[count++] = (placed_value){log->points[k].value[LOG_PLACE], (size_t)k};
    sort_placed(order, (size_t)count);
    form_groups(s, order, count);
    free(order);
    open_accounts(s, set_errors(s));
    return DW_OK;
}

/* Fills each account's weight, as a share of the largest, and gives that one's logarithm. */
static double weigh_accounts(const series *s, const double *model, double *weights) {
    const error_accounts *a = &s->accounts;
    double expected[MOST_ACCOUNTS] = {0};
    double best = -INFINITY;
    for (int j = 0; j < a->count; j++) weights[j] = a->log_weight[j];
    for (int k = 0; k < s->count; k++) {
        const double residual = (s->groups[k].value - model[k]) / s->groups[k].error;
        for (int j = 0; j < a->count; j++) {
            const double surprise = residual - expected[j];
            weights[j] -= 0.5 * surprise * surprise * a->precision[k][j];
            expected[j] = a->memory[j] * (expected[j] + a->gain[k][j] * surprise);
        }
    }
    for (int j = 0; j < a->count; j++) best = fmax(best, weights[j]);
    for (int j = 0; j < a->count; j++) weights[j] = exp(weights[j] - best);
    return best;
}

static double total_of(const double *weights, int count) {
    double sum = 0;
    for (int j = 0; j < count; j++) sum += weights[j];
    return sum;
}

double series_likelihood(const series *s, const double *model) {
    double weights[MOST_ACCOUNTS];
    const double best = weigh_accounts(s, model, weights);
    return best + log(total_of(weights, s->accounts.count));
}

double series_model_error(const series *s, const double *model, double share) {
    double weights[MOST_ACCOUNTS];
    weigh_accounts(s, model, weights);
    double left = share * total_of(weights, s->accounts.count);
    int j = 0;
    while (j + 1 < s->accounts.count && left > weights[j]) left -= weights[j++];
    return s->accounts.size[j];
}
