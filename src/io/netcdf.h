/* NetCDF-C, loaded on demand: it takes longer to load than a well takes to run. */
#ifndef DW_IO_NETCDF_H
#define DW_IO_NETCDF_H

#include "io/folder.h"
#include "results/table.h"

#include <netcdf.h>

/* clang-format off */
#define NETCDF_FUNCTIONS(X)                                                                        \
    X(nc__create) X(nc_set_fill) X(nc_def_dim) X(nc_def_var) X(nc_put_att) X(nc_enddef)            \
    X(nc_put_vara_double) X(nc_put_vara_float) X(nc_put_var_text) X(nc_close) X(nc_strerror)     \
    X(nc_open) X(nc_inq_nvars) X(nc_inq_dimlen) X(nc_inq_attlen) X(nc_get_att_text) X(nc_get_vara_float) \
    X(nc_create) X(nc_def_grp) X(nc_put_var_double)
/* clang-format on */

#define NETCDF_POINTER(name) __typeof__(name) *(name);

typedef struct {
    NETCDF_FUNCTIONS(NETCDF_POINTER)
    int lock;
} netcdf_library;

typedef struct {
    netcdf_library call;
    file_path path;
    int id;      /* of the file, or of a group in it */
    int failure; /* the first */
    bool reads;
} netcdf_file;

/* Does nothing after a failure. */
#define NETCDF(f, function, ...)                                                                   \
    ((f)->failure = (f)->failure ? (f)->failure : (f)->call.function((f)->id, __VA_ARGS__))

/* Finds the library and the file's path. NetCDF-C is not safe in threads, so this waits until no
 * other thread has it. */
dw_status netcdf_begin(netcdf_file *f, const char *folder, const char *name, dw_error *error);
void netcdf_release(const netcdf_library *library);

dw_status netcdf_status(const netcdf_file *f, dw_error *error);

void netcdf_put_text(netcdf_file *f, int variable, const char *name, const char *text);

typedef struct {
    char text[2 * NC_MAX_NAME];
} netcdf_name;

/* With escapes for what NetCDF forbids. */
netcdf_name netcdf_name_of(const char *prefix, const char *column);

/* These give the variable, which has its label and its unit, or else its words. */
int netcdf_define(netcdf_file *f, const char *prefix, const char *column, nc_type type, int rank,
                  const int *axes);
int netcdf_define_column(netcdf_file *f, const table_column *column, int rank, const int *axes);

/* Whether it can be loaded. */
dw_status netcdf_check(dw_error *error);

#endif
