/* The unknowns and phase changes of a fluid with one component.
 *
 * One phase has p and T as its primary unknowns. Two have p and s, on the saturation curve. */
#ifndef DW_KERNELS_FLUIDS_PURE_H
#define DW_KERNELS_FLUIDS_PURE_H

#include "variables.h"

enum { SWITCHED = 1, DISPLACED = TEMPERATURE };

/* With two phases the temperature follows the saturation curve. */
KERNEL void fluid_close(const problem *pb, const variables *x, closure *c) {
    const mask both = has_both(x);
    c->temperature.d[1] = to_flag(unless(both));
    if (any_lane(both))
        c->temperature.d[0] =
            only(both, 1.0 / fluid_saturation_pressure(pb, c->temperature.v).slope);
    c->mole_fraction[LIQUID][0] = c->mole_fraction[GAS][0] = dual_of(1);
    c->absent_mass[0] = dual_of(0);
}

KERNEL phase_events settle_by_boiling(const problem *pb, variables *x) {
    const real p = x->value[PRESSURE];
    const real T = x->value[TEMPERATURE];
    const real saturation = least_liquid_pressure(pb, T);
    const phase_events e = find_phase_events(x, (p < saturation), (p > saturation));
    const mask saturated = has_both(x) | e.appears;
    if (any_lane(saturated)) x->value[TEMPERATURE] = pick(saturated, boiling_point(pb, p), T);
    return e;
}

KERNEL phase_events fluid_settle(const problem *pb, variables *x) {
#if HAS_CRITICAL_POINT
    if (any_lane(x->value[PRESSURE] > MERGING_PRESSURE) && any_lane(meets_band(x))) {
        const variables moved = *x;
        real T;
        real enters;
        settle_in_band(&moved, &T, &enters);
        phase_events e = settle_by_boiling(pb, x);
        x->value[TEMPERATURE] = pick(meets_band(&moved), T, x->value[TEMPERATURE]);
        e.appears =
            (meets_band(&moved) & is_set(enters)) | (unless(meets_band(&moved)) & e.appears);
        return e;
    }
#endif
    return settle_by_boiling(pb, x);
}

KERNEL void fluid_bound(variables *x) { (void)x; }

KERNEL real fluid_boiling_margin(const problem *pb, const variables *x) {
    return x->value[PRESSURE] - least_liquid_pressure(pb, x->value[TEMPERATURE]);
}

#endif
