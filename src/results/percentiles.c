/* Order statistics by radix selection: a few passes over a column, and no sorted copy. */
#include "results/table.h"

#include <math.h>
#include <string.h>

enum { CHUNK = 1024, DIGIT_BITS = 11, DIGITS = 1 << DIGIT_BITS };

#define SIGN (1ULL << 63)

typedef struct {
    const dw_table *table;
    int column;
    int filter;
    double wanted;
} selection;

/* Keys sort as their numbers do. */
static uint64_t key_of(double value) {
    uint64_t key = 0;
    memcpy(&key, &value, sizeof key);
    return key & SIGN ? ~key : key | SIGN;
}

static double value_of(uint64_t key) {
    double value = 0;
    key = key & SIGN ? key ^ SIGN : ~key;
    memcpy(&value, &key, sizeof key);
    return value;
}

/* Counts by their digit at `shift` the keys whose bits under `fixed` are those of `prefix`. */
static dw_status tally(const selection *s, uint64_t prefix, uint64_t fixed, int shift,
                       uint64_t counts[DIGITS], dw_error *error) {
    memset(counts, 0, DIGITS * sizeof counts[0]);
    for (uint64_t first = 0; first < s->table->rows; first += CHUNK) {
        const size_t count = s->table->rows - first < CHUNK ? s->table->rows - first : CHUNK;
        double values[CHUNK];
        double marks[CHUNK];
        TRY(dw_table_read(s->table, s->column, first, count, values, error));
        TRY(dw_table_read(s->table, s->filter, first, count, marks, error));
        for (size_t k = 0; k < count; k++) {
            const uint64_t key = key_of(values[k]);
            if (marks[k] == s->wanted && !isnan(values[k]) && (key & fixed) == prefix)
                counts[(key >> shift) % DIGITS]++;
        }
    }
    return DW_OK;
}

/* The value with `rank` others below it. */
static dw_status select_rank(const selection *s, uint64_t rank, double *value, dw_error *error) {
    uint64_t counts[DIGITS];
    uint64_t prefix = 0;
    uint64_t fixed = 0;
    for (int shift = 5 * DIGIT_BITS; shift >= 0; shift -= DIGIT_BITS) {
        TRY(tally(s, prefix, fixed, shift, counts, error));
        uint64_t digit = 0;
        while (digit + 1 < DIGITS && rank >= counts[digit]) rank -= counts[digit++];
        prefix |= digit << shift;
        fixed = ~0ULL << shift;
    }
    *value = value_of(prefix);
    return DW_OK;
}

dw_status table_percentiles(const dw_table *t, int column, int filter, double wanted,
                            const double *percents, size_t count, double *values, dw_error *error) {
    const selection s = {t, column, filter, wanted};
    uint64_t counts[DIGITS];
    uint64_t total = 0;
    TRY(tally(&s, 0, 0, 0, counts, error));
    for (int digit = 0; digit < DIGITS; digit++) total += counts[digit];
    for (size_t k = 0; k < count; k++) {
        if (!(percents[k] >= 0 && percents[k] <= 100))
            return BAD_INPUT(error, "a percentile must be from 0 to 100");
        values[k] = NAN;
        if (total == 0) continue;
        const double rank = percents[k] / 100 * (double)(total - 1);
        double above = 0;
        TRY(select_rank(&s, (uint64_t)rank, &values[k], error));
        TRY(select_rank(&s, (uint64_t)ceil(rank), &above, error));
        values[k] += (rank - floor(rank)) * (above - values[k]);
    }
    return DW_OK;
}
