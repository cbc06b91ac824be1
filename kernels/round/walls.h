/* The heat that passes each cell's wall, and what the rock keeps of it. */
#ifndef DW_KERNELS_ROUND_WALLS_H
#define DW_KERNELS_ROUND_WALLS_H

#include "batch.h"
#include "well/rings.h"
#include "well/rock_heat.h"

KERNEL ring_step ring_step_of(const step_clock *clock) {
    const ring_step step = {clock->inverse_span, clock->memory};
    return step;
}

/* The film's coefficient has the velocity at the start of the step, and no derivatives. */
KERNEL dual heat_from_rings(const batch *b, const problem *pb, int i, const node_state *node) {
    VIEW(progress, p, b->course, 0);
    VIEW(cell, place, b->cells, i);
    VIEW(node_past, past, b->past, i);
    VIEW(ring_chain, chain, b->ring_chains, i);
    VIEW(ring_heat, heat, b->ring_heats, i);
    const real film = film_coefficient(&pb->settings->rock, node, past->x.value[VELOCITY]);
    const ring_response wall = wall_response(chain, heat, ring_step_of(&p->clock), film);
    const dual excess = dual_shift(node->temperature, -place->rock_temperature);
    return dual_scale(place->wall_length,
                      dual_shift(dual_scale(-wall.admittance, excess), wall.source));
}

KERNEL void subtract_rock_heat(const batch *b, const problem *pb, int i, const node_state *node,
                               amounts *balance) {
    if (!b->model->heat_loss) return;
    VIEW(progress, p, b->course, 0);
    VIEW(cell, place, b->cells, i);
    BLANK(dual, heat, b->rock_heat, i);
    /* The time of a steady run is not the rock's. */
    const real time =
        only(all_lanes_if(b->model->stepping != STEPS_TO_STEADY), p->clock.time + p->clock.step);
    if (b->model->has_rings) *heat = heat_from_rings(b, pb, i, node);
    else *heat = rock_heat(&pb->settings->rock, place, time, node->temperature);
    SAVE(heat, b->rock_heat, i);
    balance->of[ENERGY] = dual_sub(balance->of[ENERGY], *heat);
}

/* Before the clock leaves an accepted step. */
KERNEL void commit_rings(const batch *b, mask accept, const step_clock *clock) {
    for (int i = 0; b->model->has_rings && i < b->model->nodes && any_lane(accept); i++) {
        VIEW(cell, place, b->cells, i);
        VIEW(dual, gained, b->rock_heat, i);
        VIEW(update, u, b->updates, i);
        VIEW(ring_chain, chain, b->ring_chains, i);
        EDIT(ring_heat, heat, b->ring_heats, i);
        const real flow = -dual_after(gained, u->primary) / place->wall_length;
        const ring_heat next = warm_rings(chain, heat, ring_step_of(clock), flow);
        BLEND(accept & (place->wall_length > 0.0), heat, &next);
        SAVE(heat, b->ring_heats, i);
    }
}

#endif
