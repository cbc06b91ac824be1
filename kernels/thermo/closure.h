/* A node's natural variables as functions of its primary unknowns, which the fluid chooses. */
#ifndef DW_KERNELS_THERMO_CLOSURE_H
#define DW_KERNELS_THERMO_CLOSURE_H

#include "fluids/fluid.h"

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
    change[DISPLACED] = only(unless(both), primary[SWITCHED]);
    change[SATURATION] = only(both, primary[SWITCHED]);
}

/* A change in the liquid's salt, as a share of what one iteration may make. */
KERNEL real salt_reach(const variables *x, const real change[VARIABLES]) {
    return only(has_liquid(x), 10.0 * magnitude(change[FRACTION + SALT]));
}

KERNEL closure close_node(const problem *pb, const variables *x) {
    closure c;
    c.pressure = dual_unknown(x->value[PRESSURE], 0);
    c.temperature = dual_unknown(x->value[TEMPERATURE], 1);
    c.saturation = dual_constant(x->value[SATURATION]);
    c.saturation.d[SWITCHED] = to_flag(has_both(x));
    fluid_close(pb, x, &c);
    return c;
}

#endif
