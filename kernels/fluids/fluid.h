/* Includes the fluid that DW_FLUID names, and so specialises every kernel to it.
 *
 * A fluid is one header in fluids/ and one line in fluids/list.h. It defines:
 *
 *   COMPONENTS            their number. Component 0 is the solvent, and 1 is volatile.
 *   IN_LIQUID, IN_GAS     the components of each phase, as sets of bits.
 *   HAS_AIR               whether component 1 is air, which an open wellhead can draw in.
 *   HAS_SALT              if component 2 is that of salt.h; by default it is not.
 *   HAS_CRITICAL_POINT    if its phases merge as critical.h has it; by default they do not.
 *   FLOW_WORK             the phases whose internal energy is enthalpy less p / density, and not
 *                         enthalpy: none, the liquid or all, as a set of bits.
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
 *
 * It also owns its unknowns and its phase changes. It ends by including pure.h or mixture.h, or
 * else defines these itself. The first primary unknown is always the pressure.
 *
 * - SWITCHED: the primary unknown that is the saturation when both phases are present.
 * - DISPLACED: the variable that it is otherwise.
 * - fluid_close: the secondary variables, as functions of the primary unknowns.
 * - fluid_bound: keeps an iterate's composition where the laws are defined.
 * - fluid_settle: solves the closure laws again after a move, and finds which phases come or go.
 * - fluid_boiling_margin: how far a liquid's pressure lies above that at which it would boil. */
#ifndef DW_KERNELS_FLUIDS_FLUID_H
#define DW_KERNELS_FLUIDS_FLUID_H

#include "math/tokens.h"

/* clang-format off */
#include QUOTE(fluids/DW_FLUID.h)
/* clang-format on */

#endif
