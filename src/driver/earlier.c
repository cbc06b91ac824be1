#include "driver/earlier.h"

#include "io/replacing.h"

#include <stdlib.h>

bool has_earlier_run(const char *folder) {
    return folder_has(folder, JOURNAL_FILE) || folder_has(folder, RESULT_FILE);
}

dw_status earlier_open(earlier_run *e, const char *folder, dw_error *error) {
    *e = (earlier_run){.folder = folder};
    TRY(folder_has(folder, JOURNAL_FILE) ? journal_open(&e->journal, folder, false, error)
                                         : dw_result_open(folder, &e->finished, error));
    e->facts = e->finished ? e->finished : e->journal.start;
    return DW_OK;
}

void earlier_close(earlier_run *e) {
    journal_close(&e->journal);
    dw_result_free(e->finished);
    *e = (earlier_run){0};
}

typedef struct {
    ensemble_nc *traces; /* or NULL */
    float *trace;
    member_visitor *visit;
    void *context;
} finished_pass;

static dw_status visit_finished(void *context, const dw_table *t, const double *row,
                                const char *text, dw_error *error) {
    finished_pass *p = context;
    (void)t;
    if (p->traces) TRY(ensemble_nc_next(p->traces, p->trace, error));
    return p->visit(p->context, row, text, p->trace, error);
}

/* Once a run has ended, its traces are in ensemble.nc alone. */
static dw_status each_finished(const earlier_run *e, bool with_traces, finished_pass *p,
                               dw_error *error) {
    if (with_traces) {
        p->trace = calloc(trace_layout_of(e->finished).size, sizeof(float));
        if (!p->trace) return OUT_OF_MEMORY(error);
        TRY(ensemble_nc_open(e->finished, e->folder, &p->traces, error));
    }
    return table_each_row(&e->finished->members, visit_finished, p, error);
}

dw_status earlier_each_member(earlier_run *e, bool with_traces, member_visitor *visit,
                              void *context, dw_error *error) {
    journal *j = &e->journal;
    if (e->finished) {
        finished_pass p = {.visit = visit, .context = context};
        const dw_status status = each_finished(e, with_traces, &p, error);
        free(p.trace);
        return ensemble_nc_close(p.traces, status, error);
    }
    TRY(journal_rewind(j, error));
    while (journal_next(j))
        TRY(visit(context, j->row, buffer_text(&j->cause), with_traces ? j->trace : NULL, error));
    return ferror(j->stream.file) ? IO_FAILURE(error, "read", j->path.text) : DW_OK;
}
