/* Output curves. Each member follows its curve from the lowest pressure up. Where the pressures are
 * still to be chosen, a first batch finds the maximum discharge pressures. */
#include "base/text.h"
#include "driver/finish.h"
#include "driver/setting.h"
#include "driver/sweep.h"
#include "input/samples_file.h"
#include "io/csv.h"
#include "member/outcome.h"
#include "model/rules.h"
#include "results/columns.h"

#include <stdlib.h>
#include <strings.h>

/* The last point stays this far below the maximum discharge pressure, where the curve folds. */
#define SHORT_OF_FOLD 0.99

static const char *const POINT_COLUMNS[] = {"head_mass_rate_kg_s",    "head_enthalpy_J_kg",
                                            "head_temperature_K",     "head_choked",
                                            "second_state_rate_kg_s", "drowning_rate_kg_s"};
static const char *const MEMBER_COLUMNS[] = {"max_discharge_pressure_Pa", "max_discharge_rate_kg_s",
                                             "max_mass_rate_kg_s"};
static const char *const POWER_COLUMNS[] = {"max_net_power_W", "max_power_pressure_Pa"};

enum {
    PLAIN_POINT = 3 + COUNT(POINT_COLUMNS),
    LONGEST_POINT = PLAIN_POINT + 1 + REALS(surface_point)
};

typedef struct {
    arena memory;
    const spec *spec;
    const dw_options *options;
    dw_case *steady;
    double least_pressure;
    double highest_pressure; /* that any member holds */
    value_list pressures;
    double *row;    /* of a member */
    dw_result *run; /* the facts and notes of the batches */
    dw_result *result;
} curve_study;

bool curve_keeps(const char *path) {
    static const char *const DROPPED[] = {"time.", "well.initial.", "well.head."};
    for (int k = 0; k < COUNT(DROPPED); k++)
        if (strncasecmp(path, DROPPED[k], strlen(DROPPED[k])) == 0) return false;
    return !strcasestr(path, ".schedule.");
}

static dw_status warn_of_dropped_inputs(curve_study *c, dw_error *error) {
    const design *d = &c->spec->members;
    buffer text = {0};
    for (int k = 0; k < d->count; k++)
        if (!curve_keeps(d->inputs[k].path))
            buffer_printf(&text,
                          "%s is varied, but has no effect: a curve is steady, and sets the "
                          "wellhead itself\n",
                          d->inputs[k].path);
    if (text.size > 0) result_tell(c->result, "warnings", buffer_text(&text));
    const bool failed = text.failed;
    buffer_free(&text);
    return failed ? OUT_OF_MEMORY(error) : DW_OK;
}

/* Gives the steady case the members' draws, with the lowest pressure in front. */
static dw_status fill_samples(curve_study *c, dw_error *error) {
    const design *d = &c->spec->members;
    sample_set *set = &c->steady->samples;
    samples_free(set);
    c->steady->checked = false;
    const char **names = ARENA_NEW(&set->memory, const char *, d->count + 1);
    double *row = ARENA_NEW(&c->memory, double, d->count + 1);
    if (!names || !row) return OUT_OF_MEMORY(error);
    size_t count = 0;
    names[count++] = "well.head.min_pressure";
    for (int k = 0; k < d->count; k++)
        if (curve_keeps(d->inputs[k].path)) names[count++] = d->inputs[k].path;
    TRY(samples_name_columns(set, names, count, error));
    row[0] = c->least_pressure;
    for (uint64_t member = 0; member < d->size; member++) {
        TRY(design_draw(d, member, row + 1, error));
        for (int k = 0, column = 1; k < d->count; k++)
            if (curve_keeps(d->inputs[k].path)) row[column++] = row[1 + k];
        TRY(samples_add_row(set, row, error));
    }
    return DW_OK;
}

static dw_status run_batch(curve_study *c, value_list pressures, member_sink sink,
                           dw_error *error) {
    buffer_clear(&c->run->notes);
    return sweep_run(c->steady, STUDY_CURVE, pressures, c->options, sink, c, c->run, error);
}

static bool has_peak(const member_output *output) {
    return output->answers && output->peak.state == MEMBER_FINISHED;
}

static dw_status take_peak(void *context, member_output *output, dw_error *error) {
    curve_study *c = context;
    (void)error;
    if (has_peak(output)) c->highest_pressure = fmax(c->highest_pressure, output->peak.pressure);
    return DW_OK;
}

static dw_status choose_pressures(curve_study *c, dw_error *error) {
    TRY(run_batch(c, (value_list){1, &c->least_pressure, NULL}, take_peak, error));
    const double span = SHORT_OF_FOLD * c->highest_pressure - c->least_pressure;
    const int count = span >= c->options->points ? c->options->points : 1;
    double *values = ARENA_NEW(&c->memory, double, count);
    if (!values) return OUT_OF_MEMORY(error);
    for (int k = 0; k < count; k++)
        values[k] = c->least_pressure + floor(span * k / fmax(count - 1, 1));
    c->pressures = (value_list){count, values, NULL};
    return DW_OK;
}

/* A point with no flow has a rate of zero, and one that failed has none. The cause is that of the
 * member's first failure. */
static dw_status add_point(curve_study *c, const member_output *output, int point, buffer *cause,
                           dw_error *error) {
    dw_error reason;
    const double pressure = c->pressures.values[point];
    const dw_outcome outcome = sweep_outcome(&c->steady->resolved, output, point, &reason);
    double row[LONGEST_POINT] = {
        (double)output->member, outcome, pressure, NAN, NAN, NAN, NAN, NAN, NAN};
    if (outcome == DW_MEMBER_DEAD) row[3] = 0;
    if (outcome == DW_MEMBER_OK) {
        const steady_answer *a = &output->answers[point];
        const double values[COUNT(POINT_COLUMNS)] = {a->record.rate,        a->record.enthalpy,
                                                     a->record.temperature, choke_flag(&a->record),
                                                     a->second_rate,        a->drowning_rate};
        memcpy(row + 3, values, sizeof values);
    }
    const surface_point nothing = NOTHING_DELIVERED;
    emitter rest = {.row = row + PLAIN_POINT};
    emit_halite(&rest, c->spec,
                outcome == DW_MEMBER_OK ? (const double *)&output->answers[point].record : NULL);
    emit_surface_point(&rest, c->spec,
                       outcome == DW_MEMBER_OK     ? &output->surface[point]
                       : outcome == DW_MEMBER_DEAD ? &nothing
                                                   : NULL);
    if (outcome == DW_MEMBER_FAILED && cause->size == 0)
        buffer_printf(cause, "with --set well.head.min_pressure=%s: %s", SHOWN(pressure),
                      reason.message);
    return table_append(&c->result->curve, row, "", error);
}

static dw_outcome judge_curve(const curve_study *c, const member_output *output, buffer *cause) {
    dw_error reason;
    if (cause->size > 0) return DW_MEMBER_FAILED;
    if (has_peak(output)) return DW_MEMBER_OK;
    if (sweep_outcome(&c->steady->resolved, output, 0, &reason) == DW_MEMBER_DEAD) {
        buffer_printf(cause, "at %s bar %s", SHOWN(1e-5 * c->least_pressure), reason.message);
        return DW_MEMBER_DEAD;
    }
    buffer_add(cause, "the maximum discharge pressure was not found");
    return DW_MEMBER_FAILED;
}

/* Among the member's points, which are the last of the curve's table. */
static void find_most_power(const curve_study *c, double figures[COUNT(POWER_COLUMNS)]) {
    const dw_table *t = &c->result->curve;
    figures[0] = 0;
    figures[1] = NAN;
    for (uint64_t row = t->rows - (uint64_t)c->pressures.count; row < t->rows; row++) {
        const double power = table_cell(t, "net_power_W", row);
        if (!(power > figures[0])) continue;
        figures[0] = power;
        figures[1] = table_cell(t, "head_pressure_Pa", row);
    }
}

static dw_status add_member(curve_study *c, const member_output *output, buffer *cause,
                            dw_error *error) {
    const design *d = &c->spec->members;
    double *figures = c->row + FIRST_INPUT_COLUMN + d->count;
    TRY(design_draw(d, output->member, c->row + FIRST_INPUT_COLUMN, error));
    for (int k = 0; k < c->pressures.count; k++) TRY(add_point(c, output, k, cause, error));
    const dw_outcome outcome = judge_curve(c, output, cause);
    const steady_answer *open = output->answers;
    c->row[MEMBER_COLUMN] = (double)output->member;
    c->row[STATUS_COLUMN] = outcome;
    figures[0] = has_peak(output) ? output->peak.pressure : NAN;
    figures[1] = has_peak(output) ? output->peak.rate : NAN;
    figures[2] = outcome == DW_MEMBER_DEAD ? 0 : open ? open->record.rate : NAN;
    double *last = c->row + c->result->members.count - 1;
    *last = open ? open->mesh_error : NAN;
    if (has_plant(c->spec)) find_most_power(c, last - COUNT(POWER_COLUMNS));
    TRY(samples_remarks(d->samples, output->member, cause, error));
    return result_add_member(c->result, c->row, cause, error);
}

static dw_status take_member(void *context, member_output *output, dw_error *error) {
    buffer cause = {0};
    const dw_status status = add_member(context, output, &cause, error);
    buffer_free(&cause);
    return status;
}

static dw_status make_tables(curve_study *c, dw_error *error) {
    dw_table *members = &c->result->members;
    dw_table *points = &c->result->curve;
    outcome_columns(members);
    input_columns(c->spec, members);
    for (int k = 0; k < COUNT(MEMBER_COLUMNS); k++)
        table_add_column(members, "%s", MEMBER_COLUMNS[k]);
    text_columns(c->spec, members);
    for (int k = 0; has_plant(c->spec) && k < COUNT(POWER_COLUMNS); k++)
        table_add_column(members, "%s", POWER_COLUMNS[k]);
    table_add_column(members, "mesh_error");
    name_remarks_apart(c->spec, members);
    outcome_columns(points);
    table_add_column(points, "head_pressure_Pa");
    for (int k = 0; k < COUNT(POINT_COLUMNS); k++) table_add_column(points, "%s", POINT_COLUMNS[k]);
    emit_halite(&(emitter){.table = points}, c->spec, NULL);
    emit_surface_point(&(emitter){.table = points}, c->spec, NULL);
    c->row = ARENA_NEW(&c->memory, double, members->count);
    return c->row && !members->failed && !points->failed ? DW_OK : OUT_OF_MEMORY(error);
}

static dw_status fill_bands(curve_study *c, dw_error *error) {
    static const double PERCENTS[] = {10, 50, 90};
    const char *const banded[] = {POINT_COLUMNS[0], POINT_COLUMNS[1], "net_power_W"};
    const int count = COUNT(banded) - !has_plant(c->spec);
    const dw_table *curve = &c->result->curve;
    dw_table *t = &c->result->bands;
    table_add_column(t, "head_pressure_Pa");
    table_add_column(t, "members_ok");
    table_add_column(t, "members_dead");
    table_add_column(t, "members_failed");
    for (int k = 0; k < 3 * count; k++)
        table_add_column(t, "%s_p%.0f", banded[k / 3], PERCENTS[k % 3]);
    for (int point = 0; point < c->pressures.count; point++) {
        double row[4 + 3 * COUNT(banded)] = {c->pressures.values[point]};
        for (uint64_t r = (uint64_t)point; r < curve->rows; r += (uint64_t)c->pressures.count)
            row[1 + (int)table_cell(curve, "status", r)]++;
        for (int k = 0; k < count; k++)
            TRY(table_percentiles(curve, dw_table_find(curve, banded[k]),
                                  dw_table_find(curve, "head_pressure_Pa"), row[0], PERCENTS, 3,
                                  &row[4 + 3 * k], error));
        TRY(table_append(t, row, "", error));
    }
    return DW_OK;
}

dw_status curve_check(dw_case *c, dw_error *error) {
    TRY(sweep_check(c, error));
    const spec *s = &c->resolved;
    const case_values v = {s, s->completed, false};
    TRY(refuse_pump(s, "an output curve", error));
    if (top_of(&v)->head.state == HEAD_INJECTING)
        return REFUSE_INPUT(&v, &top_of(&v)->head.injection_rate, error,
                            "an injector has no output curve");
    for (int f = 0; f < s->count[FEEDS]; f++)
        if (given(feed_of(&v, f)->pressure)) return DW_OK;
    return REFUSE_ENTRY(
        s->items[ROOT][0].at, "well.feeds", error,
        "an output curve needs a feed with a reservoir pressure, as a set rate never changes");
}

static dw_status finish(dw_result *r, const dw_options *o, const file_plan *plan, dw_error *error) {
    if (o->output) {
        TRY(folder_prepare(o->output, o->force, plan, error));
        TRY(csv_write(&r->members, o->output, "members.csv", error));
    }
    return finish_result(r, o, NULL, 0, error);
}

static dw_status study(curve_study *c, const dw_case *original, dw_error *error) {
    const case_values v = values_of(c->spec);
    const double start = seconds_now();
    const file_plan plan = {IS_CURVE | HAS_CURVES | IS_ARCHIVED |
                                (c->spec->members.is_ensemble ? IS_ENSEMBLE : 0),
                            c->options->outputs | OUTPUT_MEMBERS, &c->spec->files};
    c->pressures = c->options->pressures;
    c->least_pressure =
        c->pressures.count > 0 ? c->pressures.values[0] : top_of(&v)->head.min_pressure;
    if (c->options->output) TRY(folder_check(c->options->output, c->options->force, &plan, error));
    TRY(sweep_case(original, &c->steady, error));
    TRY(warn_of_dropped_inputs(c, error));
    TRY(fill_samples(c, error));
    TRY(make_tables(c, error));
    if (c->pressures.count == 0) TRY(choose_pressures(c, error));
    TRY(run_batch(c, c->pressures, take_member, error));
    if (c->spec->members.is_ensemble) TRY(fill_bands(c, error));
    TRY(setting_record(original, c->result, error));
    result_add_line(c->result, "input_warnings", c->options->pressures.warning);
    result_tell(c->result, "backend", result_text(c->run, "backend"));
    result_tell(c->result, "threads", result_text(c->run, "threads"));
    result_tell(c->result, "seconds", SHOWN(seconds_now() - start));
    buffer_add(&c->result->notes, buffer_text(&c->run->notes));
    return finish(c->result, c->options, &plan, error);
}

dw_status dw_output_curve(dw_case *c, const dw_options *options, dw_result **out, dw_error *error) {
    const dw_options defaults = options_default();
    *out = NULL;
    TRY(curve_check(c, error));
    curve_study s = {.spec = &c->resolved,
                     .options = options ? options : &defaults,
                     .run = calloc(1, sizeof(dw_result)),
                     .result = calloc(1, sizeof(dw_result))};
    const dw_status status = s.run && s.result ? study(&s, c, error) : OUT_OF_MEMORY(error);
    dw_result_free(s.run);
    dw_case_free(s.steady);
    arena_free(&s.memory);
    return result_hand_over(s.result, status, out);
}
