/* Equilibrium states of the fluid from what a case gives, one at a time on the host. */
#ifndef DW_KERNELS_THERMO_SINGLE_STATE_H
#define DW_KERNELS_THERMO_SINGLE_STATE_H

#include "node.h"
#include "phase_change.h"

#include "math/bracket.h"

typedef struct {
    variables x;
    node_state node;
    double quality;            /* the gas's share of the mass */
    double contents[UNKNOWNS]; /* per unit volume */
} fluid_state;

_Static_assert(COMPONENTS <= 2, "a case gives only one non-condensable fraction");

/* A pressure and an overall composition. */
typedef struct {
    const problem *pb;
    double pressure;
    double ncg_fraction;
} mixture;

KERNEL mixture mixture_of(const problem *pb, double pressure, double ncg_fraction) {
    return (mixture){pb, pressure, COMPONENTS > 1 ? ncg_fraction : 0};
}

/* A mass fraction or the enthalpy of one phase. */
KERNEL double phase_content(const fluid_state *s, int phase, int k) {
    const phase_state *p = &s->node.phase[phase];
    return p->present != 0 ? p->carried[k].v / p->density.v : 0;
}

KERNEL double mixed_content(const fluid_state *s, int k) {
    return (1 - s->quality) * phase_content(s, LIQUID, k) + s->quality * phase_content(s, GAS, k);
}

KERNEL_CALL fluid_state state_of(const problem *pb, const variables *x) {
    const cell unit_cell = {.volume = 1};
    fluid_state s;
    s.x = *x;
    amounts stored;
    evaluate_node(pb, &unit_cell, x, &s.node, &stored);
    for (int k = 0; k < UNKNOWNS; k++) s.contents[k] = stored.of[k].v;
    s.quality = x->value[SATURATION] * s.node.phase[GAS].density.v / s.node.density.v;
    return s;
}

/* The state with the given phases. A lone phase has the given mole fraction of gas, if it can. */
KERNEL_CALL fluid_state phase_state_at(const mixture *m, double T, double phases,
                                       double mole_fraction) {
    variables x = {{m->pressure, T, phases == ONLY_GAS}, phases};
    for (int i = 1; i < COMPONENTS; i++) x.value[FRACTION + i] = in_liquid(i) ? mole_fraction : 0;
    return state_of(m->pb, &x);
}

/* Shares the mass between the phases of a two-phase state. */
KERNEL_CALL fluid_state with_quality(const problem *pb, const fluid_state *s, double quality) {
    const double gas = quality / s->node.phase[GAS].density.v;
    variables x = s->x;
    x.value[SATURATION] = gas / (gas + (1 - quality) / s->node.phase[LIQUID].density.v);
    return state_of(pb, &x);
}

typedef struct {
    const mixture *m;
    double temperature;
    double phases;
} search;

KERNEL_CALL double gas_excess(void *context, double mole_fraction) {
    const search *s = context;
    const fluid_state state = phase_state_at(s->m, s->temperature, s->phases, mole_fraction);
    return mixed_content(&state, 1) - s->m->ncg_fraction;
}

/* One phase with the mixture's composition. */
KERNEL_CALL fluid_state lone_phase(const mixture *m, double T, double phases) {
    search s = {m, T, phases};
    const double z = m->ncg_fraction;
    if (z == 0 || z == 1 || !SOLVENT_BOILS) return phase_state_at(m, T, phases, z);
    /* The gases are heavier than water, and steam cannot be much beyond saturation. */
    const double least = phases == ONLY_GAS && T < HOTTEST_LIQUID
                             ? fmax(1 - 1.001 * least_liquid_pressure(m->pb, T) / m->pressure, 0)
                             : 0;
    return phase_state_at(
        m, T, phases,
        find_root(gas_excess, &s, least, phases == ONLY_GAS ? fmin(2 * z + least, 1) : z));
}

KERNEL_CALL fluid_state flash_temperature(const mixture *m, double T) {
    if ((SOLVENT_BOILS && T >= HOTTEST_LIQUID) || m->pressure < least_liquid_pressure(m->pb, T))
        return lone_phase(m, T, ONLY_GAS);
    if (m->ncg_fraction == 0) return lone_phase(m, T, ONLY_LIQUID);
    const fluid_state both = phase_state_at(m, T, BOTH_PHASES, 0);
    const double dissolved = phase_content(&both, LIQUID, 1);
    const double in_vapour = phase_content(&both, GAS, 1);
    if (m->ncg_fraction <= dissolved) return lone_phase(m, T, ONLY_LIQUID);
    if (m->ncg_fraction >= in_vapour) return lone_phase(m, T, ONLY_GAS);
    return with_quality(m->pb, &both, (m->ncg_fraction - dissolved) / (in_vapour - dissolved));
}

#endif
