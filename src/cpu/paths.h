/* The widths at which the kernels are compiled for the CPU. */
#ifndef DW_CPU_PATHS_H
#define DW_CPU_PATHS_H

#include "layout/reservoir.h"

#include <stdbool.h>

enum { MOST_LANES = 16 };

coupled_round *cpu_coupled_round(int fluid);

typedef struct {
    round_function *in_double;
    round_function *in_single; /* with twice the lanes; NULL on the scalar path */
} fluid_rounds;

typedef struct {
    const char *name;
    int lanes;
    const fluid_rounds *rounds; /* [fluids] */
} cpu_path;

/* The paths that were built and that this processor can run, from one lane to the widest; NULL past
 * the last. */
const cpu_path *cpu_path_at(int index);

const cpu_path *cpu_path_widest(void);

/* NULL if there is none by that name on this processor. */
const cpu_path *cpu_path_named(const char *name);

#endif
