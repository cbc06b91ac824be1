#include "fit/posterior.h"

#include "base/order.h"
#include "base/text.h"
#include "results/columns.h"
#include "sampling/normal.h"
#include "sampling/random.h"

enum { ERROR_STREAM = 1, NOISE_STREAM };

typedef struct {
    const posterior *p;
    dw_result *r;
    arena memory;
    double *sorted; /* [draws] */
    double *row;
} tabulator;

void posterior_sort(const posterior *p, const double *rows, int width, int column, double *sorted) {
    for (size_t k = 0; k < (size_t)p->draws; k++)
        sorted[k] = rows[k * (size_t)width + (size_t)column];
    sort_values(sorted, (size_t)p->draws);
}

static void add_columns(dw_table *t, const char *const *names, int count) {
    for (int k = 0; k < count; k++) table_add_column(t, "%s", names[k]);
}

static void find_percentiles(const tabulator *t, const double *rows, int width, int column,
                             double out[3]) {
    posterior_sort(t->p, rows, width, column, t->sorted);
    for (int k = 0; k < 3; k++)
        out[k] = sorted_quantile(t->sorted, (size_t)t->p->draws, 0.1 + 0.4 * k);
}

static dw_status add_draws(tabulator *t, dw_error *error) {
    const posterior *p = t->p;
    const design *d = &p->spec->members;
    dw_result *r = t->r;
    input_columns(p->spec, &r->posterior);
    input_columns(p->spec, &r->prior);
    outcome_columns(&r->members);
    input_columns(p->spec, &r->members);
    table_add_column(&r->members, "log_likelihood");
    table_add_text(&r->members, "cause", NULL, 0);
    for (int k = 0; k < p->draws; k++) {
        double *inputs = t->row + FIRST_INPUT_COLUMN;
        TRY(design_draw(d, (uint64_t)k, inputs, error));
        TRY(table_append(&r->prior, inputs, "", error));
        t->row[MEMBER_COLUMN] = k;
        t->row[STATUS_COLUMN] = DW_MEMBER_OK;
        memcpy(inputs, p->values + (size_t)k * (size_t)d->count, (size_t)d->count * sizeof(double));
        inputs[d->count] = p->logs[k];
        TRY(table_append(&r->posterior, inputs, "", error));
        TRY(result_add_member(r, t->row, &(buffer){0}, error));
    }
    return DW_OK;
}

/* The spread is that from P10 to P90 in shares of the prior, so that it suits any law. */
static dw_status add_estimates(tabulator *t, dw_error *error) {
    static const char *const NAMES[] = {"prior_p10", "prior_p50", "prior_p90",   "p10",
                                        "p50",       "p90",       "spread_left", "prior_below_p50"};
    const design *d = &t->p->spec->members;
    dw_table *table = &t->r->estimates;
    table_add_text(table, "input", NULL, 0);
    add_columns(table, NAMES, COUNT(NAMES));
    for (int k = 0; k < d->count; k++) {
        const varied_input *in = &d->inputs[k];
        double row[1 + COUNT(NAMES)] = {0};
        double shares[3];
        if (is_closure(t->p->spec, in)) continue;
        for (int j = 0; j < 3; j++) row[1 + j] = law_quantile(&in->follows, 0.1 + 0.4 * j);
        find_percentiles(t, t->p->values, d->count, k, row + 4);
        find_percentiles(t, t->p->shares, d->factor_count, in->factor, shares);
        row[7] = (shares[2] - shares[0]) / 0.8;
        if (in->follows.kind == LAW_VALUES && row[3] > row[1])
            row[7] = (row[6] - row[4]) / (row[3] - row[1]);
        row[8] = shares[1];
        TRY(table_append(table, row, in->path, error));
    }
    return DW_OK;
}

static void draw_errors(const posterior *p) {
    const uint64_t seed = p->spec->members.seed;
    for (size_t k = 0; k < (size_t)p->draws; k++)
        for (int j = 0; j < p->series_count; j++) {
            const series *s = &p->series[j];
            const size_t own = k * (size_t)p->series_count + (size_t)j;
            const size_t first = k * (size_t)p->groups + (size_t)s->first;
            p->model_errors[own] =
                series_model_error(s, p->model + first, random_unit(seed, ERROR_STREAM, own));
            for (size_t g = 0; g < (size_t)s->count; g++)
                p->replicas[first + g] =
                    p->model[first + g] +
                    s->groups[g].error * hypot(1, p->model_errors[own]) *
                        normal_quantile(random_unit(seed, NOISE_STREAM, first + g));
        }
}

static void add_series_columns(dw_table *t) {
    table_add_text(t, "test", NULL, 0);
    table_add_text(t, "quantity", NULL, 0);
    table_add_text(t, "along", NULL, 0);
}

/* Adds the series' matches, and then its misfit. */
static dw_status add_series(tabulator *t, int number, dw_error *error) {
    const posterior *p = t->p;
    const series *s = &p->series[number];
    const char *texts = arena_format(&t->memory, "%s%c%s%c%s", s->test->name, TEXT_BREAK,
                                     observed_name(s->test, s->column).text, TEXT_BREAK,
                                     observed_name(s->test, LOG_PLACE).text);
    enum { READINGS = 3, GROUPS, ERROR, RMS, RELATIVE, MODEL_ERROR, COLUMNS = MODEL_ERROR + 3 };
    double misfit[COLUMNS] = {[GROUPS] = s->count};
    if (!texts) return OUT_OF_MEMORY(error);
    for (const reading_group *g = s->groups; g < s->groups + s->count; g++) {
        const int column = s->first + (int)(g - s->groups);
        double row[13] = {0, 0, 0, g->place, g->value, g->error, g->readings};
        find_percentiles(t, p->model, p->groups, column, row + 7);
        find_percentiles(t, p->replicas, p->groups, column, row + 10);
        TRY(table_append(&t->r->matches, row, texts, error));
        misfit[READINGS] += g->readings;
        misfit[ERROR] += g->error / s->count;
        misfit[RMS] += pow(row[8] - g->value, 2) / s->count;
        misfit[RELATIVE] += g->value != 0 ? pow(row[8] / g->value - 1, 2) / s->count : NAN;
    }
    misfit[RMS] = sqrt(misfit[RMS]);
    misfit[RELATIVE] = s->column == LOG_TEMPERATURE ? NAN : sqrt(misfit[RELATIVE]);
    find_percentiles(t, p->model_errors, p->series_count, number, misfit + MODEL_ERROR);
    for (int k = MODEL_ERROR; k < COLUMNS; k++) misfit[k] *= misfit[ERROR];
    return table_append(&t->r->misfits, misfit, texts, error);
}

static dw_status add_matches(tabulator *t, dw_error *error) {
    static const char *const OF_MATCHES[] = {
        "place",     "measured",  "error",       "readings",    "model_p10",
        "model_p50", "model_p90", "reading_p10", "reading_p50", "reading_p90"};
    static const char *const OF_MISFITS[] = {
        "readings",     "groups",          "error",           "rms",
        "relative_rms", "model_error_p10", "model_error_p50", "model_error_p90"};
    add_series_columns(&t->r->matches);
    add_series_columns(&t->r->misfits);
    add_columns(&t->r->matches, OF_MATCHES, COUNT(OF_MATCHES));
    add_columns(&t->r->misfits, OF_MISFITS, COUNT(OF_MISFITS));
    draw_errors(t->p);
    for (int k = 0; k < t->p->series_count; k++) TRY(add_series(t, k, error));
    return DW_OK;
}

static dw_status add_evidence(const posterior *p, dw_table *t, dw_error *error) {
    static const char *const NAMES[] = {"log_evidence", "prior_share", "posterior_share"};
    if (p->choice_count == 1) return DW_OK;
    table_add_text(t, "closure", NULL, 0);
    add_columns(t, NAMES, COUNT(NAMES));
    for (const closure_choice *c = p->choices; c < p->choices + p->choice_count; c++)
        TRY(table_append(t,
                         (double[]){0, isfinite(c->log_evidence) ? c->log_evidence : NAN,
                                    1.0 / p->choice_count, c->share},
                         c->name, error));
    return DW_OK;
}

static dw_status tabulate(tabulator *t, dw_error *error) {
    t->sorted = ARENA_NEW(&t->memory, double, t->p->draws);
    t->row = ARENA_NEW(&t->memory, double, FIRST_INPUT_COLUMN + t->p->spec->members.count + 2);
    if (!t->sorted || !t->row) return OUT_OF_MEMORY(error);
    TRY(add_draws(t, error));
    TRY(add_estimates(t, error));
    TRY(add_matches(t, error));
    return add_evidence(t->p, &t->r->evidence, error);
}

dw_status posterior_tabulate(const posterior *p, dw_result *r, dw_error *error) {
    tabulator t = {.p = p, .r = r};
    const dw_status status = tabulate(&t, error);
    arena_free(&t.memory);
    return status;
}
