/* members.csv says where the scheme has departed from the model, and only there. */
#include "support/runs.h"

/* Warm water that rises slowly has no front, no level and no jolt. */
static const char ARTESIAN[] =
    "well:\n"
    "  branches: {main: {length: 1000 m, diameter: 0.2 m}}\n"
    "  feeds: {deep: {pressure: 105 bar, temperature: 40 degC, productivity_index: 1e-6}}\n"
    "  head: {min_pressure: 2 bar}\n"
    "  initial: {head_pressure: 2 bar, temperature: 40 degC}\n"
    "time: {end: 1 h}\n";

TEST(a_smooth_run_needs_none) {
    const char *const COLUMNS[] = {"steps_with_inertia", "steps_with_calming",
                                   "steps_with_wall_guard", "steps_of_lowered_order",
                                   "steps_past_tolerance"};
    const dw_result *r = run_case(ARTESIAN, NULL);
    const dw_result *steady = run_case("steady-ensemble", WORDS("ensemble=null"));
    check_sound(r);
    for (int k = 0; k < COUNT(COLUMNS); k++) {
        CHECK_EQUAL(member_value(r, COLUMNS[k]), 0);
        CHECK_EQUAL(member_value(steady, COLUMNS[k]), 0);
    }
}

/* The paper's steps are Euler's by choice, and have no tolerance. */
TEST(only_accurate_steps_can_lose_their_order_or_pass_their_tolerance) {
    const dw_result *shut = run_case("shut-in", NULL);
    const dw_result *fixed = run_case("chair", NULL);
    const char *const COLUMNS[] = {"steps_of_lowered_order", "steps_past_tolerance"};
    for (int k = 0; k < COUNT(COLUMNS); k++) {
        CHECK(member_value(shut, COLUMNS[k]) > 0);
        CHECK(member_value(shut, COLUMNS[k]) < member_value(shut, "steps"));
        CHECK_EQUAL(member_value(fixed, COLUMNS[k]), 0);
    }
}

/* Inertia fades out as the steps grow, so it is never in all of them. */
TEST(inertia_is_counted_where_steps_are_cut_very_short) {
    const dw_result *r = run_case("shut-in", NULL);
    CHECK(member_value(r, "steps_with_inertia") > 0);
    CHECK(member_value(r, "steps_with_inertia") < member_value(r, "steps"));
}

TEST(calming_is_counted_only_in_a_well_that_delivers_nothing) {
    CHECK(member_value(run_case("completion-test", NULL), "steps_with_calming") > 0);
    CHECK_EQUAL(member_value(run_case("production-well", NULL), "steps_with_calming"), 0);
}

/* From 1.1 to 55 bar, an adiabat of steam more than doubles the temperature. */
TEST(steam_that_a_shut_in_compresses_stays_within_its_range) {
    const char *source =
        "well:\n"
        "  branches: {main: {length: 1900 m, diameter: 0.3 m, segments: 40}}\n"
        "  feeds: {steam: {enthalpy: 3100 kJ/kg, pressure: 60 bar, darcy_index: 5e-13 m3}}\n"
        "  head: {min_pressure: 1.1 bar, schedule: [{time: 1 h, state: shut}]}\n"
        "  initial: {head_pressure: 30 bar, temperature: 600 K}\n"
        "time: {end: 3 h}\n";
    const dw_result *r = run_opened(open_case(source, NULL), NULL);
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_OK);
    CHECK(member_value(r, "steps_with_wall_guard") > 0);
    CHECK_AT_MOST(member_value(r, "energy_balance_error"), 1e-6);
}
