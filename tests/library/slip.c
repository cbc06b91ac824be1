/* The two-point flux against each law as its source prints it. */
#define DW_FLUID immiscible
#include "well/slip.h"
#include "support/shi.h"
#include "support/test.h"

typedef struct {
    member_settings settings;
    slip_entries at;
    shi_conditions plain;
} scene;

static scene scene_of(shi_conditions c) {
    const double models[] = {SLIP_SHI, SLIP_DIX, SLIP_ROUHANI_AXELSSON};
    const double ku = c.diameter > 0 ? 1 : 1.5;
    return (scene){{.slip = {1.2, 0.3, 1 / 0.7, 0.2, 0.4, 1 / 0.2, ku, c.flooding_multiplier / ku,
                             c.diameter > 0, models[c.share]}},
                   {{0, 0}, {c.liquid_density, c.gas_density}, c.surface_tension, c.velocity},
                   c};
}

static scene random_scene(int trial) {
    const double multipliers[] = {0, 1, random_between(0, 10)};
    const double angle = trial % 10 == 0 ? PI / 2 * (trial / 10 % 3) : random_between(0, PI);
    const share_law share = (share_law)random_between(0, SHARE_OF_ROUHANI + 1);
    const shi_conditions c = {.liquid_density = random_between(500, 1000),
                              .gas_density = exp(random_between(-3, 5)),
                              .surface_tension = random_between(0.005, 0.075),
                              .velocity = random_between(-1, 1) * exp(random_between(-4, 5)),
                              .orientation = copysign(sqrt(fabs(cos(angle))), cos(angle)) *
                                             pow(1 + sin(angle), 2),
                              .flooding_multiplier = multipliers[trial % 3],
                              .share = share,
                              .diameter = trial % 7 < 3 ? random_between(0.03, 0.5) : 0};
    return scene_of(c);
}

static double flux_at(scene s, double child, double parent) {
    s.at.saturation[CHILD] = child;
    s.at.saturation[PARENT] = parent;
    const problem pb = {NULL, &s.settings};
    return slip_flux(&pb, &s.at, (slip_pipe){s.plain.orientation, s.plain.diameter}).value;
}

/* With the paper's data for its Buckley-Leverett case. */
TEST(the_law_gives_the_reference_fluxes) {
    const shi_conditions c = {1000, 4, 0.07197, 0.5, 1, 0, SHARE_OF_SHI, 0};
    const double saturation[] = {0.1, 0.3, 0.6, 0.9};
    const double expected[] = {0.084702, 0.260439, 0.495560, 0.584661};
    for (int k = 0; k < 4; k++) {
        CHECK_NEAR(flux_at(scene_of(c), saturation[k], saturation[k]), expected[k], 1e-6);
        CHECK_NEAR(shi_two_point(&c, saturation[k], saturation[k]), expected[k], 1e-6);
    }
}

TEST(the_flux_is_consistent) {
    for (int trial = 0; trial < 3000; trial++) {
        const scene s = random_scene(trial);
        const double saturation = random_between(0, 1);
        const double rounding = 1e-12 * (1 + fabs(s.at.velocity));
        CHECK_NEAR(flux_at(s, saturation, saturation), shi_continuous(&s.plain, saturation),
                   rounding);
        CHECK_EQUAL(flux_at(s, 0, 0), 0);
        CHECK_NEAR(flux_at(s, 1, 1), s.at.velocity, rounding);
    }
}

TEST(the_flux_is_monotone) {
    enum { POINTS = 50 };
    for (int trial = 0; trial < 600; trial++) {
        const scene s = random_scene(trial);
        const double other = trial % 8 < 2 ? trial % 8 : random_between(0, 1);
        const double rounding = 1e-12 * (1 + fabs(s.at.velocity));
        for (int k = 0; k < POINTS; k++) {
            const double low = (double)k / POINTS;
            const double high = (k + 1.0) / POINTS;
            CHECK(flux_at(s, high, other) >= flux_at(s, low, other) - rounding);
            CHECK(flux_at(s, other, high) <= flux_at(s, other, low) + rounding);
            CHECK_NEAR(flux_at(s, low, other), shi_two_point(&s.plain, low, other), rounding);
        }
    }
}

/* In a capillary the flooding curve lies below the end of the bubbly line. */
TEST(the_flux_is_monotone_in_any_bore) {
    for (int trial = 0; trial < 600; trial++) {
        shi_conditions c = random_scene(trial).plain;
        c.diameter = exp(random_between(log(1e-3), log(0.03)));
        const scene s = scene_of(c);
        const double other = random_between(0, 1);
        const double rounding = 1e-12 * (1 + fabs(s.at.velocity));
        for (int k = 0; k < 50; k++) {
            CHECK(flux_at(s, (k + 1) / 50.0, other) >= flux_at(s, k / 50.0, other) - rounding);
            CHECK(flux_at(s, other, (k + 1) / 50.0) <= flux_at(s, other, k / 50.0) + rounding);
        }
    }
}
