/* posterior.nc: a fit's draws in NetCDF-4, with the groups of ArviZ's InferenceData. */
#ifndef DW_FIT_POSTERIOR_NC_H
#define DW_FIT_POSTERIOR_NC_H

#include "fit/posterior.h"

/* Takes a posterior that has been tabulated in the result. */
dw_status posterior_nc_write(const posterior *p, const dw_result *r, const char *folder,
                             dw_error *error);

#endif
