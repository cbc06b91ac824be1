#include "sheets/header.h"

#include "base/text.h"
#include "sheets/numerals.h"
#include "sheets/words.h"

#include <string.h>

enum { MOST_LINES_BELOW = 4, ROWS_TO_FIT = 20, LONGEST_CELL_BELOW = 24 };

/* The most cells that the first rows have, and the most up to their last number. */
typedef struct {
    int cells;
    int numbers;
} row_width;

static void set_heading(heading *h, const char *before, const char *text) {
    char joined[LONGEST_HEADING];
    snprintf(joined, sizeof joined, "%.40s%s%.270s", before, *before ? " " : "", text);
    memcpy(h->text, joined, sizeof joined);
    memcpy(h->name, joined, sizeof joined);
    snprintf(h->unit, sizeof h->unit, "%s", cut_unit(h->name));
}

bool is_unit_cell(const char *text) {
    char name[LONGEST_UNIT];
    snprintf(name, sizeof name, "%s", text);
    const char *bracketed = cut_unit(name);
    return *name == '\0' ? *text != '\0' : *bracketed == '\0' && is_unit(name);
}

static bool is_prose(const cells *row) {
    for (int k = 0; k < row->count; k++)
        if (is_listed_word(row->at[k].text, strlen(row->at[k].text),
                           "and are is from of the with by for to"))
            return true;
    return false;
}

/* Dakota starts its header with a per cent sign, and NumPy with a hash. */
static void take_names(const char *line, char delimiter, cells *row, header *out) {
    cells_split(row, line + strspn(line, "#% "), delimiter);
    const bool possible =
        !row->too_many && 2 * count_numbers(row) < count_filled(row) &&
        !((delimiter == ' ' || delimiter == BLANKS_BETWEEN_NAMES) && is_prose(row));
    out->count = out->needed = possible ? row->count : 0;
    for (int k = 0; k < out->count; k++) {
        set_heading(&out->at[k], "", row->at[k].text);
        out->at[k].below[0] = '\0';
    }
    while (out->needed > 1 && has_word(out->at[out->needed - 1].name,
                                       "comment comments remark remarks note notes annotation"))
        out->needed--;
}

/* Of the line above, only words such as "Surface" count: it may as well be a title. */
static void take_above(const cells *row, char delimiter, header *out) {
    if (count_numbers(row) > 0 || (delimiter == ' ' ? row->count != out->count : row->count < 2))
        return;
    for (int k = 0; k < out->count && k < row->count; k++)
        if (is_qualifier(row->at[k].text, strlen(row->at[k].text)))
            set_heading(&out->at[k], row->at[k].text, out->at[k].text);
}

/* Whether the row goes on with the header: with units, or the rest of the names. */
static bool continues_header(const cells *row, char delimiter, const sheet_kind *kind,
                             const header *h) {
    int units = 0;
    bool brief = true;
    for (int k = 0; k < row->count; k++) {
        const char *text = row->at[k].text;
        if (numeral_in(text).rest && strncmp(text, "1/", 2) != 0) return false;
        units += is_unit_cell(text);
        brief &= strlen(text) <= LONGEST_CELL_BELOW;
    }
    if (!kind->has_remarks) return h->at[h->fit.key].below[0] == '\0';
    if (2 * units >= count_filled(row)) return true;
    return brief &&
           (delimiter == ' ' ? row->count == h->count && units > 0 : count_filled(row) > 1);
}

static void take_below(const cells *row, header *out) {
    for (int k = 0; k < out->count && k < row->count; k++) {
        heading *h = &out->at[k];
        char name[LONGEST_UNIT];
        snprintf(name, sizeof name, "%s", row->at[k].text);
        if (*name == '\0') continue;
        const char *bracketed = cut_unit(name);
        if (*h->below != '\0') set_heading(h, h->text, h->below);
        if (*name != '\0' && *bracketed != '\0') set_heading(h, h->text, name);
        snprintf(h->below, sizeof h->below, "%s", *bracketed ? bracketed : name);
    }
}

static dw_status read_below(pages *file, const sheet_kind *kind, const header_place *place,
                            cells *row, header *out, dw_error *error) {
    page_line line = {.next = out->end};
    for (int k = 0; k < MOST_LINES_BELOW && line.next < place->rows; k++) {
        TRY(pages_read(file, line.next, &line, error));
        if (!line.text) break;
        if (is_empty_line(line.text)) continue;
        const bool comment = is_comment(line.text);
        cells_split(row, line.text + (comment ? strspn(line.text, "# ") : 0), place->delimiter);
        if (comment && !is_unit_cell(cell_text(row, out->fit.key))) continue;
        if (!continues_header(row, place->delimiter, kind, out)) break;
        take_below(row, out);
        out->end = line.next;
    }
    return DW_OK;
}

static dw_status read_split(pages *file, const sheet_kind *kind, const header_place *place,
                            char split, cells *row, header *out, dw_error *error) {
    page_line line;
    TRY(pages_read(file, place->at, &line, error));
    take_names(line.text, split, row, out);
    out->end = line.next;
    out->line_hash = hash_bytes(HASH_START, line.text, strlen(line.text));
    out->fit = (header_fit){0};
    if (out->count < 1 + kind->has_remarks) return DW_OK;
    if (!kind->has_remarks) out->fit = kind->judge(kind->context, out->at, out->count);
    TRY(read_below(file, kind, place, row, out, error));
    if (!kind->has_remarks) return DW_OK;
    if (place->above != place->at) {
        TRY(pages_read(file, place->above, &line, error));
        cells_split(row, line.text, place->delimiter);
        take_above(row, place->delimiter, out);
    }
    out->fit = kind->judge(kind->context, out->at, out->count);
    return DW_OK;
}

static dw_status measure_rows(pages *file, uint64_t at, cells *row, row_width *width,
                              dw_error *error) {
    page_line line = {.next = at};
    for (int k = 0; k < ROWS_TO_FIT; k++) {
        TRY(pages_read(file, line.next, &line, error));
        if (!line.text) break;
        if (is_empty_line(line.text) || is_comment(line.text)) continue;
        cells_split(row, line.text, ' ');
        if (count_numbers(row) == 0) break;
        if (2 * count_numbers(row) <= row->count) continue;
        int last = row->count;
        while (!is_numeral(row->at[last - 1].text) && !is_null(row->at[last - 1].text)) last--;
        if (row->count > width->cells) width->cells = row->count;
        if (last > width->numbers) width->numbers = last;
    }
    return DW_OK;
}

/* Where blanks split the cells, the right way to split the header gives one name for each. */
dw_status header_read(pages *file, const sheet_kind *kind, const header_place *place, cells *row,
                      header *out, dw_error *error) {
    static const char SPLITS[] = {WIDE_BLANKS, BLANKS_BETWEEN_NAMES, ' '};
    if (place->delimiter != ' ')
        return read_split(file, kind, place, place->delimiter, row, out, error);
    row_width width = {0};
    char fallback = 0;
    if (place->has_rows) TRY(measure_rows(file, place->rows, row, &width, error));
    for (int k = 0; k < COUNT(SPLITS); k++) {
        TRY(read_split(file, kind, place, SPLITS[k], row, out, error));
        if (out->fit.rank == 0) continue;
        if (!place->has_rows || out->needed == width.numbers || out->count == width.cells)
            return DW_OK;
        if (!fallback && out->count >= width.numbers && width.numbers > 0) fallback = SPLITS[k];
    }
    return fallback ? read_split(file, kind, place, fallback, row, out, error) : DW_OK;
}

uint64_t header_hash(const header *h) {
    uint64_t hash = HASH_START;
    for (int k = 0; k < h->count; k++)
        hash = hash_bytes(hash, h->at[k].text, strlen(h->at[k].text) + 1);
    for (int k = 0; k < h->count; k++)
        hash = hash_bytes(hash, h->at[k].below, strlen(h->at[k].below) + 1);
    return hash;
}
