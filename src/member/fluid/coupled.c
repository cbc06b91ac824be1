/* The start and the end of a member with a reservoir. */
#include "coupled/steps.h"
#include "member/fluid/parts.h"
#include "mesh/rock.h"
#include "mesh/zones.h"

/* The share of the rock's contents that counts beside the throughput in judging a balance. All of
 * them would hide any error. */
#define ROCK_IN_BALANCE 1e-4

/* A natural state may have no throughput, while rounding flows on for ages. Its balance is also
 * judged against a flow that would renew the contents in this time, s: 10,000 years. */
#define NATURAL_RENEWAL 3e11

/* Only the arrays of the image, or of the result, are there. */
static coupled coupled_view(const member_builder *builder, const double *memory) {
    return place_coupled(builder->rock, (double *)memory, NULL, 0);
}

/* Gives some corners the mean of their couplings. `along` is the stride from one to the next. */
static void share_couplings(corner_pair *pairs, const bool *joined, int count, int along,
                            int across) {
    for (int t = 0; t < count; t++) {
        double sum = 0;
        double shares = 0;
        for (int s = 0; s < count; s++) {
            sum += joined[s] * pairs[s * along + t * across].darcy;
            shares += joined[s];
        }
        for (int s = 0; s < count; s++)
            if (joined[s]) pairs[s * along + t * across].darcy = sum / shares;
    }
}

/* Two phases cannot both be at rest, so between fixed corners they would pass each other for ever.
 * VAG shares what that leaves over among all of a cell's corners, and a flat cell would pump its
 * free ones up by tens of bar. Such corners therefore act as one. */
static void join_fixed_corners(const coupled *c, int number) {
    const int first = c->model->first_corner[number];
    const int count = c->model->first_corner[number + 1] - first;
    corner_pair *pairs = c->pairs + c->model->first_pair[number];
    bool joined[MOST_CORNERS];
    bool any = false;
    for (int s = 0; s < count; s++) {
        const int node = c->model->corner_node[first + s];
        any |= joined[s] = is_fixed(c, node) && has_both(&c->now[node]);
    }
    if (!any) return;
    share_couplings(pairs, joined, count, count, 1);
    share_couplings(pairs, joined, count, 1, count);
}

static dw_status start_rock(const member_builder *builder, const problem *pb, const coupled *c,
                            dw_error *error) {
    const case_values *v = &builder->values;
    fill_laws(v, c->laws);
    rock_fill_cells(v, builder->rock_weights, c->cells, c->pairs);
    if (builder->natural) {
        const coupled natural =
            place_coupled(&v->spec->reservoir->natural, (double *)builder->natural, NULL, 0);
        memcpy(c->now, natural.now, (size_t)c->model->volumes * sizeof(variables));
    } else {
        TRY(stand_reservoir(builder, pb, c, error));
    }
    for (int k = 0; k < c->model->cells; k++) join_fixed_corners(c, k);
    for (int i = 0; i < c->model->volumes; i++) {
        rock_state state;
        amounts stored;
        c->past[i].x = c->now[i];
        c->cells[i].initial_pressure = c->now[i].value[PRESSURE];
        c->cells[i].initial_temperature = c->now[i].value[TEMPERATURE];
        evaluate_rock(pb, c->laws, &c->cells[i], &c->now[i], &state, &stored);
        for (int k = 0; k < UNKNOWNS; k++)
            c->initial[i].of[k] = c->past[i].stored[k] = stored.of[k].v;
    }
    return DW_OK;
}

static dw_status make_stage(const case_values *v, const problem *pb, const source_setting *in,
                            double pressure, source_stage *stage, dw_error *error) {
    const mixture m = mixture_of(pb, pressure, in->ncg_fraction, in->salt_fraction);
    *stage = (source_stage){in->time, in->rate, in->heat, {0}};
    memcpy(stage->content, m.fraction, sizeof m.fraction);
    stage->content[ENERGY] = given_or(in->enthalpy, 0);
    if (!given(in->temperature)) return DW_OK;
    const fluid_state s = flash_temperature(&m, in->temperature);
    stage->content[ENERGY] = mixed_content(&s, ENERGY);
    return is_covered(&s.x) ? DW_OK : outside_range(v, &in->temperature, &s.x, error);
}

/* A source's changes follow each other in the case. */
static dw_status start_sources(const case_values *v, const problem *pb, const coupled *c,
                               dw_error *error) {
    const coupled_model *m = c->model;
    for (int source = 0, tap = 0; source < m->sources; source++) {
        double pressure = 0;
        for (; tap < m->taps && m->tap_source[tap] == source; tap++) {
            c->tap_shares[tap] = v->spec->reservoir->tap_shares[tap];
            pressure += c->tap_shares[tap] * c->cells[m->tap_volume[tap]].initial_pressure;
        }
        FOR_EACH_ITEM(k, m->first_stage, source) {
            const source_setting *in =
                k == m->first_stage[source]
                    ? &((source_inputs *)item_values(v, SOURCES, source))->first
                    : item_values(v, SOURCE_CHANGES, k - source - 1);
            TRY(make_stage(v, pb, in, pressure, &c->stages[k], error));
        }
    }
    return DW_OK;
}

/* In the grid's column at a node, and beyond the grid that of its nearest end. */
static double temperature_in_column(const coupled *c, int node, double depth) {
    const rock_cell *top = c->cells + node - node % c->model->count[DOWN];
    const rock_cell *below = top + 1;
    while (below < top + c->model->count[DOWN] - 1 && below->depth < depth) below++;
    const double share = clamp((depth - below[-1].depth) / (below->depth - below[-1].depth), 0, 1);
    return below[-1].initial_temperature +
           share * (below->initial_temperature - below[-1].initial_temperature);
}

/* On a mesh, that of the well's connection which is nearest in depth. */
static double rock_temperature_at(const coupled *c, const spec *well, double depth) {
    const int *nearest = c->model->rock_node + well->link.first_connection;
    if (has_grid(well->host->reservoir)) return temperature_in_column(c, *nearest, depth);
    FOR_EACH_CONNECTION(k, &well->link)
        if (fabs(c->cells[c->model->rock_node[k]].depth - depth) <
            fabs(c->cells[*nearest].depth - depth))
            nearest = &c->model->rock_node[k];
    return c->cells[*nearest].initial_temperature;
}

/* Unless the case says otherwise, a well starts at rest with the rock at its first connection. In
 * open hole the grid takes the place of Ramey's rock. */
static void meet_rock(const coupled *c, member_builder *well) {
    const coupled_well *link = &well->spec->link;
    const completion *holes = well->spec->host->reservoir->completions;
    const double head_depth = top_of(&well->values)->location[DOWN];
    for (int i = 0; i < link->model.nodes; i++) {
        station *s = &well->shape.stations[i];
        const bool open = is_open_hole(well->spec, i, s->measured);
        if (open) well->shape.cells[i].wall_length = 0;
        if (!given(s->initial_temperature))
            s->initial_temperature =
                rock_temperature_at(c, well->spec, head_depth + s->at.vertical);
    }
    const completion *first = &holes[link->first_connection];
    const rock_cell *rock = &c->cells[first->rock_node];
    const problem pb = {&link->model, &well->settings};
    well->recipe->anchor = first->well_node;
    well->recipe->anchor_pressure =
        rock->initial_pressure + c->connections[link->first_connection].weight *
                                     state_of(&pb, &c->now[first->rock_node]).node.density.v;
}

/* With no well, the rock's own contents give the linear solver its scale. */
static dw_status start_keeper(const member_builder *builder, const coupled *c, dw_error *error) {
    const well_view keeper = view_well(c, 0);
    *keeper.b.settings = builder->settings;
    *keeper.b.course = (progress){.clock = {.last_step = 1, .older_step = 1}};
    for (int i = 0; i < c->model->volumes; i++)
        keeper.b.course->initial[0] += ROCK_IN_BALANCE * c->initial[i].of[0];
    order_rock_events(&builder->values, c->model->is_natural, builder->events);
    for (int k = 0; k < keeper.b.model->events; k++)
        TRY(make_event(&builder->values, &keeper.pb, &builder->events[k], &keeper.b.events[k],
                       error));
    return DW_OK;
}

dw_status prepare_coupled(member_builder *builder, dw_error *error) {
    const coupled c = coupled_view(builder, builder->image);
    const problem pb = {&c.model->well->model, &builder->settings};
    *c.status = (member_status){.state = MEMBER_RUNNING};
    for (size_t k = 0; k < c.model->record_reals; k++) c.record[k] = NAN;
    TRY(start_rock(builder, &pb, &c, error));
    TRY(start_sources(&builder->values, &pb, &c, error));
    if (c.model->wells == 0) TRY(start_keeper(builder, &c, error));
    for (int k = 0; k < c.model->wells; k++) {
        member_builder *well = &builder->wells[k];
        TRY(rock_fill_connections(&builder->values, &well->values, &well->shape, c.connections,
                                  error));
        meet_rock(&c, well);
        well->image = c.wells + well->spec->link.memory;
        TRY(prepare_well(well, error));
    }
    meet_all_events(&c);
    for (int k = 0; k < c.model->clocks; k++) begin_step(&pb, view_well(&c, k).b.course);
    return DW_OK;
}

static void audit_rock(const coupled *c, accounts *a, member_summary *summary) {
    const well_view first = view_well(c, 0);
    const double share =
        c->model->is_natural ? first.b.course->clock.time / NATURAL_RENEWAL : ROCK_IN_BALANCE;
    for (int i = 0; i < c->model->volumes; i++) {
        rock_state state;
        amounts now;
        evaluate_rock(&first.pb, c->laws, &c->cells[i], &c->now[i], &state, &now);
        for (int k = 0; k < UNKNOWNS; k++) {
            a->unexplained[k] += now.of[k].v - c->initial[i].of[k];
            a->scale[total_of(k)] += share * fabs(c->initial[i].of[k]);
        }
        if (is_covered_in_rock(&c->now[i]) || summary->odd_rock >= 0) continue;
        summary->odd_rock = i;
        summary->odd_pressure = c->now[i].value[PRESSURE];
        summary->odd_temperature = c->now[i].value[TEMPERATURE];
    }
}

static void finish_keeper(const progress *p, accounts *a, member_summary *summary) {
    *summary = summary_of_progress(p);
    for (int k = 0; k < UNKNOWNS; k++) a->unexplained[k] = -p->total.net[k];
    for (int k = ALL_MASS; k <= ALL_ENERGY; k++) a->scale[k] = p->total.turnover[k];
}

void finish_coupled(const member_builder *builder, const double *result, member_summary *summaries,
                    profile_point *profile) {
    const coupled c = coupled_view(builder, result);
    accounts a = {0};
    for (int k = 0; k < c.model->wells; k++) {
        const well_view w = view_well(&c, k);
        finish_well(&builder->wells[k], &w.b, &a, &summaries[k],
                    profile ? profile + w.link->first_node : NULL);
        summaries[k].surge_time =
            is_set(c.surge_holds[k].first_time) ? c.surge_holds[k].first_time : NAN;
        for (int r = 0; r < REGULARISATIONS; r++)
            summaries->regularised[r] =
                fmax(summaries->regularised[r], summaries[k].regularised[r]);
    }
    if (c.model->wells == 0) finish_keeper(view_well(&c, 0).b.course, &a, summaries);
    audit_rock(&c, &a, summaries);
    close_accounts(&a, summaries);
    summaries->linear_iterations = c.totals->linear_iterations;
}

rock_point rock_point_at(const member_builder *builder, const double *result, int node) {
    const coupled c = coupled_view(builder, result);
    const well_view first = view_well(&c, 0);
    const fluid_state s = state_of(&first.pb, &c.now[node]);
    return (rock_point){.pressure = s.x.value[PRESSURE],
                        .temperature = s.x.value[TEMPERATURE],
                        .saturation = s.x.value[SATURATION],
                        .ncg_fraction = held_solute(&s.node, 1),
                        .salt_fraction = held_solute(&s.node, SALT),
                        .initial_pressure = c.cells[node].initial_pressure,
                        .initial_temperature = c.cells[node].initial_temperature};
}
