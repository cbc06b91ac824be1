/* Lets one function both name a table's columns and fill a row of it, so that the two agree. */
#ifndef DW_RESULTS_FIELDS_H
#define DW_RESULTS_FIELDS_H

#include "model/spec.h"
#include "results/table.h"

#include <math.h>
#include <stddef.h>
#include <string.h>

/* It has a table to add columns to, or else a row to fill. */
typedef struct {
    dw_table *table;
    double *row;
    const char *well; /* whose name goes in front of the columns' names, or NULL */
} emitter;

static inline void emit(emitter *e, const char *name, double value) {
    if (e->row) *e->row++ = value;
    else if (e->well) table_add_column(e->table, "well_%s_%s", e->well, name);
    else table_add_column(e->table, "%s", name);
}

/* The columns that follow are well k's, or for -1 of none. */
static inline void name_well(emitter *e, const spec *s, int k) {
    e->well = k >= 0 && wells_in(s) > 1 ? s->wells[k].name : NULL;
}

/* A column that copies a double from a struct. */
typedef struct {
    const char *name;
    size_t offset;
} field;

/* Copies from a struct, or NaN from none. */
static inline void emit_fields(emitter *e, const void *from, const field *fields, int count) {
    for (int k = 0; k < count; k++) {
        double value = NAN;
        if (from) memcpy(&value, (const char *)from + fields[k].offset, sizeof value);
        emit(e, fields[k].name, value);
    }
}

#define EMIT_FIELDS(e, from, fields) emit_fields(e, from, fields, COUNT(fields))

/* Each name after a prefix. */
void emit_gauge(emitter *e, const char *prefix, const gauge_record *gauge);

#endif
