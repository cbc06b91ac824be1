#include "io/netcdf.h"

#include "base/symbols.h"
#include "results/quantity.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#define FIND(name) found = found && find_symbol(handle, #name, &library->name);

static dw_status netcdf_acquire(netcdf_library *library, dw_error *error) {
    void *handle = dlopen(DW_NETCDF_LIBRARY, RTLD_LAZY | RTLD_LOCAL);
    if (!handle) handle = dlopen(strrchr(DW_NETCDF_LIBRARY, '/') + 1, RTLD_LAZY | RTLD_LOCAL);
    bool found = handle != NULL;
    NETCDF_FUNCTIONS(FIND)
    if (!found)
        return BAD_INPUT(error,
                         "the .nc file needs NetCDF-C: %s. Install it, or leave netcdf out of "
                         "--outputs",
                         dlerror());
    /* The process's own folder serves as a mutex, as this library has no global to hold one. */
    library->lock = open("/proc/self", O_RDONLY | O_CLOEXEC);
    while (library->lock >= 0 && flock(library->lock, LOCK_EX) != 0 && errno == EINTR) continue;
    return DW_OK;
}

void netcdf_release(const netcdf_library *library) {
    if (library->lock >= 0) close(library->lock);
}

dw_status netcdf_check(dw_error *error) {
    netcdf_library library;
    TRY(netcdf_acquire(&library, error));
    netcdf_release(&library);
    return DW_OK;
}

dw_status netcdf_begin(netcdf_file *f, const char *folder, const char *name, dw_error *error) {
    /* NetCDF-C would take a name such as "http://..." for an address. */
    char whole[PATH_MAX];
    if (!realpath(folder, whole)) return IO_FAILURE(error, "find", folder);
    *f = (netcdf_file){.path = path_in(whole, name)};
    return netcdf_acquire(&f->call, error);
}

dw_status netcdf_status(const netcdf_file *f, dw_error *error) {
    if (f->failure == NC_NOERR) return DW_OK;
    return FAIL(error, DW_ERROR_IO, "cannot %s %s: %s", f->reads ? "read" : "write", f->path.text,
                f->call.nc_strerror(f->failure));
}

void netcdf_put_text(netcdf_file *f, int variable, const char *name, const char *text) {
    NETCDF(f, nc_put_att, variable, name, NC_CHAR, strlen(text), text);
}

netcdf_name netcdf_name_of(const char *prefix, const char *column) {
    netcdf_name whole;
    netcdf_name name = {""};
    size_t used = 0;
    snprintf(whole.text, sizeof whole.text, "%s%s", prefix, column);
    for (const char *c = whole.text; *c != '\0' && used + 4 < sizeof name.text; c++) {
        const bool is_forbidden =
            strchr("/%\x7f", *c) || (used == 0 && *c > 0 && *c != '_' && !isalnum(*c));
        if (is_forbidden && used == 0) name.text[used++] = '_';
        used += (size_t)snprintf(name.text + used, 4, is_forbidden ? "%%%02X" : "%c", *c);
    }
    return name;
}

int netcdf_define(netcdf_file *f, const char *prefix, const char *column, nc_type type, int rank,
                  const int *axes) {
    const quantity q = quantity_of(column);
    int variable = 0;
    NETCDF(f, nc_def_var, netcdf_name_of(prefix, column).text, type, rank, axes, &variable);
    netcdf_put_text(f, variable, "long_name", q.label);
    if (type == NC_DOUBLE || type == NC_FLOAT) netcdf_put_text(f, variable, "units", q.stored_unit);
    return variable;
}

static void define_flags(netcdf_file *f, int variable, const table_column *column) {
    signed char values[SCHAR_MAX];
    buffer meanings = {0};
    int count = 0;
    for (; count < column->label_count && count < COUNT(values); count++) {
        values[count] = (signed char)count;
        buffer_printf(&meanings, "%s%s", count > 0 ? " " : "", column->labels[count]);
    }
    NETCDF(f, nc_put_att, variable, "flag_values", NC_BYTE, (size_t)count, values);
    netcdf_put_text(f, variable, "flag_meanings", buffer_text(&meanings));
    buffer_free(&meanings);
}

int netcdf_define_column(netcdf_file *f, const table_column *column, int rank, const int *axes) {
    const int variable =
        netcdf_define(f, "", column->name, column->labels ? NC_BYTE : NC_DOUBLE, rank, axes);
    if (column->labels) define_flags(f, variable, column);
    return variable;
}
