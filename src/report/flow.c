/* What the report of a single well says of its feeds, its flow and its casing. */
#include "report/report.h"

#include <math.h>

void add_inflows(const page *p) {
    static const char *const COLUMNS[] = {"measured_depth_m", "mass_rate_kg_s", "enthalpy_J_kg",
                                          "pressure_Pa", "drawdown_Pa"};
    const dw_table *t = &p->r->inflows;
    double inflow = 0;
    double outflow = 0;
    if (t->rows == 0) return;
    buffer_add(p->out, "<h2>Feeds</h2><p>A rate is positive into the well, and its share is of all "
                       "that the feeds give or take. A feed that takes fluid has the well's "
                       "enthalpy. The pressure is the well's.</p><table><tr><th>Feed");
    for (int k = 0; k < COUNT(COLUMNS); k++) {
        const quantity q = quantity_of(COLUMNS[k]);
        buffer_add(p->out, k == 2 ? "<th>Share, %<th>" : "<th>");
        html_label(p->out, &q);
    }
    for (uint64_t row = 0; row < t->rows; row++) {
        const double rate = table_cell(t, "mass_rate_kg_s", row);
        *(rate > 0 ? &inflow : &outflow) += fabs(rate);
    }
    for (uint64_t row = 0; row < t->rows; row++) {
        buffer_add(p->out, "<tr><td>");
        html_text(p->out, cell_words(t, "feed", row).text);
        for (int k = 0; k < COUNT(COLUMNS); k++) {
            const quantity q = quantity_of(COLUMNS[k]);
            buffer_add(p->out, "<td>");
            html_value(p->out, &q, table_cell(t, COLUMNS[k], row));
            if (k != 1) continue;
            buffer_add(p->out, "<td>");
            html_value(p->out, &(quantity){.factor = 1},
                       round(1e3 * table_cell(t, COLUMNS[k], row) / fmax(inflow, outflow)) / 10);
        }
    }
    buffer_add(p->out, "</table>\n");
}

/* A node's diameter is that of the segment above it. */
static void trace_wall(chart *c, const dw_result *r, uint64_t first, uint64_t end, double side) {
    const uint64_t junction = (uint64_t)fmax(table_cell(&r->shape, "parent", first), 0);
    const dw_table *t = &r->profile;
    double top = table_cell(t, "measured_depth_m", junction);
    for (uint64_t row = first; row < end; row++) {
        const double diameter = table_cell(t, "diameter_m", row);
        if (row + 1 < end && table_cell(t, "diameter_m", row + 1) == diameter) continue;
        path_along(c, top, 0.5 * side * diameter);
        top = table_cell(t, "measured_depth_m", row);
        path_along(c, top, 0.5 * side * diameter);
    }
    path_along(c, NAN, NAN);
}

void add_casing(const page *p) {
    const dw_table *t = &p->r->profile;
    chart c = chart_along(p->out, "measured_depth_m", "radius_of_the_bore_m", 0);
    if (dw_table_find(t, "diameter_m") < 0 || p->r->wells.rows > 1) return;
    c.x.of.unit = "mm";
    c.x.of.factor = 1e-3;
    for (uint64_t row = 0; row < t->rows; row++)
        for (int side = -1; side <= 1; side += 2)
            chart_cover(&c, table_cell(t, "measured_depth_m", row),
                        side * table_cell(t, "diameter_m", row));
    chart_open(&c);
    path_open(&c, "line");
    for (uint64_t first = 0; first < t->rows; first = end_of_branch(t, first))
        for (int side = -1; side <= 1; side += 2)
            trace_wall(&c, p->r, first, end_of_branch(t, first), side);
    path_close(&c);
    for (uint64_t row = 0; row < p->r->feeds.rows; row++) {
        const uint64_t node = (uint64_t)fmax(table_cell(&p->r->feeds, "node", row), 0);
        const double radius = 0.5 * table_cell(t, "diameter_m", node);
        path_open(&c, "dots feed");
        path_dot_along(&c, table_cell(t, "measured_depth_m", node), radius);
        path_close(&c);
    }
    chart_close(&c);
}
