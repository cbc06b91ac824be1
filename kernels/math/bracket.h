/* The root of a scalar function, on the host. */
#ifndef DW_KERNELS_MATH_BRACKET_H
#define DW_KERNELS_MATH_BRACKET_H

#include "real.h"

#include <math.h>

typedef double (*scalar_function)(void *context, double x);

/* A root of f between low and high, to a relative 1e-13, or NaN if f has one sign at both. The
 * Illinois variant of false position, with every fourth step a bisection. */
KERNEL_CALL double find_root(scalar_function f, void *context, double low, double high) {
    double a = low;
    double b = high;
    double at_a = f(context, a);
    double at_b = f(context, b);
    if (at_a == 0) return a;
    if (!(at_a * at_b <= 0)) return NAN;
    for (int k = 1; k < 400 && at_b != 0 && fabs(b - a) > 1e-13 * fabs(b); k++) {
        double x = b - at_b * (b - a) / (at_b - at_a);
        if (x == b && isfinite(at_a)) break;
        if (k % 4 == 0 || !((x - a) * (x - b) < 0)) x = 0.5 * (a + b);
        const double at_x = f(context, x);
        if ((at_x < 0) != (at_b < 0)) {
            a = b;
            at_a = at_b;
        } else {
            at_a *= 0.5;
        }
        b = x;
        at_b = at_x;
    }
    return b;
}

#endif
