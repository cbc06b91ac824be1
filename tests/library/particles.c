/* The sampler against posteriors that are known in closed form. */
#include "sampling/particles.h"
#include "support/test.h"

enum { CLOUD = 1000, DRAWS = 4000 };

typedef double log_density(const double *point);

typedef struct {
    log_density *at;
    int dimensions;
} target;

static dw_status judge(void *context, const double *points, int count, double *logs,
                       dw_error *error) {
    const target *t = context;
    (void)error;
    for (int k = 0; k < count; k++) logs[k] = t->at(points + k * t->dimensions);
    return DW_OK;
}

static void release(void *cloud) { arena_free(&((particles *)cloud)->memory); }

static const particles *sample(log_density *at, int dimensions, uint64_t seed) {
    target t = {at, dimensions};
    particles *p = test_memory(1, sizeof *p);
    *p = (particles){.judge = judge, .context = &t, .dimensions = dimensions, .seed = seed};
    test_defer(release, p);
    REQUIRE(particles_temper(p, CLOUD, NULL) == DW_OK, "no memory");
    if (p->size > 0) REQUIRE(particles_draw(p, DRAWS, NULL) == DW_OK, "no memory");
    p->context = NULL;
    return p;
}

typedef struct {
    double mean;
    double deviation;
} moments;

/* Of the points' products with a vector of three. */
static moments moments_along(const particles *p, const double axis[3]) {
    double sum = 0;
    double squares = 0;
    for (int k = 0; k < p->size; k++) {
        double x = 0;
        for (int j = 0; j < 3 && j < p->dimensions; j++)
            x += axis[j] * point_at(p, p->points, k)[j];
        sum += x;
        squares += x * x;
    }
    return (moments){sum / p->size, sqrt(squares / p->size - pow(sum / p->size, 2))};
}

static double log_normal(double x, double deviation) {
    return -0.5 * pow(x / deviation, 2) - log(deviation * sqrt(2 * M_PI));
}

/* Readings along three orthogonal axes, which leave the other three inputs free. */
static const double AXIS[3][3] = {
    {2 / 3.0, 2 / 3.0, 1 / 3.0}, {-2 / 3.0, 1 / 3.0, 2 / 3.0}, {1 / 3.0, -2 / 3.0, 2 / 3.0}};
static const double READING[3] = {1.2, -2.0, 0.5};
static const double NOISE[3] = {0.003, 0.05, 0.7};

static double linear(const double *x) {
    double sum = 0;
    for (int k = 0; k < 3; k++)
        sum += log_normal(AXIS[k][0] * x[0] + AXIS[k][1] * x[1] + AXIS[k][2] * x[2] - READING[k],
                          NOISE[k]);
    return sum;
}

TEST(a_linear_model_has_its_normal_posterior_and_evidence) {
    enum { SEEDS = 6 };
    double evidence = 0;
    double found = 0;
    for (int k = 0; k < 3; k++) evidence += log_normal(READING[k], hypot(1, NOISE[k]));
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        const particles *p = sample(linear, 6, seed);
        CHECK_NEAR(p->log_evidence, evidence, 0.5);
        found += p->log_evidence / SEEDS;
        for (int k = 0; k < 3; k++) {
            const double deviation = NOISE[k] / hypot(1, NOISE[k]);
            const moments m = moments_along(p, AXIS[k]);
            CHECK_NEAR(m.mean, READING[k] / (1 + NOISE[k] * NOISE[k]), 0.08 * deviation);
            CHECK_CLOSE(m.deviation, deviation, 0.05);
        }
    }
    CHECK_NEAR(found, evidence, 0.2);
}

/* Of the prior, 84% is dead, and the reading lies among those. */
static double truncated(const double *x) {
    return x[0] > 1 ? log_normal(x[0] - 0.8, 0.3) : -INFINITY;
}

TEST(a_posterior_is_cut_off_where_there_is_no_likelihood) {
    const particles *p = sample(truncated, 3, 1);
    const double deviation = 0.3 / hypot(1, 0.3);
    const double centre = 0.8 / 1.09;
    const double cut = (1 - centre) / deviation;
    const double left = 0.5 * erfc(cut / sqrt(2));
    const double hazard = exp(log_normal(cut, 1)) / left;
    const moments m = moments_along(p, (double[]){1, 0, 0});
    const moments free = moments_along(p, (double[]){0, 1, 0});
    for (int k = 0; k < p->size; k++) CHECK(point_at(p, p->points, k)[0] > 1);
    CHECK_NEAR(m.mean, centre + deviation * hazard, 0.01);
    CHECK_CLOSE(m.deviation, deviation * sqrt(1 + cut * hazard - hazard * hazard), 0.08);
    CHECK_NEAR(free.mean, 0, 0.08);
    CHECK_CLOSE(free.deviation, 1.0, 0.05);
    CHECK_NEAR(p->log_evidence, log_normal(0.8, hypot(1, 0.3)) + log(left), 0.15);
}

/* The second input follows a parabola of the first, which is told nothing else. The prior of the
 * second is divided out. */
static double curved(const double *x) {
    return log_normal(x[1] - 0.4 * (x[0] * x[0] - 1), 0.05) - log_normal(x[1], 1) +
           log_normal(x[0], 1) - log_normal(0, 1);
}

TEST(a_curved_ridge_is_filled_from_end_to_end) {
    const particles *p = sample(curved, 2, 2);
    CHECK_CLOSE(moments_along(p, (double[]){1, 0, 0}).deviation, sqrt(0.5), 0.06);
    CHECK_NEAR(moments_along(p, (double[]){0, 1, 0}).mean, -0.2, 0.03);
    CHECK_NEAR(p->log_evidence, log(sqrt(0.5)), 0.2);
}

static double two_modes(const double *x) {
    return log(0.75 * exp(log_normal(x[0] - 1, 0.1)) + 0.25 * exp(log_normal(x[0] + 1, 0.1)));
}

TEST(two_modes_keep_their_shares) {
    const particles *p = sample(two_modes, 2, 3);
    CHECK_NEAR(moments_along(p, (double[]){1, 0, 0}).mean, 0.5 / 1.01, 0.08);
}

static double nowhere(const double *x) { return x[0] > 100 ? 0 : -INFINITY; }

TEST(a_prior_that_is_all_dead_gives_no_points) {
    const particles *p = sample(nowhere, 1, 0);
    CHECK_EQUAL(p->size, 0);
    CHECK(p->log_evidence == -INFINITY);
}
