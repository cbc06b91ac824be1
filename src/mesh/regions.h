/* The parts of a reservoir that a case names: its boundaries, its sources and its gauges. */
#ifndef DW_MESH_REGIONS_H
#define DW_MESH_REGIONS_H

#include "model/spec.h"

/* Fixes the nodes of the boundaries. */
dw_status boundaries_plan(spec *s, int *traits, dw_error *error);

dw_status sources_plan(spec *s, const case_values *completed, dw_error *error);
dw_status gauges_plan(spec *s, const case_values *completed, dw_error *error);

/* Finds each volume's row in the file of its initial state, if there is one. */
dw_status state_rows_plan(spec *s, const case_values *completed, dw_error *error);

/* Adds to each volume's weight its share of a zone. */
void weigh_zone(const case_values *v, int zone, double *weights);

#endif
