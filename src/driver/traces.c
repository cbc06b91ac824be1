/* The threads take turns to skip over a block of members, which tells where it starts and where its
 * members go. Each then reads, checks and writes its block by itself. */
#include "driver/traces.h"

#include "analysis/bands.h"
#include "base/tasks.h"
#include "io/ensemble_nc.h"
#include "io/journal.h"
#include "results/columns.h"

#include <pthread.h>
#include <stdlib.h>
#include <sys/stat.h>

enum { BLOCK_VALUES = 1 << 18, MOST_IN_BLOCK = 1024 };

typedef struct {
    const dw_table *members;
    band_sample *bands; /* either may be NULL */
    ensemble_nc *file;
    size_t room; /* members in a block */
    const char *source;
    pthread_mutex_t lock;
    journal ahead; /* at the first member that no thread has taken */
    uint64_t taken;
    bool is_lost; /* whether that place is unknown */
} trace_pass;

typedef struct {
    uint64_t row; /* these two of its first member */
    journal_place start;
    size_t count;
    ptrdiff_t in_bands[MOST_IN_BLOCK];
} trace_block;

static dw_status damaged(const journal *j, dw_error *error) {
    return FAIL(error, DW_ERROR_IO, "%s is damaged", j->path.text);
}

static dw_status skip_block(trace_pass *p, trace_block *b, dw_error *error) {
    journal *j = &p->ahead;
    const dw_table *t = p->members;
    const int cause = dw_table_find(t, "cause");
    double statuses[MOST_IN_BLOCK];
    double causes[MOST_IN_BLOCK];
    b->row = p->taken;
    b->start = journal_tell(j);
    b->count = j->end - j->next < p->room ? j->end - j->next : p->room;
    TRY(dw_table_read(t, STATUS_COLUMN, b->row, b->count, statuses, error));
    TRY(dw_table_read(t, cause, b->row, b->count, causes, error));
    bool has_remarks = false;
    for (int c = cause + 1; c < t->count; c++) has_remarks |= t->columns[c].free_text;
    for (size_t k = 0; k < b->count; k++) {
        if (!journal_skip(j, has_remarks || !isnan(causes[k]))) return damaged(j, error);
        b->in_bands[k] = p->bands ? bands_choose(p->bands, statuses[k]) : -1;
    }
    p->taken += b->count;
    return DW_OK;
}

/* Gives an empty one at the end. */
static dw_status take_block(trace_pass *p, trace_block *b, dw_error *error) {
    pthread_mutex_lock(&p->lock);
    const dw_status status = p->is_lost ? damaged(&p->ahead, error) : skip_block(p, b, error);
    p->is_lost = status != DW_OK;
    pthread_mutex_unlock(&p->lock);
    return status;
}

static dw_status pass_blocks(trace_pass *p, journal *j, void *staged, dw_error *error) {
    trace_block b;
    TRY(journal_open(j, p->source, false, error));
    for (;;) {
        TRY(take_block(p, &b, error));
        if (b.count == 0) return DW_OK;
        TRY(journal_seek(j, b.start, error));
        for (size_t k = 0; k < b.count; k++) {
            if (!journal_next(j)) return damaged(j, error);
            if (b.in_bands[k] >= 0) bands_put(p->bands, (size_t)b.in_bands[k], j->trace);
            if (p->file) ensemble_nc_stage(p->file, j->trace, k, b.count, staged);
        }
        if (p->file) TRY(ensemble_nc_write(p->file, b.row, b.count, staged, error));
    }
}

static dw_status pass_on_thread(void *context, int task, int thread, dw_error *error) {
    (void)task, (void)thread;
    trace_pass *p = context;
    journal own = {0};
    void *staged = malloc(p->room * p->ahead.trace_size * sizeof(float));
    const dw_status status = staged ? pass_blocks(p, &own, staged, error) : OUT_OF_MEMORY(error);
    journal_close(&own);
    free(staged);
    return status;
}

static dw_status pass_source(trace_pass *p, int threads, dw_error *error) {
    journal *j = &p->ahead;
    TRY(journal_open(j, p->source, false, error));
    p->room = BLOCK_VALUES / j->trace_size + 1;
    if (p->room > MOST_IN_BLOCK) p->room = MOST_IN_BLOCK;
    const int useful = (int)fmin(threads, ceil((double)(j->end - j->next) / (double)p->room));
    return run_tasks(pass_on_thread, p, useful, threads, error);
}

dw_status use_traces(dw_result *r, const dw_options *o, const char *const *sources, size_t count,
                     dw_error *error) {
    trace_pass p = {.members = &r->members, .lock = PTHREAD_MUTEX_INITIALIZER};
    dw_status status = DW_OK;
    if (r->history.count == 0) status = bands_create(r, &p.bands, error);
    if (status == DW_OK && (o->outputs & OUTPUT_NETCDF))
        status = ensemble_nc_create(r, o->output, &p.file, error);
    for (size_t k = 0; k < count && status == DW_OK; k++) {
        p.source = sources[k];
        status = pass_source(&p, options_threads(o), error);
        journal_close(&p.ahead);
    }
    status = ensemble_nc_close(p.file, status, error);
    struct stat file;
    if ((o->outputs & OUTPUT_NETCDF) && stat(path_in(o->output, "ensemble.nc").text, &file) == 0)
        result_tell_count(r, "netcdf_bytes", (uint64_t)file.st_size);
    if (status == DW_OK && p.bands) status = bands_tabulate(p.bands, options_threads(o), r, error);
    bands_free(p.bands);
    return status;
}
