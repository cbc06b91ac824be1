/* What VAG's members share: the mesh in the solver's order, and the pattern of its matrices. */
#ifndef DW_MESH_VAG_PLAN_H
#define DW_MESH_VAG_PLAN_H

#include "mesh/cells.h"
#include "model/spec.h"

/* `scratch` lasts while the plan is made. */
typedef struct {
    reservoir_plan *g;
    arena *memory;
    arena scratch;
} vag_planner;

/* Hexahedra on the plan's grid. */
dw_status mesh_from_grid(vag_planner *p, dw_error *error);

/* Drops the nodes that are no cell's, and numbers the rest so that neighbours lie close. */
dw_status mesh_number(vag_planner *p, dw_error *error);

/* Fills the lists of corners, and the cells' volumes. Refuses a cell that is tangled. */
dw_status mesh_measure(vag_planner *p, dw_error *error);

/* Refuses a mesh that is folded or not conforming. */
dw_status mesh_check_faces(const rock_mesh *m, dw_error *error);

dw_status pattern_plan(vag_planner *p, dw_error *error);

/* Groups the nodes that are most strongly coupled, in the rock of these values. */
dw_status groups_plan(vag_planner *p, const case_values *v, dw_error *error);

#endif
