/* Which inputs vary, and their values in each member. */
#ifndef DW_MODEL_DESIGN_H
#define DW_MODEL_DESIGN_H

#include "model/samples.h"
#include "sampling/law.h"
#include "sampling/sequences.h"

enum { MOST_VARIED = 1024 };

#define DESIGN_NAMES "random|latin-hypercube|sobol|saltelli|grid"
typedef enum { RANDOM, LATIN_HYPERCUBE, SOBOL, SALTELLI, GRID } design_kind;

typedef struct {
    int slot;
    const char *path;
    law follows;
    const entry *origin; /* of the law */
    int factor;
} varied_input;

/* One draw, which all the inputs that are tied together share. */
typedef struct {
    int leader;         /* its first input */
    uint64_t stream;    /* from that one's path, so that other inputs do not alter the draws */
    sobol_axis axes[2]; /* the second for a Saltelli design's other matrix */
    bool correlated;
} factor;

typedef struct {
    bool is_ensemble;
    design_kind kind;
    uint64_t size;
    uint64_t seed;
    int count;
    varied_input *inputs;
    int factor_count;
    factor *factors;
    double *ranks;  /* [factors][factors] correlations as given, below the diagonal; or NULL */
    double *mixing; /* [factors][factors], the Cholesky factor of those of the normal scores */
    const sample_set *samples; /* or NULL to draw from the laws */
} design;

bool design_varies(const design *d, int slot);

/* The varied inputs' values at an independent share for each factor. Correlates the shares. */
void design_values(const design *d, double *shares, double *values);

/* The same in one member. */
dw_status design_draw(const design *d, uint64_t member, double *values, dw_error *error);

#endif
