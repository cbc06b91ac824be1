#include "study/sweep.h"

#include "base/text.h"

#include <strings.h>

dw_status sweep_check(dw_case *c, dw_error *error) {
    TRY(dw_case_check(c, error));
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
            TRY(dw_case_set(*steady, varied->path, number_exact(s->values[varied->slot]).text,
                            error));
    }
    TRY(dw_case_set(*steady, "time", "{end: steady}", error));
    TRY(dw_case_set(*steady, "well.initial", "null", error));
    return dw_case_set(*steady, "well.head.schedule", "null", error);
}

/* Whether an input still varies, once the head and the time are the sweep's. */
static bool is_kept(const char *path) {
    static const char *const DROPPED[] = {"time.", "well.initial.", "well.head."};
    for (int k = 0; k < COUNT(DROPPED); k++)
        if (strncasecmp(path, DROPPED[k], strlen(DROPPED[k])) == 0) return false;
    return true;
}

static dw_status fill_samples(const sweep *s, sample_set *set, dw_error *error) {
    const design none = {.size = 1};
    const design *d = s->draws ? s->draws : &none;
    const char **names = ARENA_NEW(&set->memory, const char *, d->count + 2);
    double *drawn = ARENA_NEW(&set->memory, double, d->count);
    double *row = ARENA_NEW(&set->memory, double, d->count + 2);
    if (!names || !drawn || !row) return OUT_OF_MEMORY(error);
    size_t count = 0;
    names[count++] = s->paths[0];
    names[count++] = s->paths[1];
    for (int k = 0; k < d->count; k++)
        if (is_kept(d->inputs[k].path)) names[count++] = d->inputs[k].path;
    TRY(samples_name_columns(set, names, count, error));
    for (uint64_t member = 0; member < d->size; member++) {
        TRY(design_draw(d, member, drawn, error));
        for (int k = 0, column = 2; k < d->count; k++)
            if (is_kept(d->inputs[k].path)) row[column++] = drawn[k];
        for (int point = 0; point < s->points; point++) {
            s->point(s->context, member, point, row);
            TRY(samples_add_row(set, row, error));
        }
    }
    return DW_OK;
}

dw_status sweep_run(const sweep *s, const dw_options *options, dw_result **out, dw_error *error) {
    dw_options quiet = *options;
    quiet.output = NULL;
    quiet.outputs = OUTPUT_MEMBERS;
    quiet.resume = false;
    quiet.shards = 0;
    quiet.team = (team){0};
    quiet.has_member = false;
    samples_free(&s->steady->samples);
    s->steady->checked = false;
    TRY(fill_samples(s, &s->steady->samples, error));
    return dw_run(s->steady, &quiet, out, error);
}
