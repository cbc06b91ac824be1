/* The commands. */
#include "cli.h"

#include <stdio.h>
#include <string.h>

/* What a command leaves for the exit status. */
typedef struct {
    dw_error error;
    bool some_failed;
    const mpi_module *mpi; /* NULL for a process on its own */
    int rank;
} report;

typedef dw_status simulation(dw_case *c, const dw_options *options, dw_result **out,
                             dw_error *error);

static dw_status take_options(const arguments *a, dw_options *options, dw_error *error) {
    const dw_status status = arguments_options(a, options, error);
    if (status != DW_OK || arguments_value(a, "output")) return status;
    return usage_error(error, "say where the results go: -o DIR");
}

static dw_status conclude(dw_status status, dw_result *result, summary_printer *print,
                          const arguments *a, report *r) {
    if (status == DW_OK && r->rank == 0)
        status = print_summary(result, print, arguments_value(a, "output"), &r->error);
    r->some_failed = result && dw_result_count(result, DW_MEMBER_FAILED) > 0;
    dw_result_free(result);
    return status;
}

/* No rank may start unless all can. */
static dw_status agree(dw_status status, report *r) {
    const dw_status worst = r->mpi ? (dw_status)r->mpi->agree(NULL, (int)status) : status;
    if (status == DW_OK && worst != DW_OK) usage_error(&r->error, "another rank cannot start");
    return status == DW_OK ? worst : status;
}

static dw_status simulate(const arguments *a, simulation *run, summary_printer *print, report *r) {
    dw_options *options = dw_options_create();
    dw_case *c = NULL;
    dw_result *result = NULL;
    dw_status status = take_options(a, options, &r->error);
    if (status == DW_OK && run == dw_run && !arguments_value(a, "shard"))
        status = ranks_join(a, &r->mpi, &r->rank, options, &r->error);
    if (status == DW_OK) status = arguments_case(a, &c, &r->error);
    status = agree(status, r);
    if (status == DW_OK) {
        progress_line progress;
        if (r->rank == 0) print_notes(dw_case_notes(c));
        progress_begin(&progress, run == dw_fit ? "runs" : "members", options);
        progress.on_terminal &= r->rank == 0;
        status = run(c, options, &result, &r->error);
        progress_end(&progress);
    }
    dw_case_free(c);
    dw_options_free(options);
    return conclude(status, result, print, a, r);
}

static dw_status command_merge(const arguments *a, report *r) {
    dw_options *options = dw_options_create();
    dw_result *result = NULL;
    dw_status status = take_options(a, options, &r->error);
    if (status == DW_OK)
        status = dw_merge(a->operands, (size_t)a->operand_count, options, &result, &r->error);
    dw_options_free(options);
    return conclude(status, result, print_run, a, r);
}

static dw_status command_report(const arguments *a, report *r) {
    dw_result *result = NULL;
    if (a->operand_count != 1) return usage_error(&r->error, "give one folder of results");
    dw_status status = dw_result_open(a->operands[0], &result, &r->error);
    if (status == DW_OK) status = dw_result_write_report(result, a->operands[0], &r->error);
    if (status == DW_OK) printf("%s/report.html\n", a->operands[0]);
    dw_result_free(result);
    return status;
}

static dw_status command_run(const arguments *a, report *r) {
    return simulate(a, dw_run, print_run, r);
}

static dw_status command_curve(const arguments *a, report *r) {
    return simulate(a, dw_output_curve, print_curve, r);
}

static dw_status command_fit(const arguments *a, report *r) {
    return simulate(a, dw_fit, print_fit, r);
}

static dw_status command_table(const arguments *a, report *r) {
    return simulate(a, dw_wellbore_table, NULL, r);
}

static dw_status print_text(dw_status status, char *const *text) {
    if (status == DW_OK) fputs(*text, stdout);
    dw_text_free(*text);
    return status;
}

static dw_status command_check(const arguments *a, report *r) {
    dw_case *c = NULL;
    char *text = NULL;
    dw_status status = arguments_case(a, &c, &r->error);
    if (status == DW_OK) print_notes(dw_case_notes(c));
    if (status == DW_OK) status = print_text(dw_case_describe(c, &text, &r->error), &text);
    dw_case_free(c);
    return status;
}

static dw_status command_inputs(const arguments *a, report *r) {
    char *text = NULL;
    if (a->operand_count > 0) return usage_error(&r->error, "inputs takes no arguments");
    return print_text(dw_input_reference(&text, &r->error), &text);
}

static dw_status command_doctor(const arguments *a, report *r) {
    dw_options *options = dw_options_create();
    char *text = NULL;
    int faults = 0;
    dw_status status = arguments_options(a, options, &r->error);
    if (a->operand_count > 0) status = usage_error(&r->error, "doctor takes no case");
    if (status == DW_OK) status = print_text(dw_doctor(options, &text, &faults, &r->error), &text);
    r->some_failed = faults > 0;
    dw_options_free(options);
    return status;
}

typedef struct {
    const char *name;
    int bit;
    const char *operands;
    const char *help;
    dw_status (*execute)(const arguments *a, report *r);
} command;

static const command COMMANDS[] = {
    {"run", RUN, "CASE -o DIR", "Run one well, or the whole ensemble", command_run},
    {"check", CHECK, "CASE", "Validate a case and print every input in SI units", command_check},
    {"curve", CURVE, "CASE -o DIR", "Find rate and enthalpy against wellhead pressure",
     command_curve},
    {"fit", FIT, "CASE -o DIR", "Fit uncertain inputs to logs, curves and histories", command_fit},
    {"table", TABLE, "CASE -o DIR", "Write a wellbore table for TOUGH", command_table},
    {"report", REPORT, "DIR", "Rebuild the report of finished results", command_report},
    {"merge", MERGE, "DIR... -o DIR", "Join the shards of an ensemble", command_merge},
    {"doctor", DOCTOR, "", "Check and time each CPU path and GPU", command_doctor},
    {"inputs", INPUTS, "", "Print the reference of all inputs", command_inputs},
};

static void print_usage(FILE *to) {
    fprintf(to, "driftwell %s: batch simulation of geothermal wells\n\n", dw_version());
    for (const command *c = COMMANDS; c < COMMANDS + COUNT(COMMANDS); c++) {
        const int width = fprintf(to, "  driftwell %s %s", c->name, c->operands);
        fprintf(to, "%*s%s\n", 35 - width, "", c->help);
    }
    fprintf(to, "\ndriftwell COMMAND --help lists a command's options.\n");
}

static int exit_status(dw_status status, report *r) {
    if (status == DW_OK && (fflush(stdout) != 0 || ferror(stdout))) {
        usage_error(&r->error, "cannot write to standard output");
        status = DW_ERROR_IO;
    }
    if (status == DW_OK) return r->some_failed ? EXIT_FAILED : EXIT_PHYSICAL;
    fprintf(stderr, "driftwell: %s\n", r->error.message);
    if (status == DW_ERROR_INPUT) return EXIT_BAD_INPUT;
    return status == DW_ERROR_UNAVAILABLE ? EXIT_UNAVAILABLE : EXIT_FAILED;
}

static int execute(const command *c, int argc, char **argv) {
    arguments a;
    report r = {0};
    dw_status status = arguments_parse(&a, c->bit, argc, argv, &r.error);
    if (status == DW_OK && a.wants_help) {
        printf("driftwell %s %s\n%s.\n\n", c->name, c->operands, c->help);
        print_options(c->bit);
    } else if (status == DW_OK) {
        status = c->execute(&a, &r);
    }
    arguments_free(&a);
    const int code = exit_status(status, &r);
    if (r.mpi) r.mpi->leave();
    return code;
}

int main(int argc, char **argv) {
    const char *name = argc > 1 ? argv[1] : "";
    for (const command *c = COMMANDS; c < COMMANDS + COUNT(COMMANDS); c++)
        if (strcmp(name, c->name) == 0) return execute(c, argc - 2, argv + 2);
    if (strcmp(name, "--version") == 0) return printf("driftwell %s\n", dw_version()) < 0;
    const bool asked =
        strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0 || strcmp(name, "help") == 0;
    if (!asked && argc > 1) fprintf(stderr, "driftwell: unknown command '%s'\n\n", name);
    print_usage(asked ? stdout : stderr);
    return asked ? EXIT_PHYSICAL : EXIT_BAD_INPUT;
}
