#include "sampling/sequences.h"

#include "sampling/random.h"
#include "sampling/sobol_numbers.h"

enum { SHUFFLE_ROUNDS = 8 };

/* Positions from here on are free for shuffling and scrambling, as no member has one. */
#define SPARE (1ULL << 40)

sobol_axis sobol_axis_of(int dimension) {
    sobol_axis axis;
    uint32_t *v = axis.direction;
    for (int k = 0; k < SOBOL_BITS; k++) v[k] = 1U << (SOBOL_BITS - 1 - k);
    if (dimension == 0) return axis;
    const unsigned polynomial = SOBOL_NUMBERS[dimension - 1].polynomial;
    const int degree = 31 - __builtin_clz(polynomial);
    for (int k = 0; k < degree; k++) v[k] *= SOBOL_NUMBERS[dimension - 1].initial[k];
    for (int k = degree; k < SOBOL_BITS; k++) {
        v[k] = v[k - degree] >> degree;
        for (int j = 1; j <= degree; j++)
            if (polynomial >> (degree - j) & 1) v[k] ^= v[k - j];
    }
    return axis;
}

uint32_t sobol_digits(const sobol_axis *axis, uint32_t position) {
    uint32_t digits = 0;
    for (uint32_t gray = position ^ position >> 1; gray != 0; gray &= gray - 1)
        digits ^= axis->direction[__builtin_ctz(gray)];
    return digits;
}

double sobol_unit(const sobol_axis *axis, uint64_t seed, uint64_t stream, uint32_t position) {
    const uint64_t digits = 1ULL << SOBOL_BITS | sobol_digits(axis, position);
    uint32_t scrambled = (uint32_t)digits;
    /* Whether a digit flips depends on those before it. */
    for (int bit = 0; bit < SOBOL_BITS; bit++)
        scrambled ^= (uint32_t)(random_bits(seed, stream, SPARE + (digits >> (bit + 1))) & 1)
                     << bit;
    return (scrambled + 0.5) * 0x1p-32;
}

/* A Feistel network, repeated until it lands in range. */
uint64_t shuffled_place(uint64_t seed, uint64_t stream, uint64_t position, uint64_t count) {
    int half = 1;
    while (1ULL << 2 * half < count) half++;
    const uint64_t mask = (1ULL << half) - 1;
    do {
        for (uint64_t round = 1; round <= SHUFFLE_ROUNDS; round++) {
            const uint64_t low = position & mask;
            const uint64_t noise = random_bits(seed, stream, round * SPARE + low) & mask;
            position = low << half | ((position >> half) ^ noise);
        }
    } while (position >= count);
    return position;
}

double stratified_unit(uint64_t seed, uint64_t stream, uint64_t position, uint64_t count) {
    /* Few enough digits that the sum is exact. */
    const double within = ((double)(random_bits(seed, stream, position) >> 44) + 0.5) * 0x1p-20;
    return ((double)shuffled_place(seed, stream, position, count) + within) / (double)count;
}
