/* What enters or leaves a node by a feed. */
#ifndef DW_KERNELS_WELL_SOURCES_H
#define DW_KERNELS_WELL_SOURCES_H

#include "thermo/node.h"

/* A phase that is drawn at a set rate runs dry below this saturation. */
#define DRY_SATURATION 0.01

/* Fluid on its way in. */
typedef struct {
    real content[UNKNOWNS]; /* mass fractions, and energy per kilogram */
    /* If not zero, the stream is a liquid at this temperature, and its enthalpy at the well's
     * pressure adds to the content. */
    real temperature;
    real least_pressure; /* at which that liquid exists */
    real mole_fraction[COMPONENTS];
} stream;

typedef struct {
    real pressure;
    real temperature;
    real darcy_index;
    real productivity; /* kg/s/Pa, for any mixture */
    real fourier_index;
    real inflow_index;   /* kg/s/Pa, for the reservoir's fluid */
    real rate;           /* set, of the stream if positive and of the well's fluid if negative */
    real draw[PHASES];   /* set rates at which each phase leaves */
    real speed;          /* of a pump, as a share of the rated one */
    real delivery;       /* the pressure at the top of its tubing */
    real lift[UNKNOWNS]; /* set rates of a second stream, the gas */
    stream inflow;
    real given;      /* until a reservoir's fluid has been flashed; see feed_fluid.h */
    real saturation; /* of gas in the reservoir */
} feed;

/* As opposed to a reservoir. */
KERNEL mask has_set_rate(const feed *f) { return f->pressure == 0.0; }

KERNEL_CALL amounts stream_content(const problem *pb, const stream *s, real pressure) {
    amounts content;
    for (int k = 0; k < UNKNOWNS; k++) content.of[k] = dual_constant(s->content[k]);
    if (!any_lane(is_set(s->temperature))) return content;
    dual x[COMPONENTS];
    for (int i = 0; i < COMPONENTS; i++) x[i] = dual_constant(s->mole_fraction[i]);
    const dual p = dual_pick(pressure > s->least_pressure, dual_unknown(pressure, 0),
                             dual_constant(s->least_pressure));
    const dual enthalpy = fluid_liquid(pb, p, dual_constant(s->temperature), x).enthalpy;
    content.of[ENERGY] = dual_add(content.of[ENERGY], dual_only(is_set(s->temperature), enthalpy));
    return content;
}

/* s^2, or s where the phases have merged and no longer hinder each other. */
KERNEL dual feed_permeability(dual s, dual merged) {
    if (!HAS_CRITICAL_POINT) return dual_mul(s, s);
    return dual_mul(s, dual_part_way(s, dual_of(1), merged));
}

KERNEL dual merging_at(const node_state *node) {
    const dual *liquid = &node->phase[LIQUID].density;
    const dual *gas = &node->phase[GAS].density;
    const mask merges = is_set(node->phase[LIQUID].present) & is_merging(liquid->v, gas->v);
    if (!any_lane(merges)) return dual_of(0);
    const dual ratio = dual_div(*gas, *liquid);
    return dual_only(merges, dual_curve(merging(ratio.v), ratio));
}

/* Phases that have merged leave together, with the mixture's viscosity. */
KERNEL dual phase_mobility(const node_state *node, int phase) {
    const dual merged = merging_at(node);
    const dual open = feed_permeability(phase_saturation(node, phase), merged);
    const phase_state *state = &node->phase[phase];
    dual viscosity = state->viscosity;
    if (HAS_CRITICAL_POINT) viscosity = dual_part_way(viscosity, node->viscosity, merged);
    return dual_only(is_set(state->present), dual_div(open, viscosity));
}

/* kg/s per m3 of Darcy index and Pa of drawdown. */
KERNEL dual mass_mobility(const node_state *node) {
    return dual_add(dual_mul(phase_mobility(node, LIQUID), node->phase[LIQUID].density),
                    dual_mul(phase_mobility(node, GAS), node->phase[GAS].density));
}

/* Of what a feed asks of one phase. */
KERNEL dual share_drawn(const node_state *node, int phase) {
    const dual s = dual_scale(splat(1 / DRY_SATURATION), phase_saturation(node, phase));
    return dual_pick(s.v < 1.0, s, dual_of(1));
}

KERNEL void take_phase(const phase_state *phase, dual volume, amounts *inflow) {
    for (int k = 0; k < UNKNOWNS; k++)
        inflow->of[k] = dual_sub(inflow->of[k], dual_mul(volume, phase->carried[k]));
}

/* The volume rate at which a set mass rate takes one phase out. */
KERNEL dual drawn_volume(const node_state *node, int phase, real rate) {
    const dual met = share_drawn(node, phase);
    const phase_state *state = &node->phase[phase];
    return dual_only(is_set(state->present), dual_div(dual_scale(rate, met), state->density));
}

/* Takes from the inflow the well's own fluid that leaves by the feed. */
KERNEL void feed_outflow(const feed *f, const node_state *node, dual excess, amounts *inflow) {
    const dual set_rate =
        dual_shift(dual_scale(f->productivity, excess), greater(-f->rate, splat(0)));
    const dual drive =
        dual_add(dual_scale(f->darcy_index, excess), dual_div(set_rate, mass_mobility(node)));
    for (int phase = 0; phase < PHASES; phase++) {
        const dual volume = dual_add(dual_mul(drive, phase_mobility(node, phase)),
                                     drawn_volume(node, phase, f->draw[phase]));
        take_phase(&node->phase[phase], volume, inflow);
    }
}

/* The pressure at a feed's depth, less its reservoir's. */
KERNEL dual feed_excess(const feed *f, real pressure, dual pool) {
    return dual_add(dual_unknown(pressure - f->pressure, 0), pool);
}

/* What a feed brings at the well's pressure. */
KERNEL amounts feed_inflow(const problem *pb, const feed *f, real pressure, dual pool) {
    const dual excess = feed_excess(f, pressure, pool);
    const dual rate =
        dual_shift(dual_only(unless(excess.v > 0.0), dual_scale(-f->inflow_index, excess)),
                   greater(f->rate, splat(0)));
    amounts inflow = stream_content(pb, &f->inflow, pressure);
    for (int k = 0; k < UNKNOWNS; k++)
        inflow.of[k] = dual_shift(dual_mul(rate, inflow.of[k]), f->lift[k]);
    return inflow;
}

/* The rates into the well (paper, appendix II). */
KERNEL_CALL void evaluate_feed(const problem *pb, const feed *f, const node_state *node, dual pool,
                               amounts *inflow) {
    const dual excess = feed_excess(f, node->pressure, pool);
    const mask leaving = excess.v > 0.0;
    *inflow = feed_inflow(pb, f, node->pressure, pool);
    if (any_lane(leaving | (f->rate < 0.0)))
        feed_outflow(f, node, dual_only(leaving, excess), inflow);
    inflow->of[ENERGY] =
        dual_sub(inflow->of[ENERGY],
                 dual_scale(f->fourier_index, dual_shift(node->temperature, -f->temperature)));
}

#endif
