/* One well on the GPU against the scalar path. */
#include "support/runs.h"

/* A long operation would take most of the emulation's time on its own mesh. */
static void coarsen_if_long(dw_case *c) {
    const dw_result *r = run_opened(c, WORDS("--member=0", "--backend=cpu"));
    if (last_of(column_of(r, "members", "newton_iterations")) < 500) return;
    CHECK(dw_case_set(c, "well.mesh", "{head_segment_length: 20 m, max_segment_length: 60 m}",
                      NULL) == DW_OK);
}

/* Another solver rounds otherwise, so it is compared on iterations that are carried further. */
static void check_single_run(const char *name, const char *solver, double share) {
    dw_case *c = open_case(name, share > 0 ? WORDS("solver.tolerance=1e-6") : NULL);
    coarsen_if_long(c);
    const dw_result *gpu = run_opened(c, WORDS("--member=0", "--backend=cuda", solver));
    const dw_result *scalar = run_opened(c, WORDS("--member=0", "--backend=scalar"));
    CHECK(!strcmp(dw_result_info(gpu, "backend"), "cuda"));
    check_sound_or_dead(gpu);
    check_same_table(scalar, gpu, "members", share);
    check_same_table(scalar, gpu, "history", share);
    check_same_table(scalar, gpu, "profile", share);
}

TEST(every_case_gives_the_bits_of_the_scalar_path) {
    for (const char *const *name = shipped_cases(); *name; name++)
        check_single_run(*name, "--linear-solver=tree", 0);
}

TEST(the_critical_point_and_a_starting_pump_give_the_cpus_bits) {
    const char *const *const words[] = {
        WORDS("well.feeds.deep.pressure=260 bar", "well.feeds.deep.temperature=385 degC",
              "well.head.min_pressure=150 bar", "well.initial.temperature=370 degC",
              "well.initial.head_pressure=190 bar", "time.end=600"),
        WORDS("well.initial.state=static", "time.end=600")};
    const char *const CASES[] = {"iddp-1", "pumped-well"};
    for (int k = 0; k < COUNT(CASES); k++) {
        dw_case *c = open_case(CASES[k], words[k]);
        const dw_result *scalar = run_opened(c, WORDS("--member=0", "--backend=scalar"));
        check_sound(scalar);
        check_same_table(scalar, run_opened(c, WORDS("--member=0", "--backend=cuda")), "history",
                         0);
    }
}

TEST(cusolver_takes_a_flashing_well_to_the_same_end) {
    check_single_run("chair", "--linear-solver=cusolver", 1e-9);
}

TEST(kernels_by_member_give_those_bits_too) {
    for (const char *const *name = shipped_cases(); *name; name++) {
        dw_case *c = coarse_ensemble(*name, 2);
        check_same_table(run_opened(c, WORDS("--backend=scalar")),
                         run_opened(c, WORDS("--backend=cuda", "--kernels=by-member")), "members",
                         0);
    }
}

TEST(single_precision_gives_the_bits_that_it_has_on_the_cpu) {
    const char *const FLUIDS[] = {"water-analytic", "water-if97", "water-co2",
                                  "water-air",      "immiscible", "brine"};
    for (int k = 0; k < COUNT(FLUIDS); k++) {
        dw_case *c = coarse_ensemble("chair-ensemble", 4);
        CHECK(dw_case_set(c, "fluid.model", FLUIDS[k], NULL) == DW_OK);
        const dw_result *gpu =
            run_opened(c, WORDS("--backend=cuda", "--precision=mixed", "--batch=3"));
        const series precision = column_of(gpu, "members", "precision_bits");
        double least = 64;
        for (int row = 0; row < precision.count; row++) least = fmin(least, precision.at[row]);
        CHECK_EQUAL(least, 32);
        check_same_table(run_opened(c, WORDS("--backend=cpu", "--precision=mixed")), gpu, "members",
                         0);
    }
}

TEST(a_start_up_has_the_cpus_bits_with_each_closure_in_each_precision) {
    const char *const PRECISIONS[] = {"--precision=double", "--precision=mixed"};
    dw_case *c = coarse_ensemble("chair-ensemble", 8);
    CHECK(dw_case_set(c, "ensemble.vary.well.slip.model", "{values: [shi, dix, rouhani-axelsson]}",
                      NULL) == DW_OK);
    CHECK(dw_case_set(c, "ensemble.vary.well.friction.two_phase", "{values: [mixture, mass-flux]}",
                      NULL) == DW_OK);
    CHECK(dw_case_set(c, "well.slip.kutateladze", "by-diameter", NULL) == DW_OK);
    for (int k = 0; k < COUNT(PRECISIONS); k++)
        check_same_table(run_opened(c, WORDS("--backend=cpu", PRECISIONS[k])),
                         run_opened(c, WORDS("--backend=cuda", PRECISIONS[k])), "members", 0);
}
