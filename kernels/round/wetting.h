/* Liquid at the edge of a node that has none.
 *
 * Liquid that enters dry gas evaporates and cools it, and so lowers its pressure. Newton's method
 * therefore answers a rising level by drawing out liquid that is not there, and the next iterate
 * brings it back. The solution lies beyond the dew point, where the node is sent to look for it. */
#ifndef DW_KERNELS_ROUND_WETTING_H
#define DW_KERNELS_ROUND_WETTING_H

#include "levels.h"

/* The liquid that the update draws along edge i from its dry end, as a share of that end's mass. */
KERNEL real liquid_drawn_from_dry_node(const batch *b, int i, int dry_end, real step) {
    const int node = dry_end == CHILD ? i : b->model->parent[i];
    VIEW(variables, child, b->now, i);
    VIEW(variables, parent, b->now, b->model->parent[i]);
    /* A node that has just been given a liquid has none to pass on, and so wets no other. */
    const mask is_wet_dry_face = ((dry_end == CHILD ? parent : child)->value[SATURATION] < 1.0) &
                                 unless(has_liquid(dry_end == CHILD ? child : parent));
    if (!any_lane(is_wet_dry_face)) return splat(0);
    VIEW(update, u, b->updates, i);
    VIEW(segment, pipe, b->segments, i);
    const uniform inward = dry_end == CHILD ? -1 : 1;
    const real outflow = -inward * (child->value[VELOCITY] + u->velocity);
    const mask entering =
        dry_end == CHILD ? child->value[VELOCITY] < 0.0 : child->value[VELOCITY] >= 0.0;
    return only(is_wet_dry_face & entering & (outflow > 0.0),
                outflow * step * pipe->area * DENSITY_SCALE / held_mass(b, node));
}

/* Water's heat of evaporation over a gas's heat capacity, both per mole. A guess needs no more. */
#define EVAPORATIVE_COOLING 1400.0 /* K */

/* The temperature at which a dry gas has taken up all the water that it can. */
KERNEL_CALL real wet_bulb_temperature(const problem *pb, const variables *x) {
    const real dry = x->value[TEMPERATURE];
#if SOLVENT_BOILS
    real vapour = splat(1);
    for (int i = 1; i < COMPONENTS - HAS_SALT; i++) vapour -= x->value[FRACTION + i];
    real T = lesser(dry, boiling_point(pb, x->value[PRESSURE]));
    for (int k = 0; COMPONENTS > 1 && k < 5; k++) {
        const real per_pressure = 1.0 / x->value[PRESSURE];
        const curve saturation = fluid_saturation_pressure(pb, T);
        const real share = saturation.value * per_pressure;
        const real excess = (dry - T) * (1.0 - share) - EVAPORATIVE_COOLING * (share - vapour);
        T += excess /
             (1.0 - share + (dry - T + EVAPORATIVE_COOLING) * saturation.slope * per_pressure);
        T = clamp(T, COLDEST, HOTTEST_LIQUID);
    }
    return T;
#else
    (void)pb;
    return dry;
#endif
}

/* The edge keeps its velocity, as it is to bring the liquid. */
KERNEL void wet_node(const batch *b, const problem *pb, int edge, int i, mask wet) {
    EDIT(update, inflow, b->updates, edge);
    inflow->velocity = only(unless(wet), inflow->velocity);
    SAVE(inflow, b->updates, edge);
    EDIT(variables, x, b->now, i);
    EDIT(update, u, b->updates, i);
    x->value[TEMPERATURE] = pick(wet, wet_bulb_temperature(pb, x), x->value[TEMPERATURE]);
    if (HAS_SALT) {
        VIEW(variables, source, b->now, i == edge ? b->model->parent[i] : edge);
        x->value[FRACTION + SALT] = pick(wet, salt_of(source), salt_of(x));
    }
    x->phases = pick(wet, splat(BOTH_PHASES), x->phases);
    for (int k = 1; k < UNKNOWNS; k++) u->primary[k] = only(unless(wet), u->primary[k]);
    SAVE(x, b->now, i);
    SAVE(u, b->updates, i);
}

/* Whether the update draws more than a trace of liquid from a node that has none. That may be right
 * for a step's first guess. After it, the node is given a liquid. */
KERNEL mask draws_from_dry_nodes(const batch *b, const problem *pb, const update_norms *norms,
                                 mask running, const progress *p) {
    mask draws = all_lanes_if(0);
    if (!any_lane(all_lanes_if(SOLVENT_BOILS) & is_set(norms->dry))) return draws;
    const real trace = 0.1 * pb->settings->time.newton_tolerance;
    for (int i = b->model->nodes - 1; i > 0; i--) {
        EACH(end, ENDS) {
            const real drawn = only(running, liquid_drawn_from_dry_node(b, i, end, p->clock.step));
            const mask wet = (drawn > trace) & (p->step_iterations > 0.0);
            if (any_lane(wet)) wet_node(b, pb, i, end == CHILD ? i : b->model->parent[i], wet);
            draws |= drawn > 0.0;
        }
    }
    return draws;
}

#endif
