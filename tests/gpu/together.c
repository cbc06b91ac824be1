/* The CPU and the GPUs on one queue. */
#include "driver/case.h"
#include "driver/gpu_model.h"
#include "emulation.h"
#include "support/runs.h"

#include <unistd.h>

static const char *const TINY =
    "fluid: {model: water-analytic}\n"
    "well:\n"
    "  branches: {pipe: {length: 300 m, diameter: 0.1 m, segments: 2}}\n"
    "  feeds: {end: {pressure: 45 bar, temperature: 440 K, darcy_index: 1e-12}}\n"
    "  initial: {temperature: 340 K}\n"
    "time: {end: 2 s, first_step: 1 s}\n"
    "ensemble: {members: 4096, vary: {time.end: {uniform: [1 s, 3 s]}}}\n";

static bool have_loaded(long least) {
    emulation_enter();
    const emulation_tally counts = *emulation_counts();
    emulation_counts()->calls--;
    emulation_leave();
    return counts.calls > 1 && counts.members_loaded[0] + counts.members_loaded[1] >= least;
}

/* Holds back the CPU's one thread until the GPUs have been called, and have loaded so many. */
static int wait_for_gpus(void *user, uint64_t done, uint64_t total) {
    (void)done, (void)total;
    while (gettid() == getpid() && !have_loaded(*(const long *)user)) usleep(1000);
    return 0;
}

static void release(void *result) { dw_result_free(result); }

static const dw_result *run_held_back_in(const char *precision, emulation_setup setup,
                                         const char *backend, long least) {
    const char *const *words = WORDS(backend, precision, "--threads=1", "--batch=64");
    dw_case *c = open_case(TINY, NULL);
    dw_options *o = open_options(words);
    dw_result *r = NULL;
    emulation_reset(setup);
    dw_options_on_progress(o, wait_for_gpus, &least);
    REQUIRE(dw_run(c, o, &r, NULL) == DW_OK, "the run failed");
    test_defer(release, r);
    CHECK_EQUAL(emulation_counts()->live, 0);
    check_same_table(run_opened(c, WORDS("--backend=cpu", precision)), r, "members", 0);
    return r;
}

static const dw_result *run_held_back(emulation_setup setup, const char *backend, long least) {
    return run_held_back_in("--precision=double", setup, backend, least);
}

TEST(a_member_has_the_same_bits_whoever_runs_it) {
    const dw_result *r = run_held_back((emulation_setup){.devices = 2}, "--backend=all", 500);
    CHECK_CONTAINS(dw_result_info(r, "backend"), "cuda and ");
    CHECK(!*dw_result_info(r, "notes"));
}

TEST(a_lost_gpu_leaves_its_members_to_the_cpu_beside_it) {
    const dw_result *r =
        run_held_back((emulation_setup){.devices = 1, .fatal_launch = {30}}, "--backend=all", 1);
    CHECK_CONTAINS(dw_result_info(r, "backend"), "cuda and ");
}

TEST(auto_keeps_a_small_ensemble_on_the_cpu) {
    emulation_reset((emulation_setup){.devices = 1});
    run_case(TINY, WORDS("ensemble.members=4095"));
    CHECK_EQUAL(emulation_counts()->calls, 0);
}

TEST(auto_needs_fewer_members_of_a_larger_reservoir) {
    uint64_t least[2];
    for (int k = 0; k < 2; k++) {
        dw_case *c = open_case("doublet", WORDS(text_of("reservoir.grid.refine=%d", k + 1)));
        REQUIRE(dw_case_check(c, NULL) == DW_OK, "the case was refused");
        least[k] = least_gpu_reservoirs(&c->resolved);
    }
    CHECK(least[1] < least[0] / 2);
    emulation_reset((emulation_setup){.devices = 1});
    run_case("doublet", WORDS("time.end=0.1", "ensemble.members=4"));
    CHECK_EQUAL(emulation_counts()->calls, 0);
}

TEST(auto_calls_in_only_gpus_that_pass_their_trial) {
    const dw_result *r = run_held_back((emulation_setup){.devices = 2, .miscomputes = {true}},
                                       "--backend=auto", 100);
    CHECK_CONTAINS(dw_result_info(r, "backend"), "cuda and ");
    CHECK_CONTAINS(dw_result_info(r, "notes"), "GPU 0 is not used: member");
    CHECK_EQUAL(emulation_counts()->members_loaded[0], 4);
    r = run_held_back((emulation_setup){.devices = 1, .miscomputes = {true}}, "--backend=auto", 4);
    CHECK(!strstr(dw_result_info(r, "backend"), "cuda"));
}

TEST(auto_tries_a_gpu_in_the_precision_of_the_run) {
    const dw_result *r = run_held_back_in("--precision=mixed", (emulation_setup){.devices = 1},
                                          "--backend=auto", 100);
    CHECK_CONTAINS(dw_result_info(r, "backend"), "cuda and ");
    CHECK_EQUAL(most_of(column_of(r, "members", "precision_bits")), 32);
}

TEST(auto_says_that_the_driver_is_too_old) {
    const dw_result *r =
        run_held_back((emulation_setup){.devices = 1, .has_old_driver = true}, "--backend=auto", 0);
    CHECK_CONTAINS(dw_result_info(r, "notes"), "no GPU is used: the NVIDIA driver supports CUDA");
}
