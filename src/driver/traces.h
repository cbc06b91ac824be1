/* The pass over the journals that makes the bands and ensemble.nc of the members' traces. */
#ifndef DW_DRIVER_TRACES_H
#define DW_DRIVER_TRACES_H

#include "results/result.h"
#include "work/options.h"

/* `sources` are the folders whose journals hold the result's members, in order. */
dw_status use_traces(dw_result *r, const dw_options *o, const char *const *sources, size_t count,
                     dw_error *error);

#endif
