/* The paper's first case, against a scalar scheme and the exact solution. */
#include "support/runs.h"
#include "support/shi.h"

static const shi_conditions PIPE = {1000, 4, 0.07197, 0.5, 1, 0, SHARE_OF_SHI, 0};

#define INLET_FLUX 0.55

/* The residual of node i, counted from the inlet. The end nodes have half cells. */
static double residual(const double *s, const double *old, int i, int cells, double value) {
    const double storage = (i == 0 || i == cells ? 0.5 : 1) * (100.0 / cells) / (50.0 / cells);
    const double in = i == 0 ? INLET_FLUX : shi_two_point(&PIPE, s[i - 1], value);
    return storage * (value - old[i]) + shi_two_point(&PIPE, value, i == cells ? value : s[i + 1]) -
           in;
}

/* Implicit Euler, by Gauss-Seidel sweeps with a secant step at each node. */
static double *scalar_scheme(int cells) {
    double *s = test_memory((size_t)cells + 1, sizeof(double));
    double *old = test_memory((size_t)cells + 1, sizeof(double));
    for (int step = 0; step < cells; step++) {
        memcpy(old, s, ((size_t)cells + 1) * sizeof(double));
        for (double change = 1; change > 1e-11;) {
            change = 0;
            for (int i = 0; i <= cells; i++) {
                const double r = residual(s, old, i, cells, s[i]);
                const double move = -r * 1e-7 / (residual(s, old, i, cells, s[i] + 1e-7) - r);
                s[i] += move;
                change = fmax(change, fabs(move));
            }
        }
    }
    return s;
}

static double wave_speed(double s) {
    return (shi_continuous(&PIPE, s + 1e-6) - shi_continuous(&PIPE, s - 1e-6)) / 2e-6;
}

/* Osher's formula: the entropy solution maximises f(s) - s x / t up to the inlet's saturation. */
static double exact_saturation(double height) {
    enum { POINTS = 3499 };
    double best = 0;
    for (int k = 1; k <= POINTS; k++) {
        const double s = 0.6998 * k / POINTS;
        if (shi_continuous(&PIPE, s) - s * height / 50 >
            shi_continuous(&PIPE, best) - best * height / 50)
            best = s;
    }
    return best;
}

TEST(the_exact_solution_is_the_published_one) {
    CHECK_NEAR(shi_continuous(&PIPE, 0.6998), INLET_FLUX, 1e-4);
    CHECK_NEAR(50 * wave_speed(0.6998), 23.0, 0.05);
    CHECK_NEAR(exact_saturation(30), 0.616, 1e-3);
    CHECK_NEAR(exact_saturation(35), 0.536, 1e-3);
    CHECK_NEAR(exact_saturation(40), 0.425, 1e-3);
    CHECK(exact_saturation(43.6) > 0.19 && exact_saturation(43.8) == 0);
}

TEST(the_well_matches_a_scalar_scheme) {
    const dw_result *r =
        run_case("buckley-leverett", WORDS("solver.tolerance=1e-9", "solver.step_iterations=60"));
    const series s = column_of(r, "profile", "gas_saturation");
    const double *expected = scalar_scheme(200);
    check_sound(r);
    CHECK_EQUAL(member_value(r, "steps"), 200);
    REQUIRE(s.count == 201, "%d nodes", s.count);
    for (int i = 0; i <= 200; i++) CHECK_NEAR(s.at[200 - i], expected[i], 1e-7);
}

/* The integral of the error over the pipe, m. */
static double error_with(int cells) {
    const dw_result *r =
        run_case("buckley-leverett", WORDS(text_of("well.branches.pipe.segments=%d", cells),
                                           text_of("time.first_step=%g", 50.0 / cells)));
    const series s = column_of(r, "profile", "gas_saturation");
    double sum = 0;
    check_sound(r);
    for (int i = 0; i < s.count; i++)
        sum += fabs(s.at[i] - exact_saturation(100 - 100.0 * i / cells)) * 100 / cells;
    return sum;
}

TEST(the_well_approaches_the_exact_solution) {
    const double coarse = error_with(200);
    const double fine = error_with(1000);
    printf("error %.3f m with 200 cells, %.3f m with 1000 ", coarse, fine);
    /* A monotone scheme's error falls at least as the square root of the cell size. */
    CHECK_AT_MOST(fine, coarse / sqrt(5));
}
