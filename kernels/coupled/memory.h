/* The memory of one member with a reservoir. Each well has a batch of its own within it, and every
 * well's progress keeps the same clock. */
#ifndef DW_KERNELS_COUPLED_MEMORY_H
#define DW_KERNELS_COUPLED_MEMORY_H

#include "linear/matrix.h"
#include "rock/darcy.h"
#include "round/batch.h"

/* A row's blocks on one side of the diagonal. */
typedef struct {
    block along[AXES];
} couplings;

typedef struct {
    node_vector along[AXES];
} face_fluxes;

/* From the well, as the child, to the rock. The energies differ by the potential's shift. */
typedef struct {
    edge_fluxes from_well;
    edge_fluxes into_rock;
    real drawdown;
    real open; /* for a single-unknown well */
} exchange;

/* How a well's node answers a change in its balance: by `lift` in its own unknowns, and by `pass`
 * in its parent's balance. */
typedef struct {
    block lift;
    block pass;
} well_factor;

typedef struct {
    real solving;
    real solved; /* whether it met its goal */
    real iterations;
    real first_square; /* of the residual */
    real allowed;      /* imbalance, kg/s */
    real rho;
    real alpha;
    real omega;
    real beta; /* zero to start afresh from the residual */
} krylov_state;

typedef struct {
    real switches;     /* of the wellheads' modes in this step */
    real has_repeated; /* see repeat_first_step() */
    real first_size;   /* of the first update in the last step */
    real converged;
    real diverged;
    real damping;
} round_state;

/* Where a member stood at some failed step. */
typedef struct {
    real time;
    real iterations;
    real failures;     /* of Newton's method since */
    real error;        /* the largest of an accepted step since, as a share of the tolerance */
    real strict_steps; /* still to come */
} pace_mark;

typedef struct {
    real linear_iterations;
} coupled_totals;

/* A wellhead's rate since a time. */
typedef struct {
    real time; /* these three from then */
    real iterations;
    real produced;
    real rate;
    real peak;
    real swing; /* the sum of its changes, either way */
} surge_watch;

/* The throttle on a well that surged. */
typedef struct {
    real rate; /* zero if there is none */
    real time;
    real span;       /* in which it opens by a factor of e */
    real first_time; /* at which the well was throttled so, or zero */
} surge_hold;

/* How a single-unknown well's column follows its flow; see keep_column(). */
typedef struct {
    real misfit;
    real held_back; /* the share of it */
    real calm_steps;
} column_lag;

typedef struct {
    step_review review;
    ledger rates;
} well_review;

typedef struct {
    step_review review;
    ledger rates;
    real pore_volume;
    real pressure; /* times that */
} rock_review;

typedef struct {
    real of[2];
} column_sums;

/* A source from a time on. */
typedef struct {
    real time;
    real rate; /* into the rock */
    real heat;
    real content[UNKNOWNS]; /* of what it brings in, per kilogram */
} source_stage;

/* A node or a group of them, in the coarse solve for the pressure. */
typedef struct {
    real scale; /* of a node's equation, or of a group's residual */
    real right;
    real first; /* solution */
    real last;
} coarse_point;

#define IF_TWO_POINT(count) (model->cells == 0 ? (count) : 0)
#define IF_VAG(count) (model->cells > 0 ? (count) : 0)

#define COUPLED_RESULT_ARRAYS(X)                                                                   \
    X(member_status, status, 1)                                                                    \
    X(real, record, model->record_reals)                                                           \
    X(coupled_totals, totals, 1)                                                                   \
    X(surge_hold, surge_holds, model->clocks)                                                      \
    X(real, wells, model->well_reals)                                                              \
    X(permeability_law, laws, model->laws)                                                         \
    X(rock_cell, cells, model->volumes)                                                            \
    X(node_vector, initial, model->volumes)                                                        \
    X(variables, now, model->volumes)

#define COUPLED_INPUT_ARRAYS(X)                                                                    \
    X(connection, connections, model->connections)                                                 \
    X(source_stage, stages, model->stages)                                                         \
    X(real, tap_shares, model->taps)                                                               \
    X(corner_pair, pairs, model->pairs)                                                            \
    X(surge_watch, surge_watches, model->clocks)                                                   \
    X(node_past, past, model->volumes)

#define COUPLED_ZEROED_ARRAYS(X)                                                                   \
    X(round_state, round, 1)                                                                       \
    X(pace_mark, pace, 1)                                                                          \
    X(verdict, decision, 1)                                                                        \
    X(real, last_velocity_changes, model->well_nodes)                                              \
    X(column_lag, lags, model->wells)                                                              \
    X(real, column_densities, model->well_nodes)                                                   \
    X(node_trend, trend, model->volumes)                                                           \
    X(older_trend, older, model->volumes)                                                          \
    X(couplings, lower, IF_TWO_POINT(model->nodes))                                                \
    X(couplings, upper, IF_TWO_POINT(model->nodes))

#define COUPLED_SCRATCH_ARRAYS(X)                                                                  \
    X(krylov_state, krylov, 1)                                                                     \
    X(rock_state, states, model->volumes)                                                          \
    X(amounts, stored, model->volumes)                                                             \
    X(node_vector, units, model->volumes)                                                          \
    X(face_fluxes, faces, IF_TWO_POINT(model->nodes))                                              \
    X(block, diagonal, IF_TWO_POINT(model->nodes))                                                 \
    X(block, matrix, model->entries)                                                               \
    X(block, factored, model->entries)                                                             \
    X(node_vector, rights, IF_VAG(model->volumes))                                                 \
    X(block, cell_gains, model->corners)                                                           \
    X(node_vector, node_links, model->node_links)                                                  \
    X(real, links, model->links)                                                                   \
    X(coarse_point, coarse, model->points)                                                         \
    X(block, inverse, model->nodes)                                                                \
    X(block, weights, model->nodes)                                                                \
    X(node_vector, imbalances, model->columns)                                                     \
    X(update, updates, model->volumes)                                                             \
    X(column_sums, sums, model->columns)                                                           \
    X(update_norms, norms, model->all_columns)                                                     \
    X(rock_review, reviews, model->all_columns)                                                    \
    X(exchange, exchanges, model->connections)                                                     \
    X(node_state, well_states, model->well_nodes)                                                  \
    X(amounts, balances, model->well_nodes)                                                        \
    X(edge_fluxes, fluxes, model->well_nodes)                                                      \
    X(well_factor, factors, model->well_nodes)                                                     \
    X(node_vector, shifts, model->well_nodes)                                                      \
    X(well_review, well_reviews, model->wells)                                                     \
    X(valve_law, valves, model->wells)                                                             \
    X(head_move, moves, model->clocks)                                                             \
    X(real, rate_changes, model->wells)

#define COUPLED_ARRAYS(X)                                                                          \
    COUPLED_RESULT_ARRAYS(X)                                                                       \
    COUPLED_INPUT_ARRAYS(X) COUPLED_ZEROED_ARRAYS(X) COUPLED_SCRATCH_ARRAYS(X)

typedef struct {
    const coupled_model *model;
    COUPLED_ARRAYS(DECLARE_ARRAY)
    real *end;
    real *vectors;
    size_t vector_stride;
    int operand; /* the vector that VAG's coarse solve takes */
    int image;   /* and the one to which the wells add their answer */
} coupled;

/* The solver's vectors lie apart from the rest, `vector_stride` reals from each other. */
KERNEL coupled place_coupled(const coupled_model *model, real *memory, real *vectors,
                             size_t vector_stride) {
    coupled b;
    b.model = model;
    COUPLED_ARRAYS(PLACE_ARRAY)
    b.end = memory;
    b.vectors = vectors;
    b.vector_stride = vector_stride;
    b.operand = b.image = WORK;
    return b;
}

static inline member_sizes measure_coupled(const coupled_model *model) {
    member_sizes size;
    MEASURE_RUNS(size, COUPLED_);
    size.terms = (size_t)VECTORS * (size_t)model->nodes * UNKNOWNS;
    return size;
}

KERNEL node_vector *vector_of(const coupled *c, int which) {
    return (node_vector *)(c->vectors + (size_t)which * c->vector_stride);
}

KERNEL int has_neighbour(const coupled *c, int node, int axis, int side) {
    return c->model->traits[node] & NEIGHBOUR(axis, side);
}

KERNEL int is_fixed(const coupled *c, int node) { return c->model->traits[node] & FIXED_STATE; }

KERNEL int column_end(const coupled *c, int column, int count) {
    const int end = (column + 1) * c->model->column_size;
    return end < count ? end : count;
}

#define FOR_EACH_OF(i, c, column, count)                                                           \
    for (int i = (column) * (c)->model->column_size, end = column_end(c, column, count); i < end;  \
         i++)
#define FOR_EACH_IN_COLUMN(i, c, column) FOR_EACH_OF(i, c, column, (c)->model->nodes)
#define FOR_EACH_VOLUME(i, c, column) FOR_EACH_OF(i, c, column, (c)->model->volumes)

/* Over the items of number k in a list of firsts. */
#define FOR_EACH_ITEM(item, firsts, k)                                                             \
    for (int item = (firsts)[k], item##_end = (firsts)[(k) + 1]; item < item##_end; item++)

#define FOR_EACH_CONNECTION(k, link)                                                               \
    for (int k = (link)->first_connection; k < (link)->end_connection; k++)

/* One well of a member. The rock takes its fluid and its clock from the first. */
typedef struct {
    const coupled_well *link;
    batch b;
    problem pb;
} well_view;

KERNEL well_view view_well(const coupled *c, int well) {
    well_view w;
    w.link = &c->model->well[well];
    w.b = place_batch(&w.link->model, c->wells + w.link->memory);
    w.pb.model = w.b.model;
    w.pb.settings = w.b.settings;
    return w;
}

/* A connection's node, by its number in its own well. */
KERNEL int node_in_well(const coupled *c, const well_view *w, int k) {
    return c->model->well_node[k] - w->link->first_node;
}

#endif
