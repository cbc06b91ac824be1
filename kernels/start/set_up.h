/* From a well's inputs to its first step: the feeds' fluids, the column and the clock. Like all in
 * this folder it works on one member, in double precision, whose memory is not interleaved. */
#ifndef DW_KERNELS_START_SET_UP_H
#define DW_KERNELS_START_SET_UP_H

#include "column.h"
#include "round/conclude.h"

/* Gives whether every reservoir's fluid has a state. */
KERNEL int flash_feeds(const problem *pb, const batch *b) {
    for (int f = 0; f < b->model->feeds; f++) {
        if (b->feeds[f].given == GIVEN_NOTHING) continue;
        const double potential = b->cells[b->model->feed_node[f]].potential;
        const variables rock = complete_feed(pb, potential, 1, &b->feeds[f]);
        if (!is_covered(&rock)) return 0;
    }
    return 1;
}

/* Without any reservoir's fluid to go by, the image's value stays. */
KERNEL void note_wetness(const batch *b) {
    double least = INFINITY;
    for (const feed *f = b->feeds; f < b->feeds + b->model->feeds; f++)
        if (!has_set_rate(f)) least = fmin(least, f->inflow.content[0]);
    for (int k = 0; k < b->model->feed_changes; k++)
        if (!has_set_rate(&b->feed_changes[k].to))
            least = fmin(least, b->feed_changes[k].to.inflow.content[0]);
    if (is_finite(least)) b->settings->wetness = least;
}

KERNEL void weigh_nodes(const problem *pb, const batch *b) {
    for (int i = 0; i < b->model->nodes; i++) {
        node_state node;
        amounts stored;
        evaluate_node(pb, &b->cells[i], &b->now[i], &node, &stored);
        b->past[i].x = b->now[i];
        EACH(k, UNKNOWNS) b->past[i].stored[k] = stored.of[k].v;
    }
}

KERNEL void start_progress(const problem *pb, const batch *b, int has_head) {
    progress p;
    CLEAR(&p);
    p.clock.last_step = p.clock.older_step = 1;
    p.first_gas_time = p.flow_start_time = -1;
    meet_events(b, pb, &p);
    p.head.mode = p.limits.low_rate < 0 ? AT_LOW_RATE : AT_SET_PRESSURE;
    if (has_head) p.head = b->course->head;
    p.past_head = p.head;
    begin_step(pb, &p);
    for (int i = 0; i < b->model->nodes; i++)
        EACH(k, UNKNOWNS) p.initial[k] += b->past[i].stored[k];
    *b->course = p;
    for (double *value = (double *)b->record; value < (double *)b->course; value++) *value = NAN;
}

/* A steady run's search flashes its own feeds. */
KERNEL start_fault stage_set_up(const batch *b, start_recipe *recipe) {
    const problem pb = {b->model, b->settings};
    *b->status = (member_status){MEMBER_IMPOSSIBLE, 0};
    b->audit->is_done = 0;
    if (b->model->stepping != STEPS_TO_STEADY && !flash_feeds(&pb, b))
        return (start_fault){FEED_OUT_OF_RANGE, 0, 0};
    note_wetness(b);
    start_fault fault = {NO_FAULT, 0, 0};
    if (recipe->nodes_from > NODES_GIVEN) fault = stand_column(&pb, b, recipe);
    if (fault.kind != NO_FAULT) return fault;
    if (recipe->nodes_from != NODES_KEPT) weigh_nodes(&pb, b);
    start_progress(&pb, b, recipe->has_head);
    b->status->state = MEMBER_RUNNING;
    return fault;
}

#endif
