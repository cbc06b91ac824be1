/* The report's charts of an ensemble's spread, and of what causes it. */
#include "analysis/analysis.h"
#include "report/report.h"
#include "results/columns.h"
#include "sampling/sequences.h"

enum { BINS = 30, MOST_INPUTS = 12, MOST_STUDIED = 4, MOST_DOTS = 800 };

typedef struct {
    double least;
    double most;
} extent;

/* Has an axis cover a column's finite values. */
static extent cover_members(const page *p, const double *values, axis *a) {
    extent all = {INFINITY, -INFINITY};
    for (size_t m = 0; m < p->r->members.rows; m++) {
        if (!isfinite(values[m])) continue;
        all.least = values[m] < all.least ? values[m] : all.least;
        all.most = values[m] > all.most ? values[m] : all.most;
    }
    axis_cover(a, all.least);
    axis_cover(a, all.most);
    return all;
}

dw_status add_histograms(const page *p, dw_error *error) {
    buffer_add(p->out, "<h2>Distributions</h2><div class=\"charts\">");
    for (int k = 0; k < p->count; k++) {
        chart c = {.out = p->out, .x = axis_for(p->headlines[k]), .y = axis_for("members")};
        double counts[BINS] = {0};
        TRY(output_values(&p->r->members, p->headlines[k], p->values, error));
        const extent all = cover_members(p, p->values, &c.x);
        if (axis_is_flat(&c.x)) continue;
        const double width = (all.most - all.least) / BINS;
        for (size_t m = 0; m < p->r->members.rows; m++) {
            const double bin = (p->values[m] - all.least) / width;
            if (isfinite(bin)) counts[bin < BINS ? (int)bin : BINS - 1]++;
        }
        axis_cover(&c.y, 0);
        for (int b = 0; b < BINS; b++) axis_cover(&c.y, counts[b]);
        chart_open(&c);
        path_open(&c, "bars ok");
        for (int b = 0; b < BINS; b++)
            path_box(&c, all.least + b * width, all.least + (b + 1) * width, 0, counts[b]);
        path_close(&c);
        chart_close(&c);
    }
    buffer_add(p->out, "</div>");
    return DW_OK;
}

/* An output's rows in the table of sensitivity, the strongest input first. */
typedef struct {
    int count;
    uint64_t rows[MOST_INPUTS + 1];
} ranking;

static ranking rank_inputs(const dw_table *t, const char *output, const char *measure) {
    ranking r = {0};
    for (uint64_t row = 0; row < t->rows; row++) {
        const double strength = fabs(table_cell(t, measure, row));
        if (isnan(strength) || !row_has(t, row, "output", output)) continue;
        int k = r.count;
        for (; k > 0 && fabs(table_cell(t, measure, r.rows[k - 1])) < strength; k--)
            r.rows[k] = r.rows[k - 1];
        r.rows[k] = row;
        r.count += r.count < MOST_INPUTS;
    }
    return r;
}

static const char *input_of(const dw_table *t, uint64_t row) {
    return t->columns[dw_table_find(t, "input")].labels[(int)table_cell(t, "input", row)];
}

static void add_bar(buffer *out, const dw_table *t, uint64_t row, const char *column,
                    const char *style) {
    const quantity plain = quantity_of("");
    const double value = table_cell(t, column, row);
    buffer_printf(out, "<td class=\"bar\"><i class=\"%s\" style=\"width:%.0f%%\"></i>",
                  value < 0 ? "dead" : style, fmin(fabs(value), 1) * 70);
    html_value(out, &plain, round(100 * value) / 100);
    buffer_add(out, "</td>");
}

static void add_bars(const page *p, const char *output, const ranking *r, bool sobol) {
    const dw_table *t = &p->r->sensitivity;
    const quantity q = quantity_of(output);
    buffer_add(p->out, "<table><tr><th>");
    html_text(p->out, q.label);
    buffer_add(p->out, sobol ? "<th class=\"bar\">Total<th class=\"bar\">First order"
                             : "<th class=\"bar\">Rank correlation");
    for (int k = 0; k < r->count; k++) {
        const quantity input = quantity_of(input_of(t, r->rows[k]));
        buffer_add(p->out, "<tr><td>");
        html_text(p->out, input.label);
        add_bar(p->out, t, r->rows[k], sobol ? "total" : "rank_correlation", "ok");
        if (sobol) add_bar(p->out, t, r->rows[k], "first_order", "pale");
    }
    buffer_add(p->out, "</table>");
}

/* The members that the charts show. */
typedef struct {
    int count;
    uint64_t rows[MOST_DOTS];
} dots;

static dots choose_dots(uint64_t members) {
    dots d = {.count = members < MOST_DOTS ? (int)members : MOST_DOTS};
    for (int k = 0; k < d.count; k++) d.rows[k] = shuffled_place(0, 0, (uint64_t)k, members);
    return d;
}

static dw_status add_scatter(const page *p, const dots *d, const char *output, const char *input,
                             dw_error *error) {
    const dw_table *t = &p->r->members;
    chart c = {.out = p->out, .x = axis_for(input), .y = axis_for(output)};
    TRY(output_values(t, output, p->values, error));
    TRY(dw_table_read(t, dw_table_find(t, input), 0, t->rows, p->others, error));
    cover_members(p, p->others, &c.x);
    cover_members(p, p->values, &c.y);
    chart_open(&c);
    path_open(&c, "dots");
    for (int k = 0; k < d->count; k++) path_dot(&c, p->others[d->rows[k]], p->values[d->rows[k]]);
    path_close(&c);
    chart_close(&c);
    return DW_OK;
}

dw_status add_sensitivity(const page *p, dw_error *error) {
    const dw_table *t = &p->r->sensitivity;
    const bool sobol = table_cell(t, "blocks", 0) > 0;
    if (t->rows == 0) return DW_OK;
    const dots d = choose_dots(p->r->members.rows);
    buffer_printf(
        p->out,
        "<h2>Which inputs matter</h2><p>%s The charts show up to %d members, against the two "
        "strongest inputs.</p>",
        sobol ? "Sobol' indices are shares of the output's variance: first order for an input "
                "alone, and total with its interactions. Their intervals are in sensitivity.csv."
              : "A rank correlation runs from −1 to 1, and measures how steadily an output falls "
                "or rises with an input.",
        MOST_DOTS);
    for (int k = 0, shown = 0; k < p->count && shown < MOST_STUDIED; k++) {
        const ranking r = rank_inputs(t, p->headlines[k], sobol ? "total" : "rank_correlation");
        if (r.count == 0) continue;
        buffer_add(p->out, "<div class=\"charts study\">");
        add_bars(p, p->headlines[k], &r, sobol);
        for (int i = 0; i < r.count && i < 2; i++)
            TRY(add_scatter(p, &d, p->headlines[k], input_of(t, r.rows[i]), error));
        buffer_add(p->out, "</div>");
        shown++;
    }
    return DW_OK;
}

static double percent_in(const dw_table *t, uint64_t row, const char *outcome) {
    return 100 * table_cell(t, outcome, row) /
           (table_cell(t, "members_ok", row) + table_cell(t, "members_dead", row) +
            table_cell(t, "members_failed", row));
}

static void add_losses(const page *p, uint64_t first, uint64_t end, double most) {
    const dw_table *t = &p->r->outcomes;
    chart c = {
        .out = p->out, .x = axis_for(input_of(t, first)), .y = axis_for("percent_of_members")};
    axis_cover(&c.x, table_cell(t, "from", first));
    axis_cover(&c.x, table_cell(t, "to", end - 1));
    axis_cover(&c.y, 0);
    axis_cover(&c.y, most);
    chart_open(&c);
    for (uint64_t row = first; row < 2 * end - first; row++) {
        const bool failed = row >= end;
        const uint64_t bin = failed ? row - (end - first) : row;
        const double dead = percent_in(t, bin, "members_dead");
        const double top = failed ? dead + percent_in(t, bin, "members_failed") : dead;
        if (top == (failed ? dead : 0)) continue;
        path_open(&c, failed ? "bars failed" : "bars dead");
        path_box(&c, table_cell(t, "from", bin), table_cell(t, "to", bin), failed ? dead : 0, top);
        path_close(&c);
    }
    chart_close(&c);
}

void add_outcomes(const page *p) {
    const dw_table *t = &p->r->outcomes;
    double most = 0;
    for (uint64_t row = 0; row < t->rows; row++)
        most = fmax(most, 100 - percent_in(t, row, "members_ok"));
    if (most == 0) return;
    buffer_printf(p->out,
                  "<h2>Where members die or fail</h2><p>The share of <b class=\"dead\">dead</b> "
                  "and <b class=\"failed\">failed</b> members along each of the first %d inputs. "
                  "outcomes.csv has them all.</p><div class=\"charts\">",
                  MOST_INPUTS);
    for (uint64_t first = 0, end = 0; table_cell(t, "input", first) < MOST_INPUTS; first = end) {
        while (table_cell(t, "input", end) == table_cell(t, "input", first)) end++;
        add_losses(p, first, end, most);
    }
    buffer_add(p->out, "</div>");
}
