/* The balance of pressure against weight, friction and acceleration along one edge. */
#ifndef DW_KERNELS_WELL_MOMENTUM_H
#define DW_KERNELS_WELL_MOMENTUM_H

#include "friction.h"
#include "thermo/node.h"

typedef struct {
    const node_state *child;
    const node_state *parent;
} edge_ends;

KERNEL const node_state *end_of(edge_ends ends, int e) {
    return e == CHILD ? ends.child : ends.parent;
}

KERNEL mask edge_holds(edge_ends ends, int phase) {
    return is_set(ends.child->phase[phase].present + ends.parent->phase[phase].present);
}

/* An edge's mixture velocity, and what holds it back in a step that has been cut very short. */
typedef struct {
    real now;
    real before;     /* at the start of the step */
    real inertia;    /* 1/s, and usually zero */
    real extra_loss; /* of pressure, with which a steady run estimates its mesh error */
} edge_motion;

/* The weight of a level beyond its limit, or a negative number. */
KERNEL real unheld_weight(real weight, real child_density, real parent_density,
                          real upper_pressure) {
    return 0.5 * weight * (child_density - parent_density) -
           MOST_LEVEL_WEIGHT * greater(upper_pressure - VAPOUR_FLOOR, splat(0));
}

KERNEL void lower_level(real weight, edge_ends ends, real mobility, affine *change) {
    const mask upright = weight > 0.0;
    const real upper = pick(upright, ends.parent->pressure, ends.child->pressure);
    const real unheld = unheld_weight(weight, ends.child->density.v, ends.parent->density.v, upper);
    const mask lowered = (unheld > 0.0) & edge_holds(ends, GAS);
    if (!any_lane(lowered)) return;
    const real relief = only(lowered, pick(upright, mobility, -mobility));
    const real by_upper = only(upper > VAPOUR_FLOOR, -MOST_LEVEL_WEIGHT * relief);
    change->v += relief * unheld;
    affine_depend(change, CHILD, 0.5 * weight * relief, &ends.child->density);
    affine_depend(change, PARENT, -0.5 * weight * relief, &ends.parent->density);
    change->d[PARENT][0] += only(upright, by_upper);
    change->d[CHILD][0] += only(unless(upright), by_upper);
}

/* Acceleration takes rho u du = -u^2 d(rho) where the fluid expands. Slowing down recovers no
 * pressure. Nor does a fluid need any while it falls by its own weight, so in a falling flow the
 * term comes in only as friction grows from that weight to twice it. Adds to the drag of friction,
 * and gives the derivative in the expansion. */
KERNEL real add_acceleration(const segment *pipe, real density, real expansion, real u,
                             wall_drag *drag) {
    real expanding = only(expansion * u > 0.0, u);
    const mask falls = expanding * pipe->weight < 0.0;
    if (any_lane(falls)) {
        const real per_weight = -1.0 / (density * pipe->weight);
        const real share = drag->loss * per_weight - 1.0;
        const real by_friction =
            only(falls & (share > 0.0) & (share < 1.0), u * u * expansion * per_weight);
        drag->by_density += by_friction * (drag->by_density - drag->loss / density);
        drag->by_velocity += by_friction * drag->by_velocity;
        drag->by_viscosity += by_friction * drag->by_viscosity;
        expanding = pick(falls, expanding * clamp(share, 0, 1), expanding);
    }
    drag->loss += expanding * u * expansion;
    drag->by_velocity += 2.0 * expanding * expansion;
    return expanding * u;
}

/* The change in the mixture velocity that balances momentum, to first order. */
KERNEL affine balance_momentum(const problem *pb, const segment *pipe, edge_ends ends,
                               const edge_motion *motion) {
    const real u = motion->now;
    const real density = 0.5 * (ends.child->density.v + ends.parent->density.v);
    const real viscosity = 0.5 * (ends.child->viscosity.v + ends.parent->viscosity.v);
    wall_drag drag = friction(pb, pipe, density, viscosity, u);
    real square = splat(0);
    if (pb->model->acceleration)
        square = add_acceleration(pipe, density, ends.child->density.v - ends.parent->density.v, u,
                                  &drag);
    if (any_lane(motion->inertia > 0.0)) {
        const real resistance = motion->inertia * pipe->length;
        drag.loss += density * resistance * (u - motion->before);
        drag.by_density += resistance * (u - motion->before);
        drag.by_velocity += density * resistance;
    }
    if (pb->model->stepping == STEPS_TO_STEADY) drag.loss += motion->extra_loss;
    const real mobility = 1.0 / drag.by_velocity;
    const real by_density = -0.5 * (pipe->weight + drag.by_density);
    const real by_viscosity = -0.5 * drag.by_viscosity * mobility;
    affine change;
    change.v = mobility *
               (ends.child->pressure - ends.parent->pressure - density * pipe->weight - drag.loss);
    EACH(e, ENDS) {
        const real slope = mobility * (e == CHILD ? by_density - square : by_density + square);
        EACH(j, UNKNOWNS)
            change.d[e][j] = slope * end_of(ends, e)->density.d[j] +
                             by_viscosity * end_of(ends, e)->viscosity.d[j];
        change.d[e][0] += e == CHILD ? mobility : -mobility;
    }
    if (SOLVENT_BOILS && any_lane(edge_holds(ends, GAS)))
        lower_level(pipe->weight, ends, mobility, &change);
    return change;
}

#endif
