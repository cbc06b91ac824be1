/* What describes a reservoir and its wells to the kernels, whatever the fluid.
 *
 * These kernels work on one member at a time, so a real is a double and they may branch. */
#ifndef DW_KERNELS_LAYOUT_RESERVOIR_H
#define DW_KERNELS_LAYOUT_RESERVOIR_H

#include "well.h"

enum { EAST, NORTH, DOWN, AXES };
enum { BEFORE, AFTER, SIDES }; /* along an axis */

/* A node's traits are a set of bits: one for each neighbour that it has, and this. */
enum { FIXED_STATE = 1 << (AXES * SIDES) };
#define NEIGHBOUR(axis, side) (1 << (SIDES * (axis) + (side)))

typedef struct {
    well_model model;
    int single_unknown;
    int first_node; /* among those of all wells */
    int first_connection;
    int end_connection;
    size_t memory; /* where its batch starts among the wells' */
    size_t record; /* and its records among the member's */
} coupled_well;

/* Each with its length. The lists end in -1, and the items of number k run from first[k] to
 * first[k + 1]. Those that a scheme has no use for are NULL. */
#define COUPLED_INDEXES(X) X(traits, volumes) CONNECTION_INDEXES(X) SOURCE_INDEXES(X) VAG_INDEXES(X)
#define CONNECTION_INDEXES(X)                                                                      \
    X(first_at_rock, nodes) /* the connections of a node of the rock */                            \
    X(next_at_rock, connections)                                                                   \
    X(rock_node, connections)                                                                      \
    X(well_node, connections) /* among those of all wells */                                       \
    X(well_of, well_nodes)

/* A source has a stage for each setting of its schedule, and a tap in each volume that it feeds. */
#define SOURCE_INDEXES(X)                                                                          \
    X(first_stage, sources + 1)                                                                    \
    X(tap_source, taps)                                                                            \
    X(tap_volume, taps)                                                                            \
    X(first_at_volume, volumes)                                                                    \
    X(next_at_volume, taps)                                                                        \
    X(gauge_volume, gauges)

/* A cell has a pair for each two of its corners. The nodes' matrix is in rows, with rising columns.
 * coupled/sparse.h explains the fills, and coupled/coarse.h the groups and their links. */
#define VAG_INDEXES(X)                                                                             \
    X(first_corner, cells + 1)                                                                     \
    X(corner_node, corners)                                                                        \
    X(first_pair, cells + 1)                                                                       \
    X(pair_entry, pairs)                                                                           \
    X(first_entry, nodes + 1)                                                                      \
    X(own_entry, nodes)                                                                            \
    X(entry_node, entries)                                                                         \
    X(first_fill, entries + 1)                                                                     \
    X(fill, fills)                                                                                 \
    X(group_of, points)                                                                            \
    X(first_member, points + 1)                                                                    \
    X(member, points)                                                                              \
    X(first_link, points + 1)                                                                      \
    X(link_group, links)                                                                           \
    X(link_above, links)                                                                           \
    X(entry_link, entries)

#define DECLARE_INDEX(name, length) const int *name;

enum { MOST_CORNERS = 8, MOST_TIERS = 16, FILL_BITS = 16 };

/* What all members share. The control volumes are the nodes and, with VAG, then the cells. A grid's
 * nodes are numbered down each column, then eastward, then northward. */
typedef struct {
    int count[AXES]; /* of a grid */
    int stride[AXES];
    int nodes;
    int cells; /* 0 with two-point fluxes */
    int volumes;
    int column_size; /* sums are taken over runs of this many volumes */
    int columns;     /* of nodes */
    int all_columns; /* of volumes */
    int laws;
    int sources;
    int stages;
    int taps;
    int gauges;
    int keeps_series; /* whether each record has every volume's state */
    int is_natural;   /* whether it runs to its steady state, without wells or schedules */
    int corners;
    int pairs;
    int entries;
    int fills;
    int points; /* the nodes, then the groups */
    int links;
    int node_links;
    int tiers;
    int first_in_tier[MOST_TIERS + 1];
    int wells;
    int clocks; /* the wells; or 1, as a well of no nodes then keeps the time */
    int well_nodes;
    int connections;
    int members; /* 1, as the extent of a stage */
    size_t well_reals;
    size_t rock_record; /* where the rock's part of a record starts */
    size_t record_reals;
    const coupled_well *well; /* [clocks] */
    COUPLED_INDEXES(DECLARE_INDEX)
} coupled_model;

/* A grid's nodes with the same sum of indexes are factored at once. */
static inline int grid_levels(const coupled_model *m) {
    return m->count[EAST] + m->count[NORTH] + m->count[DOWN] - AXES + 1;
}

/* One Newton iteration of a member. Its memory is followed by the solver's vectors. */
typedef void coupled_round(const coupled_model *model, double *memory);

/* Relative permeabilities: powers of the saturations above their residuals, or Corey's curves. */
typedef struct {
    real is_corey;
    real exponent[PHASES];
    real residual[PHASES];
    real scale[PHASES]; /* by which the saturation above the residual runs to 1 */
} permeability_law;

/* A control volume and, with two-point fluxes, its faces toward the next node along each axis. */
typedef struct {
    real pore_volume;   /* at the initial pressure */
    real expansion;     /* of that, m3/Pa */
    real heat_capacity; /* of the grains, J/K */
    real depth;
    real potential; /* g z; zero if potential energy is off */
    real law;       /* its number */
    real initial_pressure;
    real initial_temperature;
    real transmissibility[AXES]; /* m3 */
    real conductance[AXES];      /* W/K */
} rock_cell;

/* With VAG: what leaves a cell for one corner, as the cell's value exceeds another corner's. */
typedef struct {
    real darcy;   /* m3 */
    real fourier; /* W/K */
} corner_pair;

/* Where a node of a well meets one of the rock. */
typedef struct {
    real darcy_index;
    real fourier_index;
    real weight;          /* g times the well node's depth below the rock's */
    real potential_shift; /* the well's potential less the rock's, which differ in their zero */
} connection;

typedef struct {
    real rate; /* into the rock */
    real enthalpy;
} source_record;

/* A member's record has that of each well. Then come the rock's source_records, its gauge_records
 * and those of a series, each well's pressure at its first connection, and this. */
typedef struct {
    real gas_volume;
    real mean_pressure;
    real halite_depth; /* as a well's */
} reservoir_record;

/* The vectors of the linear solver, each with a value for every unknown of the rock. */
enum { SOLUTION, RESIDUAL, SHADOW, DIRECTION, FIRST_IMAGE, SECOND_IMAGE, CHANGE, WORK, VECTORS };

/* A round's stages in order, each with the count in coupled_model that it runs over. Items of one
 * stage are independent. Between the lists a back end does the sparse algebra:
 *
 *   ASSEMBLY_STAGES, TWO_POINT_STAGES, stage_factor_row for each node in order, RESIDUAL = lower^-1
 * WORK KRYLOV_START, then while the member is solving: FIRST_IMAGE = operator DIRECTION,
 * KRYLOV_FIRST_HALF, SECOND_IMAGE = operator RESIDUAL, KRYLOV_SECOND_HALF CHANGE = upper^-1
 * SOLUTION, CONCLUSION_STAGES
 *
 * The operator takes v to lower^-1 WORK, after CHANGE = upper^-1 v, WORK = matrix CHANGE, and
 * stage_couple_well for each well. With VAG, coupled/sparse.h gives the algebra instead. */
#define ASSEMBLY_STAGES(X)                                                                         \
    X(rock_node, volumes)                                                                          \
    X(well_node, well_nodes)                                                                       \
    X(well_edge, well_nodes)                                                                       \
    X(well_system, wells)
#define TWO_POINT_STAGES(X) X(rock_faces, nodes) X(rock_row, nodes)
#define KRYLOV_START(X) X(start_column, columns) X(start_solve, members)
#define KRYLOV_FIRST_HALF(X)                                                                       \
    X(project_direction, columns) X(find_alpha, members) X(take_half_step, columns)
#define KRYLOV_SECOND_HALF(X)                                                                      \
    X(project_residual, columns)                                                                   \
    X(find_omega, members)                                                                         \
    X(take_step, columns)                                                                          \
    X(find_beta, members)                                                                          \
    X(turn_direction, columns)
#define CONCLUSION_STAGES(X)                                                                       \
    X(measure_column, all_columns)                                                                 \
    X(judge, members)                                                                              \
    X(review_column, all_columns)                                                                  \
    X(decide, members)                                                                             \
    X(advance_rock, volumes)                                                                       \
    X(advance_well, well_nodes)

#define PLAIN_STAGES(X)                                                                            \
    ASSEMBLY_STAGES(X)                                                                             \
    KRYLOV_START(X)                                                                                \
    KRYLOV_FIRST_HALF(X)                                                                           \
    KRYLOV_SECOND_HALF(X)                                                                          \
    CONCLUSION_STAGES(X)                                                                           \
    X(couple_well, wells)                                                                          \
    TWO_POINT_STAGES(X)                                                                            \
    X(open_row, nodes) X(reduce_row, nodes) X(take_coarse_part, nodes) X(add_coarse_part, nodes)

/* These run over a part of their items at a time. */
#define PARTIAL_STAGES(X)                                                                          \
    X(cell_rows) X(factor_sparse_row) X(sum_group) X(gather_group) X(spread_group)

#endif
