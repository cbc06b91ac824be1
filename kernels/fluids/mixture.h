/* The unknowns and phase changes of a fluid with several components, in the Coats formulation.
 *
 * The closure laws (equal fugacities; saturations and mole fractions that sum to one) are solved
 * exactly for the secondary variables, which leaves these primary unknowns:
 *
 *   one phase     p, T, c_1, c_2, ...
 *   two phases    p, T, s, c_2, ...
 *
 * c_i is component i's mole fraction in the liquid if a liquid is present and can hold it, or else
 * in the gas. If no present phase can hold it, c_i is its mass per unit volume. A gas that cannot
 * hold the solvent has no need of its own c_1, which then stands for the absent solvent.
 *
 * Salt's c is always its mole fraction in the liquid. A thin film on the wall shares that, and
 * keeps it when the liquid is gone, so that a liquid of no volume still has a balance of salt.
 *
 * The fluid gives fluid_equilibrium: the ratios of gas to liquid mole fraction at equal fugacity.
 * They are 0 for a component of the liquid alone, and 1 for one of the gas alone. */
#ifndef DW_KERNELS_FLUIDS_MIXTURE_H
#define DW_KERNELS_FLUIDS_MIXTURE_H

#include "variables.h"

/* How far the solvent's mole fraction in the gas may exceed one. */
#define MOST_SOLVENT_EXCESS 0.1
/* Beyond this the solvent's partial pressure is so negative that its law has false roots. */
#define MOST_FRACTION 1.001

/* The film's salt per unit of c, kg/m3. It is that of 1e-4 of the volume. */
#define SALT_FILM 0.3
#define MOST_SALT 0.98 /* in a liquid that stands alone */
/* Less is none, as rinsing would go on to subnormal numbers, which are slow. */
#define LEAST_SALT 1e-25

enum { SWITCHED = 2, DISPLACED = FRACTION + 1 };

/* The component whose mole fraction completes a gas that stands alone. */
enum { GAS_REMAINDER = SOLVENT_BOILS ? 0 : 1 };

KERNEL void find_ratios(const problem *pb, dual p, dual T, const dual c[COMPONENTS],
                        dual ratio[COMPONENTS]) {
#if HAS_SALT
    T = wet_temperature(T);
#endif
    fluid_equilibrium(pb, p, T, ratio);
#if HAS_SALT
    ratio[0] = dual_div(water_volatility(T, c[SALT]), p);
    ratio[1] = dual_mul(ratio[1], salting_out(p, T, c[SALT]));
    ratio[SALT] = dual_of(0);
#else
    (void)c;
#endif
}

/* The c_1 that makes the mole fractions of a gas in equilibrium sum to one. */
KERNEL dual equilibrium_fraction(const dual ratio[COMPONENTS], const dual c[COMPONENTS]) {
    dual missing = dual_complement(ratio[0]);
    for (int i = 2; i < COMPONENTS; i++) {
        const dual gain = in_liquid(i) ? dual_sub(ratio[i], ratio[0]) : ratio[i];
        missing = dual_sub(missing, dual_mul(gain, c[i]));
    }
    return dual_div(missing, in_liquid(1) ? dual_sub(ratio[1], ratio[0]) : ratio[1]);
}

/* The mole fractions of a phase whose components, but for the remainder, have theirs in c. */
KERNEL void complete_phase(int components, int remainder, const dual c[COMPONENTS],
                           dual fraction[COMPONENTS]) {
    fraction[0] = dual_of(0);
    fraction[remainder] = dual_of(1);
    for (int i = remainder + 1; i < COMPONENTS; i++) {
        fraction[i] = (components >> i) & 1 ? c[i] : dual_of(0);
        fraction[remainder] = dual_sub(fraction[remainder], fraction[i]);
    }
}

KERNEL void fluid_close(const problem *pb, const variables *x, closure *out) {
    const mask both = has_both(x);
    dual c[COMPONENTS];
    dual ratio[COMPONENTS];
    c[0] = dual_of(0);
    for (int i = 1; i < COMPONENTS; i++) c[i] = dual_unknown(x->value[FRACTION + i], i + 1);
    EACH(i, COMPONENTS) {
        const mask homeless =
            in_liquid(i) ? unless(has_liquid(x)) & all_lanes_if(!in_gas(i)) : unless(has_gas(x));
        out->absent_mass[i] = dual_only(homeless, c[i == 0 ? 1 : i]);
        if (is_salt(i)) out->absent_mass[i] = dual_scale(splat(SALT_FILM), c[i]);
        ratio[i] = dual_of(0);
    }
    complete_phase(IN_GAS, GAS_REMAINDER, c, out->mole_fraction[GAS]);
    if (any_lane(both)) {
        find_ratios(pb, out->pressure, out->temperature, c, ratio);
        c[1] = dual_pick(both, equilibrium_fraction(ratio, c), c[1]);
    }
    complete_phase(IN_LIQUID, 0, c, out->mole_fraction[LIQUID]);
    c[0] = out->mole_fraction[LIQUID][0];
    EACH(i, COMPONENTS)
        out->mole_fraction[GAS][i] =
            dual_pick(both, dual_mul(ratio[i], c[i]), out->mole_fraction[GAS][i]);
}

/* Whether a liquid alone would boil, or a gas alone condense, with the variables as they are. */
KERNEL phase_events test_stability(const variables *x, const dual ratio[COMPONENTS],
                                   const dual c[COMPONENTS]) {
    dual liquid[COMPONENTS];
    dual gas[COMPONENTS];
    complete_phase(IN_LIQUID, 0, c, liquid);
    complete_phase(IN_GAS, GAS_REMAINDER, c, gas);
    real bubble = splat(0);
    real dew = splat(0);
    mask boils = all_lanes_if(0);
    mask condenses = boils;
    EACH(i, COMPONENTS) {
        if (!in_liquid(i)) {
            boils |= c[i].v > 0.0;
        } else if (is_salt(i)) {
            dew += c[i].v;
        } else if (!in_gas(i)) {
            condenses |= c[i == 0 ? 1 : i].v > 0.0;
        } else {
            bubble += ratio[i].v * liquid[i].v;
            dew += gas[i].v / ratio[i].v;
        }
    }
    return find_phase_events(x, boils | (bubble > 1.0), condenses | (dew > 1.0));
}

/* c_i under its new meaning, where the set of phases changes. */
KERNEL real convert_fraction(const variables *x, const phase_events *e, int i, real c, real ratio) {
    const real zero = splat(0);
    if (is_salt(i)) return c;
    if (!in_liquid(i)) c = pick(e->gas_vanishes | (e->appears & has_liquid(x)), zero, c);
    c = pick(e->liquid_vanishes, only(all_lanes_if(i != GAS_REMAINDER), ratio * c), c);
    return pick(e->appears & has_gas(x), only(all_lanes_if(in_gas(i)), c / ratio), c);
}

#if HAS_SALT
/* The salt of a liquid that would leave a gas as it is, short of where the laws level off. */
KERNEL_CALL real wetted_salt(const variables *x, real solute_ratio) {
    const real solute = x->value[FRACTION + 1];
    const dual T =
        wet_temperature(dual_constant(lesser(x->value[TEMPERATURE], splat(HOTTEST_LIQUID))));
    real salt = splat(0.1);
    for (int k = 0; k < 5; k++) {
        const dual s = dual_unknown(salt, 0);
        const dual water = dual_shift(dual_complement(s), -solute / solute_ratio);
        const dual vapour = dual_mul(water_volatility(T, s), water);
        const real excess = vapour.v - (1.0 - solute) * x->value[PRESSURE];
        salt = clamp(salt - excess / vapour.d[0], 0, SALTIEST - 1e-9);
    }
    return salt;
}

/* Where the laws have levelled off, the ratios are fixed, and a crust's salt sets the water in its
 * gas. One that forms leaves the gas as it is. None may leave it less than no water. */
KERNEL real bound_crust(const variables *x, mask appears, const dual ratio[COMPONENTS]) {
    const real solute = pick(has_liquid(x), splat(1), x->value[FRACTION + 1]);
    const real most = 1.0 - (1.0 - solute) / ratio[0].v - solute / ratio[1].v;
    const mask is_wetted = appears & has_gas(x) & (salt_of(x) > 0.0);
    real humid = splat(SALTIEST);
    if (any_lane(is_wetted)) humid = pick(is_wetted, wetted_salt(x, ratio[1].v), humid);
    return pick(has_both(x) | (appears & has_gas(x)),
                lesser(salt_of(x), pick(most > SALTIEST, most, humid)), salt_of(x));
}
#endif

KERNEL_CALL phase_events fluid_settle(const problem *pb, variables *x) {
    const dual p = dual_constant(x->value[PRESSURE]);
    real T = x->value[TEMPERATURE];
    dual c[COMPONENTS];
    dual ratio[COMPONENTS];
    c[0] = dual_of(0);
    for (int i = 1; i < COMPONENTS; i++) c[i] = dual_constant(x->value[FRACTION + i]);
    find_ratios(pb, p, dual_constant(lesser(T, splat(HOTTEST_LIQUID))), c, ratio);
    const phase_events e = test_stability(x, ratio, c);
#if HAS_SALT
    c[SALT].v = x->value[FRACTION + SALT] = bound_crust(x, e.appears, ratio);
#endif
#if SOLVENT_BOILS
    const real salt = salt_of(x);
    /* Above the solvent's boiling point, equilibrium needs a negative amount of gas. A trace of
     * that is let stand, as a cell that has just lost its last gas may have lost a little more. */
    const real most = pick(has_both(x), splat(1 + MOST_SOLVENT_EXCESS), splat(1));
    const mask superheated = (has_both(x) | e.appears) & (ratio[0].v * (1.0 - salt) > most);
    if (any_lane(superheated)) {
        T = pick(superheated, boiling_point_with(pb, most * p.v, salt), T);
        x->value[TEMPERATURE] = T;
        find_ratios(pb, p, dual_constant(lesser(T, splat(HOTTEST_LIQUID))), c, ratio);
    }
#endif
    c[1] = dual_pick(has_both(x), equilibrium_fraction(ratio, c), c[1]);
    for (int i = 1; i < COMPONENTS; i++)
        x->value[FRACTION + i] = convert_fraction(x, &e, i, c[i].v, ratio[i].v);
    return e;
}

KERNEL void fluid_bound(variables *x) {
    for (int i = 1; SOLVENT_BOILS && i < COMPONENTS; i++) {
        const real c = x->value[FRACTION + i];
        x->value[FRACTION + i] =
            is_salt(i) ? only(c > LEAST_SALT, pick(has_gas(x), c, lesser(c, splat(MOST_SALT))))
                       : lesser(c, splat(MOST_FRACTION));
    }
}

KERNEL_CALL real fluid_boiling_margin(const problem *pb, const variables *x) {
    const real T = lesser(x->value[TEMPERATURE], splat(HOTTEST_LIQUID));
    dual c[COMPONENTS];
    dual ratio[COMPONENTS];
    EACH(i, COMPONENTS) c[i] = dual_constant(x->value[FRACTION + i]);
    find_ratios(pb, dual_constant(x->value[PRESSURE]), dual_constant(T), c, ratio);
    real bubble = ratio[0].v;
    for (int i = 1; i < COMPONENTS; i++)
        if (in_liquid(i)) bubble += (ratio[i].v - ratio[0].v) * x->value[FRACTION + i];
    return x->value[PRESSURE] * (1.0 - bubble);
}

#endif
