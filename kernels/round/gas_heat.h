/* The energy that a cell with gas is given besides its fluxes, and that is booked as such. */
#ifndef DW_KERNELS_ROUND_GAS_HEAT_H
#define DW_KERNELS_ROUND_GAS_HEAT_H

#include "levels.h"

/* Whether the fluid's liquid does flow work, and its gas none. */
#define HAS_IDLE_GAS (FLOW_WORK == 1 << LIQUID)

KERNEL mask is_frosty(const variables *x) {
    const mask is_thin =
        all_lanes_if(COMPONENTS == 1) & has_both(x) & (x->value[PRESSURE] < FROST_PRESSURE);
    return all_lanes_if(SOLVENT_BOILS) &
           (is_thin | (has_gas(x) & (x->value[TEMPERATURE] < FROST_TEMPERATURE)));
}

KERNEL mask is_guarded(const variables *x) { return is_frosty(x) | is_scorching(x); }

KERNEL mask has_gas_heat(const variables *x) { return HAS_IDLE_GAS ? has_gas(x) : is_guarded(x); }

/* See WALL_GUARD. */
KERNEL dual guard_heat(const batch *b, const problem *pb, int i, const variables *x) {
    VIEW(cell, place, b->cells, i);
    real wall = splat(FROST_TEMPERATURE);
#if SOLVENT_BOILS && COMPONENTS == 1
    wall = greater(wall, only(has_both(x), boiling_point(pb, splat(FROST_PRESSURE))));
#endif
    wall = pick(is_scorching(x), splat(SCORCH_TEMPERATURE), wall);
    const real film = pick(is_scorching(x), splat(SCORCH_FILM), splat(FROST_FILM));
    const real conductance = 2 * PI * film * place->wall_radius * place->wall_length;
    return dual_scale(-conductance, dual_shift(close_node(pb, x).temperature, -wall));
}

/* Gas that drives liquid out of a cell does the work that the liquid takes with it. A gas of
 * constant density has none to give, and would cool by hundreds of kelvin instead. */
KERNEL dual displacement_work(const batch *b, const problem *pb, int i, const variables *x) {
    VIEW(amounts, stored, b->stored, i);
    const dual per_mass =
        dual_scale(-1.0 / pb->settings->fluid.density[LIQUID], dual_unknown(x->value[PRESSURE], 0));
    return dual_mul(per_mass, accumulation(b, i, stored).of[0]);
}

KERNEL_CALL dual gas_heat(const batch *b, const problem *pb, int i, const variables *x) {
    return dual_only(has_gas_heat(x),
                     HAS_IDLE_GAS ? displacement_work(b, pb, i, x) : guard_heat(b, pb, i, x));
}

#endif
