/* Output curves, in three batches: each member wide open; at shares of that rate, to find its
 * maximum discharge pressure; and at the curve's own pressures. */
#include "base/text.h"
#include "output/columns.h"
#include "output/csv.h"
#include "run/queue.h"
#include "run/setting.h"
#include "store/finish.h"
#include "study/sweep.h"

#include <stdlib.h>

enum { SCOUTS = 16 };

/* The limit of well.head.max_rate, which no well reaches. */
#define WIDE_OPEN 1e4

/* The last point stays this far below the maximum discharge pressure, where the curve folds. */
#define SHORT_OF_FOLD 0.99

static const char *const POINT_COLUMNS[] = {"head_mass_rate_kg_s", "head_enthalpy_J_kg",
                                            "head_temperature_K", "head_choked"};

typedef struct {
    arena memory;
    const spec *spec;
    const dw_options *options;
    sweep batch;
    double least_pressure;
    value_list pressures;
    dw_result *open;
    dw_result *scouts;
    dw_result *points;
    dw_result *result;
} curve_study;

static bool flows(const dw_result *r, uint64_t row) {
    return table_cell(&r->members, "status", row) == DW_MEMBER_OK;
}

static double open_rate(const curve_study *c, uint64_t member) {
    return flows(c->open, member) ? table_cell(&c->open->members, "head_mass_rate_kg_s", member)
                                  : 0;
}

static void open_point(const void *context, uint64_t member, int point, double values[2]) {
    (void)member, (void)point;
    values[0] = ((const curve_study *)context)->least_pressure;
    values[1] = WIDE_OPEN;
}

/* Closer together at low rates, where the highest pressure usually is. */
static void scout_point(const void *context, uint64_t member, int point, double values[2]) {
    const double rate = open_rate(context, member);
    open_point(context, member, point, values);
    if (rate > 0) values[1] = rate * (0.002 + pow((double)point / SCOUTS, 1.5));
}

static void curve_point(const void *context, uint64_t member, int point, double values[2]) {
    open_point(context, member, point, values);
    values[0] = ((const curve_study *)context)->pressures.values[point];
}

typedef struct {
    double pressure;
    double rate;
} operating_point;

/* The top of the parabola through three points, of which the middle one is the highest. */
static operating_point vertex(const operating_point p[3]) {
    const double left = (p[1].pressure - p[0].pressure) / (p[1].rate - p[0].rate);
    const double right = (p[2].pressure - p[1].pressure) / (p[2].rate - p[1].rate);
    const double bend = (right - left) / (p[2].rate - p[0].rate);
    const double slope = left + bend * (p[1].rate - p[0].rate);
    if (!(bend < 0)) return p[1];
    return (operating_point){p[1].pressure - 0.25 * slope * slope / bend,
                             p[1].rate - 0.5 * slope / bend};
}

static operating_point highest_pressure(const curve_study *c, uint64_t member) {
    operating_point at[SCOUTS + 2] = {{NAN, NAN}};
    int best = SCOUTS + 1;
    if (!flows(c->open, member)) return at[0];
    at[best] = (operating_point){c->least_pressure, open_rate(c, member)};
    for (int k = 1; k <= SCOUTS; k++) {
        const uint64_t row = member * SCOUTS + (uint64_t)k - 1;
        at[k].pressure =
            flows(c->scouts, row) ? table_cell(&c->scouts->members, "head_pressure_Pa", row) : NAN;
        at[k].rate = table_cell(&c->scouts->members, "head_mass_rate_kg_s", row);
        if (at[k].pressure > at[best].pressure) best = k;
    }
    return best > SCOUTS ? at[best] : vertex(&at[best - 1]);
}

static dw_status choose_pressures(curve_study *c, dw_error *error) {
    double highest = c->least_pressure;
    for (uint64_t member = 0; member < c->spec->members.size; member++)
        highest = fmax(highest, SHORT_OF_FOLD * highest_pressure(c, member).pressure);
    const int count = highest > c->least_pressure ? c->options->points : 1;
    double *values = ARENA_NEW(&c->memory, double, count);
    if (!values) return OUT_OF_MEMORY(error);
    for (int k = 0; k < count; k++)
        values[k] =
            c->least_pressure + floor((highest - c->least_pressure) * k / fmax(count - 1, 1));
    c->pressures = (value_list){count, values};
    return DW_OK;
}

static dw_status run_batch(curve_study *c, sweep_point *point, int points, dw_result **out,
                           dw_error *error) {
    c->batch.point = point;
    c->batch.points = points;
    return sweep_run(&c->batch, c->options, out, error);
}

/* Gives the cause of the first of a member's rows that failed, if one did. */
static void find_failure(const dw_result *r, uint64_t member, int rows, buffer *cause) {
    for (uint64_t row = member * (uint64_t)rows;
         row < (member + 1) * (uint64_t)rows && cause->size == 0; row++) {
        char text[LONGEST_TEXT] = "";
        if (table_cell(&r->members, "status", row) != DW_MEMBER_FAILED) continue;
        dw_table_text(&r->members, dw_table_find(&r->members, "cause"), row, text, sizeof text,
                      NULL);
        buffer_printf(cause, "with --set well.head.min_pressure=%s --set well.head.max_rate=%s: %s",
                      SHOWN(table_cell(&r->members, "well.head.min_pressure", row)),
                      SHOWN(table_cell(&r->members, "well.head.max_rate", row)), text);
    }
}

static dw_status add_member(curve_study *c, uint64_t member, double *row, dw_error *error) {
    const design *d = &c->spec->members;
    const operating_point top = highest_pressure(c, member);
    buffer cause = {0};
    TRY(design_draw(d, member, row + FIRST_INPUT_COLUMN, error));
    find_failure(c->open, member, 1, &cause);
    find_failure(c->scouts, member, SCOUTS, &cause);
    find_failure(c->points, member, c->pressures.count, &cause);
    row[MEMBER_COLUMN] = (double)member;
    row[STATUS_COLUMN] = cause.size > 0           ? DW_MEMBER_FAILED
                         : flows(c->open, member) ? DW_MEMBER_OK
                                                  : DW_MEMBER_DEAD;
    if (row[STATUS_COLUMN] == DW_MEMBER_DEAD)
        buffer_printf(&cause, "no steady flow exists at %s bar", SHOWN(1e-5 * c->least_pressure));
    memcpy(row + FIRST_INPUT_COLUMN + d->count,
           (double[]){top.pressure, top.rate, open_rate(c, member)}, 3 * sizeof(double));
    const dw_status status = result_add_member(c->result, row, &cause, error);
    buffer_free(&cause);
    return status;
}

static dw_status fill_members(curve_study *c, dw_error *error) {
    const design *d = &c->spec->members;
    dw_table *t = &c->result->members;
    outcome_columns(t);
    for (int k = 0; k < d->count; k++) table_add_column(t, "%s", d->inputs[k].path);
    table_add_column(t, "max_discharge_pressure_Pa");
    table_add_column(t, "max_discharge_rate_kg_s");
    table_add_column(t, "max_mass_rate_kg_s");
    table_add_text(t, "cause", NULL, 0);
    double *row = ARENA_NEW(&c->memory, double, t->count);
    if (!row || t->failed) return OUT_OF_MEMORY(error);
    for (uint64_t member = 0; member < d->size; member++) TRY(add_member(c, member, row, error));
    return DW_OK;
}

/* A point with no flow has a rate of zero, and one that failed has none. */
static dw_status fill_curve(curve_study *c, dw_error *error) {
    const dw_table *points = &c->points->members;
    const uint64_t count = (uint64_t)c->pressures.count;
    dw_table *t = &c->result->curve;
    outcome_columns(t);
    table_add_column(t, "head_pressure_Pa");
    for (int k = 0; k < COUNT(POINT_COLUMNS); k++) table_add_column(t, "%s", POINT_COLUMNS[k]);
    for (uint64_t r = 0; r < points->rows; r++) {
        const uint64_t member = r / count;
        double row[3 + COUNT(POINT_COLUMNS)] = {(double)member, table_cell(points, "status", r),
                                                c->pressures.values[r % count]};
        for (int k = 0; k < COUNT(POINT_COLUMNS); k++)
            row[3 + k] =
                row[STATUS_COLUMN] == DW_MEMBER_OK ? table_cell(points, POINT_COLUMNS[k], r) : NAN;
        if (row[STATUS_COLUMN] == DW_MEMBER_DEAD) row[3] = 0;
        TRY(table_append(t, row, "", error));
    }
    return DW_OK;
}

static dw_status fill_bands(curve_study *c, dw_error *error) {
    static const double PERCENTS[] = {10, 50, 90};
    const dw_table *curve = &c->result->curve;
    dw_table *t = &c->result->bands;
    table_add_column(t, "head_pressure_Pa");
    table_add_column(t, "members_ok");
    table_add_column(t, "members_dead");
    table_add_column(t, "members_failed");
    for (int k = 0; k < 6; k++)
        table_add_column(t, "%s_p%.0f", POINT_COLUMNS[k / 3], PERCENTS[k % 3]);
    for (int point = 0; point < c->pressures.count; point++) {
        double row[10] = {c->pressures.values[point]};
        for (uint64_t r = (uint64_t)point; r < curve->rows; r += (uint64_t)c->pressures.count)
            row[1 + (int)table_cell(curve, "status", r)]++;
        for (int k = 0; k < 2; k++)
            TRY(table_percentiles(curve, dw_table_find(curve, POINT_COLUMNS[k]),
                                  dw_table_find(curve, "head_pressure_Pa"), row[0], PERCENTS, 3,
                                  &row[4 + 3 * k], error));
        TRY(table_append(t, row, "", error));
    }
    return DW_OK;
}

static dw_status check_suits(const spec *s, dw_error *error) {
    const case_values v = {s, s->completed, false};
    if (top_of(&v)->head.state == HEAD_INJECTING)
        return REFUSE_INPUT(&v, &top_of(&v)->head.injection_rate, error,
                            "an injector has no output curve");
    for (int f = 0; f < s->count[FEEDS]; f++)
        if (given(feed_of(&v, f)->pressure)) return DW_OK;
    return REFUSE_ENTRY(
        s->items[ROOT][0].at, "well.feeds", error,
        "an output curve needs a feed with a reservoir pressure, as a set rate never changes");
}

static dw_status finish(dw_result *r, const dw_options *o, dw_error *error) {
    if (o->output) {
        TRY(folder_prepare(o->output, o->force, error));
        TRY(csv_write(&r->members, o->output, "members.csv", error));
    }
    return finish_result(r, o, NULL, 0, error);
}

static dw_status study(curve_study *c, const dw_case *original, dw_error *error) {
    const case_values v = values_of(c->spec);
    const double start = seconds_now();
    c->pressures = c->options->pressures;
    c->least_pressure =
        c->pressures.count > 0 ? c->pressures.values[0] : top_of(&v)->head.min_pressure;
    TRY(check_suits(c->spec, error));
    if (c->options->output) TRY(folder_check(c->options->output, c->options->force, error));
    TRY(sweep_case(original, &c->batch.steady, error));
    TRY(dw_case_set(c->batch.steady, "well.head.state", "open", error));
    TRY(run_batch(c, open_point, 1, &c->open, error));
    TRY(run_batch(c, scout_point, SCOUTS, &c->scouts, error));
    if (c->pressures.count == 0) TRY(choose_pressures(c, error));
    TRY(run_batch(c, curve_point, c->pressures.count, &c->points, error));
    TRY(fill_members(c, error));
    TRY(fill_curve(c, error));
    if (c->spec->members.is_ensemble) TRY(fill_bands(c, error));
    TRY(setting_record(original, c->result, error));
    result_tell(c->result, "backend", result_text(c->points, "backend"));
    result_tell(c->result, "threads", result_text(c->points, "threads"));
    result_tell(c->result, "seconds", SHOWN(seconds_now() - start));
    buffer_add(&c->result->notes, buffer_text(&c->points->notes));
    return finish(c->result, c->options, error);
}

dw_status dw_output_curve(dw_case *c, const dw_options *options, dw_result **out, dw_error *error) {
    const dw_options defaults = options_default();
    *out = NULL;
    TRY(sweep_check(c, error));
    curve_study s = {.spec = &c->resolved,
                     .options = options ? options : &defaults,
                     .batch = {.draws = &c->resolved.members,
                               .paths = {"well.head.min_pressure", "well.head.max_rate"},
                               .context = &s},
                     .result = calloc(1, sizeof(dw_result))};
    const dw_status status = s.result ? study(&s, c, error) : OUT_OF_MEMORY(error);
    dw_result_free(s.open);
    dw_result_free(s.scouts);
    dw_result_free(s.points);
    dw_case_free(s.batch.steady);
    arena_free(&s.memory);
    return result_hand_over(s.result, status, out);
}
