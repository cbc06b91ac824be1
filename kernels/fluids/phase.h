/* What a fluid says of one phase. Needs COMPONENTS. */
#ifndef DW_KERNELS_FLUIDS_PHASE_H
#define DW_KERNELS_FLUIDS_PHASE_H

#ifndef HAS_SALT
#define HAS_SALT 0
#endif

#ifndef HAS_CRITICAL_POINT
#define HAS_CRITICAL_POINT 0
#endif

#include "layout/well.h"
#include "math/dual.h"

#define ALL_PHASES 3

/* A component only if the fluid has it. */
enum { SALT = HAS_SALT ? 2 : 0 };

typedef struct {
    dual density;
    dual viscosity;
    dual enthalpy; /* per kilogram */
    dual mass_fraction[COMPONENTS];
} phase_properties;

/* The ratios of the phases' densities between which they come to move as one: those of water that
 * boils at 181 and at 206 bar. */
#define FIRST_MERGING 0.25
#define FULL_MERGING 0.4

/* How far they have, as a function of that ratio. */
KERNEL curve merging(real ratio) {
    const uniform slope = 1 / (FULL_MERGING - FIRST_MERGING);
    const curve share = {clamp(slope * (ratio - FIRST_MERGING), 0, 1),
                         only((ratio > FIRST_MERGING) & (ratio < FULL_MERGING), splat(slope))};
    return share;
}

KERNEL mask is_merging(real liquid_density, real gas_density) {
    return all_lanes_if(HAS_CRITICAL_POINT) & (gas_density > FIRST_MERGING * liquid_density);
}

#endif
