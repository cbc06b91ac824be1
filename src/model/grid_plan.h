/* A reservoir's rectilinear grid, which all members share. */
#ifndef DW_MODEL_GRID_PLAN_H
#define DW_MODEL_GRID_PLAN_H

#include "layout/reservoir.h"

enum { MOST_GRID_NODES = 2000000 };

/* The part of a branch's open hole that lies around one node of the rock. */
typedef struct {
    int branch;
    int rock_node;
    int well_node;   /* in its own well */
    double measured; /* of the well's node */
    double from;     /* the measured depths between which it lies */
    double to;
    double length[AXES][SIDES]; /* projected on each axis, before and after the node */
} completion;

typedef struct {
    double *lines[AXES]; /* increasing: x, y and depth */
    coupled_model model;
    completion *completions; /* [connections] */
} reservoir_plan;

static inline void grid_strides(const int count[AXES], int stride[AXES]) {
    stride[DOWN] = 1;
    stride[EAST] = count[DOWN];
    stride[NORTH] = count[DOWN] * count[EAST];
}

/* A node's number along an axis. */
static inline int grid_index(const coupled_model *m, int node, int axis) {
    return node / m->stride[axis] % m->count[axis];
}

static inline double grid_place(const reservoir_plan *g, int node, int axis) {
    return g->lines[axis][grid_index(&g->model, node, axis)];
}

#endif
