/* Members given as a table, one per row. The rows are kept in a spool, in SI units. */
#ifndef DW_MODEL_SAMPLES_H
#define DW_MODEL_SAMPLES_H

#include "base/spool.h"
#include "model/document.h"
#include "model/schema.h"

typedef struct {
    const char *path;
    const input *in;
    const unit *from;
    bool unit_named;
} sample_column;

/* A zeroed set is empty. */
typedef struct sample_set {
    arena memory;
    entry header; /* where messages point */
    int count;
    sample_column *columns;
    uint64_t rows;
    spool values; /* [rows][count] */
} sample_set;

dw_status samples_row(const sample_set *set, uint64_t row, double *values, dw_error *error);

void samples_free(sample_set *set);

#endif
