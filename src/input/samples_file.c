#include "input/samples_file.h"

#include "base/text.h"
#include "model/spec.h"
#include "sheets/sheet.h"
#include "sheets/words.h"

#include <strings.h>

typedef struct {
    sample_set *set;
    sheet *file;
    int input_of[MOST_CELLS]; /* for each column of the file; -1 for text, -2 for nothing */
    buffer remarks;           /* of the row */
    long summaries;           /* cells that name a row as one */
} samples_reader;

enum { TEXT_COLUMN = -1, NO_COLUMN = -2 };

static dw_status add_column(sample_set *set, const char *path, const char *unit_name,
                            dw_error *error) {
    if (*path == '\0')
        return REFUSE_ENTRY(&set->header, "", error, "column %d has no name", set->count + 1);
    sample_column column = {.path = arena_format(&set->memory, "%s", path),
                            .in = input_at(path, error),
                            .unit_named = *unit_name != '\0'};
    if (!column.path) return OUT_OF_MEMORY(error);
    if (!column.in || unit_find(unit_name, column.in->measures, &column.from, error) != DW_OK) {
        entry_locate(&set->header, path, error);
        return DW_ERROR_INPUT;
    }
    set->columns[set->count++] = column;
    return DW_OK;
}

dw_status samples_add_column(sample_set *set, const char *name, dw_error *error) {
    path_text copy;
    snprintf(copy.text, sizeof copy.text, "%s", name);
    char *path = trim(copy.text);
    const char *unit_name = cut_unit(path);
    return add_column(set, path, unit_name, error);
}

dw_status samples_name_columns(sample_set *set, const char *const *names, size_t count,
                               dw_error *error) {
    if (!set->header.source) set->header.source = "samples";
    if (count == 0 || count > MOST_CELLS)
        return REFUSE_ENTRY(&set->header, "", error, "must have 1 to %d columns", MOST_CELLS);
    set->columns = ARENA_NEW(&set->memory, sample_column, count);
    if (!set->columns) return OUT_OF_MEMORY(error);
    for (size_t k = 0; k < count; k++) TRY(samples_add_column(set, names[k], error));
    return DW_OK;
}

dw_status samples_add_row(sample_set *set, const double *values, dw_error *error) {
    for (int k = 0; k < set->count; k++) {
        const sample_column *column = &set->columns[k];
        if (column->in->kind != CHOICE || input_check_limits(column->in, values[k], NULL) == DW_OK)
            continue;
        return REFUSE_ENTRY(&set->header, column->path, error,
                            "is %s in row %.0f, but must be the place of a word among %s, from 0",
                            SHOWN(values[k]), (double)set->rows, column->in->words);
    }
    set->rows++;
    return spool_append(&set->values, values, (size_t)set->count * sizeof(double), error);
}

static bool starts_like_path(const char *name) {
    const size_t length = strcspn(name, ".");
    return is_listed_word(name, length, "well wells fluid time solver reservoir") &&
           name[length] == '.' && name[length + 1] > ' ';
}

/* ERT puts a group and a colon before a parameter's name, and LOG10_ before a copy of it. NULL
 * unless the name is meant as a path, be it mistyped. */
static const char *path_in_name(const char *name) {
    const char *colon = strchr(name, ':');
    if (starts_like_path(name)) return name;
    const bool is_group =
        colon && name + strcspn(name, ",;|\t ") > colon && strncmp(name, "LOG10_", 6) != 0;
    return is_group && starts_like_path(colon + 1) ? colon + 1 : NULL;
}

static header_fit judge(const void *context, const heading *headings, int count) {
    header_fit fit = {0};
    (void)context;
    for (int k = count - 1; k >= 0; k--) {
        const char *path = path_in_name(headings[k].name);
        /* Split at the wrong delimiter, a header has several paths in a cell. */
        if (path && (!strpbrk(path, ",;|\t ") || input_at(path, NULL))) fit = (header_fit){1, k};
    }
    return fit;
}

static dw_status take_input(samples_reader *r, const heading *h, const char *path,
                            dw_error *error) {
    sample_set *set = r->set;
    const char *below = is_null(h->below) ? "" : h->below;
    TRY(add_column(set, path, *h->unit ? h->unit : below, error));
    const sample_column *column = &set->columns[set->count - 1];
    unit second;
    if (!*below ||
        (unit_named(below, column->in->measures, &second) && units_agree(&second, &column->from)))
        return DW_OK;
    return REFUSE_ENTRY(&set->header, path, error, "is in %s, but the row below says '%s'", h->unit,
                        below);
}

static bool is_dotted(const char *name) {
    const char *dot = strrchr(name, '.');
    return dot && !strchr(name, ' ') && dot[1] >= 'A';
}

/* A column that names no input is carried along as text, unless it looks meant as one. */
static dw_status take_text(samples_reader *r, int k, dw_error *error) {
    sample_set *set = r->set;
    const heading *h = &r->file->head.at[k];
    const bool unnamed = *h->text == '\0' || strncmp(h->text, "Unnamed: ", 9) == 0;
    if (strncmp(h->name, "LOG10_", 6) != 0 &&
        (is_unit(h->unit) || is_unit(h->below) || is_dotted(h->name)))
        return add_column(set, h->name, h->unit, error);
    const char *name = !unnamed ? arena_format(&set->memory, "%s", h->text)
                       : k == 0 ? "index"
                                : arena_format(&set->memory, "column_%d", k + 1);
    if (!name) return OUT_OF_MEMORY(error);
    set->remark_names[set->remark_count++] = name;
    const bool is_id =
        (unnamed && k == 0) ||
        has_word(name,
                 "id index no number num real realization realisation member sample run case seed "
                 "iter iteration eval row draw name remark remarks comment comments note notes");
    if (!is_id && r->file->columns[k].numbers > 0 &&
        r->file->columns[k].numbers == r->file->columns[k].readings)
        buffer_printf(&set->warnings,
                      "%s: '%s' holds numbers, but is no input's path. It varies nothing, and is "
                      "only carried to members.csv\n",
                      set->header.source, name);
    return DW_OK;
}

static dw_status take_columns(samples_reader *r, dw_error *error) {
    sample_set *set = r->set;
    sheet *file = r->file;
    set->header.line = (int)file->place.line;
    set->columns = ARENA_NEW(&set->memory, sample_column, file->head.count);
    set->remark_names = ARENA_NEW(&set->memory, const char *, file->head.count);
    if (!set->columns || !set->remark_names) return OUT_OF_MEMORY(error);
    for (int k = 0; k < file->head.count; k++) {
        const heading *h = &file->head.at[k];
        const char *path = path_in_name(h->name);
        r->input_of[k] = path                                        ? set->count
                         : *h->text || file->columns[k].readings > 0 ? TEXT_COLUMN
                                                                     : NO_COLUMN;
        if (r->input_of[k] != NO_COLUMN)
            TRY(path ? take_input(r, h, path, error) : take_text(r, k, error));
    }
    return DW_OK;
}

static dw_status read_cell(sample_column *column, const char *text, double *value,
                           dw_error *error) {
    typed_quantity typed;
    if (*text == '\0') return BAD_INPUT(error, "the cell is empty");
    if (column->in->kind == CHOICE || ((column->in->flags & CLOSURE) && !number_read(text, value)))
        return input_read(column->in,
                          strcmp(text, "inf") == 0 && column->in->kind == NUMBER ? column->in->words
                                                                                 : text,
                          value, error);
    TRY(quantity_split(text, column->in->measures, &typed, error));
    if (!typed.bare && column->unit_named && !units_agree(&typed.in, &column->from))
        return BAD_INPUT(error, "'%.60s' is not in the column's unit, %s", text, column->from.name);
    if (typed.bare && !column->has_bare) column->first_bare = typed.number;
    if (!typed.bare) column->in_cells = typed.in;
    column->has_bare |= typed.bare;
    *value = unit_convert(typed.bare ? &column->from : &typed.in, typed.number);
    return DW_OK;
}

static dw_status keep_remarks(samples_reader *r, dw_error *error) {
    buffer_clear(&r->remarks);
    for (int k = 0; k < r->file->head.count; k++) {
        if (r->input_of[k] != TEXT_COLUMN) continue;
        const char *text = cell_text(&r->file->row, k);
        if (is_listed_word(text, strlen(text),
                           "total totals sum average avg mean std stdev count") &&
            r->summaries++ == 0)
            buffer_printf(
                &r->set->warnings,
                "%s:%ld: the row '%s' is taken as a member. If it sums up the others, remove it\n",
                r->set->header.source, r->file->line.number, text);
        buffer_append(&r->remarks, &(char){TEXT_BREAK}, 1);
        for (const char *c = text; *c != '\0'; c++)
            buffer_append(&r->remarks, *c == TEXT_BREAK ? " " : c, 1);
    }
    if (r->remarks.failed) return OUT_OF_MEMORY(error);
    if (r->remarks.size > LONGEST_REMARKS)
        return REFUSE_ROW(r->file, error,
                          "its columns of text are past the limit of %d bytes a row",
                          LONGEST_REMARKS);
    return samples_add_remarks(r->set, buffer_text(&r->remarks), error);
}

static dw_status read_row(samples_reader *r, dw_error *error) {
    sample_set *set = r->set;
    sheet *file = r->file;
    const entry row = {.source = set->header.source, .line = (int)file->line.number};
    double values[MOST_CELLS];
    const bool may_shift = file->place.header.delimiter == ' ' && set->remark_count > 0;
    if (file->row.count > file->head.count || (may_shift && file->row.count < file->head.needed))
        return REFUSE_ENTRY(&row, "", error, "has %d cells, but %d columns are named",
                            file->row.count, file->head.count);
    for (int k = 0; k < file->head.count; k++) {
        const int input = r->input_of[k];
        if (input < 0 ||
            read_cell(&set->columns[input], sheet_number(file, k), &values[input], error) == DW_OK)
            continue;
        entry_locate(&row, set->columns[input].path, error);
        return DW_ERROR_INPUT;
    }
    if (set->remark_count > 0) TRY(keep_remarks(r, error));
    return samples_add_row(set, values, error);
}

static dw_status read_rows(samples_reader *r, dw_error *error) {
    sample_set *set = r->set;
    for (int k = 0; k < r->file->head.count; k++) {
        if (r->input_of[k] < 0) continue;
        const sample_column *column = &set->columns[r->input_of[k]];
        sheet_use(r->file, k, "an input", column->from.name);
    }
    TRY(sheet_start(r->file, error));
    for (;;) {
        TRY(sheet_next(r->file, error));
        if (r->file->row.count == 0) break;
        TRY(read_row(r, error));
    }
    if (set->rows == 0) return REFUSE_ENTRY(&set->header, "", error, "has no rows of values");
    for (int k = 0; k < r->file->head.count; k++)
        if (r->input_of[k] == TEXT_COLUMN) sheet_use(r->file, k, "text for members.csv", "");
    buffer_printf(&set->notes, "%s: %.0f samples\n", set->header.source, (double)set->rows);
    sheet_describe(r->file, &set->notes, &set->warnings);
    return DW_OK;
}

static dw_status close_reader(samples_reader *r, dw_status status) {
    sheet_close(r->file);
    buffer_free(&r->remarks);
    return status;
}

dw_status samples_read(sample_set *set, const char *path, dw_error *error) {
    const sheet_kind kind = {
        judge,
        NULL,
        "inputs, such as 'well.head.min_pressure [bar]'. SALib's samples need --parameters FILE",
        NULL,
        0,
        false};
    samples_reader r = {.set = set};
    set->header.source = arena_format(&set->memory, "%s", path);
    if (!set->header.source) return OUT_OF_MEMORY(error);
    dw_status status = sheet_open(&r.file, path, &kind, error);
    if (status == DW_OK) status = take_columns(&r, error);
    return close_reader(&r, status == DW_OK ? read_rows(&r, error) : status);
}

dw_status samples_read_bare(sample_set *set, const char *source, dw_error *error) {
    samples_reader r = {.set = set};
    set->header = (entry){.source = source, .line = 1};
    dw_status status = sheet_open_bare(&r.file, source, set->count, error);
    for (int k = 0; status == DW_OK && k < set->count; k++) {
        r.input_of[k] = k;
        snprintf(r.file->head.at[k].text, LONGEST_HEADING, "%s", set->columns[k].path);
    }
    return close_reader(&r, status == DW_OK ? read_rows(&r, error) : status);
}

dw_status samples_copy(sample_set *set, const char *const *names, size_t columns,
                       const double *values, size_t rows, dw_error *error) {
    TRY(samples_name_columns(set, names, columns, error));
    if (rows == 0) return BAD_INPUT(error, "samples: there are no rows");
    double row[MOST_CELLS] = {0};
    for (size_t r = 0; r < rows; r++) {
        for (size_t k = 0; k < columns; k++)
            row[k] = unit_convert(&set->columns[k].from, values[r * columns + k]);
        TRY(samples_add_row(set, row, error));
    }
    return DW_OK;
}
