#include "runs.h"

#include <ftw.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>

static void release_case(void *c) { dw_case_free(c); }
static void release_options(void *o) { dw_options_free(o); }
static void release_result(void *r) { dw_result_free(r); }

static char *name_in(const char *word) { return text_of("%.*s", (int)strcspn(word, "="), word); }

static dw_status load(const char *source, const char *const *words, dw_case **c, dw_error *error) {
    const char *path = source[0] == '/' ? source : source_path(text_of("cases/%s.yaml", source));
    dw_status status = strchr(source, ':') ? dw_case_parse(source, "test.yaml", c, error)
                                           : dw_case_read(path, c, error);
    test_defer(release_case, *c);
    for (; words && *words && status == DW_OK; words++) {
        const char *value = strchr(*words, '=') + 1;
        if (strcmp(name_in(*words), "--samples") == 0)
            status = dw_case_use_sample_file(*c, value, error);
        else if (**words != '-') status = dw_case_set(*c, name_in(*words), value, error);
    }
    return status == DW_OK ? dw_case_check(*c, error) : status;
}

dw_case *open_case(const char *source, const char *const *words) {
    dw_case *c = NULL;
    dw_error error;
    REQUIRE(load(source, words, &c, &error) == DW_OK, "%s", error.message);
    return c;
}

const char *const *shipped_cases(void) {
    glob_t found;
    REQUIRE(glob(source_path("cases/*.yaml"), 0, NULL, &found) == 0, "no cases");
    const char **names = test_memory(found.gl_pathc, sizeof *names);
    for (size_t k = 0, count = 0; k < found.gl_pathc; k++) {
        const char *file = strrchr(found.gl_pathv[k], '/') + 1;
        if (!strstr(read_file(source_path("cases"), file), "\nreservoir:"))
            names[count++] = text_of("%.*s", (int)strcspn(file, "."), file);
    }
    globfree(&found);
    return names;
}

dw_case *coarse_ensemble(const char *name, int members) {
    dw_case *c = open_case(
        name, WORDS("well.mesh.head_segment_length=200 m", "well.mesh.max_segment_length=200 m",
                    "ensemble.vary.well.slip.flooding_multiplier={uniform: [0, 2]}",
                    text_of("ensemble.members=%d", members)));
    char *text = NULL;
    REQUIRE(dw_case_describe(c, &text, NULL) == DW_OK, "cannot describe %s", name);
    for (const char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n"))
        if (strstr(line, ".segments:"))
            CHECK(dw_case_set(c, text_of("%.*s", (int)strcspn(line, ":"), line), "4", NULL) ==
                  DW_OK);
    dw_text_free(text);
    return c;
}

const char *refusal(const char *source, const char *const *words) {
    dw_case *c = NULL;
    dw_error error;
    return load(source, words, &c, &error) == DW_ERROR_INPUT ? text_of("%s", error.message)
                                                             : "(accepted)";
}

dw_options *open_options(const char *const *words) {
    dw_options *options = dw_options_create();
    dw_error error;
    test_defer(release_options, options);
    for (; words && *words; words++) {
        if (**words != '-' || strcmp(name_in(*words), "--samples") == 0) continue;
        REQUIRE(dw_options_set(options, name_in(*words + 2), strchr(*words, '=') + 1, &error) ==
                    DW_OK,
                "%s", error.message);
    }
    return options;
}

dw_result *run_opened(dw_case *c, const char *const *words) {
    dw_result *result = NULL;
    dw_error error;
    REQUIRE(dw_run(c, open_options(words), &result, &error) == DW_OK, "%s", error.message);
    test_defer(release_result, result);
    return result;
}

dw_result *run_case(const char *source, const char *const *words) {
    dw_case *c = open_case(source, words);
    dw_result *result = run_opened(c, words);
    if (check_run) check_run(source, words, c, result);
    return result;
}

series column_of(const dw_result *r, const char *table, const char *name) {
    const dw_table *t = dw_result_table(r, table);
    REQUIRE(t, "no table %s", table);
    const series s = {(int)dw_table_rows(t), test_memory(dw_table_rows(t), sizeof(double))};
    REQUIRE(dw_table_read(t, dw_table_find(t, name), 0, (size_t)s.count, s.at, NULL) == DW_OK,
            "no column %s", name);
    return s;
}

double last_of(series s) { return s.count > 0 ? s.at[s.count - 1] : NAN; }

double most_of(series s) {
    double most = -INFINITY;
    for (int k = 0; k < s.count; k++) most = worse(most, s.at[k]);
    return most;
}

double interpolate(series x, series y, double at) {
    int k = 1;
    while (k + 1 < x.count && x.at[k] < at) k++;
    return y.at[k - 1] + (y.at[k] - y.at[k - 1]) * (at - x.at[k - 1]) / (x.at[k] - x.at[k - 1]);
}

double member_value(const dw_result *r, const char *name) {
    return column_of(r, "members", name).at[0];
}

const char *member_text(const dw_result *r, const char *name, uint64_t row) {
    const dw_table *t = dw_result_table(r, "members");
    char *text = test_memory(1024, 1);
    CHECK(dw_table_text(t, dw_table_find(t, name), row, text, 1024, NULL) == DW_OK);
    return text;
}

/* A dead member of a steady run has no flow to balance. */
static void check_members(const dw_result *r, bool may_be_dead) {
    const series status = column_of(r, "members", "status");
    const series mass = column_of(r, "members", "mass_balance_error");
    const series energy = column_of(r, "members", "energy_balance_error");
    CHECK(status.count > 0);
    for (int k = 0; k < status.count; k++) {
        const bool is_dead = may_be_dead && status.at[k] == DW_MEMBER_DEAD;
        if (status.at[k] != DW_MEMBER_OK && !is_dead)
            CHECK_THAT(false, "member %d is not ok: %s", k, member_text(r, "cause", (uint64_t)k));
        if (is_dead && isnan(mass.at[k]) && member_value(r, "time_s") == 0) continue;
        CHECK_AT_MOST(mass.at[k], 1e-6);
        CHECK_AT_MOST(energy.at[k], 1e-6);
    }
}

void check_sound(const dw_result *r) { check_members(r, false); }

void check_sound_or_dead(const dw_result *r) { check_members(r, true); }

void check_same_table(const dw_result *a, const dw_result *b, const char *table, double share) {
    const dw_table *t = dw_result_table(a, table);
    REQUIRE(t && dw_result_table(b, table), "no table %s", table);
    for (int c = 0; c < dw_table_columns(t); c++) {
        const char *name = dw_table_name(t, c);
        const series x = column_of(a, table, name);
        const series y = column_of(b, table, name);
        REQUIRE(x.count == y.count, "%s has %d and %d rows", table, x.count, y.count);
        /* Where rounding differs, so may the iterations that it takes to reach the same answer. */
        if (strcmp(name, "cause") == 0 || (share > 0 && strstr(name, "_iterations"))) continue;
        /* Runs that may settle a little apart may also do so a step apart. */
        if (share > 1e-6 && strstr(name, "steps")) continue;
        /* Balance errors are themselves relative. */
        double scale = strstr(name, "_error") ? 1 : 0;
        /* This estimate is a single linear solve, whose rounding no iteration takes out. */
        if (strcmp(name, "mesh_error") == 0) scale = 1000;
        for (int k = 0; k < x.count; k++) scale = fmax(scale, fabs(x.at[k]));
        for (int k = 0; k < x.count; k++)
            CHECK_THAT(fabs(x.at[k] - y.at[k]) <= share * scale ||
                           (isnan(x.at[k]) && isnan(y.at[k])),
                       "%s of %s row %d: %.17g and %.17g", name, table, k, x.at[k], y.at[k]);
    }
}

const char *source_path(const char *relative) { return text_of("%s/%s", DW_SOURCE_DIR, relative); }

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static void remove_folder(void *path) { nftw(path, remove_entry, 8, FTW_DEPTH | FTW_PHYS); }

const char *scratch_folder(void) {
    char *path = text_of("%s/driftwell-test-XXXXXX", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp");
    REQUIRE(mkdtemp(path), "cannot create %s", path);
    test_defer(remove_folder, path);
    return path;
}

const char *write_bytes(const char *folder, const char *name, const void *bytes, size_t size) {
    const char *path = text_of("%s/%s", folder, name);
    FILE *file = fopen(path, "wb");
    REQUIRE(file, "cannot create %s", path);
    CHECK(fwrite(bytes, 1, size, file) == size);
    fclose(file);
    return path;
}

const char *write_file(const char *folder, const char *name, const char *text) {
    return write_bytes(folder, name, text, strlen(text));
}

char *read_file(const char *folder, const char *name) {
    FILE *file = fopen(text_of("%s/%s", folder, name), "rb");
    if (!file) return NULL;
    fseek(file, 0, SEEK_END);
    const size_t size = (size_t)ftell(file);
    char *text = test_memory(size, 1);
    rewind(file);
    CHECK(fread(text, 1, size, file) == size);
    fclose(file);
    return text;
}

series csv_column(const char *text, const char *name) {
    REQUIRE(text, "no file for column %s", name);
    const char *header = text_of(",%.*s,", (int)strcspn(text, "\n"), text);
    const char *found = strstr(header, text_of(",%s,", name));
    REQUIRE(found, "no column %s", name);
    int position = 0;
    for (const char *c = header; c < found; c++) position += *c == ',';
    series s = {0, test_memory(strlen(text) / 2, sizeof(double))};
    for (const char *line = strchr(text, '\n'); line && line[1]; line = strchr(line + 1, '\n')) {
        const char *cell = line + 1;
        for (int k = 0; k < position; k++) cell += strcspn(cell, ",") + 1;
        s.at[s.count++] = strchr(",\n", *cell) ? NAN : strtod(cell, NULL);
    }
    return s;
}

command_result shell(const char *folder, const char *line) {
    const char *script = text_of("cd '%s' && DW='%s' && CASES='%s' && (%s) >.out 2>.err", folder,
                                 DW_COMMAND, source_path("cases"), line);
    const int status = system(script);
    return (command_result){WIFEXITED(status) ? WEXITSTATUS(status) : -1, read_file(folder, ".out"),
                            read_file(folder, ".err")};
}
