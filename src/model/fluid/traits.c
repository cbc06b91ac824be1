/* Compiled once for each fluid. */
#include "model/fluid.h"
#include "round/batch.h"

const fluid_traits JOIN(traits, DW_FLUID) = {.index = JOIN(FLUID, DW_FLUID),
                                             .name = DW_FLUID_NAME,
                                             .range = FLUID_RANGE,
                                             .components = COMPONENTS,
                                             .boils = SOLVENT_BOILS,
                                             .has_salt = HAS_SALT,
                                             .measure = measure_batch};
