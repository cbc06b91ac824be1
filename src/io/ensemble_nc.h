/* ensemble.nc: every member's numbers, history and final profile. */
#ifndef DW_IO_ENSEMBLE_NC_H
#define DW_IO_ENSEMBLE_NC_H

#include "results/trace.h"

typedef struct ensemble_nc ensemble_nc;

/* Writes all but the traces. Call ensemble_nc_close whether or not this succeeds. */
dw_status ensemble_nc_create(const dw_result *r, const char *folder, ensemble_nc **out,
                             dw_error *error);

/* Puts a trace in a block that has room for `count` of them, in the file's form. */
void ensemble_nc_stage(const ensemble_nc *f, const float *trace, size_t place, size_t count,
                       void *block);

/* Writes such a block, of the members from `first`. Threads may do so at once. */
dw_status ensemble_nc_write(const ensemble_nc *f, uint64_t first, size_t count, const void *block,
                            dw_error *error);

/* Gives `status`, unless that is DW_OK and closing fails. Accepts NULL. */
dw_status ensemble_nc_close(ensemble_nc *f, dw_status status, dw_error *error);

/* Opens the file that was written with a result, to read the traces back in order. */
dw_status ensemble_nc_open(const dw_result *r, const char *folder, ensemble_nc **out,
                           dw_error *error);
dw_status ensemble_nc_next(ensemble_nc *f, float *trace, dw_error *error);

#endif
