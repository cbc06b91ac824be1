/* Equilibrium states of the fluid from what a case gives, one at a time. */
#ifndef DW_KERNELS_THERMO_SINGLE_STATE_H
#define DW_KERNELS_THERMO_SINGLE_STATE_H

#include "flash.h"

typedef struct {
    variables x;
    node_state node;
    double quality;            /* the gas's share of the mass */
    double contents[UNKNOWNS]; /* per unit volume */
} fluid_state;

/* A pressure, and the mass fraction of each component. */
typedef struct {
    const problem *pb;
    double pressure;
    double fraction[COMPONENTS];
} mixture;

/* The one place where a case's keys become components. */
KERNEL mixture mixture_of(const problem *pb, double pressure, double ncg_fraction,
                          double salt_fraction) {
    mixture m = {pb, pressure, {1}};
    for (int i = 1; i < COMPONENTS && i <= 2; i++)
        m.fraction[0] -= m.fraction[i] = i == 1 ? ncg_fraction : salt_fraction;
    return m;
}

/* Its mole fraction in a liquid of this mixture. */
KERNEL double dissolved_salt(const mixture *m) {
#if HAS_SALT
    return salt_by_moles(m->fraction[SALT]);
#else
    (void)m;
    return 0;
#endif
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

/* Just short of saturated over a liquid with that mole fraction of salt, so that it neither holds
 * mist nor dries the well. */
KERNEL_CALL fluid_state humid_gas(const problem *pb, double pressure, double T, double salt) {
    variables x = {{pressure, T, 1}, ONLY_GAS};
    if (HAS_SALT) x.value[FRACTION + SALT] = salt;
    if (COMPONENTS > 1 && SOLVENT_BOILS)
        x.value[FRACTION + (COMPONENTS > 1)] =
            fmax(1 - 0.99 * least_brine_pressure(pb, T, salt) / pressure, 0.0);
    return state_of(pb, &x);
}

/* Whether a phase on its own has an unknown for its share of component i. */
KERNEL int is_free_in(double phases, int i) {
    return phases == ONLY_GAS ? in_gas(i) && SOLVENT_BOILS : in_liquid(i);
}

/* Shares the mass between the phases of a two-phase state. */
KERNEL_CALL fluid_state with_quality(const problem *pb, const fluid_state *s, double quality) {
    const double gas = quality / s->node.phase[GAS].density.v;
    variables x = s->x;
    x.value[SATURATION] = gas / (gas + (1 - quality) / s->node.phase[LIQUID].density.v);
    return state_of(pb, &x);
}

/* A Newton step in a lone phase's mole fractions, towards the mixture's. Gives its relative size.
 */
KERNEL double approach_mixture(const mixture *m, fluid_state *s) {
    const phase_state *phase = &s->node.phase[has_gas(&s->x) ? GAS : LIQUID];
    block_row rows[UNKNOWNS];
    for (int k = 0; k < UNKNOWNS; k++) {
        const int i = k - 1;
        dual excess = dual_unknown(0, k);
        if (i > 0 && is_free_in(s->x.phases, i))
            excess = dual_shift(dual_div(phase->carried[i], phase->density), -m->fraction[i]);
        rows[k].rest = dual_constant(excess.v);
        for (int j = 0; j < UNKNOWNS; j++) rows[k].own[j] = excess.d[j];
    }
    const amounts change = solve_block(rows);
    double size = 0;
    for (int i = 1; i < COMPONENTS; i++) {
        s->x.value[FRACTION + i] += change.of[i + 1].v;
        size += fabs(change.of[i + 1].v) / (s->x.value[FRACTION + i] + 1e-300);
    }
    *s = state_of(m->pb, &s->x);
    return size;
}

KERNEL int is_one_component(const mixture *m) {
    int present = 0;
    for (int i = 0; i < COMPONENTS; i++) present += m->fraction[i] > 0;
    return present == 1;
}

/* One phase with the mixture's composition, be it stable or not. */
KERNEL_CALL fluid_state lone_phase(const mixture *m, double T, double phases) {
    variables x = {{m->pressure, T, to_flag(phases == ONLY_GAS)}, phases};
    for (int i = 1; i < COMPONENTS; i++)
        x.value[FRACTION + i] = is_free_in(phases, i) ? m->fraction[i] : 0;
    fluid_state s = state_of(m->pb, &x);
    for (int k = 0; k < MOST_FLASH_STEPS && !is_one_component(m); k++)
        if (approach_mixture(m, &s) < EXACT_FLASH) break;
    return s;
}

/* Liquid alone, if that can hold every component. */
KERNEL flashed guess_mixture(const mixture *m, double T) {
    flashed f = guess_flash(m->pb, m->pressure, T, ONLY_LIQUID);
    salt_guess(m->pb, m->fraction[SALT], T, 1, &f);
    if (IN_GAS & ~IN_LIQUID) {
        f.x.phases = BOTH_PHASES;
        f.x.value[QUALITY] = 0.5;
    }
    return f;
}

/* Its temperature is not a number if the fluid has no such state. */
KERNEL_CALL fluid_state flash_temperature(const mixture *m, double T) {
#if HAS_CRITICAL_POINT
    variables dense = {{m->pressure, T}, ONLY_LIQUID};
    if (is_near_critical(&dense)) {
        place_in_region_3(m->pressure, T, 1, &dense);
        return state_of(m->pb, &dense);
    }
#endif
    const int is_salty = HAS_SALT && m->fraction[SALT] > 0;
    if (!is_salty && ((SOLVENT_BOILS && T >= HOTTEST_LIQUID) ||
                      m->pressure < least_liquid_pressure(m->pb, T) || m->fraction[0] == 0))
        return lone_phase(m, T, ONLY_GAS);
    if (is_one_component(m)) return lone_phase(m, T, ONLY_LIQUID);
    flash_goal goal = {.by_temperature = 1, .sum = T};
    memcpy(goal.fraction, m->fraction, sizeof goal.fraction);
    flashed f = guess_mixture(m, T);
    flash(m->pb, &goal, EXACT_FLASH, 1, &f);
    const double quality = quality_of(&f);
    if (!is_set(f.solved)) f.x.value[TEMPERATURE] = NAN;
    const fluid_state s = state_of(m->pb, &f.x);
    return has_both(&f.x) ? with_quality(m->pb, &s, quality) : s;
}

#endif
