/* Sorting and quantiles of numbers in memory, none of which may be NaN. Several times faster than
 * qsort, as they do not branch on the values. */
#ifndef DW_BASE_ORDER_H
#define DW_BASE_ORDER_H

#include <stddef.h>

typedef struct {
    double value;
    size_t position;
} placed_value;

void sort_values(double *values, size_t count);
void sort_placed(placed_value *items, size_t count);

/* By linear interpolation between ranks; NaN for a share outside 0 to 1. */
double sorted_quantile(const double *sorted, size_t count, double share);

/* The same for several increasing shares, from values in any order, which it changes. */
void select_quantiles(double *values, size_t count, const double *shares, int wanted, double *out);

#endif
