/* Moves that leave a cloud's law as it is. Each point takes one of two kinds, and more often the
 * one that has been going further:
 *
 * - a step of differential evolution (ter Braak, 2006), along the line between two other points;
 * - a step towards a fresh draw of a Student's law like the cloud's, which suits a posterior that
 * is near to normal.
 *
 * Each half of the cloud steers by the other. A point that had a say in its own move, or whose
 * copies had, would leave the tails too readily. Copies lie side by side, and so in one half. */
#include "sampling/matrix.h"
#include "sampling/particles.h"

#include <math.h>
#include <string.h>

enum { EVOLVE, REDRAW, KINDS };
enum { STUDENT_DEGREES = 6 };

#define AIMED_ACCEPTANCE 0.3

typedef struct {
    const double *points;
    int size;
    int dimensions;
    double mean[MOST_DIMENSIONS];
    double variance[MOST_DIMENSIONS];
    double *factor; /* of the covariance */
} guide;

typedef struct {
    particles *p;
    arena memory;
    guide halves[2];
    double *starts; /* [size][dimensions] */
    double *trials;
    double *logs;
    double *odds; /* of each trial, but for its likelihood */
    int *kinds;
} mover;

/* The factor is made a little rounder, and more so if it takes that. */
static void fit_shape(guide *g) {
    const int d = g->dimensions;
    const double *end = g->points + (size_t)g->size * (size_t)d;
    memset(g->mean, 0, sizeof g->mean);
    for (int k = 0; k < g->size * d; k++) g->mean[k % d] += g->points[k] / g->size;
    double ridge = 1e-14;
    do {
        for (int i = 0; i < d; i++)
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (const double *x = g->points; x < end; x += d)
                    sum += (x[i] - g->mean[i]) * (x[j] - g->mean[j]);
                g->factor[i * d + j] = g->variance[i] = sum / g->size + (i == j ? ridge : 0);
            }
        ridge *= 100;
    } while (!cholesky(g->factor, d) && ridge < 1);
}

static const guide *guide_of(const mover *m, int k) { return &m->halves[k < m->halves[0].size]; }

/* The square of the distance between two points, in the cloud's deviations. */
static double squared_distance(const guide *g, const double *a, const double *b) {
    const int d = g->dimensions;
    double scores[MOST_DIMENSIONS];
    double sum = 0;
    for (int i = 0; i < d; i++) {
        double rest = a[i] - b[i];
        for (int j = 0; j < i; j++) rest -= g->factor[i * d + j] * scores[j];
        scores[i] = rest / g->factor[i * d + i];
        sum += scores[i] * scores[i];
    }
    return sum;
}

static void add_scatter(particles *p, const guide *g, double scale, double *point) {
    const int d = g->dimensions;
    for (int j = 0; j < d; j++) {
        const double score = scale * particles_normal(p);
        for (int i = j; i < d; i++) point[i] += g->factor[i * d + j] * score;
    }
}

static const double *any_point(particles *p, const guide *g) {
    return g->points + (size_t)(particles_unit(p) * g->size) * (size_t)g->dimensions;
}

/* Both give the logarithm of the odds of the way back against the way there. Some steps here are
 * whole, to cross between modes. */
static double evolve(const mover *m, int k, double *trial) {
    particles *p = m->p;
    const guide *g = guide_of(m, k);
    const double *from = any_point(p, g);
    const double *to = any_point(p, g);
    const double share =
        particles_unit(p) < 0.05 ? 1 : p->reach[EVOLVE] * exp(particles_unit(p) - 0.5);
    for (int j = 0; j < p->dimensions; j++)
        trial[j] = point_at(p, p->points, k)[j] + share * (to[j] - from[j]);
    add_scatter(p, g, 0.01 * share, trial);
    return 0;
}

static double redraw(const mover *m, int k, double *trial) {
    particles *p = m->p;
    const double *own = point_at(p, p->points, k);
    const guide *g = guide_of(m, k);
    const int degrees = STUDENT_DEGREES + p->dimensions;
    const double before = STUDENT_DEGREES + squared_distance(g, own, g->mean);
    const double reach = p->reach[REDRAW];
    double chi_square = 0;
    for (int j = 0; j < degrees; j++) chi_square += pow(particles_normal(p), 2);
    for (int j = 0; j < p->dimensions; j++)
        trial[j] = g->mean[j] + sqrt(1 - reach * reach) * (own[j] - g->mean[j]);
    add_scatter(p, g, reach * sqrt(before / chi_square), trial);
    return 0.5 * degrees * log((STUDENT_DEGREES + squared_distance(g, trial, g->mean)) / before);
}

static void propose(const mover *m) {
    particles *p = m->p;
    const double share = p->pace[REDRAW] / (p->pace[EVOLVE] + p->pace[REDRAW]);
    for (int k = 0; k < p->size; k++) {
        const double *own = point_at(p, p->points, k);
        double *trial = point_at(p, m->trials, k);
        m->kinds[k] = particles_unit(p) < fmin(fmax(share, 0.2), 0.8) ? REDRAW : EVOLVE;
        m->odds[k] = m->kinds[k] == REDRAW ? redraw(m, k, trial) : evolve(m, k, trial);
        for (int j = 0; j < p->dimensions; j++)
            m->odds[k] += 0.5 * (own[j] * own[j] - trial[j] * trial[j]);
    }
}

static void settle(const mover *m) {
    particles *p = m->p;
    double tried[KINDS] = {0};
    double taken[KINDS] = {0};
    double travelled[KINDS] = {0};
    for (int k = 0; k < p->size; k++) {
        double *own = point_at(p, p->points, k);
        const double *trial = point_at(p, m->trials, k);
        tried[m->kinds[k]]++;
        if (!(log(particles_unit(p)) < m->odds[k] + p->power * (m->logs[k] - p->logs[k]))) continue;
        taken[m->kinds[k]]++;
        travelled[m->kinds[k]] += squared_distance(guide_of(m, k), own, trial);
        memcpy(own, trial, (size_t)p->dimensions * sizeof(double));
        p->logs[k] = m->logs[k];
    }
    for (int kind = 0; kind < KINDS; kind++) {
        if (tried[kind] == 0) continue;
        p->reach[kind] =
            fmin(p->reach[kind] * exp(2 * (taken[kind] / tried[kind] - AIMED_ACCEPTANCE)), 1);
        p->pace[kind] = 0.5 * (p->pace[kind] + travelled[kind] / tried[kind]);
    }
}

/* Along the axis on which the points have come least far. */
static double measure_freshness(const mover *m) {
    const particles *p = m->p;
    double least = 1;
    for (int j = 0; j < p->dimensions; j++) {
        double squares = 0;
        for (int k = 0; k < p->size; k++)
            squares += pow(point_at(p, p->points, k)[j] - point_at(p, m->starts, k)[j], 2);
        const double twice_variance = m->halves[0].variance[j] + m->halves[1].variance[j];
        least = fmin(least, squares / (p->size * twice_variance));
    }
    return least;
}

static bool make_guide(mover *m, guide *g, int first, int end) {
    const int d = m->p->dimensions;
    *g = (guide){point_at(m->p, m->p->points, first), end - first, d,
                 .factor = ARENA_NEW(&m->memory, double, d *d)};
    return g->factor;
}

static dw_status sweep(mover *m, double freshness, int most, dw_error *error) {
    particles *p = m->p;
    const size_t values = (size_t)p->size * (size_t)p->dimensions;
    const bool has_guides = make_guide(m, &m->halves[0], 0, p->size / 2) &&
                            make_guide(m, &m->halves[1], p->size / 2, p->size);
    m->starts = ARENA_NEW(&m->memory, double, values);
    m->trials = ARENA_NEW(&m->memory, double, values);
    m->logs = ARENA_NEW(&m->memory, double, p->size);
    m->odds = ARENA_NEW(&m->memory, double, p->size);
    m->kinds = ARENA_NEW(&m->memory, int, p->size);
    if (!has_guides || !m->starts || !m->trials || !m->logs || !m->odds || !m->kinds)
        return OUT_OF_MEMORY(error);
    memcpy(m->starts, p->points, values * sizeof(double));
    p->freshness = p->dimensions == 0;
    for (int k = 0; k < most && p->freshness < freshness; k++) {
        fit_shape(&m->halves[0]);
        fit_shape(&m->halves[1]);
        propose(m);
        TRY(p->judge(p->context, m->trials, p->size, m->logs, error));
        settle(m);
        p->freshness = measure_freshness(m);
    }
    return DW_OK;
}

dw_status particles_move(particles *p, double freshness, int most, dw_error *error) {
    mover m = {.p = p};
    if (p->reach[EVOLVE] == 0) {
        p->reach[EVOLVE] = fmin(2.38 / sqrt(2 * p->dimensions + 1), 1);
        p->reach[REDRAW] = p->pace[EVOLVE] = p->pace[REDRAW] = 1;
    }
    const dw_status status = sweep(&m, freshness, most, error);
    arena_free(&m.memory);
    return status;
}
