/* The one place that decodes text files: UTF-8, UTF-16 or Windows-1252, with any line ends. */
#ifndef DW_SHEETS_LINES_H
#define DW_SHEETS_LINES_H

#include "base/buffer.h"

#include <stdio.h>

typedef struct {
    FILE *file;
    const char *path;
    const char *wide; /* the name of a UTF-16 encoding, or NULL */
    unsigned char ahead[4];
    int ahead_used;
    int ahead_size;
    bool is_zip;
    bool after_return;
    bool guessed; /* some line was not UTF-8, and was read as Windows-1252 */
    long number;  /* of the latest line, from 1 */
    buffer raw;
    buffer line;
} line_reader;

/* Call lines_close whether or not this succeeds. */
dw_status lines_open(line_reader *reader, const char *path, dw_error *error);

/* Gives the next line in UTF-8 without its end, or NULL after the last. The caller may change it.
 */
dw_status lines_next(line_reader *reader, char **line, dw_error *error);

void lines_close(line_reader *reader);

#endif
