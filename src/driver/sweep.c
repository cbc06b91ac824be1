#include "driver/sweep.h"

#include "base/text.h"
#include "driver/engine.h"
#include "member/outcome.h"
#include "results/columns.h"

#include <stdio.h>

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

dw_status sweep_case(const dw_case *c, dw_case **steady, dw_error *error) {
    const spec *s = &c->resolved;
    TRY(case_copy(c, steady, error));
    TRY(dw_case_set(*steady, "ensemble", "null", error));
    /* An input that only its law gave a value keeps that typical one. */
    for (int k = 0; k < s->members.count; k++) {
        const varied_input *varied = &s->members.inputs[k];
        if (!s->slots[varied->slot].origin)
            TRY(case_set_value(*steady, varied->path, s->values[varied->slot], error));
    }
    for (int f = 0; f < s->count[FEEDS]; f++) {
        path_text path;
        snprintf(path.text, sizeof path.text, "%s.schedule", s->items[FEEDS][f].path);
        TRY(dw_case_set(*steady, path.text, "null", error));
    }
    TRY(dw_case_set(*steady, "time", "{end: steady}", error));
    TRY(dw_case_set(*steady, "well.initial", "null", error));
    return dw_case_set(*steady, "well.head.schedule", "null", error);
}

dw_status sweep_run(dw_case *steady, int study, value_list points, const dw_options *options,
                    member_sink sink, void *context, dw_result *result, dw_error *error) {
    TRY(dw_case_check(steady, error));
    spec *s = &steady->resolved;
    s->model.study = study;
    s->model.points = points.count;
    s->point_values = points.values;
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

dw_outcome sweep_outcome(const spec *s, const member_output *output, int point, dw_error *cause) {
    if (output->answers) return judge_answer(s, &output->answers[point], &output->peak, cause);
    error_set(cause, "%s", buffer_text(&output->cause));
    return DW_MEMBER_FAILED;
}
