/* The public functions on cases. */
#include "driver/case.h"

#include "base/text.h"
#include "driver/test_case.h"
#include "input/read.h"
#include "input/samples_file.h"
#include "sheets/lines.h"

#include <stdlib.h>

enum { LARGEST_CASE = 4 << 20 };

const char *dw_version(void) { return DW_VERSION; }

/* A key at the top may be a whole dotted path, as `driftwell check` prints them. */
static dw_status unfold_paths(dw_case *c, const entry *parsed, dw_error *error) {
    if (parsed->kind != ENTRY_MAP)
        return REFUSE_ENTRY(parsed, "", error,
                            "is not a case, which is a YAML map with fluid, well and time");
    c->document = ARENA_NEW(&c->memory, entry, 1);
    if (!c->document) return OUT_OF_MEMORY(error);
    *c->document = (entry){.kind = ENTRY_MAP, .source = parsed->source, .line = parsed->line};
    FOR_EACH_CHILD(child, parsed) {
        if (entry_at(c->document, child->key))
            return REFUSE_ENTRY(child, child->key, error, "is given twice");
        TRY(document_put(&c->memory, c->document, child->key, child, error));
    }
    return DW_OK;
}

static void add_word(dw_case *c, const char *option, const char *word) {
    const char *const PLAIN_CHARACTERS =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._-/=";
    const char *quote = word[strspn(word, PLAIN_CHARACTERS)] != '\0' ? "'" : "";
    buffer_printf(&c->command, "%s%s", option, quote);
    for (; *word != '\0'; word++)
        buffer_printf(&c->command, *word == '\'' ? "'\\'%c" : "%c", *word);
    buffer_add(&c->command, quote);
}

static dw_status parse(dw_case *c, const char *yaml, const char *name, dw_error *error) {
    const char *source = arena_format(&c->memory, "%s", name);
    entry *parsed = NULL;
    if (!source) return OUT_OF_MEMORY(error);
    if (strlen(yaml) > LARGEST_CASE)
        return BAD_INPUT(error, "%s: a case may have at most 4 MiB", name);
    add_word(c, "", name);
    TRY(document_parse(&c->memory, yaml, source, &parsed, error));
    return unfold_paths(c, parsed, error);
}

dw_status dw_case_parse(const char *yaml, const char *name, dw_case **out, dw_error *error) {
    *out = NULL;
    dw_case *c = calloc(1, sizeof *c);
    if (!c) return OUT_OF_MEMORY(error);
    const dw_status status = parse(c, yaml, name ? name : "case", error);
    if (status == DW_OK) *out = c;
    else dw_case_free(c);
    return status;
}

static dw_status read_text(line_reader *reader, const char *path, buffer *text, dw_error *error) {
    TRY(lines_open(reader, path, error));
    while (text->size <= LARGEST_CASE) {
        char *line = NULL;
        TRY(lines_next(reader, &line, error));
        if (!line) break;
        buffer_printf(text, "%s\n", line);
    }
    return text->failed ? OUT_OF_MEMORY(error) : DW_OK;
}

dw_status dw_case_read(const char *path, dw_case **out, dw_error *error) {
    line_reader reader;
    buffer text = {0};
    *out = NULL;
    dw_status status = read_text(&reader, path, &text, error);
    if (status == DW_OK) status = dw_case_parse(buffer_text(&text), path, out, error);
    if (status == DW_OK) list_file(&(*out)->files, path);
    if (status == DW_OK && reader.guessed)
        buffer_printf(&(*out)->notes, "%s is not UTF-8, and was read as Windows-1252\n", path);
    lines_close(&reader);
    buffer_free(&text);
    return status;
}

dw_status case_copy(const dw_case *from, dw_case **out, dw_error *error) {
    *out = calloc(1, sizeof **out);
    if (*out) (*out)->document = entry_copy(&(*out)->memory, from->document);
    return *out && (*out)->document ? DW_OK : OUT_OF_MEMORY(error);
}

void dw_case_free(dw_case *c) {
    if (!c) return;
    spec_free(&c->resolved);
    samples_free(&c->samples);
    buffer_free(&c->notes);
    buffer_free(&c->fixed);
    buffer_free(&c->files);
    buffer_free(&c->told);
    buffer_free(&c->command);
    arena_free(&c->memory);
    free(c);
}

static void mark_as_override(entry *e) {
    e->line = 0;
    for (entry *child = e->first; child; child = child->next) mark_as_override(child);
}

/* An input that is set no longer varies. */
static dw_status stop_varying(dw_case *c, const char *path, dw_error *error) {
    const entry null = {.source = "--set"};
    const entry *law = entry_child(entry_at(c->document, "ensemble.vary"), path);
    if (!law) return DW_OK;
    const char *law_path = arena_format(&c->memory, "ensemble.vary.%s", path);
    if (!law_path) return OUT_OF_MEMORY(error);
    buffer_printf(&c->fixed, "%s is set, and so does not vary\n", path);
    return document_put(&c->memory, c->document, law_path, &null, error);
}

dw_status dw_case_set(dw_case *c, const char *path, const char *value, dw_error *error) {
    char *key = arena_format(&c->memory, "%s", path);
    char *text = arena_format(&c->memory, "%s", value);
    if (!key || !text) return OUT_OF_MEMORY(error);
    key = trim(key);
    text = trim(text);
    entry plain = {
        .kind = strcmp(text, "null") ? ENTRY_TEXT : ENTRY_NULL, .text = text, .source = "--set"};
    entry *parsed = &plain;
    if (*text == '{' || *text == '[')
        TRY(document_parse(&c->memory, text, "--set", &parsed, error));
    mark_as_override(parsed);
    c->checked = false;
    TRY(document_put(&c->memory, c->document, key, parsed, error));
    const char *assignment = arena_format(&c->memory, "%s=%s", key, text);
    if (assignment) add_word(c, " --set ", assignment);
    return stop_varying(c, key, error);
}

dw_status case_set_value(dw_case *c, const char *path, double value, dw_error *error) {
    const input *in = input_at(path, error);
    buffer text = {0};
    if (!in) return DW_ERROR_INPUT;
    input_write(in, value, &text);
    const dw_status status =
        text.failed ? OUT_OF_MEMORY(error) : dw_case_set(c, path, buffer_text(&text), error);
    buffer_free(&text);
    return status;
}

static dw_status adopt_samples(dw_case *c, sample_set *set, dw_status status) {
    if (status != DW_OK) {
        samples_free(set);
        return status;
    }
    samples_free(&c->samples);
    c->samples = *set;
    c->checked = false;
    return DW_OK;
}

dw_status dw_case_use_sample_file(dw_case *c, const char *path, dw_error *error) {
    sample_set set = {0};
    TRY(adopt_samples(c, &set, samples_read(&set, path, error)));
    list_file(&c->files, path);
    add_word(c, " --samples ", path);
    return DW_OK;
}

dw_status dw_case_use_salib_files(dw_case *c, const char *samples, const char *parameters,
                                  dw_error *error) {
    sample_set set = {0};
    TRY(adopt_samples(c, &set, samples_read_salib(&set, samples, parameters, error)));
    list_file(&c->files, samples);
    list_file(&c->files, parameters);
    add_word(c, " --samples ", samples);
    add_word(c, " --parameters ", parameters);
    return DW_OK;
}

dw_status dw_case_use_samples(dw_case *c, const char *const *names, size_t columns,
                              const double *values, size_t rows, dw_error *error) {
    sample_set set = {0};
    TRY(adopt_samples(c, &set, samples_copy(&set, names, columns, values, rows, error)));
    add_word(c, " --samples ", "YOUR-SAMPLES.csv");
    return DW_OK;
}

static void gather_notes(dw_case *c) {
    spec *s = &c->resolved;
    buffer_add(&s->notes, buffer_text(&c->samples.notes));
    buffer_add(&s->notes, buffer_text(&c->notes));
    if (!s->members.samples) buffer_add(&s->notes, buffer_text(&c->fixed));
    buffer_add(&s->warnings, buffer_text(&c->samples.warnings));
    buffer_append(&s->files, buffer_text(&c->files), c->files.size);
    buffer_add(&c->told, buffer_text(&s->notes));
    buffer_label_lines(&c->told, "warning", buffer_text(&s->warnings));
}

dw_status dw_case_check(dw_case *c, dw_error *error) {
    if (c->checked) return DW_OK;
    spec_free(&c->resolved);
    buffer_clear(&c->told);
    TRY(spec_resolve(&c->resolved, c->document, c->samples.rows > 0 ? &c->samples : NULL, error));
    gather_notes(c);
    c->checked = !c->told.failed && !c->files.failed && !c->resolved.files.failed;
    return c->checked ? DW_OK : OUT_OF_MEMORY(error);
}

dw_status dw_case_describe(dw_case *c, char **text, dw_error *error) {
    TRY(dw_case_check(c, error));
    TRY(check_test_cases(c, error));
    buffer out = {0};
    spec_describe(&c->resolved, &out);
    return buffer_release(&out, text, error);
}

const char *dw_case_notes(const dw_case *c) { return buffer_text(&c->told); }
