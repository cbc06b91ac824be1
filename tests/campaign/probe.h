/* Further members of a campaign's case, with the wellhead's limits as two more inputs. */
#ifndef DW_TESTS_PROBE_H
#define DW_TESTS_PROBE_H

#include "answers.h"
#include "driver/case.h"

enum { MOST_ROWS = 192, MOST_COLUMNS = 16 };

#define RATE "head_mass_rate_kg_s"

/* A slower flow may be only gas, kg/s. */
#define LEAST_FLOW 0.25

/* A change in rate of this share is a jump. */
#define JUMP 0.03

typedef struct {
    const char *yaml;
    dw_case *c;
    dw_options *options;
    const dw_table *members;
    head_inputs head;
    double area;
    bool has_water; /* among several feeds */
    int inputs;
    const char *names[MOST_COLUMNS];
    int rows;
    double values[MOST_ROWS * MOST_COLUMNS];
    bool warned[MOST_ROWS]; /* whether the answer that a row checks warned of its mesh */
    findings *found;
} probe;

/* `members` is the result of the case in `yaml`. */
void open_probe(probe *p, const char *yaml, const dw_table *members, findings *found);
void close_probe(probe *p);

/* A row with a member's inputs. */
double *add_row(probe *p, uint64_t member, double pressure, double rate);
dw_result *run_rows(probe *p, __typeof__(dw_run) *run);

bool has_outcome(const dw_table *t, uint64_t row, dw_outcome outcome);
bool warns_of_mesh(const dw_table *t, uint64_t row);

/* Whether a row is dry steam in a well that also has water, and too slow to count as flow. As with
 * LEAST_FLOW there is some room, for a curve's slow end is sampled only so closely. */
bool is_seep(const probe *p, const dw_table *t, uint64_t row);

/* A row's rate, or the higher one that it says a throttled wellhead would give. */
double best_rate(const dw_table *t, uint64_t row);

/* By how much an answer's rate may fall short of the highest. */
double rate_slack(const dw_table *t, uint64_t row);

void count_failures(const probe *p, const dw_table *t, const char *what);

/* Counts a finding as wrong or, if its answer warned of the mesh, as a possible ripple. */
void report(const probe *p, int row, const char *what, double figure);

/* Whether the first member, eased in time from its steady state at one pressure down to another,
 * settles at about a given rate. */
bool eases_to_rate(const probe *of, double from, double to, double rate);

#endif
