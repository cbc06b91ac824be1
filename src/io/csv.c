#include "io/csv.h"

#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A spreadsheet would run text that starts like a formula, so that gets an apostrophe. */
static void add_text(const char *text, buffer *line) {
    const char *rest = text;
    const char *end = text + next_text(&rest);
    const bool quoted = text + strcspn(text, ",\"\r\n;\t") < end;
    buffer_add(line, quoted ? "\"" : "");
    if (text < end && strchr("=+-@\t\r", *text) && number_read(text, &(double){0}) != end)
        buffer_add(line, "'");
    for (; text < end; text++)
        buffer_append(line, *text == '"' ? "\"\"" : text, 1 + (*text == '"'));
    buffer_add(line, quoted ? "\"" : "");
}

static void csv_header(const dw_table *t, buffer *line) {
    for (int c = 0; c < t->count; c++) {
        add_text(t->columns[c].name, line);
        buffer_add(line, c + 1 < t->count ? "," : "\n");
    }
}

void csv_row(const dw_table *t, const double *row, const char *text, buffer *line) {
    for (int c = 0; c < t->count; c++) {
        const table_column *column = &t->columns[c];
        if (column->free_text) {
            add_text(text, line);
            next_text(&text);
        } else if (column->labels && !isnan(row[c])) add_text(column->labels[(int)row[c]], line);
        else if (!isnan(row[c])) buffer_add(line, number_exact(row[c]).text);
        buffer_add(line, c + 1 < t->count ? "," : "\n");
    }
}

typedef struct {
    output_file *file;
    buffer line;
} csv_writer;

static dw_status write_row(void *context, const dw_table *t, const double *row, const char *text,
                           dw_error *error) {
    csv_writer *w = context;
    buffer_clear(&w->line);
    csv_row(t, row, text, &w->line);
    return file_write(w->file, &w->line, error);
}

dw_status csv_write_to(const dw_table *t, output_file *file, dw_error *error) {
    csv_writer w = {.file = file};
    csv_header(t, &w.line);
    dw_status status = file_write(file, &w.line, error);
    if (status == DW_OK) status = table_each_row(t, write_row, &w, error);
    buffer_free(&w.line);
    return status;
}

dw_status csv_write(const dw_table *t, const char *folder, const char *name, dw_error *error) {
    output_file file;
    TRY(file_create(&file, folder, name, error));
    return file_close(&file, csv_write_to(t, &file, error), error);
}
