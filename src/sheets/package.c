#include "sheets/package.h"

#include <string.h>

static const char *without_prefix(const char *name) {
    const char *colon = strrchr(name, ':');
    return colon ? colon + 1 : name;
}

const char *xml_attribute(const char **attributes, const char *name) {
    for (; *attributes; attributes += 2)
        if (strcmp(without_prefix(attributes[0]), name) == 0) return attributes[1];
    return "";
}

#ifdef DW_WORKBOOKS

#include <expat.h>
#include <sys/stat.h>
#include <zip.h>

enum { CHUNK = 1 << 16, MOST_DEPTH = 64, LONGEST_ELEMENT = 1 << 20, MOST_RATIO = 200 };

#define MOST_UNPACKED (UINT64_C(1) << 30)

typedef struct {
    XML_Parser parser;
    const xml_handlers *handlers;
    const char *path;
    dw_error *error;
    dw_status status;
    int depth;
    size_t since_tag; /* bytes */
    buffer text;
} xml_reader;

dw_status package_open(package *p, const char *path, dw_error *error) {
    struct stat file = {0};
    stat(path, &file);
    const uint64_t in_proportion = (1 << 20) + MOST_RATIO * (uint64_t)file.st_size;
    *p = (package){zip_open(path, ZIP_RDONLY, NULL), path,
                   in_proportion < MOST_UNPACKED ? in_proportion : MOST_UNPACKED, 0};
    if (p->archive) return DW_OK;
    return BAD_INPUT(error, "%s is a damaged workbook or archive; save it again, or save it as CSV",
                     path);
}

bool package_has(const package *p, const char *part) {
    return zip_name_locate(p->archive, part, ZIP_FL_NOCASE) >= 0;
}

static void after_tag(xml_reader *r, dw_status status) {
    r->status = r->text.failed ? OUT_OF_MEMORY(r->error) : status;
    r->since_tag = 0;
    buffer_clear(&r->text);
    if (r->status != DW_OK) XML_StopParser(r->parser, XML_FALSE);
}

static void on_open(void *context, const char *name, const char **attributes) {
    xml_reader *r = context;
    if (r->status != DW_OK) return;
    after_tag(r, ++r->depth > MOST_DEPTH
                     ? BAD_INPUT(r->error, "%s nests deeper than the limit of %d levels", r->path,
                                 MOST_DEPTH)
                     : r->handlers->open(r->handlers->context, without_prefix(name), attributes,
                                         r->error));
}

static void on_close(void *context, const char *name) {
    xml_reader *r = context;
    const xml_handlers *h = r->handlers;
    if (r->status != DW_OK) return;
    r->depth--;
    after_tag(r, h->close
                     ? h->close(h->context, without_prefix(name), buffer_text(&r->text), r->error)
                     : DW_OK);
}

static void on_text(void *context, const char *text, int length) {
    buffer_append(&((xml_reader *)context)->text, text, (size_t)length);
}

/* No workbook has one, and its entities could swell without limit. */
static void on_doctype(void *context, const char *name, const char *system, const char *public,
                       int subset) {
    xml_reader *r = context;
    (void)name, (void)system, (void)public, (void)subset;
    after_tag(r,
              BAD_INPUT(r->error, "%s declares a document type, which no workbook does", r->path));
}

static dw_status too_large(const package *p, dw_error *error) {
    return BAD_INPUT(error,
                     "%s unpacks past the limit of 1 GiB, or of %d times its size; save it as CSV",
                     p->path, MOST_RATIO);
}

static dw_status damaged(const package *p, const char *part, dw_error *error) {
    return BAD_INPUT(error, "%s is a damaged workbook: its %.100s cannot be read", p->path, part);
}

static dw_status parse(package *p, const char *part, zip_file_t *file, xml_reader *r) {
    XML_SetUserData(r->parser, r);
    XML_SetElementHandler(r->parser, on_open, on_close);
    XML_SetCharacterDataHandler(r->parser, on_text);
    XML_SetStartDoctypeDeclHandler(r->parser, on_doctype);
    for (zip_int64_t size = 1; size > 0;) {
        void *room = XML_GetBuffer(r->parser, CHUNK);
        if (!room) return OUT_OF_MEMORY(r->error);
        size = zip_fread(file, room, CHUNK);
        if (size < 0) return damaged(p, part, r->error);
        p->unpacked += (uint64_t)size;
        r->since_tag += (size_t)size;
        if (p->unpacked > p->budget) return too_large(p, r->error);
        if (r->since_tag > LONGEST_ELEMENT)
            return BAD_INPUT(r->error, "%s has a cell past the limit of 1 MiB", p->path);
        if (XML_ParseBuffer(r->parser, (int)size, size == 0) != XML_STATUS_OK)
            return r->status != DW_OK ? r->status : damaged(p, part, r->error);
    }
    return r->status;
}

dw_status package_read(package *p, const char *part, const xml_handlers *handlers,
                       dw_error *error) {
    zip_stat_t about;
    if (zip_stat(p->archive, part, ZIP_FL_NOCASE, &about) != 0) return damaged(p, part, error);
    if (about.size > p->budget - p->unpacked) return too_large(p, error);
    zip_file_t *file = zip_fopen(p->archive, part, ZIP_FL_NOCASE);
    if (!file) return damaged(p, part, error);
    xml_reader r = {XML_ParserCreate(NULL), handlers, p->path, error, DW_OK, 0, 0, {0}};
    const dw_status status = r.parser ? parse(p, part, file, &r) : OUT_OF_MEMORY(error);
    XML_ParserFree(r.parser);
    buffer_free(&r.text);
    zip_fclose(file);
    return status;
}

void package_close(package *p) {
    if (p->archive) zip_discard(p->archive);
}

#else

dw_status package_open(package *p, const char *path, dw_error *error) {
    *p = (package){0};
    return BAD_INPUT(
        error, "%s is a workbook, but driftwell was built without libzip and expat; save it as CSV",
        path);
}

bool package_has(const package *p, const char *part) {
    (void)p, (void)part;
    return false;
}

dw_status package_read(package *p, const char *part, const xml_handlers *handlers,
                       dw_error *error) {
    (void)part, (void)handlers;
    return package_open(p, "this", error);
}

void package_close(package *p) { (void)p; }

#endif
