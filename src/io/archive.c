#include "io/archive.h"

#include "base/text.h"
#include "results/columns.h"

#include <unistd.h>

#define MAGIC "driftwell"

enum { MOST_COLUMNS = 1 << 16 };

void archive_put_row(byte_stream *s, const dw_table *t, const double *row, const char *text) {
    double part[128];
    for (int c = 0; c < t->count;) {
        size_t count = 0;
        for (; c < t->count && count < COUNT(part); c++)
            part[count++] = t->columns[c].free_text || isnan(row[c]) ? NAN : row[c];
        stream_put(s, part, count * sizeof *part);
    }
    stream_put_text(s, text);
}

void archive_get_row(byte_stream *s, const dw_table *t, double *row, buffer *text) {
    stream_get(s, row, (size_t)t->count * sizeof(double));
    stream_get_text(s, text);
    for (int c = 0; c < t->count; c++)
        s->failed |= t->columns[c].labels && !(row[c] >= 0 && row[c] < t->columns[c].label_count);
}

static dw_status put_row(void *context, const dw_table *t, const double *row, const char *text,
                         dw_error *error) {
    (void)error;
    archive_put_row(context, t, row, text);
    return DW_OK;
}

static dw_status put_table(byte_stream *s, const dw_table *t, dw_error *error) {
    stream_put_count(s, (uint64_t)t->count);
    for (const table_column *c = t->columns; c < t->columns + t->count; c++) {
        stream_put_text(s, c->name);
        stream_put_count(s, c->free_text);
        stream_put_count(s, (uint64_t)c->label_count);
        for (int k = 0; k < c->label_count; k++) stream_put_text(s, c->labels[k]);
    }
    stream_put_count(s, t->rows);
    return table_each_row(t, put_row, s, error);
}

/* How a run was done is no part of its results. */
static bool is_kept(const char *name) {
    static const char *const PASSING[] = {"backend", "threads", "seconds", "members_run"};
    for (int k = 0; k < COUNT(PASSING); k++)
        if (strcmp(name, PASSING[k]) == 0) return false;
    return true;
}

dw_status archive_write(output_file *file, const dw_result *r, dw_error *error) {
    byte_stream s = {.file = file->stream};
    stream_put_text(&s, MAGIC);
    stream_put_count(&s, STORED_FORMAT);
    for (const fact *f = r->facts; f; f = f->next) {
        if (!is_kept(f->name) || dw_result_info(r, f->name) != f->value) continue;
        stream_put_text(&s, f->name);
        stream_put_text(&s, f->value);
    }
    stream_put_text(&s, "");
    for (int k = 0; result_table_name(k); k++) {
        const dw_table *t = dw_result_table(r, result_table_name(k));
        if (!t) continue;
        stream_put_text(&s, result_table_name(k));
        TRY(put_table(&s, t, error));
    }
    stream_put_text(&s, "");
    return stream_seal(&s) ? DW_OK : IO_FAILURE(error, "write", file->path.text);
}

dw_status archive_save(const dw_result *r, const char *folder, const char *name, dw_error *error) {
    output_file file;
    TRY(file_draft(&file, folder, error));
    return file_publish(&file, archive_write(&file, r, error), folder, name, error);
}

typedef struct {
    byte_stream *from;
    dw_result *result;
    arena memory;
    buffer name;
    buffer text;
} reader;

static void get_column(reader *r, dw_table *t) {
    const char *name = stream_get_text(r->from, &r->name);
    const bool free_text = stream_get_count(r->from, 1);
    const int count = (int)stream_get_count(r->from, MOST_COLUMNS);
    const char **labels = count > 0 ? ARENA_NEW(&r->memory, const char *, count) : NULL;
    r->from->failed |= count > 0 && !labels;
    for (int k = 0; labels && k < count; k++) {
        labels[k] = arena_format(&r->memory, "%s", stream_get_text(r->from, &r->text));
        r->from->failed |= !labels[k];
    }
    if (r->from->failed) return;
    if (labels || free_text) table_add_text(t, name, labels, count);
    else table_add_column(t, "%s", name);
}

static dw_status get_table(reader *r, dw_table *t, dw_error *error) {
    const uint64_t columns = stream_get_count(r->from, MOST_COLUMNS);
    for (uint64_t c = 0; c < columns && !r->from->failed; c++) get_column(r, t);
    const uint64_t rows = stream_get_count(r->from, UINT64_MAX);
    double *row = ARENA_NEW(&r->memory, double, columns + 1);
    const bool members = t == &r->result->members;
    if (!row || t->failed) return OUT_OF_MEMORY(error);
    r->from->failed |= t->count == 0 || (members && !has_outcome_columns(t));
    for (uint64_t k = 0; k < rows && !r->from->failed; k++) {
        archive_get_row(r->from, t, row, &r->text);
        if (r->from->failed) break;
        TRY(members ? result_add_member(r->result, row, &r->text, error)
                    : table_append(t, row, buffer_text(&r->text), error));
    }
    return DW_OK;
}

static dw_status get_result(reader *r, const char *path, dw_error *error) {
    if (strcmp(stream_get_text(r->from, &r->text), MAGIC) != 0)
        return BAD_INPUT(error, "%s is not a file of driftwell's, or is damaged", path);
    if (stream_get_count(r->from, UINT64_MAX) > STORED_FORMAT)
        return BAD_INPUT(error, "%s is from a later release of driftwell than %s", path,
                         DW_VERSION);
    while (*stream_get_text(r->from, &r->name) != '\0')
        result_tell(r->result, buffer_text(&r->name), stream_get_text(r->from, &r->text));
    while (*stream_get_text(r->from, &r->name) != '\0') {
        dw_table *t = result_table(r->result, buffer_text(&r->name));
        if (t && t->count == 0) TRY(get_table(r, t, error));
        else r->from->failed = true;
    }
    const bool whole = stream_is_sealed(r->from) && r->result->members.count > 0;
    return whole ? DW_OK : BAD_INPUT(error, "%s is damaged or cut short", path);
}

uint64_t archive_number(const char *folder, const char *name, const char *wanted) {
    byte_stream s = {.file = fopen(path_in(folder, name).text, "rbe")};
    buffer text = {0};
    uint64_t number = 0;
    if (!s.file) return 0;
    stream_get_text(&s, &text);
    stream_get_count(&s, STORED_FORMAT);
    for (bool found = false; !found && *stream_get_text(&s, &text) != '\0';) {
        found = strcmp(buffer_text(&text), wanted) == 0;
        stream_get_text(&s, &text);
        if (found) count_read(buffer_text(&text), &number);
    }
    buffer_free(&text);
    fclose(s.file);
    return number;
}

dw_status archive_read(byte_stream *s, const char *path, dw_result *result, dw_error *error) {
    reader r = {.from = s, .result = result};
    const dw_status status = get_result(&r, path, error);
    buffer_free(&r.name);
    buffer_free(&r.text);
    arena_free(&r.memory);
    return status;
}
