/* The places on a surveyed curve that are worth solving, from the highest rate down. */
#ifndef DW_KERNELS_STEADY_CANDIDATES_H
#define DW_KERNELS_STEADY_CANDIDATES_H

#include "samples.h"

/* The relative change in pressure over that in rate, below which a curve is flat. */
#define FLAT_SLOPE 0.2

/* A flat stretch this near the limit may hide a hump that reaches it. */
#define SHOULDER 0.015

/* The samples of a set rate differ by less than this share. */
#define SET_RATE_ROUNDING 1e-12

/* Where the curve meets the limits, or a hump that nearly does. */
typedef struct {
    sample at;
    real rank;      /* about its rate */
    real room;      /* how far the hump lies above the pressure limit */
    real is_sharp;  /* whether a small error in the pressure would leave the rate as it is */
    real is_unsure; /* whether the survey cannot be trusted from here on */
} candidate;

/* Which humps count, though they fall short of the limit. */
typedef struct {
    real nearly; /* those that reach this pressure, */
    real traced; /* below the rates that a climb has solved */
    real clear;  /* a top this high counts even there, as it may be another branch's */
} hump_rule;

KERNEL candidate no_candidate(void) {
    const candidate none = {no_sample(), splat(-INFINITY), splat(-1), splat(0), splat(0)};
    return none;
}

KERNEL mask is_flat(sample a, sample b) {
    return (b.pressure - a.pressure) * b.rate <
           FLAT_SLOPE * b.pressure * magnitude(a.rate - b.rate);
}

KERNEL mask is_top(const curve_goal *g, sample a, sample b, sample c) {
    return held_pressure(g, b) >= greater(held_pressure(g, a), held_pressure(g, c));
}

KERNEL real near_limit(const curve_goal *g) {
    return g->pressure - SHOULDER * magnitude(g->pressure);
}

/* The candidate that sample b shows, if any, between its neighbours. */
KERNEL candidate candidate_at(const curve_goal *g, sample a, sample b, sample c, real nearly) {
    const real held = held_pressure(g, b);
    const mask is_shoulder = (held >= near_limit(g)) & counts(g, c) & is_flat(b, c);
    const mask is_smooth = exists(a) & (a.rate >= g->least_rate) & holds(g, b) &
                           unless(is_at_most_rate(g, b)) & (a.pressure * b.pressure > 0.0);
    const mask shows = unless(holds(g, a)) &
                       (holds(g, b) | ((held >= nearly) & (is_top(g, a, b, c) | is_shoulder)));
    candidate here = {b, splat(-INFINITY), b.pressure - g->pressure,
                      to_flag(unless(is_smooth & is_flat(a, b))), splat(0)};
    const sample crossing = between(a, b, share_at_limits(g, a, b));
    BLEND(is_smooth & (a.rate > (1 - SET_RATE_ROUNDING) * b.rate), &here.at, &crossing);
    here.rank = pick(shows, here.at.rate, here.rank);
    return here;
}

/* The one with the highest rank below a given one. */
KERNEL_CALL candidate next_candidate(const sample_list *list, const curve_goal *g, real below,
                                     hump_rule humps) {
    candidate found = no_candidate();
    mask on_hump = all_lanes_if(0);
    for (int k = 0; goes_on_to(list, k); k++) {
        const sample b = sample_at(list, k);
        const sample a = sample_at(list, k - 1);
        const sample c = sample_at(list, k + 1);
        candidate here = candidate_at(g, a, b, c, humps.nearly);
        /* Where the rate rises along the survey, the curve is seen from its other end. */
        const mask rises =
            (held_pressure(g, b) >= near_limit(g)) & counts(g, c) & (c.rate > b.rate);
        if (any_lane(rises)) {
            candidate reversed = candidate_at(g, c, b, a, humps.nearly);
            reversed.is_sharp = splat(0);
            BLEND(rises & (reversed.rank < below) &
                      ((reversed.rank > here.rank) | (here.rank >= below)),
                  &here, &reversed);
        }
        const mask is_new = (here.rank < humps.traced) |
                            ((b.pressure >= humps.clear) & (is_top(g, a, b, c) | rises));
        const mask is_better =
            (here.rank < below) & (holds(g, b) | is_new) &
            (here.rank > found.rank + g->rate_slack * to_flag(is_at_most_rate(g, b)));
        BLEND(is_better, &found, &here);
        on_hump = (on_hump | is_better) & holds(g, b);
        found.room = pick(on_hump, greater(found.room, here.room), found.room);
    }
    return found;
}

/* Whether the gas stops slipping above a feed or a junction, at about a rate. */
KERNEL mask has_slip_cusp_near(const sample_list *list, real rate) {
    mask found = all_lanes_if(0);
    for (int k = 1; goes_on_to(list, k); k++) {
        const sample a = sample_at(list, k - 1);
        const sample b = sample_at(list, k);
        found |= (a.flooded != b.flooded) & (WIDE_GAP * a.rate > rate) & (b.rate < WIDE_GAP * rate);
    }
    return found;
}

/* Where the curve next falls through the limits. */
KERNEL candidate next_crossing(const sample_list *list, const curve_goal *g, real below) {
    const hump_rule none = {splat(HIGHEST_PRESSURE), splat(INFINITY), splat(HIGHEST_PRESSURE)};
    return next_candidate(list, g, below, none);
}

#endif
