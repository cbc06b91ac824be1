/* A run shared among processes: each does a shard in a folder of its own, and the first merges. */
#include "driver/run.h"
#include "driver/setting.h"
#include "io/folder.h"

#include <unistd.h>

/* Gives every process a failure if any has one. */
static dw_status agree(const team *t, dw_status own, dw_error *error) {
    const dw_status worst = (dw_status)t->agree(t->user, (int)own);
    if (own != DW_OK || worst == DW_OK) return own;
    return FAIL(error, worst, "rank %d stops, as another rank has", t->rank);
}

static dw_status check_folder(const dw_case *c, const dw_options *o, dw_error *error) {
    if (!o->output) return BAD_INPUT(error, "a run on several ranks needs an output folder");
    if (o->shards > 0) return BAD_INPUT(error, "--shard does not go with several ranks");
    if (o->team.rank > 0) return DW_OK;
    if (o->resume && folder_has(o->output, JOURNAL_FILE))
        return BAD_INPUT(error, "cannot resume: the run in %s had one process", o->output);
    if (o->retry) return BAD_INPUT(error, "--retry needs a finished run in %s", o->output);
    const file_plan plan = {IS_RUN | IS_ARCHIVED | IS_ENSEMBLE, o->outputs | OUTPUT_MEMBERS,
                            &c->resolved.files};
    /* A merge that was cut short leaves its files, and the shards. */
    return folder_check(o->output, o->force || (o->resume && folder_has(o->output, "rank-0")),
                        &plan, error);
}

static void remove_shards(const char *const *folders, int count) {
    for (int k = 0; k < count; k++) {
        folder_clear(folders[k], NULL, NULL, NULL);
        rmdir(folders[k]);
    }
}

static dw_status share(const dw_case *c, const dw_options *o, const char *const *folders,
                       dw_result **result, dw_error *error) {
    dw_options own = *o;
    own.output = folders[o->team.rank];
    own.shard = (uint64_t)o->team.rank;
    own.shards = (uint64_t)o->team.size;
    TRY(agree(&o->team, run_alone(c, &own, result, error), error));
    if (o->team.rank > 0) return agree(&o->team, DW_OK, error);
    dw_result *part = *result;
    own = *o;
    own.force = true;
    dw_status status =
        merge_shards(folders, (size_t)o->team.size, &own, &c->resolved.files, result, error);
    if (status == DW_OK) buffer_add(&(*result)->notes, buffer_text(&part->notes));
    dw_result_free(part);
    if (status == DW_OK) status = folder_drop_journal(o->output, error);
    if (status == DW_OK) remove_shards(folders, o->team.size);
    return agree(&o->team, status, error);
}

/* A run that has ended has no shards left to share out. */
static dw_status go_on_alone(const dw_case *c, const dw_options *o, dw_result **out,
                             dw_error *error) {
    TRY(agree(&o->team, o->team.rank == 0 ? run_alone(c, o, out, error) : DW_OK, error));
    return o->team.rank == 0 ? DW_OK : dw_result_open(o->output, out, error);
}

dw_status run_in_team(const dw_case *c, const dw_options *o, dw_result **out, dw_error *error) {
    const bool ended = (o->resume || o->retry) && o->output && !folder_has(o->output, "rank-0") &&
                       folder_has(o->output, RESULT_FILE);
    if (o->team.agree(o->team.user, ended)) return go_on_alone(c, o, out, error);
    arena memory = {0};
    dw_result *result = NULL;
    const char **folders = ARENA_NEW(&memory, const char *, o->team.size);
    dw_status status = folders ? check_folder(c, o, error) : OUT_OF_MEMORY(error);
    for (int k = 0; k < o->team.size && status == DW_OK; k++) {
        folders[k] = arena_format(&memory, "%s/rank-%d", o->output, k);
        if (!folders[k]) status = OUT_OF_MEMORY(error);
    }
    status = agree(&o->team, status, error);
    if (status == DW_OK) status = share(c, o, folders, &result, error);
    arena_free(&memory);
    return result_hand_over(result, status, out);
}
