#include "results/trace.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

trace_layout trace_layout_of(const dw_result *r) {
    trace_layout l = {.histories = (size_t)r->traced_history.count,
                      .times = r->times.rows,
                      .profiles = (size_t)r->traced_profile.count,
                      .nodes = r->shape.rows};
    l.profile_start = l.histories * l.times;
    l.size = l.profile_start + l.profiles * l.nodes;
    return l;
}

tracer *tracer_create(const trace_layout *layout, bool is_single) {
    const size_t step = 1 + layout->histories;
    tracer *t = malloc(sizeof *t + step * sizeof(double) + layout->size * sizeof(float));
    if (!t) return NULL;
    t->next = 0;
    t->slack = is_single ? 4 * FLT_EPSILON : 1e-12;
    t->last[0] = NAN;
    t->values = (float *)(t->last + step);
    for (size_t k = 0; k < layout->size; k++) t->values[k] = NAN;
    return t;
}

void tracer_step(tracer *t, const trace_layout *layout, const double *times, const double *step) {
    for (; t->next < layout->times && times[t->next] <= step[0] * (1 + t->slack); t->next++) {
        const double back = (step[0] - times[t->next]) / (step[0] - t->last[0]);
        for (size_t k = 1; k <= layout->histories; k++)
            t->values[(k - 1) * layout->times + t->next] =
                (float)(back > 0 ? step[k] + back * (t->last[k] - step[k]) : step[k]);
    }
    memcpy(t->last, step, (1 + layout->histories) * sizeof(double));
}

void tracer_node(tracer *t, const trace_layout *layout, int node, const double *values) {
    for (size_t k = 0; k < layout->profiles; k++)
        t->values[layout->profile_start + k * layout->nodes + (size_t)node] = (float)values[k];
}
