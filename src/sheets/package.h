/* The XML parts of a zip archive, read within limits. */
#ifndef DW_SHEETS_PACKAGE_H
#define DW_SHEETS_PACKAGE_H

#include "base/buffer.h"

typedef struct {
    struct zip *archive;
    const char *path;
    uint64_t budget; /* of bytes to unpack */
    uint64_t unpacked;
} package;

/* Names come without their namespace's prefix. */
typedef struct {
    dw_status (*open)(void *context, const char *name, const char **attributes, dw_error *error);
    /* Has the text since the last tag. May be NULL. */
    dw_status (*close)(void *context, const char *name, const char *text, dw_error *error);
    void *context;
} xml_handlers;

/* Call package_close whether or not this succeeds. */
dw_status package_open(package *p, const char *path, dw_error *error);

bool package_has(const package *p, const char *part);
dw_status package_read(package *p, const char *part, const xml_handlers *handlers, dw_error *error);
void package_close(package *p);

/* "" if it is missing. */
const char *xml_attribute(const char **attributes, const char *name);

#endif
