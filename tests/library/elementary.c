/* The kernels' exponential and logarithm against the C library's. */
#include "math/elementary.h"
#include "support/test.h"

#include <float.h>

TEST(they_agree_to_two_units_in_the_last_place) {
    for (int trial = 0; trial < 100000; trial++) {
        const double x = random_between(-1, 1) * (trial % 2 ? 700 : 1);
        CHECK_CLOSE(exponential(x), exp(x), 2 * DBL_EPSILON);
        CHECK_CLOSE(logarithm(exp(x)), log(exp(x)), 2 * DBL_EPSILON);
    }
    CHECK(exponential(0) == 1 && logarithm(1) == 0);
}

TEST(an_argument_that_has_diverged_gives_no_number) {
    const double invalid[] = {NAN, -1, -1e-300, 0, INFINITY, -INFINITY};
    for (int k = 0; k < COUNT(invalid); k++) CHECK(isnan(logarithm(invalid[k])));
    CHECK(isnan(exponential(NAN)));
}
