/* Wells in which the first state at the limit is not the answer. */
#include "support/runs.h"

#define RATE "head_mass_rate_kg_s"
#define DROWNING "drowning_rate_kg_s"

static const char *well_path(const char *name) {
    return source_path(text_of("tests/data/steady/%s.yaml", name));
}

/* The rates here and below are those of release 0.1.0, which follows each well in time. */
TEST(the_fastest_of_several_close_states_is_found) {
    static const struct {
        const char *name;
        double rate;
    } WELLS[] = {{"branch-that-ends-past-the-limit", 2.8880},
                 {"steam-leg-about-to-turn", 0.17073},
                 {"rising-at-the-limit", 2.1036},
                 {"seed-on-another-branch", 21.641},
                 {"hump-behind-a-thief", 5.5703},
                 {"step-where-a-feed-turns", 6.5672}};
    for (int k = 0; k < COUNT(WELLS); k++) {
        const dw_result *r = run_case(well_path(WELLS[k].name), NULL);
        check_sound(r);
        CHECK_CLOSE(member_value(r, RATE), WELLS[k].rate, 3e-3);
    }
}

TEST(a_pipe_that_may_hold_much_water_or_little_is_solved_with_little) {
    CHECK_CLOSE(member_value(run_case(well_path("two-holdups"), NULL), RATE), 4.2486, 1e-3);
    CHECK_CLOSE(member_value(run_case(well_path("two-holdups-undulating"), NULL), RATE), 0.89159,
                1e-3);
    CHECK_CLOSE(member_value(run_case(well_path("steam-that-stays-unloaded"), NULL), RATE), 0.69663,
                1e-3);
}

/* A transient run keeps that state. The release settles on the slower one. */
TEST(a_cap_is_probed_from_steam_unless_its_iterations_run_short) {
    const char *path = well_path("cap-probed-from-steam");
    const dw_result *steady = run_case(path, NULL);
    const dw_result *later = run_case(path, WORDS("time={end: 3 d}", "well.initial.state=steady"));
    CHECK(member_value(steady, RATE) > 1.5 * 3.363);
    CHECK_CLOSE(member_value(later, RATE), member_value(steady, RATE), 1e-4);
    for (int most = 500; most < 1500; most += 200) {
        const dw_result *hurried = run_case(path, WORDS(text_of("solver.max_iterations=%d", most)));
        check_sound(hurried);
        CHECK_CLOSE(member_value(hurried, RATE), 3.363, 1e-3);
    }
}

/* It takes the ensemble, whose nominal well chooses the feed that the marches start from. */
TEST(a_branch_is_followed_back_under_the_jump_that_leads_to_it) {
    const dw_result *r = run_case(well_path("branch-under-a-jump"), NULL);
    CHECK_EQUAL(dw_result_count(r, DW_MEMBER_OK), 10);
    CHECK_CLOSE(column_of(r, "members", RATE).at[9], 16.825, 3e-3);
}

TEST(a_slower_state_that_a_climb_meets_is_told_of) {
    const dw_result *r = run_case(well_path("two-slow-states"), NULL);
    CHECK_CLOSE(member_value(r, "second_state_rate_kg_s"), 0.11254, 3e-3);
}

/* The survey's own branch has under 16 kg/s from 45 bar on. */
TEST(a_curve_keeps_the_states_from_which_it_has_revised_earlier_ones) {
    const char *folder = scratch_folder();
    shell(folder, text_of("$DW curve '%s' -o out --pressures '27.94, 36.83, 45.73, 54.62, 63.52, "
                          "72.41 bar'",
                          well_path("branch-found-near-the-peak")));
    const series rate = csv_column(read_file(folder, "out/curve.csv"), RATE);
    CHECK(last_of(rate) > 20);
    for (int k = 2; k < 5; k++)
        CHECK_CLOSE(rate.at[k], 0.5 * (rate.at[k - 1] + rate.at[k + 1]), 0.05);
}

/* Throttled to 2 kg/s it holds 6.9 bar, and the release flows there too. */
TEST(a_stretch_is_solved_further_on_where_its_first_seed_collapses) {
    for (int k = 0; k < 3; k++) {
        const dw_result *r =
            run_case(well_path("water-over-weak-steam"),
                     WORDS(text_of("well.head.min_pressure=%g bar", 5.6 + 0.1 * k)));
        check_sound(r);
        CHECK(member_value(r, RATE) > 2);
    }
}

TEST(a_steam_well_tells_of_its_state_with_a_drowned_leg) {
    const dw_result *r = run_case(well_path("loaded-steam-leg"), NULL);
    CHECK_CLOSE(member_value(r, "second_state_rate_kg_s"), 0.078454, 3e-3);
}

/* The rock goes on warming for the three days. */
TEST(a_state_that_only_one_start_reaches_lasts_in_time) {
    const char *const NAMES[] = {"cap-bled-from-steam", "hump-beyond-the-survey"};
    for (int k = 0; k < COUNT(NAMES); k++) {
        const dw_result *steady = run_case(well_path(NAMES[k]), NULL);
        const dw_result *later =
            run_case(well_path(NAMES[k]), WORDS("time={end: 3 d}", "well.initial.state=steady"));
        CHECK(member_value(steady, RATE) > 1);
        CHECK_CLOSE(member_value(later, RATE), member_value(steady, RATE), 0.03);
    }
}

TEST(a_well_that_gives_more_when_it_is_throttled_says_how_much) {
    const char *path = well_path("cap-best-throttled");
    const dw_result *open = run_case(path, NULL);
    const double most = member_value(open, DROWNING);
    CHECK_CLOSE(member_value(open, "head_pressure_Pa"), 932054.0, 1e-9);
    CHECK(most > 2 * member_value(open, RATE));
    const dw_result *throttled =
        run_case(path, WORDS(text_of("well.head.max_rate=%g", 0.9 * most), "time={end: 3 d}",
                             "well.initial.state=steady"));
    CHECK_CLOSE(member_value(throttled, RATE), 0.9 * most, 1e-5);
    CHECK(member_value(throttled, "head_pressure_Pa") > 932054);
    const command_result r = shell(scratch_folder(), text_of("$DW run '%s' -o out", path));
    CHECK_CONTAINS(r.err, "a throttled wellhead gives up to");
}

/* The run is at the first of the throttled points. The brink depends on how cold the water is that
 * a start-up leaves in the leg, and so on the pressure from which it is looked for. */
TEST(a_curve_is_level_where_the_well_must_be_throttled) {
    const char *folder = scratch_folder();
    const char *path = well_path("curve-with-a-brink");
    const command_result r =
        shell(folder, text_of("$DW curve '%s' -o out --pressures '6.5, 8, 9, 12 bar'", path));
    REQUIRE(r.status == 0, "%s%s", r.out, r.err);
    const series rate = csv_column(read_file(folder, "out/curve.csv"), RATE);
    const series drowning = csv_column(read_file(folder, "out/curve.csv"), DROWNING);
    const dw_result *alone = run_case(path, WORDS("well.head.min_pressure=8 bar"));
    CHECK(isnan(drowning.at[0]) && isnan(drowning.at[3]));
    CHECK_EQUAL(drowning.at[1], rate.at[1]);
    CHECK_EQUAL(rate.at[2], rate.at[1]);
    CHECK_CLOSE(rate.at[2], member_value(alone, DROWNING), 0.01);
    CHECK(rate.at[3] > 0 && rate.at[3] < rate.at[2]);
    CHECK_CONTAINS(r.out, "  throttled\n");
}

TEST(a_curve_gives_the_throttled_rate_where_an_open_wellhead_gives_less) {
    const char *folder = scratch_folder();
    const char *path = well_path("cap-with-a-ragged-open-rate");
    shell(folder, text_of("$DW curve '%s' -o out --pressures '28.2, 30, 32 bar'", path));
    const char *csv = read_file(folder, "out/curve.csv");
    const series rate = csv_column(csv, RATE);
    const dw_result *open = run_case(path, WORDS("well.head.min_pressure=28.2 bar"));
    CHECK_CLOSE(member_value(open, "head_pressure_Pa"), 28.2e5, 1e-9);
    CHECK_CLOSE(csv_column(csv, "second_state_rate_kg_s").at[0], member_value(open, RATE), 1e-3);
    CHECK_CLOSE(rate.at[0], member_value(open, DROWNING), 0.01);
    CHECK(rate.at[0] > 1.5 * member_value(open, RATE));
    CHECK(rate.at[1] <= rate.at[0] && rate.at[2] <= rate.at[1]);
}

/* The release holds 15.94 bar when it is throttled to 0.94 kg/s. */
TEST(a_peak_is_traced_where_its_seed_leaves_the_surveys_branch) {
    const char *folder = scratch_folder();
    shell(folder, text_of("$DW curve '%s' -o out --pressures '6, 15.94 bar'",
                          well_path("peak-that-the-survey-misses")));
    CHECK_CLOSE(last_of(csv_column(read_file(folder, "out/curve.csv"), RATE)), 0.94, 3e-3);
}

TEST(a_hump_beside_a_cusp_is_found_as_a_start_up_finds_it) {
    const char *path = well_path("hump-before-a-cusp");
    const dw_result *started =
        run_case(path, WORDS("time={end: 10 d, first_step: 1 s, growth: 1.5, max_step: 1 d}",
                             "well.initial={temperature: 550 K}"));
    CHECK(member_value(started, RATE) > 40);
    CHECK_CLOSE(member_value(run_case(path, NULL), RATE), member_value(started, RATE), 1e-3);
}
