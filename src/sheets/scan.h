/* Finds the tables of one kind in a file. A header is a line that fits the rows under it. */
#ifndef DW_SHEETS_SCAN_H
#define DW_SHEETS_SCAN_H

#include "sheets/header.h"

enum { MOST_TABLES = 64, MOST_TITLE_LINES = 1000 };

typedef struct {
    header_place header;
    int page;
    long line;      /* of the header */
    uint64_t first; /* the line after the header, or where the depths turn back */
    uint64_t end;   /* the line after the last row */
    long rows;
    int rank;
    long next_table; /* the line of a header of another kind that ended it, or 0 */
} table_place;

typedef struct {
    int count;
    table_place at[MOST_TABLES];
    long lone_header; /* the line of one with no rows under it, or 0 */
    int lone_page;
} table_list;

/* Uses `row` and `room` to work in. */
dw_status scan_tables(pages *file, const sheet_kind *kind, cells *row, header *room,
                      table_list *found, dw_error *error);

#endif
