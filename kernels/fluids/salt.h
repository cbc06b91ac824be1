/* What sodium chloride does to water. `salt` is its mole fraction in the liquid, as NaCl. */
#ifndef DW_KERNELS_FLUIDS_SALT_H
#define DW_KERNELS_FLUIDS_SALT_H

#include "if97.h"

#define SALT_MOLAR_MASS 0.058443

/* The laws level off here, which is past saturation at any temperature. */
#define SALTIEST 0.19

/* Those of viscosity and salting out were fitted to 6 mol/kg, and level off at 7.5. */
#define SALTIEST_FITTED 0.119

/* No saturated brine boils at less than this share of pure water's pressure. */
#define LEAST_ACTIVITY 0.6

/* The terms in pressure of the law of salting out have a pole at 630 K, and level off here. */
#define HOTTEST_SALTING 573.15

KERNEL dual at_most(dual a, uniform most) { return dual_pick(a.v < most, a, dual_of(most)); }
KERNEL dual at_least(dual a, dual least) { return dual_pick(a.v >= least.v, a, least); }

/* A crust that is hotter than any liquid keeps the laws that it had there, and this heat capacity,
 * which is about halite's. J/kg/K */
#define CRUST_HEAT_CAPACITY 950.0

KERNEL dual wet_temperature(dual T) {
    return dual_pick(T.v <= HOTTEST_LIQUID, T, dual_of(HOTTEST_LIQUID));
}

/* a + b x */
KERNEL dual line_in(dual x, uniform a, uniform b) { return dual_chain(a + b * x.v, splat(b), x); }

KERNEL dual cubic_in(dual x, uniform c0, uniform c1, uniform c2, uniform c3) {
    return dual_curve(cubic(x.v, c0, c1, c2, c3), x);
}

/* a + b exp(c x) */
KERNEL dual decay_in(dual x, uniform a, uniform b, uniform c) {
    const real part = b * exponential(c * x.v);
    return dual_chain(a + part, c * part, x);
}

/* mol/kg of water */
KERNEL dual molality_of(dual salt) {
    return dual_scale(splat(1 / WATER_MOLAR_MASS), dual_div(salt, dual_complement(salt)));
}

KERNEL real salt_by_mass(real salt) {
    return SALT_MOLAR_MASS * salt /
           (WATER_MOLAR_MASS + (SALT_MOLAR_MASS - WATER_MOLAR_MASS) * salt);
}

KERNEL real salt_by_moles(real salt) {
    return WATER_MOLAR_MASS * salt /
           (SALT_MOLAR_MASS - (SALT_MOLAR_MASS - WATER_MOLAR_MASS) * salt);
}

/* The most that stays dissolved, by mass (Battistelli, 2012). */
KERNEL real halite_solubility(real T) {
    const real t = 1e-3 * (greater(T, splat(273.15)) - 273.15);
    return cubic(t, 0.2627980, 3.130833e-2, 2.136495, -9.371763).value +
           power(t, 4) * cubic(t, 30.83588, -39.59050, 17.11302, 0).value;
}

/* Brine at T has the vapour pressure of water at T^(1 / divisor) (Haas, 1976). */
KERNEL dual haas_divisor(dual T, dual salt) {
    const dual m = molality_of(salt);
    const dual tenth = dual_scale(splat(0.1), m);
    const dual high =
        dual_mul(tenth, cubic_in(tenth, 1.41254e-5, -1.92476e-5, -1.70717e-5, 1.05390e-5));
    const dual b = dual_mul(tenth, dual_shift(high, splat(1.15420e-5)));
    return dual_add(cubic_in(m, 1, 5.93582e-6, -5.19386e-5, 1.23156e-5), dual_mul(b, T));
}

/* Water's partial pressure over its mole fraction. Where the law has levelled off, the pressure
 * goes on falling with that fraction, so that a drying brine has one state at each humidity. */
KERNEL dual water_volatility(dual T, dual salt) {
    salt = at_most(salt, SALTIEST);
    const dual like = dual_exponential(dual_div(dual_logarithm(T), haas_divisor(T, salt)));
    return dual_div(dual_curve(fluid_saturation_pressure(NULL, like.v), like),
                    dual_complement(salt));
}

KERNEL real brine_vapour_pressure(real T, real salt) {
    return (1.0 - salt) * water_volatility(dual_constant(T), dual_constant(salt)).v;
}

/* Each pass gains more than a digit. */
KERNEL_CALL real brine_boiling_point(real p, real salt) {
    const real fitted = lesser(salt, splat(SALTIEST));
    real T = fluid_saturation_temperature(NULL, p * (1.0 - fitted) / (1.0 - salt));
    const real of_water = logarithm(T);
    for (int k = 0; k < 6; k++)
        T = exponential(of_water * haas_divisor(dual_constant(T), dual_constant(fitted)).v);
    return T;
}

/* By how much salt raises CO2's partial pressure at a given mole fraction (Duan and Sun, 2003). */
KERNEL dual salting_out(dual p, dual T, dual salt) {
    const dual m = molality_of(at_most(salt, SALTIEST_FITTED));
    const dual bar = dual_scale(splat(1e-5), p);
    const dual by_T = dual_div(bar, T);
    const dual by_pole = dual_div(bar, line_in(at_most(T, HOTTEST_SALTING), 630, -1));
    const dual lambda = dual_add(
        dual_add(dual_mul(T, line_in(dual_logarithm(bar), 6.07632013e-4, 1.41335834e-5)),
                 dual_div(dual_of(97.5347708), T)),
        dual_add(line_in(by_T, -0.411370585, -0.0237622469), line_in(by_pole, 0, 0.0170656236)));
    const dual zeta =
        dual_add(line_in(T, 3.36389723e-4, -1.98298980e-5),
                 dual_add(line_in(by_T, 0, 2.12220830e-3), line_in(by_pole, 0, -5.24873303e-3)));
    const dual exponent = dual_mul(m, dual_add(dual_scale(splat(2), lambda), dual_mul(m, zeta)));
    return dual_div(dual_exponential(exponent), dual_complement(at_most(salt, SALTIEST)));
}

/* Over that of water (Mao and Duan, 2009). */
KERNEL dual relative_viscosity(dual T, dual salt) {
    const dual m = molality_of(at_most(salt, SALTIEST_FITTED));
    const dual a = cubic_in(T, -0.21319213, 0.13651589e-2, -0.12191756e-5, 0);
    const dual b = cubic_in(T, 0.69161945e-1, -0.27292263e-3, 0.20852448e-6, 0);
    const dual c = line_in(T, -0.25988855e-2, 0.77989227e-5);
    return dual_exponential(dual_mul(m, dual_add(a, dual_mul(m, dual_add(b, dual_mul(m, c))))));
}

/* Driesner (2007) gives brine the molar volume, or the enthalpy, of water at another temperature.
 * That is linear in the brine's, in degC. Its constant and its slope are those of pure salt at one
 * end, and 0 and 1 at the other. */
typedef struct {
    dual salt_constant;
    dual constant_bend;
    dual salt_slope;
    dual slope_bend;
    dual slope_offset;
} temperature_scaling;

/* By how much that other temperature is higher. */
KERNEL dual scaling_shift(const temperature_scaling *s, dual celsius, dual salt) {
    const dual water = dual_complement(salt);
    const dual constant = dual_add(dual_mul(s->salt_constant, dual_shift(water, splat(1))),
                                   dual_mul(s->constant_bend, water));
    const dual fresh = dual_root(s->slope_offset);
    const dual bent = dual_sub(dual_root(dual_add(s->slope_offset, salt)), fresh);
    const dual chord = dual_sub(dual_root(dual_shift(s->slope_offset, splat(1))), fresh);
    const dual slope = dual_sub(dual_mul(s->slope_bend, dual_sub(bent, dual_mul(salt, chord))),
                                dual_mul(salt, dual_complement(s->salt_slope)));
    return dual_add(dual_mul(salt, constant), dual_mul(slope, celsius));
}

/* A correction that matters below about 100 degC. */
KERNEL dual cold_volume_shift(dual bar, dual celsius, dual salt) {
    const dual shifted = dual_shift(bar, splat(472.051));
    const dual fading = dual_exponential(dual_mul(decay_in(bar, -50, -86.1446, -6.21128e-4), salt));
    const dual size =
        dual_add(dual_div(line_in(fading, -7.60664e6, 7.60664e6), dual_mul(shifted, shifted)),
                 dual_mul(decay_in(bar, 0, 294.318, -5.66735e-3), salt));
    const dual dilute =
        dual_add(decay_in(bar, 0, -0.0732761, -2.3772e-3), line_in(bar, 0, -5.2948e-5));
    const dual rate = dual_add(
        dual_mul(dilute,
                 dual_exponential(dual_mul(decay_in(bar, -47.2747, 24.3653, -1.25533e-3), salt))),
        dual_mul(line_in(bar, -0.278529, -0.00081381), salt));
    return dual_mul(size, dual_exponential(dual_mul(rate, celsius)));
}

/* The slope of the law's root of the pressure has no bound, and would make strong brine swell as it
 * is compressed. So the root goes on along its tangent below this one. */
#define LEAST_ROOT 10.0

KERNEL dual root_of_pressure(dual bar) {
    return dual_pick(bar.v > LEAST_ROOT * LEAST_ROOT, dual_root(bar),
                     line_in(bar, 0.5 * LEAST_ROOT, 0.5 / LEAST_ROOT));
}

KERNEL dual volume_shift(dual bar, dual celsius, dual salt) {
    const dual half_power = root_of_pressure(bar);
    const temperature_scaling s = {
        dual_add(cubic_in(bar, 330.47, 0.0817193, -2.47556e-8, 3.45052e-10),
                 line_in(half_power, 0, 0.942876)),
        decay_in(bar, -54.2958, -45.7623, -9.44785e-4),
        dual_add(cubic_in(bar, -0.0370751, 5.42049e-5, 5.84709e-9, -5.99373e-13),
                 line_in(half_power, 0, 0.00237723)),
        line_in(bar, -2.6142, -0.000239092), cubic_in(bar, 0.0356828, 4.37235e-6, 2.0566e-9, 0)};
    return dual_add(scaling_shift(&s, celsius, salt), cold_volume_shift(bar, celsius, salt));
}

KERNEL dual enthalpy_shift(dual bar, dual celsius, dual salt) {
    const temperature_scaling s = {
        cubic_in(bar, 47.9048, -9.36994e-3, 6.51059e-6, 0), line_in(bar, -32.1724, 0.0621255),
        cubic_in(bar, 0.241022, 3.45087e-5, -4.28356e-9, 0),
        cubic_in(bar, -1.69513, -4.52781e-4, -6.04279e-8, 0), line_in(bar, 0.0612567, 1.88082e-5)};
    return scaling_shift(&s, celsius, salt);
}

KERNEL_CALL water_state scaled_water(real p, real T) { return if97_liquid(p, T); }

/* Brine with no gas in it. IF97's liquid breaks down far below its boiling pressure, so it is not
 * asked there. The caller fills in the mass fractions. */
KERNEL_CALL phase_properties salt_water(dual p, dual T, dual salt) {
    const dual boiling = dual_curve(fluid_saturation_pressure(NULL, T.v), T);
    const dual wet = at_least(p, boiling);
    p = at_least(p, dual_scale(splat(LEAST_ACTIVITY), boiling));
    salt = at_most(salt, SALTIEST);
    const dual bar = dual_scale(splat(1e-5), p);
    const dual celsius = dual_shift(T, splat(-273.15));
    const dual for_volume = dual_add(T, volume_shift(bar, celsius, salt));
    const dual for_enthalpy = dual_add(T, enthalpy_shift(bar, celsius, salt));
    const dual water = dual_property(scaled_water(wet.v, T.v).density, wet, T);
    phase_properties brine;
    CLEAR(&brine);
    brine.density = dual_mul(dual_property(scaled_water(p.v, for_volume.v).density, p, for_volume),
                             line_in(salt, 1, SALT_MOLAR_MASS / WATER_MOLAR_MASS - 1));
    brine.enthalpy = dual_property(scaled_water(p.v, for_enthalpy.v).enthalpy, p, for_enthalpy);
    brine.viscosity = dual_mul(water_viscosity(water, T), relative_viscosity(T, salt));
    return brine;
}

#endif
