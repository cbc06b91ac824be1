#include "results/table.h"

#include "base/text.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BLOCK_VALUES = 32768 };

void table_add_column(dw_table *t, const char *format, ...) {
    char name[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(name, sizeof name, format, arguments);
    va_end(arguments);
    const size_t count = (size_t)t->count;
    table_column *columns = arena_grow(&t->memory, t->columns, count, count + 1, sizeof *columns);
    const char *kept = arena_format(&t->memory, "%s", name);
    t->failed |= !columns || !kept;
    if (t->failed) return;
    t->columns = columns;
    t->columns[t->count++] = (table_column){.name = kept};
}

void table_add_text(dw_table *t, const char *name, const char *const *labels, int count) {
    table_add_column(t, "%s", name);
    const char **kept = labels ? ARENA_NEW(&t->memory, const char *, count) : NULL;
    t->failed |= labels && !kept;
    for (int k = 0; kept && k < count; k++) {
        kept[k] = arena_format(&t->memory, "%s", labels[k]);
        t->failed |= !kept[k];
    }
    if (t->failed) return;
    t->columns[t->count - 1].labels = kept;
    t->columns[t->count - 1].label_count = count;
    t->columns[t->count - 1].free_text = !labels;
}

void table_tell_apart(dw_table *t, int first, int count, const char *prefix) {
    for (int c = first; c < first + count && !t->failed; c++)
        for (int other = 0; other < t->count && !t->failed; other++) {
            const bool renamed_later = other > c && other < first + count;
            if (other == c || renamed_later ||
                strcmp(t->columns[c].name, t->columns[other].name) != 0)
                continue;
            const char *name = arena_format(&t->memory, "%s%s", prefix, t->columns[c].name);
            t->failed = !name;
            if (name) t->columns[c].name = name;
            other = -1;
        }
}

bool table_columns_agree(const dw_table *a, const dw_table *b) {
    for (int k = 0; k < a->count && k < b->count; k++)
        if (strcmp(a->columns[k].name, b->columns[k].name) != 0) return false;
    return true;
}

void table_spool_in(dw_table *t, const char *folder) {
    t->blocks.folder = t->texts.folder = folder ? arena_format(&t->memory, "%s", folder) : NULL;
}

/* Takes the first of the texts that are left. */
static dw_status keep_text(dw_table *t, const char **texts, double *cell, dw_error *error) {
    const char *text = *texts;
    const size_t length = next_text(texts);
    if (length == 0) return DW_OK;
    *cell = (double)spool_size(&t->texts);
    TRY(spool_append(&t->texts, text, length, error));
    return spool_append(&t->texts, "", 1, error);
}

dw_status table_append(dw_table *t, const double *row, const char *text, dw_error *error) {
    if (t->failed) return OUT_OF_MEMORY(error);
    if (!t->block) {
        t->block_rows = BLOCK_VALUES / (size_t)t->count + 1;
        t->block = ARENA_NEW(&t->memory, double, t->block_rows *(size_t)t->count);
    }
    if (!t->block) return OUT_OF_MEMORY(error);
    const size_t place = t->rows % t->block_rows;
    for (int c = 0; c < t->count; c++) {
        double *cell = &t->block[(size_t)c * t->block_rows + place];
        *cell = t->columns[c].free_text ? NAN : row[c];
        if (t->columns[c].free_text) TRY(keep_text(t, &text, cell, error));
    }
    if (place + 1 == t->block_rows)
        TRY(spool_append(&t->blocks, t->block, t->block_rows * (size_t)t->count * sizeof(double),
                         error));
    t->rows++;
    return DW_OK;
}

void table_clear(dw_table *t) {
    spool_clear(&t->blocks);
    spool_clear(&t->texts);
    t->rows = 0;
}

void table_free(dw_table *t) {
    spool_free(&t->blocks);
    spool_free(&t->texts);
    arena_free(&t->memory);
    *t = (dw_table){0};
}

static bool has_column(const dw_table *t, int column) { return column >= 0 && column < t->count; }

uint64_t dw_table_rows(const dw_table *table) { return table->rows; }

int dw_table_columns(const dw_table *table) { return table->count; }

const char *dw_table_name(const dw_table *table, int column) {
    return has_column(table, column) ? table->columns[column].name : NULL;
}

int dw_table_find(const dw_table *table, const char *name) {
    for (int c = 0; c < table->count; c++)
        if (strcmp(table->columns[c].name, name) == 0) return c;
    return -1;
}

int dw_table_is_text(const dw_table *table, int column) {
    return has_column(table, column) &&
           (table->columns[column].labels || table->columns[column].free_text);
}

dw_status dw_table_read(const dw_table *table, int column, uint64_t first, size_t count,
                        double *values, dw_error *error) {
    if (!has_column(table, column) || first > table->rows || count > table->rows - first)
        return BAD_INPUT(error, "the table has no such column or rows");
    while (count > 0) {
        const uint64_t block = first / table->block_rows;
        const size_t place = first % table->block_rows;
        const size_t part = count < table->block_rows - place ? count : table->block_rows - place;
        const size_t within = (size_t)column * table->block_rows + place;
        const uint64_t offset = block * table->block_rows * (size_t)table->count + within;
        if (block == table->rows / table->block_rows)
            memcpy(values, table->block + within, part * sizeof(double));
        else
            TRY(spool_read(&table->blocks, offset * sizeof(double), values, part * sizeof(double),
                           error));
        values += part;
        first += part;
        count -= part;
    }
    return DW_OK;
}

dw_status dw_table_text(const dw_table *table, int column, uint64_t row, char *text, size_t size,
                        dw_error *error) {
    double value = NAN;
    TRY(dw_table_read(table, column, row, 1, &value, error));
    if (size == 0) return DW_OK;
    const table_column *c = &table->columns[column];
    *text = '\0';
    if (isnan(value)) return DW_OK;
    if (!c->free_text) {
        snprintf(text, size, "%s", c->labels ? c->labels[(int)value] : number_exact(value).text);
        return DW_OK;
    }
    const uint64_t left = spool_size(&table->texts) - (uint64_t)value;
    text[size - 1] = '\0';
    return spool_read(&table->texts, (uint64_t)value, text, left < size ? left : size - 1, error);
}

double table_cell(const dw_table *t, const char *column, uint64_t row) {
    double value = NAN;
    dw_table_read(t, dw_table_find(t, column), row, 1, &value, NULL);
    return value;
}

static dw_status join_texts(const dw_table *t, uint64_t index, const double *row,
                            char text[LONGEST_TEXT], dw_error *error) {
    size_t used = 0;
    *text = '\0';
    for (int c = 0, texts = 0; c < t->count && used + 2 <= LONGEST_TEXT; c++) {
        if (!t->columns[c].free_text) continue;
        if (texts++ > 0) text[used++] = TEXT_BREAK;
        text[used] = '\0';
        if (!isnan(row[c]))
            TRY(dw_table_text(t, c, index, text + used, LONGEST_TEXT - used, error));
        used += strlen(text + used);
    }
    return DW_OK;
}

dw_status table_read_row(const dw_table *t, uint64_t index, double *row, char text[LONGEST_TEXT],
                         dw_error *error) {
    for (int c = 0; c < t->count; c++) TRY(dw_table_read(t, c, index, 1, &row[c], error));
    return join_texts(t, index, row, text, error);
}

/* `block` has room for a block of rows and one more. */
static dw_status visit_rows(const dw_table *t, double *block, row_visitor *visit, void *context,
                            dw_error *error) {
    double *row = block + t->block_rows * (size_t)t->count;
    for (uint64_t index = 0; index < t->rows; index++) {
        const size_t place = index % t->block_rows;
        const size_t count = t->rows - index < t->block_rows ? t->rows - index : t->block_rows;
        char text[LONGEST_TEXT];
        for (int c = 0; c < t->count; c++) {
            double *column = block + (size_t)c * t->block_rows;
            if (place == 0) TRY(dw_table_read(t, c, index, count, column, error));
            row[c] = column[place];
        }
        TRY(join_texts(t, index, row, text, error));
        TRY(visit(context, t, row, text, error));
    }
    return DW_OK;
}

dw_status table_each_row(const dw_table *t, row_visitor *visit, void *context, dw_error *error) {
    double *block = calloc((t->block_rows + 1) * (size_t)t->count, sizeof(double));
    const dw_status status =
        block ? visit_rows(t, block, visit, context, error) : OUT_OF_MEMORY(error);
    free(block);
    return status;
}
