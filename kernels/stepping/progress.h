/* Where one member stands, and its accounts. */
#ifndef DW_KERNELS_STEPPING_PROGRESS_H
#define DW_KERNELS_STEPPING_PROGRESS_H

#include "review.h"

/* What crosses the well's boundary: rates, or their integrals over time. */
typedef struct {
    real net[UNKNOWNS]; /* into the well */
    real turnover[2];   /* mass and energy, either way */
    real produced[2];   /* mass and energy out of the wellhead */
} ledger;

typedef struct {
    step_clock clock;
    head_state head;
    head_state past_head;
    head_limits limits;
    head_ramp ramp;
    real step_iterations;
    real last_size; /* of the update before, in this step */
    real last_damping;
    real calming;   /* 1/s; see CALMING */
    real linearity; /* an update of size d is followed by one of d^2 / linearity; 0 if unknown */

    real iterations;
    real steps;
    real failed_steps;
    real regularised[REGULARISATIONS]; /* steps */
    real peak_pressure;
    real first_gas_time;    /* negative until there is gas in the well */
    real flows;             /* at the end of the last step */
    real flow_start_time;   /* negative while an open well has stopped, and before any flow */
    real initial[UNKNOWNS]; /* what the well held at the start */
    ledger total;
    ledger last; /* the last step's part of the total */
} progress;

/* Enters rates into the well. */
KERNEL void book(ledger *rates, const real inflow[UNKNOWNS]) {
    for (int k = 0; k < UNKNOWNS; k++) {
        rates->net[k] += inflow[k];
        rates->turnover[total_of(k)] += magnitude(inflow[k]);
    }
}

/* Integrates with the weights of the step itself, so that the accounts close. */
KERNEL void integrate(progress *p, const ledger *rates) {
    const real span = 1.0 / p->clock.inverse_span;
    const real *rate = (const real *)rates;
    real *last = (real *)&p->last;
    real *total = (real *)&p->total;
    for (int k = 0; k < REALS(ledger); k++) {
        last[k] = p->clock.memory * last[k] + span * rate[k];
        total[k] += last[k];
    }
}

#endif
