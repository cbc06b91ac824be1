/* Warnings of values that are valid, but may not be what was meant. Each gives both readings. */
#ifndef DW_INPUT_DOUBTS_H
#define DW_INPUT_DOUBTS_H

#include "model/spec.h"

/* Of a case's or a well's bare numbers, which are in SI. */
void warn_of_bare_numbers(spec *s);

/* Adds the unit that a bare number past its limits may have been meant in. */
void advise_on_unit(const input *in, const char *text, dw_error *error);

#endif
