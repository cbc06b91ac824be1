#include "driver/finish.h"

#include "analysis/analysis.h"
#include "analysis/bands.h"
#include "analysis/warnings.h"
#include "io/csv.h"
#include "io/ensemble_nc.h"
#include "io/journal.h"
#include "io/vtk.h"
#include "report/report.h"

#include <sys/stat.h>

static const struct {
    const char *table;
    const char *file;
    int outputs;
} CSV_FILES[] = {{"history", "history.csv", OUTPUT_HISTORY},
                 {"profile", "profile.csv", OUTPUT_PROFILE},
                 {"profiles", "profiles.csv", OUTPUT_PROFILE},
                 {"reservoir", "reservoir.csv", OUTPUT_PROFILE},
                 {"history_bands", "history-bands.csv", OUTPUT_HISTORY},
                 {"profile_bands", "profile-bands.csv", OUTPUT_PROFILE},
                 {"curve", "curve.csv", OUTPUT_ALL},
                 {"bands", "bands.csv", OUTPUT_ALL},
                 {"statistics", "statistics.csv", OUTPUT_STATISTICS},
                 {"sensitivity", "sensitivity.csv", OUTPUT_STATISTICS},
                 {"outcomes", "outcomes.csv", OUTPUT_STATISTICS}};

typedef struct {
    journal from;
    band_sample *bands; /* either may be NULL */
    ensemble_nc *file;
} trace_pass;

static dw_status read_traces(trace_pass *p, const char *source, dw_error *error) {
    journal *j = &p->from;
    TRY(journal_open(j, source, false, error));
    while (journal_next(j)) {
        if (p->bands) bands_add(p->bands, j->row, j->trace);
        if (p->file) TRY(ensemble_nc_add(p->file, j->trace, error));
    }
    return j->next == j->end ? DW_OK : FAIL(error, DW_ERROR_IO, "%s is damaged", j->path.text);
}

static dw_status pass_traces(trace_pass *p, const char *const *sources, size_t count,
                             dw_error *error) {
    dw_status status = DW_OK;
    for (size_t k = 0; k < count && status == DW_OK; k++) {
        status = read_traces(p, sources[k], error);
        journal_close(&p->from);
    }
    return status;
}

static dw_status analyse_if_wanted(dw_result *r, const dw_options *o, dw_error *error) {
    const bool wanted = r->members.rows > 1 && (o->outputs & (OUTPUT_STATISTICS | OUTPUT_REPORT));
    return wanted ? analyse(r, error) : DW_OK;
}

/* The pass waits mostly for the disk, and does not look at the result. */
static dw_status pass_and_analyse(trace_pass *p, dw_result *r, const dw_options *o,
                                  const char *const *sources, size_t count, dw_error *error) {
    dw_status passed = DW_OK;
    dw_status analysed = DW_OK;
    dw_error reason = {""};
#pragma omp parallel sections num_threads(options_threads(o) > 1 ? 2 : 1)
    {
        passed = pass_traces(p, sources, count, error);
#pragma omp section
        analysed = analyse_if_wanted(r, o, &reason);
    }
    TRY(passed);
    return analysed == DW_OK ? DW_OK : FAIL(error, analysed, "%s", reason.message);
}

static dw_status use_traces(dw_result *r, const dw_options *o, const char *const *sources,
                            size_t count, dw_error *error) {
    trace_pass p = {0};
    dw_status status = DW_OK;
    if (r->profile.count == 0) status = bands_create(r, &p.bands, error);
    if (status == DW_OK && (o->outputs & OUTPUT_NETCDF))
        status = ensemble_nc_create(r, o->output, &p.file, error);
    if (status == DW_OK) status = pass_and_analyse(&p, r, o, sources, count, error);
    status = ensemble_nc_close(p.file, status, error);
    struct stat file;
    if ((o->outputs & OUTPUT_NETCDF) && stat(path_in(o->output, "ensemble.nc").text, &file) == 0)
        result_tell_count(r, "netcdf_bytes", (uint64_t)file.st_size);
    if (status == DW_OK && p.bands) status = bands_tabulate(p.bands, options_threads(o), r, error);
    bands_free(p.bands);
    return status;
}

file_plan plan_run_files(const dw_result *r, const dw_options *o, const buffer *inputs) {
    const bool single = r->profile.count > 0;
    const int traits = IS_RUN | IS_ARCHIVED | (single ? IS_SINGLE : IS_ENSEMBLE) |
                       (r->reservoir.count > 0 ? HAS_ROCK : 0) |
                       (r->profiles.count > 0 ? HAS_PROFILES : 0);
    return (file_plan){traits, o->shards > 0 ? OUTPUT_MEMBERS : o->outputs | OUTPUT_MEMBERS,
                       inputs};
}

dw_status finish_result(dw_result *r, const dw_options *o, const char *const *sources, size_t count,
                        dw_error *error) {
    const int outputs = o->outputs;
    const char *folder = o->output;
    const bool writes = folder && outputs != OUTPUT_MEMBERS;
    TRY(writes && trace_layout_of(r).size > 0 ? use_traces(r, o, sources, count, error)
                                              : analyse_if_wanted(r, o, error));
    add_warnings(r, &r->notes);
    tell_of_deaths(r);
    result_tell_count(r, "outputs", (uint64_t)outputs);
    if (!writes) return folder ? archive_save(r, folder, RESULT_FILE, error) : DW_OK;
    for (int k = 0; k < COUNT(CSV_FILES); k++) {
        const dw_table *t = dw_result_table(r, CSV_FILES[k].table);
        if (t && (outputs & CSV_FILES[k].outputs))
            TRY(csv_write(t, folder, CSV_FILES[k].file, error));
    }
    if ((outputs & OUTPUT_VTK) && r->profile.rows > 0) TRY(vtk_write(r, folder, error));
    if (outputs & OUTPUT_VTK) TRY(vtk_write_grid(r, folder, error));
    if (outputs & OUTPUT_REPORT) TRY(report_write(r, folder, error));
    return archive_save(r, folder, RESULT_FILE, error);
}
