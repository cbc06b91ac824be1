/* Whole wells against closed forms and their own limits. */
#include "support/runs.h"

#define PI 3.14159265358979323846

static const char *const TANGLE =
    "fluid: {model: water-analytic}\n"
    "well:\n"
    "  branches:\n"
    "    main: {length: 500 m, diameter: 0.2 m, segments: 20, inclination: 10}\n"
    "    slant: {parent: main, start: 210 m, length: 300 m, diameter: 0.1 m, segments: 9, "
    "inclination: 60}\n"
    "    uphill: {parent: slant, length: 200 m, diameter: 0.15 m, segments: 7, inclination: 130}\n"
    "    flat: {parent: main, length: 100 m, diameter: 0.1 m, segments: 4, inclination: 90}\n"
    "  head: {min_pressure: 3 bar}\n"
    "  initial: {temperature: 330 K}\n"
    "time: {end: 1 d}\n";

static const char *const PIPE =
    "fluid: {model: immiscible, liquid_density: 900, liquid_viscosity: 0.02}\n"
    "well:\n"
    "  branches: {pipe: {length: 400 m, diameter: 0.1 m, segments: 10, inclination: 60}}\n"
    "  feeds: {end: {pressure: 30 bar, temperature: 300 K, darcy_index: 2e-10}}\n"
    "  head: {min_pressure: 2 bar}\n"
    "  initial: {temperature: 300 K}\n"
    "  friction: {factor: 0.05}\n"
    "time: {end: 100 s, growth: 1.5}\n";

static void check_stays_at_rest(const char *const *words) {
    const dw_result *r = run_case(TANGLE, words);
    const series liquid = column_of(r, "profile", "liquid_superficial_velocity_m_s");
    const series gas = column_of(r, "profile", "gas_superficial_velocity_m_s");
    const series temperature = column_of(r, "profile", "temperature_K");
    const series rate = column_of(r, "history", "head_mass_rate_kg_s");
    check_sound(r);
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_OK);
    CHECK_CLOSE(member_value(r, "head_pressure_Pa"), 3e5, 1e-9);
    for (int k = 0; k < rate.count; k++) CHECK_NEAR(rate.at[k], 0, 1e-9);
    for (int i = 0; i < liquid.count; i++) {
        CHECK_NEAR(fabs(liquid.at[i]) + fabs(gas.at[i]), 0, 1e-9);
        CHECK_NEAR(temperature.at[i], temperature.at[0], 1e-7);
    }
}

TEST(a_well_at_rest_stays_at_rest) {
    check_stays_at_rest(NULL);
    check_stays_at_rest(WORDS("well.head.max_rate=0", "time.growth=1.5"));
    check_stays_at_rest(WORDS("well.initial.temperature=500 K"));
    check_stays_at_rest(WORDS("fluid.model=immiscible"));
}

/* The drawdown and the pipe's two kinds of friction share what pressure the column leaves. */
static double pipe_rate(double head_pressure) {
    const double area = PI * 0.05 * 0.05;
    const double linear = area * 0.02 / 2e-10 + 8 * 0.02 * 400 / (0.05 * 0.05);
    const double quadratic = 0.05 * 900 * 400 / (4 * 0.05);
    const double drive = 30e5 - head_pressure - 900 * 9.81 * 200;
    return 900 * area * (sqrt(linear * linear + 4 * quadratic * drive) - linear) / (2 * quadratic);
}

TEST(a_pressure_limit_gives_the_darcy_forchheimer_rate) {
    CHECK_CLOSE(member_value(run_case(PIPE, NULL), "head_mass_rate_kg_s"), pipe_rate(2e5), 1e-9);
}

TEST(a_rate_limit_gives_the_matching_pressure) {
    const dw_result *r = run_case(PIPE, WORDS(text_of("well.head.max_rate=%.17g", pipe_rate(7e5))));
    CHECK_CLOSE(member_value(r, "head_pressure_Pa"), 7e5, 1e-9);
}

TEST(a_feed_too_weak_to_lift_the_column_leaves_a_dead_well) {
    const dw_result *r = run_case(PIPE, WORDS("well.head.min_pressure=20 bar"));
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_DEAD);
    CHECK_EQUAL(member_value(r, "head_mass_rate_kg_s"), 0);
    CHECK_CLOSE(member_value(r, "head_pressure_Pa"), 30e5 - 900 * 9.81 * 200, 1e-9);
    CHECK_CONTAINS(member_text(r, "cause", 0), "cannot flow");
}

TEST(a_well_whose_water_falls_away_from_the_wellhead_runs_on_and_ends_as_dead) {
    const dw_result *r = run_case(
        "chair", WORDS("well.feeds.left.pressure=60 bar", "well.feeds.right.pressure=60 bar"));
    check_sound_or_dead(r);
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_DEAD);
    CHECK(member_value(r, "time_s") == 2000 && member_value(r, "head_pressure_Pa") < 101325);
}

TEST(the_head_is_always_on_one_of_its_limits) {
    for (int member = 0; member < 30; member++) {
        const dw_result *r = run_case("chair-ensemble", WORDS(text_of("--member=%d", member)));
        const double least = member_value(r, "well.head.min_pressure");
        const double most = member_value(r, "well.head.max_rate");
        const series p = column_of(r, "history", "head_pressure_Pa");
        const series q = column_of(r, "history", "head_mass_rate_kg_s");
        for (int k = 0; k < p.count; k++)
            CHECK_THAT((q.at[k] == most && p.at[k] >= least) ||
                           (q.at[k] == 0 && p.at[k] <= least) ||
                           (fabs(p.at[k] / least - 1) < 1e-12 && q.at[k] >= 0 && q.at[k] <= most),
                       "member %d, step %d: %g Pa, %g kg/s", member, k, p.at[k], q.at[k]);
    }
}

/* Between two ends held at their temperatures, the steady profile is a straight line. */
TEST(heat_is_conducted_between_neighbours) {
    const dw_result *r =
        run_case("fluid: {model: immiscible}\n"
                 "well:\n"
                 "  branches: {rod: {length: 2 m, diameter: 0.1 m, segments: 8, inclination: 90}}\n"
                 "  feeds:\n"
                 "    cold: {depth: 0, rate: 0, temperature: 300 K, fourier_index: 1e6}\n"
                 "    hot: {rate: 0, temperature: 400 K, fourier_index: 1e6}\n"
                 "  initial: {temperature: 350 K}\n"
                 "time: {end: 10 yr, growth: 2}\n",
                 NULL);
    const series T = column_of(r, "profile", "temperature_K");
    for (int i = 0; i < T.count; i++) CHECK_NEAR(T.at[i], 300 + 100 * i / 8.0, 1e-5);
}

TEST(a_member_that_runs_out_of_iterations_fails_with_the_cause) {
    const dw_result *r = run_case("chair", WORDS("solver.max_iterations=40"));
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_FAILED);
    CHECK_EQUAL(member_value(r, "newton_iterations"), 40);
    CHECK_CONTAINS(member_text(r, "cause", 0), "solver.max_iterations");
}

TEST(the_mesh_puts_nodes_where_the_case_says) {
    const dw_result *r = run_case(TANGLE, WORDS("time.end=1 s"));
    const series measured = column_of(r, "profile", "measured_depth_m");
    const series vertical = column_of(r, "profile", "vertical_depth_m");
    const int uphill_end = 20 + 9 + 7;
    REQUIRE(measured.count == 1 + 20 + 9 + 7 + 4, "%d nodes", measured.count);
    CHECK_EQUAL(measured.at[8], 210);
    CHECK_EQUAL(measured.at[uphill_end], 710);
    CHECK_NEAR(vertical.at[uphill_end], 210 * cos(PI / 18) + 150 + 200 * cos(13 * PI / 18), 1e-8);
    CHECK_EQUAL(last_of(vertical), vertical.at[20]);
}
