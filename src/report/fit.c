/* The report of a fit: what it says in words and tables. */
#include "report/report.h"

#include "base/text.h"
#include "fit/posterior.h"

static void add_cells(buffer *out, const dw_table *t, uint64_t row, const quantity *q,
                      const char *const *columns, int count) {
    for (int k = 0; k < count; k++) {
        buffer_add(out, "<td>");
        html_value(out, q, table_cell(t, columns[k], row));
    }
}

static void add_estimates(const page *p) {
    static const char *const PRIOR[] = {"prior_p10", "prior_p50", "prior_p90"};
    static const char *const AFTER[] = {"p10", "p50", "p90"};
    const dw_table *t = &p->r->estimates;
    if (t->rows == 0) return;
    buffer_add(p->out,
               "<h2>The fitted inputs</h2><p>P10 is the low value: 10% of the draws lie below it. "
               "The spread left compares the range from P10 to P90 with the "
               "prior's.</p><table><tr><th>Input<th>Prior P10<th>P50<th>P90<th>Posterior "
               "P10<th>P50<th>P90<th>Spread left");
    for (uint64_t row = 0; row < t->rows; row++) {
        const quantity q = quantity_of(cell_words(t, "input", row).text);
        buffer_add(p->out, "<tr><td>");
        html_label(p->out, &q);
        add_cells(p->out, t, row, &q, PRIOR, COUNT(PRIOR));
        add_cells(p->out, t, row, &q, AFTER, COUNT(AFTER));
        buffer_printf(p->out, "<td>%.0f%%", 100 * table_cell(t, "spread_left", row));
    }
    buffer_add(p->out, "</table>\n");
}

static void add_misfits(const page *p) {
    static const char *const COLUMNS[] = {"error", "rms", "model_error_p50", "model_error_p90"};
    const dw_table *t = &p->r->misfits;
    buffer_add(
        p->out,
        "<h2>The match to the data</h2><p>The misfit is that of the model's P50. The model's "
        "error is how far the fit infers it to be off, beyond the readings' own error.</p>"
        "<table><tr><th>Test<th>Readings<th>Their error<th>Misfit, rms<th>Model's error, "
        "P50<th>P90<th>Relative misfit");
    for (uint64_t row = 0; row < t->rows; row++) {
        const quantity q = difference_of(cell_words(t, "quantity", row).text);
        const double relative = table_cell(t, "relative_rms", row);
        buffer_add(p->out, "<tr><td>");
        html_text(p->out, cell_words(t, "test", row).text);
        buffer_add(p->out, ": ");
        html_label(p->out, &q);
        buffer_printf(p->out, "<td>%.0f", table_cell(t, "readings", row));
        add_cells(p->out, t, row, &q, COLUMNS, COUNT(COLUMNS));
        buffer_printf(p->out, "<td>%s%s",
                      isnan(relative) ? "–" : number_rounded(100 * relative, 2).text,
                      isnan(relative) ? "" : "%");
    }
    buffer_add(p->out, "</table>\n");
}

static void add_untold(const page *p) {
    const dw_table *t = &p->r->estimates;
    int count = 0;
    buffer_add(p->out, "<h2>What the data could not tell</h2><ul>");
    for (uint64_t row = 0; row < t->rows; row++) {
        if (table_cell(t, "spread_left", row) < UNTOLD_SPREAD) continue;
        buffer_add(p->out, "<li><b>");
        html_text(p->out, quantity_of(cell_words(t, "input", row).text).label);
        buffer_add(p->out, "</b> is about as uncertain as before. Its range is that of its prior.");
        count++;
    }
    count += list_trade_offs(p);
    if (count == 0)
        buffer_add(p->out, "<li>The data have narrowed each input, and told them apart.");
    buffer_add(p->out, "</ul><p>Inputs that were not fitted are taken as exact. An error in one of "
                       "them shifts the others.</p>\n");
}

static void add_evidence(const page *p) {
    const dw_table *t = &p->r->evidence;
    double best = -INFINITY;
    if (t->rows == 0) return;
    for (uint64_t row = 0; row < t->rows; row++)
        best = fmax(best, table_cell(t, "log_evidence", row));
    buffer_add(
        p->out,
        "<h2>The evidence for each closure</h2><p>The evidence is how well a closure foretells "
        "the data, over the priors of the other inputs. A logarithm lower by 3 is 20 times less "
        "likely, "
        "and a difference below 1 says little. The draws are shared out by it.</p>"
        "<table><tr><th>Closure<th>Log evidence, against the best<th class=\"bar\">Share of the "
        "posterior");
    for (uint64_t row = 0; row < t->rows; row++) {
        const double share = table_cell(t, "posterior_share", row);
        buffer_add(p->out, "<tr><td>");
        html_text(p->out, cell_words(t, "closure", row).text);
        buffer_add(p->out, "<td>");
        html_value(p->out, &(quantity){.factor = 1},
                   round(10 * (table_cell(t, "log_evidence", row) - best)) / 10);
        buffer_printf(p->out, "<td class=\"bar\"><i class=\"ok\" style=\"width:%.0f%%\"></i>%.0f%%",
                      70 * share, 100 * share);
    }
    buffer_add(p->out, "</table>\n");
}

static void add_method(const page *p) {
    const dw_result *r = p->r;
    buffer_printf(
        p->out,
        "<h2>How it was fitted</h2><p>By tempered sequential Monte Carlo, in %.0f runs of the "
        "tests. "
        "Of those, %.0f were dead where flow was seen and %.0f failed; neither kind can be a draw.",
        (double)result_number(r, "runs"), (double)result_number(r, "runs_dead"),
        (double)result_number(r, "runs_failed"));
    if (result_number(r, "forecasts") > 0)
        buffer_printf(p->out, " The forecast is from %.0f draws, of which %.0f failed.",
                      (double)result_number(r, "forecasts"),
                      (double)result_number(r, "forecasts_failed"));
    if (*result_text(r, "first_failure")) buffer_add(p->out, " The first failure was ");
    html_text(p->out, result_text(r, "first_failure"));
    buffer_add(p->out, "</p>\n");
}

dw_status add_fit(const page *p, dw_error *error) {
    add_curve(p);
    add_estimates(p);
    TRY(add_marginals(p, error));
    add_misfits(p);
    add_matches(p);
    add_untold(p);
    add_pairs(p);
    add_evidence(p);
    add_method(p);
    return DW_OK;
}
