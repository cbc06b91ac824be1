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

/* Each with its length. The lists end in -1. */
#define COUPLED_INDEXES(X) X(traits, nodes) CONNECTION_INDEXES(X)
#define CONNECTION_INDEXES(X)                                                                      \
    X(first_at_rock, nodes) /* the connections of a node of the rock */                            \
    X(next_at_rock, connections)                                                                   \
    X(rock_node, connections)                                                                      \
    X(well_node, connections) /* among those of all wells */                                       \
    X(well_of, well_nodes)

#define DECLARE_INDEX(name, length) const int *name;

/* What all members share. Nodes are numbered down each column, then eastward, then northward. */
typedef struct {
    int count[AXES];
    int stride[AXES];
    int nodes;
    int columns;
    int wells;
    int well_nodes;
    int connections;
    int members; /* 1, as the extent of a stage */
    size_t well_reals;
    size_t record_reals;
    const coupled_well *well; /* [wells] */
    COUPLED_INDEXES(DECLARE_INDEX)
} coupled_model;

/* Corey's law. */
typedef struct {
    real exponent[PHASES];
    real residual[PHASES];
} permeability_law;

/* The control volume around a node, and its faces toward the next node along each axis. */
typedef struct {
    real pore_volume;   /* at the initial pressure */
    real expansion;     /* of that, m3/Pa */
    real heat_capacity; /* of the grains, J/K */
    real depth;
    real potential; /* g z; zero if potential energy is off */
    real initial_pressure;
    real initial_temperature;
    real transmissibility[AXES]; /* m3 */
    real conductance[AXES];      /* W/K */
} rock_cell;

/* Where a node of a well meets one of the rock. */
typedef struct {
    real darcy_index;
    real fourier_index;
    real weight;          /* g times the well node's depth below the rock's */
    real potential_shift; /* the well's potential less the rock's, which differ in their zero */
} connection;

/* A member's record has a step_record and the feed_records of each well, then each well's pressure
 * at its first connection, then this. */
typedef struct {
    real gas_volume;
    real mean_pressure;
} reservoir_record;

/* The vectors of the linear solver, each with a value for every unknown of the rock. */
enum { SOLUTION, RESIDUAL, SHADOW, DIRECTION, FIRST_IMAGE, SECOND_IMAGE, CHANGE, WORK, VECTORS };

/* A round's stages in order, each with the count in coupled_model that it runs over. Items of one
 * stage are independent. Between the lists a back end does the sparse algebra:
 *
 *   ASSEMBLY_STAGES, stage_factor_row for each node in order, RESIDUAL = lower^-1 WORK
 *   KRYLOV_START, then while the member is solving:
 *       FIRST_IMAGE = operator DIRECTION, KRYLOV_FIRST_HALF,
 *       SECOND_IMAGE = operator RESIDUAL, KRYLOV_SECOND_HALF
 *   CHANGE = upper^-1 SOLUTION, CONCLUSION_STAGES
 *
 * The operator takes v to lower^-1 WORK, after CHANGE = upper^-1 v, WORK = matrix CHANGE, and
 * stage_couple_well for each well. */
#define ASSEMBLY_STAGES(X)                                                                         \
    X(rock_node, nodes)                                                                            \
    X(well_node, well_nodes)                                                                       \
    X(well_edge, well_nodes)                                                                       \
    X(well_system, wells)                                                                          \
    X(rock_faces, nodes)                                                                           \
    X(rock_row, nodes)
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
    X(measure_column, columns)                                                                     \
    X(judge, members)                                                                              \
    X(review_column, columns)                                                                      \
    X(decide, members)                                                                             \
    X(advance_rock, nodes)                                                                         \
    X(advance_well, well_nodes)

#define PLAIN_STAGES(X)                                                                            \
    ASSEMBLY_STAGES(X)                                                                             \
    KRYLOV_START(X)                                                                                \
    KRYLOV_FIRST_HALF(X) KRYLOV_SECOND_HALF(X) CONCLUSION_STAGES(X) X(couple_well, wells)

#endif
