/* The random choices that make one case of a campaign. */
#ifndef DW_TESTS_DICE_H
#define DW_TESTS_DICE_H

#include "sampling/random.h"

#include <math.h>
#include <stdbool.h>

enum { IF97, CO2, AIR, ANALYTIC, IMMISCIBLE, FLUID_KINDS };

static const char *const FLUID_NAMES[FLUID_KINDS] = {"water-if97", "water-co2", "water-air",
                                                     "water-analytic", "immiscible"};

typedef struct {
    uint64_t seed;
    uint64_t number;
    uint64_t draws;
} dice;

static inline double between(dice *d, double low, double high) {
    return low + (high - low) * random_unit(d->seed, d->number, d->draws++);
}

static inline double log_between(dice *d, double low, double high) {
    return exp(between(d, log(low), log(high)));
}

static inline bool chance(dice *d, double probability) { return between(d, 0, 1) < probability; }

/* Within a few per cent, which is all that choosing a plausible state needs. */
static inline double boiling_pressure(double T) { return 1.15e-3 * pow(T - 273, 4); }

#endif
