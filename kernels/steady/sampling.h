/* How a march becomes a sample of the wellhead's curve. */
#ifndef DW_KERNELS_STEADY_SAMPLING_H
#define DW_KERNELS_STEADY_SAMPLING_H

#include "survey.h"

/* Where legs can hold more than one fluid, a march depends on the last. So that all follow the same
 * branch, a well with several feeds is never opened a little, but wide and then throttled. A
 * second survey comes from the far side of a jump instead. */
KERNEL void approach_position(const march *m, steady_search *s, real position, mask open) {
    VIEW(sample, first, m->b->samples, SURVEYED * MOST_SAMPLES);
    const mask backs = open & (position < s->far_side) & is_finite(s->far_side);
    const mask returns = open & has_several_feeds(m) & (s->counts[SURVEYED] > 0.0) &
                         (position < s->last_position) & (position > first->position) &
                         unless(backs);
    s->last_position = pick(open, position, s->last_position);
    if (any_lane(backs)) march_well(m, s->far_side, backs);
    if (!any_lane(returns)) return;
    open_branches(m, returns);
    march_well(m, first->position, returns);
}

KERNEL real count_thieves(const march *m) {
    real count = splat(0);
    for (int f = 0; f < m->b->model->feeds && m->b->model->feeds > 1; f++) {
        VIEW(feed, zone, m->b->feeds, f);
        VIEW(march_node, n, m->b->marched, m->b->model->feed_node[f]);
        count += to_flag((zone->inflow_index > 0.0) & (n->pressure > zone->pressure));
    }
    return count;
}

/* Above a feed or a junction that boils, the whole pipe passes the slip law's cusp within a small
 * change of rate. */
KERNEL real count_flooded(const march *m) {
    real count = splat(0);
    for (int i = m->b->model->top_feed_node; i < m->b->model->nodes; i++) {
        if (is_plain_node(m->b->model, i) || route_of(m, i)->above == OFF_ROUTE) continue;
        VIEW(march_node, n, m->b->marched, i);
        const mask is_mixed = (n->saturation > 0.0) & (n->saturation < 1.0) & (n->rate > 0.0);
        if (!any_lane(is_mixed)) continue;
        const slip_entries at = slip_at(m->pb, &n->fluid, n->saturation, n->velocity);
        VIEW(segment, pipe, m->b->segments, i);
        count += to_flag(is_mixed & is_past_slip_cusp(m->pb, &at, pipe->diameter));
    }
    return count;
}

KERNEL void note_range(const march *m, steady_search *s, real position, mask open,
                       mask is_unflashed) {
    if (m->mesh != OWN_MESH) {
        s->unflashed = pick(is_unflashed, greater(position, s->unflashed), s->unflashed);
        return;
    }
    s->doubtful += to_flag(is_unflashed);
    s->seed_is_unflashed = pick(open, to_flag(is_unflashed), s->seed_is_unflashed);
}

/* Marches from a position, and gives the sample that it leads to. */
KERNEL sample take_sample(const march *m, steady_search *s, real position, mask open) {
    const march_doubt doubt = march_well(m, s->direction * position, open);
    VIEW(march_node, head, m->b->marched, 0);
    const real *content = head->content[RISING];
    const real rate = counted_rate(s, head->rate, content[0]);
    const mask sound = is_finite(rate + head->pressure);
    const mask is_unflashed = doubt.unflashed & unless(rate < s->trickle);
    note_range(m, s, position, open, is_unflashed);
    const mask is_rough = open & doubt.rough & (rate >= s->trickle);
    s->has_rough += to_flag(is_rough);
    s->rough = greater(only(is_rough & (head->pressure > 0.0), rate), s->rough);
    /* A march that has overflowed says nothing of the well, but its first feed's rate is known. */
    const path_source source = main_source(m);
    const real first_rate = source.index * (s->direction * source.pressure - position);
    const sample taken = {position,
                          pick(sound, rate, first_rate),
                          pick(sound, s->direction * head->pressure, splat(NO_PRESSURE)),
                          least_of_stream(s, content[0], content[ENERGY]),
                          count_thieves(m),
                          count_flooded(m)};
    return taken;
}

#endif
