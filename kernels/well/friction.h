/* The pressure lost to the wall along an edge. */
#ifndef DW_KERNELS_WELL_FRICTION_H
#define DW_KERNELS_WELL_FRICTION_H

#include "layout/well.h"
#include "math/elementary.h"

#define LAMINAR_REYNOLDS 2000.0
#define TURBULENT_REYNOLDS 4000.0

typedef struct {
    real loss;
    real by_velocity;
    real by_density;
    real by_viscosity;
    real by_mass_flux;
} wall_drag;

/* Darcy's friction factor, and its derivative in ln Re. */
typedef struct {
    real value;
    real by_log_reynolds;
} darcy_factor;

/* Colebrook's equation for x = 1 / sqrt(f), to 1e-5: a fixed-point step, then one of Halley's. */
KERNEL darcy_factor colebrook(real reynolds, real relative_roughness) {
    const uniform scale = 0.8685889638065036; /* 2 / ln 10 */
    const real rough = relative_roughness * (1 / 3.7);
    const real smooth = 2.51 / reynolds;
    real x = -scale * logarithm(rough + 6.0 * smooth);
    const real argument = rough + smooth * x;
    const real residual = x + scale * logarithm(argument);
    const real slope = argument + scale * smooth; /* times the argument */
    x -= residual * slope * argument / (slope * slope + 0.5 * scale * residual * smooth * smooth);
    const real f = 1.0 / (x * x);
    const darcy_factor factor = {f, -2.0 * scale * f * smooth / (rough + smooth * (x + scale))};
    return factor;
}

/* Laminar below Re = 2000, Colebrook above 4000, and a factor linear in Re between. */
KERNEL wall_drag colebrook_drag(const segment *pipe, real density, real viscosity, real u) {
    const real reynolds = density * magnitude(u) * pipe->diameter / viscosity;
    darcy_factor f =
        colebrook(greater(reynolds, splat(TURBULENT_REYNOLDS)), pipe->relative_roughness);
    const mask between = reynolds < TURBULENT_REYNOLDS;
    const real slope =
        (f.value - 64 / LAMINAR_REYNOLDS) * (1 / (TURBULENT_REYNOLDS - LAMINAR_REYNOLDS));
    f.by_log_reynolds = pick(between, slope * reynolds, f.by_log_reynolds);
    f.value = pick(between, f.value + slope * (reynolds - TURBULENT_REYNOLDS), f.value);

    const real dynamic = pipe->turbulent * magnitude(u);
    wall_drag drag = {dynamic * f.value * density * u,
                      dynamic * density * (2.0 * f.value + f.by_log_reynolds),
                      dynamic * u * (f.value + f.by_log_reynolds),
                      -dynamic * density * u * f.by_log_reynolds / viscosity, splat(0)};
    const wall_drag laminar = {pipe->laminar * viscosity * u, pipe->laminar * viscosity, splat(0),
                               pipe->laminar * u, splat(0)};
    BLEND(reynolds < LAMINAR_REYNOLDS, &drag, &laminar);
    return drag;
}

/* The paper's Darcy-Forchheimer law: laminar friction plus a constant factor. */
KERNEL wall_drag constant_drag(const segment *pipe, real factor, real density, real viscosity,
                               real u) {
    const real dynamic = pipe->turbulent * factor * magnitude(u);
    const real linear = pipe->laminar * viscosity;
    const real quadratic = dynamic * density;
    const wall_drag drag = {(linear + quadratic) * u, linear + 2.0 * quadratic, dynamic * u,
                            pipe->laminar * u, splat(0)};
    return drag;
}

KERNEL wall_drag friction(const problem *pb, const segment *pipe, real density, real viscosity,
                          real u) {
    if (pb->model->friction == FRICTION_COLEBROOK)
        return colebrook_drag(pipe, density, viscosity, u);
    return constant_drag(pipe, pb->settings->friction_factor, density, viscosity, u);
}

/* f G^2 / (2 D rho) with Re = G D / mu, which is the friction at the velocity G / rho. */
KERNEL wall_drag mass_flux_friction(const problem *pb, const segment *pipe, real density,
                                    real viscosity, real mass_flux, real mass_flux_by_velocity) {
    const real volume = 1.0 / density;
    wall_drag drag = friction(pb, pipe, density, viscosity, mass_flux * volume);
    drag.by_mass_flux = drag.by_velocity * volume;
    drag.by_density -= drag.by_mass_flux * mass_flux * volume;
    drag.by_velocity = drag.by_mass_flux * mass_flux_by_velocity;
    return drag;
}

#endif
