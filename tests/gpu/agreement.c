/* One well on the GPU against the scalar path. */
#include "support/runs.h"

/* Another solver rounds otherwise, so it is compared on iterations that are carried further. */
static void check_single_run(const char *name, const char *solver, double share) {
    dw_case *c = open_case(name, share > 0 ? WORDS("solver.tolerance=1e-6") : NULL);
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

TEST(cusolver_takes_a_flashing_well_to_the_same_end) {
    check_single_run("chair", "--linear-solver=cusolver", 1e-9);
}
