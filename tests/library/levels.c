/* Wells that stand with a water level, and the everyday operations on them. */
#include "support/runs.h"

#define PI 3.141592653589793

static const char *operation(const char *name) {
    return source_path(text_of("tests/data/operations/%s.yaml", name));
}

/* The long runs have no twin in a reservoir. */
static dw_result *run_alone(const char *source, const char *const *words) {
    return run_opened(open_case(source, words), words);
}

/* IF97 gives 1000.2 kg/m3 as the mean of this column, and 4.5e-10 /Pa as its compressibility. */
static const char COLD_WELL[] =
    "fluid: {model: water-air}\n"
    "well:\n"
    "  branches: {main: {length: 1000 m, diameter: 0.2 m}}\n"
    "  feeds: {deep: {pressure: 79.5 bar, temperature: 20 degC, productivity_index: 1e-6}}\n"
    "  initial: {temperature: 20 degC}\n";

/* A slug test. The level stores A / g for each pascal at the feed, and the water's compression adds
 * a little, so the excess pressure decays with that over the productivity. */
TEST(a_moving_level_gives_the_wellbore_storage_of_its_bore) {
    const double area = PI * 0.01;
    const double storage = area / 9.81 + area * 800 * 1000 * 4.5e-10;
    for (int level = 100; level <= 300; level += 200) {
        const dw_result *r =
            run_case(COLD_WELL, WORDS(text_of("well.initial.water_level=%d", level),
                                      "time={end: 3 h, report_every: 2 min}"));
        const series time = column_of(r, "history", "time_s");
        const series p = column_of(r, "history", "feed_deep_pressure_Pa");
        const double excess = 101325 + 9.81 * (1.2 * level + 1000.2 * (1000 - level)) - 79.5e5;
        double worst = 0;
        for (int k = 0; k < time.count; k++)
            worst =
                worse(worst, fabs((p.at[k] - 79.5e5) / excess - exp(-1e-6 * time.at[k] / storage)));
        CHECK_AT_MOST(worst, 0.005);
    }
}

TEST(a_static_start_has_the_level_that_the_feed_holds_up) {
    const dw_result *r = run_case(
        COLD_WELL, WORDS("well.initial.state=static", "well.head.state=shut", "time.end=1 h"));
    const double level = (101325 + 9.81 * 1000.2 * 1000 - 79.5e5) / (9.81 * (1000.2 - 1.2));
    const series inflow = column_of(r, "history", "feed_deep_mass_rate_kg_s");
    check_sound(r);
    CHECK_NEAR(member_value(r, "gas_volume_m3") / (PI * 0.01), level, 0.3);
    for (int k = 0; k < inflow.count; k++) CHECK_NEAR(inflow.at[k], 0, 1e-4);
}

/* The feeds' heads differ by 10 m, and the deep one takes three times as readily. */
TEST(two_feeds_hold_the_level_between_their_own) {
    const char *const UPPER = "well.feeds.upper={depth: 900, pressure: 70.65 bar, temperature: 20 "
                              "degC, productivity_index: 1e-6}";
    const dw_result *r = run_case(COLD_WELL, WORDS("well.feeds.deep.productivity_index=3e-6",
                                                   "well.initial.state=static", UPPER,
                                                   "well.head.state=shut", "time.end=1 min"));
    const double excess = 70.65e5 + 9.81 * 1001.5 * 100 - 79.5e5;
    CHECK_CLOSE(member_value(r, "feed_upper_mass_rate_kg_s"), 0.75e-6 * excess, 0.01);
    CHECK_CLOSE(member_value(r, "feed_deep_mass_rate_kg_s"), -0.75e-6 * excess, 0.01);
}

/* The water at 20 degC boils at 2,339 Pa. Its vapour cools as the level falls, but stays above
 * 15 degC and 1,706 Pa. */
TEST(after_a_completion_test_the_wellhead_stops_at_the_vapour_pressure) {
    const dw_result *r = run_alone(operation("completion-test"), NULL);
    const series head = column_of(r, "history", "head_pressure_Pa");
    check_sound(r);
    for (int k = 0; k < head.count; k++) CHECK(head.at[k] > 1706);
    CHECK_CLOSE(interpolate(column_of(r, "history", "time_s"), head, 10814), 2339.0, 0.02);
    CHECK_NEAR(member_value(r, "feed_f0_pressure_Pa"), 93.5e5, 0.05e5);
}

/* The most by which a pressure rises again, or lies off the line through its neighbours. */
static double roughness_of(series time, series p, double from) {
    double worst = 0;
    for (int k = 1; k + 1 < time.count; k++) {
        if (time.at[k - 1] < from) continue;
        const double share = (time.at[k] - time.at[k - 1]) / (time.at[k + 1] - time.at[k - 1]);
        worst = worse(worst, p.at[k] - p.at[k - 1]);
        worst = worse(worst, fabs(p.at[k] - p.at[k - 1] - share * (p.at[k + 1] - p.at[k - 1])));
    }
    return worst;
}

TEST(a_fall_off_is_smooth_as_the_level_crosses_cells) {
    const dw_result *r = run_alone(operation("fall-off"), WORDS("time.end=4 h"));
    const double roughness = roughness_of(column_of(r, "history", "time_s"),
                                          column_of(r, "history", "feed_res_pressure_Pa"), 10810);
    check_sound(r);
    CHECK_AT_MOST(roughness, 0.1e5);
}

TEST(released_air_starts_a_well_if_it_was_pressed_down_far_enough) {
    const dw_result *weak = run_alone(operation("air-release"), NULL);
    const dw_result *strong =
        run_alone(operation("air-release"), WORDS("well.head.max_pressure=28 bar"));
    CHECK_EQUAL(member_value(weak, "status"), DW_MEMBER_DEAD);
    CHECK_CONTAINS(member_text(weak, "cause", 0), "has not started by 50400 s");
    CHECK(member_value(weak, "steps_with_wall_guard") > 0);
    check_sound(strong);
    CHECK(member_value(strong, "flow_start_time_s") >= 12 * 3600);
    CHECK(member_value(strong, "head_mass_rate_kg_s") > 50);
}

TEST(released_air_stays_in_range_on_a_finer_mesh) {
    const dw_result *r = run_alone(operation("air-release"), WORDS("well.mesh.refine=3"));
    CHECK_CONTAINS(member_text(r, "cause", 0), "has not started by 50400 s");
}

TEST(a_well_that_delivers_through_a_pump_is_not_dead) {
    const char *const *RUNS[] = {NULL, WORDS("time.end=steady", "well.initial=null")};
    for (int k = 0; k < COUNT(RUNS); k++) {
        const dw_result *r = run_alone(operation("pumped"), RUNS[k]);
        check_sound(r);
        CHECK_NEAR(member_value(r, "feed_res_pressure_Pa"), 180e5 - 40e5 / 4, 0.02e5);
    }
}

/* Lifting costs g L, which the liquid pays from its pressure. */
TEST(an_incompressible_liquid_does_not_cool_as_it_rises) {
    CHECK_NEAR(member_value(run_case(operation("immiscible-lift"), NULL), "head_temperature_K"),
               273.15 + 245, 0.01);
}

TEST(a_steam_zone_of_two_feeds_drains_and_one_of_a_single_point_is_warned_of) {
    const dw_result *point = run_alone(operation("shut-steam-well"), WORDS("time.end=1 s"));
    const dw_result *zone =
        run_alone(operation("shut-steam-well"),
                  WORDS("well.feeds.top={depth: 1800 m, pressure: 29.7 bar, temperature: 240 degC, "
                        "productivity_index: 1.5 kg/s/bar}"));
    CHECK_CONTAINS(dw_result_info(point, "input_warnings"), "cannot drain condensate");
    check_sound(zone);
    /* Release 0.1.0 gives this. Dry steam would give 27.2 bar, and condensate adds its weight. */
    CHECK_NEAR(interpolate(column_of(zone, "history", "time_s"),
                           column_of(zone, "history", "head_pressure_Pa"), 26 * 3600),
               25.9e5, 0.5e5);
    CHECK(member_value(zone, "head_mass_rate_kg_s") > 5);
}

TEST(hot_water_that_falls_to_a_level_is_warned_of) {
    const char *folder = scratch_folder();
    const char *line = text_of("$DW run %s --force -o out", operation("hot-injector"));
    const command_result hot = shell(folder, line);
    const command_result cold =
        shell(folder, text_of("%s --set well.head.injection_temperature=300", line));
    CHECK_CONTAINS(text_of("%s%s", hot.out, hot.err), "near the water's vapour pressure");
    CHECK(cold.status == 0 && !strstr(text_of("%s%s", cold.out, cold.err), "vapour pressure"));
}

/* Air at 1 atm and at most 309 K is pressed by a rising level. Dry, and with no loss of heat, its
 * temperature would go as the pressure to the power 2/7. */
TEST(an_air_cap_is_never_hotter_than_compression_makes_it) {
    const dw_result *r = run_alone(
        source_path("tests/data/hard/air-side-branch-shut-in.yaml"),
        WORDS("ensemble=null", "time.end=2600 s", "well.feeds.f0.temperature=513.74909",
              "well.feeds.f0.pressure=23784596", "well.feeds.f0.darcy_index=2.8985943e-12",
              "well.feeds.f1.temperature=499.07989", "well.feeds.f1.pressure=19341618",
              "well.feeds.f1.darcy_index=1.8214434e-12"));
    CHECK_CONTAINS(member_text(r, "cause", 0), "has not started by 2600 s");
    const double ratio = member_value(r, "head_pressure_Pa") / 101325;
    CHECK(ratio > 1.2);
    CHECK(member_value(r, "head_temperature_K") < 309 * pow(ratio, 2.0 / 7));
    CHECK(member_value(r, "steps") < 300);
}

/* Water flushes the air from the top cells, and leaves them owing more of it than their thin vapour
 * weighs. */
TEST(a_level_rises_under_thin_vapour) {
    const dw_result *r =
        run_case("completion-test", WORDS("well.feeds.reservoir.pressure=165 bar",
                                          "well.feeds.reservoir.productivity_index=3 kg/s/bar"));
    check_sound(r);
    CHECK_NEAR(member_value(r, "feed_reservoir_pressure_Pa"), 165e5, 0.05e5);
}

/* Dry steam of 14 kg/m3 would leave 27.2 bar at the wellhead. */
TEST(a_static_steam_well_never_holds_more_than_its_column_of_steam) {
    const char *const TOP = "well.feeds.top={depth: 1800 m, pressure: 29.72 bar, temperature: 240 "
                            "degC, productivity_index: 1.5 kg/s/bar}";
    const dw_result *r = run_alone(operation("shut-steam-well"),
                                   WORDS("well.initial={state: static}", "well.head={state: shut}",
                                         "well.rock.elapsed=null", TOP));
    check_sound(r);
    CHECK_NEAR(member_value(r, "peak_head_pressure_Pa"), 27.2e5, 0.2e5);
}

TEST(a_pump_that_draws_the_level_down_to_itself_is_named) {
    const dw_result *r = run_alone(
        operation("pumped"), WORDS("well.initial={state: static}", "well.feeds.pump.depth=100 m"));
    CHECK_CONTAINS(member_text(r, "cause", 0), "the level has fallen to feed pump");
}

/* The cap's gas has taken the place of liquid that was at 328.7 K when the well was shut. */
TEST(an_incompressible_gas_keeps_the_temperature_of_the_liquid_that_it_displaces) {
    const dw_result *r =
        run_case(source_path("tests/data/hard/incompressible-gas-cap.yaml"), WORDS("--member=0"));
    const series s = column_of(r, "profile", "gas_saturation");
    const series T = column_of(r, "profile", "temperature_K");
    check_sound(r);
    CHECK_EQUAL(s.at[20], 1);
    for (int i = 0; i <= 20; i++) CHECK_NEAR(T.at[i], 329.0, 1);
}

TEST(gas_that_only_seeps_from_an_open_well_is_no_flow) {
    const dw_result *r = run_case(operation("seeping-gas"), WORDS("--member=2"));
    CHECK_NEAR(member_value(r, "head_mass_rate_kg_s"), 0.5e-4, 0.5e-4);
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_DEAD);
}

TEST(nor_is_steam_that_only_seeps) {
    const dw_result *r = run_case(operation("seeping-steam"), NULL);
    CHECK_NEAR(member_value(r, "head_mass_rate_kg_s"), 0.5e-4, 0.5e-4);
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_DEAD);
}
