/* Water through its critical point: its states, and wells that pass them. */
#define DW_FLUID water_if97
#include "support/runs.h"
#include "thermo/single_state.h"
#include "well/slip.h"

static mixture water_at(double pressure) { return (mixture){NULL, pressure, {1}}; }

static fluid_state state_at_enthalpy(double pressure, double enthalpy) {
    const flash_goal goal = {.fraction = {1}, .by_enthalpy = 1, .sum = enthalpy};
    flashed f = guess_by_enthalpy(NULL, pressure, enthalpy);
    flash(NULL, &goal, EXACT_FLASH, 1, &f);
    CHECK_THAT(is_set(f.solved), "no state at %g Pa and %g J/kg", pressure, enthalpy);
    const fluid_state s = state_of(NULL, &f.x);
    return has_both(&f.x) ? with_quality(NULL, &s, quality_of(&f)) : s;
}

/* Table 33 of R7-97: T, density, MPa, kJ/kg and kJ/kg/K. */
TEST(region_3_gives_the_verification_values) {
    const double POINTS[][5] = {{650, 500, 0.255837018e2, 0.186343019e4, 0.138935717e2},
                                {650, 200, 0.222930643e2, 0.237512401e4, 0.446579342e2},
                                {750, 500, 0.783095639e2, 0.225868845e4, 0.634165359e1}};
    for (int k = 0; k < COUNT(POINTS); k++) {
        const double *v = POINTS[k];
        dense_state w;
        water_state phase;
        if97_dense(v[1], v[0], &w);
        dense_phase(w.pressure.value, v[0], v[1], 1, &phase);
        CHECK_CLOSE(w.pressure.value, 1e6 * v[2], 1e-8);
        CHECK_CLOSE(w.enthalpy.value, 1e3 * v[3], 1e-8);
        CHECK_CLOSE(phase.enthalpy.by_temperature, 1e3 * v[4], 1e-8);
        /* And as a node holds them. */
        const mixture m = water_at(w.pressure.value);
        const fluid_state s = flash_temperature(&m, v[0]);
        CHECK_CLOSE(s.node.density.v, v[1], 1e-8);
        CHECK_CLOSE(mixed_content(&s, ENERGY), 1e3 * v[3], 1e-8);
    }
}

/* The two standards themselves differ by up to 0.55% in density. The table's IF97 takes the boiling
 * phases from the backward equations, which are rougher within a bar of the critical point. */
TEST(states_by_enthalpy_match_two_other_programs) {
    const char *text = read_file(source_path("tests/data/fluids"), "water-near-critical.csv");
    const series p = csv_column(text, "p_bar");
    CHECK(p.count > 60);
    for (int k = 0; k < p.count; k++) {
        const fluid_state s =
            state_at_enthalpy(1e5 * p.at[k], 1e3 * csv_column(text, "h_kJ_kg").at[k]);
        CHECK_NEAR(s.node.temperature.v, csv_column(text, "T_K_if97").at[k], 2e-3);
        CHECK_CLOSE(s.node.density.v, csv_column(text, "density_if97").at[k],
                    p.at[k] == 220 ? 1e-3 : 2e-4);
        CHECK_NEAR(s.node.temperature.v, csv_column(text, "T_K_iapws95").at[k], 0.1);
        CHECK_CLOSE(s.node.density.v, csv_column(text, "density_iapws95").at[k], 6e-3);
    }
}

/* A jump does not shrink with the step. So the step in which a density changes most is halved
 * until next to nothing is left of it. */
static void check_smooth(double p, double h, double by_p, double by_h) {
    for (int k = 0; k < 24; k++) {
        double density[3];
        for (int j = 0; j < 3; j++)
            density[j] = state_at_enthalpy(p + 0.5 * j * by_p, h + 0.5 * j * by_h).node.density.v;
        by_p *= 0.5;
        by_h *= 0.5;
        if (fabs(density[2] - density[1]) > fabs(density[1] - density[0])) p += by_p, h += by_h;
    }
    const fluid_state a = state_at_enthalpy(p, h);
    const fluid_state b = state_at_enthalpy(p + by_p, h + by_h);
    CHECK_THAT(fabs(a.node.density.v / b.node.density.v - 1) < 2e-5 &&
                   fabs(a.node.temperature.v - b.node.temperature.v) < 5e-3 &&
                   fabs(a.x.value[SATURATION] - b.x.value[SATURATION]) < 1e-6,
               "from %.9g to %.9g kg/m3 at %.9g Pa and %.9g J/kg", a.node.density.v,
               b.node.density.v, p, h);
}

TEST(no_seam_has_a_jump) {
    const double BARS[] = {166, 180, 209.99, 210.01, 219.99, 220.6, 220.64, 221, 250, 400, 990};
    const double SEAMS[] = {165.29, 210, 220.639};
    for (int step = 0; step < 700; step++) {
        const double h = 1.5e6 + 2e3 * step;
        for (int k = 0; k < COUNT(BARS); k++) check_smooth(1e5 * BARS[k], h, 0, 2e3);
        for (int k = 0; k < COUNT(SEAMS); k++) check_smooth(1e5 * SEAMS[k] - 700, h, 2e3, 0);
    }
}

TEST(slip_fades_as_the_phases_merge) {
    const member_settings settings = {
        .slip = {1.2, 0.3, 1 / 0.7, 0.2, 0.4, 5, 1.5, 1 / 1.5, 0, SLIP_SHI}};
    const problem pb = {NULL, &settings};
    double last = INFINITY;
    for (int bar = 170; bar <= 230; bar += 5) {
        const fluid_state s = state_at_enthalpy(1e5 * bar, 2e6);
        const slip_entries at = {{0.3, 0.3},
                                 {s.node.phase[LIQUID].density.v, s.node.phase[GAS].density.v},
                                 fluid_surface_tension(NULL, s.node.temperature.v).value,
                                 2};
        const double lead = slip_flux(&pb, &at, (slip_pipe){1, 0.2}).value - 0.3 * 2;
        CHECK(bar < 210 ? lead > 0 && lead < last : lead == 0);
        last = lead;
    }
}

static const char DEEP_WELL[] =
    "well:\n"
    "  branches: {main: {length: 3000 m, diameter: 0.22 m}}\n"
    "  feeds: {deep: {pressure: 260 bar, enthalpy: 2100 kJ/kg, darcy_index: 3000 mD.m}}\n"
    "  head: {min_pressure: 80 bar}\n"
    "time: {end: steady}\n";

TEST(a_well_through_the_critical_point_matches_an_integration_of_iapws_95) {
    const char *text = read_file(source_path("tests/data"), "supercritical-well.csv");
    const series enthalpy = csv_column(text, "enthalpy");
    for (int k = 0; k < enthalpy.count; k++) {
        const dw_result *r = run_case(
            DEEP_WELL, WORDS(text_of("well.feeds.deep={rate: 60, enthalpy: %g}", enthalpy.at[k]),
                             "well.head.min_pressure=200 bar", "well.slip.model=none",
                             "well.friction.factor=0.02", "well.physics.kinetic_energy=false",
                             "well.physics.acceleration=false"));
        check_sound(r);
        CHECK_CLOSE(member_value(r, "feed_deep_pressure_Pa") - 200e5,
                    csv_column(text, "pressure").at[k] - 200e5, 1e-3);
        CHECK_NEAR(last_of(column_of(r, "profile", "temperature_K")),
                   csv_column(text, "temperature").at[k], 0.1);
    }
}

enum { SWEPT = 33 };

static series sweep_rates(const char *path, double from, double step, const char *const *words) {
    const char *rows = text_of("%s\n", path);
    for (int k = 0; k < SWEPT; k++) rows = text_of("%s%.12g\n", rows, from + k * step);
    dw_case *c = open_case(DEEP_WELL, words);
    REQUIRE(dw_case_use_sample_file(c, write_file(scratch_folder(), "s.csv", rows), NULL) == DW_OK,
            "cannot sweep %s", path);
    const dw_result *r = run_opened(c, NULL);
    check_sound(r);
    return column_of(r, "members", "head_mass_rate_kg_s");
}

/* The sweep closes in on its sharpest bend. A kink shrinks with the step, and a jump does not. */
static void check_sweep(const char *path, double from, double to, const char *const *words) {
    double step = (to - from) / (SWEPT - 1);
    double sharpest = 0;
    for (int level = 0; level < 3; level++) {
        const series rate = sweep_rates(path, from, step, words);
        int at = 1;
        sharpest = 0;
        for (int k = 1; k + 1 < SWEPT; k++) {
            const double bend = fabs((rate.at[k - 1] + rate.at[k + 1]) / rate.at[k] - 2);
            if (bend > sharpest) sharpest = bend, at = k;
        }
        from += (at - 1) * step;
        step *= 2.0 / (SWEPT - 1);
    }
    CHECK_THAT(sharpest < 3e-4, "the rate jumps by %.2g of itself at %s = %g", sharpest, path,
               from);
}

TEST(a_sweep_of_feeds_across_the_critical_point_has_no_jump) {
    const char *const *const IN_TIME = WORDS("time.end=2 h", "well.initial.temperature=400 degC",
                                             "well.initial.head_pressure=160 bar");
    for (int k = 0; k < 2; k++) {
        check_sweep("well.feeds.deep.pressure", 175e5, 265e5, k ? IN_TIME : NULL);
        check_sweep("well.feeds.deep.pressure", 208e5, 232e5, k ? IN_TIME : NULL);
        check_sweep("well.feeds.deep.enthalpy", 1.6e6, 2.8e6, k ? IN_TIME : NULL);
    }
    check_sweep("well.feeds.deep.enthalpy", 1.7e6, 2.6e6,
                WORDS("well.feeds.deep.pressure=220.64 bar"));
}

TEST(feeds_of_any_pressure_and_temperature_flow) {
    const char *const vary =
        "ensemble={members: 200, vary: {well.feeds.deep.pressure: {loguniform: "
        "[200 bar, 1000 bar]}, well.feeds.deep.temperature: {uniform: "
        "[340 degC, 800 degC]}}}";
    dw_case *c = open_case(DEEP_WELL, WORDS("well.feeds.deep.enthalpy=null",
                                            "well.feeds.deep.temperature=400 degC",
                                            "well.head.min_pressure=30 bar", vary));
    const dw_result *wide = run_opened(c, NULL);
    check_sound(wide);
    check_same_table(run_opened(c, WORDS("--backend=scalar")), wide, "members", 0);
}

TEST(single_precision_leaves_region_3_to_double) {
    const char *const feed =
        "well.feeds.deep={pressure: 260 bar, temperature: 330 degC, darcy_index: 3000 mD.m, "
        "schedule: [{time: 60, over: 1 h, temperature: 331 degC}]}";
    dw_case *c = open_case(
        DEEP_WELL,
        WORDS(
            "time.end=2 h", "well.initial.temperature=330 degC", "well.head.min_pressure=40 bar",
            feed,
            text_of("ensemble={members: 40, vary: {%s: {values: [%s]}}}",
                    "well.feeds.deep.schedule.0.temperature",
                    "600, 601, 602, 603, 604, 605, 606, 607, 608, 609, 610, 611, 612, 613, 660")));
    const dw_result *mixed = run_opened(c, WORDS("--precision=mixed"));
    const series bits = column_of(mixed, "members", "precision_bits");
    const series hot = column_of(mixed, "members", "well.feeds.deep.schedule.0.temperature");
    check_sound(mixed);
    CHECK(most_of(hot) == 660);
    for (int k = 0; k < bits.count; k++) CHECK_EQUAL(bits.at[k], hot.at[k] > 650 ? 64 : 32);
}

/* The share of steam at 160 bar, by the standard's saturated enthalpies. */
TEST(a_separator_keeps_clear_of_the_critical_point) {
    for (int bar = 205; bar < 235; bar += 10) {
        const dw_result *r = run_case(
            DEEP_WELL, WORDS("well.feeds.deep={rate: 60, enthalpy: 2100 kJ/kg}", "surface.silica=0",
                             text_of("well.head.min_pressure=%d bar", bar)));
        CHECK_CLOSE(member_value(r, "separator_steam_rate_kg_s") / 60,
                    (member_value(r, "head_enthalpy_J_kg") - 1649.67e3) / (2580.80e3 - 1649.67e3),
                    1e-4);
    }
}

/* The six points scatter by 2 kg/s about any smooth curve. */
TEST(iddp_1_follows_its_measured_curve) {
    const char *text = read_file(source_path("tests/data/wells"), "iddp-1-curve.csv");
    const series pressure = csv_column(text, "head_pressure_Pa");
    double sum = 0;
    for (int k = 0; k < pressure.count; k++) {
        const dw_result *r =
            run_case("iddp-1", WORDS(text_of("well.head.min_pressure=%g", pressure.at[k])));
        sum += pow(member_value(r, "head_mass_rate_kg_s") -
                       csv_column(text, "head_mass_rate_kg_s").at[k],
                   2);
    }
    CHECK_AT_MOST(sqrt(sum / pressure.count), 3);
}

TEST(what_the_critical_band_lacks_is_refused) {
    CHECK_CONTAINS(refusal(DEEP_WELL, WORDS("well.feeds.deep.enthalpy=null",
                                            "well.feeds.deep.gas_saturation=0.5")),
                   "above 210 bar no gas_saturation");
    CHECK_CONTAINS(refusal(DEEP_WELL, WORDS("well.feeds.deep={rate: 9, temperature: 360 degC}")),
                   "too hot for a liquid at a set rate; give its enthalpy");
    CHECK_CONTAINS(refusal("doublet", WORDS("reservoir.initial.pressure=250 bar",
                                            "reservoir.initial.temperature=383 degC")),
                   "in a reservoir's rock no water of near-critical density");
}
