/* What falling fluid holds. A march up the well cannot know that, so it takes what the last one
 * implied, and is repeated until the two agree. */
#ifndef DW_KERNELS_STEADY_FALLING_H
#define DW_KERNELS_STEADY_FALLING_H

#include "march.h"

enum { PASSES_FOR_CONTENTS = 20 };

/* Of mass fractions, and of energy in MJ/kg. */
#define CONTENT_TOLERANCE 3e-3

/* What comes down to node i. It passes unchanged through fluid that does not itself fall. */
KERNEL march_content content_above(const march *m, int i) {
    const int above = m->b->model->parent[i] < 0 ? -1 : route_of(m, i)->above;
    march_content content;
    if (above < 0) {
        VIEW(march_node, head, m->b->marched, 0);
        const amounts top = stream_content(m->pb, m->top, head->pressure);
        EACH(k, UNKNOWNS) content.of[k] = top.of[k].v;
        return content;
    }
    VIEW(march_node, parent, m->b->marched, above);
    VIEW(march_content, further, m->b->from_above, above);
    const real falls = only(all_lanes_if(above < m->b->model->top_feed_node), -m->still);
    const mask passes = all_lanes_if(is_plain_node(m->b->model, above)) & (parent->rate >= falls);
    EACH(k, UNKNOWNS)
        content.of[k] =
            pick(passes | is_spent(parent), further->of[k], parent->content[FALLING][k]);
    return content;
}

/* Sums over the nodes that take fluid from above, of the changes in that fluid. */
typedef struct {
    real largest;
    real along; /* the changes in energy times those of the pass before */
    real older; /* the squares of those, */
    real newer; /* and of these */
} content_changes;

KERNEL mask is_swept(const march *m, int i, mask open) {
    if (route_of(m, i)->above == OFF_ROUTE) return all_lanes_if(0);
    return open & (unless(is_set(m->produces)) | all_lanes_if(i > m->b->model->top_feed_node));
}

KERNEL void sweep_node(const march *m, int i, mask open, content_changes *sum) {
    const march_content next = content_above(m, i);
    EDIT(march_content, kept, m->b->from_above, i);
    EDIT(content_history, history, m->b->history, i);
    EDIT(march_node, n, m->b->marched, i);
    real moved = splat(0);
    EACH(k, UNKNOWNS)
        moved += magnitude(next.of[k] - kept->of[k]) * (k == ENERGY ? ENERGY_WEIGHT : 1);
    const mask takes = open & (n->rate < m->still) & (moved > 0.0) & is_finite(moved);
    const real change = only(takes, next.of[ENERGY] - kept->of[ENERGY]);
    const real before = only(open, history->change);
    sum->largest = greater(only(takes, moved), sum->largest);
    sum->along += change * before;
    sum->older += before * before;
    sum->newer += change * change;
    history->change = pick(open, change, history->change);
    history->before = *kept;
    BLEND(open & is_finite(moved), kept, &next);
    SAVE(kept, m->b->from_above, i);
    SAVE(history, m->b->history, i);
    if (!any_lane(takes) || route_of(m, i)->lead < 0) return;
    const real rate = n->rate;
    mix_node(m, i, takes, n);
    n->rate = rate;
    SAVE(n, m->b->marched, i);
}

KERNEL void relax_contents(const march *m, real share, mask open) {
    for (int i = 0; i < m->b->model->nodes; i++) {
        const mask here = is_swept(m, i, open);
        if (!any_lane(here)) continue;
        VIEW(content_history, history, m->b->history, i);
        EDIT(march_content, kept, m->b->from_above, i);
        EACH(k, UNKNOWNS)
            kept->of[k] += only(here, (share - 1.0) * (kept->of[k] - history->before.of[k]));
        SAVE(kept, m->b->from_above, i);
    }
}

typedef struct {
    real passes;
    real share; /* of its change that the last pass took */
} settling;

/* What falls changes the pressure that brings it, often by too much, so each pass takes only the
 * share of its change that Aitken's rule gives. Returns where another pass is needed. */
KERNEL_CALL mask settle_contents(const march *m, mask open, settling *s, march_doubt *doubt) {
    content_changes sum;
    CLEAR(&sum);
    for (int i = 0; i < m->b->model->nodes; i++)
        if (any_lane(is_swept(m, i, open))) sweep_node(m, i, is_swept(m, i, open), &sum);
    const real aitken =
        s->share * (sum.older - sum.along) / (sum.older - 2.0 * sum.along + sum.newer);
    const real share =
        pick(s->passes > 0.0, pick(aitken > 0.0, clamp(aitken, 0.01, 1), s->share), splat(1));
    const mask moves = sum.largest > CONTENT_TOLERANCE;
    const mask again = moves & (s->passes + 1.0 < (double)PASSES_FOR_CONTENTS);
    if (any_lane(moves & (share < 1.0))) relax_contents(m, share, moves & (share < 1.0));
    doubt->rough |= open & ((moves & unless(again)) | (share < 0.3));
    s->passes = only(again, s->passes + 1.0);
    s->share = share;
    return again;
}

#endif
