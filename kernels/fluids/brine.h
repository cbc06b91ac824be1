/* Water with sodium chloride and carbon dioxide. With no salt it is water_co2.h. */
#ifndef DW_KERNELS_FLUIDS_BRINE_H
#define DW_KERNELS_FLUIDS_BRINE_H

#define HAS_SALT 1
#define FLUID_RANGE                                                                                \
    "salt needs a liquid to hold it, at 350 degC or less; free CO2 up to 55 bar at 20 degC, 135 "  \
    "bar at 100 degC"

#include "water_co2.h"

#endif
