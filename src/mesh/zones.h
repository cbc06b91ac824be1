/* The cells of a grid or a mesh, and the rock that the zones give each. */
#ifndef DW_MESH_ZONES_H
#define DW_MESH_ZONES_H

#include "mesh/cells.h"
#include "model/spec.h"

/* A cell, and the control volumes that it is shared among. */
typedef struct {
    point centre;
    double size[AXES]; /* on a grid */
    double volume;
    int count;
    int holder[MOST_CORNERS + 1]; /* with VAG, the last is the cell's own */
} rock_element;

/* A grid's are numbered as its nodes are. */
int count_elements(const reservoir_plan *g);
int element_number(const reservoir_plan *g, const int index[AXES]);
rock_element element_at(const reservoir_plan *g, int number);

/* As two-point fluxes see it, whatever the scheme. */
rock_element grid_element(const reservoir_plan *g, int number);

bool zone_holds(const case_values *v, int zone, int element);

rock_inputs rock_of(const case_values *v, int element);
tensor permeability_of(const rock_inputs *rock);

/* The geometric mean of the three principal ones. */
double mean_permeability(const rock_inputs *rock);

/* The reservoir's, then each zone's. */
void fill_laws(const case_values *v, permeability_law *laws);
int law_of(const case_values *v, int element);

/* Finds the mesh's cells for each zone that is one of its groups. */
dw_status zones_plan(spec *s, const case_values *completed, dw_error *error);

/* Refuses a zone that holds no cell's centre, and a permeability that is no tensor's. */
dw_status zones_check(const case_values *v, dw_error *error);

#endif
