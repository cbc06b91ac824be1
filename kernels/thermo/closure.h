/* The Coats formulation: a node's natural variables, and the elimination of the closure laws.
 *
 * The laws (equal fugacities; saturations and mole fractions that sum to one) are solved exactly
 * for the secondary variables, which leaves these primary unknowns:
 *
 *                    one phase                two phases
 *   one component    p, T                     p, s
 *   several          p, T, c_1, c_2, ...      p, T, s, c_2, ...
 *
 * c_i is component i's mole fraction in the liquid if a liquid is present and can hold it, or else
 * in the gas. If no present phase can hold it, c_i is its mass per unit volume. A gas that cannot
 * hold the solvent has no need of its own c_1, which then stands for the absent solvent. */
#ifndef DW_KERNELS_THERMO_CLOSURE_H
#define DW_KERNELS_THERMO_CLOSURE_H

#include "fluids/fluid.h"

/* The variables of a node and of the edge above it. c_i is at FRACTION + i, for i from 1. */
enum { PRESSURE, TEMPERATURE, SATURATION, VELOCITY, FRACTION = VELOCITY };
enum { VARIABLES = FRACTION + COMPONENTS };

/* The primary unknown that gives way to the saturation when both phases are present. */
enum { SWITCHED = COMPONENTS == 1 ? 1 : 2 };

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

/* Whether to take the short way for liquid, which gives the same bits. On the GPU a warp would
 * mostly have to take both. */
KERNEL int is_all_liquid(const variables *x) { return !ON_DEVICE && !any_lane(has_gas(x)); }

/* The same variables, in a form from which the compiler can tell that there is only liquid. */
KERNEL variables as_liquid(const variables *x) {
    variables liquid = *x;
    liquid.phases = splat(ONLY_LIQUID);
    liquid.value[SATURATION] = splat(0);
    return liquid;
}

/* Writes x over variables that, like x, hold only liquid. */
KERNEL void put_liquid(variables *to, const variables *x) {
    EACH(k, VARIABLES)
        if (k != SATURATION) to->value[k] = x->value[k];
}

/* Turns a change in the primary unknowns into one in the variables. A secondary variable keeps
 * its value until the closure laws are solved again. */
KERNEL void spread_change(const variables *x, const real primary[UNKNOWNS],
                          real change[VARIABLES]) {
    const mask both = has_both(x);
    change[PRESSURE] = primary[0];
    change[TEMPERATURE] = primary[1];
    for (int i = 1; i < COMPONENTS; i++) change[FRACTION + i] = primary[i + 1];
    change[COMPONENTS == 1 ? TEMPERATURE : FRACTION + 1] = only(unless(both), primary[SWITCHED]);
    change[SATURATION] = only(both, primary[SWITCHED]);
}

#if COMPONENTS == 1

/* With two phases the temperature follows the saturation curve. */
KERNEL void close_composition(const problem *pb, const variables *x, closure *c) {
    const mask both = has_both(x);
    c->temperature.d[1] = to_flag(unless(both));
    if (any_lane(both))
        c->temperature.d[0] =
            only(both, 1.0 / fluid_saturation_pressure(pb, c->temperature.v).slope);
    c->mole_fraction[LIQUID][0] = c->mole_fraction[GAS][0] = dual_of(1);
    c->absent_mass[0] = dual_of(0);
}

#else

/* The component whose mole fraction completes a gas that stands alone. */
enum { GAS_REMAINDER = SOLVENT_BOILS ? 0 : 1 };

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

KERNEL void close_composition(const problem *pb, const variables *x, closure *out) {
    const mask both = has_both(x);
    dual c[COMPONENTS];
    dual ratio[COMPONENTS];
    c[0] = dual_of(0);
    for (int i = 1; i < COMPONENTS; i++) c[i] = dual_unknown(x->value[FRACTION + i], i + 1);
    EACH(i, COMPONENTS) {
        const mask homeless =
            in_liquid(i) ? unless(has_liquid(x)) & all_lanes_if(!in_gas(i)) : unless(has_gas(x));
        out->absent_mass[i] = dual_only(homeless, c[i == 0 ? 1 : i]);
        ratio[i] = dual_of(0);
    }
    complete_phase(IN_GAS, GAS_REMAINDER, c, out->mole_fraction[GAS]);
    if (any_lane(both)) {
        fluid_equilibrium(pb, out->pressure, out->temperature, ratio);
        c[1] = dual_pick(both, equilibrium_fraction(ratio, c), c[1]);
    }
    complete_phase(IN_LIQUID, 0, c, out->mole_fraction[LIQUID]);
    c[0] = out->mole_fraction[LIQUID][0];
    EACH(i, COMPONENTS)
        out->mole_fraction[GAS][i] =
            dual_pick(both, dual_mul(ratio[i], c[i]), out->mole_fraction[GAS][i]);
}

#endif

KERNEL closure close_node(const problem *pb, const variables *x) {
    closure c;
    c.pressure = dual_unknown(x->value[PRESSURE], 0);
    c.temperature = dual_unknown(x->value[TEMPERATURE], 1);
    c.saturation = dual_constant(x->value[SATURATION]);
    c.saturation.d[SWITCHED] = to_flag(has_both(x));
    close_composition(pb, x, &c);
    return c;
}

#endif
