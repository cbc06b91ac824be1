/* Where the wells meet the grid. */
#include "base/text.h"
#include "mesh/geometry.h"
#include "mesh/grid.h"

/* A surveyed hole is followed in straight pieces of this length, m. */
#define PIECE 1.0

/* A walk down one branch, through one control volume after another. */
typedef struct {
    spec *well;
    const case_values *v;
    const branch_inputs *b;
    reservoir_plan *g;
    completion here;
    double nearest; /* the least distance of the hole from the node so far */
    double aside;   /* the part of that across the hole */
} walk;

point place_in_rock(const case_values *well, int branch, double measured) {
    const position p = branch_position(well, branch, measured);
    const double *head = top_of(well)->location;
    return (point){{head[EAST] + p.east, head[NORTH] + p.north, head[DOWN] + p.vertical}};
}

dw_status add_completion(spec *well, const branch_inputs *b, completion hole, dw_error *error) {
    reservoir_plan *g = well->host->reservoir;
    const size_t used = (size_t)g->model.connections;
    g->completions =
        arena_grow(&well->host->memory, g->completions, used, used + 1, sizeof(completion));
    if (!g->completions) return OUT_OF_MEMORY(error);
    /* A sliver of pipe at either end would do the mesh no good. */
    const double ends[] = {b->start, branch_end(b)};
    for (int k = 0; k < COUNT(ends); k++)
        if (fabs(hole.measured - ends[k]) <= ON_GRID) hole.measured = ends[k];
    g->completions[g->model.connections++] = hole;
    return DW_OK;
}

static dw_status refuse_aside(const walk *w, dw_error *error) {
    const int node = w->here.rock_node;
    return REFUSE_INPUT(w->v, &top_of(w->v)->location[EAST], error,
                        "the well is off the grid: at %s m along branch '%s' it passes %s m from "
                        "the node at %s. Move it, add grid lines through "
                        "it, or set snap_to_grid to join it to the nearest nodes",
                        SHOWN(w->here.measured), w->well->items[BRANCHES][w->here.branch].name,
                        number_rounded(w->aside, 3).text, point_words(w->g->places[node]).text);
}

/* Keeps the completion of the control volume that the walk leaves, if the hole is open there. */
static dw_status leave_volume(walk *w, dw_error *error) {
    const coupled_model *m = &w->g->model;
    const int node = w->here.rock_node;
    if (node < 0 || !(w->here.to - w->here.from > ON_GRID)) return DW_OK;
    if (w->aside > ON_GRID && top_of(w->v)->snap_to_grid == 0) return refuse_aside(w, error);
    for (int axis = 0; axis < AXES; axis++)
        for (int side = 0; side < SIDES; side++)
            w->here.toward[axis][side] = m->traits[node] & NEIGHBOUR(axis, side)
                                             ? node + (side == AFTER ? 1 : -1) * m->stride[axis]
                                             : -1;
    return add_completion(w->well, w->b, w->here, error);
}

/* The node whose control volume holds a coordinate, and the half of it. Gives how far that half
 * goes on in the given direction, or the same for the space outside, where the node is -1. */
static double locate(const double *lines, int count, double x, double way, int *node, int *side) {
    const double slack = way == 0 ? ON_GRID : 0;
    *node = -1;
    if (x < lines[0] - slack) return way > 0 ? (lines[0] - x) / way : INFINITY;
    if (x > lines[count - 1] + slack) return way < 0 ? (lines[count - 1] - x) / way : INFINITY;
    int low = 0;
    for (int high = count - 1; high - low > 1;)
        *(x < lines[(low + high) / 2] ? &high : &low) = (low + high) / 2;
    const double middle = 0.5 * (lines[low] + lines[low + 1]);
    *side = x < middle ? AFTER : BEFORE;
    *node = low + (*side == BEFORE);
    const double edge = (way > 0) == (*side == AFTER) ? middle : lines[*node];
    return way == 0 ? INFINITY : (edge - x) / way;
}

/* A straight part of the hole within one eighth of a control volume. */
typedef struct {
    double at[AXES];
    double way[AXES]; /* per length along the hole */
    int side[AXES];
    double from;
    double to;
} stretch;

static void add_stretch(walk *w, const stretch *s) {
    double along = 0;
    double square = 0;
    for (int axis = 0; axis < AXES; axis++) {
        const double offset = w->g->places[w->here.rock_node].of[axis] - s->at[axis];
        along += offset * s->way[axis];
        square += offset * offset;
    }
    const double reached = fmin(fmax(along, 0), s->to - s->from);
    const double distance = sqrt(fmax(square - reached * (2 * along - reached), 0));
    if (distance < w->nearest) {
        w->nearest = distance;
        w->aside = sqrt(fmax(square - along * along, 0));
        w->here.measured = round((s->from + reached) * 1e4) / 1e4;
    }
    const double from = fmax(s->from, w->b->open_from);
    const double to = fmin(s->to, w->b->open_to);
    if (to <= from) return;
    w->here.from = fmin(w->here.from, from);
    w->here.to = to;
    for (int axis = 0; axis < AXES; axis++)
        w->here.length[axis][s->side[axis]] += fabs(s->way[axis]) * (to - from);
}

/* Open hole may lie above the grid, but not beside it or below it. */
static dw_status check_outside(const walk *w, const stretch *s, dw_error *error) {
    const double from = fmax(s->from, w->b->open_from);
    const double to = fmin(s->to, w->b->open_to);
    const double deepest =
        s->at[DOWN] + fmax(s->way[DOWN] * (from - s->from), s->way[DOWN] * (to - s->from));
    if (to - from <= ON_GRID || deepest <= w->g->lines[DOWN][0] + ON_GRID) return DW_OK;
    const bool from_start = w->g->model.connections == w->well->link.first_connection;
    return REFUSE_INPUT(w->v, from_start ? &top_of(w->v)->location[EAST] : &w->b->open_to, error,
                        "the well is off the grid: branch '%s' is open outside it from %s to %s m "
                        "along the hole, near x = %s, y = %s, depth = %s m",
                        w->well->items[BRANCHES][w->here.branch].name, SHOWN(from), SHOWN(to),
                        SHOWN(s->at[EAST]), SHOWN(s->at[NORTH]), SHOWN(deepest));
}

static dw_status walk_piece(walk *w, double from, double to, dw_error *error) {
    const coupled_model *m = &w->g->model;
    stretch s = {.to = from};
    const point first = place_in_rock(w->v, w->here.branch, from);
    const point last = place_in_rock(w->v, w->here.branch, to);
    const double *start = first.of;
    for (int axis = 0; axis < AXES; axis++) {
        s.way[axis] = (last.of[axis] - start[axis]) / (to - from);
        if (fabs(s.way[axis]) < 1e-9) s.way[axis] = 0;
    }
    while (s.to < to) {
        double reach = INFINITY;
        int node = 0;
        s.from = s.to;
        for (int axis = 0; axis < AXES; axis++) {
            int index = 0;
            s.at[axis] = start[axis] + s.way[axis] * (s.from - from);
            reach = fmin(reach, locate(w->g->lines[axis], m->count[axis],
                                       s.at[axis] + s.way[axis] * SAME_DEPTH, s.way[axis], &index,
                                       &s.side[axis]));
            node = node < 0 || index < 0 ? -1 : node + index * m->stride[axis];
        }
        s.to = fmin(s.from + SAME_DEPTH + reach, to);
        if (node != w->here.rock_node) {
            TRY(leave_volume(w, error));
            w->here = (completion){.branch = w->here.branch, .rock_node = node, .from = INFINITY};
            w->nearest = INFINITY;
        }
        if (node >= 0) add_stretch(w, &s);
        else TRY(check_outside(w, &s, error));
    }
    return DW_OK;
}

static dw_status walk_branch(walk *w, dw_error *error) {
    const int pieces = given(w->b->survey) ? (int)ceil(w->b->length / PIECE) : 1;
    for (int k = 0; k < pieces; k++)
        TRY(walk_piece(w, w->b->start + w->b->length * k / pieces,
                       w->b->start + w->b->length * (k + 1) / pieces, error));
    return leave_volume(w, error);
}

dw_status grid_complete_well(spec *well, const case_values *completed, dw_error *error) {
    reservoir_plan *g = well->host->reservoir;
    well->link.first_connection = g->model.connections;
    for (int k = 0; k < well->count[BRANCHES]; k++) {
        const int branch = well->mesh.order[k];
        walk w = {
            well, completed, branch_of(completed, branch), g, {.branch = branch, .rock_node = -1},
            0,    0};
        if (w.b->open != 1) continue;
        TRY(has_grid(g) ? walk_branch(&w, error)
                        : complete_on_edges(well, completed, branch, error));
    }
    well->link.end_connection = g->model.connections;
    if (well->link.end_connection > well->link.first_connection) return DW_OK;
    return REFUSE_INPUT(completed, &top_of(completed)->location[DOWN], error,
                        "the well is off the grid: none of its open hole lies between the depths "
                        "of %s and %s m",
                        SHOWN(g->extent.low[DOWN]), SHOWN(g->extent.high[DOWN]));
}

static dw_status refuse_sharing(const spec *s, int first, int second, int node, dw_error *error) {
    const case_values v = values_of(&s->wells[second]);
    const reservoir_plan *g = s->reservoir;
    return REFUSE_INPUT(&v, &top_of(&v)->location[EAST], error,
                        "this well shares the node at %s with well '%s'; "
                        "move one, or add grid lines between them",
                        point_words(g->places[node]).text, s->wells[first].name);
}

#define WRITABLE_INDEX(name, length) int *name;
typedef struct {
    CONNECTION_INDEXES(WRITABLE_INDEX)
} indexes;

static dw_status link_connections(const spec *s, const indexes *x, dw_error *error) {
    const reservoir_plan *g = s->reservoir;
    for (int i = 0; i < g->model.nodes; i++) x->first_at_rock[i] = -1;
    for (int well = 0; well < s->well_count; well++) {
        const coupled_well *link = &s->wells[well].link;
        for (int i = 0; i < link->model.nodes; i++) x->well_of[link->first_node + i] = well;
        for (int k = link->first_connection; k < link->end_connection; k++) {
            const int node = x->rock_node[k] = g->completions[k].rock_node;
            const int other = x->next_at_rock[k] = x->first_at_rock[node];
            x->well_node[k] = link->first_node + g->completions[k].well_node;
            x->first_at_rock[node] = k;
            if (other >= 0 && other < link->first_connection)
                return refuse_sharing(s, x->well_of[x->well_node[other]], well, node, error);
        }
    }
    return DW_OK;
}

dw_status grid_link_wells(spec *s, dw_error *error) {
    coupled_model *m = &s->reservoir->model;
    coupled_well *links = ARENA_NEW(&s->memory, coupled_well, s->well_count);
    if (!links) return OUT_OF_MEMORY(error);
    for (spec *well = s->wells; well < s->wells + s->well_count; well++) {
        well->link.model = well->model;
        well->link.first_node = m->well_nodes;
        well->link.memory = m->well_reals;
        well->link.record = m->record_reals;
        links[m->wells++] = well->link;
        m->well_nodes += well->model.nodes;
        m->well_reals += s->fluid->measure(&well->model).all;
        m->record_reals += record_size(well);
    }
    m->clocks = m->wells;
    m->well = links;
    s->model.nodes = m->well_nodes;
    indexes x = {0};
#define ALLOCATE(name, length)                                                                     \
    m->name = x.name = ARENA_NEW(&s->memory, int, m->length);                                      \
    if (!x.name) return OUT_OF_MEMORY(error);
    CONNECTION_INDEXES(ALLOCATE)
    return link_connections(s, &x, error);
}
