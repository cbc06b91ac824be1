/* Opens NVIDIA's libraries on demand: linking cuSOLVER would cost every start 300 ms. */
#ifndef DW_CUDA_LOADER_H
#define DW_CUDA_LOADER_H

#include "base/error.h"

/* Looks where the system does, then in the toolkit that built this. The library stays loaded. */
dw_status library_open(const char *file, void **library, dw_error *error);

/* Stores the address in the function pointer that `function` points to. */
dw_status library_find(void *library, const char *name, void *function, dw_error *error);

/* For a list of functions, in a function with `library`, `call` and `error`. */
#define FIND_FUNCTION(name) TRY(library_find(library, #name, &call->name, error));

#endif
