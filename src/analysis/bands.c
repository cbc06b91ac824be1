#include "analysis/bands.h"

#include "base/order.h"
#include "results/columns.h"
#include "sampling/sequences.h"

#include <stdlib.h>

/* Only the first of the traced columns get bands. */
enum { PROFILES = 3, PERCENTILES = 3 };
enum { MOST_VALUES = 12000000, MOST_MEMBERS = 10000, LEAST_MEMBERS = 100, TILE = 80 };

struct band_sample {
    trace_layout layout;
    size_t histories;
    size_t history_size;
    size_t size; /* values of a member */
    uint64_t population;
    uint64_t seen;
    size_t room;
    size_t count;
    double (*found)[1 + PERCENTILES]; /* [size]: the count of members, then the percentiles */
    float values[]; /* [room / TILE][size][TILE], so that both ways through are quick */
};

/* Whether the one at `position` is among `wanted` taken at random from `count`. */
static bool is_chosen(uint64_t position, uint64_t count, uint64_t wanted) {
    return count <= wanted || shuffled_place(0, 0, position, count) < wanted;
}

dw_status bands_create(const dw_result *r, band_sample **out, dw_error *error) {
    band_sample b = {.layout = trace_layout_of(r), .population = r->count[DW_MEMBER_OK]};
    b.histories = b.layout.times > 0 ? b.layout.histories - result_number(r, "feed_columns") : 0;
    if ((b.layout.nodes > 0 && b.layout.profiles < PROFILES) || b.histories > b.layout.histories)
        return BAD_INPUT(error, "the members' traces are incomplete");
    b.history_size = b.histories * b.layout.times;
    b.size = b.history_size + PROFILES * b.layout.nodes;
    const double fitting = fmax(MOST_VALUES / (double)b.size, LEAST_MEMBERS);
    b.room = (size_t)fmin((double)b.population, fmin(fitting, MOST_MEMBERS));
    *out = malloc(sizeof b + (b.room + TILE) * b.size * sizeof(float));
    if (!*out) return OUT_OF_MEMORY(error);
    b.found = calloc(b.size + 1, sizeof *b.found);
    **out = b;
    return b.found ? DW_OK : OUT_OF_MEMORY(error);
}

static size_t place_of(const band_sample *b, size_t member, size_t value) {
    return (member / TILE * b->size + value) * TILE + member % TILE;
}

ptrdiff_t bands_choose(band_sample *b, double status) {
    const bool is_taken = status == DW_MEMBER_OK && b->count < b->room &&
                          is_chosen(b->seen++, b->population, b->room);
    return is_taken ? (ptrdiff_t)b->count++ : -1;
}

void bands_put(band_sample *b, size_t place, const float *trace) {
    const size_t skipped = b->layout.profile_start - b->history_size;
    float *own = &b->values[place_of(b, place, 0)];
    for (size_t k = 0; k < b->size; k++)
        own[k * TILE] = trace[k < b->history_size ? k : k + skipped];
}

/* Gives the number of members that have the value. */
static double find_percentiles(const band_sample *b, size_t value, double out[PERCENTILES]) {
    static const double SHARES[PERCENTILES] = {0.1, 0.5, 0.9};
    double v[MOST_MEMBERS];
    size_t count = 0;
    for (size_t first = 0; first < b->count; first += TILE) {
        const float *tile = &b->values[place_of(b, first, value)];
        for (size_t m = 0; m < TILE && first + m < b->count; m++) {
            v[count] = tile[m];
            count += isfinite(tile[m]) != 0;
        }
    }
    select_quantiles(v, count, SHARES, PERCENTILES, out);
    return (double)count;
}

/* A row has the first columns of `places`, the count of members, and each column's percentiles. */
static dw_status fill(const band_sample *b, const dw_table *places, int kept,
                      const dw_table *traced, size_t start, size_t columns, dw_table *t,
                      dw_error *error) {
    for (const table_column *c = places->columns; c < places->columns + kept; c++)
        if (c->labels) table_add_text(t, c->name, c->labels, c->label_count);
        else table_add_column(t, "%s", c->name);
    table_add_column(t, "members");
    for (size_t k = 0; k < columns * PERCENTILES; k++)
        table_add_column(t, "%s_p%zu", traced->columns[k / PERCENTILES].name,
                         10 + 40 * (k % PERCENTILES));
    double *row = ARENA_NEW(&t->memory, double, t->count);
    if (!row || t->failed) return OUT_OF_MEMORY(error);
    for (uint64_t k = 0; k < places->rows; k++) {
        for (int c = 0; c < kept; c++) TRY(dw_table_read(places, c, k, 1, &row[c], error));
        for (size_t c = 0; c < columns; c++) {
            const double *found = b->found[start + c * places->rows + k];
            row[kept] = found[0];
            memcpy(row + kept + 1 + c * PERCENTILES, found + 1, PERCENTILES * sizeof(double));
        }
        TRY(table_append(t, row, "", error));
    }
    return DW_OK;
}

dw_status bands_tabulate(band_sample *b, int threads, dw_result *r, dw_error *error) {
#pragma omp parallel for num_threads(threads) schedule(dynamic, 8)
    for (size_t k = 0; k < b->size; k++) b->found[k][0] = find_percentiles(b, k, b->found[k] + 1);
    if (b->layout.times > 0)
        TRY(fill(b, &r->times, 1, &r->traced_history, 0, b->histories, &r->history_bands, error));
    if (b->layout.nodes == 0) return DW_OK;
    return fill(b, &r->shape, 3, &r->traced_profile, b->history_size, PROFILES, &r->profile_bands,
                error);
}

void bands_free(band_sample *b) {
    if (b) free(b->found);
    free(b);
}
