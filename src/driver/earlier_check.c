/* Whether a case is that of the run which it is to go on from. */
#include "driver/changes.h"
#include "driver/earlier.h"
#include "driver/setting.h"
#include "io/replacing.h"

#define OLD_SOLVER                                                                                 \
    "this run was begun by release 0.1.0, whose solver calls some flowing wells dead. Its "        \
    "members are kept as they were; --force runs them all again\n"

typedef struct {
    const earlier_run *earlier;
    const spec *s;
    const dw_options *options;
    dw_result *now;
    arena memory;
    buffer change; /* completes "the run had" */
} comparison;

/* A release that did not note how it read a log may have misread it. None of its results rests on a
 * log, so the stored one stands in. */
static dw_status take_stored_log(comparison *c, spec *well, dw_error *error) {
    const dw_table *t = &c->earlier->facts->log;
    if (dw_result_info(c->earlier->facts, "input_notes")) return DW_OK;
    well->log = (measured_log){.points = ARENA_NEW(&c->memory, log_point, t->rows + 1)};
    if (!well->log.points) return OUT_OF_MEMORY(error);
    for (uint64_t row = 0; row < t->rows; row++) {
        if (dw_table_find(t, "head_node") >= 0 &&
            table_cell(t, "head_node", row) != well->link.first_node)
            continue;
        for (int k = 0; k < LOG_RATE; k++)
            TRY(dw_table_read(t, k, row, 1, &well->log.points[well->log.count].value[k], error));
        well->log.count++;
    }
    return DW_OK;
}

/* The fingerprint that the case would have with the earlier run's values of what may change. */
static dw_status fingerprint_as_before(comparison *c, uint64_t *hash, dw_error *error) {
    const dw_result *before = c->earlier->facts;
    const uint64_t size = result_number(before, "size");
    spec then = *c->s;
    then.values = ARENA_NEW(&c->memory, double, then.slot_count);
    then.wells = ARENA_NEW(&c->memory, spec, then.well_count + 1);
    if (!then.values || !then.wells) return OUT_OF_MEMORY(error);
    if (size < then.members.size) then.members.size = size;
    for (int k = 0; k < then.slot_count; k++) {
        const input *in = then.slots[k].in;
        then.values[k] = c->s->values[k];
        if (in && given(then.values[k]) && strcmp(in->path, "ensemble.members") == 0)
            then.values[k] = (double)size;
        if (in && c->options->retry && is_solver_setting(in->path))
            then.values[k] = value_in_text(result_text(before, "case"), in);
    }
    for (int k = 0; k < wells_in(&then); k++) {
        if (then.reservoir) then.wells[k] = c->s->wells[k];
        TRY(take_stored_log(c, then.reservoir ? &then.wells[k] : &then, error));
    }
    return case_fingerprint(&then, hash, error);
}

static bool differ(const dw_table *a, const dw_table *b, const char *column) {
    if (a->rows != b->rows) return true;
    for (uint64_t row = 0; row < a->rows; row++) {
        const double x = table_cell(a, column, row);
        const double y = table_cell(b, column, row);
        if (isnan(x) != isnan(y) || fabs(x - y) > 1e-3) return true;
    }
    return false;
}

/* When the cases' texts agree. */
static const char *change_in_files(const comparison *c) {
    const dw_result *before = c->earlier->facts;
    const dw_result *now = c->now;
    if (differ(&before->shape, &now->shape, "vertical_depth_m") ||
        differ(&before->shape, &now->shape, "east_m"))
        return "a survey gave another path";
    if (differ(&before->log, &now->log, "pressure_Pa") ||
        differ(&before->log, &now->log, "temperature_K") ||
        differ(&before->log, &now->log, "measured_depth_m"))
        return "the log had other readings";
    if (!table_columns_agree(&before->members, &now->members))
        return "its members had other columns";
    return c->s->members.samples ? "the samples had other values"
                                 : "a correlation, a survey or an input with no effect has changed";
}

static void compare_members(comparison *c) {
    const dw_result *before = c->earlier->facts;
    const design *d = &c->s->members;
    const double size = (double)result_number(before, "size");
    const bool whole = result_number(before, "first") == 0 &&
                       (double)result_number(before, "end") == size &&
                       result_number(before, "shards") == 0 && c->options->shards == 0 &&
                       !c->options->has_member && before->history.count == 0;
    const char *why = size > (double)d->size ? "members cannot be taken away"
                      : c->options->retry    ? "--retry adds none"
                      : d->kind == LATIN_HYPERCUBE || d->kind == GRID
                          ? "this design draws every member anew when their number changes"
                      : !whole ? "only a whole ensemble in one process can grow"
                               : NULL;
    if (size != (double)d->size && why)
        buffer_printf(&c->change, "%.0f members, not %.0f, and %s", size, (double)d->size, why);
    if (size == (double)d->size &&
        (result_number(before, "first") != result_number(c->now, "first") ||
         result_number(before, "end") != result_number(c->now, "end")))
        buffer_printf(
            &c->change,
            "other members, from %s to before %s: another --shard, --member or number of ranks",
            result_text(before, "first"), result_text(before, "end"));
}

static void compare_outputs(comparison *c) {
    const earlier_run *e = c->earlier;
    const bool had_traces = trace_layout_of(e->facts).size > 0;
    const bool wants_traces = trace_layout_of(c->now).size > 0;
    const bool adds = c->options->retry || result_number(e->facts, "size") != c->s->members.size;
    if (had_traces && e->finished && adds && !folder_has_own(e->folder, "ensemble.nc")) {
        if (wants_traces)
            buffer_add(&c->change, "no ensemble.nc, which the bands need; go on without them, with "
                                   "--outputs members,statistics");
    } else if (had_traces != wants_traces) {
        buffer_printf(&c->change, "other --outputs: %s history, profile, netcdf and report",
                      had_traces ? "some of" : "none of");
    }
}

static dw_status compare(comparison *c, dw_error *error) {
    const dw_result *before = c->earlier->facts;
    uint64_t hash = 0;
    if (before->curve.count > 0 || before->posterior.count > 0)
        return BAD_INPUT(error, "cannot resume: %s holds a %s, not a run", c->earlier->folder,
                         before->curve.count > 0 ? "curve" : "fit");
    if (before->members.count > c->now->members.count &&
        table_columns_agree(&before->members, &c->now->members))
        return BAD_INPUT(error, "cannot resume: a later release began the run in %s",
                         c->earlier->folder);
    TRY(fingerprint_as_before(c, &hash, error));
    const bool same = hash == result_number(before, "fingerprint") &&
                      table_columns_agree(&before->members, &c->now->members);
    buffer inputs = {0};
    if (!same)
        list_changes(result_text(before, "case"), result_text(c->now, "case"),
                     OTHER_CHANGES | (c->options->retry ? 0 : SOLVER_CHANGES), &inputs);
    if (inputs.size == 0) compare_members(c);
    if (!same && c->change.size == 0)
        buffer_printf(&c->change, "another case: %s",
                      inputs.size > 0 ? buffer_text(&inputs) : change_in_files(c));
    buffer_free(&inputs);
    if (c->change.size == 0) compare_outputs(c);
    if (c->change.size == 0) return c->change.failed ? OUT_OF_MEMORY(error) : DW_OK;
    return BAD_INPUT(error, "cannot resume: the run in %s had %s. Use --force to start again",
                     c->earlier->folder, buffer_text(&c->change));
}

/* The times follow from the latest end of any member, which more members may move. */
static dw_status keep_times(const dw_result *before, dw_result *now, dw_error *error) {
    if (now->times.count == 0) return DW_OK;
    table_clear(&now->times);
    for (uint64_t row = 0; row < before->times.rows; row++)
        TRY(table_append(&now->times, (double[]){table_cell(&before->times, "time_s", row)}, "",
                         error));
    return DW_OK;
}

dw_status earlier_check(const earlier_run *e, const spec *s, const dw_options *o, dw_result *now,
                        dw_error *error) {
    comparison c = {.earlier = e, .s = s, .options = o, .now = now};
    const dw_status status = compare(&c, error);
    arena_free(&c.memory);
    buffer_free(&c.change);
    TRY(status);
    TRY(keep_times(e->facts, now, error));
    const size_t size = trace_layout_of(now).size;
    if (size > 0 && size != trace_layout_of(e->facts).size)
        return BAD_INPUT(error, "cannot resume: the run in %s traced other columns", e->folder);
    result_add_line(now, "provenance", dw_result_info(e->facts, "provenance"));
    const char *later = s->model.points > 0 ? "mesh_error" : "flow_start_time_s";
    if (dw_table_find(&now->members, later) >= 0 && dw_table_find(&e->facts->members, later) < 0)
        result_add_line(now, "provenance", OLD_SOLVER);
    return DW_OK;
}
