/* What a dw_result holds. It has all that is needed to analyse and report a run without its case.
 */
#ifndef DW_RESULTS_RESULT_H
#define DW_RESULTS_RESULT_H

#include "model/grid_plan.h"
#include "results/table.h"

typedef struct fact {
    const char *name;
    const char *value;
    const struct fact *next;
} fact;

/* A table that a run does not have has no columns. */
#define RESULT_TABLES(X)                                                                           \
    X(members)                                                                                     \
    X(history) /* these six of a single run */                                                     \
    X(profile)                                                                                     \
    X(profiles)                                                                                    \
    X(reservoir)                                                                                   \
    X(reservoir_series)                                                                            \
    X(inflows)                                                                                     \
    X(curve) /* these two of an output curve */                                                    \
    X(bands)                                                                                       \
    X(statistics) /* these five of an ensemble */                                                  \
    X(sensitivity)                                                                                 \
    X(outcomes)                                                                                    \
    X(history_bands)                                                                               \
    X(profile_bands)                                                                               \
    X(posterior) /* these six of a fit; see fit/posterior.h */                                     \
    X(prior)                                                                                       \
    X(estimates)                                                                                   \
    X(matches)                                                                                     \
    X(misfits)                                                                                     \
    X(evidence)                                                                                    \
    X(inputs) /* the rest describe the case; see driver/setting.h */                               \
    X(shape)                                                                                       \
    X(rock_cells)                                                                                  \
    X(feeds)                                                                                       \
    X(wells)                                                                                       \
    X(log)                                                                                         \
    X(observed)                                                                                    \
    X(times)                                                                                       \
    X(traced_history)                                                                              \
    X(traced_profile)

#define DECLARE_TABLE(name) dw_table name;

struct dw_result {
    arena memory;
    const fact *facts;
    buffer notes;
    uint64_t count[DW_MEMBER_FAILED + 1];
    RESULT_TABLES(DECLARE_TABLE)
};

/* The name of table k, or NULL after the last. */
const char *result_table_name(int k);

/* NULL if the name is unknown. */
dw_table *result_table(dw_result *r, const char *name);

dw_status result_add_member(dw_result *r, const double *row, const buffer *cause, dw_error *error);

/* Gives the result to the caller if the status is DW_OK, else frees it. Returns the status. */
dw_status result_hand_over(dw_result *r, dw_status status, dw_result **out);

/* Adds to what dw_result_info gives. */
void result_tell(dw_result *r, const char *name, const char *value);
void result_tell_count(dw_result *r, const char *name, uint64_t value);

/* Adds a line, which may be NULL, to a fact. */
void result_add_line(dw_result *r, const char *name, const char *line);

/* These give "" and 0 for a fact that is missing. */
const char *result_text(const dw_result *r, const char *name);
uint64_t result_number(const dw_result *r, const char *name);

/* The facts that give a reservoir's counts of nodes. */
extern const char *const GRID_FACTS[AXES];

/* How the rows of the table `reservoir` lie in the grid. False if there are none. */
bool result_grid(const dw_result *r, int count[AXES], int stride[AXES]);

#endif
