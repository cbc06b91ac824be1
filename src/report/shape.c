/* The report's drawing of the wells, from the side. */
#include "report/report.h"

#include <math.h>

enum { MOST_NAMES = 20 };

/* Several wells are seen from the south. */
static double offset_of(const dw_result *r, uint64_t node) {
    const dw_table *t = &r->shape;
    if (r->wells.rows > 1) return table_cell(t, "east_m", node);
    return hypot(table_cell(t, "east_m", node) - table_cell(t, "east_m", 0),
                 table_cell(t, "north_m", node) - table_cell(t, "north_m", 0));
}

static double depth_of(const dw_result *r, uint64_t node) {
    return table_cell(&r->shape, "vertical_depth_m", node);
}

/* Marks the nodes in a table's second column with the names in its first. */
static void mark_nodes(chart *c, const dw_result *r, const dw_table *t, const char *style) {
    for (uint64_t row = 0; row < t->rows && t->count > 1; row++) {
        const uint64_t node = (uint64_t)fmax(table_cell(t, t->columns[1].name, row), 0);
        char name[LONGEST_TEXT] = "";
        dw_table_text(t, 0, row, name, sizeof name, NULL);
        path_open(c, style);
        path_dot(c, offset_of(r, node), depth_of(r, node));
        path_close(c);
        if (t->rows <= MOST_NAMES) chart_note(c, offset_of(r, node), depth_of(r, node), name);
    }
}

void add_shape(const page *p) {
    const dw_result *r = p->r;
    const dw_table *t = &r->shape;
    const uint64_t stride = t->rows / MOST_POINTS + 1;
    chart c = {.out = p->out,
               .x = axis_for(r->wells.rows > 1 ? "x_m" : "distance_from_the_head_m"),
               .y = axis_for("vertical_depth_m"),
               .downward = true};
    for (uint64_t i = 0; i < t->rows; i++) {
        axis_cover(&c.x, offset_of(r, i));
        axis_cover(&c.y, depth_of(r, i));
    }
    const double width = fmax(c.x.most - c.x.least, 0.15 * (c.y.most - c.y.least));
    axis_cover(&c.x, c.x.least + 1.3 * width);
    axis_cover(&c.x, c.x.least - 0.1 * width);
    chart_open(&c);
    for (uint64_t first = 0, end = 0; first < t->rows; first = end) {
        const double parent = table_cell(t, "parent", first);
        const uint64_t junction = parent >= 0 ? (uint64_t)parent : first;
        end = end_of_branch(t, first);
        path_open(&c, "line");
        path_to(&c, offset_of(r, junction), depth_of(r, junction));
        for (uint64_t i = first + (end - 1 - first) % stride; i < end; i += stride)
            path_to(&c, offset_of(r, i), depth_of(r, i));
        path_close(&c);
    }
    mark_nodes(&c, r, &r->feeds, "dots feed");
    if (r->wells.rows > 1) mark_nodes(&c, r, &r->wells, "dots measured");
    chart_close(&c);
}
