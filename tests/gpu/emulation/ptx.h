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
typedef double f64;

typedef enum { PTX_SIMPLE, PTX_DIVISION, PTX_LOAD, PTX_STORE } ptx_work;

#ifdef PTX_COUNTS
void ptx_count(ptx_work kind, u64 address);
#else
#define ptx_count(kind, address) (void)0
#endif

/* A GPU faults on a misaligned access. */
#define PTX_AT(type, address) (*(type *)((address) % sizeof(type) ? 0 : (address)))

#endif
