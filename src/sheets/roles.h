/* Chooses the columns of a table by their words and their units. */
#ifndef DW_SHEETS_ROLES_H
#define DW_SHEETS_ROLES_H

#include "sheets/matching.h"
#include "sheets/sheet.h"

typedef struct {
    const role *is;
    const char *asked; /* a heading, a number from 1 or "none", from the case; or NULL */
    int column;        /* or -1 */
    unit in;           /* whose factor is 0 if the file gives none */
} column_choice;

/* For a sheet_kind whose key is this choice of a measured depth. */
const char *depth_clues(const column_choice *depth);

/* Fills in each choice's column as the headings alone suggest it. */
void roles_guess(column_choice *choices, int count, const heading *headings, int columns);

/* Settles the columns and their units, and marks them as used. `keys` is the path in the case
 * under which a role's key lies. */
dw_status roles_choose(sheet *s, column_choice *choices, int count, const char *keys,
                       dw_error *error);

/* Refuses the row for a cell that should be a number. */
dw_status refuse_cell(const sheet *s, const column_choice *choice, dw_error *error);

#endif
