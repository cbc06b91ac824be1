/* Ensembles of every case on the GPU, with refills, against the scalar path. */
#include "support/runs.h"

static void check_batch(const char *name, int slots, int members, const char *solver,
                        double share) {
    dw_case *c = coarse_ensemble(name, members);
    /* The long steps of a steady run magnify another solver's rounding of their last update. */
    if (share > 0 &&
        strstr(read_file(source_path("cases"), text_of("%s.yaml", name)), "end: steady"))
        CHECK(dw_case_set(c, "solver.tolerance", "1e-6", NULL) == DW_OK);
    const dw_result *gpu =
        run_opened(c, WORDS("--backend=cuda", "--threads=1", solver, text_of("--batch=%d", slots)));
    CHECK(!strcmp(dw_result_info(gpu, "backend"), "cuda"));
    check_same_table(run_opened(c, WORDS("--backend=scalar")), gpu, "members", share);
}

TEST(a_batch_of_one) {
    for (const char *const *name = shipped_cases(); *name; name++)
        check_batch(*name, 1, 3, "--linear-solver=tree", 0);
}

/* A GPU's batch is split between two pipelines. */
TEST(batches_of_33) {
    for (const char *const *name = shipped_cases(); *name; name++)
        check_batch(*name, 66, 80, "--linear-solver=tree", 0);
}

/* A transient case and a steady one. The size of a batch means the same to any fluid. */
TEST(a_batch_of_a_few_hundred) {
    check_batch("chair-ensemble", 260, 300, "--linear-solver=tree", 0);
    check_batch("steady-ensemble", 260, 300, "--linear-solver=tree", 0);
}

/* Where a level crosses cells, rounding decides which steps fail. The two solvers then take
 * different steps, and agree only as well as either is accurate in time. */
static void check_level_with_cusolver(const char *name) {
    dw_case *c = coarse_ensemble(name, 3);
    const dw_result *gpu = run_opened(c, WORDS("--linear-solver=cusolver", "--threads=1"));
    const dw_result *cpu = run_opened(c, WORDS("--backend=scalar"));
    const char *const COLUMNS[] = {"status", "feed_reservoir_pressure_Pa", "gas_volume_m3"};
    for (int k = 0; k < COUNT(COLUMNS); k++)
        for (int row = 0; row < 3; row++)
            CHECK_CLOSE(column_of(gpu, "members", COLUMNS[k]).at[row],
                        column_of(cpu, "members", COLUMNS[k]).at[row], 5e-3);
}

/* The multilateral well is started up in time. That ends once its contents change by less than 5e-7
 * of its throughput, so two solvers may stop a few millionths apart. */
TEST(cusolver_solves_every_case) {
    for (const char *const *name = shipped_cases(); *name; name++)
        if (strstr("air-compression completion-test", *name)) check_level_with_cusolver(*name);
        else
            check_batch(*name, 3, 5, "--linear-solver=cusolver",
                        strcmp(*name, "multilateral") == 0 ? 1e-5 : 1e-9);
}

static void release_result(void *r) { dw_result_free(r); }

static dw_result *run_study(__typeof__(dw_run) *study, dw_case *c, const char *backend) {
    dw_result *r = NULL;
    dw_error error;
    const dw_options *options = open_options(
        WORDS(backend, "--batch=6", "--points=5", "--rates=10, 30, 50", "--enthalpies=1e6, 1.3e6"));
    REQUIRE(study(c, options, &r, &error) == DW_OK, "%s", error.message);
    test_defer(release_result, r);
    CHECK(strstr(backend, dw_result_info(r, "backend")));
    return r;
}

TEST(curves_and_tables_have_the_bits_of_the_scalar_path) {
    dw_case *c = coarse_ensemble("steady-ensemble", 9);
    check_same_table(run_study(dw_output_curve, c, "--backend=scalar"),
                     run_study(dw_output_curve, c, "--backend=cuda"), "curve", 0);
    check_same_table(run_study(dw_wellbore_table, c, "--backend=scalar"),
                     run_study(dw_wellbore_table, c, "--backend=cuda"), "members", 0);
}

/* With its wellhead shut, a pipe of incompressible liquid has no pressure that takes the feed's
 * rate.
 */
TEST(a_singular_member_does_not_spoil_the_rest) {
    const char *const NAMES[] = {"well.head.max_rate"};
    const double rates[] = {9, 0, 9};
    dw_case *c = coarse_ensemble("buckley-leverett", 3);
    CHECK(dw_case_use_samples(c, NAMES, 1, rates, 3, NULL) == DW_OK);
    const series expected =
        column_of(run_opened(c, WORDS("--backend=scalar")), "members", "gas_volume_m3");
    for (int k = 0; k < 2; k++) {
        const dw_result *r = run_opened(
            c, WORDS("--backend=cuda", k ? "--linear-solver=cusolver" : "--linear-solver=tree"));
        const series volume = column_of(r, "members", "gas_volume_m3");
        CHECK_EQUAL(column_of(r, "members", "status").at[1], DW_MEMBER_FAILED);
        CHECK_EQUAL(dw_result_count(r, DW_MEMBER_OK), 2);
        CHECK_CLOSE(volume.at[0], expected.at[0], 1e-9);
        CHECK_CLOSE(volume.at[2], expected.at[2], 1e-9);
    }
}

static void check_set_up(const char *name, const char *const *paths, int count,
                         const double *values, int members, int failures) {
    dw_case *c = coarse_ensemble(name, members);
    CHECK(dw_case_use_samples(c, paths, (size_t)count, values, (size_t)members, NULL) == DW_OK);
    const dw_result *cpu = run_opened(c, WORDS("--backend=scalar"));
    const dw_result *gpu = run_opened(c, WORDS("--backend=cuda", "--threads=1", "--batch=4"));
    CHECK_EQUAL(dw_result_count(gpu, DW_MEMBER_FAILED), failures);
    check_same_table(cpu, gpu, "members", 0);
    for (int row = 0; row < members; row++)
        CHECK_CONTAINS(member_text(gpu, "cause", row), member_text(cpu, "cause", row));
}

/* Each member has its own column. One feed is too hot for the fluid, and one column too deep. */
TEST(a_member_that_cannot_be_set_up_has_the_cpus_cause) {
    const char *const PATHS[] = {"well.initial.head_pressure", "well.feeds.deep.temperature"};
    const double values[] = {8e5, 530, 9e5, 1500, 10e5, 520, 999e5, 525, 11e5, 535, 11e5, 530};
    check_set_up("flow-test-ensemble", PATHS, 2, values, 6, 2);
}
