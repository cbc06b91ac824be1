/* The thermodynamics of one node. */
#ifndef DW_KERNELS_THERMO_NODE_H
#define DW_KERNELS_THERMO_NODE_H

#include "closure.h"

/* All zero where the phase is absent. */
typedef struct {
    real present;
    dual density;
    dual viscosity;
    dual carried[UNKNOWNS]; /* each component's mass, and the enthalpy, per volume of the phase */
} phase_state;

typedef struct {
    real pressure;
    dual temperature;
    dual saturation; /* of gas */
    dual density;
    dual viscosity;
    phase_state phase[PHASES];
} node_state;

KERNEL dual phase_saturation(const node_state *node, int phase) {
    return phase == GAS ? node->saturation : dual_complement(node->saturation);
}

KERNEL void fill_phase(phase_state *phase, mask present, const phase_properties *law,
                       real potential) {
    phase->present = to_flag(present);
    phase->density = dual_only(present, law->density);
    phase->viscosity = dual_only(present, law->viscosity);
    EACH(i, COMPONENTS)
        phase->carried[i] = COMPONENTS == 1
                                ? phase->density
                                : dual_only(present, dual_mul(law->density, law->mass_fraction[i]));
    phase->carried[ENERGY] =
        dual_only(present, dual_mul(law->density, dual_shift(law->enthalpy, potential)));
}

/* (1 - s) liquid + s gas, in which only one derivative of s is not zero. */
KERNEL dual by_volume(const dual *s, const dual *liquid, const dual *gas) {
    const real rest = 1.0 - s->v;
    dual mean = dual_chain2(rest * liquid->v + s->v * gas->v, rest, *liquid, s->v, *gas);
    mean.d[SWITCHED] += s->d[SWITCHED] * (gas->v - liquid->v);
    return mean;
}

/* A mass fraction, or the enthalpy, of the mixture in place. */
KERNEL real held_content(const node_state *node, int k) {
    return by_volume(&node->saturation, &node->phase[LIQUID].carried[k],
                     &node->phase[GAS].carried[k])
               .v /
           node->density.v;
}

/* Fills in the node's mixture properties, and its contents per unit volume. */
KERNEL void mix_phases(node_state *node, int with_gas, amounts *contents) {
    const phase_state *liquid = &node->phase[LIQUID];
    const phase_state *gas = &node->phase[GAS];
    const dual *s = &node->saturation;
    if (!with_gas) {
        COPY(&node->density, &liquid->density);
        COPY(&node->viscosity, &liquid->viscosity);
        EACH(k, UNKNOWNS) contents->of[k] = liquid->carried[k];
        return;
    }
    node->density = by_volume(s, &liquid->density, &gas->density);
    node->viscosity = by_volume(s, &liquid->viscosity, &gas->viscosity);
    EACH(k, UNKNOWNS)
        contents->of[k] = COMPONENTS == 1 && k == 0
                              ? node->density
                              : by_volume(s, &liquid->carried[k], &gas->carried[k]);
}

/* The share of the volume whose internal energy is its enthalpy less p / density. */
KERNEL dual working_share(dual saturation) {
    return FLOW_WORK == 1 << LIQUID ? dual_complement(saturation)
                                    : dual_of(FLOW_WORK == ALL_PHASES);
}

KERNEL void store_contents(const cell *place, const closure *c, int with_gas,
                           node_state *__restrict node, amounts *__restrict stored) {
    amounts contents;
    mix_phases(node, with_gas, &contents);
    if (FLOW_WORK == ALL_PHASES) contents.of[ENERGY] = dual_sub(contents.of[ENERGY], c->pressure);
    else if (FLOW_WORK != 0)
        contents.of[ENERGY] =
            dual_sub(contents.of[ENERGY], dual_mul(working_share(c->saturation), c->pressure));
    EACH(i, COMPONENTS)
        if (!in_liquid(i) || !in_gas(i))
            contents.of[i] = dual_add(contents.of[i], c->absent_mass[i]);
    EACH(k, UNKNOWNS) stored->of[k] = dual_scale(place->volume, contents.of[k]);
}

/* The state of a node, and the mass and energy that its cell stores, away from a critical point. */
KERNEL void compute_node(const problem *pb, const cell *place, const variables *x,
                         node_state *__restrict node, amounts *__restrict stored) {
    const closure c = close_node(pb, x);
    const int with_gas = any_lane(has_gas(x));
    node->pressure = c.pressure.v;
    node->temperature = c.temperature;
    node->saturation = c.saturation;
    if (any_lane(has_liquid(x))) {
        const phase_properties law =
            fluid_liquid(pb, c.pressure, c.temperature, c.mole_fraction[LIQUID]);
        fill_phase(&node->phase[LIQUID], has_liquid(x), &law, place->potential);
    } else {
        CLEAR(&node->phase[LIQUID]);
    }
    if (with_gas) {
        const phase_properties law = fluid_gas(pb, c.pressure, c.temperature, c.mole_fraction[GAS]);
        fill_phase(&node->phase[GAS], has_gas(x), &law, place->potential);
    } else {
        CLEAR(&node->phase[GAS]);
    }
    store_contents(place, &c, with_gas, node, stored);
}

#if HAS_CRITICAL_POINT
KERNEL_RARE void amend_critical_node(const cell *place, const variables *x, node_state *node,
                                     amounts *stored) {
    const closure c = close_node(NULL, x);
    critical_state water;
    fluid_near_critical(x, &c.temperature, &water);
    node_state own = *node;
    amounts held;
    own.temperature = water.temperature;
    fill_phase(&own.phase[LIQUID], has_liquid(x), &water.phase[LIQUID], place->potential);
    fill_phase(&own.phase[GAS], has_gas(x), &water.phase[GAS], place->potential);
    store_contents(place, &c, 1, &own, &held);
    BLEND(is_near_critical(x), node, &own);
    BLEND(is_near_critical(x), stored, &held);
}
#endif

KERNEL_CALL void evaluate_node(const problem *pb, const cell *place, const variables *x,
                               node_state *__restrict node, amounts *__restrict stored) {
    compute_node(pb, place, x, node, stored);
#if HAS_CRITICAL_POINT
    if (!any_lane(is_near_critical(x))) return;
    /* The copies let a GPU keep the originals in registers. */
    const variables at = *x;
    const cell site = *place;
    node_state state = *node;
    amounts held = *stored;
    amend_critical_node(&site, &at, &state, &held);
    *node = state;
    *stored = held;
#endif
}

#endif
