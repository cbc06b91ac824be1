/* A line cut into cells. */
#ifndef DW_SHEETS_CELLS_H
#define DW_SHEETS_CELLS_H

#include "base/buffer.h"

enum { MOST_CELLS = 1024 };

/* A space as the delimiter stands for any run of blanks. These two stand for fewer, in a header
 * with names of several words: runs wider than one space, and those between whole names. */
enum { WIDE_BLANKS = 1, BLANKS_BETWEEN_NAMES };

typedef struct {
    char *text;
    int from; /* its place in the line */
    int to;
} piece;

typedef struct {
    int count; /* up to the last that is not empty */
    bool too_many;
    piece at[MOST_CELLS];
    buffer text; /* whose failure is kept, for the owner to find */
} cells;

void cells_split(cells *row, const char *line, char delimiter);

/* "" beyond the last. */
const char *cell_text(const cells *row, int k);

int count_numbers(const cells *row);
int count_filled(const cells *row);

/* Whether a cell starts with a number, and is no unit such as 1/min. */
bool has_quantity(const cells *row);

/* Whether a word only leads up to a column's name, as "Measured" does. */
bool is_qualifier(const char *word, size_t length);

/* Whether a line has nothing but blanks, delimiters and rules. */
bool is_empty_line(const char *line);

bool is_comment(const char *line);

/* Whether a comment may as well be a row with a name such as #1. */
bool is_numbered(const char *line);

#endif
