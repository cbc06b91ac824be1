/* What passes the wellhead, as edge 0. Its "parent" has one unknown: the mass rate out of the well.
 */
#ifndef DW_KERNELS_WELL_OUTLET_H
#define DW_KERNELS_WELL_OUTLET_H

#include "edge.h"
#include "sources.h"

#define SPLIT_TOLERANCE BY_PRECISION(1e-7, 1e-5)

/* The mixture velocity at which the slip law passes a mass flux, by Newton's method from u,
 * with bisection where the law's kinks would make it cycle. */
KERNEL gas_flux outlet_slip(const problem *pb, const segment *pipe, const node_state *node,
                            real mass_flux, mask both, real *u) {
    const real liquid = node->phase[LIQUID].density.v;
    const real gas = node->phase[GAS].density.v;
    slip_entries at = {{node->saturation.v, node->saturation.v},
                       {liquid, gas},
                       fluid_surface_tension(pb, node->temperature.v).value,
                       greater(*u, splat(0))};
    real low = splat(0);
    real high = splat(INFINITY);
    for (int k = 0;; k++) {
        const gas_flux flux = slip_flux(pb, &at, slip_pipe_of(pipe));
        const real excess = liquid * at.velocity - (liquid - gas) * flux.value - mass_flux;
        const real step = excess / (liquid - (liquid - gas) * flux.by.velocity);
        low = pick(excess < 0.0, at.velocity, low);
        high = pick(excess < 0.0, high, at.velocity);
        const mask inside = (at.velocity - step > low) & (at.velocity - step < high);
        const real next =
            pick(inside, at.velocity - step, lesser(0.5 * (low + high), 2.0 * low + 1.0));
        const mask open =
            both & (magnitude(step) > SPLIT_TOLERANCE * at.velocity) & (high - low > 1e-9);
        if (k == 60 || !any_lane(open)) {
            *u = at.velocity;
            return flux;
        }
        at.velocity = pick(open, next, at.velocity);
    }
}

/* The saturation upstream at which the slip law passes a gas flux, by Newton's method from that in
 * `at` and within a bracket. A rising flow has it at both ends. */
KERNEL real saturation_for_flux(const problem *pb, slip_pipe pipe, slip_entries at, real gas,
                                uniform tolerance, mask open) {
    const mask rises = at.velocity >= 0.0;
    real low = splat(0);
    real high = splat(1);
    for (int k = 0; k < 60 && any_lane(open); k++) {
        const real s = at.saturation[PARENT];
        const gas_flux flux = slip_flux(pb, &at, pipe);
        const real excess = flux.value - gas;
        const real slope = only(rises, flux.by.saturation[CHILD]) + flux.by.saturation[PARENT];
        const real next = s - excess / slope;
        const mask is_low = excess * at.velocity < 0.0;
        low = pick(is_low, s, low);
        high = pick(is_low, high, s);
        const mask inside = (next >= low) & (next <= high);
        at.saturation[PARENT] = pick(open, pick(inside, next, 0.5 * (low + high)), s);
        at.saturation[CHILD] = pick(rises, at.saturation[PARENT], at.saturation[CHILD]);
        open &= unless(inside & (magnitude(next - s) <=
                                 tolerance * s * (1.0 - s) + BY_PRECISION(1e-15, 1e-7)));
    }
    return at.saturation[PARENT];
}

/* The saturation at which slipping gas flows as fast as the node's would without slip, at the
 * upward mixture velocity u. */
KERNEL real slipped_saturation(const problem *pb, const segment *pipe, const node_state *node,
                               real u) {
    const slip_entries at = {{node->saturation.v, node->saturation.v},
                             {node->phase[LIQUID].density.v, node->phase[GAS].density.v},
                             fluid_surface_tension(pb, node->temperature.v).value,
                             u};
    return saturation_for_flux(pb, slip_pipe_of(pipe), at, u * node->saturation.v, SPLIT_TOLERANCE,
                               all_lanes_if(1));
}

/* The mixture velocity at the wellhead, and the gas's part of it as a function of the node. */
typedef struct {
    real mixture;
    dual gas;
    real gas_by_mixture;
} outlet_split;

/* No phase enters a producing head: where the slip law asks for that, the other leaves alone. */
KERNEL outlet_split split_outflow(const problem *pb, const segment *pipe, const node_state *node,
                                  real mass_flux, real u) {
    const edge_ends ends = {node, node};
    const mask both = holds_both(ends);
    mask gas_alone = unless(edge_holds(ends, LIQUID));
    mask slipping = all_lanes_if(0);
    outlet_split split;
    CLEAR(&split);
    if (any_lane(both)) {
        const gas_flux flux = outlet_slip(pb, pipe, node, mass_flux, both, &u);
        affine fixed;
        CLEAR(&fixed);
        const edge_slip slip = slip_of(pb, pipe, ends, u);
        const affine gas = slip_velocity(ends, &slip, &fixed).next;
        split.mixture = u;
        split.gas.v = gas.v;
        for (int j = 0; j < UNKNOWNS; j++) split.gas.d[j] = gas.d[CHILD][j] + gas.d[PARENT][j];
        split.gas_by_mixture = flux.by.velocity;
        gas_alone |= both & ((flux.value > u) | (node->saturation.v == 1.0));
        slipping = both & (flux.value <= u) & (flux.value >= 0.0) & (mass_flux > 0.0);
    }
    const real alone =
        mass_flux / pick(gas_alone, node->phase[GAS].density.v, node->phase[LIQUID].density.v);
    split.mixture = pick(slipping, split.mixture, alone);
    split.gas = dual_pick(slipping, split.gas, dual_constant(only(gas_alone, alone)));
    split.gas_by_mixture = pick(slipping, split.gas_by_mixture, to_flag(gas_alone));
    return split;
}

/* The change in the mixture velocity that keeps a mass flux, itself a function of the node and
 * of that velocity, equal to the wellhead's rate. */
KERNEL affine match_rate(dual excess, real by_velocity, real area) {
    const real inverse = 1.0 / by_velocity;
    affine change;
    CLEAR(&change);
    change.v = -inverse * excess.v;
    affine_depend(&change, CHILD, -inverse, &excess);
    change.d[PARENT][0] = inverse / area;
    return change;
}

/* Fluxes per unit area, and the mixture velocity. */
typedef struct {
    edge_fluxes fluxes;
    real velocity;
    affine change;
} outlet_flow;

KERNEL outlet_flow flow_out(const problem *pb, const segment *pipe, const node_state *node,
                            real mass_flux, real u) {
    const edge_ends ends = {node, node};
    const dual *heavy = &node->phase[LIQUID].density;
    const dual lightness = dual_sub(*heavy, node->phase[GAS].density);
    const outlet_split split = split_outflow(pb, pipe, node, mass_flux, u);
    const dual passed = dual_sub(dual_scale(split.mixture, *heavy), dual_mul(lightness, split.gas));
    outlet_flow flow;
    flow.velocity = split.mixture;
    flow.change = match_rate(dual_shift(passed, -mass_flux),
                             heavy->v - lightness.v * split.gas_by_mixture, pipe->area);
    phase_velocity gas = {split.gas.v, affine_scale(split.gas_by_mixture, &flow.change)};
    gas.next.v += split.gas.v;
    affine_depend(&gas.next, CHILD, splat(1), &split.gas);
    phase_velocity liquid = mixture_velocity(split.mixture, &flow.change);
    subtract_velocity(&liquid, &gas);
    carry(ends, LIQUID, &liquid, 1, &flow.fluxes);
    carry(ends, GAS, &gas, 0, &flow.fluxes);
    return flow;
}

KERNEL outlet_flow flow_in(const problem *pb, const segment *pipe, const node_state *node,
                           real mass_flux, const stream *inflow) {
    const amounts content = stream_content(pb, inflow, node->pressure);
    outlet_flow flow;
    CLEAR(&flow);
    flow.velocity = mass_flux / node->density.v;
    flow.change = match_rate(dual_shift(dual_scale(flow.velocity, node->density), -mass_flux),
                             node->density.v, pipe->area);
    for (int k = 0; k < UNKNOWNS; k++) {
        affine *flux = &flow.fluxes.flux[k];
        flux->v = mass_flux * content.of[k].v;
        affine_depend(flux, CHILD, mass_flux, &content.of[k]);
        flux->d[PARENT][0] = content.of[k].v / pipe->area;
    }
    return flow;
}

/* A pipe speeds its fluid up only to about the speed of sound, sqrt(p / rho). Whatever more the
 * wellhead's pressure asks for is gained outside. */
KERNEL dual most_kinetic_energy(const node_state *node) {
    return dual_only(
        node->pressure > 0.0,
        dual_div(dual_scale(splat(0.5), dual_unknown(node->pressure, 0)), node->density));
}

KERNEL void carry_outlet_energy(const node_state *node, real mass_flux, outlet_flow *flow) {
    const dual most = most_kinetic_energy(node);
    const real now = 0.5 * flow->velocity * flow->velocity;
    affine next = kinetic_energy(flow->velocity, &flow->change);
    affine sonic;
    CLEAR(&sonic);
    sonic.v = most.v;
    affine_depend(&sonic, CHILD, splat(1), &most);
    BLEND(now > most.v, &next, &sonic);
    carry_kinetic_energy(lesser(now, most.v), next, mass_flux, &flow->fluxes);
}

/* As evaluate_edge, for a mass rate that brings the inflow stream in where it is entering. */
KERNEL_CALL void evaluate_outlet(const problem *pb, const segment *pipe, const node_state *node,
                                 real rate, mask entering, const stream *inflow, real u,
                                 affine *velocity_change, edge_fluxes *fluxes) {
    const real mass_flux = rate / pipe->area;
    outlet_flow flow = flow_out(pb, pipe, node, greater(mass_flux, splat(0)), u);
    if (any_lane(entering)) {
        const outlet_flow in = flow_in(pb, pipe, node, mass_flux, inflow);
        BLEND(entering, &flow, &in);
    }
    if (pb->model->kinetic_energy) carry_outlet_energy(node, mass_flux, &flow);
    scale_fluxes(pipe->area, &flow.fluxes);
    *fluxes = flow.fluxes;
    *velocity_change = flow.change;
    velocity_change->v += flow.velocity - u;
}

#endif
