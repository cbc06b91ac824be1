/* Appearance and disappearance of phases after the variables have moved. */
#ifndef DW_KERNELS_THERMO_PHASE_CHANGE_H
#define DW_KERNELS_THERMO_PHASE_CHANGE_H

#include "closure.h"

KERNEL mask is_covered(const variables *x) {
    return fluid_covers(x->value[PRESSURE], x->value[TEMPERATURE], has_liquid(x), has_gas(x));
}

/* Brine that has boiled past saturation stands in for a crust of salt, which hot steam may heat
 * beyond the range of a liquid. No case may give such a state, but a run may come to it. */
KERNEL mask has_crust(const variables *x) {
    if (!HAS_SALT) return all_lanes_if(0);
    return has_both(x) & (halite_saturation(x) > 1.0);
}

KERNEL mask may_be_reached(const variables *x) {
    return fluid_covers(x->value[PRESSURE], x->value[TEMPERATURE],
                        has_liquid(x) & unless(has_crust(x)), has_gas(x));
}

/* Rock's laws of permeability and capillarity are for phases that differ. */
KERNEL mask is_covered_in_rock(const variables *x) { return is_covered(x) & unless(is_merged(x)); }

/* Brings variables that have moved back to where the fluid is defined and the closure laws hold,
 * and updates the set of present phases. A phase appears with no volume. */
KERNEL void settle(const problem *pb, variables *x) {
    /* Past a critical point, it is the fluid that says where its liquid ends. */
    const real hottest =
        pick(has_liquid(x) & all_lanes_if(!HAS_CRITICAL_POINT) & unless(has_crust(x)),
             splat(HOTTEST_LIQUID), splat(HOTTEST));
    if (SOLVENT_BOILS) x->value[PRESSURE] = greater(x->value[PRESSURE], splat(LEAST_PRESSURE));
    x->value[TEMPERATURE] = lesser(greater(x->value[TEMPERATURE], splat(COLDEST)), hottest);
    fluid_bound(x);
    const phase_events e = fluid_settle(pb, x);
    x->phases = pick(e.appears, splat(BOTH_PHASES), x->phases);
    x->phases = pick(e.gas_vanishes, splat(ONLY_LIQUID), x->phases);
    x->phases = pick(e.liquid_vanishes, splat(ONLY_GAS), x->phases);
    x->value[SATURATION] =
        pick(has_both(x), clamp(x->value[SATURATION], 0, 1), to_flag(has_gas(x)));
}

#endif
