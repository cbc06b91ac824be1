/* The start and the end of a member with a reservoir. */
#include "coupled/steps.h"
#include "member/fluid/parts.h"
#include "mesh/rock.h"

/* The share of the rock's contents that counts beside the throughput in judging a balance. All of
 * them would hide any error. */
#define ROCK_IN_BALANCE 1e-4

/* Only the arrays of the image, or of the result, are there. */
static coupled coupled_view(const member_builder *builder, const double *memory) {
    return place_coupled(&builder->spec->reservoir->model, (double *)memory, NULL, 0);
}

static fluid_state rock_fluid(const case_values *v, const problem *pb, double depth,
                              double pressure) {
    const root_inputs *top = top_of(v);
    const gradient_inputs *line = &top->reservoir.initial.profile;
    const mixture m =
        mixture_of(pb, fmax(pressure, LEAST_PRESSURE), top->reservoir.initial.ncg_fraction);
    double T = line->temperature + line->gradient * (depth - top->reservoir.initial.depth);
    if (!given(top->reservoir.initial.gas_saturation)) return flash_temperature(&m, T);
#if COMPONENTS == 1
    T = boiling_point(pb, m.pressure);
#endif
    if (m.pressure < (1 - 1e-9) * least_liquid_pressure(pb, T)) T = NAN;
    const variables x = {{m.pressure, T, top->reservoir.initial.gas_saturation}, BOTH_PHASES};
    return state_of(pb, &x);
}

/* The pressure follows the liquid's weight, unless that cannot move. */
static double static_density(const case_values *v, const fluid_state *s) {
    const bool moves = 1 - s->x.value[SATURATION] > top_of(v)->reservoir.law.residual[LIQUID];
    return s->node.phase[moves ? LIQUID : GAS].density.v;
}

/* Moves a state at rest to another depth, so that the scheme's face between them carries nothing.
 */
static void move_at_rest(const case_values *v, const problem *pb, double from, double to,
                         fluid_state *s) {
    const double known = s->x.value[PRESSURE];
    const double density = static_density(v, s);
    double pressure = known + GRAVITY * (to - from) * density;
    for (int k = 0; k < 50; k++) {
        *s = rock_fluid(v, pb, to, pressure);
        const double next = known + 0.5 * GRAVITY * (to - from) * (density + static_density(v, s));
        if (!(fabs(next - pressure) > 1e-15 * pressure)) return;
        pressure = next;
    }
}

/* Fills the first column, from the datum up and down. */
static dw_status stand_rock(const case_values *v, const problem *pb, const coupled *c,
                            dw_error *error) {
    const root_inputs *top = top_of(v);
    const double *depth = v->spec->reservoir->lines[DOWN];
    const double datum = top->reservoir.initial.depth;
    const int count = c->model->count[DOWN];
    int start = 0;
    while (start + 1 < count && depth[start + 1] <= datum) start++;
    fluid_state s = rock_fluid(v, pb, datum, top->reservoir.initial.pressure);
    const int steps = (int)ceil(fabs(depth[start] - datum) / 20);
    for (int k = 0; k < steps; k++)
        move_at_rest(v, pb, datum + (depth[start] - datum) * k / steps,
                     datum + (depth[start] - datum) * (k + 1) / steps, &s);
    const fluid_state at_start = s;
    for (int way = -1; way <= 1; way += 2, s = at_start)
        for (int i = start; i >= 0 && i < count; i += way) {
            if (i != start) move_at_rest(v, pb, depth[i - way], depth[i], &s);
            if (s.x.value[PRESSURE] <= LEAST_PRESSURE)
                return REFUSE_INPUT(v, &top->reservoir.initial.pressure, error,
                                    "cannot hold up the fluid at a depth of %s m", SHOWN(depth[i]));
            if (!is_covered(&s.x))
                return outside_range(v, &top->reservoir.initial.profile.temperature, &s.x, error);
            c->now[i] = s.x;
        }
    return DW_OK;
}

static dw_status start_rock(const case_values *v, const problem *pb, const coupled *c,
                            dw_error *error) {
    *c->law = top_of(v)->reservoir.law;
    rock_fill_cells(v, c->cells);
    TRY(stand_rock(v, pb, c, error));
    for (int i = 0; i < c->model->nodes; i++) {
        rock_state state;
        amounts stored;
        c->past[i].x = c->now[i] = c->now[i % c->model->count[DOWN]];
        c->cells[i].initial_pressure = c->now[i].value[PRESSURE];
        c->cells[i].initial_temperature = c->now[i].value[TEMPERATURE];
        evaluate_rock(pb, c->law, &c->cells[i], &c->now[i], &state, &stored);
        for (int k = 0; k < UNKNOWNS; k++)
            c->initial[i].of[k] = c->past[i].stored[k] = stored.of[k].v;
    }
    return DW_OK;
}

/* That of the nearest end, beyond the grid. */
static double rock_temperature_at(const coupled *c, double depth) {
    const rock_cell *below = c->cells + 1;
    while (below < c->cells + c->model->count[DOWN] - 1 && below->depth < depth) below++;
    const double share = clamp((depth - below[-1].depth) / (below->depth - below[-1].depth), 0, 1);
    return below[-1].initial_temperature +
           share * (below->initial_temperature - below[-1].initial_temperature);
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
            s->initial_temperature = rock_temperature_at(c, head_depth + s->at.vertical);
    }
    const completion *first = &holes[link->first_connection];
    const rock_cell *rock = &c->cells[first->rock_node];
    const problem pb = {&link->model, &well->settings};
    well->anchor = first->well_node;
    well->anchor_pressure =
        rock->initial_pressure + c->connections[link->first_connection].weight *
                                     state_of(&pb, &c->now[first->rock_node]).node.density.v;
}

dw_status prepare_coupled(member_builder *builder, dw_error *error) {
    const coupled c = coupled_view(builder, builder->image);
    const problem pb = {&builder->wells->spec->model, &builder->wells->settings};
    *c.status = (member_status){.state = MEMBER_RUNNING};
    for (size_t k = 0; k < c.model->record_reals; k++) c.record[k] = NAN;
    TRY(start_rock(&builder->values, &pb, &c, error));
    for (int k = 0; k < c.model->wells; k++) {
        member_builder *well = &builder->wells[k];
        TRY(rock_fill_connections(&builder->values, &well->values, &well->shape, c.connections,
                                  error));
        meet_rock(&c, well);
        well->image = c.wells + well->spec->link.memory;
        TRY(prepare_well(well, error));
    }
    meet_all_events(&c);
    for (int k = 0; k < c.model->wells; k++) begin_step(&pb, view_well(&c, k).b.course);
    return DW_OK;
}

static void audit_rock(const coupled *c, accounts *a, member_summary *summary) {
    const well_view first = view_well(c, 0);
    for (int i = 0; i < c->model->nodes; i++) {
        rock_state state;
        amounts now;
        evaluate_rock(&first.pb, c->law, &c->cells[i], &c->now[i], &state, &now);
        for (int k = 0; k < UNKNOWNS; k++) {
            a->unexplained[k] += now.of[k].v - c->initial[i].of[k];
            a->scale[total_of(k)] += ROCK_IN_BALANCE * fabs(c->initial[i].of[k]);
        }
        if (is_covered(&c->now[i]) || summary->odd_rock >= 0) continue;
        summary->odd_rock = i;
        summary->odd_pressure = c->now[i].value[PRESSURE];
        summary->odd_temperature = c->now[i].value[TEMPERATURE];
    }
}

void finish_coupled(const member_builder *builder, const double *result, member_summary *summaries,
                    profile_point *profile) {
    const coupled c = coupled_view(builder, result);
    accounts a = {0};
    for (int k = 0; k < c.model->wells; k++) {
        const well_view w = view_well(&c, k);
        finish_well(&builder->wells[k], &w.b, &a, &summaries[k],
                    profile ? profile + w.link->first_node : NULL);
    }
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
                        .ncg_fraction = COMPONENTS > 1 ? held_content(&s.node, 1) : 0,
                        .initial_pressure = c.cells[node].initial_pressure,
                        .initial_temperature = c.cells[node].initial_temperature};
}
