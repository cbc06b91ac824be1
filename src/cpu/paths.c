#include "cpu/paths.h"

#include <string.h>

/* The build defines DW_HAS_avx2 and the like for each path beside the scalar one. */
extern const cpu_path path_scalar, path_portable, path_avx2, path_avx512;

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

enum { MOST_PATHS = 4 };

typedef struct {
    int count;
    const cpu_path *at[MOST_PATHS];
} path_list;

static path_list usable_paths(void) {
    path_list list = {1, {&path_scalar}};
#ifdef DW_HAS_portable
    list.at[list.count++] = &path_portable;
#endif
#ifdef DW_HAS_avx2
    if (__builtin_cpu_supports("avx2")) list.at[list.count++] = &path_avx2;
#endif
#ifdef DW_HAS_avx512
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq"))
        list.at[list.count++] = &path_avx512;
#endif
    return list;
}

const cpu_path *cpu_path_at(int index) {
    const path_list list = usable_paths();
    return index < list.count ? list.at[index] : NULL;
}

const cpu_path *cpu_path_widest(void) { return cpu_path_at(usable_paths().count - 1); }

const cpu_path *cpu_path_named(const char *name) {
    for (int k = 0; cpu_path_at(k); k++)
        if (strcmp(cpu_path_at(k)->name, name) == 0) return cpu_path_at(k);
    return NULL;
}
