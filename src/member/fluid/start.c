/* A member's initial state. A transient run starts from a column at rest, or from the steady flow.
 */
#include "member/fluid/parts.h"
#include "member/steady_copy.h"
#include "round/conclude.h"

/* A steady run finds its own state. Until then its lane holds what is cheapest to sweep through. */
static void fill_with_water(const batch *b) {
    for (int i = 0; i < b->model->nodes; i++)
        b->now[i] = (variables){{ATMOSPHERE, AIR_TEMPERATURE}, ONLY_LIQUID};
}

static batch steady_batch(const member_builder *builder) {
    return place_batch(&builder->steady->spec.model, builder->steady->memory);
}

/* A case that is only checked has no steady flow to start from. */
static dw_status fill_nodes(const member_builder *builder, const problem *pb, const batch *b,
                            dw_error *error) {
    const case_values *v = &builder->values;
    if (builder->steady)
        memcpy(b->now, steady_batch(builder).now, (size_t)b->model->nodes * sizeof(variables));
    else if (is_steady_run(v) || starts_steady(v)) fill_with_water(b);
    else return stand_column(builder, pb, b, error);
    return DW_OK;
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
    TRY(fill_nodes(builder, pb, b, error));
    for (size_t i = 0; i < nodes && !steady; i++) {
        node_state node;
        amounts stored;
        evaluate_node(pb, &b->cells[i], &b->now[i], &node, &stored);
        b->past[i].x = b->now[i];
        for (int k = 0; k < UNKNOWNS; k++) b->past[i].stored[k] = stored.of[k].v;
    }
    if (steady || top_of(&builder->values)->initial.state == START_COLUMN)
        builder->start_pressure = head_pressure;
    return DW_OK;
}

/* A well in a reservoir has no feed to go by, but the air above it is no flow. */
static double least_wetness(const member_builder *builder, const batch *b) {
    double least = INFINITY;
    for (const feed *f = b->feeds; f < b->feeds + b->model->feeds; f++)
        if (!has_set_rate(f)) least = fmin(least, f->inflow.content[0]);
    for (int k = 0; k < b->model->feed_changes; k++)
        if (!has_set_rate(&b->feed_changes[k].to))
            least = fmin(least, b->feed_changes[k].to.inflow.content[0]);
    return isfinite(least) ? least : HAS_AIR && builder->spec->host;
}

static void start_progress(const member_builder *builder, const problem *pb, const batch *b) {
    progress *p = b->course;
    *p = (progress){
        .clock = {.last_step = 1, .older_step = 1}, .first_gas_time = -1, .flow_start_time = -1};
    meet_events(b, pb, p);
    p->head.mode = p->limits.low_rate < 0 ? AT_LOW_RATE : AT_SET_PRESSURE;
    if (builder->steady && steady_copy_answer(builder->steady)->state != MEMBER_DEAD)
        p->head = steady_batch(builder).course->head;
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
    if (b.model->pumps > 0) TRY(make_pump(builder, b.pumps, error));
    TRY(make_feed_changes(builder, &pb, &b, error));
    b.settings->wetness = least_wetness(builder, &b);
    for (int k = 0; k < b.model->events; k++)
        TRY(make_event(v, &pb, &builder->events[k], &b.events[k], error));
    for (int k = 0; builder->spec->point_values && k < b.model->points; k++)
        b.points[k].value = builder->spec->point_values[k];
    TRY(start_nodes(builder, &pb, &b, error));
    if (b.model->has_rings) start_rings(builder, &b);
    start_progress(builder, &pb, &b);
    return DW_OK;
}
