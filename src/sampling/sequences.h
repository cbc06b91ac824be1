/* Points that fill the unit interval more evenly than random ones. Each is a function of its
 * arguments alone, and lies strictly between 0 and 1. */
#ifndef DW_SAMPLING_SEQUENCES_H
#define DW_SAMPLING_SEQUENCES_H

#include <stdint.h>

enum { SOBOL_DIMENSIONS = 128, SOBOL_BITS = 32 };

typedef struct {
    uint32_t direction[SOBOL_BITS];
} sobol_axis;

sobol_axis sobol_axis_of(int dimension);

/* The binary digits of a point before scrambling. */
uint32_t sobol_digits(const sobol_axis *axis, uint32_t position);

/* With Owen's nested scrambling. */
double sobol_unit(const sobol_axis *axis, uint64_t seed, uint64_t stream, uint32_t position);

/* A random permutation of `count` positions, which needs no table. */
uint64_t shuffled_place(uint64_t seed, uint64_t stream, uint64_t position, uint64_t count);

/* Of `count` positions, one falls in each of `count` equal strata. */
double stratified_unit(uint64_t seed, uint64_t stream, uint64_t position, uint64_t count);

#endif
