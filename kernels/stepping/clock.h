/* One member's time: the length of each step, and the weights of its time derivative.
 *
 * A step solves (m - m_old - memory * last_change) / span = net inflow for what each cell stores.
 * Implicit Euler has no memory. BDF2 has the most, and anything between is consistent. */
#ifndef DW_KERNELS_STEPPING_CLOCK_H
#define DW_KERNELS_STEPPING_CLOCK_H

#include "linear/head.h"
#include "math/elementary.h"

#define SHORTEST_STEP 1e-9

/* The time over which a change is made. It is sudden if the two are the same. */
typedef struct {
    real start;
    real end;
} time_span;

/* For a step that ends at `time`. */
KERNEL real share_of_span(const time_span *span, real time) {
    return only(time > span->start,
                lesser((time - span->start) / (span->end - span->start), splat(1)));
}

/* The wellhead's limits on their way from one setting to another. */
typedef struct {
    time_span span;
    head_limits from;
    head_limits to;
} head_ramp;

/* A feed on its way to another state. */
typedef struct {
    real number; /* of the feed */
    time_span span;
    feed to;
    feed before; /* these two of a reservoir, whose fluid is yet to be flashed */
    feed after;
} feed_change;

/* A time that a step must end on. */
typedef struct {
    real time;
    real restarts;   /* whether the wellhead or a feed changes here */
    real moves_head; /* whether the following take effect */
    head_limits limits;
    head_ramp ramp;
} event;

typedef struct {
    real time; /* at the start of the step */
    real step;
    real last_step;
    real older_step;
    real proposal; /* the step, had there been no stop to land on */
    real stop;
    real next_event;
    real reports;      /* regular report times passed */
    real changed;      /* when the wellhead or a feed last did */
    real smooth_steps; /* since then */
    real memory;
    real most_memory; /* beyond which some cell would start from a negative mass */
    real inverse_span;
    real inertia;
} step_clock;

KERNEL mask lands(const step_clock *c) { return c->step == c->stop - c->time; }

KERNEL real step_end(const step_clock *c) { return pick(lands(c), c->stop, c->time + c->step); }

KERNEL mask is_last_step(const problem *pb, const step_clock *c) {
    return step_end(c) >= pb->settings->time.end;
}

/* Sets the step from the proposal. */
KERNEL void plan_step(const problem *pb, step_clock *c) {
    const time_settings *time = &pb->settings->time;
    const mask accurate = all_lanes_if(pb->model->stepping == STEPS_ACCURATE);
    c->proposal = lesser(c->proposal, time->max_step);
    c->stop = lesser(c->next_event, time->end);
    const real report = (c->reports + 1.0) * time->report_every;
    c->stop = pick(report < c->stop * (1 - ROUNDING), report, c->stop);
    const real remaining = c->stop - c->time;
    c->step = pick(accurate & (2.0 * c->proposal > remaining), 0.5 * remaining, c->proposal);
    c->step = pick(c->proposal * (1 + 1e-6) >= remaining, remaining, c->step);
    const real ratio = c->step / c->last_step;
    c->memory = only(accurate & (c->smooth_steps >= STEPS_BEFORE_ESTIMATE),
                     lesser(ratio * ratio / (1.0 + 2.0 * ratio), c->most_memory));
    c->inverse_span = 1.0 / (c->step - c->memory * c->last_step);
    c->inertia = only(c->inertia > 0.0, greater(1.0 / c->proposal - 1.0 / INERTIA_END, splat(0)));
}

/* After Newton's method has failed. plan_step then sets how much there is. */
KERNEL void call_for_inertia(const problem *pb, mask diverged, step_clock *c) {
    const real least = lesser(pb->settings->time.first_step, splat(INERTIA_START));
    c->inertia += to_flag(all_lanes_if(SOLVENT_BOILS) & diverged & (c->proposal < least));
}

/* How far to extrapolate the last step's change for the first guess of this one. */
KERNEL real prediction(const step_clock *c) {
    return only(c->smooth_steps >= 2.0, lesser(c->step / c->last_step, splat(2)));
}

/* BDF2's truncation error is scale * (change - last * last_change - older * older_change). */
typedef struct {
    real scale;
    real last;
    real older;
} error_weights;

KERNEL error_weights weigh_error(const step_clock *c) {
    const real bend = c->step * (c->step + c->last_step) / (c->last_step + c->older_step);
    const error_weights w = {1.0 / (c->inverse_span * (c->step + c->last_step + c->older_step)),
                             (c->step + bend) / c->last_step, -bend / c->older_step};
    return w;
}

/* The step that would bring an error, given as a share of the tolerance, just within it. */
KERNEL real step_for_error(const step_clock *c, real error) {
    return c->step * clamp(0.85 * exponential(logarithm(error + 1e-9) * (-1.0 / 3)), 0.2, 2);
}

KERNEL real next_proposal(const problem *pb, const step_clock *c, real error) {
    if (pb->model->stepping == STEPS_GROWING) return c->proposal * pb->settings->time.growth;
    return step_for_error(c, error);
}

/* Moves the clock to the end of its step. */
KERNEL void finish_step(const problem *pb, step_clock *c, real proposal) {
    const real report = (c->reports + 1.0) * pb->settings->time.report_every;
    c->time = step_end(c);
    c->reports += to_flag(report <= c->time * (1 + ROUNDING));
    c->older_step = c->last_step;
    c->last_step = c->step;
    c->smooth_steps += 1.0;
    c->proposal = proposal;
}

/* Takes on an event whose time has come, and notes one still ahead. Call it for each event in
 * order, after setting next_event to infinity. `due` is the old next_event. */
KERNEL void meet_event(const problem *pb, const event *e, real due, step_clock *c,
                       head_limits *limits, head_ramp *ramp) {
    const mask restarts = (e->time >= due) & (e->time <= c->time) & is_set(e->restarts);
    BLEND(restarts & is_set(e->moves_head), limits, &e->limits);
    BLEND(restarts & is_set(e->moves_head), ramp, &e->ramp);
    c->smooth_steps = only(unless(restarts), c->smooth_steps);
    c->changed = pick(restarts, c->time, c->changed);
    c->proposal = pick(restarts, pb->settings->time.first_step, c->proposal);
    c->next_event = pick(e->time > c->time, lesser(e->time, c->next_event), c->next_event);
}

#endif
