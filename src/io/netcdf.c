#include "io/netcdf.h"

#include "base/symbols.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#define FIND(name) found = found && find_symbol(handle, #name, &library->name);

dw_status netcdf_acquire(netcdf_library *library, dw_error *error) {
    void *handle = dlopen(DW_NETCDF_LIBRARY, RTLD_LAZY | RTLD_LOCAL);
    if (!handle) handle = dlopen(strrchr(DW_NETCDF_LIBRARY, '/') + 1, RTLD_LAZY | RTLD_LOCAL);
    bool found = handle != NULL;
    NETCDF_FUNCTIONS(FIND)
    if (!found)
        return BAD_INPUT(error,
                         "ensemble.nc needs NetCDF-C: %s. Install it, or leave netcdf out of "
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
