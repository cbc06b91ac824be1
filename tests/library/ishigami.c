/* The Saltelli design and its estimators, on a function whose indices are known. */
#include "analysis/sobol_indices.h"
#include "driver/case.h"
#include "support/runs.h"

TEST(the_indices_are_those_of_ishigamis_function) {
    enum { MEMBERS = 5 * 16384 };
    dw_case *c = open_case("chair", WORDS("ensemble={design: saltelli, members: 81920, vary: {"
                                          "well.head.max_rate: {uniform: [1, 3]}, "
                                          "well.feeds.left.fourier_index: {uniform: [1, 3]}, "
                                          "well.feeds.right.fourier_index: {uniform: [1, 3]}}}"));
    double *y = test_memory(MEMBERS, sizeof(double));
    REQUIRE(dw_case_check(c, NULL) == DW_OK, "the case is refused");
    for (int m = 0; m < MEMBERS; m++) {
        double x[3];
        design_draw(&c->resolved.members, (uint64_t)m, x, NULL);
        for (int k = 0; k < 3; k++) x[k] = M_PI * (x[k] - 2);
        y[m] = sin(x[0]) * (1 + 0.1 * pow(x[2], 4)) + 7 * pow(sin(x[1]), 2);
    }
    const double alone[] = {0.5 * pow(1 + 0.02 * pow(M_PI, 4), 2), 49.0 / 8, 0};
    const double joint = 0.08 * pow(M_PI, 8) / 225;
    const double variance = alone[0] + alone[1] + joint;
    sobol_index found[3];
    REQUIRE(sobol_indices(&(saltelli_plan){3, 5}, y, MEMBERS, found, NULL) == DW_OK, "no memory");
    for (int k = 0; k < 3; k++) {
        const double total = (alone[k] + (k == 1 ? 0 : joint)) / variance;
        CHECK_NEAR(found[k].first_order[0], alone[k] / variance, 0.005);
        CHECK_NEAR(found[k].total[0], total, 0.005);
        CHECK(found[k].total[1] < total && total < found[k].total[2]);
    }
}
