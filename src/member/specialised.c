/* The start and the end of a member, compiled once for each fluid. */
#include "conclude.h"
#include "member/start.h"

/* Only the arrays of the image, or of the result, are there. */
static batch view_of(const member_builder *builder, const double *memory) {
    return place_batch(&builder->spec->model, (double *)memory);
}

static void start_progress(const problem *pb, const batch *b, double head_rate) {
    progress *p = b->course;
    *p = (progress){.clock = {.last_step = 1, .older_step = 1}, .first_gas_time = -1};
    meet_events(b, pb, p);
    p->head.mode = p->limits.low_rate < 0 ? AT_LOW_RATE : AT_SET_PRESSURE;
    p->head.rate = head_rate;
    p->past_head = p->head;
    begin_step(pb, p);
    for (int i = 0; i < b->model->nodes; i++)
        for (int k = 0; k < UNKNOWNS; k++) p->initial[k] += b->past[i].stored[k];
    *b->status = (member_status){.state = MEMBER_RUNNING};
    for (double *value = (double *)b->record; value < (double *)b->course; value++) *value = NAN;
}

static dw_status prepare(member_builder *builder, dw_error *error) {
    const case_values *v = &builder->values;
    const batch b = view_of(builder, builder->image);
    const problem pb = {b.model, &builder->settings};
    *b.settings = builder->settings;
    for (int f = 0; f < b.model->feeds; f++)
        TRY(make_feed(v, &pb, feed_of(v, f), builder->shape.cells[b.model->feed_node[f]].potential,
                      &b.feeds[f], error));
    for (int k = 0; k < b.model->events; k++) {
        const timed_event *e = &builder->events[k];
        b.events[k] = (event){.time = e->time, .restarts = e->limits != NULL};
        if (e->limits) TRY(make_limits(v, &pb, e->limits, &b.events[k].limits, error));
    }
    double head_rate = 0;
    TRY(start_nodes(builder, &pb, &b, &head_rate, error));
    start_progress(&pb, &b, head_rate);
    return DW_OK;
}

/* The flow through the edge above a node. The head is its own parent. */
static void describe_flow(const segment *pipe, const node_state *const end[ENDS],
                          profile_point *point) {
    double mass_flux = 0;
    edge_fluxes sum;
    for (int phase = 0; phase < PHASES; phase++) {
        const phase_velocity v = {point->velocity[phase], {.v = point->velocity[phase]}};
        mass_flux += carry(end, phase, &v, phase == 0, &sum);
    }
    point->mass_rate = mass_flux * pipe->area;
    const bool together = point->velocity[GAS] * point->velocity[LIQUID] >= 0;
    point->enthalpy = together && fabs(point->mass_rate) > 1e-6 ? sum.flux[ENERGY].v / mass_flux
                                                                : held_content(end[CHILD], ENERGY);
}

static profile_point describe_node(const segment *pipe, const problem *pb, const batch *b, int i,
                                   const fluid_state *here, const fluid_state *above) {
    const node_state *const end[ENDS] = {&here->node, &above->node};
    const affine fixed = {0};
    double u = here->x.value[VELOCITY];
    double gas = gas_velocity(pb, pipe->orientation, end, u, &fixed).now;
    if (i == 0) {
        const double mass_flux = b->course->past_head.rate / pipe->area;
        const outlet_split split = split_outflow(pb, pipe, &here->node, fmax(mass_flux, 0), u);
        u = mass_flux < 0 ? mass_flux / here->node.density.v : split.mixture;
        gas = mass_flux < 0 ? u * here->x.value[SATURATION] : split.gas.v;
    }
    profile_point point = {.pressure = here->x.value[PRESSURE],
                           .temperature = here->x.value[TEMPERATURE],
                           .saturation = here->x.value[SATURATION],
                           .velocity = {[LIQUID] = u - gas, [GAS] = gas},
                           .ncg_fraction = COMPONENTS > 1 ? held_content(&here->node, 1) : 0};
    describe_flow(pipe, end, &point);
    return point;
}

/* Adds what a node holds, and notes where the well boils or leaves the fluid's range. */
static void audit_node(const member_builder *builder, int i, const fluid_state *s,
                       double held[UNKNOWNS], member_summary *summary) {
    const cell *place = &builder->shape.cells[i];
    for (int k = 0; k < UNKNOWNS; k++) held[k] += place->volume * s->contents[k];
    held[ENERGY] += place->volume * s->node.density.v * place->potential;
    if (s->x.value[SATURATION] > 0)
        summary->flash_depth = fmax(summary->flash_depth, builder->shape.stations[i].measured);
    if (is_covered(&s->x) || summary->odd_node >= 0) return;
    summary->odd_node = i;
    summary->odd_pressure = s->x.value[PRESSURE];
    summary->odd_temperature = s->x.value[TEMPERATURE];
}

/* Evaluates the final state afresh, so that the balances test what the back end returned. */
static void audit(const member_builder *builder, const problem *pb, const batch *b,
                  member_summary *summary, profile_point *profile) {
    const progress *p = b->course;
    double held[UNKNOWNS] = {0};
    fluid_state states[2];
    for (int i = 0; i < b->model->nodes; i++) {
        const int parent = i > 0 ? b->model->parent[i] : 0;
        fluid_state *here = &states[i % 2];
        fluid_state *above = &states[1 - i % 2];
        *here = state_of(pb, &b->now[i]);
        audit_node(builder, i, here, held, summary);
        if (!profile) continue;
        if (parent != i - 1) *above = state_of(pb, &b->now[parent]);
        profile[i] = describe_node(&builder->shape.segments[i], pb, b, i, here, above);
    }
    double lost[2] = {0};
    double scale[2] = {p->total.turnover[ALL_MASS], p->total.turnover[ALL_ENERGY]};
    for (int k = 0; k < UNKNOWNS; k++) {
        lost[total_of(k)] += fabs(held[k] - p->initial[k] - p->total.net[k]);
        scale[total_of(k)] += fabs(p->initial[k]);
    }
    summary->mass_error = lost[ALL_MASS] / scale[ALL_MASS];
    summary->energy_error = lost[ALL_ENERGY] / scale[ALL_ENERGY];
}

static void finish(const member_builder *builder, const double *result, member_summary *summary,
                   profile_point *profile) {
    const batch b = view_of(builder, result);
    const problem pb = {b.model, &builder->settings};
    const progress *p = b.course;
    *summary = (member_summary){.steps = p->steps,
                                .failed_steps = p->failed_steps,
                                .iterations = p->iterations,
                                .peak_pressure = p->steps > 0 ? p->peak_pressure : NAN,
                                .first_gas_time = p->first_gas_time < 0 ? NAN : p->first_gas_time,
                                .flash_depth = NAN,
                                .produced_mass = p->total.produced[ALL_MASS],
                                .produced_energy = p->total.produced[ALL_ENERGY],
                                .time = p->clock.time,
                                .odd_node = -1};
    audit(builder, &pb, &b, summary, profile);
}

const fluid_host JOIN(host, DW_FLUID) = {.index = JOIN(FLUID, DW_FLUID),
                                         .name = DW_FLUID_NAME,
                                         .range = FLUID_RANGE,
                                         .components = COMPONENTS,
                                         .boils = SOLVENT_BOILS,
                                         .measure = measure_batch,
                                         .scratch_bytes = guess_scratch_bytes,
                                         .prepare = prepare,
                                         .finish = finish};
