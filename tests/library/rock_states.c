/* Natural states, initial states, boundaries and sources, under each scheme and layout. */
#include "support/meshes.h"

static const char *const FORMS[] = {"reservoir.scheme=two-point", "reservoir.scheme=vag",
                                    "reservoir.grid.layout=centres"};

static const char *const BLOCK = "reservoir:\n"
                                 "  grid: {x: {from: 0, to: 200, cells: 2}, y: {from: 0, to: 200, "
                                 "cells: 2}, depth: {from: 0, to: 1000, cells: 10}}\n"
                                 "  rock: {permeability: 1e-16, porosity: 0.1, conductivity: 2}\n"
                                 "  boundaries: {top: {pressure: 2 bar, temperature: 290 K}}\n"
                                 "  initial: {pressure: 5 bar, temperature: 300 K}\n"
                                 "  sources: {basal: {in: bottom, heat: 8 kW}}\n"
                                 "time: {end: steady}\n";

static const dw_result *run_sound(const char *source, const char *const *words) {
    const dw_result *r = run_case(source, words);
    check_sound(r);
    CHECK_AT_MOST(member_value(r, "mass_balance_error"), 1e-8);
    return r;
}

/* 0.2 W/m2 through 2 W/m/K. */
TEST(heat_from_below_leaves_fouriers_gradient_over_a_column_at_rest) {
    for (int k = 0; k < COUNT(FORMS); k++) {
        const dw_result *r = run_sound(BLOCK, WORDS(FORMS[k]));
        const series depth = column_of(r, "reservoir", "depth_m");
        const series T = column_of(r, "reservoir", "temperature_K");
        const series pressure = column_of(r, "reservoir", "pressure_Pa");
        for (int i = 0; i < depth.count; i++) {
            CHECK_NEAR(T.at[i], 290 + 0.1 * depth.at[i], 1e-3);
            CHECK_NEAR(pressure.at[i], 2e5 + 9.81 * 990 * depth.at[i],
                       9.81 * 13 * depth.at[i] + 1e-6);
        }
    }
}

TEST(a_source_is_as_even_beside_fixed_sides) {
    for (int k = 0; k < 2; k++) {
        const dw_result *r = run_sound(BLOCK, WORDS(FORMS[k], "reservoir.boundaries=null",
                                                    "reservoir.rock.permeability=1e-21",
                                                    "reservoir.sides={top: fixed, lateral: fixed}",
                                                    "reservoir.initial.gradient=0.1"));
        const series depth = column_of(r, "reservoir", "depth_m");
        const series T = column_of(r, "reservoir", "temperature_K");
        for (int i = 0; i < depth.count; i++) CHECK_NEAR(T.at[i], 300 + 0.1 * depth.at[i], 0.01);
    }
}

/* The layer's Rayleigh number is several times the 27 at which one with an open top starts to
 * convect. Conduction alone would leave its base at 250 degC. */
TEST(a_layer_that_would_convect_does_not_stay_conductive) {
    const char *const LAYER =
        "reservoir:\n"
        "  grid: {x: {from: 0, to: 2000, cells: 12}, y: {from: 0, to: 100, cells: 1},\n"
        "         depth: {from: 1000, to: 2000, cells: 8}}\n"
        "  rock: {permeability: 5 mD, porosity: 0.1}\n"
        "  zones: {west: {east: 200, conductivity: 2.45}}\n"
        "  sides: {top: fixed}\n"
        "  initial: {pressure: 100 bar, temperature: 50 degC}\n"
        "  sources: {basal: {in: bottom, heat: 100 kW}}\n"
        "time: {end: steady}\n";
    for (int k = 0; k < 2; k++) {
        const series T = column_of(run_sound(LAYER, WORDS(FORMS[k])), "reservoir", "temperature_K");
        CHECK_AT_MOST(most_of(T), 273.15 + 225);
    }
}

TEST(a_zone_overrides_a_file_and_an_unused_gas_is_told_of) {
    const char *path = write_file(scratch_folder(), "start.csv",
                                  "x_m,y_m,depth_m,pressure_Pa,temperature_K,ncg_fraction\n"
                                  "0,0,500,1e7,450,0\n");
    const dw_result *r = run_sound(
        BLOCK, WORDS("fluid.model=water-co2", "reservoir.boundaries=null", "time.end=1e-3",
                     text_of("reservoir.initial={file: %s, ncg_fraction: 0.01}", path),
                     "reservoir.zones.cold={bottom: 300, initial: {temperature: 350 K}}"));
    const series depth = column_of(r, "reservoir", "depth_m");
    const series T = column_of(r, "reservoir", "initial_temperature_K");
    for (int i = 0; i < depth.count; i++) CHECK_NEAR(T.at[i], depth.at[i] <= 300 ? 350 : 450, 1e-6);
    CHECK_CONTAINS(dw_result_info(r, "input_warnings"),
                   "reservoir.initial.ncg_fraction is not used");
}

/* The layers are 20 m thick, and fall by 60 m across a cell. The point is in the middle one, but
 * nearer to the centre of a cell in the lowest. */
TEST(a_gauge_among_flat_dipping_cells_stays_in_its_own) {
    lattice l = {.corners = 8, .slope = 0.3};
    lattice_divide(&l, 0, 0, 200, 1);
    lattice_divide(&l, 1, 0, 200, 1);
    lattice_divide(&l, 2, 1000, 1060, 3);
    const dw_result *r = run_sound(
        BLOCK, WORDS("reservoir.grid=null", mesh_word(&l), "reservoir.boundaries=null",
                     "reservoir.sources=null", "time.end=1e-3", "reservoir.initial.gradient=1",
                     "reservoir.initial.depth=1000", "reservoir.initial.pressure=100 bar",
                     "reservoir.gauges.g={x: 140, y: 100, depth: 1072}"));
    CHECK_NEAR(member_value(r, "gauge_g_temperature_K"), 300 + 60, 1e-3);
}

TEST(a_side_cannot_be_both_closed_and_a_boundary) {
    CHECK_CONTAINS(
        refusal(BLOCK, WORDS("reservoir.boundaries.lateral={}", "reservoir.sides.west=closed")),
        "is closed, but reservoir.boundaries fixes it");
}

static const char *const PRODUCER =
    "well={location: {x: 100, y: 100}, branches: {main: {length: 1000, diameter: 0.2, open_from: "
    "500}}, head: {max_rate: 0.01, min_pressure: 1.1 bar}}";

TEST(production_starts_from_the_natural_state_or_from_its_file) {
    for (int k = 0; k < 2; k++) {
        const char *folder = scratch_folder();
        const dw_result *natural =
            run_sound(BLOCK, WORDS(FORMS[k], PRODUCER, text_of("--output=%s", folder)));
        const dw_result *own = run_sound(
            BLOCK, WORDS(FORMS[k], PRODUCER, "time.end=30 d", "reservoir.initial.state=natural"));
        const dw_result *read =
            run_sound(BLOCK, WORDS(FORMS[k], PRODUCER, "time.end=30 d",
                                   text_of("reservoir.initial={file: %s/reservoir.csv}", folder)));
        CHECK_CONTAINS(dw_result_info(natural, "input_notes"), "the wells are left out");
        CHECK_NEAR(most_of(column_of(own, "reservoir", "initial_temperature_K")), 390, 1e-3);
        CHECK(member_value(own, "produced_mass_kg") > 1e4);
        check_same_table(own, read, "profile", 1e-4);
    }
}

TEST(a_member_with_no_natural_state_fails_and_says_so) {
    const dw_result *r = run_case(BLOCK, WORDS("time.end=1 d", "reservoir.initial.state=natural",
                                               "reservoir.sources.basal.rate=-10"));
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_FAILED);
    CHECK_CONTAINS(member_text(r, "cause", 0), "no natural state was found");
    CHECK_CONTAINS(refusal(BLOCK, WORDS("reservoir.boundaries=null")), "no fixed boundary");
}

TEST(a_table_a_zone_and_a_boundary_each_give_their_part_of_the_start) {
    for (int k = 0; k < COUNT(FORMS); k++) {
        const dw_result *r =
            run_sound(BLOCK, WORDS(FORMS[k], "time.end=1 s",
                                   "reservoir.initial.temperature=[{vertical_depth: 0, "
                                   "temperature: 300}, {vertical_depth: 500, temperature: 400}, "
                                   "{vertical_depth: 1000, temperature: 420}]",
                                   "reservoir.zones.deep={top: 800, initial: {temperature: 500 K, "
                                   "gradient: 0.1, depth: 800}}"));
        const series depth = column_of(r, "reservoir", "depth_m");
        const series T = column_of(r, "reservoir", "initial_temperature_K");
        for (int i = 0; i < depth.count; i++) {
            const double d = depth.at[i];
            CHECK_NEAR(T.at[i],
                       d == 0     ? 290
                       : d >= 800 ? 420 + 0.1 * d
                                  : fmin(300 + 0.2 * d, 380 + 0.04 * d),
                       1e-9);
        }
    }
}

static const char *const TANK =
    "fluid: {model: immiscible}\n"
    "reservoir:\n"
    "  grid: {x: {from: 0, to: 100, cells: 2}, y: {from: 0, to: 100, cells: 2}, depth: {from: 0, "
    "to: 100, cells: 2}}\n"
    "  rock: {permeability: 1e-10, porosity: 0.1, compressibility: 1e-8}\n"
    "  zones: {all: {porosity: 0.1}}\n"
    "  initial: {pressure: 50 bar, temperature: 330 K}\n"
    "  sources:\n"
    "    feed: {in: all, rate: 2, temperature: 330 K, schedule: [{time: 1e5, rate: -1}, {time: "
    "2e5, rate: 0}]}\n"
    "  gauges: {middle: {x: 50, y: 50, depth: 50}}\n"
    "time: {end: 3e5}\n";

/* The pores hold 1 kg more for each pascal. */
TEST(a_closed_tank_follows_its_sources_schedule) {
    for (int k = 0; k < COUNT(FORMS); k++) {
        const dw_result *r = run_sound(TANK, WORDS(FORMS[k]));
        const series time = column_of(r, "history", "time_s");
        const series pressure = column_of(r, "history", "gauge_middle_pressure_Pa");
        CHECK_NEAR(interpolate(time, pressure, 1e5) - pressure.at[0], 2e5, 10);
        CHECK_NEAR(last_of(pressure) - pressure.at[0], 1e5, 10);
        CHECK_EQUAL(interpolate(time, column_of(r, "history", "source_feed_mass_rate_kg_s"), 2e5),
                    -1);
    }
}

/* The gas's share of the mass that is drawn, from the enthalpies of the immiscible fluid's phases.
 */
TEST(a_zone_draws_its_phases_by_its_own_curves) {
    const double S = (0.6 - 0.2) / 0.7;
    const struct {
        const char *curves;
        double liquid;
        double gas;
    } LAWS[] = {{"model: corey", pow(S, 4), pow(1 - S, 2) * (1 - S * S)},
                {"model: linear, gas_full: 0.5", S, 0.75},
                {"liquid_exponent: 3", pow(S, 3), pow(1 - S, 2)}};
    const char *fluid = "fluid={model: immiscible, gas_density: 100, gas_viscosity: "
                        "1e-4, gas_heat_capacity: 1000, liquid_heat_capacity: 4000}";
    double enthalpy[COUNT(LAWS)];
    for (int k = 0; k < COUNT(LAWS); k++) {
        const dw_result *r =
            run_sound(TANK, WORDS(FORMS[k], "time.end=1e-3", "reservoir.initial.gas_saturation=0.4",
                                  "reservoir.sources.feed={in: all, rate: -1}", fluid,
                                  text_of("reservoir.zones.all.relative_permeability={liquid_"
                                          "residual: 0.2, gas_residual: 0.1, %s}",
                                          LAWS[k].curves)));
        enthalpy[k] = member_value(r, "source_feed_enthalpy_J_kg");
    }
    double share[COUNT(LAWS)];
    for (int k = 0; k < COUNT(LAWS); k++) share[k] = LAWS[k].gas / (LAWS[k].gas + LAWS[k].liquid);
    CHECK_CLOSE((enthalpy[0] - enthalpy[2]) / (enthalpy[1] - enthalpy[2]),
                (share[0] - share[2]) / (share[1] - share[2]), 1e-3);
}

TEST(a_fit_finds_the_compressibility_from_a_gauge_in_the_rock) {
    const char *folder = scratch_folder();
    const char *file =
        write_file(folder, "gauge.csv",
                   "time [s],pressure [bar]\n50000,55.905\n100000,56.905\n200000,55.905\n");
    dw_case *c = open_case(
        TANK,
        WORDS("reservoir.scheme=vag", "time={end: 2e5, first_step: 5e4, growth: 1}",
              "ensemble.members=100",
              "ensemble.vary={reservoir.rock.compressibility: {loguniform: [3e-9, 3e-8]}}",
              text_of("observations.test={history: %s, gauge: middle, pressure_error: 0.02 bar}",
                      file)));
    dw_result *r = NULL;
    dw_error error = {""};
    REQUIRE(dw_fit(c, open_options(WORDS(text_of("--output=%s/fit", folder))), &r, &error) == DW_OK,
            "%s", error.message);
    CHECK_CLOSE(column_of(r, "estimates", "p50").at[0], 1e-8, 0.01);
    dw_result_free(r);
}

TEST(an_ensemble_with_no_wells_has_its_bands_and_its_report) {
    for (int k = 0; k < 2; k++) {
        const char *folder = scratch_folder();
        run_sound(
            k ? BLOCK : TANK,
            WORDS("ensemble={members: 12, vary: {reservoir.rock.conductivity: {uniform: [2, 3]}}}",
                  text_of("--output=%s", folder)));
        CHECK_CONTAINS(read_file(folder, "report.html"), "Reservoir mean pressure");
        CHECK_CONTAINS(read_file(folder, k ? "statistics.csv" : "history-bands.csv"),
                       k ? "reservoir_mean_pressure_Pa" : "gauge_middle_pressure_Pa_p50");
    }
}

TEST(what_cannot_be_meant_is_refused) {
    const char *const FAULTS[][2] = {
        {"reservoir.sources.basal={x: 0, y: 0, depth: 0, heat: 1 kW}", "lies on a fixed boundary"},
        {"reservoir.sources.basal={x: 0, y: 0, depth: 2000, heat: 1 kW}",
         "lies outside the reservoir"},
        {"reservoir.sources.basal={in: floor, heat: 1 kW}", "has no side 'floor'"},
        {"reservoir.sources.basal.rate=1", "needs its temperature or its enthalpy"},
        {"reservoir.sources.basal.heat=80 mW", "mW"},
        {"reservoir.sources.basal.schedule=[{time: 2, heat: 0}, {time: 1, heat: 1}]", "later than"},
        {"reservoir.gauges.a={x: 0, y: 0}", "depth: is missing"},
        {"reservoir.relative_permeability={model: corey, gas_exponent: 3}",
         "goes with model: power"},
        {"reservoir.initial.temperature=[{vertical_depth: 0, temperature: 300}, {vertical_depth: "
         "9, temperature: 300}]",
         "do not reach the reservoir"},
        {"reservoir.grid.layout=rings", "rings have no y axis"}};
    for (int k = 0; k < COUNT(FAULTS); k++)
        CHECK_CONTAINS(refusal(BLOCK, WORDS(FAULTS[k][0])), FAULTS[k][1]);
    CHECK_CONTAINS(refusal("reservoir", WORDS("reservoir.grid.layout=centres")), "must be corners");
    const char *const FILES[][2] = {{"x,y,z,T [K]\n0,0,-5,300\n", "may count up or down"},
                                    {"x,y,depth,pressure\n0,0,5,50\n", "needs its unit"},
                                    {"x,T [K]\n0,300\n5,30\n", "which no reservoir has"}};
    for (int k = 0; k < COUNT(FILES); k++)
        CHECK_CONTAINS(
            refusal(BLOCK, WORDS(text_of("reservoir.initial.file=%s",
                                         write_file(scratch_folder(), "a.csv", FILES[k][0])))),
            FILES[k][1]);
}
