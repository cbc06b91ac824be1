/* NetCDF-C, loaded on demand: it takes longer to load than a well takes to run. */
#ifndef DW_IO_NETCDF_H
#define DW_IO_NETCDF_H

#include "base/error.h"

#include <netcdf.h>

/* clang-format off */
#define NETCDF_FUNCTIONS(X)                                                                        \
    X(nc__create) X(nc_set_fill) X(nc_def_dim) X(nc_def_var) X(nc_put_att) X(nc_enddef)            \
    X(nc_put_vara_double) X(nc_put_vara_float) X(nc_put_var_text) X(nc_close) X(nc_strerror)     \
    X(nc_open) X(nc_inq_nvars) X(nc_inq_dimlen) X(nc_inq_attlen) X(nc_get_att_text) X(nc_get_vara_float)
/* clang-format on */

#define NETCDF_POINTER(name) __typeof__(name) *(name);

typedef struct {
    NETCDF_FUNCTIONS(NETCDF_POINTER)
    int lock;
} netcdf_library;

/* NetCDF-C is not safe in threads, so this waits until no other thread has it. */
dw_status netcdf_acquire(netcdf_library *library, dw_error *error);
void netcdf_release(const netcdf_library *library);

/* Whether it can be loaded. */
dw_status netcdf_check(dw_error *error);

#endif
