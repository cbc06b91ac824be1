/* The number type of the physics: one double per member, DW_LANES members at a time.
 *
 * Every operation here is correctly rounded and none is fused, so a member's result has the same
 * bits at every width and on the GPU.
 *
 * With DW_SINGLE it is a float. The kernels are then read from a copy in which each decimal literal
 * is a float too; see cmake/Single.cmake. */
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

/* For what few cases need: always a call, so that it adds nothing to the usual path. */
#ifdef __CUDACC__
#define KERNEL_RARE static __device__ __noinline__
#else
#define KERNEL_RARE KERNEL_CALL
#endif

/* A uniform is one number for all lanes. */
#ifdef DW_SINGLE
typedef float uniform;
typedef uint32_t lane_bits;
typedef int32_t lane_mask;
#define IS_SINGLE_PRECISION 1
#define BY_PRECISION(in_double, in_single) in_single
#define PACKED(name) name##_ps
#else
typedef double uniform;
typedef uint64_t lane_bits;
typedef int64_t lane_mask;
#define IS_SINGLE_PRECISION 0
#define BY_PRECISION(in_double, in_single) in_double
#define PACKED(name) name##_pd
#endif

/* A relative difference that a few operations may make. */
#define ROUNDING BY_PRECISION(1e-12, 5e-7)

#define LARGEST_FINITE BY_PRECISION(1e300, 1e30)
#define REAL_BYTES (BY_PRECISION(8, 4) * DW_LANES)

#if DW_LANES == 1
typedef uniform real;
typedef lane_bits bits;
typedef int mask;
#else
typedef uniform real __attribute__((vector_size(REAL_BYTES), may_alias));
typedef lane_bits bits __attribute__((vector_size(REAL_BYTES)));
typedef lane_mask mask __attribute__((vector_size(REAL_BYTES)));
#endif

#if REAL_BYTES == 64 && defined(__AVX512F__)
#include <immintrin.h>
#define INTRINSIC(name) PACKED(_mm512_##name)
#define ANY_LANE(m) _mm512_test_epi64_mask((__m512i)(m), (__m512i)(m))
#elif REAL_BYTES == 32 && defined(__AVX2__)
#include <immintrin.h>
#define INTRINSIC(name) PACKED(_mm256_##name)
#define ANY_LANE(m) INTRINSIC(movemask)((real)(m))
#elif REAL_BYTES == 16 && defined(__SSE2__)
#include <emmintrin.h>
#define INTRINSIC(name) PACKED(_mm_##name)
#define ANY_LANE(m) INTRINSIC(movemask)((real)(m))
#endif

/* The number of reals in a struct that holds nothing else. */
#define REALS(type) ((int)(sizeof(type) / (size_t)REAL_BYTES))

KERNEL real splat(uniform value) {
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
    lane_mask found = 0;
    for (int lane = 0; lane < DW_LANES; lane++) found |= m[lane];
    return found != 0;
#endif
}

KERNEL real pick(mask m, real yes, real no) {
#if DW_LANES == 1
    return m ? yes : no;
#elif REAL_BYTES == 32 && defined(INTRINSIC)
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

KERNEL real clamp(real x, uniform low, uniform high) {
    return lesser(greater(x, splat(low)), splat(high));
}

KERNEL real magnitude(real x) {
#if DW_LANES == 1
    return BY_PRECISION(fabs, fabsf)(x);
#else
    return from_bits(to_bits(x) & ((lane_bits)-1 >> 1));
#endif
}

KERNEL mask is_finite(real x) { return magnitude(x) < LARGEST_FINITE; }

KERNEL real root(real x) {
#if DW_LANES == 1
    return BY_PRECISION(sqrt, sqrtf)(x);
#elif defined(INTRINSIC)
    return INTRINSIC(sqrt)(x);
#else
    for (int lane = 0; lane < DW_LANES; lane++) x[lane] = BY_PRECISION(sqrt, sqrtf)(x[lane]);
    return x;
#endif
}

/* Copies a struct of reals in the lanes where m holds. */
#define BLEND(m, to, from) blend_reals(m, (real *)(to), (const real *)(from), REALS(*(to)))

KERNEL void blend_reals(mask m, real *to, const real *from, int count) {
    EACH(k, count) to[k] = pick(m, from[k], to[k]);
}

KERNEL real part_way(real from, real to, real share) {
    return pick((share == 1.0) | (from == to), to, from + share * (to - from));
}

/* For structs of reals. */
#define MOVE_PART_WAY(now, from, to, share)                                                        \
    EACH(at_, REALS(*(now)))                                                                       \
    ((real *)(now))[at_] = part_way(((const real *)(from))[at_], ((const real *)(to))[at_], share)

/* Unlike an assignment, this lets GCC keep a part of a large struct in registers. */
#define COPY(to, from)                                                                             \
    EACH(k_, REALS(*(to))) ((real *)(to))[k_] = ((const real *)(from))[k_]

#define CLEAR(to) clear_reals((real *)(to), REALS(*(to)))

KERNEL void clear_reals(real *to, int count) {
    EACH(k, count) to[k] = splat(0);
}

#endif
