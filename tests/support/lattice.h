/* Meshes in Gmsh's format 2.2, made by cutting up the boxes of a distorted grid. */
#ifndef DW_TESTS_LATTICE_H
#define DW_TESTS_LATTICE_H

#include "base/buffer.h"

enum { MOST_LINES = 40, MOST_LATTICE_WELLS = 3 };

typedef struct {
    int corners; /* of each cell: 4, 5, 6 or 8 */
    int count[3];
    double lines[3][MOST_LINES]; /* x, y and depth */
    double jitter;               /* of the inner nodes, over the shorter edge beside them */
    double slope;                /* of the layers, along x */
    int wells;
    int well_at[MOST_LATTICE_WELLS][2]; /* the lines of each upright well */
    uint64_t seed;
} lattice;

/* With so many equal cells between two values. */
void lattice_divide(lattice *l, int axis, double from, double to, int cells);

/* The groups are the volume `rock`, the surfaces `sides`, `top` and `bottom`, and curves from `w0`.
 */
void lattice_write(const lattice *l, buffer *out);

#endif
