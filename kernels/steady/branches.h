/* Marches until the side branches meet their junctions, and the falling fluid is known.
 *
 * A side branch is a well of its own, whose wellhead is the junction. Its search starts wide open
 * and throttles it, so that it too takes the state with the highest rate. */
#ifndef DW_KERNELS_STEADY_BRANCHES_H
#define DW_KERNELS_STEADY_BRANCHES_H

#include "../wetting.h"
#include "falling.h"

enum { PASSES_FOR_A_BRANCH = 120 };

#define JUNCTION_TOLERANCE 3e-4

/* A branch is slow below this many times the rate at which fluid stands. */
#define SLOW_BRANCH 20.0

/* A search starts from this mass flux, and goes higher only if the well holds it, kg/m2/s. */
#define WIDE_OPEN_FLUX 3000.0

/* The feeds at the start of a path, as one. */
typedef struct {
    real pressure; /* at which nothing flows; zero without a reservoir */
    real index;
} path_source;

KERNEL path_source source_of(const batch *b, int node) {
    path_source source = {splat(0), splat(0)};
    for (int f = b->model->first_feed[node]; f >= 0; f = b->model->next_feed[f]) {
        VIEW(feed, zone, b->feeds, f);
        source.pressure =
            weighted_mean(source.pressure, source.index, zone->pressure, zone->inflow_index);
        source.index += zone->inflow_index;
    }
    return source;
}

KERNEL path_source main_source(const march *m) { return source_of(m->b, route_of(m, 0)->start); }

/* Starting pressures closer than this give the same flow, or lie on either side of a jump. */
KERNEL spacing start_spacing(path_source source, real still) {
    const spacing steps = {source.pressure, 0.02 * still / source.index, splat(5e-4)};
    return steps;
}

KERNEL real least_start_pressure(const march *m) { return SOLVENT_BOILS ? m->least : splat(-1e9); }

/* The weight of cold water from the wellhead down to a node. */
KERNEL real cold_column(const march *m, int node) {
    real weight = splat(0);
    for (int i = node; i > 0; i = route_of(m, i)->above) {
        VIEW(march_site, site, m->b->sites, site_index(m, i));
        weight += site->pipe.weight;
    }
    return DENSITY_SCALE * weight;
}

/* On the way up, the flow falls by at most a part at a time, so as not to step over its hump. Once
 * it has turned, it grows by a bounded factor. */
KERNEL real next_branch_pressure(const march *m, path_source source, const root_search *r,
                                 mask is_blind) {
    const real drawdown = source.pressure - r->last;
    const mask throttles = unless(is_bracketed(r)) & (r->last_residual < 0.0) &
                           (drawdown * source.index > SLOW_BRANCH * m->still);
    const real reach = 3.0 * greater(magnitude(drawdown), SLOW_BRANCH * m->still / source.index);
    const mask is_bounded = is_set(m->produces) & unless(is_bracketed(r));
    const real next = lesser(next_trial(r), pick(is_bounded, r->last + reach, splat(INFINITY)));
    const real most = r->last + 0.35 * drawdown;
    is_blind |= r->slope <= 0.0;
    return greater(pick(throttles, pick(is_blind, most, lesser(next, most)), next),
                   least_start_pressure(m));
}

/* The pressure at the start of the branch whose top is node c, when that is wide open. */
KERNEL real wide_open_pressure(const march *m, int c, path_source source) {
    VIEW(march_site, site, m->b->sites, site_index(m, c));
    return greater(source.pressure - WIDE_OPEN_FLUX * site->pipe.area / source.index,
                   least_start_pressure(m));
}

KERNEL void open_branches(const march *m, mask open) {
    for (int i = 0; i < m->b->model->nodes; i++)
        for (int c = route_of(m, i)->side; c >= 0; c = route_of(m, c)->next_side) {
            const int start = route_of(m, c)->start;
            const path_source source = source_of(m->b, start);
            const root_search opened = start_root(wide_open_pressure(m, c, source), splat(1));
            EDIT(path_state, path, m->b->paths, m->b->model->first_feed[start] + 1);
            BLEND(open & (source.index > 0.0), &path->pressure, &opened);
            path->stands[0] = pick(open, splat(INFINITY), path->stands[0]);
            SAVE(path, m->b->paths, m->b->model->first_feed[start] + 1);
        }
}

/* A branch that flows the well's way goes on from there. Any other starts again: from wide open, or
 * in an injector from full of water. */
KERNEL mask restart_branch(const march *m, int c, path_source source, root_search *r) {
    VIEW(march_node, top, m->b->marched, c);
    VIEW(march_node, junction, m->b->marched, route_of(m, c)->above);
    const mask injects = is_set(m->injects);
    const mask anew = (pick(injects, -top->rate, top->rate) <= m->still) & (source.index > 0.0);
    real start = wide_open_pressure(m, c, source);
    if (any_lane(injects)) {
        const real column =
            cold_column(m, route_of(m, c)->start) - cold_column(m, route_of(m, c)->above);
        start = pick(injects, greater(junction->pressure + column, source.pressure), start);
    }
    *r = start_root(pick(anew, start, r->at), pick(anew | (r->slope <= 0.0), splat(1), r->slope));
    return anew;
}

/* A trial of a side branch, against its junction. */
typedef struct {
    real junction; /* pressure */
    real excess;   /* of the branch's pressure over that */
    real rate;
    real tolerance;
    mask is_blind; /* whether the excess says nothing of how far to go */
} branch_trial;

/* The first survey has every state in which its main path flows. So in the others that path is
 * made to stand or to take fluid: more than a slow flow up it counts as falling short. */
KERNEL branch_trial try_branch(const march *m, int c) {
    VIEW(march_node, top, m->b->marched, c);
    VIEW(march_node, junction, m->b->marched, route_of(m, c)->above);
    VIEW(march_site, site, m->b->sites, site_index(m, c));
    const int was_main = route_of(m, c)->start == route_on(m->b->model, OWN_MESH, 0)->start;
    const mask is_barred = all_lanes_if(was_main) & (top->rate > SLOW_BRANCH * m->still);
    const real drop = only(unless(is_spent(top)), pressure_drop(m->pb, site, top, junction));
    const real excess = top->pressure - junction->pressure - drop;
    const branch_trial t = {
        junction->pressure, pick(is_barred, lesser(excess, -junction->pressure), excess), top->rate,
        JUNCTION_TOLERANCE * pressure_scale(junction->pressure), is_spent(top) | is_barred};
    return t;
}

/* Takes a trial into the search, and chooses the next. Gives where there is none. A branch that
 * jumps from falling short to flowing down stands at a level, and is left on the short side. */
KERNEL mask advance_branch(const march *m, path_source source, const branch_trial *t,
                           path_state *path) {
    root_search *r = &path->pressure;
    const spacing steps = start_spacing(source, m->still);
    note_residual(r, t->excess);
    path->short_rate = pick(t->excess < 0.0, t->rate, path->short_rate);
    path->over_rate = pick(t->excess < 0.0, path->over_rate, t->rate);
    path->over_pressure = pick(t->excess < 0.0, path->over_pressure, t->junction + t->excess);
    const real slack = greater(4.0 * m->still, -0.2 * path->short_rate) / source.index;
    const mask stands = (path->short_rate <= 2.0 * m->still) & (r->high - r->low <= slack) &
                        is_finite(slack) & (path->over_pressure > 1.2 * t->junction) &
                        is_set(m->produces);
    const mask is_pinned = stands | (r->high - r->low <= 0.2 * position_resolution(&steps, r->at));
    /* Near the jump, a trial that fell short need not do so again. */
    r->low = pick(stands & (t->excess > 0.0) & (r->at <= r->low), r->at - 0.9 * slack, r->low);
    const mask returns =
        is_pinned & (t->excess > t->tolerance) & (t->rate < m->still) & (r->at > r->low);
    const mask meets = magnitude(t->excess) <= t->tolerance;
    const mask is_wide_open = r->high <= least_start_pressure(m);
    const mask ends = meets | is_wide_open | (is_pinned & unless(returns));
    r->at =
        pick(ends, r->at, pick(returns, r->low, next_branch_pressure(m, source, r, t->is_blind)));
    path->stands[0] = pick(ends & stands, lesser(t->junction, path->stands[0]), path->stands[0]);
    path->stands[1] = pick(ends & stands, path->over_pressure, path->stands[1]);
    return ends;
}

/* Moves the start of the side branch whose top is node c. Gives where it has not settled. */
KERNEL mask adjust_branch(const march *m, int c, mask open) {
    const int start = route_of(m, c)->start;
    const int index = m->b->model->first_feed[start] + 1;
    VIEW(march_node, junction, m->b->marched, route_of(m, c)->above);
    EDIT(path_state, kept, m->b->paths, index);
    const path_source source = source_of(m->b, start);
    const branch_trial t = try_branch(m, c);
    const mask restarts = kept->accepted != INFINITY;
    const mask still_stands = restarts & (t.excess < 0.0) & (magnitude(t.rate) <= 2.0 * m->still) &
                              (t.junction >= kept->stands[0]) & (t.junction < kept->stands[1]);
    open &= unless(is_spent(junction) | still_stands |
                   (magnitude(t.excess - kept->accepted) <= t.tolerance));
    if (!any_lane(open)) return open;
    path_state path = *kept;
    root_search restarted = path.pressure;
    const mask anew = restarts & restart_branch(m, c, source, &restarted);
    BLEND(restarts, &path.pressure, &restarted);
    const mask ends = advance_branch(m, source, &t, &path) & unless(anew);
    recall_contents(m, open & unless(anew) & (t.excess < 0.0),
                    open & unless(anew | ends) & (t.excess > 0.0) & is_finite(path.pressure.low));
    BLEND(anew, &path.pressure, &restarted);
    path.accepted = pick(ends, t.excess, splat(INFINITY));
    BLEND(open, kept, &path);
    SAVE(kept, m->b->paths, index);
    return open & unless(ends);
}

/* Moves the deepest branch that has not settled, as those above depend on it. */
KERNEL mask adjust_branches(const march *m, mask open) {
    mask moved = all_lanes_if(0);
    for (int i = m->b->model->nodes - 1; i >= 0; i--)
        for (int c = route_of(m, i)->side; c >= 0; c = route_of(m, c)->next_side)
            if (any_lane(open & unless(moved))) moved |= adjust_branch(m, c, open & unless(moved));
    return moved;
}

/* A search may end without meeting its junction if the branch stands at a level, or is choked. Any
 * other jump in its rate leaves that rate unknown. */
KERNEL mask has_broken_branch(const march *m) {
    mask broken = all_lanes_if(0);
    for (int i = 0; i < m->b->model->nodes; i++)
        for (int c = route_of(m, i)->side; c >= 0; c = route_of(m, c)->next_side) {
            VIEW(path_state, path, m->b->paths, m->b->model->first_feed[route_of(m, c)->start] + 1);
            VIEW(march_node, junction, m->b->marched, i);
            const real rate =
                pick(path->accepted < 0.0, path->short_rate, magnitude(path->over_rate));
            const mask misses =
                is_finite(path->accepted) & is_bracketed(&path->pressure) &
                (magnitude(path->accepted) > 0.01 * pressure_scale(junction->pressure));
            broken |= misses & (rate > 4.0 * m->still) &
                      (magnitude(path->over_rate - path->short_rate) > 0.1 * rate);
        }
    return broken;
}

/* Sets the main path's pressure, and has every branch take up its search again. */
KERNEL void start_paths(const march *m, real pressure, mask open) {
    const int main_path = m->b->model->first_feed[route_of(m, 0)->start] + 1;
    for (int k = 0; k <= m->b->model->feeds; k++) {
        EDIT(path_state, path, m->b->paths, k);
        if (k == main_path) path->pressure.at = pick(open, pressure, path->pressure.at);
        path->accepted = pick(open, splat(-INFINITY), path->accepted);
        SAVE(path, m->b->paths, k);
    }
}

/* Leaves the well marched from a pressure at the start of its main path. */
KERNEL_CALL march_doubt march_well(const march *m, real pressure, mask open) {
    const well_model *model = m->b->model;
    const int top = model->top_feed_node;
    const int most = PASSES_FOR_CONTENTS + PASSES_FOR_A_BRANCH * side_paths(m);
    /* In a producer nothing below the top feed depends on what is above it. */
    const mask produces = open & is_set(m->produces);
    march_doubt doubt = no_doubt();
    settling contents = {splat(0), splat(1)};
    start_paths(m, pressure, open);
    for (int pass = 0; pass < most && any_lane(open); pass++) {
        doubt.unflashed &= unless(open);
        doubt.rough &= unless(open);
        march_up(m, model->nodes - 1, top, open, &doubt);
        march_up(m, top - 1, 0, open & unless(produces), &doubt);
        const mask again = settle_contents(m, open, &contents, &doubt);
        open = again | adjust_branches(m, open & unless(again));
    }
    doubt.broken = has_broken_branch(m);
    doubt.rough |= open | doubt.broken;
    march_up(m, top - 1, 0, produces, &doubt);
    return doubt;
}

#endif
