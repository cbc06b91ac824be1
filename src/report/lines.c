/* The report's charts along time, depth and wellhead pressure. */
#include "report/report.h"

#include "base/text.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { MOST_GAUGE_CHARTS = 12 };

/* A column of a table against another. In a table of bands, its three percentiles. */
typedef struct {
    const dw_table *t;
    const char *along;
    const char *column;
    bool banded;
    uint64_t first; /* of its rows, which by default are all */
    uint64_t end;
} series;

static series series_of(const dw_table *t, const char *along, const char *column, bool banded) {
    return (series){t, along, column, banded, 0, t->rows};
}

static double value_at(const series *s, int percent, uint64_t row) {
    char name[256];
    snprintf(name, sizeof name, s->banded ? "%s_p%d" : "%s", s->column, percent);
    return table_cell(s->t, name, row);
}

static void cover(chart *c, const series *s) {
    for (uint64_t row = s->first; row < s->end; row++) {
        chart_cover(c, table_cell(s->t, s->along, row), value_at(s, 10, row));
        chart_cover(c, NAN, value_at(s, 90, row));
    }
}

static void visit(chart *c, const series *s, int percent, uint64_t row) {
    path_along(c, table_cell(s->t, s->along, row), value_at(s, percent, row));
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

/* Covers, or draws, the tests' readings of a series. */
static void visit_observed(const page *p, chart *c, const series *s,
                           void (*take)(chart *c, double place, double value)) {
    const dw_table *t = &p->r->observed;
    for (uint64_t row = 0; row < t->rows; row++)
        if (row_has(t, row, "quantity", s->column) && row_has(t, row, "along", s->along))
            take(c, table_cell(t, "place", row), table_cell(t, "measured", row));
}

static void add_series(const page *p, series s) {
    chart c = chart_along(p->out, s.along, s.column, table_cell(s.t, s.along, s.end - 1));
    cover(&c, &s);
    if (c.y.least > c.y.most) return;
    visit_observed(p, &c, &s, chart_cover);
    chart_open(&c);
    draw_rows(&c, &s, s.first, s.end);
    path_open(&c, "dots measured");
    visit_observed(p, &c, &s, path_dot_along);
    path_close(&c);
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

static void close_section(const page *p, const char *along) {
    const dw_table *t = &p->r->observed;
    bool has_dots = p->r->log.rows > 0 && strcmp(along, "measured_depth_m") == 0;
    for (uint64_t row = 0; row < t->rows && !has_dots; row++)
        has_dots = row_has(t, row, "along", along);
    buffer_add(p->out, has_dots ? "</div><p>Black dots are measured.</p>" : "</div>");
}

void add_curve(const page *p) {
    const bool banded = p->r->bands.rows > 0;
    if (p->r->curve.rows == 0 && !banded) return;
    const dw_table *t = banded ? &p->r->bands : &p->r->curve;
    open_section(p, p->r->posterior.count > 0 ? "Forecast output curve" : "Output curve",
                 &p->r->bands, "all points that did not fail; a dead one has a rate of zero");
    add_series(p, series_of(t, "head_pressure_Pa", "head_mass_rate_kg_s", banded));
    add_series(p, series_of(t, "head_pressure_Pa", "head_enthalpy_J_kg", banded));
    add_series(p, series_of(t, "head_pressure_Pa", "net_power_W", banded));
    close_section(p, "head_pressure_Pa");
}

static uint64_t wells_shown(const dw_result *r) {
    return r->wells.rows == 0                 ? 1
           : r->wells.rows < MOST_WELLS_SHOWN ? r->wells.rows
                                              : MOST_WELLS_SHOWN;
}

static void add_gauges(const page *p, const dw_table *t, bool banded) {
    const dw_table *members = &p->r->members;
    for (int k = 0, shown = 0; k < members->count && shown < MOST_GAUGE_CHARTS; k++) {
        const char *name = members->columns[k].name;
        if (strchr(name, '.') || !(starts_with(name, "gauge_") || strstr(name, "_gauge_")))
            continue;
        add_series(p, series_of(t, "time_s", name, banded));
        shown++;
    }
}

void add_history(const page *p) {
    static const char *const OF_EACH[] = {
        "head_mass_rate_kg_s",  "head_pressure_Pa",      "head_temperature_K",
        "head_enthalpy_J_kg",   "head_gas_saturation",   "gas_volume_m3",
        "downhole_pressure_Pa", "pump_rate_kg_s",        "pump_power_W",
        "pump_submergence_m",   "pump_bubble_margin_Pa", "delivered_temperature_K"};
    static const char *const OF_ALL[] = {"net_power_W", "production_rate_kg_s",
                                         "reservoir_mean_pressure_Pa", "reservoir_gas_volume_m3"};
    const bool banded = p->r->history_bands.rows > 0;
    const dw_table *t = banded ? &p->r->history_bands : &p->r->history;
    if (t->rows < 2) return;
    open_section(p, "Over time", &p->r->history_bands, "the ok members");
    for (uint64_t well = 0; well < wells_shown(p->r); well++)
        for (int k = 0; k < (p->r->wells.rows > 1 ? 3 : COUNT(OF_EACH)); k++)
            add_series(p, series_of(t, "time_s", well_column(p->r, well, OF_EACH[k]).text, banded));
    add_gauges(p, t, banded);
    for (int k = 0; k < COUNT(OF_ALL); k++)
        add_series(p, series_of(t, "time_s", OF_ALL[k], banded));
    close_section(p, "time_s");
}

uint64_t end_of_branch(const dw_table *t, uint64_t first) {
    uint64_t end = first + 1;
    while (end < t->rows && table_cell(t, "branch", end) == table_cell(t, "branch", first)) end++;
    return end;
}

/* Each well's points lie together in the log. */
static void keep_own_points(series *log, uint64_t head) {
    while (log->first < log->end && table_cell(log->t, "head_node", log->first) != (double)head)
        log->first++;
    while (log->first < log->end && table_cell(log->t, "head_node", log->end - 1) != (double)head)
        log->end--;
}

/* The other column, if the table has it, is dashed. */
static void add_profile(const page *p, const series *s, const char *other_column,
                        const char *label) {
    series other = *s;
    other.column = other_column ? other_column : "";
    series log = series_of(&p->r->log, s->along, s->column, false);
    keep_own_points(&log, s->first);
    chart c = chart_along(p->out, s->along, s->column, 0);
    cover(&c, s);
    if (c.x.least > c.x.most) return;
    if (label) snprintf(c.x.of.label, sizeof c.x.of.label, "%s", label);
    if (strcmp(s->column, "mass_rate_kg_s") == 0) chart_cover(&c, NAN, 0);
    cover(&c, &other);
    cover(&c, &log);
    visit_observed(p, &c, s, chart_cover);
    chart_open(&c);
    for (uint64_t first = s->first; first < s->end; first = end_of_branch(s->t, first)) {
        draw_rows(&c, s, first, end_of_branch(s->t, first));
        path_open(&c, "other");
        trace(&c, &other, 50, first, end_of_branch(s->t, first), false);
        path_close(&c);
    }
    path_open(&c, "dots measured");
    for (uint64_t row = log.first; row < log.end; row += log.t->rows / MOST_POINTS + 1)
        path_dot(&c, value_at(&log, 0, row), table_cell(log.t, log.along, row));
    visit_observed(p, &c, s, path_dot_along);
    path_close(&c);
    chart_close(&c);
}

void add_profiles(const page *p) {
    static const char *const CHARTS[][3] = {
        {"pressure_Pa"},
        {"temperature_K", "boiling_temperature_K"},
        {"gas_saturation"},
        {"mass_rate_kg_s"},
        {"gas_superficial_velocity_m_s", "liquid_superficial_velocity_m_s", "Superficial velocity"},
        {"enthalpy_J_kg"},
        {"steam_fraction", NULL, "Steam fraction of the flow, by mass"},
        {"liquid_salt_fraction", NULL, "Salt in the liquid, by mass"},
        {"halite_saturation"}};
    const dw_table *wells = &p->r->wells;
    const bool banded = p->r->profile_bands.rows > 0;
    const dw_table *t = banded ? &p->r->profile_bands : &p->r->profile;
    const char *const title =
        wells->rows > 1 ? "The wells, and their final states" : "The well, and its final state";
    if (p->r->shape.rows == 0) return;
    open_section(p, t->rows > 0 ? title : "The well", &p->r->profile_bands, "the ok members");
    add_shape(p);
    add_casing(p);
    for (uint64_t well = 0; t->rows > 0 && well < wells_shown(p->r); well++) {
        series s = series_of(t, "measured_depth_m", NULL, banded);
        if (wells->rows > 1) {
            char name[LONGEST_TEXT] = "";
            dw_table_text(wells, 0, well, name, sizeof name, NULL);
            buffer_add(p->out, "</div><h3>");
            html_text(p->out, name);
            buffer_add(p->out, "</h3><div class=\"charts\">");
            s.first = (uint64_t)fmax(table_cell(wells, "head_node", well), 0);
            s.end =
                (uint64_t)fmax(fmin(table_cell(wells, "head_node", well + 1), (double)t->rows), 0);
        }
        for (int k = 0; k < COUNT(CHARTS); k++) {
            s.column = CHARTS[k][0];
            add_profile(p, &s, CHARTS[k][1], CHARTS[k][2]);
        }
    }
    close_section(p, t->rows > 0 ? "measured_depth_m" : "");
    if (p->r->profile.rows > 0)
        buffer_add(p->out,
                   "<p>Orange dots are feeds. The dashed temperature is that at which the liquid "
                   "would boil without its gas. The solid velocity is the gas's, and the dashed "
                   "the liquid's.</p>");
}
