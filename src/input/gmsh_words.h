/* A Gmsh file, word by word. */
#ifndef DW_INPUT_GMSH_WORDS_H
#define DW_INPUT_GMSH_WORDS_H

#include "base/error.h"

#include <stdio.h>

enum { LONGEST_WORD = 200 };

typedef struct {
    FILE *file;
    const char *path;
    long line;
    bool ends_line;              /* whether the word is known to be its line's last */
    char word[LONGEST_WORD + 1]; /* empty at the end of the file; a quoted one without its quotes */
    long bytes;
} gmsh_words;

dw_status words_next(gmsh_words *w, dw_error *error);

/* These read the next word. */
dw_status words_number(gmsh_words *w, double *value, dw_error *error);
dw_status words_skip(gmsh_words *w, int numbers, dw_error *error);
dw_status words_expect(gmsh_words *w, const char *word, dw_error *error);

/* A whole number from 0 to a limit, of the things named. */
dw_status words_count(gmsh_words *w, int most, const char *things, int *count, dw_error *error);

#define REFUSE_WORD(w, error, ...)                                                                 \
    (error_set(error, __VA_ARGS__), error_prefix(error, "%s:%ld: ", (w)->path, (w)->line),         \
     DW_ERROR_INPUT)

#endif
