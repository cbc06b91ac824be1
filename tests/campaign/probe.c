#include "probe.h"

#include "analysis/warnings.h"
#include "results/columns.h"

#include <stdio.h>
#include <stdlib.h>

#define UNLIMITED 1e4

void open_probe(probe *p, const char *yaml, const dw_table *members, findings *found) {
    *p = (probe){.yaml = yaml, .options = dw_options_create(), .members = members, .found = found};
    dw_options_set(p->options, "threads", "1", NULL);
    dw_options_set(p->options, "points", "8", NULL);
    dw_case_parse(yaml, "random", &p->c, NULL);
    dw_case_check(p->c, NULL);
    const case_values v = {&p->c->resolved, p->c->resolved.completed, false};
    p->head = top_of(&v)->head;
    p->area = 0.25 * PI * pow(branch_of(&v, 0)->diameter, 2);
    for (int f = 0; f < v.spec->model.feeds && v.spec->model.feeds > 1; f++)
        p->has_water |= !(feed_of(&v, f)->enthalpy > 1.7e6);
    for (; p->inputs < p->c->resolved.members.count; p->inputs++)
        p->names[p->inputs] = dw_table_name(members, FIRST_INPUT_COLUMN + p->inputs);
    p->names[p->inputs] = "well.head.min_pressure";
    p->names[p->inputs + 1] = "well.head.max_rate";
    dw_case_set(p->c, "ensemble", "null", NULL);
}

void close_probe(probe *p) {
    dw_case_free(p->c);
    dw_options_free(p->options);
}

double *add_row(probe *p, uint64_t member, double pressure, double rate) {
    p->warned[p->rows] = warns_of_mesh(p->members, member);
    double *row = p->values + p->rows++ * (p->inputs + 2);
    for (int k = 0; k < p->inputs; k++) row[k] = table_cell(p->members, p->names[k], member);
    row[p->inputs] = pressure;
    row[p->inputs + 1] = fmin(rate, UNLIMITED);
    return row;
}

dw_result *run_rows(probe *p, __typeof__(dw_run) *run) {
    dw_result *r = NULL;
    dw_error error;
    dw_status status = dw_case_use_samples(p->c, p->names, (size_t)p->inputs + 2, p->values,
                                           (size_t)p->rows, &error);
    if (status == DW_OK) status = run(p->c, p->options, &r, &error);
    if (status == DW_OK) return r;
    fprintf(stderr, "a check could not be run: %s\n", error.message);
    exit(EXIT_FAILURE);
}

bool has_outcome(const dw_table *t, uint64_t row, dw_outcome outcome) {
    return table_cell(t, "status", row) == outcome;
}

bool warns_of_mesh(const dw_table *t, uint64_t row) {
    return table_cell(t, "mesh_error", row) >= LARGE_MESH_ERROR;
}

bool is_seep(const probe *p, const dw_table *t, uint64_t row) {
    const bool is_dry = table_cell(t, "head_enthalpy_J_kg", row) > 2.6e6 ||
                        table_cell(t, "head_gas_saturation", row) > 0.999;
    return p->has_water && is_dry && table_cell(t, RATE, row) < 1.3 * fmin(30 * p->area, 1);
}

double best_rate(const dw_table *t, uint64_t row) {
    return given_or(table_cell(t, "drowning_rate_kg_s", row), table_cell(t, RATE, row));
}

double rate_slack(const dw_table *t, uint64_t row) {
    return fmax(JUMP, 2 * table_cell(t, "mesh_error", row));
}

/* Adds the options with which to run a row again. */
static void describe_row(const probe *p, int row) {
    for (int k = 0; k < p->inputs + 2; k++)
        buffer_printf(&p->found->lines, " --set %s=%.17g", p->names[k],
                      p->values[row * (p->inputs + 2) + k]);
    buffer_add(&p->found->lines, "\n");
}

void count_failures(const probe *p, const dw_table *t, const char *what) {
    p->found->runs += (double)t->rows;
    for (uint64_t row = 0; row < t->rows; row++) {
        if (!has_outcome(t, row, DW_MEMBER_FAILED)) continue;
        p->found->failed++;
        buffer_printf(&p->found->lines, "%s %d failed:", what, (int)row);
        describe_row(p, p->rows > 1 ? (int)row : 0);
    }
}

void report(const probe *p, int row, const char *what, double figure) {
    *(p->warned[row] ? &p->found->ripples : &p->found->wrong) += 1;
    buffer_printf(&p->found->lines, "%s (%.5g)%s:", what, figure,
                  p->warned[row] ? ", with a warning" : "");
    describe_row(p, row);
}
