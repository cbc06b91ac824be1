/* The report's charts along time, depth and head pressure. */
#include "report/report.h"

#include <math.h>
#include <stdio.h>

enum { MOST_POINTS = 2000, MOST_NAMED_FEEDS = 20 };

/* A column of a table against another. In a table of bands, its three percentiles. */
typedef struct {
    const dw_table *t;
    const char *along;
    const char *column;
    bool banded;
} series;

static double value_at(const series *s, int percent, uint64_t row) {
    char name[128];
    snprintf(name, sizeof name, s->banded ? "%s_p%d" : "%s", s->column, percent);
    return table_cell(s->t, name, row);
}

static void cover(chart *c, const series *s) {
    for (uint64_t row = 0; row < s->t->rows; row++) {
        axis_cover(c->downward ? &c->y : &c->x, table_cell(s->t, s->along, row));
        axis_cover(c->downward ? &c->x : &c->y, value_at(s, 10, row));
        axis_cover(c->downward ? &c->x : &c->y, value_at(s, 90, row));
    }
}

static void visit(chart *c, const series *s, int percent, uint64_t row) {
    const double along = table_cell(s->t, s->along, row);
    const double value = value_at(s, percent, row);
    path_to(c, c->downward ? value : along, c->downward ? along : value);
}

/* Of a long run of rows, draws the lowest and the highest in each group, so that peaks stay. */
static void trace(chart *c, const series *s, int percent, uint64_t first, uint64_t end, bool back) {
    const uint64_t group = s->t->rows / MOST_POINTS + 1;
    for (uint64_t k = 0; k < end - first; k += group) {
        uint64_t low = back ? end - 1 - k : first + k;
        uint64_t high = low;
        for (uint64_t row = low + 1; !back && row < end && row < first + k + group; row++) {
            if (value_at(s, percent, row) < value_at(s, percent, low)) low = row;
            if (value_at(s, percent, row) > value_at(s, percent, high)) high = row;
        }
        if (isnan(value_at(s, percent, low)) && s->banded) continue;
        visit(c, s, percent, low < high ? low : high);
        if (low != high) visit(c, s, percent, low < high ? high : low);
    }
}

static void draw_rows(chart *c, const series *s, uint64_t first, uint64_t end) {
    if (s->banded) {
        path_open(c, "band");
        trace(c, s, 10, first, end, false);
        trace(c, s, 90, first, end, true);
        path_close(c);
    }
    path_open(c, "line");
    trace(c, s, 50, first, end, false);
    path_close(c);
}

static void add_series(const page *p, const series *s) {
    chart c = {.out = p->out, .x = axis_for(s->along), .y = axis_for(s->column)};
    cover(&c, s);
    if (c.y.least > c.y.most) return;
    chart_open(&c);
    draw_rows(&c, s, 0, s->t->rows);
    chart_close(&c);
}

static void open_section(const page *p, const char *title, const dw_table *bands,
                         const char *over) {
    buffer_printf(p->out, "<h2>%s</h2>", title);
    if (bands->rows > 0)
        buffer_printf(p->out, "<p>The line is P50, and the band runs from P10 to P90, over %s.</p>",
                      over);
    buffer_add(p->out, "<div class=\"charts\">");
}

void add_curve(const page *p) {
    const bool banded = p->r->bands.rows > 0;
    if (p->r->curve.rows == 0) return;
    series s = {banded ? &p->r->bands : &p->r->curve, "head_pressure_Pa", "head_mass_rate_kg_s",
                banded};
    open_section(p, "Output curve", &p->r->bands,
                 "all points that did not fail; a dead one has a rate of zero");
    add_series(p, &s);
    s.column = "head_enthalpy_J_kg";
    add_series(p, &s);
    buffer_add(p->out, "</div>");
}

void add_history(const page *p) {
    static const char *const COLUMNS[] = {"head_mass_rate_kg_s", "head_pressure_Pa",
                                          "head_temperature_K",  "head_enthalpy_J_kg",
                                          "head_gas_saturation", "gas_volume_m3"};
    const bool banded = p->r->history_bands.rows > 0;
    const dw_table *t = banded ? &p->r->history_bands : &p->r->history;
    if (t->rows < 2) return;
    open_section(p, "Over time", &p->r->history_bands, "the ok members");
    for (int k = 0; k < COUNT(COLUMNS); k++)
        add_series(p, &(series){t, "time_s", COLUMNS[k], banded});
    buffer_add(p->out, "</div>");
}

static uint64_t end_of_branch(const dw_table *t, uint64_t first) {
    uint64_t end = first + 1;
    while (end < t->rows && table_cell(t, "branch", end) == table_cell(t, "branch", first)) end++;
    return end;
}

static void add_profile(const page *p, const series *s) {
    const series log = {&p->r->log, s->along, s->column, false};
    chart c = {.out = p->out, .x = axis_for(s->column), .y = axis_for(s->along), .downward = true};
    cover(&c, s);
    cover(&c, &log);
    chart_open(&c);
    for (uint64_t first = 0; first < s->t->rows; first = end_of_branch(s->t, first))
        draw_rows(&c, s, first, end_of_branch(s->t, first));
    path_open(&c, "dots measured");
    for (uint64_t row = 0; row < log.t->rows; row += log.t->rows / MOST_POINTS + 1)
        path_dot(&c, value_at(&log, 0, row), table_cell(log.t, log.along, row));
    path_close(&c);
    chart_close(&c);
}

static double offset_of(const dw_table *shape, uint64_t node) {
    return hypot(table_cell(shape, "east_m", node), table_cell(shape, "north_m", node));
}

static double depth_of(const dw_table *shape, uint64_t node) {
    return table_cell(shape, "vertical_depth_m", node);
}

static void mark_feeds(chart *c, const dw_result *r) {
    for (uint64_t f = 0; f < r->feeds.rows; f++) {
        const uint64_t node = (uint64_t)table_cell(&r->feeds, "node", f);
        char name[LONGEST_TEXT] = "";
        dw_table_text(&r->feeds, 0, f, name, sizeof name, NULL);
        path_open(c, "dots feed");
        path_dot(c, offset_of(&r->shape, node), depth_of(&r->shape, node));
        path_close(c);
        if (r->feeds.rows <= MOST_NAMED_FEEDS)
            chart_note(c, offset_of(&r->shape, node), depth_of(&r->shape, node), name);
    }
}

static void add_shape(const page *p) {
    const dw_table *t = &p->r->shape;
    const uint64_t stride = t->rows / MOST_POINTS + 1;
    chart c = {.out = p->out,
               .x = axis_for("distance_from_the_head_m"),
               .y = axis_for("vertical_depth_m"),
               .downward = true};
    for (uint64_t i = 0; i < t->rows; i++) {
        axis_cover(&c.x, offset_of(t, i));
        axis_cover(&c.y, depth_of(t, i));
    }
    axis_cover(&c.x, fmax(1.3 * c.x.most, 0.2 * c.y.most));
    axis_cover(&c.x, -0.1 * c.x.most);
    chart_open(&c);
    for (uint64_t first = 0, end = 0; first < t->rows; first = end) {
        const uint64_t junction = (uint64_t)fmax(table_cell(t, "parent", first), 0);
        end = end_of_branch(t, first);
        path_open(&c, "line");
        path_to(&c, offset_of(t, junction), depth_of(t, junction));
        for (uint64_t i = first + (end - 1 - first) % stride; i < end; i += stride)
            path_to(&c, offset_of(t, i), depth_of(t, i));
        path_close(&c);
    }
    mark_feeds(&c, p->r);
    chart_close(&c);
}

void add_profiles(const page *p) {
    static const char *const COLUMNS[] = {"pressure_Pa", "temperature_K", "gas_saturation"};
    const bool banded = p->r->profile_bands.rows > 0;
    const dw_table *t = banded ? &p->r->profile_bands : &p->r->profile;
    open_section(p, t->rows > 0 ? "The well, and its final state" : "The well",
                 &p->r->profile_bands, "the ok members");
    add_shape(p);
    for (int k = 0; t->rows > 0 && k < COUNT(COLUMNS); k++)
        add_profile(p, &(series){t, "measured_depth_m", COLUMNS[k], banded});
    buffer_add(p->out, "</div>");
    if (t->rows > 0 && p->r->log.rows > 0)
        buffer_add(p->out, "<p>Black dots are the measured log.</p>");
}
