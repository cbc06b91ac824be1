/* The place on its curve that a finished survey offers next. */
#ifndef DW_KERNELS_STEADY_OFFER_H
#define DW_KERNELS_STEADY_OFFER_H

#include "jobs.h"
#include "unsure.h"

/* With several feeds or after a rough march, any hump is solved that reaches this share of the
 * pressure sought. */
#define ROUGH_HUMP 0.3

KERNEL mask is_out_of_reach(const steady_search *s) {
    return (s->job == JOB_FLOW) & (s->direction > 0.0) & (s->limits.pressure >= s->ceiling);
}

/* The place that a survey offers next. */
typedef struct {
    candidate next;
    real within; /* the least pressure that a march's error could hide the aim behind */
    real far_side;
    mask has_near_gap;
    mask is_unflashed;
} offer;

/* Where the curve crosses the limit, its seed may collapse though the rest of that stretch is
 * sound. This is its next sample that is well below the rejected rate, and beats any that has held.
 */
KERNEL candidate next_on_stretch(const steady_search *s, const sample_list *list,
                                 const curve_goal *g, mask open) {
    candidate found = no_candidate();
    open &= (s->job == JOB_FLOW) & is_finite(s->rejected);
    for (int k = 0; any_lane(open) && goes_on_to(list, k); k++) {
        const sample b = sample_at(list, k);
        const candidate here = {b, b.rate, splat(0), splat(0), splat(0)};
        BLEND(open & holds(g, b) & (SURVEY_RATIO * b.rate < s->rejected) & (b.rate > found.rank) &
                  unless(b.rate <= s->kept[HELD_STATE].rate),
              &found, &here);
    }
    return found;
}

KERNEL offer next_offer(const steady_member *w, const sample_list *list, const curve_survey *v) {
    const steady_search *s = w->s;
    const curve_goal *g = &v->goal;
    const real aim = pick(s->job == JOB_PEAK, likely_peak(s, &v->sum), g->pressure);
    const doubts seen = find_doubts(s, list, v);
    offer o;
    o.within = aim - march_error(aim) - COLUMN_ERROR * magnitude(g->spacing.origin);
    const mask is_unsure = seen.has_gap & unless(is_set(s->insulated) | is_out_of_reach(s));
    o.is_unflashed = seen.is_unflashed;
    o.far_side = seen.far_side;
    o.has_near_gap = seen.has_near_gap & can_start(s);
    /* A march does not part the phases that a thief takes. */
    const mask is_rough = (s->rough > 0.0) | seen.has_jumps | seen.has_near_gap |
                          (v->sum.best.thieves + v->sum.last[0].thieves > 0.0);
    const mask digs = (is_rough | is_set(v->several_feeds)) & unless(is_finite(s->far_side));
    const real least = greater(pick(digs, lesser(o.within, ROUGH_HUMP * aim), o.within), splat(0));
    const real clear = pick(s->job == JOB_PEAK, s->most_held, o.within);
    const hump_rule humps = {pick(s->direction > 0.0, least, o.within), s->traced,
                             pick(is_set(v->several_feeds), clear, splat(HIGHEST_PRESSURE))};
    o.next = next_candidate(list, g, s->rejected, humps);
    o.next.is_unsure = to_flag(is_unsure);
    const candidate slower = next_on_stretch(s, list, g, is_set(v->several_feeds) & is_thorough(w));
    BLEND(slower.rank > o.next.rank, &o.next, &slower);
    /* A well that may not be opened wide may not start, and still flow when it is throttled. */
    const mask is_left_to_start =
        seen.has_gap & can_start(s) & unless(seen.is_cut_off | is_set(s->has_looked_again));
    BLEND((seen.trace.rank > o.next.rank) & unless(is_left_to_start), &o.next, &seen.trace);
    /* An insulated survey shows only where the one trace is to start. A limit that is out of reach
     * is not worth the cost of a rough survey's solves. */
    const candidate none = no_candidate();
    BLEND((is_set(s->insulated) & is_finite(s->rejected)) | (is_out_of_reach(s) & is_rough) |
              is_set(s->is_hurried),
          &o.next, &none);
    return o;
}

#endif
