/* The files that a case names. */
#include "input/gmsh.h"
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
    if (s->host) TRY(spec_read_paths(s, error));
    if (given(top->log)) return read_own_log(s, top, error);
    for (const double *key = &top->log_branch; key <= &top->log_columns.rate; key++)
        if (given(*key)) return REFUSE_INPUT(&v, key, error, "needs a log");
    return DW_OK;
}

static dw_status read_mesh(spec *s, const double *field, dw_error *error) {
    const char *path = spec_file_path(s, field);
    return path ? gmsh_read(path, &s->memory, &s->reservoir->mesh, error) : OUT_OF_MEMORY(error);
}

static dw_status read_named(spec *s, const double *field,
                            dw_status (*read)(spec *s, const double *field, dw_error *error),
                            dw_error *error) {
    const case_values v = values_of(s);
    if (!given(*field)) return DW_OK;
    const dw_status status = read(s, field, error);
    if (status == DW_ERROR_INPUT) input_locate(&v, field, error);
    return advise_on_path(spec_text(s, field), status, error);
}

dw_status spec_read_rock_files(spec *s, dw_error *error) {
    const case_values v = values_of(s);
    const reservoir_inputs *in = &top_of(&v)->reservoir;
    for (int k = 0; k < STATE_COLUMNS && !given(in->start.file); k++)
        if (given(in->start.columns[k]))
            return REFUSE_INPUT(&v, &in->start.columns[k], error, "needs reservoir.initial.file");
    TRY(read_named(s, &in->mesh, read_mesh, error));
    return read_named(s, &in->start.file, spec_read_state, error);
}
