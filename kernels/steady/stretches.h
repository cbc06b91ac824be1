/* A last look at a survey that is no guide: each of its stretches is climbed from its fast end.
 *
 * A seed at a hump may settle on a slower branch than the well keeps as it is throttled, and a
 * trace along one branch says nothing of another at the same rates. */
#ifndef DW_KERNELS_STEADY_STRETCHES_H
#define DW_KERNELS_STEADY_STRETCHES_H

#include "rivals.h"
#include "unsure.h"

KERNEL mask starts_stretch(const curve_goal *g, sample a, sample b) {
    const real rate_ratio = greater(a.rate / b.rate, b.rate / a.rate);
    const real pressure_ratio = greater(a.pressure / b.pressure, b.pressure / a.pressure);
    const mask is_apart = are_pinned(g, a, b) & (greater(rate_ratio, pressure_ratio) > CUSP_RATIO);
    return (held_pressure(g, b) > 0.0) & (unless(held_pressure(g, a) > 0.0) | is_apart);
}

/* The start of the next stretch that could lead to a higher rate than the best. */
KERNEL_CALL sample next_stretch(const steady_search *s, const sample_list *list,
                                const curve_goal *g) {
    sample found = no_sample();
    const real best = only(s->job == JOB_FLOW, best_rate(s, s->found_rate));
    for (int k = 0; goes_on_to(list, k); k++) {
        const sample b = sample_at(list, k);
        BLEND(unless(exists(found)) & (b.position > s->revisited) & (SURVEY_RATIO * b.rate > best) &
                  starts_stretch(g, sample_at(list, k - 1), b),
              &found, &b);
    }
    return found;
}

/* It is traced if the survey holds the limits, and yet no state has. Gives where one is taken. */
KERNEL mask revisit_stretch(const steady_member *w, const sample_list *list, const curve_survey *v,
                            mask open) {
    steady_search *s = w->s;
    const curve_goal *g = &v->goal;
    open &= needs_revisit(w);
    if (!any_lane(open)) return open;
    const candidate start = {next_stretch(s, list, g), splat(INFINITY), splat(0), splat(0),
                             splat(0)};
    s->revisited = pick(open, start.at.position, s->revisited);
    open &= exists(start.at);
    s->revisits += to_flag(open);
    take_candidate(w, list, g, open, &start);
    s->traces = pick(open, to_flag(holds(g, v->sum.best) & (best_rate(s, s->found_rate) == 0.0)),
                     s->traces);
    s->long_shot += to_flag(open);
    return open;
}

#endif
