/* The table of each output against each input: Spearman's rank correlation, and Sobol' indices. */
#include "analysis/sobol_indices.h"
#include "results/columns.h"

#include <stdlib.h>

/* Outputs whose ranks are held at once. */
enum { GROUP = 16 };

typedef struct {
    analysis *a;
    placed_value *order;
    size_t known;         /* of the order */
    float *ranks;         /* [GROUP][members], NaN where a member has no value */
    double *correlations; /* [GROUP][inputs][2]: the count of members, and the value */
    sobol_index *indices; /* [draws] */
} study;

static void order_members(study *s) {
    s->known = 0;
    for (size_t k = 0; k < s->a->size; k++)
        if (isfinite(s->a->values[k])) s->order[s->known++] = (placed_value){s->a->values[k], k};
    sort_placed(s->order, s->known);
}

static size_t end_of_ties(const study *s, size_t first) {
    size_t end = first + 1;
    while (end < s->known && s->order[end].value == s->order[first].value) end++;
    return end;
}

/* Ties share their mean rank. Ranks count from the middle, and are all zero for a constant. */
static void rank_output(study *s, float *ranks) {
    order_members(s);
    const bool varies = s->known > 0 && has_spread(s->order[0].value, s->order[s->known - 1].value);
    for (size_t k = 0; k < s->a->size; k++) ranks[k] = NAN;
    for (size_t first = 0, end = 0; first < s->known; first = end) {
        end = end_of_ties(s, first);
        for (size_t k = first; k < end; k++)
            ranks[s->order[k].position] =
                varies ? (float)(0.5 * ((double)(first + end) - (double)s->known)) : 0;
    }
}

/* The sorted input is ranked among the members that have the output. */
static void correlate(const study *s, const float *ranks, double out[2]) {
    double n = 0;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (size_t first = 0, end = 0; first < s->known; first = end) {
        double tied = 0;
        double sum = 0;
        end = end_of_ties(s, first);
        for (size_t k = first; k < end; k++) {
            const double y = ranks[s->order[k].position];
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

static dw_status add_rows(study *s, int output, const double *correlations, dw_error *error) {
    analysis *a = s->a;
    if (a->plan.block) {
        TRY(output_values(&a->result->members, a->outputs[output], a->values, error));
        TRY(sobol_indices(&a->plan, a->values, a->size, s->indices, error));
    }
    for (int i = 0; i < a->input_count; i++, correlations += 2) {
        double row[11] = {output, i, correlations[0], correlations[1]};
        for (int c = 4; c < COUNT(row); c++) row[c] = NAN;
        if (a->plan.block) memcpy(row + 4, &s->indices[a->draw_of[i]], sizeof(sobol_index));
        TRY(table_append(&a->result->sensitivity, row, "", error));
    }
    return DW_OK;
}

static dw_status add_group(study *s, int first, size_t count, dw_error *error) {
    analysis *a = s->a;
    const size_t inputs = (size_t)a->input_count;
    for (size_t k = 0; k < count; k++) {
        TRY(output_values(&a->result->members, a->outputs[(size_t)first + k], a->values, error));
        rank_output(s, s->ranks + k * a->size);
    }
    for (size_t i = 0; i < inputs; i++) {
        TRY(analysis_read_input(a, (int)i, a->values, error));
        order_members(s);
        for (size_t k = 0; k < count; k++)
            correlate(s, s->ranks + k * a->size, s->correlations + 2 * (k * inputs + i));
    }
    for (size_t k = 0; k < count; k++)
        TRY(add_rows(s, first + (int)k, s->correlations + 2 * k * inputs, error));
    return DW_OK;
}

dw_status tabulate_sensitivity(analysis *a, dw_error *error) {
    static const char *const NAMES[] = {"members",         "rank_correlation", "first_order",
                                        "first_order_low", "first_order_high", "total",
                                        "total_low",       "total_high",       "blocks"};
    dw_table *t = &a->result->sensitivity;
    study s = {.a = a,
               .order = ARENA_NEW(&a->memory, placed_value, a->size),
               .ranks = ARENA_NEW(&a->memory, float, GROUP * a->size),
               .correlations = ARENA_NEW(&a->memory, double, 2 * GROUP * a->input_count),
               .indices = ARENA_NEW(&a->memory, sobol_index, a->plan.draws)};
    if (!s.order || !s.ranks || !s.correlations || !s.indices) return OUT_OF_MEMORY(error);
    table_add_text(t, "output", a->outputs, a->output_count);
    table_add_text(t, "input", a->inputs, a->input_count);
    for (int k = 0; k < COUNT(NAMES); k++) table_add_column(t, "%s", NAMES[k]);
    for (int first = 0; first < a->output_count; first += GROUP) {
        const int left = a->output_count - first;
        TRY(add_group(&s, first, (size_t)(left < GROUP ? left : GROUP), error));
    }
    return DW_OK;
}
