/* When a steady well is dead, and when it is not. */
#include "support/runs.h"

#define RATE "head_mass_rate_kg_s"

static const char *well_path(const char *name) {
    return source_path(text_of("tests/data/steady/%s.yaml", name));
}

TEST(a_seep_of_steam_is_no_flow_unless_the_well_is_bled) {
    const char *const NAMES[] = {"steam-off-a-column", "weak-steam-feed"};
    for (int k = 0; k < COUNT(NAMES); k++) {
        const char *path = well_path(NAMES[k]);
        const dw_result *open = run_case(path, WORDS("well.head.min_pressure=28 bar"));
        const dw_result *bled =
            run_case(path, WORDS("well.head.min_pressure=28 bar", "well.head.max_rate=0.1"));
        CHECK_EQUAL(member_value(open, "status"), DW_MEMBER_DEAD);
        CHECK_CONTAINS(member_text(open, "cause", 0), "holds is about 22.");
        check_sound(bled);
        CHECK_EQUAL(member_value(bled, RATE), 0.1);
        CHECK(member_value(bled, "head_enthalpy_J_kg") > 2.7e6);
    }
}

/* Release 0.1.0 holds 22.516 bar at 40 kg/s. */
TEST(a_seep_of_steam_does_not_set_the_maximum_discharge_pressure) {
    const char *folder = scratch_folder();
    shell(folder, text_of("$DW curve '%s' -o out", well_path("steam-off-a-column")));
    const series peak =
        csv_column(read_file(folder, "out/members.csv"), "max_discharge_pressure_Pa");
    CHECK_CLOSE(last_of(peak), 22.516e5, 2e-3);
}

/* Release 0.1.0 gives its max_rate too. */
TEST(a_well_is_never_dead_for_want_of_iterations) {
    const char *path = well_path("flows-when-blown");
    CHECK_EQUAL(member_value(run_case(path, NULL), RATE), 9.4);
    for (int most = 400; most <= 2400; most += 500) {
        const dw_result *r = run_case(path, WORDS(text_of("solver.max_iterations=%d", most)));
        CHECK(member_value(r, "status") != DW_MEMBER_DEAD);
    }
}

/* Release 0.1.0 holds 15.94 bar when it is throttled to 0.94 kg/s. */
TEST(a_peak_whose_search_is_cut_short_rules_out_no_point) {
    for (int most = 800; most <= 3200; most *= 2) {
        const char *folder = scratch_folder();
        shell(folder, text_of("$DW curve '%s' -o out --pressures '6, 15.94 bar' "
                              "--set solver.max_iterations=%d",
                              well_path("peak-that-the-survey-misses"), most));
        const double rate = last_of(csv_column(read_file(folder, "out/curve.csv"), RATE));
        if (most > 800 || !isnan(rate)) CHECK_CLOSE(rate, 0.94, 3e-3);
    }
}

/* It is dead in release 0.1.0 too. */
TEST(a_blown_well_that_surges_is_traced_to_its_peak) {
    const dw_result *r = run_case(well_path("surges-when-blown"), NULL);
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_DEAD);
    CHECK_CONTAINS(member_text(r, "cause", 0), "holds is about 5.7");
}

/* The rock goes on warming for the three days. */
TEST(a_state_that_only_a_blow_from_steam_reaches_lasts_in_time) {
    const char *path = well_path("side-branch-into-the-deep-feed");
    const dw_result *steady = run_case(path, NULL);
    const dw_result *later = run_case(path, WORDS("time={end: 3 d}", "well.initial.state=steady"));
    check_sound(steady);
    CHECK_CLOSE(member_value(later, RATE), member_value(steady, RATE), 0.03);
}

TEST(a_hump_far_short_of_the_limit_is_not_climbed) {
    const dw_result *r = run_case(well_path("too-cool-to-flow"), WORDS("well.mesh.refine=8"));
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_DEAD);
}

TEST(a_well_that_a_cold_inflow_kills_only_on_a_coarse_mesh_is_told_of) {
    const char *path = well_path("cold-inflow-near-the-peak");
    const dw_result *coarse = run_case(path, WORDS("well.head.min_pressure=18.6 bar"));
    check_sound(run_case(path, WORDS("well.head.min_pressure=18.6 bar", "well.mesh.refine=4")));
    CHECK_EQUAL(member_value(coarse, "status"), DW_MEMBER_DEAD);
    CHECK_CONTAINS(dw_result_info(coarse, "notes"), "too coarse to be sure that the well is dead");
}

TEST(the_blow_from_steam_is_not_left_out_for_want_of_iterations) {
    const char *path = well_path("side-branch-into-the-deep-feed");
    for (int most = 2500; most <= 4500; most += 1000) {
        const dw_result *r = run_case(path, WORDS(text_of("solver.max_iterations=%d", most)));
        CHECK(member_value(r, "status") != DW_MEMBER_DEAD);
    }
}

/* With no other feed, release 0.1.0 gives 2.326 kg/s at 34.5 bar and 1.514 at 37 bar. The cold
 * feed's downflow takes a little of that. */
TEST(a_two_phase_feed_flows_alone_above_the_peak_of_all_three) {
    const char *path = well_path("two-phase-feed-alone");
    const dw_result *high = run_case(path, WORDS("well.head.min_pressure=37 bar"));
    CHECK_NEAR(member_value(run_case(path, NULL), RATE), 2.326, 0.1);
    CHECK_NEAR(member_value(high, RATE), 1.514, 0.1);
}

TEST(a_point_that_flows_above_the_peak_raises_it) {
    const char *const PRESSURES[] = {"34.5 bar", "5, 34.5 bar"};
    for (int k = 0; k < COUNT(PRESSURES); k++) {
        const char *folder = scratch_folder();
        shell(folder, text_of("$DW curve '%s' -o out --pressures '%s'",
                              well_path("two-phase-feed-alone"), PRESSURES[k]));
        const series peak =
            csv_column(read_file(folder, "out/members.csv"), "max_discharge_pressure_Pa");
        CHECK_NEAR(last_of(csv_column(read_file(folder, "out/curve.csv"), RATE)), 2.326, 0.1);
        CHECK(last_of(peak) > 37e5);
    }
}

TEST(a_peak_does_not_creep_from_start_up_to_start_up) {
    const char *folder = scratch_folder();
    const char *path = well_path("peak-above-start-ups");
    shell(folder, text_of("$DW curve '%s' -o out --points 2", path));
    const dw_result *held = run_case(path, WORDS("well.head.min_pressure=57 bar"));
    check_sound(held);
    CHECK(last_of(csv_column(read_file(folder, "out/members.csv"), "max_discharge_pressure_Pa")) >
          57e5);
}

TEST(a_stretch_between_like_rates_is_found_and_lasts_in_time) {
    const char *path = well_path("stretch-hidden-at-a-turn");
    const dw_result *steady = run_case(path, NULL);
    const dw_result *later =
        run_case(path, WORDS("time={end: 12 h, max_step: 30 s}", "well.initial.state=steady"));
    check_sound(steady);
    CHECK_EQUAL(member_value(steady, RATE), 20);
    CHECK_CLOSE(member_value(later, "head_pressure_Pa"), member_value(steady, "head_pressure_Pa"),
                2e-3);
}

/* It is dead in release 0.1.0 too. */
TEST(a_blow_from_steam_ends_once_that_is_quenched) {
    const dw_result *r =
        run_case(well_path("quenched-when-blown"), WORDS("solver.max_iterations=6000"));
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_DEAD);
}
