/* What a steady run says of a well, against closed forms and finer meshes. */
#include "support/runs.h"

#define RATE "head_mass_rate_kg_s"

/* Its column weighs 9.81 bar, and it has no friction to speak of. */
static const char ARTESIAN[] =
    "fluid: {model: immiscible, liquid_viscosity: 1e-6}\n"
    "well:\n"
    "  branches: {a: {length: 100, diameter: 1, segments: 10}}\n"
    "  feeds: {f: {pressure: 15 bar, temperature: 300, productivity_index: 1 kg/s/bar}}\n"
    "  friction: {factor: 0}\n"
    "time: {end: steady}\n";

static const char FLASHING[] =
    "well:\n"
    "  branches: {a: {length: 1500 m, diameter: 0.22 m}}\n"
    "  feeds: {f: {pressure: 110 bar, temperature: 270 degC, productivity_index: 4 kg/s/bar}}\n"
    "  head: {min_pressure: 8 bar}\n"
    "time: {end: steady}\n";

static const char *notes_of(const dw_result *r) { return dw_result_info(r, "notes"); }

/* Into an empty hole the feed would give 15 kg/s, so a trickle is 0.015 kg/s. */
TEST(a_trickle_is_no_flow) {
    const dw_result *flows = run_case(ARTESIAN, WORDS("well.head.min_pressure=5.16 bar"));
    const dw_result *drips = run_case(ARTESIAN, WORDS("well.head.min_pressure=5.18 bar"));
    CHECK_CLOSE(member_value(flows, RATE), 0.03, 1e-4);
    CHECK_EQUAL(member_value(drips, "status"), DW_MEMBER_DEAD);
    CHECK_CONTAINS(member_text(drips, "cause", 0), "about 5.17");
}

TEST(a_dead_well_says_what_it_holds_in_plain_figures) {
    const dw_result *r = run_case(
        ARTESIAN, WORDS("well.feeds.f.pressure=150 bar", "well.head.min_pressure=200 bar"));
    CHECK_CONTAINS(member_text(r, "cause", 0), "about 140 bar");
}

TEST(a_throttled_well_flows_however_little_it_may) {
    const dw_result *r = run_case(ARTESIAN, WORDS("well.head.max_rate=0.001"));
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_OK);
    CHECK_CLOSE(member_value(r, "head_pressure_Pa"), 5.189e5, 1e-6);
}

TEST(an_injector_meets_its_rate_or_its_pressure) {
    const char *const LIMITS[] = {"20 bar", "7.19 bar", "4 bar"};
    const double RATES[] = {-3, -2, 0};
    for (int k = 0; k < COUNT(LIMITS); k++) {
        const dw_result *r = run_case(
            ARTESIAN, WORDS("well.head.injection_rate=3", "well.head.injection_temperature=300",
                            text_of("well.head.max_pressure=%s", LIMITS[k])));
        check_sound(r);
        CHECK_NEAR(member_value(r, RATE), RATES[k], 1e-5);
        CHECK_CLOSE(member_value(r, "head_pressure_Pa"), 5.19e5 - 1e5 * RATES[k], 1e-6);
    }
}

/* The upper zone would hold 9.19 bar at the wellhead, and has three times the index. */
TEST(a_closed_well_flows_down_from_one_zone_to_another) {
    const dw_result *r = run_case(ARTESIAN, WORDS("well.head.state=shut",
                                                  "well.feeds.g={depth: 50, pressure: 14.095 bar, "
                                                  "temperature: 300, productivity_index: 3e-5}"));
    check_sound(r);
    CHECK_CLOSE(member_value(r, "head_pressure_Pa"), 8.19e5, 1e-6);
    CHECK_CLOSE(member_value(r, "feed_f_mass_rate_kg_s"), -3.0, 1e-5);
}

TEST(a_search_that_gives_up_has_failed) {
    const dw_result *r = run_case(FLASHING, WORDS("solver.max_iterations=1"));
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_FAILED);
}

/* In the slower state the deep zone takes water, so that its own heat plays no part. */
TEST(a_second_stable_state_is_told_of) {
    const char *well =
        "well:\n"
        "  branches: {a: {length: 2000 m, diameter: 0.22 m}}\n"
        "  feeds:\n"
        "    deep: {pressure: 156.4 bar, temperature: 241 degC, productivity_index: 1.17e-5}\n"
        "    upper: {depth: 1000, pressure: 78.9 bar, temperature: 450.75, productivity_index: "
        "3e-5}\n"
        "  head: {min_pressure: 4.5 bar}\n"
        "time: {end: steady}\n";
    const dw_result *hot = run_case(well, NULL);
    const dw_result *cold = run_case(well, WORDS("well.feeds.deep.temperature=450.75"));
    CHECK(member_value(cold, "feed_deep_mass_rate_kg_s") < 0);
    CHECK(member_value(hot, RATE) > 2 * member_value(cold, RATE));
    CHECK_CLOSE(member_value(hot, "second_state_rate_kg_s"), member_value(cold, RATE), 0.1);
    CHECK_CONTAINS(notes_of(hot), "second stable state");
    CHECK(isnan(member_value(run_case(FLASHING, NULL), "second_state_rate_kg_s")));
}

TEST(a_mesh_too_coarse_for_a_narrowed_bore_is_told_of) {
    const char *const SCALE[] = {"{to: 600, diameter: 0.22}, {to: 700, diameter: 0.09}",
                                 "{to: 600, diameter: 0.22}, {to: 612, diameter: 0.08}",
                                 "{to: 800, diameter: 0.22}, {to: 900, diameter: 0.11}"};
    for (int k = 0; k < COUNT(SCALE); k++) {
        const char *casing = text_of("well.branches.a.casing=[%s]", SCALE[k]);
        const dw_result *coarse = run_case(FLASHING, WORDS(casing));
        const dw_result *fine = run_case(FLASHING, WORDS(casing, "well.mesh.refine=32"));
        const double error = 1 - member_value(fine, RATE) / member_value(coarse, RATE);
        CHECK_CLOSE(member_value(coarse, "mesh_error"), error, 0.4);
        CHECK_CONTAINS(notes_of(coarse), "--refine");
        CHECK(!strstr(notes_of(fine), "--refine"));
    }
    CHECK(!strstr(notes_of(run_case(FLASHING, NULL)), "--refine"));
}

TEST(a_narrow_length_within_one_segment_is_told_of) {
    const char *casing =
        "well.branches.a.casing=[{to: 600, diameter: 0.22}, {to: 604, diameter: 0.09}]";
    const dw_result *coarse = run_case(FLASHING, WORDS(casing));
    const dw_result *fine = run_case(FLASHING, WORDS(casing, "well.mesh.refine=32"));
    const double error = 1 - member_value(fine, RATE) / member_value(coarse, RATE);
    CHECK(member_value(coarse, "mesh_error") > 0.4 * error);
    CHECK(member_value(coarse, "mesh_error") < 2.5 * error);
    CHECK_CONTAINS(notes_of(coarse), "--refine");
}

TEST(the_mesh_error_covers_a_cold_inflow) {
    const char *path = source_path("tests/data/steady/cold-inflow-near-the-peak.yaml");
    const dw_result *coarse = run_case(path, WORDS("well.head.max_rate=41"));
    const dw_result *fine = run_case(path, WORDS("well.head.max_rate=41", "well.mesh.refine=16"));
    const double error =
        member_value(fine, "head_pressure_Pa") / member_value(coarse, "head_pressure_Pa") - 1;
    CHECK_CLOSE(member_value(coarse, "mesh_error"), error, 0.4);
}

/* Water at 150 degC loses most of its weight within one segment, wherever in that it starts to
 * boil.
 */
TEST(the_mesh_error_covers_a_sharp_flash_front) {
    for (int bar = 180; bar <= 185; bar++) {
        const char *well = text_of(
            "well:\n"
            "  branches: {a: {length: 2000 m, diameter: 0.3 m}}\n"
            "  feeds: {f: {pressure: %d bar, temperature: 150 degC, productivity_index: 2e-5}}\n"
            "  head: {min_pressure: 1.2 bar}\n"
            "time: {end: steady}\n",
            bar);
        const dw_result *coarse = run_case(well, NULL);
        const double fine = member_value(run_case(well, WORDS("well.mesh.refine=16")), RATE);
        const double error = fabs(member_value(coarse, RATE) / fine - 1);
        CHECK(member_value(coarse, "mesh_error") > 0.8 * error);
        CHECK(member_value(coarse, "mesh_error") < 4 * error);
    }
}

TEST(a_well_that_is_dead_by_less_than_the_mesh_error_is_told_of) {
    const dw_result *r = run_case(FLASHING, WORDS("well.head.min_pressure=50 bar"));
    CHECK(!strstr(notes_of(r), "--refine"));
    double dead = 50e5;
    double flows = 8e5;
    for (int k = 0; k < 16; k++) {
        const double limit = 0.5 * (dead + flows);
        const dw_result *trial =
            run_case(FLASHING, WORDS(text_of("well.head.min_pressure=%.0f", limit)));
        const bool is_dead = member_value(trial, "status") == DW_MEMBER_DEAD;
        *(is_dead ? &dead : &flows) = limit;
        if (is_dead) r = trial;
    }
    CHECK_CONTAINS(notes_of(r), "too coarse to be sure that the well is dead");
    r = run_case(FLASHING, WORDS(text_of("well.head.min_pressure=%.0f", dead),
                                 "ensemble={members: 3, vary: {well.feeds.f.productivity_index: "
                                 "{uniform: [3.9e-5, 4e-5]}}}"));
    CHECK_CONTAINS(notes_of(r), "in 3 of 3 members, the mesh is too coarse to be sure");
    CHECK(!strstr(notes_of(r), "100%"));
}

/* By IF97, water at 250 degC boils at 39.76 bar, and has 800 kg/m3 just above that. The nodes
 * are 100 m apart. */
TEST(the_flash_depth_lies_between_the_nodes) {
    for (int k = 0; k < 8; k++) {
        const dw_result *r = run_case(
            FLASHING, WORDS("well.friction.factor=0", "well.head.max_rate=20",
                            "well.branches.a.segments=15", "well.feeds.f.temperature=250 degC",
                            text_of("well.feeds.f.pressure=%d bar", 55 + k),
                            "well.head.min_pressure=1.1 bar"));
        const double column = (member_value(r, "feed_f_pressure_Pa") - 39.76e5) / (800 * 9.81);
        CHECK_NEAR(member_value(r, "flash_depth_m"), 1500 - column, 10);
    }
}

TEST(the_flash_depth_is_that_of_the_flow_and_not_of_the_hole_below) {
    const char *path = source_path("tests/data/steady/hot-hole-below-the-feeds.yaml");
    const dw_result *deep = run_case(path, NULL);
    const dw_result *cut = run_case(path, WORDS("well.branches.low.length=1166"));
    CHECK(member_value(deep, "gas_volume_m3") > member_value(cut, "gas_volume_m3"));
    CHECK_NEAR(member_value(deep, "flash_depth_m"), member_value(cut, "flash_depth_m"), 10);
}

TEST(the_flash_depth_may_lie_below_the_feeds_if_a_reservoir_flows_there) {
    const char *path = source_path("tests/data/operations/valve-in-reservoir.yaml");
    const char *hot = "reservoir.initial.temperature=280 degC";
    const char *open = "well.head={min_pressure: 10 bar}";
    const char *drip = "well.feeds.top={depth: 100 m, rate: 1e-3 kg/s, temperature: 20 degC}";
    const double depth = member_value(run_case(path, WORDS(hot, open)), "flash_depth_m");
    CHECK(depth > 400);
    CHECK_NEAR(member_value(run_case(path, WORDS(hot, open, drip)), "flash_depth_m"), depth, 30);
}

TEST(the_first_steam_comes_between_the_steps) {
    const dw_result *r = run_case("chair-ensemble", WORDS("ensemble.members=40"));
    const series times = column_of(r, "members", "first_steam_time_s");
    int repeated = 0;
    for (int k = 0; k < times.count; k++)
        for (int j = 0; j < k; j++) repeated += times.at[j] == times.at[k];
    CHECK_AT_MOST(repeated, 2);
}

/* The rates are those of release 0.1.0, which found these states by another method. */
TEST(a_feed_given_by_its_saturation_may_hold_much_gas) {
    const double FEEDS[][4] = {{140e5, 0.07, 0.05, 2.6558}, {180e5, 0.3, 0.3, 3.2983}};
    for (int k = 0; k < COUNT(FEEDS); k++) {
        const char *well =
            text_of("fluid: {model: water-co2}\n"
                    "well:\n"
                    "  branches: {a: {length: 100, diameter: 0.2}}\n"
                    "  feeds: {f: {pressure: %.0f, gas_saturation: %g, ncg_fraction: %g, "
                    "darcy_index: 1e-13}}\n"
                    "  head: {min_pressure: %.0f}\n"
                    "time: {end: steady}\n",
                    FEEDS[k][0], FEEDS[k][1], FEEDS[k][2], FEEDS[k][0] / 2);
        CHECK_CLOSE(member_value(run_case(well, NULL), RATE), FEEDS[k][3], 1e-3);
    }
}

TEST(steady_runs_and_curves_have_the_same_bytes_at_any_width) {
    const char *const RUNS[] = {"run $CASES/co2-ensemble.yaml --members 40",
                                "curve $CASES/steady-ensemble.yaml --members 20 --points 6"};
    const char *const WAYS[] = {"portable --threads 2", "cpu --threads 1", "cpu --threads 3"};
    for (int k = 0; k < COUNT(RUNS); k++)
        for (int j = 0; j < COUNT(WAYS); j++) {
            const command_result r =
                shell(scratch_folder(),
                      text_of("$DW %s --backend scalar -o a && $DW %s --backend %s -o b && "
                              "for f in a/*.csv; do cmp $f b/${f#a/} || exit; done",
                              RUNS[k], RUNS[k], WAYS[j]));
            CHECK_THAT(r.status == 0, "%s on %s: %s%s", RUNS[k], WAYS[j], r.out, r.err);
        }
}
