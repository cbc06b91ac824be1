/* A reservoir's mesh of tetrahedra, pyramids, prisms and hexahedra. */
#ifndef DW_MODEL_ROCK_MESH_H
#define DW_MODEL_ROCK_MESH_H

#include "base/box_tree.h"
#include "base/sets.h"
#include "layout/reservoir.h"

enum { MOST_MESH_NODES = 500000, MOST_MESH_ELEMENTS = 4000000 };

/* East, north and down. */
typedef struct {
    double of[AXES];
} point;

/* A point, a line, a face or a cell. Its corners are in Gmsh's order. */
typedef struct {
    int dimension;
    int count;
    int node[MOST_CORNERS]; /* -1 for one that is no cell's corner */
    int cell;               /* its number among the cells */
    double tag;             /* in the file */
} mesh_element;

/* A physical group. */
typedef struct {
    const char *name;
    int dimension;
    double tag;
    int count;
    int *elements;
} mesh_group;

typedef struct {
    const char *file; /* NULL if it is made from a grid */
    int node_count;
    point *nodes;
    int element_count;
    mesh_element *elements;
    int group_count;
    mesh_group *groups;
    /* The rest follows once the nodes are in the solver's order. */
    int cell_count;
    int *cells;       /* their elements */
    double *volumes;  /* [cells] */
    int *corner_cell; /* [corners] */
    item_sets around; /* each node's corners */
    box_tree cell_tree;
} rock_mesh;

static inline const mesh_element *mesh_cell(const rock_mesh *m, int k) {
    return &m->elements[m->cells[k]];
}

/* The group of this name, in any letter case, whose dimension is in a range; or NULL. */
const mesh_group *mesh_group_named(const rock_mesh *m, const char *name, int least, int most);

/* Says that there is none, and lists those that there are. */
dw_status refuse_group(const rock_mesh *m, const char *name, int least, int most, dw_error *error);

/* a + factor b */
static inline point point_add(point a, double factor, point b) {
    for (int axis = 0; axis < AXES; axis++) a.of[axis] += factor * b.of[axis];
    return a;
}

static inline point point_less(point a, point b) { return point_add(a, -1, b); }
static inline point point_times(double factor, point a) {
    return point_add((point){{0}}, factor, a);
}

static inline double point_dot(point a, point b) {
    return a.of[0] * b.of[0] + a.of[1] * b.of[1] + a.of[2] * b.of[2];
}

static inline point point_cross(point a, point b) {
    return (point){{a.of[1] * b.of[2] - a.of[2] * b.of[1], a.of[2] * b.of[0] - a.of[0] * b.of[2],
                    a.of[0] * b.of[1] - a.of[1] * b.of[0]}};
}

static inline double point_length(point a) { return sqrt(point_dot(a, a)); }
static inline double point_distance(point a, point b) { return point_length(point_less(a, b)); }

typedef struct {
    char text[128];
} place_text;

/* "x = ..., y = ..., depth = ... m" */
place_text point_words(point at);

#endif
