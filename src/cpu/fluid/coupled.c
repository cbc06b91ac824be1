/* One Newton iteration of a member with a reservoir. Compiled once for each fluid. */
#include "coupled/krylov.h"
#include "coupled/rows.h"
#include "coupled/steps.h"
#include "cpu/paths.h"

/* Each stage gets its own copy of the addresses, which its stores then cannot alter. */
#define DEFINE(name, extent)                                                                       \
    KERNEL_CALL void run_##name(const coupled *shared) {                                           \
        const coupled c = *shared;                                                                 \
        for (int i = 0; i < c.model->extent; i++) stage_##name(&c, i);                             \
    }
#define RUN(name, extent) run_##name(c);

PLAIN_STAGES(DEFINE)
DEFINE(factor_row, nodes)

/* The neighbour in the same column comes last, as it is the one that was just computed. */
KERNEL node_vector eliminate_neighbours(const coupled *c, const couplings *row, int i, int side,
                                        node_vector sum, const node_vector *x) {
    for (int axis = 0; axis < AXES; axis++) {
        const int stride = c->model->stride[axis];
        if (has_neighbour(c, i, axis, side))
            add_product(&sum, -1, &row->along[axis], &x[side == AFTER ? i + stride : i - stride]);
    }
    return sum;
}

static void solve_lower(const coupled *c, const node_vector *from, node_vector *to) {
    for (int i = 0; i < c->model->nodes; i++)
        to[i] = eliminate_neighbours(c, &c->lower[i], i, BEFORE, from[i], to);
}

static void solve_upper(const coupled *c, const node_vector *from, node_vector *to) {
    for (int i = c->model->nodes - 1; i >= 0; i--)
        to[i] = eliminate_neighbours(c, &c->upper[i], i, AFTER, from[i], to);
}

/* The matrix is the sum of its two factors and a diagonal, so its product comes almost free with
 * their solves (Eisenstat, 1981). */
static void apply_operator(const coupled *c, int source, int target) {
    const node_vector *from = vector_of(c, source);
    node_vector *to = vector_of(c, target);
    node_vector *change = vector_of(c, CHANGE);
    node_vector *work = vector_of(c, WORK);
    for (int i = c->model->nodes - 1; i >= 0; i--) {
        const node_vector x = eliminate_neighbours(c, &c->upper[i], i, AFTER, from[i], change);
        node_vector rest = from[i];
        add_product(&rest, 1, &c->diagonal[i], &x);
        vector_add(&rest, -2, &x);
        change[i] = x;
        work[i] = rest;
    }
    run_couple_well(c);
    for (int i = 0; i < c->model->nodes; i++) {
        node_vector y = eliminate_neighbours(c, &c->lower[i], i, BEFORE, work[i], work);
        work[i] = y;
        vector_add(&y, 1, &change[i]);
        to[i] = y;
    }
}

static void solve(const coupled *c) {
    run_factor_row(c);
    solve_lower(c, vector_of(c, WORK), vector_of(c, RESIDUAL));
    KRYLOV_START(RUN)
    while (is_solving(c)) {
        apply_operator(c, DIRECTION, FIRST_IMAGE);
        KRYLOV_FIRST_HALF(RUN)
        apply_operator(c, RESIDUAL, SECOND_IMAGE);
        KRYLOV_SECOND_HALF(RUN)
    }
    solve_upper(c, vector_of(c, SOLUTION), vector_of(c, CHANGE));
}

coupled_round JOIN(coupled_round, DW_FLUID);

void JOIN(coupled_round, DW_FLUID)(const coupled_model *model, double *memory) {
    const coupled member = place_coupled(model, memory, memory + measure_coupled(model).all,
                                         (size_t)model->nodes * UNKNOWNS);
    const coupled *c = &member;
    ASSEMBLY_STAGES(RUN)
    solve(c);
    CONCLUSION_STAGES(RUN)
}
