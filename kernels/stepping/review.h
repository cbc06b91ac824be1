/* Sums over the nodes of a step that has converged, from which it is judged and recorded. */
#ifndef DW_KERNELS_STEPPING_REVIEW_H
#define DW_KERNELS_STEPPING_REVIEW_H

#include "clock.h"
#include "linear/update.h"

#define ENTHALPY_SCALE 1e6

/* A mist that dries where it stands leaves no salt to speak of, below this share of the volume. One
 * that flows brings ever more, so it counts for more from the velocity below, m/s. */
#define LEAST_CRUST 1e-3
#define CRUST_VELOCITY 1.0

/* The quantities that are judged as a whole. */
enum { ALL_MASS, ALL_ENERGY, ALL_PRESSURE, TOTALS };

typedef struct {
    real gas_volume;
    real out_of_range;
    real guarded; /* cells */
    real most_memory;
    real halite_depth;
    real held[TOTALS];
    real moved[TOTALS]; /* the step's truncation error or, on the way to steady, its change */
} step_review;

KERNEL step_review start_review(void) {
    step_review review;
    CLEAR(&review);
    review.most_memory = splat(INFINITY);
    review.halite_depth = splat(-INFINITY);
    return review;
}

KERNEL int total_of(int balance) { return balance == ENERGY ? ALL_ENERGY : ALL_MASS; }

/* An update may carry vapour past its dew point, and the state that is kept is back on that. */
KERNEL_CALL mask settles_in_range(const problem *pb, variables x) {
    settle(pb, &x);
    return may_be_reached(&x);
}

KERNEL void note_halite(const cell *place, const variables *x, step_review *r) {
    const real speed = x->value[VELOCITY] * (1 / CRUST_VELOCITY);
    const real mist = (1.0 - x->value[SATURATION]) * (1.0 + speed * speed);
    const mask passes = (mist > LEAST_CRUST) & (halite_saturation(x) > 1.0);
    r->halite_depth = pick(passes, greater(place->depth, r->halite_depth), r->halite_depth);
}

/* A run in time remembers its earlier steps. */
KERNEL real deepest_halite(const step_review *r, mask remembers, real before) {
    return pick(remembers, greater(r->halite_depth, before), r->halite_depth);
}

KERNEL void review_state(const problem *pb, const cell *place, const variables *x, const update *u,
                         step_review *r) {
    variables next = *x;
    apply_update(u, splat(1), &next);
    r->gas_volume += place->volume * clamp(next.value[SATURATION], 0, 1);
    if (HAS_SALT) note_halite(place, &next, r);
    const mask is_out = unless(may_be_reached(&next));
    if (any_lane(is_out)) r->out_of_range += to_flag(is_out & unless(settles_in_range(pb, next)));
}

/* Linearised contents may leave a cell that has run out of gas with less than none, which no state
 * of its fluid can hold. The cell owes that until some gas comes. */
KERNEL real owed_amount(const node_past *past, int k) {
    return SOLVENT_BOILS && k > 0 && k < COMPONENTS ? lesser(past->stored[k], splat(0)) : splat(0);
}

KERNEL real starting_amount(int stepping, const step_clock *clock, const node_past *past,
                            const node_trend *trend, int k) {
    const real held = past->stored[k] - owed_amount(past, k);
    if (stepping != STEPS_ACCURATE) return held;
    return held + clock->memory * trend->stored[k];
}

/* BDF2 starts a step from the contents plus `memory` times their last change. That must not take
 * more of a component, or of a phase, than is left and a trace. */
KERNEL real limit_memory(real left, real change, real trace, real most) {
    return pick(change < -trace, lesser(-(greater(left, splat(0)) + trace) / change, most), most);
}

KERNEL void review_change(const error_weights *w, const cell *place, const variables *x,
                          const update *u, const amounts *stored, const node_past *past,
                          const node_trend *trend, const older_trend *older, step_review *r) {
    real now[UNKNOWNS];
    real moved[UNKNOWNS];
    EACH(k, UNKNOWNS) {
        now[k] = stored_after(&stored->of[k], u) + owed_amount(past, k);
        moved[k] =
            now[k] - past->stored[k] - w->last * trend->stored[k] - w->older * older->stored[k];
    }
    real mass = splat(0);
    real moved_mass = splat(0);
    EACH(i, COMPONENTS) {
        mass += now[i] - owed_amount(past, i); /* which may be more than a thin vapour weighs */
        moved_mass += moved[i];
        r->moved[ALL_MASS] += magnitude(moved[i]);
    }
    /* A trace must be little beside the gas's mass, which falls with its pressure. */
    const real thinness = lesser(pressure_scale(x->value[PRESSURE]) * (1 / ATMOSPHERE), splat(1));
    EACH(i, COMPONENTS)
        r->most_memory = limit_memory(now[i], now[i] - past->stored[i],
                                      TRACE_OF_MASS * thinness * mass, r->most_memory);
    const real s = x->value[SATURATION] + only(has_both(x), u->primary[SWITCHED]);
    const real rise = s - past->x.value[SATURATION];
    r->most_memory = limit_memory(pick(rise > 0.0, 1.0 - s, s), -magnitude(rise),
                                  TRACE_OF_VOLUME * thinness, r->most_memory);
    r->held[ALL_MASS] += mass;
    /* The heat that does not simply come with the mass. */
    r->held[ALL_ENERGY] += mass * ENTHALPY_SCALE;
    r->moved[ALL_ENERGY] += magnitude(moved[ENERGY] - moved_mass * now[ENERGY] / mass);
    const real pressure = x->value[PRESSURE] + (u->primary[0] - u->pool);
    r->held[ALL_PRESSURE] += place->volume * pressure_scale(pressure);
    r->moved[ALL_PRESSURE] +=
        place->volume * magnitude(pressure - past->x.value[PRESSURE] -
                                  w->last * trend->value[PRESSURE] - w->older * older->pressure);
}

/* The worst of the relative sums, with those of mass and pressure weighted. */
KERNEL real relative_move(const step_review *r, real weight) {
    return greater(weight * greater(r->moved[ALL_MASS] / r->held[ALL_MASS],
                                    r->moved[ALL_PRESSURE] / r->held[ALL_PRESSURE]),
                   r->moved[ALL_ENERGY] / r->held[ALL_ENERGY]);
}

#endif
