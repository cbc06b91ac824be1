#include "base/order.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

#define INLINE static inline __attribute__((always_inline))

/* Items of `size` bytes that start with their value. */
typedef struct {
    char *items;
    size_t count;
    size_t size;
} run;

INLINE double value_at(run r, size_t k) { return *(const double *)(r.items + k * r.size); }

INLINE run part_of(run r, size_t from, size_t to) {
    return (run){r.items + from * r.size, to - from, r.size};
}

/* Moves the items below a bound to the front. Gives their number. */
INLINE size_t partition(run r, double bound) {
    size_t below = 0;
    for (size_t k = 0; k < r.count; k++) {
        placed_value item;
        memcpy(&item, r.items + k * r.size, r.size);
        memmove(r.items + k * r.size, r.items + below * r.size, r.size);
        memcpy(r.items + below * r.size, &item, r.size);
        below += item.value < bound;
    }
    return below;
}

/* Parts the run so that none before `low` is above any after, and all from there to `high` are in
 * their places. */
INLINE void split(run r, size_t *low, size_t *high) {
    const double pivot = value_at(r, (r.count * 0x9e3779b97f4a7c15ULL >> 32) * r.count >> 32);
    *low = *high = partition(r, pivot);
    if (*low > 0) return;
    *high = pivot < INFINITY ? partition(r, nextafter(pivot, INFINITY)) : r.count;
}

INLINE void sort_by_insertion(run r) {
    for (size_t k = 1; k < r.count; k++) {
        placed_value item;
        size_t place = k;
        memcpy(&item, r.items + k * r.size, r.size);
        for (; place > 0 && value_at(r, place - 1) > item.value; place--)
            memcpy(r.items + place * r.size, r.items + (place - 1) * r.size, r.size);
        memcpy(r.items + place * r.size, &item, r.size);
    }
}

/* Quicksort. The longer part waits, so at most one does for each bit of the count. */
INLINE void sort(run r) {
    run waiting[64];
    for (int count = 0;;) {
        while (r.count > 12) {
            size_t low = 0;
            size_t high = 0;
            split(r, &low, &high);
            const bool first = low < r.count - high;
            waiting[count++] = part_of(r, first ? high : 0, first ? r.count : low);
            r = part_of(r, first ? 0 : high, first ? low : r.count);
        }
        sort_by_insertion(r);
        if (count-- == 0) return;
        r = (run){waiting[count].items, waiting[count].count, r.size};
    }
}

void sort_values(double *values, size_t count) {
    sort((run){(char *)values, count, sizeof *values});
}

void sort_placed(placed_value *items, size_t count) {
    sort((run){(char *)items, count, sizeof *items});
}

double sorted_quantile(const double *sorted, size_t count, double share) {
    if (count == 0 || !(share >= 0 && share <= 1)) return NAN;
    const double rank = share * (double)(count - 1);
    const double below = sorted[(size_t)rank];
    return below + (rank - floor(rank)) * (sorted[(size_t)ceil(rank)] - below);
}

/* Puts the ranks around each share in their places. The run starts at rank `first` of `total`. */
static void place_shares(double *values, size_t first, size_t count, size_t total,
                         const double *shares, int wanted) {
    const double last = (double)(total - 1);
    while (wanted > 0 && ceil(shares[0] * last) < (double)first) shares++, wanted--;
    while (wanted > 0 && floor(shares[wanted - 1] * last) >= (double)(first + count)) wanted--;
    if (wanted == 0 || count < 2) return;
    size_t low = 0;
    size_t high = 0;
    split((run){(char *)(values + first), count, sizeof *values}, &low, &high);
    place_shares(values, first, low, total, shares, wanted);
    place_shares(values, first + high, count - high, total, shares, wanted);
}

void select_quantiles(double *values, size_t count, const double *shares, int wanted, double *out) {
    place_shares(values, 0, count, count, shares, wanted);
    for (int k = 0; k < wanted; k++) out[k] = sorted_quantile(values, count, shares[k]);
}
