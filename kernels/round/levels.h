/* What the cells hold, and whether the limit on a level's weight has acted on that. */
#ifndef DW_KERNELS_ROUND_LEVELS_H
#define DW_KERNELS_ROUND_LEVELS_H

#include "batch.h"

/* A liquid's density, to judge changes by, and a bound on any fluid's. */
#define DENSITY_SCALE 1e3
#define HEAVIEST_FLUID (1.1 * DENSITY_SCALE)

KERNEL real held_mass(const batch *b, int i) {
    VIEW(amounts, stored, b->stored, i);
    real mass = splat(0);
    EACH(k, COMPONENTS) mass += stored->of[k].v;
    return mass;
}

KERNEL real held_density(const batch *b, int i) {
    VIEW(cell, place, b->cells, i);
    return held_mass(b, i) / place->volume;
}

KERNEL_CALL mask has_limited_level(const batch *b) {
    mask limited = all_lanes_if(0);
    for (int i = 1; SOLVENT_BOILS && i < b->model->nodes; i++) {
        const int above = b->model->parent[i];
        VIEW(variables, child, b->now, i);
        VIEW(variables, parent, b->now, above);
        VIEW(segment, pipe, b->segments, i);
        const real upper =
            pick(pipe->weight > 0.0, parent->value[PRESSURE], child->value[PRESSURE]);
        /* Most segments are too short to pass the limit, whatever they hold. */
        if (!any_lane(unheld_weight(magnitude(pipe->weight), splat(HEAVIEST_FLUID), splat(0),
                                    upper) > 0.0))
            continue;
        const mask holds_gas = has_gas(child) | has_gas(parent);
        limited |= holds_gas & (unheld_weight(pipe->weight, held_density(b, i),
                                              held_density(b, above), upper) > 0.0);
    }
    return limited;
}

#endif
