#include "driver/renew.h"

#include "driver/changes.h"
#include "results/columns.h"

enum { MOST_NAMED = 20 };

typedef struct {
    const dw_result *now;
    int earlier_columns;
    size_t trace_bytes;
    arena memory;
    double *row;
    float *trace;
    byte_stream stream;
    output_file draft;

    buffer failed; /* the numbers of the members to run again */
    uint64_t seen;
    dw_table again; /* their new rows */
    spool traces;
    uint64_t still_failed;
    uint64_t replaced;
} renewal;

static dw_status put_member(renewal *r, const char *text, const float *trace, dw_error *error) {
    return journal_put(&r->stream, r->now, r->row, text, trace)
               ? DW_OK
               : IO_FAILURE(error, "write", r->draft.path.text);
}

static dw_status put_replacement(renewal *r, dw_error *error) {
    char text[LONGEST_TEXT];
    TRY(table_read_row(&r->again, r->replaced, r->row, text, error));
    TRY(spool_read(&r->traces, r->replaced++ * r->trace_bytes, r->trace, r->trace_bytes, error));
    return put_member(r, text, r->trace, error);
}

/* Members of an earlier release are blank in the columns that were added since. */
static dw_status copy_member(void *context, const double *row, const char *text, const float *trace,
                             dw_error *error) {
    renewal *r = context;
    if (r->replaced < r->again.rows && row[STATUS_COLUMN] == DW_MEMBER_FAILED)
        return put_replacement(r, error);
    for (int k = 0; k < r->now->members.count; k++)
        r->row[k] = k < r->earlier_columns ? row[k] : NAN;
    return put_member(r, text, trace, error);
}

static dw_status write_journal(renewal *r, earlier_run *e, dw_error *error) {
    r->earlier_columns = e->facts->members.count;
    r->row = ARENA_NEW(&r->memory, double, r->now->members.count);
    r->trace = arena_array(&r->memory, r->trace_bytes + 1, 1);
    if (!r->row || !r->trace) return OUT_OF_MEMORY(error);
    TRY(file_draft(&r->draft, e->folder, error));
    r->stream = (byte_stream){.file = r->draft.stream};
    dw_status status = archive_write(&r->draft, r->now, error);
    if (status == DW_OK) status = earlier_each_member(e, r->trace_bytes > 0, copy_member, r, error);
    status = file_close(&r->draft, status, error);
    if (status == DW_OK) status = file_sync(e->folder, DRAFT_FILE, error);
    return file_publish(&r->draft, status, e->folder, JOURNAL_FILE, error);
}

static renewal renewal_for(const dw_result *now, const char *folder) {
    return (renewal){.now = now,
                     .trace_bytes = trace_layout_of(now).size * sizeof(float),
                     .traces.folder = folder};
}

static dw_status end_renewal(renewal *r, dw_status status) {
    arena_free(&r->memory);
    buffer_free(&r->failed);
    table_free(&r->again);
    spool_free(&r->traces);
    return status;
}

dw_status renew_journal(earlier_run *e, const dw_result *now, dw_error *error) {
    renewal r = renewal_for(now, e->folder);
    return end_renewal(&r, write_journal(&r, e, error));
}

static dw_status list_if_failed(void *context, const double *row, const char *text,
                                const float *trace, dw_error *error) {
    renewal *r = context;
    const uint64_t member = result_number(r->now, "first") + r->seen++;
    (void)text, (void)trace;
    if (row[STATUS_COLUMN] == DW_MEMBER_FAILED) buffer_append(&r->failed, &member, sizeof member);
    return r->failed.failed ? OUT_OF_MEMORY(error) : DW_OK;
}

static dw_status keep_again(void *context, member_output *output, dw_error *error) {
    renewal *r = context;
    r->still_failed += output->row[STATUS_COLUMN] == DW_MEMBER_FAILED;
    TRY(table_append(&r->again, output->row, buffer_text(&output->cause), error));
    return output->trace ? spool_append(&r->traces, output->trace->values, r->trace_bytes, error)
                         : DW_OK;
}

static dw_status note_retry(const renewal *r, const dw_result *before, dw_result *now,
                            dw_error *error) {
    static const char *const KEPT[] = {"fingerprint", "case", "command"};
    const uint64_t *members = (const uint64_t *)r->failed.data;
    buffer line = {0};
    buffer changes = {0};
    list_changes(result_text(before, "case"), result_text(now, "case"), SOLVER_CHANGES, &changes);
    buffer_printf(&line, "%.0f failed members were run again, and %.0f still failed (%s). They are",
                  (double)r->again.rows, (double)r->still_failed,
                  changes.size > 0 ? buffer_text(&changes) : "with the same settings");
    for (uint64_t k = 0; k < r->again.rows && k < MOST_NAMED; k++)
        buffer_printf(&line, "%s %.0f", k ? "," : "", (double)members[k]);
    buffer_add(&line, r->again.rows > MOST_NAMED ? " and more\n" : "\n");
    result_add_line(now, "provenance", buffer_text(&line));
    for (int k = 0; k < COUNT(KEPT); k++) result_tell(now, KEPT[k], result_text(before, KEPT[k]));
    const bool failed = line.failed;
    buffer_free(&line);
    buffer_free(&changes);
    return failed ? OUT_OF_MEMORY(error) : DW_OK;
}

static dw_status retry(renewal *r, earlier_run *e, const member_queue *q, engine *with,
                       dw_error *error) {
    const dw_table *members = &r->now->members;
    if (e->facts->history.count > 0)
        return BAD_INPUT(error, "--retry is for an ensemble; run one well again with --force");
    TRY(earlier_each_member(e, false, list_if_failed, r, error));
    if (r->seen < q->end - q->first)
        return BAD_INPUT(error,
                         "the run in %s is unfinished; --resume it with its own settings first",
                         e->folder);
    if (r->failed.size == 0) return DW_OK;
    for (const table_column *c = members->columns; c < members->columns + members->count; c++)
        if (c->free_text) table_add_text(&r->again, c->name, NULL, 0);
        else table_add_column(&r->again, "%s", c->name);
    member_queue chosen = {.spec = q->spec,
                           .options = q->options,
                           .result = q->result,
                           .end = r->failed.size / sizeof(uint64_t),
                           .chosen = (const uint64_t *)r->failed.data,
                           .sink = keep_again,
                           .context = r};
    TRY(engine_run(with, &chosen, error));
    TRY(note_retry(r, e->facts, q->result, error));
    return write_journal(r, e, error);
}

dw_status retry_failed(earlier_run *e, const member_queue *q, engine *with, uint64_t *count,
                       dw_error *error) {
    renewal r = renewal_for(q->result, e->folder);
    const dw_status status = retry(&r, e, q, with, error);
    *count = r.again.rows;
    return end_renewal(&r, status);
}
