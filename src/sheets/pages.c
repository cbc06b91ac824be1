#include "sheets/pages.h"

#include <string.h>
#include <strings.h>
#include <unistd.h>

enum { MOST_BYTES = 1 << 30, MOST_LINES_IN_CELL = 8, MOST_LINES_BEFORE_LAS = 100 };

typedef struct {
    int64_t number;
    int32_t page;
    uint32_t length;
} line_record;

size_t file_part(const char *name) {
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s", name);
    while (access(path, F_OK) != 0) {
        char *mark = strrchr(path, '#');
        if (!mark || strchr(mark, '/')) return strlen(name);
        *mark = '\0';
    }
    return strlen(path);
}

dw_status pages_add(pages *p, int page, long number, const char *text, dw_error *error) {
    const line_record record = {number, page, (uint32_t)strlen(text)};
    if (p->most_lines > 0 && (++p->count > p->most_lines || spool_size(&p->lines) > MOST_BYTES))
        return BAD_INPUT(error, "%s is past the limit of %ld lines or 1 GiB", p->path,
                         p->most_lines);
    TRY(spool_append(&p->lines, &record, sizeof record, error));
    return spool_append(&p->lines, text, record.length, error);
}

static dw_status pull_line(pages *p, char **text, dw_error *error) {
    TRY(lines_next(&p->reader, text, error));
    p->has_more = *text != NULL;
    return *text ? pages_add(p, 0, p->reader.number, *text, error) : DW_OK;
}

/* Below any comments, a LAS file starts with ~V. */
static dw_status open_text(pages *p, dw_error *error) {
    for (int k = 0; k < MOST_LINES_BEFORE_LAS; k++) {
        char *text = NULL;
        TRY(pull_line(p, &text, error));
        if (!text) break;
        text += strspn(text, " \t");
        if (*text == '\0' || *text == '#') continue;
        if (strncasecmp(text, "~V", 2) != 0) break;
        spool_clear(&p->lines);
        p->has_more = false;
        p->has_cells = true;
        return las_read(p, error);
    }
    return DW_OK;
}

dw_status pages_open(pages *p, const char *name, long most_lines, dw_error *error) {
    const size_t length = file_part(name);
    *p = (pages){.wanted = name + length + (name[length] == '#'), .most_lines = most_lines};
    snprintf(p->path, sizeof p->path, "%.*s", (int)length, name);
    const dw_status status = lines_open(&p->reader, p->path, error);
    if (!p->reader.is_zip) return status == DW_OK ? open_text(p, error) : status;
    p->has_cells = true;
    return workbook_read(p, error);
}

/* Adds the line at `line->next` to the text, and moves on. The text is NULL if there is none. */
static dw_status append_line(pages *p, page_line *line, dw_error *error) {
    line_record record;
    line->text = NULL;
    if (line->next == spool_size(&p->lines) && p->has_more) TRY(pull_line(p, &(char *){0}, error));
    if (line->next >= spool_size(&p->lines)) return DW_OK;
    TRY(spool_read(&p->lines, line->next, &record, sizeof record, error));
    line->next += sizeof record;
    buffer_add(&p->line, "");
    for (size_t left = record.length; left > 0;) {
        char chunk[1024];
        const size_t size = left < sizeof chunk ? left : sizeof chunk;
        TRY(spool_read(&p->lines, line->next, chunk, size, error));
        buffer_append(&p->line, chunk, size);
        line->next += size;
        left -= size;
    }
    *line = (page_line){buffer_text(&p->line), record.number, record.page, line->at, line->next};
    return p->line.failed ? OUT_OF_MEMORY(error) : DW_OK;
}

typedef enum { QUOTES_CLOSED, QUOTE_OPEN, QUOTE_STRAY } quoting;

static quoting quoting_of(const char *text) {
    for (const char *c = strchr(text, '"'); c; c = strchr(c + 1, '"')) {
        if (c != text && !strchr(",;\t", c[-1])) continue;
        for (c = strchr(c + 1, '"'); c && c[1] == '"';) c = strchr(c + 2, '"');
        if (!c) return QUOTE_OPEN;
        if (!strchr(",;\t", c[1])) return QUOTE_STRAY;
    }
    return QUOTES_CLOSED;
}

dw_status pages_read(pages *p, uint64_t at, page_line *line, dw_error *error) {
    *line = (page_line){.at = at, .next = at};
    buffer_clear(&p->line);
    TRY(append_line(p, line, error));
    if (!line->text || p->has_cells || quoting_of(line->text) != QUOTE_OPEN) return DW_OK;
    const size_t own = p->line.size;
    page_line joined = *line;
    for (int k = 1; k < MOST_LINES_IN_CELL && joined.text && quoting_of(joined.text) == QUOTE_OPEN;
         k++) {
        buffer_add(&p->line, " ");
        TRY(append_line(p, &joined, error));
    }
    if (joined.text && quoting_of(joined.text) == QUOTES_CLOSED) line->next = joined.next;
    else p->line.data[own] = '\0';
    line->text = p->line.data;
    return DW_OK;
}

const char *page_name(const pages *p, int page) {
    const char *name = buffer_text(&p->page_names);
    for (; page > 0 && *name != '\0'; page--) name += strlen(name) + 1;
    return name;
}

void pages_locate(const pages *p, int page, long line, dw_error *error) {
    const char *name = page_name(p, page);
    error_prefix(error, "%s%s%s:%ld: ", p->path, *name ? "#" : "", name, line);
}

void pages_close(pages *p) {
    lines_close(&p->reader);
    spool_free(&p->lines);
    buffer_free(&p->line);
    buffer_free(&p->page_names);
    buffer_free(&p->doubts);
}
