#include "driver/finish.h"

#include "analysis/analysis.h"
#include "analysis/warnings.h"
#include "driver/traces.h"
#include "io/archive.h"
#include "io/csv.h"
#include "io/vtk.h"
#include "report/report.h"
#include "results/trace.h"

static const struct {
    const char *table;
    const char *file;
    int outputs;
} CSV_FILES[] = {{"history", "history.csv", OUTPUT_HISTORY},
                 {"profile", "profile.csv", OUTPUT_PROFILE},
                 {"profiles", "profiles.csv", OUTPUT_PROFILE},
                 {"inflows", "inflows.csv", OUTPUT_PROFILE},
                 {"reservoir", "reservoir.csv", OUTPUT_PROFILE},
                 {"history_bands", "history-bands.csv", OUTPUT_HISTORY},
                 {"profile_bands", "profile-bands.csv", OUTPUT_PROFILE},
                 {"curve", "curve.csv", OUTPUT_ALL},
                 {"bands", "bands.csv", OUTPUT_ALL},
                 {"posterior", "posterior.csv", OUTPUT_ALL},
                 {"estimates", "estimates.csv", OUTPUT_STATISTICS},
                 {"matches", "matches.csv", OUTPUT_STATISTICS},
                 {"misfits", "misfits.csv", OUTPUT_STATISTICS},
                 {"evidence", "evidence.csv", OUTPUT_STATISTICS},
                 {"statistics", "statistics.csv", OUTPUT_STATISTICS},
                 {"sensitivity", "sensitivity.csv", OUTPUT_STATISTICS},
                 {"outcomes", "outcomes.csv", OUTPUT_STATISTICS}};

file_plan plan_run_files(const dw_result *r, const dw_options *o, const buffer *inputs) {
    const bool single = r->history.count > 0;
    const int traits =
        IS_RUN | IS_ARCHIVED | (single ? IS_SINGLE : IS_ENSEMBLE) |
        (r->reservoir.count > 0 ? HAS_ROCK : 0) | (r->rock_cells.count > 0 ? HAS_CELLS : 0) |
        (r->reservoir_series.count > 0 ? HAS_SERIES : 0) | (r->inflows.count > 0 ? HAS_FEEDS : 0) |
        (r->profiles.count > 0 ? HAS_PROFILES : 0);
    return (file_plan){traits, o->shards > 0 ? OUTPUT_MEMBERS : o->outputs | OUTPUT_MEMBERS,
                       inputs};
}

dw_status write_tables(const dw_result *r, int outputs, const char *folder, dw_error *error) {
    for (int k = 0; k < COUNT(CSV_FILES); k++) {
        const dw_table *t = dw_result_table(r, CSV_FILES[k].table);
        if (t && (outputs & CSV_FILES[k].outputs))
            TRY(csv_write(t, folder, CSV_FILES[k].file, error));
    }
    return DW_OK;
}

dw_status finish_result(dw_result *r, const dw_options *o, const char *const *sources, size_t count,
                        dw_error *error) {
    const int outputs = o->outputs;
    const char *folder = o->output;
    const bool writes = folder && outputs != OUTPUT_MEMBERS;
    if (writes && trace_layout_of(r).size > 0) TRY(use_traces(r, o, sources, count, error));
    if (r->members.rows > 1 && (outputs & (OUTPUT_STATISTICS | OUTPUT_REPORT)))
        TRY(analyse(r, options_threads(o), error));
    add_warnings(r, &r->notes);
    tell_of_deaths(r);
    result_tell_count(r, "outputs", (uint64_t)outputs);
    if (!writes) return folder ? archive_save(r, folder, RESULT_FILE, error) : DW_OK;
    TRY(write_tables(r, outputs, folder, error));
    if ((outputs & OUTPUT_VTK) && r->profile.rows > 0) TRY(vtk_write(r, folder, error));
    if (outputs & OUTPUT_VTK) TRY(vtk_write_grid(r, folder, error));
    if (outputs & OUTPUT_VTK) TRY(vtk_write_mesh(r, folder, error));
    if (outputs & OUTPUT_REPORT) TRY(report_write(r, folder, error));
    return archive_save(r, folder, RESULT_FILE, error);
}
