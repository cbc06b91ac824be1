/* Tables as CSV. A missing number is an empty cell. */
#ifndef DW_IO_CSV_H
#define DW_IO_CSV_H

#include "io/folder.h"
#include "results/table.h"

/* A row as table_append takes it. Reads only the table's columns, so any thread may call it. */
void csv_row(const dw_table *t, const double *row, const char *text, buffer *line);

/* Writes the header and the rows so far. */
dw_status csv_write_to(const dw_table *t, output_file *file, dw_error *error);

dw_status csv_write(const dw_table *t, const char *folder, const char *name, dw_error *error);

#endif
