/* The balance of pressure against weight, friction and acceleration along one edge. */
#ifndef DW_KERNELS_WELL_MOMENTUM_H
#define DW_KERNELS_WELL_MOMENTUM_H

#include "friction.h"
#include "pool.h"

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
    pool_terms child_pool;
    dual parent_pool; /* its pressure */
} edge_motion;

/* An edge's mass flux, as a function of its ends and of its mixture velocity. */
typedef struct {
    affine at_velocity;
    real by_velocity;
} edge_mass_flux;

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
        drag->by_mass_flux += by_friction * drag->by_mass_flux;
        expanding = pick(falls, expanding * clamp(share, 0, 1), expanding);
    }
    drag->loss += expanding * u * expansion;
    drag->by_velocity += 2.0 * expanding * expansion;
    return expanding * u;
}

/* The fluid that is spread along an edge, and what the wall takes from it. */
typedef struct {
    int has_pools;
    real per_pressure; /* the density that a pool holds back from the child's */
    real density;
    wall_drag drag;
} edge_load;

/* The wall rubs with the mass flux if one is given, and else with the mixture velocity. */
KERNEL edge_load load_of(const problem *pb, const segment *pipe, edge_ends ends,
                         const edge_motion *motion, const edge_mass_flux *flux) {
    const real pool = motion->child_pool.pressure.v;
    real child = ends.child->density.v;
    edge_load load;
    load.has_pools = any_lane(pool + motion->parent_pool.v > 0.0);
    load.per_pressure = load.has_pools ? only(pool > 0.0, 2.0 / pipe->weight) : splat(0);
    if (load.has_pools) child -= load.per_pressure * pool;
    load.density = 0.5 * (child + ends.parent->density.v);
    const real viscosity = 0.5 * (ends.child->viscosity.v + ends.parent->viscosity.v);
    load.drag = flux ? mass_flux_friction(pb, pipe, load.density, viscosity, flux->at_velocity.v,
                                          flux->by_velocity)
                     : friction(pb, pipe, load.density, viscosity, motion->now);
    return load;
}

/* The change in the mixture velocity that balances momentum, to first order. */
KERNEL affine balance_momentum(const problem *pb, const segment *pipe, edge_ends ends,
                               const edge_motion *motion, const edge_mass_flux *flux,
                               const edge_load *load) {
    const real u = motion->now;
    const real density = load->density;
    const pool_terms *pool = &motion->child_pool;
    dual spread[ENDS] = {ends.child->density, ends.parent->density};
    if (load->has_pools)
        spread[CHILD] = dual_sub(spread[CHILD], dual_scale(load->per_pressure, pool->pressure));
    wall_drag drag = load->drag;
    real square = splat(0);
    if (pb->model->acceleration)
        square = add_acceleration(pipe, density, spread[CHILD].v - spread[PARENT].v, u, &drag);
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
            change.d[e][j] =
                slope * spread[e].d[j] + by_viscosity * end_of(ends, e)->viscosity.d[j];
        change.d[e][0] += e == CHILD ? mobility : -mobility;
        if (!flux) continue;
        EACH(j, UNKNOWNS)
            change.d[e][j] -= mobility * drag.by_mass_flux * flux->at_velocity.d[e][j];
    }
    if (load->has_pools) {
        change.v -= mobility * motion->parent_pool.v;
        affine_depend(&change, PARENT, -mobility, &motion->parent_pool);
        change.d[PARENT][SWITCHED] -=
            mobility * (by_density - square) * load->per_pressure * pool->by_above;
    }
    return change;
}

#endif
