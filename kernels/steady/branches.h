/* Marches until the side branches meet their junctions, and the falling fluid is known.
 *
 * A side branch is a well of its own, whose wellhead is the junction. Its search starts wide open
 * and throttles it, so that it too takes the state with the highest rate. */
#ifndef DW_KERNELS_STEADY_BRANCHES_H
#define DW_KERNELS_STEADY_BRANCHES_H

#include "falling.h"
#include "round/wetting.h"

enum { PASSES_FOR_A_BRANCH = 120 };

#define JUNCTION_TOLERANCE 3e-4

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

/* On the way up, the flow falls by at most a part at a time, so as not to step over its hump. */
KERNEL real next_branch_pressure(const march *m, path_source source, const root_search *r,
                                 mask spent) {
    const real drawdown = source.pressure - r->last;
    const mask throttles = unless(is_bracketed(r)) & (r->last_residual < 0.0) &
                           (drawdown * source.index > 20.0 * m->still);
    const real next = next_trial(r);
    const real most = r->last + 0.35 * drawdown;
    const mask is_blind = spent | (r->slope <= 0.0);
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

/* Moves the start of the side branch whose top is node c. Gives where it has not settled. */
KERNEL mask adjust_branch(const march *m, int c, mask open) {
    const int start = route_of(m, c)->start;
    const int index = m->b->model->first_feed[start] + 1;
    VIEW(march_node, top, m->b->marched, c);
    VIEW(march_node, junction, m->b->marched, route_of(m, c)->above);
    VIEW(march_site, site, m->b->sites, site_index(m, c));
    EDIT(path_state, kept, m->b->paths, index);
    const path_source source = source_of(m->b, start);
    const real residual = top->pressure - junction->pressure -
                          only(unless(is_spent(top)), pressure_drop(m->pb, site, top, junction));
    const spacing steps = start_spacing(source, m->still);
    const real tolerance = JUNCTION_TOLERANCE * pressure_scale(junction->pressure);
    open &= unless(is_spent(junction)) & unless(magnitude(residual - kept->accepted) <= tolerance);
    path_state path = *kept;
    root_search restarted = path.pressure;
    const mask restarts = path.accepted != INFINITY;
    const mask anew = restarts & restart_branch(m, c, source, &restarted);
    BLEND(restarts, &path.pressure, &restarted);
    root_search *r = &path.pressure;
    note_residual(r, residual);
    const real least = least_start_pressure(m);
    const real resolution = position_resolution(&steps, r->at);
    const mask ends = unless(anew) & ((magnitude(residual) <= tolerance) | (r->high <= least) |
                                      (r->high - r->low <= 0.2 * resolution));
    r->at = pick(ends, r->at, next_branch_pressure(m, source, r, is_spent(top)));
    BLEND(anew, r, &restarted);
    path.accepted = pick(ends, residual, splat(INFINITY));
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
    const int most = PASSES_FOR_CONTENTS + PASSES_FOR_A_BRANCH * model->side_paths;
    /* In a producer nothing below the top feed depends on what is above it. */
    const mask produces = open & is_set(m->produces);
    march_doubt doubt = {all_lanes_if(0), all_lanes_if(0)};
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
    doubt.rough |= open;
    march_up(m, top - 1, 0, produces, &doubt);
    return doubt;
}

#endif
