/* What each layout and scheme makes of one member's rock. Only rock.c chooses among these. */
#ifndef DW_MESH_SCHEMES_H
#define DW_MESH_SCHEMES_H

#include "mesh/zones.h"

/* Adds so much of a rock to a control volume. */
void add_rock(rock_cell *cell, const rock_inputs *rock, double volume);

/* Each adds the volumes and the transmissibilities to cells that have none. `best` is the mean
 * permeability of each volume's most permeable cell. */
void fill_corners(const case_values *v, rock_cell *cells);
void fill_centres(const case_values *v, rock_cell *cells);
void fill_vag(const case_values *v, const double *best, rock_cell *cells, corner_pair *pairs);

/* A well's indexes along one axis, and the lesser of their resistances, ln(r0 / rw) + skin. */
typedef struct {
    double darcy;
    double fourier;
    double resistance;
} well_indexes;

well_indexes peaceman_indexes(const case_values *v, const completion *hole, int axis, double radius,
                              double skin);
well_indexes vag_indexes(const case_values *v, const completion *hole, int axis, double radius,
                         double skin);

/* Lists the cells around a node of a grid with nodes at its corners, by the sides on which they
 * lie; -1 where the grid ends. */
void cells_at_corner(const reservoir_plan *g, int node, int cells[MOST_CORNERS]);

/* The cell of a node at a centre, or the one beside a node on a fixed side. */
int cell_at_centre(const reservoir_plan *g, int node);

#endif
