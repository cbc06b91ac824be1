/* Turns a mesh's physical curves into the surveys of the branches that follow them. */
#include "base/order.h"
#include "input/read.h"

typedef struct {
    spec *well;
    case_values v;
    const rock_mesh *mesh;
    int count;
    point *points; /* of the curve, from one end to the other */
} path_reader;

/* The ends of the curve's lines are numbered 2 k and 2 k + 1. Gives each the one that it meets, or
 * -1; and a free end, or -1 unless there are just two. */
static int pair_ends(const rock_mesh *m, const mesh_group *g, placed_value *ends, int *meets) {
    int loose = 0;
    int first = -1;
    for (int k = 0; k < 2 * g->count; k++) {
        const int node = m->elements[g->elements[k / 2]].node[k % 2];
        ends[k] = (placed_value){node, (size_t)k};
    }
    sort_placed(ends, 2 * (size_t)g->count);
    for (int k = 0; k < 2 * g->count; k++) {
        const bool before = k > 0 && ends[k - 1].value == ends[k].value;
        const bool after = k + 1 < 2 * g->count && ends[k + 1].value == ends[k].value;
        if (before && after) return -1;
        meets[ends[k].position] = before  ? (int)ends[k - 1].position
                                  : after ? (int)ends[k + 1].position
                                          : -1;
        if (!before && !after && loose++ == 0) first = (int)ends[k].position;
    }
    return loose == 2 ? first : -1;
}

static dw_status follow_curve(path_reader *r, const mesh_group *g, dw_error *error) {
    placed_value *ends = ARENA_NEW(&r->well->memory, placed_value, 2 * g->count);
    int *meets = ARENA_NEW(&r->well->memory, int, 2 * g->count);
    r->points = ARENA_NEW(&r->well->memory, point, g->count + 1);
    if (!ends || !meets || !r->points) return OUT_OF_MEMORY(error);
    r->count = 0;
    for (int end = pair_ends(r->mesh, g, ends, meets); end >= 0; end = meets[end ^ 1]) {
        const int *nodes = r->mesh->elements[g->elements[end / 2]].node;
        r->points[r->count++] = r->mesh->nodes[nodes[end % 2]];
        r->points[r->count] = r->mesh->nodes[nodes[1 - end % 2]];
    }
    if (r->count++ == g->count) return DW_OK;
    return BAD_INPUT(
        error,
        "the curve '%.64s' is not one line with two ends; give each branch a curve of its own",
        g->name);
}

static void turn_round(path_reader *r) {
    for (int k = 0; k < r->count / 2; k++) {
        const point other = r->points[k];
        r->points[k] = r->points[r->count - 1 - k];
        r->points[r->count - 1 - k] = other;
    }
}

static point wellhead_of(const path_reader *r) {
    const double *at = top_of(&r->v)->location;
    return (point){{at[EAST], at[NORTH], at[DOWN]}};
}

/* Stations that all face one way are joined by straight lines. */
static dw_status lay_stations(const path_reader *r, point from, double measured, survey *out,
                              dw_error *error) {
    out->stations = ARENA_NEW(&r->well->memory, survey_station, r->count + 1);
    if (!out->stations) return OUT_OF_MEMORY(error);
    for (int k = -1; k < r->count; k++) {
        const point to = k < 0 ? from : r->points[k];
        const point at = point_less(to, wellhead_of(r));
        if (k >= 0 && point_distance(from, to) <= ON_GRID) continue;
        measured += point_distance(from, to);
        out->stations[out->count++] =
            (survey_station){measured, {at.of[DOWN], at.of[EAST], at.of[NORTH]}, {1, 0, 0}};
        from = to;
    }
    return DW_OK;
}

/* By default the wellhead is straight above the curve's upper end. */
static dw_status lay_from_wellhead(path_reader *r, survey *out, dw_error *error) {
    double *location = top_of(&r->v)->location;
    const point head = wellhead_of(r);
    const point first = r->points[0];
    const point last = r->points[r->count - 1];
    const bool is_level = fabs(first.of[DOWN] - last.of[DOWN]) <= ON_GRID;
    if (is_level ? point_distance(last, head) < point_distance(first, head)
                 : last.of[DOWN] < first.of[DOWN])
        turn_round(r);
    for (int axis = 0; axis < AXES; axis++)
        if (!spec_text(r->well, &location[axis]))
            location[axis] =
                axis == DOWN ? fmin(location[axis], r->points[0].of[axis]) : r->points[0].of[axis];
    out->has_lead = point_distance(wellhead_of(r), r->points[0]) > ON_GRID;
    return lay_stations(r, wellhead_of(r), 0, out, error);
}

static dw_status lay_from_parent(path_reader *r, branch_inputs *b, survey *out, dw_error *error) {
    const survey *parent = &r->well->surveys[(int)b->parent];
    for (int turn = 0; turn < 2; turn++, turn_round(r))
        for (const survey_station *s = parent->stations; s < parent->stations + parent->count;
             s++) {
            const point at =
                point_add(wellhead_of(r), 1, (point){{s->at.east, s->at.north, s->at.vertical}});
            if (point_distance(at, r->points[0]) > ON_GRID) continue;
            if (fabs(b->start - s->measured) > ON_GRID)
                return BAD_INPUT(error, "leaves its parent at %.2f m; leave `start` out",
                                 s->measured);
            b->start = s->measured;
            return lay_stations(r, at, b->start, out, error);
        }
    return BAD_INPUT(error, "neither end of this curve is a node of its parent's path");
}

static dw_status read_path(path_reader *r, int k, int depth, dw_error *error) {
    branch_inputs *b = branch_of(&r->v, k);
    const char *name = spec_text(r->well, &b->path);
    if (!name || r->well->surveys[k].count > 0) return DW_OK;
    if (given(b->parent)) {
        if (depth > r->well->count[BRANCHES] || !given(branch_of(&r->v, (int)b->parent)->path))
            return REFUSE_INPUT(&r->v, &b->path, error,
                                "needs a parent that has a path, and leads to the wellhead");
        TRY(read_path(r, (int)b->parent, depth + 1, error));
    }
    if (!r->mesh->file) return REFUSE_INPUT(&r->v, &b->path, error, "needs reservoir.mesh");
    const mesh_group *curve = mesh_group_named(r->mesh, name, 1, 1);
    if (!curve) refuse_group(r->mesh, name, 1, 1, error);
    dw_status status = curve ? follow_curve(r, curve, error) : DW_ERROR_INPUT;
    if (status == DW_OK)
        status = given(b->parent) ? lay_from_parent(r, b, &r->well->surveys[k], error)
                                  : lay_from_wellhead(r, &r->well->surveys[k], error);
    if (status == DW_ERROR_INPUT) input_locate(&r->v, &b->path, error);
    return status;
}

dw_status spec_read_paths(spec *well, dw_error *error) {
    path_reader r = {.well = well, .v = values_of(well), .mesh = &well->host->reservoir->mesh};
    for (int k = 0; k < well->count[BRANCHES]; k++) TRY(read_path(&r, k, 0, error));
    return DW_OK;
}
