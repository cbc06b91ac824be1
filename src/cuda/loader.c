#include "cuda/loader.h"

#include "base/symbols.h"
#include "io/folder.h"

dw_status library_open(const char *file, void **library, dw_error *error) {
    *library = dlopen(file, RTLD_NOW | RTLD_LOCAL);
    if (*library) return DW_OK;
    error_set(error, "cannot load %s; install it, or add its folder to LD_LIBRARY_PATH", dlerror());
    *library = dlopen(path_in(DW_TOOLKIT_LIBRARIES, file).text, RTLD_NOW | RTLD_LOCAL);
    return *library ? DW_OK : DW_ERROR_UNAVAILABLE;
}

dw_status library_find(void *library, const char *name, void *function, dw_error *error) {
    if (find_symbol(library, name, function)) return DW_OK;
    return FAIL(error, DW_ERROR_UNAVAILABLE, "the library has no %s", name);
}
