/* Which files of a folder a run may replace: those that an earlier run wrote there, unless this
 * one reads them. */
#ifndef DW_IO_REPLACING_H
#define DW_IO_REPLACING_H

#include "io/folder.h"

enum {
    OUTPUT_MEMBERS = 1,
    OUTPUT_HISTORY = 2,
    OUTPUT_PROFILE = 4,
    OUTPUT_STATISTICS = 8,
    OUTPUT_NETCDF = 16,
    OUTPUT_VTK = 32,
    OUTPUT_REPORT = 64,
    OUTPUT_ALL = 127
};

/* What a study is, as far as its files show. */
enum {
    IS_RUN = 1,
    IS_CURVE = 2,
    IS_TABLE = 4,
    IS_ARCHIVED = 8, /* a run, a curve or a fit */
    IS_SINGLE = 16,
    IS_ENSEMBLE = 32,
    HAS_ROCK = 64,
    HAS_PROFILES = 128,
    HAS_FEEDS = 256,
    IS_FIT = 512,
    HAS_CURVES = 1024, /* a curve or a fit */
    HAS_CELLS = 2048,
    HAS_SERIES = 4096
};

typedef struct {
    int traits;
    int outputs;
    const buffer *inputs; /* the paths that it reads, each with its terminator; or NULL */
} file_plan;

/* The name of the file with a series' state number k, from 0. */
file_path series_file(int k);

/* Creates the folder if need be. Results in it are an error, unless `force` is set. So is any other
 * file in the place of one that the plan writes. */
dw_status folder_check(const char *folder, bool force, const file_plan *plan, dw_error *error);

/* Removes the results, but for the file `kept`. That and the plan may be NULL. */
dw_status folder_clear(const char *folder, const char *kept, const file_plan *plan,
                       dw_error *error);

/* Both of these. */
dw_status folder_prepare(const char *folder, bool force, const file_plan *plan, dw_error *error);

/* Refuses a folder whose report.html is not driftwell's. */
dw_status folder_check_report(const char *folder, dw_error *error);

/* Whether the folder has this file, as driftwell writes it. */
bool folder_has_own(const char *folder, const char *name);

/* Removes the journal, once the results that take its place are safely on the disk. */
dw_status folder_drop_journal(const char *folder, dw_error *error);

#endif
