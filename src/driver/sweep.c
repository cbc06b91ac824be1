#include "driver/sweep.h"

#include "base/text.h"
#include "driver/engine.h"
#include "member/outcome.h"
#include "results/columns.h"

dw_status sweep_check(dw_case *c, dw_error *error) {
    TRY(dw_case_check(c, error));
    const case_values v = values_of(&c->resolved);
    if (has_readings(&v))
        return REFUSE_INPUT(
            &v, &top_of(&v)->flowing.pressure, error,
            "fixes the flow; a curve or a table needs the feed itself in its place");
    if (!c->resolved.reservoir) return DW_OK;
    return BAD_INPUT(error,
                     "curves and tables are for a well with feeds, but this case has a reservoir");
}

static dw_status remove_key(dw_case *c, const char *above, const char *key, dw_error *error) {
    const char *path = arena_format(&c->memory, "%s.%s", above, key);
    return path ? dw_case_set(c, path, "null", error) : OUT_OF_MEMORY(error);
}

dw_status plain_case(const dw_case *c, dw_case **plain, dw_error *error) {
    static const char *const OF_LOGS[] = {"log", "log_branch", "log_columns"};
    const spec *s = &c->resolved;
    TRY(case_copy(c, plain, error));
    TRY(dw_case_set(*plain, "ensemble", "null", error));
    TRY(dw_case_set(*plain, "observations", "null", error));
    for (int k = 0; k < wells_in(s) * COUNT(OF_LOGS); k++)
        TRY(remove_key(*plain, well_at(s, k / COUNT(OF_LOGS))->path, OF_LOGS[k % COUNT(OF_LOGS)],
                       error));
    /* An input that only its law gave a value keeps that typical one. */
    for (int k = 0; k < s->members.count; k++) {
        const varied_input *varied = &s->members.inputs[k];
        if (!s->slots[varied->slot].origin)
            TRY(case_set_value(*plain, varied->path, s->values[varied->slot], error));
    }
    return DW_OK;
}

dw_status make_steady(dw_case *c, dw_error *error) {
    const entry *feeds = entry_at(c->document, "well.feeds");
    for (const entry *e = feeds ? feeds->first : NULL; e; e = e->next) {
        const char *path = arena_format(&c->memory, "well.feeds.%s", e->key);
        if (!path) return OUT_OF_MEMORY(error);
        if (entry_child(e, "schedule")) TRY(remove_key(c, path, "schedule", error));
    }
    TRY(dw_case_set(c, "time", "{end: steady}", error));
    TRY(remove_key(c, "well", "initial", error));
    return remove_key(c, "well.head", "schedule", error);
}

dw_status open_wellhead(dw_case *c, dw_error *error) {
    TRY(dw_case_set(c, "well.head.state", "open", error));
    return dw_case_set(c, "well.head.max_rate", "unlimited", error);
}

dw_status sweep_case(const dw_case *c, dw_case **steady, dw_error *error) {
    TRY(plain_case(c, steady, error));
    TRY(make_steady(*steady, error));
    return open_wellhead(*steady, error);
}

dw_status batch_run(const spec *s, const dw_options *options, member_sink sink, void *context,
                    dw_result *result, dw_error *error) {
    member_queue queue = {.spec = s,
                          .options = options,
                          .result = result,
                          .end = s->members.size,
                          .sink = sink,
                          .context = context};
    if (result->members.count == 0) member_columns(s, &result->members);
    if (result->members.failed) return OUT_OF_MEMORY(error);
    engine e = {0};
    dw_status status = engine_choose(&e, s, options, queue.end, &result->notes, error);
    if (status == DW_OK) status = engine_run(&e, &queue, error);
    engine_close(&e);
    return status;
}

dw_status sweep_run(dw_case *steady, int study, value_list points, const dw_options *options,
                    member_sink sink, void *context, dw_result *result, dw_error *error) {
    TRY(dw_case_check(steady, error));
    spec *s = &steady->resolved;
    s->model.study = study;
    s->model.points = points.count;
    s->point_values = points.values;
    return batch_run(s, options, sink, context, result, error);
}

dw_outcome sweep_outcome(const spec *s, const member_output *output, int point, dw_error *cause) {
    if (output->answers) return judge_answer(s, &output->answers[point], &output->peak, cause);
    error_set(cause, "%s", buffer_text(&output->cause));
    return DW_MEMBER_FAILED;
}
