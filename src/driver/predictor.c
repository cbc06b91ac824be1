#include "driver/predictor.h"

#include "base/order.h"
#include "base/text.h"
#include "driver/setting.h"
#include "driver/sweep.h"
#include "input/samples_file.h"
#include "results/columns.h"

#include <stdlib.h>

/* A rate within this many errors of zero does not show that the well flowed. */
#define CLEAR_FLOW 3.0

static const series *series_of(const predictor *p, int column) {
    for (const series *s = p->series; s < p->series + p->series_count; s++)
        if (s->column == column) return s;
    return NULL;
}

/* By the rate at a log's top or a history's end. Without one, a log is taken to be of a well that
 * flowed, and a history speaks for itself. */
static bool shows_flow(const predictor *p) {
    const series *rates = series_of(p, LOG_RATE);
    const bool is_log = p->own.test->kind == LOG_TEST;
    if (!rates) return is_log;
    const reading_group *g = &rates->groups[is_log ? 0 : rates->count - 1];
    return g->value > CLEAR_FLOW * g->error;
}

static dw_status list_places(predictor *p, dw_error *error) {
    double *places = ARENA_NEW(&p->memory, double, p->series_count *MOST_GROUPS *MOST_SPOTS);
    int count = 0;
    int distinct = 0;
    if (!places) return OUT_OF_MEMORY(error);
    for (const series *s = p->series; s < p->series + p->series_count; s++)
        for (const reading_group *g = s->groups; g < s->groups + s->count; g++)
            for (int k = 0; k < g->spots; k++) places[count++] = g->spot[k];
    sort_values(places, (size_t)count);
    for (int k = 0; k < count; k++)
        if (k == 0 || places[k] > places[distinct - 1]) places[distinct++] = places[k];
    p->places = (value_list){distinct, places, NULL};
    return DW_OK;
}

static size_t place_number(const predictor *p, double place) {
    size_t k = 0;
    for (size_t step = 1024; step > 0; step /= 2)
        if (k + step < (size_t)p->places.count && p->places.values[k + step] <= place) k += step;
    return k;
}

/* The case takes the inputs that the test uses as samples, whose rows each batch replaces. */
static dw_status take_samples(predictor *p, const spec *original, dw_error *error) {
    const char **names = ARENA_NEW(&p->memory, const char *, original->members.count);
    double row[MOST_VARIED];
    size_t count = 0;
    if (!names) return OUT_OF_MEMORY(error);
    if (p->own.test->kind == CURVE_TEST)
        TRY(case_set_value(p->own.c, "well.head.min_pressure", p->places.values[0], error));
    for (int k = 0; k < original->members.count; k++) {
        if (!p->own.uses[k]) continue;
        names[count] = original->members.inputs[k].path;
        row[count++] = original->values[original->members.inputs[k].slot];
    }
    if (count == 0) TRY(dw_case_set(p->own.c, "ensemble.members", "1", error));
    else TRY(dw_case_use_samples(p->own.c, names, count, row, 1, error));
    return dw_case_check(p->own.c, error);
}

static dw_status plan_traces(predictor *p, dw_error *error) {
    const spec *s = &p->own.c->resolved;
    dw_result *r = p->run;
    TRY(setting_record_shape(s, r, error));
    if (p->own.test->kind == LOG_TEST) {
        traced_profile_columns(true, &r->traced_profile);
        const bool made =
            hole_create(&p->logged, &p->memory, well_at(s, p->own.well), p->own.branch);
        return made && !r->traced_profile.failed ? DW_OK : OUT_OF_MEMORY(error);
    }
    traced_history_columns(s, &r->traced_history);
    table_add_column(&r->times, "time_s");
    for (int k = 0; k < p->places.count; k++)
        TRY(table_append(&r->times, &p->places.values[k], "", error));
    return r->traced_history.failed ? OUT_OF_MEMORY(error) : DW_OK;
}

static dw_status add_series(predictor *p, dw_error *error) {
    const observation *test = p->own.test;
    for (int c = LOG_PRESSURE; c < LOG_COLUMNS; c++) {
        series *s = &p->series[p->series_count];
        if (test->errors[c].size == 0) continue;
        TRY(series_make(s, test, c, error));
        p->series_count++;
        if (!(s->groups[0].error > 0))
            return REFUSE_ENTRY(test->at, test->name, error,
                                "has an error in per cent of readings that are all zero");
    }
    if (p->series_count > 0) return DW_OK;
    return REFUSE_ENTRY(test->at, test->name, error, "needs the error of its readings, such as %s",
                        test->kind == CURVE_TEST ? "rate_error: 2 kg/s"
                                                 : "pressure_error: 0.5 bar");
}

dw_status predictor_make(predictor *p, const dw_case *original, int test, series *room,
                         dw_error *error) {
    *p = (predictor){.series = room, .run = calloc(1, sizeof(dw_result))};
    if (!p->run) return OUT_OF_MEMORY(error);
    TRY(test_case_make(&p->own, original, test, error));
    TRY(add_series(p, error));
    p->saw_flow = shows_flow(p);
    TRY(list_places(p, error));
    TRY(take_samples(p, &original->resolved, error));
    return p->own.test->kind == CURVE_TEST ? DW_OK : plan_traces(p, error);
}

void predictor_free(predictor *p) {
    dw_case_free(p->own.c);
    dw_result_free(p->run);
    arena_free(&p->memory);
}

static void follow_hole(const predictor *p, const tracer *trace) {
    const trace_layout layout = trace_layout_of(p->run);
    const int first = well_at(&p->own.c->resolved, p->own.well)->link.first_node;
    const hole *h = &p->logged;
    for (int c = LOG_PLACE; c <= LOG_RATE; c++) {
        const int column =
            dw_table_find(&p->run->traced_profile, observed_name(p->own.test, c).text);
        const float *values =
            trace->values + layout.profile_start + (size_t)column * layout.nodes + first;
        for (int k = 0; k < h->count; k++)
            (c == LOG_PLACE ? h->depths : h->values[c])[k] = values[h->nodes[k]];
    }
}

/* A curve's point has no flow where the test saw none. */
static bool is_still(const predictor *p, double pressure) {
    const series *rates = series_of(p, LOG_RATE);
    for (int k = 0; rates && k < rates->count; k++)
        if (rates->groups[k].spot[0] == pressure && rates->groups[k].value != 0) return false;
    return rates != NULL;
}

static dw_outcome read_point(const predictor *p, const member_output *output, int column,
                             double pressure, double *value, dw_error *cause) {
    const size_t point = place_number(p, pressure);
    const dw_outcome outcome = sweep_outcome(&p->own.c->resolved, output, (int)point, cause);
    *value = 0;
    if (outcome == DW_MEMBER_DEAD && column == LOG_RATE && is_still(p, pressure))
        return DW_MEMBER_OK;
    if (outcome != DW_MEMBER_OK) error_prefix(cause, "at %s bar, ", SHOWN(1e-5 * pressure));
    else
        *value = column == LOG_RATE ? output->answers[point].record.rate
                                    : output->answers[point].record.enthalpy;
    return outcome;
}

/* NaN beyond a member's own hole or run. `traced` is a history's column. */
static double read_trace(const predictor *p, const series *s, const tracer *trace, int traced,
                         double place) {
    const hole *h = &p->logged;
    if (s->test->kind == HISTORY_TEST)
        return trace->values[(size_t)traced * (size_t)p->places.count + place_number(p, place)];
    return place <= h->depths[h->count - 1] * (1 + 2 * END_SLACK) ? hole_value(h, s->column, place)
                                                                  : NAN;
}

static dw_outcome read_series(const predictor *p, const series *s, const member_output *output,
                              double *model, dw_error *cause) {
    const bool is_curve = s->test->kind == CURVE_TEST;
    const int traced =
        dw_table_find(&p->run->traced_history, observed_name(s->test, s->column).text);
    for (const reading_group *g = s->groups; g < s->groups + s->count; g++, model++) {
        const dw_outcome outcome =
            is_curve ? read_point(p, output, s->column, g->spot[0], model, cause) : DW_MEMBER_OK;
        if (outcome != DW_MEMBER_OK) return outcome;
        if (is_curve) continue;
        *model = 0;
        for (int k = 0; k < g->spots; k++)
            *model += g->share[k] * read_trace(p, s, output->trace, traced, g->spot[k]);
        if (isfinite(*model)) continue;
        error_set(cause, "the member ends before the reading at %s = %s",
                  observed_name(s->test, LOG_PLACE).text, SHOWN(g->place));
        return DW_MEMBER_FAILED;
    }
    return DW_MEMBER_OK;
}

static dw_outcome read_member(const predictor *p, const member_output *output, double *model,
                              dw_error *cause) {
    const int kind = p->own.test->kind;
    dw_outcome outcome = (dw_outcome)output->row[STATUS_COLUMN];
    error_set(cause, "%s", buffer_text(&output->cause));
    if (outcome == DW_MEMBER_DEAD && !p->saw_flow) outcome = DW_MEMBER_OK;
    if (outcome == DW_MEMBER_OK && kind == LOG_TEST) follow_hole(p, output->trace);
    for (const series *s = p->series; s < p->series + p->series_count && outcome == DW_MEMBER_OK;
         s++)
        outcome = read_series(p, s, output, model + s->first, cause);
    return outcome;
}

static dw_status take_member(void *context, member_output *output, dw_error *error) {
    const predictor *p = context;
    prediction *b = p->batch;
    const size_t k = (size_t)p->chosen[output->member];
    dw_error cause;
    (void)error;
    b->outcomes[k] = read_member(p, output, b->model + k * (size_t)b->groups, &cause);
    buffer *first = b->outcomes[k] == DW_MEMBER_FAILED ? b->failure : b->death;
    if (b->outcomes[k] != DW_MEMBER_OK && first->size == 0)
        buffer_printf(first, "in test %s, %s", p->own.test->name, cause.message);
    return DW_OK;
}

static dw_status fill_samples(predictor *p, dw_error *error) {
    const prediction *b = p->batch;
    sample_set *set = &p->own.c->samples;
    uint64_t *members = &p->own.c->resolved.members.size;
    spool_clear(&set->values);
    set->rows = *members = 0;
    for (int k = 0; k < b->count; k++) {
        double row[MOST_VARIED];
        if (b->outcomes[k] != DW_MEMBER_OK) continue;
        for (int j = 0, used = 0; j < b->inputs; j++)
            if (p->own.uses[j]) row[used++] = b->values[(size_t)k * (size_t)b->inputs + (size_t)j];
        if (set->count > 0) TRY(samples_add_row(set, row, error));
        p->chosen[(*members)++] = k;
    }
    return DW_OK;
}

dw_status predictor_run(predictor *p, prediction *batch, const dw_options *options,
                        dw_error *error) {
    dw_case *c = p->own.c;
    p->batch = batch;
    p->chosen = malloc((size_t)batch->count * sizeof(int));
    dw_status status = p->chosen ? fill_samples(p, error) : OUT_OF_MEMORY(error);
    buffer_clear(&p->run->notes);
    if (status == DW_OK && c->resolved.members.size > 0)
        status = p->own.test->kind == CURVE_TEST
                     ? sweep_run(c, STUDY_CURVE, p->places, options, take_member, p, p->run, error)
                     : batch_run(&c->resolved, options, take_member, p, p->run, error);
    free(p->chosen);
    return status;
}
