/* A table of results that grows by rows and is read by columns, in bounded memory. */
#ifndef DW_RESULTS_TABLE_H
#define DW_RESULTS_TABLE_H

#include "base/arena.h"
#include "base/spool.h"

typedef struct {
    const char *name;
    const char *const *labels; /* if its numbers stand for words */
    int label_count;
    bool free_text;
} table_column;

/* A zeroed table has no columns. Add them all before the first row. */
struct dw_table {
    arena memory;
    int count;
    table_column *columns;
    bool failed; /* memory ran short while columns were added */
    uint64_t rows;
    size_t block_rows;
    double *block; /* [count][block_rows], the rows since the last full block */
    spool blocks;
    spool texts;
};

PRINTF_LIKE(2) void table_add_column(dw_table *t, const char *format, ...);

/* Adds a column of words. The labels are copied; NULL makes it free text. */
void table_add_text(dw_table *t, const char *name, const char *const *labels, int count);

/* Puts a prefix before the name of each of these columns that another has too. */
void table_tell_apart(dw_table *t, int first, int count, const char *prefix);

/* Whether the tables have the same columns, but for any that one has after the other's last. */
bool table_columns_agree(const dw_table *a, const dw_table *b);

/* Where large tables keep their temporary files. The table copies the name. */
void table_spool_in(dw_table *t, const char *folder);

/* `text` is for the columns of free text, with TEXT_BREAK between them. */
dw_status table_append(dw_table *t, const double *row, const char *text, dw_error *error);

/* NaN if there is no such cell, or it cannot be read. */
double table_cell(const dw_table *t, const char *column, uint64_t row);

enum { LONGEST_TEXT = 4096 };

dw_status table_read_row(const dw_table *t, uint64_t index, double *row, char text[LONGEST_TEXT],
                         dw_error *error);

/* Takes a row, and its free text or "". */
typedef dw_status row_visitor(void *context, const dw_table *t, const double *row, const char *text,
                              dw_error *error);

dw_status table_each_row(const dw_table *t, row_visitor *visit, void *context, dw_error *error);

/* Drops the rows. */
void table_clear(dw_table *t);

void table_free(dw_table *t);

/* Percentiles of a column, over the rows that have a number there and `wanted` in the column
 * `filter`. Exact, and in constant memory. */
dw_status table_percentiles(const dw_table *t, int column, int filter, double wanted,
                            const double *percents, size_t count, double *values, dw_error *error);

#endif
