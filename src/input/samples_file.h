/* Fills a set of samples from files or from memory. */
#ifndef DW_INPUT_SAMPLES_FILE_H
#define DW_INPUT_SAMPLES_FILE_H

#include "model/samples.h"

dw_status samples_read(sample_set *set, const char *path, dw_error *error);

/* SALib's files: rows of numbers with no header, and a line for each column that starts with its
 * name. */
dw_status samples_read_salib(sample_set *set, const char *path, const char *parameters,
                             dw_error *error);

dw_status samples_copy(sample_set *set, const char *const *names, size_t columns,
                       const double *values, size_t rows, dw_error *error);

/* Build a set in two steps. A name may have a unit, but a row is in SI. */
dw_status samples_name_columns(sample_set *set, const char *const *names, size_t count,
                               dw_error *error);
dw_status samples_add_row(sample_set *set, const double *values, dw_error *error);

/* For a set that has room for its columns: adds one, or reads their rows from a file with no
 * header, whose name must last as long as the set. */
dw_status samples_add_column(sample_set *set, const char *name, dw_error *error);
dw_status samples_read_bare(sample_set *set, const char *source, dw_error *error);

#endif
