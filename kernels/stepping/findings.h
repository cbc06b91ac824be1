/* What a converged step shows, gathered over a member's wells and its rock. */
#ifndef DW_KERNELS_STEPPING_FINDINGS_H
#define DW_KERNELS_STEPPING_FINDINGS_H

#include "progress.h"

/* A negligible flow through the wellhead, kg/s. */
#define TRICKLE 1e-4

/* An error in heat travels up the well and adds to later ones. One in mass or pressure dies away
 * within a few steps, so it counts for this much. */
#define PASSING_ERROR 0.1

typedef struct {
    /* These decide whether the step is accepted. */
    real error;       /* the largest, as a share of the tolerance */
    real whole_error; /* the same, with none of it waived */
    real most_memory; /* for the next step */
    real drained;     /* closed wellheads that this one's memory went on draining */
    /* The rest are known once it is. */
    real limited_levels;
    real out_of_range;
    real producers; /* wells that are open to produce, */
    real stopped;   /* those of them that do not, */
    real collapsed; /* and those of these that will not again */
} step_findings;

KERNEL step_findings no_findings(void) {
    step_findings found;
    CLEAR(&found);
    found.most_memory = splat(INFINITY);
    return found;
}

/* Notes the truncation error of a well, or of a part of the rock. */
KERNEL void note_error(const problem *pb, const step_clock *c, const step_review *review,
                       step_findings *found) {
    found->most_memory = lesser(found->most_memory, review->most_memory);
    if (pb->model->stepping != STEPS_ACCURATE) return;
    const real tolerance = pb->settings->time.tolerance;
    const real shortest = SHORTEST_JOLTED_STEP * root(tolerance) * (c->time - c->changed);
    const real shortness = c->step / shortest;
    const real scale = weigh_error(c).scale / tolerance;
    const real heat = scale * relative_move(review, splat(0));
    const real whole = scale * relative_move(review, splat(PASSING_ERROR));
    const real error = greater(heat, lesser(whole, 0.5 * shortness * shortness * shortness));
    const mask is_known = c->smooth_steps >= STEPS_BEFORE_ESTIMATE;
    found->error = greater(found->error, only(is_known, error));
    found->whole_error = greater(found->whole_error, only(is_known, whole));
}

KERNEL mask falls_short(const progress *p, real head_pressure) {
    return is_producer(&p->limits) & (head_pressure < p->limits.pressure * (1 - 1e-6));
}

KERNEL void note_head_pressure(const progress *p, real head_pressure, step_findings *found) {
    found->drained += to_flag(falls_short(p, head_pressure) &
                              (p->clock.memory * p->last.produced[ALL_MASS] > 0.0));
}

KERNEL mask is_under_vacuum(const progress *p, real head_pressure) {
    return all_lanes_if(!HAS_AIR) & falls_short(p, head_pressure) & (head_pressure < ATMOSPHERE);
}

/* Whether the member may be over if its step is accepted, as far as can be told before that. */
KERNEL mask may_end(const problem *pb, const progress *p, real head_pressure) {
    return is_last_step(pb, &p->clock) | is_under_vacuum(p, head_pressure);
}

/* A well under vacuum has collapsed unless it is refilling: fast enough to replace its contents in
 * 100 s, as when the rock has quenched its steam, or as its column swings with inertia. A deep
 * vacuum is no swing. */
KERNEL mask has_collapsed(const progress *p, real head_pressure, real filling) {
    const mask swings = (p->clock.inertia > 0.0) & (head_pressure > 0.1 * ATMOSPHERE);
    return is_under_vacuum(p, head_pressure) &
           unless(100.0 * filling > only(unless(swings), p->initial[0]));
}

/* An open producer whose pressure has fallen short of its limit, or whose water stands below air.
 */
KERNEL mask has_stopped(const progress *p, const step_record *head) {
    const mask low_level =
        all_lanes_if(HAS_AIR) & (head->saturation > 0.99) & (head->rate <= TRICKLE);
    return (is_producer(&p->limits) & low_level) | falls_short(p, head->pressure);
}

/* Notes a well at the end of an accepted step, which its clock has not yet left. `filling` is the
 * net rate at which water enters it. The state in which a well collapses is of no account. */
KERNEL void note_well(const progress *p, const step_record *head, real filling, real out_of_range,
                      step_findings *found) {
    const mask collapses = has_collapsed(p, head->pressure, filling);
    found->producers += to_flag(is_producer(&p->limits));
    found->stopped += to_flag(has_stopped(p, head));
    found->collapsed += to_flag(collapses);
    found->out_of_range += only(unless(collapses), out_of_range);
}

#endif
