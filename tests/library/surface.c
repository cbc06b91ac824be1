/* Separators, power plants and silica. */
#include "support/runs.h"

/* 100 kg/s reach the wellhead with the feed's enthalpy. */
static const char STUB[] = "well:\n"
                           "  branches: {main: {length: 10 m, diameter: 1 m, segments: 2}}\n"
                           "  feeds: {deep: {rate: 100 kg/s, enthalpy: 1100 kJ/kg}}\n"
                           "  head: {min_pressure: 20 bar}\n"
                           "  physics: {potential_energy: false, kinetic_energy: false}\n"
                           "surface: {plant: single-flash, generator_efficiency: 1}\n"
                           "time: {end: steady}\n";

TEST(a_single_flash_plant_gives_the_table) {
    /* Of saturated water at the table's temperatures, by the package iapws. */
    const double ENTHALPIES[] = {852.393e3, 1037.523e3, 1236.671e3, 1462.051e3};
    const char *text = read_file(source_path("tests/data/fluids"), "single-flash.csv");
    for (int k = 0; k < COUNT(ENTHALPIES); k++) {
        const dw_result *r =
            run_case(STUB, WORDS(text_of("well.feeds.deep.enthalpy=%.0f", ENTHALPIES[k]),
                                 text_of("surface.separator_pressure=%g bar",
                                         csv_column(text, "separator_bar").at[k])));
        const double steam = 100 * csv_column(text, "steam_fraction").at[k];
        const double gross = 1e5 * csv_column(text, "gross_kJ_per_kg_total").at[k];
        CHECK_CLOSE(member_value(r, "separator_steam_rate_kg_s"), steam, 2e-4);
        CHECK_CLOSE(member_value(r, "separator_brine_rate_kg_s"), 100 - steam, 2e-4);
        CHECK_CLOSE(member_value(r, "gross_power_W"), gross, 5e-4);
        CHECK_CLOSE(member_value(r, "net_power_W"), 0.95 * gross, 5e-4);
    }
}

/* The isentropic drop is by the package iapws, as are the exergies below. */
TEST(steam_that_stays_dry_has_the_dry_efficiency) {
    const dw_result *r = run_case(
        STUB, WORDS("well.feeds.deep.enthalpy=3300 kJ/kg", "surface.separator_pressure=2 bar"));
    CHECK_CLOSE(member_value(r, "gross_power_W"), 100 * 0.85 * 646.844e3, 1e-4);
    CHECK_EQUAL(member_value(r, "separator_brine_rate_kg_s"), 0);
}

TEST(a_binary_plant_makes_its_share_of_the_exergy) {
    const dw_result *liquid =
        run_case(STUB, WORDS("surface={plant: binary}", "well.feeds.deep.enthalpy=680 kJ/kg"));
    const dw_result *boiling =
        run_case(STUB, WORDS("surface={plant: binary, separator_pressure: 5 bar}"));
    CHECK_CLOSE(member_value(liquid, "gross_power_W"), 100 * 0.6 * 0.98 * 83.540e3, 1e-3);
    CHECK_CLOSE(member_value(boiling, "net_power_W"), 100 * 0.6 * 0.98 * 0.85 * 203.985e3, 1e-3);
    CHECK_EQUAL(member_value(liquid, "separator_steam_rate_kg_s"), 0);
}

TEST(carbon_dioxide_goes_with_the_steam_and_does_no_work) {
    const char *const separator = "surface.separator_pressure=5 bar";
    const dw_result *pure = run_case(STUB, WORDS(separator));
    const dw_result *gassy = run_case(
        STUB, WORDS(separator, "fluid.model=water-co2", "well.feeds.deep.ncg_fraction=0.02"));
    CHECK(member_value(gassy, "separator_steam_rate_kg_s") >
          member_value(pure, "separator_steam_rate_kg_s") + 2);
    CHECK_CLOSE(member_value(gassy, "gross_power_W"), member_value(pure, "gross_power_W"), 0.04);
}

/* At 165 degC the brine is 1 - 0.26112 of the flow, and holds 710.6 mg/kg of amorphous silica.
 * Quartz has 595.4 mg/kg at 280 degC. */
TEST(silica_concentrates_in_the_brine) {
    const char *const hot = "well.feeds.deep.enthalpy=1236.671 kJ/kg";
    const char *const separator = "surface.separator_pressure=7.0082 bar";
    CHECK_CLOSE(member_value(run_case(STUB, WORDS(hot, separator, "surface.silica=500 mg/kg")),
                             "silica_saturation"),
                500 / (1 - 0.26112) / 710.6, 1e-3);
    CHECK_CLOSE(member_value(run_case(STUB, WORDS(hot, separator)), "silica_saturation"),
                595.4 / (1 - 0.26112) / 710.6, 2e-3);
    CHECK(isnan(member_value(run_case(STUB, WORDS("well.feeds.deep.enthalpy=2000 kJ/kg")),
                             "silica_saturation")));
}

/* Amorphous silica has 245.3 mg/kg at 70 degC, and halite saturates at 27.3% there. */
TEST(a_binary_plant_can_cool_its_brine_past_saturation) {
    const dw_result *r = run_case(
        STUB, WORDS("surface={plant: binary, silica: 400 mg/kg}", "fluid.model=brine",
                    "well.feeds.deep.salt_fraction=0.29", "well.feeds.deep.enthalpy=600 kJ/kg"));
    CHECK_CLOSE(member_value(r, "outlet_silica_saturation"), 400 / 245.3, 1e-3);
    CHECK_CLOSE(member_value(r, "surface_halite_saturation"), 29 / 27.3, 3e-3);
    CHECK(isnan(member_value(r, "halite_depth_m")));
    CHECK_CONTAINS(dw_result_info(r, "notes"), "halite saturation at the surface");
}

TEST(a_wellhead_below_the_separator_delivers_nothing_and_says_so) {
    const dw_result *r = run_case(STUB, WORDS("surface.separator_pressure=21 bar"));
    CHECK_EQUAL(member_value(r, "net_power_W"), 0);
    CHECK_CONTAINS(dw_result_info(r, "notes"), "below the separator's pressure");
}

TEST(each_member_has_its_own_plant) {
    const dw_result *r = run_case(
        STUB, WORDS("ensemble={members: 20, vary: {surface.own_use: {uniform: [0, 0.5]}}}"));
    const series use = column_of(r, "members", "surface.own_use");
    const series gross = column_of(r, "members", "gross_power_W");
    const series net = column_of(r, "members", "net_power_W");
    for (int k = 0; k < 20; k++) CHECK_CLOSE(net.at[k], (1 - use.at[k]) * gross.at[0], 1e-12);
}

TEST(a_curve_names_the_pressure_that_gives_most) {
    const char *folder = scratch_folder();
    CHECK_CONTAINS(shell(folder, "$DW curve $CASES/brine-well.yaml --set ensemble=null -o .").out,
                   "Most net power, MW");
    const char *curve = read_file(folder, "curve.csv");
    const series power = csv_column(curve, "net_power_W");
    const double best = csv_column(read_file(folder, "members.csv"), "max_power_pressure_Pa").at[0];
    const dw_result *r = run_case(
        "brine-well", WORDS("ensemble=null", text_of("well.head.min_pressure=%.0f", best)));
    CHECK(power.at[0] < most_of(power) && last_of(power) < most_of(power));
    CHECK_CLOSE(member_value(r, "net_power_W"), most_of(power), 1e-5);
    CHECK_CONTAINS(read_file(folder, "report.html"), "Net power, MW");
}

TEST(a_plant_that_cannot_work_is_refused) {
    CHECK_CONTAINS(refusal(STUB, WORDS("fluid.model=immiscible")), "a fluid that can boil");
    CHECK_CONTAINS(refusal(STUB, WORDS("surface={plant: binary, outlet_temperature: 25 degC}")),
                   "must be above the condenser's");
}
