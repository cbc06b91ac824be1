/* Sources of mass and heat in the rock. */
#ifndef DW_KERNELS_COUPLED_SOURCES_H
#define DW_KERNELS_COUPLED_SOURCES_H

#include "memory.h"

/* Steps end on each change, so one stage holds for a whole step. */
KERNEL const source_stage *stage_of(const coupled *c, int source) {
    const real time = view_well(c, 0).b.course->clock.time;
    const source_stage *stage = &c->stages[c->model->first_stage[source]];
    const source_stage *last = &c->stages[c->model->first_stage[source + 1] - 1];
    while (!c->model->is_natural && stage < last && stage[1].time <= time) stage++;
    return stage;
}

/* Per kilogram of what leaves a volume, with each phase in proportion to its mobility. */
KERNEL amounts drawn_content(const rock_state *rock) {
    amounts content;
    dual mass = dual_of(0);
    for (int k = 0; k < UNKNOWNS; k++) {
        content.of[k] = dual_add(rock->phase[LIQUID].flow[k], rock->phase[GAS].flow[k]);
        if (k != ENERGY) mass = dual_add(mass, content.of[k]);
    }
    for (int k = 0; k < UNKNOWNS; k++) content.of[k] = dual_div(content.of[k], mass);
    return content;
}

KERNEL_CALL amounts tap_inflow(const coupled *c, int tap) {
    const int i = c->model->tap_volume[tap];
    const source_stage *stage = stage_of(c, c->model->tap_source[tap]);
    amounts inflow;
    for (int k = 0; k < UNKNOWNS; k++) inflow.of[k] = dual_constant(stage->content[k]);
    inflow.of[ENERGY].v += c->cells[i].potential;
    if (stage->rate < 0.0) inflow = drawn_content(&c->states[i]);
    for (int k = 0; k < UNKNOWNS; k++)
        inflow.of[k] = dual_scale(c->tap_shares[tap] * stage->rate, inflow.of[k]);
    inflow.of[ENERGY].v += c->tap_shares[tap] * stage->heat;
    return inflow;
}

/* Books the sources after the update, and records them. */
KERNEL_CALL void book_sources(const coupled *c, ledger *rates) {
    source_record *records = (source_record *)(c->record + c->model->rock_record);
    for (int k = 0; k < c->model->sources; k++) {
        records[k].rate = stage_of(c, k)->rate;
        records[k].enthalpy = -stage_of(c, k)->heat;
    }
    for (int tap = 0; tap < c->model->taps; tap++) {
        const int i = c->model->tap_volume[tap];
        const amounts linear = tap_inflow(c, tap);
        source_record *record = &records[c->model->tap_source[tap]];
        real inflow[UNKNOWNS];
        for (int k = 0; k < UNKNOWNS; k++)
            inflow[k] = dual_after(&linear.of[k], c->updates[i].primary);
        if (!is_fixed(c, i)) book(rates, inflow);
        record->enthalpy +=
            inflow[ENERGY] - c->tap_shares[tap] * record->rate * c->cells[i].potential;
    }
    for (int k = 0; k < c->model->sources; k++)
        records[k].enthalpy = records[k].rate != 0.0 ? records[k].enthalpy / records[k].rate : NAN;
}

#endif
