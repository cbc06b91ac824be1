/* Sorting and selection against the C library's qsort. */
#include "base/order.h"
#include "support/test.h"

#include <stdlib.h>
#include <string.h>

static int by_value(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double pattern(int kind, size_t k) {
    const double values[] = {random_between(-1, 1), (double)k, -(double)k, 7,
                             floor(random_between(0, 3))};
    return values[kind];
}

TEST(any_pattern_is_sorted_and_its_quantiles_found) {
    const double shares[] = {0, 0.1, 0.5, 0.9, 1};
    for (size_t count = 1; count < 100000; count += 1 + count) {
        for (int kind = 0; kind < 5; kind++) {
            double *ours = test_memory(3 * count, sizeof(double));
            double *theirs = ours + count;
            double *partial = theirs + count;
            placed_value *placed = test_memory(count, sizeof(placed_value));
            double found[COUNT(shares)];
            for (size_t k = 0; k < count; k++)
                placed[k] = (placed_value){ours[k] = theirs[k] = partial[k] = pattern(kind, k), k};
            qsort(theirs, count, sizeof(double), by_value);
            sort_placed(placed, count);
            for (size_t k = 0; k < count; k++)
                REQUIRE(ours[placed[k].position] == theirs[k], "item %zu of %zu", k, count);
            sort_values(ours, count);
            CHECK(memcmp(ours, theirs, count * sizeof(double)) == 0);
            select_quantiles(partial, count, shares, COUNT(shares), found);
            for (int k = 0; k < COUNT(shares); k++)
                CHECK_EQUAL(found[k], sorted_quantile(theirs, count, shares[k]));
        }
    }
}
