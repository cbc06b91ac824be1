/* Fits of whole cases: closed forms, warnings, refusals and resuming. */
#include "support/runs.h"

#include <stdlib.h>

/* Water of 1000 kg/m3 stands in a shut well. Each pressure is the feed's, less 0.0981 bar a metre.
 */
static const char STANDING[] =
    "fluid: {model: immiscible}\n"
    "well:\n"
    "  branches: {main: {length: 400 m, diameter: 0.2 m, segments: 4}}\n"
    "  feeds: {deep: {pressure: 60 bar, temperature: 300 K, productivity_index: 1e-5}}\n"
    "  head: {state: shut}\n"
    "time: {end: steady}\n"
    "observations: {static: {log: log.csv, pressure_error: 0.5 bar}}\n"
    "ensemble: {members: 2000, vary: {well.feeds.deep.pressure: {normal: [60 bar, 2 bar]}}}\n";

#define FEED "well.feeds.deep.pressure"
#define TRUSTING "observations.static.model_error=none"

static void release(void *result) { dw_result_free(result); }

static dw_status try_fit(const char *source, const char *const *words, dw_options *options,
                         dw_result **r, dw_error *error) {
    const dw_status status =
        dw_fit(open_case(source, words), options ? options : open_options(words), r, error);
    test_defer(release, *r);
    return status;
}

static const dw_result *fit(const char *source, const char *const *words) {
    dw_result *r = NULL;
    dw_error error;
    REQUIRE(try_fit(source, words, NULL, &r, &error) == DW_OK, "%s", error.message);
    return r;
}

static const char *fit_refusal(const char *source, const char *const *words) {
    dw_result *r = NULL;
    dw_error error = {""};
    CHECK(try_fit(source, words, NULL, &r, &error) == DW_ERROR_INPUT);
    return text_of("%s", error.message);
}

static const char *with_file(const char *yaml, const char *name, const char *text) {
    const char *folder = scratch_folder();
    write_file(folder, name, text);
    return write_file(folder, "case.yaml", yaml);
}

/* Readings of a well whose feed has 61 bar, plus a wave of so many bar. */
static const char *standing_log(int count, double wave) {
    char *text = test_memory((size_t)count + 1, 40);
    int used = sprintf(text, "MD [m],pressure [bar]\n");
    for (int k = 0; k < count; k++) {
        const double depth = 400.0 * (k + 0.5) / count;
        used += sprintf(text + used, "%.4f,%.6f\n", depth,
                        61 - 0.0981 * (400 - depth) + wave * sin(depth / 90));
    }
    return with_file(STANDING, "log.csv", text);
}

static double mean_of(series s) {
    double sum = 0;
    for (int k = 0; k < s.count; k++) sum += s.at[k];
    return sum / s.count;
}

static double deviation_of(series s) {
    const double mean = mean_of(s);
    double squares = 0;
    for (int k = 0; k < s.count; k++) squares += pow(s.at[k] - mean, 2);
    return sqrt(squares / (s.count - 1));
}

TEST(a_linear_well_has_its_normal_posterior_and_evidence) {
    const dw_result *r = fit(standing_log(4, 0), WORDS(TRUSTING));
    const series draws = column_of(r, "posterior", FEED);
    const double mean_error = 0.5e5 / sqrt(4);
    const double variance = 1 / (1 / 4e10 + 1 / pow(mean_error, 2));
    const double spread = 4e10 + pow(mean_error, 2);
    const double evidence = -0.5 * (1e10 / spread + log(2 * M_PI * spread)) -
                            1.5 * log(2 * M_PI * 0.25e10) - 0.5 * log(4);
    CHECK_EQUAL(draws.count, 2000);
    CHECK_NEAR(mean_of(draws), variance * (60e5 / 4e10 + 61e5 / pow(mean_error, 2)),
               0.08 * sqrt(variance));
    CHECK_CLOSE(deviation_of(draws), sqrt(variance), 0.05);
    CHECK_NEAR(strtod(dw_result_info(r, "log_evidence"), NULL), evidence, 0.1);
    CHECK(*dw_result_info(r, "warnings") == '\0');
}

/* Half a normal law. */
TEST(a_prior_that_stops_at_the_data_cuts_the_posterior_off_and_says_so) {
    const dw_result *r = fit(standing_log(4, 0),
                             WORDS(TRUSTING, "ensemble.vary." FEED "={uniform: [50 bar, 61 bar]}"));
    const series draws = column_of(r, "posterior", FEED);
    CHECK_NEAR(mean_of(draws), 61e5 - 0.25e5 * sqrt(2 / M_PI), 1.5e3);
    CHECK_CLOSE(deviation_of(draws), 0.25e5 * sqrt(1 - 2 / M_PI), 0.06);
    CHECK_CONTAINS(dw_result_info(r, "warnings"), "the data contradict the prior of " FEED);
    CHECK_CONTAINS(dw_result_info(r, "warnings"), "against its upper bound");
}

TEST(a_bound_near_a_loose_estimate_is_no_contradiction) {
    const dw_result *r = fit(standing_log(4, 0),
                             WORDS(TRUSTING, "ensemble.vary." FEED "={uniform: [58 bar, 61 bar]}"));
    CHECK_CONTAINS(dw_result_info(r, "warnings"), "the data strain the prior of " FEED);
}

TEST(a_dense_log_that_the_model_cannot_follow_leaves_room_for_the_truth) {
    const char *source = standing_log(3000, 4);
    const dw_result *r = fit(source, NULL);
    const series draws = column_of(r, "posterior", FEED);
    const series trusting = column_of(fit(source, WORDS(TRUSTING)), "posterior", FEED);
    CHECK_AT_MOST(fabs(mean_of(draws) - 61e5), 2 * deviation_of(draws));
    CHECK(fabs(mean_of(trusting) - 61e5) > 10 * deviation_of(trusting));
    CHECK_EQUAL(column_of(r, "misfits", "readings").at[0], 3000);
    CHECK_CONTAINS(dw_result_info(r, "warnings"), "the data contradict the model: in test static");
}

TEST(more_readings_of_one_gauge_stop_narrowing_the_answer) {
    const double few = deviation_of(column_of(fit(standing_log(50, 0), NULL), "posterior", FEED));
    CHECK_CLOSE(deviation_of(column_of(fit(standing_log(5000, 0), NULL), "posterior", FEED)), few,
                0.2);
}

/* Each step settles at the feed's pressure plus the rate over its productivity. */
TEST(a_gauges_history_gives_back_the_productivity) {
    static const char *const INJECTOR =
        "well:\n"
        "  branches: {main: {length: 500 m, diameter: 0.2 m, segments: 5}}\n"
        "  feeds: {deep: {pressure: 60 bar, temperature: 300 K, productivity_index: 2 kg/s/bar}}\n"
        "  gauges: {tool: {depth: 500 m}}\n"
        "  initial: {head_pressure: 11 bar, temperature: 300 K}\n"
        "  head: {injection_rate: 10 kg/s, injection_temperature: 300 K, schedule: [{time: 1 h, "
        "injection_rate: 25 kg/s}]}\n"
        "time: {end: 2 h}\n"
        "observations:\n"
        "  steps: {history: gauge.csv, gauge: tool, pressure_error: 0.05 bar}\n"
        "  alone: {history: gauge.csv, gauge: tool, pressure_error: 100 bar, set: {well: "
        "{feeds.deep.productivity_index: 1e-5}}}\n"
        "ensemble:\n"
        "  members: 200\n"
        "  vary:\n"
        "    well.feeds.deep.pressure: {uniform: [55 bar, 70 bar]}\n"
        "    well.feeds.deep.productivity_index: {loguniform: [0.5 kg/s/bar, 20 kg/s/bar]}\n";
    const char *source =
        with_file(INJECTOR, "gauge.csv",
                  "Elapsed time (min);Pressure (bara)\n30;64,0\n50;64,0\n90;67,0\n120;67,0\n");
    const dw_result *r = fit(source, NULL);
    CHECK_NEAR(column_of(r, "estimates", "p50").at[0], 62e5, 0.05e5);
    CHECK_CLOSE(column_of(r, "estimates", "p50").at[1], 5e-5, 0.01);
    CHECK_NEAR(column_of(r, "matches", "model_p50").at[7], 87e5, 0.1e5);
    CHECK(dw_result_table(r, "bands") == NULL);
    CHECK_CONTAINS(fit_refusal(source, WORDS("time.end=100 min")),
                   "gauge.csv:5: the reading at 7200 s is after the run");
    CHECK_CONTAINS(fit_refusal(source, WORDS("observations.steps.gauge=top")),
                   "well.gauges has no 'top'");
}

TEST(a_spinner_log_splits_the_flow_between_two_feeds) {
    static const char *const WELL =
        "well:\n"
        "  branches: {main: {length: 1000 m, diameter: 0.2 m, segments: 10}}\n"
        "  feeds: {upper: {depth: 600 m, rate: 5 kg/s, temperature: 350 K}, lower: {depth: 1000 "
        "m}}\n"
        "  head: {flowing: {pressure: 5 bar, rate: 30 kg/s, enthalpy: 350 kJ/kg}}\n"
        "observations: {spinner: {log: flow.csv, rate_error: 2%}}\n"
        "ensemble: {members: 300, vary: {well.feeds.upper.rate: {uniform: [0, 25]}}}\n";
    const dw_result *r = fit(
        with_file(WELL, "flow.csv", "depth [m],flow [t/h]\n300,108\n700,64.8\n900,64.8\n"), NULL);
    CHECK_NEAR(column_of(r, "estimates", "p50").at[0], 12, 0.1);
    CHECK_CLOSE(column_of(r, "matches", "error").at[1], 0.36, 1e-12);
}

static const char CURVE[] =
    "well:\n"
    "  branches: {main: {length: 1500 m, diameter: 0.22 m, segments: 15}}\n"
    "  feeds: {deep: {pressure: 100 bar, temperature: 260 degC, productivity_index: 1 kg/s/bar}}\n"
    "  head: {min_pressure: 6 bar}\n"
    "time: {end: steady}\n"
    "observations: {test: {curve: test.csv, rate_error: 2 kg/s}}\n"
    "ensemble: {members: 100, vary: {well.feeds.deep.pressure: {uniform: [10 bar, 130 bar]}}}\n";

static const char POINTS[] = "WHP [bar],flow [kg/s]\n14,48\n8,58\n30,0\n";

TEST(no_draw_is_dead_where_flow_was_seen) {
    const char *source = with_file(CURVE, "test.csv", POINTS);
    const char *folder = scratch_folder();
    const char *output = text_of("--output=%s", folder);
    const dw_result *r = fit(source, WORDS("--pressures=14, 30 bar", output));
    CHECK(strtod(dw_result_info(r, "runs_dead"), NULL) > 10);
    CHECK_EQUAL(column_of(r, "bands", "members_ok").at[0], 100);
    CHECK_EQUAL(column_of(r, "bands", "members_dead").at[1], 100);
    CHECK_CLOSE(column_of(r, "bands", "head_mass_rate_kg_s_p50").at[0],
                column_of(r, "matches", "model_p50").at[1], 1e-4);
    const char *too_weak = "ensemble.vary." FEED "={uniform: [20 bar, 21 bar]}";
    CHECK_CONTAINS(fit_refusal(source, WORDS(too_weak, "well.feeds.deep.temperature=150 degC",
                                             output, "--force=true")),
                   "the data contradict the priors: of 12000 draws, 12000 are dead");
    CHECK(read_file(folder, "posterior.csv") != NULL);
}

TEST(readings_that_cannot_be_used_are_refused_with_their_place) {
    const char *good = with_file(STANDING, "log.csv", "MD [m],pressure [bar]\n100,30\n");
    CHECK_CONTAINS(
        fit_refusal(with_file(STANDING, "log.csv", "MD [m],pressure [bar]\n100,30\n450,60\n"),
                    NULL),
        "log.csv:3: the reading at 450 m is below the well");
    CHECK_CONTAINS(refusal(with_file(STANDING, "log.csv", "MD [m],pressure\n100,30\n"), NULL),
                   "log.csv:1: the pressure needs its unit");
    CHECK_CONTAINS(refusal(with_file(CURVE, "test.csv", "WHP [bar],flow\n10,30\n"), NULL),
                   "test.csv:1: the mass rate needs its unit");
    CHECK_CONTAINS(refusal(good, WORDS("observations.static.pressure_error=0 bar")),
                   "must be above zero");
    CHECK_CONTAINS(refusal(good, WORDS("observations.static.pressure_error=0.5")),
                   "needs its unit, as in 0.5 bar");
    CHECK_CONTAINS(refusal(good, WORDS("observations.static.rate_error=1 kg/s")),
                   "has no such readings");
    CHECK_CONTAINS(refusal(good, WORDS("observations.static.curve=log.csv")), "each has one file");
    CHECK_CONTAINS(fit_refusal(good, WORDS("observations.static.pressure_error=null")),
                   "case.yaml:7: static: needs the error");
    CHECK_CONTAINS(fit_refusal(good, WORDS("observations.static.set={well.head.stat: open}")),
                   "in test static: --set: well.head.stat: unknown key");
    CHECK_CONTAINS(fit_refusal(good, WORDS("observations=null")), "a fit needs a test");
    CHECK_CONTAINS(fit_refusal(good, WORDS("ensemble=null")), "must give the prior");
}

TEST(a_curve_takes_the_total_flow_and_no_shut_in_pressure) {
    const char *both = with_file(CURVE, "test.csv",
                                 "WHP [bar],Caudal vapor [t/h],Caudal liquido [t/h]\n8,40,160\n");
    const char *in_tonnes =
        with_file(CURVE, "test.csv", "WHP [bar],Qs [t/h],Qw [t/h],Qt [t/h]\n8,40,158,198\n");
    CHECK_CONTAINS(refusal(both, NULL), "may not be the total flow");
    CHECK_CONTAINS(
        refusal(with_file(CURVE, "test.csv", "WHP [bar],Weir flow [t/h]\n8,160\n"), NULL),
        "columns.rate");
    CHECK_CLOSE(
        column_of(run_case(both, WORDS("ensemble=null", "observations.test.columns.rate=2")),
                  "observed", "measured")
            .at[0],
        40 / 3.6, 1e-12);
    CHECK_CLOSE(
        column_of(run_case(in_tonnes, WORDS("ensemble=null")), "observed", "measured").at[0], 55.0,
        1e-12);
    CHECK_CONTAINS(refusal(in_tonnes, WORDS("observations.test.rate_error=5")), "needs its unit");
    CHECK_CONTAINS(
        fit_refusal(with_file(CURVE, "test.csv", "WHP [bar],flow [kg/s]\n5,0\n8,58\n"), NULL),
        "test.csv:2: there is no flow at 5 bar");
}

TEST(an_injection_rate_goes_into_the_well) {
    const char *source = with_file(CURVE, "rates.csv", "Time (hr),Injection rate (kg/s)\n1,20\n");
    const dw_result *r =
        run_case(source, WORDS("ensemble=null", "observations.test={history: rates.csv}"));
    CHECK_EQUAL(column_of(r, "observed", "place").at[0], 3600);
    CHECK_EQUAL(column_of(r, "observed", "measured").at[0], -20);
}

TEST(a_tools_history_is_not_taken_for_the_wellheads) {
    const char *const HEADINGS[] = {"Gauge pressure [barg]", "P at 1500m [bar]", "PDG T [degC]"};
    const char *const history = "observations.test={history: h.csv}";
    for (int k = 0; k < COUNT(HEADINGS); k++) {
        const char *source = with_file(CURVE, "h.csv", text_of("t [h],%s\n1,20\n", HEADINGS[k]));
        CHECK_CONTAINS(refusal(source, WORDS(history)), "may have been read down the hole");
    }
    const char *source = with_file(CURVE, "h.csv", "t [h],Gauge pressure [barg]\n1,20\n");
    const dw_result *r =
        run_case(source, WORDS("ensemble=null", history, "observations.test.columns.pressure=2"));
    CHECK_CLOSE(column_of(r, "observed", "measured").at[0], 21.01325e5, 1e-12);
}

TEST(a_wellhead_pressure_that_may_be_above_the_atmospheres_gets_a_warning) {
    const char *source = with_file(CURVE, "test.csv", "WHP gauge [bar],flow [kg/s]\n8,58\n");
    CHECK_CONTAINS(dw_result_info(run_case(source, WORDS("ensemble=null")), "input_warnings"),
                   "'WHP gauge [bar]' is read as absolute");
}

TEST(a_condition_that_has_no_effect_is_refused) {
    const char *source = standing_log(4, 0);
    CHECK_CONTAINS(fit_refusal(source, WORDS("observations.static.set={well.head.opening: 0.1}")),
                   "well.head.opening has an effect only in a transient run");
    CHECK_CONTAINS(fit_refusal("hgp-a", WORDS("observations.survey.set={well.head.state: shut}")),
                   "only without well.head.flowing");
}

static int stop_late(void *user, uint64_t done, uint64_t total) {
    CHECK(done < total);
    return done > *(const uint64_t *)user;
}

TEST(an_interrupted_fit_goes_on_to_the_same_draws) {
    const char *source = with_file(CURVE, "test.csv", POINTS);
    const char *whole = scratch_folder();
    const char *parted = scratch_folder();
    const char *output = text_of("--output=%s", parted);
    dw_options *options = open_options(WORDS(output, "--threads=1"));
    dw_result *r = NULL;
    dw_error error;
    fit(source, WORDS(text_of("--output=%s", whole), "--threads=2"));
    dw_options_on_progress(options, stop_late, &(uint64_t){700});
    CHECK(try_fit(source, NULL, options, &r, &error) == DW_ERROR_INTERRUPTED);
    CHECK_CONTAINS(fit_refusal(source, WORDS(output)), "use --resume");
    CHECK_CONTAINS(
        fit_refusal(source, WORDS(output, "--resume=true", "observations.test.rate_error=3 kg/s")),
        "cannot resume");
    CHECK_EQUAL(shell(parted, "truncate -s -100 fit.dw").status, 0);
    CHECK_CONTAINS(dw_result_info(fit(source, WORDS(output, "--resume=true")), "notes"),
                   "600 runs were done already");
    CHECK(strcmp(read_file(whole, "posterior.csv"), read_file(parted, "posterior.csv")) == 0);
    CHECK(strcmp(read_file(whole, "report.html"), read_file(parted, "report.html")) == 0);
    CHECK(read_file(parted, "fit.dw") == NULL);
    CHECK_CONTAINS(dw_result_info(fit(source, WORDS(output, "--resume=true")), "notes"),
                   "complete already");
    fit(source, WORDS(output, "--force=true", "ensemble.seed=5"));
    CHECK(strcmp(read_file(whole, "posterior.csv"), read_file(parted, "posterior.csv")) != 0);
}

TEST(the_command_fits_and_forecasts_and_keeps_what_is_not_its_own) {
    const char *folder = scratch_folder();
    write_file(folder, "case.yaml", CURVE);
    write_file(folder, "test.csv", POINTS);
    const command_result done = shell(
        folder,
        "$DW fit case.yaml -o fit && cp fit/report.html first && $DW report fit && cmp first "
        "fit/report.html && "
        "$DW run case.yaml --samples fit/posterior.csv -o next && $DW curve case.yaml -o curve");
    CHECK_EQUAL(done.status, 0);
    CHECK_CONTAINS(done.out, "well.feeds.deep.pressure, bar");
    CHECK_CONTAINS(done.out, "100 members: 100 ok");
    CHECK_CONTAINS(read_file(folder, "fit/report.html"), "Forecast output curve");
    CHECK_CONTAINS(read_file(folder, "curve/report.html"), "Black dots are measured");
    CHECK_EQUAL(shell(folder, "$DW run case.yaml --samples fit/posterior.csv -o fit --force && "
                              "test -s fit/posterior.csv && test ! -e fit/posterior.nc")
                    .status,
                0);
    CHECK_CONTAINS(shell(folder, "$DW fit case.yaml -o fit --force").err, "Not even --force");
    CHECK_EQUAL(shell(folder,
                      "$DW check case.yaml --set 'observations.test.set={well: {head.state: open}, "
                      "title: null}' >again.yaml && $DW check again.yaml | grep -q "
                      "'observations.test.set: {well: {head.state: open}, title: null}'")
                    .status,
                0);
}

/* Another library of mathematics may propose other points, and then recalls fewer runs. */
TEST(stored_fits_of_format_1_open_and_go_on) {
    const char *folder = scratch_folder();
    const char *source = text_of("%s/case.yaml", folder);
    CHECK_EQUAL(shell(folder, text_of("cp -r %s/* . && $DW report finished",
                                      source_path("tests/data/fit-1")))
                    .status,
                0);
    const dw_result *stored =
        fit(source, WORDS(text_of("--output=%s/finished", folder), "--resume=true"));
    const dw_result *resumed = fit(
        source, WORDS(text_of("--output=%s/interrupted", folder), "--resume=true", "--points=2"));
    const series draws = csv_column(read_file(folder, "finished/posterior.csv"), FEED);
    CHECK_CONTAINS(dw_result_info(stored, "notes"), "complete already");
    CHECK_EQUAL(last_of(column_of(stored, "posterior", FEED)), last_of(draws));
    CHECK_NEAR(mean_of(column_of(resumed, "posterior", FEED)), mean_of(draws),
               1.5 * deviation_of(draws));
}
