#include "cpu/paths.h"

#include "base/error.h"

#ifdef DW_AVX_PATHS
#define FLUID(id, name)                                                                            \
    round_function round_##id##_scalar, round_##id##_portable, round_##id##_avx2,                  \
        round_##id##_avx512;
#else
#define FLUID(id, name) round_function round_##id##_scalar, round_##id##_portable;
#endif
#include "fluids/list.h"
#undef FLUID

#define ROUND_OF(id, path) round_##id##_##path,
#define ROUND(id, path) ROUND_OF(id, path)
#define FLUID(id, name) ROUND(id, PATH)

#define PATH scalar
static round_function *const SCALAR[] = {
#include "fluids/list.h"
};
#undef PATH

#define PATH portable
static round_function *const PORTABLE[] = {
#include "fluids/list.h"
};
#undef PATH

#ifdef DW_AVX_PATHS
#define PATH avx2
static round_function *const AVX2[] = {
#include "fluids/list.h"
};
#undef PATH

#define PATH avx512
static round_function *const AVX512[] = {
#include "fluids/list.h"
};
#undef PATH
#endif

static const cpu_path PATHS[] = {
    {"scalar", 1, SCALAR},
    {"portable", 2, PORTABLE},
#ifdef DW_AVX_PATHS
    {"avx2", 4, AVX2},
    {"avx512", 8, AVX512},
#endif
};

#undef FLUID
#define FLUID(id, name) coupled_round coupled_round_##id;
#include "fluids/list.h"
#undef FLUID

coupled_round *cpu_coupled_round(int fluid) {
#define FLUID(id, name) coupled_round_##id,
    static coupled_round *const ROUNDS[] = {
#include "fluids/list.h"
    };
    return ROUNDS[fluid];
}

static int count_usable(void) {
#ifdef DW_AVX_PATHS
    if (!__builtin_cpu_supports("avx2")) return 2;
    if (!__builtin_cpu_supports("avx512f") || !__builtin_cpu_supports("avx512dq")) return 3;
#endif
    return COUNT(PATHS);
}

const cpu_path *cpu_path_at(int index) { return index < count_usable() ? &PATHS[index] : NULL; }

const cpu_path *cpu_path_widest(void) { return &PATHS[count_usable() - 1]; }

const cpu_path *cpu_path_named(const char *name) {
    for (int k = 0; k < count_usable(); k++)
        if (strcmp(PATHS[k].name, name) == 0) return &PATHS[k];
    return NULL;
}
