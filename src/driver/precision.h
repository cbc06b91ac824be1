/* Whether single precision serves a case. */
#ifndef DW_DRIVER_PRECISION_H
#define DW_DRIVER_PRECISION_H

#include "model/spec.h"
#include "work/options.h"

/* The options' precision, or double with a note that says why. */
dw_status choose_precision(const spec *s, const dw_options *options, buffer *notes,
                           precision_plan *chosen, dw_error *error);

#endif
