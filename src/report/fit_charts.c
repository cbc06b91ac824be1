/* The charts of a fit: priors against posteriors, pairs of inputs, and the match to the data. */
#include "report/report.h"

#include "analysis/analysis.h"

#include <stdio.h>

enum { BINS = 24, MOST_DOTS = 500, MOST_PAIRS = 15, MOST_PAIRED = 64 };

/* Inputs that are correlated this strongly make up for each other. */
#define TRADE_OFF 0.8

/* The rarest values at each end of a prior are not drawn. */
#define HIDDEN_TAIL 0.01

typedef struct {
    double least;
    double width;
    double height[BINS];
} histogram;

static dw_status count_values(const page *p, const dw_table *t, int column, double tail,
                              histogram *h, dw_error *error) {
    double tallest = 0;
    TRY(dw_table_read(t, column, 0, t->rows, p->values, error));
    const size_t known = sort_known(p->values, t->rows);
    *h = (histogram){sorted_quantile(p->values, known, tail), 0, {0}};
    h->width = (sorted_quantile(p->values, known, 1 - tail) - h->least) / BINS;
    for (size_t k = 0; k < known; k++) {
        const double bin = h->width > 0 ? (p->values[k] - h->least) / h->width : 0;
        if (bin >= 0 && bin <= BINS) tallest = fmax(tallest, ++h->height[(int)fmin(bin, BINS - 1)]);
    }
    for (int b = 0; b < BINS; b++) h->height[b] /= tallest;
    return DW_OK;
}

static void draw_histogram(chart *c, const histogram *h, const char *style) {
    path_open(c, style);
    path_to(c, h->least, 0);
    for (int b = 0; b < 2 * BINS; b++) {
        const int edge = (b + 1) / 2;
        path_to(c, h->least + edge * h->width, h->height[b / 2]);
    }
    path_to(c, h->least + BINS * h->width, 0);
    path_close(c);
}

static bool has_numbers(const dw_result *r, int column) {
    const dw_table *t = &r->estimates;
    for (uint64_t row = 0; row < t->rows; row++)
        if (row_has(t, row, "input", r->posterior.columns[column].name)) return true;
    return false;
}

dw_status add_marginals(const page *p, dw_error *error) {
    const dw_result *r = p->r;
    if (r->posterior.rows != r->members.rows || r->prior.rows != r->members.rows ||
        r->estimates.rows == 0)
        return DW_OK;
    buffer_add(p->out, "<p>The prior is grey and the posterior blue, each scaled to its "
                       "peak.</p><div class=\"charts\">");
    for (int k = 0; k < r->posterior.count && k < r->prior.count; k++) {
        chart c = {.out = p->out,
                   .x = axis_for(r->posterior.columns[k].name),
                   .y = axis_for("likeliness")};
        histogram h[2];
        if (!has_numbers(r, k)) continue;
        TRY(count_values(p, &r->prior, k, HIDDEN_TAIL, &h[0], error));
        TRY(count_values(p, &r->posterior, k, 0, &h[1], error));
        for (int end = 0; end < 2; end++) {
            for (int j = 0; j < 2; j++) axis_cover(&c.x, h[j].least + end * BINS * h[j].width);
            axis_cover(&c.y, end);
        }
        chart_open(&c);
        draw_histogram(&c, &h[0], "prior");
        draw_histogram(&c, &h[1], "posterior");
        chart_close(&c);
    }
    buffer_add(p->out, "</div>");
    return DW_OK;
}

typedef struct {
    int columns[2];
    double correlation;
} pair;

typedef struct {
    size_t count;
    double at[2][MOST_DOTS];
} cloud;

static void read_cloud(const dw_table *t, const pair *of, cloud *c) {
    c->count = t->rows < MOST_DOTS ? t->rows : MOST_DOTS;
    for (int k = 0; k < 2; k++)
        if (dw_table_read(t, of->columns[k], 0, c->count, c->at[k], NULL) != DW_OK) c->count = 0;
}

/* Kendall's, as the linear correlation of a normal law that has it. */
static double correlation_of(const cloud *c) {
    double agreement = 0;
    double pairs = 0;
    for (size_t i = 0; i < c->count; i++)
        for (size_t j = 0; j < i; j++) {
            const double product = (c->at[0][i] - c->at[0][j]) * (c->at[1][i] - c->at[1][j]);
            agreement += (product > 0) - (product < 0);
            pairs += product != 0;
        }
    return pairs > 0 ? sin(M_PI_2 * agreement / pairs) : 0;
}

/* The strongest first. Inputs that are tied by their priors are no finding. */
static int rank_pairs(const dw_result *r, pair best[MOST_PAIRS + 1]) {
    int count = 0;
    for (int a = 0; a < r->posterior.count && a < MOST_PAIRED; a++)
        for (int b = 0; b < a && has_numbers(r, a); b++) {
            pair next = {{b, a}, 0};
            cloud c;
            if (!has_numbers(r, b) || table_cell(&r->inputs, "draw", (uint64_t)a) ==
                                          table_cell(&r->inputs, "draw", (uint64_t)b))
                continue;
            read_cloud(&r->posterior, &next, &c);
            next.correlation = correlation_of(&c);
            int k = count;
            for (; k > 0 && fabs(best[k - 1].correlation) < fabs(next.correlation); k--)
                best[k] = best[k - 1];
            best[k] = next;
            count += count < MOST_PAIRS;
        }
    return count;
}

int list_trade_offs(const page *p) {
    pair pairs[MOST_PAIRS + 1];
    const int count = rank_pairs(p->r, pairs);
    int listed = 0;
    for (; listed < count && fabs(pairs[listed].correlation) > TRADE_OFF; listed++) {
        for (int k = 0; k < 2; k++) {
            buffer_add(p->out, k == 0 ? "<li><b>" : "</b> and <b>");
            html_text(p->out,
                      quantity_of(p->r->posterior.columns[pairs[listed].columns[k]].name).label);
        }
        buffer_printf(p->out,
                      "</b> make up for each other: more of one goes with %s of the other. Take "
                      "them from one draw, not each from its own range.",
                      pairs[listed].correlation > 0 ? "more" : "less");
    }
    return listed;
}

void add_pairs(const page *p) {
    const dw_table *t = &p->r->posterior;
    pair pairs[MOST_PAIRS + 1];
    const int count = rank_pairs(p->r, pairs);
    if (count == 0) return;
    buffer_add(p->out, "<h2>Pairs of inputs</h2><p>Each dot is a draw. The most closely related "
                       "come first.</p><div class=\"charts small\">");
    for (const pair *of = pairs; of < pairs + count; of++) {
        chart c = {.out = p->out,
                   .x = axis_for(t->columns[of->columns[0]].name),
                   .y = axis_for(t->columns[of->columns[1]].name)};
        cloud dots;
        read_cloud(t, of, &dots);
        for (size_t k = 0; k < dots.count; k++) {
            axis_cover(&c.x, dots.at[0][k]);
            axis_cover(&c.y, dots.at[1][k]);
        }
        chart_open(&c);
        path_open(&c, "dots");
        for (size_t k = 0; k < dots.count; k++) path_dot(&c, dots.at[0][k], dots.at[1][k]);
        path_close(&c);
        chart_close(&c);
    }
    buffer_add(p->out, "</div>");
}

/* One series' rows in the table of matches, as they are or less the model's P50. */
typedef struct {
    const dw_table *t;
    uint64_t first;
    uint64_t end;
    bool is_residual;
} match;

static double match_value(const match *m, const char *column, uint64_t row) {
    return table_cell(m->t, column, row) -
           (m->is_residual ? table_cell(m->t, "model_p50", row) : 0);
}

static void trace_match(chart *c, const match *m, const char *column, bool back) {
    for (uint64_t k = m->first; k < m->end; k++) {
        const uint64_t row = back ? m->end - 1 - (k - m->first) : k;
        path_along(c, table_cell(m->t, "place", row), match_value(m, column, row));
    }
}

static void draw_band(chart *c, const match *m, const char *style, const char *low,
                      const char *high) {
    path_open(c, style);
    trace_match(c, m, low, false);
    trace_match(c, m, high, true);
    path_close(c);
}

static void add_match(const page *p, const match *m) {
    static const char *const COVERED[] = {"measured", "reading_p10", "reading_p90"};
    const words name = cell_words(m->t, "quantity", m->first);
    chart c = chart_along(p->out, cell_words(m->t, "along", m->first).text, name.text,
                          table_cell(m->t, "place", m->end - 1));
    if (m->is_residual) {
        quantity *q = c.downward ? &c.x.of : &c.y.of;
        *q = difference_of(name.text);
        snprintf(q->label, sizeof q->label, "Measured less modelled");
    }
    for (uint64_t row = m->first; row < m->end; row++)
        for (int k = 0; k < COUNT(COVERED); k++)
            chart_cover(&c, table_cell(m->t, "place", row), match_value(m, COVERED[k], row));
    chart_open(&c);
    draw_band(&c, m, "band wide", "reading_p10", "reading_p90");
    draw_band(&c, m, "band", "model_p10", "model_p90");
    path_open(&c, "line");
    trace_match(&c, m, "model_p50", false);
    path_close(&c);
    path_open(&c, "dots measured");
    for (uint64_t row = m->first; row < m->end; row++)
        path_dot_along(&c, table_cell(m->t, "place", row), match_value(m, "measured", row));
    path_close(&c);
    chart_close(&c);
}

void add_matches(const page *p) {
    const dw_table *series = &p->r->misfits;
    match m = {.t = &p->r->matches};
    buffer_add(p->out,
               "<p>Black dots are the readings, or the means of groups of them. The line is the "
               "model's P50, and the dark band runs from its P10 to its P90. Eight readings in ten "
               "should lie in the pale band.</p>");
    for (uint64_t row = 0; row < series->rows && m.end < m.t->rows; row++) {
        const words test = cell_words(series, "test", row);
        if (row == 0 || !row_has(series, row - 1, "test", test.text)) {
            buffer_add(p->out, row > 0 ? "</div><h3>" : "<h3>");
            html_text(p->out, test.text);
            buffer_add(p->out, "</h3><div class=\"charts small\">");
        }
        m.first = m.end;
        m.end +=
            (uint64_t)fmin(fmax(table_cell(series, "groups", row), 1), (double)(m.t->rows - m.end));
        for (int k = 0; k < 2; k++) {
            m.is_residual = k == 1;
            add_match(p, &m);
        }
    }
    buffer_add(p->out, "</div>");
}
