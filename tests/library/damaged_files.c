/* A damaged file is read, or refused with a message. tests/fuzz/run.sh searches further. */
#include "fuzz/readers.h"
#include "support/runs.h"

#include <sys/stat.h>

enum { TRIALS = 150 };

static void check_damage(const char *kind, const char *whole, size_t size) {
    const char *folder = scratch_folder();
    char *bytes = test_memory(size, 1);
    dw_error error = {""};
    int refused = 0;
    REQUIRE(read_bytes_as(kind, whole, size, folder, &error) == DW_OK, "%s", error.message);
    for (int trial = 0; trial < TRIALS; trial++) {
        const size_t at = (size_t)random_between(0, (double)size);
        memcpy(bytes, whole, size);
        bytes[at] = (char)(int)random_between(0, 256);
        error.message[0] = '\0';
        const dw_status status = read_bytes_as(kind, bytes, trial % 3 ? size : at, folder, &error);
        refused += status != DW_OK;
        CHECK_THAT(status == DW_OK || (status == DW_ERROR_INPUT && error.message[0] != '\0'),
                   "%s, trial %d: status %d, '%s'", kind, trial, (int)status, error.message);
    }
    CHECK_THAT(refused > TRIALS / 4, "only %d damaged %s files were refused", refused, kind);
}

static void check_text(const char *kind, const char *text) {
    check_damage(kind, text, strlen(text));
}

static void check_file(const char *kind, const char *folder, const char *name) {
    struct stat file;
    REQUIRE(stat(text_of("%s/%s", source_path(folder), name), &file) == 0, "no %s", name);
    check_damage(kind, read_file(source_path(folder), name), (size_t)file.st_size);
}

TEST(a_damaged_case) { check_file("case", "cases", "chair-ensemble.yaml"); }

TEST(a_damaged_survey) { check_file("survey", "cases", "production-well-survey.csv"); }

TEST(a_damaged_log) { check_file("log", "cases", "cerro-prieto-m90-log.csv"); }

TEST(a_damaged_las_file) { check_file("las", "tests/data/inputs/logs", "log.las"); }

TEST(a_damaged_workbook) {
    check_file("xlsx", "tests/data/inputs/logs", "log.xlsx");
    check_file("xml", "tests/data/inputs/logs", "workbook-parts.txt");
}

TEST(a_damaged_mesh) {
    check_file("mesh", "tests/data/meshes", "cube.msh");
    check_file("mesh", "tests/data/meshes", "cube-2.2.msh");
}

TEST(a_damaged_state) {
    check_text("state", "x [m],depth [m],p [bar],T [K]\n0,0,50,400\n9,80,60,410\n");
}

TEST(a_damaged_result) { check_file("result", "tests/data/format-1/finished", "result.dw"); }

TEST(damaged_samples) {
    check_text("samples",
               "well.feeds.deep.pressure [bar];well.head.max_rate\n88,5;20 kg/s\n90;7\n");
    check_text("salib",
               "well.feeds.deep.pressure [bar] 80 95\nwell.head.max_rate 5 9\n@88.5 6\n90 7\n");
}

TEST(a_large_file_with_no_header_is_given_up_early) {
    enum { LINES = 40, LINE = 100000 };
    const char *const TABLE = "MD [m],p [bar]\n0,1\n";
    char *text = test_memory((size_t)LINES * LINE + strlen(TABLE) + 1, 1);
    dw_error error;
    memset(text, 'x', (size_t)LINES * LINE);
    for (size_t k = 1; k <= LINES; k++) text[k * LINE - 1] = '\n';
    memcpy(text + (size_t)LINES * LINE, TABLE, strlen(TABLE) + 1);
    CHECK(read_bytes_as("log", text, strlen(text), scratch_folder(), &error) == DW_ERROR_INPUT);
    CHECK_CONTAINS(error.message, "no header");
}
