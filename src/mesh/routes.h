/* The ways of a steady run's marches through the well's tree. */
#ifndef DW_MESH_ROUTES_H
#define DW_MESH_ROUTES_H

#include "model/spec.h"

/* Fills in the routes of the spec's model, whose tree is there. */
dw_status mesh_plan_routes(spec *s, const case_values *completed, dw_error *error);

#endif
