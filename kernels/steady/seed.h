/* From a march on the well's own mesh to the scheme's variables. */
#ifndef DW_KERNELS_STEADY_SEED_H
#define DW_KERNELS_STEADY_SEED_H

#include "kept.h"
#include "rest.h"
#include "round/fronts.h"

KERNEL node_past marched_state(const march *m, int i, mask open) {
    VIEW(march_node, n, m->b->marched, i);
    VIEW(cell, place, m->b->cells, i);
    const real pressure = greater(feed_pressure(m, n), splat(LEAST_PRESSURE));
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
    past.stored[ENERGY] += n->density * place->potential - (double)FLOW_WORK * pressure;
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

/* A dead well claims no flow, so it has none to balance. */
KERNEL void record_standing(const march *m, mask open, steady_answer *answer) {
    VIEW(variables, x, m->b->now, 0);
    VIEW(march_node, head, m->b->marched, 0);
    step_record *record = &answer->record;
    CLEAR(record);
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
}

#endif
