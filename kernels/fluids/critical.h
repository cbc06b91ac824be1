/* Water through its critical point.
 *
 * There neither the temperature nor the share of steam is a sound unknown, but the density is. So
 * above MERGING_PRESSURE the two-phase states go on as a band of middling densities, up to any
 * pressure. A node in it has two phases that are alike, and its "saturation" is its place in the
 * band. Its density, enthalpy and temperature are the standard's, whether it boils or not. Denser
 * water is liquid and lighter water is steam, with the usual unknowns and changes of phase. */
#ifndef DW_KERNELS_FLUIDS_CRITICAL_H
#define DW_KERNELS_FLUIDS_CRITICAL_H

#include "if97_dense.h"
#include "variables.h"

/* The saturated densities at MERGING_PRESSURE, from which the band's edges start. */
#define MERGING_LIQUID_DENSITY 452.10807025437623
#define MERGING_STEAM_DENSITY 200.49398561210603

/* Both rise with the pressure, which keeps the band clear of the seams. kg/m3/Pa */
#define BAND_SLOPE 3e-6

/* Where the band ends for iterates that have left the fluid's range, Pa. */
#define BAND_TOP 1.2e8

/* A millibar short of the critical point, where the phases differ by 1% and rounding takes over. */
#define HIGHEST_BOILING_PRESSURE 22.0639e6

enum { BAND_HALVINGS = 48 };

KERNEL mask is_merged(const variables *x) {
    return has_both(x) & (x->value[PRESSURE] > MERGING_PRESSURE);
}

KERNEL mask is_in_region_3(real p, real T) {
    return (T > REGION_1_HOTTEST) & (p > region_3_pressure(T));
}

KERNEL mask is_near_critical(const variables *x) {
    const real p = x->value[PRESSURE];
    if (!any_lane(p > REGION_3_LEAST_PRESSURE)) return all_lanes_if(0);
    return (p > REGION_3_LEAST_PRESSURE) &
           (is_merged(x) | is_in_region_3(p, x->value[TEMPERATURE]));
}

KERNEL dual band_density(dual p, dual s) {
    const uniform width = MERGING_LIQUID_DENSITY - MERGING_STEAM_DENSITY;
    return dual_chain2(MERGING_LIQUID_DENSITY + BAND_SLOPE * (p.v - MERGING_PRESSURE) - width * s.v,
                       splat(BAND_SLOPE), p, splat(-width), s);
}

typedef struct {
    dual temperature;
    phase_properties phase[PHASES]; /* an absent one has the values of the other */
} critical_state;

KERNEL phase_properties saturated_phase(int which, dual p, dual T, mask open) {
    water_state w;
    dense_phase(p.v, T.v, band_density(p, dual_of(which == GAS)).v, open, &w);
    return water_phase(&w, p, T);
}

/* Where the band's water boils, it is the even mixture of its two phases. */
KERNEL void boil_in_band(dual p, mask open, dual *T, phase_properties *water) {
    const real boiling = fluid_saturation_temperature(NULL, p.v);
    const dual hot = dual_chain(boiling, 1.0 / fluid_saturation_pressure(NULL, boiling).slope, p);
    const phase_properties liquid = saturated_phase(LIQUID, p, hot, open);
    const phase_properties gas = saturated_phase(GAS, p, hot, open);
    const dual s =
        dual_div(dual_sub(liquid.density, water->density), dual_sub(liquid.density, gas.density));
    const dual steam = dual_div(dual_mul(s, gas.density), water->density);
    phase_properties mixed = *water;
    mixed.enthalpy = dual_part_way(liquid.enthalpy, gas.enthalpy, steam);
    mixed.viscosity = dual_part_way(liquid.viscosity, gas.viscosity, s);
    open &= (s.v > 0.0) & (s.v < 1.0);
    BLEND(open, water, &mixed);
    BLEND(open, T, &hot);
}

KERNEL_RARE void water_in_band(real pressure, real saturation, mask open, critical_state *state) {
    const dual p = dual_unknown(lesser(pressure, splat(BAND_TOP)), 0);
    phase_properties water;
    water.density = band_density(p, dual_unknown(saturation, 1));
    dense_state w;
    const real guess = HOTTEST_LIQUID + (p.v - MERGING_PRESSURE) * (1e-6 + 1.5e-6 * saturation);
    const real found = dense_temperature(p.v, water.density.v, guess, open, &w);
    const real per_pascal = 1.0 / w.pressure.by_temperature;
    dual T = dual_chain2(found, per_pascal, p, -w.pressure.by_density * per_pascal, water.density);
    water.enthalpy = dual_chain2(w.enthalpy.value, w.enthalpy.by_density, water.density,
                                 w.enthalpy.by_temperature, T);
    water.viscosity = water_viscosity(water.density, T);
    water.mass_fraction[0] = dual_of(1);
    const mask may_boil = open & (p.v < HIGHEST_BOILING_PRESSURE);
    if (any_lane(may_boil)) boil_in_band(p, may_boil, &T, &water);
    state->temperature = T;
    EACH(phase, PHASES) state->phase[phase] = water;
}

KERNEL real band_temperature(real p, real saturation, mask open) {
    critical_state state;
    water_in_band(p, saturation, open, &state);
    return state.temperature.v;
}

/* Of the lanes that are near the critical point. Takes the temperature of the usual closure. */
KERNEL_RARE void fluid_near_critical(const variables *x, const dual *T, critical_state *state) {
    const mask merged = is_merged(x);
    const mask apart = is_near_critical(x) & unless(merged);
    const dual p = dual_unknown(x->value[PRESSURE], 0);
    CLEAR(state);
    state->temperature = *T;
    if (any_lane(apart & has_liquid(x)))
        state->phase[LIQUID] = dense_water(LIQUID, p, *T, apart & has_liquid(x));
    if (any_lane(apart & has_gas(x)))
        state->phase[GAS] = dense_water(GAS, p, *T, apart & has_gas(x));
    BLEND(unless(has_liquid(x)), &state->phase[LIQUID], &state->phase[GAS]);
    BLEND(unless(has_gas(x)), &state->phase[GAS], &state->phase[LIQUID]);
    if (!any_lane(merged)) return;
    critical_state band;
    water_in_band(p.v, x->value[SATURATION], merged, &band);
    BLEND(merged, state, &band);
}

/* The lanes that may lie in the band, or on the wrong side of it. */
KERNEL mask meets_band(const variables *x) {
    const real p = x->value[PRESSURE];
    const real T = x->value[TEMPERATURE];
    const mask is_hot_liquid = has_liquid(x) & (T > HOTTEST_LIQUID);
    const mask is_dense_steam = has_gas(x) & ((T < HOTTEST_LIQUID) | is_in_region_3(p, T));
    return (p > MERGING_PRESSURE) & (has_both(x) | is_hot_liquid | is_dense_steam);
}

/* For those lanes: the temperature once settled, and where a lone phase has entered the band. */
KERNEL_RARE void settle_in_band(const variables *x, real *T, real *enters) {
    const real s = pick(has_both(x), clamp(x->value[SATURATION], 0, 1), to_flag(has_gas(x)));
    const real edge = band_temperature(x->value[PRESSURE], s, meets_band(x));
    const real own = x->value[TEMPERATURE];
    const mask passes =
        (unless(has_gas(x)) & (own > edge)) | (unless(has_liquid(x)) & (own < edge));
    *enters = to_flag(passes);
    *T = pick(has_both(x) | passes, edge, own);
}

/* The stable state at a temperature, in the open lanes of region 3. */
KERNEL_RARE void place_in_region_3(real p, real T, mask open, variables *x) {
    const mask above = open & (p > MERGING_PRESSURE);
    const real boiling = fluid_saturation_temperature(NULL, p);
    const mask liquid = T <= pick(above, band_temperature(p, splat(0), above), boiling);
    const mask between = above & unless(liquid) & (T < band_temperature(p, splat(1), above));
    real low = splat(0);
    real high = splat(1);
    for (int k = 0; k < BAND_HALVINGS && any_lane(between); k++) {
        const real s = 0.5 * (low + high);
        const mask is_colder = band_temperature(p, s, between) < T;
        low = pick(is_colder, s, low);
        high = pick(is_colder, high, s);
    }
    const variables placed = {
        {p, T, pick(between, high, to_flag(unless(liquid))), splat(0)},
        pick(between, splat(BOTH_PHASES), pick(liquid, splat(ONLY_LIQUID), splat(ONLY_GAS)))};
    BLEND(open, x, &placed);
}

#endif
