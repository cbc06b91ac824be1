/* LAS 1.2 and 2.0, the Canadian Well Logging Society's format, as a heading, units and rows. */
#include "base/text.h"
#include "sheets/cells.h"
#include "sheets/pages.h"
#include "sheets/words.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#define BLANKS " \t"

typedef struct {
    pages *out;
    char section;
    bool wrapped;
    double null;
    double stop;
    double step;
    char start_unit[16];
    int curves;
    buffer names;
    buffer units;
    buffer row;
    int filled;  /* cells of the row so far */
    int opening; /* and on the first line of the data */
    long row_line;
    double last_index;
} las_file;

/* MNEMONIC.UNIT VALUE : DESCRIPTION */
typedef struct {
    const char *mnemonic;
    const char *unit;
    const char *value;
    const char *description;
} las_item;

#define REFUSE(f, error, ...)                                                                      \
    (error_set(error, __VA_ARGS__), pages_locate((f)->out, 0, (f)->out->reader.number, error),     \
     DW_ERROR_INPUT)

/* Ends the text at a place in it, and gives what followed. */
static char *cut_at(char *text, char *place) {
    if (!place || *place == '\0') return text + strlen(text);
    *place = '\0';
    return place + 1;
}

static las_item split_item(char *line) {
    char *description = cut_at(line, strrchr(line, ':'));
    char *unit = cut_at(line, strchr(line, '.'));
    char *value = cut_at(unit, unit + strcspn(unit, BLANKS));
    return (las_item){trim(line), unit, trim(value), trim(description)};
}

/* Some writers leave no blank after the point, which makes the value a unit. */
static const char *value_of(const las_item *item) {
    return *item->value ? item->value : item->unit;
}

static dw_status take_setting(las_file *f, const las_item *item, dw_error *error) {
    double number = NAN;
    if (!number_read(value_of(item), &number)) number = NAN;
    if (strcasecmp(item->mnemonic, "VERS") == 0 && number >= 3)
        return REFUSE(f, error, "this is LAS %.20s; export it as LAS 2.0 or CSV", value_of(item));
    if (strcasecmp(item->mnemonic, "WRAP") == 0)
        f->wrapped = toupper(*value_of(item) & 0x7f) == 'Y';
    if (strcasecmp(item->mnemonic, "NULL") == 0) f->null = number;
    if (strcasecmp(item->mnemonic, "STOP") == 0) f->stop = number;
    if (strcasecmp(item->mnemonic, "STEP") == 0) f->step = number;
    if (strcasecmp(item->mnemonic, "STRT") == 0)
        snprintf(f->start_unit, sizeof f->start_unit, "%s", item->unit);
    return DW_OK;
}

static dw_status take_curve(las_file *f, const las_item *item, dw_error *error) {
    const bool index = f->curves == 0;
    /* The index's description tells of its datum, in words that would name other columns. */
    const bool described = *item->description &&
                           strcasecmp(item->description, item->mnemonic) != 0 &&
                           (!index || !has_word(item->mnemonic, "dept depth md") ||
                            has_word(item->description, "vertical tvd"));
    if (++f->curves > MOST_CELLS)
        return REFUSE(f, error, "there may be at most %d curves", MOST_CELLS);
    buffer_printf(&f->names, "%.40s%s%.100s%c", item->mnemonic, described ? ": " : "",
                  described ? item->description : "", CELL_BREAK);
    const bool ends_unit = is_listed_word(item->value, strlen(item->value), "g a gauge abs");
    buffer_printf(&f->units, "[%.30s%s]%c", index && !*item->unit ? f->start_unit : item->unit,
                  ends_unit ? item->value : "", CELL_BREAK);
    return DW_OK;
}

static dw_status start_section(las_file *f, char letter, dw_error *error) {
    if (f->section == 'A' && letter != 'O')
        return REFUSE(f, error, "a section follows the data; keep one log in a file");
    f->section = letter;
    if (letter != 'A') return DW_OK;
    if (f->curves == 0) return REFUSE(f, error, "the data have no ~Curve section before them");
    TRY(pages_add(f->out, 0, f->out->reader.number, buffer_text(&f->names), error));
    return pages_add(f->out, 0, f->out->reader.number, buffer_text(&f->units), error);
}

static void add_value(las_file *f, const char *text) {
    double value = NAN;
    const char *rest = number_read(text, &value);
    if (f->filled++ == 0) f->last_index = value;
    buffer_add(&f->row, rest && *rest == '\0' && value == f->null ? "NaN" : text);
    buffer_append(&f->row, &(char){CELL_BREAK}, 1);
}

/* A wrapped row ends with a line. If the first has its index alone on a line, as the standard asks,
 * so must all. Thus a lost value cannot shift the rest. */
static dw_status take_values(las_file *f, char *line, dw_error *error) {
    const bool starts = f->filled == 0;
    if (starts) f->row_line = f->out->reader.number;
    while (*line != '\0' && f->filled <= f->curves) {
        const bool quoted = *line == '"';
        char *rest = cut_at(line, line + quoted + strcspn(line + quoted, quoted ? "\"" : BLANKS));
        add_value(f, line + quoted);
        line = rest + strspn(rest, BLANKS);
    }
    if (f->opening == 0) f->opening = f->filled;
    if (f->filled < f->curves && f->wrapped && (!starts || f->filled == 1 || f->opening > 1))
        return DW_OK;
    if (f->filled != f->curves)
        return REFUSE(f, error, "the row from line %ld has too %s values for its %d curves",
                      f->row_line, f->filled < f->curves ? "few" : "many", f->curves);
    TRY(pages_add(f->out, 0, f->row_line, buffer_text(&f->row), error));
    buffer_clear(&f->row);
    f->filled = 0;
    return DW_OK;
}

static dw_status take_line(las_file *f, char *line, dw_error *error) {
    if (*line == '\0' || *line == '#') return DW_OK;
    if (*line == '~') return start_section(f, (char)toupper(line[1] & 0x7f), error);
    if (f->section == 'A') return take_values(f, line, error);
    const las_item item = split_item(line);
    if (f->section == 'V' || f->section == 'W') return take_setting(f, &item, error);
    return f->section == 'C' ? take_curve(f, &item, error) : DW_OK;
}

static dw_status read_sections(las_file *f, dw_error *error) {
    for (;;) {
        char *line = NULL;
        TRY(lines_next(&f->out->reader, &line, error));
        if (!line) break;
        TRY(take_line(f, trim(line), error));
        if (f->names.failed || f->units.failed || f->row.failed) return OUT_OF_MEMORY(error);
    }
    if (f->filled > 0) return REFUSE(f, error, "the file ends within a row");
    if (f->row_line == 0) return BAD_INPUT(error, "%s has no data under ~A", f->out->path);
    if (f->stop != f->null && fabs(f->last_index - f->stop) > fmax(fabs(f->step), 1))
        buffer_printf(&f->out->doubts,
                      "its data end at %s, but its STOP is %s; it may be cut short\n",
                      SHOWN(f->last_index), SHOWN(f->stop));
    return DW_OK;
}

dw_status las_read(pages *p, dw_error *error) {
    las_file f = {.out = p, .section = 'V', .null = NAN, .stop = NAN};
    const dw_status status = read_sections(&f, error);
    buffer_free(&f.names);
    buffer_free(&f.units);
    buffer_free(&f.row);
    return status;
}
