/* Chooses a file's table, and says what was taken from it. */
#include "sheets/sheet.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_NAMED = 40 };

/* A lone row is more likely a summary than the table. */
static int merit(const table_place *t) { return t->rank + (t->rows > 1 ? 100 : 0); }

static void list_table(const sheet *s, int k, buffer *out) {
    const table_place *t = &s->tables.at[k];
    const char *name = page_name(&s->file, t->page);
    buffer_printf(out, "#%d, with %ld row%s from line %ld%s%s", k + 1, t->rows,
                  t->rows == 1 ? "" : "s", t->line, *name ? " of " : "", name);
}

static dw_status refuse_choice(const sheet *s, const char *why, dw_error *error) {
    buffer list = {0};
    for (int k = 0; k < s->tables.count && k < 6; k++) {
        buffer_add(&list, k > 0 ? "; " : "");
        list_table(s, k, &list);
    }
    const char *slash = strrchr(s->file.path, '/');
    error_set(error, "%s %s: %s. Put the one to read after the file's name, as in %s#%d",
              s->file.path, why, buffer_text(&list), slash ? slash + 1 : s->file.path,
              s->tables.count);
    buffer_free(&list);
    return DW_ERROR_INPUT;
}

static bool is_wanted(const sheet *s, int k) {
    bool names_page = false;
    uint64_t number = 0;
    for (int page = 0; *page_name(&s->file, page) != '\0'; page++)
        names_page |= strcasecmp(page_name(&s->file, page), s->file.wanted) == 0;
    if (names_page)
        return strcasecmp(page_name(&s->file, s->tables.at[k].page), s->file.wanted) == 0;
    return *s->file.wanted == '\0' ||
           (count_read(s->file.wanted, &number) && number == (uint64_t)k + 1);
}

static dw_status choose_table(sheet *s, dw_error *error) {
    const table_list *list = &s->tables;
    int best = 0;
    int rivals = 0;
    s->place.page = list->lone_page;
    if (list->count == 0 && list->lone_header > 0)
        return REFUSE_LINE(s, list->lone_header, error,
                           "has no rows of plain numbers that fit this header");
    if (list->count == 0)
        return BAD_INPUT(error, "%s: in the first %d lines or 1 MiB, found no header that names %s",
                         s->file.path, MOST_TITLE_LINES, s->kind.expected);
    for (int k = 0; k < list->count; k++) {
        if (!is_wanted(s, k) || merit(&list->at[k]) < best) continue;
        rivals = merit(&list->at[k]) == best ? rivals + 1 : 1;
        best = merit(&list->at[k]);
        s->place = list->at[k];
    }
    if (rivals == 1) return DW_OK;
    return refuse_choice(
        s, rivals ? "has more than one table that would do" : "has no such table, but", error);
}

static dw_status gather_titles(sheet *s, dw_error *error) {
    page_line line = {0};
    for (int k = 0; k < MOST_TITLE_LINES && line.next < s->place.first; k++) {
        TRY(pages_read(&s->file, line.next, &line, error));
        if (line.page != s->place.page || line.at >= s->place.header.at) continue;
        buffer_printf(&s->titles, "%.255s\n", line.text);
    }
    for (size_t k = 0; k < s->titles.size; k++)
        if (s->titles.data[k] == CELL_BREAK) s->titles.data[k] = ' ';
    return DW_OK;
}

dw_status sheet_open(sheet **out, const char *name, const sheet_kind *kind, dw_error *error) {
    sheet *s = *out = calloc(1, sizeof *s);
    if (!s) return OUT_OF_MEMORY(error);
    s->kind = *kind;
    TRY(pages_open(&s->file, name, kind->most_lines, error));
    TRY(scan_tables(&s->file, kind, &s->row, &s->head, &s->tables, error));
    TRY(choose_table(s, error));
    TRY(header_read(&s->file, kind, &s->place.header, &s->row, &s->head, error));
    TRY(gather_titles(s, error));
    return sheet_survey_rows(s, error);
}

/* Takes the delimiter that gives the first row the most numbers. */
static dw_status find_delimiter(sheet *s, dw_error *error) {
    int best = -1;
    do TRY(pages_read(&s->file, s->line.next, &s->line, error));
    while (s->line.text && (is_empty_line(s->line.text) || is_comment(s->line.text)));
    if (!s->line.text) return REFUSE_HEADER(s, error, "has no rows of values");
    for (const char *d = s->file.has_cells ? "\x1f" : "\t;,| "; *d != '\0'; d++) {
        cells_split(&s->row, s->line.text, *d);
        const int points =
            count_numbers(&s->row) +
            (count_numbers(&s->row) == s->head.count && s->row.count == s->head.count ? MOST_CELLS
                                                                                      : 0);
        if (points > best) s->place.header.delimiter = *d;
        if (points > best) best = points;
    }
    return DW_OK;
}

dw_status sheet_open_bare(sheet **out, const char *name, int columns, dw_error *error) {
    sheet *s = *out = calloc(1, sizeof *s);
    if (!s) return OUT_OF_MEMORY(error);
    s->place = (table_place){.line = 1, .end = UINT64_MAX};
    s->head.count = s->head.needed = columns;
    TRY(pages_open(&s->file, name, 0, error));
    TRY(find_delimiter(s, error));
    return sheet_survey_rows(s, error);
}

void sheet_use(sheet *s, int column, const char *as, const char *unit_name) {
    s->columns[column].used_as = as;
    snprintf(s->columns[column].used_unit, LONGEST_UNIT, "%s", unit_name);
}

static void describe_column(const sheet *s, int k, buffer *notes) {
    const sheet_column *c = &s->columns[k];
    const heading *h = &s->head.at[k];
    const char *in = c->used_as ? c->used_unit : *h->unit ? h->unit : h->below;
    buffer_add(notes, c->used_as ? "  uses " : "  leaves out ");
    if (*h->text) buffer_printf(notes, "'%s'", h->text);
    else buffer_printf(notes, "column %d", k + 1);
    buffer_printf(notes, "%s%s%s%s: %ld reading%s\n", c->used_as ? " as " : "",
                  c->used_as ? c->used_as : "", *in ? ", in " : "", in, c->readings,
                  c->readings == 1 ? "" : "s");
}

void sheet_describe(const sheet *s, buffer *notes, buffer *warnings) {
    int left_out = 0;
    for (int k = 0; k < s->head.count; k++)
        if (s->columns[k].used_as) describe_column(s, k, notes);
    for (int k = 0; k < s->head.count; k++) {
        const bool blank = *s->head.at[k].text == '\0' && s->columns[k].readings == 0;
        if (!s->columns[k].used_as && !blank && ++left_out <= MOST_NAMED)
            describe_column(s, k, notes);
    }
    if (left_out > MOST_NAMED)
        buffer_printf(notes, "  leaves out %d more columns\n", left_out - MOST_NAMED);
    if (s->remarks > 0)
        buffer_printf(notes, "  leaves out %ld line%s of remarks among the rows\n", s->remarks,
                      s->remarks == 1 ? "" : "s");
    if (s->place.next_table > 0)
        buffer_printf(notes, "  leaves out another table, from line %ld\n", s->place.next_table);
    for (int k = 0; k < s->tables.count; k++) {
        if (s->tables.at[k].first == s->place.first) continue;
        buffer_add(notes, "  leaves out table ");
        list_table(s, k, notes);
        buffer_add(notes, "\n");
    }
    /* A heading that is left out may be a part of its neighbour, and so shift the others. */
    if (s->head.is_guessed && left_out > 0)
        buffer_label_lines(warnings, s->file.path,
                           "only blanks part its headings, and some have several words. Check the "
                           "columns that were taken, or put commas between the cells\n");
    buffer_label_lines(warnings, s->file.path, buffer_text(&s->file.doubts));
}

void sheet_close(sheet *s) {
    if (!s) return;
    pages_close(&s->file);
    buffer_free(&s->titles);
    buffer_free(&s->row.text);
    buffer_free(&s->model.text);
    buffer_free(&s->number);
    free(s);
}
