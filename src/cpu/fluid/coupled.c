/* One Newton iteration of a member with a reservoir. Compiled once for each fluid. */
#include "coupled/coarse.h"
#include "coupled/krylov.h"
#include "coupled/rows.h"
#include "coupled/sparse.h"
#include "coupled/steps.h"
#include "cpu/paths.h"

/* Each stage gets its own copy of the addresses, which its stores then cannot alter. */
#define DEFINE(name, extent)                                                                       \
    KERNEL_CALL void run_##name(const coupled *shared) {                                           \
        const coupled c = *shared;                                                                 \
        for (int i = 0; i < c.model->extent; i++) stage_##name(&c, i);                             \
    }
#define RUN(name, extent) run_##name(c);

#define DEFINE_PARTIAL(name)                                                                       \
    KERNEL_CALL void run_##name(const coupled *shared, int first, int end) {                       \
        const coupled c = *shared;                                                                 \
        for (int i = first; i < end; i++) stage_##name(&c, i);                                     \
    }
#define RUN_TIER(name, tier)                                                                       \
    run_##name(c, c->model->first_in_tier[tier], c->model->first_in_tier[(tier) + 1])

PARTIAL_STAGES(DEFINE_PARTIAL)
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
static void apply_two_point(const coupled *c, int source, int target) {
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

static void iterate(const coupled *c, void (*apply)(const coupled *c, int source, int target)) {
    KRYLOV_START(RUN)
    while (is_solving(c)) {
        apply(c, DIRECTION, FIRST_IMAGE);
        KRYLOV_FIRST_HALF(RUN)
        apply(c, RESIDUAL, SECOND_IMAGE);
        KRYLOV_SECOND_HALF(RUN)
    }
}

static void solve_two_point(const coupled *c) {
    TWO_POINT_STAGES(RUN)
    run_factor_row(c);
    solve_lower(c, vector_of(c, WORK), vector_of(c, RESIDUAL));
    iterate(c, apply_two_point);
    solve_upper(c, vector_of(c, SOLUTION), vector_of(c, CHANGE));
}

/* CHANGE = upper^-1 lower^-1 WORK. Each row ends with the node that was just computed. */
static void solve_factors(const coupled *c) {
    const coupled_model m = *c->model;
    const block *factored = c->factored;
    node_vector *x = vector_of(c, CHANGE);
    for (int i = 0; i < m.nodes; i++) {
        node_vector sum = vector_of(c, WORK)[i];
        for (int e = m.first_entry[i]; e < m.own_entry[i]; e++)
            add_product(&sum, -1, &factored[e], &x[m.entry_node[e]]);
        x[i] = sum;
    }
    for (int i = m.nodes - 1; i >= 0; i--) {
        node_vector sum = x[i];
        for (int e = m.first_entry[i + 1] - 1; e > m.own_entry[i]; e--)
            add_product(&sum, -1, &factored[e], &x[m.entry_node[e]]);
        x[i] = sum;
    }
}

static void precondition(const coupled *c) {
    for (int tier = 0; tier < c->model->tiers; tier++) RUN_TIER(gather_group, tier);
    for (int tier = c->model->tiers - 1; tier >= 0; tier--) RUN_TIER(spread_group, tier);
    run_take_coarse_part(c);
    solve_factors(c);
    run_add_coarse_part(c);
}

static void apply_vag(const coupled *shared, int source, int target) {
    coupled c = *shared;
    c.operand = source;
    c.image = target;
    precondition(&c);
    for (int i = 0; i < c.model->nodes; i++) {
        const node_vector product = row_product(&c, i);
        vector_of(&c, target)[i] = block_times(&c.inverse[i], &product);
    }
    run_couple_well(&c);
}

static void solve_vag(const coupled *c) {
    coupled last = *c;
    last.operand = SOLUTION;
    run_open_row(c);
    run_cell_rows(c, 0, c->model->cells);
    run_factor_sparse_row(c, 0, c->model->nodes);
    run_reduce_row(c);
    for (int tier = 0; tier < c->model->tiers; tier++) RUN_TIER(sum_group, tier);
    iterate(c, apply_vag);
    precondition(&last);
}

coupled_round JOIN(coupled_round, DW_FLUID);

void JOIN(coupled_round, DW_FLUID)(const coupled_model *model, double *memory) {
    const coupled member = place_coupled(model, memory, memory + measure_coupled(model).all,
                                         (size_t)model->nodes * UNKNOWNS);
    const coupled *c = &member;
    ASSEMBLY_STAGES(RUN)
    if (model->cells > 0) solve_vag(c);
    else solve_two_point(c);
    CONCLUSION_STAGES(RUN)
}
