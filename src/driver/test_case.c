#include "driver/test_case.h"

#include "base/text.h"
#include "driver/sweep.h"
#include "input/read.h"
#include "results/hole.h"

#include <stdio.h>
#include <strings.h>

#define REFUSE_TEST(t, key, error, ...)                                                            \
    (error_set(error, __VA_ARGS__), locate_key((t)->test, key, error), DW_ERROR_INPUT)

static void locate_key(const observation *test, const char *key, dw_error *error) {
    const entry *at = entry_child(test->at, key);
    path_text path;
    snprintf(path.text, sizeof path.text, "observations.%s%s%s", test->name, at ? "." : "",
             at ? key : "");
    entry_locate(at ? at : test->at, path.text, error);
}

/* A map under a key adds to what is there, so that nested keys do as dotted ones. */
static dw_status apply_conditions(dw_case *c, const char *above, const entry *map,
                                  dw_error *error) {
    FOR_EACH_CHILD(e, map) {
        const char *path = arena_format(&c->memory, "%s%s%s", above, *above ? "." : "", e->key);
        const entry *copy = entry_copy(&c->memory, e);
        if (!path || !copy) return OUT_OF_MEMORY(error);
        if (strncasecmp(path, "ensemble", 8) == 0 || strncasecmp(path, "observations", 12) == 0)
            return REFUSE_ENTRY(e, path, error, "is no condition of a test");
        TRY(e->kind == ENTRY_MAP ? apply_conditions(c, path, e, error)
                                 : document_put(&c->memory, c->document, path, copy, error));
    }
    return DW_OK;
}

/* Whether the conditions give this input, or a list that it lies in. */
static bool is_condition(const entry *map, const char *path) {
    FOR_EACH_CHILD(e, map) {
        const size_t length = strlen(e->key);
        if (strncasecmp(e->key, path, length) != 0 || (path[length] && path[length] != '.'))
            continue;
        if (e->kind != ENTRY_MAP || (path[length] && is_condition(e, path + length + 1)))
            return true;
    }
    return false;
}

static bool is_left_free(const observation *test, const char *path) {
    return !(test->conditions && is_condition(test->conditions, path)) &&
           (test->kind != CURVE_TEST || curve_keeps(path));
}

static bool has_free_law(const observation *test, const spec *original, const case_values *v) {
    const path_text path = slot_path(v->spec, slot_of(v, &top_of(v)->slip.model));
    int index = 0;
    return slot_find(original, path.text, &index, NULL) == DW_OK &&
           design_varies(&original->members, index) && is_left_free(test, path.text);
}

/* The values among which an input lies. */
static case_values owner_of(const spec *s, int index) {
    const case_values all = values_of(s);
    const spec *well = s->slots[index].well;
    return well ? well_values(&all, (int)(well - s->wells)) : all;
}

/* A test that ran without one of its conditions would be another test. */
static dw_status check_conditions(const test_case *t, dw_error *error) {
    const spec *s = &t->c->resolved;
    for (int k = 0; k < s->slot_count && t->test->conditions; k++) {
        const case_values v = owner_of(s, k);
        const slot *place = &s->slots[k];
        if (!place->in || !place->origin || input_applies(&v, place->in) ||
            !is_condition(t->test->conditions, slot_path(s, k).text))
            continue;
        return REFUSE_TEST(t, "set", error, "%s has an effect only %s", slot_path(s, k).text,
                           when_it_applies(&v, place->in));
    }
    return DW_OK;
}

static void choose_inputs(test_case *t, const spec *original) {
    const spec *s = &t->c->resolved;
    for (int k = 0; k < original->members.count; k++) {
        const char *path = original->members.inputs[k].path;
        int index = 0;
        if (slot_find(s, path, &index, NULL) != DW_OK || !given(s->values[index])) continue;
        const slot *place = &s->slots[index];
        const case_values v = owner_of(s, index);
        t->uses[k] = is_left_free(t->test, path) &&
                     (input_applies(&v, place->in) ||
                      (place->in->applies == IF_SLIP && has_free_law(t->test, original, &v)));
    }
}

static dw_status check_places(test_case *t, double end, const char *beyond, const char *unit_name,
                              dw_error *error) {
    const measured_log *log = &t->test->readings;
    bool usable[LOG_COLUMNS] = {false};
    for (const log_point *p = log->points; p < log->points + log->count; p++) {
        bool is_used = false;
        for (int c = LOG_PRESSURE; c < LOG_COLUMNS; c++) {
            is_used |= given(p->value[c]) && t->test->errors[c].size > 0;
            usable[c] |= given(p->value[c]) && p->value[LOG_PLACE] >= 0;
        }
        t->above += is_used && p->value[LOG_PLACE] < 0;
        if (is_used &&
            p->value[LOG_PLACE] > end * (1 + (t->test->kind == LOG_TEST ? END_SLACK : 1e-9)))
            return BAD_INPUT(error, "%s:%ld: the reading at %s %s is %s %s %s", log->file, p->line,
                             SHOWN(p->value[LOG_PLACE]), unit_name, beyond, SHOWN(end), unit_name);
    }
    for (int c = LOG_PRESSURE; c < LOG_COLUMNS; c++)
        if (t->test->errors[c].size > 0 && !usable[c])
            return BAD_INPUT(
                error, "%s:%ld: the readings lie above the wellhead; depths count down the hole",
                log->file, log->points[0].line);
    return DW_OK;
}

static dw_status check_log(test_case *t, const spec *well, dw_error *error) {
    const case_values v = {well, well->completed, false};
    const char *name = t->test->branch;
    t->branch = name ? item_named(well, BRANCHES, name) : furthest_branch(well);
    if (t->branch < 0) return REFUSE_TEST(t, "branch", error, "there is no branch '%.64s'", name);
    return check_places(t, branch_end(branch_of(&v, t->branch)), "below the well, which ends at",
                        "m", error);
}

static dw_status check_history(test_case *t, const spec *well, dw_error *error) {
    const case_values v = values_of(&t->c->resolved);
    const char *gauge = well ? t->test->gauge : NULL;
    const int found = gauge ? item_named(well, GAUGES, gauge) : 0;
    if (gauge && (found < 0 || strcmp(well->items[GAUGES][found].name, gauge) != 0))
        return REFUSE_TEST(t, "gauge", error, "well.gauges has no '%.64s'", gauge);
    if (well && !gauge && well->model.pumps > 0)
        return REFUSE_TEST(t, "history", error,
                           "would be compared with the annulus's wellhead, and not with the pumped "
                           "flow; a pumped well is fitted to its logs, or to a gauge");
    if (is_endless(&v))
        return REFUSE_TEST(t, "history", error,
                           "needs a run in time; give this test `set: {time.end: ...}`");
    return check_places(t, top_of(&v)->time.end, "after the run, whose time.end is", "s", error);
}

static dw_status check_curve(test_case *t, dw_error *error) {
    const measured_log *log = &t->test->readings;
    double highest = 0;
    for (const log_point *p = log->points; p < log->points + log->count; p++)
        if (p->value[LOG_RATE] > 0) highest = fmax(highest, p->value[LOG_PLACE]);
    for (const log_point *p = log->points; p < log->points + log->count; p++)
        if (p->value[LOG_RATE] == 0 && p->value[LOG_PLACE] < highest)
            return BAD_INPUT(error,
                             "%s:%ld: there is no flow at %s bar, but there is at %s. A shut "
                             "well's pressure is no point of its curve; remove it",
                             log->file, p->line, SHOWN(1e-5 * p->value[LOG_PLACE]),
                             SHOWN(1e-5 * highest));
        else if (p->value[LOG_RATE] < 0)
            return BAD_INPUT(error, "%s:%ld: the rate is negative, but a curve is of production",
                             log->file, p->line);
    if (curve_check(t->c, error) == DW_OK) return DW_OK;
    locate_key(t->test, "curve", error);
    return DW_ERROR_INPUT;
}

static dw_status resolve(test_case *t, const dw_case *original, dw_error *error) {
    const bool is_curve = t->test->kind == CURVE_TEST && !original->resolved.reservoir;
    TRY(plain_case(original, &t->c, error));
    if (t->test->conditions) TRY(apply_conditions(t->c, "", t->test->conditions, error));
    if (is_curve) TRY(make_steady(t->c, error));
    if (is_curve) TRY(open_wellhead(t->c, error));
    const dw_status status = dw_case_check(t->c, error);
    if (status == DW_ERROR_INPUT) error_prefix(error, "in test %s: ", t->test->name);
    return status;
}

dw_status test_case_make(test_case *t, const dw_case *original, int number, dw_error *error) {
    *t = (test_case){.test = &original->resolved.observations[number]};
    TRY(resolve(t, original, error));
    const spec *s = &t->c->resolved;
    TRY(check_conditions(t, error));
    choose_inputs(t, &original->resolved);
    if (is_in_rock(s, t->test)) return check_history(t, NULL, error);
    while (t->test->well && t->well < s->well_count &&
           strcmp(s->wells[t->well].name, t->test->well) != 0)
        t->well++;
    if (t->well == wells_in(s) || (wells_in(s) > 1) != (t->test->well != NULL))
        return REFUSE_TEST(t, "set", error,
                           "cannot leave the reservoir with other wells than its readings name");
    if (t->test->kind == CURVE_TEST) return check_curve(t, error);
    return (t->test->kind == LOG_TEST ? check_log : check_history)(t, well_at(s, t->well), error);
}

dw_status check_test_cases(const dw_case *c, dw_error *error) {
    for (int k = 0; k < c->resolved.count[OBSERVATIONS]; k++) {
        test_case t;
        const dw_status status = test_case_make(&t, c, k, error);
        dw_case_free(t.c);
        TRY(status);
    }
    return DW_OK;
}
