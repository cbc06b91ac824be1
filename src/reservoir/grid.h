/* A reservoir's rectilinear grid, which all members share. */
#ifndef DW_RESERVOIR_GRID_H
#define DW_RESERVOIR_GRID_H

#include "base/error.h"
#include "reservoir/layout.h"

enum { MOST_GRID_NODES = 2000000 };

struct spec;
struct case_values;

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

/* Lays the lines, and fills the model's description of the rock's nodes. */
dw_status grid_plan(struct spec *s, const struct case_values *completed, dw_error *error);

/* Adds a well's completions to its reservoir's. Its branches must be complete. */
dw_status grid_complete_well(struct spec *well, const struct case_values *completed,
                             dw_error *error);

/* Fills the rest of the model, once every well has its mesh. */
dw_status grid_link_wells(struct spec *s, dw_error *error);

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
