/* The table from which TOUGH interpolates a feed's pressure, by rate and enthalpy. */
#include "analysis/warnings.h"
#include "base/text.h"
#include "driver/setting.h"
#include "driver/sweep.h"
#include "io/csv.h"
#include "member/outcome.h"
#include "model/rules.h"
#include "results/columns.h"

#include <stdlib.h>
#include <strings.h>

typedef struct {
    arena memory;
    const spec *spec;
    const dw_options *options;
    const item *feed;
    dw_case *steady;
    value_list enthalpies; /* as printed */
    dw_result *result;
} table_study;

/* Fortran's E10.4, for a positive value: 0.1234E+07. */
static number_text fortran_number(double value) {
    char digits[32];
    number_text n;
    snprintf(digits, sizeof digits, "%.3e", value);
    const char *exponent = strchr(digits, 'e');
    snprintf(n.text, sizeof n.text, "0.%c%.3sE%+03d", digits[0], exponent - 3,
             (int)strtol(exponent + 1, NULL, 10) + 1);
    return n;
}

/* The points are run as they will be printed. */
static double as_printed(double value) {
    number_read(fortran_number(value).text, &value);
    return value;
}

/* A member has one rate, and works through the enthalpies. */
static dw_status plan_points(table_study *t, dw_error *error) {
    const dw_options *o = t->options;
    const char *const names[] = {arena_format(&t->memory, "%s.rate", t->feed->path),
                                 arena_format(&t->memory, "%s.enthalpy", t->feed->path)};
    double *enthalpies = ARENA_NEW(&t->memory, double, o->enthalpies.count);
    double *rows = ARENA_NEW(&t->memory, double, 2 * o->rates.count);
    if (!names[0] || !names[1] || !enthalpies || !rows) return OUT_OF_MEMORY(error);
    for (int k = 0; k < o->enthalpies.count; k++)
        enthalpies[k] = as_printed(o->enthalpies.values[k]);
    for (int k = 0; k < o->rates.count; k++) {
        rows[2 * k] = as_printed(o->rates.values[k]);
        rows[2 * k + 1] = enthalpies[0];
    }
    t->enthalpies = (value_list){o->enthalpies.count, enthalpies, NULL};
    return dw_case_use_samples(t->steady, names, 2, rows, (size_t)o->rates.count, error);
}

/* Each point is a member of the result. */
static dw_status add_point(table_study *t, const member_output *output, int point, double *row,
                           dw_error *error) {
    const spec *s = &t->steady->resolved;
    const steady_answer *answer = output->answers ? &output->answers[point] : NULL;
    const double draws[] = {output->row[FIRST_INPUT_COLUMN], t->enthalpies.values[point]};
    dw_error reason;
    buffer cause = {0};
    member_summary summary;
    if (answer) summary = summary_of_answer(answer);
    const dw_outcome outcome = sweep_outcome(s, output, point, &reason);
    member_row(s, NULL, draws, t->result->members.rows, outcome,
               answer ? (const double *)&answer->record : NULL, answer ? &summary : NULL, row);
    if (outcome == DW_MEMBER_FAILED)
        buffer_printf(&cause, "at %s kg/s and %s kJ/kg, ", SHOWN(draws[0]), SHOWN(1e-3 * draws[1]));
    buffer_add(&cause, reason.message);
    const dw_status status = result_add_member(t->result, row, &cause, error);
    buffer_free(&cause);
    return status;
}

static dw_status take_rate(void *context, member_output *output, dw_error *error) {
    table_study *t = context;
    double *row = ARENA_NEW(&t->memory, double, t->result->members.count);
    if (!row) return OUT_OF_MEMORY(error);
    for (int k = 0; k < t->enthalpies.count; k++) TRY(add_point(t, output, k, row, error));
    return DW_OK;
}

static dw_status check_axis(const value_list *axis, const char *name, const char *example,
                            dw_error *error) {
    if (axis->count < 2 || axis->values[0] <= 0)
        return BAD_INPUT(error,
                         "a wellbore table needs at least two %s above zero, as in --%s \"%s\"",
                         name, name, example);
    for (int k = 1; k < axis->count; k++)
        if (as_printed(axis->values[k]) == as_printed(axis->values[k - 1]))
            return BAD_INPUT(error, "the %s must differ in the four digits that the table holds",
                             name);
    return DW_OK;
}

static dw_status choose_feed(table_study *t, dw_error *error) {
    const spec *s = t->spec;
    const char *wanted = t->options->feed;
    for (int f = 0; f < s->count[FEEDS]; f++) {
        t->feed = &s->items[FEEDS][f];
        if (wanted ? strcasecmp(wanted, t->feed->name) == 0 : s->count[FEEDS] == 1) return DW_OK;
    }
    if (!t->feed) return BAD_INPUT(error, "a wellbore table is for a feed, and the case has none");
    return BAD_INPUT(error,
                     "a wellbore table is for one feed; name one of the case's, as in --feed %s",
                     t->feed->name);
}

static dw_status remove_input(table_study *t, const char *item_path, const char *key,
                              dw_error *error) {
    const char *path = arena_format(&t->memory, "%s%s", item_path, key);
    return path ? dw_case_set(t->steady, path, "null", error) : OUT_OF_MEMORY(error);
}

/* The feed keeps its place and its gas, and is the only one. The wellhead keeps its pressure. */
static dw_status isolate_feed(table_study *t, dw_error *error) {
    static const char *const REPLACED[] = {
        ".pressure",           ".temperature",   ".gas_saturation", ".darcy_index",
        ".productivity_index", ".fourier_index", ".liquid_rate",    ".gas_rate"};
    const spec *s = t->spec;
    for (int f = 0; f < s->count[FEEDS]; f++)
        if (&s->items[FEEDS][f] != t->feed)
            TRY(remove_input(t, s->items[FEEDS][f].path, "", error));
    for (int k = 0; k < COUNT(REPLACED); k++)
        TRY(remove_input(t, t->feed->path, REPLACED[k], error));
    return DW_OK;
}

/* Eight to a line. */
static void add_number(double value, int position, int count, buffer *out) {
    buffer_printf(out, "%s%s", fortran_number(value).text,
                  position % 8 == 7 || position + 1 == count ? "\n" : "");
}

static dw_status write_table(table_study *t, dw_error *error) {
    const case_values v = values_of(t->spec);
    const value_list *rates = &t->options->rates;
    const value_list *enthalpies = &t->options->enthalpies;
    const char *column = arena_format(&t->memory, "feed_%s_pressure_Pa", t->feed->name);
    if (!column) return OUT_OF_MEMORY(error);
    buffer text = {0};
    buffer_printf(&text, "driftwell: feed %.40s, head pressure %s bar\n%5d%5d\n", t->feed->name,
                  SHOWN(1e-5 * top_of(&v)->head.min_pressure), rates->count, enthalpies->count);
    for (int k = 0; k < rates->count; k++) add_number(rates->values[k], k, rates->count, &text);
    for (int k = 0; k < enthalpies->count; k++)
        add_number(enthalpies->values[k], k, enthalpies->count, &text);
    for (int k = 0; k < rates->count * enthalpies->count; k++)
        add_number(table_cell(&t->result->members, column, (uint64_t)k), k % enthalpies->count,
                   enthalpies->count, &text);
    const dw_status status = file_save(t->options->output, "wellbore-table.txt", &text, error);
    buffer_free(&text);
    return status;
}

static dw_status write_files(table_study *t, const file_plan *plan, dw_error *error) {
    TRY(folder_prepare(t->options->output, t->options->force, plan, error));
    TRY(csv_write(&t->result->members, t->options->output, "members.csv", error));
    if (t->result->count[DW_MEMBER_OK] == t->result->members.rows) return write_table(t, error);
    buffer_add(&t->result->notes, "wellbore-table.txt is not written, as it would have gaps\n");
    return DW_OK;
}

static dw_status study(table_study *t, const dw_case *original, dw_error *error) {
    const dw_options *o = t->options;
    const file_plan plan = {IS_TABLE, OUTPUT_ALL, &t->spec->files};
    TRY(check_axis(&o->rates, "rates", "10, 20, 40 kg/s", error));
    TRY(check_axis(&o->enthalpies, "enthalpies", "1000, 1400, 2000 kJ/kg", error));
    TRY(refuse_pump(t->spec, "a table", error));
    TRY(choose_feed(t, error));
    if (o->output) TRY(folder_check(o->output, o->force, &plan, error));
    TRY(sweep_case(original, &t->steady, error));
    TRY(dw_case_set(t->steady, "surface", "null", error));
    TRY(isolate_feed(t, error));
    TRY(plan_points(t, error));
    TRY(sweep_run(t->steady, STUDY_TABLE, t->enthalpies, o, take_rate, t, t->result, error));
    TRY(setting_record(t->steady, t->result, error));
    result_add_line(t->result, "input_warnings", o->rates.warning);
    result_add_line(t->result, "input_warnings", o->enthalpies.warning);
    add_warnings(t->result, &t->result->notes);
    if (t->spec->count[FEEDS] > 1 || t->spec->members.is_ensemble)
        buffer_printf(&t->result->notes,
                      "the table is for feed %s alone, with the case's own values\n",
                      t->feed->name);
    return o->output ? write_files(t, &plan, error) : DW_OK;
}

dw_status dw_wellbore_table(dw_case *c, const dw_options *options, dw_result **out,
                            dw_error *error) {
    const dw_options defaults = options_default();
    *out = NULL;
    TRY(sweep_check(c, error));
    table_study t = {.spec = &c->resolved,
                     .options = options ? options : &defaults,
                     .result = calloc(1, sizeof(dw_result))};
    const dw_status status = t.result ? study(&t, c, error) : OUT_OF_MEMORY(error);
    dw_case_free(t.steady);
    arena_free(&t.memory);
    return result_hand_over(t.result, status, out);
}
