#include "analysis/analysis.h"

#include "base/text.h"
#include "results/columns.h"

#include <stdlib.h>

/* The values that all threads together sort at once. Each takes 24 bytes. */
#define MOST_SORTED 8e6

static bool is_one_of(const char *name, const char *const *names, int count) {
    for (int k = 0; k < count; k++)
        if (strcmp(name, names[k]) == 0) return true;
    return false;
}

bool counts_the_dead(const char *output) {
    static const char *const NAMES[] = {"flows",
                                        "head_mass_rate_kg_s",
                                        "max_mass_rate_kg_s",
                                        "production_rate_kg_s",
                                        "pump_rate_kg_s",
                                        "gross_power_W",
                                        "net_power_W",
                                        "max_net_power_W",
                                        "separator_steam_rate_kg_s",
                                        "separator_brine_rate_kg_s"};
    return is_one_of(output, NAMES, COUNT(NAMES));
}

#define COLUMN_NAME(name, column) column,

static bool is_output(const char *column) {
    static const char *const OTHERS[] = {REGULARISATION_COLUMNS(COLUMN_NAME) "time_s",
                                         "steps",
                                         "failed_steps",
                                         "newton_iterations",
                                         "mass_balance_error",
                                         "energy_balance_error",
                                         "linear_iterations",
                                         "precision_bits",
                                         "mesh_error",
                                         "second_state_rate_kg_s",
                                         "drowning_rate_kg_s"};
    return !is_one_of(column, OTHERS, COUNT(OTHERS)) && !ends_with(column, "steady_rate_kg_s") &&
           !ends_with(column, "head_choked") && !ends_with(column, SURGE_COLUMN);
}

bool has_spread(double least, double most) {
    return most - least > 1e-9 * fmax(fabs(least), fabs(most));
}

dw_status output_values(const dw_table *members, const char *output, double *values,
                        dw_error *error) {
    enum { CHUNK = 1024 };
    const bool flows = strcmp(output, "flows") == 0;
    const double if_dead = counts_the_dead(output) ? 0 : NAN;
    double status[CHUNK];
    if (!flows)
        TRY(dw_table_read(members, dw_table_find(members, output), 0, members->rows, values,
                          error));
    for (uint64_t k = 0; k < members->rows; k++) {
        const uint64_t left = members->rows - k;
        if (k % CHUNK == 0)
            TRY(dw_table_read(members, STATUS_COLUMN, k, left < CHUNK ? left : CHUNK, status,
                              error));
        if (flows) values[k] = 1;
        if (status[k % CHUNK] == DW_MEMBER_DEAD) values[k] = if_dead;
        if (status[k % CHUNK] == DW_MEMBER_FAILED) values[k] = NAN;
    }
    return DW_OK;
}

size_t sort_known(double *values, size_t count) {
    size_t known = 0;
    for (size_t k = 0; k < count; k++)
        if (isfinite(values[k])) values[known++] = values[k];
    sort_values(values, known);
    return known;
}

dw_status analysis_read_input(const analysis *a, int input, double *values, dw_error *error) {
    return dw_table_read(&a->result->members, FIRST_INPUT_COLUMN + input, 0, a->size, values,
                         error);
}

static dw_status list_columns(analysis *a, dw_error *error) {
    const dw_table *t = &a->result->members;
    a->inputs = ARENA_NEW(&a->memory, const char *, t->count);
    a->outputs = ARENA_NEW(&a->memory, const char *, t->count);
    a->draw_of = ARENA_NEW(&a->memory, int, t->count);
    a->values = ARENA_NEW(&a->memory, double, (size_t)a->threads * a->size);
    a->status = ARENA_NEW(&a->memory, double, a->size);
    if (!a->inputs || !a->outputs || !a->draw_of || !a->values || !a->status)
        return OUT_OF_MEMORY(error);
    TRY(dw_table_read(t, STATUS_COLUMN, 0, a->size, a->status, error));
    a->outputs[a->output_count++] = "flows";
    for (int c = FIRST_INPUT_COLUMN; c < t->count; c++) {
        if ((uint64_t)a->input_count < a->result->inputs.rows) {
            const int draw = (int)table_cell(&a->result->inputs, "draw", (uint64_t)a->input_count);
            if (draw >= a->plan.draws) a->plan.draws = draw + 1;
            a->draw_of[a->input_count] = draw;
            a->inputs[a->input_count++] = t->columns[c].name;
        } else if (!t->columns[c].free_text && is_output(t->columns[c].name)) {
            a->outputs[a->output_count++] = t->columns[c].name;
        }
    }
    return DW_OK;
}

/* Whether each block's member 1 + k is its first, with draw k alone taken from its last. */
static dw_status try_block(analysis *a, size_t block, dw_error *error) {
    bool fits = a->size % block == 0 && a->size >= 2 * block;
    for (int i = 0; i < a->input_count && fits; i++) {
        TRY(analysis_read_input(a, i, a->values, error));
        for (const double *v = a->values; v < a->values + a->size; v += block)
            for (int k = 0; k < a->plan.draws; k++)
                fits &= v[1 + k] == (k == a->draw_of[i] ? v[block - 1] : v[0]);
    }
    if (fits) a->plan.block = block;
    return DW_OK;
}

/* SALib's samples have longer blocks if they are also meant for second-order indices. */
static dw_status find_plan(analysis *a, dw_error *error) {
    const char *kind = result_text(a->result, "design");
    const bool samples = strcmp(kind, "samples") == 0;
    if (a->input_count == 0 || (!samples && strcmp(kind, "saltelli") != 0)) return DW_OK;
    TRY(try_block(a, (size_t)a->plan.draws + 2, error));
    if (a->plan.block == 0 && samples) TRY(try_block(a, 2 * (size_t)a->plan.draws + 2, error));
    result_tell_count(a->result, "block", a->plan.block);
    return DW_OK;
}

static dw_status tabulate(analysis *a, dw_error *error) {
    TRY(list_columns(a, error));
    TRY(find_plan(a, error));
    TRY(tabulate_statistics(a, error));
    if (a->input_count == 0) return DW_OK;
    TRY(tabulate_sensitivity(a, error));
    return tabulate_outcomes(a, error);
}

dw_status analyse(dw_result *r, int threads, dw_error *error) {
    analysis a = {.result = r, .size = r->members.rows};
    a.threads = (int)fmin(threads, ceil(MOST_SORTED / (double)a.size));
    const dw_status status = tabulate(&a, error);
    arena_free(&a.memory);
    return status;
}
