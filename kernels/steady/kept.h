/* Solved states that the search may come back to. A march or a start-up need not find them twice.
 */
#ifndef DW_KERNELS_STEADY_KEPT_H
#define DW_KERNELS_STEADY_KEPT_H

#include "audit.h"
#include "begin.h"

/* A well is eased by this share of its pressure at a time. */
#define EASING_STEP 0.02

/* Gives a node the state from which a solve is to start. */
KERNEL void set_node(const batch *b, int i, mask open, const node_past *state) {
    EDIT(node_past, past, b->past, i);
    EDIT(variables, x, b->now, i);
    BLEND(open, past, state);
    BLEND(open, x, &state->x);
    SAVE(past, b->past, i);
    SAVE(x, b->now, i);
}

/* Keeps the state that has just been solved. */
KERNEL_CALL void keep_state(const steady_member *w, mask open, int which, sample solved) {
    const batch *b = w->b;
    BLEND(open, &w->s->kept[which], &solved);
    for (int i = 0; i < b->model->nodes && any_lane(open); i++) {
        VIEW(variables, x, b->now, i);
        VIEW(amounts, stored, b->stored, i);
        node_past state = {.x = *x};
        EACH(k, UNKNOWNS) state.stored[k] = stored->of[k].v;
        EDIT(node_past, kept, b->kept, which * b->model->nodes + i);
        BLEND(open, kept, &state);
        SAVE(kept, b->kept, which * b->model->nodes + i);
    }
}

KERNEL_CALL void restore_state(const steady_member *w, mask open, int which) {
    const batch *b = w->b;
    for (int i = 0; i < b->model->nodes && any_lane(open); i++) {
        VIEW(node_past, kept, b->kept, which * b->model->nodes + i);
        set_node(b, i, open, kept);
    }
}

/* A peak has stalled if no climb takes it further from its start-up than easing would. */
KERNEL void keep_solved_peak(const steady_member *w, mask open, sample solved) {
    open = note_peak(w->b, open, solved, 1);
    if (any_lane(open)) w->s->peak_error = pick(open, mixing_error(w->b), w->s->peak_error);
    const mask stalls = (w->s->hold == HOLD_START) |
                        (solved.pressure < (1 + EASING_STEP) * w->s->seed_start.pressure);
    w->s->peak_has_stalled = pick(open, to_flag(stalls), w->s->peak_has_stalled);
    if (w->b->model->study == STUDY_CURVE) keep_state(w, open, PEAK_STATE, solved);
}

/* The fastest state that holds the limits when it is throttled. It has yet to be eased. A curve's
 * peak is no lower. */
KERNEL void keep_held_state(const steady_member *w, mask open, sample solved) {
    steady_search *s = w->s;
    if (w->b->model->study == STUDY_CURVE) keep_solved_peak(w, open & (s->point == 0.0), solved);
    open &=
        (s->direction > 0.0) & unless(seeps(solved) | (solved.rate <= s->kept[HELD_STATE].rate));
    const mask is_eased = s->hold == HOLD_EASED;
    s->resorts = only(unless(open) | is_eased, s->resorts);
    s->has_drowned = only(unless(open), s->has_drowned);
    if (any_lane(open)) keep_state(w, open, HELD_STATE, solved);
}

#endif
