/* Region 3 of IF97, about the critical point: water as a function of density and temperature. */
#ifndef DW_KERNELS_FLUIDS_IF97_DENSE_H
#define DW_KERNELS_FLUIDS_IF97_DENSE_H

#include "if97.h"

enum { MOST_DENSE_STEPS = 40 };

/* Newton's method stops after a relative step that leaves no error but rounding. */
#define LAST_DENSE_STEP 1e-10

/* Regions 1 and 2 differ from region 3 by up to 0.018% where they meet it. They give way to it
 * over this many kelvin of its own range. */
#define SEAM_WIDTH 1.0

/* A function of density and temperature. */
typedef struct {
    real value;
    real by_density;
    real by_temperature;
} dense_property;

typedef struct {
    dense_property pressure;
    dense_property enthalpy;
} dense_state;

KERNEL_RARE void if97_dense(real density, real T, dense_state *w) {
    const real x = density * (1 / CRITICAL_DENSITY);
    const real y = CRITICAL_TEMPERATURE / T;
    const real inverse_y = T * (1 / CRITICAL_TEMPERATURE);
    term_sums s = no_terms();
#define DENSE_ROW(I) add_row(&s, power(x, I), I);
    DENSE_TERMS(GIBBS_TERM, DENSE_ROW)
    const real z = DENSE_LOGARITHM + s.i;
    const real work = WATER_GAS_CONSTANT * T;
    w->pressure.value = density * work * z;
    w->pressure.by_density = work * (z + s.i + s.ii);
    w->pressure.by_temperature = density * WATER_GAS_CONSTANT * (z - s.ij);
    w->enthalpy.value = work * (z + s.j);
    w->enthalpy.by_density = work * (s.i + s.ii + s.ij) / density;
    w->enthalpy.by_temperature = WATER_GAS_CONSTANT * (z - s.ij - s.jj);
}

/* Takes a first density on the outer side of the phase's own: above a liquid's, or below a steam's.
 * The isotherm curves away from there, so Newton's method never enters its loop. */
KERNEL_RARE void dense_phase(real p, real T, real density, mask open, water_state *phase) {
    dense_state w;
    if97_dense(density, T, &w);
    for (int k = 0; k < MOST_DENSE_STEPS && any_lane(open); k++) {
        const real step = (p - w.pressure.value) / w.pressure.by_density;
        density += only(open, step);
        open &= magnitude(step) > LAST_DENSE_STEP * density;
        if97_dense(density, T, &w);
    }
    const real by_pressure = 1.0 / w.pressure.by_density;
    const real by_temperature = -w.pressure.by_temperature * by_pressure;
    const water_state found = {
        {density, by_pressure, by_temperature},
        {w.enthalpy.value, w.enthalpy.by_density * by_pressure,
         w.enthalpy.by_temperature + w.enthalpy.by_density * by_temperature}};
    *phase = found;
}

/* An isochore is nearly straight, so any temperature in the region will do to start from. */
KERNEL real dense_temperature(real p, real density, real T, mask open, dense_state *w) {
    if97_dense(density, T, w);
    for (int k = 0; k < MOST_DENSE_STEPS && any_lane(open); k++) {
        const real step = (p - w->pressure.value) / w->pressure.by_temperature;
        T += only(open, step);
        open &= magnitude(step) > LAST_DENSE_STEP * T;
        if97_dense(density, T, w);
    }
    return T;
}

/* The inverse of region_3_pressure. */
KERNEL dual region_3_hottest(dual p) {
    const dual square =
        dual_scale(splat(1 / 0.10192970039326e4), dual_shift(p, splat(-0.13918839778870e8)));
    return dual_shift(dual_root(square), splat(0.57254459862746e3));
}

KERNEL dual across_seam(dual weight, property outer, property inner, dual p, dual T) {
    return dual_part_way(dual_property(outer, p, T), dual_property(inner, p, T), weight);
}

/* One phase in region 3. */
KERNEL phase_properties dense_water(int which, dual p, dual T, mask open) {
    const dual within = which == LIQUID ? dual_shift(T, splat(-REGION_1_HOTTEST))
                                        : dual_sub(region_3_hottest(p), T);
    const dual weight =
        dual_pick(within.v < SEAM_WIDTH, dual_scale(splat(1 / SEAM_WIDTH), within), dual_of(1));
    const real beyond = greater(within.v - SEAM_WIDTH, splat(0));
    const water_state outer =
        which == LIQUID ? if97_liquid(p.v, T.v - beyond) : if97_steam(p.v, T.v + beyond);
    water_state inner;
    dense_phase(p.v, T.v, outer.density.value, open, &inner);
    phase_properties phase;
    phase.density = across_seam(weight, outer.density, inner.density, p, T);
    phase.enthalpy = across_seam(weight, outer.enthalpy, inner.enthalpy, p, T);
    phase.viscosity = water_viscosity(phase.density, T);
    phase.mass_fraction[0] = dual_of(1);
    return phase;
}

#endif
