/* The rock and the well indexes against closed forms, for a liquid of constant properties. */
#include "support/runs.h"

#define PI 3.14159265358979323846
#define VOLUME_RATE 0.01 /* m3/s */
#define VISCOSITY 1e-3
#define RADIUS 0.1

/* A square of side 2 a, held at its edge, acts as a circle of this radius times a. */
#define SQUARE_RADIUS 1.07871

static const char *const LAYER =
    "fluid: {model: immiscible}\n"
    "reservoir:\n"
    "  grid:\n"
    "    x: {from: -500, to: 500, cells: 20}\n"
    "    y: {from: -500, to: 500, cells: 20}\n"
    "    depth: {from: 100, to: 150, cells: 2}\n"
    "  rock: {permeability: 1e-13, porosity: 0.2}\n"
    "  sides: {lateral: fixed}\n"
    "  initial: {pressure: 200 bar, temperature: 330 K}\n"
    "well:\n"
    "  branches: {main: {length: 150, diameter: 0.2, max_segment_length: 50}}\n"
    "  head: {max_rate: 10}\n"
    "  friction: {factor: 0}\n"
    "time: {end: 1 d}\n";

static const dw_result *run_sound(const char *const *words) {
    const dw_result *r = run_case(LAYER, words);
    check_sound(r);
    return r;
}

static double drawdown(const char *const *words) {
    return 200e5 - member_value(run_sound(words), "downhole_pressure_Pa");
}

static double thiem(double transmissivity, double outer, double inner) {
    return VOLUME_RATE * VISCOSITY / (2 * PI * transmissivity) * log(outer / inner);
}

TEST(steady_drawdown_is_thiems) {
    const double outer = SQUARE_RADIUS * 500;
    CHECK_CLOSE(drawdown(NULL), thiem(5e-12, outer, RADIUS), 0.002);
    CHECK_CLOSE(drawdown(WORDS("well.model=single-unknown")), thiem(5e-12, outer, RADIUS), 0.002);
    CHECK_CLOSE(drawdown(WORDS("well.branches.main.skin=3")), thiem(5e-12, outer, RADIUS * exp(-3)),
                0.002);
    CHECK_CLOSE(drawdown(WORDS("reservoir.zones.low={top: 125, permeability: 4e-13}")),
                thiem(25 * 5e-13, outer, RADIUS), 0.002);
    CHECK_CLOSE(drawdown(WORDS("reservoir.grid.x={from: -500, to: 500, lines: [0], smallest: 5}",
                               "reservoir.grid.y={from: -500, to: 500, largest: 40, lines: [0]}")),
                thiem(5e-12, outer, RADIUS), 0.01);
}

/* Stretching the axes makes the rock isotropic and the domain a square. The hole is then an
 * ellipse, which acts with the mean of its half axes. */
TEST(anisotropy_is_a_change_of_scale_for_upright_and_level_holes) {
    const double expected =
        thiem(2e-13 * 50, SQUARE_RADIUS * 250 * sqrt(2), RADIUS * (sqrt(2) + sqrt(0.5)) / 2);
    CHECK_CLOSE(drawdown(WORDS("reservoir.rock.permeability_x=4e-13",
                               "reservoir.grid.y={from: -250, to: 250, cells: 16}")),
                expected, 0.003);
    const double level =
        drawdown(WORDS("reservoir.rock={permeability: 4e-13, permeability_z: 1e-13, porosity: 0.2}",
                       "reservoir.grid.y={from: 0, to: 50, cells: 2}",
                       "reservoir.grid.depth={from: 100, to: 600, cells: 16}",
                       "reservoir.sides={west: fixed, east: fixed, top: fixed, bottom: fixed}",
                       "reservoir.initial.depth=350",
                       "well.branches.main={length: 350, diameter: 0.2, open: false}",
                       "well.branches.level={parent: main, length: 50, diameter: 0.2}",
                       "well.branches.level.inclination=90", "well.branches.level.azimuth=0"));
    CHECK_CLOSE(level, expected, 0.003);
}

static double exponential_integral(double x) {
    double sum = -0.5772156649015329 - log(x);
    double term = -1;
    for (int k = 1; k < 20; k++) sum += (term *= -x / k) / k;
    return sum;
}

TEST(transient_drawdown_is_theiss) {
    const dw_result *r =
        run_sound(WORDS("reservoir.grid.x={from: -5000, to: 5000, lines: [0], smallest: 4}",
                        "reservoir.grid.y={from: -5000, to: 5000, lines: [0], smallest: 4}",
                        "reservoir.rock.compressibility=1e-9 1/Pa", "time.end=10 d"));
    const series time = column_of(r, "history", "time_s");
    const series pressure = column_of(r, "history", "downhole_pressure_Pa");
    const double diffusivity = 1e-13 / (VISCOSITY * 0.2 * 1e-9);
    CHECK(time.count > 30);
    for (int k = 0; k < time.count; k++)
        if (time.at[k] > 100)
            CHECK_CLOSE(200e5 - pressure.at[k],
                        VOLUME_RATE * VISCOSITY / (4 * PI * 5e-12) *
                            exponential_integral(RADIUS * RADIUS / (4 * diffusivity * time.at[k])),
                        0.02);
}

TEST(a_closed_reservoir_falls_until_the_head_holds_its_pressure) {
    const char *const MODELS[] = {"well.model=multi-segment", "well.model=single-unknown"};
    const double storage = 1000 * 1000 * 50 * 0.2 * 1e-9; /* m3/Pa */
    const double start = 200e5 + 9810 * 25;
    for (int k = 0; k < COUNT(MODELS); k++) {
        const dw_result *r = run_sound(WORDS(MODELS[k], "reservoir.sides=null",
                                             "reservoir.rock.compressibility=1e-9",
                                             "well.head.min_pressure=100 bar", "time.end=270 d"));
        const double fall = start - member_value(r, "reservoir_mean_pressure_Pa");
        CHECK_CLOSE(fall, member_value(r, "produced_mass_kg") / 1000 / storage, 1e-6);
        CHECK_CLOSE(fall, start - (100e5 + 9810 * 125), 0.005);
        CHECK_CLOSE(member_value(r, "head_pressure_Pa"), 100e5, 1e-12);
    }
}

TEST(a_doublet_needs_the_pressure_of_a_source_and_a_sink) {
    const char *const hole =
        "branches: {main: {length: 150, diameter: 0.2, max_segment_length: 50}}";
    const dw_result *r = run_sound(WORDS(
        "reservoir.grid.x={from: -9000, to: 9300, lines: [0, 300], smallest: 10, growth: 1.3}",
        "reservoir.grid.y={from: -9000, to: 9000, lines: [0], smallest: 10, growth: 1.3}",
        "well=null", text_of("wells.out={%s, head: {max_rate: 10}}", hole),
        text_of("wells.in={%s, location: {x: 300}, head: {injection_rate: 10, "
                "injection_temperature: 300}}",
                hole)));
    CHECK_CLOSE(member_value(r, "well_in_downhole_pressure_Pa") -
                    member_value(r, "well_out_downhole_pressure_Pa"),
                2 * thiem(5e-12, 300, RADIUS), 0.01);
    CHECK_EQUAL(member_value(r, "injection_rate_kg_s"), 10);
}

/* A bar 1 m square, flooded from its western end. */
#define SLAB                                                                                       \
    "reservoir.grid.x={from: 0, to: 300, cells: 300}",                                             \
        "reservoir.grid.y={from: 0, to: 1, cells: 1}",                                             \
        "reservoir.grid.depth={from: 100, to: 101, cells: 1}", "reservoir.sides={east: fixed}",    \
        "reservoir.rock.permeability=1e-11", "well.location.depth=100",                            \
        "well.branches.main.length=1", "well.branches.main.diameter=0.1",                          \
        "well.model=single-unknown"

/* Where the nodes along the first edge pass a value. */
static double front_of(const dw_result *r, const char *column, double value) {
    const series x = column_of(r, "reservoir", "x_m");
    const series y = column_of(r, "reservoir", column);
    int k = 0;
    while (k + 2 < x.count && (y.at[k + 2] > value) == (y.at[0] > value)) k += 2;
    return x.at[k] + (value - y.at[k]) / (y.at[k + 2] - y.at[k]);
}

TEST(a_cold_front_lags_by_the_rocks_share_of_the_heat) {
    const dw_result *r =
        run_sound(WORDS(SLAB, "well.head={injection_rate: 0.01, injection_temperature: 290}",
                        "time={end: 1e7, max_step: 1e5}"));
    const double speed = 0.01 * 4200 / (0.2 * 4.2e6 + 0.8 * 2.5e6);
    CHECK_CLOSE(front_of(r, "temperature_K", 310), speed * 1e7, 0.01);
}

/* With equal viscosities and squares, f = s^2 / (s^2 + (1 - s)^2), whose shock stands at
 * s = 1 / sqrt(2) of the mobile range and moves at (1 + sqrt(2)) / 2 of that range's speed. */
TEST(a_gas_front_moves_as_buckley_and_leverett_say) {
    const dw_result *r = run_sound(WORDS(
        SLAB, "fluid={model: immiscible, gas_density: 999.999, gas_viscosity: 1e-3}",
        "reservoir.relative_permeability.liquid_residual=0.25",
        "well.head={injection_rate: 0.01, injection_enthalpy: 330e3, injection_ncg_fraction: 1}",
        "time={end: 3e6, max_step: 1e4, growth: 2}"));
    CHECK_CLOSE(front_of(r, "gas_saturation", 0.25), 1e-5 * 3e6 / (0.2 * 0.75) * (1 + sqrt(2)) / 2,
                0.02);
}

TEST(a_gradient_between_insulated_faces_decays_as_fouriers_series) {
    const dw_result *r = run_sound(WORDS(
        "reservoir.grid.x.cells=2", "reservoir.grid.y.cells=2", "reservoir.grid.depth.cells=20",
        "reservoir.sides=null", "reservoir.rock.compressibility=1e-9",
        "reservoir.initial.gradient=0.2", "well.head.state=shut", "time.end=10 yr"));
    const double rate =
        2.5 / (0.2 * 4.2e6 + 0.8 * 2.5e6) * PI * PI / (50 * 50) * 10 * 365.25 * 86400;
    const double below_mean = 4 * 10 / (PI * PI) * (exp(-rate) + exp(-9 * rate) / 9);
    CHECK_CLOSE(335 - column_of(r, "reservoir", "temperature_K").at[0], below_mean, 0.005);
}

TEST(real_water_starts_at_rest_and_stays_so) {
    const char *const MODELS[] = {"well.model=multi-segment", "well.model=single-unknown"};
    for (int k = 0; k < COUNT(MODELS); k++) {
        const dw_result *r =
            run_sound(WORDS(MODELS[k], "fluid.model=water-if97", "well.head.state=shut",
                            "reservoir.sides=null", "reservoir.initial.depth=0"));
        const series now = column_of(r, "reservoir", "pressure_Pa");
        const series start = column_of(r, "reservoir", "initial_pressure_Pa");
        for (int i = 0; i < now.count; i++) CHECK_NEAR(now.at[i], start.at[i], 1);
        /* IF97 gives 993.4 kg/m3 at 330 K and 205 bar. */
        CHECK_NEAR(start.at[0], 200e5 + 9.81 * 993.4 * 100, 500);
        CHECK_NEAR(member_value(r, "head_pressure_Pa"), 200e5, 5);
    }
}

/* A hole at 45 degrees from node to node has the index of its two projections. Moved off the
 * nodes, it has nearly the same. */
TEST(a_slanted_hole_may_be_joined_to_the_nearest_nodes) {
#define SLANT                                                                                      \
    "reservoir.grid.x={from: -500, to: 500, cells: 40}", "well.location.depth=100",                \
        "well.branches.main={length: 70.7107, inclination: 45, diameter: 0.2}",                    \
        "well.branches.main.max_segment_length=50"
    const double on_nodes = drawdown(WORDS(SLANT));
    const double upright = thiem(5e-12, SQUARE_RADIUS * 500, RADIUS);
    /* The slant's skin by Cinco, Miller and Ramey (1975). */
    const double skin = -pow(45 / 41.0, 2.06) - pow(45 / 56.0, 1.865) * log10(50 / RADIUS / 100);
    CHECK_CLOSE(on_nodes, upright * (1 + skin / log(SQUARE_RADIUS * 500 / RADIUS)), 0.05);
    CHECK_CLOSE(drawdown(WORDS(SLANT, "well.snap_to_grid=true", "well.location.y=10")), on_nodes,
                1e-6);
}
