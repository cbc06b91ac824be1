/* The report's pictures of a well against depth and time. */
#include "report/report.h"

#include <stdlib.h>

enum { MOST_BOXES = 120 }; /* along an axis */

/* A column of the profiles, along the way from a wellhead to one of its nodes. */
typedef struct {
    const dw_table *t;
    const char *column;
    uint64_t nodes; /* rows of each time */
    int times;
    const int *way; /* from the bottom up */
    int length;
    double least;
    double most;
} picture;

static double cell_at(const picture *p, const char *column, int time, int k) {
    time = time < 0 ? 0 : time < p->times ? time : p->times - 1;
    k = k < 0 ? 0 : k < p->length ? k : p->length - 1;
    return table_cell(p->t, column, (uint64_t)time * p->nodes + (uint64_t)p->way[k]);
}

/* Where the box of a time, or of a node, starts. */
static double time_edge(const picture *p, int time) {
    return 0.5 * (cell_at(p, "time_s", time - 1, 0) + cell_at(p, "time_s", time, 0));
}

static double depth_edge(const picture *p, int k) {
    return 0.5 * (cell_at(p, "measured_depth_m", 0, k - 1) + cell_at(p, "measured_depth_m", 0, k));
}

static double shade_at(const picture *p, int time, int k) {
    const double share = (cell_at(p, p->column, time, k) - p->least) / (p->most - p->least);
    return fmin(floor(SHADES * share), SHADES - 1);
}

/* One box for each run of nodes with the same shade. */
static void draw_time(chart *c, const picture *p, int time, int wide) {
    const int high = p->length / MOST_BOXES + 1;
    for (int k = 0, end = 0; k < p->length; k = end) {
        const double shade = shade_at(p, time, k);
        for (end = k + high; end < p->length && shade_at(p, time, end) == shade;) end += high;
        if (!(shade >= 0)) continue;
        path_open(c, (const char[]){'s', (char)('0' + (int)shade), '\0'});
        path_box(c, time_edge(p, time), time_edge(p, time + wide), depth_edge(p, k),
                 depth_edge(p, end));
        path_close(c);
    }
}

static void add_picture(const page *page, picture p) {
    const int wide = p.times / MOST_BOXES + 1;
    chart c = {.out = page->out,
               .x = axis_for("time_s"),
               .y = axis_for("measured_depth_m"),
               .downward = true};
    choose_time_unit(&c.x.of, time_edge(&p, p.times));
    p.least = INFINITY;
    p.most = -INFINITY;
    for (int time = 0; time < p.times; time += wide)
        for (int k = 0; k < p.length; k++) {
            p.least = fmin(p.least, cell_at(&p, p.column, time, k));
            p.most = fmax(p.most, cell_at(&p, p.column, time, k));
        }
    if (!(p.most - p.least > 1e-4)) return;
    for (int end = 0; end < 2; end++) {
        axis_cover(&c.x, time_edge(&p, end * p.times));
        axis_cover(&c.y, depth_edge(&p, end * p.length));
    }
    buffer_add(page->out, "<div class=\"map\">");
    chart_open(&c);
    for (int time = 0; time < p.times; time += wide) draw_time(&c, &p, time, wide);
    chart_close(&c);
    const quantity q = quantity_of(p.column);
    html_legend(page->out, &q, "", 0, p.least, p.most);
    buffer_add(page->out, "</div>");
}

/* From the first well's node that is furthest along its hole. Gives the length. */
static int find_way(const dw_table *shape, int *way) {
    uint64_t furthest = 0;
    int length = 0;
    for (uint64_t i = 1; i < shape->rows && table_cell(shape, "parent", i) >= 0; i++)
        if (table_cell(shape, "measured_depth_m", i) >
            table_cell(shape, "measured_depth_m", furthest))
            furthest = i;
    for (int i = (int)furthest; i >= 0;) {
        const double parent = table_cell(shape, "parent", (uint64_t)i);
        way[length++] = i;
        i = parent >= 0 && parent < i ? (int)parent : -1;
    }
    return length;
}

dw_status add_sections(const page *p, dw_error *error) {
    static const char *const COLUMNS[] = {"temperature_K", "pressure_Pa", "gas_saturation"};
    const dw_result *r = p->r;
    if (r->shape.rows == 0 || r->profiles.rows < 2 * r->shape.rows) return DW_OK;
    int *way = calloc(r->shape.rows, sizeof(int));
    if (!way) return OUT_OF_MEMORY(error);
    picture drawn = {.t = &r->profiles,
                     .nodes = r->shape.rows,
                     .times = (int)(r->profiles.rows / r->shape.rows),
                     .way = way,
                     .length = find_way(&r->shape, way)};
    buffer_printf(
        p->out,
        "<h2>Over depth and time</h2><p>At the report times, along the longest hole%s.</p>"
        "<div class=\"charts\">",
        r->wells.rows > 1 ? " of the first well" : "");
    for (int k = 0; k < COUNT(COLUMNS); k++) {
        drawn.column = COLUMNS[k];
        add_picture(p, drawn);
    }
    buffer_add(p->out, "</div>");
    free(way);
    return DW_OK;
}
