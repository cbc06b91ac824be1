/* A steady member's start, and what its marches take from it. */
#ifndef DW_KERNELS_STEADY_START_H
#define DW_KERNELS_STEADY_START_H

#include "branches.h"
#include "jobs.h"
#include "trickle.h"

/* What stands in a well that neither flows nor exchanges heat, K, and its vapour pressure, Pa. */
#define STANDING_TEMPERATURE 293.15
#define STANDING_VAPOUR_PRESSURE 2400.0

#define DRY_STEAM_ENTHALPY 3.1e6 /* at any pressure, J/kg */

KERNEL stream standing_water(void) {
    stream water;
    CLEAR(&water);
    water.content[0] = water.mole_fraction[0] = splat(1);
    water.temperature = splat(STANDING_TEMPERATURE);
    water.least_pressure = splat(STANDING_VAPOUR_PRESSURE);
    return water;
}

KERNEL stream dry_steam(void) {
    stream steam;
    CLEAR(&steam);
    steam.content[0] = splat(1);
    steam.content[ENERGY] = splat(DRY_STEAM_ENTHALPY);
    return steam;
}

/* The enthalpy of the coldest water that could stand in the well. Without the rock nothing would
 * ever warm it, so it must be some reservoir's. */
KERNEL real coldest_water(const steady_member *w) {
    const well_model *model = w->b->model;
    real least = splat(model->heat_loss ? LIQUID_HEAT_CAPACITY * (STANDING_TEMPERATURE - 273.15)
                                        : CRITICAL_ENTHALPY);
#if SOLVENT_BOILS
    for (int f = 0; f < model->feeds; f++) {
        VIEW(feed, zone, w->b->feeds, f);
        const real boiling = LIQUID_HEAT_CAPACITY * (boiling_point(w->pb, zone->pressure) - 273.15);
        least = pick(zone->inflow_index > 0.0,
                     lesser(lesser(zone->inflow.content[ENERGY], boiling), least), least);
    }
#endif
    return least;
}

/* What would come down from the wellhead: what is injected, or else the top reservoir's fluid. */
KERNEL stream stream_at_top(const steady_member *w) {
    const well_model *model = w->b->model;
    stream top = standing_water();
    real node = splat(INFINITY);
    for (int f = 0; f < model->feeds; f++) {
        VIEW(feed, zone, w->b->feeds, f);
        const mask is_higher = (zone->inflow_index > 0.0) & (node > (double)model->feed_node[f]);
        BLEND(is_higher, &top, &zone->inflow);
        node = pick(is_higher, splat(model->feed_node[f]), node);
    }
    BLEND(w->s->limits.low_rate < 0.0, &top, &w->s->limits.inflow);
    return top;
}

KERNEL stream hottest_stream(const steady_member *w) {
    stream hottest = standing_water();
    for (int f = 0; f < w->b->model->feeds; f++) {
        VIEW(feed, zone, w->b->feeds, f);
        BLEND((zone->inflow_index > 0.0) & (zone->inflow.content[ENERGY] > hottest.content[ENERGY]),
              &hottest, &zone->inflow);
    }
    return hottest;
}

KERNEL march march_on(const steady_member *w, int mesh, const stream *top) {
    const steady_search *s = w->s;
    VIEW(event, start, w->b->events, 0);
    const real least = clamp(0.3 * start->limits.pressure, VAPOUR_FLOOR, 0.3 * ATMOSPHERE);
    const march m = {.still = 0.5 * s->trickle,
                     .least = pick(s->direction > 0.0, least, splat(VAPOUR_FLOOR)),
                     .produces = to_flag((s->direction > 0.0) & unless(seeks_no_flow(s))),
                     .injects = to_flag(s->direction < 0.0),
                     .insulated = s->insulated,
                     .is_shut = to_flag(seeks_no_flow(s)),
                     .b = w->b,
                     .pb = w->pb,
                     .top = top,
                     .mesh = mesh,
                     .at_rest = 0};
    return m;
}

/* Flashes the reservoirs' fluids, and sums up what they can give. Gives where one has no state. */
KERNEL mask open_feeds(const steady_member *w, mask open, steady_search *s) {
    mask impossible = all_lanes_if(0);
    real potential = splat(0);
    s->wetness = splat(1);
    for (int f = 0; f < w->b->model->feeds; f++) {
        VIEW(cell, place, w->b->cells, w->b->model->feed_node[f]);
        EDIT(feed, zone, w->b->feeds, f);
        const mask pending = open & (zone->given != GIVEN_NOTHING);
        if (any_lane(pending)) {
            const variables rock = complete_feed(w->pb, place->potential, pending, zone);
            impossible |= pending & unless(is_covered(&rock));
            SAVE(zone, w->b->feeds, f);
        }
        s->index += zone->inflow_index;
        potential += zone->inflow_index * zone->pressure;
        s->wetness =
            pick(zone->inflow_index > 0.0, lesser(zone->inflow.content[0], s->wetness), s->wetness);
    }
    s->wetness = only(s->index > 0.0, s->wetness);
    set_least_rates(w->b, potential, s);
    return impossible;
}

/* No more than the highest reservoir's pressure, and the weight of water in every pipe that falls
 * towards the wellhead. A feed with a set rate has no such limit. */
KERNEL real pressure_ceiling(const batch *b) {
    real ceiling = splat(0);
    for (int f = 0; f < b->model->feeds; f++) {
        VIEW(feed, zone, b->feeds, f);
        real set_rate = greater(zone->rate, splat(0));
        EACH(k, COMPONENTS) set_rate += zone->lift[k];
        ceiling = greater(pick(set_rate > 0.0, splat(INFINITY), zone->pressure), ceiling);
    }
    for (int i = 1; i < b->model->nodes; i++) {
        VIEW(segment, pipe, b->segments, i);
        ceiling += greater(-HEAVIEST_FLUID * pipe->weight, splat(0));
    }
    return ceiling;
}

/* A march takes the steam that the rock condenses to rise with the rest, and so drowns a slow leg
 * that may in truth drain. A steam well with several feeds is therefore surveyed without the rock,
 * and Newton's method finds where the water goes. */
KERNEL mask may_drain(const batch *b, const problem *pb) {
    mask steam = all_lanes_if(SOLVENT_BOILS && b->model->heat_loss && b->model->feeds > 1) &
                 has_slip(pb->settings);
    for (int f = 0; f < b->model->feeds && any_lane(steam); f++) {
        VIEW(cell, place, b->cells, b->model->feed_node[f]);
        VIEW(feed, zone, b->feeds, f);
        steam &= (zone->inflow_index == 0.0) |
                 (zone->inflow.content[ENERGY] - place->potential > CRITICAL_ENTHALPY);
    }
    return steam;
}

/* Until a sweep knows better, what falls anywhere is what would come down from the wellhead. */
KERNEL_CALL void forget_marches(const steady_member *w, const stream *top, mask open) {
    const batch *b = w->b;
    const amounts falling = stream_content(w->pb, top, splat(ATMOSPHERE));
    for (int i = 0; i < b->model->nodes; i++) {
        EDIT(march_content, above, b->from_above, i);
        EACH(k, UNKNOWNS) above->of[k] = pick(open, falling.of[k].v, above->of[k]);
        SAVE(above, b->from_above, i);
    }
    for (int f = 0; f < b->model->feeds; f++) {
        VIEW(feed, zone, b->feeds, f);
        EDIT(path_state, path, b->paths, f + 1);
        const root_search at_rest = start_root(greater(zone->pressure, splat(1e6)), splat(1));
        BLEND(open, &path->pressure, &at_rest);
        SAVE(path, b->paths, f + 1);
    }
}

KERNEL_CALL void start_members(const steady_member *w, mask open) {
    VIEW(event, start, w->b->events, 0);
    steady_search s;
    CLEAR(&s);
    s.limits = start->limits;
    s.kept[PEAK_STATE] = no_sample();
    s.unflashed = splat(-INFINITY);
    s.known_peak = s.far_side = splat(INFINITY);
    const mask impossible = open_feeds(w, open, &s);
    s.insulated = to_flag(is_producer(&s.limits) & may_drain(w->b, w->pb));
    s.ceiling = pressure_ceiling(w->b);
    s.rough = ANY_RATE * s.insulated;
    BLEND(open, w->s, &s);
    lay_out_sites(w->b, w->pb);
    begin_point(w, open);
    const stream top = stream_at_top(w);
    forget_marches(w, &top, open);
    w->status->state = pick(impossible, splat(MEMBER_IMPOSSIBLE), w->status->state);
}

#endif
