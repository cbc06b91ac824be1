/* The flow along one edge: slip, and the upwinded fluxes of mass and energy.
 *
 * The mixture velocity is an unknown of the edge. Its linearised momentum balance eliminates it,
 * so every result is affine in the changes of the primary unknowns at the two ends. */
#ifndef DW_KERNELS_WELL_EDGE_H
#define DW_KERNELS_WELL_EDGE_H

#include "momentum.h"
#include "slip.h"

typedef struct {
    affine flux[UNKNOWNS]; /* kg/s and W */
} edge_fluxes;

/* A superficial velocity: its value at this iterate, and its linearisation. */
typedef struct {
    real now;
    affine next;
} phase_velocity;

/* A phase's density on an edge: the mean of the ends, weighted by saturation. */
typedef struct {
    real value;
    real by_density[ENDS];
    real by_saturation[ENDS]; /* of that phase */
} mean_density;

KERNEL mean_density average_density(edge_ends ends, int phase) {
    real weight[ENDS];
    EACH(e, ENDS)
        weight[e] = phase_saturation(end_of(ends, e), phase).v +
                    1e-14 * end_of(ends, e)->phase[phase].present;
    const real inverse = 1.0 / (weight[CHILD] + weight[PARENT]);
    mean_density mean;
    mean.value = inverse * (weight[CHILD] * ends.child->phase[phase].density.v +
                            weight[PARENT] * ends.parent->phase[phase].density.v);
    EACH(e, ENDS) {
        mean.by_density[e] = inverse * weight[e];
        mean.by_saturation[e] = inverse * (end_of(ends, e)->phase[phase].density.v - mean.value);
    }
    return mean;
}

/* What the slip law takes from an edge that holds both phases, and what it gives. */
typedef struct {
    mean_density mean[PHASES];
    curve tension;
    gas_flux flux;
} edge_slip;

KERNEL mask holds_both(edge_ends ends) { return edge_holds(ends, LIQUID) & edge_holds(ends, GAS); }

KERNEL void begin_slip(const problem *pb, edge_ends ends, edge_slip *slip) {
    slip->tension =
        fluid_surface_tension(pb, 0.5 * (ends.child->temperature.v + ends.parent->temperature.v));
    EACH(phase, PHASES) slip->mean[phase] = average_density(ends, phase);
}

KERNEL void finish_slip(const problem *pb, const segment *pipe, edge_ends ends, real u,
                        edge_slip *slip) {
    const slip_entries at = {{ends.child->saturation.v, ends.parent->saturation.v},
                             {slip->mean[LIQUID].value, slip->mean[GAS].value},
                             slip->tension.value,
                             u};
    slip->flux = slip_flux(pb, &at, slip_pipe_of(pipe));
}

KERNEL edge_slip slip_of(const problem *pb, const segment *pipe, edge_ends ends, real u) {
    edge_slip slip;
    begin_slip(pb, ends, &slip);
    finish_slip(pb, pipe, ends, u, &slip);
    return slip;
}

/* The gas velocity of such an edge, as the mixture velocity changes. */
KERNEL phase_velocity slip_velocity(edge_ends ends, const edge_slip *slip, const affine *change) {
    const mean_density liquid = slip->mean[LIQUID];
    const mean_density gas = slip->mean[GAS];
    const gas_flux flux = slip->flux;
    const real by_liquid = flux.by.density[LIQUID];
    const real by_gas = flux.by.density[GAS];
    phase_velocity v = {flux.value, affine_scale(flux.by.velocity, change)};
    v.next.v += flux.value;
    EACH(e, ENDS) {
        v.next.d[e][SWITCHED] += end_of(ends, e)->saturation.d[SWITCHED] *
                                 (flux.by.saturation[e] + by_gas * gas.by_saturation[e] -
                                  by_liquid * liquid.by_saturation[e]);
        affine_depend(&v.next, e, by_liquid * liquid.by_density[e],
                      &end_of(ends, e)->phase[LIQUID].density);
        affine_depend(&v.next, e, by_gas * gas.by_density[e], &end_of(ends, e)->phase[GAS].density);
        affine_depend(&v.next, e, 0.5 * flux.by.surface_tension * slip->tension.slope,
                      &end_of(ends, e)->temperature);
    }
    return v;
}

KERNEL phase_velocity mixture_velocity(real u, const affine *change) {
    phase_velocity v = {u, *change};
    v.next.v += u;
    return v;
}

/* An edge with one phase has no slip: its gas moves with the mixture, or there is none. */
KERNEL phase_velocity gas_velocity(edge_ends ends, const edge_slip *slip, real u,
                                   const affine *change) {
    const mask gas = edge_holds(ends, GAS);
    const mask both = holds_both(ends);
    phase_velocity v;
    CLEAR(&v);
    if (any_lane(both)) {
        const phase_velocity slipping = slip_velocity(ends, slip, change);
        BLEND(both, &v, &slipping);
    }
    if (any_lane(gas & unless(both))) {
        const phase_velocity mixture = mixture_velocity(u, change);
        BLEND(gas & unless(both), &v, &mixture);
    }
    return v;
}

KERNEL void subtract_velocity(phase_velocity *from, const phase_velocity *v) {
    from->now -= v->now;
    affine_add(&from->next, splat(-1), &v->next);
}

/* Adds what one phase carries from its upstream end, per unit area. Returns its mass flux. */
KERNEL real carry(edge_ends ends, int phase, const phase_velocity *v, int first, edge_fluxes *sum) {
    const phase_state *child = &ends.child->phase[phase];
    const phase_state *parent = &ends.parent->phase[phase];
    const mask forward = is_set(child->present) & ((v->now >= 0.0) | (parent->present == 0.0));
    const real from_child = only(forward, v->now);
    const real from_parent = only(unless(forward), v->now);
    EACH(k, UNKNOWNS) {
        affine flux =
            affine_scale(pick(forward, child->carried[k].v, parent->carried[k].v), &v->next);
        affine_depend(&flux, CHILD, from_child, &child->carried[k]);
        affine_depend(&flux, PARENT, from_parent, &parent->carried[k]);
        if (first) sum->flux[k] = flux;
        else affine_add(&sum->flux[k], splat(1), &flux);
    }
    return from_child * child->density.v + from_parent * parent->density.v;
}

/* u^2 / 2, to first order in the change of u. */
KERNEL affine kinetic_energy(real u, const affine *change) {
    affine energy = affine_scale(u, change);
    energy.v += 0.5 * u * u;
    return energy;
}

/* `now` is the kinetic energy at this iterate, and `next` its linearisation. */
KERNEL void carry_kinetic_energy(real now, affine next, real mass_flux, edge_fluxes *sum) {
    next.v -= now;
    EACH(i, COMPONENTS) affine_add(&sum->flux[ENERGY], now, &sum->flux[i]);
    affine_add(&sum->flux[ENERGY], mass_flux, &next);
}

KERNEL void scale_fluxes(real area, edge_fluxes *sum) {
    EACH(k, UNKNOWNS) sum->flux[k] = affine_scale(area, &sum->flux[k]);
}

KERNEL void conduct(const problem *pb, const segment *pipe, edge_ends ends, affine *energy) {
    const real *conductivity = pb->settings->fluid.conductivity;
    const real by_saturation = 0.5 * pipe->conduction * (conductivity[GAS] - conductivity[LIQUID]);
    const real conductance = pipe->conduction * conductivity[LIQUID] +
                             by_saturation * (ends.child->saturation.v + ends.parent->saturation.v);
    const real difference = ends.child->temperature.v - ends.parent->temperature.v;
    energy->v += conductance * difference;
    EACH(e, ENDS) {
        affine_depend(energy, e, e == CHILD ? conductance : -conductance,
                      &end_of(ends, e)->temperature);
        energy->d[e][SWITCHED] +=
            by_saturation * difference * end_of(ends, e)->saturation.d[SWITCHED];
    }
}

/* The fluxes through an edge, as its mixture velocity u changes. Liquid needs no slip. */
KERNEL void transport(const problem *pb, const segment *pipe, edge_ends ends, const edge_slip *slip,
                      real u, const affine *change, edge_fluxes *fluxes) {
    phase_velocity liquid = mixture_velocity(u, change);
    real mass_flux;
    if (slip && any_lane(edge_holds(ends, GAS))) {
        const phase_velocity gas = gas_velocity(ends, slip, u, change);
        subtract_velocity(&liquid, &gas);
        mass_flux = carry(ends, LIQUID, &liquid, 1, fluxes);
        mass_flux += carry(ends, GAS, &gas, 0, fluxes);
    } else {
        mass_flux = carry(ends, LIQUID, &liquid, 1, fluxes);
    }
    if (pb->model->kinetic_energy)
        carry_kinetic_energy(0.5 * u * u, kinetic_energy(u, change), mass_flux, fluxes);
    scale_fluxes(pipe->area, fluxes);
    conduct(pb, pipe, ends, &fluxes->flux[ENERGY]);
}

/* G = rho_l (u - j_g) + rho_g j_g on an edge that holds both phases. With the edge's mean densities
 * it passes smoothly into rho u as either phase vanishes. */
KERNEL edge_mass_flux mass_flux_of(const problem *pb, const segment *pipe, edge_ends ends, real u) {
    affine unit;
    CLEAR(&unit);
    unit.v = splat(1);
    const edge_slip slip = slip_of(pb, pipe, ends, u);
    const phase_velocity gas = slip_velocity(ends, &slip, &unit);
    const mean_density *mean = slip.mean;
    const real flow[PHASES] = {u - gas.now, gas.now};
    const real lightness = mean[LIQUID].value - mean[GAS].value;
    edge_mass_flux g = {affine_scale(-lightness, &gas.next),
                        mean[LIQUID].value - lightness * (gas.next.v - gas.now)};
    g.at_velocity.v = mean[LIQUID].value * flow[LIQUID] + mean[GAS].value * flow[GAS];
    EACH(e, ENDS) {
        const node_state *node = end_of(ends, e);
        EACH(phase, PHASES)
            affine_depend(&g.at_velocity, e, flow[phase] * mean[phase].by_density[e],
                          &node->phase[phase].density);
        g.at_velocity.d[e][SWITCHED] +=
            node->saturation.d[SWITCHED] *
            (flow[GAS] * mean[GAS].by_saturation[e] - flow[LIQUID] * mean[LIQUID].by_saturation[e]);
    }
    return g;
}

/* The mobility divides by G's slope in u, which Newton's method therefore takes to be no less. */
KERNEL real least_flux_slope(edge_ends ends) { return 0.5 * average_density(ends, GAS).value; }

/* In a falling flow G gives way to rho u; see rising_weight. */
KERNEL edge_mass_flux rubbing_flux(const problem *pb, const segment *pipe, edge_ends ends, real u) {
    const edge_mass_flux g = mass_flux_of(pb, pipe, ends, u);
    const real weight = rising_weight(u);
    const real density = 0.5 * (ends.child->density.v + ends.parent->density.v);
    const real slope = weight * g.by_velocity + (1.0 - weight) * density +
                       rising_weight_slope(u) * (g.at_velocity.v - density * u);
    edge_mass_flux flux = {affine_scale(weight, &g.at_velocity),
                           greater(slope, least_flux_slope(ends))};
    flux.at_velocity.v += (1.0 - weight) * density * u;
    EACH(e, ENDS)
        affine_depend(&flux.at_velocity, e, 0.5 * (1.0 - weight) * u, &end_of(ends, e)->density);
    return flux;
}

KERNEL_RARE void balance_by_mass_flux(const problem *pb, const segment *pipe,
                                      const node_state *child, const node_state *parent,
                                      const edge_motion *motion, affine *change) {
    const edge_ends ends = {child, parent};
    const edge_mass_flux flux = rubbing_flux(pb, pipe, ends, motion->now);
    const edge_load load = load_of(pb, pipe, ends, motion, &flux);
    *change = balance_momentum(pb, pipe, ends, motion, &flux, &load);
}

/* The change in the mixture velocity, by each member's law of friction. */
KERNEL affine velocity_change_of(const problem *pb, const segment *pipe, edge_ends ends,
                                 const edge_motion *motion, const edge_load *load) {
    affine change = balance_momentum(pb, pipe, ends, motion, NULL, load);
    if (!any_lane(is_set(pb->settings->mass_flux_friction))) return change;
    const mask rubs = is_set(pb->settings->mass_flux_friction) & holds_both(ends) &
                      (motion->now > -FALLING_SPEED);
    if (!any_lane(rubs)) return change;
    affine other;
    balance_by_mass_flux(pb, pipe, ends.child, ends.parent, motion, &other);
    BLEND(rubs, &change, &other);
    return change;
}

/* The fluxes through an edge, and the change in its mixture velocity. Friction and slip are long
 * chains of roots, logarithms and divisions. They take turns, so that a processor works on both at
 * once. */
KERNEL_CALL void evaluate_edge(const problem *pb, const segment *pipe, const node_state *child,
                               const node_state *parent, const edge_motion *motion,
                               affine *__restrict velocity_change, edge_fluxes *__restrict fluxes) {
    const edge_ends ends = {child, parent};
    const int slips = any_lane(holds_both(ends));
    edge_slip slip;
    CLEAR(&slip);
    if (slips) begin_slip(pb, ends, &slip);
    const edge_load load = load_of(pb, pipe, ends, motion, NULL);
    if (slips) finish_slip(pb, pipe, ends, motion->now, &slip);
    const affine change = velocity_change_of(pb, pipe, ends, motion, &load);
    transport(pb, pipe, ends, &slip, motion->now, &change, fluxes);
    *velocity_change = change;
}

#endif
