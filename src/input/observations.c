/* Reads the tests to which a case can be fitted. */
#include "base/text.h"
#include "input/read.h"

#include <strings.h>

/* No gauge is this good, so a bare number below it is not meant in Pa or J/kg. */
#define LEAST_BARE_ERROR 100.0

static const dimension MEASURES[LOG_COLUMNS] = {PLAIN, PRESSURE_LEVEL, TEMPERATURE_LEVEL, MASS_RATE,
                                                SPECIFIC_ENERGY};

/* An error is a difference, so the zero of its unit does not count. */
static dw_status read_error(const char *text, int column, const measured_log *log,
                            reading_error *out, dw_error *error) {
    typed_quantity typed;
    out->is_share = ends_with(text, "%") && column != LOG_TEMPERATURE;
    TRY(quantity_split(text, out->is_share ? PROPORTION : MEASURES[column], &typed, error));
    out->size = typed.number * typed.in.factor;
    if (!(out->size > 0))
        return BAD_INPUT(error, "is a standard deviation, and must be above zero");
    if (typed.bare && out->size < LEAST_BARE_ERROR &&
        (column == LOG_PRESSURE || column == LOG_ENTHALPY))
        return BAD_INPUT(error, "needs its unit, as in %s %s", text,
                         unit_for_display(MEASURES[column])->name);
    if (typed.bare && column == LOG_RATE && log->has[LOG_RATE] && log->rate_factor != 1)
        return BAD_INPUT(error, "needs its unit, as the file's is not kg/s");
    return DW_OK;
}

static bool has_reading(const measured_log *log, int column) {
    for (int k = 0; k < log->count; k++)
        if (given(log->points[k].value[column])) return true;
    return false;
}

static dw_status read_errors(spec *s, const observation_inputs *in, observation *test,
                             dw_error *error) {
    const case_values v = values_of(s);
    for (int c = LOG_PRESSURE; c < LOG_COLUMNS; c++) {
        const char *text = spec_text(s, &in->error[c]);
        const bool is_read = has_reading(&test->readings, c);
        if (!text && is_read)
            buffer_printf(&s->notes, "%s is not given, so a fit leaves those readings out\n",
                          slot_path(s, slot_of(&v, &in->error[c])).text);
        if (!text) continue;
        if (read_error(text, c, &test->readings, &test->errors[c], error) != DW_OK) {
            input_locate(&v, &in->error[c], error);
            return DW_ERROR_INPUT;
        }
        if (!is_read)
            return REFUSE_INPUT(
                &v, &in->error[c], error, "is given, but %s has no such readings%s",
                test->readings.file,
                test->kind == CURVE_TEST && c < LOG_RATE
                    ? " to fit: a curve has rates and enthalpies"
                    : ". A column needs its unit; that of one phase, or of the surface plant, "
                      "counts only if the test's `columns` names it");
    }
    return DW_OK;
}

static dw_status choose_kind(const case_values *v, const observation_inputs *in, observation *test,
                             dw_error *error) {
    test->kind = -1;
    for (int kind = 0; kind < TEST_KINDS; kind++) {
        if (given(in->file[kind]) && test->kind >= 0)
            return REFUSE_INPUT(v, &in->file[kind], error,
                                "needs a test of its own: each has one file");
        if (given(in->file[kind])) test->kind = kind;
    }
    if (test->kind < 0)
        return REFUSE_INPUT(v, &in->file[LOG_TEST], error,
                            "is missing; give it, or a curve or a history");
    const double *const of_logs[] = {&in->branch, &in->columns[LOG_PLACE]};
    const double *const of_histories[] = {&in->gauge, &in->time_column};
    for (int k = 0; k < 2; k++) {
        if (given(*of_logs[k]) && test->kind != LOG_TEST)
            return REFUSE_INPUT(v, of_logs[k], error, "goes with a log");
        if (given(*of_histories[k]) && test->kind != HISTORY_TEST)
            return REFUSE_INPUT(v, of_histories[k], error, "goes with a history");
    }
    return DW_OK;
}

/* The name is kept as the well has it, and only if columns have it too. */
static dw_status choose_well(const spec *s, const observation_inputs *in, observation *test,
                             dw_error *error) {
    const case_values v = values_of(s);
    const char *name = spec_text(s, &in->well);
    for (int k = 0; name && k < s->well_count; k++) {
        if (strcasecmp(s->wells[k].name, name) != 0) continue;
        test->well = s->well_count > 1 ? s->wells[k].name : NULL;
        return DW_OK;
    }
    if (name)
        return REFUSE_INPUT(&v, &in->well, error, "there is no well '%.64s' in a reservoir", name);
    if (wells_in(s) == 1 || is_in_rock(s, test)) return DW_OK;
    return REFUSE_INPUT(&v, &in->well, error, "is missing, and the reservoir has %s",
                        wells_in(s) > 0 ? "several"
                                        : "none; name one of reservoir.gauges as the gauge");
}

static dw_status read_readings(spec *s, const observation_inputs *in, observation *test,
                               dw_error *error) {
    log_request request = {.kind = test->kind,
                           .at_gauge = test->gauge != NULL,
                           .field = &in->file[test->kind],
                           .keys = arena_format(&s->memory, "observations.%s.columns", test->name)};
    for (int c = 0; c < LOG_COLUMNS; c++) request.asked[c] = spec_text(s, &in->columns[c]);
    if (test->kind == HISTORY_TEST) request.asked[LOG_PLACE] = spec_text(s, &in->time_column);
    if (test->kind == CURVE_TEST) request.asked[LOG_PLACE] = request.asked[LOG_PRESSURE];
    return spec_read_log(s, &request, &test->readings, error);
}

static dw_status read_observation(spec *s, int k, dw_error *error) {
    const case_values v = values_of(s);
    const observation_inputs *in = item_values(&v, OBSERVATIONS, k);
    const item *own = &s->items[OBSERVATIONS][k];
    observation *test = &s->observations[k];
    *test = (observation){.name = own->name,
                          .at = own->at,
                          .conditions = entry_child(own->at, "set"),
                          .branch = spec_text(s, &in->branch),
                          .gauge = spec_text(s, &in->gauge),
                          .trusts_model = in->model_error == MODEL_ERROR_NONE};
    if (test->conditions && test->conditions->kind != ENTRY_MAP)
        return REFUSE_ENTRY(test->conditions, own->path, error,
                            "set must be a map from inputs' paths to values");
    TRY(choose_kind(&v, in, test, error));
    TRY(choose_well(s, in, test, error));
    TRY(read_readings(s, in, test, error));
    return read_errors(s, in, test, error);
}

dw_status spec_read_observations(spec *s, dw_error *error) {
    s->observations = ARENA_NEW(&s->memory, observation, s->count[OBSERVATIONS]);
    if (!s->observations) return OUT_OF_MEMORY(error);
    for (int k = 0; k < s->count[OBSERVATIONS]; k++) TRY(read_observation(s, k, error));
    return DW_OK;
}
