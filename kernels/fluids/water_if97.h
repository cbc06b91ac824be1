/* Pure water and steam by IAPWS-IF97. */
#ifndef DW_KERNELS_FLUIDS_WATER_IF97_H
#define DW_KERNELS_FLUIDS_WATER_IF97_H

#define COMPONENTS 1
#define COSTLY 1
#define IN_LIQUID 1
#define IN_GAS 1
#define HAS_AIR 0
#define DISSOLVED_SCALE 1.0
#define COLDEST 268.0
#define FLUID_RANGE                                                                                \
    "273.15 to 1073.15 K, up to 1000 bar; above 210 bar no gas_saturation, and in a reservoir's "  \
    "rock no water of near-critical density"

/* Region 3 needs double precision. A member that meets it in single is run again. */
#define HAS_CRITICAL_POINT (!IS_SINGLE_PRECISION)

#include "math/real.h"

#if HAS_CRITICAL_POINT
#define MERGING_PRESSURE 21e6
#define HOTTEST_LIQUID 642.9773430240623 /* which boils there */
#endif

#include "if97.h"

KERNEL mask fluid_covers(real p, real T, mask has_liquid, mask has_gas) {
    (void)has_gas;
    if (!HAS_CRITICAL_POINT) return if97_covers(p, T, has_liquid);
    return (p <= IF97_HIGHEST_PRESSURE) & (T >= IF97_COLDEST) & (T <= IF97_HOTTEST);
}

KERNEL phase_properties fluid_liquid(const problem *pb, dual p, dual T, const dual *x) {
    (void)pb, (void)x;
    return liquid_water(p, T);
}

KERNEL phase_properties fluid_gas(const problem *pb, dual p, dual T, const dual *y) {
    (void)pb, (void)y;
    return steam(p, T);
}

#if HAS_CRITICAL_POINT
#include "critical.h"
#endif

#include "pure.h"

#endif
