#include "member/builder.h"

#include "member/supply.h"
#include "mesh/zones.h"
#include "model/rules.h"

/* The steps of a steady run, whose time is its own. */
static const time_settings TO_STEADY = {
    .end = 1e10, .first_step = 1e8, .max_step = 1e9, .growth = 1, .report_every = INFINITY};

/* And those of a reservoir on its way to its natural state, for which 300 million years will do.
 * Implicit steps damp whatever grows within one, and would end on a state that is unstable, such as
 * conduction in a layer that convects. These grow so slowly that any such mode first gains e^20. */
static const time_settings TO_NATURAL = {
    .end = 1e16, .first_step = 1e6, .max_step = 4e15, .growth = 1.1, .report_every = INFINITY};

member_sizes member_sizes_of(const spec *s) {
    return s->reservoir ? host_of(s->fluid)->measure_coupled(&s->reservoir->model)
                        : s->fluid->measure(&s->model);
}

static dw_status create_well(member_builder *b, arena *memory, dw_error *error) {
    const spec *s = b->spec;
    b->start_pressure = NAN;
    b->shape.stations = ARENA_NEW(memory, station, s->model.nodes);
    b->shape.cells = ARENA_NEW(memory, cell, s->model.nodes);
    b->shape.segments = ARENA_NEW(memory, segment, s->model.nodes);
    b->events = ARENA_NEW(memory, timed_event, s->model.events);
    b->recipe = (start_recipe *)ARENA_NEW(memory, double, RECIPE_REALS(s->model.nodes));
    if (!b->shape.stations || !b->shape.cells || !b->shape.segments || !b->events || !b->recipe)
        return OUT_OF_MEMORY(error);
    b->shape_varies = s->host != NULL;
    for (int k = 0; k < s->members.count; k++)
        b->shape_varies |= (s->slots[s->members.inputs[k].slot].in->flags & SHAPES) != 0;
    return DW_OK;
}

dw_status builder_create(member_builder *b, const spec *s, dw_error *error) {
    *b = (member_builder){.spec = s, .values.spec = s};
    b->draws = ARENA_NEW(&b->memory, double, s->members.count);
    b->values.values = ARENA_NEW(&b->memory, double, s->slot_count);
    b->image = ARENA_NEW(&b->memory, double, member_sizes_of(s).image);
    if (!b->draws || !b->values.values || !b->image) return OUT_OF_MEMORY(error);
    if (!s->reservoir) return create_well(b, &b->memory, error);
    b->wells = ARENA_NEW(&b->memory, member_builder, s->well_count);
    b->rock = &s->reservoir->model;
    b->rock_weights = ARENA_NEW(&b->memory, double, b->rock->volumes);
    b->rock_list = ARENA_NEW(&b->memory, int, b->rock->volumes);
    b->events = ARENA_NEW(&b->memory, timed_event, b->rock->well->model.events);
    if (!b->wells || !b->rock_weights || !b->rock_list || !b->events) return OUT_OF_MEMORY(error);
    for (int k = 0; k < s->well_count; k++) {
        b->wells[k].spec = &s->wells[k];
        TRY(create_well(&b->wells[k], &b->memory, error));
    }
    return DW_OK;
}

static time_settings time_settings_of(const case_values *v, bool is_natural) {
    const root_inputs *top = top_of(v);
    time_settings time = {.end = top->time.end,
                          .first_step = top->time.first_step,
                          .max_step = top->time.max_step,
                          .growth = given_or(top->time.growth, 1),
                          .report_every = given_or(top->time.report_every, INFINITY)};
    if (is_steady_run(v)) time = TO_STEADY;
    if (is_natural) time = TO_NATURAL;
    time.tolerance = top->time.tolerance;
    time.newton_tolerance = top->solver.tolerance;
    time.step_iterations = top->solver.step_iterations * (is_steady_run(v) ? 2 : 1);
    time.max_iterations = top->solver.max_iterations;
    return time;
}

static slip_settings slip_settings_of(const root_inputs *top) {
    const bool by_diameter = isinf(top->slip.kutateladze);
    const double kutateladze = by_diameter ? 1 : top->slip.kutateladze;
    return (slip_settings){.profile = top->slip.profile,
                           .profile_onset = top->slip.profile_onset,
                           .profile_scale = 1 / (1 - top->slip.profile_onset),
                           .bubble_limit = top->slip.bubble_limit,
                           .flooding_onset = top->slip.flooding_onset,
                           .transition_scale =
                               1 / (top->slip.flooding_onset - top->slip.bubble_limit),
                           .kutateladze = kutateladze,
                           .flooding_scale = top->slip.flooding_multiplier / kutateladze,
                           .by_diameter = by_diameter,
                           .model = top->slip.model};
}

static member_settings settings_of(const case_values *v) {
    const root_inputs *top = top_of(v);
    member_settings s = {.fluid.surface_tension = top->fluid.surface_tension,
                         .slip = slip_settings_of(top),
                         .friction_factor = given_or(top->friction.factor, 0),
                         .mass_flux_friction = top->friction.two_phase == TWO_PHASE_MASS_FLUX,
                         .rock = {top->rock.conductivity,
                                  top->rock.conductivity / top->rock.heat_capacity,
                                  top->rock.elapsed, given_or(top->rock.film, 0)},
                         .time = time_settings_of(v, is_endless(v) && !is_steady_run(v))};
    for (int phase = 0; phase < PHASES; phase++) {
        s.fluid.density[phase] = top->fluid.density[phase];
        s.fluid.viscosity[phase] = top->fluid.viscosity[phase];
        s.fluid.heat_capacity[phase] = top->fluid.heat_capacity[phase];
        s.fluid.conductivity[phase] = top->fluid.conductivity[phase];
    }
    return s;
}

static dw_status build_well(member_builder *b, dw_error *error) {
    b->settings = settings_of(&b->values);
    order_events(&b->values, b->events);
    if (b->has_shape && !b->shape_varies) return DW_OK;
    b->start_pressure = NAN;
    TRY(geometry_build(&b->values, &b->shape, error));
    b->has_shape = true;
    return DW_OK;
}

static dw_status build(member_builder *b, dw_error *error) {
    TRY(values_complete(&b->values, error));
    if (!b->wells) {
        TRY(build_well(b, error));
        supply_set(&(supply_search){0}, b);
        return DW_OK;
    }
    for (int k = 0; k < b->spec->well_count; k++) {
        b->wells[k].values = well_values(&b->values, k);
        TRY(build_well(&b->wells[k], error));
    }
    b->settings = settings_of(&b->values);
    return zones_check(&b->values, error);
}

static void reset_values(member_builder *b, bool drawn) {
    memcpy(b->values.values, b->spec->values, (size_t)b->spec->slot_count * sizeof(double));
    b->values.drawn = drawn;
}

dw_status builder_load_case(member_builder *b, dw_error *error) {
    reset_values(b, false);
    return build(b, error);
}

dw_status builder_load(member_builder *b, uint64_t member, dw_error *error) {
    const design *d = &b->spec->members;
    reset_values(b, true);
    TRY(design_draw(d, member, b->draws, error));
    for (int k = 0; k < d->count; k++) {
        double *value = &b->values.values[d->inputs[k].slot];
        const input *in = b->spec->slots[d->inputs[k].slot].in;
        *value = b->draws[k];
        if (!isfinite(*value) && !(in->flags & CLOSURE))
            return REFUSE_INPUT(&b->values, value, error, "is not a finite number");
        if (input_check_limits(in, *value, error) == DW_OK) continue;
        input_locate(&b->values, value, error);
        return DW_ERROR_INPUT;
    }
    return build(b, error);
}

void builder_take_shape(member_builder *b, const geometry *shape) {
    b->shape = *shape;
    b->start_pressure = NAN;
    b->settings = settings_of(&b->values);
    order_events(&b->values, b->events);
}

dw_status builder_prepare(member_builder *b, dw_error *error) {
    return host_of(b->spec->fluid)->prepare(b, error);
}

/* The first of an ensemble's members stands a column that the rest may keep. Rings are laid out
 * from the column, and a steady start has been solved on the host. */
static bool can_defer(const member_builder *b) {
    const bool stands_for_all = !b->has_stood && !b->shape_varies && b->spec->members.size > 1;
    return !b->wells && !is_steady_run(&b->values) && !b->spec->model.has_rings && !b->steady &&
           !stands_for_all;
}

dw_status builder_lay_out(member_builder *b, dw_error *error) {
    b->defers = can_defer(b);
    const dw_status status = builder_prepare(b, error);
    b->defers = false;
    return status;
}

member_builder builder_natural(const member_builder *b, double *memory) {
    member_builder alone = *b;
    alone.rock = &b->spec->reservoir->natural;
    alone.image = memory;
    alone.natural = NULL;
    alone.settings.time = time_settings_of(&b->values, true);
    return alone;
}

void builder_start_memory(const member_builder *b, double *memory) {
    const member_sizes size = member_sizes_of(b->spec);
    memcpy(memory, b->image, size.image * sizeof(double));
    memset(memory + size.image, 0, (size.zeroed - size.image) * sizeof(double));
}

dw_status builder_check(member_builder *b, dw_error *error) {
    b->checks_feeds = true;
    const dw_status status = builder_prepare(b, error);
    b->checks_feeds = false;
    return status;
}

void builder_free(member_builder *b) { arena_free(&b->memory); }
