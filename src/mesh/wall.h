/* What lies between a well's fluid and the undisturbed rock. */
#ifndef DW_MESH_WALL_H
#define DW_MESH_WALL_H

#include "mesh/geometry.h"

enum { STEEL, CEMENT, BARE_ROCK, WALL_LAYERS };

typedef struct {
    double inner; /* radii */
    double outer;
    double conductivity;
    double heat_capacity;
} wall_layer;

/* A layer that is not there has no thickness. */
void wall_layers(const case_values *v, const station *at, wall_layer layers[WALL_LAYERS]);

/* From its inside out to a radius, m K/W. */
double layer_resistance(const wall_layer *layer, double radius);

/* The coefficient of the film in a well that flows, W/m2/K. */
double flowing_film(const case_values *v);

/* Gives each node its casing, and each cell the radius and the lining that Ramey's law sees. */
void line_cells(const case_values *v, const geometry *g);

#endif
