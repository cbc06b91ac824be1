/* The files that a case names. */
#include "input/read.h"
#include "sheets/pages.h"

const char *spec_text(const spec *s, const double *field) {
    const entry *origin = s->slots[field - s->values].origin;
    return origin ? origin->text : NULL;
}

void list_file(buffer *files, const char *name) {
    buffer_append(files, name, file_part(name));
    buffer_append(files, "", 1);
}

const char *spec_file_path(spec *s, const double *field) {
    const char *name = spec_text(s, field);
    const char *source = s->items[ROOT][0].at->source;
    const char *slash = strrchr(source, '/');
    const char *path = arena_format(
        &s->memory, "%.*s%s", slash && *name != '/' ? (int)(slash + 1 - source) : 0, source, name);
    if (path) list_file(s->host ? &s->host->files : &s->files, path);
    return path;
}

/* Within double quotes, YAML has already turned \t or \n into a control character. */
dw_status advise_on_path(const char *name, dw_status status, dw_error *error) {
    const bool has_drive = name[0] != '\0' && name[1] == ':';
    if (status != DW_ERROR_INPUT || !error || !strstr(error->message, "cannot read")) return status;
    if (has_drive || strpbrk(name, "\\\a\b\t\n\v\f\r"))
        error_append(error, ". This looks like a Windows path: write it with forward slashes, from "
                            "the case's folder");
    else if (!strchr(name, '.'))
        error_append(error, ". If its name goes on with a space and a #, put it in quotes");
    return status;
}

static dw_status read_own_log(spec *s, const root_inputs *top, dw_error *error) {
    const log_request request = {.kind = LOG_TEST,
                                 .field = &top->log,
                                 .keys = arena_format(&s->memory, "%s.log_columns", s->path),
                                 .asked = {spec_text(s, &top->log_columns.depth),
                                           spec_text(s, &top->log_columns.pressure),
                                           spec_text(s, &top->log_columns.temperature),
                                           spec_text(s, &top->log_columns.rate)}};
    return spec_read_log(s, &request, &s->log, error);
}

dw_status spec_read_files(spec *s, dw_error *error) {
    const case_values v = values_of(s);
    const root_inputs *top = top_of(&v);
    s->surveys = ARENA_NEW(&s->memory, survey, s->count[BRANCHES]);
    if (!s->surveys) return OUT_OF_MEMORY(error);
    for (int k = 0; k < s->count[BRANCHES]; k++) {
        const char *name = spec_text(s, &branch_of(&v, k)->survey);
        if (name) TRY(advise_on_path(name, spec_read_survey(s, k, error), error));
    }
    if (given(top->log)) return read_own_log(s, top, error);
    for (const double *key = &top->log_branch; key <= &top->log_columns.rate; key++)
        if (given(*key)) return REFUSE_INPUT(&v, key, error, "needs a log");
    return DW_OK;
}
