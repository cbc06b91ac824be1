/* The columns that the lines above a table name. */
#ifndef DW_SHEETS_HEADER_H
#define DW_SHEETS_HEADER_H

#include "model/units.h"
#include "sheets/cells.h"
#include "sheets/pages.h"

enum { LONGEST_HEADING = 320 };

typedef struct {
    char text[LONGEST_HEADING]; /* as written */
    char name[LONGEST_HEADING]; /* without the unit */
    char unit[LONGEST_UNIT];    /* from brackets at its end */
    char below[LONGEST_UNIT];   /* from the row under it, often a unit too */
    int from;                   /* its place in the line */
    int to;
} heading;

/* How well some headings would do for a kind of table. */
typedef struct {
    int rank; /* 0 if not at all. Of several tables, only those of the highest rank are rivals */
    int key;  /* the column that has a number in every row */
} header_fit;

typedef struct {
    header_fit (*judge)(const void *context, const heading *headings, int count);
    const void *context;
    const char *expected; /* completes "has no header that names" */
    const char *clues;    /* words, one of which a header has; or NULL */
    long most_lines;      /* or 0 for any number */
    bool has_remarks;     /* else every line below the header is a row */
} sheet_kind;

typedef struct {
    int count;
    int needed;      /* the count without the last columns, if they are for remarks */
    bool is_guessed; /* its words were grouped into names by their sense, as no gap shows how */
    header_fit fit;
    uint64_t end;       /* the line after it */
    uint64_t line_hash; /* of its first line */
    heading at[MOST_CELLS];
} header;

/* Where a header may be. */
typedef struct {
    uint64_t above; /* the line before, or `at` */
    uint64_t at;
    uint64_t rows; /* the first line that cannot be part of it */
    char delimiter;
    bool has_rows; /* whether `rows` is a row, to which names of several words must be fitted */
} header_place;

/* Uses `row` as room to work. The rank is 0 if the lines are no header of this kind. */
dw_status header_read(pages *file, const sheet_kind *kind, const header_place *place, cells *row,
                      header *out, dw_error *error);

/* The same for headers with the same words. */
uint64_t header_hash(const header *h);

/* Whether a cell is a unit, be it in brackets. */
bool is_unit_cell(const char *text);

#endif
