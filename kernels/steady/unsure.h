/* Where a survey is no guide to the curve, so that Newton's method has to trace it.
 *
 * The pressure at one feed does not fix the state of a well in which a leg's flow turns, or its
 * water stands under steam. Marches then jump from one branch of the curve to another, or do not
 * settle. */
#ifndef DW_KERNELS_STEADY_UNSURE_H
#define DW_KERNELS_STEADY_UNSURE_H

#include "survey.h"

/* A trace from a flow that does not reach the wellhead starts at this share of its rate. */
#define SPENT_SHARE 0.5

/* Whether the rate jumps, or rises with throttling. */
KERNEL mask jumps(const survey *v, sample a, sample b) {
    const curve_goal *g = &v->goal;
    const real slower = greater(b.rate, splat(0));
    return (lesser(a.rate, g->most_rate) > SURVEY_RATIO * slower + v->rate_gap) |
           (b.rate > SURVEY_RATIO * greater(a.rate, g->least_rate));
}

/* A state that holds the pressure at too high a rate, where the next lies on another branch. */
KERNEL mask jumps_over_most_rate(const curve_goal *g, sample a, sample b) {
    return is_too_fast(g, a) & (a.pressure >= g->pressure) & (g->most_rate > 0.0) &
           unless(holds(g, b)) &
           (unless(is_at_most_rate(g, b)) | ((b.rate > a.rate) & (b.pressure < g->pressure)));
}

/* A trace starts from the faster of two samples. If that does not reach the wellhead, it starts
 * from the other, or in the gap between them. */
KERNEL sample trace_start(const steady_search *s, sample a, sample b, mask has_gap) {
    const mask is_spent = (a.pressure <= 0.0) & (s->direction > 0.0);
    const sample in_gap = {a.position, SPENT_SHARE * a.rate,
                           greater(s->limits.pressure, b.pressure)};
    sample start = a;
    BLEND(is_spent, &start, &in_gap);
    BLEND((has_gap & (b.rate > a.rate)) | (is_spent & unless(has_gap)), &start, &b);
    return start;
}

/* The fastest start of a trace that is still to be made, before any sample that holds. Also gives
 * where the survey jumps at all. */
KERNEL_CALL candidate next_trace(const steady_search *s, const sample_list *list, const survey *v,
                                 mask *has_jumps) {
    const curve_goal *g = &v->goal;
    const real below = lesser(s->rejected, s->traced);
    /* A well holds no more than it would if it were insulated. */
    const real rough = only((s->job == JOB_PEAK) | unless(is_set(s->insulated)), s->rough);
    candidate found = no_candidate();
    for (int k = 1; goes_on_to(list, k); k++) {
        const sample a = sample_at(list, k - 1);
        const sample b = sample_at(list, k);
        const mask is_early = (a.position < v->sum.held.position) & exists(b);
        const mask has_gap = is_early & jumps(v, a, b);
        const mask matters = (greater(a.pressure, b.pressure) > 0.0) | (b.rate < g->least_rate);
        const mask is_rough = is_early & counts(g, b) & (b.rate <= rough) & (b.pressure > 0.0);
        const mask is_cut_off = is_early & jumps_over_most_rate(g, a, b);
        const mask is_unsure =
            (((has_gap & matters) | is_rough) & is_set(v->several_feeds)) | is_cut_off;
        *has_jumps |= has_gap;
        if (!any_lane(is_unsure)) continue;
        candidate here = no_candidate();
        here.at = trace_start(s, a, b, has_gap & unless(is_cut_off));
        /* A start beyond the rate's limit comes after any sample at it, and the nearer first. */
        const real beyond = g->most_rate * (0.9 + 0.05 * g->most_rate / here.at.rate);
        here.rank = pick(is_at_most_rate(g, here.at), beyond, here.at.rate);
        here.is_unsure = splat(1);
        const mask starts = is_cut_off | ((here.at.pressure > 0.0) & (here.rank > g->least_rate));
        BLEND(is_unsure & starts & (here.rank < below) & (here.rank > found.rank), &found, &here);
    }
    return found;
}

#endif
