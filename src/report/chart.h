/* Text and charts in a page. Charts are inline SVG, and take values in SI units. */
#ifndef DW_REPORT_CHART_H
#define DW_REPORT_CHART_H

#include "base/buffer.h"
#include "results/quantity.h"

/* Adds text that no browser takes for markup. */
void html_text(buffer *out, const char *text);

/* Adds a value in its display unit, to four digits; a dash for NaN. */
void html_value(buffer *out, const quantity *q, double value);

/* Adds the label and the unit. */
void html_label(buffer *out, const quantity *q);

/* The styles s0 to s8, from blue through white to orange. */
enum { SHADES = 9 };

void html_legend(buffer *out, const quantity *q, const char *suffix, int first_shade, double least,
                 double most);

/* The largest unit of which the run lasts a few. */
void choose_time_unit(quantity *q, double end);

typedef struct {
    quantity of;
    double least; /* in the display unit */
    double most;
} axis;

/* An axis that covers nothing yet. */
axis axis_for(const char *column);
void axis_cover(axis *a, double value);

/* Whether what it covers is too close together for its labels to tell apart. */
bool axis_is_flat(const axis *a);

typedef struct {
    buffer *out;
    axis x;
    axis y;
    bool downward; /* y is a depth */
    bool pen_down;
} chart;

/* A chart of a column along a depth, which runs down, or along another. `end` is the last place. */
chart chart_along(buffer *out, const char *along, const char *column, double end);
void chart_cover(chart *c, double place, double value);

/* Draws the frame, once the axes cover the data. */
void chart_open(chart *c);
void chart_close(chart *c);

/* A path of one of the page's styles. A NaN lifts the pen. */
void path_open(chart *c, const char *style);
void path_to(chart *c, double x, double y);
void path_dot(chart *c, double x, double y);
void path_along(chart *c, double place, double value);
void path_dot_along(chart *c, double place, double value);
void path_box(chart *c, double x0, double x1, double y0, double y1);
void path_close(chart *c);

void chart_note(chart *c, double x, double y, const char *text);

#endif
