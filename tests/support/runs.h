/* Cases, runs and files for tests. All of it is freed, or removed, at the end of the test. */
#ifndef DW_TESTS_RUNS_H
#define DW_TESTS_RUNS_H

#include "test.h"

#include <driftwell/driftwell.h>

#include <string.h>

/* Each word is "PATH=VALUE" for the case or "--NAME=VALUE" for the run. */
#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* `source` is the name of a file in cases/, a path, or YAML. `words` may be NULL. */
dw_case *open_case(const char *source, const char *const *words);
dw_options *open_options(const char *const *words);
dw_result *run_opened(dw_case *c, const char *const *words);
dw_result *run_case(const char *source, const char *const *words);

/* A program may define this, to check more of each run that run_case makes. */
__attribute__((weak)) void check_run(const char *source, const char *const *words, const dw_case *c,
                                     const dw_result *r);

/* The names of the cases in cases/ that have no reservoir, up to a NULL. */
const char *const *shipped_cases(void);

/* A case on a mesh of a few nodes, with members that differ in their slip. */
dw_case *coarse_ensemble(const char *name, int members);

/* The message with which the case is refused. */
const char *refusal(const char *source, const char *const *words);

typedef struct {
    int count;
    double *at;
} series;

series column_of(const dw_result *r, const char *table, const char *name);
double last_of(series s);
double most_of(series s);

/* Linear between points. */
double interpolate(series x, series y, double at);

/* Of the first member. */
double member_value(const dw_result *r, const char *name);
const char *member_text(const dw_result *r, const char *name, uint64_t row);

/* Checks that every member is ok, and that its balances close. */
void check_sound(const dw_result *r);
void check_sound_or_dead(const dw_result *r);

/* Checks that two tables hold the same numbers, to a share of each column's largest. */
void check_same_table(const dw_result *a, const dw_result *b, const char *table, double share);

const char *source_path(const char *relative);
const char *scratch_folder(void);
const char *write_bytes(const char *folder, const char *name, const void *bytes, size_t size);
const char *write_file(const char *folder, const char *name, const char *text);

/* NULL if there is no such file. */
char *read_file(const char *folder, const char *name);

/* A column of a plain CSV file of numbers. */
series csv_column(const char *text, const char *name);

typedef struct {
    int status;
    const char *out;
    const char *err;
} command_result;

/* Runs a shell line in the folder, with $DW as the command and $CASES as cases/. */
command_result shell(const char *folder, const char *line);

#endif
