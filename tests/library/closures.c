/* The other laws of slip and friction: on measured wells, against their formulas, and as inputs
 * that vary. */
#include "support/runs.h"
#include "support/shi.h"

#define MASS_FLUX "well.friction.two_phase=mass-flux"
#define NO_FLOODING "well.slip.flooding_multiplier=0"

/* In per cent of each reading but the wellhead's, which is given. */
static double relative_misfit(const dw_result *r) {
    const series depth = column_of(r, "log", "measured_depth_m");
    const series measured = column_of(r, "log", "pressure_Pa");
    double squares = 0;
    for (int k = 1; k < depth.count; k++)
        squares += pow(interpolate(column_of(r, "profile", "measured_depth_m"),
                                   column_of(r, "profile", "pressure_Pa"), depth.at[k]) /
                               measured.at[k] -
                           1,
                       2);
    return 100 * sqrt(squares / (depth.count - 1));
}

/* The figures are those of a separate steady march, with 0.183 mm of roughness and the default. */
TEST(each_closure_misses_the_measured_logs_as_a_separate_march_does) {
    static const char *const WELLS[] = {"cases/cerro-prieto-m90.yaml", "cases/hgp-a.yaml",
                                        "tests/data/wells/hgp-a-13.6.yaml"};
    static const struct {
        const char *words[3];
        double misfits[2 * COUNT(WELLS)];
    } ROWS[] = {{{"well.slip.model=shi"}, {1.8, 3.0, 34, 20, 21, 11}},
                {{NO_FLOODING, MASS_FLUX}, {7.7, 4.5, 19, 7.8, 11, 5.1}},
                {{NO_FLOODING, MASS_FLUX, "well.slip.kutateladze=by-diameter"},
                 {8.7, 5.7, 18, 6.8, 10, 4.9}},
                {{"well.slip.model=dix", MASS_FLUX}, {4.0, 0.7, 3.3, 7.8, 8.3, 8.4}},
                {{"well.slip.model=rouhani-axelsson", MASS_FLUX}, {6.0, 2.7, 5.6, 4.7, 13, 12}}};
    for (int row = 0; row < COUNT(ROWS); row++)
        for (int k = 0; k < 2 * COUNT(WELLS); k++) {
            const char *const *w = ROWS[row].words;
            const dw_result *r = run_case(source_path(WELLS[k / 2]),
                                          WORDS("ensemble=null",
                                                k % 2 ? "well.friction.roughness=0.046 mm"
                                                      : "well.friction.roughness=0.1829 mm",
                                                w[0], w[1], w[2]));
            check_sound(r);
            CHECK_NEAR(relative_misfit(r), ROWS[row].misfits[k], 1.5);
        }
}

/* Two phases of constant density, whose state is the same all along. */
static const char PIPE[] =
    "fluid: {model: immiscible, gas_density: 10 kg/m3}\n"
    "well:\n"
    "  branches: {main: {length: 100 m, diameter: 0.15 m, segments: 20}}\n"
    "  feeds: {inlet: {liquid_rate: 10 kg/s, gas_rate: 0.5 kg/s, temperature: 300 K}}\n"
    "  head: {min_pressure: 10 bar}\n"
    "  friction: {factor: 0.05, two_phase: mass-flux}\n"
    "time: {end: steady}\n";

TEST(an_even_flow_has_its_laws_holdup_and_friction) {
    static const char *const LAWS[] = {"shi", "dix", "rouhani-axelsson"};
    const double area = 0.25 * M_PI * 0.15 * 0.15;
    for (int k = 0; k < 4 * COUNT(LAWS); k++) {
        const dw_result *r = run_case(
            PIPE, WORDS(text_of("well.slip.model=%s", LAWS[k / 4]),
                        k % 2 ? "well.slip.kutateladze=by-diameter" : "title=",
                        k & 2 ? "time.end=2000 s" : "title=", "well.initial.temperature=300 K"));
        const shi_conditions c = {1000,
                                  10,
                                  0.07197,
                                  (10 / 1000.0 + 0.5 / 10) / area,
                                  1,
                                  1,
                                  (share_law)(k / 4),
                                  k % 2 ? 0.15 : 0};
        const double s = column_of(r, "profile", "gas_saturation").at[10];
        const series pressure = column_of(r, "profile", "pressure_Pa");
        const double density = 10 * s + 1000 * (1 - s);
        const double flux = 10.5 / area;
        const double laminar = 32 * (2e-5 * s + 1e-3 * (1 - s)) * flux / density / (0.15 * 0.15);
        check_sound(r);
        CHECK_CLOSE(shi_continuous(&c, s), 0.5 / 10 / area, 1e-4);
        CHECK_CLOSE((pressure.at[11] - pressure.at[9]) / 10,
                    9.81 * density + 0.05 * flux * flux / (2 * 0.15 * density) + laminar, 1e-4);
        CHECK_CLOSE(column_of(r, "profile", "steam_fraction").at[10], 0.5 / 10.5, 1e-4);
        CHECK_EQUAL(column_of(r, "profile", "gas_density_kg_m3").at[10], 10);
        CHECK_EQUAL(column_of(r, "profile", "liquid_density_kg_m3").at[10], 1000);
    }
}

#define ALL_CLOSURES                                                                               \
    "ensemble={design: grid, vary: {well.slip.model: {values: [shi, none, dix, "                   \
    "rouhani-axelsson]}, well.friction.two_phase: {values: [mixture, mass-flux]}, "                \
    "well.slip.kutateladze: {values: [1.5, by-diameter]}}}"

TEST(a_member_has_the_closure_that_it_would_have_alone) {
    static const char *const PATHS[] = {"well.slip.model", "well.friction.two_phase",
                                        "well.slip.kutateladze"};
    const dw_result *all =
        run_case("production-well", WORDS("time={end: steady}", "well.initial=null", ALL_CLOSURES));
    const series rates = column_of(all, "members", "head_mass_rate_kg_s");
    CHECK_EQUAL(rates.count, 16);
    for (int k = 0; k < rates.count; k++) {
        const char *words[COUNT(PATHS)];
        for (int j = 0; j < COUNT(PATHS); j++) {
            const char *word = member_text(all, PATHS[j], (uint64_t)k);
            words[j] = text_of("%s=%s", PATHS[j], strcmp(word, "inf") == 0 ? "by-diameter" : word);
        }
        const dw_result *one =
            run_case("production-well", WORDS("time={end: steady}", "well.initial=null", words[0],
                                              words[1], words[2]));
        CHECK_EQUAL(member_value(one, "head_mass_rate_kg_s"), rates.at[k]);
    }
    CHECK(rates.at[0] != rates.at[2] && rates.at[0] != rates.at[8] && rates.at[8] != rates.at[9]);
}

TEST(drawn_closures_are_read_back_as_samples) {
    const char *folder = scratch_folder();
    const command_result done =
        shell(folder, "$DW run $CASES/steady-ensemble.yaml --set '" ALL_CLOSURES
                      "' -o a && $DW report a && cut -d, -f3-5 a/members.csv >s.csv &&"
                      "$DW run $CASES/steady-ensemble.yaml --samples s.csv -o b");
    CHECK_EQUAL(done.status, 0);
    CHECK_CONTAINS(read_file(folder, "s.csv"), "rouhani-axelsson,mass-flux,inf\n");
    CHECK(strcmp(read_file(folder, "a/members.csv"), read_file(folder, "b/members.csv")) == 0);
}

TEST(a_closure_takes_only_its_words) {
    dw_error error;
    CHECK_CONTAINS(
        refusal("steady-ensemble", WORDS("ensemble.vary.well.slip.model={uniform: [0, 2]}")),
        "a list of words");
    CHECK_CONTAINS(
        refusal("steady-ensemble", WORDS("ensemble.vary.well.slip.model={values: [shi, dux]}")),
        "'dux' is not one of");
    CHECK(dw_case_use_samples(open_case("steady-ensemble", NULL), WORDS("well.slip.model"), 1,
                              (double[]){2, 7}, 2, &error) == DW_ERROR_INPUT);
    CHECK_CONTAINS(error.message, "is 7 in row 1");
}

/* The other closures would pump the vapour down, and freeze it. */
TEST(a_completion_test_ends_alike_with_each_closure) {
    const dw_result *usual = run_case("completion-test", NULL);
    for (int k = 0; k < 2; k++) {
        const dw_result *r = run_case(
            "completion-test",
            WORDS(k ? "well.slip.model=dix" : "well.slip.model=rouhani-axelsson", MASS_FLUX));
        check_sound(r);
        CHECK_CLOSE(member_value(r, "gas_volume_m3"), member_value(usual, "gas_volume_m3"), 0.02);
    }
}
