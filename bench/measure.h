/* Runs of the shipped cases. Most are of the command, timed as a user would start it. */
#ifndef DW_BENCH_MEASURE_H
#define DW_BENCH_MEASURE_H

#include "base/error.h"

#include <driftwell/driftwell.h>
#include <stdbool.h>

typedef struct {
    bool ran;         /* false if the back end is not available */
    double seconds;   /* of the whole process */
    double megabytes; /* at its peak */
    double members;
    double iterations; /* these two of all members */
    double steps;
} measurement;

/* Runs a build of driftwell once, as `program command CASE options`, on a file in cases/. */
measurement measure_command(const char *program, const char *command, const char *name,
                            const char *options);

/* The fastest of so many times `driftwell run` of this build. */
__attribute__((format(printf, 3, 4))) measurement measure(int repeats, const char *name,
                                                          const char *format, ...);

void keep_faster(measurement *best, measurement next);

/* A file in cases/, with so many members. */
dw_case *open_shipped(const char *name, const char *members);

/* Runs it in this process, into a folder that is then removed. `options` has names and values in
 * turn, up to a NULL. */
dw_result *run_here(dw_case *c, const char *const *options);

/* Prints a ratio beside its target, and whether it meets it. */
void print_target(const char *what, double value, const char *relation, double target);

#endif
