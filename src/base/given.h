/* A number that was left out is NaN. */
#ifndef DW_BASE_GIVEN_H
#define DW_BASE_GIVEN_H

#include <math.h>
#include <stdbool.h>

static inline bool given(double input) { return !isnan(input); }
static inline double given_or(double input, double fallback) {
    return given(input) ? input : fallback;
}

static inline bool any_given(const double *values, int count) {
    while (count > 0 && !given(values[count - 1])) count--;
    return count > 0;
}

#endif
