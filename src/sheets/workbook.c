/* The sheets of an xlsx workbook (ECMA-376), as lines of cells. */
#include "base/arena.h"
#include "base/text.h"
#include "sheets/cells.h"
#include "sheets/package.h"
#include "sheets/pages.h"

#include <string.h>

enum { MOST_SHEETS = 256, MOST_STYLES = 1 << 16, LONGEST_ROW = 1 << 20, MOST_SWELLING = 16 };

typedef struct {
    const char *name;
    const char *id;
    const char *part; /* NULL for a chart */
} sheet_entry;

typedef struct {
    pages *out;
    package zip;
    arena memory;
    int sheet_count;
    sheet_entry sheets[MOST_SHEETS];
    char strings_part[256];
    char styles_part[256];

    buffer strings; /* each with its terminator */
    size_t *string_starts;
    size_t string_count;
    bool in_phonetics;

    /* Which number formats, and which cells' styles, show per cent. */
    bool *percent_formats;
    bool *percent_styles;
    int style_count;
    bool in_cell_styles;

    int page;
    long row_number;
    buffer row;
    int breaks; /* in the row so far */
    int column;
    char type[16];
    bool percent;
    bool lacks_value; /* a formula that was never worked out */
    buffer value;
} workbook;

static bool is(const char *name, const char *wanted) { return strcmp(name, wanted) == 0; }

/* MOST_STYLES if it is not a number below that. */
static size_t style_number(const char *text) {
    uint64_t number = 0;
    return count_read(text, &number) && number < MOST_STYLES ? number : MOST_STYLES;
}

static dw_status on_book(void *context, const char *name, const char **attributes,
                         dw_error *error) {
    workbook *w = context;
    if (!is(name, "sheet") || strstr(xml_attribute(attributes, "state"), "idden")) return DW_OK;
    if (w->sheet_count == MOST_SHEETS)
        return BAD_INPUT(error, "%s is past the limit of %d sheets", w->out->path, MOST_SHEETS);
    const char *title = xml_attribute(attributes, "name");
    sheet_entry *entry = &w->sheets[w->sheet_count++];
    entry->name = arena_format(&w->memory, "%.124s", *title ? title : "Sheet");
    entry->id = arena_format(&w->memory, "%.100s", xml_attribute(attributes, "id"));
    return entry->name && entry->id ? DW_OK : OUT_OF_MEMORY(error);
}

static dw_status on_link(void *context, const char *name, const char **attributes,
                         dw_error *error) {
    workbook *w = context;
    const char *type = xml_attribute(attributes, "Type");
    const char *target = xml_attribute(attributes, "Target");
    char part[sizeof w->strings_part];
    if (!is(name, "Relationship")) return DW_OK;
    snprintf(part, sizeof part, "%s%.200s", *target == '/' ? "" : "xl/", target + (*target == '/'));
    if (ends_with(type, "/sharedStrings")) memcpy(w->strings_part, part, sizeof part);
    if (ends_with(type, "/styles")) memcpy(w->styles_part, part, sizeof part);
    for (int k = 0; ends_with(type, "/worksheet") && k < w->sheet_count; k++) {
        if (w->sheets[k].part || !is(w->sheets[k].id, xml_attribute(attributes, "Id"))) continue;
        w->sheets[k].part = arena_format(&w->memory, "%s", part);
        if (!w->sheets[k].part) return OUT_OF_MEMORY(error);
    }
    return DW_OK;
}

static dw_status on_style(void *context, const char *name, const char **attributes,
                          dw_error *error) {
    workbook *w = context;
    const size_t format = style_number(xml_attribute(attributes, "numFmtId"));
    const char *code = xml_attribute(attributes, "formatCode");
    (void)error;
    if (is(name, "numFmt") && format < MOST_STYLES)
        w->percent_formats[format] = strstr(code, "0%") || strstr(code, "#%");
    if (is(name, "cellXfs") || is(name, "cellStyleXfs")) w->in_cell_styles = is(name, "cellXfs");
    if (is(name, "xf") && w->in_cell_styles && w->style_count < MOST_STYLES)
        w->percent_styles[w->style_count++] =
            format == 9 || format == 10 || w->percent_formats[format];
    return DW_OK;
}

static dw_status on_string(void *context, const char *name, const char **attributes,
                           dw_error *error) {
    workbook *w = context;
    (void)attributes;
    w->in_phonetics |= is(name, "rPh");
    if (!is(name, "si")) return DW_OK;
    w->string_starts = arena_grow(&w->memory, w->string_starts, w->string_count,
                                  w->string_count + 1, sizeof(size_t));
    if (!w->string_starts) return OUT_OF_MEMORY(error);
    buffer_append(&w->strings, "", 1);
    w->string_starts[w->string_count++] = w->strings.size;
    return w->strings.failed ? OUT_OF_MEMORY(error) : DW_OK;
}

static dw_status after_string(void *context, const char *name, const char *text, dw_error *error) {
    workbook *w = context;
    if (is(name, "t") && !w->in_phonetics) buffer_add(&w->strings, text);
    w->in_phonetics &= !is(name, "rPh");
    return w->strings.failed ? OUT_OF_MEMORY(error) : DW_OK;
}

/* From a reference such as AB12; one past the limit for any beyond it. */
static int column_of(const char *reference) {
    int column = 0;
    for (; *reference >= 'A' && *reference <= 'Z' && column <= MOST_CELLS; reference++)
        column = 26 * column + (*reference - 'A' + 1);
    return column > MOST_CELLS ? MOST_CELLS : column - 1;
}

static dw_status on_cell(void *context, const char *name, const char **attributes,
                         dw_error *error) {
    workbook *w = context;
    const char *reference = xml_attribute(attributes, "r");
    uint64_t number = 0;
    w->in_phonetics |= is(name, "rPh");
    w->lacks_value |= is(name, "f");
    if (is(name, "row")) {
        const long next =
            count_read(reference, &number) && number < INT_MAX ? (long)number : w->row_number + 1;
        if (next > w->row_number + 1) TRY(pages_add(w->out, w->page, next - 1, "", error));
        w->row_number = next;
        w->column = -1;
    }
    if (!is(name, "c")) return DW_OK;
    w->column =
        column_of(reference) >= 0 ? column_of(reference) : w->column + (w->column < MOST_CELLS);
    snprintf(w->type, sizeof w->type, "%s", xml_attribute(attributes, "t"));
    w->percent = w->percent_styles[style_number(xml_attribute(attributes, "s"))];
    w->lacks_value = false;
    buffer_clear(&w->value);
    return DW_OK;
}

#define REFUSE(w, error, ...)                                                                      \
    (error_set(error, __VA_ARGS__), pages_locate((w)->out, (w)->page, (w)->row_number, error),     \
     DW_ERROR_INPUT)

static dw_status add_cell(workbook *w, dw_error *error) {
    const char *text = buffer_text(&w->value);
    uint64_t index = 0;
    double number = 0;
    if (*text == '\0' && (!w->lacks_value || is(w->type, "str"))) return DW_OK;
    if (*text == '\0') text = "=FORMULA";
    if (is(w->type, "b")) text = is(text, "0") ? "FALSE" : "TRUE";
    if (is(w->type, "s") && (!count_read(text, &index) || index >= w->string_count))
        return REFUSE(w, error, "a cell names a string that the workbook lacks");
    if (is(w->type, "s")) text = w->strings.data + w->string_starts[index];
    if (w->column >= MOST_CELLS)
        return REFUSE(w, error, "a row may have at most %d cells", MOST_CELLS);
    if (w->column < w->breaks) return REFUSE(w, error, "the cells are out of order");
    for (; w->breaks < w->column; w->breaks++) buffer_append(&w->row, &(char){CELL_BREAK}, 1);
    if (w->percent && (*w->type == '\0' || is(w->type, "n")) && number_read(text, &number))
        buffer_printf(&w->row, "%s%%", number_rounded(100 * number, 15).text);
    else
        for (; *text != '\0'; text++)
            buffer_append(&w->row, (unsigned char)*text < ' ' ? " " : text, 1);
    buffer_append(&w->row, &(char){CELL_BREAK}, 1);
    w->breaks++;
    return w->row.size > LONGEST_ROW ? REFUSE(w, error, "a row may have at most 1 MiB") : DW_OK;
}

static dw_status add_row(workbook *w, dw_error *error) {
    if (w->row.failed || w->value.failed) return OUT_OF_MEMORY(error);
    if (spool_size(&w->out->lines) > LONGEST_ROW + MOST_SWELLING * w->zip.unpacked)
        return REFUSE(w, error, "its cells swell past the limit of %d times their size",
                      MOST_SWELLING);
    if (w->row.size > 0)
        TRY(pages_add(w->out, w->page, w->row_number, buffer_text(&w->row), error));
    buffer_clear(&w->row);
    w->breaks = 0;
    return DW_OK;
}

static dw_status after_cell(void *context, const char *name, const char *text, dw_error *error) {
    workbook *w = context;
    if ((is(name, "v") || (is(name, "t") && !w->in_phonetics)) && w->value.size <= LONGEST_ROW)
        buffer_add(&w->value, text);
    w->in_phonetics &= !is(name, "rPh");
    if (is(name, "c")) return add_cell(w, error);
    return is(name, "row") ? add_row(w, error) : DW_OK;
}

static dw_status read_parts(workbook *w, dw_error *error) {
    TRY(package_open(&w->zip, w->out->path, error));
    if (!package_has(&w->zip, "xl/workbook.xml"))
        return BAD_INPUT(error, "%s is an archive, but no xlsx workbook; save it as CSV or xlsx",
                         w->out->path);
    w->percent_formats = ARENA_NEW(&w->memory, bool, MOST_STYLES + 1);
    w->percent_styles = ARENA_NEW(&w->memory, bool, MOST_STYLES + 1);
    if (!w->percent_formats || !w->percent_styles) return OUT_OF_MEMORY(error);
    TRY(package_read(&w->zip, "xl/workbook.xml", &(xml_handlers){on_book, NULL, w}, error));
    TRY(package_read(&w->zip, "xl/_rels/workbook.xml.rels", &(xml_handlers){on_link, NULL, w},
                     error));
    if (package_has(&w->zip, w->styles_part))
        TRY(package_read(&w->zip, w->styles_part, &(xml_handlers){on_style, NULL, w}, error));
    if (package_has(&w->zip, w->strings_part))
        TRY(package_read(&w->zip, w->strings_part, &(xml_handlers){on_string, after_string, w},
                         error));
    for (w->page = 0; w->page < w->sheet_count; w->page++) {
        const sheet_entry *entry = &w->sheets[w->page];
        buffer_append(&w->out->page_names, entry->name, strlen(entry->name) + 1);
        w->row_number = 0;
        if (entry->part)
            TRY(package_read(&w->zip, entry->part, &(xml_handlers){on_cell, after_cell, w}, error));
    }
    return w->out->page_names.failed ? OUT_OF_MEMORY(error) : DW_OK;
}

dw_status workbook_read(pages *p, dw_error *error) {
    workbook w = {.out = p};
    const dw_status status = read_parts(&w, error);
    package_close(&w.zip);
    arena_free(&w.memory);
    buffer_free(&w.strings);
    buffer_free(&w.row);
    buffer_free(&w.value);
    return status;
}
