/* What C translated from PTX is written in. With PTX_COUNTS, it also counts its work. */
#ifndef DW_TESTS_PTX_H
#define DW_TESTS_PTX_H

#include "cuda/launch.h"
#include "grid.h"

#include <stdbool.h>

typedef uint8_t u8;
typedef uint16_t u16;
typedef int16_t s16;
typedef uint32_t u32;
typedef uint64_t u64;
typedef int32_t s32;
typedef int64_t s64;
typedef float f32;
typedef double f64;

#define RECAST(from, to, x)                                                                        \
    ((union {                                                                                      \
         from given;                                                                               \
         to wanted;                                                                                \
     }){x}                                                                                         \
         .wanted)
#define bits_of_f32(x) RECAST(f32, u32, x)
#define bits_of_f64(x) RECAST(f64, u64, x)
#define f32_of_bits(x) RECAST(u32, f32, x)
#define f64_of_bits(x) RECAST(u64, f64, x)

typedef enum { PTX_SIMPLE, PTX_DIVISION } ptx_work;

#ifdef PTX_COUNTS
void ptx_count(ptx_work kind);
void ptx_count_access(u64 address, bool is_store);
#else
#define ptx_count(kind) (void)0
#define ptx_count_access(address, is_store) (void)0
#endif

/* A GPU faults on a misaligned access. */
#define PTX_AT(type, address) (*(type *)((address) % sizeof(type) ? 0 : (address)))

#endif
