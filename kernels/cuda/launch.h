/* What the host and the CUDA kernels agree on. Every kernel takes one device_batch. */
#ifndef DW_KERNELS_CUDA_LAUNCH_H
#define DW_KERNELS_CUDA_LAUNCH_H

#include "layout/reservoir.h"

#define WARP 32

enum {
    NODE_BLOCK = 128,  /* threads, in kernels over nodes or edges */
    MEMBER_BLOCK = 32, /* small, so that a small batch spreads over the multiprocessors */
    ROUNDS_PER_POLL = 8
};

/* A slot holds one member at a time, and passes through these in order. */
enum {
    SLOT_EMPTY,
    SLOT_FRESH, /* has no verdict to carry out yet */
    SLOT_RUNNING,
    SLOT_ENDING, /* has only its last verdict to carry out */
    SLOT_DONE
};

KERNEL int is_iterating(int phase) { return phase == SLOT_FRESH || phase == SLOT_RUNNING; }

typedef struct {
    int phase;
    int logged;  /* steps accepted since the last poll */
    int solving; /* whether its Krylov method needs more iterations */
} slot_status;

/* The members' linear systems as cuSOLVER takes them. Rows run from the last node to the wellhead.
 * Each member has two systems with one matrix: for its residual, and for its wellhead's pressure.
 */
typedef struct {
    const int *row_start;   /* [rows + 1] */
    const int *block_start; /* [nodes + 1] */
    const int
        *block_node;  /* each node's children, itself and its ancestors, in the columns' order */
    double *values;   /* [slots][2][entries] */
    double *right;    /* [slots][2][rows] */
    double *solution; /* [slots][2][rows] */
    int rows;
    int entries;
} sparse_systems;

/* A node's rows reach its parent, and through a pool there the node above that. */
KERNEL int ancestors_in_row(const well_model *model, int node) {
    return node == 0 ? 0 : 1 + (model->parent[node] > 0);
}

/* A reservoir's matrix or one of its factors, in rows, with a block on the diagonal for each active
 * slot.
 */
enum { LOWER_FACTOR, UPPER_FACTOR, WHOLE_MATRIX, MATRICES };

typedef struct {
    const int *first_entry; /* [nodes], within a slot's */
    int *row_start;
    int *columns;
    double *values;
    int entries; /* of a slot */
} sparse_matrix;

typedef struct {
    well_model model;
    coupled_model coupled; /* in its place, with a reservoir */
    member_sizes size;

    void *memory;         /* [groups][size.all][interleaved] */
    double *terms;        /* the same with size.terms; or with a reservoir [VECTORS][slots][rows] */
    size_t vector_stride; /* even, as cuSPARSE wants each vector aligned to 16 bytes */
    slot_status *status;  /* [slots] */
    double *log;          /* [slots][ROUNDS_PER_POLL][record], or NULL */
    double *staged;       /* [members][staged_image], or [members][size.result] */
    size_t staged_image;  /* with the recipe that follows it, if the kernels set it up */
    const int *staged_slot;
    sparse_systems sparse; /* all zero for the tree solver */
    sparse_matrix matrices[MATRICES];
    int interleaved; /* slots: a warp's, or with a reservoir 1 */
    int is_single;   /* whether `memory` holds floats; all else is in double */
    int record_size;
    /* With a reservoir: the slots that take part in the round, in the order of the matrices'
     * blocks; and the part of a stage's items that a launch covers. */
    const int *active_slot;
    int active;
    int level;
    const int *order; /* of the items, or NULL */
    int first;
    int count; /* or the members that are staged */
    int operand;
    int image;
    int slots;
    int round; /* since the last poll */
} device_batch;

typedef void cuda_kernel(device_batch d);

/* The kernels of sweep.cu, in one precision. */
typedef struct {
    cuda_kernel *advance;
    cuda_kernel *sweep;
    cuda_kernel *conclude;
} member_kernels;

/* The kernels of one fluid. */
typedef struct {
    member_kernels in_double;
    member_kernels in_single;
    cuda_kernel *nodes;
    cuda_kernel *edges;
    cuda_kernel *eliminate;
    cuda_kernel *pack;
    cuda_kernel *unpack;
    cuda_kernel *search;
    cuda_kernel *conclude_steady;
    cuda_kernel *set_up;
    cuda_kernel *audit;
} fluid_kernels;

/* And those with a reservoir. */
/* clang-format off */
#define COUPLED_KERNELS(X, fluid) \
    X(rock_node, fluid) X(well_node, fluid) X(well_edge, fluid) X(well_system, fluid) \
    X(rock_faces, fluid) X(rock_row, fluid) X(factor_level, fluid) X(pack_matrices, fluid) \
    X(start_column, fluid) X(start_solve, fluid) X(couple_well, fluid) X(project_direction, fluid) \
    X(find_alpha, fluid) X(take_half_step, fluid) X(project_residual, fluid) X(find_omega, fluid) \
    X(take_step, fluid) X(find_beta, fluid) X(turn_direction, fluid) X(tell_solving, fluid) \
    X(measure_column, fluid) X(judge, fluid) X(review_column, fluid) X(decide, fluid) \
    X(advance_rock, fluid) X(advance_well, fluid) X(end_round, fluid) \
    X(open_row, fluid) X(cell_rows, fluid) X(factor_sparse_row, fluid) X(reduce_row, fluid) \
    X(sum_group, fluid) X(gather_group, fluid) X(spread_group, fluid) X(take_coarse_part, fluid) \
    X(add_coarse_part, fluid)
/* clang-format on */

#define KERNEL_POINTER(name, fluid) cuda_kernel *name;
typedef struct {
    COUPLED_KERNELS(KERNEL_POINTER, )
} coupled_kernels;

#endif
