/* The number type of the physics: one double per member, DW_LANES members at a time.
 *
 * Every operation here is correctly rounded and none is fused, so a member's result has the same
 * bits at every width and on the GPU. */
#ifndef DW_KERNELS_MATH_REAL_H
#define DW_KERNELS_MATH_REAL_H

#include <math.h>
#include <stdint.h>
#include <string.h>

#ifndef DW_LANES
#define DW_LANES 1
#endif

/* KERNEL is always inlined, unless DW_QUICK_BUILD leaves that to the compiler. KERNEL_CALL is for
 * large functions with several callers; on the GPU it is a call only with DW_DEVICE_CALLS. */
#ifdef __CUDACC__
#define KERNEL static __device__ __forceinline__
#define UNROLLED _Pragma("unroll")
#elif defined(DW_QUICK_BUILD)
#define KERNEL static inline __attribute__((unused))
#define UNROLLED
#else
#define KERNEL static inline __attribute__((always_inline, unused))
#define UNROLLED _Pragma("GCC unroll 64")
#endif

#ifdef __CUDACC__
#define ON_DEVICE 1
#else
#define ON_DEVICE 0
#endif

/* A loop of fixed length, unrolled early enough for the structs that it indexes to be registers. */
#define EACH(k, count) UNROLLED for (int k = 0; k < (count); k++)

#ifndef __CUDACC__
#define KERNEL_CALL static __attribute__((noinline, unused))
#elif defined(DW_DEVICE_CALLS)
#define KERNEL_CALL static __device__ __noinline__
#else
#define KERNEL_CALL KERNEL
#endif

#if DW_LANES == 1
typedef double real;
typedef uint64_t bits;
typedef int mask;
#else
typedef double real __attribute__((vector_size(8 * DW_LANES), may_alias));
typedef uint64_t bits __attribute__((vector_size(8 * DW_LANES)));
typedef int64_t mask __attribute__((vector_size(8 * DW_LANES)));
#endif

#if DW_LANES == 8 && defined(__AVX512F__)
#include <immintrin.h>
#define INTRINSIC(name) _mm512_##name##_pd
#define ANY_LANE(m) _mm512_test_epi64_mask((__m512i)(m), (__m512i)(m))
#elif DW_LANES == 4 && defined(__AVX2__)
#include <immintrin.h>
#define INTRINSIC(name) _mm256_##name##_pd
#define ANY_LANE(m) _mm256_movemask_pd((__m256d)(m))
#elif DW_LANES == 2 && defined(__SSE2__)
#include <emmintrin.h>
#define INTRINSIC(name) _mm_##name##_pd
#define ANY_LANE(m) _mm_movemask_pd((__m128d)(m))
#endif

/* The number of reals in a struct that holds nothing else. */
#define REALS(type) ((int)(sizeof(type) / (size_t)(8 * DW_LANES)))

KERNEL real splat(double value) {
    const real zero = {0};
    return value - zero;
}

KERNEL bits to_bits(real x) {
    bits b;
    memcpy(&b, &x, sizeof b);
    return b;
}

KERNEL real from_bits(bits b) {
    real x;
    memcpy(&x, &b, sizeof x);
    return x;
}

KERNEL mask unless(mask m) {
#if DW_LANES == 1
    return !m;
#else
    return ~m;
#endif
}

KERNEL mask all_lanes_if(int condition) { return splat(condition) != 0.0; }

KERNEL int any_lane(mask m) {
#if DW_LANES == 1
    return m;
#elif defined(ANY_LANE)
    return ANY_LANE(m) != 0;
#else
    int64_t found = 0;
    for (int lane = 0; lane < DW_LANES; lane++) found |= m[lane];
    return found != 0;
#endif
}

KERNEL real pick(mask m, real yes, real no) {
#if DW_LANES == 1
    return m ? yes : no;
#elif DW_LANES == 4 && defined(INTRINSIC)
    return INTRINSIC(blendv)(no, yes, (real)m);
#else
    return (real)((m & (mask)yes) | (~m & (mask)no));
#endif
}

/* x where m holds, and zero elsewhere, even where x is not a number. */
KERNEL real only(mask m, real x) {
#if DW_LANES == 1
    return m ? x : 0.0;
#else
    return (real)(m & (mask)x);
#endif
}

/* A mask in the form that memory holds, and back. */
KERNEL real to_flag(mask m) { return only(m, splat(1)); }
KERNEL mask is_set(real flag) { return flag != 0.0; }

/* Both give b if either argument is not a number. */
KERNEL real lesser(real a, real b) {
#ifdef INTRINSIC
    return INTRINSIC(min)(a, b);
#else
    return pick(a < b, a, b);
#endif
}

KERNEL real greater(real a, real b) {
#ifdef INTRINSIC
    return INTRINSIC(max)(a, b);
#else
    return pick(a > b, a, b);
#endif
}

KERNEL real clamp(real x, double low, double high) {
    return lesser(greater(x, splat(low)), splat(high));
}

KERNEL real magnitude(real x) {
#if DW_LANES == 1
    return fabs(x);
#else
    return from_bits(to_bits(x) & 0x7fffffffffffffffULL);
#endif
}

KERNEL mask is_finite(real x) { return magnitude(x) < 1e300; }

KERNEL real root(real x) {
#if DW_LANES == 1
    return sqrt(x);
#elif defined(INTRINSIC)
    return INTRINSIC(sqrt)(x);
#else
    for (int lane = 0; lane < DW_LANES; lane++) x[lane] = sqrt(x[lane]);
    return x;
#endif
}

/* Copies a struct of reals in the lanes where m holds. */
#define BLEND(m, to, from) blend_reals(m, (real *)(to), (const real *)(from), REALS(*(to)))

KERNEL void blend_reals(mask m, real *to, const real *from, int count) {
    EACH(k, count) to[k] = pick(m, from[k], to[k]);
}

/* Unlike an assignment, this lets GCC keep a part of a large struct in registers. */
#define COPY(to, from)                                                                             \
    EACH(k_, REALS(*(to))) ((real *)(to))[k_] = ((const real *)(from))[k_]

#define CLEAR(to) clear_reals((real *)(to), REALS(*(to)))

KERNEL void clear_reals(real *to, int count) {
    EACH(k, count) to[k] = splat(0);
}

#endif
