/* Every transient run of a well alone, in any of these tests, is made again in a reservoir that is
 * sealed off from it. The coupled solver must then come to the same end. */
#include "driver/case.h"
#include "support/runs.h"

#include <glob.h>

/* Steps differ, as their iterations end differently. So the two agree only as well as either is
 * accurate in time. */
#define TWIN_SHARE 5e-3

static const char *const SEALED_RESERVOIR[] = {
    "reservoir.grid.x={from: -100 km, to: 100 km, cells: 2}",
    "reservoir.grid.y={from: -100 km, to: 100 km, cells: 2}",
    "reservoir.grid.depth={from: 0 m, to: 100 m, cells: 1}",
    "reservoir.rock={permeability: 1e-24 m2, porosity: 0.1, compressibility: 1e-8}",
    "reservoir.initial={pressure: 10 bar, temperature: 300 K}",
    "well.physics.conduction=false",
    "well.snap_to_grid=true"};

static void set_word(dw_case *c, const char *word) {
    const char *value = strchr(word, '=') + 1;
    dw_error error;
    REQUIRE(dw_case_set(c, text_of("%.*s", (int)(value - 1 - word), word), value, &error) == DW_OK,
            "%s", error.message);
}

/* Only a sliver below the wellhead is open to the rock, which leaves the mesh as it was. */
static void seal_in_reservoir(dw_case *c, const spec *alone, double head_pressure) {
    for (int k = 0; k < COUNT(SEALED_RESERVOIR); k++) set_word(c, SEALED_RESERVOIR[k]);
    for (int k = 0; k < alone->count[BRANCHES]; k++) {
        const char *branch = text_of("well.branches.%s", alone->items[BRANCHES][k].name);
        const bool is_top = k == alone->mesh.branch_of[0];
        set_word(c, text_of("%s.%s", branch, is_top ? "open_from=1 cm" : "open=false"));
        if (is_top) set_word(c, text_of("%s.open_to=3 cm", branch));
    }
    set_word(c, text_of("well.initial.head_pressure=%.17g", head_pressure));
}

/* A reservoir lets no well's geometry vary, so each member's twin is a case of its own. */
static dw_result *run_twin(const char *source, const char *const *words, const spec *alone,
                           const dw_result *r, int row) {
    const case_values v = {alone, alone->completed, false};
    dw_case *c = open_case(source, words);
    seal_in_reservoir(c, alone, top_of(&v)->initial.head_pressure);
    set_word(c, "ensemble=null");
    for (int k = 0; k < alone->members.count; k++) {
        const char *path = alone->members.inputs[k].path;
        REQUIRE(case_set_value(c, path, column_of(r, "members", path).at[row], NULL) == DW_OK,
                "cannot set %s", path);
    }
    return run_opened(c, NULL);
}

static void check_same_outcome(const char *name, const dw_result *alone, int row,
                               const dw_result *twin) {
    CHECK_THAT(member_value(twin, "status") == column_of(alone, "members", "status").at[row],
               "%s %d ends otherwise in a reservoir: \"%s\" for \"%s\"", name, row,
               member_text(twin, "cause", 0), member_text(alone, "cause", (uint64_t)row));
}

static void check_same_state(const dw_result *alone, const dw_result *twin) {
    static const struct {
        const char *name;
        double least; /* to which a difference is compared */
    } COLUMNS[] = {{"time_s", 0},
                   {"head_pressure_Pa", 1e5},
                   {"head_mass_rate_kg_s", 0.1},
                   {"head_temperature_K", 0},
                   {"gas_volume_m3", 0.1},
                   {"produced_mass_kg", 100}};
    /* The few grams of vapour above a cold level move by kelvins with solver.tolerance alone. */
    const bool is_thin = member_value(alone, "head_pressure_Pa") < 1e4;
    for (int k = 0; k < COUNT(COLUMNS); k++) {
        const double a = member_value(alone, COLUMNS[k].name);
        const double b = member_value(twin, COLUMNS[k].name);
        if (is_thin && strcmp(COLUMNS[k].name, "head_temperature_K") == 0) continue;
        CHECK_THAT(fabs(a - b) <= TWIN_SHARE * fmax(fabs(a), COLUMNS[k].least),
                   "%s is %.8g alone, and %.8g in a reservoir", COLUMNS[k].name, a, b);
    }
}

/* An ensemble is stood for by its first member. */
void check_run(const char *source, const char *const *words, const dw_case *c, const dw_result *r) {
    const spec *alone = &c->resolved;
    if (alone->reservoir || alone->model.stepping == STEPS_TO_STEADY) return;
    const case_values v = {alone, alone->completed, false};
    if (alone->members.samples || top_of(&v)->initial.state != START_COLUMN) return;
    const dw_result *twin = run_twin(source, words, alone, r, 0);
    check_same_outcome("member", r, 0, twin);
    if (member_value(r, "status") == DW_MEMBER_OK) check_same_state(r, twin);
}

/* Their states are not compared. In those that are shut in on air, a well alone differs from itself
 * by up to a quarter in pressure when solver.tolerance changes. */
TEST(the_hard_wells_have_the_same_outcome_in_a_reservoir) {
    glob_t found;
    REQUIRE(glob(source_path("tests/data/hard/*.yaml"), 0, NULL, &found) == 0, "no wells");
    for (size_t k = 0; k < found.gl_pathc; k++) {
        const char *path = found.gl_pathv[k];
        dw_case *c = open_case(path, NULL);
        if (c->resolved.model.stepping == STEPS_TO_STEADY) continue;
        const dw_result *r = run_opened(c, NULL);
        for (int row = 0; row < column_of(r, "members", "status").count; row++)
            check_same_outcome(strrchr(path, '/') + 1, r, row,
                               run_twin(path, NULL, &c->resolved, r, row));
    }
    globfree(&found);
}

/* Release 0.1.0 gives this rate with a tolerance of 1e-7. */
TEST(a_well_in_a_reservoir_flows_again_when_it_is_reopened) {
    const dw_result *r =
        run_case(source_path("tests/data/operations/reopened-in-reservoir.yaml"), NULL);
    check_sound(r);
    CHECK_CLOSE(member_value(r, "head_mass_rate_kg_s"), 0.00243, 0.01);
}
