/* The memory of a group of members that advance together, laid out [item][field][member].
 *
 * On the CPU a real spans the group. On the GPU it is one thread's double, and a member's fields
 * lie a warp's width apart, so that a warp's accesses coalesce. */
#ifndef DW_KERNELS_ROUND_BATCH_H
#define DW_KERNELS_ROUND_BATCH_H

#include "steady_memory.h"
#include "stepping/control.h"
#include "well/outlet.h"

#ifndef DW_STRIDE
#define DW_STRIDE 1
#endif

/* VIEW and EDIT declare `name`, a pointer to item i of an array. BLANK does too, for an item that
 * will be written whole. SAVE makes changes last. */
#if DW_STRIDE == 1
#define VIEW(type, name, array, i) const type *const name = &(array)[i]
#define EDIT(type, name, array, i) type *const name = &(array)[i]
#define BLANK(type, name, array, i) EDIT(type, name, array, i)
#define SAVE(name, array, i) (void)0
#else
KERNEL void copy_strided(real *to, int to_stride, const real *from, int from_stride, int count) {
    UNROLLED
    for (int k = 0; k < count; k++) to[k * to_stride] = from[k * from_stride];
}
#define ITEM(array, i) ((real *)((array) + (size_t)(i)*DW_STRIDE))
#define BLANK(type, name, array, i)                                                                \
    type name##_copy;                                                                              \
    type *const name = &name##_copy
#define EDIT(type, name, array, i)                                                                 \
    BLANK(type, name, array, i);                                                                   \
    copy_strided((real *)name, 1, ITEM(array, i), DW_STRIDE, REALS(type))
#define VIEW(type, name, array, i) EDIT(type, name, array, i)
#define SAVE(name, array, i)                                                                       \
    copy_strided(ITEM(array, i), DW_STRIDE, (const real *)name, 1, REALS(*name))
#endif

/* What the record needs of the wellhead's node. */
typedef struct {
    dual temperature;
    real enthalpy; /* of the mixture in place */
    real sound_speed;
    dual most_kinetic_energy;
    edge_fluxes outlet;
} head_terms;

/* What a transient run's last state comes to when it is evaluated afresh. */
typedef struct {
    real is_done;
    real held[UNKNOWNS];
    real flash_depth;
    real odd_node; /* the first outside the fluid's range, or -1 */
} final_audit;

#define IF_STEADY(count) (model->stepping == STEPS_TO_STEADY ? (count) : 0)

/* The arrays, each with its type and length, in four runs. */
#define RESULT_ARRAYS(X)                                                                           \
    X(member_status, status, 1)                                                                    \
    X(step_record, record, 1)                                                                      \
    X(feed_record, feed_records, model->feeds)                                                     \
    X(gauge_record, gauge_records, model->gauges)                                                  \
    X(pump_record, pump_records, model->pumps)                                                     \
    X(steady_peak, peak, IF_STEADY(1))                                                             \
    X(steady_answer, answers, model->points)                                                       \
    X(progress, course, 1)                                                                         \
    X(variables, now, model->nodes)                                                                \
    X(final_audit, audit, 1)                                                                       \
    X(member_settings, settings, 1)                                                                \
    X(cell, cells, model->nodes)

#define INPUT_ARRAYS(X)                                                                            \
    X(feed, feeds, model->feeds)                                                                   \
    X(feed_change, feed_changes, model->feed_changes)                                              \
    X(pump, pumps, model->pumps)                                                                   \
    X(event, events, model->events)                                                                \
    X(study_point, points, model->points)                                                          \
    X(segment, segments, model->nodes)                                                             \
    X(ring_chain, ring_chains, model->has_rings ? model->nodes : 0)                                \
    X(ring_heat, ring_heats, model->has_rings ? model->nodes : 0)                                  \
    X(node_past, past, model->nodes)

#define ZEROED_ARRAYS(X)                                                                           \
    X(verdict, decision, 1)                                                                        \
    X(steady_search, search, IF_STEADY(1))                                                         \
    X(edge_correction, corrections, IF_STEADY(model->nodes))                                       \
    X(pool_terms, pools, SOLVENT_BOILS ? model->nodes : 0)                                         \
    X(update, updates, model->nodes)                                                               \
    X(node_trend, trend, model->nodes)                                                             \
    X(older_trend, older, model->stepping == STEPS_GROWING ? 0 : model->nodes)

#define SCRATCH_ARRAYS(X)                                                                          \
    X(head_terms, head, 1)                                                                         \
    X(amounts, feed_rates, model->feeds)                                                           \
    X(amounts, stored, model->nodes)                                                               \
    X(amounts, gain, model->nodes)                                                                 \
    X(affine, velocity_change, model->nodes)                                                       \
    X(under_pool, under_pools, SOLVENT_BOILS ? model->nodes : 0)                                   \
    X(over_subtrees, pooled_subtrees, SOLVENT_BOILS ? model->nodes : 0)                            \
    X(dual, rock_heat, model->heat_loss ? model->nodes : 0)                                        \
    X(sample, samples, IF_STEADY(SAMPLE_LISTS *MOST_SAMPLES))                                      \
    X(node_past, kept, IF_STEADY(KEPT_STATES * model->nodes))                                      \
    X(path_state, paths, IF_STEADY(model->feeds + 1))                                              \
    X(march_site, sites, IF_STEADY(MESHES * model->nodes))                                         \
    X(march_node, marched, IF_STEADY(model->nodes))                                                \
    X(content_history, history, IF_STEADY(model->nodes))                                           \
    X(march_content, from_above, IF_STEADY(model->nodes))

/* Whether the GPU's node kernel evaluates the nodes and stores them. If not, the edge kernel
 * evaluates both of its ends, which moves fewer bytes for more arithmetic; see docs/gpu.md. */
#ifndef STORE_NODES
#define STORE_NODES COSTLY
#endif

/* What one kernel hands the next on the GPU, in memory of its own. */
#define TERM_ARRAYS(X)                                                                             \
    X(amounts, balances, model->nodes)                                                             \
    X(edge_fluxes, fluxes, model->nodes)                                                           \
    X(node_state, states, STORE_NODES ? model->nodes : 0)

#define ALL_ARRAYS(X) RESULT_ARRAYS(X) INPUT_ARRAYS(X) ZEROED_ARRAYS(X) SCRATCH_ARRAYS(X)

#define DECLARE_ARRAY(type, name, count) type *name;
#define PLACE_ARRAY(type, name, count)                                                             \
    b.name = (type *)memory;                                                                       \
    memory += (size_t)(count)*REALS(type) * DW_STRIDE;
#define COUNT_REALS(type, name, count) +(size_t)(count)*REALS(type)

typedef struct {
    const well_model *model;
    ALL_ARRAYS(DECLARE_ARRAY)
    real *end;
} batch;

KERNEL batch place_batch(const well_model *model, real *memory) {
    batch b;
    b.model = model;
    ALL_ARRAYS(PLACE_ARRAY)
    b.end = memory;
    return b;
}

/* Of the four runs of arrays whose names start so. */
#define MEASURE_RUNS(size, prefix)                                                                 \
    (size).result = 0 prefix##RESULT_ARRAYS(COUNT_REALS);                                          \
    (size).image = (size).result prefix##INPUT_ARRAYS(COUNT_REALS);                                \
    (size).zeroed = (size).image prefix##ZEROED_ARRAYS(COUNT_REALS);                               \
    (size).all = (size).zeroed prefix##SCRATCH_ARRAYS(COUNT_REALS)

static inline member_sizes measure_batch(const well_model *model) {
    member_sizes size;
    MEASURE_RUNS(size, );
    size.terms = 0 TERM_ARRAYS(COUNT_REALS);
    return size;
}

/* Declares `pb`, the problem that a batch holds. */
#define OPEN_PROBLEM(b)                                                                            \
    VIEW(member_settings, settings, (b)->settings, 0);                                             \
    const problem opened_problem = {(b)->model, settings};                                         \
    const problem *const pb = &opened_problem

#endif
