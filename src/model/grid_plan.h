/* A reservoir's grid or mesh, and all else of it that its members share. */
#ifndef DW_MODEL_GRID_PLAN_H
#define DW_MODEL_GRID_PLAN_H

#include "model/rock_mesh.h"

enum { MOST_GRID_NODES = 2000000 };

/* A hole is on a node within this distance, m. */
#define ON_GRID 0.01

/* The part of a branch's open hole that lies around one node of the rock. */
typedef struct {
    int branch;
    int rock_node;
    int well_node;   /* in its own well */
    double measured; /* of the well's node */
    double from;     /* the measured depths between which it lies */
    double to;
    double length[AXES][SIDES]; /* projected on each axis, before and after the node */
    int toward[AXES][SIDES]; /* with VAG, the nodes at the ends of those edges, or -1. A mesh uses
                                one axis */
} completion;

/* After a point's coordinates. */
enum {
    STATE_PRESSURE = AXES,
    STATE_TEMPERATURE,
    STATE_SATURATION,
    STATE_NCG,
    STATE_SALT,
    STATE_COLUMNS
};

typedef struct {
    double value[STATE_COLUMNS]; /* NaN where the file has no such column */
} state_row;

typedef struct {
    const char *file;
    int count;
    state_row *rows;
    int *row_of; /* [volumes], the nearest */
} state_table;

/* Where a grid has its nodes. The last two add a layer of nodes on each fixed side. */
enum { AT_CORNERS, AT_CENTRES, IN_RINGS };

typedef struct {
    int layout;
    double *faces[AXES]; /* of the grid's cells, increasing; NULL on a mesh */
    int blocks[AXES];    /* how many cells there are between those */
    double *lines[AXES]; /* of its nodes */
    int margin[AXES];    /* 1 if a fixed side's node comes before the first centre */
    rock_mesh mesh;      /* with VAG */
    point *places;       /* [volumes] */
    box_tree place_tree; /* with VAG */
    box extent;
    int *by_depth;            /* [volumes] */
    const bool **zone_cells;  /* [zones][cells], or NULL for a zone that is no group of the mesh */
    const double **bounded;   /* [boundaries][volumes], above zero for those on it */
    const double *tap_shares; /* [taps] */
    state_table start;
    item_sets colours; /* of cells that share no corner */
    item_sets levels;  /* of nodes whose rows can be factorised at once */
    coupled_model model;
    coupled_model natural;   /* the same on its way to its natural state */
    completion *completions; /* [connections] */
} reservoir_plan;

static inline bool has_grid(const reservoir_plan *g) { return g->faces[EAST] != NULL; }

static inline bool table_has(const state_table *t, int column) {
    return t->count > 0 && !isnan(t->rows->value[column]);
}

static inline void grid_strides(const int count[AXES], int stride[AXES]) {
    stride[DOWN] = 1;
    stride[EAST] = count[DOWN];
    stride[NORTH] = count[DOWN] * count[EAST];
}

/* A node's number along an axis. */
static inline int grid_index(const coupled_model *m, int node, int axis) {
    return node / m->stride[axis] % m->count[axis];
}

#endif
