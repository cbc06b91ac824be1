/* One node of a march at a given pressure: what meets there, its state, and what leaves. */
#ifndef DW_KERNELS_STEADY_MIXING_H
#define DW_KERNELS_STEADY_MIXING_H

#include "sites.h"
#include "well/pump.h"

#define MARCH_FLASH 5e-3
#define MARCH_SLIP 3e-2

/* Fluid that hardly rises is renewed from above, over about this length, m. A stretch of pipe then
 * passes smoothly from the fluid below to the fluid above as its flow turns. */
#define RENEWAL_LENGTH 1000.0

KERNEL mask is_spent(const march_node *n) {
    return all_lanes_if(SOLVENT_BOILS) & unless(n->pressure > 0.0);
}

/* The flows at a node, but for that of the edge above. */
typedef struct {
    real inflow[UNKNOWNS];
    real entering;
    real sunk;  /* down the edges below */
    real drawn; /* by feeds */
    real sink_area;
    slip_pipe sink;
    real conductance;
    real rock_heat; /* the conductances times their temperatures */
} node_flows;

/* Nothing sinks into a side branch from a junction that has no pressure left. */
KERNEL void meet_edge(const march *m, int child, mask can_sink, node_flows *flows) {
    VIEW(march_node, below, m->b->marched, child);
    const real rising = greater(below->rate, splat(0));
    EACH(k, UNKNOWNS) flows->inflow[k] += rising * below->content[RISING][k];
    flows->entering += rising;
    if (!any_lane(below->rate < 0.0)) return;
    VIEW(march_site, site, m->b->sites, site_index(m, child));
    const mask largest = -below->rate > flows->sunk;
    flows->sink_area = pick(largest, site->pipe.area, flows->sink_area);
    const slip_pipe sink = slip_pipe_of(&site->pipe);
    BLEND(largest, &flows->sink, &sink);
    flows->sunk += only(can_sink, rising - below->rate);
}

KERNEL real feed_pressure(const march *m, const march_node *n) {
    return pick(is_spent(n), m->least, n->pressure);
}

KERNEL real drawn_by_feed(const feed *f, real pressure, const march_node *n) {
    const real index = f->productivity + f->darcy_index * conveyance(&n->fluid, n->saturation);
    return only(pressure > f->pressure, index * (pressure - f->pressure)) +
           greater(-f->rate, splat(0)) + f->draw[LIQUID] + f->draw[GAS];
}

KERNEL real drawn_by_pump(const march *m, const feed *f, const march_node *n) {
    VIEW(pump, law, m->b->pumps, 0);
    const phase_values *liquid = &n->fluid.phase[LIQUID];
    const dual flow = pump_flow(m->pb, law, f, dual_constant(feed_pressure(m, n)),
                                dual_constant(liquid->density), dual_constant(liquid->viscosity));
    return flow.v * liquid->density;
}

KERNEL_CALL void meet_feed(const march *m, int f, const march_node *n, node_flows *flows) {
    VIEW(feed, zone, m->b->feeds, f);
    const amounts inflow = feed_inflow(m->pb, zone, feed_pressure(m, n), dual_of(0));
    EACH(k, UNKNOWNS) flows->inflow[k] += inflow.of[k].v;
    EACH(i, COMPONENTS) flows->entering += inflow.of[i].v;
    flows->drawn += drawn_by_feed(zone, feed_pressure(m, n), n);
    if (has_head_curve(m->b->model, f)) flows->drawn += drawn_by_pump(m, zone, n);
    flows->conductance += zone->fourier_index;
    flows->rock_heat += zone->fourier_index * zone->temperature;
}

KERNEL node_flows gather_flows(const march *m, int i, const march_site *site, const march_node *n) {
    const route *way = route_of(m, i);
    node_flows flows;
    CLEAR(&flows);
    flows.sink_area = site->pipe.area;
    flows.conductance = only(unless(is_set(m->insulated)), site->conductance);
    flows.rock_heat = flows.conductance * site->rock_temperature;
    if (m->at_rest) return flows;
    if (way->lead >= 0) meet_edge(m, way->lead, all_lanes_if(1), &flows);
    for (int c = way->side; c >= 0; c = route_of(m, c)->next_side)
        meet_edge(m, c, unless(is_spent(n)), &flows);
    for (int f = m->b->model->first_feed[i]; f >= 0; f = m->b->model->next_feed[f])
        meet_feed(m, f, n, &flows);
    return flows;
}

KERNEL real net_rate(const node_flows *flows) {
    return flows->entering - flows->sunk - flows->drawn;
}

/* `motion` is the potential and kinetic energy. */
KERNEL flash_goal mixing_goal(const march *m, int i, const march_site *site,
                              const node_flows *flows, real motion) {
    VIEW(march_content, above, m->b->from_above, i);
    const real rate = net_rate(flows);
    const real renewal = greater(m->still - greater(rate, splat(0)), splat(0));
    const real descending =
        greater(-rate, splat(0)) + renewal * site->pipe.length * (1 / RENEWAL_LENGTH);
    const real inverse = 1.0 / (flows->entering + descending);
    flash_goal goal;
    EACH(k, COMPONENTS) goal.fraction[k] = (flows->inflow[k] + descending * above->of[k]) * inverse;
    goal.by_enthalpy = splat(1);
    goal.by_temperature = flows->conductance * inverse;
    goal.by_quality = splat(0);
    goal.sum =
        (flows->inflow[ENERGY] + descending * above->of[ENERGY] + flows->rock_heat) * inverse -
        motion;
    return goal;
}

KERNEL int is_above_feeds(const march *m, int i) {
    return m->at_rest == AT_REST_RISING || (!m->at_rest && i < m->b->model->top_feed_node);
}

/* Without slip no steam rises from the top feed to keep a standing column warm. */
KERNEL mask condenses_above(const march *m, int i) {
    return all_lanes_if(SOLVENT_BOILS && m->b->model->heat_loss && !is_plain_node(m->b->model, i)) &
           unless(has_slip(m->pb->settings));
}

/* Above all feeds, what stands over gas is that gas, or the air of an open wellhead. */
KERNEL void stand_above_level(const march *m, int i, real rate, flash_goal *goal) {
    const int lead = route_of(m, i)->lead;
    if (!is_above_feeds(m, i) || lead < 0) return;
    const mask stands = (magnitude(rate) <= m->still) & unless(condenses_above(m, lead));
    if (!any_lane(stands)) return;
    VIEW(march_node, below, m->b->marched, lead);
    VIEW(event, start, m->b->events, 0);
    const mask airy = has_air_above(m) & (below->pressure <= ATMOSPHERE);
    flash_goal gas;
    CLEAR(&gas);
    gas.by_enthalpy = splat(1);
    EACH(k, UNKNOWNS)
        *(k == ENERGY ? &gas.sum : &gas.fraction[k == ENERGY ? 0 : k]) =
            pick(airy, start->limits.inflow.content[k], below->fluid.phase[GAS].content[k]);
    BLEND(stands & (airy | (quality_of(&below->fluid) > 0.0)), goal, &gas);
}

KERNEL slip_entries slip_at(const problem *pb, const flashed *f, real saturation, real velocity) {
    const slip_entries at = {{saturation, saturation},
                             {f->phase[LIQUID].density, f->phase[GAS].density},
                             fluid_surface_tension(pb, f->x.value[TEMPERATURE]).value,
                             velocity};
    return at;
}

/* The saturation with which a flow of the given quality leaves: along the pipe above, or down to a
 * node whose saturation is known. */
KERNEL_CALL real holdup(const problem *pb, const march_node *n, real quality, real mass_flux,
                        slip_pipe pipe, real below, mask open) {
    const real gas = mass_flux * quality / n->fluid.phase[GAS].density;
    const real velocity = mass_flux * specific_volume(&n->fluid, quality);
    const mask is_near = (n->saturation > 0.0) & (n->saturation < 1.0);
    slip_entries at =
        slip_at(pb, &n->fluid, pick(is_near, n->saturation, gas / velocity), velocity);
    at.saturation[CHILD] = pick(velocity < 0.0, below, at.saturation[CHILD]);
    const mask mixed = (quality > 0.0) & (quality < 1.0);
    return pick(mixed, saturation_for_flux(pb, pipe, at, gas, MARCH_SLIP, open & mixed), quality);
}

/* The quality of what sinks from a node: its gas goes down only as far as the liquid drags it. */
KERNEL real sinking_quality(const problem *pb, const flashed *f, real saturation,
                            const node_flows *flows) {
    const real velocity = -flows->sunk / (flows->sink_area * f->phase[LIQUID].density);
    const slip_entries at = slip_at(pb, f, saturation, velocity);
    const real share = clamp(slip_flux(pb, &at, flows->sink).value / velocity, 0, 1);
    const real gas = share * f->phase[GAS].density;
    return only(flows->sunk > 0.0, gas / (gas + (1.0 - share) * f->phase[LIQUID].density));
}

/* Where a rising flow also loses fluid downward or to a feed, each takes the phases in its own
 * proportion. Finds the qualities that together account for the gas, by bisection. */
KERNEL_CALL void separate_phases(const problem *pb, const segment *pipe, const node_flows *flows,
                                 const march_node *n, mask open, real quality[WAYS]) {
    const real gas = quality_of(&n->fluid) * flows->entering;
    real low = splat(0);
    real high = lesser(gas / n->rate, splat(1));
    real left = gas;
    for (int k = 0; k < 14; k++) {
        const real rising = 0.5 * (low + high);
        const real s =
            holdup(pb, n, rising, n->rate / pipe->area, slip_pipe_of(pipe), splat(0), open);
        left = gas - rising * n->rate - quality_in_rock(&n->fluid, s) * flows->drawn;
        const mask too_wet = left > sinking_quality(pb, &n->fluid, s, flows) * flows->sunk;
        low = pick(too_wet, rising, low);
        high = pick(too_wet, high, rising);
    }
    quality[RISING] = pick(open, 0.5 * (low + high), quality[RISING]);
    quality[FALLING] =
        pick(open & (flows->sunk > 0.0), clamp(left / flows->sunk, 0, 1), quality[FALLING]);
}

/* By the way that the fluid leaves: up, or down the lead, or else into the rock. */
KERNEL real node_saturation(const march *m, int i, const segment *pipe, const march_node *n,
                            const real quality[WAYS], mask open) {
    const int lead = route_of(m, i)->lead;
    const mask rises = n->rate > m->still;
    mask sinks = all_lanes_if(0);
    real flux = n->rate / pipe->area;
    slip_pipe way = slip_pipe_of(pipe);
    real known = splat(0);
    if (lead >= 0 && !m->at_rest && any_lane(open & unless(rises))) {
        VIEW(march_node, below, m->b->marched, lead);
        VIEW(march_site, site, m->b->sites, site_index(m, lead));
        sinks = unless(rises) & (below->rate < -m->still);
        flux = pick(sinks, below->rate / site->pipe.area, flux);
        const slip_pipe down = slip_pipe_of(&site->pipe);
        BLEND(sinks, &way, &down);
        known = below->saturation;
    }
    const real s = holdup(m->pb, n, pick(sinks, quality[FALLING], quality[RISING]), flux, way,
                          known, open & (rises | sinks));
    if (!any_lane(open & unless(rises | sinks))) return s;
    return pick(rises | sinks, s, saturation_in_rock(&n->fluid));
}

/* Shares the phases between the ways out. What could sink from a node where none does is liquid. */
KERNEL void share_out(const march *m, int i, const segment *pipe, const node_flows *flows,
                      mask open, march_node *n, real quality[WAYS]) {
    const mask mixed = open & (quality_of(&n->fluid) > 0.0) & (quality_of(&n->fluid) < 1.0);
    quality[RISING] = quality_of(&n->fluid);
    quality[FALLING] = only(unless(mixed) | (flows->sunk > m->still), quality[RISING]);
    real s = quality[RISING];
    if (any_lane(mixed)) {
        const mask divides = mixed & (n->rate > m->still) & (flows->sunk + flows->drawn > 0.0);
        if (any_lane(divides)) separate_phases(m->pb, pipe, flows, n, divides, quality);
        s = pick(mixed, node_saturation(m, i, pipe, n, quality, mixed), s);
    }
    n->saturation = s;
}

KERNEL void describe_outflows(const flash_goal *goal, const real quality[WAYS], real motion,
                              march_node *n) {
    const phase_values *liquid = &n->fluid.phase[LIQUID];
    const phase_values *gas = &n->fluid.phase[GAS];
    n->density = liquid->density + n->saturation * (gas->density - liquid->density);
    n->viscosity = liquid->viscosity + n->saturation * (gas->viscosity - liquid->viscosity);
    EACH(way, WAYS) {
        const real richer = quality[way] - quality_of(&n->fluid);
        n->volume[way] = specific_volume(&n->fluid, quality[way]);
        EACH(k, COMPONENTS)
            n->content[way][k] = greater(
                goal->fraction[k] + richer * (gas->content[k] - liquid->content[k]), splat(0));
        n->content[way][ENERGY] = content_at(&n->fluid, quality[way], ENERGY) + motion;
    }
}

/* From the state at hand or, if that leads nowhere, afresh. */
KERNEL void flash_marched(const problem *pb, const flash_goal *goal, mask open, march_node *n) {
    move_flash(pb, n->pressure, open, &n->fluid);
    flash(pb, goal, MARCH_FLASH, open, &n->fluid);
    open &= unless(is_set(n->fluid.solved));
    if (!any_lane(open)) return;
    const flashed guess =
        guess_by_enthalpy(pb, n->pressure,
                          (goal->sum - 273.15 * goal->by_temperature) /
                              (1.0 + goal->by_temperature * (1 / LIQUID_HEAT_CAPACITY)));
    BLEND(open, &n->fluid, &guess);
    flash(pb, goal, MARCH_FLASH, open, &n->fluid);
}

/* Brings node i to its pressure, from the state in n. Where the flow has no pressure left, only its
 * rate is followed. */
KERNEL_CALL void mix_node(const march *m, int i, mask open, march_node *n) {
    VIEW(march_site, site, m->b->sites, site_index(m, i));
    VIEW(cell, place, m->b->cells, i);
    const node_flows flows = gather_flows(m, i, site, n);
    n->rate = pick(open, net_rate(&flows), n->rate);
    open &= unless(is_spent(n));
    if (!any_lane(open)) return;
    const real kinetic = lesser(n->velocity * n->velocity, magnitude(n->pressure) / n->density);
    const real motion =
        place->potential + only(all_lanes_if(m->b->model->kinetic_energy), 0.5 * kinetic);
    flash_goal goal = mixing_goal(m, i, site, &flows, motion);
    stand_above_level(m, i, n->rate, &goal);
    march_node next = *n;
    real quality[WAYS];
    flash_marched(m->pb, &goal, open, &next);
    share_out(m, i, &site->pipe, &flows, open, &next, quality);
    describe_outflows(&goal, quality, motion, &next);
    next.velocity = n->rate * next.volume[RISING] / site->pipe.area;
    BLEND(open, n, &next);
}

#endif
