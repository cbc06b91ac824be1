/* Includes the fluid that DW_FLUID names, and so specialises every kernel to it.
 *
 * A fluid is one header in fluids/ and one line in fluids/list.h. It defines:
 *
 *   COMPONENTS            their number. Component 0 is the solvent, and 1 is volatile.
 *   IN_LIQUID, IN_GAS     the components of each phase, as sets of bits.
 *   HAS_AIR               whether component 1 is air, which an open head can draw in.
 *   FLOW_WORK             1 if internal energy is enthalpy less p / density, 0 if it is enthalpy.
 *   DISSOLVED_SCALE       a large mole fraction in the liquid, to judge changes by.
 *   COSTLY                whether a workstation GPU evaluates a node more slowly than it loads one.
 *   COLDEST, HOTTEST      bounds on Newton's iterates, a little outside the valid range.
 *   HOTTEST_LIQUID        the same, where there is liquid.
 *   FLUID_RANGE           the valid range in words.
 *
 * And these functions:
 *
 * - fluid_covers: whether a state is in the valid range.
 * - fluid_liquid, fluid_gas: a phase's properties from pressure, temperature and mole fractions.
 * - fluid_surface_tension.
 * - fluid_saturation_pressure, fluid_saturation_temperature, if the solvent is in both phases.
 * - fluid_equilibrium, with several components: the ratios of gas to liquid mole fraction at equal
 *   fugacity; 0 for a component of the liquid alone, and 1 for one of the gas alone. */
#ifndef DW_KERNELS_FLUIDS_FLUID_H
#define DW_KERNELS_FLUIDS_FLUID_H

#include "math/tokens.h"

/* clang-format off */
#include QUOTE(fluids/DW_FLUID.h)
/* clang-format on */

/* A fluid that cannot boil has nothing to stop its pressure at zero. Its iterates may pass below,
 * and fluid_covers then refuses the step's end. */
#define SOLVENT_BOILS (IN_GAS & 1)

KERNEL int in_liquid(int component) { return (IN_LIQUID >> component) & 1; }
KERNEL int in_gas(int component) { return (IN_GAS >> component) & 1; }

#endif
