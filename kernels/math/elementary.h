/* The exponential and the logarithm, to about two units in the last place.
 *
 * Maths libraries round these differently on each processor and vector width. These do not. */
#ifndef DW_KERNELS_MATH_ELEMENTARY_H
#define DW_KERNELS_MATH_ELEMENTARY_H

#include "real.h"

#include <float.h>

enum { FRACTION_BITS = BY_PRECISION(52, 23), EXPONENT_BIAS = BY_PRECISION(1023, 127) };

/* ln 2 in two parts; the first times any exponent is exact. */
#define LN2_HIGH BY_PRECISION(0x1.62e42feep-1, 0.693145751953125)
#define LN2_LOW BY_PRECISION(0x1.a39ef35793c76p-33, 1.4286068203e-6)

/* Adding this leaves a small whole number in the low bits of a real. */
#define ROUNDER BY_PRECISION(0x1.8p52, 12582912.0)

#define LARGEST_POWER BY_PRECISION(700, 80)

/* Saturates beyond that argument either way, and passes NaN on. */
KERNEL real exponential(real x) {
    x = lesser(splat(LARGEST_POWER), greater(splat(-LARGEST_POWER), x));
    const real shifted = x * 1.4426950408889634 + ROUNDER;
    const real n = shifted - ROUNDER;
    const real r = (x - n * LN2_HIGH) - n * LN2_LOW;
    const real r2 = r * r;
    const real r4 = r2 * r2;
    const real low = (1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120));
    real middle = 1.0 / 720 + r * (1.0 / 5040);
    if (!IS_SINGLE_PRECISION) {
        const real high = (1.0 / 3628800 + r * (1.0 / 39916800)) +
                          r2 * (1.0 / 479001600 + r * (1.0 / 6227020800.0));
        middle = middle + r2 * (1.0 / 40320 + r * (1.0 / 362880)) + r4 * high;
    }
    const real taylor = 1.0 + (r + r2 * (low + r4 * middle));
    return taylor * from_bits((to_bits(shifted) + (lane_bits)EXPONENT_BIAS) << FRACTION_BITS);
}

/* For normal x. It is NaN unless x is positive and finite. */
KERNEL real logarithm(real x) {
    /* x = 2^n m with m within a factor sqrt(2) of one, and ln m = 2 artanh f. */
    const bits offset = to_bits(splat(1)) - to_bits(splat(0.7071067811865476));
    const bits biased = (to_bits(x) + offset) >> FRACTION_BITS;
    const real n = from_bits(biased | to_bits(splat(ROUNDER))) - (ROUNDER + EXPONENT_BIAS);
    const real m = from_bits(to_bits(x) - ((biased - (lane_bits)EXPONENT_BIAS) << FRACTION_BITS));
    const real f = (m - 1.0) / (m + 1.0);
    const real f2 = f * f;
    const real f4 = f2 * f2;
    real series = (2.0 / 3 + f2 * (2.0 / 5)) + f4 * (2.0 / 7 + f2 * (2.0 / 9));
    if (!IS_SINGLE_PRECISION) {
        const real f8 = f4 * f4;
        const real middle = (2.0 / 11 + f2 * (2.0 / 13)) + f4 * (2.0 / 15 + f2 * (2.0 / 17));
        series += f8 * (middle + f8 * (2.0 / 19 + f2 * (2.0 / 21)));
    }
    const real value = n * LN2_HIGH + (2.0 * f + (f * f2 * series + n * LN2_LOW));
    return pick((x > 0.0) & (x <= BY_PRECISION(DBL_MAX, FLT_MAX)), value, splat(NAN));
}

#endif
