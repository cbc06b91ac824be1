#include "report/chart.h"

#include "base/text.h"

#include <math.h>
#include <string.h>

enum { WIDTH = 340, HEIGHT = 250, LEFT = 66, RIGHT = 326, TOP = 10, BOTTOM = 208 };

void html_text(buffer *out, const char *text) {
    for (; *text != '\0'; text++) {
        if (strchr("<>&\"'", *text)) buffer_printf(out, "&#%d;", *text);
        else buffer_append(out, text, 1);
    }
}

void html_value(buffer *out, const quantity *q, double value) {
    const double shown = quantity_shown(q, value);
    if (isnan(shown)) buffer_add(out, "–");
    else if (fabs(shown) >= 1e3 && fabs(shown) < 1e10) buffer_printf(out, "%.0f", shown);
    else buffer_add(out, number_rounded(shown, 4).text);
}

void html_label(buffer *out, const quantity *q) {
    html_text(out, q->label);
    if (*q->unit != '\0') buffer_printf(out, ", %s", q->unit);
}

axis axis_for(const char *column) { return (axis){quantity_of(column), INFINITY, -INFINITY}; }

void axis_cover(axis *a, double value) {
    if (!isfinite(value)) return;
    a->least = fmin(a->least, quantity_shown(&a->of, value));
    a->most = fmax(a->most, quantity_shown(&a->of, value));
}

bool axis_is_flat(const axis *a) { return a->most - a->least <= 1e-4 * fabs(a->most); }

chart chart_along(buffer *out, const char *along, const char *column, double end) {
    const bool downward = ends_with(along, "depth_m");
    chart c = {out, axis_for(downward ? column : along), axis_for(downward ? along : column),
               downward, false};
    if (strcmp(along, "time_s") == 0) choose_time_unit(&c.x.of, end);
    return c;
}

void chart_cover(chart *c, double place, double value) {
    axis_cover(c->downward ? &c->y : &c->x, place);
    axis_cover(c->downward ? &c->x : &c->y, value);
}

/* Widens the axis to whole ticks, and gives their spacing. */
static double round_out(axis *a) {
    if (a->least > a->most) a->least = a->most = 0;
    if (axis_is_flat(a)) {
        const double margin = a->most != 0 ? 0.1 * fabs(a->most) : 1;
        a->least -= margin;
        a->most += margin;
    }
    const double rough = (a->most - a->least) / 5;
    const double decade = pow(10, floor(log10(rough)));
    const double step = decade * (rough > 5 * decade   ? 10
                                  : rough > 2 * decade ? 5
                                  : rough > decade     ? 2
                                                       : 1);
    a->least = step * floor(a->least / step + 1e-6);
    a->most = step * ceil(a->most / step - 1e-6);
    return step;
}

static double share_along(const axis *a, double shown) {
    return (shown - a->least) / (a->most - a->least);
}

static double pixel_x(const chart *c, double shown) {
    return LEFT + (RIGHT - LEFT) * share_along(&c->x, shown);
}

static double pixel_y(const chart *c, double shown) {
    const double share = share_along(&c->y, shown);
    return TOP + (BOTTOM - TOP) * (c->downward ? share : 1 - share);
}

static void add_ticks(chart *c, axis *a) {
    const double step = round_out(a);
    for (int k = 0; k < 12 && a->least + (k - 0.5) * step < a->most; k++) {
        const double at = step * round(a->least / step + k);
        if (a == &c->x)
            buffer_printf(c->out,
                          "<path class=\"grid\" d=\"M%.0f %dV%d\"/><text x=\"%.0f\" y=\"%d\">",
                          pixel_x(c, at), TOP, BOTTOM, pixel_x(c, at), BOTTOM + 15);
        else
            buffer_printf(
                c->out,
                "<path class=\"grid\" d=\"M%d %.0fH%d\"/><text class=\"end\" x=\"%d\" y=\"%.0f\">",
                LEFT, pixel_y(c, at), RIGHT, LEFT - 5, pixel_y(c, at) + 4);
        buffer_printf(c->out, "%s</text>", SHOWN(at));
    }
}

void chart_open(chart *c) {
    buffer_printf(c->out, "<svg role=\"img\" viewBox=\"0 0 %d %d\"><title>", WIDTH, HEIGHT);
    html_label(c->out, &c->y.of);
    buffer_add(c->out, " against ");
    html_label(c->out, &c->x.of);
    buffer_add(c->out, "</title>");
    add_ticks(c, &c->x);
    add_ticks(c, &c->y);
    buffer_printf(c->out, "<text class=\"name\" x=\"%d\" y=\"%d\">", (LEFT + RIGHT) / 2,
                  HEIGHT - 8);
    html_label(c->out, &c->x.of);
    buffer_printf(c->out, "</text><text class=\"name\" transform=\"translate(13 %d) rotate(-90)\">",
                  (TOP + BOTTOM) / 2);
    html_label(c->out, &c->y.of);
    buffer_add(c->out, "</text>");
}

void chart_close(chart *c) { buffer_add(c->out, "</svg>\n"); }

void path_open(chart *c, const char *style) {
    buffer_printf(c->out, "<path class=\"%s\" d=\"", style);
    c->pen_down = false;
}

static void add_point(chart *c, const char *before, double x, double y, const char *between) {
    buffer_printf(c->out, "%s%s%s%s", before,
                  number_rounded(pixel_x(c, quantity_shown(&c->x.of, x)), 4).text, between,
                  number_rounded(pixel_y(c, quantity_shown(&c->y.of, y)), 4).text);
}

void path_to(chart *c, double x, double y) {
    const bool known = isfinite(x) && isfinite(y);
    if (known) add_point(c, c->pen_down ? "L" : "M", x, y, " ");
    c->pen_down = known;
}

void path_dot(chart *c, double x, double y) {
    c->pen_down = false;
    path_to(c, x, y);
    if (c->pen_down) buffer_add(c->out, "h0");
}

void path_along(chart *c, double place, double value) {
    path_to(c, c->downward ? value : place, c->downward ? place : value);
}

void path_dot_along(chart *c, double place, double value) {
    path_dot(c, c->downward ? value : place, c->downward ? place : value);
}

void path_box(chart *c, double x0, double x1, double y0, double y1) {
    c->pen_down = false;
    for (int k = 0; k < 5; k++) path_to(c, k == 1 || k == 2 ? x1 : x0, k == 2 || k == 3 ? y1 : y0);
}

void path_close(chart *c) { buffer_add(c->out, "\"/>"); }

void chart_note(chart *c, double x, double y, const char *text) {
    if (!isfinite(x) || !isfinite(y)) return;
    add_point(c, "<text class=\"name note\" dx=\"8\" dy=\"3\" x=\"", x, y, "\" y=\"");
    buffer_add(c->out, "\">");
    html_text(c->out, text);
    buffer_add(c->out, "</text>");
}

void choose_time_unit(quantity *q, double end) {
    static const struct {
        const char *name;
        double seconds;
    } UNITS[] = {{"h", 3600}, {"d", 86400}, {"yr", 365.25 * 86400}};
    for (int k = 0; k < COUNT(UNITS) && end >= 3 * UNITS[k].seconds; k++) {
        q->unit = UNITS[k].name;
        q->factor = UNITS[k].seconds;
    }
}

void html_legend(buffer *out, const quantity *q, const char *suffix, int first_shade, double least,
                 double most) {
    buffer_printf(out, "<small>%s%s: ", q->label, suffix);
    html_value(out, q, least);
    buffer_add(out, " ");
    for (int shade = first_shade; shade < SHADES; shade++)
        buffer_printf(out, "<i class=\"s%d\"></i>", shade);
    buffer_add(out, " ");
    html_value(out, q, most);
    buffer_printf(out, " %s</small>", q->unit);
}
