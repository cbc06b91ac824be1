/* driftwell: batch simulation of geothermal wells.
 *
 * Read a case, adjust it, run it, and read the tables of the result. Values are in SI units, with
 * angles in degrees. The library never prints or exits, and has no global state: different handles
 * may be used from different threads at once. Every dw_*_free accepts NULL.
 *
 * One limit: OpenMP's run-time library ends the process if the system refuses it a thread. Where
 * threads are rationed, set the option "threads" to what is allowed. */
#ifndef DRIFTWELL_H
#define DRIFTWELL_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define DW_API __attribute__((visibility("default")))

/* Later releases may add values. */
typedef enum {
    DW_OK = 0,
    DW_ERROR_INPUT = 1,       /* a case, file or option is wrong; nothing was run or written */
    DW_ERROR_UNAVAILABLE = 2, /* the requested back end cannot be used here */
    DW_ERROR_IO = 3,
    DW_ERROR_MEMORY = 4,
    DW_ERROR_INTERRUPTED = 5, /* by the progress callback */
    DW_ERROR_DEVICE = 6       /* a GPU failed */
} dw_status;

/* Receives the reason when a call fails. Wherever one is asked for, NULL will do. */
typedef struct {
    char message[1024];
} dw_error;

DW_API const char *dw_version(void);

/* Frees text that the library has allocated for the caller. */
DW_API void dw_text_free(char *text);

/* ---- Cases ---- */

typedef struct dw_case dw_case;

DW_API dw_status dw_case_read(const char *path, dw_case **out, dw_error *error);

/* Reads YAML from memory. Messages cite `name`, and files are found relative to its folder. */
DW_API dw_status dw_case_parse(const char *yaml, const char *name, dw_case **out, dw_error *error);

DW_API void dw_case_free(dw_case *c);

/* Overrides the input at a dotted path with YAML text, such as "20 kg/s". The text "null" removes
 * the input. The value is validated with the rest of the case, by dw_case_check or dw_run. */
DW_API dw_status dw_case_set(dw_case *c, const char *path, const char *value, dw_error *error);

/* Takes the members from a file, one per row, in place of the case's `vary`. */
DW_API dw_status dw_case_use_sample_file(dw_case *c, const char *path, dw_error *error);

/* The same from SALib's two files: samples with no header, and parameters named by their paths. */
DW_API dw_status dw_case_use_salib_files(dw_case *c, const char *samples, const char *parameters,
                                         dw_error *error);

/* The same from memory, which is copied. A column's name is a path with an optional unit, such as
 * "well.head.min_pressure [bar]". `values` is [rows][columns]. A choice is the position of its word
 * in the reference, from 0. */
DW_API dw_status dw_case_use_samples(dw_case *c, const char *const *names, size_t columns,
                                     const double *values, size_t rows, dw_error *error);

/* Validates the case, and reads the files that it names. */
DW_API dw_status dw_case_check(dw_case *c, dw_error *error);

/* Gives every resolved input in SI units, as YAML that is itself a case. Free with dw_text_free. */
DW_API dw_status dw_case_describe(dw_case *c, char **text, dw_error *error);

/* Lines on how the last check read the case, such as inputs that have no effect. Never NULL; valid
 * until the case changes. */
DW_API const char *dw_case_notes(const dw_case *c);

/* The reference page of all inputs, in Markdown. Free with dw_text_free. */
DW_API dw_status dw_input_reference(char **text, dw_error *error);

/* ---- Options of a run ---- */

typedef struct dw_options dw_options;

/* Called at the start and about ten times a second, from any thread but never from two at once. A
 * result other than zero interrupts the run. */
typedef int (*dw_progress_callback)(void *user, uint64_t done, uint64_t total);

/* NULL if memory is short. */
DW_API dw_options *dw_options_create(void);
DW_API void dw_options_free(dw_options *options);

/* Sets an option of `driftwell run` by its long name, such as "backend", "threads" or "output".
 * A flag takes "true" or "false". Without "output", a run writes no result files. */
DW_API dw_status dw_options_set(dw_options *options, const char *name, const char *value,
                                dw_error *error);

DW_API void dw_options_on_progress(dw_options *options, dw_progress_callback callback, void *user);

/* Waits until every process of a team has called it, and gives the largest of their values. */
typedef int (*dw_agree_callback)(void *user, int value);

/* Makes dw_run share an ensemble among `size` processes, such as MPI ranks, which must all call it
 * with the same case and "output" folder. Rank 0 gets the whole result. `local_rank` counts the
 * ranks that see the same GPUs, and picks this one's. With "auto", a rank beyond them has none. */
DW_API dw_status dw_options_set_team(dw_options *options, int rank, int size, int local_rank,
                                     dw_agree_callback agree, void *user, dw_error *error);

/* ---- Runs ---- */

typedef struct dw_result dw_result;
typedef struct dw_table dw_table;

/* The values of the `status` column. */
typedef enum { DW_MEMBER_OK = 0, DW_MEMBER_DEAD = 1, DW_MEMBER_FAILED = 2 } dw_outcome;

/* Runs every member. DW_OK says that each has its row, which may be that of a failed member.
 * `options` may be NULL. */
DW_API dw_status dw_run(dw_case *c, const dw_options *options, dw_result **out, dw_error *error);

/* The steady output curve of the case or of each member. "members" has the maximum discharge
 * pressures, "curve" the points, and for an ensemble "bands" has their percentiles. */
DW_API dw_status dw_output_curve(dw_case *c, const dw_options *options, dw_result **out,
                                 dw_error *error);

/* A feed's steady pressure at each of the options' "rates" and "enthalpies", as one member each.
 * With "output", and if no member fails, also writes the table that TOUGH reads. */
DW_API dw_status dw_wellbore_table(dw_case *c, const dw_options *options, dw_result **out,
                                   dw_error *error);

/* Fits the inputs that vary to the case's observations. "posterior" and "members" have the draws;
 * "estimates", "matches", "misfits" and "evidence" tell of them; and "bands" has the forecast
 * output curve, if the well has one. The progress callback's total is an estimate. */
DW_API dw_status dw_fit(dw_case *c, const dw_options *options, dw_result **out, dw_error *error);

/* Joins the folders of runs with the option "shard", in any order, into the result of one run. */
DW_API dw_status dw_merge(const char *const *folders, size_t count, const dw_options *options,
                          dw_result **out, dw_error *error);

/* Reads the result that a run, a merge, a curve or a fit left in a folder. */
DW_API dw_status dw_result_open(const char *folder, dw_result **out, dw_error *error);

/* Writes report.html in a folder, in place of any that is there. */
DW_API dw_status dw_result_write_report(const dw_result *result, const char *folder,
                                        dw_error *error);

DW_API void dw_result_free(dw_result *result);

DW_API uint64_t dw_result_count(const dw_result *result, dw_outcome outcome);

/* A fact about the run, or NULL if there is none by that name: "title", "case", "seed", "design",
 * "nodes", "notes" (lines that the user should see), "deaths" (how many of an ensemble's dead
 * cannot flow, and how many have not started), or the lines on how the case was read:
 * "input_notes" and "input_warnings". A result that was run, not merged or
 * opened, also has "backend", "threads" and "seconds". A fit has "log_evidence", "runs",
 * "runs_dead" and "runs_failed". */
DW_API const char *dw_result_info(const dw_result *result, const char *name);

/* A table by the name of its CSV file, such as "members", "history" or "history_bands"; NULL if the
 * result has none. It lives as long as the result. */
DW_API const dw_table *dw_result_table(const dw_result *result, const char *name);

/* Percentiles of a column of "members" over the `ok` members, by linear interpolation between
 * ranks. Each of `percents` is the share of members below the value, from 0 to 100. A percentile
 * of no values is NaN. */
DW_API dw_status dw_result_percentiles(const dw_result *result, const char *column,
                                       const double *percents, size_t count, double *values,
                                       dw_error *error);

/* Checks every CPU path and GPU against the scalar path, and times each. Gives a report to free
 * with dw_text_free, and the number of checks that failed. `options` may be NULL. */
DW_API dw_status dw_doctor(const dw_options *options, char **text, int *faults, dw_error *error);

/* ---- Tables ---- */

DW_API uint64_t dw_table_rows(const dw_table *table);
DW_API int dw_table_columns(const dw_table *table);

/* NULL if there is no such column. */
DW_API const char *dw_table_name(const dw_table *table, int column);

/* -1 if there is no such column. */
DW_API int dw_table_find(const dw_table *table, const char *name);

DW_API int dw_table_is_text(const dw_table *table, int column);

/* Copies `count` numbers of a column, from row `first`. A missing value is NaN. The `status`
 * column gives a dw_outcome; the numbers of other text columns have no meaning. */
DW_API dw_status dw_table_read(const dw_table *table, int column, uint64_t first, size_t count,
                               double *values, dw_error *error);

/* Copies a cell as text, cut to fit `size` bytes with its terminator. */
DW_API dw_status dw_table_text(const dw_table *table, int column, uint64_t row, char *text,
                               size_t size, dw_error *error);

/* The unit in which engineers read a column or an input, such as "bar"; "" if it has none. A value
 * in SI is one in that unit, times `factor`, plus `offset`. */
DW_API const char *dw_display_unit(const char *name, double *factor, double *offset);

#ifdef __cplusplus
}
#endif

#endif
