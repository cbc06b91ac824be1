#include "cli.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define RUNNING (RUN | CURVE | TABLE | FIT)
#define ON_A_CASE (RUNNING | CHECK)
#define ON_MEMBERS (RUN | CURVE | CHECK)

/* clang-format off */
static const option OPTIONS[] = {
    {"output", "DIR", RUNNING | MERGE, SETS_OPTION, NULL, "where the results go; also -o"},
    {"set", "PATH=VALUE", ON_A_CASE, SETS_PATH, NULL, "override an input; repeatable"},
    {"samples", "FILE", ON_MEMBERS, NAMES_SAMPLES, NULL, "one member per row, under a header of input paths"},
    {"parameters", "FILE", ON_MEMBERS, NAMES_SAMPLES, NULL, "SALib's parameter file, for samples with no header"},
    {"members", "N", ON_MEMBERS | FIT, SETS_INPUT, "ensemble.members", "how many members to draw"},
    {"seed", "S", ON_MEMBERS | FIT, SETS_INPUT, "ensemble.seed", "which draws"},
    {"refine", "N", ON_A_CASE, SETS_INPUT, "well.mesh.refine", "split every segment into N"},
    {"member", "K", RUN, SETS_OPTION, NULL, "run only member K, from 0, with a single run's output"},
    {"pressures", "LIST", CURVE | FIT, SETS_OPTION, NULL, "wellhead pressures, such as \"5, 10, 20 bar\""},
    {"points", "N", CURVE | FIT, SETS_OPTION, NULL, "or this many up to the maximum discharge pressure; 20"},
    {"rates", "LIST", TABLE, SETS_OPTION, NULL, "such as \"10, 20, 40 kg/s\""},
    {"enthalpies", "LIST", TABLE, SETS_OPTION, NULL, "at the feed, such as \"1000, 1400, 2000 kJ/kg\""},
    {"feed", "NAME", TABLE, SETS_OPTION, NULL, "which feed, if the well has several"},
    {"backend", "NAME", RUNNING, SETS_OPTION, NULL, "auto, cpu, scalar, cuda or all; or a width: portable, avx2, avx512"},
    {"precision", "NAME", RUN, SETS_OPTION, NULL, "double, or mixed: single for the members that it serves"},
    {"threads", "N", RUNNING, SETS_OPTION, NULL, "by default every core that the process may use"},
    {"device", "LIST", RUNNING | DOCTOR, SETS_OPTION, NULL, "the GPUs to use, such as 0,2; by default all"},
    {"kernels", "NAME", RUNNING, SETS_OPTION, NULL, "on a GPU: auto, by-node or by-member"},
    {"batch", "N", RUNNING, SETS_OPTION, NULL, "the most members on a GPU at once"},
    {"linear-solver", "NAME", RUNNING, SETS_OPTION, NULL, "tree, or on a GPU cusolver"},
    {"outputs", "LIST", RUN | MERGE | FIT, SETS_OPTION, NULL, "all, or some of members, history, profile, statistics, netcdf, vtk, report"},
    {"shard", "K/N", RUN, SETS_OPTION, NULL, "run part K of N, from 0, to merge later"},
    {"resume", NULL, RUN, SETS_OPTION, NULL, "go on with an interrupted run, or add members to a run"},
    {"resume", NULL, FIT, SETS_OPTION, NULL, "go on with an interrupted fit"},
    {"retry", NULL, RUN, SETS_OPTION, NULL, "run the failed members again, with the solver settings given now"},
    {"force", NULL, RUNNING | MERGE, SETS_OPTION, NULL, "replace earlier results"},
};
/* clang-format on */

dw_status usage_error(dw_error *error, const char *format, ...) {
    va_list values;
    va_start(values, format);
    vsnprintf(error->message, sizeof error->message, format, values);
    va_end(values);
    return DW_ERROR_INPUT;
}

void print_options(int command) {
    for (const option *o = OPTIONS; o < OPTIONS + COUNT(OPTIONS); o++) {
        if (!(o->commands & command)) continue;
        const int width = printf("  --%s %s", o->name, o->value ? o->value : "");
        printf("%*s%s\n", 24 - width, "", o->help);
    }
}

static const option *find_option(const char *word, int command) {
    const char *name = strcmp(word, "-o") == 0 ? "output" : word[1] == '-' ? word + 2 : "";
    const size_t length = strcspn(name, "=");
    for (const option *o = OPTIONS; o < OPTIONS + COUNT(OPTIONS); o++)
        if ((o->commands & command) && strlen(o->name) == length &&
            strncmp(o->name, name, length) == 0)
            return o;
    return NULL;
}

/* Takes the option at argv[*k], and moves past its value. */
static dw_status take_option(arguments *a, int command, int argc, char **argv, int *k,
                             dw_error *error) {
    const char *word = argv[*k];
    const option *kind = find_option(word, command);
    const char *joined = strchr(word, '=');
    if (!kind) return usage_error(error, "unknown option %.60s; --help lists this command's", word);
    if (!kind->value && joined) return usage_error(error, "--%s takes no value", kind->name);
    if (kind->value && !joined && (*k + 1 == argc || strncmp(argv[*k + 1], "--", 2) == 0))
        return usage_error(error, "--%s needs a value: %s", kind->name, kind->value);
    const char *value = !kind->value ? "true" : joined ? joined + 1 : argv[++*k];
    a->given[a->count++] = (argument){kind, value};
    return DW_OK;
}

dw_status arguments_parse(arguments *a, int command, int argc, char **argv, dw_error *error) {
    *a = (arguments){.operands = calloc((size_t)argc + 1, sizeof(char *)),
                     .given = calloc((size_t)argc + 1, sizeof(argument))};
    if (!a->operands || !a->given) return usage_error(error, "out of memory");
    dw_status status = DW_OK;
    for (int k = 0; k < argc && status == DW_OK; k++) {
        if (strcmp(argv[k], "--help") == 0 || strcmp(argv[k], "-h") == 0) a->wants_help = true;
        else if (argv[k][0] != '-') a->operands[a->operand_count++] = argv[k];
        else status = take_option(a, command, argc, argv, &k, error);
    }
    return status;
}

void arguments_free(arguments *a) {
    free(a->operands);
    free(a->given);
}

const char *arguments_value(const arguments *a, const char *name) {
    for (int k = a->count - 1; k >= 0; k--)
        if (strcmp(a->given[k].kind->name, name) == 0) return a->given[k].value;
    return NULL;
}

static dw_status set_path(dw_case *c, const char *assignment, dw_error *error) {
    char path[512];
    const size_t length = strcspn(assignment, "=");
    if (assignment[length] == '\0' || length >= sizeof path)
        return usage_error(error,
                           "--set takes PATH=VALUE, as in \"well.head.max_rate=20 kg/s\", "
                           "not '%.100s'",
                           assignment);
    snprintf(path, sizeof path, "%.*s", (int)length, assignment);
    return dw_case_set(c, path, assignment + length + 1, error);
}

static dw_status use_samples(const arguments *a, dw_case *c, dw_error *error) {
    const char *samples = arguments_value(a, "samples");
    const char *parameters = arguments_value(a, "parameters");
    if (!samples)
        return parameters ? usage_error(error, "--parameters goes with --samples") : DW_OK;
    return parameters ? dw_case_use_salib_files(c, samples, parameters, error)
                      : dw_case_use_sample_file(c, samples, error);
}

dw_status arguments_case(const arguments *a, dw_case **c, dw_error *error) {
    if (a->operand_count != 1)
        return usage_error(error, "give one case file%s",
                           a->operand_count ? "; put quotes around a value with a unit" : "");
    dw_status status = dw_case_read(a->operands[0], c, error);
    for (const argument *g = a->given; g < a->given + a->count && status == DW_OK; g++) {
        if (g->kind->effect == SETS_PATH) status = set_path(*c, g->value, error);
        if (g->kind->effect == SETS_INPUT) status = dw_case_set(*c, g->kind->path, g->value, error);
    }
    if (status == DW_OK) status = use_samples(a, *c, error);
    if (status == DW_OK) status = dw_case_check(*c, error);
    return status;
}

dw_status arguments_options(const arguments *a, dw_options *options, dw_error *error) {
    dw_status status = options ? DW_OK : usage_error(error, "out of memory");
    for (const argument *g = a->given; g < a->given + a->count && status == DW_OK; g++)
        if (g->kind->effect == SETS_OPTION)
            status = dw_options_set(options, g->kind->name, g->value, error);
    return status;
}
