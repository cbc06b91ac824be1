/* The table of each output against each input: Spearman's rank correlation, and Sobol' indices. */
#include "analysis/sobol_indices.h"
#include "results/columns.h"

#include <stdlib.h>

/* Outputs whose ranks are held at once. */
enum { GROUP = 16 };

typedef struct {
    analysis *a;
    int first; /* output of the group */
    int count;
    placed_value *orders; /* [threads][members] */
    float *ranks;         /* [GROUP][members], NaN where a member has no value */
    double *correlations; /* [GROUP][inputs][2]: the count of members, and the value */
    sobol_index *indices; /* [GROUP][draws] */
} study;

/* The members that have a value, by that. */
typedef struct {
    placed_value *order;
    size_t known;
} ordering;

static ordering order_members(const study *s, int thread) {
    const double *values = scratch_of(s->a, thread);
    ordering o = {s->orders + (size_t)thread * s->a->size, 0};
    for (size_t k = 0; k < s->a->size; k++)
        if (isfinite(values[k])) o.order[o.known++] = (placed_value){values[k], k};
    sort_placed(o.order, o.known);
    return o;
}

static size_t end_of_ties(const ordering *o, size_t first) {
    size_t end = first + 1;
    while (end < o->known && o->order[end].value == o->order[first].value) end++;
    return end;
}

/* Ties share their mean rank. Ranks count from the middle, and are all zero for a constant. */
static void rank_members(const ordering *o, size_t size, float *ranks) {
    const bool varies = o->known > 0 && has_spread(o->order[0].value, o->order[o->known - 1].value);
    for (size_t k = 0; k < size; k++) ranks[k] = NAN;
    for (size_t first = 0, end = 0; first < o->known; first = end) {
        end = end_of_ties(o, first);
        for (size_t k = first; k < end; k++)
            ranks[o->order[k].position] =
                varies ? (float)(0.5 * ((double)(first + end) - (double)o->known)) : 0;
    }
}

/* The sorted input is ranked among the members that have the output. */
static void correlate(const ordering *o, const float *ranks, double out[2]) {
    double n = 0;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (size_t first = 0, end = 0; first < o->known; first = end) {
        double tied = 0;
        double sum = 0;
        end = end_of_ties(o, first);
        for (size_t k = first; k < end; k++) {
            const double y = ranks[o->order[k].position];
            if (isnan(y)) continue;
            tied++;
            sum += y;
            yy += y * y;
        }
        /* What this group adds to the squares of the ranks about their mean. */
        xx += 0.25 * n * tied * (n + tied);
        xy += (n + 0.5 * tied) * sum;
        n += tied;
    }
    out[0] = n;
    out[1] = xx > 0 && yy > 0 ? xy / sqrt(xx * yy) : NAN;
}

static double *correlation_of(const study *s, int output, int input) {
    return s->correlations + 2 * (size_t)(output * s->a->input_count + input);
}

static sobol_index *indices_of(const study *s, int output) {
    return s->indices + (size_t)output * (size_t)s->a->plan.draws;
}

static dw_status study_output(void *context, int output, int thread, dw_error *error) {
    const study *s = context;
    const analysis *a = s->a;
    double *values = scratch_of(a, thread);
    TRY(output_values(&a->result->members, a->outputs[s->first + output], values, error));
    const ordering o = order_members(s, thread);
    rank_members(&o, a->size, s->ranks + (size_t)output * a->size);
    if (!a->plan.block) return DW_OK;
    return sobol_indices(&a->plan, values, a->size, indices_of(s, output), error);
}

static dw_status study_input(void *context, int input, int thread, dw_error *error) {
    const study *s = context;
    TRY(analysis_read_input(s->a, input, scratch_of(s->a, thread), error));
    const ordering o = order_members(s, thread);
    for (int k = 0; k < s->count; k++)
        correlate(&o, s->ranks + (size_t)k * s->a->size, correlation_of(s, k, input));
    return DW_OK;
}

static dw_status add_group(study *s, dw_error *error) {
    const analysis *a = s->a;
    TRY(run_tasks(study_output, s, s->count, a->threads, error));
    TRY(run_tasks(study_input, s, a->input_count, a->threads, error));
    for (int k = 0; k < s->count; k++)
        for (int i = 0; i < a->input_count; i++) {
            const double *correlation = correlation_of(s, k, i);
            double row[11] = {s->first + k, i, correlation[0], correlation[1]};
            for (int c = 4; c < COUNT(row); c++) row[c] = NAN;
            if (a->plan.block)
                memcpy(row + 4, indices_of(s, k) + a->draw_of[i], sizeof(sobol_index));
            TRY(table_append(&a->result->sensitivity, row, "", error));
        }
    return DW_OK;
}

dw_status tabulate_sensitivity(analysis *a, dw_error *error) {
    static const char *const NAMES[] = {"members",         "rank_correlation", "first_order",
                                        "first_order_low", "first_order_high", "total",
                                        "total_low",       "total_high",       "blocks"};
    dw_table *t = &a->result->sensitivity;
    study s = {.a = a,
               .orders = ARENA_NEW(&a->memory, placed_value, (size_t)a->threads * a->size),
               .ranks = ARENA_NEW(&a->memory, float, GROUP * a->size),
               .correlations = ARENA_NEW(&a->memory, double, 2 * GROUP * a->input_count),
               .indices = ARENA_NEW(&a->memory, sobol_index, GROUP * a->plan.draws)};
    if (!s.orders || !s.ranks || !s.correlations || !s.indices) return OUT_OF_MEMORY(error);
    table_add_text(t, "output", a->outputs, a->output_count);
    table_add_text(t, "input", a->inputs, a->input_count);
    for (int k = 0; k < COUNT(NAMES); k++) table_add_column(t, "%s", NAMES[k]);
    for (; s.first < a->output_count; s.first += GROUP) {
        s.count = a->output_count - s.first < GROUP ? a->output_count - s.first : GROUP;
        TRY(add_group(&s, error));
    }
    return DW_OK;
}
