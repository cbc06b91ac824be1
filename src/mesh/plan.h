/* Lays out a well's tree of nodes. */
#ifndef DW_MESH_PLAN_H
#define DW_MESH_PLAN_H

#include "model/spec.h"

/* Checks that the branches form one tree, and orders them. */
dw_status mesh_order_branches(spec *s, dw_error *error);

/* Places the nodes for the case's own depths, and fills the tree of its model. */
dw_status mesh_plan_nodes(spec *s, const case_values *completed, dw_error *error);

#endif
