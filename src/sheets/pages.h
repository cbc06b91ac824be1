/* A file of tables as numbered lines that can be read again: text, LAS, or a workbook's sheets. */
#ifndef DW_SHEETS_PAGES_H
#define DW_SHEETS_PAGES_H

#include "base/spool.h"
#include "base/text.h"
#include "sheets/lines.h"

#include <limits.h>

/* Stands between the cells of a format that has cells of its own. */
#define CELL_BREAK TEXT_BREAK

typedef struct {
    const char *text; /* NULL after the last line; it lasts until another is read */
    long number;      /* in the file or the sheet, from 1 */
    int page;
    uint64_t at; /* where it is found again */
    uint64_t next;
} page_line;

typedef struct {
    char path[PATH_MAX];
    const char *wanted; /* what followed the path after a #, or "" */
    long most_lines;    /* or 0 for any number */
    line_reader reader;
    bool has_more; /* text, of which some is not read yet */
    bool has_cells;
    spool lines;
    long count;
    buffer line;
    buffer page_names; /* each with its terminator */
    buffer doubts;     /* lines on how it may have been misread */
} pages;

/* The length of the part of a name, such as book.xlsx#Run 2, that is a file's path. */
size_t file_part(const char *name);

/* Call pages_close whether or not this succeeds. */
dw_status pages_open(pages *p, const char *name, long most_lines, dw_error *error);

/* The first line is at 0. A quoted cell that runs over several lines makes them one. */
dw_status pages_read(pages *p, uint64_t at, page_line *line, dw_error *error);

/* A sheet's name, or "". */
const char *page_name(const pages *p, int page);

/* Puts "FILE:LINE: " in front of the message. */
void pages_locate(const pages *p, int page, long line, dw_error *error);

void pages_close(pages *p);

/* For the readers of each format. */
dw_status pages_add(pages *p, int page, long number, const char *text, dw_error *error);
dw_status las_read(pages *p, dw_error *error);
dw_status workbook_read(pages *p, dw_error *error);

#endif
