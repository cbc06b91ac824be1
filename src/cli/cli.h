/* The command line, which uses the public API alone. */
#ifndef DW_CLI_CLI_H
#define DW_CLI_CLI_H

#include "mpi/plugin.h"

#include <driftwell/driftwell.h>

#include <stdbool.h>

enum { EXIT_PHYSICAL = 0, EXIT_FAILED = 1, EXIT_BAD_INPUT = 2, EXIT_UNAVAILABLE = 3 };

/* The commands, as bits. */
enum {
    RUN = 1,
    CHECK = 2,
    INPUTS = 4,
    DOCTOR = 8,
    CURVE = 16,
    TABLE = 32,
    MERGE = 64,
    REPORT = 128,
    FIT = 256
};

/* What an option acts on. */
typedef enum { SETS_OPTION, SETS_INPUT, SETS_PATH, NAMES_SAMPLES } option_effect;

typedef struct {
    const char *name;
    const char *value; /* its name in the help, or NULL for a flag */
    int commands;
    option_effect effect;
    const char *path; /* of the input that it sets */
    const char *help;
} option;

typedef struct {
    const option *kind;
    const char *value;
} argument;

typedef struct {
    int operand_count;
    const char **operands;
    int count;
    argument *given; /* in order */
    bool wants_help;
} arguments;

/* Parses what follows the command's name. Call arguments_free whether or not this succeeds. */
dw_status arguments_parse(arguments *a, int command, int argc, char **argv, dw_error *error);
void arguments_free(arguments *a);

/* The last value of an option, or NULL. */
const char *arguments_value(const arguments *a, const char *name);

/* Reads the case that the first operand names, applies the overrides, and checks it. */
dw_status arguments_case(const arguments *a, dw_case **c, dw_error *error);

dw_status arguments_options(const arguments *a, dw_options *options, dw_error *error);

void print_options(int command);

/* Prints each line of notes to standard error. */
void print_notes(const char *notes);

/* Shows a line of progress if standard error is a terminal, and stops the run on Ctrl-C. */
typedef struct {
    double start;
    const char *noun;
    bool on_terminal;
    bool shown;
    bool has_first;
    uint64_t first; /* members done at the start */
} progress_line;

void progress_begin(progress_line *p, const char *noun, dw_options *options);
void progress_end(progress_line *p);

/* Joins the other ranks if mpirun or srun started several. Otherwise it sets nothing. */
dw_status ranks_join(const arguments *a, const mpi_module **mpi, int *rank, dw_options *options,
                     dw_error *error);

/* Prints the figures that are one command's own. */
typedef dw_status summary_printer(const dw_result *result, dw_error *error);
summary_printer print_run, print_curve, print_fit;

/* Prints the line of a fit's runs, in place of that of the members. */
void print_fit_runs(const dw_result *result);

dw_status print_percentiles(const dw_result *result, dw_error *error);

/* NaN if there is no such cell. */
double cell(const dw_table *t, const char *column, uint64_t row);

/* `figures` may be NULL. */
dw_status print_summary(const dw_result *result, summary_printer *figures, const char *folder,
                        dw_error *error);

__attribute__((format(printf, 2, 3))) dw_status usage_error(dw_error *error, const char *format,
                                                            ...);

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

#endif
