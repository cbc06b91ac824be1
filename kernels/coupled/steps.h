/* The end of a coupled step: its review, its records and accounts, and the next step's start. */
#ifndef DW_KERNELS_COUPLED_STEPS_H
#define DW_KERNELS_COUPLED_STEPS_H

#include "judge.h"
#include "single_column.h"

KERNEL_CALL void review_rock(const coupled *c, int i, const error_weights *weights,
                             step_review *r) {
    const cell pores = {
        pore_volume(&c->cells[i], c->now[i].value[PRESSURE]).v, 0, 0, 0, 0, c->cells[i].depth, 0};
    const well_view first = view_well(c, 0);
    if (pores.volume == 0.0) return;
    review_state(&first.pb, &pores, &c->now[i], &c->updates[i], r);
    r->out_of_range += to_flag(is_merged(&c->now[i]));
    if (c->model->well->model.stepping == STEPS_ACCURATE)
        review_change(weights, &pores, &c->now[i], &c->updates[i], &c->stored[i], &c->past[i],
                      &c->trend[i], &c->older[i], r);
}

/* What passes a face between a fixed node and a free one comes from outside. */
KERNEL_CALL void book_sides(const coupled *c, int i, ledger *rates) {
    for (int axis = 0; axis < AXES; axis++) {
        const int stride = c->model->stride[axis];
        if (!has_neighbour(c, i, axis, AFTER) || is_fixed(c, i) == is_fixed(c, i + stride))
            continue;
        const edge_fluxes f = darcy_fluxes(&c->cells[i], &c->states[i], axis, stride);
        const node_vector onward = fluxes_after(&f, &c->updates[i], &c->updates[i + stride]);
        node_vector inflow = {{0}};
        vector_add(&inflow, is_fixed(c, i) ? 1 : -1, &onward);
        book(rates, inflow.of);
    }
}

KERNEL_CALL void book_fixed_node(const coupled *c, int i, ledger *rates) {
    node_vector inflow = row_product(c, i);
    vector_add(&inflow, -1, &c->rights[i]);
    book(rates, inflow.of);
}

/* The rock's gauges, and then those of a series. */
KERNEL_CALL void record_volume(const coupled *c, int gauge, int i) {
    source_record *sources = (source_record *)(c->record + c->model->rock_record);
    variables x = c->now[i];
    apply_update(&c->updates[i], 1, &x);
    const well_view first = view_well(c, 0);
    settle(&first.pb, &x);
    const gauge_record record = {x.value[PRESSURE], x.value[TEMPERATURE], x.value[SATURATION]};
    ((gauge_record *)(sources + c->model->sources))[gauge] = record;
}

KERNEL void stage_review_column(const coupled *c, int column) {
    if (!is_set(c->round->converged)) return;
    const error_weights weights = weigh_error(&view_well(c, 0).b.course->clock);
    rock_review r;
    CLEAR(&r);
    r.review = start_review();
    FOR_EACH_VOLUME(i, c, column) {
        review_rock(c, i, &weights, &r.review);
        if (c->model->cells == 0) book_sides(c, i, &r.rates);
        else if (is_fixed(c, i)) book_fixed_node(c, i, &r.rates);
        if (c->model->keeps_series) record_volume(c, c->model->gauges + i, i);
        r.pore_volume += c->cells[i].pore_volume;
        r.pressure +=
            c->cells[i].pore_volume * (c->now[i].value[PRESSURE] + c->updates[i].primary[0]);
    }
    c->reviews[column] = r;
}

KERNEL rock_review sum_reviews(const coupled *c) {
    rock_review total = c->reviews[0];
    for (int column = 1; column < c->model->all_columns; column++) {
        const real *part = (const real *)&c->reviews[column];
        const real memory = lesser(total.review.most_memory, c->reviews[column].review.most_memory);
        const real halite =
            greater(total.review.halite_depth, c->reviews[column].review.halite_depth);
        for (int k = 0; k < REALS(rock_review); k++) ((real *)&total)[k] += part[k];
        total.review.halite_depth = halite;
        total.review.most_memory = memory;
    }
    return total;
}

/* Notes the error of each well, and of the nodes around it, which would be lost in the sums over
 * the whole rock. */
KERNEL void review_wells(const coupled *c, step_findings *found) {
    for (int well = 0; well < c->model->wells; well++) {
        const well_view w = view_well(c, well);
        const step_clock *clock = &w.b.course->clock;
        const error_weights weights = weigh_error(clock);
        step_review near = start_review();
        well_review *own = &c->well_reviews[well];
        CLEAR(&own->rates);
        own->review = start_review();
        FOR_EACH_CONNECTION(k, w.link) review_rock(c, c->model->rock_node[k], &weights, &near);
        note_error(&w.pb, clock, &near, found);
        note_head_pressure(w.b.course, pressure_after(&w.b, 0), found);
        if (w.link->single_unknown) continue;
        own->review = review_nodes(&w.b, &w.pb, clock, &own->rates);
        note_error(&w.pb, clock, &own->review, found);
    }
}

/* Likewise for the volumes that the sources feed. */
KERNEL void review_sources(const coupled *c, step_findings *found) {
    const well_view first = view_well(c, 0);
    const error_weights weights = weigh_error(&first.b.course->clock);
    step_review near = start_review();
    for (int tap = 0; tap < c->model->taps; tap++) {
        review_rock(c, c->model->tap_volume[tap], &weights, &near);
        if (tap + 1 < c->model->taps && c->model->tap_source[tap + 1] == c->model->tap_source[tap])
            continue;
        note_error(&first.pb, &first.b.course->clock, &near, found);
        near = start_review();
    }
}

/* The connections are within the system, but for the shift in potential, and for any at a fixed
 * node. */
KERNEL void book_connections(const coupled *c, const well_view *w, ledger *rates) {
    FOR_EACH_CONNECTION(k, w->link) {
        const int node = c->model->rock_node[k];
        const node_vector taken = fluxes_after(
            &c->exchanges[k].into_rock, &w->b.updates[node_in_well(c, w, k)], &c->updates[node]);
        node_vector inflow = {{0}};
        if (is_fixed(c, node)) vector_add(&inflow, -1, &taken);
        book(rates, inflow.of);
        rates->net[ENERGY] -= c->connections[k].potential_shift * total_mass(&taken);
    }
}

/* Records a well's accepted step, and moves its clock on. The rock's accounts are kept with the
 * first well's. */
KERNEL void accept_well(const coupled *c, int well, const rock_review *rock, step_findings *found) {
    const well_view w = view_well(c, well);
    const int first = node_in_well(c, &w, w.link->first_connection);
    progress *p = w.b.course;
    real *kept = c->record + w.link->record;
    ledger rates = c->well_reviews[well].rates;
    step_review review = c->well_reviews[well].review;
    c->record[c->model->record_reals - REALS(reservoir_record) - c->model->wells + well] =
        pressure_after(&w.b, first);
    book_connections(c, &w, &rates);
    const real pumped = record_feeds(&w.b, 1, &rates);
    record_gauges(&w.b, 1);
    commit_rings(&w.b, 1, &p->clock);
    *w.b.record = w.link->single_unknown
                      ? conclude_single(c, &w, &review, &rates)
                      : record_head(&w.b, p, c->rate_changes[well], &review, &rates);
    for (int k = 0; k < WELL_RECORD_REALS(w.b.model); k++) kept[k] = ((const real *)w.b.record)[k];
    const outflows out = {w.link->single_unknown ? 1 : head_water_share(&w.b), pumped};
    note_well(&w.pb, w.b.record, out, &review, p, found);
    note_first_gas(&w.b, &w.pb, review.gas_volume > 0.0, p);
    for (int k = 0; well == 0 && k < REALS(ledger); k++)
        ((real *)&rates)[k] += ((const real *)&rock->rates)[k];
    accept_step(&w.pb, found, &rates, w.b.record->pressure, p);
    if (is_producer(&p->limits)) watch_for_surges(c, well, &w);
}

KERNEL void accept_rock_alone(const coupled *c, const rock_review *rock,
                              const step_findings *found) {
    const well_view keeper = view_well(c, 0);
    step_record *record = (step_record *)c->record;
    record->time = step_end(&keeper.b.course->clock);
    record->iterations = keeper.b.course->step_iterations;
    accept_step(&keeper.pb, found, &rock->rates, 0, keeper.b.course);
}

/* Each well takes on its own events, and all then keep the most cautious clock. */
KERNEL void meet_all_events(const coupled *c) {
    step_clock shared = view_well(c, 0).b.course->clock;
    shared.next_event = INFINITY;
    for (int well = 0; well < c->model->clocks; well++) {
        const well_view w = view_well(c, well);
        const step_clock *own = &w.b.course->clock;
        meet_events(&w.b, &w.pb, w.b.course);
        shared.next_event = lesser(shared.next_event, own->next_event);
        shared.smooth_steps = lesser(shared.smooth_steps, own->smooth_steps);
        shared.changed = greater(shared.changed, own->changed);
        if (own->changed != own->time) continue;
        shared.proposal = own->proposal;
        release_surge_hold(c, well, w.b.course);
    }
    for (int well = 0; well < c->model->clocks; well++) view_well(c, well).b.course->clock = shared;
}

/* The column of a single-unknown well is that of the last step's flow, which says nothing of the
 * first step under new limits. So that step is solved twice. Gives whether this was the first time.
 */
KERNEL int repeat_first_step(const coupled *c) {
    int any = 0;
    if (is_set(c->round->has_repeated) || view_well(c, 0).b.course->clock.smooth_steps > 0.0)
        return 0;
    for (int well = 0; well < c->model->wells; well++) {
        const well_view w = view_well(c, well);
        if (!w.link->single_unknown) continue;
        step_review unused = start_review();
        flash_well(c, &w, &unused);
        CLEAR(&c->lags[well]);
        restand_column(c, &w, &c->lags[well]);
        CLEAR(&c->lags[well]);
        substitute_single(c, &w, 0);
        any = 1;
    }
    c->round->has_repeated = 1;
    return any;
}

/* Puts a converged step to the controller, and keeps it if that accepts it. Gives whether it has.
 */
KERNEL int conclude_coupled_step(const coupled *c, step_findings *found) {
    const well_view first = view_well(c, 0);
    rock_review rock = sum_reviews(c);
    note_error(&first.pb, &first.b.course->clock, &rock.review, found);
    review_wells(c, found);
    review_sources(c, found);
    if (!is_acceptable(&first.b.course->clock, found)) return 0;
    found->out_of_range = rock.review.out_of_range;
    book_sources(c, &rock.rates);
    for (int k = 0; k < c->model->gauges; k++) record_volume(c, k, c->model->gauge_volume[k]);
    if (c->model->wells == 0) accept_rock_alone(c, &rock, found);
    for (int well = 0; well < c->model->wells; well++) accept_well(c, well, &rock, found);
    reservoir_record *kept = (reservoir_record *)(c->record + c->model->record_reals) - 1;
    const int remembers = !c->model->is_natural && first.b.course->steps > 1.0;
    const reservoir_record record = {rock.review.gas_volume, rock.pressure / rock.pore_volume,
                                     deepest_halite(&rock.review, remembers, kept->halite_depth)};
    *kept = record;
    meet_all_events(c);
    return 1;
}

KERNEL void stage_decide(const coupled *c, int unused) {
    const iteration_result result = {1, is_set(c->round->converged) && !repeat_first_step(c),
                                     is_set(c->round->diverged), c->round->damping};
    step_findings found = no_findings();
    const member_status status = {MEMBER_RUNNING,
                                  to_flag(result.converged && conclude_coupled_step(c, &found))};
    (void)unused;
    for (int well = 0; well < c->model->clocks; well++) {
        const well_view w = view_well(c, well);
        *c->status = status;
        *c->decision = end_round(&w.pb, &result, &found, w.b.course, c->status);
        if (w.link->single_unknown && is_set(status.recorded) &&
            c->status->state == (double)MEMBER_RUNNING)
            restand_column(c, &w, &c->lags[well]);
    }
    const well_view first = view_well(c, 0);
    if (result.diverged) watch_for_hovering(c, &first);
    if (is_set(status.recorded)) note_pace(c, found.error);
    if (is_set(c->decision->restart)) c->round->switches = 0;
    if (is_set(status.recorded)) c->round->has_repeated = 0;
}

KERNEL void stage_advance_rock(const coupled *c, int i) {
    const well_view first = view_well(c, 0);
    batch rock = first.b;
    if (is_fixed(c, i)) return;
    rock.now = c->now;
    rock.past = c->past;
    rock.trend = c->trend;
    rock.older = c->older;
    rock.stored = c->stored;
    rock.updates = c->updates;
    c->now[i] = advanced_node(&rock, &first.pb, c->decision, i, 0);
}

KERNEL void stage_advance_well(const coupled *c, int at) {
    const well_view w = view_well(c, c->model->well_of[at]);
    const verdict *v = c->decision;
    const int i = at - w.link->first_node;
    if (!w.link->single_unknown) stage_advance(&w.b, &w.pb, v, i);
    else if (!is_set(v->restart)) apply_update(&w.b.updates[i], v->damping, &w.b.now[i]);
    else if (!is_set(v->accept)) w.b.now[i] = w.b.past[i].x;
}

#endif
