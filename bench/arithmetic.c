#include "arithmetic.h"

#include <driftwell/driftwell.h>

#include <math.h>
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>

enum { MEMBERS = 16, CHAINS = 12, REPEATS = 4000000 };

/* This program's scalar path adds to this after each operation; see count.sed. */
uint64_t counted_operations;

#ifdef __x86_64__
#include <immintrin.h>

/* Defines a function that times independent chains, enough to fill every unit. */
#define DEFINE_PEAK(name, features, vector, prefix)                                                \
    __attribute__((target(features))) static double name(void) {                                   \
        const vector half = prefix##_set1_pd(0.5);                                                 \
        vector chain[CHAINS] = {0};                                                                \
        const double start = omp_get_wtime();                                                      \
        for (int repeat = 0; repeat < REPEATS; repeat++) {                                         \
            _Pragma("GCC unroll 12") for (int k = 0; k < CHAINS; k++) {                            \
                vector next = prefix##_fmadd_pd(chain[k], half, half);                             \
                __asm__ volatile("" : "+v"(next));                                                 \
                chain[k] = next;                                                                   \
            }                                                                                      \
        }                                                                                          \
        return 2e-9 * REPEATS * CHAINS * (double)sizeof half / 8 / (omp_get_wtime() - start);      \
    }

DEFINE_PEAK(peak_avx512, "avx512f", __m512d, _mm512)
DEFINE_PEAK(peak_avx2, "avx2,fma", __m256d, _mm256)

double peak_operations_per_ns(void) {
    double best = 0;
    for (int k = 0; k < 50 && __builtin_cpu_supports("fma"); k++)
        best = fmax(best, __builtin_cpu_supports("avx512f") ? peak_avx512() : peak_avx2());
    return best;
}
#else
double peak_operations_per_ns(void) { return 0; }
#endif

static dw_result *run_scalar(dw_case *c) {
    dw_options *options = dw_options_create();
    dw_result *result = NULL;
    if (options && dw_options_set(options, "backend", "scalar", NULL) == DW_OK &&
        dw_options_set(options, "threads", "1", NULL) == DW_OK)
        dw_run(c, options, &result, NULL);
    dw_options_free(options);
    return result;
}

double operations_per_iteration(const char *fluid, double gas) {
    char fraction[32];
    char members[32];
    double iterations[MEMBERS];
    double sum = 0;
    dw_case *c = NULL;
    snprintf(fraction, sizeof fraction, "%g", gas);
    snprintf(members, sizeof members, "%d", MEMBERS);
    if (dw_case_read(DW_CASES_DIR "/chair-ensemble.yaml", &c, NULL) != DW_OK) exit(EXIT_FAILURE);
    dw_case_set(c, "fluid.model", fluid, NULL);
    dw_case_set(c, "well.feeds.left.ncg_fraction", fraction, NULL);
    dw_case_set(c, "well.feeds.right.ncg_fraction", fraction, NULL);
    dw_case_set(c, "ensemble.members", members, NULL);
    counted_operations = 0;
    dw_result *result = run_scalar(c);
    if (!result) exit(EXIT_FAILURE);
    const dw_table *table = dw_result_table(result, "members");
    dw_table_read(table, dw_table_find(table, "newton_iterations"), 0, MEMBERS, iterations, NULL);
    for (int k = 0; k < MEMBERS; k++) sum += iterations[k];
    dw_result_free(result);
    dw_case_free(c);
    return (double)counted_operations / sum;
}
