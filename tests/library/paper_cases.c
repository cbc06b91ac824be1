/* The chair and cross-flow wells against ComPASS; see data/README.md. */
#include "support/runs.h"

static series reference(const char *file, const char *column) {
    return csv_column(read_file(source_path("tests/data"), file), column);
}

static const char *const HISTORY[] = {"time_s",
                                      "head_pressure_Pa",
                                      "head_mass_rate_kg_s",
                                      "head_temperature_K",
                                      "feed_left_pressure_Pa",
                                      "feed_right_pressure_Pa",
                                      "head_gas_saturation",
                                      "gas_volume_m3"};

/* The worst difference after 50 s, as a share of each value or of the column's largest. */
static double worst_difference(const dw_result *r, const char *column, bool of_largest) {
    const series time = reference("chair-history.csv", "time_s");
    const series theirs = reference("chair-history.csv", column);
    const series ours = column_of(r, "history", column);
    double worst = 0;
    REQUIRE(ours.count == 58, "%d steps", ours.count);
    for (int k = 0; k < time.count; k++)
        if (time.at[k] > 50 && ours.at[k] != theirs.at[k])
            worst = worse(worst, fabs(ours.at[k] - theirs.at[k]) /
                                     (of_largest ? most_of(theirs) : theirs.at[k]));
    return worst;
}

TEST(the_chair_follows_compass) {
    const dw_result *r = run_case("chair", NULL);
    check_sound(r);
    CHECK_EQUAL(member_value(r, "failed_steps"), 0);
    CHECK_AT_MOST(member_value(r, "newton_iterations"), 300);
    /* The gas rises from zero, so its first value magnifies the difference in the start. */
    for (int c = 0; c < COUNT(HISTORY); c++)
        CHECK_AT_MOST(worst_difference(r, HISTORY[c], strstr(HISTORY[c], "gas") != NULL), 5e-3);
}

/* ComPASS's well starts with a little more water. With this one number fitted to that, every
 * value agrees, the first steam included. */
TEST(the_start_explains_what_differs_from_compass) {
    const dw_result *r = run_case("chair", WORDS("well.initial.head_pressure=8.6 bar"));
    for (int c = 0; c < COUNT(HISTORY); c++)
        CHECK_AT_MOST(worst_difference(r, HISTORY[c], false), 5e-4);
}

TEST(the_chair_ends_on_the_profile_of_compass) {
    const dw_result *r = run_case("chair", NULL);
    const char *const COLUMNS[] = {"pressure_Pa", "temperature_K", "gas_saturation"};
    const series elevation = reference("chair-profile.csv", "elevation_m");
    const series depth = column_of(r, "profile", "vertical_depth_m");
    for (int c = 0; c < COUNT(COLUMNS); c++) {
        const series ours = column_of(r, "profile", COLUMNS[c]);
        const series theirs = reference("chair-profile.csv", COLUMNS[c]);
        for (int k = 0; k <= 60; k++) {
            CHECK_EQUAL(depth.at[k], 1000 - elevation.at[k]);
            CHECK_NEAR(ours.at[k], theirs.at[k], 1e-3 * most_of(theirs));
        }
    }
}

TEST(cross_flow_ends_as_compass_does) {
    const char *const COLUMNS[] = {"head_mass_rate_kg_s", "head_gas_saturation", "gas_volume_m3",
                                   "feed_bottom_pressure_Pa", "feed_side_pressure_Pa"};
    const dw_result *r = run_case("cross-flow", NULL);
    check_sound(r);
    CHECK_AT_MOST(member_value(r, "newton_iterations"), 500);
    CHECK(member_value(r, "feed_bottom_mass_rate_kg_s") < 0);
    for (int c = 0; c < COUNT(COLUMNS); c++)
        CHECK_CLOSE(member_value(r, COLUMNS[c]),
                    last_of(reference("cross-flow-history.csv", COLUMNS[c])), 2e-3);
}

TEST(the_default_newton_tolerance_costs_no_accuracy) {
    const dw_result *loose = run_case("chair", NULL);
    const dw_result *tight = run_case("chair", WORDS("solver.tolerance=1e-10"));
    const char *const COLUMNS[] = {"head_pressure_Pa", "head_mass_rate_kg_s", "gas_volume_m3"};
    for (int c = 0; c < COUNT(COLUMNS); c++) {
        const series a = column_of(loose, "history", COLUMNS[c]);
        const series b = column_of(tight, "history", COLUMNS[c]);
        REQUIRE(a.count == b.count, "%d and %d steps", a.count, b.count);
        for (int k = 0; k < a.count; k++) CHECK_NEAR(a.at[k], b.at[k], 2e-5 * most_of(b));
    }
}
