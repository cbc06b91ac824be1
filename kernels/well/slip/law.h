/* What a slip law takes and gives.
 *
 * A law is one header here, which well/slip.h includes, and one line in layout/slip_laws.h. For its
 * name there it defines:
 *
 * - NAME_flux: the gas's flux along an edge. That must be monotone in each end's saturation, zero
 *   without gas and the mixture's without liquid.
 * - NAME_is_past_cusp: whether a flow is faster than that at which the law has a cusp, which a
 *   steady survey must not step over. */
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

/* The gas's superficial velocity. */
typedef struct {
    real value;
    slip_entries by;
} gas_flux;

#endif
