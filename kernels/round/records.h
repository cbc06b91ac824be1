/* What a converged step has booked and recorded at the feeds, the gauges and the wellhead. */
#ifndef DW_KERNELS_ROUND_RECORDS_H
#define DW_KERNELS_ROUND_RECORDS_H

#include "levels.h"

/* A change in the first unknown alone. */
KERNEL update first_change(real change) {
    update u;
    CLEAR(&u);
    u.primary[0] = change;
    return u;
}

/* Books the feeds, and records them where the step is accepted. Gives the water that pumps take. */
KERNEL real record_feeds(const batch *b, mask accept, ledger *rates) {
    real pumped = splat(0);
    for (int f = 0; f < b->model->feeds; f++) {
        VIEW(feed, zone, b->feeds, f);
        VIEW(amounts, linear, b->feed_rates, f);
        VIEW(update, u, b->updates, b->model->feed_node[f]);
        EDIT(feed_record, kept, b->feed_records, f);
        feed_record record = {pressure_after(b, b->model->feed_node[f]), splat(0)};
        real inflow[UNKNOWNS];
        EACH(k, UNKNOWNS) inflow[k] = dual_after(&linear->of[k], u->primary);
        EACH(i, COMPONENTS) record.rate += inflow[i];
        book(rates, inflow);
        pumped += only(has_set_rate(zone), greater(-inflow[0], splat(0)));
        BLEND(accept, kept, &record);
        SAVE(kept, b->feed_records, f);
    }
    return pumped;
}

KERNEL real saturation_after(const batch *b, int i) {
    VIEW(variables, x, b->now, i);
    VIEW(update, u, b->updates, i);
    return clamp(x->value[SATURATION] + only(has_both(x), u->primary[SWITCHED]), 0, 1);
}

KERNEL_CALL void record_pump(const batch *b, mask accept) {
    const int intake = b->model->feed_node[b->model->pump_feed];
    VIEW(variables, now, b->now, intake);
    VIEW(update, u, b->updates, intake);
    EDIT(pump_record, kept, b->pump_records, 0);
    variables x = *now;
    apply_update(u, splat(1), &x);
    pump_record record;
    CLEAR(&record);
    EACH(k, REALS(variables)) record.variables[k] = ((const real *)&x)[k];
    for (int i = intake; i > 0; i = b->model->parent[i]) {
        VIEW(segment, pipe, b->segments, i);
        const real gas = 0.5 * (saturation_after(b, i) + saturation_after(b, b->model->parent[i]));
        record.submergence += (1.0 - gas) * pipe->weight * (1 / GRAVITY);
    }
    BLEND(accept, kept, &record);
    SAVE(kept, b->pump_records, 0);
}

/* And what a pump's own would read. */
KERNEL void record_gauges(const batch *b, mask accept) {
    if (b->model->pumps > 0) record_pump(b, accept);
    for (int g = 0; g < b->model->gauges; g++) {
        const int i = b->model->gauge_node[g];
        VIEW(variables, now, b->now, i);
        VIEW(update, u, b->updates, i);
        EDIT(gauge_record, kept, b->gauge_records, g);
        variables x = *now;
        apply_update(u, splat(1), &x);
        const gauge_record record = {pressure_after(b, i), x.value[TEMPERATURE],
                                     clamp(x.value[SATURATION], 0, 1)};
        BLEND(accept, kept, &record);
        SAVE(kept, b->gauge_records, g);
    }
}

/* Of what leaves the wellhead. */
KERNEL real head_water_share(const batch *b) {
    VIEW(head_terms, head, b->head, 0);
    real mass = splat(0);
    EACH(k, COMPONENTS) mass += head->outlet.flux[k].v;
    return head->outlet.flux[0].v / mass;
}

/* Takes each component's flow, in either direction. */
KERNEL void record_solutes(const batch *b, const progress *p, const real flow[UNKNOWNS],
                           const step_review *review, step_record *record) {
    real mass = splat(0);
    EACH(i, COMPONENTS) mass += flow[i];
    if (COMPONENTS > 1) {
        const real per_mass = only(magnitude(mass) > LEAST_HEAD_RATE, 1.0 / mass);
        record->ncg_fraction = per_mass * flow[1];
        if (HAS_SALT) record->salt_fraction = per_mass * flow[SALT];
    }
    record->halite_depth = review->halite_depth;
    if (!HAS_SALT || b->model->stepping == STEPS_TO_STEADY) return;
    VIEW(step_record, before, b->record, 0);
    record->halite_depth = deepest_halite(review, p->steps > 0.0, before->halite_depth);
}

/* Books the wellhead, and gives the step's record. */
KERNEL step_record record_head(const batch *b, const progress *p, real rate_change,
                               const step_review *review, ledger *rates) {
    VIEW(head_terms, head, b->head, 0);
    VIEW(update, u, b->updates, 0);
    VIEW(variables, now, b->now, 0);
    const update rate = first_change(rate_change);
    const mask flowing = p->head.rate != 0.0;
    variables x = *now;
    apply_update(u, splat(1), &x);
    real inflow[UNKNOWNS];
    EACH(k, UNKNOWNS)
        inflow[k] = only(flowing, -affine_after(&head->outlet.flux[k], u->primary, rate.primary));
    book(rates, inflow);
    rates->produced[ALL_MASS] = p->head.rate;
    rates->produced[ALL_ENERGY] = -inflow[ENERGY];
    const real speed = x.value[VELOCITY];
    const real kinetic =
        only(all_lanes_if(b->model->kinetic_energy),
             lesser(0.5 * speed * speed, dual_after(&head->most_kinetic_energy, u->primary)));
    step_record record = {step_end(&p->clock),
                          x.value[PRESSURE],
                          p->head.rate,
                          dual_after(&head->temperature, u->primary),
                          pick(magnitude(p->head.rate) > LEAST_HEAD_RATE,
                               -inflow[ENERGY] / p->head.rate - kinetic, head->enthalpy),
                          clamp(x.value[SATURATION], 0, 1),
                          review->gas_volume,
                          p->step_iterations,
                          only(flowing, magnitude(speed) / head->sound_speed),
                          splat(0),
                          splat(0),
                          splat(0)};
    record_solutes(b, p, inflow, review, &record);
    return record;
}

#endif
