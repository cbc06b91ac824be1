/* Chooses the columns of a table by their words and their units. */
#ifndef DW_SHEETS_ROLES_H
#define DW_SHEETS_ROLES_H

#include "sheets/sheet.h"

enum {
    KNOWN_BY_UNIT = 1, /* its unit alone may show which column it is */
    NEEDS_UNIT = 2,
    IS_OPTIONAL = 4,   /* a column with its name but no fit unit is left out, and not refused */
    MAY_BE_OFFSET = 8, /* columns that differ by a constant do equally well */
    WORD_GRADES = 3
};

typedef struct {
    const char *name;
    const char *key; /* in the case, to choose its column */
    dimension measures;
    const char *words[WORD_GRADES]; /* the surest first */
    const char *vetoes;
    int flags;
    const char *example;
} role;

typedef struct {
    const role *is;
    const char *asked; /* a heading, a number from 1 or "none", from the case; or NULL */
    int column;        /* or -1 */
    unit in;           /* whose factor is 0 if the file gives none */
} column_choice;

extern const role MEASURED_DEPTH_ROLE;

/* Fills in each choice's column as the headings alone suggest it. */
void roles_guess(column_choice *choices, int count, const heading *headings, int columns);

/* Settles the columns and their units, and marks them as used. `keys` is the path in the case
 * under which a role's key lies. */
dw_status roles_choose(sheet *s, column_choice *choices, int count, const char *keys,
                       dw_error *error);

/* Refuses the row for a cell that should be a number. */
dw_status refuse_cell(const sheet *s, const column_choice *choice, dw_error *error);

#endif
