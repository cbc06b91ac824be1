/* A node's natural variables, and the events that change its phases. Needs a fluid's laws. */
#ifndef DW_KERNELS_FLUIDS_VARIABLES_H
#define DW_KERNELS_FLUIDS_VARIABLES_H

#include "phase.h"

/* The lowest pressure of an iterate, Pa. */
#define LEAST_PRESSURE 1.0

/* A fluid that cannot boil has nothing to stop its pressure at zero. Its iterates may pass below,
 * and fluid_covers then refuses the step's end. */
#define SOLVENT_BOILS (IN_GAS & 1)

KERNEL int in_liquid(int component) { return (IN_LIQUID >> component) & 1; }
KERNEL int in_gas(int component) { return (IN_GAS >> component) & 1; }

/* The variables of a node and of the edge above it. c_i is at FRACTION + i, for i from 1. */
enum { PRESSURE, TEMPERATURE, SATURATION, VELOCITY, FRACTION = VELOCITY };
enum { VARIABLES = FRACTION + COMPONENTS };

#define ONLY_LIQUID 1.0
#define ONLY_GAS 2.0
#define BOTH_PHASES 3.0

typedef struct {
    real value[VARIABLES];
    real phases;
} variables;

/* Every natural variable as a function of the primary unknowns. */
typedef struct {
    dual pressure;
    dual temperature;
    dual saturation;
    dual mole_fraction[PHASES][COMPONENTS];
    dual absent_mass[COMPONENTS]; /* kg/m3 */
} closure;

KERNEL mask has_liquid(const variables *x) { return x->phases != ONLY_GAS; }
KERNEL mask has_gas(const variables *x) { return x->phases != ONLY_LIQUID; }
KERNEL mask has_both(const variables *x) { return x->phases == BOTH_PHASES; }

#if !HAS_CRITICAL_POINT
/* See critical.h. */
KERNEL mask is_merged(const variables *x) { return has_both(x) & all_lanes_if(0); }
KERNEL mask is_near_critical(const variables *x) { return is_merged(x); }
#endif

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

/* Its mole fraction in the liquid. */
KERNEL real salt_of(const variables *x) {
    if (HAS_SALT) return x->value[FRACTION + SALT];
    return splat(0);
}

KERNEL int is_salt(int component) { return HAS_SALT && component == SALT; }

/* These two are the same for a liquid with that much salt. */
KERNEL real least_brine_pressure(const problem *pb, real T, real salt) {
#if HAS_SALT
    (void)pb;
    return brine_vapour_pressure(lesser(T, splat(HOTTEST_LIQUID)), salt);
#else
    (void)salt;
    return least_liquid_pressure(pb, T);
#endif
}

#if SOLVENT_BOILS
KERNEL real boiling_point_with(const problem *pb, real p, real salt) {
#if HAS_SALT
    (void)pb;
    return clamp(brine_boiling_point(p, salt), COLDEST, HOTTEST_LIQUID);
#else
    (void)salt;
    return boiling_point(pb, p);
#endif
}
#endif

/* The liquid's salt over what it can hold. */
KERNEL real halite_saturation(const variables *x) {
#if HAS_SALT
    return salt_by_mass(salt_of(x) / (1.0 - x->value[FRACTION + 1])) /
           halite_solubility(lesser(x->value[TEMPERATURE], splat(HOTTEST_LIQUID)));
#else
    (void)x;
    return splat(0);
#endif
}

#endif
