/* In place of the loader: offers the stand-ins of NVIDIA's libraries, and keeps their objects. */
#include "cuda/loader.h"
#include "cuda/sparse_algebra.h"
#include "cuda/sparse_qr.h"
#include "emulation.h"

#include <stdlib.h>

bool emulation_create(void *out, const void *contents, size_t size) {
    const bool works = emulation_enter();
    void *object = works ? calloc(1, size) : NULL;
    if (object && contents) memcpy(object, contents, size);
    if (works) memcpy(out, &object, sizeof object);
    emulation_counts()->live += works;
    emulation_leave();
    return works;
}

bool emulation_destroy(void *object) {
    const bool works = emulation_enter();
    free(object);
    emulation_counts()->live--;
    emulation_leave();
    return works;
}

dw_status library_open(const char *file, void **library, dw_error *error) {
    *library = NULL;
    return emulation_settings()->lacks_cusolver
               ? FAIL(error, DW_ERROR_UNAVAILABLE, "cannot load %s", file)
               : DW_OK;
}

dw_status library_find(void *library, const char *name, void *function, dw_error *error) {
    (void)library;
#define OFFER(known)                                                                               \
    if (strcmp(name, #known) == 0) {                                                               \
        *(__typeof__(known) **)function = known;                                                   \
        return DW_OK;                                                                              \
    }
    QR_FUNCTIONS(OFFER)
    ALGEBRA_FUNCTIONS(OFFER)
    return FAIL(error, DW_ERROR_UNAVAILABLE, "the stand-in has no %s", name);
}
