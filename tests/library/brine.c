/* Brine against measurements and tables; see data/README.md. */
#define DW_FLUID brine
#include "solubility.h"

static series table(const char *file, const char *column) {
    return csv_column(read_file(source_path("tests/data/fluids"), file), column);
}

static double moles_of(double molality) { return molality / (molality + 1 / WATER_MOLAR_MASS); }

static phase_properties liquid_at(double p, double T, double salt) {
    const dual x[] = {dual_of(1 - salt), dual_of(0), dual_of(salt)};
    return fluid_liquid(NULL, dual_of(p), dual_of(T), x);
}

TEST(the_density_is_that_which_was_measured) {
    const char *const FILE_NAME = "brine-density-measured.csv";
    const series T = table(FILE_NAME, "T_K");
    const series bar = table(FILE_NAME, "p_bar");
    const series molality = table(FILE_NAME, "nacl_molal");
    const series density = table(FILE_NAME, "density");
    double worst = 0;
    CHECK_EQUAL(T.count, 39);
    for (int k = 0; k < T.count; k++) {
        const double found =
            liquid_at(1e5 * bar.at[k], T.at[k], moles_of(molality.at[k])).density.v;
        worst = worse(worst, fabs(found / density.at[k] - 1));
    }
    printf("%.2f%% at worst ", 100 * worst);
    CHECK_AT_MOST(worst, 0.003);
}

TEST(the_liquid_is_that_of_the_tables_to_350_degC) {
    const char *const FILE_NAME = "brine-liquid.csv";
    const series celsius = table(FILE_NAME, "T_C");
    const series bar = table(FILE_NAME, "p_bar");
    const series salt = table(FILE_NAME, "nacl_mass_fraction");
    const series density = table(FILE_NAME, "density_sweos");
    const series enthalpy = table(FILE_NAME, "enthalpy_sweos");
    const series viscosity = table(FILE_NAME, "viscosity_mao_duan");
    double worst[3] = {0};
    CHECK(celsius.count > 100);
    for (int k = 0; k < celsius.count; k++) {
        const phase_properties found =
            liquid_at(1e5 * bar.at[k], celsius.at[k] + 273.15, salt_by_moles(salt.at[k]));
        CHECK_CLOSE(found.mass_fraction[SALT].v, salt.at[k], 1e-12);
        worst[0] = worse(worst[0], fabs(found.density.v / density.at[k] - 1));
        worst[1] = worse(worst[1], fabs(found.enthalpy.v - enthalpy.at[k]));
        if (!isnan(viscosity.at[k]))
            worst[2] = worse(worst[2], fabs(found.viscosity.v / viscosity.at[k] - 1));
    }
    printf("%.2f%%, %.0f J/kg and %.2f%% at worst ", 100 * worst[0], worst[1], 100 * worst[2]);
    CHECK_AT_MOST(worst[0], 0.003);
    CHECK_AT_MOST(worst[1], 3e3);
    CHECK_AT_MOST(worst[2], 0.02);
}

/* The square of the speed of sound is the slope of pressure by density where dh = dp / density. */
static double slowness_squared(double p, double T, double salt) {
    const phase_properties w = salt_water(dual_unknown(p, 0), dual_unknown(T, 1), dual_of(salt));
    const double warming = (1 / w.density.v - w.enthalpy.d[0]) / w.enthalpy.d[1];
    return w.density.d[0] + warming * w.density.d[1];
}

/* Sound is slower than 2.5 km/s in any brine at these pressures. */
TEST(brine_shrinks_as_it_is_compressed_down_to_its_vapour_pressure) {
    for (int celsius = 5; celsius < 350; celsius += 20)
        for (int tenths = 1; tenths <= 10; tenths++) {
            const double T = celsius + 273.15;
            const double salt = salt_by_moles(0.1 * tenths * halite_solubility(T));
            const double least = brine_vapour_pressure(T, salt);
            for (int k = 0; k <= 20; k++) {
                const double p = least * pow(200e5 / least, k / 20.0);
                CHECK_AT_MOST(1 / (2500.0 * 2500.0), slowness_squared(p, T, salt));
            }
        }
}

TEST(the_vapour_pressure_is_that_of_haas) {
    const char *const FILE_NAME = "brine-vapour-pressure.csv";
    const series celsius = table(FILE_NAME, "T_C");
    const series salt = table(FILE_NAME, "nacl_mass_fraction");
    const series haas = table(FILE_NAME, "p_bar_haas");
    const series driesner = table(FILE_NAME, "p_bar_sweos");
    CHECK(celsius.count > 40);
    for (int k = 0; k < celsius.count; k++) {
        const double T = celsius.at[k] + 273.15;
        const double p = brine_vapour_pressure(T, salt_by_moles(salt.at[k]));
        CHECK_CLOSE(p, 1e5 * haas.at[k], 1e-4);
        if (celsius.at[k] >= 100) CHECK_CLOSE(p, 1e5 * driesner.at[k], 0.043);
        CHECK_NEAR(brine_boiling_point(p, salt_by_moles(salt.at[k])), T, 1e-4);
    }
}

TEST(halite_saturates_as_in_the_table) {
    const series celsius = table("halite-saturation.csv", "T_C");
    const series salt = table("halite-saturation.csv", "mass_fraction_sweos");
    CHECK_EQUAL(celsius.count, 9);
    for (int k = 0; k < celsius.count; k++)
        CHECK_NEAR(halite_solubility(celsius.at[k] + 273.15), salt.at[k], 5e-4);
}

TEST(salt_drives_out_carbon_dioxide_as_measured) {
    const char *text = read_file(source_path("tests/data/fluids"), "co2-brine-measured.csv");
    const series T = csv_column(text, "T_K");
    const series bar = csv_column(text, "p_bar");
    const series salt = csv_column(text, "nacl_molal");
    series found = csv_column(text, "co2_molal");
    for (int k = 0; k < T.count; k++) {
        variables x = {{1e5 * bar.at[k], T.at[k], 0.5}, BOTH_PHASES};
        closure c = close_node(NULL, &x);
        for (int pass = 0; pass < 8; pass++) {
            x.value[FRACTION + SALT] = moles_of(salt.at[k]) * (1 - c.mole_fraction[LIQUID][1].v);
            c = close_node(NULL, &x);
        }
        found.at[k] =
            c.mole_fraction[LIQUID][1].v / c.mole_fraction[LIQUID][0].v / WATER_MOLAR_MASS;
    }
    CHECK(misfit_by_laboratory(text, "co2_molal", found) <= 0.10);
}

static void check_as_without_salt(const char *source, const char *table_name, double share) {
    const dw_result *fresh = run_case(source, WORDS("fluid.model=water-co2"));
    const dw_result *salty = run_case(source, WORDS("fluid.model=brine"));
    const char *const NAMES[] = {"head_pressure_Pa", "head_mass_rate_kg_s", "head_enthalpy_J_kg",
                                 "gas_volume_m3"};
    check_sound(salty);
    for (int n = 0; n < COUNT(NAMES); n++) {
        const series a = column_of(fresh, table_name, NAMES[n]);
        const series b = column_of(salty, table_name, NAMES[n]);
        REQUIRE(a.count == b.count, "%s has %d rows and %d", source, a.count, b.count);
        for (int k = 0; k < a.count; k++) CHECK_NEAR(b.at[k], a.at[k], share * most_of(a));
    }
}

TEST(with_no_salt_it_is_water_with_carbon_dioxide) {
    check_as_without_salt("production-well", "members", 1e-9);
    check_as_without_salt("chair", "history", 1e-9);
}

/* The wellhead boils at the pressure that Haas's table gives 20% of salt at 200 degC. */
static const char FLASHING[] =
    "fluid: {model: brine}\n"
    "well:\n"
    "  branches: {main: {length: 600 m, diameter: 0.25 m}}\n"
    "  feeds: {deep: {rate: 30 kg/s, enthalpy: 1000 kJ/kg, salt_fraction: 0.17}}\n"
    "  head: {min_pressure: 13.1831 bar}\n"
    "  physics: {potential_energy: false, kinetic_energy: false}\n"
    "time: {end: steady}\n";

/* The tables give that brine 732.5 kJ/kg, and its steam has 2808.4. */
TEST(salt_concentrates_as_steam_leaves_and_raises_the_boiling_point) {
    const double steam = 1 - 0.17 / 0.2;
    const dw_result *r = run_case(
        FLASHING,
        WORDS(text_of("well.feeds.deep.enthalpy=%.0f", (1 - steam) * 732.5e3 + steam * 2808.4e3)));
    check_sound(r);
    CHECK_NEAR(member_value(r, "head_temperature_K"), 473.15, 0.02);
    CHECK_NEAR(column_of(r, "profile", "liquid_salt_fraction").at[0], 0.2, 2e-4);
    CHECK_NEAR(column_of(r, "profile", "steam_fraction").at[0], steam, 1e-3);
    CHECK_CLOSE(member_value(r, "head_salt_fraction"), 0.17, 1e-6);
    CHECK(isnan(member_value(r, "halite_depth_m")));
    CHECK(!strstr(dw_result_info(r, "notes"), "halite"));
}

/* In the middle of this sweep, more steam leaves a brine so much thicker that it all but gives the
 * same saturation. */
TEST(a_feed_with_a_gas_saturation_has_a_state_at_each_pressure) {
    double last = 0;
    for (int bar = 52; bar <= 57; bar++) {
        const dw_result *r = run_case(
            FLASHING, WORDS(text_of("well.feeds={deep: {pressure: %d bar, gas_saturation: 0.69, "
                                    "salt_fraction: 0.119, darcy_index: 2e-12}}",
                                    bar)));
        check_sound(r);
        const double enthalpy = column_of(r, "inflows", "enthalpy_J_kg").at[0];
        CHECK(enthalpy > last);
        if (last > 0) CHECK_CLOSE(enthalpy, last, 0.02);
        last = enthalpy;
    }
}

#define SALTING_UP "well.feeds.deep.salt_fraction=0.28", "well.head.min_pressure=3 bar"

TEST(passing_saturation_is_reported_with_its_depth) {
    const dw_result *r = run_case(FLASHING, WORDS(SALTING_UP, "well.feeds.deep.enthalpy=750 kJ/kg",
                                                  "well.branches.main.length=2000"));
    const series depth = column_of(r, "profile", "measured_depth_m");
    const series salt = column_of(r, "profile", "liquid_salt_fraction");
    const series T = column_of(r, "profile", "temperature_K");
    const series celsius = table("halite-saturation.csv", "T_C");
    const series most = table("halite-saturation.csv", "mass_fraction_sweos");
    int node = 0;
    while (node + 1 < depth.count &&
           salt.at[node + 1] > interpolate(celsius, most, T.at[node + 1] - 273.15))
        node++;
    check_sound(r);
    CHECK(node > 0 && node + 1 < depth.count);
    CHECK_NEAR(member_value(r, "halite_depth_m"), depth.at[node], 31);
    CHECK_CONTAINS(dw_result_info(r, "notes"), "passes halite saturation as deep as");
}

TEST(a_run_in_time_remembers_that_it_passed_saturation) {
    const dw_result *r =
        run_case(FLASHING, WORDS(SALTING_UP, "time.end=4 h", "well.initial.state=steady",
                                 "well.feeds.deep.schedule=[{time: 10 min, salt_fraction: 0.02}]"));
    check_sound(r);
    CHECK_AT_MOST(most_of(column_of(r, "profile", "halite_saturation")), 0.2);
    CHECK(member_value(r, "halite_depth_m") > 100);
}

TEST(a_mist_that_steam_dries_is_reported) {
    const char *drip =
        "well.feeds.drip={depth: 300 m, rate: 0.1, temperature: 150 degC, salt_fraction: 0.1}";
    const dw_result *r =
        run_case(FLASHING, WORDS("well.feeds.deep={rate: 10, enthalpy: 3000 kJ/kg}", drip));
    check_sound(r);
    CHECK_NEAR(member_value(r, "halite_depth_m"), 300, 1e-6);
}

TEST(a_feed_near_its_boiling_point_is_not_called_liquid) {
    const char *feed = "well.feeds.deep={pressure: 60 bar, temperature: 277 degC, salt_fraction: "
                       "0.03, productivity_index: 1e-5}";
    CHECK_CONTAINS(dw_result_info(run_case(FLASHING, WORDS(feed)), "input_warnings"),
                   "boils at or near its temperature");
}

/* Fresh water displaces brine in a tube of rock that holds 2,000 m3. */
static const char FLOOD[] =
    "fluid: {model: brine}\n"
    "reservoir:\n"
    "  grid: {layout: centres, x: {from: 0, to: 100, cells: 200}, y: {from: 0, to: 10, cells: 1},\n"
    "         depth: {from: 1000, to: 1010, cells: 1}}\n"
    "  rock: {permeability: 1 D, porosity: 0.2}\n"
    "  sides: {east: fixed}\n"
    "  initial: {pressure: 100 bar, temperature: 50 degC, salt_fraction: 0.1}\n"
    "  sources: {in: {x: 0.25, rate: 1, temperature: 50 degC}}\n"
    "time: {end: 992300}\n";

/* That water has 992.3 kg/m3, so it fills half of the tube. */
TEST(a_front_of_fresh_water_moves_with_its_volume) {
    const dw_result *r = run_case(FLOOD, NULL);
    check_sound(r);
    const series salt = column_of(r, "reservoir", "salt_fraction");
    double rinsed = 0;
    for (int k = 0; k < salt.count; k++) rinsed += 0.5 * (1 - salt.at[k] / 0.1);
    CHECK_NEAR(rinsed, 50, 0.5);
    CHECK(salt.at[40] < 0.001 && salt.at[180] > 0.099);
}

TEST(a_reservoir_beyond_saturation_is_reported) {
    const dw_result *r =
        run_case(FLOOD, WORDS("reservoir.initial.salt_fraction=0.28", "time.end=1000"));
    CHECK_EQUAL(member_value(r, "reservoir_halite_depth_m"), 1005);
    CHECK_CONTAINS(dw_result_info(r, "notes"), "as deep as 1005 m");
}

TEST(salt_needs_brine_and_some_water) {
    CHECK_CONTAINS(refusal(FLASHING, WORDS("fluid.model=water-co2")), "set fluid.model to brine");
    CHECK_CONTAINS(refusal(FLASHING, WORDS("well.feeds.deep.ncg_fraction=0.9")), "leave no water");
}
