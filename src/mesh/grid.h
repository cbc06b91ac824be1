/* Lays out a reservoir's grid or mesh, and where the wells meet it. */
#ifndef DW_MESH_GRID_H
#define DW_MESH_GRID_H

#include "model/spec.h"

/* In this order: the rock; each well's completions and its own mesh; and the rest. */
dw_status reservoir_plan_rock(spec *s, const case_values *completed, dw_error *error);
dw_status grid_complete_well(spec *well, const case_values *completed, dw_error *error);
dw_status reservoir_plan_wells(spec *s, const case_values *completed, dw_error *error);

/* The parts of those. */
dw_status grid_plan(spec *s, const case_values *completed, dw_error *error);
int grid_traits(const coupled_model *m, const root_inputs *top, int node);
dw_status complete_on_edges(spec *well, const case_values *v, int branch, dw_error *error);
dw_status add_completion(spec *well, const branch_inputs *b, completion hole, dw_error *error);
dw_status grid_link_wells(spec *s, dw_error *error);

/* A point of a branch, in the reservoir's coordinates. */
point place_in_rock(const case_values *well, int branch, double measured);

#endif
