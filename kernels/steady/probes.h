/* Probes: start-ups that are throttled just beyond the best rate, in case that leads to a faster
 * branch.
 *
 * Steam that stands on cold water collapses as soon as the level rises into it. Such a cap cannot
 * be opened, but may be started at any rate up to its highest. So probes that succeed grow bolder.
 */
#ifndef DW_KERNELS_STEADY_PROBES_H
#define DW_KERNELS_STEADY_PROBES_H

#include "unsure.h"

/* A probe's rate is higher than the best one's by a share in this range, which changes by this
 * factor at a time. */
#define LEAST_PROBE_GAIN 0.03
#define MOST_PROBE_GAIN 0.6
#define PROBE_GROWTH 4.0

/* A well is bled at this share of its pressure limit. */
#define BLED_SHARE 0.5

/* How the well is filled, in the order in which these are tried. */
#define PROBE_FLOODED 0.0
#define PROBE_AT_CAP 1.0 /* flooded, at the cap's own pressure */
#define PROBE_STEAM 2.0
#define PROBE_FAR 3.0 /* full of steam, and with the most gain */

/* The probe that follows the last, now that the best rate is known. */
KERNEL probe_plan next_probe(const probe_plan *last, real best) {
    const real gained = best / last->beyond - 1.0;
    const mask is_new = unless(gained < 2 * MOST_PROBE_GAIN);
    const mask succeeds = gained > 0.5 * last->gain;
    const mask moves_on =
        unless(succeeds) & ((last->gain == LEAST_PROBE_GAIN) | (last->kind == PROBE_FAR));
    const real factor = pick(succeeds, splat(PROBE_GROWTH), splat(1 / PROBE_GROWTH));
    probe_plan next = {
        best, clamp(factor * last->gain, LEAST_PROBE_GAIN, MOST_PROBE_GAIN),
        pick(succeeds, lesser(last->kind, splat(PROBE_STEAM)), last->kind + to_flag(moves_on))};
    next.gain = pick(next.kind == PROBE_FAR, splat(MOST_PROBE_GAIN), next.gain);
    const probe_plan first = {best, splat(LEAST_PROBE_GAIN), splat(PROBE_FLOODED)};
    BLEND(is_new, &next, &first);
    return next;
}

/* Only where a steam cap could give most of the flow are all kinds worth their cost. */
KERNEL mask is_worth_probing(const batch *b, const head_limits *limits, const probe_plan *next) {
    const mask is_capped = 2.0 * cap_at(b, limits->pressure).rate > next->beyond;
    return all_lanes_if(b->model->feeds > 1) & (next->beyond > 0.0) &
           (next->kind <= pick(is_capped, splat(PROBE_FAR), splat(PROBE_FLOODED))) &
           ((1 + LEAST_PROBE_GAIN) * next->beyond < most_rate_of(limits));
}

KERNEL start_plan probing_start(const batch *b, const head_limits *limits, const probe_plan *p) {
    const real limit = limits->pressure;
    const start_plan plan = {
        limit, pick(p->kind == PROBE_AT_CAP, cap_at(b, limit).pressure, BLED_SHARE * limit),
        flooded_if(p->kind < PROBE_STEAM),
        lesser((1.0 + p->gain) * p->beyond, most_rate_of(limits))};
    return plan;
}

#endif
