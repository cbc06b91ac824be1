/* A march up the well from the pressures at the feeds where its paths start.
 *
 * A march follows the net flow in each edge, with the scheme's balance of momentum. It leaves out
 * conduction along the well, and phases that flow against each other. */
#ifndef DW_KERNELS_STEADY_MARCH_H
#define DW_KERNELS_STEADY_MARCH_H

#include "mixing.h"
#include "roots.h"

enum { MOST_NODE_TRIALS = 40, MOST_FEED_PASSES = 4 };

/* Of a node's pressure, before its last correction. */
#define MARCH_TOLERANCE 5e-3

#define MOST_MARCH_PRESSURE (SOLVENT_BOILS ? 1.1e8 : 1e9)

#define FROTH 0.8 /* a gas saturation */

/* A merged segment in which the flow expands more is split, if its weight is then in error by this
 * share of the pressure, or it loses this share. */
#define MOST_MERGED_EXPANSION 1.5
#define MOST_MERGED_ERROR 0.01
#define MOST_MERGED_LOSS 0.2

/* How the length that a spent flow falls short counts against its pressure, Pa/m. */
#define SHORTFALL_GRADIENT 1e3

KERNEL real edge_velocity(const march_site *site, const march_node *child,
                          const march_node *parent) {
    const real below = child->volume[RISING];
    const real rising = below + site->downstream_share * (parent->volume[RISING] - below);
    return child->rate / site->pipe.area *
           pick(child->rate >= 0.0, rising, parent->volume[FALLING]);
}

/* A march puts a level halfway along its edge, or as much lower as it takes to weigh no more than
 * this many times the pressure above it. Newton's method then finds its place. */
#define MOST_LEVEL_WEIGHT 20.0

/* The least pressure of a march's vapour, a little over that of water's triple point, Pa. */
#define VAPOUR_FLOOR 700.0

/* The weight of a level beyond that limit, or a negative number. */
KERNEL real unheld_weight(real weight, real child_density, real parent_density,
                          real upper_pressure) {
    return 0.5 * weight * (child_density - parent_density) -
           MOST_LEVEL_WEIGHT * greater(upper_pressure - VAPOUR_FLOOR, splat(0));
}

/* The velocity with which an edge rubs: u, or G / rho. The scheme's G has the edge's mean
 * density of gas in place of that upstream. */
KERNEL real rubbing_velocity(const problem *pb, const march_site *site, const march_node *child,
                             const march_node *parent, real u, real density) {
    const mask by_mass = is_set(pb->settings->mass_flux_friction);
    if (!any_lane(by_mass)) return u;
    const real upstream = pick(child->rate >= 0.0, child->saturation, -parent->saturation);
    const real change = parent->fluid.phase[GAS].density - child->fluid.phase[GAS].density;
    const real excess = only(child->saturation * parent->saturation > 0.0,
                             (0.5 - site->downstream_share) * change * upstream * u);
    const real speed = (child->rate / site->pipe.area + excess) / density;
    return pick(by_mass, u + rising_weight(u) * (speed - u), u);
}

/* The pressure that an edge takes. */
KERNEL_CALL real pressure_drop(const problem *pb, const march_site *site, const march_node *child,
                               const march_node *parent) {
    const segment *pipe = &site->pipe;
    /* Against the mean density, a march up a falling froth would swing from node to node. */
    const mask is_froth = (child->rate < 0.0) & (child->saturation > FROTH);
    const real lower = pick(is_froth, parent->density, child->density);
    const real density = 0.5 * (lower + parent->density);
    const real expansion = lower - parent->density;
    const real u = edge_velocity(site, child, parent);
    wall_drag drag = friction(pb, pipe, density, 0.5 * (child->viscosity + parent->viscosity),
                              rubbing_velocity(pb, site, child, parent, u, density));
    if (pb->model->acceleration) add_acceleration(pipe, density, expansion, u, &drag);
    const real drop = density * pipe->weight + drag.loss;
    const mask upright = pipe->weight > 0.0;
    const real unheld = unheld_weight(pipe->weight, lower, parent->density,
                                      pick(upright, parent->pressure, child->pressure));
    const mask lowered = all_lanes_if(SOLVENT_BOILS) & (unheld > 0.0) &
                         (child->saturation + parent->saturation > 0.0);
    return drop - only(lowered, pick(upright, unheld, -unheld));
}

/* The lowest pressure above an edge. */
KERNEL real least_pressure_above(const march *m, const march_node *child) {
    if (!SOLVENT_BOILS) return splat(-INFINITY);
    return pick(child->rate > m->still, m->least,
                pick(child->rate < -m->still, splat(LEAST_PRESSURE),
                     pick(has_air_above(m), splat(ATMOSPHERE), splat(VAPOUR_FLOOR))));
}

/* Keeps a trial pressure above the least, and within reach of the last. */
KERNEL real bound_pressure(real next, real last, real least) {
    if (!SOLVENT_BOILS) return next;
    const real most = lesser(3.0 * last, splat(MOST_MARCH_PRESSURE));
    return greater(lesser(greater(next, 0.3 * last), most), least);
}

KERNEL int merges_segments(const march *m, int i) {
    return m->b->model->parent[route_of(m, i)->lead] != i;
}

KERNEL mask is_too_long(const march_site *site, const march_node *child, const march_node *parent) {
    const real excess = excess_weight(&site->pipe, child->density, parent->density);
    return (child->density > MOST_MERGED_EXPANSION * parent->density) &
           ((excess > MOST_MERGED_ERROR * parent->pressure) |
            (parent->pressure < (1 - MOST_MERGED_LOSS) * child->pressure));
}

/* Finds the pressure of node i from that of its lead. Gives where a rising flow has too little, or
 * expands too much for a merged segment. */
KERNEL mask balance_node(const march *m, int i, const march_site *site, const march_node *child,
                         real drop, mask open, march_node *n) {
    const mask rises = all_lanes_if(SOLVENT_BOILS) & (child->rate > m->still);
    const mask may_split = rises & all_lanes_if(merges_segments(m, i));
    const real least = least_pressure_above(m, child);
    root_search r =
        start_root(bound_pressure(child->pressure - drop, child->pressure, least), splat(1));
    mask fails = all_lanes_if(0);
    for (int k = 0; k < MOST_NODE_TRIALS && any_lane(open); k++) {
        n->pressure = pick(open, r.at, n->pressure);
        mix_node(m, i, open, n);
        const real residual = r.at + pressure_drop(m->pb, site, child, n) - child->pressure;
        const real scale = pressure_scale(r.at);
        const mask ends =
            (unless(residual < 0.0) & (r.at <= least)) | (may_split & is_too_long(site, child, n));
        fails |= open & (ends | unless(is_finite(residual))) & rises;
        note_residual(&r, residual);
        const mask close = magnitude(residual) <= MARCH_TOLERANCE * scale;
        const real corrected = r.at - residual / greater(r.slope, splat(1));
        n->pressure = pick(open & close, greater(corrected, least), n->pressure);
        open &= unless(close | ends | (r.high - r.low <= 1e-5 * scale)) & is_finite(residual);
        r.at = bound_pressure(next_trial(&r), r.at, least);
    }
    return fails;
}

KERNEL void keep_node(const march *m, int i, mask open, const march_node *n) {
    EDIT(march_node, kept, m->b->marched, i);
    BLEND(open, kept, n);
    SAVE(kept, m->b->marched, i);
}

/* A gradient that has been changing slowly goes on doing so, along an even pipe. */
KERNEL real expected_drop(const march *m, int i, const march_site *site, const march_node *child,
                          mask open) {
    const mask is_even = is_set(child->steepening) & (child->area == site->pipe.area) &
                         all_lanes_if(is_plain_node(m->b->model, route_of(m, i)->lead));
    const real drop = child->gradient * child->steepening * site->pipe.length;
    if (!any_lane(open & unless(is_even))) return drop;
    return pick(is_even, drop, pressure_drop(m->pb, site, child, child));
}

/* Marches to node i from its lead. Gives where that has to be done in single segments instead. */
KERNEL_CALL mask climb_edge(const march *m, int i, mask open) {
    const int lead = route_of(m, i)->lead;
    VIEW(march_node, child, m->b->marched, lead);
    VIEW(march_site, site, m->b->sites, site_index(m, lead));
    march_node n = *child;
    /* Above all feeds, a producer that gives nothing need not be followed. */
    const mask is_lost =
        is_spent(child) | (is_set(m->produces) & (child->rate <= m->still) &
                           all_lanes_if(SOLVENT_BOILS && i < m->b->model->top_feed_node));
    const mask has_pressure = open & unless(is_lost);
    real shortfall = greater(-child->pressure, splat(0)) + SHORTFALL_GRADIENT * site->pipe.length;
    mask fails = all_lanes_if(0);
    if (any_lane(has_pressure)) {
        const real drop = expected_drop(m, i, site, child, has_pressure);
        fails = balance_node(m, i, site, child, drop, has_pressure, &n);
        const real gradient = (child->pressure - n.pressure) / site->pipe.length;
        const real steepening = gradient / child->gradient;
        n.steepening = pick(magnitude(steepening - 1.0) < 0.3, steepening, splat(0));
        n.gradient = gradient;
        n.area = site->pipe.area;
        const real passed = clamp(0.5 * child->pressure / drop, 0, 0.99);
        shortfall = pick(fails, SHORTFALL_GRADIENT * site->pipe.length * (1.0 - passed), shortfall);
    }
    const mask splits = fails & all_lanes_if(merges_segments(m, i));
    const mask spent = open & (is_lost | fails) & unless(splits);
    if (any_lane(spent)) {
        BLEND(spent, &n, child);
        n.pressure = pick(spent, -shortfall, n.pressure);
        mix_node(m, i, spent, &n);
    }
    keep_node(m, i, open, &n);
    return splits;
}

KERNEL void climb_to(const march *m, int i, mask open) {
    const mask splits = climb_edge(m, i, open);
    if (!any_lane(splits)) return;
    march own = *m;
    own.mesh = OWN_MESH;
    for (int k = route_of(m, i)->lead; k != i;) {
        k = m->b->model->parent[k];
        climb_edge(&own, k, splits);
    }
}

/* What a feed takes depends on the state that it leaves, so that is found in a few passes. */
KERNEL_CALL void start_path(const march *m, int i, real pressure, mask open) {
    const int f = m->at_rest ? -1 : m->b->model->first_feed[i];
    VIEW(march_content, above, m->b->from_above, i);
    real enthalpy = above->of[ENERGY];
    if (f >= 0) {
        VIEW(feed, zone, m->b->feeds, f);
        const mask enters = (zone->pressure > pressure) | (zone->rate > 0.0);
        enthalpy = pick(enters, zone->inflow.content[ENERGY], enthalpy);
    }
    march_node n;
    CLEAR(&n);
    n.pressure = pressure;
    n.fluid = guess_by_enthalpy(m->pb, n.pressure, enthalpy);
    n.density = splat(1e3);
    mask moves = open;
    for (int k = 0; k < MOST_FEED_PASSES && any_lane(moves); k++) {
        const real before = n.rate;
        mix_node(m, i, moves, &n);
        moves &= (n.rate < 0.0) & (magnitude(n.rate - before) > -1e-3 * n.rate);
    }
    keep_node(m, i, open, &n);
}

/* Why a march may be further from the scheme's state than usual. */
typedef struct {
    mask unflashed;
    mask rough; /* its passes did not settle, or a phase may turn back against the flow */
} march_doubt;

/* Gas that is too slow for the little liquid that it carries. */
KERNEL mask is_loaded(const march *m, const march_node *n) {
    return (n->rate > m->still) & (quality_of(&n->fluid) > 0.5) &
           (n->density > 3.0 * n->fluid.phase[GAS].density);
}

/* Liquid that is too slow to drag its gas downhill. The gas may then gather, or not. */
KERNEL mask leaves_gas_behind(const march *m, int i, const march_node *n) {
    VIEW(march_site, site, m->b->sites, site_index(m, i));
    const real quality = quality_of(&n->fluid);
    return (n->rate > m->still) & (site->pipe.weight < 0.0) &
           (n->saturation * n->fluid.phase[GAS].density * n->volume[RISING] > 2.0 * quality);
}

/* From one node up to another. */
KERNEL_CALL void march_up(const march *m, int from, int to, mask open, march_doubt *doubt) {
    for (int i = from; i >= to && any_lane(open); i--) {
        const route *way = route_of(m, i);
        if (way->above == OFF_ROUTE) continue;
        if (way->lead >= 0) {
            climb_to(m, i, open);
        } else {
            VIEW(path_state, path, m->b->paths, m->b->model->first_feed[i] + 1);
            start_path(m, i, path->pressure.at, open);
        }
        VIEW(march_node, n, m->b->marched, i);
        doubt->unflashed |=
            open & unless(is_set(n->fluid.solved) & is_finite(n->pressure + n->rate + n->density));
        doubt->rough |= open & (is_loaded(m, n) | leaves_gas_behind(m, i, n));
    }
}

#endif
