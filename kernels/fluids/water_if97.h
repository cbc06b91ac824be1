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
    "IF97 regions 1, 2 and 4: 273.15 to 623.15 K, steam to 1073.15 K away from the critical "      \
    "point, up to 1000 bar"

#include "if97.h"

KERNEL mask fluid_covers(real p, real T, mask has_liquid, mask has_gas) {
    (void)has_gas;
    return if97_covers(p, T, has_liquid);
}

KERNEL phase_properties fluid_liquid(const problem *pb, dual p, dual T, const dual *x) {
    (void)pb, (void)x;
    return liquid_water(p, T);
}

KERNEL phase_properties fluid_gas(const problem *pb, dual p, dual T, const dual *y) {
    (void)pb, (void)y;
    return steam(p, T);
}

#include "pure.h"

#endif
