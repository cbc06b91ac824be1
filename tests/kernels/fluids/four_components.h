/* A made-up fluid with every kind of component, to test the formulation beyond the shipped fluids:
 * water and a soluble gas in both phases, salt in the liquid alone, and an inert gas. */
#ifndef DW_TESTS_FLUIDS_FOUR_COMPONENTS_H
#define DW_TESTS_FLUIDS_FOUR_COMPONENTS_H

#define COMPONENTS 4
#define COSTLY 0
#define IN_LIQUID 0x7
#define IN_GAS 0xb
#define HAS_AIR 0
#define FLOW_WORK 1
#define DISSOLVED_SCALE 0.01
#define COLDEST 274.0
#define HOTTEST 1000.0
#define HOTTEST_LIQUID 640.0

#include "fluids/phase.h"

KERNEL curve fluid_saturation_pressure(const problem *pb, real T) {
    (void)pb;
    return (curve){1e-3 * pow(T - 273, 4), 4e-3 * pow(T - 273, 3)};
}

KERNEL real fluid_saturation_temperature(const problem *pb, real p) {
    (void)pb;
    return 273 + pow(1e3 * p, 0.25);
}

KERNEL mask fluid_covers(real p, real T, mask has_liquid, mask has_gas) {
    return p > 0 && T < (has_gas && !has_liquid ? HOTTEST : HOTTEST_LIQUID);
}

KERNEL curve fluid_surface_tension(const problem *pb, real T) {
    (void)pb;
    return (curve){2e-4 * (650 - T), -2e-4};
}

KERNEL void fluid_equilibrium(const problem *pb, dual p, dual T, dual ratio[COMPONENTS]) {
    ratio[0] = dual_div(dual_curve(fluid_saturation_pressure(pb, T.v), T), p);
    ratio[1] = dual_div(dual_scale(1e6, T), p);
    ratio[2] = dual_of(0);
    ratio[3] = dual_of(1);
}

/* Fills the mass fractions, and gives the mean molar mass. */
KERNEL dual weigh(const dual *mole, phase_properties *phase) {
    const double molar_mass[COMPONENTS] = {0.018, 0.044, 0.058, 0.028};
    dual mean = dual_of(0);
    for (int i = 0; i < COMPONENTS; i++) mean = dual_add(mean, dual_scale(molar_mass[i], mole[i]));
    for (int i = 0; i < COMPONENTS; i++)
        phase->mass_fraction[i] = dual_div(dual_scale(molar_mass[i], mole[i]), mean);
    return mean;
}

KERNEL phase_properties fluid_liquid(const problem *pb, dual p, dual T, const dual *x) {
    (void)pb;
    phase_properties liquid;
    liquid.density =
        dual_mul(weigh(x, &liquid), dual_chain2(7e4 + 3e-5 * p.v - 50 * T.v, 3e-5, p, -50, T));
    liquid.viscosity = dual_div(dual_shift(x[2], 0.1), T);
    liquid.enthalpy = dual_mul(dual_scale(4200, T), dual_complement(x[2]));
    return liquid;
}

KERNEL phase_properties fluid_gas(const problem *pb, dual p, dual T, const dual *y) {
    (void)pb;
    phase_properties gas;
    gas.density = dual_div(dual_mul(weigh(y, &gas), p), dual_scale(8.314, T));
    gas.viscosity = dual_scale(3e-8, T);
    gas.enthalpy = dual_add(dual_scale(1900, T), dual_scale(3e6, gas.mass_fraction[0]));
    return gas;
}

#include "fluids/mixture.h"

#endif
