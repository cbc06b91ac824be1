/* The public functions on results in folders. */
#include "base/text.h"
#include "driver/finish.h"
#include "driver/run.h"
#include "io/csv.h"
#include "io/journal.h"
#include "report/report.h"

#include <stdlib.h>

static dw_status load(const char *folder, const char *name, dw_result **out, dw_error *error) {
    const file_path path = path_in(folder, name);
    byte_stream s = {.file = fopen(path.text, "rbe")};
    if (!s.file) return IO_FAILURE(error, "open", path.text);
    dw_result *r = calloc(1, sizeof *r);
    const dw_status status = r ? archive_read(&s, path.text, r, error) : OUT_OF_MEMORY(error);
    fclose(s.file);
    return result_hand_over(r, status, out);
}

dw_status dw_result_open(const char *folder, dw_result **out, dw_error *error) {
    *out = NULL;
    if (folder_has(folder, RESULT_FILE)) return load(folder, RESULT_FILE, out, error);
    if (folder_has(folder, FIT_JOURNAL_FILE))
        return BAD_INPUT(error, "%s holds an unfinished fit; resume it first", folder);
    if (folder_has(folder, JOURNAL_FILE))
        return BAD_INPUT(error, "%s holds a shard or an unfinished run; merge or resume it first",
                         folder);
    return BAD_INPUT(error, "%s has no %s, which a finished run leaves", folder, RESULT_FILE);
}

dw_status dw_result_write_report(const dw_result *result, const char *folder, dw_error *error) {
    TRY(folder_check_report(folder, error));
    return report_write(result, folder, error);
}

typedef struct {
    const char *folder;
    uint64_t shard;
} part;

typedef struct {
    arena memory;
    size_t count;
    part *parts;
    const char **folders; /* in order */
    const buffer *inputs;
    journal current;
    dw_result *result;
} merger;

static int by_shard(const void *a, const void *b) {
    const uint64_t x = ((const part *)a)->shard;
    const uint64_t y = ((const part *)b)->shard;
    return (x > y) - (x < y);
}

static dw_status inspect(merger *m, const char *const *folders, size_t k, dw_error *error) {
    if (!folder_has(folders[k], JOURNAL_FILE))
        return BAD_INPUT(error, "%s holds no shard; a run with --shard K/N leaves one", folders[k]);
    journal_close(&m->current);
    TRY(journal_open(&m->current, folders[k], false, error));
    if (!m->result) TRY(load(folders[k], JOURNAL_FILE, &m->result, error));
    const dw_result *start = m->current.start;
    if (result_number(start, "fingerprint") != result_number(m->result, "fingerprint") ||
        !table_columns_agree(&start->members, &m->result->members))
        return BAD_INPUT(error, "%s and %s are of different cases", folders[0], folders[k]);
    if (result_number(start, "shards") != result_number(m->result, "shards") ||
        m->current.trace_size != trace_layout_of(m->result).size)
        return BAD_INPUT(error, "%s and %s differ in the N of --shard K/N, or in --outputs",
                         folders[0], folders[k]);
    m->parts[k] = (part){folders[k], result_number(start, "shard")};
    return DW_OK;
}

static dw_status put_in_order(merger *m, dw_error *error) {
    const uint64_t shards = result_number(m->result, "shards");
    if (shards == 0) return BAD_INPUT(error, "%s holds no shard", m->parts[0].folder);
    qsort(m->parts, m->count, sizeof(part), by_shard);
    for (size_t k = 0; k < m->count || k < shards; k++) {
        if (k > 0 && k < m->count && m->parts[k].shard == m->parts[k - 1].shard)
            return BAD_INPUT(error, "shard %.0f is given twice: %s and %s",
                             (double)m->parts[k].shard, m->parts[k - 1].folder, m->parts[k].folder);
        if (k >= m->count || m->parts[k].shard != k)
            return BAD_INPUT(error, "shard %zu/%.0f is missing", k, (double)shards);
        m->folders[k] = m->parts[k].folder;
    }
    return DW_OK;
}

static dw_status gather(merger *m, dw_error *error) {
    journal *j = &m->current;
    if (dw_result_info(m->result, "provenance")) result_tell(m->result, "provenance", "");
    for (size_t k = 0; k < m->count; k++) {
        journal_close(j);
        TRY(journal_open(j, m->folders[k], false, error));
        TRY(journal_replay(j, m->result, error));
        result_add_line(m->result, "provenance", dw_result_info(j->start, "provenance"));
        if (j->next < j->end)
            return BAD_INPUT(error, "%s lacks its last %.0f members; finish it with --resume",
                             m->folders[k], (double)(j->end - j->next));
    }
    result_tell_count(m->result, "first", 0);
    result_tell_count(m->result, "end", m->result->members.rows);
    result_tell_count(m->result, "shard", 0);
    result_tell_count(m->result, "shards", 0);
    return DW_OK;
}

static dw_status merge(merger *m, const char *const *folders, const dw_options *o,
                       dw_error *error) {
    if (m->count == 0) return BAD_INPUT(error, "name the folders of the shards");
    m->parts = ARENA_NEW(&m->memory, part, m->count);
    m->folders = ARENA_NEW(&m->memory, const char *, m->count);
    if (!m->parts || !m->folders) return OUT_OF_MEMORY(error);
    for (size_t k = 0; k < m->count; k++) {
        if (o->output && same_file(o->output, folders[k]))
            return BAD_INPUT(error, "%s is a shard; the results need another folder", o->output);
        TRY(inspect(m, folders, k, error));
    }
    TRY(put_in_order(m, error));
    const file_plan plan = plan_run_files(m->result, o, m->inputs);
    if (o->output) TRY(folder_check(o->output, o->force, &plan, error));
    table_spool_in(&m->result->members, o->output);
    TRY(gather(m, error));
    if (o->output) {
        TRY(folder_prepare(o->output, o->force, &plan, error));
        TRY(csv_write(&m->result->members, o->output, "members.csv", error));
    }
    return finish_result(m->result, o, m->folders, m->count, error);
}

dw_status merge_shards(const char *const *folders, size_t count, const dw_options *options,
                       const buffer *inputs, dw_result **out, dw_error *error) {
    merger m = {.count = count, .inputs = inputs};
    *out = NULL;
    const dw_status status = merge(&m, folders, options, error);
    journal_close(&m.current);
    arena_free(&m.memory);
    return result_hand_over(m.result, status, out);
}

dw_status dw_merge(const char *const *folders, size_t count, const dw_options *options,
                   dw_result **out, dw_error *error) {
    const dw_options defaults = options_default();
    return merge_shards(folders, count, options ? options : &defaults, NULL, out, error);
}
