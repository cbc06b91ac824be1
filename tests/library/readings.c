/* Runs from the wellhead down, the feeds' table, and the misfit to a log. */
#include "support/runs.h"

#define BORE                                                                                       \
    "  branches: {main: {length: 1500 m, inclination: 15, casing: [{to: 700 m, diameter: 0.3 m}, " \
    "{diameter: 0.2 m}]}}\n"

static const char TWO_FEEDS[] =
    "well:\n" BORE "  feeds:\n"
    "    deep: {pressure: 110 bar, enthalpy: 1250 kJ/kg, productivity_index: 3 t/h/bar}\n"
    "    upper: {depth: 900 m, pressure: 55 bar, enthalpy: 1000 kJ/kg, productivity_index: 2 "
    "t/h/bar}\n"
    "  head: {min_pressure: 9 bar}\n"
    "  rock: {temperature: 15 degC, gradient: 0.15 K/m}\n"
    "time: {end: steady}\n";

static const char NO_FEEDS[] =
    "well:\n" BORE "  head: {flowing: {pressure: 30 bar, rate: 20 kg/s, enthalpy: 600 kJ/kg}}\n";

static const char *readings_of(const dw_result *r) {
    return text_of("well.head.flowing={pressure: %.17g, rate: %.17g, enthalpy: %.17g}",
                   member_value(r, "head_pressure_Pa"), member_value(r, "head_mass_rate_kg_s"),
                   member_value(r, "head_enthalpy_J_kg"));
}

TEST(the_readings_of_a_well_give_back_its_feed) {
    const dw_result *up = run_case(TWO_FEEDS, NULL);
    const dw_result *down =
        run_case(TWO_FEEDS, WORDS("well.feeds.deep={depth: 1500 m}", readings_of(up)));
    check_sound(down);
    CHECK_CLOSE(column_of(down, "inflows", "enthalpy_J_kg").at[0], 1250e3, 5e-5);
    CHECK_CLOSE(column_of(up, "inflows", "enthalpy_J_kg").at[1], 1000e3, 1e-9);
    CHECK_CLOSE(column_of(up, "inflows", "drawdown_Pa").at[0] * 3 / 3.6e5,
                member_value(up, "feed_deep_mass_rate_kg_s"), 1e-6);
    CHECK(member_value(up, "feed_upper_mass_rate_kg_s") > 5);
    CHECK_CLOSE(member_value(down, "feed_deep_mass_rate_kg_s"),
                member_value(up, "feed_deep_mass_rate_kg_s"), 5e-5);
    CHECK_CLOSE(member_value(down, "feed_deep_pressure_Pa"),
                member_value(up, "feed_deep_pressure_Pa"), 1e-4);
}

TEST(with_no_feeds_the_end_supplies_the_flow_and_its_lift) {
    const dw_result *r = run_case(NO_FEEDS, NULL);
    check_sound(r);
    CHECK_CLOSE(member_value(r, "head_pressure_Pa"), 30e5, 1e-9);
    CHECK_CLOSE(member_value(r, "feed_bottom_mass_rate_kg_s"), 20.0, 1e-6);
    CHECK_EQUAL(column_of(r, "inflows", "measured_depth_m").at[0], 1500);
    CHECK_NEAR(column_of(r, "inflows", "enthalpy_J_kg").at[0], 600e3 + 9.81 * 1500 * cos(M_PI / 12),
               10);
    CHECK(isnan(column_of(r, "profile", "gas_density_kg_m3").at[0]));
    CHECK_EQUAL(column_of(r, "profile", "steam_fraction").at[0], 0);
    /* IAPWS-IF97 at 3 MPa. */
    CHECK_NEAR(column_of(r, "profile", "boiling_temperature_K").at[0], 507.008, 0.01);
}

TEST(each_member_meets_its_own_readings) {
    const char *const *words =
        WORDS("well.feeds.deep={depth: 1500 m}", "well.head.flowing.pressure=9 bar",
              "ensemble={members: 40, vary: {well.head.flowing.rate: {uniform: [45, 70]}, "
              "well.head.flowing.enthalpy: {uniform: [1.1e6, 1.6e6]}}}");
    const dw_result *r = run_case(TWO_FEEDS, words);
    check_sound(r);
    for (int k = 0; k < 40; k++) {
        CHECK_CLOSE(column_of(r, "members", "head_mass_rate_kg_s").at[k],
                    column_of(r, "members", "well.head.flowing.rate").at[k], 1e-5);
        CHECK_CLOSE(column_of(r, "members", "head_enthalpy_J_kg").at[k],
                    column_of(r, "members", "well.head.flowing.enthalpy").at[k], 1.1e-5);
    }
    check_same_table(
        r, run_opened(open_case(TWO_FEEDS, words), WORDS("--backend=scalar", "--threads=1")),
        "members", 0);
}

TEST(readings_that_no_supply_can_meet_fail) {
    const dw_result *r =
        run_case(TWO_FEEDS,
                 WORDS("well.feeds.upper={depth: 900 m}",
                       "well.head.flowing={pressure: 9 bar, rate: 15 kg/s, enthalpy: 1200 kJ/kg}"));
    CHECK_EQUAL(dw_result_count(r, DW_MEMBER_FAILED), 1);
    CHECK_CONTAINS(member_text(r, "cause", 0), "the other feeds give too much");
}

TEST(readings_faster_than_sound_get_a_warning) {
    const dw_result *r = run_case(
        NO_FEEDS,
        WORDS("well.head.flowing={pressure: 2 bar, rate: 100 kg/s, enthalpy: 1500 kJ/kg}"));
    CHECK_CONTAINS(dw_result_info(r, "notes"), "faster than sound");
}

TEST(readings_need_one_feed_to_fill_and_a_steady_run) {
    const char *readings =
        "well.head.flowing={pressure: 9 bar, rate: 50 kg/s, enthalpy: 1200 kJ/kg}";
    CHECK_CONTAINS(refusal(TWO_FEEDS, WORDS(readings)), "needs one feed that has only a place");
    CHECK_CONTAINS(
        refusal(TWO_FEEDS, WORDS(readings, "well.feeds={a: {depth: 900}, b: {depth: 1000}}")),
        "only one feed");
    CHECK_CONTAINS(refusal(NO_FEEDS, WORDS("time.end=1 h")), "must be steady");
    CHECK_CONTAINS(refusal(NO_FEEDS, WORDS("well.head.flowing.rate=null")),
                   "well.head.flowing.rate: is missing");
    CHECK_CONTAINS(
        refusal(NO_FEEDS, WORDS("well.branches.a={parent: main, length: 9, diameter: 0.1}",
                                "well.branches.b={parent: main, length: 9, diameter: 0.1}")),
        "several ends");
}

/* Still water of 1000 kg/m3 at 300 K, in a vertical hole with a longer, level leg. */
static const char STANDING[] =
    "fluid: {model: immiscible}\n"
    "well:\n"
    "  branches: {main: {length: 500 m, diameter: 0.2 m}, leg: {parent: main, start: 200 m, "
    "length: 400 m, inclination: 90, diameter: 0.2 m}}\n"
    "  feeds: {deep: {branch: main, pressure: 59.05 bar, temperature: 300 K, productivity_index: "
    "1e-5}}\n"
    "  head: {state: shut}\n"
    "  initial: {head_pressure: 10 bar, temperature: 300 K}\n"
    "time: {end: 10 s}\n";

TEST(the_misfit_is_along_the_logged_hole) {
    const char *log = text_of(
        "well.log=%s",
        write_file(scratch_folder(), "log.csv",
                   "MD [m],p [bar],T [K]\n-5,1,280\n100,22.81,302\n400,45.24,\n900,1,280\n"));
    const dw_result *main = run_case(STANDING, WORDS(log, "well.log_branch=main"));
    const dw_result *leg = run_case(STANDING, WORDS(log));
    CHECK_NEAR(member_value(main, "log_pressure_rms_Pa"), sqrt((9 + 16) / 2.0) * 1e5, 10);
    CHECK_NEAR(member_value(main, "log_temperature_rms_K"), 2, 1e-3);
    CHECK_NEAR(member_value(leg, "log_pressure_rms_Pa"),
               sqrt((9 + pow(45.24 - 29.62, 2)) / 2) * 1e5, 10);
}
