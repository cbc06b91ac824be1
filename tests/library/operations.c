/* Time steps, schedules, feeds and steady runs. */
#include "support/runs.h"

#define DEFAULT_STEPS "time.growth=null", "time.first_step=null", "time.max_step=null"

/* The second solver of data/README.md gives 21.4 bar with steps of 0.5 s, and 21.56 with 0.1 s. */
TEST(default_steps_catch_the_chairs_peak) {
    const dw_result *r = run_case("chair", WORDS(DEFAULT_STEPS));
    printf("%.2f bar in %.0f steps ", 1e-5 * member_value(r, "peak_head_pressure_Pa"),
           member_value(r, "steps"));
    check_sound(r);
    CHECK_CLOSE(member_value(r, "peak_head_pressure_Pa"), 21.6e5, 0.02);
    CHECK_AT_MOST(member_value(r, "steps"), 250);
    CHECK_CLOSE(member_value(run_case("chair", WORDS(DEFAULT_STEPS, "time.tolerance=1e-7")),
                             "peak_head_pressure_Pa"),
                21.6e5, 0.003);
}

/* Two half cells in series, flushed by warmer liquid: the wellhead follows 1 - (1 + t) exp(-t). */
static double flushing_error(double step) {
    const dw_result *r =
        run_case("fluid: {model: immiscible, liquid_conductivity: 0}\n"
                 "well:\n"
                 "  branches: {pipe: {length: 2 m, diameter: 1.1283791670955126 m, segments: 1, "
                 "inclination: 90}}\n"
                 "  feeds: {end: {rate: 1000 kg/s, temperature: 400 K}}\n"
                 "  initial: {temperature: 300 K}\n"
                 "  physics: {kinetic_energy: false}\n"
                 "time: {end: 3 s, first_step: 1e-4, tolerance: 0.1}\n",
                 WORDS(text_of("time.max_step=%g", step), "solver.tolerance=1e-9"));
    return fabs(member_value(r, "head_temperature_K") - (400 - 100 * 4 * exp(-3)));
}

TEST(accurate_steps_are_of_second_order) {
    CHECK_NEAR(log2(flushing_error(0.02) / flushing_error(0.01)), 2, 0.15);
}

static int row_at(series time, double wanted) {
    for (int k = 0; k < time.count; k++)
        if (time.at[k] == wanted) return k;
    REQUIRE(false, "no step ends at %g s", wanted);
    return 0;
}

TEST(a_schedule_throttles_shuts_and_reopens_on_time) {
    const dw_result *r = run_case("shut-in", WORDS("time.report_at=[123.4 s, 2 h]"));
    const series time = column_of(r, "history", "time_s");
    const series rate = column_of(r, "history", "head_mass_rate_kg_s");
    check_sound(r);
    row_at(time, 123.4);
    for (int k = 1; k <= 8; k++) row_at(time, 1800.0 * k);
    CHECK(rate.at[row_at(time, 3600)] > 25);
    for (int k = row_at(time, 3600) + 1; k <= row_at(time, 7200); k++)
        CHECK_AT_MOST(rate.at[k], 25);
    for (int k = row_at(time, 7200) + 1; k <= row_at(time, 10800); k++) CHECK_EQUAL(rate.at[k], 0);
    CHECK(rate.at[row_at(time, 7200)] == 25 && last_of(rate) == 50);
    CHECK(column_of(r, "history", "feed_deep_mass_rate_kg_s").at[row_at(time, 10800)] > 1);
    CHECK(column_of(r, "history", "feed_shallow_mass_rate_kg_s").at[row_at(time, 10800)] < -1);
}

#define SHUT_IN "well.head.schedule=[{time: 2000 s, state: shut}]"

/* The column's stored pressure gushes out within a second, and must not swing on to a vacuum. */
TEST(an_artesian_well_flows_again_when_it_is_reopened) {
    const dw_result *r = run_case(
        "well:\n"
        "  branches: {main: {length: 2000 m, diameter: 0.3 m}}\n"
        "  feeds: {deep: {pressure: 200 bar, temperature: 20 degC, productivity_index: 1e-6}}\n"
        "  head: {state: shut, min_pressure: 2 bar, schedule: [{time: 100 s, state: open}]}\n"
        "  initial: {head_pressure: 30 bar, temperature: 20 degC}\n"
        "time: {end: 200 s}\n",
        NULL);
    const series pressure = column_of(r, "history", "head_pressure_Pa");
    /* IF97 gives 1002.7 kg/m3 at 20 degC and 100 bar. */
    CHECK_CLOSE(member_value(r, "head_mass_rate_kg_s"), 1e-6 * (198e5 - 1002.7 * 9.81 * 2000),
                0.05);
    for (int k = 0; k < pressure.count; k++) CHECK(pressure.at[k] > 1.9e5);
}

TEST(a_steam_well_outlives_its_quenching_by_cold_rock) {
    const dw_result *r =
        run_case("well:\n"
                 "  branches: {main: {length: 650 m, diameter: 0.18 m}}\n"
                 "  feeds: {deep: {pressure: 24 bar, enthalpy: 2960 kJ/kg, darcy_index: 9e-12}}\n"
                 "  head: {min_pressure: 2 bar, max_rate: 3 kg/s}\n"
                 "  initial: {head_pressure: 2 bar, temperature: 540 K}\n"
                 "  rock: {temperature: 290 K, gradient: 0.45 K/m}\n"
                 "time: {end: 1 h}\n",
                 NULL);
    check_sound(r);
    CHECK_EQUAL(member_value(r, "head_mass_rate_kg_s"), 3);
}

TEST(a_shut_head_passes_neither_mass_nor_energy) {
    const dw_result *before = run_case("chair-ensemble", WORDS("ensemble.members=100"));
    const dw_result *after =
        run_case("chair-ensemble", WORDS("ensemble.members=100", SHUT_IN, "time.end=6000 s"));
    const char *const COLUMNS[] = {"produced_mass_kg", "produced_energy_J"};
    check_sound(after);
    for (int c = 0; c < 2; c++) {
        const series a = column_of(before, "members", COLUMNS[c]);
        const series b = column_of(after, "members", COLUMNS[c]);
        for (int k = 0; k < a.count; k++) CHECK_CLOSE(b.at[k], a.at[k], 1e-6);
    }
}

TEST(an_injector_holds_its_rate_or_its_pressure_limit) {
    const dw_result *free = run_case("injection", WORDS("time.end=steady"));
    const dw_result *limited =
        run_case("injection", WORDS("time.end=steady", "well.head.max_pressure=8 bar"));
    CHECK_EQUAL(member_value(free, "head_mass_rate_kg_s"), -20);
    CHECK_CLOSE(member_value(free, "feed_reservoir_pressure_Pa"), 195e5 + 20e5 / 1.5, 1e-7);
    CHECK_NEAR(member_value(free, "head_temperature_K"), 313.15, 0.01);
    CHECK_CLOSE(member_value(limited, "head_pressure_Pa"), 8e5, 1e-12);
    CHECK_CLOSE(member_value(limited, "head_mass_rate_kg_s"),
                1.5e-5 * (195e5 - member_value(limited, "feed_reservoir_pressure_Pa")), 1e-6);
}

/* At 10 MPa, from the IAPWS tables: liquid 688.41 kg/m3, 81.72 uPa s and 1407.87 kJ/kg;
 * steam 55.452, 20.19 and 2725.47. */
TEST(a_boiling_feed_flows_by_the_mobilities_of_its_phases) {
    const double liquid = 0.49 * 688.41 / 81.72e-6;
    const double gas = 0.09 * 55.452 / 20.19e-6;
    const double enthalpy = (liquid * 1407.87e3 + gas * 2725.47e3) / (liquid + gas);
    const char *const STATES[] = {"gas_saturation: 0.3", text_of("enthalpy: %.1f", enthalpy)};
    for (int k = 0; k < 2; k++) {
        const dw_result *r =
            run_case("cerro-prieto-m90",
                     WORDS(text_of("well.feeds.bottom={pressure: 100 bar, darcy_index: 1e-12, %s}",
                                   STATES[k]),
                           "well.physics={potential_energy: false, kinetic_energy: false}"));
        CHECK_CLOSE(member_value(r, "head_enthalpy_J_kg"), enthalpy, 1e-3);
        CHECK_CLOSE(member_value(r, "head_mass_rate_kg_s"),
                    1e-12 * (liquid + gas) * (100e5 - member_value(r, "feed_bottom_pressure_Pa")),
                    2e-3);
    }
}

TEST(a_steady_run_is_where_a_transient_one_ends) {
    const char *const NAMES[] = {"chair", "cross-flow"};
    for (int k = 0; k < 2; k++) {
        const dw_result *steady = run_case(NAMES[k], WORDS("time.end=steady", "well.initial=null"));
        const dw_result *transient =
            run_case(NAMES[k], WORDS("time.end=10 d", "time.max_step=1 h"));
        check_sound(steady);
        CHECK_CLOSE(member_value(steady, "head_mass_rate_kg_s"),
                    member_value(transient, "head_mass_rate_kg_s"), 1e-6);
        CHECK_EQUAL(column_of(steady, "history", "time_s").count, 1);
    }
}

TEST(a_steady_run_finds_the_flow_of_a_well_that_would_not_start) {
    const char *const *weak =
        WORDS("well.feeds.left.pressure=85 bar", "well.feeds.right.pressure=85 bar");
    dw_case *c = open_case("chair", weak);
    CHECK_EQUAL(member_value(run_opened(c, NULL), "status"), DW_MEMBER_DEAD);
    CHECK(dw_case_set(c, "time.end", "steady", NULL) == DW_OK);
    CHECK(member_value(run_opened(c, NULL), "head_mass_rate_kg_s") > 5);
}

TEST(a_steady_run_says_when_there_is_no_flow) {
    const dw_result *r = run_case("production-well", WORDS("well.head.min_pressure=45 bar"));
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_DEAD);
    CHECK_CONTAINS(member_text(r, "cause", 0), "no steady flow exists");
}

static double steady_chair(const char *mesh) {
    return member_value(run_case("chair", WORDS("time.end=steady", mesh)), "head_mass_rate_kg_s");
}

/* ComPASS ends at 13.486 kg/s on the paper's mesh. Upwind fluxes are of first order, so edges of 1
 * and 0.5 m leave twice the error of 0.5 and 0.25 m. */
TEST(refining_the_mesh_converges_and_grading_halves_the_error) {
    const double coarse = steady_chair("well.mesh.refine=1");
    const double rate[] = {steady_chair("well.mesh.refine=10"), steady_chair("well.mesh.refine=20"),
                           steady_chair("well.mesh.refine=40")};
    const double limit = 2 * rate[2] - rate[1];
    CHECK_NEAR(coarse, 13.486, 0.01);
    CHECK_CLOSE((rate[0] - rate[1]) / (rate[1] - rate[2]), 2.0, 0.1);
    CHECK_NEAR(steady_chair("well.branches.upper.segments=null"), limit, (coarse - limit) / 2);
}

TEST(a_maximum_segment_length_is_kept) {
    const series depth = column_of(
        run_case("shut-in", WORDS("time.end=1 s", "well.branches.main.max_segment_length=35 m")),
        "profile", "measured_depth_m");
    CHECK_EQUAL(depth.count, 1 + 29 + 15);
    for (int i = 1; i < depth.count; i++) CHECK_AT_MOST(depth.at[i] - depth.at[i - 1], 35);
}

TEST(a_feed_depth_can_vary_but_not_pass_another) {
    const char *const NAMES[] = {"well.feeds.upper.depth"};
    const double depths[] = {1400, 2200};
    dw_case *c = open_case("production-well", NULL);
    CHECK(dw_case_use_samples(c, NAMES, 1, depths, 2, NULL) == DW_OK);
    const dw_result *r = run_opened(c, NULL);
    CHECK_CLOSE(member_value(r, "head_mass_rate_kg_s"),
                member_value(run_case("production-well", WORDS("well.feeds.upper.depth=1400")),
                             "head_mass_rate_kg_s"),
                2e-3);
    CHECK_CONTAINS(member_text(r, "cause", 1), "changes the order of the feeds");
}

TEST(impossible_wells_are_refused_with_the_fix) {
    const char *const WRONG[][3] = {
        {"production-well", "well.feeds.lower.depth=2300 m", "runs from 0 to 2250 m"},
        {"production-well", "well.branches.main.casing.1.to=900 m", "must be deeper than 950 m"},
        {"production-well", "well.branches.main.casing.1.to=2000 m",
         "no casing covers 2000 to 2250 m"},
        {"production-well", "well.branches.main.length=2000 m",
         "cannot be given with well.branches.main.survey"},
        {"production-well", "well.rock.temperature.2.vertical_depth=800",
         "must be deeper than the point before"},
        {"production-well", "well.rock.temperature.2.vertical_depth=2000",
         "add points so that they span it"},
        {"production-well", "well.feeds.upper.temperature=500", "keep one of them"},
        {"production-well", "well.head.schedule=[{time: 1, state: shut}]",
         "a steady run can have no schedule"},
        {"shut-in", "well.head.schedule.1.time=10 min", "must be later than the change before it"},
        {"shut-in", "well.head.schedule.1.state=injecting", "injection_rate: is missing"},
        {"shut-in", "well.initial.temperature=null",
         "give it, or well.rock.temperature, or time.end: steady"},
        {"shut-in", "well.branches.main.segments=1", "must be at least 2"},
        {"shut-in", "well.feeds.deep.ncg_fraction=1 %", "needs a fluid with a gas component"},
        {"shut-in", "well.initial.water_level=50 m", "needs a fluid with a gas component"},
        {"injection", "well.head.injection_temperature=null", "give it or injection_enthalpy"},
        {"multilateral", "well.branches.east.start=1700 m", "branch 'main' runs from 0 to 1600 m"},
    };
    for (int k = 0; k < COUNT(WRONG); k++)
        CHECK_CONTAINS(refusal(WRONG[k][0], WORDS(WRONG[k][1])), WRONG[k][2]);
}
