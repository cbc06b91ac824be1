/* A node's Newton update: how large it is, and applying it. */
#ifndef DW_KERNELS_LINEAR_UPDATE_H
#define DW_KERNELS_LINEAR_UPDATE_H

#include "thermo/node.h"
#include "thermo/phase_change.h"

/* The whole update is scaled so that no node moves further than this. */
#define MOST_PRESSURE_CHANGE 50e5
#define MOST_PRESSURE_LOSS 0.7 /* of the pressure */
#define MOST_TEMPERATURE_CHANGE 20.0
#define MOST_LIQUID_TEMPERATURE_CHANGE 60.0
#define MOST_GAS_TEMPERATURE_CHANGE 100.0
#define MOST_SATURATION_CHANGE 0.2

/* The solution of the linear system at a node, and for the edge above it. */
typedef struct {
    real primary[UNKNOWNS];
    real velocity;
    real pool; /* the part of the first change that is not the cell's own; see well/pool.h */
} update;

/* The largest over the nodes so far. */
typedef struct {
    real size;  /* to compare with the tolerance */
    real reach; /* as a share of what one iteration may move */
    real check; /* a sum that is not finite if any update is not */
    real dry;   /* whether a node has no liquid */
    real along; /* the sum of the changes in velocity times those of the iteration before */
    real older; /* and of the squares of those */
} update_norms;

/* What the last round decided for a member. */
typedef struct {
    real damping; /* zero if the update is not to be used */
    real accept;
    real restart;    /* whether a step begins, be it the next or the same again */
    real prediction; /* the share of the last step's change in its first guess */
} verdict;

/* A node at the start of the step. */
typedef struct {
    variables x;
    real stored[UNKNOWNS];
} node_past;

/* Its changes over the last step. */
typedef struct {
    real value[VARIABLES];
    real stored[UNKNOWNS]; /* kept only with accurate steps */
} node_trend;

/* And over the step before, for the error estimate. */
typedef struct {
    real pressure;
    real stored[UNKNOWNS];
} older_trend;

KERNEL void variable_changes(const variables *x, const update *u, real change[VARIABLES]) {
    spread_change(x, u->primary, change);
    change[PRESSURE] -= u->pool;
    change[VELOCITY] = u->velocity;
}

/* What a cell holds after the update, to first order. */
KERNEL real stored_after(const dual *stored, const update *u) {
    real change[UNKNOWNS];
    EACH(k, UNKNOWNS) change[k] = u->primary[k];
    change[0] -= u->pool;
    return dual_after(stored, change);
}

/* What a change in pressure is judged against. */
KERNEL real pressure_scale(real pressure) {
    if (SOLVENT_BOILS) return pressure;
    return magnitude(pressure) + ATMOSPHERE;
}

KERNEL void measure_update(const variables *x, const update *u, update_norms *norms) {
    real change[VARIABLES];
    variable_changes(x, u, change);
    const real speed = 1.0 + magnitude(x->value[VELOCITY]);
    const real level = pressure_scale(x->value[PRESSURE]);
    const real inverse = 1.0 / (level * speed);
    const real relative_pressure = change[PRESSURE] * speed * inverse;
    const real temperature = magnitude(change[TEMPERATURE]);
    const real saturation = magnitude(change[SATURATION]);
    real size = greater(
        greater(magnitude(relative_pressure), magnitude(change[VELOCITY]) * level * inverse),
        greater(0.01 * temperature, saturation));
    /* Going past either end counts for more: liquid that is taken but not there superheats the far
     * lighter gas, the more so the thinner it is, and liquid that does not fit makes a pressure
     * spike. Dissolved gas that is taken but not there may never be made good. */
    const real next = x->value[SATURATION] + change[SATURATION];
    const real thinness = greater(ATMOSPHERE * speed * inverse, splat(1));
    size = greater(size, greater(1e3 * thinness * (next - 1.0), -1e2 * next));
    for (int i = 1; i < COMPONENTS - HAS_SALT; i++) {
        const real left = only(all_lanes_if(SOLVENT_BOILS) & unless(has_gas(x)),
                               x->value[FRACTION + i] + change[FRACTION + i]);
        size = greater(size, greater(magnitude(change[FRACTION + i]), -1e2 * left) *
                                 pick(has_liquid(x), splat(1 / DISSOLVED_SCALE), splat(1)));
    }
    /* In a mist, salt matters only as it moves the boiling point. */
    if (HAS_SALT) {
        const real moved = change[FRACTION + SALT];
        size = greater(size, greater(magnitude(moved), -1e3 * (salt_of(x) + moved)) *
                                 (11.0 - 10.0 * x->value[SATURATION]));
    }
    const real per_kelvin = pick(has_gas(x),
                                 pick(has_liquid(x), splat(1 / MOST_TEMPERATURE_CHANGE),
                                      splat(1 / MOST_GAS_TEMPERATURE_CHANGE)),
                                 splat(1 / MOST_LIQUID_TEMPERATURE_CHANGE));
    real reach =
        greater(greater(magnitude(change[PRESSURE]) * (1 / MOST_PRESSURE_CHANGE),
                        relative_pressure * (-SOLVENT_BOILS / MOST_PRESSURE_LOSS)),
                greater(temperature * per_kelvin, saturation * (1 / MOST_SATURATION_CHANGE)));
    if (HAS_SALT) reach = greater(reach, salt_reach(x, change));
    norms->size = greater(norms->size, size);
    norms->reach = greater(norms->reach, reach);
    norms->dry += to_flag(unless(has_liquid(x)));
    norms->check += u->velocity; /* which depends on every unknown of the node */
}

KERNEL void apply_update(const update *u, real damping, variables *x) {
    real change[VARIABLES];
    variable_changes(x, u, change);
    EACH(k, VARIABLES) x->value[k] += only(damping > 0.0, damping * change[k]);
}

KERNEL mask is_scorching(const variables *x) {
    return all_lanes_if(SOLVENT_BOILS) & (x->value[TEMPERATURE] > SCORCH_TEMPERATURE);
}

/* Or meets the wall's guard, which is as sharp a kink. */
KERNEL mask changes_phases(const problem *pb, variables x, const update *u) {
    apply_update(u, splat(1), &x);
    const phase_events e = fluid_settle(pb, &x);
    return e.appears | e.gas_vanishes | e.liquid_vanishes | is_scorching(&x);
}

/* Liquid has no trend in its saturation, and nothing reads one. */
KERNEL void commit_trend(mask accept, const variables *x, const variables *start, int liquid,
                         node_trend *trend) {
    EACH(k, VARIABLES) {
        real change = x->value[k] - start->value[k];
        /* A fraction means something else under another set of phases. */
        if (k > FRACTION) change = only(x->phases == start->phases, change);
        if (!liquid || k != SATURATION) trend->value[k] = pick(accept, change, trend->value[k]);
    }
}

KERNEL void age_trend(mask accept, const node_trend *trend, older_trend *older) {
    older->pressure = pick(accept, trend->value[PRESSURE], older->pressure);
    blend_reals(accept, older->stored, trend->stored, UNKNOWNS);
}

/* The first guess of a step. */
KERNEL variables predict_node(const variables *start, const node_trend *trend, real share) {
    variables x = *start;
    EACH(k, VARIABLES) x.value[k] += share * trend->value[k];
    if (SOLVENT_BOILS) x.value[PRESSURE] = greater(x.value[PRESSURE], 0.5 * start->value[PRESSURE]);
    for (int i = 1; SOLVENT_BOILS && i < COMPONENTS; i++)
        x.value[FRACTION + i] = greater(x.value[FRACTION + i], splat(0));
    /* Liquid drains ever more slowly, and the slip law is steep where the last of it goes. */
    const real most = 0.5 + 0.5 * start->value[SATURATION];
    x.value[SATURATION] = pick(has_both(&x), lesser(greater(x.value[SATURATION], splat(0)), most),
                               start->value[SATURATION]);
    return x;
}

#endif
