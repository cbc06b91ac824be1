/* One member's judgement of a Newton update: whether it is the last, and how much of it to take. */
#ifndef DW_KERNELS_STEPPING_NEWTON_H
#define DW_KERNELS_STEPPING_NEWTON_H

#include "progress.h"

/* An update this many times too large will not converge, and its step is cut at once. */
#define HOPELESS 1e3

/* Each step that does not measure Newton's convergence trusts the last measure less. */
#define LINEARITY_DECAY 0.75

/* What one iteration came to. */
typedef struct {
    mask running;
    mask converged;
    mask diverged;
    real damping;
} iteration_result;

/* No later step makes good what a member's last step leaves, so that one is solved more closely. */
KERNEL mask is_solved(const problem *pb, real size, mask is_last) {
    return size <= pb->settings->time.newton_tolerance * pick(is_last, splat(0.1), splat(1));
}

/* The factor on the tolerance of a step in time. */
KERNEL real laxity(const progress *p, mask is_last) {
    const real doublings = only(unless(is_last), p->step_iterations - STRICT_ITERATIONS);
    if (!any_lane(doublings > 0.0)) return splat(1);
    return pick(doublings > 0.0,
                lesser(exponential(0.6931471805599453 * doublings), splat(MOST_LAXITY)), splat(1));
}

/* Notes how fast Newton's method converges. A large update is not in the quadratic range. */
KERNEL void note_convergence(real size, progress *p) {
    const real before = lesser(p->last_size, splat(0.3));
    p->linearity = pick(p->step_iterations > 0.0, lesser(before * before / size, splat(100)),
                        LINEARITY_DECAY * p->linearity);
    p->last_size = size;
}

/* Whether the update after this one would be a fiftieth of the tolerance, provided that no phase
 * comes or goes. A short step may follow near a stop, and would magnify what is left to make good.
 */
KERNEL mask is_nearly_solved(const problem *pb, real size, const head_move *move,
                             const progress *p) {
    const real tolerance = pb->settings->time.newton_tolerance;
    return (size * size <= tolerance * lesser(0.02 * p->linearity, splat(1))) &
           (move->head.mode == p->head.mode) &
           (p->clock.stop - p->clock.time >= 2.0 * p->clock.step);
}

/* An update that mostly undoes the last is caught in a cycle, as across a change of phase or of
 * direction. Aitken's rule then goes to where the secant through the two has no update. */
KERNEL real choose_damping(const update_norms *norms, const progress *p) {
    const real damping = 1.0 / greater(norms->reach, splat(1));
    const mask cycles = (p->step_iterations >= 3.0) & (norms->along < -0.5 * norms->older);
    const real secant = p->last_damping * norms->older / (norms->older - norms->along);
    return pick(cycles, lesser(greater(secant, 0.1 * damping), damping), damping);
}

KERNEL iteration_result judge_iteration(const problem *pb, const update_norms *norms, mask solved,
                                        const head_move *move, mask running, progress *p) {
    const time_settings *time = &pb->settings->time;
    const mask sound = is_finite(norms->check);

    p->step_iterations += to_flag(running);
    p->iterations += to_flag(running);
    iteration_result r;
    r.running = running;
    r.converged = running & sound & is_set(move->final) & solved & (norms->reach <= 1.0);
    r.diverged = running & unless(r.converged) &
                 (unless(sound) | (p->step_iterations >= time->step_iterations) |
                  ((p->step_iterations >= 3.0) & (norms->reach > HOPELESS)));
    r.damping = only(running & sound, pick(r.converged, splat(1), choose_damping(norms, p)));
    p->last_damping = r.damping;
    const head_state next = {pick(r.damping == 1.0, move->head.rate,
                                  p->head.rate + r.damping * (move->head.rate - p->head.rate)),
                             move->head.mode};
    BLEND(running & sound, &p->head, &next);
    return r;
}

#endif
