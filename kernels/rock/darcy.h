/* Fluid in the rock, and its flow between two nodes by Darcy's law. */
#ifndef DW_KERNELS_ROCK_DARCY_H
#define DW_KERNELS_ROCK_DARCY_H

#include "layout/reservoir.h"
#include "well/edge.h"

/* All zero where the phase is absent. */
typedef struct {
    real present;
    dual density;
    dual flow[UNKNOWNS]; /* what it carries per volume, times its mobility */
} rock_phase;

typedef struct {
    real pressure;
    dual temperature;
    rock_phase phase[PHASES];
} rock_state;

/* Corey (1954): S^4 for the liquid, and (1 - S)^2 (1 - S^2) for the gas, whose own share is 1 - S.
 */
KERNEL dual corey_curve(int phase, real mobile, real scale, dual saturation) {
    const real square = mobile * mobile;
    if (phase == LIQUID)
        return dual_chain(square * square, 4.0 * square * mobile * scale, saturation);
    return dual_chain(square * mobile * (2.0 - mobile), square * (6.0 - 4.0 * mobile) * scale,
                      saturation);
}

KERNEL dual relative_permeability(const permeability_law *law, int phase, dual saturation) {
    const real range = law->scale[phase];
    const real mobile = (saturation.v - law->residual[phase]) * range;
    const real n = law->exponent[phase];
    if (mobile > 1.0) return dual_of(1);
    if (mobile < 0.0 || (mobile < 1e-100 && n > 1.0)) return dual_of(0);
    if (is_set(law->is_corey)) return corey_curve(phase, mobile, range, saturation);
    const real ratio = n == 2.0   ? mobile
                       : n == 1.0 ? 1.0
                                  : exponential((n - 1.0) * logarithm(mobile));
    return dual_chain(ratio * mobile, n * ratio * range, saturation);
}

KERNEL void fill_rock_phase(const permeability_law *law, const node_state *node, int phase,
                            rock_phase *out) {
    const phase_state *state = &node->phase[phase];
    if (!is_set(state->present)) {
        CLEAR(out);
        return;
    }
    const dual mobility = dual_div(relative_permeability(law, phase, phase_saturation(node, phase)),
                                   state->viscosity);
    out->present = 1;
    out->density = state->density;
    for (int k = 0; k < UNKNOWNS; k++) out->flow[k] = dual_mul(mobility, state->carried[k]);
}

KERNEL dual pore_volume(const rock_cell *place, real pressure) {
    const dual rise = dual_unknown(pressure - place->initial_pressure, 0);
    return dual_shift(dual_scale(place->expansion, rise), place->pore_volume);
}

/* The grains' heat counts from their initial temperature. */
KERNEL void evaluate_rock(const problem *pb, const permeability_law *laws, const rock_cell *place,
                          const variables *x, rock_state *state, amounts *stored) {
    const cell unit = {1, place->potential, 0, 0, 0, 0, 0};
    const dual pores = pore_volume(place, x->value[PRESSURE]);
    node_state node;
    amounts contents;
    evaluate_node(pb, &unit, x, &node, &contents);
    for (int k = 0; k < UNKNOWNS; k++) contents.of[k] = dual_mul(pores, contents.of[k]);
    const dual warming = dual_shift(node.temperature, -place->initial_temperature);
    contents.of[ENERGY] = dual_add(contents.of[ENERGY], dual_scale(place->heat_capacity, warming));
    *stored = contents;
    state->pressure = node.pressure;
    state->temperature = node.temperature;
    for (int phase = 0; phase < PHASES; phase++)
        fill_rock_phase(&laws[(int)place->law], &node, phase, &state->phase[phase]);
}

/* index * (the child's pressure - the parent's - weight * density), but for the dependence of that
 * density. */
KERNEL affine pressure_drive(real index, real difference) {
    affine drive;
    CLEAR(&drive);
    drive.v = index * difference;
    drive.d[CHILD][0] = index;
    drive.d[PARENT][0] = -index;
    return drive;
}

/* Adds what a drive moves of the fluid at one end. */
KERNEL void add_flow(const affine *drive, int end, const dual flow[UNKNOWNS], edge_fluxes *sum) {
    for (int k = 0; k < UNKNOWNS; k++) {
        affine_add(&sum->flux[k], flow[k].v, drive);
        if (end == CHILD) affine_depend(&sum->flux[k], CHILD, drive->v, &flow[k]);
        else affine_depend(&sum->flux[k], PARENT, drive->v, &flow[k]);
    }
}

KERNEL void add_conduction(real conductance, const dual *child, const dual *parent, affine *heat) {
    heat->v += conductance * (child->v - parent->v);
    affine_depend(heat, CHILD, conductance, child);
    affine_depend(heat, PARENT, -conductance, parent);
}

/* A phase weighs as the mean of the ends that hold it. */
KERNEL real share_of_weight(const rock_phase *a, const rock_phase *b, real weight) {
    return a->present == b->present ? 0.5 * weight : weight;
}

/* From a node, as the child, to the next along an axis. Each phase flows from its own upstream end.
 */
KERNEL edge_fluxes darcy_fluxes(const rock_cell *places, const rock_state *states, int axis,
                                int stride) {
    const rock_state *from = states;
    const rock_state *to = states + stride;
    const real index = places->transmissibility[axis];
    const real weight = axis == DOWN ? GRAVITY * (places->depth - places[stride].depth) : 0;
    edge_fluxes sum;
    CLEAR(&sum);
    for (int phase = 0; phase < PHASES; phase++) {
        const rock_phase *a = &from->phase[phase];
        const rock_phase *b = &to->phase[phase];
        if (a->present + b->present == 0.0) continue;
        const real share = share_of_weight(a, b, weight);
        affine drive = pressure_drive(index, from->pressure - to->pressure -
                                                 share * (a->density.v + b->density.v));
        if (axis == DOWN) {
            affine_depend(&drive, CHILD, -index * share, &a->density);
            affine_depend(&drive, PARENT, -index * share, &b->density);
        }
        if (drive.v >= 0.0) add_flow(&drive, CHILD, a->flow, &sum);
        else add_flow(&drive, PARENT, b->flow, &sum);
    }
    add_conduction(places->conductance[axis], &from->temperature, &to->temperature,
                   &sum.flux[ENERGY]);
    return sum;
}

#endif
