/* The wellhead's valve on hot wells. */
#include "support/runs.h"

/* The water has cooled to about 140 degC, where it has 926 kg/m3. */
static void check_orifice(const dw_result *r, double opening) {
    const double flux = member_value(r, "head_mass_rate_kg_s") / (0.62 * opening * 0.0380133);
    check_sound(r);
    CHECK_CLOSE(member_value(r, "head_pressure_Pa") - 2e5, 0.5 * pow(flux * (1 - opening), 2) / 926,
                0.01);
}

TEST(a_valve_throttles_a_well_in_a_reservoir) {
    const char *path = source_path("tests/data/operations/valve-in-reservoir.yaml");
    check_orifice(run_case(path, NULL), 0.05);
    CHECK_CONTAINS(refusal(path, WORDS("well.model=single-unknown")), "use max_rate");
}

/* The flashing makes the density, and so the loss, depend steeply on the pressure. */
TEST(water_that_flashes_under_a_valve_flows_evenly) {
    const dw_result *r = run_case(
        "well:\n"
        "  branches: {main: {length: 2000 m, diameter: 0.22 m}}\n"
        "  feeds: {deep: {pressure: 209 bar, temperature: 150 degC, productivity_index: 3e-5}}\n"
        "  head: {min_pressure: 2 bar, opening: 0.2}\n"
        "  initial: {state: static}\n"
        "  rock: {model: radial, temperature: 15 degC, gradient: 70 K/km}\n"
        "time: {end: 6 h}\n",
        NULL);
    check_sound(r);
    CHECK(member_value(r, "head_gas_saturation") > 0);
    CHECK_CLOSE(member_value(r, "head_mass_rate_kg_s"), member_value(r, "feed_deep_mass_rate_kg_s"),
                1e-3);
    CHECK(member_value(r, "failed_steps") < 20);
}
