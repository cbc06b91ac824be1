/* A member's history at the ensemble's common times, and its final profile, in single precision:
 * [traced_history's columns][times], then [traced_profile's columns][nodes]. */
#ifndef DW_RESULTS_TRACE_H
#define DW_RESULTS_TRACE_H

#include "results/result.h"

typedef struct {
    size_t histories;
    size_t times;
    size_t profiles;
    size_t nodes;
    size_t profile_start;
    size_t size; /* 0 if the run keeps no traces */
} trace_layout;

trace_layout trace_layout_of(const dw_result *r);

/* A trace in the making. */
typedef struct {
    size_t next;  /* time */
    double slack; /* the share of a time by which a step that ends on it may fall short */
    float *values;
    double last[]; /* the last step's time, then its values */
} tracer;

/* All NaN, or NULL if memory is short. Free it with free. */
tracer *tracer_create(const trace_layout *layout, bool is_single);

/* Takes a step's time and then its values. Times up to the first step get that step's values. */
void tracer_step(tracer *t, const trace_layout *layout, const double *times, const double *step);

void tracer_node(tracer *t, const trace_layout *layout, int node, const double *values);

#endif
