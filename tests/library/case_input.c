/* Case files: units, overrides, and the messages for wrong ones. */
#include "base/text.h"
#include "model/typed.h"
#include "support/runs.h"

static const char *described(dw_case *c) {
    char *text = NULL;
    REQUIRE(dw_case_describe(c, &text, NULL) == DW_OK, "cannot describe the case");
    const char *copy = text_of("%s", text);
    dw_text_free(text);
    return copy;
}

TEST(units_convert_to_si) {
    const struct {
        const char *text;
        dimension measures;
        double expected;
    } QUANTITIES[] = {{"110 bar", PRESSURE_LEVEL, 1.1e7},
                      {"40.9 barg", PRESSURE_LEVEL, 4191325},
                      {"14.6959488 psia", PRESSURE_LEVEL, 101325},
                      {"2.5mpa", PRESSURE_LEVEL, 2.5e6},
                      {"247 degC", TEMPERATURE_LEVEL, 520.15},
                      {"212 °F", TEMPERATURE_LEVEL, 373.15},
                      {"200 t/h", MASS_RATE, 55.55555556},
                      {"9.625 in", LENGTH, 0.244475},
                      {"0.0006 ft", LENGTH, 1.8288e-4},
                      {"30 d", DURATION, 2592000},
                      {"2 hours", DURATION, 7200},
                      {"1e-12 m³", DARCY_INDEX, 1e-12},
                      {"1355.5 kJ/kg", SPECIFIC_ENERGY, 1355500},
                      {"1.5707963268 rad", ANGLE, 90},
                      {"45", ANGLE, 45},
                      {"3 mPa s", VISCOSITY, 3e-3},
                      {"36 t/h/bar", PRODUCTIVITY_INDEX, 1e-4},
                      {"1.5 wt%", FRACTION_OF_MASS, 0.015}};
    for (int k = 0; k < COUNT(QUANTITIES); k++) {
        double value = 0;
        dw_error error;
        CHECK_THAT(quantity_read(QUANTITIES[k].text, QUANTITIES[k].measures, &value, &error) ==
                       DW_OK,
                   "%s", error.message);
        CHECK_CLOSE(value, QUANTITIES[k].expected, 1e-8);
    }
}

TEST(numbers_are_written_so_that_they_read_back) {
    for (int trial = 0; trial < 20000; trial++) {
        const double value = random_between(-1, 1) * exp(random_between(-60, 60));
        double back = 0;
        CHECK(number_read(number_exact(value).text, &back) && back == value);
    }
    CHECK(!strcmp(number_exact(0.1).text, "0.1") && !strcmp(number_exact(-0.0).text, "0"));
}

TEST(a_wrong_override_is_refused_with_what_is_allowed) {
    const char *const WRONG[][2] = {
        {"well.head.max_rat=1", "well.head.max_rat: unknown key; did you mean 'max_rate'?"},
        {"well.head.max_rate=20 bar", "'bar' is not one of its units: kg/s, kg/h, t/h"},
        {"well.head.max_rate=-1", "is -1 kg/s, but must be from 0 to 10000 kg/s, or unlimited"},
        {"well.head.max_rate=1,5", "write it with a decimal point"},
        {"well.head.max_rate=nan", "is not a finite number"},
        {"well.head.max_rate=0x10", "is not a finite number"},
        {"well.head.max_rate=", "has no value"},
        {"well.head.max_rate=[1, 2]", "must be one value"},
        {"well.head=5", "must be a map"},
        {"well.feeds.left.pressure=110", "is 110 Pa, but must be from 1000"},
        {"well.feeds.left.temperature=247", "is 247 K, but must be from 273.15"},
        {"well.feeds.left.branch=lft", "there is no branch 'lft'; did you mean 'left'?"},
        {"well.feeds.left.depth=300 m", "branch 'left' runs from 600 to 1000 m"},
        {"well.feeds.left.rate=5", "cannot be given with well.feeds.left.rate"},
        {"well.feeds.left.darcy_index=null", "darcy_index: is missing"},
        {"well.feeds.lft.pressure=100 bar", "well.feeds.lft.branch: is missing"},
        {"well.branches.upper.segments=2.5", "must be a whole number"},
        {"well.branches.upper.segments=100000", "limit of 100000 segments"},
        {"well.branches.upper.parent=right", "leads round in a loop"},
        {"well.branches.link.parent=null", "only one branch starts at the wellhead"},
        {"well.branches.link.inclination=180", "(accepted)"},
        {"well.branches.left.diameter=null", "diameter: is missing"},
        {"well.slip.profile_onset=0.7", "for the flux to be monotone"},
        {"well.physics.acceleration=maybe", "is not one of: false, true"},
        {"well.physics.heat_loss=true", "well.rock.temperature: is missing"},
        {"fluid.model=water", "is not one of: water-"},
        {"time.first_step=50 s", "must be at most time.max_step"},
        {"time.end=100 yr", "but a run may have 10000000"},
        {"time.end=null", "time.end: is missing"},
        {"format=2", "must be a whole number from 1 to 1"},
        {"ensemble.vary.well.head.max_rate={uniform: [1, 2]}", "ensemble.members: is missing"},
        {"ensemble.vary.well.head.max_rate={uniform: [2, 1]}",
         "takes [low, high], but 2 is above 1"},
        {"ensemble.vary.well.head.max_rate={loguniform: [0, 1]}", "above zero"},
        {"ensemble.vary.well.head.rate={uniform: [1, 2]}", "did you mean well.head."},
        {"ensemble.vary.well.branches.left.segments={uniform: [1, 2]}", "cannot vary"},
        {"ensemble.vary.well.feeds.left.pressure={uniform: [99, 121]}", "median is 110 Pa"},
    };
    for (int k = 0; k < COUNT(WRONG); k++)
        CHECK_CONTAINS(refusal("chair", WORDS(WRONG[k][0])), WRONG[k][1]);
    CHECK_CONTAINS(
        refusal("chair", WORDS("fluid.model=immiscible", "well.branches.upper.inclination=180")),
        "cannot hold up the column");
}

TEST(a_wrong_file_is_refused_with_its_line) {
    const char *const WRONG[][2] = {
        {"fluid: {model: immiscible}\nwell:\n  branches:\n    a: {lenght: 5 m}\n",
         "test.yaml:4: well.branches.a.lenght: unknown key; did you mean 'length'?"},
        {"fluid: {model: immiscible}\ntime: {end: 1}\nwell:\n  branches:\n    a: {diameter: 1}\n",
         "test.yaml:5: well.branches.a.length: is missing"},
        {"time:\n  end: 1\n  end: 2\n", "test.yaml:3: 'end' is given twice, first on line 2"},
        {"time:\n\tend: 1\n", "test.yaml:2: not valid YAML"},
        {"time: {end: 1,5 s}\n", "with a decimal point"},
        {"time: {end: 1}\n---\ntime: {end: 2}\n", "a second document"},
        {"time: *nothing\n", "has no anchor"},
        {"- time: 1\n", "is not a case"},
        {"a: [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[", "at most 32 levels"},
        {"a: &a [1,1,1,1,1,1,1,1,1,1]\nb: &b [*a,*a,*a,*a,*a,*a,*a,*a,*a,*a]\n"
         "c: &c [*b,*b,*b,*b,*b,*b,*b,*b,*b,*b]\nd: &d [*c,*c,*c,*c,*c,*c,*c,*c,*c,*c]\n"
         "e: [*d,*d,*d,*d,*d,*d,*d,*d,*d,*d]\n",
         "with its aliases expanded"},
    };
    for (int k = 0; k < COUNT(WRONG); k++) CHECK_CONTAINS(refusal(WRONG[k][0], NULL), WRONG[k][1]);
}

TEST(check_prints_si_values_and_defaults) {
    const char *text = described(open_case("chair-ensemble", WORDS("well.head.max_rate=72 t/h")));
    CHECK_CONTAINS(text, "well.head.max_rate: 20 kg/s\n");
    CHECK_CONTAINS(text, "well.feeds.left.pressure: 11000000 Pa  # varied\n");
    CHECK_CONTAINS(text, "well.feeds.right.depth: 1400 m  # default\n");
    CHECK_CONTAINS(text, "well.slip.kutateladze: 1.5  # default\n");
}

TEST(what_check_prints_is_the_same_case) {
    const char *const *words = WORDS("ensemble.members=5", "title=a: \"b\" #c");
    const char *again = described(open_case("chair-ensemble", words));
    check_same_table(run_case("chair-ensemble", words), run_case(again, NULL), "members", 0);
    CHECK(!strcmp(dw_result_info(run_case(again, NULL), "title"), "a: \"b\" #c"));
}

TEST(an_input_without_effect_is_noted) {
    CHECK_CONTAINS(dw_case_notes(open_case("chair", WORDS("well.friction.model=colebrook"))),
                   "well.friction.factor is ignored");
    CHECK_CONTAINS(refusal("chair-ensemble", WORDS("well.friction.model=colebrook")),
                   "is varied, but");
}

TEST(anchors_merges_and_letter_case_are_read) {
    const char *text =
        described(open_case("Fluid: {MODEL: Immiscible}\n"
                            "well:\n"
                            "  branches:\n"
                            "    a: &pipe {length: 5 M, diameter: 0.1, segments: 1}\n"
                            "    b: {<<: *pipe, parent: A, length: 7}\n"
                            "  initial: {temperature: 20 degc}\n"
                            "time: {end: 1}\n",
                            NULL));
    CHECK_CONTAINS(text, "well.branches.b.length: 7 m\n");
    CHECK_CONTAINS(text, "well.branches.b.diameter: 0.1 m\n");
}

TEST(the_reference_page_is_up_to_date) {
    char *text = NULL;
    REQUIRE(dw_input_reference(&text, NULL) == DW_OK, "no reference");
    const char *page = read_file(source_path("docs"), "inputs.md");
    CHECK_THAT(page && !strcmp(text, page), "run: driftwell inputs > docs/inputs.md");
    dw_text_free(text);
}
