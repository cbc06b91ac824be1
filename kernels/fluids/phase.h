/* What a fluid says of one phase. Needs COMPONENTS. */
#ifndef DW_KERNELS_FLUIDS_PHASE_H
#define DW_KERNELS_FLUIDS_PHASE_H

#ifndef HAS_SALT
#define HAS_SALT 0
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

#endif
