/* What a fluid says of one phase. Needs COMPONENTS. */
#ifndef DW_KERNELS_FLUIDS_PHASE_H
#define DW_KERNELS_FLUIDS_PHASE_H

#include "layout/well.h"
#include "math/dual.h"

#define ALL_PHASES 3

typedef struct {
    dual density;
    dual viscosity;
    dual enthalpy; /* per kilogram */
    dual mass_fraction[COMPONENTS];
} phase_properties;

#endif
