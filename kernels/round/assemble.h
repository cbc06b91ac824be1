/* The first half of a round: the stages that linearise a batch, one node or edge at a time. */
#ifndef DW_KERNELS_ROUND_ASSEMBLE_H
#define DW_KERNELS_ROUND_ASSEMBLE_H

#include "gas_heat.h"
#include "levels.h"
#include "walls.h"
#include "well/feed_fluid.h"
#include "well/pump.h"

/* Evaluates node i, and keeps what its cell stores. */
KERNEL void stage_node(const batch *b, const problem *pb, int i, node_state *node) {
    VIEW(cell, place, b->cells, i);
    VIEW(variables, x, b->now, i);
    BLANK(amounts, stored, b->stored, i);
    evaluate_node(pb, place, x, node, stored);
    SAVE(stored, b->stored, i);
}

/* Feed f as its schedule has it at the end of the step. A reservoir that is changing is flashed
 * where it is, as it may come to boil on its way. */
KERNEL_CALL void follow_schedule(const batch *b, const problem *pb, int f, feed *zone) {
    VIEW(progress, p, b->course, 0);
    VIEW(cell, place, b->cells, b->model->feed_node[f]);
    for (int k = 0; k < b->model->feed_changes; k++) {
        VIEW(feed_change, change, b->feed_changes, k);
        if (!any_lane(change->number == (uniform)f)) continue;
        const real share = share_of_span(&change->span, step_end(&p->clock));
        MOVE_PART_WAY(zone, zone, &change->to, share);
        const mask flashes = (share > 0.0) & (share < 1.0) & unless(has_set_rate(zone));
        if (!any_lane(flashes)) continue;
        feed between;
        MOVE_PART_WAY(&between, &change->before, &change->after, share);
        const variables rock = complete_feed(pb, place->potential, flashes, &between);
        /* The host has checked the path, but in double precision, where the range may be wider. */
        if (IS_SINGLE_PRECISION)
            between.inflow_index = pick(is_covered(&rock), between.inflow_index, splat(NAN));
        BLEND(flashes, zone, &between);
    }
}

/* The copies let a GPU keep the originals in registers. */
KERNEL void run_pump(const batch *b, const problem *pb, feed zone, node_state node, dual pool,
                     amounts *inflow) {
    VIEW(pump, law, b->pumps, 0);
    const member_settings settings = *pb->settings;
    const well_model model = *pb->model;
    const problem own = {&model, &settings};
    amounts left = *inflow;
    draw_by_curve(&own, law, &zone, &node, pool, &left);
    *inflow = left;
}

KERNEL void subtract_feeds(const batch *b, const problem *pb, int i, const node_state *node,
                           amounts *balance) {
    for (int f = b->model->first_feed[i]; f >= 0; f = b->model->next_feed[f]) {
        VIEW(feed, first, b->feeds, f);
        feed zone = *first;
        if (b->model->feed_changes > 0) follow_schedule(b, pb, f, &zone);
        BLANK(amounts, inflow, b->feed_rates, f);
        evaluate_feed(pb, &zone, node, pool_of(b, i, node), inflow);
        if (has_head_curve(b->model, f)) run_pump(b, pb, zone, *node, pool_of(b, i, node), inflow);
        SAVE(inflow, b->feed_rates, f);
        EACH(k, UNKNOWNS) balance->of[k] = dual_sub(balance->of[k], inflow->of[k]);
    }
}

/* The residuals of node i without its edges: accumulation less sources. */
KERNEL amounts stage_balance(const batch *b, const problem *pb, int i, const node_state *node) {
    VIEW(amounts, stored, b->stored, i);
    amounts balance = accumulation(b, i, stored);
    subtract_feeds(b, pb, i, node, &balance);
    subtract_rock_heat(b, pb, i, node, &balance);
    VIEW(variables, x, b->now, i);
    if (any_lane(has_gas_heat(x)))
        balance.of[ENERGY] = dual_sub(balance.of[ENERGY], gas_heat(b, pb, i, x));
    return balance;
}

KERNEL edge_motion motion_of(const batch *b, int i) {
    VIEW(variables, x, b->now, i);
    VIEW(node_past, past, b->past, i);
    VIEW(progress, p, b->course, 0);
    edge_motion motion;
    CLEAR(&motion);
    motion.now = x->value[VELOCITY];
    motion.before = past->x.value[VELOCITY];
    motion.inertia = p->clock.inertia;
    if (any_lane(has_both(&past->x) & is_set(p->calming))) {
        const real speed = motion.before * (1 / CALMED_VELOCITY);
        motion.inertia += only(has_both(&past->x), p->calming / (1.0 + speed * speed));
    }
    if (b->model->stepping == STEPS_TO_STEADY) {
        VIEW(edge_correction, correction, b->corrections, i);
        motion.extra_loss = correction->loss;
    }
    return motion;
}

/* Takes the edge's terms as they are, and keeps what they lose if its parent's own pressure does
 * not follow its first unknown. */
KERNEL_CALL void keep_pool_column(const batch *b, const problem *pb, int i, edge_ends ends,
                                  edge_motion motion, const affine *change,
                                  const edge_fluxes *fluxes) {
    VIEW(segment, pipe, b->segments, i);
    BLANK(under_pool, column, b->under_pools, i);
    const node_state parent = with_fixed_properties(*ends.parent);
    affine fixed_change;
    edge_fluxes fixed;
    motion.parent_pool.d[0] = splat(0);
    evaluate_edge(pb, pipe, ends.child, &parent, &motion, &fixed_change, &fixed);
    CLEAR(column);
    column->velocity = fixed_change.d[PARENT][0] - change->d[PARENT][0];
    EACH(k, UNKNOWNS) column->flux[k] = fixed.flux[k].d[PARENT][0] - fluxes->flux[k].d[PARENT][0];
    SAVE(column, b->under_pools, i);
}

/* The fluxes of edge i, from 1. */
KERNEL void stage_edge(const batch *b, const problem *pb, int i, const node_state *child,
                       const node_state *parent, edge_fluxes *fluxes) {
    VIEW(segment, pipe, b->segments, i);
    BLANK(affine, change, b->velocity_change, i);
    edge_motion motion = motion_of(b, i);
    const int is_pooled = any_lane(has_pool(b, i));
    motion.parent_pool = pool_of(b, b->model->parent[i], parent);
    if (is_pooled) motion.child_pool = evaluate_pool(pipe->weight, child, parent);
    evaluate_edge(pb, pipe, child, parent, &motion, change, fluxes);
    if (lies_under_pool(b, i)) {
        const edge_ends ends = {child, parent};
        keep_pool_column(b, pb, i, ends, motion, change, fluxes);
    }
    if (is_pooled) {
        BLANK(pool_terms, pool, b->pools, i);
        *pool = motion.child_pool;
        include_pool(pool->by_above, change);
        EACH(k, UNKNOWNS) include_pool(pool->by_above, &fluxes->flux[k]);
        SAVE(pool, b->pools, i);
    }
    SAVE(change, b->velocity_change, i);
}

/* Edge 0, whose fluxes stay with the wellhead's terms. */
KERNEL void stage_outlet(const batch *b, const problem *pb, const node_state *node) {
    VIEW(progress, p, b->course, 0);
    VIEW(segment, pipe, b->segments, 0);
    VIEW(cell, place, b->cells, 0);
    VIEW(variables, x, b->now, 0);
    VIEW(amounts, stored, b->stored, 0);
    BLANK(affine, change, b->velocity_change, 0);
    BLANK(head_terms, head, b->head, 0);
    evaluate_outlet(pb, pipe, node, p->head.rate, is_entering(&p->limits, &p->head),
                    &p->limits.inflow, x->value[VELOCITY], change, &head->outlet);
    head->temperature = node->temperature;
    head->enthalpy = held_content(node, ENERGY);
    head->most_kinetic_energy = most_kinetic_energy(node);
    head->sound_speed = sound_speed(node, stored, place->volume);
    SAVE(change, b->velocity_change, 0);
    SAVE(head, b->head, 0);
}

/* Until a node is eliminated, its gain holds what its children have passed up. */
KERNEL amounts with_subtrees(const batch *b, int i, amounts balance) {
    if (b->model->last_child[i] >= 0) {
        VIEW(amounts, passed, b->gain, i);
        add_amounts(&balance, passed);
    }
    return balance;
}

KERNEL_CALL void eliminate_pool_column(const batch *b, int i, amounts balance, edge_fluxes fluxes) {
    const int parent = b->model->parent[i];
    EDIT(under_pool, column, b->under_pools, i);
    EDIT(over_subtrees, sum, b->pooled_subtrees, parent);
    amounts gain;
    EACH(k, UNKNOWNS) fluxes.flux[k].d[PARENT][0] = column->flux[k];
    const amounts passed = eliminate_node(&balance, &fluxes, &gain);
    if (b->model->last_child[parent] == i) CLEAR(sum);
    EACH(k, UNKNOWNS) {
        column->gain[k] = gain.of[k].d[0];
        sum->of[k] += passed.of[k].d[0];
    }
    SAVE(column, b->under_pools, i);
    SAVE(sum, b->pooled_subtrees, parent);
}

/* What a pooled cell and its subtrees owe to its parent is eliminated as if it were flux. */
KERNEL_CALL amounts eliminate_pooled(const batch *b, int i, amounts balance, edge_fluxes fluxes,
                                     amounts *gain) {
    VIEW(pool_terms, pool, b->pools, i);
    VIEW(over_subtrees, below, b->pooled_subtrees, i);
    real owed[UNKNOWNS];
    EACH(k, UNKNOWNS) {
        owed[k] = pooled_accumulation(b, i, k);
        if (b->model->last_child[i] >= 0) owed[k] += pool->by_above * below->of[k];
        fluxes.flux[k].d[PARENT][SWITCHED] += owed[k];
    }
    amounts passed = eliminate_node(&balance, &fluxes, gain);
    EACH(k, UNKNOWNS) passed.of[k].d[SWITCHED] += owed[k];
    return passed;
}

/* Eliminates node i, from 1, after all nodes with higher numbers. */
KERNEL void stage_eliminate(const batch *b, int i, const amounts *own, const edge_fluxes *fluxes,
                            int may_pool) {
    const int parent = b->model->parent[i];
    const amounts balance = with_subtrees(b, i, *own);
    BLANK(amounts, gain, b->gain, i);
    BLANK(amounts, sum, b->gain, parent);
    if (may_pool && lies_under_pool(b, i)) eliminate_pool_column(b, i, balance, *fluxes);
    const amounts passed = may_pool && any_lane(has_pool(b, i))
                               ? eliminate_pooled(b, i, balance, *fluxes, gain)
                               : eliminate_node(&balance, fluxes, gain);
    *sum = b->model->last_child[parent] == i ? passed : with_subtrees(b, parent, passed);
    SAVE(gain, b->gain, i);
    SAVE(sum, b->gain, parent);
}

/* Eliminates the wellhead. Its gain is against its own pressure, and its first unknown the rate. */
KERNEL void stage_eliminate_head(const batch *b, const amounts *own) {
    const amounts balance = with_subtrees(b, 0, *own);
    VIEW(head_terms, head, b->head, 0);
    BLANK(amounts, gain, b->gain, 0);
    *gain = head_response(&balance, &head->outlet);
    SAVE(gain, b->gain, 0);
}

#endif
