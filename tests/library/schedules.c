/* Starts, valves, the feeds' schedules, gauges and profiles; and when a well is dead. */
#include "support/runs.h"

#define AREA (3.141592653589793 * 0.01)

/* Water of 1000 kg/m3 whose friction is negligible, with 20 bar to spare at the wellhead. */
static const char ARTESIAN[] =
    "fluid: {model: immiscible}\n"
    "well:\n"
    "  branches: {main: {length: 100 m, diameter: 0.2 m, segments: 4}}\n"
    "  feeds: {deep: {pressure: 31.81 bar, temperature: 300 K, productivity_index: 1e-6}}\n"
    "  head: {min_pressure: 2 bar}\n"
    "  initial: {temperature: 300 K}\n"
    "time: {end: 400 s, report_every: 50 s}\n";

static double value_at(const dw_result *r, const char *column, double time) {
    return interpolate(column_of(r, "history", "time_s"), column_of(r, "history", column), time);
}

/* The rate at which the feed and a sharp orifice together take 20 bar. */
static double rate_through(double opening) {
    const double k = pow((1 - opening) / (0.62 * opening * AREA), 2) / 2000;
    return opening < 1 ? (sqrt(1e12 + 4 * k * 20e5) - 1e6) / (2 * k) : 2;
}

TEST(a_valve_opens_and_closes_at_an_even_pace) {
    const dw_result *r =
        run_case(ARTESIAN, WORDS("well.head={min_pressure: 2 bar, opening: 0.001, schedule: ["
                                 "{time: 100 s, opening: 0.005, over: 100 s},"
                                 "{time: 250 s, state: shut, over: 100 s}]}"));
    const double OPENING[] = {0.001, 0.001, 0.003, 0.005, 0.005, 0.0025};
    check_sound(r);
    for (int k = 0; k < COUNT(OPENING); k++)
        CHECK_CLOSE(value_at(r, "head_mass_rate_kg_s", 50.0 * (k + 1)), rate_through(OPENING[k]),
                    1e-3);
    CHECK_NEAR(value_at(r, "head_mass_rate_kg_s", 350), 0, 1e-5);
    CHECK_EQUAL(member_value(r, "head_mass_rate_kg_s"), 0);
}

TEST(a_pump_comes_up_to_its_rate_at_an_even_pace) {
    const dw_result *r = run_case(
        ARTESIAN, WORDS("well.head={injection_rate: 4, injection_temperature: 300, over: 200 s}"));
    CHECK_CLOSE(value_at(r, "head_mass_rate_kg_s", 50), -1.0, 1e-9);
    CHECK_CLOSE(member_value(r, "produced_mass_kg"), -4.0 * 300, 1e-3);
}

TEST(the_injected_temperature_changes_at_an_even_pace) {
    const dw_result *r = run_case(
        ARTESIAN, WORDS("well.head={injection_rate: 40, injection_temperature: 300, schedule: ["
                        "{time: 100 s, injection_temperature: 340, over: 200 s}]}"));
    CHECK_NEAR(value_at(r, "head_temperature_K", 200), 320.0, 2.5);
}

/* Air has 1,005 J/kg/K, from zero at 0 degC. */
TEST(gas_is_injected_at_a_temperature) {
    const dw_result *r = run_case(
        "air-compression", WORDS("ensemble=null", "well.head.injection_enthalpy=null",
                                 "well.head.injection_temperature=50 degC", "time.end=10 min"));
    CHECK_CLOSE(member_value(r, "head_enthalpy_J_kg"), 50 * 1005.0, 0.01);
}

/* At 270 degC water boils at 55 bar, so halfway down it is still liquid. */
TEST(a_reservoir_is_liquid_until_its_decline_reaches_the_boiling_point) {
    const char *const WELL =
        "well:\n"
        "  branches: {main: {length: 2000 m, diameter: 0.25 m}}\n"
        "  feeds: {deep: {pressure: 140 bar, temperature: 270 degC, productivity_index: 4e-5}}\n"
        "  initial: {state: steady}\n"
        "time: {end: 5 yr}\n";
    const dw_result *r = run_case(
        WELL, WORDS("well.feeds.deep.schedule=[{time: 0, over: 10 yr, pressure: 50 bar}]"));
    const dw_result *halfway = run_case(
        WELL, WORDS("well.feeds.deep.pressure=95 bar", "time.end=steady", "well.initial=null"));
    CHECK_CONTAINS(dw_result_info(r, "input_warnings"), "turns wholly to steam");
    CHECK_CLOSE(member_value(r, "head_enthalpy_J_kg"), 1184e3 - 9.81 * 2000, 0.04);
    CHECK_CLOSE(member_value(r, "head_mass_rate_kg_s"),
                member_value(halfway, "head_mass_rate_kg_s"), 1e-3);
}

TEST(a_steady_start_with_no_flow_still_follows_its_schedule) {
    const dw_result *r =
        run_case(ARTESIAN, WORDS("well.initial={state: steady}", "well.head.min_pressure=25 bar",
                                 "well.head.schedule=[{time: 100 s, min_pressure: 2 bar}]"));
    check_sound(r);
    CHECK_EQUAL(value_at(r, "head_mass_rate_kg_s", 50), 0);
    CHECK_CLOSE(member_value(r, "head_mass_rate_kg_s"), 2.0, 1e-3);
}

TEST(a_well_cannot_flow_behind_a_valve_or_in_the_middle_of_a_decline) {
    const char *const *RUNS[] = {
        WORDS("well.head={min_pressure: 25 bar, opening: 0.5}", "well.initial.head_pressure=22e5"),
        WORDS("well.head.min_pressure=18 bar",
              "well.feeds.deep.schedule=[{time: 0, over: 800 s, pressure: 21.81 bar}]")};
    for (int k = 0; k < COUNT(RUNS); k++)
        CHECK_CONTAINS(member_text(run_case(ARTESIAN, RUNS[k]), "cause", 0), "cannot flow");
}

TEST(a_curve_leaves_out_the_schedules_of_feeds) {
    CHECK_EQUAL(shell(scratch_folder(),
                      "$DW curve $CASES/production-well.yaml -o a && $DW curve "
                      "$CASES/production-well.yaml -o b --set 'time={end: 1 h}' --set "
                      "'well.feeds.lower.schedule=[{time: 1, ncg_fraction: 0}]' && "
                      "cmp a/curve.csv b/curve.csv")
                    .status,
                0);
}

TEST(a_reservoir_declines_and_the_well_is_dead_only_if_it_ends_so) {
    const char *const DECLINE =
        "well.feeds.deep.schedule=[{time: 0 s, over: 200 s, pressure: 1.81 bar},"
        "{time: 300 s, pressure: 21.81 bar, productivity_index: 3e-6}]";
    const char *const LIFTED = "well.head.min_pressure=12 bar";
    const char *const *DIES =
        WORDS(DECLINE, LIFTED, "well.feeds.deep.schedule.0.pressure=16.81 bar", "time.end=290 s");
    const dw_result *revived =
        run_case(ARTESIAN,
                 WORDS(DIES[0], DIES[1], DIES[2], "well.feeds.deep.schedule.1.pressure=26.81 bar"));
    const dw_result *dead = run_case(ARTESIAN, DIES);
    check_sound(revived);
    CHECK_CLOSE(value_at(revived, "head_mass_rate_kg_s", 100), 0.25, 1e-3);
    CHECK_EQUAL(value_at(revived, "head_mass_rate_kg_s", 250), 0);
    CHECK_CLOSE(member_value(revived, "head_mass_rate_kg_s"), 1.5, 1e-3);
    CHECK_EQUAL(member_value(revived, "flow_start_time_s"), 300);
    CHECK_EQUAL(member_value(dead, "status"), DW_MEMBER_DEAD);
    CHECK_EQUAL(member_value(dead, "time_s"), 290);
    CHECK(isnan(member_value(dead, "flow_start_time_s")));
    CHECK_CONTAINS(member_text(dead, "cause", 0), "cannot flow");
}

TEST(a_slow_starter_is_told_from_a_well_that_cannot_flow) {
    const char *const NAMES[] = {"well.feeds.left.pressure", "well.feeds.right.pressure",
                                 "well.head.min_pressure"};
    const double pressures[] = {100.8e5, 100.8e5, 5e5, 60e5, 60e5, 30e5};
    dw_case *c = open_case("chair", NULL);
    CHECK(dw_case_use_samples(c, NAMES, 3, pressures, 2, NULL) == DW_OK);
    const dw_result *r = run_opened(c, NULL);
    CHECK_CONTAINS(member_text(r, "cause", 0), "has not started by 2000 s");
    CHECK_CONTAINS(member_text(r, "cause", 1), "cannot flow");
    CHECK_CONTAINS(dw_result_info(r, "deaths"), "1 cannot flow, and 1 has not started");
    CHECK(dw_case_set(c, "time.end", "30000 s", NULL) == DW_OK);
    const dw_result *later = run_opened(c, NULL);
    CHECK_EQUAL(member_value(later, "status"), DW_MEMBER_OK);
    CHECK(member_value(later, "flow_start_time_s") > 2000);
    CHECK_CLOSE(member_value(later, "head_mass_rate_kg_s"), member_value(r, "steady_rate_kg_s"),
                0.01);
}

TEST(a_well_goes_on_flowing_when_its_lift_gas_is_switched_off) {
    const dw_result *r =
        run_case("air-lift", WORDS("well.feeds.air.schedule=[{time: 40 min, gas_rate: 0}]"));
    const dw_result *unaided = run_case(
        "air-lift", WORDS("well.feeds.air.gas_rate=0", "time.end=steady", "well.initial=null"));
    check_sound(r);
    CHECK_CLOSE(value_at(r, "feed_air_mass_rate_kg_s", 2400), 0.2, 1e-9);
    CHECK_EQUAL(member_value(r, "feed_air_mass_rate_kg_s"), 0);
    CHECK_CLOSE(member_value(r, "head_mass_rate_kg_s"),
                member_value(unaided, "head_mass_rate_kg_s"), 1e-3);
}

TEST(a_steady_start_stays_as_it_is) {
    const char *const NAMES[] = {"production-well", "injection", "multilateral"};
    for (int k = 0; k < COUNT(NAMES); k++) {
        const dw_result *steady =
            run_case(NAMES[k], WORDS("time={end: steady}", "well.initial=null"));
        const dw_result *r =
            run_case(NAMES[k], WORDS("time={end: 10 min}", "well.initial={state: steady}"));
        const series rate = column_of(r, "history", "head_mass_rate_kg_s");
        check_sound(r);
        for (int step = 0; step < rate.count; step++)
            CHECK_CLOSE(rate.at[step], member_value(steady, "head_mass_rate_kg_s"), 1e-4);
    }
}

TEST(gauges_and_profiles_read_the_well_at_their_depths) {
    const dw_result *r =
        run_case(ARTESIAN, WORDS("well.gauges={a: {depth: 37 m}, b: {depth: 0}}",
                                 "well.head.schedule=[{time: 200 s, state: shut}]"));
    /* By Blasius, with a Reynolds number of 12,700. */
    const double friction = 0.0298 * 37 / 0.2 * 500 * pow(2e-3 / AREA, 2);
    const series time = column_of(r, "profiles", "time_s");
    const series depth = column_of(r, "profiles", "vertical_depth_m");
    const series pressure = column_of(r, "profiles", "pressure_Pa");
    CHECK_NEAR(value_at(r, "gauge_a_pressure_Pa", 100), 2e5 + 9810 * 37 + friction, 3);
    CHECK_NEAR(member_value(r, "gauge_a_pressure_Pa"), 22e5 + 9810 * 37, 10);
    CHECK_NEAR(member_value(r, "gauge_a_temperature_K"), 300, 0.5);
    CHECK_EQUAL(member_value(r, "gauge_b_pressure_Pa"), member_value(r, "head_pressure_Pa"));
    CHECK_EQUAL(time.count, 8 * column_of(r, "profile", "pressure_Pa").count);
    for (int k = 0; k < time.count; k++)
        CHECK_NEAR(pressure.at[k], (time.at[k] > 200 ? 22e5 : 2e5) + 9810 * depth.at[k], 30);
}

TEST(the_report_draws_the_profiles_and_the_gauges) {
    const char *folder = scratch_folder();
    CHECK_EQUAL(shell(folder,
                      "$DW run $CASES/shut-in.yaml --set well.gauges.pts.depth=700 -o out && "
                      "mv out/report.html first && $DW report out && cmp first out/report.html")
                    .status,
                0);
    CHECK_CONTAINS(read_file(folder, "first"), "Over depth and time");
    CHECK_CONTAINS(read_file(folder, "first"), "pts");
    CHECK_CONTAINS(read_file(folder, "out/profiles.csv"), "\n1800,main,0,0,");
}

TEST(impossible_operations_are_refused_with_the_fix) {
    const char *const WRONG[][2] = {
        {"well.gauges.g.depth=101 m", "runs from 0 to 100 m"},
        {"well.feeds.deep.schedule=[{time: 1, rate: 2}]", "only if the feed itself gives it"},
        {"well.feeds.deep.schedule=[{time: 1, over: 9}, {time: 5}]", "which ends at 10 s"},
        {"well.head.schedule=[{time: 1, over: 9, state: shut}, {time: 5}]", "which ends at 10 s"},
        {"well.head.schedule=[{time: 1, over: 9, max_rate: 1}]", "both before and after"},
        {"well.initial.state=steady", "give no other key of well.initial"},
        {"well.initial={state: static, temperature: 300, water_level: 5}",
         "follows from the feeds"},
    };
    for (int k = 0; k < COUNT(WRONG); k++)
        CHECK_CONTAINS(refusal(ARTESIAN, WORDS(WRONG[k][0])), WRONG[k][1]);
}
