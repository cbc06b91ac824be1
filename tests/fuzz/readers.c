#include "readers.h"

#include "io/folder.h"

#include <stdio.h>
#include <string.h>
#include <zip.h>

static const char *const WELL =
    "well:\n"
    "  branches: {main: {length: 900 m, diameter: 0.2 m, segments: 8}}\n"
    "  feeds: {deep: {pressure: 90 bar, temperature: 500 K, darcy_index: 1e-12}}\n"
    "time: {end: steady}\n";

static const char *const ROCK =
    "reservoir:\n"
    "  mesh: input\n"
    "  rock: {permeability: 1e-13, porosity: 0.2}\n"
    "  zones: {rock: {porosity: 0.1}}\n"
    "  boundaries: {sides: {}}\n"
    "  initial: {pressure: 100 bar, temperature: 400 K}\n"
    "well: {branches: {main: {path: w0, diameter: 0.1, segments: 2}}, head: {max_rate: 1}}\n"
    "time: {end: 1 d}\n";

static const char *const GRID =
    "reservoir:\n"
    "  grid: {x: {lines: [0, 90]}, y: {lines: [0, 90]}, depth: {lines: [0, 50, 90]}}\n"
    "  rock: {permeability: 1e-13, porosity: 0.2}\n"
    "  boundaries: {top: {}}\n"
    "  initial: {pressure: 100 bar, temperature: 400 K, file: input}\n"
    "time: {end: 1 d}\n";

static dw_status save(const char *folder, const char *name, const void *bytes, size_t size,
                      dw_error *error) {
    const file_path path = path_in(folder, name);
    FILE *file = fopen(path.text, "wbe");
    if (!file) return IO_FAILURE(error, "write", path.text);
    const bool written = fwrite(bytes, 1, size, file) == size;
    return fclose(file) == 0 && written ? DW_OK : IO_FAILURE(error, "write", path.text);
}

/* The part before the first '@' is the file of parameters, and the rest the samples. */
static dw_status use_salib(dw_case *c, const char *bytes, size_t size, const char *folder,
                           dw_error *error) {
    const char *mark = memchr(bytes, '@', size);
    const size_t first = mark ? (size_t)(mark - bytes) : size;
    const size_t rest = first + (mark != NULL);
    TRY(save(folder, "parameters", bytes, first, error));
    TRY(save(folder, "input", bytes + rest, size - rest, error));
    return dw_case_use_salib_files(c, path_in(folder, "input").text,
                                   path_in(folder, "parameters").text, error);
}

/* Damage to an archive seldom gets past its checksums, so this packs the parts of a workbook, which
 * the bytes hold with an '@' after each. */
static dw_status pack_workbook(const char *path, const char *bytes, size_t size, dw_error *error) {
    static const char *const PARTS[] = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels",
                                        "xl/styles.xml", "xl/strings.xml", "xl/sheet.xml"};
    zip_t *archive = zip_open(path, ZIP_CREATE | ZIP_TRUNCATE, NULL);
    if (!archive) return IO_FAILURE(error, "write", path);
    for (int k = 0; k < COUNT(PARTS); k++) {
        const char *mark = memchr(bytes, '@', size);
        const size_t length = mark ? (size_t)(mark - bytes) : size;
        zip_file_add(archive, PARTS[k], zip_source_buffer(archive, bytes, length, 0), 0);
        zip_set_file_compression(archive, (zip_uint64_t)k, ZIP_CM_STORE, 0);
        bytes += length + (mark != NULL);
        size -= length + (mark != NULL);
    }
    return zip_close(archive) == 0 ? DW_OK : IO_FAILURE(error, "write", path);
}

static dw_status open_as(const char *kind, const void *bytes, size_t size, const char *folder,
                         dw_case **c, dw_error *error) {
    const file_path input = path_in(folder, "input");
    TRY(strcmp(kind, "xml") == 0 ? pack_workbook(input.text, bytes, size, error)
                                 : save(folder, "input", bytes, size, error));
    if (strcmp(kind, "case") == 0) return dw_case_read(input.text, c, error);
    if (strcmp(kind, "mesh") == 0 || strcmp(kind, "state") == 0)
        return dw_case_parse(*kind == 'm' ? ROCK : GRID, path_in(folder, "rock.yaml").text, c,
                             error);
    TRY(dw_case_parse(WELL, path_in(folder, "well.yaml").text, c, error));
    if (strcmp(kind, "samples") == 0) return dw_case_use_sample_file(*c, input.text, error);
    if (strcmp(kind, "salib") == 0) return use_salib(*c, bytes, size, folder, error);
    if (strcmp(kind, "log") == 0 || strcmp(kind, "las") == 0 || strcmp(kind, "xlsx") == 0 ||
        strcmp(kind, "xml") == 0)
        return dw_case_set(*c, "well.log", "input", error);
    if (strcmp(kind, "curve") == 0)
        return dw_case_set(*c, "observations.test", "{curve: input, rate_error: 2%}", error);
    if (strcmp(kind, "history") == 0)
        return dw_case_set(*c, "observations.test",
                           "{history: input, pressure_error: 1 bar, set: {time.end: 1 d, "
                           "well.initial.temperature: 400 K}}",
                           error);
    if (strcmp(kind, "survey") != 0) return FAIL(error, DW_ERROR_UNAVAILABLE, "no such kind");
    return dw_case_set(*c, "well.branches.main", "{survey: input, diameter: 0.2 m}", error);
}

static dw_status read_result(const void *bytes, size_t size, const char *folder, dw_error *error) {
    dw_result *result = NULL;
    TRY(save(folder, "result.dw", bytes, size, error));
    TRY(dw_result_open(folder, &result, error));
    const dw_status status = dw_result_write_report(result, folder, error);
    dw_result_free(result);
    return status;
}

dw_status read_bytes_as(const char *kind, const void *bytes, size_t size, const char *folder,
                        dw_error *error) {
    if (strcmp(kind, "result") == 0) return read_result(bytes, size, folder, error);
    dw_case *c = NULL;
    char *text = NULL;
    dw_status status = open_as(kind, bytes, size, folder, &c, error);
    if (status == DW_OK) status = dw_case_describe(c, &text, error);
    dw_text_free(text);
    dw_case_free(c);
    return status;
}
