/* Quantities as people type them: a number or a fraction, and perhaps a unit. */
#ifndef DW_MODEL_TYPED_H
#define DW_MODEL_TYPED_H

#include "model/units.h"

typedef struct {
    double number;
    unit in;
    bool bare; /* it has no unit, and so is in SI */
} typed_quantity;

dw_status quantity_split(const char *text, dimension measures, typed_quantity *out,
                         dw_error *error);

/* Gives the value in SI. */
dw_status quantity_read(const char *text, dimension measures, double *value, dw_error *error);

/* What to add to the refusal of a number whose digits are grouped, or else "". */
const char *number_advice(const char *text);

#endif
