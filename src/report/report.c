/* The page, and its sections of text. */
#include "report/report.h"

#include "analysis/analysis.h"
#include "analysis/warnings.h"
#include "io/folder.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CARDS = 4, MOST_FAILURES = 25, LONGEST_CASE = 200000 };

static const char STYLE[] =
    "body{font:15px/1.5 "
    "system-ui,sans-serif;color:#1d2733;background:#fff;max-width:1100px;margin:0 "
    "auto;padding:24px}"
    "h1{font-size:26px;line-height:1.2;margin:8px 0;overflow-wrap:anywhere}"
    "h2{font-size:19px;margin:36px 0 6px;border-top:1px solid #dde3ea;padding-top:16px}"
    "p,small{color:#55616f}p{margin:6px 0}"
    ".cards,.charts{display:grid;gap:12px;margin:14px 0;align-items:start}"
    ".cards{align-items:stretch;grid-template-columns:repeat(auto-fit,minmax(180px,1fr))}"
    ".charts{grid-template-columns:repeat(auto-fill,minmax(300px,1fr))}"
    ".cards div{background:#f1f5f9;border-radius:8px;padding:12px 14px}"
    ".cards b{display:block;font-size:26px;color:#14588c}"
    "table{border-collapse:collapse;width:100%;font-size:14px;font-variant-numeric:tabular-nums}"
    "td,th{text-align:right;padding:3px 8px;border-bottom:1px solid #e8edf2}"
    "td:first-child,th:first-child,.bar{text-align:left}.study table{font-size:12px}"
    ".bar{width:36%;white-space:nowrap}i{display:inline-block;height:10px;margin-right:5px}"
    "i.ok{background:#2b7bba}i.pale{background:#9cc3e3}i.dead{background:#d98e1c}"
    "b.dead{color:#b06f0a}b.failed{color:#c0392b}"
    "pre{background:#f1f5f9;padding:10px;font-size:12px;white-space:pre-wrap;overflow-wrap:"
    "anywhere}"
    "svg{width:100%;break-inside:avoid}text{font-size:11px;fill:#55616f;text-anchor:middle}"
    ".end{text-anchor:end}.name{font-size:12px;fill:#1d2733}.note{text-anchor:start}.grid{stroke:#"
    "e4e9ef}"
    ".line{fill:none;stroke:#14588c;stroke-width:2}.band{fill:#2b7bba;opacity:.22}"
    ".dots{stroke:#2b7bba;stroke-width:3.5;stroke-linecap:round;opacity:.55}"
    ".measured{stroke:#111;stroke-width:5;opacity:1}.feed{stroke:#d98e1c;stroke-width:9;opacity:1}"
    ".bars.ok{fill:#2b7bba;stroke:#fff;stroke-width:.6}.bars.dead{fill:#d98e1c;stroke:#d98e1c}"
    ".map{text-align:center}.map i{width:11px;margin:0}h3{font-size:15px;margin:14px 0 0}"
    ".s0{color:#0f4172}.s1{color:#3679b5}.s2{color:#86b4da}.s3{color:#cde0f0}.s4{color:#f4f4f2}"
    ".s5{color:#fae0bd}.s6{color:#f2b36b}.s7{color:#d97a1c}.s8{color:#9c4408}"
    ".map [class^=s]{fill:currentColor;stroke:currentColor;stroke-width:.4;background:currentColor}"
    ".prior{fill:#c9d1da}.posterior{fill:#2b7bba;opacity:.75}.band.wide{opacity:.13}"
    ".other{fill:none;stroke:#d98e1c;stroke-width:1.6;stroke-dasharray:5 3}li{margin:4px 0}"
    ".small{grid-template-columns:repeat(auto-fill,minmax(250px,1fr))}"
    ".bars.failed{fill:#c0392b;stroke:#c0392b}";

words cell_words(const dw_table *t, const char *column, uint64_t row) {
    words cell;
    cell.text[0] = '\0';
    dw_table_text(t, dw_table_find(t, column), row, cell.text, sizeof cell.text, NULL);
    return cell;
}

bool row_has(const dw_table *t, uint64_t row, const char *column, const char *word) {
    return strcmp(cell_words(t, column, row).text, word) == 0;
}

column_name well_column(const dw_result *r, uint64_t well, const char *name) {
    char own[80] = "";
    column_name column;
    dw_table_text(&r->wells, 0, well, own, sizeof own, NULL);
    if (r->wells.rows > 1) snprintf(column.text, sizeof column.text, "well_%s_%s", own, name);
    else snprintf(column.text, sizeof column.text, "%s", name);
    return column;
}

static void offer_headline(page *p, const char *name) {
    const dw_table *statistics = &p->r->statistics;
    const int column = dw_table_find(&p->r->members, name);
    const char *kept = column >= 0 ? p->r->members.columns[column].name : NULL;
    /* Those of a fit are its forecast's. */
    for (int k = 0; !kept && statistics->count > 0 && k < statistics->columns->label_count; k++)
        if (strcmp(statistics->columns->labels[k], name) == 0)
            kept = statistics->columns->labels[k];
    if (kept && p->count < MOST_HEADLINES) p->headlines[p->count++] = kept;
}

static void choose_headlines(page *p) {
    static const char *const FIRST[] = {"max_net_power_W",
                                        "max_power_pressure_Pa",
                                        "net_power_W",
                                        "pump_rate_kg_s",
                                        "delivered_temperature_K",
                                        "pump_power_W",
                                        "pump_submergence_m",
                                        "pump_bubble_margin_Pa",
                                        "max_mass_rate_kg_s",
                                        "max_discharge_pressure_Pa",
                                        "head_mass_rate_kg_s",
                                        "head_pressure_Pa",
                                        "head_enthalpy_J_kg",
                                        "peak_head_pressure_Pa",
                                        "head_temperature_K",
                                        "flash_depth_m",
                                        "first_steam_time_s",
                                        "flow_start_time_s",
                                        "produced_energy_J",
                                        "production_rate_kg_s"};
    static const char *const OF_EACH[] = {"head_pressure_Pa", "head_enthalpy_J_kg",
                                          "head_mass_rate_kg_s"};
    static const char *const LAST[] = {
        "separator_steam_rate_kg_s", "silica_saturation",          "outlet_silica_saturation",
        "log_pressure_rms_Pa",       "log_temperature_rms_K",      "log_mass_rate_rms_kg_s",
        "injection_rate_kg_s",       "reservoir_mean_pressure_Pa", "reservoir_gas_volume_m3"};
    const uint64_t wells = p->r->wells.rows;
    for (int k = 0; k < COUNT(FIRST); k++) offer_headline(p, FIRST[k]);
    for (uint64_t well = 0; wells > 1 && well < wells && well < 4; well++)
        for (int k = 0; k < COUNT(OF_EACH); k++)
            offer_headline(p, well_column(p->r, well, OF_EACH[k]).text);
    for (int k = 0; k < COUNT(LAST); k++) offer_headline(p, LAST[k]);
}

static void add_top(const page *p) {
    const dw_result *r = p->r;
    const char *title = *result_text(r, "title") ? result_text(r, "title") : "Well simulation";
    buffer_printf(p->out,
                  "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
                  "<meta name=\"viewport\" content=\"width=device-width\"><style>%s</style><title>",
                  STYLE);
    html_text(p->out, title);
    buffer_add(p->out, "</title></head><body><h1>");
    html_text(p->out, title);
    if (r->posterior.count > 0)
        buffer_printf(p->out, "</h1><p>A fit to measurements, with %.0f draws of the posterior. ",
                      (double)r->members.rows);
    else
        buffer_printf(p->out, "</h1><p>%.0f member%s: %.0f ok, %.0f dead, %.0f failed. ",
                      (double)r->members.rows, r->members.rows == 1 ? "" : "s",
                      (double)r->count[DW_MEMBER_OK], (double)r->count[DW_MEMBER_DEAD],
                      (double)r->count[DW_MEMBER_FAILED]);
    buffer_add(p->out, "Pressures are absolute. Simulated by driftwell ");
    html_text(p->out, result_text(r, "version"));
    buffer_add(p->out, ".</p>\n");
}

static void add_warning_lines(const page *p) {
    buffer lines = {0};
    buffer_add(&lines, result_text(p->r, "input_warnings"));
    add_warnings(p->r, &lines);
    if (lines.size > 0) {
        buffer_add(p->out, "<h2>Warnings</h2><p style=\"white-space:pre-line\">");
        html_text(p->out, buffer_text(&lines));
        buffer_add(p->out, "</p>\n");
    }
    buffer_free(&lines);
}

static void add_input_notes(const page *p) {
    if (*result_text(p->r, "input_notes") == '\0') return;
    buffer_add(p->out, "<h2>How the inputs were read</h2><p style=\"white-space:pre-wrap\">");
    html_text(p->out, result_text(p->r, "input_notes"));
    buffer_add(p->out, "</p>\n");
}

/* The last row of an output is over the most members. */
static uint64_t statistics_row(const dw_table *t, const char *output) {
    uint64_t found = t->rows;
    for (uint64_t row = 0; row < t->rows; row++)
        if (row_has(t, row, "output", output)) found = row;
    return found;
}

static void add_card(const page *p, const quantity *q, const char *range, const double values[3]) {
    if (isnan(values[0])) return;
    buffer_add(p->out, "<div>");
    html_text(p->out, q->label);
    buffer_add(p->out, "<b>");
    html_value(p->out, q, values[0]);
    buffer_printf(p->out, " %s</b>", q->unit);
    if (range) {
        buffer_printf(p->out, "<small>%s ", range);
        html_value(p->out, q, values[1]);
        buffer_add(p->out, " to ");
        html_value(p->out, q, values[2]);
        buffer_add(p->out, "</small>");
    }
    buffer_add(p->out, "</div>");
}

static void add_cards(const page *p) {
    const dw_table *t = &p->r->statistics;
    const quantity chance = {"Chance of flow", "1", "%", 0.01, 0};
    buffer_add(p->out, "<div class=\"cards\">");
    if (!dw_result_info(p->r, "ends_closed"))
        add_card(p, &chance, "95% interval",
                 (double[]){table_cell(t, "mean", 0), table_cell(t, "mean_low", 0),
                            table_cell(t, "mean_high", 0)});
    for (int k = 0; k < p->count && (k < MOST_CARDS || t->rows == 0); k++) {
        const quantity q = quantity_of(p->headlines[k]);
        const uint64_t row = statistics_row(t, p->headlines[k]);
        if (t->rows > 0)
            add_card(p, &q, "P10 to P90:",
                     (double[]){table_cell(t, "p50", row), table_cell(t, "p10", row),
                                table_cell(t, "p90", row)});
        else if (p->r->count[DW_MEMBER_FAILED] == 0)
            add_card(p, &q, NULL, (double[3]){table_cell(&p->r->members, p->headlines[k], 0)});
    }
    buffer_add(p->out, "</div>\n");
}

static void add_statistics(const page *p) {
    static const char *const COLUMNS[] = {"p10", "p50", "p90", "mean", "mean_low", "mean_high"};
    const dw_table *t = &p->r->statistics;
    buffer_add(
        p->out,
        "<p>Large figures are P50. P10 is the low value: 10% of the members lie below it. A "
        "dead member, which does not flow at its end, counts with a rate of zero and has no other "
        "output. Failed members are left out of every figure.</p>"
        "<table><tr><th>Output<th>Members<th>P10<th>P50<th>P90<th>Mean<th>Its 95% interval");
    for (int k = 0; k < p->count; k++) {
        const quantity q = quantity_of(p->headlines[k]);
        const uint64_t row = statistics_row(t, p->headlines[k]);
        if (!(table_cell(t, "members", row) > 0)) continue;
        buffer_add(p->out, "<tr><td>");
        html_label(p->out, &q);
        buffer_printf(p->out, "<td>%.0f", table_cell(t, "members", row));
        for (int c = 0; c < COUNT(COLUMNS); c++) {
            buffer_add(p->out, c + 1 < COUNT(COLUMNS) ? "<td>" : " to ");
            html_value(p->out, &q, table_cell(t, COLUMNS[c], row));
        }
    }
    buffer_add(p->out, "</table>\n");
}

static void add_causes(const page *p, dw_outcome outcome, const char *word, uint64_t most) {
    const dw_table *t = &p->r->members;
    const uint64_t count = p->r->count[outcome];
    if (count > 0) buffer_printf(p->out, "<h2>%s members</h2>", word);
    if (outcome == DW_MEMBER_DEAD && *result_text(p->r, "deaths")) {
        buffer_add(p->out, "<p>");
        html_text(p->out, result_text(p->r, "deaths"));
        buffer_add(p->out, "</p>");
    }
    for (uint64_t row = 0, shown = 0; shown < count && shown < most; row++) {
        const double member = table_cell(t, "member", row);
        char cause[LONGEST_TEXT] = "";
        if (table_cell(t, "status", row) != outcome) continue;
        dw_table_text(t, dw_table_find(t, "cause"), row, cause, sizeof cause, NULL);
        buffer_printf(p->out, "<p>Member %.0f: ", member);
        html_text(p->out, cause);
        buffer_add(p->out, "</p><pre>driftwell run ");
        html_text(p->out, result_text(p->r, "command"));
        buffer_printf(p->out, "%s --member %.0f -o member-%.0f</pre>",
                      p->r->curve.rows > 0 ? " --set time.end=steady" : "", member, member);
        shown++;
    }
    if (count > most)
        buffer_printf(p->out, "<p>%.0f more are in members.csv.</p>", (double)(count - most));
}

static dw_status add_run(const page *p, dw_error *error) {
    const bool ensemble = p->r->statistics.rows > 0;
    if (ensemble) add_statistics(p);
    add_inflows(p);
    add_curve(p);
    add_history(p);
    TRY(add_sections(p, error));
    if (ensemble) TRY(add_histograms(p, error));
    TRY(add_sensitivity(p, error));
    add_profiles(p);
    TRY(add_maps(p, error));
    add_outcomes(p);
    add_causes(p, DW_MEMBER_FAILED, "Failed", MOST_FAILURES);
    add_causes(p, DW_MEMBER_DEAD, "Dead", 3);
    return DW_OK;
}

static dw_status fill(page *p, dw_error *error) {
    choose_headlines(p);
    add_top(p);
    add_warning_lines(p);
    add_cards(p);
    TRY(p->r->posterior.count > 0 ? add_fit(p, error) : add_run(p, error));
    add_input_notes(p);
    if (strlen(result_text(p->r, "case")) <= LONGEST_CASE) {
        buffer_add(p->out, "<h2>Inputs</h2><details><summary>The case, in SI units</summary><pre>");
        html_text(p->out, result_text(p->r, "case"));
        buffer_add(p->out, "</pre></details>");
    }
    buffer_add(p->out, "</body></html>\n");
    return DW_OK;
}

dw_status report_write(const dw_result *r, const char *folder, dw_error *error) {
    buffer out = {0};
    page p = {.r = r, .out = &out, .values = calloc(2 * r->members.rows + 1, sizeof(double))};
    if (!p.values) return OUT_OF_MEMORY(error);
    p.others = p.values + r->members.rows;
    dw_status status = fill(&p, error);
    if (status == DW_OK) status = file_save(folder, "report.html", &out, error);
    free(p.values);
    buffer_free(&out);
    return status;
}
