/* Appearance and disappearance of phases after the variables have moved. */
#ifndef DW_KERNELS_THERMO_PHASE_CHANGE_H
#define DW_KERNELS_THERMO_PHASE_CHANGE_H

#include "closure.h"

KERNEL mask is_covered(const variables *x) {
    return fluid_covers(x->value[PRESSURE], x->value[TEMPERATURE], has_liquid(x), has_gas(x));
}

/* Rock's laws of permeability and capillarity are for phases that differ. */
KERNEL mask is_covered_in_rock(const variables *x) { return is_covered(x) & unless(is_merged(x)); }

/* Brings variables that have moved back to where the fluid is defined and the closure laws hold,
 * and updates the set of present phases. A phase appears with no volume. */
KERNEL void settle(const problem *pb, variables *x) {
    /* Past a critical point, it is the fluid that says where its liquid ends. */
    const real hottest = pick(has_liquid(x) & all_lanes_if(!HAS_CRITICAL_POINT),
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
