/* Reads meshes in Gmsh's text formats 2.2 and 4.1. */
#ifndef DW_INPUT_GMSH_H
#define DW_INPUT_GMSH_H

#include "model/rock_mesh.h"

/* Fills the nodes, the elements and the groups. The file's z is up. */
dw_status gmsh_read(const char *path, arena *memory, rock_mesh *out, dw_error *error);

#endif
