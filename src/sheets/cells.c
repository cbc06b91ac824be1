#include "sheets/cells.h"

#include "base/text.h"
#include "sheets/numerals.h"
#include "sheets/pages.h"
#include "sheets/words.h"

#include <string.h>

#define BLANKS " \t"

static bool splits_at_blanks(char delimiter) {
    return delimiter == ' ' || delimiter == WIDE_BLANKS || delimiter == BLANKS_BETWEEN_NAMES;
}

bool is_qualifier(const char *word, size_t length) {
    return is_listed_word(word, length,
                          "measured meas meas. true vertical vert vert. total hole dogleg closure "
                          "bottom bottomhole downhole surface wellhead well head tool cable line "
                          "internal external mass grid magnetic toolface course saturation subsea "
                          "flowing static fluid");
}

/* The length of a bearing such as N 60 E, which is one cell; or 0. */
static size_t bearing_length(const char *text) {
    if (*text != 'N' && *text != 'S') return 0;
    const char *angle = text + 1 + strspn(text + 1, " ");
    const char *side = angle + strspn(angle, "0123456789.°");
    if (side == angle) return 0;
    side += strspn(side, " ");
    return (*side == 'E' || *side == 'W') && strchr(BLANKS, side[1]) ? (size_t)(side + 1 - text)
                                                                     : 0;
}

/* Parts of one value: a date and its time, 13 3/8, or a distance and its N or E. */
static bool is_one_value(const char *word, const char *gap, const char *next) {
    const size_t own = (size_t)(gap - word);
    const size_t length = strcspn(next, BLANKS);
    const size_t digits = strspn(next, "0123456789");
    if (is_listed_word(word, own, "date") && is_listed_word(next, length, "time")) return true;
    if (!strchr("-0123456789", *word)) return false;
    const bool is_date = own >= 8 && (memchr(word, '/', own) || memchr(word, '-', own) ||
                                      memchr(word, '.', own) != memrchr(word, '.', own));
    if (digits > 0 && next[digits] == ':') return is_date;
    if (next != gap + 1) return false;
    if (digits > 0 && next[digits] == '/')
        return !memchr(next + digits + 1, '/', length - digits - 1);
    return is_listed_word(next, length, "am pm") ||
           (length == 1 && strchr("NSEW", *next) && bearing_length(next) == 0);
}

/* Whether a word completes a name, as T(C), rate_tph and the m of Depth m do. */
static bool gives_unit(const char *cell, const char *word, size_t length) {
    char text[2 * LONGEST_UNIT];
    snprintf(text, sizeof text, "%.*s", (int)length, word);
    const char *joint = strpbrk(text, "_/");
    return ends_with(text, ")") || ends_with(text, "]") || (word != cell && is_unit(text)) ||
           (joint && is_unit(joint + 1));
}

/* Whether the next word is a unit, or goes on with one. */
static bool is_unit_word(const char *text) {
    const bool is_ratio =
        strchr(text, '/') && !(*text >= 'A' && *text <= 'Z') && !strchr("+d", *text);
    return is_ratio || (strlen(text) > 1 && is_unit(text)) ||
           is_listed_word(text, strlen(text), "m rps rpm hz");
}

/* Whether the blanks at `gap` lie within a cell. A unit in brackets stays with its name. */
static bool joins(const char *cell, const char *word, const char *gap, const char *next,
                  char delimiter) {
    if (is_one_value(word, gap, next)) return true;
    if (*next == '(' || *next == '[')
        return !(*cell == '-' && gap == cell + 1) && (delimiter != ' ' || next == gap + 1);
    if (delimiter == WIDE_BLANKS) return next == gap + 1 && *gap == ' ';
    if (delimiter != BLANKS_BETWEEN_NAMES) return false;
    const size_t own = (size_t)(gap - word);
    char following[LONGEST_UNIT];
    snprintf(following, sizeof following, "%.*s", (int)strcspn(next, BLANKS), next);
    if (is_qualifier(word, own) || is_unit_word(following)) return true;
    if (is_listed_word(cell, (size_t)(gap - cell), "depth") &&
        is_listed_word(following, strcspn(following, "([_/"), "md"))
        return true;
    return is_listed_word(following, strlen(following), "rate speed gradient section severity") &&
           !gives_unit(cell, word, own);
}

static char *end_at_blanks(char *word, char delimiter) {
    const char *cell = word;
    const bool is_unit_alone = *word == '(' || *word == '[';
    if (bearing_length(word) > 0) return word + bearing_length(word);
    for (bool bracketed = false;;) {
        char *gap = word;
        for (; *gap != '\0' && *gap != ' ' && *gap != '\t'; gap++)
            if (strchr("([)]", *gap)) bracketed = *gap == '(' || *gap == '[';
        char *next = gap + strspn(gap, BLANKS);
        if (*next == '\0' ||
            !(bracketed || (!is_unit_alone && joins(cell, word, gap, next, delimiter))))
            return gap;
        word = next;
    }
}

/* Removes the quotes of the cell at `from`, in place, and gives what follows the closing one. */
static char *unquote(char *from) {
    char *to = from++;
    for (; *from != '\0' && (*from != '"' || from[1] == '"'); from++) {
        from += *from == '"';
        *to++ = *from;
    }
    from += *from == '"';
    memset(to, ' ', (size_t)(from - to));
    return from;
}

static char *end_of_cell(char *start, char delimiter) {
    const bool quoted = *start == '"' && delimiter != CELL_BREAK;
    char *rest = quoted ? unquote(start) : start;
    return splits_at_blanks(delimiter) ? end_at_blanks(rest, delimiter)
                                       : strchrnul(rest, delimiter);
}

void cells_split(cells *row, const char *line, char delimiter) {
    buffer_clear(&row->text);
    buffer_add(&row->text, line);
    row->count = 0;
    row->too_many = false;
    char *at = row->text.failed ? NULL : row->text.data;
    for (int k = 0; at; k++) {
        at += strspn(at, splits_at_blanks(delimiter) ? BLANKS : " ");
        char *end = end_of_cell(at, delimiter);
        char *next = *end == '\0' ? NULL : end + 1;
        *end = '\0';
        const piece found = {trim(at), (int)(at - row->text.data), (int)(end - row->text.data)};
        if (k < MOST_CELLS) row->at[k] = found;
        if (*found.text != '\0' && k < MOST_CELLS) row->count = k + 1;
        row->too_many |= *found.text != '\0' && k >= MOST_CELLS;
        at = next;
    }
}

const char *cell_text(const cells *row, int k) {
    return k >= 0 && k < row->count ? row->at[k].text : "";
}

int count_numbers(const cells *row) {
    int numbers = 0;
    for (int k = 0; k < row->count; k++) numbers += is_numeral(row->at[k].text);
    return numbers;
}

bool has_quantity(const cells *row) {
    for (int k = 0; k < row->count; k++)
        if (numeral_in(row->at[k].text).rest && !starts_with(row->at[k].text, "1/")) return true;
    return false;
}

int count_filled(const cells *row) {
    int filled = 0;
    for (int k = 0; k < row->count; k++) filled += *row->at[k].text != '\0';
    return filled;
}

bool is_empty_line(const char *line) {
    if (strcmp(line, "\"\"") == 0) return false; /* a cell, as pandas writes NaN */
    const bool ruled = strstr(line, "---") || strstr(line, "===") || strstr(line, "___");
    return line[strspn(line, ruled ? BLANKS ",;|\x1f-=_+:#" : BLANKS ",;|\"\x1f\xc2\xa0")] == '\0';
}

bool is_numbered(const char *line) { return line[0] == '#' && line[1] >= '0' && line[1] <= '9'; }

bool is_comment(const char *line) {
    static const char *const ERRORS[] = {"#N/A", "#DIV/", "#VALUE!", "#REF!", "#NUM!", "#NAME?"};
    line += strspn(line, BLANKS);
    for (int k = 0; *line == '#' && k < COUNT(ERRORS); k++)
        if (strstr(line, ERRORS[k])) return false;
    return *line == '#';
}
