/* The wellhead's valve, which is taken as a sharp orifice. */
#ifndef DW_KERNELS_WELL_VALVE_H
#define DW_KERNELS_WELL_VALVE_H

#include "math/dual.h"

#define DISCHARGE_COEFFICIENT 0.62
#define LEAST_OPENING 1e-9

/* The change in the wellhead's pressure at which the valve passes a rate q is
 * change + linear q + square q^2. All are zero for one that is wide open. */
typedef struct {
    real change;
    real linear;
    real square;
} valve_law;

/* What the valve's loss depends on at this iterate. */
typedef struct {
    real to_set; /* the change that leads to the pressure behind it */
    real rate;
    real density;
    curve density_change; /* against the change in pressure */
} valve_flow;

/* Fluid that flashes under the valve makes its loss depend steeply on the pressure there. */
KERNEL valve_law linearise_valve(real throttling, real area, const valve_flow *at) {
    const real opening = greater(1.0 - throttling, splat(LEAST_OPENING));
    const real ratio = throttling / (DISCHARGE_COEFFICIENT * opening * area);
    const real resistance = 0.5 * ratio * ratio / at->density;
    const real relief = resistance * at->rate * at->rate / at->density;
    const real scale = 1.0 / (1.0 + relief * greater(at->density_change.slope, splat(0)));
    const valve_law law = {
        only(is_set(throttling), scale * (at->to_set - relief * at->density_change.value)),
        splat(0), only(is_set(throttling), scale * resistance)};
    return law;
}

KERNEL valve_law valve_tangent(const valve_law *law, real rate) {
    const valve_law tangent = {law->change - law->square * rate * rate,
                               law->linear + 2.0 * law->square * rate, splat(0)};
    return tangent;
}

#endif
