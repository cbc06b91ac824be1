/* What is done when a well holds the steps so short that a run could not reach its end; see SURGES
 * and HOVERING. */
#ifndef DW_KERNELS_COUPLED_STALLS_H
#define DW_KERNELS_COUPLED_STALLS_H

#include "memory.h"

/* Steps whose errors are all below this share of the tolerance follow no change. */
#define HOVERING_ERROR 0.1

/* The well's own limits, and what it is throttled to besides. */
KERNEL head_limits limits_in_force(const coupled *c, int well, const progress *p) {
    const surge_hold *hold = &c->surge_holds[well];
    head_limits limits = p->limits;
    if (!is_set(hold->rate)) return limits;
    const real opened = lesser((step_end(&p->clock) - hold->time) / hold->span, 100);
    limits.high_rate = lesser(limits.high_rate, hold->rate * exponential(opened));
    return limits;
}

KERNEL surge_watch start_watch(const progress *p) {
    const surge_watch watch = {p->clock.time, p->iterations, p->total.produced[ALL_MASS],
                               p->head.rate,  p->head.rate,  0};
    return watch;
}

/* Whether the rest of the run, at its pace since a time and a count, would take more than half of
 * the iterations that are left. */
KERNEL int is_too_slow(const problem *pb, const progress *p, real time, real iterations) {
    const time_settings *limits = &pb->settings->time;
    return 2.0 * (p->iterations - iterations) * (limits->end - p->clock.time) >
           (limits->max_iterations - p->iterations) * (p->clock.time - time);
}

/* After an accepted step. */
KERNEL void watch_for_surges(const coupled *c, int well, const well_view *w) {
    const progress *p = w->b.course;
    surge_watch *watch = &c->surge_watches[well];
    surge_hold *hold = &c->surge_holds[well];
    watch->swing += magnitude(p->head.rate - watch->rate);
    watch->rate = p->head.rate;
    watch->peak = greater(watch->peak, p->head.rate);
    if (watch->swing <= 2 * SURGES * watch->peak) return;
    const real elapsed = p->clock.time - watch->time;
    const real mean = (p->total.produced[ALL_MASS] - watch->produced) / elapsed;
    const int is_quick = SURGE_RELEASE * elapsed < w->pb.settings->time.end;
    if (is_quick && mean > TRICKLE && is_too_slow(&w->pb, p, watch->time, watch->iterations)) {
        hold->rate = mean;
        hold->time = p->clock.time;
        hold->span = greater(SURGE_RELEASE * elapsed, 10.0 * hold->span);
        if (!is_set(hold->first_time)) hold->first_time = p->clock.time;
    }
    *watch = start_watch(p);
}

/* When the well's own schedule changes it. */
KERNEL void release_surge_hold(const coupled *c, int well, const progress *p) {
    c->surge_holds[well].rate = 0;
    c->surge_watches[well] = start_watch(p);
}

/* After a step that Newton's method has failed. Strict steps fail at any kink, and do not count. */
KERNEL void watch_for_hovering(const coupled *c, const well_view *w) {
    const progress *p = w->b.course;
    pace_mark *mark = c->pace;
    mark->failures += to_flag(mark->strict_steps == 0.0);
    if (mark->failures < HOVERING_FAILURES) return;
    const int creeps = p->clock.time - mark->time < 0.1 * (p->clock.time - p->clock.changed);
    const int hovers = creeps && mark->error < HOVERING_ERROR && p->clock.inertia == 0.0 &&
                       is_too_slow(&w->pb, p, mark->time, mark->iterations);
    const pace_mark next = {p->clock.time, p->iterations, 0, 0, hovers ? STRICT_STEPS : 0};
    *mark = next;
}

/* After a step that has been accepted. */
KERNEL void note_pace(const coupled *c, real error) {
    c->pace->error = greater(c->pace->error, error);
    c->pace->strict_steps = greater(c->pace->strict_steps - 1.0, 0);
}

/* The factor by which Newton's tolerance is tighter for it. */
KERNEL real hovering_strictness(const coupled *c, const step_clock *clock) {
    return c->pace->strict_steps > 0.0 && clock->step > SHORTEST_ACCURATE_STEP ? HOVERING_STRICTNESS
                                                                               : 1;
}

#endif
