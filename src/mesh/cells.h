/* The shapes of a mesh's cells, and the Vertex Approximate Gradient in them. */
#ifndef DW_MESH_CELLS_H
#define DW_MESH_CELLS_H

#include "model/rock_mesh.h"

enum { MOST_FACES = 6, MOST_SLIVERS = 24 };

/* By the cell's corners, anticlockwise as seen from outside a cell that is not mirrored. */
typedef struct {
    int count;
    int corner[4];
} cell_face;

/* The faces end with one of no corners. */
const cell_face *faces_of(const mesh_element *cell);

/* The mean of its corners. */
point centre_of(const rock_mesh *m, const mesh_element *e);

/* A tetrahedron from the cell's centre to a face's centre and the two ends of one of its edges. */
typedef struct {
    const cell_face *face;
    int corner[2];
    point reach[3];    /* of those three from the cell's centre */
    point gradient[3]; /* of a field that is 1 at one of them, and 0 at the others and the centre */
    double volume;     /* negative in a cell that is mirrored */
} sliver;

/* Gives how many there are. */
int cut_cell(const rock_mesh *m, const mesh_element *cell, sliver slivers[MOST_SLIVERS]);

typedef struct {
    point row[AXES];
} tensor;

tensor tensor_diagonal(const double along[AXES]);
point tensor_times(const tensor *t, point v);
double tensor_determinant(const tensor *t);
tensor tensor_inverse(const tensor *t);

/* What leaves the cell for corner s is the sum over t of at[s][t] times the cell's value less t's.
 * A face's centre has the mean of its corners' values, and the field is linear in each sliver. */
typedef struct {
    double at[MOST_CORNERS][MOST_CORNERS];
} cell_matrix;

cell_matrix transmissibilities(const sliver *slivers, int count, const tensor *conductivity);

/* The same between the corners alone, once the cell's value has followed theirs. */
cell_matrix without_centre(cell_matrix t, int corners);

box bounds_of(const rock_mesh *m, const mesh_element *e);
bool cell_holds(const rock_mesh *m, const mesh_element *cell, point at);

/* The cell that holds a point, or -1. */
int cell_at(const rock_mesh *m, point at);

#endif
