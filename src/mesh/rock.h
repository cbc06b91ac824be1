/* One member's rock: what its zones make of each node, face and connection. */
#ifndef DW_MESH_ROCK_H
#define DW_MESH_ROCK_H

#include "mesh/geometry.h"

/* Fills all but the initial state. `scratch` is [volumes]. */
void rock_fill_cells(const case_values *v, double *scratch, rock_cell *cells, corner_pair *pairs);

/* Fills the connections of one well, at their places among all. `v` has the reservoir's values. */
dw_status rock_fill_connections(const case_values *v, const case_values *well,
                                const geometry *shape, connection *connections, dw_error *error);

/* The mean of the cells that share in a control volume, by volume. */
rock_inputs rock_around(const case_values *v, int i);

#endif
