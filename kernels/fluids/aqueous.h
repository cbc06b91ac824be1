/* IF97 water with one sparingly soluble gas, in both phases.
 *
 * Water follows Raoult's law, and the gas Henry's with its fugacity and Poynting factors. In the
 * gas phase each component is nearly as it would be alone at its partial pressure, and a "mole
 * fraction" there is a share of the pressure. The gas is given by:
 *
 *   GAS_MOLAR_MASS       kg/mol
 *   HENRY_COEFFICIENTS   A, B and C of the IAPWS guideline G7-04
 *   ATTRACTION, COVOLUME Redlich and Kwong's a = a0 + a1 T and b, for the second virial coefficient
 *   HEAT_CAPACITY        of the ideal gas, J/mol/K, a cubic in T
 *   SUTHERLAND           its viscosity at 273 K, and Sutherland's temperature
 *   DISSOLVED_VOLUME     m3/mol, a cubic in degC
 *   HEAT_OF_SOLUTION     J/kg, a cubic in degC fitted to the slope of Henry's constant
 *
 * A gas that interacts with water also gives these, where c is its own p / RT:
 *
 *   WATER_UPTAKE         m3/mol; it holds 1 + this c times as much steam
 *   GAS_DISPLACEMENT     m6/mol2; its Z rises by this c times the steam's moles per volume
 *   DENSE_SOLUBILITY     m6/mol2; at 300 degC, ln K falls by about this c^2 */
#ifndef DW_KERNELS_FLUIDS_AQUEOUS_H
#define DW_KERNELS_FLUIDS_AQUEOUS_H

#define COMPONENTS (2 + HAS_SALT)
#define COSTLY 1
#define IN_LIQUID (3 + 4 * HAS_SALT)
#define IN_GAS 3
#define COLDEST 190.0

#include "if97.h"

#if HAS_SALT
#include "salt.h"
#endif

#define MOLAR_GAS_CONSTANT 8.314462618

/* Free gas that expands can cool far below freezing. Its mist is taken as supercooled water, with
 * the density, viscosity and heat capacity of the freezing point. */
#define COLDEST_GAS 200.0
#define FREEZING 273.15

/* The virial equation holds while Z - 1 is above this. */
#define LEAST_DEPARTURE (-0.32)

/* The second virial coefficient B, m3/mol, and B - T dB/dT, which gives the enthalpy. */
typedef struct {
    curve volume;
    curve enthalpy;
} virial;

KERNEL virial second_virial(real T, uniform a0, uniform a1) {
    const real inverse_T = 1.0 / T;
    const real scale = inverse_T * root(inverse_T) * (1 / MOLAR_GAS_CONSTANT);
    const virial b = {{COVOLUME - scale * (a0 + a1 * T), scale * (1.5 * a0 * inverse_T + 0.5 * a1)},
                      {COVOLUME - scale * (2.5 * a0 + 1.5 * a1 * T),
                       scale * (3.75 * a0 * inverse_T + 0.75 * a1)}};
    return b;
}

/* Z - 1, which is also the logarithm of the fugacity coefficient. Beyond the range it levels off.
 */
KERNEL dual departure(const virial *b, dual molar_concentration, dual T) {
    const dual z = dual_mul(dual_curve(b->volume, T), molar_concentration);
    return dual_pick(z.v > 2 * LEAST_DEPARTURE, z, dual_of(2 * LEAST_DEPARTURE));
}

/* p / RT */
KERNEL dual ideal_concentration(dual p, dual T) {
    return dual_div(dual_scale(splat(1 / MOLAR_GAS_CONSTANT), p), T);
}

KERNEL mask fluid_covers(real p, real T, mask has_liquid, mask has_gas) {
    const mask water = if97_covers(
        p, pick(has_gas & (T >= COLDEST_GAS), greater(T, splat(FREEZING)), T), has_liquid);
    if (!any_lane(has_gas)) return water;
    const real least_gas =
        p - fluid_saturation_pressure(NULL, lesser(T, splat(REGION_1_HOTTEST))).value;
    const real volume = second_virial(T, ATTRACTION).volume.value;
    return water &
           (unless(has_gas) | (volume * least_gas >= LEAST_DEPARTURE * MOLAR_GAS_CONSTANT * T));
}

/* The logarithm of Henry's constant over water's saturation pressure. */
KERNEL curve henry_exponent(real T, uniform a, uniform b, uniform c) {
    const real reduced = T * (1 / CRITICAL_TEMPERATURE);
    const real tau = 1.0 - reduced;
    const real inverse = 1.0 / (reduced * tau);
    const real critical = b * exponential(0.355 * logarithm(tau));
    const real first = (a + critical) * inverse * tau;
    const real second = c * exponential(tau - 0.41 * logarithm(reduced));
    const real by_reduced = -inverse * (0.355 * critical + tau * (first + 0.41 * second)) - second;
    const curve exponent = {first + second, by_reduced * (1 / CRITICAL_TEMPERATURE)};
    return exponent;
}

#ifdef DENSE_SOLUBILITY
/* Beyond the measurements, which reach 7,000 mol/m3, it grows only in proportion to c. */
KERNEL dual dense_gas_term(dual c, dual T) {
    const dual warm = dual_mul(c, dual_scale(splat(1 / 300.0), dual_shift(T, splat(-273.15))));
    return dual_div(dual_scale(splat(DENSE_SOLUBILITY), dual_mul(warm, warm)),
                    dual_shift(dual_scale(splat(1e-4), c), splat(1)));
}
#endif

KERNEL void fluid_equilibrium(const problem *pb, dual p, dual T, dual ratio[COMPONENTS]) {
    const dual saturation = dual_curve(fluid_saturation_pressure(pb, T.v), T);
    const dual gas = ideal_concentration(dual_sub(p, saturation), T);
    const virial b = second_virial(T.v, ATTRACTION);
    const dual poynting = dual_mul(dual_curve(cubic(T.v - 273.15, DISSOLVED_VOLUME), T), gas);
    dual exponent = dual_add(dual_curve(henry_exponent(T.v, HENRY_COEFFICIENTS), T),
                             dual_sub(poynting, departure(&b, gas, T)));
#ifdef DENSE_SOLUBILITY
    exponent = dual_sub(exponent, dense_gas_term(gas, T));
#endif
    ratio[0] = dual_div(saturation, p);
    ratio[1] = dual_mul(ratio[0], dual_exponential(exponent));
}

/* J/kg, from zero at 0 degC. */
KERNEL dual ideal_gas_enthalpy(dual T, uniform c0, uniform c1, uniform c2, uniform c3) {
    const real integral = T.v * cubic(T.v, c0, c1 / 2, c2 / 3, c3 / 4).value -
                          273.15 * cubic(splat(273.15), c0, c1 / 2, c2 / 3, c3 / 4).value;
    return dual_chain(integral * (1 / GAS_MOLAR_MASS),
                      cubic(T.v, c0, c1, c2, c3).value * (1 / GAS_MOLAR_MASS), T);
}

KERNEL curve sutherland_viscosity(real T, uniform at_273, uniform s) {
    const real inverse = 1.0 / (T + s);
    const real per_kelvin = at_273 * (273 + s) / 273 * root(T * (1 / 273.0)) * inverse;
    const curve mu = {per_kelvin * T, per_kelvin * (1.5 - T * inverse)};
    return mu;
}

/* water + share (gas - water) */
KERNEL dual by_mass(dual share, dual water, dual gas) {
    return dual_add(water, dual_mul(share, dual_sub(gas, water)));
}

KERNEL void set_gas_share(phase_properties *phase, dual share, dual gas_enthalpy) {
    phase->enthalpy = by_mass(share, phase->enthalpy, gas_enthalpy);
    phase->mass_fraction[0] = dual_complement(share);
    phase->mass_fraction[1] = share;
}

KERNEL phase_properties gas_free_liquid(dual p, dual T, const dual *x) {
    const dual thawed = dual_pick(T.v >= FREEZING, T, dual_of(FREEZING));
#if HAS_SALT
    phase_properties water = salt_water(p, thawed, dual_div(x[SALT], dual_complement(x[1])));
#else
    (void)x;
    phase_properties water = liquid_water(p, thawed);
#endif
    water.enthalpy = dual_add(water.enthalpy, dual_scale(splat(4220), dual_sub(T, thawed)));
    return water;
}

KERNEL phase_properties fluid_liquid(const problem *pb, dual p, dual T, const dual *x) {
    (void)pb;
#if HAS_SALT
    const dual beyond = dual_sub(T, wet_temperature(T));
    T = wet_temperature(T);
#endif
    phase_properties liquid = gas_free_liquid(p, T, x);
    const dual gas = dual_scale(splat(GAS_MOLAR_MASS), x[1]);
    dual molar_mass = dual_add(gas, dual_scale(splat(WATER_MOLAR_MASS), x[0]));
#if HAS_SALT
    const dual salt = dual_scale(splat(SALT_MOLAR_MASS), x[SALT]);
    molar_mass = dual_add(molar_mass, salt);
#endif
    const dual share = dual_div(gas, molar_mass);
    const dual volume =
        dual_scale(splat(1 / GAS_MOLAR_MASS), dual_curve(cubic(T.v - 273.15, DISSOLVED_VOLUME), T));
    liquid.density =
        dual_div(liquid.density, by_mass(share, dual_of(1), dual_mul(volume, liquid.density)));
    set_gas_share(&liquid, share,
                  dual_add(ideal_gas_enthalpy(T, HEAT_CAPACITY),
                           dual_curve(cubic(T.v - 273.15, HEAT_OF_SOLUTION), T)));
#if HAS_SALT
    liquid.enthalpy = dual_add(liquid.enthalpy, dual_scale(splat(CRUST_HEAT_CAPACITY), beyond));
    liquid.mass_fraction[SALT] = dual_div(salt, molar_mass);
    liquid.mass_fraction[0] = dual_sub(liquid.mass_fraction[0], liquid.mass_fraction[SALT]);
#endif
    return liquid;
}

KERNEL phase_properties fluid_gas(const problem *pb, dual p, dual T, const dual *y) {
    (void)pb;
    phase_properties gas = steam(dual_mul(y[0], p), T);
    const dual partial = dual_mul(y[1], p);
    const dual ideal = ideal_concentration(partial, T);
    const virial b = second_virial(T.v, ATTRACTION);
    dual z = dual_shift(departure(&b, ideal, T), splat(1));
#ifdef WATER_UPTAKE
    const dual contact = dual_mul(ideal, gas.density);
    z = dual_add(z, dual_scale(splat(GAS_DISPLACEMENT / WATER_MOLAR_MASS), contact));
    gas.density = dual_add(gas.density, dual_scale(splat(WATER_UPTAKE), contact));
#endif
    const dual density = dual_div(dual_scale(splat(GAS_MOLAR_MASS), ideal), z);
    const dual excess =
        dual_scale(splat(1 / GAS_MOLAR_MASS), dual_mul(dual_curve(b.enthalpy, T), partial));
    gas.density = dual_add(gas.density, density);
    const dual share = dual_div(density, gas.density);
    gas.viscosity =
        by_mass(share, gas.viscosity, dual_curve(sutherland_viscosity(T.v, SUTHERLAND), T));
    set_gas_share(&gas, share, dual_add(ideal_gas_enthalpy(T, HEAT_CAPACITY), excess));
    return gas;
}

#include "mixture.h"

#endif
