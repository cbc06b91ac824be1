/* The host's driver when GPUs are many, small, wrong or lost. */
#include "emulation.h"
#include "support/runs.h"

static const char *const TINY =
    "fluid: {model: water-analytic}\n"
    "well:\n"
    "  branches: {pipe: {length: 300 m, diameter: 0.1 m, segments: 3}}\n"
    "  feeds: {end: {pressure: 40 bar, temperature: 450 K, darcy_index: 1e-12}}\n"
    "  initial: {temperature: 350 K}\n"
    "time: {end: 4 s, first_step: 1 s, max_step: 1 s, growth: 1}\n"
    "ensemble: {members: 200, vary: {time.end: {uniform: [1 s, 9 s]}}}\n";

/* Runs on the emulated GPUs, and checks the results and that nothing is left allocated. */
static const dw_result *run_on(emulation_setup setup, const char *const *words) {
    dw_case *c = open_case(TINY, words);
    emulation_reset(setup);
    const dw_result *r = run_opened(c, words);
    CHECK_EQUAL(emulation_counts()->live, 0);
    check_same_table(run_opened(c, WORDS("--backend=scalar")), r, "members", 0);
    return r;
}

static const char *unavailable(emulation_setup setup, const char *const *words) {
    dw_result *r = NULL;
    dw_error error = {""};
    emulation_reset(setup);
    CHECK(dw_run(open_case(TINY, words), open_options(words), &r, &error) == DW_ERROR_UNAVAILABLE);
    return text_of("%s", error.message);
}

TEST(several_gpus_share_an_ensemble) {
    const long *loaded = emulation_counts()->members_loaded;
    run_on((emulation_setup){.devices = 3},
           WORDS("--backend=cuda", "--device=0,2", "--batch=8", "ensemble.members=2000"));
    CHECK(loaded[0] > 0 && loaded[1] == 0 && loaded[2] > 0 && loaded[0] + loaded[2] == 2000);
}

static int agree_with_oneself(void *user, int value) {
    (void)user;
    return value;
}

TEST(each_rank_takes_one_gpu) {
    const long *loaded = emulation_counts()->members_loaded;
    for (int local_rank = 0; local_rank < 4; local_rank++) {
        dw_options *o =
            open_options(WORDS("--backend=cuda", text_of("--output=%s", scratch_folder())));
        dw_result *r = NULL;
        emulation_reset((emulation_setup){.devices = 3});
        CHECK(dw_options_set_team(o, 3, 4, local_rank, agree_with_oneself, NULL, NULL) == DW_OK);
        CHECK(dw_run(open_case(TINY, NULL), o, &r, NULL) == DW_OK);
        for (int device = 0; device < 3; device++)
            CHECK_EQUAL(loaded[device], device == local_rank % 3 ? 50 : 0);
        dw_result_free(r);
    }
}

TEST(the_batch_is_sized_from_free_memory_and_shrinks_if_that_runs_out) {
    const emulation_setup small = {.devices = 1, .memory = 1500000};
    emulation_setup boastful = small;
    boastful.memory_reported = 1ULL << 32;
    CHECK(!strcmp(
        dw_result_info(run_on(small, WORDS("--backend=cuda", "ensemble.members=900")), "backend"),
        "cuda"));
    CHECK(!strcmp(dw_result_info(run_on(boastful, WORDS("--backend=cuda", "ensemble.members=900")),
                                 "backend"),
                  "cuda"));
}

TEST(a_gpu_that_cannot_be_used_is_reported_before_anything_is_written) {
    const char *folder = scratch_folder();
    CHECK_CONTAINS(unavailable((emulation_setup){.devices = 1, .memory = 1000},
                               WORDS("--backend=cuda", text_of("--output=%s", folder))),
                   "out of memory");
    CHECK(!read_file(folder, "members.csv"));
    CHECK_CONTAINS(unavailable((emulation_setup){.devices = 0}, WORDS("--backend=cuda")),
                   "no GPU was found");
    CHECK_CONTAINS(unavailable((emulation_setup){.devices = 2}, WORDS("--device=2")),
                   "there is no GPU 2");
    CHECK_CONTAINS(unavailable((emulation_setup){.devices = 1, .lacks_cusolver = true},
                               WORDS("--linear-solver=cusolver")),
                   "cannot load libcusolver");
}

TEST(a_lost_gpu_keeps_its_finished_members_and_the_rest_are_run_again) {
    const dw_result *r = run_on((emulation_setup){.devices = 1, .fatal_launch = {400}},
                                WORDS("--backend=cuda", "--batch=8"));
    CHECK(emulation_counts()->members_loaded[0] > 16);
    CHECK(!strcmp(dw_result_info(r, "backend"), "cuda, then cpu"));
    CHECK_CONTAINS(dw_result_info(r, "notes"), "GPU 0 failed");
    r = run_on((emulation_setup){.devices = 2, .fatal_launch = {0, 50}},
               WORDS("--backend=cuda", "--batch=8", "ensemble.members=2000"));
    CHECK_CONTAINS(dw_result_info(r, "notes"), "GPU 1 failed");
}

TEST(a_single_run_that_loses_its_gpu_has_each_step_once) {
    emulation_reset((emulation_setup){.devices = 1, .fatal_launch = {200}});
    check_same_table(run_case("chair", NULL), run_case("chair", WORDS("--backend=cuda")), "history",
                     0);
}

/* Whichever call fails, the run either gives the right results or refuses to start. */
static void fail_each_call(const char *source, const char *const *words) {
    dw_case *c = open_case(source, words);
    const dw_result *expected = run_opened(c, WORDS("--backend=scalar"));
    emulation_reset((emulation_setup){.devices = 1});
    run_opened(c, words);
    const long calls = emulation_counts()->calls;
    CHECK(emulation_counts()->solves > 0);
    for (long call = 1; call <= calls; call += call < 400 || call > calls - 100 ? 1 : 7) {
        dw_result *r = NULL;
        emulation_reset((emulation_setup){.devices = 1, .failing_call = call});
        const dw_status status = dw_run(c, open_options(words), &r, NULL);
        CHECK_THAT(status == DW_ERROR_UNAVAILABLE ||
                       (status == DW_OK && *dw_result_info(r, "notes")),
                   "the failure of call %ld went unreported", call);
        if (r) check_same_table(expected, r, "members", 1e-9);
        CHECK_EQUAL(emulation_counts()->live, 0);
        dw_result_free(r);
    }
}

TEST(every_call_is_checked) {
    fail_each_call(TINY, WORDS("--linear-solver=cusolver", "ensemble.members=2", "--batch=1"));
    fail_each_call("reservoir", WORDS("--backend=cuda", "reservoir.grid.x.cells=2",
                                      "reservoir.grid.y.cells=2", "reservoir.grid.depth.cells=1",
                                      "well.branches.main.max_segment_length=200",
                                      "time={end: 1, first_step: 1}"));
}

TEST(an_older_cusparse_is_refused) {
    dw_result *r = NULL;
    dw_error error = {""};
    emulation_reset((emulation_setup){.devices = 1, .has_old_cusparse = true});
    CHECK(dw_run(open_case("reservoir", NULL), open_options(WORDS("--backend=cuda")), &r, &error) ==
          DW_ERROR_UNAVAILABLE);
    CHECK_CONTAINS(error.message, "first in LD_LIBRARY_PATH");
}

TEST(the_doctor_tells_a_good_gpu_from_a_bad_one) {
    char *text = NULL;
    int faults = 0;
    emulation_reset(
        (emulation_setup){.devices = 2, .miscomputes = {false, true}, .lacks_cusolver = true});
    REQUIRE(dw_doctor(NULL, &text, &faults, NULL) == DW_OK, "no report");
    CHECK_EQUAL(faults, 1);
    CHECK_CONTAINS(text, "GPU 1: Emulated, sm_75");
    CHECK_CONTAINS(text, "GPU 0, tree       ok      0 ");
    CHECK_CONTAINS(text, "GPU 0, cusolver   absent");
    CHECK_CONTAINS(text, "GPU 0, by-member  ok      0 ");
    CHECK_CONTAINS(text, "GPU 0, mixed      ok");
    CHECK_CONTAINS(text, "GPU 1, tree       FAILED");
    CHECK_CONTAINS(text, "all               ok      0 ");
    CHECK_CONTAINS(text, "all, mixed        ok");
    dw_text_free(text);
}
