/* Sequential Monte Carlo: a cloud of points that is led from a standard normal prior to a
 * posterior, as the likelihood's power rises from 0 to 1. */
#ifndef DW_SAMPLING_PARTICLES_H
#define DW_SAMPLING_PARTICLES_H

#include "base/arena.h"

enum { MOST_DIMENSIONS = 64 };

/* Gives the logarithm of each point's likelihood, which is -INFINITY where it has none. */
typedef dw_status likelihood(void *context, const double *points, int count, double *logs,
                             dw_error *error);

typedef struct {
    /* Set by the caller. The rest starts as zero. */
    likelihood *judge;
    void *context;
    int dimensions;
    uint64_t seed;
    uint64_t stream;

    arena memory;
    uint64_t dice;  /* how many random numbers have been drawn */
    int size;       /* 0 if no point of the prior had a likelihood */
    double *points; /* [size][dimensions], equally weighted */
    double *logs;
    double power;
    double log_evidence;
    int stages;
    double freshness; /* after the last moves: 0 where they began, and 1 for independent points */
    double reach[2];  /* of each kind of move */
    double pace[2];   /* how far each has lately taken a point */
} particles;

/* Leads `size` points to the posterior. */
dw_status particles_temper(particles *p, int size, dw_error *error);

/* Then makes them at least `count` that are nearly independent, in a random order. */
dw_status particles_draw(particles *p, int count, dw_error *error);

/* Sweeps of Metropolis and Hastings's moves, until the points are this fresh or there have been
 * `most`. */
dw_status particles_move(particles *p, double freshness, int most, dw_error *error);

double particles_unit(particles *p);
double particles_normal(particles *p);

static inline double *point_at(const particles *p, double *points, int k) {
    return points + (size_t)k * (size_t)p->dimensions;
}

#endif
