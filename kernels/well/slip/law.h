/* What a slip law takes and gives.
 *
 * A law is one header here, which well/slip.h includes, and one line in layout/slip_laws.h. For its
 * name there it defines NAME_flux: the gas's flux along an edge. That must be monotone in each
 * end's saturation, zero without gas and the mixture's without liquid. A law that differs from
 * Shi's in the gas's share of the flow alone leaves the rest to drift.h. */
#ifndef DW_KERNELS_WELL_SLIP_LAW_H
#define DW_KERNELS_WELL_SLIP_LAW_H

#include "layout/well.h"

/* The entries of the flux, or its derivatives in them. */
typedef struct {
    real saturation[ENDS];
    real density[PHASES];
    real surface_tension;
    real velocity; /* of the mixture */
} slip_entries;

/* What the flux needs of a segment. */
typedef struct {
    real orientation;
    real diameter;
} slip_pipe;

KERNEL slip_pipe slip_pipe_of(const segment *pipe) {
    const slip_pipe part = {pipe->orientation, pipe->diameter};
    return part;
}

/* The closures other than the paper's were fitted to rising flows. In a falling one they hold up
 * the liquid, which then pumps the gas down with it. So they give way to the paper's, evenly, as
 * the mixture's velocity goes from zero to this one down the well, m/s. */
#define FALLING_SPEED 1.0

KERNEL real rising_weight(real velocity) { return clamp(1.0 + velocity / FALLING_SPEED, 0, 1); }

KERNEL real rising_weight_slope(real velocity) {
    return only((velocity < 0.0) & (velocity > -FALLING_SPEED), splat(1 / FALLING_SPEED));
}

/* The gas's superficial velocity. */
typedef struct {
    real value;
    slip_entries by;
} gas_flux;

#endif
