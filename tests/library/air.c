/* Water with air: its properties, and water levels. */
#define DW_FLUID water_air
#include "gases.h"
#include "thermo/closure.h"

TEST(dry_air_is_near_coolprop) { check_dry_gas("air-gas.csv"); }

/* Water under 1 atm of moist air holds about 23 mg/kg at 25 degC, of which 8.3 is oxygen. */
TEST(air_dissolves_as_measured) {
    const variables x = {{ATMOSPHERE, 298.15, 0.5}, BOTH_PHASES};
    CHECK_CLOSE(close_node(NULL, &x).mole_fraction[LIQUID][1].v * GAS_MOLAR_MASS / WATER_MOLAR_MASS,
                22.7e-6, 0.1);
}

static const char *const STANDING =
    "fluid: {model: water-air}\n"
    "well:\n"
    "  branches: {main: {length: 200 m, diameter: 0.2 m, segments: 100}}\n"
    "  feeds: {aquifer: {pressure: 15 bar, temperature: 20 degC, productivity_index: 1 kg/s/bar}}\n"
    "  initial: {temperature: 20 degC}\n"
    "time: {end: 2 h}\n";

static void check_level_settles(const char *start) {
    const dw_result *r = run_case(STANDING, WORDS(start));
    const double level = 200 - (15e5 - ATMOSPHERE) / (998.5 * GRAVITY);
    check_sound_or_dead(r);
    CHECK_NEAR(member_value(r, "gas_volume_m3") / (PI * 0.01), level, 0.3);
    CHECK_CLOSE(member_value(r, "head_pressure_Pa"), ATMOSPHERE, 1e-3);
}

TEST(a_falling_level_draws_air_in_and_settles_at_the_hydrostatic_depth) {
    check_level_settles("well.initial.water_level=null");
}

TEST(a_rising_level_pushes_air_out) { check_level_settles("well.initial.water_level=150 m"); }

TEST(a_shut_head_lets_no_air_in) {
    const dw_result *r =
        run_case(STANDING, WORDS("well.head.state=shut", "well.initial.water_level=30 m"));
    check_sound(r);
    CHECK_EQUAL(member_value(r, "produced_mass_kg"), 0);
    CHECK(member_value(r, "head_pressure_Pa") < 0.8 * ATMOSPHERE);
}

/* Evaporation can only cool the air, so it stays below the temperature of isentropic compression.
 */
TEST(a_rising_level_draws_no_water_from_the_air_that_it_compresses) {
    for (int bar = 16; bar <= 30; bar += 2) {
        const dw_result *r =
            run_case(STANDING, WORDS("well.head.state=shut", "well.initial.water_level=60 m",
                                     "well.branches.main.segments=7", "time.end=10 h",
                                     "well.feeds.aquifer.productivity_index=0.01 kg/s/bar",
                                     text_of("well.feeds.aquifer.pressure=%d bar", bar)));
        const double compression = member_value(r, "peak_head_pressure_Pa") / ATMOSPHERE;
        check_sound(r);
        CHECK_AT_MOST(member_value(r, "newton_iterations"), 1000);
        CHECK_AT_MOST(most_of(column_of(r, "profile", "ncg_fraction")), 1);
        CHECK_AT_MOST(most_of(column_of(r, "profile", "temperature_K")),
                      293.15 * pow(compression, 2.0 / 7) + 1);
    }
}

/* Half a segment of water weighs far more than the vapour's pressure of 2.3 kPa. */
TEST(a_level_falls_through_a_coarse_mesh_under_a_shut_head) {
    const dw_result *r = run_case(STANDING, WORDS("fluid.model=water-if97", "well.head.state=shut",
                                                  "time.end=10 h", "well.branches.main.segments=4",
                                                  "well.initial.head_pressure=1 bar",
                                                  "well.feeds.aquifer.pressure=8 bar"));
    check_sound(r);
    CHECK_NEAR(member_value(r, "gas_volume_m3") / (PI * 0.01), 200 - 8e5 / (998.5 * GRAVITY), 25);
    CHECK(member_value(r, "head_pressure_Pa") > 611);
    CHECK_AT_MOST(most_of(column_of(r, "history", "head_temperature_K")), 293.15 + 30);
}

TEST(an_air_lift_starts_the_well) {
    const dw_result *r = run_case("air-lift", NULL);
    check_sound(r);
    CHECK(member_value(r, "feed_reservoir_mass_rate_kg_s") > 10);
    CHECK_EQUAL(member_value(run_case("air-lift", WORDS("well.feeds.air.gas_rate=0",
                                                        "well.feeds.reservoir.pressure=95 bar")),
                             "status"),
                DW_MEMBER_DEAD);
}
