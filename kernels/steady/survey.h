/* Where to march next, so that the samples cover the wellhead's curve from wide open to a trickle.
 */
#ifndef DW_KERNELS_STEADY_SURVEY_H
#define DW_KERNELS_STEADY_SURVEY_H

#include "branches.h"
#include "goals.h"
#include "trickle.h"

/* Neighbouring rates differ by at most this factor, and by this mass flux more, kg/m2/s. */
#define SURVEY_RATIO 1.55
#define SURVEY_FLUX 30.0

/* And by this factor on a flat stretch that nearly holds the limit. The slip law's kinks can put a
 * hump there of which its neighbours show nothing. */
#define CLOSE_RATIO 1.15

/* And by this factor across a cusp: where a feed starts to take fluid, or its gas stops slipping.
 */
#define CUSP_RATIO 1.03

/* Past a state that holds, a second one is looked for with wider gaps, down to this share of its
 * rate. The curve of a single feed has no kinks, and needs fewer samples still while it is well
 * above the limit. */
#define SECOND_STATE_RATIO 2.2
#define SINGLE_FEED_RATIO 4.5
#define SECOND_STATE_SHARE 0.05

/* A curve's fast end holds at most this share of the limit. */
#define FAST_END 0.8

/* Of the pressure at a hump, and at the limit. */
#define SURVEY_TOLERANCE 5e-3
#define SURVEY_LIMIT_TOLERANCE 0.02

KERNEL mask has_several_feeds(const march *m) {
    return is_set(m->produces) & all_lanes_if(m->b->model->feeds > 1);
}

/* What a survey knows of its well. */
typedef struct {
    curve_goal goal;
    list_summary sum;
    real lowest; /* position */
    real highest;
    real wide_open; /* rate */
    real rate_gap;
    real source_index;
    real several_feeds; /* of a producer, whose rate may then also rise with the position */
} curve_survey;

/* The pressure near which a peak is looked for. */
KERNEL real likely_peak(const steady_search *s, const list_summary *sum) {
    return pick(is_set(s->has_looked_again) & (s->job == JOB_PEAK), s->most_held,
                sum->best.pressure);
}

KERNEL curve_survey open_survey(const march *m, const steady_search *s, const sample_list *list) {
    VIEW(segment, top, m->b->segments, 0);
    curve_survey v;
    v.goal = goal_of(s);
    v.goal.tolerance = splat(SURVEY_TOLERANCE);
    v.goal.limit_tolerance = splat(SURVEY_LIMIT_TOLERANCE);
    const path_source source = main_source(m);
    v.source_index = source.index;
    v.goal.spacing = start_spacing(source, m->still);
    v.goal.spacing.origin *= s->direction;
    v.sum = summarise(list, &v.goal, s->rejected);
    /* The highest hump is looked at even if it falls short, to say by how much. */
    const real aim = lesser(v.goal.pressure, likely_peak(s, &v.sum));
    v.goal.peak_aim = pick(s->job == JOB_PEAK, aim - march_error(aim),
                           lesser(v.goal.pressure - march_error(v.goal.pressure),
                                  greater(v.sum.best.pressure, splat(0))));
    v.lowest = pick(s->direction > 0.0, least_start_pressure(m), splat(-MOST_MARCH_PRESSURE));
    v.highest = pick(s->direction > 0.0, splat(MOST_MARCH_PRESSURE), -least_start_pressure(m));
    v.several_feeds = to_flag(has_several_feeds(m));
    v.wide_open = lesser(pick(is_set(v.several_feeds), splat(ANY_RATE), v.goal.most_rate),
                         WIDE_OPEN_FLUX * top->area);
    v.rate_gap = greater(lesser(SURVEY_FLUX * top->area, 0.03 * v.sum.first[0].rate), s->trickle);
    return v;
}

/* A producer starts wide open, and an injector full of water. */
KERNEL real first_position(const march *m, const steady_search *s, const curve_survey *v) {
    const path_source source = main_source(m);
    const real full = greater(cold_column(m, route_of(m, 0)->start), source.pressure) +
                      lesser(s->limits.pressure, splat(2e6));
    const real open = pick(source.index > 0.0, source.pressure - v->wide_open / source.index,
                           lesser(s->limits.pressure, splat(1e7)));
    return lesser(greater(pick(s->direction > 0.0, open, -full), v->lowest), v->highest);
}

/* The step outward from an end of the samples that would change its rate by so much. Without a
 * reservoir the rate is set, and the steps double. */
KERNEL real step_for_rate(const steady_search *s, const curve_survey *v, const sample end[2],
                          real change) {
    const real gap = magnitude(end[0].position - end[1].position);
    const real slope = (end[1].rate - end[0].rate) / (end[0].position - end[1].position);
    const real blind = greater(only(exists(end[1]), 2.0 * gap), splat(5e5));
    const real aimed = change / pick(exists(end[1]) & (slope > 0.0), slope, s->index);
    const real step = pick((s->index > 0.0) & (change > 0.0),
                           lesser(aimed, pick(exists(end[1]), 4.0 * blind, aimed)), blind);
    const real most =
        pick(s->direction > 0.0, step, 0.5 * pressure_scale(magnitude(end[0].position)));
    return greater(lesser(step, most), position_resolution(&v->goal.spacing, end[0].position));
}

/* The first sample must lie beyond every state that holds the limits. One at a low rate does not,
 * whatever it holds: a thief may be taking the flow that would lift the well. */
KERNEL void open_further(const steady_search *s, const curve_survey *v, sample_plan *plan) {
    const curve_goal *g = &v->goal;
    const sample first = v->sum.first[0];
    const mask is_slow = (s->index > 0.0) & (first.rate < 0.5 * v->wide_open);
    const mask wanted = (is_slow & is_set(v->several_feeds)) |
                        ((holds(g, first) | is_slow) & unless(is_at_most_rate(g, first)));
    const real aim = greater(lesser(g->most_rate, 1.5 * first.rate), v->wide_open);
    const real position = first.position - step_for_rate(s, v, v->sum.first, aim - first.rate);
    propose(plan, wanted & (first.position > v->lowest), greater(position, v->lowest));
}

KERNEL real ratio_after(const curve_survey *v, sample s) {
    const real clearance = (s.pressure - v->goal.pressure) / march_error(v->goal.pressure);
    const real wide =
        pick((clearance > 2.0) & unless(is_set(v->several_feeds)), splat(SINGLE_FEED_RATIO),
             pick(magnitude(clearance) > 1.0, splat(SECOND_STATE_RATIO), splat(SURVEY_RATIO)));
    return pick(s.position >= v->sum.held.position, wide, splat(SURVEY_RATIO));
}

KERNEL mask has_reached_trickle(const curve_survey *v) {
    return v->sum.last[0].rate <= NEAR_LEAST_RATE * v->goal.least_rate;
}

/* A producer is followed on to lower rates, in case it has a second state. */
KERNEL void throttle_further(const steady_search *s, const curve_survey *v, sample_plan *plan) {
    const curve_goal *g = &v->goal;
    const sample last = v->sum.last[0];
    const real slowest =
        pick(exists(v->sum.held), SECOND_STATE_SHARE * v->sum.held.rate, splat(-ANY_RATE));
    const mask goes_on = (s->index > 0.0) & (s->direction > 0.0) & unless(seeks_no_flow(s));
    const mask suffices = holds(g, last) & unless(goes_on | is_finite(s->rejected));
    /* One march may lose a flow that goes on. */
    const mask has_just_lost = (last.rate < 0.0) & (v->sum.last[1].rate > 0.0);
    const mask may_resume = is_set(v->several_feeds) & unless(exists(v->sum.held)) &
                            (last.position < g->spacing.origin) & has_just_lost;
    const mask wanted = unless((has_reached_trickle(v) & unless(may_resume)) |
                               (last.rate < 1.5 * slowest) | suffices);
    const real lower =
        greater((last.rate - 0.7 * v->rate_gap) * 1.1 / ratio_after(v, last), slowest);
    const real aim = pick(seeks_no_flow(s), splat(0),
                          lesser(greater(lower, AT_LEAST_RATE * g->least_rate), g->most_rate));
    real step = step_for_rate(s, v, v->sum.last, last.rate - aim);
    /* The first feed's own rate falls by parts too, as it sets what rises past the others. */
    const real drawdown = g->spacing.origin - last.position;
    const real share = pick(counts(g, last) | is_set(v->several_feeds),
                            1.0 - 1.0 / ratio_after(v, last), splat(0.9));
    const real least = lesser(greater(0.1 * last.rate, v->rate_gap) / v->source_index,
                              0.03 * magnitude(g->spacing.origin));
    const real part = greater(greater(share * drawdown, -drawdown), least);
    step = pick(g->spacing.origin != 0.0, lesser(step, part), step);
    propose(plan, wanted & (last.position < v->highest), lesser(last.position + step, v->highest));
}

/* A well is not given up before the survey has followed it down to a trickle: a hot feed may lift
 * it only once a cold one has stopped. */
KERNEL real gap_before(const curve_survey *v, sample b) {
    const mask is_close = is_set(v->several_feeds) & unless(exists(v->sum.held)) &
                          ((b.rate < v->goal.least_rate) | (b.pressure > 0.0));
    return pick(is_close, 2.0 * v->goal.least_rate, v->rate_gap);
}

/* Whether the fastest flow that reaches the wellhead already holds most of the limit. A hump may
 * hide before it, and so may the start that a climb needs where water runs back. */
KERNEL mask starts_too_late(const steady_search *s, const curve_survey *v, sample a, sample b) {
    const mask matters =
        (is_set(s->has_rough) & (b.rate <= s->rough)) | unless(exists(v->sum.held));
    return matters & (s->direction > 0.0) & unless(seeks_no_flow(s)) & (a.pressure <= 0.0) &
           counts(&v->goal, b) & (b.pressure > FAST_END * v->goal.pressure) &
           (a.rate > CLOSE_RATIO * b.rate);
}

/* The first feed's leg changes its fluid as its flow turns. Like rates on either side of that may
 * hide a whole stretch of the curve, so there is a sample at which that feed gives a trickle. */
KERNEL void sample_turn(const curve_survey *v, sample a, sample b, sample_plan *plan) {
    const curve_goal *g = &v->goal;
    const real drawdown = g->least_rate / v->source_index;
    const mask turns = (a.position < g->spacing.origin - 2.0 * drawdown) &
                       (b.position > g->spacing.origin) & (lesser(a.rate, b.rate) >= g->least_rate);
    propose(plan, turns & is_set(v->several_feeds) & (a.position < v->sum.held.position),
            g->spacing.origin - drawdown);
}

KERNEL void close_gaps(const steady_search *s, const sample_list *list, const curve_survey *v,
                       sample_plan *plan) {
    const curve_goal *g = &v->goal;
    for (int k = 1; goes_on_to(list, k); k++) {
        const sample a = sample_at(list, k - 1);
        const sample b = sample_at(list, k);
        const real slower = greater(lesser(a.rate, b.rate), splat(0));
        const real faster = lesser(greater(a.rate, b.rate), g->most_rate);
        /* The rate of a flow that gets nowhere is only rough, and its jumps are not hunted down. */
        const real hopeless = only(g->pressure < 0.0, g->pressure - 2.0 * march_error(g->pressure));
        const real higher = greater(a.pressure, b.pressure);
        const real drawdown = lesser(magnitude(a.position - g->spacing.origin), faster / s->index);
        const mask is_rough = (higher < hopeless) & (b.position - a.position < 0.2 * drawdown) &
                              ((b.rate >= g->least_rate) | (g->pressure < 0.0));
        const mask is_near =
            (higher >= g->peak_aim) & (higher > 0.0) & (b.position <= v->sum.held.position);
        const mask is_close = is_near & is_flat(a, b);
        const real most = pick(is_close, CLOSE_RATIO * slower + 0.3 * v->rate_gap,
                               ratio_after(v, a) * slower + gap_before(v, b));
        const mask has_cusp =
            is_near &
            ((is_set(v->several_feeds) & (a.thieves != b.thieves)) | (a.flooded != b.flooded)) &
            counts(g, b) & (faster > CUSP_RATIO * slower);
        const mask starts_late = starts_too_late(s, v, a, b);
        propose_between(plan, g, (((faster > most) | has_cusp) & unless(is_rough)) | starts_late, a,
                        b, splat(0.5));
        sample_turn(v, a, b, plan);
    }
}

KERNEL sample_plan plan_survey(const march *m, const steady_search *s, const sample_list *list,
                               const curve_survey *v) {
    sample_plan plan;
    CLEAR(&plan);
    if (any_lane(list->count == 0.0)) propose(&plan, list->count == 0.0, first_position(m, s, v));
    open_further(s, v, &plan);
    throttle_further(s, v, &plan);
    if (!any_lane(list->open & unless(is_set(plan.wanted)))) return plan;
    close_gaps(s, list, v, &plan);
    refine_samples(list, &v->goal, &plan);
    return plan;
}

#endif
