/* Where a survey is no guide to the curve, so that it takes a start-up or a trace.
 *
 * The pressure at one feed does not fix the state of a well in which a leg's flow turns, or its
 * water stands under steam. Marches then jump from one branch of the curve to another, or do not
 * settle. */
#ifndef DW_KERNELS_STEADY_UNSURE_H
#define DW_KERNELS_STEADY_UNSURE_H

#include "survey.h"

/* A gap past the answer matters if its rate is at least this share of the answer's. */
#define NEAR_GAP 0.33

KERNEL mask are_pinned(const curve_goal *g, sample a, sample b) {
    return b.position - a.position <= 2.0 * position_resolution(&g->spacing, a.position);
}

/* Whether the rate jumps down, or far past zero, or rises with throttling. */
KERNEL mask jumps(const curve_survey *v, sample a, sample b) {
    const curve_goal *g = &v->goal;
    const real slower = greater(b.rate, splat(0));
    const real faster = pick(are_pinned(g, a, b), a.rate, lesser(a.rate, g->most_rate));
    const mask falls = faster > ratio_after(v, a) * slower + gap_before(v, b);
    const mask overshoots = (a.rate >= g->least_rate) & (-b.rate > a.rate);
    const mask rises = b.rate > SURVEY_RATIO * greater(a.rate, g->least_rate);
    return falls | overshoots | rises;
}

/* Whether the rate steps down where a feed turns, from a state that may well hold the limit. */
KERNEL mask steps_near_limit(const curve_goal *g, sample a, sample b) {
    return are_pinned(g, a, b) & (a.thieves != b.thieves) & (a.rate > CUSP_RATIO * b.rate) &
           counts(g, a) & (a.pressure > g->pressure - march_error(g->pressure));
}

/* A state that holds the pressure at too high a rate, where the next lies on another branch. */
KERNEL mask jumps_over_most_rate(const curve_goal *g, sample a, sample b) {
    return is_too_fast(g, a) & (a.pressure >= g->pressure) & (g->most_rate > 0.0) &
           unless(holds(g, b)) &
           (unless(is_at_most_rate(g, b)) | ((b.rate > a.rate) & (b.pressure < g->pressure)));
}

/* A steam cap: all feeds of mostly steam, if there is a wetter one to stand below them. */
typedef struct {
    real rate;     /* the most that it could give at a pressure */
    real pressure; /* the highest of its reservoirs' */
} steam_cap;

KERNEL steam_cap cap_at(const batch *b, real pressure) {
    steam_cap cap = {splat(0), splat(0)};
    mask has_water = all_lanes_if(0);
    for (int f = 0; f < b->model->feeds; f++) {
        VIEW(feed, zone, b->feeds, f);
        const mask is_steam = is_mostly_steam(zone);
        const real drawdown = greater(zone->pressure - pressure, splat(0));
        cap.rate += only(is_steam, zone->inflow_index * drawdown);
        cap.pressure = greater(only(is_steam, zone->pressure), cap.pressure);
        has_water |= unless(is_steam);
    }
    cap.rate = only(has_water & all_lanes_if(SOLVENT_BOILS), cap.rate);
    return cap;
}

/* What a survey shows before its first sample that holds. */
typedef struct {
    mask has_jumps;
    mask has_gap;      /* a jump or a rough march that could hide a state */
    mask has_near_gap; /* that, or a jump past the sample that a faster state could lie behind */
    mask is_cut_off;   /* a jump over the rate's limit */
    mask is_unflashed; /* a march that could hide a state has left the fluid's range */
    real far_side;     /* the position just past the first jump that could hide one, or infinity */
    candidate trace;   /* the fastest start of one that is still to be made */
} doubts;

KERNEL candidate trace_from(const curve_goal *g, sample start) {
    /* A start beyond the rate's limit comes after any sample at it, and the nearer first. */
    const real beyond = g->most_rate * (0.9 + 0.05 * g->most_rate / start.rate);
    candidate c = no_candidate();
    c.at = start;
    c.rank = pick(is_at_most_rate(g, start), beyond, start.rate);
    c.is_unsure = splat(1);
    return c;
}

KERNEL_CALL doubts find_doubts(const steady_search *s, const sample_list *list,
                               const curve_survey *v) {
    const curve_goal *g = &v->goal;
    const real below = lesser(s->rejected, s->traced);
    /* A well holds no more than it would if it were insulated. */
    const real rough = only((s->job == JOB_PEAK) | unless(is_set(s->insulated)), s->rough);
    const mask nowhere = all_lanes_if(0);
    doubts seen = {nowhere,         nowhere,       nowhere, nowhere, is_finite(s->unflashed),
                   splat(INFINITY), no_candidate()};
    for (int k = 1; goes_on_to(list, k); k++) {
        const sample a = sample_at(list, k - 1);
        const sample b = sample_at(list, k);
        const mask is_early = (a.position < v->sum.held.position) & exists(b);
        const mask is_jump = exists(b) & jumps(v, a, b);
        const mask matters = (greater(a.pressure, b.pressure) > 0.0) | (b.rate < g->least_rate);
        const mask is_rough = is_early & counts(g, b) & (b.rate <= rough) & (b.pressure > 0.0) &
                              is_set(v->several_feeds);
        const mask is_cut_off = is_early & jumps_over_most_rate(g, a, b);
        const mask is_gap = is_jump & matters & is_set(v->several_feeds);
        seen.has_jumps |= is_early & is_jump;
        seen.has_gap |= (is_early & is_gap) | is_rough;
        seen.far_side = pick(is_early & is_gap & (b.rate < a.rate),
                             lesser(b.position, seen.far_side), seen.far_side);
        seen.has_near_gap |= is_early & is_set(v->several_feeds) & steps_near_limit(g, a, b);
        seen.has_near_gap |=
            seen.has_gap | (is_gap & (greater(a.rate, b.rate) > NEAR_GAP * v->sum.held.rate));
        /* A flow that is too fast to reach the wellhead rules out all that are faster. */
        seen.is_unflashed &=
            unless((b.position > s->unflashed) & (b.position < v->sum.best.position) &
                   (b.pressure <= 0.0) & (a.position == s->unflashed));
        seen.is_cut_off |= is_cut_off;
        if (!any_lane(is_rough | is_cut_off)) continue;
        candidate here = trace_from(g, a);
        const candidate next = trace_from(g, b);
        BLEND(is_rough & ((a.pressure <= 0.0) | (b.rate > a.rate)), &here, &next);
        BLEND((is_rough | is_cut_off) & (here.rank < below) & (here.rank > seen.trace.rank),
              &seen.trace, &here);
    }
    return seen;
}

#endif
