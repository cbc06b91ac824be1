/* Members given as a table, one per row. The rows are kept in a spool, in SI units. */
#ifndef DW_MODEL_SAMPLES_H
#define DW_MODEL_SAMPLES_H

#include "base/spool.h"
#include "model/document.h"
#include "model/schema.h"

typedef struct {
    const char *path;
    const input *in;
    unit from;
    bool unit_named;
    /* What its cells have, if it names no unit. */
    bool has_bare;
    double first_bare;
    unit in_cells; /* with a factor of 0 if none has a unit */
} sample_column;

enum { LONGEST_REMARKS = 3000 };

/* A zeroed set is empty. */
typedef struct sample_set {
    arena memory;
    entry header; /* where messages point */
    int count;
    sample_column *columns;
    uint64_t rows;
    spool values; /* [rows][count] */
    /* Columns of text, which are carried to the results. */
    int remark_count;
    const char **remark_names;
    spool remarks;
    spool remark_ends; /* [rows] */
    buffer notes;
    buffer warnings;
} sample_set;

dw_status samples_row(const sample_set *set, uint64_t row, double *values, dw_error *error);

/* A row's remarks are one text, with TEXT_BREAK before each. */
dw_status samples_add_remarks(sample_set *set, const char *text, dw_error *error);

/* Adds those of a row to `out`. The set may be NULL. */
dw_status samples_remarks(const sample_set *set, uint64_t row, buffer *out, dw_error *error);

void samples_free(sample_set *set);

#endif
