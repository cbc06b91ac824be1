/* Wells with several feeds, whose curves have more than one branch. */
#include "support/runs.h"

#define RATE "head_mass_rate_kg_s"

static const char *well_path(const char *name) {
    return source_path(text_of("tests/data/steady/%s.yaml", name));
}

static const dw_result *run_well(const char *name, const char *const *words) {
    return run_case(well_path(name), words);
}

/* The values are those of release 0.1.0, which follows each well in time until it settles. As it
 * puts a level halfway along an edge, that of the drowned leg is from --refine 4. */
TEST(a_state_that_is_hard_to_survey_is_found) {
    static const struct {
        const char *name;
        double rate;
        double pressure;
    } WELLS[] = {{"flow-into-a-thief", 148.78, 957133},
                 {"side-past-a-turning-leg", 6.9522, 388866},
                 {"deep-artesian", 0.69395, 347772},
                 {"drowned-steam-leg", 0.39768, 438446},
                 {"injector-under-steam", -17.5, 37077},
                 {"cold-side-branch", 19.7, 4009282},
                 {"throttled-cold-side", 9.5, 2180222},
                 {"strong-side-branch", 8.9325, 304756},
                 {"hump-beside-a-thief", 7.1422, 248011},
                 {"cut-off-by-its-rate", 6.9, 1998702},
                 {"steam-cap", 41.511, 14e5},
                 {"cap-over-a-level", 11.57, 9.8e5},
                 {"cap-over-two-levels", 15.751, 12.8e5},
                 {"cap-over-cross-flow", 12.603, 8.4e5},
                 {"cap-over-downflow", 7.9473, 10.6e5},
                 {"slip-hump", 4.4892, 1323246},
                 {"dip-past-the-state", 3.1384, 5.164e5},
                 {"steam-over-a-drowned-leg", 0.071443, 4.862e5},
                 {"short-by-a-ripple", 4.1257, 149026},
                 {"steam-that-drains", 0.5612, 488024},
                 {"state-beside-a-kink", 3.2757, 589406},
                 {"hump-past-a-ripple", 25.799, 293469},
                 {"gas-carried-downhill", 4.5245, 23.9e5},
                 {"cap-that-drops", 0.40816, 1623411},
                 {"gas-hump-at-a-trickle", 0.89804, 188837},
                 {"hump-that-marches-understate", 0.62201, 2152268},
                 {"injector-at-a-bend", -19.460, 3625374},
                 {"hump-beside-a-spent-march", 8.3900, 156152},
                 {"closed-cap", 0, 4229353}};
    for (int k = 0; k < COUNT(WELLS); k++) {
        const dw_result *r = run_well(WELLS[k].name, NULL);
        check_sound(r);
        CHECK_CLOSE(member_value(r, RATE), WELLS[k].rate, 1e-3);
        CHECK_CLOSE(member_value(r, "head_pressure_Pa"), WELLS[k].pressure, 1e-3);
    }
}

/* Both are dead in the release too. */
TEST(a_well_that_misleads_its_survey_is_dead_and_not_failed) {
    CHECK_EQUAL(member_value(run_well("noisy-survey", NULL), "status"), DW_MEMBER_DEAD);
    CHECK_EQUAL(member_value(run_well("collapsing-hump", NULL), "status"), DW_MEMBER_DEAD);
}

/* Its cap alone, 328 m down, has three times the pressure. Shut, it would gather liquid CO2. */
TEST(an_injector_that_takes_nothing_says_so_though_its_shut_state_is_out_of_range) {
    const dw_result *r = run_well("injector-under-co2", NULL);
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_DEAD);
    CHECK_EQUAL(member_value(r, RATE), 0);
    const dw_result *shut = run_well("injector-under-co2", WORDS("well.head={state: shut}"));
    CHECK_EQUAL(member_value(shut, "status"), DW_MEMBER_FAILED);
}

TEST(a_closed_well_with_no_slip_says_why_it_has_no_steady_state) {
    const command_result r =
        shell(scratch_folder(), text_of("$DW run '%s' -o out; cat out/members.csv",
                                        well_path("closed-without-slip")));
    CHECK_CONTAINS(r.out, "Choose another well.slip.model");
}

/* The release holds the first two limits when it is throttled to these rates. It settles on the
 * last rate in a transient run that raises the pressure in steps. */
TEST(a_state_that_no_plain_start_up_reaches_is_found) {
    CHECK_CLOSE(member_value(run_well("cusp-below-the-peak", NULL), RATE), 39.399, 1e-3);
    CHECK_CLOSE(member_value(run_well("thief-that-parts-phases", NULL), RATE), 0.48091, 1e-3);
    CHECK_CLOSE(member_value(run_well("gas-locked-cap", NULL), RATE), 0.89279, 1e-3);
}

/* The release settles on this rate if it is throttled down to it, where the well's first hump holds
 * only 26.7 bar. */
TEST(a_steam_cap_flows_past_the_hump_of_the_whole_well) {
    const dw_result *r = run_well("cap-past-the-hump", WORDS("well.head.min_pressure=30 bar"));
    check_sound(r);
    CHECK_CLOSE(member_value(r, RATE), 2.7077, 1e-3);
}

/* Its water stands below the cap, and so has no part in the flow. */
TEST(a_steam_cap_flows_whatever_the_level_below_it) {
    for (int bar = 44; bar <= 60; bar += 2) {
        const dw_result *r =
            run_well("cap-over-a-level", WORDS(text_of("well.feeds.b.pressure=%d bar", bar)));
        check_sound(r);
        CHECK_CLOSE(member_value(r, RATE), 11.57, 2e-3);
    }
}

TEST(a_steam_cap_over_cross_flow_gives_what_it_would_alone) {
    const dw_result *alone =
        run_well("cap-over-three-zones",
                 WORDS("well.feeds.f0=null", "well.feeds.f1=null", "well.feeds.f2=null"));
    const dw_result *r = run_well("cap-over-three-zones", NULL);
    check_sound(r);
    CHECK(member_value(alone, RATE) > 5);
    CHECK_CLOSE(member_value(r, RATE), member_value(alone, RATE), 1e-3);
}

/* The rates are the release's. */
TEST(an_injector_that_chugs_from_its_seed_is_filled_and_started_again) {
    const dw_result *r = run_well("injector-into-a-cap", NULL);
    check_sound(r);
    CHECK_CLOSE(member_value(r, "feed_a_mass_rate_kg_s"), 4.47, 2e-3);
    CHECK_CLOSE(member_value(r, "feed_c_mass_rate_kg_s"), -21.27, 2e-3);
}

/* The pressure is that of release 0.1.0. */
TEST(an_injector_is_solved_though_its_first_marches_overflow) {
    const dw_result *r = run_well("injector-over-weak-steam", NULL);
    check_sound(r);
    CHECK_EQUAL(member_value(r, RATE), -33.5);
    CHECK_CLOSE(member_value(r, "head_pressure_Pa"), 192216.0, 1e-4);
}

/* With an exact Jacobian, Newton's method needs only a few iterations from the seed. */
TEST(an_injector_with_a_level_converges_at_once) {
    const dw_result *r =
        run_case(source_path("tests/data/hard/long/injector-with-a-pool.yaml"), NULL);
    check_sound(r);
    CHECK(most_of(column_of(r, "members", "newton_iterations")) <= 10);
}

TEST(a_narrow_hump_is_found_wherever_the_survey_starts) {
    const dw_result *throttled = run_well("narrow-hump", WORDS("well.head.max_rate=0.25"));
    CHECK(member_value(throttled, "head_pressure_Pa") > 854118);
    CHECK(member_value(run_well("narrow-hump", NULL), RATE) > 0.25);
    CHECK(member_value(run_well("narrow-hump", WORDS("well.head.max_rate=1e4")), RATE) > 0.25);
}

/* The release holds 6.4 bar when it is throttled to 0.6 kg/s, and dies when it may give 1.65. */
TEST(a_hot_feed_flows_past_a_cold_one_at_a_low_rate) {
    const dw_result *r = run_well("hot-past-a-cold-feed", NULL);
    check_sound(r);
    CHECK(member_value(r, RATE) > 0.6 && member_value(r, RATE) < 1.65);
}

/* Each holds its limit at the rate given here; the last does in the release too. */
TEST(a_well_that_dies_when_it_is_opened_is_throttled_and_told_of) {
    static const struct {
        const char *name;
        double rate;
        double limit;
    } WELLS[] = {{"no-stable-state", 3, 667964},
                 {"cap-on-its-rising-side", 0.9, 4919378},
                 {"hot-under-a-cold-thief", 0.35, 869687}};
    for (int k = 0; k < COUNT(WELLS); k++) {
        const dw_result *throttled =
            run_well(WELLS[k].name, WORDS(text_of("well.head.max_rate=%g", WELLS[k].rate)));
        const dw_result *open = run_well(WELLS[k].name, NULL);
        check_sound(open);
        CHECK_EQUAL(member_value(throttled, RATE), WELLS[k].rate);
        CHECK(isnan(member_value(throttled, "drowning_rate_kg_s")));
        CHECK(member_value(open, RATE) > WELLS[k].rate);
        CHECK(member_value(open, "head_pressure_Pa") > WELLS[k].limit);
        CHECK_EQUAL(member_value(open, "drowning_rate_kg_s"), member_value(open, RATE));
    }
    const command_result r =
        shell(scratch_folder(), text_of("$DW run '%s' -o out", well_path(WELLS[0].name)));
    CHECK_CONTAINS(r.err, "where it may surge or die");
}

TEST(a_cap_that_drowns_when_it_is_opened_flows_once_it_is_bled) {
    const dw_result *throttled = run_well("cap-to-be-bled", WORDS("well.head.max_rate=4.7"));
    const dw_result *open = run_well("cap-to-be-bled", NULL);
    CHECK_EQUAL(member_value(throttled, RATE), 4.7);
    check_sound(open);
    CHECK_EQUAL(member_value(open, "status"), DW_MEMBER_OK);
}

/* In the release too, it passes only a trickle. */
TEST(a_trial_out_of_range_at_full_bore_leaves_no_doubt) {
    CHECK_EQUAL(member_value(run_well("drawn-out-of-range", NULL), "status"), DW_MEMBER_DEAD);
}

/* Both die in the release too, and the first does when it is throttled to its trickle. */
TEST(a_well_that_erupts_and_never_settles_is_dead) {
    CHECK_CONTAINS(member_text(run_well("unstable-trickle", NULL), "cause", 0), "no stable flow");
    CHECK_EQUAL(member_value(run_well("geyser-just-short", NULL), "status"), DW_MEMBER_DEAD);
}
