#include "input/sheet.h"

#include "base/text.h"

#include <string.h>

#define DIGITS "0123456789"

enum { MOST_TITLE_LINES = 1000, MOST_TITLE_BYTES = 1 << 20 };

/* Where blanks split cells, a unit in brackets stays with the name before it. */
static bool ends_cell(const char *at, char delimiter) {
    if (delimiter != ' ') return *at == delimiter;
    const char next = at[strspn(at, " \t")];
    return (*at == ' ' || *at == '\t') && (next != '(' && next != '[');
}

/* Ends the cell at `from` and removes its quotes, in place. Gives the next cell, or NULL. */
static char *cut_cell(char *from, char delimiter) {
    char *to = from;
    from += strspn(from, " ");
    bool quoted = *from == '"';
    from += quoted;
    for (; *from != '\0' && (quoted || !ends_cell(from, delimiter)); from++) {
        if (quoted && *from == '"' && from[1] != '"') {
            quoted = false;
            continue;
        }
        from += quoted && *from == '"';
        *to++ = *from;
    }
    char *next = *from == '\0' ? NULL : from + 1;
    *to = '\0';
    return next;
}

static dw_status split(sheet *s, const char *line, char delimiter, dw_error *error) {
    buffer_clear(&s->split);
    buffer_add(&s->split, line);
    if (s->split.failed) return OUT_OF_MEMORY(error);
    s->count = 0;
    char *at = s->split.data;
    for (int k = 0; at; k++) {
        if (delimiter == ' ') at += strspn(at, " \t");
        char *next = cut_cell(at, delimiter);
        char *cell = trim(at);
        at = next;
        if (k < MOST_CELLS) s->cells[k] = cell;
        if (*cell != '\0') s->count = k + 1;
    }
    if (s->count <= MOST_CELLS) return DW_OK;
    return BAD_INPUT(error, "%s:%ld: a row may have at most %d cells", s->lines.path,
                     s->lines.number, MOST_CELLS);
}

/* Leaves the line split as a header, or the count 0. */
static dw_status try_header(sheet *s, const char *line, header_score score, void *context,
                            dw_error *error) {
    int best = 0;
    line += strspn(line, "# ");
    for (const char *delimiter = "\t;,| "; *delimiter; delimiter++) {
        if (split(s, line, *delimiter, NULL) != DW_OK) continue;
        const int points = score(context, s->cells, s->count);
        if (points > best) s->delimiter = *delimiter;
        if (points > best) best = points;
    }
    s->count = 0;
    return best > 0 ? split(s, line, s->delimiter, error) : DW_OK;
}

dw_status sheet_open(sheet *s, const char *path, header_score score, void *context,
                     buffer *preamble, dw_error *error) {
    *s = (sheet){0};
    TRY(lines_open(&s->lines, path, error));
    for (size_t read = 0;
         s->count == 0 && s->lines.number < MOST_TITLE_LINES && read < MOST_TITLE_BYTES;
         read += s->lines.raw.size) {
        char *line = NULL;
        TRY(lines_next(&s->lines, &line, error));
        if (!line) break;
        TRY(try_header(s, line, score, context, error));
        if (s->count == 0 && preamble) buffer_printf(preamble, "%s\n", line);
    }
    return DW_OK;
}

dw_status sheet_next(sheet *s, dw_error *error) {
    s->count = 0;
    while (s->count == 0) {
        char *line = NULL;
        TRY(lines_next(&s->lines, &line, error));
        if (!line) break;
        const char *start = line + strspn(line, " \t");
        /* A spreadsheet's error, such as #N/A, is no comment. */
        const bool comment = start[0] == '#' && !strstr(start, "#N/A") && !strstr(start, "#DIV/") &&
                             !strstr(start, "#VALUE!") && !strstr(start, "#REF!") &&
                             !strstr(start, "#NUM!") && !strstr(start, "#NAME?");
        if (!comment) TRY(split(s, line, s->delimiter, error));
    }
    return DW_OK;
}

const char *sheet_cell(const sheet *s, int column) {
    return column < s->count ? s->cells[column] : "";
}

static void note_mark(mark_use *use, const char *cell, const char *digits, const char *mark,
                      long line) {
    const long before = mark - digits;
    const bool could_group = before >= 1 && before <= 3 && *digits != '0' &&
                             strspn(mark + 1, DIGITS) == 3 && mark[4] != 'e' && mark[4] != 'E';
    use->certain |= !could_group;
    if (use->line != 0) return;
    use->line = line;
    snprintf(use->example, sizeof use->example, "%s", cell);
}

const char *sheet_number(sheet *s, int column) {
    if (column >= s->count) return "";
    char *cell = s->cells[column];
    if (strncmp(cell, "\xe2\x88\x92", 3) == 0) *(cell += 2) = '-'; /* a typeset minus */
    s->cells[column] = cell;
    char *digits = cell + (*cell == '-' || *cell == '+');
    char *mark = digits + strspn(digits, DIGITS);
    if (*mark != '.' && *mark != ',') return cell;
    const char after = mark[1 + strspn(mark + 1, DIGITS)];
    if (after == '.' || after == ',') return cell; /* grouped digits, which are refused */
    note_mark(*mark == '.' ? &s->point : &s->comma, cell, digits, mark, s->lines.number);
    *mark = '.';
    return cell;
}

static dw_status doubtful(const sheet *s, const mark_use *use, dw_error *error) {
    return BAD_INPUT(
        error,
        "%s:%ld: cannot tell whether '%s' has a decimal mark or a thousands separator; "
        "save the file with commas between cells and decimal points",
        s->lines.path, use->line, use->example);
}

dw_status sheet_check_marks(const sheet *s, dw_error *error) {
    if (s->point.line && s->comma.line)
        return BAD_INPUT(error,
                         "%s:%ld: '%s' has a comma, but '%s' on line %ld has a point; use "
                         "one decimal mark and no thousands separators",
                         s->lines.path, s->comma.line, s->comma.example, s->point.example,
                         s->point.line);
    const bool continental = s->delimiter == ';';
    if (continental && s->point.line && !s->point.certain) return doubtful(s, &s->point, error);
    if (!continental && s->comma.line && !s->comma.certain) return doubtful(s, &s->comma, error);
    return DW_OK;
}

void sheet_close(sheet *s) {
    lines_close(&s->lines);
    buffer_free(&s->split);
}

char *cut_unit(char *name) {
    const size_t length = strlen(name);
    const int closing = length > 0 ? name[length - 1] : '\0';
    char *opening = closing == ']' ? strrchr(name, '[') : closing == ')' ? strchr(name, '(') : NULL;
    if (!opening) return name + length;
    *opening = '\0';
    name[length - 1] = '\0';
    trim(name);
    return trim(opening + 1);
}
