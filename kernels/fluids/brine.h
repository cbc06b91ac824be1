/* Water with sodium chloride and carbon dioxide. With no salt it is water_co2.h. */
#ifndef DW_KERNELS_FLUIDS_BRINE_H
#define DW_KERNELS_FLUIDS_BRINE_H

#define HAS_SALT 1

#include "water_co2.h"

#endif
