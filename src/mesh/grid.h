/* Lays out a reservoir's grid, and where the wells meet it. */
#ifndef DW_MESH_GRID_H
#define DW_MESH_GRID_H

#include "model/spec.h"

/* Lays the lines, and fills the model's description of the rock's nodes. */
dw_status grid_plan(spec *s, const case_values *completed, dw_error *error);

/* Adds a well's completions to its reservoir's. Its branches must be complete. */
dw_status grid_complete_well(spec *well, const case_values *completed, dw_error *error);

/* Fills the rest of the model, once every well has its mesh. */
dw_status grid_link_wells(spec *s, dw_error *error);

#endif
