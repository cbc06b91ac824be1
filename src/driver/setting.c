#include "driver/setting.h"

#include "base/text.h"
#include "input/read.h"
#include "member/schedule.h"
#include "results/columns.h"

#include <stdio.h>

enum { USUAL_TIMES = 100, MOST_TIMES = 1000, MOST_OBSERVED = 500 };

static dw_status record_inputs(const spec *s, dw_result *r, dw_error *error) {
    table_add_text(&r->inputs, "input", NULL, 0);
    table_add_column(&r->inputs, "draw");
    for (int k = 0; k < s->members.count; k++) {
        const varied_input *in = &s->members.inputs[k];
        TRY(table_append(&r->inputs, (double[]){0, in->factor}, in->path, error));
    }
    return DW_OK;
}

static dw_status record_feeds(const spec *s, dw_table *t, dw_error *error) {
    table_add_text(t, "feed", NULL, 0);
    table_add_column(t, "node");
    for (int k = 0; k < wells_in(s); k++) {
        const spec *well = well_at(s, k);
        for (int f = 0; f < well->model.feeds; f++)
            TRY(table_append(t, (double[]){0, well->link.first_node + well->model.feed_node[f]},
                             well->items[FEEDS][f].name, error));
    }
    return DW_OK;
}

static dw_status record_wells(const spec *s, dw_table *t, dw_error *error) {
    if (!s->reservoir) return DW_OK;
    table_add_text(t, "well", NULL, 0);
    table_add_column(t, "head_node");
    table_add_column(t, "rock_node");
    for (const spec *well = s->wells; well < s->wells + s->well_count; well++) {
        const int rock = s->reservoir->completions[well->link.first_connection].rock_node;
        TRY(table_append(t, (double[]){0, well->link.first_node, rock}, well->name, error));
    }
    return DW_OK;
}

static dw_status record_shape(member_builder *b, const spec *s, dw_table *t, dw_error *error) {
    double row[SHAPE_COLUMNS];
    TRY(builder_create(b, s, error));
    TRY(builder_load_case(b, error));
    shape_columns(s, t);
    for (int i = 0; i < s->model.nodes; i++) {
        shape_row(b, i, row);
        TRY(table_append(t, row, "", error));
    }
    return DW_OK;
}

static dw_status record_log(const spec *well, bool with_rates, dw_table *t, dw_error *error) {
    static const char *const NAMES[] = {"measured_depth_m", "pressure_Pa", "temperature_K",
                                        "head_node", "mass_rate_kg_s"};
    for (int c = t->count; well->log.count > 0 && c < COUNT(NAMES) - !with_rates; c++)
        table_add_column(t, "%s", NAMES[c]);
    for (int k = 0; k < well->log.count; k++) {
        const double *value = well->log.points[k].value;
        TRY(table_append(
            t, (double[]){value[0], value[1], value[2], well->link.first_node, value[LOG_RATE]}, "",
            error));
    }
    return DW_OK;
}

static dw_status record_observed(const observation *test, dw_table *t, dw_error *error) {
    const measured_log *log = &test->readings;
    if (test->conditions || (test->kind == LOG_TEST && test->well)) return DW_OK;
    if (t->count == 0) {
        table_add_text(t, "quantity", NULL, 0);
        table_add_text(t, "along", NULL, 0);
        table_add_column(t, "place");
        table_add_column(t, "measured");
    }
    for (int c = LOG_PRESSURE; c < LOG_COLUMNS; c++) {
        path_text names;
        snprintf(names.text, sizeof names.text, "%s%c%s", observed_name(test, c).text, TEXT_BREAK,
                 observed_name(test, LOG_PLACE).text);
        for (int k = 0; k < log->count; k += log->count / MOST_OBSERVED + 1) {
            const double *value = log->points[k].value;
            if (given(value[c]))
                TRY(table_append(t, (double[]){0, 0, value[LOG_PLACE], value[c]}, names.text,
                                 error));
        }
    }
    return DW_OK;
}

/* Such a well cannot be dead, so it has no chance of flow to tell. */
static bool ends_closed(const spec *s) {
    const case_values v = {s, s->completed, false};
    if (s->reservoir) return s->well_count == 0;
    return head_at(&v, top_of(&v)->time.end)->state != HEAD_OPEN;
}

static dw_status record_facts(const dw_case *c, dw_result *r, dw_error *error) {
    const spec *s = &c->resolved;
    const case_values v = values_of(s);
    uint64_t hash = 0;
    buffer text = {0};
    TRY(case_fingerprint(s, &hash, error));
    result_tell_count(r, "fingerprint", hash);
    result_tell(r, "title", s->title);
    result_tell(r, "input_notes", buffer_text(&s->notes));
    result_tell(r, "input_warnings", buffer_text(&s->warnings));
    result_tell(r, "version", DW_VERSION);
    result_tell(r, "command", buffer_text(&c->command));
    result_tell_count(r, "seed", s->members.seed);
    result_tell_count(r, "size", s->members.size);
    result_tell_count(r, "nodes", (uint64_t)s->model.nodes);
    for (int axis = 0; s->reservoir && axis < AXES; axis++)
        result_tell_count(r, GRID_FACTS[axis], (uint64_t)s->reservoir->model.count[axis]);
    if (has_readings(&v)) result_tell(r, "has_readings", "yes");
    if (ends_closed(s)) result_tell(r, "ends_closed", "yes");
    result_tell_count(r, "feed_columns", (uint64_t)count_feed_columns(s));
    input_write(s->slots[slot_of(&v, &top_of(&v)->ensemble.design)].in, s->members.kind, &text);
    result_tell(r, "design", s->members.samples ? "samples" : buffer_text(&text));
    buffer_clear(&text);
    spec_describe(s, &text);
    result_tell(r, "case", buffer_text(&text));
    const bool failed = text.failed;
    buffer_free(&text);
    return failed ? OUT_OF_MEMORY(error) : DW_OK;
}

dw_status setting_record_shape(const spec *s, dw_result *r, dw_error *error) {
    member_builder builder;
    const dw_status status = record_shape(&builder, s, &r->shape, error);
    builder_free(&builder);
    return status;
}

dw_status setting_record(const dw_case *c, dw_result *r, dw_error *error) {
    TRY(setting_record_shape(&c->resolved, r, error));
    for (int k = 0; k < c->resolved.count[OBSERVATIONS]; k++)
        TRY(record_observed(&c->resolved.observations[k], &r->observed, error));
    TRY(record_inputs(&c->resolved, r, error));
    TRY(record_feeds(&c->resolved, &r->feeds, error));
    TRY(record_wells(&c->resolved, &r->wells, error));
    bool with_rates = false;
    for (int k = 0; k < wells_in(&c->resolved); k++)
        with_rates |= well_at(&c->resolved, k)->log.has[LOG_RATE];
    for (int k = 0; k < wells_in(&c->resolved); k++)
        TRY(record_log(well_at(&c->resolved, k), with_rates, &r->log, error));
    return record_facts(c, r, error);
}

/* The latest end of any member. */
static dw_status find_end(const case_values *v, double *end, dw_error *error) {
    const design *d = &v->spec->members;
    const int slot = slot_of(v, &top_of(v)->time.end);
    double values[MOST_VARIED];
    *end = v->values[slot];
    for (int k = 0; k < d->count; k++) {
        double latest = 0;
        for (uint64_t member = 0; d->inputs[k].slot == slot && member < d->size; member++) {
            TRY(design_draw(d, member, values, error));
            if (input_check_limits(v->spec->slots[slot].in, values[k], NULL) == DW_OK &&
                isfinite(values[k]))
                latest = fmax(latest, values[k]);
        }
        if (latest > 0) *end = latest;
    }
    return DW_OK;
}

static dw_status plan_times(const case_values *v, dw_table *t, dw_error *error) {
    double end = 0;
    TRY(find_end(v, &end, error));
    const double every = top_of(v)->time.report_every;
    const double interval = end / every <= MOST_TIMES ? every : end / USUAL_TIMES;
    table_add_column(t, "time_s");
    for (int k = 1; k * interval < end * (1 - 1e-9); k++)
        TRY(table_append(t, (double[]){k * interval}, "", error));
    return table_append(t, &end, "", error);
}

dw_status setting_plan_traces(const spec *s, dw_result *r, dw_error *error) {
    const case_values v = values_of(s);
    bool moves = false;
    for (int k = 0; k < s->members.count; k++)
        moves |= (s->slots[s->members.inputs[k].slot].in->flags & SHAPES) != 0;
    if (wells_in(s) > 0) traced_profile_columns(moves, &r->traced_profile);
    if (!is_endless(&v)) {
        traced_history_columns(s, &r->traced_history);
        TRY(plan_times(&v, &r->times, error));
    }
    return r->traced_history.failed || r->traced_profile.failed ? OUT_OF_MEMORY(error) : DW_OK;
}
