/* One member's well in space. */
#ifndef DW_MESH_GEOMETRY_H
#define DW_MESH_GEOMETRY_H

#include "model/spec.h"

typedef struct {
    double measured; /* depth along the hole */
    position at;
    double initial_temperature;
    double bore; /* its radius; this and the next only with radial conduction */
    int casing;  /* or -1 */
} station;

typedef struct {
    station *stations; /* [nodes] */
    cell *cells;       /* [nodes] */
    segment *segments; /* [nodes] */
} geometry;

/* From the wellhead. */
position branch_position(const case_values *v, int branch, double measured);

double mean_diameter(const case_values *v, int branch, double top, double bottom);

/* Whether a node lies where its well is open to a reservoir. */
bool is_open_hole(const spec *well, int node, double measured);

/* Fills the arrays from completed values. */
dw_status geometry_build(const case_values *v, const geometry *g, dw_error *error);

/* By a line from depth zero, or else by a list of points. */
dw_status temperature_at(const case_values *v, const gradient_inputs *line, section points,
                         double depth, double *temperature, dw_error *error);

segment plain_pipe(double length, double drop, double diameter, double roughness);

#endif
