/* Rock that remembers, against the line source. tests/python/test_layered_wall.py has the wall. */
#include "support/runs.h"

#define PI 3.141592653589793
#define DAY 86400.0

/* A heater in a bare hole: a trickle of liquid at 1,000 K gives up its heat to a cell of 1 m. */
static const char HEATER[] =
    "fluid: {model: immiscible, liquid_conductivity: 0, liquid_density: 10}\n"
    "well:\n"
    "  branches: {pipe: {length: 2 m, diameter: 4 cm, segments: 1, inclination: 90}}\n"
    "  feeds:\n"
    "    heater: {rate: 1e-6 kg/s, temperature: 1000 K, schedule: [{time: 10 d, rate: 0}]}\n"
    "  gauges: {end: {depth: 2 m}}\n"
    "  rock: {model: radial, temperature: 300 K, conductivity: 2.5, heat_capacity: 2.5e6, film: "
    "1e6}\n"
    "time: {end: 40 d, report_every: 6 h}\n";

/* The exponential integral of a small number. */
static double exponential_integral(double x) { return -0.5772156649 - log(x) + x; }

TEST(a_heater_warms_the_rock_as_a_line_source_and_it_recovers_after_horner) {
    const dw_result *r = run_case(HEATER, NULL);
    const series time = column_of(r, "history", "time_s");
    const series T = column_of(r, "history", "gauge_end_temperature_K");
    const double slope = 1e-6 * 4200 * 700 / (4 * PI * 2.5);
    double worst[2] = {0};
    for (int k = 1; k <= 80; k++) {
        const double t = k * 0.5 * DAY;
        const bool recovers = t > 10 * DAY;
        const double exact =
            recovers ? log(t / (t - 10 * DAY)) : exponential_integral(0.02 * 0.02 / (4e-6 * t));
        worst[recovers] =
            worse(worst[recovers], fabs((interpolate(time, T, t) - 300) / (slope * exact) - 1));
    }
    CHECK_AT_MOST(worst[0], 0.02);
    CHECK_AT_MOST(worst[1], 0.02);
}

static const char INJECTOR[] =
    "well:\n"
    "  branches: {main: {length: 1000 m, diameter: 0.2 m, segments: 20}}\n"
    "  feeds: {deep: {pressure: 110 bar, temperature: 120 degC, productivity_index: 1e-5}}\n"
    "  gauges: {half: {depth: 500 m}}\n"
    "  head: {injection_rate: 2 kg/s, injection_temperature: 20 degC}\n"
    "  rock: {temperature: 20 degC, gradient: 100 K/km, model: radial}\n";

/* After 30 days, a cylinder of 0.1 m that gives a constant heat passes 2 pi k / 3.19 for each
 * kelvin, which is Ramey's law and that of steady runs. One at a constant temperature, as an
 * injector's wall nearly is, passes 2 pi k times 0.2994. Both are from Laplace's transform. */
TEST(at_a_constant_rate_the_laws_differ_as_two_cylinders_do) {
    const char *const *RUNS[] = {
        WORDS("time.end=30 d", "well.rock.model=ramey"), WORDS("time.end=30 d"),
        WORDS("time.end=steady"),
        WORDS("time.end=10 d", "well.rock.elapsed=20 d", "well.initial.state=steady")};
    const double SHARE[] = {1, 3.19 * 0.2994, 1, 3.19 * 0.2994};
    double gain[COUNT(RUNS)];
    for (int k = 0; k < COUNT(RUNS); k++) {
        gain[k] = member_value(run_case(INJECTOR, RUNS[k]), "gauge_half_temperature_K") - 293.15;
        CHECK_CLOSE(gain[k], SHARE[k] * gain[0], 0.015);
    }
}

/* The rock at the gauge is at 70 degC. Water in a hole of 0.1 m holds 1.7 times the heat of the
 * rock that it replaces, which delays Horner's recovery by some hours. */
TEST(a_warm_up_takes_as_long_as_the_injection_before_it) {
    const char *const SHUT = "well.head.schedule=[{time: 20 d, state: shut}]";
    const dw_result *r = run_case(INJECTOR, WORDS(SHUT, "time={end: 40 d, report_every: 10 d}"));
    const series time = column_of(r, "history", "time_s");
    const series T = column_of(r, "history", "gauge_half_temperature_K");
    const double cooled = 343.15 - interpolate(time, T, 20 * DAY);
    const double left = cooled * log(2) / exponential_integral(0.01 / (4e-6 * 20 * DAY));
    CHECK_CLOSE(343.15 - last_of(T), left, 0.1);
}
