/* From the rock's solution to the whole update, and whether it has converged. */
#ifndef DW_KERNELS_COUPLED_JUDGE_H
#define DW_KERNELS_COUPLED_JUDGE_H

#include "wells.h"

/* After this many changes of mode in a step, a further one no longer discards its update. */
#define MOST_SWITCHES 3.0

KERNEL void stage_measure_column(const coupled *c, int column) {
    update_norms norms;
    CLEAR(&norms);
    FOR_EACH_VOLUME(i, c, column) {
        const node_vector change = rock_change(c, i);
        update u = {{0}, 0, 0};
        for (int j = 0; j < UNKNOWNS; j++) norms.check += u.primary[j] = change.of[j];
        measure_update(&c->now[i], &u, &norms);
        c->updates[i] = u;
    }
    c->norms[column] = norms;
}

KERNEL void merge_norms(update_norms *all, const update_norms *part) {
    all->size = greater(all->size, part->size);
    all->reach = greater(all->reach, part->reach);
    all->check += part->check;
    all->dry += part->dry;
    all->along += part->along;
    all->older += part->older;
}

/* Finds the well's update, now that the rock's is known. Gives whether its wellhead is in a mode
 * other than the one that the rock was solved for. */
KERNEL int complete_well(const coupled *c, int well, update_norms *norms) {
    const well_view w = view_well(c, well);
    const head_move tried = c->moves[well];
    apply_reservoir_update(c, &w);
    for (int i = 0; i < w.b.model->nodes; i++)
        for (int k = 0; k < UNKNOWNS; k++)
            w.b.gain[i].of[k].v += c->shifts[w.link->first_node + i].of[k];
    const wellhead_constraints constraints = constraints_in_force(c, well, &c->valves[well]);
    head_move move = choose_move(&w, &constraints);
    real *last = c->last_velocity_changes + w.link->first_node;
    for (int i = 0; i < w.b.model->nodes; i++) w.b.updates[i].velocity = last[i];
    const update_norms own = substitute_well(c, &w, &move);
    for (int i = 0; i < w.b.model->nodes; i++) last[i] = w.b.updates[i].velocity;
    merge_norms(norms, &own);
    c->rate_changes[well] = move.head.rate - w.b.course->head.rate;
    const int both_rates = holds_rate(&move) && holds_rate(&tried);
    const int switched =
        both_rates ? move.head.rate != tried.head.rate : move.head.mode != tried.head.mode;
    /* The line is that of a rock that stands still, so it may overshoot the set pressure. */
    if (both_rates && switched) move.head.mode = AT_SET_PRESSURE;
    if (switched || (w.link->single_unknown && !connections_hold(c, &w))) move.final = 0;
    c->moves[well] = move;
    return switched;
}

/* No later step makes good what the last one leaves, which in the rock's large cells would be a
 * large part of what the wells have moved. */
KERNEL real strictness(const coupled *c, const well_view *w) {
    const step_clock *clock = &w->b.course->clock;
    return is_last_step(&w->pb, clock) ? 100 : hovering_strictness(c, clock);
}

KERNEL int wells_draw_from_dry_nodes(const coupled *c, const update_norms *norms) {
    int draws = 0;
    for (int well = 0; well < c->model->wells; well++) {
        const well_view w = view_well(c, well);
        if (!w.link->single_unknown)
            draws |= draws_from_dry_nodes(&w.b, &w.pb, norms, 1, w.b.course);
    }
    return draws;
}

/* If a wellhead changes its mode, the update is dropped, and the same state is solved again. */
KERNEL void stage_judge(const coupled *c, int unused) {
    update_norms norms;
    CLEAR(&norms);
    norms.check = c->krylov->rho;
    int switched = 0;
    real final = c->krylov->solved;
    (void)unused;
    for (int column = 0; column < c->model->all_columns; column++)
        merge_norms(&norms, &c->norms[column]);
    for (int well = 0; well < c->model->wells; well++) {
        switched |= complete_well(c, well, &norms);
        final *= c->moves[well].final;
    }
    const int again = switched && c->round->switches < MOST_SWITCHES && is_finite(norms.check);
    if (!again && wells_draw_from_dry_nodes(c, &norms)) final = 0;
    const well_view first = view_well(c, 0);
    norms.size *= strictness(c, &first);
    const mask is_last = is_last_step(&first.pb, &first.b.course->clock);
    const mask solved = is_solved(&first.pb, norms.size / laxity(first.b.course, is_last), is_last);
    if (first.b.course->step_iterations == 0.0) c->round->first_size = norms.size;
    if (again) norms.reach = 0;
    c->round->switches += again;
    if (c->model->wells == 0) CLEAR(c->moves);
    for (int well = 0; well < c->model->clocks; well++) {
        const well_view w = view_well(c, well);
        head_move move = c->moves[well];
        move.final = final;
        if (again) move.head.rate = w.b.course->head.rate;
        const iteration_result r = judge_iteration(&w.pb, &norms, solved, &move, 1, w.b.course);
        c->round->converged = r.converged;
        c->round->diverged = r.diverged;
        c->round->damping = again ? 0 : r.damping;
    }
}

#endif
