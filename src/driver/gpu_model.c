#include "driver/gpu_model.h"

#include "member/builder.h"

/* Assumed times, s: of a launch, and of one level within a triangular solve. */
#define LAUNCH_TIME 5e-6
#define LEVEL_TIME 2e-6

/* Counted in cuda/coupled.c, for a round and for each half of a Krylov iteration. The analysis of
 * the factors is assumed to cost as much as so many such halves. */
enum { ROUND_LAUNCHES = 18, HALF_LAUNCHES = 8, HALF_VECTOR_PASSES = 16, ANALYSIS_HALVES = 4 };

/* Both times grow with it, so their ratio changes little. */
#define USUAL_LINEAR 4

round_cost model_round(const spec *s, double linear) {
    const reservoir_plan *g = s->reservoir;
    const coupled_model *m = &g->model;
    const member_sizes size = member_sizes_of(s);
    const double unknowns = s->fluid->components + 1;
    const double blocks = m->cells > 0 ? m->entries : 7.0 * m->nodes;
    const double levels = m->cells > 0 ? g->levels.count : grid_levels(m);
    /* The matrix and its factors are packed once and read in each half. A member's own memory is
     * written and read once. */
    const double matrices = 2 * blocks * unknowns * unknowns * (sizeof(double) + sizeof(int));
    const double half = matrices + HALF_VECTOR_PASSES * unknowns * m->nodes * sizeof(double);
    const double halves = 2 * linear + ANALYSIS_HALVES;
    const double bytes = 2 * (double)(size.all * sizeof(double)) + matrices + halves * half;
    const double launches = ROUND_LAUNCHES + levels + g->colours.count + m->tiers +
                            halves * (HALF_LAUNCHES + 2 * m->tiers);
    return (round_cost){bytes / CARD_MEMORY_RATE,
                        launches * LAUNCH_TIME + halves * 2 * levels * LEVEL_TIME};
}

/* A member on its own is never shared. */
uint64_t least_gpu_reservoirs(const spec *s) {
    const round_cost cost = model_round(s, USUAL_LINEAR);
    return (uint64_t)fmax(ceil(cost.waiting / cost.each), 2);
}
