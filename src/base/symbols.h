/* Functions of a library that was opened on demand. */
#ifndef DW_BASE_SYMBOLS_H
#define DW_BASE_SYMBOLS_H

#include <dlfcn.h>
#include <stdbool.h>
#include <string.h>

/* Stores the address in the function pointer that `function` points to. False if there is none. */
static inline bool find_symbol(void *library, const char *name, void *function) {
    void *address = dlsym(library, name);
    memcpy(function, &address, sizeof address);
    return address != NULL;
}

#endif
