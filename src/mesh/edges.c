/* Where the wells meet a mesh: along its edges. */
#include "base/order.h"
#include "base/text.h"
#include "mesh/cells.h"
#include "mesh/geometry.h"
#include "mesh/grid.h"

/* The mesh's nodes on the line of one branch, by their measured depths. */
typedef struct {
    spec *well;
    const case_values *v;
    int branch;
    const branch_inputs *b;
    reservoir_plan *g;
    placed_value *nodes;
    int count;
} trail;

static dw_status add_node(trail *t, int node, double measured, dw_error *error) {
    t->nodes = arena_grow(&t->well->memory, t->nodes, (size_t)t->count, (size_t)t->count + 1,
                          sizeof *t->nodes);
    if (!t->nodes) return OUT_OF_MEMORY(error);
    t->nodes[t->count++] = (placed_value){measured, (size_t)node};
    return DW_OK;
}

static dw_status refuse_stretch(const trail *t, double from, double to, dw_error *error) {
    return REFUSE_INPUT(
        t->v, given(t->b->path) ? &t->b->path : &t->b->open_from, error,
        "the well is off the mesh: branch '%s' is open from %s to %s m along the hole, near %s, "
        "but follows no edge there. Embed its curve in the volume, or close that part",
        t->well->items[BRANCHES][t->branch].name, SHOWN(from), SHOWN(to),
        point_words(place_in_rock(t->v, t->branch, 0.5 * (from + to))).text);
}

static dw_status follow_path(trail *t, dw_error *error) {
    const survey *path = &t->well->surveys[t->branch];
    for (int k = 0; k < path->count; k++) {
        double distance = 0;
        const point at = place_in_rock(t->v, t->branch, path->stations[k].measured);
        const int node = box_tree_nearest(&t->g->place_tree, at.of, &distance);
        if (distance <= ON_GRID && node < t->g->model.nodes)
            TRY(add_node(t, node, path->stations[k].measured, error));
    }
    return DW_OK;
}

static dw_status follow_line(trail *t, dw_error *error) {
    const point start = place_in_rock(t->v, t->branch, t->b->start);
    const point way = point_less(place_in_rock(t->v, t->branch, t->b->start + 1), start);
    for (int i = 0; i < t->g->model.nodes; i++) {
        const point offset = point_less(t->g->places[i], start);
        const double along = point_dot(offset, way);
        if (point_length(point_add(offset, -along, way)) <= ON_GRID)
            TRY(add_node(t, i, t->b->start + along, error));
    }
    sort_placed(t->nodes, (size_t)t->count);
    return DW_OK;
}

static bool has_edge(const rock_mesh *m, int from, int to) {
    for (int k = m->around.first[from]; k < m->around.first[from + 1]; k++) {
        const mesh_element *cell = mesh_cell(m, m->corner_cell[m->around.order[k]]);
        for (const cell_face *f = faces_of(cell); f->count > 0; f++)
            for (int j = 0; j < f->count; j++)
                if (cell->node[f->corner[j]] == from &&
                    cell->node[f->corner[(j + 1) % f->count]] == to)
                    return true;
    }
    return false;
}

/* Takes the open part of the half of an edge that is on one side of node k. */
static dw_status add_half(const trail *t, int k, int side, completion *hole, dw_error *error) {
    const int other = side == BEFORE ? k - 1 : k + 1;
    if (other < 0 || other == t->count) return DW_OK;
    const double middle = 0.5 * (t->nodes[k].value + t->nodes[other].value);
    const double from = fmax(fmin(t->nodes[k].value, middle), t->b->open_from);
    const double to = fmin(fmax(t->nodes[k].value, middle), t->b->open_to);
    const bool is_edge = has_edge(&t->g->mesh, hole->rock_node, (int)t->nodes[other].position);
    if (is_edge) hole->toward[0][side] = (int)t->nodes[other].position;
    if (to - from <= ON_GRID) return DW_OK;
    if (!is_edge)
        return t->well->surveys[t->branch].has_lead &&
                       t->nodes[side == BEFORE ? other : k].value == 0
                   ? DW_OK
                   : refuse_stretch(t, from, to, error);
    hole->length[0][side] = to - from;
    hole->from = fmin(hole->from, from);
    hole->to = to;
    return DW_OK;
}

/* Open hole may lie above the mesh, and a path may be cased down to its curve. */
static dw_status check_ends(const trail *t, dw_error *error) {
    const double first = t->count > 0 ? fmin(t->nodes[0].value, t->b->open_to) : t->b->open_to;
    const double last = t->count > 0 ? t->nodes[t->count - 1].value : t->b->open_to;
    const survey *path = &t->well->surveys[t->branch];
    const bool is_cased = path->has_lead && t->count > 0 && first <= path->stations[1].measured;
    if (first > t->b->open_from + ON_GRID && !is_cased &&
        cell_at(&t->g->mesh, place_in_rock(t->v, t->branch, first - ON_GRID)) >= 0)
        return refuse_stretch(t, t->b->open_from, first, error);
    return last >= t->b->open_to - ON_GRID
               ? DW_OK
               : refuse_stretch(t, fmax(last, t->b->open_from), t->b->open_to, error);
}

dw_status complete_on_edges(spec *well, const case_values *v, int branch, dw_error *error) {
    trail t = {.well = well,
               .v = v,
               .branch = branch,
               .b = branch_of(v, branch),
               .g = well->host->reservoir};
    if (given(t.b->survey))
        return REFUSE_INPUT(v, &t.b->survey, error,
                            "cannot be open to a mesh; give the branch a `path`, which is a "
                            "physical curve, or `open: false`");
    TRY(given(t.b->path) ? follow_path(&t, error) : follow_line(&t, error));
    TRY(check_ends(&t, error));
    for (int k = 0; k < t.count; k++) {
        completion hole = {.branch = branch,
                           .rock_node = (int)t.nodes[k].position,
                           .measured = fmin(fmax(t.nodes[k].value, t.b->start), branch_end(t.b)),
                           .from = INFINITY};
        memset(hole.toward, -1, sizeof hole.toward);
        for (int side = 0; side < SIDES; side++) TRY(add_half(&t, k, side, &hole, error));
        if (hole.to > hole.from) TRY(add_completion(well, t.b, hole, error));
    }
    return DW_OK;
}
