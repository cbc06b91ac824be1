/* Statistics and sensitivity of an ensemble, from its table of members.
 *
 * A failed member has no outputs. A dead one has a rate of zero, `flows` = 0, and no others. */
#ifndef DW_ANALYSIS_ANALYSIS_H
#define DW_ANALYSIS_ANALYSIS_H

#include "base/order.h"
#include "base/tasks.h"
#include "results/result.h"

/* Fills the result's statistics, sensitivity and outcomes. */
dw_status analyse(dw_result *r, int threads, dw_error *error);

/* Whether an output is zero in a dead member. */
bool counts_the_dead(const char *output);

/* An output of every member, or NaN where it has none. */
dw_status output_values(const dw_table *members, const char *output, double *values,
                        dw_error *error);

/* How a Saltelli design lies in the table. */
typedef struct {
    int draws;
    size_t block; /* members, of which the first is A and the last B; 0 in any other design */
} saltelli_plan;

typedef struct {
    arena memory;
    dw_result *result;
    size_t size; /* members */
    int input_count;
    const char **inputs;
    int *draw_of; /* [inputs] */
    int output_count;
    const char **outputs;
    saltelli_plan plan;
    int threads;
    double *values; /* [threads][size], for any use */
    double *status; /* [size] */
} analysis;

static inline double *scratch_of(const analysis *a, int thread) {
    return a->values + (size_t)thread * a->size;
}

dw_status analysis_read_input(const analysis *a, int input, double *values, dw_error *error);

dw_status tabulate_statistics(analysis *a, dw_error *error);
dw_status tabulate_sensitivity(analysis *a, dw_error *error);
dw_status tabulate_outcomes(analysis *a, dw_error *error);

/* Whether values differ by more than rounding. */
bool has_spread(double least, double most);

/* Moves the numbers in front of the NaNs, sorts them, and gives their count. */
size_t sort_known(double *values, size_t count);

#endif
