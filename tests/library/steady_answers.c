/* Steady states against a separate nodal analysis; tests/data/README.md describes it. */
#include "support/runs.h"

#define RATE "head_mass_rate_kg_s"
#define PEAK "max_discharge_pressure_Pa"

static const char *well_file(const char *name) {
    return source_path(text_of("tests/data/steady/%s.yaml", name));
}

typedef struct {
    command_result command;
    const char *members;
    const char *curve;
} study;

static study run_study(const char *command, const char *name, const char *options) {
    const char *folder = scratch_folder();
    const command_result r =
        shell(folder, text_of("$DW %s '%s' -o out %s", command, well_file(name), options));
    REQUIRE(r.status == 0, "%s%s", r.out, r.err);
    return (study){r, read_file(folder, "out/members.csv"), read_file(folder, "out/curve.csv")};
}

static void check_falls_and_flows(const study *s) {
    const series rate = csv_column(s->curve, RATE);
    CHECK(!strstr(s->curve, "dead") && !strstr(s->curve, "failed") && last_of(rate) > 0);
    for (int k = 1; k < rate.count; k++) CHECK(rate.at[k] < rate.at[k - 1]);
}

TEST(a_well_with_a_hot_upper_feed_flows) {
    const dw_result *r = run_case(well_file("hot-upper-feed"), NULL);
    check_sound(r);
    CHECK_CLOSE(member_value(r, RATE), 86.7, 0.02);
    CHECK_CLOSE(member_value(r, "head_enthalpy_J_kg"), 975e3, 0.002);
    const study s = run_study("curve", "hot-upper-feed", "");
    check_falls_and_flows(&s);
    CHECK_CLOSE(csv_column(s.members, PEAK).at[0], 11.99e5, 0.02);
    /* The analysis ends where the deep feed stops, and the peak lies a little beyond. */
    CHECK_CLOSE(csv_column(s.members, "max_discharge_rate_kg_s").at[0], 37.5, 0.1);
}

TEST(every_member_of_such_a_well_flows) {
    const dw_result *r = run_case(well_file("chance-of-flow"), NULL);
    const double expected[] = {77.6, 94.4, 111.8};
    double rates[3];
    CHECK_EQUAL(dw_result_count(r, DW_MEMBER_OK), 400);
    REQUIRE(dw_result_percentiles(r, RATE, (double[]){10, 50, 90}, 3, rates, NULL) == DW_OK,
            "none");
    for (int k = 0; k < 3; k++) CHECK_CLOSE(rates[k], expected[k], 0.02);
}

TEST(a_curve_near_its_peak_falls_smoothly) {
    const study s = run_study("curve", "ragged-curve",
                              "--pressures '14.9, 14.95, 15, 15.1, 15.2, 15.3, 15.4, 15.5 bar'");
    const series pressure = csv_column(s.curve, "head_pressure_Pa");
    const series rate = csv_column(s.curve, RATE);
    check_falls_and_flows(&s);
    CHECK_EQUAL(rate.count, 8);
    for (int k = 0; k < rate.count; k++)
        CHECK_CLOSE(rate.at[k], 34.2 - 5.0 * (pressure.at[k] - 14.9e5) / 0.6e5, 0.02);
}

TEST(the_state_with_the_highest_rate_is_taken) {
    CHECK_CLOSE(member_value(run_case(well_file("low-branch"), NULL), RATE), 120.6, 0.02);
}

TEST(a_trial_outside_the_fluids_range_is_no_error) {
    CHECK_CLOSE(member_value(run_case(well_file("hot-boiling-feed"), NULL), RATE), 68.0, 0.02);
}

TEST(a_curve_ends_at_a_peak_that_was_solved) {
    const char *const NAMES[] = {"curve-fails", "sharp-peak", "cusp"};
    const double PEAKS[] = {46.6e5, 25.65e5, 31.71e5};
    for (int k = 0; k < COUNT(NAMES); k++) {
        const study s = run_study("curve", NAMES[k], "");
        const double peak = csv_column(s.members, PEAK).at[0];
        const double rate = csv_column(s.members, "max_discharge_rate_kg_s").at[0];
        const dw_result *throttled =
            run_case(well_file(NAMES[k]), WORDS(text_of("well.head.max_rate=%.17g", rate)));
        check_falls_and_flows(&s);
        CHECK_CLOSE(peak, PEAKS[k], 0.005);
        CHECK_CLOSE(member_value(throttled, "head_pressure_Pa"), peak, 1e-5);
    }
}

/* The rates are the release's, which follows the well in time. */
TEST(a_weak_steam_well_flows_along_its_whole_curve) {
    const study s = run_study("curve", "weak-steam", "--pressures '154525, 502884, 764154 Pa'");
    const study alone = run_study("run", "weak-steam", "--set well.head.min_pressure=502884");
    check_falls_and_flows(&s);
    CHECK_CLOSE(csv_column(s.curve, RATE).at[1], 0.3801, 1e-3);
    CHECK_CLOSE(csv_column(s.curve, RATE).at[2], 0.3136, 1e-3);
    CHECK_CLOSE(csv_column(alone.members, RATE).at[0], 0.3801, 1e-3);
}

/* A later point comes upon the faster state, and the one before is solved again. */
TEST(a_curve_falls_where_a_leg_has_two_states) {
    const study s = run_study("curve", "leg-with-two-states", "--points 8");
    check_falls_and_flows(&s);
}

/* The rate is the release's. */
TEST(a_curve_keeps_to_the_faster_state_where_a_leg_turns) {
    const study s =
        run_study("curve", "turning-leg", "--pressures '520000, 630400, 667200, 703992 Pa'");
    CHECK_CLOSE(last_of(csv_column(s.curve, RATE)), 0.8101, 1e-3);
}

/* The rate is the release's. The curve has the same pressure at 1.05 kg/s too. */
TEST(a_curve_finds_the_cusp_where_the_gas_stops_slipping) {
    const study s = run_study("curve", "flooding-cusp", "--pressures '1086779, 14906420 Pa'");
    CHECK_CLOSE(last_of(csv_column(s.curve, RATE)), 1.5659, 1e-3);
}

/* The release holds this pressure at 2.5 kg/s. */
TEST(a_peak_is_found_where_the_survey_misleads) {
    const study s = run_study("curve", "misleading-survey", "--points 2");
    CHECK_CLOSE(csv_column(s.members, PEAK).at[0], 173.72e5, 5e-4);
}

TEST(a_well_that_passes_only_gas_is_dead) {
    const dw_result *r = run_case(well_file("gas-trickle"), NULL);
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_DEAD);
    CHECK_EQUAL(member_value(r, RATE), 0);
}

TEST(a_curve_says_that_it_sets_the_wellhead_itself) {
    const study s = run_study("curve", "curve-varied-head", "");
    CHECK_CONTAINS(s.command.err, "well.head.min_pressure is varied, but has no effect");
}

TEST(a_set_rate_fills_the_well_until_it_flows) {
    const study s = run_study("table", "table-dead-point",
                              "--rates '0.5, 10.5 kg/s' --enthalpies '1250, 1300, 1350 kJ/kg'");
    const series rate = csv_column(s.members, RATE);
    CHECK_CONTAINS(s.command.out, "6 ok");
    for (int k = 0; k < rate.count; k++) CHECK_CLOSE(rate.at[k], k < 3 ? 0.5 : 10.5, 1e-5);
}

TEST(no_table_is_no_success) {
    const char *folder = scratch_folder();
    const command_result r = shell(
        folder,
        text_of("$DW table '%s' -o out --rates '10, 5000 kg/s' --enthalpies '1250, 1300 kJ/kg'",
                well_file("table-dead-point")));
    CHECK_EQUAL(r.status, 1);
    CHECK(!read_file(folder, "out/wellbore-table.txt"));
}

TEST(a_table_names_its_point_that_lies_outside_the_range) {
    const command_result r =
        shell(scratch_folder(),
              text_of("$DW table '%s' -o out --rates '60, 80 kg/s' --enthalpies '1500, 2200 kJ/kg'",
                      well_file("beyond-the-range")));
    CHECK_CONTAINS(r.out, "at 80 kg/s and 2200 kJ/kg, the state is outside the range of water-co2");
}

/* The pressure is that of release 0.1.0. */
TEST(a_set_rate_is_seeded_at_its_limit) {
    const dw_result *r = run_case(well_file("set-rate-over-dead-hole"), NULL);
    check_sound(r);
    CHECK_CLOSE(member_value(r, "feed_f0_pressure_Pa"), 60.0626e5, 1e-4);
}

/* Gives the number of states whose rate is more than 5% off. */
static int count_misses(const char *family, int *states) {
    const char *folder = source_path(text_of("tests/data/nodal/%s", family));
    const char *out = scratch_folder();
    const command_result r = shell(
        out, text_of("$DW run '%s/case.yaml' --samples '%s/samples.csv' --refine 2 -o . --outputs "
                     "members",
                     folder, folder));
    REQUIRE(r.status == 0, "%s%s", r.out, r.err);
    const series expected = csv_column(read_file(folder, "answers.csv"), RATE);
    const series rate = csv_column(read_file(out, "members.csv"), RATE);
    REQUIRE(rate.count == expected.count, "%s has %d rows", family, rate.count);
    int misses = 0;
    for (int k = 0; k < rate.count; k++) {
        CHECK_THAT((rate.at[k] > 0) == (expected.at[k] > 0), "%s %d: %g kg/s", family, k,
                   rate.at[k]);
        misses += fabs(rate.at[k] - expected.at[k]) > 0.05 * expected.at[k];
    }
    *states += rate.count;
    return misses;
}

TEST(ninety_wells_agree_with_the_nodal_analysis) {
    const char *const FAMILIES[] = {"boiling",     "boiling-above-liquid", "co2",
                                    "four-liquid", "hot-above-cool",       "liquid",
                                    "steam",       "three-with-co2",       "two-liquid"};
    int states = 0;
    /* docs/validation.md traces the one in each family with CO2. */
    for (int k = 0; k < COUNT(FAMILIES); k++) {
        const int misses = count_misses(FAMILIES[k], &states);
        CHECK_AT_MOST(misses, strstr(FAMILIES[k], "co2") ? 1 : 0);
    }
    CHECK_EQUAL(states, 490);
}
