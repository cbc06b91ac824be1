/* Reservoirs whose wells would hold the steps short, or whose scheme would go astray. */
#include "support/runs.h"

static const dw_result *run_stored(const char *name, const char *const *words) {
    const dw_result *r = run_case(source_path(text_of("tests/data/reservoirs/%s", name)), words);
    check_sound(r);
    return r;
}

/* A run that can afford its surges follows them. */
static double mass_with_surges(double end) {
    const dw_result *r = run_stored("surging.yaml", WORDS(text_of("time.end=%g", end)));
    CHECK(isnan(member_value(r, "surges_throttled_from_s")));
    CHECK_EQUAL(most_of(column_of(r, "history", "head_mass_rate_kg_s")), 46.5);
    return member_value(r, "produced_mass_kg");
}

TEST(a_well_that_surges_for_years_gives_the_mean_of_its_surges) {
    const double mean = (mass_with_surges(5e4) - mass_with_surges(2e4)) / 3e4;
    const dw_result *r = run_stored("surging.yaml", NULL);
    CHECK_AT_MOST(mean, 10);
    CHECK_CLOSE(member_value(r, "head_mass_rate_kg_s"), mean, 0.1);
    CHECK_CLOSE(member_value(r, "produced_mass_kg") / member_value(r, "time_s"), mean, 0.1);
    CHECK_AT_MOST(member_value(r, "surges_throttled_from_s"), 1e4);
}

TEST(the_command_warns_of_a_throttled_well) {
    const char *path = source_path("tests/data/reservoirs/surging.yaml");
    const command_result r = shell(scratch_folder(), text_of("$DW run %s -o out", path));
    CHECK_EQUAL(r.status, 0);
    CHECK_CONTAINS(r.err, "was throttled to its mean rate; see surges_throttled_from_s");
}

TEST(a_throttle_ends_with_the_wells_next_change) {
    const dw_result *r =
        run_stored("surging.yaml", WORDS("well.head.schedule=[{time: 1 yr, state: shut}, "
                                         "{time: 9.99999 yr, state: open}]"));
    const series time = column_of(r, "history", "time_s");
    const series rate = column_of(r, "history", "head_mass_rate_kg_s");
    double most = 0;
    for (int k = 0; k < time.count; k++)
        if (time.at[k] > 1e8) most = worse(most, rate.at[k]);
    CHECK_EQUAL(most, 46.5);
}

TEST(a_single_unknown_well_between_steam_and_water_does_not_swing) {
    const dw_result *whole = run_stored("steam-over-water.yaml", WORDS("well.model=multi-segment"));
    const dw_result *single = run_stored("steam-over-water.yaml", NULL);
    CHECK_CLOSE(member_value(single, "downhole_pressure_Pa"),
                member_value(whole, "downhole_pressure_Pa"), 0.01);
}

/* Steam enters at the foot of the sides, so it cannot raise the roof above the pressure there. That
 * is 48 bar and 200 m of water at 770 kg/m3. */
TEST(two_phases_at_a_fixed_side_do_not_pump_up_flat_cells) {
    const char *const CASE = "boiling-at-fixed-sides.yaml";
    const char *const MEAN = "reservoir_mean_pressure_Pa";
    const dw_result *coarse = run_stored(CASE, WORDS("reservoir.scheme=vag"));
    const dw_result *fine =
        run_stored(CASE, WORDS("reservoir.scheme=vag", "reservoir.grid.refine=2"));
    const double two_point = member_value(run_stored(CASE, WORDS("reservoir.grid.refine=2")), MEAN);
    CHECK_CONTAINS(dw_result_info(coarse, "input_warnings"), "which VAG mixes too freely");
    CHECK_AT_MOST(member_value(coarse, "gauge_middle_pressure_Pa"), 48e5 + 200 * 770 * 9.81);
    CHECK_AT_MOST(fabs(member_value(fine, MEAN) - two_point),
                  0.6 * fabs(member_value(coarse, MEAN) - two_point));
    CHECK_CLOSE(member_value(fine, MEAN), two_point, 0.04);
}
