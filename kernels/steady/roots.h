/* The secant method on a rising function, kept inside the bracket that its trials have found. */
#ifndef DW_KERNELS_STEADY_ROOTS_H
#define DW_KERNELS_STEADY_ROOTS_H

#include "round/steady_memory.h"

/* A slope below this is a fold, over which the search steps on. */
#define LEAST_SLOPE 0.2

KERNEL root_search start_root(real at, real slope) {
    const root_search r = {at, splat(-INFINITY), splat(INFINITY), at, splat(0), slope, splat(0)};
    return r;
}

KERNEL mask is_bracketed(const root_search *r) { return is_finite(r->high - r->low); }

KERNEL void note_residual(root_search *r, real residual) {
    const real slope = (residual - r->last_residual) / (r->at - r->last);
    /* Where the last trial did not halve the residual, the next halves the bracket. */
    const mask stalls = (r->trials > 1.0) & is_bracketed(r) &
                        (magnitude(residual) > 0.5 * magnitude(r->last_residual));
    r->slope = pick((r->trials > 0.0) & is_finite(slope), only(unless(stalls), slope), r->slope);
    r->low = pick(residual < 0.0, r->at, r->low);
    r->high = pick(residual < 0.0, r->high, r->at);
    r->last = r->at;
    r->last_residual = residual;
    r->trials += 1.0;
}

KERNEL real next_trial(const root_search *r) {
    const real open = r->last - r->last_residual / greater(r->slope, splat(LEAST_SLOPE));
    const real secant = r->last - r->last_residual / r->slope;
    const real inside =
        pick((secant > r->low) & (secant < r->high), secant, 0.5 * (r->low + r->high));
    return pick(is_bracketed(r), inside, open);
}

#endif
