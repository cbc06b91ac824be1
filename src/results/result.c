#include "results/result.h"

#include "base/text.h"
#include "results/columns.h"

#include <stdio.h>
#include <stdlib.h>

dw_status result_add_member(dw_result *r, const double *row, const buffer *cause, dw_error *error) {
    if (cause->failed) return OUT_OF_MEMORY(error);
    r->count[(int)row[STATUS_COLUMN]]++;
    return table_append(&r->members, row, buffer_text(cause), error);
}

dw_status result_hand_over(dw_result *r, dw_status status, dw_result **out) {
    if (status == DW_OK) *out = r;
    else dw_result_free(r);
    return status;
}

void result_tell(dw_result *r, const char *name, const char *value) {
    fact *f = ARENA_NEW(&r->memory, fact, 1);
    if (!f) return;
    *f = (fact){arena_format(&r->memory, "%s", name), arena_format(&r->memory, "%s", value),
                r->facts};
    if (f->name && f->value) r->facts = f;
}

void result_tell_count(dw_result *r, const char *name, uint64_t value) {
    char text[32];
    snprintf(text, sizeof text, "%llu", (unsigned long long)value);
    result_tell(r, name, text);
}

void result_add_line(dw_result *r, const char *name, const char *line) {
    const char *lines =
        line && *line ? arena_format(&r->memory, "%s%s", result_text(r, name), line) : NULL;
    if (lines) result_tell(r, name, lines);
}

const char *result_text(const dw_result *r, const char *name) {
    const char *text = dw_result_info(r, name);
    return text ? text : "";
}

uint64_t result_number(const dw_result *r, const char *name) {
    uint64_t value = 0;
    return count_read(result_text(r, name), &value) ? value : 0;
}

#define TABLE_PLACE(name) {#name, offsetof(dw_result, name)},
static const struct {
    const char *name;
    size_t offset;
} TABLES[] = {RESULT_TABLES(TABLE_PLACE)};

const char *result_table_name(int k) { return k < COUNT(TABLES) ? TABLES[k].name : NULL; }

dw_table *result_table(dw_result *r, const char *name) {
    for (int k = 0; k < COUNT(TABLES); k++)
        if (strcmp(name, TABLES[k].name) == 0) return (dw_table *)((char *)r + TABLES[k].offset);
    return NULL;
}

void dw_result_free(dw_result *result) {
    if (!result) return;
    for (int k = 0; k < COUNT(TABLES); k++) table_free(result_table(result, TABLES[k].name));
    buffer_free(&result->notes);
    arena_free(&result->memory);
    free(result);
}

uint64_t dw_result_count(const dw_result *result, dw_outcome outcome) {
    return (unsigned)outcome <= DW_MEMBER_FAILED ? result->count[outcome] : 0;
}

const char *dw_result_info(const dw_result *result, const char *name) {
    if (strcmp(name, "notes") == 0) return buffer_text(&result->notes);
    for (const fact *f = result->facts; f; f = f->next)
        if (strcmp(f->name, name) == 0) return f->value;
    return NULL;
}

const dw_table *dw_result_table(const dw_result *result, const char *name) {
    const dw_table *t = result_table((dw_result *)result, name);
    return t && t->count > 0 ? t : NULL;
}

dw_status dw_result_percentiles(const dw_result *result, const char *column, const double *percents,
                                size_t count, double *values, dw_error *error) {
    const int found = dw_table_find(&result->members, column);
    if (found < 0 || dw_table_is_text(&result->members, found))
        return BAD_INPUT(error, "the members have no column of numbers named '%.100s'", column);
    return table_percentiles(&result->members, found, STATUS_COLUMN, DW_MEMBER_OK, percents, count,
                             values, error);
}

const char *const GRID_FACTS[AXES] = {"grid_x", "grid_y", "grid_depth"};

bool result_grid(const dw_result *r, int count[AXES], int stride[AXES]) {
    double nodes = 1;
    for (int axis = 0; axis < AXES; axis++)
        nodes *= count[axis] =
            (int)fmin((double)result_number(r, GRID_FACTS[axis]), MOST_GRID_NODES);
    if (nodes == 0 || nodes + (double)r->rock_cells.rows != (double)r->reservoir.rows) return false;
    grid_strides(count, stride);
    return true;
}
