/* What the kernels need to start a well besides its image. It goes no further than the set-up. */
#ifndef DW_KERNELS_LAYOUT_START_H
#define DW_KERNELS_LAYOUT_START_H

#include "well.h"

/* How long a steady well is taken to have warmed its rock, s. */
#define STEADY_ELAPSED (30 * 86400.0)

/* Where the nodes get their first state. */
enum {
    NODES_KEPT,  /* the image has it, and their contents */
    NODES_GIVEN, /* the image has it alone */
    NODES_HUNG,  /* from the wellhead's pressure */
    NODES_ANCHORED,
    NODES_HELD_UP /* by the feeds' reservoirs */
};

/* One of these for each node follows the recipe. */
typedef struct {
    double vertical;
    double temperature;
    double density; /* these two are found */
    double pressure;
} standing_node;

typedef struct {
    int is_pending; /* whether the set-up is still to be done */
    int nodes_from;
    int has_head; /* whether the image has the wellhead's first rate */
    int anchor;
    double anchor_pressure;
    double head_pressure; /* NaN if it is not given, */
    double water_level;   /* and this too */
    double ncg_fraction;
    double salt_fraction;
} start_recipe;

#define RECIPE_REALS(nodes)                                                                        \
    ((sizeof(start_recipe) + (size_t)(nodes) * sizeof(standing_node)) / sizeof(double))

KERNEL standing_node *standing_nodes(start_recipe *recipe) { return (standing_node *)(recipe + 1); }

#endif
