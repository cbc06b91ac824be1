/* A member's initial state. A transient run starts from a column at rest. */
#include "member/fluid/parts.h"
#include "round/conclude.h"

static fluid_state initial_state(const member_builder *builder, const problem *pb, int node,
                                 double pressure) {
    const root_inputs *top = top_of(&builder->values);
    const station *here = &builder->shape.stations[node];
    const double T = here->initial_temperature;
    const mixture m = mixture_of(pb, fmax(pressure, LEAST_PRESSURE), top->initial.ncg_fraction);
    if (COMPONENTS > 1 && here->at.vertical < top->initial.water_level)
        return humid_gas(pb, m.pressure, T);
    return flash_temperature(&m, T);
}

/* The state whose weight balances an edge to a known one, as the scheme's momentum balance has it.
 * The weight is negative if the known one is below. */
static fluid_state state_beside(const member_builder *builder, const problem *pb, int node,
                                double weight, double known_pressure, double known_density) {
    double pressure = known_pressure + weight * known_density;
    for (int k = 0;; k++) {
        const fluid_state s = initial_state(builder, pb, node, pressure);
        const double unheld =
            unheld_weight(weight, s.node.density.v, known_density, known_pressure);
        const double relief = fmax(unheld, 0) * (SOLVENT_BOILS && weight > 0);
        const double next =
            known_pressure + 0.5 * weight * (known_density + s.node.density.v) - relief;
        if (k == 50 || !(fabs(next - pressure) > 1e-15 * pressure)) return s;
        pressure = next;
    }
}

/* The state above a known one. Over the level that the liquid reaches stands air, or else vapour
 * that is not quite saturated. */
static fluid_state state_above(const member_builder *builder, const problem *pb, int below,
                               const fluid_state *known) {
    const int node = builder->spec->model.parent[below];
    const double T = builder->shape.stations[node].initial_temperature;
    const double pressure = known->x.value[PRESSURE];
    const double boiling = 0.99 * least_liquid_pressure(pb, T);
    const fluid_state s = state_beside(builder, pb, node, -builder->shape.segments[below].weight,
                                       pressure, known->node.density.v);
    const double reached = s.x.value[PRESSURE];
    if (HAS_AIR && boiling < ATMOSPHERE && reached <= ATMOSPHERE)
        return humid_gas(pb, ATMOSPHERE, T);
    const bool over_level = has_liquid(&known->x) ? reached < boiling : has_liquid(&s.x);
    return over_level && SOLVENT_BOILS ? initial_state(builder, pb, node, boiling) : s;
}

/* Fills the nodes from the anchor up to the wellhead, and leaves the others with no density. */
static void climb_column(const member_builder *builder, const problem *pb, const batch *b) {
    const double head_pressure = top_of(&builder->values)->initial.head_pressure;
    double *density = builder->densities;
    int i = given(head_pressure) ? 0 : builder->anchor;
    fluid_state s =
        initial_state(builder, pb, i, given_or(head_pressure, builder->anchor_pressure));
    for (int k = 0; k < b->model->nodes; k++) density[k] = NAN;
    for (;; i = b->model->parent[i]) {
        density[i] = s.node.density.v;
        b->now[i] = s.x;
        if (i == 0) return;
        s = state_above(builder, pb, i, &s);
    }
}

static dw_status stand_column(const member_builder *builder, const problem *pb, const batch *b,
                              dw_error *error) {
    const case_values *v = &builder->values;
    const root_inputs *top = top_of(v);
    double *density = builder->densities;
    climb_column(builder, pb, b);
    for (int i = 0; i < b->model->nodes; i++) {
        const int parent = b->model->parent[i];
        const fluid_state s = i == 0 || given(density[i])
                                  ? state_of(pb, &b->now[i])
                                  : state_beside(builder, pb, i, builder->shape.segments[i].weight,
                                                 b->now[parent].value[PRESSURE], density[parent]);
        if (s.x.value[PRESSURE] <= LEAST_PRESSURE)
            return REFUSE_INPUT(
                v, &top->initial.head_pressure, error,
                "cannot hold up the column at %s m of measured depth, where the well "
                "rises above its wellhead; raise it",
                SHOWN(builder->shape.stations[i].measured));
        if (!is_covered(&s.x))
            return outside_range(v, &top->initial.profile.temperature, &s.x, error);
        density[i] = s.node.density.v;
        b->now[i] = s.x;
    }
    return DW_OK;
}

/* A steady run finds its own state. Until then its lane holds what is cheapest to sweep through. */
static void fill_with_water(const batch *b) {
    for (int i = 0; i < b->model->nodes; i++)
        b->now[i] = (variables){{ATMOSPHERE, AIR_TEMPERATURE}, ONLY_LIQUID};
}

/* Writes the geometry and the initial state, unless the image holds them from the last member. */
static dw_status start_nodes(member_builder *builder, const problem *pb, const batch *b,
                             dw_error *error) {
    const bool steady = is_steady_run(&builder->values);
    const double head_pressure = steady ? 0 : top_of(&builder->values)->initial.head_pressure;
    const size_t nodes = (size_t)b->model->nodes;
    if (builder->start_pressure == head_pressure) return DW_OK;
    builder->start_pressure = NAN;
    memcpy(b->cells, builder->shape.cells, nodes * sizeof(cell));
    memcpy(b->segments, builder->shape.segments, nodes * sizeof(segment));
    if (steady) fill_with_water(b);
    else TRY(stand_column(builder, pb, b, error));
    for (size_t i = 0; i < nodes && !steady; i++) {
        node_state node;
        amounts stored;
        evaluate_node(pb, &b->cells[i], &b->now[i], &node, &stored);
        b->past[i].x = b->now[i];
        for (int k = 0; k < UNKNOWNS; k++) b->past[i].stored[k] = stored.of[k].v;
    }
    builder->start_pressure = head_pressure;
    return DW_OK;
}

static void start_progress(const problem *pb, const batch *b) {
    progress *p = b->course;
    *p = (progress){.clock = {.last_step = 1, .older_step = 1}, .first_gas_time = -1};
    meet_events(b, pb, p);
    p->head.mode = p->limits.low_rate < 0 ? AT_LOW_RATE : AT_SET_PRESSURE;
    p->past_head = p->head;
    begin_step(pb, p);
    for (int i = 0; i < b->model->nodes; i++)
        for (int k = 0; k < UNKNOWNS; k++) p->initial[k] += b->past[i].stored[k];
    *b->status = (member_status){.state = MEMBER_RUNNING};
    for (double *value = (double *)b->record; value < (double *)b->course; value++) *value = NAN;
}

dw_status prepare_well(member_builder *builder, dw_error *error) {
    const case_values *v = &builder->values;
    const batch b = place_batch(&builder->spec->model, builder->image);
    const problem pb = {b.model, &builder->settings};
    *b.settings = builder->settings;
    for (int f = 0; f < b.model->feeds; f++) TRY(make_feed(builder, &pb, f, &b.feeds[f], error));
    for (int k = 0; k < b.model->events; k++) {
        const timed_event *e = &builder->events[k];
        b.events[k] = (event){.time = e->time, .restarts = e->limits != NULL};
        if (e->limits) TRY(make_limits(v, &pb, e->limits, &b.events[k].limits, error));
    }
    for (int k = 0; builder->spec->point_values && k < b.model->points; k++)
        b.points[k].value = builder->spec->point_values[k];
    TRY(start_nodes(builder, &pb, &b, error));
    start_progress(&pb, &b);
    return DW_OK;
}
