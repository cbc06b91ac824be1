#include "measure.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { EXIT_UNAVAILABLE = 3 };

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return (double)t.tv_sec + 1e-9 * (double)t.tv_nsec;
}

static measurement time_process(const char *line) {
    struct rusage usage;
    int status = 0;
    const double start = now();
    const pid_t child = fork();
    if (child == 0) _exit(execl("/bin/sh", "sh", "-c", line, (char *)NULL));
    if (child < 0 || wait4(child, &status, 0, &usage) < 0 || !WIFEXITED(status) ||
        (WEXITSTATUS(status) != 0 && WEXITSTATUS(status) != EXIT_UNAVAILABLE)) {
        fprintf(stderr, "this failed: %s\n", line);
        exit(EXIT_FAILURE);
    }
    return (measurement){.ran = WEXITSTATUS(status) == 0,
                         .seconds = now() - start,
                         .megabytes = (double)usage.ru_maxrss * 1024 / 1e6};
}

/* The number of a column in a line of headings, or -1. */
static int find_column(const char *headings, const char *name) {
    const char *heading = strstr(headings, name);
    int column = 0;
    for (const char *c = headings; heading && c <= heading; c++) column += *c == ',';
    return heading ? column : -1;
}

static double read_cell(const char *line, int column) {
    for (int k = 0; k < column; k++) line += strcspn(line, ",") + 1;
    return column < 0 ? 0 : strtod(line, NULL);
}

static void count_work(const char *folder, measurement *m) {
    char line[8192];
    snprintf(line, sizeof line, "%s/members.csv", folder);
    FILE *file = fopen(line, "r");
    if (!file || !fgets(line, sizeof line, file)) exit(EXIT_FAILURE);
    const int iterations = find_column(line, ",newton_iterations");
    const int steps = find_column(line, ",steps,");
    while (fgets(line, sizeof line, file)) {
        m->iterations += read_cell(line, iterations);
        m->steps += read_cell(line, steps);
        m->members++;
    }
    fclose(file);
}

void keep_faster(measurement *best, measurement next) {
    if (!best->ran || next.seconds < best->seconds) *best = next;
}

static void remove_folder(const char *folder) {
    char line[256];
    snprintf(line, sizeof line, "rm -r %s", folder);
    time_process(line);
}

measurement measure_command(const char *program, const char *command, const char *name,
                            const char *options) {
    char folder[] = "/tmp/driftwell-bench-XXXXXX";
    char line[4096];
    if (!mkdtemp(folder)) exit(EXIT_FAILURE);
    snprintf(line, sizeof line, "exec '%s' %s '%s/%s.yaml' -o %s --force %s >/dev/null 2>&1",
             program, command, DW_CASES_DIR, name, folder, options);
    measurement m = time_process(line);
    if (m.ran) count_work(folder, &m);
    remove_folder(folder);
    return m;
}

measurement measure(int repeats, const char *name, const char *format, ...) {
    char options[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(options, sizeof options, format, arguments);
    va_end(arguments);
    measurement best = measure_command(DW_COMMAND, "run", name, options);
    for (int k = 1; k < repeats && best.ran; k++)
        keep_faster(&best, measure_command(DW_COMMAND, "run", name, options));
    return best;
}

static void demand(dw_status status, const dw_error *error) {
    if (status != DW_OK) exit(fprintf(stderr, "%s\n", error->message) != 0);
}

dw_case *open_shipped(const char *name, const char *members) {
    char path[4096];
    dw_case *c = NULL;
    dw_error error;
    snprintf(path, sizeof path, "%s/%s.yaml", DW_CASES_DIR, name);
    demand(dw_case_read(path, &c, &error), &error);
    demand(dw_case_set(c, "ensemble.members", members, &error), &error);
    demand(dw_case_check(c, &error), &error);
    return c;
}

dw_result *run_here(dw_case *c, const char *const *options) {
    char folder[] = "/tmp/driftwell-bench-XXXXXX";
    dw_options *chosen = dw_options_create();
    dw_result *result = NULL;
    dw_error error;
    if (!chosen || !mkdtemp(folder)) exit(EXIT_FAILURE);
    demand(dw_options_set(chosen, "output", folder, &error), &error);
    for (; *options; options += 2)
        demand(dw_options_set(chosen, options[0], options[1], &error), &error);
    demand(dw_run(c, chosen, &result, &error), &error);
    dw_options_free(chosen);
    remove_folder(folder);
    return result;
}

void print_target(const char *what, double value, const char *relation, double target) {
    const bool met = strcmp(relation, "at least") == 0 ? value >= target : value <= target;
    printf("- %s: %.3g (target: %s %g; %s)\n", what, value, relation, target,
           met ? "met" : "MISSED");
}
