/* A run from start to end. */
#include "driver/run.h"

#include "base/text.h"
#include "driver/engine.h"
#include "driver/finish.h"
#include "driver/keeper.h"
#include "driver/renew.h"
#include "driver/setting.h"
#include "io/csv.h"
#include "io/journal.h"
#include "io/netcdf.h"
#include "results/columns.h"

#include <stdlib.h>
#include <unistd.h>

typedef struct {
    member_queue queue;
    engine engine;
    int lock; /* on the folder, or -1 */
    file_plan plan;
    earlier_run earlier;
    uint64_t retried;
    journal journal;
    output_file members_file;
    keeper keeper;
    bool can_resume;
} run;

static dw_status choose_members(member_queue *q, dw_error *error) {
    const dw_options *o = q->options;
    const uint64_t size = q->spec->members.size;
    if (o->has_member && o->member >= size)
        return BAD_INPUT(error, "--member is %.0f, but the members run from 0 to %.0f",
                         (double)o->member, (double)(size - 1));
    if (o->shards > 0 && (o->has_member || !q->spec->members.is_ensemble))
        return BAD_INPUT(error, "only an ensemble can be shared among shards or ranks");
    if ((o->resume || o->retry) && (o->force || !o->output))
        return BAD_INPUT(error, "--%s needs the run's folder, and does not go with --force",
                         o->retry ? "retry" : "resume");
    q->first = o->has_member ? o->member : o->shards ? size * o->shard / o->shards : 0;
    q->end = o->has_member ? o->member + 1 : o->shards ? size * (o->shard + 1) / o->shards : size;
    result_tell_count(q->result, "first", q->first);
    result_tell_count(q->result, "end", q->end);
    result_tell_count(q->result, "shard", o->shard);
    result_tell_count(q->result, "shards", o->shards);
    return DW_OK;
}

static dw_status make_tables(const member_queue *q, dw_error *error) {
    dw_result *result = q->result;
    const dw_options *o = q->options;
    const bool single = o->has_member || !q->spec->members.is_ensemble;
    member_columns(q->spec, &result->members);
    if (single) {
        history_columns(q->spec, &result->history);
        if (wells_in(q->spec) > 0) profile_columns(q->spec, &result->profile);
        if (q->spec->reservoir && q->spec->reservoir->model.keeps_series)
            series_columns(&result->reservoir_series);
        if (wells_in(q->spec) > 0 && keeps_profiles(well_at(q->spec, 0)))
            profiles_columns(q->spec, &result->profiles);
        if (q->spec->reservoir) reservoir_columns(q->spec, &result->reservoir);
        else if (q->spec->model.feeds > 0) inflow_columns(&result->inflows);
    }
    const int traced =
        OUTPUT_NETCDF | (single ? 0 : OUTPUT_HISTORY | OUTPUT_PROFILE | OUTPUT_REPORT);
    if (o->output && (o->outputs & traced)) TRY(setting_plan_traces(q->spec, result, error));
    if (o->output && (o->outputs & OUTPUT_NETCDF)) TRY(netcdf_check(error));
    table_spool_in(&result->members, o->output);
    table_spool_in(&result->history, o->output);
    table_spool_in(&result->profiles, o->output);
    table_spool_in(&result->reservoir, o->output);
    table_spool_in(&result->reservoir_series, o->output);
    if (single && q->spec->reservoir && result->rock_cells.count == 0)
        TRY(rock_cell_table(&q->spec->reservoir->mesh, &result->rock_cells, error));
    const bool failed = result->reservoir_series.failed || result->reservoir.failed ||
                        result->members.failed || result->history.failed ||
                        result->profile.failed || result->profiles.failed;
    return failed ? OUT_OF_MEMORY(error) : DW_OK;
}

/* A single run's history is not in the journal, so it starts again. */
static dw_status take_up(run *r, dw_error *error) {
    member_queue *q = &r->queue;
    TRY(journal_open(&r->journal, q->options->output, true, error));
    if (q->result->history.count == 0) TRY(journal_replay(&r->journal, q->result, error));
    if (r->journal.next > q->first && !q->options->retry)
        buffer_printf(&q->result->notes, "%.0f members were done already\n",
                      (double)(r->journal.next - q->first));
    q->first = r->journal.next;
    return DW_OK;
}

static dw_status open_files(run *r, dw_error *error) {
    const dw_options *o = r->queue.options;
    if (!r->journal.start) {
        TRY(folder_prepare(o->output, o->force, &r->plan, error));
        TRY(archive_save(r->queue.result, o->output, JOURNAL_FILE, error));
        TRY(journal_open(&r->journal, o->output, true, error));
    } else {
        TRY(folder_clear(o->output, JOURNAL_FILE, &r->plan, error));
    }
    r->can_resume = true;
    TRY(journal_cut(&r->journal, error));
    TRY(file_create(&r->members_file, o->output, "members.csv", error));
    TRY(csv_write_to(&r->queue.result->members, &r->members_file, error));
    return keeper_add_files(&r->keeper, &r->queue, &r->journal, &r->members_file, error);
}

static dw_status start_engine(run *r, dw_error *error) {
    const member_queue *q = &r->queue;
    const uint64_t members = q->end > q->first ? q->end - q->first : 1;
    return engine_choose(&r->engine, q->spec, q->options, members, &q->result->notes, error);
}

static dw_status simulate(run *r, dw_error *error) {
    member_queue *q = &r->queue;
    const dw_options *o = q->options;
    keeper_attach(&r->keeper, q);
    if (o->output) TRY(open_files(r, error));
    result_tell_count(q->result, "members_run", q->end - q->first + r->retried);
    TRY(file_close(&r->members_file, r->retried ? DW_OK : engine_run(&r->engine, q, error), error));
    journal_close(&r->journal);
    if (o->shards > 0) return DW_OK;
    TRY(finish_result(q->result, o, &o->output, 1, error));
    return o->output ? folder_drop_journal(o->output, error) : DW_OK;
}

/* A run that has ended, with nothing to add, gives its results. */
static dw_status reopen(run *r, const char *note) {
    dw_result_free(r->queue.result);
    r->queue.result = r->earlier.finished;
    r->earlier.finished = NULL;
    buffer_add(&r->queue.result->notes, note);
    return DW_OK;
}

static dw_status go_on(run *r, dw_error *error) {
    member_queue *q = &r->queue;
    const dw_options *o = q->options;
    earlier_run *e = &r->earlier;
    dw_error refusal; /* of a folder that can only be read, which may still give its results */
    const dw_status locked = folder_lock(o->output, &r->lock, &refusal);
    TRY(earlier_open(e, o->output, error));
    TRY(earlier_check(e, q->spec, o, q->result, error));
    const bool grows = q->end > result_number(e->facts, "end");
    if (e->finished && !grows && !o->retry) return reopen(r, "the run was complete already\n");
    if (locked != DW_OK) return FAIL(error, locked, "%s", refusal.message);
    TRY(start_engine(r, error));
    TRY(folder_check(o->output, true, &r->plan, error));
    if (grows) TRY(renew_journal(e, q->result, error));
    if (o->retry) TRY(retry_failed(e, q, &r->engine, &r->retried, error));
    if (o->retry && r->retried == 0 && e->finished) return reopen(r, "no member had failed\n");
    if (o->retry && r->retried == 0)
        return BAD_INPUT(error, "no member in %s has failed", o->output);
    earlier_close(e);
    TRY(take_up(r, error));
    return simulate(r, error);
}

static dw_status execute(run *r, const dw_case *c, dw_error *error) {
    const dw_options *o = r->queue.options;
    TRY(choose_members(&r->queue, error));
    TRY(setting_record(c, r->queue.result, error));
    TRY(make_tables(&r->queue, error));
    r->plan = plan_run_files(r->queue.result, o, &c->resolved.files);
    if ((o->resume || o->retry) && has_earlier_run(o->output)) return go_on(r, error);
    if (o->retry) return BAD_INPUT(error, "%s holds no run to retry", o->output);
    TRY(start_engine(r, error));
    if (o->output) TRY(folder_lock(o->output, &r->lock, error));
    return simulate(r, error);
}

dw_status run_alone(const dw_case *c, const dw_options *options, dw_result **out, dw_error *error) {
    run r = {
        .queue = {.spec = &c->resolved, .options = options, .result = calloc(1, sizeof(dw_result))},
        .lock = -1};
    if (!r.queue.result) return OUT_OF_MEMORY(error);
    const dw_status status = file_close(&r.members_file, execute(&r, c, error), error);
    if (status != DW_OK && r.can_resume)
        error_append(error, ". The finished members are kept; --resume goes on from them");
    journal_close(&r.journal);
    earlier_close(&r.earlier);
    engine_close(&r.engine);
    if (r.lock >= 0) close(r.lock);
    return result_hand_over(r.queue.result, status, out);
}

dw_status dw_run(dw_case *c, const dw_options *options, dw_result **out, dw_error *error) {
    const dw_options defaults = options_default();
    *out = NULL;
    TRY(dw_case_check(c, error));
    if (options && options->team.size > 1) return run_in_team(c, options, out, error);
    return run_alone(c, options ? options : &defaults, out, error);
}
