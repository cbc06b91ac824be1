#include "work/worker.h"

#include "member/outcome.h"
#include "results/columns.h"

#include <stdlib.h>

static dw_status follow_logs(worker *w, bool *has_log, dw_error *error) {
    const spec *s = w->queue->spec;
    w->logged = ARENA_NEW(&w->builder.memory, hole, wells_in(s));
    if (!w->logged) return OUT_OF_MEMORY(error);
    for (int k = 0; k < wells_in(s); k++) {
        const spec *well = well_at(s, k);
        if (well->log.count == 0) continue;
        if (!hole_create(&w->logged[k], &w->builder.memory, well, logged_branch(well)))
            return OUT_OF_MEMORY(error);
        *has_log = true;
    }
    return DW_OK;
}

dw_status worker_create(worker *w, member_queue *queue, taker kind, dw_error *error) {
    const spec *s = queue->spec;
    const dw_result *r = queue->result;
    *w = (worker){
        .queue = queue, .kind = kind, .record_size = record_size(s), .layout = trace_layout_of(r)};
    w->wants_steps = r->history.count > 0 || w->layout.times > 0;
    TRY(builder_create(&w->builder, s, error));
    w->row = ARENA_NEW(&w->builder.memory, double, r->members.count + r->profile.count);
    w->times = ARENA_NEW(&w->builder.memory, double, w->layout.times + 1);
    bool reads_profile = r->profile.count > 0;
    TRY(follow_logs(w, &reads_profile, error));
    w->builder.traces_only = !reads_profile;
    const bool wants_profile = reads_profile || w->layout.size > 0;
    if (wants_profile) w->profile = ARENA_NEW(&w->builder.memory, profile_point, s->model.nodes);
    w->summaries = ARENA_NEW(&w->builder.memory, member_summary, wells_in(s) + 1);
    if (!w->row || !w->times || !w->summaries || (wants_profile && !w->profile))
        return OUT_OF_MEMORY(error);
    return w->layout.times > 0 ? dw_table_read(&r->times, 0, 0, w->layout.times, w->times, error)
                               : DW_OK;
}

void worker_free(worker *w) {
    builder_free(&w->builder);
    steady_copy_free(&w->steady);
}

void seat_free(seat *s) {
    free(s->trace);
    *s = (seat){0};
}

void worker_abandon(worker *w, seat *s) {
    if (!s->taken && !s->awaits) return;
    if (w->queue->result->history.count > 0) table_clear(&w->queue->result->history);
    if (w->queue->result->profiles.count > 0) table_clear(&w->queue->result->profiles);
    if (w->queue->result->reservoir_series.count > 0)
        table_clear(&w->queue->result->reservoir_series);
    queue_return(w->queue, s->member);
    seat_free(s);
}

static member_output *new_output(worker *w, seat *s) {
    const size_t columns = (size_t)w->queue->result->members.count;
    member_output *output = calloc(1, sizeof *output + columns * sizeof(double));
    if (!output) return NULL;
    output->member = s->member;
    output->trace = s->trace;
    s->trace = NULL;
    return output;
}

static dw_status deliver(worker *w, seat *s, dw_outcome outcome, const char *cause,
                         const double *record, const member_summary *summary, dw_error *error) {
    member_output *output = new_output(w, s);
    if (!output) return OUT_OF_MEMORY(error);
    if (*cause != '\0') buffer_add(&output->cause, cause);
    const uint64_t member = queue_member(w->queue, s->member);
    member_queue *q = w->queue;
    member_row(q->spec, &w->builder, w->builder.draws, member, outcome, record, summary,
               output->row);
    dw_status status = samples_remarks(q->spec->members.samples, member, &output->cause, error);
    if (status == DW_OK && q->format) status = q->format(q->context, output, error);
    if (status == DW_OK) queue_deliver(q, output);
    else member_output_free(output);
    return status;
}

/* The error says what is wrong with the member's inputs. */
static dw_status deliver_impossible(worker *w, seat *s, dw_error *error) {
    error_prefix(error, "impossible input: ");
    return deliver(w, s, DW_MEMBER_FAILED, error->message, NULL, NULL, error);
}

/* A curve or a table makes its own rows of a member's answers. */
static dw_status deliver_answers(worker *w, seat *s, const double *result, dw_error *error) {
    const spec *well = w->queue->spec;
    const steady_peak *peak = steady_part(well, result);
    const size_t bytes = (size_t)well->model.points * sizeof(steady_answer);
    member_output *output = new_output(w, s);
    if (output)
        output->answers = malloc(bytes + (size_t)well->model.points * sizeof(surface_point));
    if (!output || !output->answers) {
        member_output_free(output);
        return OUT_OF_MEMORY(error);
    }
    output->peak = *peak;
    memcpy(output->answers, peak + 1, bytes);
    output->surface = (surface_point *)(output->answers + well->model.points);
    for (int k = 0; has_surface(well) && k < well->model.points; k++)
        if (output->answers[k].state == MEMBER_FINISHED)
            output->surface[k] =
                host_of(well->fluid)->reach_surface(&w->builder, &output->answers[k].record);
    member_row(well, NULL, w->builder.draws, s->member, DW_MEMBER_OK, NULL, NULL, output->row);
    queue_deliver(w->queue, output);
    return DW_OK;
}

/* A well with no steady flow starts from the column that its steady run leaves. */
static dw_status start_steady(worker *w, seat *s, bool *starts, dw_error *error) {
    steady_copy *copy = &w->steady;
    TRY(builder_check(&w->builder, error));
    TRY(steady_copy_solve(copy, &w->builder, 0, w->queue->lone_round, error));
    dw_error cause;
    member_summary *summary = w->summaries;
    host_of(copy->spec.fluid)->finish(&copy->builder, copy->memory, summary, NULL);
    const dw_outcome outcome = judge_member(&copy->builder, copy->memory, summary, &cause);
    *starts = outcome != DW_MEMBER_FAILED;
    w->builder.steady = *starts ? copy : NULL;
    if (*starts) return DW_OK;
    double *record = copy->memory + REALS(member_status);
    *(step_record *)record = steady_copy_answer(copy)->record;
    error_prefix(&cause, "there is no state to start from: ");
    return deliver(w, s, outcome, cause.message, record, summary, error);
}

/* Runs the member's rock to its natural state. Leaves `starts` false if that fails or is stopped.
 */
static dw_status start_natural(worker *w, seat *s, bool *starts, dw_error *error) {
    const fluid_host *host = host_of(w->queue->spec->fluid);
    const member_sizes size = host->measure_coupled(&w->queue->spec->reservoir->natural);
    dw_error cause;
    if (!w->lone_memory)
        w->lone_memory = ARENA_NEW(&w->builder.memory, double, size.all + size.terms);
    if (!w->lone_memory) return OUT_OF_MEMORY(error);
    member_builder alone = builder_natural(&w->builder, w->lone_memory);
    memset(w->lone_memory, 0, size.zeroed * sizeof(double));
    TRY(builder_prepare(&alone, error));
    *starts = false;
    while (((const member_status *)w->lone_memory)->state == MEMBER_RUNNING) {
        if (!queue_goes_on(w->queue)) return DW_OK;
        w->queue->rock_round(alone.rock, w->lone_memory);
    }
    host->finish(&alone, w->lone_memory, w->summaries, NULL);
    *starts = judge_member(&alone, w->lone_memory, w->summaries, &cause) == DW_MEMBER_OK;
    w->builder.natural = *starts ? w->lone_memory : NULL;
    if (*starts) return DW_OK;
    error_prefix(&cause, "no natural state was found: ");
    return deliver(w, s, DW_MEMBER_FAILED, cause.message, NULL, NULL, error);
}

static dw_status load(worker *w, const seat *s, dw_error *error) {
    TRY(builder_load(&w->builder, queue_member(w->queue, s->member), error));
    if (s->supply.trials > 0) supply_set(&s->supply, &w->builder);
    return DW_OK;
}

/* For one kind of processor. Leaves the seat free if the member has ended already. */
static dw_status prepare(worker *w, seat *s, taker kind, dw_error *error) {
    bool starts = true;
    free(s->trace);
    s->trace = w->layout.size > 0 ? tracer_create(&w->layout, s->is_single) : NULL;
    if (w->layout.size > 0 && !s->trace) return OUT_OF_MEMORY(error);
    w->builder.steady = NULL;
    TRY(load(w, s, error));
    if (starts_steady(&w->builder.values)) TRY(start_steady(w, s, &starts, error));
    if (starts_natural(&w->builder.values)) TRY(start_natural(w, s, &starts, error));
    if (starts) TRY((kind == FOR_GPU ? builder_lay_out : builder_prepare)(&w->builder, error));
    s->taken = starts;
    return DW_OK;
}

bool worker_claim(worker *w, seat *s) {
    dw_error error;
    while (s->awaits || queue_take(w->queue, w->kind, &s->member)) {
        if (!s->awaits) s->supply = (supply_search){0};
        s->awaits = false;
        s->is_single = w->queue->precision != PRECISION_DOUBLE;
        dw_status status = prepare(w, s, w->kind, &error);
        if (s->taken) return true;
        if (status == DW_ERROR_INPUT) status = deliver_impossible(w, s, &error);
        if (status != DW_OK) queue_stop(w->queue, status, &error);
        if (!queue_goes_on(w->queue)) break;
    }
    return false;
}

static dw_status keep_profiles(worker *w, const double *record, dw_error *error) {
    dw_table *table = &w->queue->result->profiles;
    if (table->count == 0 ||
        !is_profile_time(&w->builder.values, ((const step_record *)record)->time))
        return DW_OK;
    for (int i = 0; i < w->queue->spec->model.nodes; i++) {
        double row[PROFILES_COLUMNS];
        profiles_row(&w->builder, i, record, row);
        TRY(table_append(table, row, "", error));
    }
    return DW_OK;
}

static dw_status keep_series(worker *w, const double *record, dw_error *error) {
    dw_table *table = &w->queue->result->reservoir_series;
    if (table->count == 0 ||
        !is_profile_time(&w->builder.values, ((const step_record *)record)->time))
        return DW_OK;
    for (int i = 0; i < w->builder.rock->volumes; i++) {
        double row[SERIES_COLUMNS];
        series_row(w->builder.rock, record, i, row);
        TRY(table_append(table, row, "", error));
    }
    return DW_OK;
}

void worker_record(worker *w, seat *s, const double *record) {
    dw_error error;
    if (is_steady_run(&w->builder.values)) return;
    if (s->trace) {
        traced_history_row(w->queue->spec, record, w->row);
        tracer_step(s->trace, &w->layout, w->times, w->row);
    }
    if (w->queue->result->history.count == 0) return;
    history_row(&w->builder, record, w->row);
    dw_status status = table_append(&w->queue->result->history, w->row, "", &error);
    if (status == DW_OK) status = keep_profiles(w, record, &error);
    if (status == DW_OK) status = keep_series(w, record, &error);
    if (status != DW_OK) queue_stop(w->queue, status, &error);
}

/* A steady run's history is its answer, or else the last state that it solved, at time zero. */
static dw_status keep_steady_record(worker *w, double *result, dw_error *error) {
    const steady_answer *answer = (const steady_answer *)(steady_part(w->queue->spec, result) + 1);
    step_record *record = (step_record *)(result + REALS(member_status));
    if (given(answer->record.pressure)) *record = answer->record;
    record->time = 0;
    record->iterations = answer->iterations;
    if (!w->wants_steps) return DW_OK;
    history_row(&w->builder, (double *)record, w->row);
    return table_append(&w->queue->result->history, w->row, "", error);
}

static dw_status keep_profile(worker *w, tracer *trace, dw_error *error) {
    dw_table *table = &w->queue->result->profile;
    for (int i = 0; w->profile && i < w->queue->spec->model.nodes; i++) {
        if (trace) {
            traced_profile_row(&w->builder, i, &w->profile[i], (int)w->layout.profiles, w->row);
            tracer_node(trace, &w->layout, i, w->row);
        }
        if (table->count == 0) continue;
        profile_row(&w->builder, i, &w->profile[i], w->row);
        TRY(table_append(table, w->row, "", error));
    }
    return DW_OK;
}

static dw_status keep_inflows(worker *w, const double *record, dw_error *error) {
    dw_table *table = &w->queue->result->inflows;
    const spec *s = w->queue->spec;
    for (int f = 0; table->count > 0 && f < s->model.feeds; f++) {
        double row[INFLOW_COLUMNS];
        inflow_row(&w->builder, f, record, w->profile, row);
        TRY(table_append(table, row, s->items[FEEDS][f].name, error));
    }
    return DW_OK;
}

static void compare_with_logs(worker *w) {
    for (int k = 0; k < wells_in(w->queue->spec); k++) {
        const member_builder *well = builder_well(&w->builder, k);
        if (w->logged[k].count > 0)
            measure_misfit(&w->logged[k], well, w->profile + well->spec->link.first_node,
                           &w->summaries[k]);
    }
}

static dw_status keep_rock(worker *w, const double *result, dw_error *error) {
    dw_table *table = &w->queue->result->reservoir;
    for (int i = 0; table->count > 0 && i < w->queue->spec->reservoir->model.volumes; i++) {
        double row[RESERVOIR_COLUMNS];
        reservoir_row(&w->builder, result, i, row);
        TRY(table_append(table, row, "", error));
    }
    return DW_OK;
}

/* Whether a dead well could flow, as its steady run tells. That knows no reservoir, and no valve:
 * one that is partly closed leaves the rate unknown, unless it is zero. */
static dw_status find_steady_rate(worker *w, const double *result, dw_error *error) {
    const case_values *v = &w->builder.values;
    const double end = top_of(v)->time.end;
    if (((const member_status *)result)->state != MEMBER_DEAD || is_steady_run(v) ||
        v->spec->reservoir)
        return DW_OK;
    TRY(steady_copy_solve(&w->steady, &w->builder, end, w->queue->lone_round, error));
    const steady_answer *answer = steady_copy_answer(&w->steady);
    if (answer->state == MEMBER_FINISHED && head_at(v, end)->opening == 1)
        w->summaries->steady_rate = answer->record.rate;
    if (answer->state == MEMBER_DEAD) w->summaries->steady_rate = 0;
    return DW_OK;
}

/* In single precision, the time at which a run ended is only near its end. */
static void restore_end(const worker *w, double *result) {
    const double state = ((const member_status *)result)->state;
    if (state == MEMBER_FINISHED || state == MEMBER_DEAD)
        ((step_record *)(result + REALS(member_status)))->time =
            top_of(&w->builder.values)->time.end;
}

/* Leaves the member in its seat if it is to be run again. */
static dw_status finish(worker *w, seat *place, double *result, dw_error *error) {
    const spec *s = w->queue->spec;
    double *record = result + REALS(member_status);
    dw_error cause;
    place->taken = false;
    TRY(load(w, place, error));
    if (((const member_status *)result)->state == MEMBER_IMPOSSIBLE) {
        if (builder_check(&w->builder, error) == DW_OK)
            error_set(error, "a feed's fluid has no state in the range of %s", s->fluid->name);
        return deliver_impossible(w, place, error);
    }
    if (s->model.study != STUDY_NONE) return deliver_answers(w, place, result, error);
    if (place->is_single) restore_end(w, result);
    host_of(s->fluid)->finish(&w->builder, result, w->summaries, w->profile);
    w->summaries->precision = place->is_single ? 32 : 64;
    TRY(find_steady_rate(w, result, error));
    dw_outcome outcome = judge_member(&w->builder, result, w->summaries, &cause);
    place->awaits =
        supply_goes_on(&place->supply, &w->builder, (const step_record *)record, &outcome, &cause);
    place->taken =
        outcome == DW_MEMBER_FAILED && place->is_single && w->queue->precision == PRECISION_MIXED;
    if (place->taken || place->awaits) return DW_OK;
    if (outcome != DW_MEMBER_FAILED) compare_with_logs(w);
    if (is_steady_run(&w->builder.values)) TRY(keep_steady_record(w, result, error));
    TRY(keep_profile(w, place->trace, error));
    TRY(keep_inflows(w, record, error));
    TRY(keep_rock(w, result, error));
    return deliver(w, place, outcome, cause.message, record, w->summaries, error);
}

static dw_status run_again_in_double(worker *w, seat *s, dw_error *error) {
    const spec *well = w->queue->spec;
    if (!w->lone_memory)
        w->lone_memory = ARENA_NEW(&w->builder.memory, double, member_sizes_of(well).all);
    if (!w->lone_memory) return OUT_OF_MEMORY(error);
    s->is_single = false;
    TRY(prepare(w, s, FOR_CPU, error));
    builder_start_memory(&w->builder, w->lone_memory);
    const member_status *status = (const member_status *)w->lone_memory;
    for (unsigned rounds = 1; status->state == MEMBER_RUNNING; rounds++) {
        if (rounds % ROUNDS_PER_LOOK == 0 && !queue_goes_on(w->queue)) return DW_OK;
        w->queue->lone_round(&well->model, w->lone_memory);
        if (status->recorded != 0) worker_record(w, s, (const double *)(status + 1));
    }
    return finish(w, s, w->lone_memory, error);
}

void worker_finish(worker *w, seat *s, double *result) {
    dw_error error;
    dw_status status = finish(w, s, result, &error);
    if (status == DW_OK && s->taken) status = run_again_in_double(w, s, &error);
    if (status != DW_OK) queue_stop(w->queue, status, &error);
    if (!s->awaits) seat_free(s);
}
