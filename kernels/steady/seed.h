/* From a march on the well's own mesh to the scheme's variables. */
#ifndef DW_KERNELS_STEADY_SEED_H
#define DW_KERNELS_STEADY_SEED_H

#include "kept.h"
#include "rest.h"
#include "round/fronts.h"

/* A march has the pressure at a node's depth, and the scheme that on top of any pool. */
KERNEL real cell_pressure(const march *m, int i, const march_node *n) {
    const real pressure = greater(feed_pressure(m, n), splat(LEAST_PRESSURE));
    if (i == 0) return pressure;
    VIEW(segment, pipe, m->b->segments, i);
    VIEW(march_node, parent, m->b->marched, m->b->model->parent[i]);
    const real share = pool_share(pipe->weight, n->saturation, parent->saturation);
    const real pool = 0.5 * pipe->weight * share * n->fluid.phase[LIQUID].density;
    return pick(share > 0.0, greater(pressure - pool, lesser(feed_pressure(m, parent), pressure)),
                pressure);
}

KERNEL node_past marched_state(const march *m, int i, mask open) {
    VIEW(march_node, n, m->b->marched, i);
    VIEW(cell, place, m->b->cells, i);
    const real pressure = cell_pressure(m, i, n);
    flashed fluid = n->fluid;
    move_flash(m->pb, pressure, open, &fluid);
    node_past past;
    past.x = fluid.x;
    past.x.value[SATURATION] = pick(has_both(&past.x), n->saturation, past.x.value[SATURATION]);
    past.x.value[VELOCITY] = only(magnitude(n->rate) > m->still, n->velocity);
    if (i > 0) {
        VIEW(march_site, site, m->b->sites, site_index(m, i));
        VIEW(march_node, parent, m->b->marched, m->b->model->parent[i]);
        past.x.value[VELOCITY] = edge_velocity(site, n, parent);
    }
    const real gas_share = n->saturation * fluid.phase[GAS].density / n->density;
    EACH(k, UNKNOWNS) past.stored[k] = n->density * content_at(&fluid, gas_share, k);
    past.stored[ENERGY] += n->density * place->potential -
                           working_share(dual_constant(past.x.value[SATURATION])).v * pressure;
    EACH(k, UNKNOWNS) past.stored[k] *= place->volume;
    return past;
}

KERNEL_CALL void plant_seed(const march *m, mask open) {
    for (int i = 0; i < m->b->model->nodes; i++) {
        const node_past state = marched_state(m, i, open);
        set_node(m->b, i, open, &state);
    }
}

/* What passes between several feeds has not been solved for. */
KERNEL void record_standing_feeds(const march *m, mask open) {
    const well_model *model = m->b->model;
    for (int f = 0; f < model->feeds; f++) {
        VIEW(variables, x, m->b->now, model->feed_node[f]);
        EDIT(feed_record, kept, m->b->feed_records, f);
        const feed_record record = {x->value[PRESSURE], splat(model->feeds == 1 ? 0 : NAN)};
        BLEND(open, kept, &record);
        SAVE(kept, m->b->feed_records, f);
    }
}

KERNEL void record_standing_gauges(const march *m, mask open) {
    for (int g = 0; g < m->b->model->gauges; g++) {
        VIEW(march_node, n, m->b->marched, m->b->model->gauge_node[g]);
        EDIT(gauge_record, kept, m->b->gauge_records, g);
        const gauge_record record = {feed_pressure(m, n), n->fluid.x.value[TEMPERATURE],
                                     n->saturation};
        BLEND(open, kept, &record);
        SAVE(kept, m->b->gauge_records, g);
    }
}

/* A dead well claims no flow, so it has none to balance. */
KERNEL void record_standing(const march *m, mask open, steady_answer *answer) {
    VIEW(variables, x, m->b->now, 0);
    VIEW(march_node, head, m->b->marched, 0);
    step_record *record = &answer->record;
    CLEAR(record);
    record->halite_depth = splat(-INFINITY);
    record->pressure = x->value[PRESSURE];
    record->temperature = x->value[TEMPERATURE];
    record->enthalpy = content_at(&head->fluid, quality_of(&head->fluid), ENERGY);
    record->saturation = x->value[SATURATION];
    for (int i = 0; i < m->b->model->nodes; i++) {
        VIEW(cell, place, m->b->cells, i);
        VIEW(variables, here, m->b->now, i);
        record->gas_volume += place->volume * here->value[SATURATION];
    }
    answer->flash_depth = flash_depth(m->b, m->pb);
    answer->mass_error = answer->energy_error = splat(0);
    record_standing_feeds(m, open);
    record_standing_gauges(m, open);
}

#endif
