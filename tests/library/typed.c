/* Cases as people type them: units, keys, and numbers that may not mean what they say. */
#include "model/typed.h"
#include "support/runs.h"

#include <stdlib.h>

#define WELL source_path("tests/data/inputs/well.yaml")

static const char *example(const char *name) {
    return text_of("%s/%s.yaml", source_path("tests/data/inputs/typed"), name);
}

static const char *notes_of(const char *source, const char *const *words) {
    return dw_case_notes(open_case(source, words));
}

/* The field units' values are those of NIST's Special Publication 811. */
static const struct {
    const char *text;
    dimension measures;
    double expected;
} QUANTITIES[] = {{"9 5/8 in", LENGTH, 0.244475},
                  {"9-5/8\"", LENGTH, 0.244475},
                  {"9⅝″", LENGTH, 0.244475},
                  {"8.5\"", LENGTH, 0.2159},
                  {"3/4 inch", LENGTH, 0.01905},
                  {"100'", LENGTH, 30.48},
                  {"2000 mMD", LENGTH, 2000},
                  {"2000 mRKB", LENGTH, 2000},
                  {"1000 ft MD RKB", LENGTH, 304.8},
                  {"900 mTVD", TRUE_DEPTH, 900},
                  {"2 kilometres", LENGTH, 2000},
                  {"10 bar-g", PRESSURE_LEVEL, 1101325},
                  {"10 bar (g)", PRESSURE_LEVEL, 1101325},
                  {"10 bar abs", PRESSURE_LEVEL, 1e6},
                  {"10 kg/cm2", PRESSURE_LEVEL, 980665},
                  {"10 kgf/cm² g", PRESSURE_LEVEL, 1081990},
                  {"10 ksc", PRESSURE_LEVEL, 980665},
                  {"2 MPa(a)", PRESSURE_LEVEL, 2e6},
                  {"900 mbar", PRESSURE_LEVEL, 9e4},
                  {"3 N/mm2", PRESSURE_LEVEL, 3e6},
                  {"180 tph", MASS_RATE, 50},
                  {"180 tonnes per hour", MASS_RATE, 50},
                  {"2 kg s-1", MASS_RATE, 2},
                  {"1 kpph", MASS_RATE, 0.1259979},
                  {"120 kg/min", MASS_RATE, 2},
                  {"36 t/h.bar", PRODUCTIVITY_INDEX, 1e-4},
                  {"2 kg/(s bar)", PRODUCTIVITY_INDEX, 2e-5},
                  {"36 tph/MPa", PRODUCTIVITY_INDEX, 1e-5},
                  {"3.6 t/h/(kg/cm2)", PRODUCTIVITY_INDEX, 1 / 98066.5},
                  {"270 oC", TEMPERATURE_LEVEL, 543.15},
                  {"270 ℃", TEMPERATURE_LEVEL, 543.15},
                  {"270 degrees Celsius", TEMPERATURE_LEVEL, 543.15},
                  {"2.5 W/mK", CONDUCTIVITY, 2.5},
                  {"2.5 W/(m·°C)", CONDUCTIVITY, 2.5},
                  {"2.5 W m⁻¹ K⁻¹", CONDUCTIVITY, 2.5},
                  {"1 Btu/(h ft °F)", CONDUCTIVITY, 1.730735},
                  {"80 C/km", TEMPERATURE_GRADIENT, 0.08},
                  {"3 °C/100m", TEMPERATURE_GRADIENT, 0.03},
                  {"4 hrs", DURATION, 14400},
                  {"2 weeks", DURATION, 1209600},
                  {"6 months", DURATION, 15778800},
                  {"1 kcal/kg", SPECIFIC_ENERGY, 4186.8},
                  {"4.2 kJ/kgK", SPECIFIC_HEAT, 4200},
                  {"1 lb/ft3", DENSITY, 16.01846},
                  {"1 mD-ft", DARCY_INDEX, 3.008142e-16},
                  {"3 mPa-s", VISCOSITY, 3e-3},
                  {"1 ppf", LINEAR_MASS, 1.488164},
                  {"12 %", PROPORTION, 0.12},
                  /* What could be taken two ways, or is another quantity, is refused. */
                  {"5 mD", DARCY_INDEX, NAN},
                  {"5 tons/h", MASS_RATE, NAN},
                  {"5 mTVD", LENGTH, NAN},
                  {"5 mMD", TRUE_DEPTH, NAN},
                  {"5 masl", LENGTH, NAN},
                  {"5 mol%", FRACTION_OF_MASS, NAN},
                  {"5 m", DURATION, NAN},
                  {"5 barg abs", PRESSURE_LEVEL, NAN},
                  {"9 5/8", LENGTH, NAN},
                  {"95/8 in", LENGTH, NAN},
                  {"5 mPa secs", VISCOSITY, NAN},
                  {"5 kg/s/s", MASS_RATE, NAN}};

TEST(units_are_put_together_from_parts) {
    for (int k = 0; k < COUNT(QUANTITIES); k++) {
        double value = NAN;
        const double expected = QUANTITIES[k].expected;
        const dw_status status =
            quantity_read(QUANTITIES[k].text, QUANTITIES[k].measures, &value, NULL);
        CHECK_THAT(isnan(expected) ? status == DW_ERROR_INPUT
                                   : status == DW_OK && fabs(value / expected - 1) < 1e-6,
                   "%s gives %g", QUANTITIES[k].text, value);
    }
}

TEST(a_volume_rate_is_told_that_a_mass_rate_is_needed) {
    const char *const RATES[] = {"head.max_rate=50 l/s", "head.max_rate=180 m3/h",
                                 "head.max_rate=800 gpm", "head.max_rate=9 bbl/d",
                                 "feeds.deep.productivity_index=3 l/s/bar"};
    for (int k = 0; k < COUNT(RATES); k++)
        CHECK_CONTAINS(refusal(WELL, WORDS(text_of("well.%s", RATES[k]))), "a mass rate is needed");
}

/* Inner diameters of API casing, in inches. */
TEST(a_casings_bore_follows_from_its_outer_diameter_and_weight) {
    const double SIZES[][3] = {
        {7, 26, 6.276}, {9.625, 47, 8.681}, {13.375, 68, 12.415}, {20, 94, 19.124}};
    for (int k = 0; k < COUNT(SIZES); k++) {
        char *text = NULL;
        double bore = 0;
        const char *word = text_of("well.branches.main.casing=[{od: %g in, weight: %g lb/ft}]",
                                   SIZES[k][0], SIZES[k][1]);
        REQUIRE(dw_case_describe(open_case(WELL, WORDS(word)), &text, NULL) == DW_OK, "refused");
        bore = strtod(strstr(text, "casing.0.diameter: ") + strlen("casing.0.diameter: "), NULL);
        CHECK_CLOSE(bore, SIZES[k][2] * 0.0254, 2e-3);
        dw_text_free(text);
    }
    CHECK_CONTAINS(refusal(WELL, WORDS("well.branches.main.casing=[{od: 7 in}]")),
                   "weight: is missing");
    CHECK_CONTAINS(refusal(WELL, WORDS("well.branches.main.casing=[{od: 7 in, diameter: 6 in}]")),
                   "keep one");
}

TEST(a_suggestion_knows_the_trades_words_or_offers_nothing) {
    const char *const KEYS[][2] = {
        {"well.feeds.deep.PI=1", "did you mean 'productivity_index'"},
        {"well.feeds.deep.md=1", "did you mean 'depth'"},
        {"well.feeds.deep.co2=1", "did you mean 'ncg_fraction'"},
        {"well.feeds.deep.presure=1", "did you mean 'pressure'"},
        {"well.feeds.deep.water_level=1", "there is well.initial.water_level"},
        {"well.head.whp=1", "did you mean 'min_pressure'"},
        {"well.head.rate=1", "did you mean 'max_rate'"},
        {"well.branches.main.md=1", "did you mean 'length'"},
        {"fluid.salinity=1", "there is well.feeds.*.salt_fraction"},
        {"fluid.colour=1", "unknown key. The keys"},
        {"well.feeds.deep.ph=1", "unknown key. The keys"},
        {"ensemble={members: 2, vary: {well.feeds.deep.PI: {values: [1]}}}",
         "well.feeds.deep.productivity_index?"}};
    for (int k = 0; k < COUNT(KEYS); k++)
        CHECK_CONTAINS(refusal(WELL, WORDS(KEYS[k][0])), KEYS[k][1]);
}

TEST(a_doubtful_bare_number_stays_si_and_gets_both_readings) {
    CHECK_CONTAINS(
        notes_of(example("bare-temperature"), NULL),
        "warning: well.feeds.deep.temperature: 280 has no unit, so it is 280 K, or 6.85 degC");
    CHECK_CONTAINS(notes_of(example("unit-on-last-value"), NULL),
                   "275 K, or 1.85 degC. Another value of its list has a unit");
    const char *const DOUBTFUL[][2] = {
        {"well.head.min_pressure=1100", "1100 kPa"},
        {"well.friction.roughness=0.02", "0.02 mm"},
        {"well.feeds.deep.productivity_index=0.5", "0.5 kg/s/bar"},
        {"well.rock={temperature: 20 degC, elapsed: 30}", "30 d"},
        {"well.branches.main.casing=[{to: 900, diameter: 0.3}, {to: 5000 ft, diameter: 0.25}]",
         "900 ft"},
        {"ensemble={members: 2, vary: {well.feeds.deep.temperature: {uniform: [275, 290]}}}",
         "275 degC"},
        {"ensemble={members: 2, vary: {well.feeds.deep.pressure: {normal: [150 bar, 5]}}}",
         "5 bar"}};
    for (int k = 0; k < COUNT(DOUBTFUL); k++)
        CHECK_CONTAINS(notes_of(WELL, WORDS(DOUBTFUL[k][0])), DOUBTFUL[k][1]);
    CHECK_CONTAINS(refusal(WELL, WORDS("well.feeds.deep.pressure=150")), "did you mean '150 bar'?");
}

TEST(plain_cases_get_no_warning) {
    for (const char *const *name = shipped_cases(); *name; name++)
        CHECK_THAT(!strstr(notes_of(*name, NULL), "warning"), "%s: %s", *name,
                   notes_of(*name, NULL));
    CHECK(!strstr(
        notes_of(WELL, WORDS("well.feeds.deep.temperature=543", "well.head.min_pressure=1.1e6",
                             "ensemble={members: 2, vary: {well.feeds.deep.temperature: {normal: "
                             "[270 degC, 5]}}}")),
        "warning"));
}

/* IF97 has water boil at 269.97 degC under 55 bar. */
TEST(a_feed_near_boiling_gets_its_phase_and_a_warning) {
    CHECK_CONTAINS(notes_of(example("near-boiling"), NULL),
                   "taken as steam: at 55 bar it boils at 269.97 degC");
    CHECK_CONTAINS(notes_of(example("near-boiling"), WORDS("well.feeds.deep.pressure=55.1 bar")),
                   "taken as liquid");
    CHECK(!strstr(notes_of(example("near-boiling"), WORDS("well.feeds.deep.temperature=260 degC")),
                  "warning"));
    const char *folder = scratch_folder();
    CHECK_CONTAINS(shell(folder, text_of("$DW check %s", example("near-boiling"))).out,
                   "# well.feeds.deep is steam at 55 bar");
    CHECK_CONTAINS(shell(folder, text_of("$DW check %s", WELL)).out,
                   "# well.feeds.deep is liquid at 150 bar");
}

TEST(a_feed_with_a_set_rate_has_its_phase_too) {
    CHECK_CONTAINS(shell(scratch_folder(), "$DW check $CASES/air-lift.yaml").out,
                   " is gas, at a set rate.");
}

TEST(a_warning_heads_the_summary_and_is_in_the_report) {
    const char *folder = scratch_folder();
    const char *out = shell(folder, text_of("$DW run %s -o .", example("bare-temperature"))).out;
    CHECK(strstr(out, "warning: well.feeds.deep.temperature") == out);
    CHECK_CONTAINS(read_file(folder, "report.html"), "6.85 degC");
    out = shell(folder,
                text_of("$DW table %s -o t --rates '36 t/h, 20' --enthalpies '1100, 1200 kJ/kg'",
                        WELL))
              .out;
    CHECK_CONTAINS(out, "it is 20 kg/s, not 20 t/h");
}

TEST(yamls_traps_get_their_fix_in_words) {
    CHECK_CONTAINS(refusal(example("title-colon"), NULL), "put it in quotes");
    CHECK_CONTAINS(notes_of(example("title-hash"), NULL),
                   "For 'Well #12 flow test', put it in quotes");
    CHECK_CONTAINS(refusal("well:\n  log: \"C:\\Users\\a.csv\"\n", NULL), "forward slashes");
    CHECK_CONTAINS(refusal(WELL, WORDS("well.log=logs\\wpre.csv")), "forward slashes");
}
