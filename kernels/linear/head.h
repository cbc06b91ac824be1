/* The wellhead's limits, settled inside the linear solve.
 *
 * With the tree eliminated, the rate is a linear function of the wellhead's pressure. The wellhead
 * sits where that line meets its limits, which are three: the high rate above the set pressure, the
 * low rate below it, and anything between at it. Near flashing the line can slope the wrong way and
 * meet them twice, so the limit that already holds is tried first. */
#ifndef DW_KERNELS_LINEAR_HEAD_H
#define DW_KERNELS_LINEAR_HEAD_H

#include "tree.h"
#include "well/sources.h"
#include "well/valve.h"

#define AT_SET_PRESSURE 0.0
#define AT_HIGH_RATE 1.0
#define AT_LOW_RATE 2.0
#define DRAWING_AIR 3.0

/* Rounding may put a wellhead at rest this far outside both of its limits, kg/s. */
#define RATE_SLACK 1e-9

/* A producer has rates from zero up, an injector from zero down, a shut wellhead both at zero. */
typedef struct {
    real low_rate;
    real high_rate;
    real pressure;
    real throttling; /* the share of the bore that a producer's valve closes */
    stream inflow;   /* what an injector injects, or the air above a producer */
} head_limits;

typedef struct {
    real rate;
    real mode;
} head_state;

/* A point on the limits, and the change in pressure that leads there. */
typedef struct {
    head_state head;
    real pressure_change;
    real final; /* zero if the rate may have further to go than one iteration allows */
} head_move;

KERNEL mask is_producer(const head_limits *limits) { return limits->high_rate > 0.0; }

KERNEL mask is_entering(const head_limits *limits, const head_state *head) {
    return (limits->low_rate < 0.0) | (head->mode == DRAWING_AIR);
}

/* The wellhead's linear system trades the pressure for the rate. */
KERNEL void gather_head_rows(const amounts *balance, const edge_fluxes *outlet,
                             block_row rows[UNKNOWNS]) {
    gather_rows(balance, outlet, rows);
    for (int k = 0; k < UNKNOWNS; k++) {
        const real by_pressure = rows[k].own[0];
        rows[k].own[0] = rows[k].rest.d[0];
        rows[k].rest.d[0] = by_pressure;
    }
}

/* The changes in the rate and in the other primary unknowns, each with its derivative in the
 * pressure. */
KERNEL amounts head_response(const amounts *balance, const edge_fluxes *outlet) {
    block_row rows[UNKNOWNS];
    gather_head_rows(balance, outlet, rows);
    return solve_block(rows);
}

/* `line` is the rate against the change in pressure. */
KERNEL head_move move_to_rate(curve line, real rate, uniform mode, mask final) {
    const head_move move = {{rate, splat(mode)}, (rate - line.value) / line.slope, to_flag(final)};
    return move;
}

KERNEL head_move move_to_pressure(curve line, real change, uniform mode) {
    const head_move move = {{line.value + line.slope * change, splat(mode)}, change, splat(1)};
    return move;
}

/* The set pressure is that behind the valve. */
KERNEL head_move move_to_set_pressure(curve line, real change, const valve_law *valve) {
    head_move move = move_to_pressure(line, change, AT_SET_PRESSURE);
    const real free_rate = line.value + line.slope * valve->change;
    const mask throttled = (valve->linear + valve->square > 0.0) & (free_rate > 0.0);
    if (!any_lane(throttled)) return move;
    const real middle = 1.0 - line.slope * valve->linear;
    const real square = middle * middle - 4.0 * line.slope * valve->square * free_rate;
    const real rate = 2.0 * free_rate / (middle + root(greater(square, splat(0))));
    const head_move held = {{rate, splat(AT_SET_PRESSURE)},
                            valve->change + (valve->linear + valve->square * rate) * rate,
                            to_flag(square >= 0.0)};
    BLEND(throttled, &move, &held);
    return move;
}

/* Takes a valid move if it keeps the present mode, or if none has been found yet. */
KERNEL void consider(head_move *best, mask *found, const head_move *move, mask valid, real mode) {
    valid &= is_finite(move->pressure_change) & is_finite(move->head.rate);
    BLEND(valid & (unless(*found) | (move->head.mode == mode)), best, move);
    *found |= valid;
}

/* Where the line meets each limit, or would if that held everywhere. */
typedef struct {
    head_move set;
    head_move air;
    head_move high;
    head_move low;
} wellhead_constraints;

KERNEL wellhead_constraints find_constraints(const head_limits *limits, const head_state *head,
                                             real pressure, real area, const valve_law *valve,
                                             const dual *response) {
    const curve line = {head->rate + response->v, response->d[0]};
    const real to_set = limits->pressure - pressure;
    /* A wellhead with no rate limit is given a finite one, so that the line is sure to meet it. */
    const real reach = 4.0 * magnitude(head->rate) + 5000.0 * area;
    const wellhead_constraints constraints = {
        move_to_set_pressure(line, to_set, valve),
        move_to_pressure(line, lesser(to_set, ATMOSPHERE - pressure), DRAWING_AIR),
        move_to_rate(line, lesser(limits->high_rate, reach), AT_HIGH_RATE,
                     limits->high_rate <= reach),
        move_to_rate(line, greater(limits->low_rate, -reach), AT_LOW_RATE,
                     limits->low_rate >= -reach)};
    return constraints;
}

KERNEL head_move choose_head(const head_limits *limits, const head_state *head,
                             const wellhead_constraints *constraints, mask can_draw_air) {
    const mask vents = is_producer(limits) & can_draw_air;
    const head_move *high = &constraints->high;
    const head_move *low = &constraints->low;
    head_move set = constraints->set;
    head_move air = constraints->air;
    const mask between = (set.head.rate >= low->head.rate - RATE_SLACK) &
                         (set.head.rate <= high->head.rate + RATE_SLACK);
    const mask draws = vents & (air.head.rate <= RATE_SLACK);
    set.head.rate = lesser(greater(set.head.rate, low->head.rate), high->head.rate);
    air.head.rate = lesser(air.head.rate, splat(0));

    head_move best = set;
    best.final = splat(0);
    mask found = all_lanes_if(0);
    consider(&best, &found, &set, between, head->mode);
    consider(&best, &found, high, high->pressure_change >= set.pressure_change, head->mode);
    consider(&best, &found, low,
             (low->pressure_change <= set.pressure_change) &
                 (unless(vents) | (low->pressure_change >= air.pressure_change)),
             head->mode);
    consider(&best, &found, &air, draws, head->mode);
    /* The outlet was linearised for one direction of flow, and is tight only if it was closed. */
    const mask turned = is_entering(limits, &best.head) != is_entering(limits, head);
    const mask stale = pick(best.head.rate == 0.0, magnitude(head->rate),
                            only(turned, magnitude(best.head.rate))) > RATE_SLACK;
    best.final = only(unless(stale), best.final);
    return best;
}

/* The speed of sound at equilibrium: the pressure's response to more of the same fluid, pushed in
 * without heat. Infinite for an incompressible fluid. */
KERNEL real sound_speed(const node_state *node, const amounts *stored, real volume) {
    block_row rows[UNKNOWNS];
    for (int k = 0; k < UNKNOWNS; k++) {
        rows[k].rest = dual_constant(-held_content(node, k));
        for (int j = 0; j < UNKNOWNS; j++) rows[k].own[j] = stored->of[k].d[j];
    }
    const real square = volume * solve_block(rows).of[0].v;
    return pick(square > 0.0, root(square), splat(INFINITY));
}

#endif
