#include "sheets/scan.h"

#include "base/text.h"
#include "sheets/numerals.h"
#include "sheets/words.h"

#include <math.h>
#include <string.h>

enum { DELIMITERS = 5, MOST_TRIES = 16, MOST_TITLE_BYTES = (1 << 20) + (1 << 14) };

/* The latest line that would be a header if it were split at one delimiter. */
typedef struct {
    header_place place;
    long line; /* 0 if there is none */
    int tries;
} candidate;

/* The table whose rows are being counted. */
typedef struct {
    table_place *place; /* or NULL */
    uint64_t hash;
    int key;
    int width;
    double first_key;
    double last_key;
    bool has_break;       /* words have come since the key last moved */
    table_place at_break; /* the table as it was then */
    bool after_blank;
    page_line words; /* the latest line of words alone since a row; its number is 0 if none */
    bool words_after_blank;
} open_table;

typedef struct {
    pages *file;
    const sheet_kind *kind;
    cells *row;
    header *room;
    table_list *found;
    const char *delimiters;
    buffer text; /* of the line, as reading others overwrites it */
    page_line line;
    page_line previous[2]; /* the lines of text just before; a number is 0 if it is none */
    candidate candidates[DELIMITERS];
    bool has_clue; /* the latest line that was offered */
    open_table open;
    uint64_t page_start;
    long titles; /* lines of this page before its first table; -1 after that */
} scanner;

static dw_status add_table(scanner *s, const table_place *place, dw_error *error) {
    if (s->found->count == MOST_TABLES)
        return BAD_INPUT(error, "%s is past the limit of %d tables", s->file->path, MOST_TABLES);
    s->open.place = &s->found->at[s->found->count++];
    *s->open.place = *place;
    return DW_OK;
}

static void mark_break(open_table *t) {
    if (!t->place || t->has_break) return;
    t->has_break = true;
    t->at_break = *t->place;
}

/* The key of the row, roughly: enough to tell which way it runs. */
static double rough_key(const scanner *s) {
    buffer plain = {0};
    double key = NAN;
    numeral_write(cell_text(s->row, s->open.key),
                  s->open.place->header.delimiter == ';' ? COMMA : POINT, &plain);
    number_read(buffer_text(&plain), &key);
    buffer_free(&plain);
    return key;
}

/* Rows that turn back after some words, or after the header again, are another table. */
static dw_status split_if_turned(scanner *s, double key, dw_error *error) {
    open_table *t = &s->open;
    const bool turned = t->has_break && (key - t->last_key) * (t->last_key - t->first_key) < 0;
    t->has_break &= key == t->last_key;
    if (!turned) return DW_OK;
    table_place second = *t->place;
    *t->place = t->at_break;
    second.first = t->at_break.end;
    second.rows -= t->at_break.rows;
    second.line = s->line.number;
    t->first_key = key;
    return add_table(s, &second, error);
}

static dw_status count_row(scanner *s, dw_error *error) {
    open_table *t = &s->open;
    const double key = s->kind->has_remarks ? rough_key(s) : 0;
    if (t->place->rows == 0) t->first_key = t->last_key = key;
    TRY(split_if_turned(s, key, error));
    t->last_key = key;
    t->place->rows++;
    t->place->end = s->line.next;
    t->words.number = s->previous[0].number = s->previous[1].number = 0;
    t->after_blank = false;
    return DW_OK;
}

static dw_status start_table(scanner *s, const candidate *c, dw_error *error) {
    const header *h = s->room;
    const table_place place = {.header = c->place,
                               .page = s->line.page,
                               .line = c->line,
                               .first = h->end,
                               .rank = h->fit.rank};
    if (!s->open.place || s->open.hash != header_hash(h)) {
        s->open = (open_table){.hash = header_hash(h), .key = h->fit.key, .width = h->count};
        TRY(add_table(s, &place, error));
    }
    memset(s->candidates, 0, sizeof s->candidates);
    s->titles = -1;
    return count_row(s, error);
}

static dw_status fits_line(scanner *s, candidate *c, bool *fits, dw_error *error) {
    cells_split(s->row, s->line.text, c->place.delimiter);
    *fits = has_quantity(s->row) && (!s->kind->has_remarks || s->row->count > 1);
    if (!*fits) return DW_OK;
    c->place.rows = s->line.at;
    c->place.has_rows = true;
    c->tries++;
    TRY(header_read(s->file, s->kind, &c->place, s->row, s->room, error));
    cells_split(s->row, s->line.text, c->place.delimiter);
    *fits = s->room->fit.rank > 0 &&
            (!s->kind->has_remarks || is_numeral(cell_text(s->row, s->room->fit.key)));
    return DW_OK;
}

/* Starts a table if the line is a row under a candidate. The nearest is tried first. */
static dw_status try_candidates(scanner *s, bool *started, dw_error *error) {
    bool tried[DELIMITERS] = {false};
    for (*started = false;;) {
        int best = -1;
        for (int d = 0; d < DELIMITERS; d++) {
            const candidate *c = &s->candidates[d];
            if (c->line > 0 && c->tries < MOST_TRIES && !tried[d] &&
                (best < 0 || c->line > s->candidates[best].line))
                best = d;
        }
        if (best < 0) return DW_OK;
        tried[best] = true;
        TRY(fits_line(s, &s->candidates[best], started, error));
        if (*started) return start_table(s, &s->candidates[best], error);
    }
}

/* Takes `first` as a candidate if it is a header, with the lines from it to the present one. */
static dw_status offer(scanner *s, int d, const page_line *above, const page_line *first,
                       dw_error *error) {
    const header_place place = {above->number > 0 ? above->at : first->at, first->at, s->line.next,
                                s->delimiters[d], false};
    TRY(header_read(s->file, s->kind, &place, s->row, s->room, error));
    if (s->room->fit.rank == 0) return DW_OK;
    s->candidates[d] = (candidate){place, first->number, 0};
    if (place.delimiter == ' ' && strpbrk(s->line.text, ",;")) return DW_OK;
    s->found->lone_header = first->number;
    s->found->lone_page = first->page;
    return DW_OK;
}

static dw_status offer_line(scanner *s, dw_error *error) {
    const bool had_clue = s->has_clue && s->previous[0].number > 0;
    s->has_clue = !s->kind->clues || has_word(s->line.text, s->kind->clues);
    for (int d = 0; (s->has_clue || had_clue) && s->delimiters[d] != '\0'; d++) {
        cells_split(s->row, s->line.text, s->delimiters[d]);
        if (s->row->count < 1 + s->kind->has_remarks || 2 * count_numbers(s->row) >= s->row->count)
            continue;
        bool only_units = s->previous[0].number > 0;
        for (int k = 0; only_units && k < s->row->count && k < 3; k++)
            only_units = *s->row->at[k].text == '\0' || is_unit_cell(s->row->at[k].text);
        if (!only_units) TRY(offer(s, d, &s->previous[0], &s->line, error));
        if (s->previous[0].number > s->candidates[d].line)
            TRY(offer(s, d, &s->previous[1], &s->previous[0], error));
    }
    s->previous[1] = s->previous[0];
    s->previous[0] = s->line;
    return DW_OK;
}

/* Whether the words before this row head it, and are no remark within the table. */
static dw_status words_head_row(scanner *s, bool *heads, dw_error *error) {
    const char delimiter = s->open.place->header.delimiter;
    const int numbers = count_numbers(s->row);
    page_line words;
    TRY(pages_read(s->file, s->open.words.at, &words, error));
    cells_split(s->row, words.text, delimiter);
    int headings = 0;
    for (int k = 0; k < s->row->count; k++)
        headings += has_word(s->row->at[k].text, "md tvd depth size top bottom od id") ||
                    strpbrk(s->row->at[k].text, "([");
    const bool covers = count_filled(s->row) >= numbers && numbers > 1;
    *heads = headings > 1 ||
             (covers && (delimiter != ' ' || (s->open.words_after_blank &&
                                              (headings > 0 || numbers != s->open.width))));
    cells_split(s->row, s->line.text, delimiter);
    return DW_OK;
}

static dw_status take_row(scanner *s, dw_error *error) {
    bool another = false;
    if (s->open.words.number > 0) TRY(words_head_row(s, &another, error));
    if (!another) return count_row(s, error);
    s->open.place->next_table = s->open.words.number;
    s->open.place = NULL;
    return DW_OK;
}

/* A last row whose key is spoilt, or has a label, still belongs to the table, whose reader will
 * refuse it. One that sums up the others does not. */
static bool is_spoilt_row(const scanner *s) {
    const char *key = cell_text(s->row, s->open.key);
    const int numbers = count_numbers(s->row);
    const bool blanks = s->open.place->header.delimiter == ' ';
    if (s->line.at != s->open.place->end) return false;
    if (is_null(key) || strchr("#=0123456789", *key)) return numbers > blanks;
    return numbers >= (s->open.width > 2 || blanks ? 2 : 1) &&
           !has_word(
               s->line.text,
               "total sum max maximum min minimum mean average avg median count page printed");
}

static void take_remark(scanner *s) {
    open_table *t = &s->open;
    if (is_spoilt_row(s)) t->place->end = s->line.next;
    mark_break(t);
    if (count_numbers(s->row) > 0 || count_filled(s->row) < 2) return;
    t->words = s->line;
    t->words_after_blank = t->after_blank;
}

static dw_status take_line(scanner *s, dw_error *error) {
    const bool comment = is_comment(s->line.text);
    bool started = false;
    if (s->open.place && !s->kind->has_remarks) return count_row(s, error);
    if (!comment || (!s->kind->has_remarks && is_numbered(s->line.text)))
        TRY(try_candidates(s, &started, error));
    if (started) return DW_OK;
    if (s->open.place && !comment) {
        cells_split(s->row, s->line.text, s->open.place->header.delimiter);
        if (is_numeral(cell_text(s->row, s->open.key))) return take_row(s, error);
        take_remark(s);
    }
    return s->titles > MOST_TITLE_LINES ? DW_OK : offer_line(s, error);
}

static void turn_page(scanner *s) {
    memset(s->candidates, 0, sizeof s->candidates);
    s->open.place = NULL;
    s->page_start = s->line.at;
    s->titles = s->previous[0].number = s->previous[1].number = 0;
}

static dw_status scan(scanner *s, dw_error *error) {
    for (;;) {
        const int page = s->line.page;
        TRY(pages_read(s->file, s->line.next, &s->line, error));
        if (!s->line.text) return DW_OK;
        if (s->line.page != page) turn_page(s);
        if (s->titles >= 0 && s->titles < MOST_TITLE_LINES &&
            s->line.at - s->page_start > MOST_TITLE_BYTES)
            s->titles = MOST_TITLE_LINES;
        if (s->titles >= 0 && ++s->titles > MOST_TITLE_LINES + MOST_TRIES) {
            if (!s->file->has_cells) return DW_OK;
            continue;
        }
        buffer_clear(&s->text);
        buffer_add(&s->text, s->line.text);
        s->line.text = buffer_text(&s->text);
        if (is_empty_line(s->line.text)) s->open.after_blank = true;
        else TRY(take_line(s, error));
        if (s->text.failed || s->row->text.failed) return OUT_OF_MEMORY(error);
    }
}

dw_status scan_tables(pages *file, const sheet_kind *kind, cells *row, header *room,
                      table_list *found, dw_error *error) {
    scanner s = {.file = file,
                 .kind = kind,
                 .row = row,
                 .room = room,
                 .found = found,
                 .delimiters = file->has_cells ? "\x1f" : "\t;,| "};
    const dw_status status = scan(&s, error);
    buffer_free(&s.text);
    return status;
}
