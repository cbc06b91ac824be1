/* What the host knows of each fluid. */
#ifndef DW_MODEL_FLUID_H
#define DW_MODEL_FLUID_H

#include "layout/well.h"

#include <stdbool.h>

typedef struct {
    int index;
    const char *name;
    const char *range;
    int components;
    bool boils;
    bool has_salt;
    member_sizes (*measure)(const well_model *model);
} fluid_traits;

#define FLUID(id, name) FLUID_##id,
enum {
#include "fluids/list.h"
    FLUIDS
};
#undef FLUID

const fluid_traits *fluid_at(int index);

#endif
