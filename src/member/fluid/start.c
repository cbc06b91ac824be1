/* A well's image and recipe. A transient run starts from a column at rest, or from the steady flow.
 */
#include "member/fluid/parts.h"
#include "member/steady_copy.h"
#include "start/set_up.h"

/* A steady run finds its own state. Until then its lane holds what is cheapest to sweep through. */
static void fill_with_water(const batch *b) {
    for (int i = 0; i < b->model->nodes; i++)
        b->now[i] = (variables){{ATMOSPHERE, AIR_TEMPERATURE}, ONLY_LIQUID};
}

static void take_steady_flow(const member_builder *builder, const batch *b) {
    const batch steady = place_batch(&builder->steady->spec.model, builder->steady->memory);
    memcpy(b->now, steady.now, (size_t)b->model->nodes * sizeof(variables));
    b->course->head = steady.course->head;
    builder->recipe->has_head = steady_copy_answer(builder->steady)->state != MEMBER_DEAD;
}

static void describe_column(const member_builder *builder) {
    const root_inputs *top = top_of(&builder->values);
    start_recipe *recipe = builder->recipe;
    recipe->nodes_from = top->initial.state == START_STATIC  ? NODES_HELD_UP
                         : given(top->initial.head_pressure) ? NODES_HUNG
                                                             : NODES_ANCHORED;
    recipe->head_pressure = top->initial.head_pressure;
    recipe->water_level = COMPONENTS > 1 ? top->initial.water_level : NAN;
    recipe->ncg_fraction = top->initial.ncg_fraction;
    recipe->salt_fraction = top->initial.salt_fraction;
    for (int i = 0; i < builder->spec->model.nodes; i++) {
        const station *at = &builder->shape.stations[i];
        standing_nodes(recipe)[i] = (standing_node){at->at.vertical, at->initial_temperature, 0, 0};
    }
}

/* What tells the nodes' first state from another member's with the same shape, or NaN. */
static double start_key(const case_values *v) {
    if (is_steady_run(v)) return 0;
    return top_of(v)->initial.state == START_COLUMN ? top_of(v)->initial.head_pressure : NAN;
}

/* Writes the geometry and says where the nodes' state comes from, unless the image holds both from
 * the last member. A case that is only checked has no steady flow to start from. */
static void lay_out_nodes(member_builder *builder, const batch *b) {
    const case_values *v = &builder->values;
    const size_t nodes = (size_t)b->model->nodes;
    builder->recipe->nodes_from = NODES_KEPT;
    builder->recipe->has_head = false;
    if (builder->start_pressure == start_key(v)) return;
    builder->start_pressure = NAN;
    memcpy(b->cells, builder->shape.cells, nodes * sizeof(cell));
    memcpy(b->segments, builder->shape.segments, nodes * sizeof(segment));
    if (!is_steady_run(v)) builder->recipe->nodes_from = NODES_GIVEN;
    if (builder->steady) take_steady_flow(builder, b);
    else if (is_steady_run(v) || starts_steady(v)) fill_with_water(b);
    else describe_column(builder);
}

/* The feeds have been flashed as they were made. */
static dw_status refuse_column(const member_builder *builder, const batch *b, start_fault fault,
                               dw_error *error) {
    const case_values *v = &builder->values;
    const root_inputs *top = top_of(v);
    if (fault.kind == NOTHING_HELD_UP)
        return REFUSE_INPUT(v, &top->initial.state, error,
                            "is static, but no feed's reservoir holds up any fluid under %s bar",
                            SHOWN(1e-5 * fault.pressure));
    if (fault.kind == NODE_UNSUPPORTED)
        return REFUSE_INPUT(v, &top->initial.head_pressure, error,
                            "cannot hold up the column at %s m of measured depth, where the well "
                            "rises above its wellhead; raise it",
                            SHOWN(builder->shape.stations[fault.node].measured));
    return outside_range(v, &top->initial.profile.temperature, &b->now[fault.node], error);
}

static dw_status set_up(member_builder *builder, const batch *b, dw_error *error) {
    const start_fault fault = stage_set_up(b, builder->recipe);
    if (fault.kind != NO_FAULT) return refuse_column(builder, b, fault, error);
    builder->has_stood = true;
    builder->start_pressure = start_key(&builder->values);
    if (b->model->has_rings) start_rings(builder, b);
    return DW_OK;
}

dw_status prepare_well(member_builder *builder, dw_error *error) {
    const case_values *v = &builder->values;
    const batch b = place_batch(&builder->spec->model, builder->image);
    const problem pb = {b.model, &builder->settings};
    *b.settings = builder->settings;
    /* A well in a reservoir has no feed to go by, but the air above it is no flow. */
    b.settings->wetness = HAS_AIR && builder->spec->host;
    for (int f = 0; f < b.model->feeds; f++) TRY(make_feed(builder, &pb, f, &b.feeds[f], error));
    if (b.model->pumps > 0) TRY(make_pump(builder, b.pumps, error));
    TRY(make_feed_changes(builder, &pb, &b, error));
    for (int k = 0; k < b.model->events; k++)
        TRY(make_event(v, &pb, &builder->events[k], &b.events[k], error));
    for (int k = 0; builder->spec->point_values && k < b.model->points; k++)
        b.points[k].value = builder->spec->point_values[k];
    lay_out_nodes(builder, &b);
    builder->recipe->is_pending = builder->defers;
    return builder->defers ? DW_OK : set_up(builder, &b, error);
}
