/* Samples of a wellhead's curve in the order of their positions, and where to take the next.
 *
 * The same rules serve the survey by marches, and the states that Newton's method solves. */
#ifndef DW_KERNELS_STEADY_SAMPLES_H
#define DW_KERNELS_STEADY_SAMPLES_H

#include "round/batch.h"

#define NO_PRESSURE (-1e30)
#define ANY_PRESSURE (-1e20)
#define HIGHEST_PRESSURE 1e20

/* The slow end of a curve is sampled at this many times the least rate, and at most this many. */
#define AT_LEAST_RATE 1.15
#define NEAR_LEAST_RATE 1.3

/* Rates in this ratio may have a dip between them as well as a hump. */
#define WIDE_GAP 2.0

typedef struct {
    sample *at; /* [MOST_SAMPLES] */
    real count;
    mask open;
} sample_list;

/* The states that are wanted, and how closely. */
typedef struct {
    real pressure; /* at least this */
    real least_rate;
    real most_rate;
    real rate_slack;
    real tolerance; /* relative, of pressures */
    real limit_tolerance;
    real peak_aim; /* a hump that cannot reach this pressure needs no closer look */
    spacing spacing;
} curve_goal;

/* The next position to sample, if any. */
typedef struct {
    real wanted;
    real position;
} sample_plan;

KERNEL sample_list list_of(const batch *b, const steady_search *s, int which, mask open) {
    const sample_list list = {b->samples + (size_t)which * MOST_SAMPLES * DW_STRIDE,
                              s->counts[which], open};
    return list;
}

KERNEL int goes_on_to(const sample_list *list, int k) {
    return any_lane(list->open & (list->count > (double)k));
}

KERNEL sample sample_of(real position, real rate, real pressure) {
    const sample s = {position, rate, pressure, splat(0), splat(0), splat(0)};
    return s;
}

KERNEL sample no_sample(void) { return sample_of(splat(INFINITY), splat(NAN), splat(NO_PRESSURE)); }

KERNEL mask exists(sample s) { return is_finite(s.position); }

KERNEL sample sample_at(const sample_list *list, int k) {
    sample s = no_sample();
    if (k < 0 || k >= MOST_SAMPLES) return s;
    VIEW(sample, kept, list->at, k);
    BLEND(list->count > (double)k, &s, kept);
    return s;
}

KERNEL void add_sample(const batch *b, steady_search *s, int which, mask open, sample added) {
    open &= s->counts[which] < (double)MOST_SAMPLES;
    const sample_list list = list_of(b, s, which, open);
    for (int k = 0; k < MOST_SAMPLES && goes_on_to(&list, k - 1); k++) {
        const sample displaced = sample_at(&list, k);
        const mask here = open & (added.position < displaced.position);
        EDIT(sample, kept, list.at, k);
        BLEND(here, kept, &added);
        SAVE(kept, list.at, k);
        BLEND(here, &added, &displaced);
    }
    s->counts[which] += to_flag(open);
}

KERNEL mask is_too_fast(const curve_goal *g, sample s) {
    return s.rate > g->most_rate + g->rate_slack;
}

KERNEL mask is_at_most_rate(const curve_goal *g, sample s) {
    return s.rate >= g->most_rate - g->rate_slack;
}

KERNEL mask seeps(sample s) { return (s.seep > 0.0) & (s.rate < s.seep); }

/* That would count, of a stream like the sample's. */
KERNEL real least_rate_of(const curve_goal *g, sample s) {
    return pick(s.seep > 0.0, greater(s.seep, g->least_rate), g->least_rate);
}

KERNEL mask counts(const curve_goal *g, sample s) {
    return (s.rate >= least_rate_of(g, s)) & unless(is_too_fast(g, s));
}

KERNEL real held_pressure(const curve_goal *g, sample s) {
    return pick(counts(g, s), s.pressure, splat(NO_PRESSURE));
}

KERNEL mask holds(const curve_goal *g, sample s) { return held_pressure(g, s) >= g->pressure; }

KERNEL void propose(sample_plan *plan, mask wanted, real position) {
    const sample_plan next = {splat(1), position};
    BLEND(wanted & unless(is_set(plan->wanted)), plan, &next);
}

KERNEL sample between(sample a, sample b, real share) {
    return sample_of(a.position + share * (b.position - a.position),
                     a.rate + share * (b.rate - a.rate),
                     a.pressure + share * (b.pressure - a.pressure));
}

KERNEL void propose_between(sample_plan *plan, const curve_goal *g, mask wanted, sample a, sample b,
                            real share) {
    const mask apart = b.position - a.position > position_resolution(&g->spacing, a.position);
    propose(plan, wanted & exists(b) & apart, between(a, b, clamp(share, 0.05, 0.95)).position);
}

KERNEL real share_at_rate(sample a, sample b, real rate) {
    return (rate - a.rate) / (b.rate - a.rate);
}

KERNEL mask is_at_limit(const curve_goal *g, sample s) {
    return counts(g, s) &
           (magnitude(s.pressure - g->pressure) <= g->limit_tolerance * magnitude(g->pressure));
}

KERNEL real signed_square(real x) { return x * magnitude(x); }

/* How far from a, which does not hold, to b, which does, the limits are met. Friction takes from
 * the square of the pressure, which is therefore the straighter. */
KERNEL real share_at_limits(const curve_goal *g, sample a, sample b) {
    const real from = signed_square(a.pressure);
    const real by_pressure =
        (signed_square(g->pressure) - from) / (signed_square(b.pressure) - from);
    return greater(only(a.pressure < g->pressure, by_pressure),
                   only(is_too_fast(g, a), share_at_rate(a, b, g->most_rate)));
}

/* Between two samples: the rate's limit, then the pressure's. Interpolation creeps where the curve
 * bends sharply, as at a choke, so an interval much longer than its neighbours is halved. */
KERNEL void refine_limits(sample_plan *plan, const curve_goal *g, const sample window[4]) {
    const sample a = window[1];
    const sample b = window[2];
    const mask straddles = is_too_fast(g, a) & unless(is_at_most_rate(g, b));
    const mask crosses = unless(holds(g, a)) & holds(g, b) & counts(g, a) &
                         unless(is_at_limit(g, a) | is_at_limit(g, b));
    const real beside = lesser(magnitude(a.position - window[0].position),
                               magnitude(window[3].position - b.position));
    const mask creeps = (b.position - a.position > 2.0 * beside);
    const real share = pick(straddles, share_at_rate(a, b, g->most_rate), share_at_limits(g, a, b));
    const mask is_blind = crosses & (a.pressure * b.pressure < 0.0);
    propose_between(plan, g, straddles | crosses, a, b,
                    pick(is_blind, splat(0.5), pick(creeps, clamp(share, 0.2, 0.8), share)));
}

/* How high the line from `far` through `near` gets over a further change in rate. One across
 * the cusp where a feed turns is no bound. */
KERNEL real reach_of_line(const curve_goal *g, sample far, sample near, real span) {
    const real rise = greater(near.pressure - far.pressure, splat(0));
    const real line = near.pressure + rise * span / (magnitude(near.rate - far.rate) + 1e-300);
    return pick(exists(far) & (far.rate >= g->least_rate) & (far.thieves == near.thieves), line,
                splat(HIGHEST_PRESSURE));
}

/* A hump lies below the lines through the samples on either side of it. A wide gap may hold a dip
 * as well, or the start of a new hump, so that only the faster side's line is trusted, and only as
 * long as the slower sample lies below it. In a narrow one, such a sample is on another branch. */
KERNEL real hump_bound(const curve_goal *g, const sample window[4]) {
    const sample a = window[1];
    const sample b = window[2];
    const real span = magnitude(a.rate - b.rate);
    /* How far a spent flow falls short says nothing of the pressure beside it. */
    const real from_faster = pick((a.pressure <= 0.0) & (b.pressure > 0.0), splat(HIGHEST_PRESSURE),
                                  reach_of_line(g, window[0], a, span));
    const real wide = pick(from_faster < b.pressure, 2.0 * b.pressure - a.pressure, from_faster);
    const real from_slower = reach_of_line(g, window[3], b, span);
    const mask has_jumped =
        (from_faster < b.pressure) & (a.pressure > 0.0) & (from_slower < HIGHEST_PRESSURE);
    return pick((a.rate > WIDE_GAP * b.rate) & (a.pressure > 0.0) & exists(window[0]), wide,
                pick(has_jumped, from_slower, lesser(from_faster, from_slower)));
}

KERNEL void refine_hump(sample_plan *plan, const curve_goal *g, const sample window[4]) {
    const sample a = window[1];
    const sample b = window[2];
    const real span = magnitude(a.rate - b.rate);
    const real bound = hump_bound(g, window);
    const real known = greater(a.pressure, b.pressure);
    const mask fails = counts(g, a) & unless(holds(g, a) | holds(g, b));
    const mask may_hide = counts(g, b) & (bound >= g->peak_aim) & (span > 3e-3 * a.rate) &
                          (bound - known > g->tolerance * magnitude(known));
    propose_between(plan, g, fails & may_hide, a, b, splat(0.5));
    /* The curve may also rise all the way to the least rate. */
    const real least = least_rate_of(g, b);
    const mask rises_to_end =
        (b.rate < least) & (a.rate > NEAR_LEAST_RATE * least) &
        (reach_of_line(g, window[0], a, a.rate) > greater(g->peak_aim, a.pressure));
    propose_between(plan, g, fails & rises_to_end, a, b,
                    share_at_rate(a, b, AT_LEAST_RATE * least));
}

KERNEL_CALL void refine_samples(const sample_list *list, const curve_goal *g, sample_plan *plan) {
    sample window[4] = {no_sample(), no_sample(), sample_at(list, 0), sample_at(list, 1)};
    for (int k = 1; goes_on_to(list, k); k++) {
        EACH(j, 3) window[j] = window[j + 1];
        window[3] = sample_at(list, k + 1);
        refine_limits(plan, g, window);
        refine_hump(plan, g, window);
    }
}

/* The samples at either end, each with its neighbour, and the one that holds most. */
typedef struct {
    sample first[2];
    sample last[2];
    sample best;
    sample held; /* the first that holds, unless a candidate has been rejected */
} list_summary;

KERNEL_CALL list_summary summarise(const sample_list *list, const curve_goal *g, real rejected) {
    list_summary sum = {{sample_at(list, 0), sample_at(list, 1)},
                        {no_sample(), no_sample()},
                        no_sample(),
                        no_sample()};
    for (int k = 0; goes_on_to(list, k); k++) {
        const sample s = sample_at(list, k);
        BLEND(exists(s), &sum.last[1], &sum.last[0]);
        BLEND(exists(s), &sum.last[0], &s);
        BLEND(held_pressure(g, s) > sum.best.pressure, &sum.best, &s);
        BLEND(holds(g, s) & unless(exists(sum.held) | is_finite(rejected)), &sum.held, &s);
    }
    return sum;
}

#endif
