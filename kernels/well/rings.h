/* Rock that remembers: radial conduction through the rings around a cell, per metre of well.
 *
 * The rings' balances are linear, and form a chain. Eliminating it from the outside in leaves the
 * heat that enters the wall as a linear function of the fluid's temperature. */
#ifndef DW_KERNELS_WELL_RINGS_H
#define DW_KERNELS_WELL_RINGS_H

#include "layout/well.h"

/* The weights of a step's time derivative; see stepping/clock.h. */
typedef struct {
    real inverse_span;
    real memory;
} ring_step;

/* What enters a ring from within is its admittance times its excess, less its source. */
typedef struct {
    real admittance;
    real source;
} ring_response;

/* The same heat, as a function of the excess on the near side of a conductance. */
KERNEL ring_response seen_through(real conductance, ring_response r) {
    const real passed = conductance / (conductance + r.admittance);
    const ring_response seen = {passed * r.admittance, passed * r.source};
    return seen;
}

KERNEL ring_response ring_storage(const ring_chain *chain, const ring_heat *heat, ring_step step,
                                  int k) {
    const real rate = chain->capacity[k] * step.inverse_span;
    const ring_response own = {rate, rate * (heat->excess[k] + step.memory * heat->trend[k])};
    return own;
}

KERNEL void eliminate_rings(const ring_chain *chain, const ring_heat *heat, ring_step step,
                            ring_response responses[RINGS]) {
    ring_response beyond = {chain->conductance[RINGS - 1], splat(0)};
    for (int k = RINGS - 1; k >= 0; k--) {
        const ring_response own = ring_storage(chain, heat, step, k);
        responses[k].admittance = own.admittance + beyond.admittance;
        responses[k].source = own.source + beyond.source;
        if (k > 0) beyond = seen_through(chain->conductance[k - 1], responses[k]);
    }
}

/* What enters the wall, against the fluid's excess. `film` is in W/m2/K. */
KERNEL_CALL ring_response wall_response(const ring_chain *chain, const ring_heat *heat,
                                        ring_step step, real film) {
    ring_response responses[RINGS];
    eliminate_rings(chain, heat, step, responses);
    return seen_through(film * chain->perimeter, responses[0]);
}

/* The rings at the end of a step in which `flow`, W/m, has entered the wall. */
KERNEL_CALL ring_heat warm_rings(const ring_chain *chain, const ring_heat *heat, ring_step step,
                                 real flow) {
    ring_response responses[RINGS];
    ring_heat next;
    eliminate_rings(chain, heat, step, responses);
    for (int k = 0; k < RINGS; k++) {
        const ring_response own = ring_storage(chain, heat, step, k);
        next.excess[k] = (flow + responses[k].source) / responses[k].admittance;
        next.trend[k] = next.excess[k] - heat->excess[k];
        flow -= own.admittance * next.excess[k] - own.source;
    }
    return next;
}

#endif
