#include "mesh/grid.h"

#include "base/text.h"
#include "model/spec.h"

/* An axis in the making. */
typedef struct {
    const case_values *v;
    const axis_inputs *in;
    section listed;
    arena *memory;
    double *lines;
    int count;
} axis_plan;

static double listed_line(const axis_plan *a, int k) {
    return *(double *)item_values(a->v, a->listed, k);
}

/* Adds a cell that ends at `end`, in as many parts as the grid is refined. */
static dw_status add_cell(axis_plan *a, double end, dw_error *error) {
    const int parts = a->count == 0 ? 1 : (int)top_of(a->v)->reservoir.refine;
    const size_t used = (size_t)a->count;
    if (a->count + parts > MOST_GRID_NODES / 4)
        return REFUSE_INPUT(a->v, &a->in->cells, error, "takes the grid past its limit of %d nodes",
                            MOST_GRID_NODES);
    a->lines = arena_grow(a->memory, a->lines, used, used + (size_t)parts, sizeof(double));
    if (!a->lines) return OUT_OF_MEMORY(error);
    for (int k = 1; k < parts; k++)
        a->lines[a->count++] = a->lines[used - 1] + (end - a->lines[used - 1]) * k / parts;
    a->lines[a->count++] = end;
    return DW_OK;
}

/* Cells grow from each end that is a listed line. */
static double graded_size(const axis_inputs *in, int k, int count, const bool fine[SIDES]) {
    const double away = fmin(fine[BEFORE] ? k : HUGE_VAL, fine[AFTER] ? count - 1 - k : HUGE_VAL);
    return fmin(in->smallest * pow(in->growth, away), given_or(in->largest, INFINITY));
}

static double graded_span(const axis_inputs *in, int count, const bool fine[SIDES]) {
    double span = 0;
    for (int k = 0; k < count; k++) span += graded_size(in, k, count, fine);
    return span;
}

/* The fewest cells that reach the end, which then all shrink to fit. */
static dw_status add_graded(axis_plan *a, double end, const bool fine[SIDES], dw_error *error) {
    const double start = a->lines[a->count - 1];
    const double span = (end - start) * (1 - 1e-9);
    int count = 1;
    while (count < MOST_GRID_NODES && graded_span(a->in, count, fine) < span) count *= 2;
    for (int step = count / 2; step > 0; step /= 2)
        if (graded_span(a->in, count - step, fine) >= span) count -= step;
    const double shrink = (end - start) / graded_span(a->in, count, fine);
    for (int k = 0; k + 1 < count; k++)
        TRY(add_cell(a, a->lines[a->count - 1] + shrink * graded_size(a->in, k, count, fine),
                     error));
    return add_cell(a, end, error);
}

static dw_status add_even(axis_plan *a, double end, double cells, dw_error *error) {
    const double start = a->lines[a->count - 1];
    for (int k = 1; k < cells; k++) TRY(add_cell(a, start + (end - start) * k / cells, error));
    return add_cell(a, end, error);
}

static dw_status lay_axis(axis_plan *a, dw_error *error) {
    const axis_inputs *in = a->in;
    const int listed = a->v->spec->count[a->listed];
    TRY(add_cell(a, in->from, error));
    for (int k = 0; k <= listed; k++) {
        const double end = k < listed ? listed_line(a, k) : in->to;
        const double span = end - a->lines[a->count - 1];
        const bool fine[SIDES] = {k > 0, k < listed};
        if (span == 0) continue;
        if (given(in->smallest)) TRY(add_graded(a, end, fine, error));
        else
            TRY(add_even(a, end, given_or(in->cells, given_or(ceil(span / in->largest - 1e-9), 1)),
                         error));
    }
    return DW_OK;
}

int grid_traits(const coupled_model *m, const root_inputs *top, int node) {
    int traits = 0;
    for (int axis = 0; axis < AXES; axis++)
        for (int side = 0; side < SIDES; side++) {
            const bool outermost =
                grid_index(m, node, axis) == (side == BEFORE ? 0 : m->count[axis] - 1);
            if (!outermost) traits |= NEIGHBOUR(axis, side);
            else if (top->reservoir.sides[axis][side] == SIDE_FIXED) traits |= FIXED_STATE;
        }
    return traits;
}

/* At the centres, and on each fixed side. */
static dw_status centre_nodes(spec *s, const double sides[SIDES], int axis, dw_error *error) {
    reservoir_plan *g = s->reservoir;
    const double *faces = g->faces[axis];
    double *lines = ARENA_NEW(&s->memory, double, g->blocks[axis] + SIDES);
    int count = g->margin[axis] = sides[BEFORE] == SIDE_FIXED;
    if (!lines) return OUT_OF_MEMORY(error);
    lines[0] = faces[0];
    for (int k = 0; k < g->blocks[axis]; k++) lines[count++] = 0.5 * (faces[k] + faces[k + 1]);
    lines[count] = faces[g->blocks[axis]];
    g->lines[axis] = lines;
    g->model.count[axis] = count + (sides[AFTER] == SIDE_FIXED);
    return DW_OK;
}

static dw_status plan_axis(spec *s, const case_values *v, int axis, dw_error *error) {
    const reservoir_inputs *in = &top_of(v)->reservoir;
    reservoir_plan *g = s->reservoir;
    axis_plan a = {v, &in->axis[axis], (section)(X_LINES + axis), &s->memory, NULL, 0};
    if (g->layout == IN_RINGS && axis == NORTH)
        a.lines = ARENA_NEW(&s->memory, double, a.count = 2);
    else TRY(lay_axis(&a, error));
    if (!a.lines) return OUT_OF_MEMORY(error);
    g->lines[axis] = g->faces[axis] = a.lines;
    g->model.count[axis] = a.count;
    g->blocks[axis] = a.count - 1;
    g->extent.low[axis] = a.lines[0];
    g->extent.high[axis] = a.lines[a.count - 1];
    return g->layout == AT_CORNERS ? DW_OK : centre_nodes(s, in->sides[axis], axis, error);
}

dw_status grid_plan(spec *s, const case_values *completed, dw_error *error) {
    reservoir_plan *g = s->reservoir;
    coupled_model *m = &g->model;
    double nodes = 1;
    g->layout = (int)top_of(completed)->reservoir.layout;
    for (int axis = 0; axis < AXES; axis++) {
        TRY(plan_axis(s, completed, axis, error));
        nodes *= m->count[axis];
    }
    if (nodes > MOST_GRID_NODES)
        return REFUSE_ENTRY(entry_at(s->items[ROOT][0].at, "reservoir.grid"), "reservoir.grid",
                            error, "has %d by %d by %d nodes, past the limit of %d in all",
                            m->count[EAST], m->count[NORTH], m->count[DOWN], MOST_GRID_NODES);
    grid_strides(m->count, m->stride);
    m->column_size = m->count[DOWN];
    m->volumes = m->nodes = (int)nodes;
    g->places = ARENA_NEW(&s->memory, point, m->nodes);
    if (!g->places) return OUT_OF_MEMORY(error);
    for (int i = 0; i < m->nodes; i++)
        for (int axis = 0; axis < AXES; axis++)
            g->places[i].of[axis] = g->lines[axis][grid_index(m, i, axis)];
    return DW_OK;
}
