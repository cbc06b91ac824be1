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

/* Fills in each choice's column as the headings alone suggest it. */
void roles_guess(column_choice *choices, int count, const heading *headings, int columns);

/* Opens a table whose first choice is its key, settles the columns and their units, and marks them
 * as used. `keys` is the path in the case under which a role's key lies. The kind's judge is given
 * the choices. Call sheet_close whether or not this succeeds. */
dw_status roles_open(sheet **out, const char *name, sheet_kind kind, column_choice *choices,
                     int count, const char *keys, dw_error *error);

/* Refuses the row for a cell that should be a number. */
dw_status refuse_cell(const sheet *s, const column_choice *choice, dw_error *error);

#endif
