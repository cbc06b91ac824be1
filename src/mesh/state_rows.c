/* Which row of a file of states each control volume starts from. */
#include "base/text.h"
#include "mesh/regions.h"
#include "model/rules.h"

/* A file's points are far from the nodes if one is this share of the reservoir's size away. */
#define FAR_SHARE 0.2

/* Along the axes that the file has. */
static box box_in_file(const state_table *t, const double at[AXES]) {
    double seen[AXES];
    for (int axis = 0; axis < AXES; axis++) seen[axis] = table_has(t, axis) ? at[axis] : 0;
    return box_of_point(seen);
}

static dw_status match_rows(spec *s, arena *scratch, dw_error *error) {
    reservoir_plan *g = s->reservoir;
    state_table *t = &g->start;
    box *boxes = ARENA_NEW(scratch, box, t->count);
    box_tree tree;
    double furthest = 0;
    double size = 0;
    t->row_of = ARENA_NEW(&s->memory, int, g->model.volumes);
    if (!boxes || !t->row_of) return OUT_OF_MEMORY(error);
    for (int k = 0; k < t->count; k++) boxes[k] = box_in_file(t, t->rows[k].value);
    TRY(box_tree_make(&tree, scratch, boxes, t->count, error));
    for (int i = 0; i < g->model.volumes; i++) {
        double distance = 0;
        t->row_of[i] = box_tree_nearest(&tree, box_in_file(t, g->places[i].of).low, &distance);
        furthest = fmax(furthest, distance);
    }
    for (int axis = 0; axis < AXES; axis++)
        size = hypot(size, g->extent.high[axis] - g->extent.low[axis]);
    if (furthest > ON_GRID)
        buffer_printf(furthest > FAR_SHARE * size ? &s->warnings : &s->notes,
                      "%s: each node takes the nearest point, which is up to %s m away\n", t->file,
                      number_rounded(furthest, 4).text);
    return DW_OK;
}

/* A pure water's file has a column of zeros, which is easily overlooked. */
static void warn_if_in_file(spec *s, const char *key, double value, int column) {
    if (value > 0 && table_has(&s->reservoir->start, column))
        buffer_printf(&s->warnings,
                      "reservoir.initial.%s is not used, as %s has that column. Take the column "
                      "out, or give the value in a zone's initial state\n",
                      key, s->reservoir->start.file);
}

dw_status state_rows_plan(spec *s, const case_values *completed, dw_error *error) {
    const state_inputs *in = &top_of(completed)->reservoir.initial;
    arena scratch = {0};
    warn_if_in_file(s, "ncg_fraction", in->ncg_fraction, STATE_NCG);
    warn_if_in_file(s, "salt_fraction", in->salt_fraction, STATE_SALT);
    const dw_status status = s->reservoir->start.count > 0 ? match_rows(s, &scratch, error) : DW_OK;
    arena_free(&scratch);
    return status;
}
