/* Water and steam by the closed-form laws of the paper's test cases. */
#ifndef DW_KERNELS_FLUIDS_WATER_ANALYTIC_H
#define DW_KERNELS_FLUIDS_WATER_ANALYTIC_H

#define COMPONENTS 1
#define COSTLY 0
#define IN_LIQUID 1
#define IN_GAS 1
#define HAS_AIR 0
#define FLOW_WORK 0
#define DISSOLVED_SCALE 1.0
#define COLDEST 273.05
#define HOTTEST 1100.0
#define HOTTEST_LIQUID 660.0
#define FLUID_RANGE "273.15 to 647 K (steam to 1073 K), up to 1000 bar"

#include "math/elementary.h"
#include "phase.h"

KERNEL mask fluid_covers(real p, real T, mask has_liquid, mask has_gas) {
    (void)has_gas;
    return (p <= 1e8) & (T >= 273.15) & (T <= pick(has_liquid, splat(647), splat(1073)));
}

/* ln(p / 100 Pa) on the Clausius-Clapeyron curve. */
KERNEL curve clausius_clapeyron(real T) {
    const real inverse = 1.0 / T;
    const curve c = {46.784 - 6435.0 * inverse - 3.868 * logarithm(T),
                     (6435.0 * inverse - 3.868) * inverse};
    return c;
}

KERNEL curve fluid_saturation_pressure(const problem *pb, real T) {
    if (pb->model->saturation_law == SATURATION_QUARTIC) {
        const real t = T - 273.0;
        const real cube = 1e-3 * t * (t * t);
        const curve quartic = {cube * t, 4.0 * cube};
        return quartic;
    }
    const curve exponent = clausius_clapeyron(T);
    const real p = 100.0 * exponential(exponent.value);
    const curve c = {p, p * exponent.slope};
    return c;
}

KERNEL real fluid_saturation_temperature(const problem *pb, real p) {
    if (pb->model->saturation_law == SATURATION_QUARTIC) return 273.0 + root(root(1e3 * p));
    /* Newton's method in 1 / T, in which the curve is nearly straight. */
    const real target = logarithm(0.01 * p);
    real T = 4700.0 / (19.55 - lesser(target, splat(14)));
    for (int k = 0; k < 4; k++) {
        const curve c = clausius_clapeyron(T);
        T = T * T * c.slope / (T * c.slope + c.value - target);
    }
    return T;
}

KERNEL curve fluid_surface_tension(const problem *pb, real T) {
    (void)pb, (void)T;
    const curve constant = {splat(0.07197), splat(0)};
    return constant;
}

KERNEL property analytic_liquid_density(const problem *pb, real p, real T) {
    const curve saturation = fluid_saturation_pressure(pb, T);
    const real excess = p - saturation.value;
    const real base = 780.83795 + T * (1.6269192 - 3.0635410e-3 * T);
    const real linear = -1.2171e-11 + 4.8695e-20 * p;
    const real quadratic = 1.8452e-14 - 5.9978e-23 * p;
    const real c = (2.4638e-9 + 1.1343e-17 * p) + T * (linear + T * quadratic);
    const real c_by_p = 1.1343e-17 + T * (4.8695e-20 - 5.9978e-23 * T);
    const real c_by_T = linear + 2.0 * T * quadratic;
    const real factor = 1.0 + c * excess;
    const property density = {base * factor, base * (c + c_by_p * excess),
                              (1.6269192 - 2 * 3.0635410e-3 * T) * factor +
                                  base * (c_by_T * excess - c * saturation.slope)};
    return density;
}

KERNEL curve analytic_liquid_viscosity(real T) {
    const real theta = T - (273.0 + 8.435);
    const real radius = root(8078.4 + theta * theta);
    const real sum = 0.021482 * (theta + radius);
    const real inverse = 1.0 / ((sum - 1.2) * radius);
    const real viscosity = 1e-3 * radius * inverse;
    const curve c = {viscosity, -viscosity * sum * inverse};
    return c;
}

KERNEL phase_properties fluid_liquid(const problem *pb, dual p, dual T, const dual *x) {
    (void)x;
    const real t = T.v - 273.0;
    phase_properties liquid;
    liquid.density = dual_property(analytic_liquid_density(pb, p.v, T.v), p, T);
    liquid.viscosity = dual_curve(analytic_liquid_viscosity(T.v), T);
    liquid.enthalpy = dual_chain(-14431.9 + t * (4709.15 + t * (-4.87534 + t * 1.45008e-2)),
                                 4709.15 + t * (2 * -4.87534 + t * (3 * 1.45008e-2)), T);
    liquid.mass_fraction[0] = dual_of(1);
    return liquid;
}

KERNEL phase_properties fluid_gas(const problem *pb, dual p, dual T, const dual *y) {
    (void)pb, (void)y;
    phase_properties gas;
    gas.density = dual_div(dual_scale(splat(0.018016 / 8.3145), p), T);
    gas.viscosity = dual_chain(0.361e-7 * T.v - 10.2e-7, splat(0.361e-7), T);
    gas.enthalpy = dual_chain(1990890.0 + 1901.6 * T.v, splat(1901.6), T);
    gas.mass_fraction[0] = dual_of(1);
    return gas;
}

#include "pure.h"

#endif
