/* One more round at a steady state, which is not applied. It evaluates the balances afresh, and
 * solves for what a second-order balance of momentum would change. */
#ifndef DW_KERNELS_STEADY_AUDIT_H
#define DW_KERNELS_STEADY_AUDIT_H

#include "round/conclude.h"
#include "sites.h"

/* The balances of a well with little flow are judged against its contents over this time, s. */
#define AUDIT_TIME 3600.0

/* A well is steady when its contents change by this share of what flows through it, or for a well
 * at rest of what it holds in each AUDIT_TIME. */
#define STEADY_TOLERANCE 5e-7

/* The scheme takes the velocity of a rising flow at the bottom of an edge. This is the pressure
 * that the velocity halfway up would take besides. A mass flux is the same all along. */
KERNEL real missed_friction(const batch *b, int i) {
    VIEW(member_settings, settings, b->settings, 0);
    const int above = b->model->parent[i];
    VIEW(variables, child, b->now, i);
    VIEW(variables, parent, b->now, above);
    VIEW(segment, pipe, b->segments, i);
    VIEW(segment, next, b->segments, above);
    const real loss = child->value[PRESSURE] - parent->value[PRESSURE] -
                      0.5 * pipe->weight * (held_density(b, i) + held_density(b, above));
    const real growth =
        clamp(parent->value[VELOCITY] * next->area / (child->value[VELOCITY] * pipe->area), 1, 3);
    return only(unless(is_set(settings->mass_flux_friction)),
                greater(loss, splat(0)) * (0.25 * (1.0 + growth) * (1.0 + growth) - 1.0));
}

/* An edge across a narrow length of pipe has their mean area. Its fluid expands where it loses its
 * pressure, and is faster there: this is what that would take besides. */
KERNEL real missed_acceleration(const batch *b, int i) {
    VIEW(variables, child, b->now, i);
    VIEW(segment, pipe, b->segments, i);
    /* The mean of the bores, each weighted by its friction. */
    const real bore = pipe->laminar * pipe->area / (16 * PI * pipe->turbulent);
    const mask narrows = all_lanes_if(b->model->acceleration) & (bore < 0.999 * pipe->diameter);
    if (!any_lane(narrows)) return splat(0);
    const real faster = pipe->area / (0.25 * PI * bore * bore);
    const real expansion = held_density(b, i) - held_density(b, b->model->parent[i]);
    const real speed = child->value[VELOCITY];
    return only(narrows, speed * speed * greater(expansion, splat(0)) * (faster * faster - 1.0));
}

/* Where a feed or a branch joins a rising flow, the edge below is given half of their mixture's
 * density, though none of that enters it. This is the weight that it has too much. */
KERNEL real mixing_weight(const batch *b, int i) {
    const int above = b->model->parent[i];
    if (is_plain_node(b->model, above) || route_on(b->model, OWN_MESH, i)->above == OFF_ROUTE)
        return splat(0);
    VIEW(variables, child, b->now, i);
    VIEW(segment, pipe, b->segments, i);
    VIEW(variables, parent, b->now, above);
    const real pool = pool_share(pipe->weight, child->value[SATURATION], parent->value[SATURATION]);
    return only((child->value[VELOCITY] > 0.0) & (pool == 0.0),
                0.5 * pipe->weight * (held_density(b, above) - held_density(b, i)));
}

/* About what that takes from the wellhead's pressure, as the fluid above is then heavier too. */
KERNEL_CALL real mixing_error(const batch *b) {
    real weight = splat(0);
    for (int i = 1; b->model->feeds > 1 && i < b->model->nodes; i++) weight += mixing_weight(b, i);
    return 2.0 * greater(weight, splat(0));
}

/* The errors in weight are gathered on the edge where boiling starts. On either side of its first
 * node they would only move that node's saturation, and cancel. */
KERNEL void set_missed_losses(const batch *b, mask begins, mask ends) {
    real gathered = splat(0);
    for (int i = 1; i < b->model->nodes; i++) {
        const int above = b->model->parent[i];
        EDIT(edge_correction, kept, b->corrections, i);
        VIEW(variables, child, b->now, i);
        VIEW(variables, parent, b->now, above);
        VIEW(segment, pipe, b->segments, i);
        const mask boils = begins & all_lanes_if(is_plain_node(b->model, above)) &
                           (child->value[VELOCITY] > 0.0) & has_gas(parent);
        real loss = splat(0);
        if (any_lane(boils)) {
            loss = only(boils, missed_friction(b, i) + missed_acceleration(b, i));
            gathered +=
                only(boils, excess_weight(pipe, held_density(b, i), held_density(b, above)));
        }
        const mask goes_on = has_gas(child) & all_lanes_if(is_plain_node(b->model, i));
        loss += only(unless(goes_on), gathered) - only(begins, mixing_weight(b, i));
        gathered = only(goes_on, gathered);
        kept->loss = pick(begins | ends, loss, kept->loss);
        SAVE(kept, b->corrections, i);
    }
}

/* The wellhead keeps what holds it. */
KERNEL head_move audit_move(const batch *b, const progress *p) {
    VIEW(amounts, response, b->gain, 0);
    const curve line = {p->head.rate + response->of[0].v, response->of[0].d[0]};
    head_move move = move_to_rate(line, p->head.rate, AT_HIGH_RATE, all_lanes_if(1));
    const head_move at_pressure = move_to_pressure(line, splat(0), AT_SET_PRESSURE);
    BLEND(p->head.mode == AT_SET_PRESSURE, &move, &at_pressure);
    return move;
}

KERNEL real pressure_change_at(const batch *b, int i) {
    VIEW(variables, x, b->now, i);
    VIEW(update, u, b->updates, i);
    return magnitude(u->primary[0]) / pressure_scale(x->value[PRESSURE]);
}

/* On a ripple the curve is steep, so that its own slope makes too little of an error in the
 * pressure, and its relative `slope` at large too much. This is the mean of the two. */
KERNEL real rate_error_on_ripple(const batch *b, real rate, real slope) {
    VIEW(amounts, response, b->gain, 0);
    VIEW(variables, head, b->now, 0);
    const dual *change = &response->of[0];
    const real in_pressure = change->v / (change->d[0] * head->value[PRESSURE]);
    return only(slope > 0.0, root(magnitude(change->v / rate * in_pressure / slope)));
}

/* The largest relative change in the wellhead's rate and pressure, and in a feed's pressure. */
KERNEL real mesh_error(const batch *b, const progress *p, const head_move *move, real slope) {
    real error = greater(magnitude(move->head.rate / p->head.rate - 1.0), pressure_change_at(b, 0));
    error = greater(
        only(p->head.mode == AT_SET_PRESSURE, rate_error_on_ripple(b, p->head.rate, slope)), error);
    for (int f = 0; f < b->model->feeds; f++)
        error = greater(error, pressure_change_at(b, b->model->feed_node[f]));
    return pick(p->head.rate != 0.0, lesser(error, splat(1)), splat(NAN));
}

KERNEL void book_values(ledger *rates, const amounts *inflow) {
    real values[UNKNOWNS];
    EACH(k, UNKNOWNS) values[k] = inflow->of[k].v;
    book(rates, values);
}

KERNEL void audit_balances(const batch *b, steady_answer *answer) {
    VIEW(head_terms, head, b->head, 0);
    ledger rates;
    amounts inflow;
    CLEAR(&rates);
    EACH(k, UNKNOWNS) inflow.of[k].v = -head->outlet.flux[k].v;
    book_values(&rates, &inflow);
    for (int f = 0; f < b->model->feeds; f++) {
        VIEW(amounts, linear, b->feed_rates, f);
        book_values(&rates, linear);
    }
    for (int i = 0; i < b->model->nodes; i++) {
        const real mass = held_mass(b, i) * (1 / AUDIT_TIME);
        rates.turnover[ALL_MASS] += mass;
        rates.turnover[ALL_ENERGY] += mass * ENTHALPY_SCALE;
        if (!b->model->heat_loss) continue;
        VIEW(dual, heat, b->rock_heat, i);
        rates.net[ENERGY] += heat->v;
        rates.turnover[ALL_ENERGY] += magnitude(heat->v);
    }
    real lost = splat(0);
    EACH(k, COMPONENTS) lost += magnitude(rates.net[k]);
    answer->mass_error = lost / rates.turnover[ALL_MASS];
    answer->energy_error = magnitude(rates.net[ENERGY]) / rates.turnover[ALL_ENERGY];
}

#endif
