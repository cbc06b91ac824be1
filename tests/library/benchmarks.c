/* The field's benchmarks against AUTOUGH2; see data/README.md. */
#include "support/runs.h"

/* Where, or when; then the pressure and the gas's saturation. */
typedef double reading[3];

static const dw_result *run_benchmark(const char *name, const char *const *words) {
    const dw_result *r =
        run_case(text_of("%s/%s.yaml", source_path("cases/benchmarks"), name), words);
    check_sound(r);
    return r;
}

/* `range` is that of AUTOUGH2's pressures. */
static void check_readings(const dw_result *r, const char *along, const char *prefix, double range,
                           const reading readings[3]) {
    const char *table = strcmp(along, "time_s") == 0 ? "history" : "reservoir";
    const series x = column_of(r, table, along);
    for (int k = 0; k < 3; k++) {
        CHECK_NEAR(
            interpolate(x, column_of(r, table, text_of("%spressure_Pa", prefix)), readings[k][0]),
            readings[k][1], 0.02 * range);
        CHECK_NEAR(interpolate(x, column_of(r, table, text_of("%sgas_saturation", prefix)),
                               readings[k][0]),
                   readings[k][2], 0.03);
    }
}

TEST(problem_1_a_cooling_front) {
    const double POINTS[][2] = {
        {62.5, 433.648}, {112.5, 434.853}, {187.5, 437.822}, {262.5, 440.684}};
    const dw_result *r = run_benchmark("1-cooling-front", NULL);
    for (int k = 0; k < COUNT(POINTS); k++)
        CHECK_NEAR(interpolate(column_of(r, "reservoir", "x_m"),
                               column_of(r, "reservoir", "temperature_K"), POINTS[k][0]),
                   POINTS[k][1], 0.2);
}

TEST(problem_2_radial_drawdown) {
    check_readings(run_benchmark("2a-liquid", NULL), "x_m", "", 21.8e5,
                   (reading[]){{0.15, 6815800, 0}, {9.107, 8022930, 0}, {70.2, 8621580, 0}});
    check_readings(
        run_benchmark("2b-two-phase", NULL), "x_m", "", 13e5,
        (reading[]){{0.15, 1703030, 0.438}, {2.555, 2477750, 0.420}, {9.107, 2779270, 0.407}});
    check_readings(
        run_benchmark("2c-flashing-front", NULL), "x_m", "", 69.8e5,
        (reading[]){{0.15, 2020070, 0.395}, {2.555, 7620270, 0.276}, {11.976, 8601810, 0}});
}

TEST(problem_4_a_column_that_boils) {
    const dw_result *r = run_benchmark("4-column", NULL);
    check_readings(r, "time_s", "gauge_1050m_", 28e5,
                   (reading[]){{3.7244e8, 6538350, 0.506},
                               {8.4554e8, 6652780, 0.510},
                               {1.261e9, 6579880, 0.523}});
    check_readings(
        r, "time_s", "gauge_1950m_", 90e5,
        (reading[]){{3.7244e8, 11737400, 0}, {8.4554e8, 9428710, 0}, {1.261e9, 6620330, 0.438}});
}

TEST(problem_5_a_layer_with_and_without_injection) {
    check_readings(
        run_benchmark("5-areal", WORDS("reservoir.sources.injector=null")), "time_s",
        "gauge_producer_", 5.9e5,
        (reading[]){{3.154e7, 3148540, 0.231}, {1.8924e8, 3050970, 0}, {3.1536e8, 3053680, 0}});
    check_readings(
        run_benchmark("5-areal", NULL), "time_s", "gauge_producer_", 4.6e5,
        (reading[]){{3.9425e7, 3178450, 0.149}, {1.577e8, 3186860, 0}, {3.1536e8, 3140280, 0}});
}

TEST(problem_6_a_field) {
    check_readings(run_benchmark("6-field", NULL), "time_s", "gauge_above_", 40e5,
                   (reading[]){{5.6772e7, 7995910, 0},
                               {1.45084e8, 6269820, 0.258},
                               {1.78201e8, 5890150, 0.389}});
}

TEST(the_natural_state_of_a_column_with_co2) {
    const dw_result *r = run_benchmark("co2-column", NULL);
    check_readings(
        r, "depth_m", "", 80e5,
        (reading[]){{285, 2994450, 0.0033}, {632.5, 5741420, 0.0003}, {982.5, 8342610, 0}});
    CHECK_NEAR(last_of(column_of(r, "reservoir", "temperature_K")), 558.285, 1);
}
