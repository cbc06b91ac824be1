/* A liquid and a gas that do not mix, each one component with constant properties. The
 * liquid's enthalpy has its flow work, and the gas's is that of an ideal gas. */
#ifndef DW_KERNELS_FLUIDS_IMMISCIBLE_H
#define DW_KERNELS_FLUIDS_IMMISCIBLE_H

#define COMPONENTS 2
#define COSTLY 0
#define IN_LIQUID 1
#define IN_GAS 2
#define HAS_AIR 0
#define FLOW_WORK (1 << LIQUID)
#define DISSOLVED_SCALE 1.0
#define COLDEST 0.5
#define HOTTEST 2100.0
#define HOTTEST_LIQUID HOTTEST
#define FLUID_RANGE "1 to 2000 K, 0 to 10000 bar; it cannot boil or expand to fill a void"

#include "phase.h"

KERNEL mask fluid_covers(real p, real T, mask has_liquid, mask has_gas) {
    (void)has_liquid, (void)has_gas;
    return (p > 0.0) & (p <= 1e9) & (T >= 1.0) & (T <= 2000.0);
}

KERNEL void fluid_equilibrium(const problem *pb, dual p, dual T, dual ratio[COMPONENTS]) {
    (void)pb, (void)p, (void)T;
    ratio[0] = dual_of(0);
    ratio[1] = dual_of(1);
}

KERNEL curve fluid_surface_tension(const problem *pb, real T) {
    (void)T;
    const curve constant = {pb->settings->fluid.surface_tension, splat(0)};
    return constant;
}

KERNEL phase_properties constant_phase(const fluid_settings *fluid, int phase, dual T) {
    phase_properties r;
    r.density = dual_constant(fluid->density[phase]);
    r.viscosity = dual_constant(fluid->viscosity[phase]);
    r.enthalpy = dual_scale(fluid->heat_capacity[phase], T);
    r.mass_fraction[0] = dual_of(phase == LIQUID);
    r.mass_fraction[1] = dual_of(phase == GAS);
    return r;
}

KERNEL phase_properties fluid_liquid(const problem *pb, dual p, dual T, const dual *x) {
    (void)x;
    phase_properties liquid = constant_phase(&pb->settings->fluid, LIQUID, T);
    liquid.enthalpy = dual_add(liquid.enthalpy, dual_div(p, liquid.density));
    return liquid;
}

KERNEL phase_properties fluid_gas(const problem *pb, dual p, dual T, const dual *y) {
    (void)p, (void)y;
    return constant_phase(&pb->settings->fluid, GAS, T);
}

#include "mixture.h"

#endif
