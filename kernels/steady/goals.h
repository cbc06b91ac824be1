/* What each job of a steady run asks of the wellhead's curve. */
#ifndef DW_KERNELS_STEADY_GOALS_H
#define DW_KERNELS_STEADY_GOALS_H

#include "candidates.h"

#define ANY_RATE 1e9

/* A march's pressure at the wellhead is trusted to this share, and this much more, Pa. */
#define MARCH_ERROR 0.08
#define MARCH_ERROR_PRESSURE 2e4

/* The weight of a long column, whose heat the coarse mesh lumps, adds this share of it. */
#define COLUMN_ERROR 2e-3

KERNEL mask seeks_no_flow(const steady_search *s) { return s->job == JOB_CLOSED; }

KERNEL mask has_solved_peak(const steady_search *s) {
    return (s->job == JOB_PEAK) & (s->most_held > 0.0);
}

/* A gap in a survey is left to start-ups, but for a fluid with no steam, and for a steam well whose
 * survey leaves out the rock. Those are traced. */
KERNEL mask can_start(const steady_search *s) {
    return all_lanes_if(SOLVENT_BOILS) & unless(is_set(s->insulated));
}

/* A survey that is no guide leaves the well to start-ups, or else in doubt. */
KERNEL void distrust_survey(steady_search *s, mask open) {
    const mask is_left_to_start = can_start(s) & (s->direction > 0.0) & unless(seeks_no_flow(s));
    s->has_rough += to_flag(open & is_left_to_start);
    s->doubtful += to_flag(open & unless(is_left_to_start));
}

KERNEL real march_error(real pressure) {
    return MARCH_ERROR * magnitude(pressure) + MARCH_ERROR_PRESSURE;
}

/* The value that a curve or a table has for the member's present point. */
KERNEL real point_value(const batch *b, const steady_search *s, mask open) {
    real value = splat(0);
    for (int k = 0; k < b->model->points && any_lane(open & (s->point >= (double)k)); k++) {
        VIEW(study_point, point, b->points, k);
        value = pick(s->point == (double)k, point->value, value);
    }
    return value;
}

KERNEL real most_rate_of(const head_limits *limits) {
    return lesser(limits->high_rate - limits->low_rate, splat(ANY_RATE));
}

/* Leaves out how closely the samples are to lie. */
KERNEL curve_goal goal_of(const steady_search *s) {
    const mask closed = seeks_no_flow(s);
    const real limit = greater(s->direction * s->limits.pressure, splat(ANY_PRESSURE));
    curve_goal g;
    CLEAR(&g);
    g.pressure = pick(s->job == JOB_PEAK, splat(HIGHEST_PRESSURE), limit);
    /* Without a reservoir nothing else sets the pressure of a closed well. */
    g.pressure = pick(closed & ((s->index > 0.0) | (s->limits.low_rate < 0.0)), splat(ANY_PRESSURE),
                      g.pressure);
    g.least_rate = pick(closed, splat(-ANY_RATE), s->trickle);
    g.most_rate = only(unless(closed), most_rate_of(&s->limits));
    g.rate_slack = pick(closed, 0.25 * s->trickle, 3e-3 * g.most_rate);
    return g;
}

#endif
