/* Water with CO2 against measurements and other programs; see data/README.md. */
#define DW_FLUID water_co2
#include "gases.h"
#include "solubility.h"

TEST(henrys_constant_gives_the_verification_values) {
    /* ln(k_H / 1 GPa), from table 6 of the IAPWS guideline G7-04. */
    const double POINTS[][2] = {{300, -1.7508}, {400, -0.5450}, {500, -0.6524}, {600, -1.3489}};
    for (int k = 0; k < COUNT(POINTS); k++)
        CHECK_NEAR(henry_exponent(POINTS[k][0], HENRY_COEFFICIENTS).value +
                       log(1e-9 * fluid_saturation_pressure(NULL, POINTS[k][0]).value),
                   POINTS[k][1], 5e-4);
}

TEST(both_phases_have_the_carbon_dioxide_that_was_measured) {
    const char *text = read_file(source_path("tests/data/fluids"), "co2-water-measured.csv");
    const series bar = csv_column(text, "p_bar");
    const series T = csv_column(text, "T_K");
    series dissolved = csv_column(text, "x_co2_liquid");
    series free_gas = csv_column(text, "y_co2_gas");
    for (int k = 0; k < T.count; k++) {
        const variables x = {{1e5 * bar.at[k], T.at[k], 0.5}, BOTH_PHASES};
        const closure c = close_node(NULL, &x);
        const double by_mass_in_gas =
            fluid_gas(NULL, c.pressure, c.temperature, c.mole_fraction[GAS]).mass_fraction[1].v;
        const double moles = by_mass_in_gas / GAS_MOLAR_MASS;
        CHECK(fluid_covers(x.value[PRESSURE], T.at[k], 1, 1));
        dissolved.at[k] = c.mole_fraction[LIQUID][1].v;
        free_gas.at[k] = moles / (moles + (1 - by_mass_in_gas) / WATER_MOLAR_MASS);
    }
    CHECK(misfit_by_laboratory(text, "x_co2_liquid", dissolved) <= 0.10);
    CHECK(misfit_by_laboratory(text, "y_co2_gas", free_gas) <= 0.10);
}

/* The measurements start at 175 degC. */
TEST(the_solubility_in_cool_water_is_that_of_spycher_and_pruess) {
    const char *text = read_file(source_path("tests/data"), "co2-solubility.csv");
    const series p = csv_column(text, "pressure");
    const series T = csv_column(text, "temperature");
    const series expected = csv_column(text, "mole_fraction");
    for (int k = 0; k < p.count; k++) {
        const variables x = {{p.at[k], T.at[k], 0.5}, BOTH_PHASES};
        CHECK(fluid_covers(p.at[k], T.at[k], 1, 1));
        if (T.at[k] < 448)
            CHECK_CLOSE(close_node(NULL, &x).mole_fraction[LIQUID][1].v, expected.at[k],
                        T.at[k] < 375 ? 0.04 : 0.10);
    }
}

TEST(dry_carbon_dioxide_is_near_coolprop) { check_dry_gas("co2-gas.csv"); }

/* With no heat loss the liquid stays near its temperature as it rises. */
TEST(gas_comes_out_of_solution_below_the_flash_point_of_water) {
    const char *const *words =
        WORDS("fluid.model=water-co2", "well.feeds.bottom.enthalpy=null",
              "well.feeds.bottom.temperature=200 degC", "well.feeds.bottom.ncg_fraction=1.3213 wt%",
              "well.head.min_pressure=20 bar", "well.mesh.refine=4");
    const dw_result *r = run_case("cerro-prieto-m90", words);
    const double bubble_point =
        interpolate(column_of(r, "profile", "measured_depth_m"),
                    column_of(r, "profile", "pressure_Pa"), member_value(r, "flash_depth_m"));
    check_sound(r);
    /* Spycher and Pruess dissolve that much at 50 bar. Pure water would boil at 15.5 bar. */
    CHECK_CLOSE(bubble_point, 50e5, 0.07);
    CHECK_CLOSE(last_of(column_of(r, "profile", "ncg_fraction")), 0.013213, 1e-9);
}
