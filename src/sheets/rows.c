/* A table's rows: each cell under its own heading, and each number with the table's marks. */
#include "base/text.h"
#include "sheets/sheet.h"

#include <math.h>
#include <string.h>

static bool splits_at_spaces(const sheet *s) { return s->place.header.delimiter == ' '; }

static int point_place(const piece *c) {
    const char *point = strchr(c->text, '.');
    return point ? c->from + (int)(point - c->text) : c->to;
}

static bool lines_up(const piece *a, const piece *b) {
    return a->from == b->from || a->to == b->to || point_place(a) == point_place(b);
}

/* Only a table that is padded to line up can show which cell is missing. */
static bool is_padded(const cells *model) {
    for (int k = 1; k < model->count; k++)
        if (model->at[k].from > model->at[k - 1].to + 1) return true;
    return false;
}

/* Moves each cell of a short row under the cell of a full row that it lines up with. */
static bool spread_row(cells *row, const cells *model) {
    static const piece EMPTY = {(char *)"", 0, 0};
    int left = row->count;
    if (!is_padded(model)) return false;
    for (int k = model->count - 1; k >= 0; k--) {
        const bool here = left > 0 && lines_up(&row->at[left - 1], &model->at[k]);
        if (!here && left > k) return false;
        row->at[k] = here ? row->at[--left] : EMPTY;
    }
    row->count = model->count;
    return true;
}

static dw_status place_cells(sheet *s, dw_error *error) {
    const int count = s->row.count;
    if (!splits_at_spaces(s) || !s->kind.has_remarks) return DW_OK;
    if (count == s->head.needed && 2 * count_numbers(&s->row) > count)
        cells_split(&s->model, s->line.text, ' ');
    if (count >= s->head.needed) return DW_OK;
    const char *second = cell_text(&s->row, 1);
    const bool has_words =
        !is_null(second) && !strpbrk(second, "0123456789") && is_numeral(cell_text(&s->model, 1));
    /* A depth with words after it marks something, and has no cell to misplace. */
    if (s->head.fit.key == 0 && (count_numbers(&s->row) == 1 || has_words)) s->row.count = 1;
    else if (!spread_row(&s->row, &s->model))
        return REFUSE_ROW(s, error,
                          "has %d cells under %d headings, and nothing shows which is missing; put "
                          "commas between the cells",
                          count, s->head.needed);
    return DW_OK;
}

/* A line with no number for a key is still a row, to be refused, if it has readings. */
static bool is_remark(const sheet *s) {
    int used = 0;
    int numbers = 0;
    if (!s->kind.has_remarks || is_numeral(cell_text(&s->row, s->head.fit.key))) return false;
    for (int k = 0; k < s->head.count; k++) {
        if (!s->columns[k].used_as || k == s->head.fit.key) continue;
        used++;
        numbers += is_numeral(cell_text(&s->row, k));
    }
    return numbers == 0 || (splits_at_spaces(s) && numbers < used);
}

/* Moves to the next line that has cells. The count is 0 if there is none. */
static dw_status next_line(sheet *s, dw_error *error) {
    const bool has_names = !s->kind.has_remarks && s->head.fit.key > 0;
    for (s->row.count = 0; s->row.count == 0 && s->line.next < s->place.end;) {
        TRY(pages_read(&s->file, s->line.next, &s->line, error));
        const char *text = s->line.text;
        if (!text || s->line.page != s->place.page) break;
        if (is_empty_line(text) || (is_comment(text) && !(has_names && is_numbered(text))) ||
            hash_bytes(HASH_START, text, strlen(text)) == s->head.line_hash)
            continue;
        cells_split(&s->row, text, s->place.header.delimiter);
        if (s->row.text.failed || s->number.failed) return OUT_OF_MEMORY(error);
        if (s->row.count == 0 && !s->kind.has_remarks)
            return REFUSE_ROW(s, error, "the cell is empty");
        if (s->row.too_many)
            return REFUSE_ROW(s, error, "a row may have at most %d cells", MOST_CELLS);
    }
    return DW_OK;
}

dw_status sheet_next(sheet *s, dw_error *error) {
    for (;; s->remarks++) {
        TRY(next_line(s, error));
        if (s->row.count == 0) return DW_OK;
        if (!is_remark(s)) return place_cells(s, error);
    }
}

static void note_cell(sheet *s, int k) {
    const char *text = s->row.at[k].text;
    const numeral found = numeral_in(text);
    sheet_column *c = &s->columns[k];
    c->readings += !is_null(text) || (!s->kind.has_remarks && found.rest);
    c->numbers += is_numeral(text);
    if (found.mark == MARKS || (s->kind.has_remarks && !is_numeral(text))) return;
    mark_use *use = found.doubtful ? &c->doubtful[found.mark] : &c->certain[found.mark];
    if (use->line != 0) return;
    use->line = s->line.number;
    snprintf(use->example, sizeof use->example, "%s", text);
}

static dw_status find_model(sheet *s, dw_error *error) {
    s->line.next = s->place.first;
    do TRY(next_line(s, error));
    while (s->row.count > 0 && (s->row.count != s->head.needed || is_remark(s)));
    cells_split(&s->model, s->row.count > 0 ? s->line.text : "", ' ');
    return DW_OK;
}

static dw_status rewind_rows(sheet *s, dw_error *error) {
    if (splits_at_spaces(s) && s->kind.has_remarks) TRY(find_model(s, error));
    s->line.next = s->place.first;
    s->remarks = 0;
    return DW_OK;
}

dw_status sheet_survey_rows(sheet *s, dw_error *error) {
    TRY(rewind_rows(s, error));
    do {
        TRY(sheet_next(s, error));
        for (int k = 0; k < s->row.count && k < s->head.count; k++) note_cell(s, k);
    } while (s->row.count > 0);
    return DW_OK;
}

static void keep_first(const mark_use **first, const mark_use *use) {
    if (use->line > 0 && (!*first || use->line < (*first)->line)) *first = use;
}

static dw_status refuse_doubt(const sheet *s, const mark_use *use, dw_error *error) {
    return REFUSE_LINE(s, use->line, error,
                       "cannot tell whether '%s' has a decimal mark or a thousands separator; save "
                       "the file with commas between cells and decimal points",
                       use->example);
}

/* A number such as 1,500 is read as the table's other numbers show. Failing that, semicolons
 * between the cells go with a decimal comma, and anything else with a point. */
static dw_status settle_mark(sheet *s, dw_error *error) {
    const mark_use *certain[MARKS] = {NULL};
    const mark_use *doubtful[MARKS] = {NULL};
    for (int k = 0; k < s->head.count; k++)
        for (int m = 0; s->columns[k].used_as && m < MARKS; m++) {
            keep_first(&certain[m], &s->columns[k].certain[m]);
            keep_first(&doubtful[m], &s->columns[k].doubtful[m]);
        }
    /* A workbook's own numbers have a point, whatever its text has. */
    if (s->file.has_cells && !certain[POINT]) certain[POINT] = doubtful[POINT];
    if (s->file.has_cells && doubtful[COMMA] && !certain[COMMA])
        return refuse_doubt(s, doubtful[COMMA], error);
    if (certain[POINT] && certain[COMMA])
        return REFUSE_LINE(
            s, certain[COMMA]->line, error,
            "'%s' has a decimal comma, but '%s' on line %ld has a point; use one decimal mark",
            certain[COMMA]->example, certain[POINT]->example, certain[POINT]->line);
    s->mark =
        certain[COMMA] || (!certain[POINT] && s->place.header.delimiter == ';') ? COMMA : POINT;
    const mark_use *other = doubtful[s->mark == POINT ? COMMA : POINT];
    return other && !certain[s->mark] ? refuse_doubt(s, other, error) : DW_OK;
}

dw_status sheet_start(sheet *s, dw_error *error) {
    TRY(settle_mark(s, error));
    return rewind_rows(s, error);
}

const char *sheet_number(sheet *s, int column) {
    buffer_clear(&s->number);
    numeral_write(cell_text(&s->row, column), s->mark, &s->number);
    return buffer_text(&s->number);
}

double sheet_value(sheet *s, int column) {
    const char *text = cell_text(&s->row, column);
    double value = NAN;
    if (!is_numeral(text) || is_null(text) || !number_read(sheet_number(s, column), &value))
        return NAN;
    return value;
}
