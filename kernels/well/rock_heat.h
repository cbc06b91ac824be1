/* The heat that a cell takes from the wall and the rock around it. */
#ifndef DW_KERNELS_WELL_ROCK_HEAT_H
#define DW_KERNELS_WELL_ROCK_HEAT_H

#include "math/elementary.h"
#include "thermo/node.h"

/* A film's coefficient has a part from free convection or condensation, W/m2/K, and one from the
 * flow, by Reynolds' analogy. */
#define STILL_GAS_FILM 10.0
#define STILL_WATER_FILM 500.0
#define STANTON_NUMBER 1e-3
#define FILM_HEAT_CAPACITY(phase) ((phase) == LIQUID ? 4200.0 : 1500.0) /* J/kg/K */

/* The conductance to the rock, W/K, after Ramey (1962). His time function is replaced by one that
 * has the cylinder's limits at both early and late times (Kutasov, 2003). */
KERNEL real rock_conductance(const rock_settings *rock, const cell *place, real time) {
    const real reach = root(rock->diffusivity * (rock->elapsed + time)) / place->wall_radius;
    const real resistance = logarithm(1.0 + (1.4986 - 1.0 / (2.7010 + reach)) * reach);
    return 2 * PI * rock->conductivity * place->wall_length / (resistance + place->lining);
}

KERNEL dual rock_heat(const rock_settings *rock, const cell *place, real time, dual temperature) {
    return dual_scale(-rock_conductance(rock, place, time),
                      dual_shift(temperature, -place->rock_temperature));
}

/* From the fluid to the wall, W/m2/K. */
KERNEL real film_coefficient(const rock_settings *rock, const node_state *node, real velocity) {
    real capacity = splat(0);
    EACH(phase, PHASES)
        capacity += FILM_HEAT_CAPACITY(phase) * phase_saturation(node, phase).v *
                    node->phase[phase].density.v;
    const real still =
        STILL_GAS_FILM + (STILL_WATER_FILM - STILL_GAS_FILM) * clamp(held_content(node, 0), 0, 1);
    return pick(rock->film > 0.0, rock->film,
                still + STANTON_NUMBER * capacity * magnitude(velocity));
}

#endif
