/* Friction, energy, heat loss and choking against closed forms, and a measured well. */
#include "support/runs.h"
#include "well/friction.h"

/* By plain iteration. */
static double colebrook_factor(double reynolds, double relative_roughness) {
    double x = 8;
    for (int k = 0; k < 100; k++) x = -2 * log10(relative_roughness / 3.7 + 2.51 * x / reynolds);
    return 1 / (x * x);
}

TEST(colebrooks_equation_is_solved) {
    for (int trial = 0; trial < 2000; trial++) {
        const double reynolds = exp(random_between(log(4e3), log(1e9)));
        const double roughness = trial % 5 ? exp(random_between(log(1e-7), log(0.1))) : 0;
        CHECK_CLOSE(colebrook(reynolds, roughness).value, colebrook_factor(reynolds, roughness),
                    1e-5);
    }
}

static const char *const FLAT =
    "well:\n"
    "  branches: {pipe: {length: 1000 m, inclination: 90, diameter: 0.1 m, segments: 7}}\n"
    "  feeds: {end: {rate: 20 kg/s, temperature: 300 K}}\n"
    "  head: {min_pressure: 27 bar}\n"
    "  friction: {roughness: 0.1 mm}\n"
    "time: {end: steady}\n";

/* Water at 300 K and 3 MPa, from the IAPWS tables. */
static double friction_loss(double rate, double length, double diameter, double roughness) {
    const double density = 997.85;
    const double u = rate / (density * 0.25 * PI * diameter * diameter);
    const double reynolds = density * u * diameter / 853.5e-6;
    const double f =
        reynolds < 2000 ? 64 / reynolds : colebrook_factor(reynolds, roughness / diameter);
    return f * length / diameter * 0.5 * density * u * u;
}

static double measured_loss(const char *const *words) {
    return member_value(run_case(FLAT, words), "feed_end_pressure_Pa") - 27e5;
}

TEST(single_phase_pressure_drop_is_colebrooks_or_poiseuilles) {
    CHECK_CLOSE(measured_loss(NULL), friction_loss(20, 1000, 0.1, 1e-4), 5e-4);
    CHECK_CLOSE(measured_loss(WORDS("well.feeds.end.rate=0.05")),
                friction_loss(0.05, 1000, 0.1, 1e-4), 5e-4);
}

/* The shoe lies inside a segment. */
TEST(each_casing_section_adds_its_own_friction) {
    CHECK_CLOSE(
        measured_loss(
            WORDS("well.branches.pipe.casing=[{to: 350 m, diameter: 0.12 m, roughness: 0.12 mm}]")),
        friction_loss(20, 350, 0.12, 1.2e-4) + friction_loss(20, 650, 0.1, 1e-4), 2e-3);
}

TEST(lifting_the_fluid_costs_g_dz_of_enthalpy) {
    const char *enthalpy = "head_enthalpy_J_kg";
    const char *still = "well.physics.kinetic_energy=false";
    CHECK_NEAR(member_value(run_case("cerro-prieto-m90", WORDS(still)), enthalpy),
               1355.5e3 - 9.81 * 1274, 0.1);
    CHECK_NEAR(member_value(
                   run_case("cerro-prieto-m90", WORDS(still, "well.branches.main.inclination=60")),
                   enthalpy),
               1355.5e3 - 9.81 * 637, 0.1);
    CHECK_NEAR(member_value(run_case("cerro-prieto-m90",
                                     WORDS(still, "well.physics.potential_energy=false")),
                            enthalpy),
               1355.5e3, 0.1);
}

TEST(speeding_the_fluid_up_costs_half_u_squared) {
    const dw_result *r = run_case("cerro-prieto-m90", WORDS("well.head.min_pressure=10 bar"));
    const double u = column_of(r, "profile", "gas_superficial_velocity_m_s").at[0] +
                     column_of(r, "profile", "liquid_superficial_velocity_m_s").at[0];
    CHECK(u > 80);
    CHECK_NEAR(member_value(r, "head_enthalpy_J_kg"), 1355.5e3 - 9.81 * 1274 - 0.5 * u * u, 0.1);
}

/* Steam of this fluid is an ideal gas whose enthalpy depends on temperature alone. Without kinetic
 * energy its flow is isothermal: p1^2 - p2^2 = G^2 R T (f L / D + 2 ln(p1 / p2)). */
TEST(the_acceleration_pressure_drop_is_that_of_isothermal_gas_flow) {
    const dw_result *r = run_case(
        FLAT,
        WORDS("fluid.model=water-analytic", "well.feeds.end={rate: 6, enthalpy: 3131850}",
              "well.branches.pipe={length: 20, inclination: 90, diameter: 0.1, segments: 2000}",
              "well.friction={factor: 0.01}", "well.head.min_pressure=5 bar",
              "well.physics.kinetic_energy=false"));
    const double inlet = member_value(r, "feed_end_pressure_Pa");
    const double flux = 6 / (0.25 * PI * 0.01);
    CHECK_CLOSE(inlet * inlet - 25e10,
                flux * flux * 8.3145 / 0.018016 * 600 * (2 + 2 * log(inlet / 5e5)), 2e-3);
}

TEST(a_choked_well_says_so_and_no_longer_feels_its_head) {
    const dw_result *open = run_case("multilateral", WORDS("well.head.min_pressure=1 bar"));
    const dw_result *less_open = run_case("multilateral", WORDS("well.head.min_pressure=2 bar"));
    CHECK(member_value(open, "head_choked") == 1 && member_value(less_open, "head_choked") == 1);
    CHECK_CLOSE(member_value(open, "head_mass_rate_kg_s"),
                member_value(less_open, "head_mass_rate_kg_s"), 2e-3);
    CHECK_EQUAL(member_value(run_case("multilateral", NULL), "head_choked"), 0);
}

/* Ramey (1962), for a liquid of constant heat capacity and with his long-time function. */
static void check_ramey(const char *const *words, double days) {
    const dw_result *r =
        run_case("fluid: {model: immiscible}\n"
                 "well:\n"
                 "  branches: {main: {length: 2000 m, diameter: 0.16 m, segments: 400}}\n"
                 "  feeds: {bottom: {pressure: 200 bar, temperature: 400 K, productivity_index: 1 "
                 "kg/s/bar}}\n"
                 "  head: {injection_rate: 2 kg/s, injection_temperature: 320 K}\n"
                 "  rock: {temperature: 290 K, gradient: 0.05 K/m, conductivity: 2.4, "
                 "heat_capacity: 2.4e6}\n"
                 "  initial: {head_pressure: 5 bar}\n",
                 words);
    const series z = column_of(r, "profile", "vertical_depth_m");
    const series T = column_of(r, "profile", "temperature_K");
    const double f = log(2 * sqrt(1e-6 * days * 86400) / 0.08) - 0.29;
    const double reach = 2 * 4200 * f / (2 * PI * 2.4);
    check_sound(r);
    for (int i = 0; i < z.count; i++)
        CHECK_NEAR(T.at[i],
                   290 + 0.05 * (z.at[i] - reach) + (30 + 0.05 * reach) * exp(-z.at[i] / reach),
                   0.25);
}

TEST(injected_water_follows_rameys_profile) {
    check_ramey(WORDS("time.end=100 d"), 100);
    check_ramey(WORDS("time.end=steady", "well.rock.elapsed=365 d"), 365);
}

/* Ambastha and Gudmundsson (1986), Stanford report SGP-TR-100, as transcribed by the aharrsim
 * project. */
TEST(cerro_prieto_m90_matches_its_pressure_log) {
    const double DEPTH[] = {25,  100, 200,  300,  400,  500,  600,  700,
                            800, 900, 1000, 1100, 1200, 1225, 1250, 1299};
    const double BARG[] = {40.9, 42.5, 45.3, 48.1, 51.0, 54.0, 57.4, 60.5,
                           64.3, 68.3, 72.2, 76.8, 82.0, 83.6, 85.0, 88.5};
    const dw_result *r = run_case("cerro-prieto-m90", NULL);
    double squares = 0;
    for (int k = 0; k < COUNT(DEPTH); k++) {
        const double p = interpolate(column_of(r, "profile", "measured_depth_m"),
                                     column_of(r, "profile", "pressure_Pa"), DEPTH[k] - 25);
        squares += pow(1e-5 * (p - ATMOSPHERE) / BARG[k] - 1, 2) / COUNT(DEPTH);
    }
    printf("%.2f%% rms ", 100 * sqrt(squares));
    CHECK_AT_MOST(sqrt(squares), 0.02);
}

TEST(without_slip_the_gas_moves_with_the_liquid) {
    const dw_result *r = run_case("cerro-prieto-m90", WORDS("well.slip.model=none"));
    const series gas = column_of(r, "profile", "gas_superficial_velocity_m_s");
    const series liquid = column_of(r, "profile", "liquid_superficial_velocity_m_s");
    const series s = column_of(r, "profile", "gas_saturation");
    for (int i = 0; i < s.count; i++)
        CHECK_NEAR(gas.at[i] / (gas.at[i] + liquid.at[i]), s.at[i], 1e-9);
}
