#include "input/log_file.h"

#include "base/text.h"
#include "input/headings.h"
#include "input/sheet.h"
#include "model/units.h"

#include <math.h>
#include <string.h>

enum { MOST_POINTS = 1000000 };

/* LAS files and their exports mark a missing reading so. */
#define NO_READING (-999.25)

static const struct {
    const char *name;
    dimension measures;
    const char *example;
} KINDS[LOG_COLUMNS] = {{"depth", LENGTH, "MD [m]"},
                        {"pressure", PRESSURE_LEVEL, "pressure [barg]"},
                        {"temperature", TEMPERATURE_LEVEL, "temperature [degC]"}};

typedef struct {
    sheet file;
    const char *path;
    int column[LOG_COLUMNS]; /* or -1 */
    const unit *from[LOG_COLUMNS];
} log_reader;

static int kind_of(const char *name) {
    if (has_word(name, "gradient saturation sat head wellhead")) return LOG_COLUMNS;
    if (has_word(name, "pressure press pres p")) return LOG_PRESSURE;
    if (has_word(name, "temperature temp t")) return LOG_TEMPERATURE;
    return heading_of(name) == MEASURED_DEPTH ? LOG_DEPTH : LOG_COLUMNS;
}

static int score_header(void *context, char *const *cells, int count) {
    int found[LOG_COLUMNS + 1] = {0};
    (void)context;
    for (int k = 0; k < count; k++) found[kind_of(cells[k])] = 1;
    if (is_prose(cells, count)) return 0;
    return found[LOG_DEPTH] * (found[LOG_PRESSURE] + found[LOG_TEMPERATURE]);
}

/* The unit is in brackets, or is the last word. */
static dw_status take_column(log_reader *r, int column, int kind, dw_error *error) {
    char *name = r->file.cells[column];
    const char *unit_name = cut_unit(name);
    if (r->column[kind] >= 0) return BAD_INPUT(error, "two columns give the %s", KINDS[kind].name);
    r->column[kind] = column;
    if (*unit_name != '\0')
        return unit_find(unit_name, KINDS[kind].measures, &r->from[kind], error);
    for (const char *c = name; *c != '\0'; c++)
        if (strchr("_ ", *c)) unit_name = c + 1;
    if (*unit_name == '\0' ||
        unit_find(unit_name, KINDS[kind].measures, &r->from[kind], NULL) != DW_OK)
        r->from[kind] = NULL;
    return DW_OK;
}

/* Takes the units from the row under the header, if that has one for the depth. */
static dw_status take_units(log_reader *r, bool *is_units, dw_error *error) {
    const char *depth = sheet_cell(&r->file, r->column[LOG_DEPTH]);
    *is_units = *depth != '\0' && !strpbrk(depth, "0123456789");
    for (int kind = 0; kind < LOG_COLUMNS; kind++) {
        if (r->column[kind] < 0) continue;
        const unit *stated = r->from[kind];
        if (*is_units && *sheet_cell(&r->file, r->column[kind]) != '\0') {
            char *cell = r->file.cells[r->column[kind]];
            const char *bracketed = cut_unit(cell);
            TRY(unit_find(*bracketed ? bracketed : cell, KINDS[kind].measures, &r->from[kind],
                          error));
        }
        if (!r->from[kind])
            return BAD_INPUT(error, "the %s needs its unit, as in '%s'", KINDS[kind].name,
                             KINDS[kind].example);
        if (stated && unit_convert(stated, 1) != unit_convert(r->from[kind], 1))
            return BAD_INPUT(error, "the %s has two different units", KINDS[kind].name);
    }
    return DW_OK;
}

static dw_status read_point(log_reader *r, log_point *point, dw_error *error) {
    for (int kind = 0; kind < LOG_COLUMNS; kind++) {
        const char *text = r->column[kind] < 0 ? "" : sheet_number(&r->file, r->column[kind]);
        double number = NO_READING;
        const char *rest = *text == '\0' ? text : number_read(text, &number);
        if (!rest || *rest != '\0' || (kind == LOG_DEPTH && number == NO_READING))
            return BAD_INPUT(error, "the %s, '%.40s', is not a number%s", KINDS[kind].name, text,
                             number_advice(text));
        point->value[kind] = number == NO_READING ? NAN : unit_convert(r->from[kind], number);
    }
    return DW_OK;
}

static dw_status locate(const log_reader *r, dw_status status, dw_error *error) {
    if (status != DW_OK) error_prefix(error, "%s:%ld: ", r->path, r->file.lines.number);
    return status;
}

static dw_status read_log(log_reader *r, arena *memory, measured_log *out, dw_error *error) {
    TRY(sheet_open(&r->file, r->path, score_header, NULL, NULL, error));
    if (r->file.count == 0)
        return BAD_INPUT(error,
                         "%s has no header such as 'MD [m], pressure [barg], temperature "
                         "[degC]'",
                         r->path);
    const int width = r->file.count;
    for (int k = 0; k < width; k++) {
        const int kind = kind_of(r->file.cells[k]);
        if (kind < LOG_COLUMNS) TRY(locate(r, take_column(r, k, kind, error), error));
    }
    bool is_units = false;
    TRY(sheet_next(&r->file, error));
    TRY(locate(r, take_units(r, &is_units, error), error));
    if (is_units) TRY(sheet_next(&r->file, error));
    while (r->file.count > 0) {
        const size_t used = (size_t)out->count;
        if (used == MOST_POINTS)
            return BAD_INPUT(error, "%s has over %d rows", r->path, MOST_POINTS);
        if (r->file.count > width)
            return locate(r, BAD_INPUT(error, "has more cells than the header"), error);
        out->points = arena_grow(memory, out->points, used, used + 1, sizeof(log_point));
        if (!out->points) return OUT_OF_MEMORY(error);
        TRY(locate(r, read_point(r, &out->points[out->count++], error), error));
        TRY(sheet_next(&r->file, error));
    }
    if (out->count == 0) return BAD_INPUT(error, "%s has no rows below its header", r->path);
    return sheet_check_marks(&r->file, error);
}

dw_status log_read(arena *memory, const char *path, measured_log *out, dw_error *error) {
    log_reader r = {.path = path, .column = {-1, -1, -1}};
    const dw_status status = read_log(&r, memory, out, error);
    sheet_close(&r.file);
    return status;
}
