/* One table of a file, as people save them, read row by row. */
#ifndef DW_SHEETS_SHEET_H
#define DW_SHEETS_SHEET_H

#include "sheets/numerals.h"
#include "sheets/scan.h"

/* Where a column first used one decimal mark. */
typedef struct {
    long line; /* 0 if it never did */
    char example[24];
} mark_use;

typedef struct {
    long readings;
    long numbers; /* of those */
    mark_use certain[MARKS];
    mark_use doubtful[MARKS];
    const char *used_as; /* what the reader takes it for, or NULL */
    char used_unit[LONGEST_UNIT];
} sheet_column;

typedef struct {
    pages file;
    sheet_kind kind;
    table_list tables;
    table_place place;
    header head;
    sheet_column columns[MOST_CELLS];
    buffer titles; /* the lines above the header */
    int mark;      /* the decimal mark */
    page_line line;
    cells row;   /* its count is 0 after the last */
    cells model; /* a full row, where blanks split the cells */
    long remarks;
    buffer number;
} sheet;

/* Finds the table that fits best, or the one that follows a # in the name, by its number or its
 * sheet. Call sheet_close whether or not this succeeds. */
dw_status sheet_open(sheet **out, const char *name, const sheet_kind *kind, dw_error *error);

/* The same for rows of numbers with no header. */
dw_status sheet_open_bare(sheet **out, const char *name, int columns, dw_error *error);

void sheet_use(sheet *s, int column, const char *as, const char *unit_name);

/* Settles the decimal mark by the columns in use, and goes back to before the first row. */
dw_status sheet_start(sheet *s, dw_error *error);

dw_status sheet_next(sheet *s, dw_error *error);

/* The cell with its number in plain form. It lasts until the next call. */
const char *sheet_number(sheet *s, int column);

/* NaN unless the cell is a number, and one that stands for a reading. */
double sheet_value(sheet *s, int column);

/* Lists the columns that are used and those left out, and whatever else of the file is. */
void sheet_describe(const sheet *s, buffer *notes, buffer *warnings);

void sheet_close(sheet *s);

#define REFUSE_LINE(s, number, error, ...)                                                         \
    (error_set(error, __VA_ARGS__), pages_locate(&(s)->file, (s)->place.page, number, error),      \
     DW_ERROR_INPUT)
#define REFUSE_ROW(s, error, ...) REFUSE_LINE(s, (s)->line.number, error, __VA_ARGS__)
#define REFUSE_HEADER(s, error, ...) REFUSE_LINE(s, (s)->place.line, error, __VA_ARGS__)

/* Counts each column's readings and marks. For sheet_open. */
dw_status sheet_survey_rows(sheet *s, dw_error *error);

#endif
