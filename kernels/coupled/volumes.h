/* What a control volume of the rock stores and is fed, under either scheme. */
#ifndef DW_KERNELS_COUPLED_VOLUMES_H
#define DW_KERNELS_COUPLED_VOLUMES_H

#include "exchange.h"
#include "sources.h"

/* The solver measures each unknown in a unit that matters about as much as a bar does. */
#define PRESSURE_UNIT 1e5
KERNEL node_vector solver_units(const variables *x) {
    node_vector units;
    for (int j = 0; j < UNKNOWNS; j++)
        units.of[j] = j == 0          ? PRESSURE_UNIT
                      : j == 1        ? 1
                      : has_liquid(x) ? 0.01 * DISSOLVED_SCALE
                                      : 0.01;
    if (has_both(x)) units.of[SWITCHED] = 1e-3;
    return units;
}

KERNEL block in_units(block slopes, real factor, const node_vector *units) {
    for (int k = 0; k < UNKNOWNS; k++)
        for (int j = 0; j < UNKNOWNS; j++) slopes.at[k][j] *= factor * units->of[j];
    return slopes;
}

KERNEL void stage_rock_node(const coupled *c, int i) {
    const well_view first = view_well(c, 0);
    evaluate_rock(&first.pb, c->laws, &c->cells[i], &c->now[i], &c->states[i], &c->stored[i]);
    c->units[i] = solver_units(&c->now[i]);
}

/* The diagonal block and the right-hand side of a volume's accumulation. */
KERNEL block storage_row(const coupled *c, int i, node_vector *right) {
    const step_clock *clock = &view_well(c, 0).b.course->clock;
    const int stepping = view_well(c, 0).b.model->stepping;
    for (int k = 0; k < UNKNOWNS; k++)
        right->of[k] =
            -clock->inverse_span *
            (c->stored[i].of[k].v - starting_amount(stepping, clock, &c->past[i], &c->trend[i], k));
    return in_units(slopes_of(&c->stored[i]), clock->inverse_span, &c->units[i]);
}

KERNEL void add_connections(const coupled *c, int i, block *diagonal, node_vector *right) {
    for (int k = c->model->first_at_rock[i]; k >= 0; k = c->model->next_at_rock[k]) {
        const well_view w = view_well(c, c->model->well_of[c->model->well_node[k]]);
        const edge_fluxes *f = &c->exchanges[k].into_rock;
        const update still = {{0}, 0, 0};
        const node_vector inflow = fluxes_after(f, &w.b.updates[node_in_well(c, &w, k)], &still);
        const block slopes = in_units(slopes_at(f, PARENT), -1, &c->units[i]);
        vector_add(right, 1, &inflow);
        block_add(diagonal, 1, &slopes);
    }
}

KERNEL_CALL void add_sources(const coupled *c, int i, block *diagonal, node_vector *right) {
    for (int tap = c->model->first_at_volume[i]; tap >= 0; tap = c->model->next_at_volume[tap]) {
        const amounts inflow = tap_inflow(c, tap);
        const block slopes = in_units(slopes_of(&inflow), -1, &c->units[i]);
        for (int k = 0; k < UNKNOWNS; k++) right->of[k] += inflow.of[k].v;
        block_add(diagonal, 1, &slopes);
    }
}

KERNEL void add_inflows(const coupled *c, int i, block *diagonal, node_vector *right) {
    if (c->model->connections > 0 && i < c->model->nodes) add_connections(c, i, diagonal, right);
    if (c->model->taps > 0) add_sources(c, i, diagonal, right);
}

#endif
