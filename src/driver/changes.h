/* How a case differs from that of a stored run, as the text of each shows. */
#ifndef DW_DRIVER_CHANGES_H
#define DW_DRIVER_CHANGES_H

#include "model/spec.h"

/* Whether a retry may change the input at this path. */
bool is_solver_setting(const char *path);

/* The value that a case's text gives an input, or NaN. */
double value_in_text(const char *text, const input *in);

/* Lists the first few inputs that differ: the solver's settings, the others, or both. */
enum { SOLVER_CHANGES = 1, OTHER_CHANGES = 2 };
void list_changes(const char *before, const char *now, int which, buffer *out);

#endif
