/* SALib's file of parameters, which names the columns of its samples. */
#include "input/samples_file.h"
#include "sheets/sheet.h"

#include <string.h>

/* A name ends at a delimiter, or with the unit in brackets that follows it. */
static char *first_name(char *line) {
    line = trim(line);
    if (*line == '"') {
        *strchrnul(++line, '"') = '\0';
        return line;
    }
    char *end = line + strcspn(line, " ,;\t([");
    char *unit_name = end + strspn(end, " ");
    for (int depth = 0; *unit_name != '\0' && (depth > 0 || strchr("([", *unit_name));
         end = ++unit_name)
        depth += (strchr("([", *unit_name) != NULL) - (strchr(")]", *unit_name) != NULL);
    /* A unit with no brackets must be refused with the name, and not dropped. */
    if (*end == ' ' && !numeral_in(unit_name + strspn(unit_name, " ")).rest && strpbrk(end, ",;\t"))
        end = strpbrk(end, ",;\t");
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
        TRY(samples_add_column(set, name, error));
    }
    return set->count > 0 ? DW_OK : BAD_INPUT(error, "%s names no parameters", set->header.source);
}

dw_status samples_read_salib(sample_set *set, const char *path, const char *parameters,
                             dw_error *error) {
    const char *source = arena_format(&set->memory, "%s", path);
    set->header.source = arena_format(&set->memory, "%s", parameters);
    if (!source || !set->header.source) return OUT_OF_MEMORY(error);
    line_reader reader;
    const dw_status status = read_parameters(set, &reader, error);
    lines_close(&reader);
    return status == DW_OK ? samples_read_bare(set, source, error) : status;
}
