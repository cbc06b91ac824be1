#include "input/samples_file.h"

#include "base/text.h"
#include "input/sheet.h"
#include "model/spec.h"

#include <strings.h>

static dw_status add_column(sample_set *set, const char *name, dw_error *error) {
    char *path = arena_format(&set->memory, "%s", name);
    if (!path) return OUT_OF_MEMORY(error);
    path = trim(path);
    const char *unit_name = cut_unit(path);
    if (*path == '\0')
        return REFUSE_ENTRY(&set->header, "", error, "column %d has no name", set->count + 1);
    sample_column column = {path, input_at(path, error), NULL, *unit_name != '\0'};
    if (!column.in || unit_find(unit_name, column.in->measures, &column.from, error) != DW_OK) {
        entry_locate(&set->header, path, error);
        return DW_ERROR_INPUT;
    }
    set->columns[set->count++] = column;
    return DW_OK;
}

dw_status samples_name_columns(sample_set *set, const char *const *names, size_t count,
                               dw_error *error) {
    if (!set->header.source) set->header.source = "samples";
    if (count == 0 || count > MOST_CELLS)
        return REFUSE_ENTRY(&set->header, "", error, "must have 1 to %d columns", MOST_CELLS);
    set->columns = ARENA_NEW(&set->memory, sample_column, count);
    if (!set->columns) return OUT_OF_MEMORY(error);
    for (size_t k = 0; k < count; k++) TRY(add_column(set, names[k], error));
    return DW_OK;
}

dw_status samples_add_row(sample_set *set, const double *values, dw_error *error) {
    set->rows++;
    return spool_append(&set->values, values, (size_t)set->count * sizeof(double), error);
}

/* A cell that starts like the path of a number is a column's name, be it mistyped. */
static int count_paths(void *context, char *const *cells, int count) {
    static const char *const STARTS[] = {"well.",   "fluid.",     "time.",
                                         "solver.", "reservoir.", "wells."};
    (void)context;
    int points = 0;
    for (int k = 0; k < count; k++) {
        path_text name;
        snprintf(name.text, sizeof name.text, "%s", cells[k]);
        cut_unit(name.text);
        for (int s = 0; s < COUNT(STARTS); s++)
            if (strncasecmp(name.text, STARTS[s], strlen(STARTS[s])) == 0 &&
                name.text[strlen(STARTS[s])])
                points += input_at(name.text, NULL) ? 4 : 1;
    }
    return points;
}

static dw_status read_cell(const sample_column *column, const char *text, double *value,
                           dw_error *error) {
    const unit *own = NULL;
    if (*text == '\0') return BAD_INPUT(error, "the cell is empty");
    TRY(quantity_split(text, column->in->measures, value, &own, error));
    const bool bare = *number_read(text, value) == '\0';
    if (!bare && column->unit_named && own != column->from)
        return BAD_INPUT(error, "'%.60s' is not in the column's unit, %s", text,
                         column->from->name);
    *value = unit_convert(bare ? column->from : own, *value);
    return DW_OK;
}

static dw_status read_row(sample_set *set, sheet *file, dw_error *error) {
    const entry row = {.source = set->header.source, .line = (int)file->lines.number};
    double values[MOST_CELLS];
    if (file->count > set->count)
        return REFUSE_ENTRY(&row, "", error, "has %d cells, but %d inputs are named", file->count,
                            set->count);
    for (int k = 0; k < set->count; k++) {
        if (read_cell(&set->columns[k], sheet_number(file, k), &values[k], error) == DW_OK)
            continue;
        entry_locate(&row, set->columns[k].path, error);
        return DW_ERROR_INPUT;
    }
    return samples_add_row(set, values, error);
}

static dw_status read_rows(sample_set *set, sheet *file, dw_error *error) {
    while (file->count > 0) {
        TRY(read_row(set, file, error));
        TRY(sheet_next(file, error));
    }
    if (set->rows == 0) return REFUSE_ENTRY(&set->header, "", error, "has no rows of values");
    return sheet_check_marks(file, error);
}

static dw_status read_sheet(sample_set *set, sheet *file, const char *path, dw_error *error) {
    TRY(sheet_open(file, path, count_paths, NULL, NULL, error));
    if (file->count == 0)
        return BAD_INPUT(error,
                         "%s:1: found no header that names inputs, such as "
                         "'well.head.min_pressure [bar]'. SALib's samples need --parameters FILE",
                         path);
    set->header.line = (int)file->lines.number;
    TRY(samples_name_columns(set, (const char *const *)file->cells, (size_t)file->count, error));
    TRY(sheet_next(file, error));
    return read_rows(set, file, error);
}

dw_status samples_read(sample_set *set, const char *path, dw_error *error) {
    set->header.source = arena_format(&set->memory, "%s", path);
    if (!set->header.source) return OUT_OF_MEMORY(error);
    sheet file;
    const dw_status status = read_sheet(set, &file, path, error);
    sheet_close(&file);
    return status;
}

/* A name ends at a delimiter, or with the unit in brackets that follows it. */
static char *first_name(char *line) {
    line = trim(line);
    line += *line == '"';
    char *end = line + strcspn(line, "\" ,;\t");
    if (end[strspn(end, " ")] == '[' && strchr(end, ']')) end = strchr(end, ']') + 1;
    *end = '\0';
    return line;
}

static dw_status read_parameters(sample_set *set, line_reader *reader, dw_error *error) {
    TRY(lines_open(reader, set->header.source, error));
    set->columns = ARENA_NEW(&set->memory, sample_column, MOST_CELLS);
    if (!set->columns) return OUT_OF_MEMORY(error);
    for (;;) {
        char *line = NULL;
        TRY(lines_next(reader, &line, error));
        if (!line) break;
        const char *name = first_name(line);
        set->header.line = (int)reader->number;
        if (*name == '\0' || *name == '#') continue;
        if (set->count == MOST_CELLS)
            return REFUSE_ENTRY(&set->header, "", error, "has over %d parameters", MOST_CELLS);
        TRY(add_column(set, name, error));
    }
    return set->count > 0 ? DW_OK : BAD_INPUT(error, "%s names no parameters", set->header.source);
}

/* Any line but a comment is the first row, so that none is skipped. */
/* With a decimal point or a decimal comma. */
static bool is_number(const char *text) {
    double value = 0;
    const char *rest = number_read(text, &value);
    if (!rest || *rest != ',') return rest && *rest == '\0';
    return !strchr(text, '.') && rest[1 + strspn(rest + 1, "0123456789eE+-")] == '\0';
}

static int count_numbers(void *context, char *const *cells, int count) {
    const sheet *file = context;
    const char *line = buffer_text(&file->lines.line);
    int numbers = 0;
    for (int k = 0; k < count; k++) numbers += is_number(cells[k]);
    return count == 0 || line[strspn(line, " \t")] == '#' ? 0 : 1 + numbers;
}

dw_status samples_read_salib(sample_set *set, const char *path, const char *parameters,
                             dw_error *error) {
    const char *source = arena_format(&set->memory, "%s", path);
    set->header.source = arena_format(&set->memory, "%s", parameters);
    if (!source || !set->header.source) return OUT_OF_MEMORY(error);
    line_reader reader;
    dw_status status = read_parameters(set, &reader, error);
    lines_close(&reader);
    TRY(status);
    sheet file;
    set->header = (entry){.source = source, .line = 1};
    status = sheet_open(&file, path, count_numbers, &file, NULL, error);
    if (status == DW_OK) status = read_rows(set, &file, error);
    sheet_close(&file);
    return status;
}

dw_status samples_copy(sample_set *set, const char *const *names, size_t columns,
                       const double *values, size_t rows, dw_error *error) {
    TRY(samples_name_columns(set, names, columns, error));
    if (rows == 0) return BAD_INPUT(error, "samples: there are no rows");
    for (size_t r = 0; r < rows; r++) {
        double row[MOST_CELLS];
        for (size_t k = 0; k < columns; k++)
            row[k] = unit_convert(set->columns[k].from, values[r * columns + k]);
        TRY(samples_add_row(set, row, error));
    }
    return DW_OK;
}
