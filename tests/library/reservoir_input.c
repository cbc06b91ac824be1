/* Cases with a reservoir: what is refused, and how they resolve. */
#include "support/runs.h"

TEST(a_misplaced_well_or_a_wrong_grid_is_refused_with_its_cause) {
    const char *const BAD[][3] = {
        {"reservoir", "well.location.x=30 m", "passes 30 m from the node at x = 0, y = 0"},
        {"reservoir", "well.location.y=2 km", "off the grid: branch 'main' is open outside it"},
        {"reservoir", "well.branches.main.length=260 m", "open outside it from 200 to 260 m"},
        {"reservoir", "well.location.depth=-500 m", "none of its open hole lies between"},
        {"reservoir", "well.branches.main.inclination=20", "off the grid"},
        {"doublet", "wells.injector.location.x=0",
         "shares the node at x = 0, y = 0, depth = 1200 m with well 'producer'"},
        {"reservoir", "reservoir.grid.refine=10",
         "201 by 201 by 101 nodes, past the limit of 2000000"},
        {"reservoir", "reservoir.grid.x.cells=1e9", "past its limit"},
        {"reservoir",
         "reservoir.grid.x={from: -1e6, to: 1e6, lines: [0], smallest: 0.05, growth: 1}",
         "past its limit"},
        {"reservoir", "reservoir.grid.x.to=-2 km", "must be larger than from"},
        {"reservoir", "reservoir.grid.y={lines: [0, 5, 5]}", "larger than the line before it"},
        {"reservoir", "reservoir.grid.depth=null", "an axis needs from and to"},
        {"reservoir", "well.branches.main.skin=-6", "too small for Peaceman's index"},
        {"reservoir", "reservoir.zones.thin={top: 41 m, bottom: 45 m}",
         "without the centre of any cell"},
        {"reservoir", "reservoir.rock.permeability=null", "permeability: is missing"},
        {"reservoir", "reservoir.initial.gas_saturation=0.2", "cannot be given with"},
        {"reservoir", "reservoir.initial.ncg_fraction=0.01", "needs a fluid with a gas component"},
        {"reservoir", "reservoir.initial={pressure: 5 bar, depth: 200 m, temperature: 274 K}",
         "cannot hold up"},
        {"reservoir", "well=null", "a reservoir needs at least one"},
        {"reservoir", "wells.other.head.max_rate=1", "cannot be given with well"},
        {"reservoir",
         "ensemble={members: 2, vary: {well.branches.main.length: {uniform: [150, 200]}}}",
         "share the wells' places"},
        {"doublet", "wells.producer.haed.max_rate=1",
         "wells.producer.haed: unknown key; did you mean 'head'"},
        {"doublet", "wells.injector.head.injection_temperature=null",
         "wells.injector.head.injection_temperature: is missing"},
        {"doublet", "wells.injector.feeds.a={rate: -1}", "can have no feeds"},
        {"chair", "well.model=single-unknown", "needs a reservoir"},
        {"chair", "wells.a.head.max_rate=1", "needs a reservoir"}};
    for (int k = 0; k < COUNT(BAD); k++)
        CHECK_CONTAINS(refusal(BAD[k][0], WORDS(BAD[k][1])), BAD[k][2]);
}

TEST(a_graded_axis_keeps_its_lines_and_grows_evenly) {
    const dw_result *r = run_case(
        "reservoir", WORDS("time.end=1", "reservoir.grid.y.cells=2", "reservoir.grid.depth.cells=1",
                           "reservoir.grid.x={from: -700, to: 400, lines: [0, 100], smallest: 10}",
                           "reservoir.grid.x.growth=2", "reservoir.grid.x.largest=160"));
    /* 10 + 20 + 40 + 80 + 160 + 160 + 160 + 160 = 790 m, shrunk to 700. */
    const double shrink = 700 / 790.0;
    const double expected[] = {-700,
                               -630 * shrink,
                               -470 * shrink,
                               -310 * shrink,
                               -150 * shrink,
                               -70 * shrink,
                               -30 * shrink,
                               -10 * shrink,
                               0,
                               10,
                               30,
                               70,
                               90,
                               100};
    const series x = column_of(r, "reservoir", "x_m");
    for (int k = 0; k < COUNT(expected); k++) CHECK_NEAR(x.at[2 * k], expected[k], 1e-9);
}

#define BRIEF "time.end=1 d", "ensemble.members=3"

TEST(the_resolved_case_runs_to_the_same_bits) {
    char *text = NULL;
    REQUIRE(dw_case_describe(open_case("doublet", WORDS(BRIEF)), &text, NULL) == DW_OK,
            "no description");
    check_same_table(run_case("doublet", WORDS(BRIEF, "--threads=1")),
                     run_case(text, WORDS("--threads=3")), "members", 0);
    dw_text_free(text);
}

TEST(samples_reach_the_rock_and_each_well) {
    const char *const NAMES[] = {"reservoir.rock.permeability [mD]",
                                 "wells.injector.head.injection_rate [t/h]"};
    dw_case *c = open_case("doublet", WORDS("time.end=1 d", "ensemble=null"));
    CHECK(dw_case_use_samples(c, NAMES, 2, (double[]){20, 72}, 1, NULL) == DW_OK);
    const dw_result *drawn = run_opened(c, NULL);
    const dw_result *set = run_case("doublet", WORDS("time.end=1 d", "ensemble=null",
                                                     "reservoir.rock.permeability=20 mD",
                                                     "wells.injector.head.injection_rate=20"));
    CHECK_CLOSE(member_value(drawn, "well_injector_head_mass_rate_kg_s"), -20.0, 1e-12);
    CHECK_CLOSE(member_value(drawn, "well_producer_head_pressure_Pa"),
                member_value(set, "well_producer_head_pressure_Pa"), 1e-9);
}

TEST(every_wells_schedule_is_kept) {
    const dw_result *r =
        run_case("doublet", WORDS("time.end=3 d", "time.report_at=[2.5 d]", "ensemble=null",
                                  "wells.producer.head.schedule=[{time: 1 d, max_rate: 30}]",
                                  "wells.injector.head.schedule=[{time: 2 d, state: shut}]"));
    const series time = column_of(r, "history", "time_s");
    const series out = column_of(r, "history", "production_rate_kg_s");
    const series in = column_of(r, "history", "injection_rate_kg_s");
    int landed = 0;
    check_sound(r);
    for (int k = 0; k < time.count; k++) {
        CHECK_EQUAL(out.at[k], time.at[k] <= 86400 ? 40 : 30);
        CHECK_EQUAL(in.at[k], time.at[k] <= 2 * 86400 ? 35 : 0);
        landed += time.at[k] == 86400 || time.at[k] == 2 * 86400 || time.at[k] == 2.5 * 86400;
    }
    CHECK_EQUAL(landed, 3);
}

TEST(a_member_is_dead_when_no_producer_can_flow) {
    const dw_result *r =
        run_case("reservoir", WORDS("well.head.min_pressure=50 bar", "time.end=1 h"));
    CHECK_EQUAL(dw_result_count(r, DW_MEMBER_DEAD), 1);
    CHECK_EQUAL(member_value(r, "head_mass_rate_kg_s"), 0);
}

TEST(a_reservoir_has_no_output_curve) {
    const command_result r = shell(scratch_folder(), "$DW curve $CASES/reservoir.yaml -o out");
    CHECK_EQUAL(r.status, 2);
    CHECK_CONTAINS(r.err, "this case has a reservoir");
}
