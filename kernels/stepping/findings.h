/* What a converged step shows, gathered over a member's wells and its rock. */
#ifndef DW_KERNELS_STEPPING_FINDINGS_H
#define DW_KERNELS_STEPPING_FINDINGS_H

#include "progress.h"

/* A negligible flow through the wellhead, kg/s. */
#define TRICKLE 1e-4

/* A wellhead within this share of its pressure limit is at it. */
#define AT_LIMIT 1e-6

/* An error in heat travels up the well and adds to later ones. One in mass or pressure dies away
 * within a few steps, so it counts for this much. */
#define PASSING_ERROR 0.1

typedef struct {
    /* These decide whether the step is accepted. */
    real error;       /* the largest, as a share of the tolerance */
    real whole_error; /* the same, with none of it waived */
    real most_memory; /* for the next step */
    real drained;     /* closed wellheads that this one's memory went on draining */
    real guarded;
    /* The rest are known once it is. */
    real out_of_range;
    real producers; /* wells that are open to produce, */
    real stopped;   /* and those of them that do not */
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
    found->guarded += review->guarded;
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
    return is_producer(&p->limits) & (head_pressure < p->limits.pressure * (1 - AT_LIMIT));
}

KERNEL void note_head_pressure(const progress *p, real head_pressure, step_findings *found) {
    found->drained += to_flag(falls_short(p, head_pressure) &
                              (p->clock.memory * p->last.produced[ALL_MASS] > 0.0));
}

/* Gas that has left its water behind is no flow: the stream must be at least half as wet as the
 * driest reservoir's. */
KERNEL mask is_gas_alone(real water_share, real wetness) { return 2.0 * water_share < wetness; }

/* Besides the wellhead's record. */
typedef struct {
    real water_share; /* of what leaves the wellhead, by mass */
    real pumped;      /* the water that pumps take, kg/s */
} outflows;

/* An open producer whose pressure has fallen short of its limit, whose water stands below air or
 * below steam that only seeps from a reservoir, or that passes only gas. */
KERNEL mask has_stopped(const problem *pb, const progress *p, const step_record *head,
                        real water_share) {
    const mask is_still = head->rate <= TRICKLE;
    const mask may_seep =
        (pb->settings->wetness > 0.0) & (head->pressure <= p->limits.pressure * (1 + AT_LIMIT));
    const mask is_dry =
        (is_still & (all_lanes_if(HAS_AIR) | may_seep) & (head->saturation > 0.99)) |
        ((head->rate > 0.0) & is_gas_alone(water_share, pb->settings->wetness));
    return (is_producer(&p->limits) & is_dry) | falls_short(p, head->pressure);
}

/* A flow dates from the change that began it, or else from the middle of its first step. */
KERNEL void note_flow(mask flows, mask stopped, progress *p) {
    const real start = p->clock.time + only(p->clock.smooth_steps > 0.0, 0.5 * p->clock.step);
    p->flow_start_time = pick(flows & unless(is_set(p->flows)), start, p->flow_start_time);
    p->flow_start_time = pick(stopped, splat(-1), p->flow_start_time);
    p->flows = to_flag(flows);
}

/* Notes a well at the end of an accepted step, which its clock has not yet left. */
KERNEL void note_well(const problem *pb, const step_record *head, outflows out,
                      const step_review *review, progress *p, step_findings *found) {
    const mask pumps = out.pumped > TRICKLE;
    const mask stopped = has_stopped(pb, p, head, out.water_share) & unless(pumps);
    note_flow(pumps | ((head->rate > TRICKLE) & unless(stopped)), stopped, p);
    found->producers += to_flag(is_producer(&p->limits));
    found->stopped += to_flag(stopped);
    found->out_of_range += review->out_of_range;
}

#endif
