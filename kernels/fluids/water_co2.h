/* Water with carbon dioxide. aqueous.h says what each constant is. */
#ifndef DW_KERNELS_FLUIDS_WATER_CO2_H
#define DW_KERNELS_FLUIDS_WATER_CO2_H

#define HAS_AIR 0
#define DISSOLVED_SCALE 0.01
#ifndef FLUID_RANGE
#define FLUID_RANGE                                                                                \
    "that of IF97 regions 1, 2 and 4, with free CO2 up to 55 bar at 20 degC, 135 bar at 100 degC"
#endif

#define GAS_MOLAR_MASS 0.0440095
#define HENRY_COEFFICIENTS -8.55445, 4.01195, 9.52345
#define ATTRACTION 7.54, -4.13e-3 /* these two from Spycher, Pruess and Ennis-King (2003) */
#define COVOLUME 27.8e-6
#define HEAT_CAPACITY 22.26, 5.981e-2, -3.501e-5, 7.469e-9
#define SUTHERLAND 1.370e-5, 222.0
#define DISSOLVED_VOLUME 37.51e-6, -9.585e-8, 8.740e-10, -5.044e-13 /* Garcia (2001) */
#define HEAT_OF_SOLUTION -5.4702e5, 4910.4, -15.558, 0.03693

/* The first two are fitted to measured compositions of the gas, and to CoolProp's densities at
 * those. The third is fitted to measured solubilities. See docs/validation.md. */
#define WATER_UPTAKE 232e-6
#define GAS_DISPLACEMENT 20.8e-9
#define DENSE_SOLUBILITY 13.5e-9

#include "aqueous.h"

#endif
