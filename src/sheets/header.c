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
    int first_end; /* of their first cells */
} row_width;

static void set_heading(heading *h, const char *before, const char *text) {
    char joined[LONGEST_HEADING];
    snprintf(joined, sizeof joined, *before ? "%.150s %.160s" : "%.1s%.310s", before, text);
    memcpy(h->text, joined, sizeof joined);
    memcpy(h->name, joined, sizeof joined);
    snprintf(h->unit, sizeof h->unit, "%s", cut_unit(h->name));
    if (!is_listed_word(h->unit, strlen(h->unit), "g a abs gauge absolute")) return;
    /* As in "Pressure bar(g)", the brackets hold only the unit's end. */
    char *start = cut_unit(h->name);
    if (*start == '\0' && strpbrk(h->name, " _"))
        start = strrchr(h->name, strchr(h->name, ' ') ? ' ' : '_') + 1;
    if (is_unit(start)) snprintf(joined, sizeof joined, "%.20s %.10s", start, h->unit);
    snprintf(h->unit, sizeof h->unit, "%.39s", is_unit(start) ? joined : "");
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
    const int indent = (int)strspn(line, "#% ");
    const bool guesses = delimiter == BLANKS_BETWEEN_NAMES;
    if (guesses) cells_split(row, line + indent, ' ');
    const int words = row->count;
    cells_split(row, line + indent, delimiter);
    out->is_guessed = guesses && row->count < words;
    const bool possible =
        !row->too_many && 2 * count_numbers(row) < count_filled(row) &&
        !((delimiter == ' ' || delimiter == BLANKS_BETWEEN_NAMES) && is_prose(row));
    out->count = out->needed = possible ? row->count : 0;
    for (int k = 0; k < out->count; k++) {
        set_heading(&out->at[k], "", row->at[k].text);
        out->at[k].below[0] = '\0';
        out->at[k].from = indent + row->at[k].from;
        out->at[k].to = indent + row->at[k].to;
    }
    while (out->needed > 1 && has_word(out->at[out->needed - 1].name,
                                       "comment comments remark remarks note notes annotation"))
        out->needed--;
}

/* The heading that a cell of another line of the header belongs to, or -1. Where blanks split the
 * cells and some are missing, that is the one which it overlaps most. */
static int heading_for(const cells *row, int k, char delimiter, const header *h) {
    int best = -1;
    int most = 0;
    if (delimiter != ' ' || row->count == h->count) return k < h->count ? k : -1;
    for (int j = 0; j < h->count && h->at[j].from < row->at[k].to; j++) {
        const int from = h->at[j].from > row->at[k].from ? h->at[j].from : row->at[k].from;
        const int to = h->at[j].to < row->at[k].to ? h->at[j].to : row->at[k].to;
        if (to - from > most) best = j;
        if (to - from > most) most = to - from;
    }
    return best;
}

/* Whether each cell lies under a heading, in a line that is padded to put it there. */
static bool lines_up(const cells *row, const header *h) {
    bool padded = row->count > 0 && row->at[0].from > 1;
    for (int k = 0; k < row->count; k++) {
        if (heading_for(row, k, ' ', h) < 0) return false;
        padded |= k > 0 && row->at[k].from > row->at[k - 1].to + 1;
    }
    return padded;
}

/* Of the line above, only words such as "Surface" count: it may as well be a title. */
static void take_above(const cells *row, char delimiter, header *out) {
    const bool fits =
        delimiter == ' ' ? row->count == out->count || lines_up(row, out) : row->count > 1;
    if (!fits || count_numbers(row) > 0) return;
    for (int k = 0; k < row->count; k++) {
        const int own = heading_for(row, k, delimiter, out);
        if (own >= 0 && is_qualifier(row->at[k].text, strlen(row->at[k].text)))
            set_heading(&out->at[own], row->at[k].text, out->at[own].text);
    }
}

/* Under samples, only a row of units goes on with the header, and then pandas' name of the index.
 */
static bool continues_paths(const cells *row, const header *h) {
    bool has_units = false;
    bool had_units = false;
    for (int k = 0; k < h->count; k++) {
        has_units |= strchr(h->at[k].name, '.') && !is_null(cell_text(row, k));
        had_units |= *h->at[k].below != '\0';
    }
    return had_units ? *h->at[0].text == '\0' && row->count == 1 : has_units;
}

/* Whether the row goes on with the header: with units, or the rest of the names. */
static bool continues_header(const cells *row, char delimiter, const sheet_kind *kind,
                             const header *h) {
    if (has_quantity(row)) return false;
    int units = 0;
    bool brief = true;
    for (int k = 0; k < row->count; k++) {
        const char *text = row->at[k].text;
        units += is_unit_cell(text);
        brief &= strlen(text) <= LONGEST_CELL_BELOW;
    }
    if (!kind->has_remarks) return continues_paths(row, h);
    if (2 * units >= count_filled(row)) return true;
    if (delimiter != ' ') return brief && count_filled(row) > 1;
    return brief && ((row->count == h->count && units > 0) || (row->count > 1 && lines_up(row, h)));
}

static void take_below(const cells *row, char delimiter, header *out) {
    const bool by_place = delimiter == ' ' && lines_up(row, out);
    for (int k = 0; k < row->count && (by_place || k < out->count); k++) {
        heading *h = &out->at[by_place ? heading_for(row, k, ' ', out) : k];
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
        take_below(row, place->delimiter, out);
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
        if (row->at[0].to > width->first_end) width->first_end = row->at[0].to;
    }
    return DW_OK;
}

/* A column that stands to the left of the first heading has none, as pandas prints its index. */
static void add_index(const sheet_kind *kind, header *out) {
    memmove(out->at + 1, out->at, (size_t)out->count * sizeof(heading));
    out->at[0] = (heading){0};
    out->count++;
    out->needed++;
    out->fit = kind->judge(kind->context, out->at, out->count);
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
        if (width.cells == out->count + 1 && width.first_end < out->at[0].from &&
            out->count < MOST_CELLS)
            add_index(kind, out);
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
