/* The columns of histories and of members. */
#include "results/columns.h"

#include "member/outcome.h"

#include <stdio.h>

static const field TIME_FIELDS[] = {{"time_s", offsetof(step_record, time)}};

static const field HEAD_FIELDS[] = {
    {"head_pressure_Pa", offsetof(step_record, pressure)},
    {"head_mass_rate_kg_s", offsetof(step_record, rate)},
    {"head_temperature_K", offsetof(step_record, temperature)},
    {"head_enthalpy_J_kg", offsetof(step_record, enthalpy)},
    {"head_gas_saturation", offsetof(step_record, saturation)},
    {"gas_volume_m3", offsetof(step_record, gas_volume)},
};

static const field RESERVOIR_FIELDS[] = {
    {"reservoir_gas_volume_m3", offsetof(reservoir_record, gas_volume)},
    {"reservoir_mean_pressure_Pa", offsetof(reservoir_record, mean_pressure)},
};

static const field WORK_FIELDS[] = {
    {"steps", offsetof(member_summary, steps)},
    {"failed_steps", offsetof(member_summary, failed_steps)},
    {"newton_iterations", offsetof(member_summary, iterations)},
    {"mass_balance_error", offsetof(member_summary, mass_error)},
    {"energy_balance_error", offsetof(member_summary, energy_error)},
};

static const field COURSE_FIELDS[] = {
    {"peak_head_pressure_Pa", offsetof(member_summary, peak_pressure)},
    {"first_steam_time_s", offsetof(member_summary, first_gas_time)},
    {"flash_depth_m", offsetof(member_summary, flash_depth)},
    {"produced_mass_kg", offsetof(member_summary, produced_mass)},
    {"produced_energy_J", offsetof(member_summary, produced_energy)},
};

static const field STEADY_FIELDS[] = {
    {"mesh_error", offsetof(member_summary, mesh_error)},
    {"second_state_rate_kg_s", offsetof(member_summary, second_rate)},
    {"drowning_rate_kg_s", offsetof(member_summary, drowning_rate)},
};

static const field START_FIELDS[] = {
    {"flow_start_time_s", offsetof(member_summary, flow_start_time)},
    {"steady_rate_kg_s", offsetof(member_summary, steady_rate)},
};

static const field MISFIT_FIELDS[] = {
    {"log_pressure_rms_Pa", offsetof(member_summary, misfit[LOG_PRESSURE])},
    {"log_temperature_rms_K", offsetof(member_summary, misfit[LOG_TEMPERATURE])},
    {"log_mass_rate_rms_kg_s", offsetof(member_summary, misfit[LOG_RATE])},
};

#define REGULARISATION_FIELD(name, column) {column, offsetof(member_summary, regularised[name])},
static const field REGULARISATION_FIELDS[] = {REGULARISATION_COLUMNS(REGULARISATION_FIELD)};

/* Emits a part of one well's record, which may be NULL. */
typedef void well_emitter(emitter *e, const spec *well, const double *record);

static void emit_wells(emitter *e, const spec *s, const double *record, well_emitter *emit_part) {
    for (int k = 0; k < wells_in(s); k++) {
        name_well(e, s, k);
        emit_part(e, well_at(s, k), record ? record + well_at(s, k)->link.record : NULL);
    }
    e->well = NULL;
}

static void emit_head(emitter *e, const spec *well, const double *record) {
    (void)well;
    EMIT_FIELDS(e, record, HEAD_FIELDS);
}

static void emit_feeds(emitter *e, const spec *well, const double *record) {
    static const char *const ENDINGS[] = {"pressure_Pa", "mass_rate_kg_s"};
    for (int k = 0; k < well->model.feeds * REALS(feed_record); k++) {
        char name[128];
        if (e->table)
            snprintf(name, sizeof name, "feed_%s_%s", well->items[FEEDS][k / 2].name,
                     ENDINGS[k % 2]);
        emit(e, name, record ? record[REALS(step_record) + k] : NAN);
    }
}

const gauge_record *gauge_records(const spec *well, const double *record) {
    return (const gauge_record *)(record + REALS(step_record) +
                                  (size_t)well->model.feeds * REALS(feed_record));
}

static void emit_gauges(emitter *e, const spec *well, const double *record) {
    static const char *const ENDINGS[] = {"pressure_Pa", "temperature_K"};
    for (int k = 0; k < well->count[GAUGES] * COUNT(ENDINGS); k++) {
        char name[128];
        if (e->table)
            snprintf(name, sizeof name, "gauge_%s_%s", well->items[GAUGES][k / 2].name,
                     ENDINGS[k % 2]);
        emit(e, name, record ? ((const double *)&gauge_records(well, record)[k / 2])[k % 2] : NAN);
    }
}

double choke_flag(const step_record *step) {
    return given(step->mach_number) ? (double)(step->mach_number >= 1 && step->rate > 0) : NAN;
}

static void emit_choke(emitter *e, const spec *well, const double *record) {
    const step_record *step = (const step_record *)record;
    (void)well;
    emit(e, "head_mach_number", step ? step->mach_number : NAN);
    emit(e, "head_choked", step ? choke_flag(step) : NAN);
}

/* Columns whose names are a prefix and their own. */
static void emit_prefixed(emitter *e, const char *prefix, const void *from, const field *fields,
                          int count) {
    for (int k = 0; k < count; k++) {
        char name[160];
        if (e->table) snprintf(name, sizeof name, "%.100s%s", prefix, fields[k].name);
        emit_fields(e, from, &(field){name, fields[k].offset}, 1);
    }
}

void emit_gauge(emitter *e, const char *prefix, const gauge_record *gauge) {
    static const field FIELDS[] = {{"pressure_Pa", offsetof(gauge_record, pressure)},
                                   {"temperature_K", offsetof(gauge_record, temperature)},
                                   {"gas_saturation", offsetof(gauge_record, saturation)}};
    emit_prefixed(e, prefix, gauge, FIELDS, COUNT(FIELDS));
}

const gauge_record *rock_gauges(const coupled_model *m, const double *record) {
    return (const gauge_record *)((const source_record *)(record + m->rock_record) + m->sources);
}

static void emit_rock_points(emitter *e, const spec *s, const double *record) {
    static const field FIELDS[] = {{"mass_rate_kg_s", offsetof(source_record, rate)},
                                   {"enthalpy_J_kg", offsetof(source_record, enthalpy)}};
    const coupled_model *m = &s->reservoir->model;
    char prefix[100] = "";
    for (int k = 0; k < m->gauges; k++) {
        if (e->table) snprintf(prefix, sizeof prefix, "gauge_%s_", s->items[ROCK_GAUGES][k].name);
        emit_gauge(e, prefix, record ? rock_gauges(m, record) + k : NULL);
    }
    for (int k = 0; k < m->sources; k++) {
        if (e->table) snprintf(prefix, sizeof prefix, "source_%s_", s->items[SOURCES][k].name);
        emit_prefixed(e, prefix,
                      record ? (const source_record *)(record + m->rock_record) + k : NULL, FIELDS,
                      COUNT(FIELDS));
    }
}

static void emit_reservoir(emitter *e, const spec *s, const double *record) {
    if (!s->reservoir) return;
    const double *last = record ? record + record_size(s) - REALS(reservoir_record) : NULL;
    double produced = record ? 0 : NAN;
    double injected = produced;
    for (int k = 0; k < s->well_count; k++) {
        const double rate =
            record ? ((const step_record *)(record + s->wells[k].link.record))->rate : NAN;
        *(rate < 0 ? &injected : &produced) += fabs(rate);
        if (record) produced += pumped_rate(&s->wells[k], record + s->wells[k].link.record);
        name_well(e, s, k);
        emit(e, "downhole_pressure_Pa", last ? last[k - s->well_count] : NAN);
    }
    e->well = NULL;
    EMIT_FIELDS(e, last, RESERVOIR_FIELDS);
    emit_rock_points(e, s, record);
    if (s->well_count <= 1) return;
    emit(e, "production_rate_kg_s", produced);
    emit(e, "injection_rate_kg_s", injected);
}

/* A record with no pressure was never written. */
static double halite_cell(double pressure, double depth) {
    return pressure > 0 && isfinite(depth) ? depth : NAN;
}

void emit_halite(emitter *e, const spec *well, const double *record) {
    const step_record *step = (const step_record *)record;
    if (well->fluid->has_salt)
        emit(e, "halite_depth_m", step ? halite_cell(step->pressure, step->halite_depth) : NAN);
}

static void emit_head_salt(emitter *e, const spec *well, const double *record) {
    emit(e, "head_salt_fraction", record ? ((const step_record *)record)->salt_fraction : NAN);
    emit_halite(e, well, record);
}

static void emit_salt(emitter *e, const spec *s, const double *record) {
    if (!s->fluid->has_salt) return;
    const reservoir_record *rock =
        record ? (const reservoir_record *)(record + record_size(s)) - 1 : NULL;
    emit_wells(e, s, record, emit_head_salt);
    if (s->reservoir)
        emit(e, "reservoir_halite_depth_m",
             rock ? halite_cell(rock->mean_pressure, rock->halite_depth) : NAN);
}

static void emit_history(emitter e, const spec *s, const member_builder *b, const double *record) {
    EMIT_FIELDS(&e, record, TIME_FIELDS);
    emit_wells(&e, s, record, emit_head);
    emit(&e, "newton_iterations", record ? ((const step_record *)record)->iterations : NAN);
    emit_wells(&e, s, record, emit_feeds);
    emit_wells(&e, s, record, emit_choke);
    emit_reservoir(&e, s, record);
    emit_wells(&e, s, record, emit_gauges);
    emit_salt(&e, s, record);
    emit_surface(&e, s, b, record);
}

void history_columns(const spec *s, dw_table *t) {
    emit_history((emitter){.table = t}, s, NULL, NULL);
}

void history_row(const member_builder *b, const double *record, double *row) {
    emit_history((emitter){.row = row}, b->spec, b, record);
}

static void emit_state(emitter *e, const spec *s, const double *record) {
    emit_wells(e, s, record, emit_head);
    emit_reservoir(e, s, record);
    emit_wells(e, s, record, emit_gauges);
    emit_wells(e, s, record, emit_feeds);
}

void traced_history_columns(const spec *s, dw_table *t) {
    emit_state(&(emitter){.table = t}, s, NULL);
}

void traced_history_row(const spec *s, const double *record, double *row) {
    emitter e = {.row = row};
    EMIT_FIELDS(&e, record, TIME_FIELDS);
    emit_state(&e, s, record);
}

int count_feed_columns(const spec *s) {
    int count = 0;
    for (int k = 0; k < wells_in(s); k++) count += well_at(s, k)->model.feeds * REALS(feed_record);
    return count;
}

bool has_outcome_columns(const dw_table *t) {
    return t->count > STATUS_COLUMN &&
           t->columns[STATUS_COLUMN].label_count == DW_MEMBER_FAILED + 1;
}

void outcome_columns(dw_table *t) {
    static const char *const OUTCOMES[] = {"ok", "dead", "failed"};
    table_add_column(t, "member");
    table_add_text(t, "status", OUTCOMES, COUNT(OUTCOMES));
}

int count_remarks(const spec *s) {
    return s->members.samples ? s->members.samples->remark_count : 0;
}

void text_columns(const spec *s, dw_table *t) {
    table_add_text(t, "cause", NULL, 0);
    for (int k = 0; k < count_remarks(s); k++)
        table_add_text(t, s->members.samples->remark_names[k], NULL, 0);
}

void name_remarks_apart(const spec *s, dw_table *t) {
    table_tell_apart(t, dw_table_find(t, "cause") + 1, count_remarks(s), "sample_");
}

static void input_column(const input *in, const char *path, dw_table *t) {
    const int count = input_choices(in);
    const char **words = count > 0 ? ARENA_NEW(&t->memory, const char *, count) : NULL;
    const char *word = in->words;
    for (int k = 0; words && k < count; k++, word += strcspn(word, "|") + 1) {
        words[k] = arena_format(&t->memory, "%.*s", (int)strcspn(word, "|"), word);
        t->failed |= !words[k];
    }
    t->failed |= count > 0 && !words;
    if (count == 0) table_add_column(t, "%s", path);
    else if (!t->failed) table_add_text(t, path, words, count);
}

void input_columns(const spec *s, dw_table *t) {
    for (const varied_input *v = s->members.inputs; v < s->members.inputs + s->members.count; v++)
        input_column(s->slots[v->slot].in, v->path, t);
}

static void emit_member(emitter e, const spec *s, const member_builder *b, const double *draws,
                        const double *record, const member_summary *summaries) {
    if (e.table) input_columns(s, e.table);
    for (int k = 0; !e.table && k < s->members.count; k++) emit(&e, "", draws[k]);
    EMIT_FIELDS(&e, record, TIME_FIELDS);
    emit_state(&e, s, record);
    EMIT_FIELDS(&e, summaries, WORK_FIELDS);
    if (s->reservoir) emit(&e, "linear_iterations", summaries ? summaries->linear_iterations : NAN);
    if (e.table) text_columns(s, e.table);
    for (int k = 0; !e.table && k <= count_remarks(s); k++) emit(&e, "", NAN);
    emit_wells(&e, s, record, emit_choke);
    for (int k = 0; k < wells_in(s); k++) {
        name_well(&e, s, k);
        EMIT_FIELDS(&e, summaries ? &summaries[k] : NULL, COURSE_FIELDS);
    }
    if (s->model.points > 0) EMIT_FIELDS(&e, summaries, STEADY_FIELDS);
    name_well(&e, s, -1);
    EMIT_FIELDS(&e, summaries, REGULARISATION_FIELDS);
    for (int k = 0; k < wells_in(s) && s->model.points == 0; k++) {
        name_well(&e, s, k);
        EMIT_FIELDS(&e, summaries ? &summaries[k] : NULL, START_FIELDS);
    }
    if (s->model.points == 0 && !s->reservoir)
        emit(&e, "precision_bits", summaries ? summaries->precision : NAN);
    for (int k = 0; k < wells_in(s); k++) {
        const measured_log *log = &well_at(s, k)->log;
        name_well(&e, s, k);
        if (log->count > 0)
            emit_fields(&e, summaries ? &summaries[k] : NULL, MISFIT_FIELDS,
                        COUNT(MISFIT_FIELDS) - !log->has[LOG_RATE]);
    }
    emit_salt(&e, s, record);
    emit_surface(&e, s, b, record);
    for (int k = 0; s->reservoir && k < wells_in(s); k++) {
        name_well(&e, s, k);
        emit(&e, SURGE_COLUMN, summaries ? summaries[k].surge_time : NAN);
    }
}

void member_columns(const spec *s, dw_table *t) {
    outcome_columns(t);
    emit_member((emitter){.table = t}, s, NULL, NULL, NULL, NULL);
    name_remarks_apart(s, t);
}

void member_row(const spec *s, const member_builder *b, const double *draws, uint64_t member,
                dw_outcome outcome, const double *record, const member_summary *summaries,
                double *row) {
    row[MEMBER_COLUMN] = (double)member;
    row[STATUS_COLUMN] = outcome;
    emit_member((emitter){.row = row + FIRST_INPUT_COLUMN}, s, b, draws, record, summaries);
}
