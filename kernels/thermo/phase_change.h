/* Appearance and disappearance of phases after the variables have moved. */
#ifndef DW_KERNELS_THERMO_PHASE_CHANGE_H
#define DW_KERNELS_THERMO_PHASE_CHANGE_H

#include "closure.h"

/* The lowest pressure of an iterate, Pa. */
#define LEAST_PRESSURE 1.0
/* How far the solvent's mole fraction in the gas may exceed one. */
#define MOST_OVERDRAFT 0.1
/* Beyond this the solvent's partial pressure is so negative that its law has false roots. */
#define MOST_FRACTION 1.001

typedef struct {
    mask appears; /* a second phase */
    mask gas_vanishes;
    mask liquid_vanishes;
} phase_events;

KERNEL phase_events find_phase_events(const variables *x, mask boils, mask condenses) {
    const mask both = has_both(x);
    phase_events e;
    e.appears = (unless(has_gas(x)) & boils) |
                (unless(has_liquid(x)) & condenses & (x->value[TEMPERATURE] < HOTTEST_LIQUID));
    e.gas_vanishes = both & (x->value[SATURATION] < 0.0);
    e.liquid_vanishes = both & (x->value[SATURATION] > 1.0);
    return e;
}

#if SOLVENT_BOILS
KERNEL real boiling_point(const problem *pb, real p) {
    return clamp(fluid_saturation_temperature(pb, p), COLDEST, HOTTEST_LIQUID);
}
#endif

/* The lowest pressure at which the solvent is liquid. */
KERNEL real least_liquid_pressure(const problem *pb, real T) {
#if SOLVENT_BOILS
    return fluid_saturation_pressure(pb, lesser(T, splat(HOTTEST_LIQUID))).value;
#else
    (void)pb, (void)T;
    return splat(LEAST_PRESSURE);
#endif
}

KERNEL mask is_covered(const variables *x) {
    return fluid_covers(x->value[PRESSURE], x->value[TEMPERATURE], has_liquid(x), has_gas(x));
}

#if COMPONENTS == 1

KERNEL phase_events settle_composition(const problem *pb, variables *x) {
    const real p = x->value[PRESSURE];
    const real T = x->value[TEMPERATURE];
    const real saturation = least_liquid_pressure(pb, T);
    const phase_events e = find_phase_events(x, p<saturation, p> saturation);
    const mask saturated = has_both(x) | e.appears;
    if (any_lane(saturated)) x->value[TEMPERATURE] = pick(saturated, boiling_point(pb, p), T);
    return e;
}

#else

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
    if (!in_liquid(i)) c = pick(e->gas_vanishes | (e->appears & has_liquid(x)), zero, c);
    c = pick(e->liquid_vanishes, only(all_lanes_if(i != GAS_REMAINDER), ratio * c), c);
    return pick(e->appears & has_gas(x), only(all_lanes_if(in_gas(i)), c / ratio), c);
}

KERNEL phase_events settle_composition(const problem *pb, variables *x) {
    const dual p = dual_constant(x->value[PRESSURE]);
    real T = x->value[TEMPERATURE];
    dual c[COMPONENTS];
    dual ratio[COMPONENTS];
    c[0] = dual_of(0);
    for (int i = 1; i < COMPONENTS; i++) c[i] = dual_constant(x->value[FRACTION + i]);
    fluid_equilibrium(pb, p, dual_constant(lesser(T, splat(HOTTEST_LIQUID))), ratio);
    const phase_events e = test_stability(x, ratio, c);
#if SOLVENT_BOILS
    /* Above the solvent's boiling point, equilibrium needs a negative amount of gas. A trace of
     * that is let stand, as a cell that has just lost its last gas may be overdrawn. */
    const real most = pick(has_both(x), splat(1 + MOST_OVERDRAFT), splat(1));
    const mask superheated = (has_both(x) | e.appears) & (ratio[0].v > most);
    if (any_lane(superheated)) {
        T = pick(superheated, boiling_point(pb, most * p.v), T);
        x->value[TEMPERATURE] = T;
        fluid_equilibrium(pb, p, dual_constant(lesser(T, splat(HOTTEST_LIQUID))), ratio);
    }
#endif
    c[1] = dual_pick(has_both(x), equilibrium_fraction(ratio, c), c[1]);
    for (int i = 1; i < COMPONENTS; i++)
        x->value[FRACTION + i] = convert_fraction(x, &e, i, c[i].v, ratio[i].v);
    return e;
}

#endif

/* Brings variables that have moved back to where the fluid is defined and the closure laws hold,
 * and updates the set of present phases. A phase appears with no volume. */
KERNEL void settle(const problem *pb, variables *x) {
    const real hottest = pick(has_liquid(x), splat(HOTTEST_LIQUID), splat(HOTTEST));
    if (SOLVENT_BOILS) x->value[PRESSURE] = greater(x->value[PRESSURE], splat(LEAST_PRESSURE));
    x->value[TEMPERATURE] = lesser(greater(x->value[TEMPERATURE], splat(COLDEST)), hottest);
    for (int i = 1; SOLVENT_BOILS && i < COMPONENTS; i++)
        x->value[FRACTION + i] = lesser(x->value[FRACTION + i], splat(MOST_FRACTION));
    const phase_events e = settle_composition(pb, x);
    x->phases = pick(e.appears, splat(BOTH_PHASES), x->phases);
    x->phases = pick(e.gas_vanishes, splat(ONLY_LIQUID), x->phases);
    x->phases = pick(e.liquid_vanishes, splat(ONLY_GAS), x->phases);
    x->value[SATURATION] =
        pick(has_both(x), clamp(x->value[SATURATION], 0, 1), to_flag(has_gas(x)));
}

#endif
