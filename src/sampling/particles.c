#include "sampling/particles.h"

#include "sampling/normal.h"
#include "sampling/random.h"
#include "sampling/sequences.h"

#include <math.h>
#include <string.h>

/* Each rise of the power leaves this share of the points' effective number. */
#define KEPT_SHARE 0.5

#define STAGE_FRESHNESS 0.7
#define FINAL_FRESHNESS 0.8

enum { MOST_PRIOR_BATCHES = 40, MOST_STAGES = 200, MOST_STAGE_SWEEPS = 12, MOST_FINAL_SWEEPS = 25 };

double particles_unit(particles *p) { return random_unit(p->seed, p->stream, p->dice++); }

double particles_normal(particles *p) { return normal_quantile(particles_unit(p)); }

static void copy_particle(const particles *p, double *points, double *logs, int from, int to) {
    memmove(point_at(p, p->points, to), point_at(p, points, from),
            (size_t)p->dimensions * sizeof(double));
    p->logs[to] = logs[from];
}

static dw_status make_room(particles *p, int size, dw_error *error) {
    p->points = ARENA_NEW(&p->memory, double, (size_t)size *(size_t)p->dimensions);
    p->logs = ARENA_NEW(&p->memory, double, size);
    return p->points && p->logs ? DW_OK : OUT_OF_MEMORY(error);
}

/* Draws Latin hypercubes until half of `size` points have a likelihood. */
static dw_status draw_prior(particles *p, int size, dw_error *error) {
    int batches = 0;
    TRY(make_room(p, 2 * size, error));
    for (; 2 * p->size < size && batches < MOST_PRIOR_BATCHES; batches++) {
        const int first = p->size;
        for (int j = 0; j < p->dimensions; j++) {
            const uint64_t stream = random_bits(p->seed, p->stream, p->dice++);
            for (int k = 0; k < size; k++)
                point_at(p, p->points, first + k)[j] =
                    normal_quantile(stratified_unit(p->seed, stream, (uint64_t)k, (uint64_t)size));
        }
        TRY(p->judge(p->context, point_at(p, p->points, first), size, p->logs + first, error));
        for (int k = first; k < first + size; k++)
            if (isfinite(p->logs[k])) copy_particle(p, p->points, p->logs, k, p->size++);
    }
    p->log_evidence = log((double)p->size / batches / size);
    return DW_OK;
}

typedef struct {
    double rise; /* of the power */
    double best; /* logarithm, whose weight is 1 */
    double sum;
    double squares;
} weighing;

static double weight_of(const particles *p, const weighing *w, int k) {
    return exp(w->rise * (p->logs[k] - w->best));
}

static weighing weigh(const particles *p, double rise) {
    weighing w = {rise, -INFINITY, 0, 0};
    for (int k = 0; k < p->size; k++) w.best = fmax(w.best, p->logs[k]);
    for (int k = 0; k < p->size; k++) {
        const double weight = weight_of(p, &w, k);
        w.sum += weight;
        w.squares += weight * weight;
    }
    return w;
}

static bool keeps_enough(const particles *p, double rise) {
    const weighing w = weigh(p, rise);
    return w.sum * w.sum >= KEPT_SHARE * p->size * w.squares;
}

/* By bisection of its logarithm. */
static double choose_rise(const particles *p) {
    double high = 1 - p->power;
    double low = 1e-30 * high;
    if (keeps_enough(p, high) || p->stages + 1 == MOST_STAGES) return high;
    for (int k = 0; k < 20; k++) {
        const double middle = sqrt(low * high);
        *(keeps_enough(p, middle) ? &low : &high) = middle;
    }
    return low;
}

/* Systematic resampling. */
static dw_status resample(particles *p, const weighing *w, int size, dw_error *error) {
    const particles old = *p;
    const double offset = particles_unit(p);
    double reached = weight_of(&old, w, 0);
    TRY(make_room(p, size, error));
    p->size = size;
    for (int k = 0, from = 0; k < size; k++) {
        while (reached < (k + offset) / size * w->sum && from + 1 < old.size)
            reached += weight_of(&old, w, ++from);
        copy_particle(p, old.points, old.logs, from, k);
    }
    return DW_OK;
}

dw_status particles_temper(particles *p, int size, dw_error *error) {
    TRY(draw_prior(p, size, error));
    while (p->size > 0 && p->power < 1) {
        const weighing w = weigh(p, choose_rise(p));
        p->log_evidence += w.rise * w.best + log(w.sum / p->size);
        p->power = w.rise == 1 - p->power ? 1 : p->power + w.rise;
        p->stages++;
        TRY(resample(p, &w, size, error));
        TRY(particles_move(p, STAGE_FRESHNESS, MOST_STAGE_SWEEPS, error));
    }
    return DW_OK;
}

static dw_status shuffle(particles *p, dw_error *error) {
    const particles old = *p;
    TRY(make_room(p, p->size, error));
    for (int k = 0; k < p->size; k++)
        copy_particle(p, old.points, old.logs, k,
                      (int)shuffled_place(p->seed, p->stream, (uint64_t)k, (uint64_t)p->size));
    return DW_OK;
}

/* A few of many are as good as independent already. */
dw_status particles_draw(particles *p, int count, dw_error *error) {
    const weighing even = weigh(p, 0);
    if (count > p->size) TRY(resample(p, &even, count, error));
    if (4 * count > p->size) TRY(particles_move(p, FINAL_FRESHNESS, MOST_FINAL_SWEEPS, error));
    return shuffle(p, error);
}
