/* The flow between a well and the rock (paper, appendix II). */
#ifndef DW_KERNELS_COUPLED_EXCHANGE_H
#define DW_KERNELS_COUPLED_EXCHANGE_H

#include "memory.h"

KERNEL real drawdown(const connection *joint, const node_state *well, const dual *pool,
                     const rock_state *rock) {
    return rock->pressure + joint->weight * well->density.v - (well->pressure + pool->v);
}

/* Both phases together, with the well's zero of potential. */
KERNEL amounts rock_outflow(const connection *joint, const rock_state *rock) {
    amounts flow;
    for (int k = 0; k < UNKNOWNS; k++)
        flow.of[k] = dual_add(rock->phase[LIQUID].flow[k], rock->phase[GAS].flow[k]);
    for (int i = 0; i < COMPONENTS; i++)
        flow.of[ENERGY] = dual_add(flow.of[ENERGY], dual_scale(joint->potential_shift, flow.of[i]));
    return flow;
}

KERNEL amounts well_outflow(const node_state *well) {
    amounts flow;
    CLEAR(&flow);
    for (int phase = 0; phase < PHASES; phase++) {
        const dual mobility = phase_mobility(well, phase);
        for (int k = 0; k < UNKNOWNS; k++)
            flow.of[k] = dual_add(flow.of[k], dual_mul(mobility, well->phase[phase].carried[k]));
    }
    return flow;
}

/* `flow` is that of the upstream end. */
KERNEL void evaluate_exchange(const connection *joint, const node_state *well, const dual *pool,
                              const rock_state *rock, int upstream, const amounts *flow,
                              exchange *out) {
    affine drive = pressure_drive(joint->darcy_index, -drawdown(joint, well, pool, rock));
    affine_depend(&drive, CHILD, joint->darcy_index, pool);
    affine_depend(&drive, CHILD, -joint->darcy_index * joint->weight, &well->density);
    edge_fluxes sum;
    CLEAR(&sum);
    add_flow(&drive, upstream, flow->of, &sum);
    add_conduction(joint->fourier_index, &well->temperature, &rock->temperature, &sum.flux[ENERGY]);
    out->from_well = sum;
    for (int i = 0; i < COMPONENTS; i++)
        affine_add(&sum.flux[ENERGY], -joint->potential_shift, &sum.flux[i]);
    out->into_rock = sum;
}

/* The fluxes after the updates at both ends. */
KERNEL node_vector fluxes_after(const edge_fluxes *f, const update *child, const update *parent) {
    node_vector after;
    for (int k = 0; k < UNKNOWNS; k++)
        after.of[k] = affine_after(&f->flux[k], child->primary, parent->primary);
    return after;
}

KERNEL real total_mass(const node_vector *v) {
    real sum = v->of[0];
    for (int i = 1; i < COMPONENTS; i++) sum += v->of[i];
    return sum;
}

#endif
