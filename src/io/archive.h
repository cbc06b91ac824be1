/* A result's facts and tables as a binary file: result.dw, and the start of journal.dw.
 *
 * Counts are 64-bit and numbers are doubles, both little-endian. A text is its length and bytes.
 *
 *   "driftwell", and the format number
 *   the facts: name and value, up to an empty name
 *   the tables, up to an empty name. Each has its name; its count of columns; for each column its
 *     name, whether it is free text, and its count of labels and those; its count of rows; and for
 *     each row its numbers and its free text
 *   a checksum */
#ifndef DW_IO_ARCHIVE_H
#define DW_IO_ARCHIVE_H

#include "io/folder.h"
#include "io/stream.h"
#include "results/result.h"

/* Of these files and of ensemble.nc. */
enum { STORED_FORMAT = 1 };

/* The file appears whole or not at all. */
dw_status archive_save(const dw_result *r, const char *folder, const char *name, dw_error *error);

/* Fills an empty result. */
dw_status archive_write(output_file *file, const dw_result *r, dw_error *error);

/* A fact of the archive in a folder, without reading its tables; 0 if it has none such. */
uint64_t archive_number(const char *folder, const char *name, const char *wanted);

dw_status archive_read(byte_stream *s, const char *path, dw_result *r, dw_error *error);

/* A row, and its free text or "". Reading fails the stream if the row does not suit the table. */
void archive_put_row(byte_stream *s, const dw_table *t, const double *row, const char *text);
void archive_get_row(byte_stream *s, const dw_table *t, double *row, buffer *text);

#endif
