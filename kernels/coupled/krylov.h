/* BiCGSTAB (van der Vorst, 1992), cut into stages at each product and each sum. Sums are taken down
 * each column, and then over the columns in order, so they do not depend on who takes them. */
#ifndef DW_KERNELS_COUPLED_KRYLOV_H
#define DW_KERNELS_COUPLED_KRYLOV_H

#include "sources.h"

/* The residual is to fall by this factor. */
#define LINEAR_TOLERANCE 1e-4
/* The mass and energy that it leaves unaccounted for at the end of a step are to be this share of
 * what the wells move. A step that is brief beside the run may leave more, up to the last. */
#define LINEAR_IMBALANCE 2e-9
#define BRIEF_STEP 1e-3
#define MOST_LINEAR_IMBALANCE 1e-7
#define LEAST_ENTHALPY 1e5 /* J/kg, to judge energy by */
/* Below these sizes at each node, in bar, a residual has fallen enough, and is mere rounding. */
#define SMALL_RESIDUAL 1e-9
#define LEAST_RESIDUAL 1e-14
#define MOST_LINEAR_ITERATIONS 1000.0

KERNEL int is_solving(const coupled *c) { return is_set(c->krylov->solving); }

/* Leaves the column's parts of a . b and a . a. */
KERNEL void sum_column(const coupled *c, int column, int a, int b) {
    column_sums sums = {{0, 0}};
    const node_vector *first = vector_of(c, a);
    const node_vector *second = vector_of(c, b);
    FOR_EACH_IN_COLUMN(i, c, column) {
        sums.of[0] += vector_dot(&first[i], &second[i]);
        sums.of[1] += vector_dot(&first[i], &first[i]);
    }
    c->sums[column] = sums;
}

KERNEL column_sums sum_columns(const coupled *c) {
    column_sums total = {{0, 0}};
    for (int column = 0; column < c->model->columns; column++)
        for (int k = 0; k < 2; k++) total.of[k] += c->sums[column].of[k];
    return total;
}

/* sum += factor v, down a column. */
KERNEL void add_in_column(const coupled *c, int column, int sum, real factor, int v) {
    node_vector *__restrict to = vector_of(c, sum);
    const node_vector *__restrict from = vector_of(c, v);
    FOR_EACH_IN_COLUMN(i, c, column) vector_add(&to[i], factor, &from[i]);
}

KERNEL void start_from_residual(const coupled *c, int column) {
    FOR_EACH_IN_COLUMN(i, c, column)
        vector_of(c, SHADOW)[i] = vector_of(c, DIRECTION)[i] = vector_of(c, RESIDUAL)[i];
}

KERNEL void sum_residual(const coupled *c, int column) {
    node_vector imbalance = {{0}};
    FOR_EACH_IN_COLUMN(i, c, column)
        add_product(&imbalance, 1, &c->weights[i], &vector_of(c, RESIDUAL)[i]);
    c->imbalances[column] = imbalance;
    sum_column(c, column, RESIDUAL, SHADOW);
}

KERNEL void stage_start_column(const coupled *c, int column) {
    FOR_EACH_IN_COLUMN(i, c, column) CLEAR(&vector_of(c, SOLUTION)[i]);
    start_from_residual(c, column);
    sum_residual(c, column);
}

KERNEL int is_balanced(const coupled *c) {
    node_vector sum = {{0}};
    for (int column = 0; column < c->model->columns; column++)
        vector_add(&sum, 1, &c->imbalances[column]);
    for (int k = 0; k < UNKNOWNS; k++)
        if (magnitude(sum.of[k]) > c->krylov->allowed * (k == ENERGY ? LEAST_ENTHALPY : 1))
            return 0;
    return 1;
}

/* Only the update that ends a step need balance. The first will not, if the last step's was far
 * from doing so. */
KERNEL int will_iterate_again(const coupled *c) {
    const well_view first = view_well(c, 0);
    return first.b.course->step_iterations == 0.0 &&
           c->round->first_size > 2.0 * first.pb.settings->time.newton_tolerance;
}

KERNEL void test_residual(const coupled *c, real square) {
    krylov_state *k = c->krylov;
    const real each = square / c->model->nodes;
    const int fallen = square <= LINEAR_TOLERANCE * LINEAR_TOLERANCE * k->first_square ||
                       each <= SMALL_RESIDUAL * SMALL_RESIDUAL;
    k->solved = (fallen && is_balanced(c)) || each <= LEAST_RESIDUAL * LEAST_RESIDUAL;
    k->solving = !is_set(k->solved) && !(fallen && will_iterate_again(c)) && is_finite(square) &&
                 k->iterations < MOST_LINEAR_ITERATIONS;
}

/* The rates of the wellheads and the sources, and a share of all that has moved so far, as they may
 * be shut. */
KERNEL real throughput(const coupled *c) {
    real rate = 0;
    for (int well = 0; well < c->model->clocks; well++) {
        const well_view w = view_well(c, well);
        const progress *p = w.b.course;
        const real span = c->model->is_natural ? step_end(&p->clock) : w.pb.settings->time.end;
        rate += magnitude(p->head.rate) + (p->initial[0] + p->total.turnover[ALL_MASS]) / span;
    }
    for (int k = 0; k < c->model->sources; k++) rate += magnitude(stage_of(c, k)->rate);
    return rate;
}

KERNEL real allowed_imbalance(const coupled *c) {
    const well_view first = view_well(c, 0);
    const real brevity = BRIEF_STEP * first.pb.settings->time.end / first.b.course->clock.step;
    return lesser(LINEAR_IMBALANCE * (1.0 + brevity), MOST_LINEAR_IMBALANCE) * throughput(c);
}

KERNEL void stage_start_solve(const coupled *c, int unused) {
    (void)unused;
    c->krylov->iterations = 0;
    c->krylov->rho = c->krylov->first_square = sum_columns(c).of[1];
    c->krylov->allowed = allowed_imbalance(c);
    test_residual(c, c->krylov->rho);
}

KERNEL void stage_project_direction(const coupled *c, int column) {
    if (is_solving(c)) sum_column(c, column, FIRST_IMAGE, SHADOW);
}

KERNEL void stage_find_alpha(const coupled *c, int unused) {
    (void)unused;
    if (is_solving(c)) c->krylov->alpha = c->krylov->rho / sum_columns(c).of[0];
}

KERNEL void stage_take_half_step(const coupled *c, int column) {
    if (!is_solving(c)) return;
    add_in_column(c, column, SOLUTION, c->krylov->alpha, DIRECTION);
    add_in_column(c, column, RESIDUAL, -c->krylov->alpha, FIRST_IMAGE);
}

KERNEL void stage_project_residual(const coupled *c, int column) {
    if (is_solving(c)) sum_column(c, column, SECOND_IMAGE, RESIDUAL);
}

KERNEL void stage_find_omega(const coupled *c, int unused) {
    (void)unused;
    if (!is_solving(c)) return;
    const column_sums sums = sum_columns(c);
    c->krylov->omega = sums.of[1] > 0.0 ? sums.of[0] / sums.of[1] : 0;
}

KERNEL void stage_take_step(const coupled *c, int column) {
    if (!is_solving(c)) return;
    add_in_column(c, column, SOLUTION, c->krylov->omega, RESIDUAL);
    add_in_column(c, column, RESIDUAL, -c->krylov->omega, SECOND_IMAGE);
    sum_residual(c, column);
}

/* The method breaks down if the residual is at right angles to its shadow, and then restarts. */
KERNEL void stage_find_beta(const coupled *c, int unused) {
    krylov_state *k = c->krylov;
    (void)unused;
    if (!is_solving(c)) return;
    const column_sums sums = sum_columns(c);
    const int sound = magnitude(sums.of[0]) > 1e-10 * sums.of[1] && k->omega != 0.0;
    k->beta = sound ? sums.of[0] / k->rho * (k->alpha / k->omega) : 0;
    k->rho = sums.of[sound ? 0 : 1];
    k->iterations += 1.0;
    c->totals->linear_iterations += 1.0;
    test_residual(c, sums.of[1]);
}

KERNEL void stage_turn_direction(const coupled *c, int column) {
    const real beta = c->krylov->beta;
    const real omega = c->krylov->omega;
    if (!is_solving(c)) return;
    if (beta == 0.0) {
        start_from_residual(c, column);
        return;
    }
    node_vector *__restrict direction = vector_of(c, DIRECTION);
    FOR_EACH_IN_COLUMN(i, c, column) {
        node_vector next = vector_of(c, RESIDUAL)[i];
        vector_add(&next, beta, &direction[i]);
        vector_add(&next, -beta * omega, &vector_of(c, FIRST_IMAGE)[i]);
        direction[i] = next;
    }
}

#endif
