/* A column of fluid at rest, as the scheme's balance of momentum has it. */
#ifndef DW_KERNELS_START_COLUMN_H
#define DW_KERNELS_START_COLUMN_H

#include "layout/start.h"
#include "round/levels.h"
#include "thermo/single_state.h"

/* How far a phase at rest is kept from its boiling point, K. */
#define BOILING_MARGIN 0.01

/* The search for a static state. Pressures above the usual count as a level above the wellhead. */
#define PRESSURE_PER_METRE 1e4
#define LEVEL_TOLERANCE 1e-7 /* m */
enum { MOST_LEVEL_TRIALS = 100, MOST_WEIGHINGS = 50 };

typedef struct {
    const start_recipe *recipe;
    standing_node *standing; /* [nodes] */
    const problem *pb;
    const batch *b;
    double level; /* the vertical depth above which it is gas, or NaN */
    int is_steam;
    double salt; /* the mole fraction in its liquid */
} column;

/* Of the cell's height. */
KERNEL double share_above_level(const column *c, int i) {
    const well_model *m = c->b->model;
    const standing_node *at = c->standing;
    const double above = 0.5 * (at[i].vertical + at[i > 0 ? m->parent[i] : i].vertical);
    const double below =
        0.5 * (at[i].vertical + at[m->last_child[i] >= 0 ? m->last_child[i] : i].vertical);
    const double top = fmin(above, below);
    if (!(c->level > top)) return 0;
    return c->level >= fmax(above, below) ? 1 : (c->level - top) / fabs(below - above);
}

KERNEL mixture standing_mixture(const column *c, double pressure) {
    return mixture_of(c->pb, fmax(pressure, LEAST_PRESSURE), c->recipe->ncg_fraction,
                      c->is_steam ? 0 : c->recipe->salt_fraction);
}

/* That of the hottest liquid, or of the coldest steam. They differ in the critical band. */
KERNEL double boiling_temperature(const column *c, double pressure, int phase) {
#if HAS_CRITICAL_POINT
    if (pressure > MERGING_PRESSURE) return band_temperature(pressure, phase == GAS, 1);
#endif
    (void)phase;
#if SOLVENT_BOILS
    return boiling_point_with(c->pb, pressure, c->salt);
#else
    (void)c, (void)pressure;
    return INFINITY;
#endif
}

KERNEL fluid_state level_state(const column *c, double pressure, double T, double share) {
    variables x = {{pressure, T, share}, BOTH_PHASES};
    if (HAS_SALT) x.value[FRACTION + SALT] = c->salt;
    settle(c->pb, &x);
    return state_of(c->pb, &x);
}

/* Under a level, water is no hotter than its boiling point, and over it steam is no colder. Brine
 * that would boil away leaves steam, and no salt. */
KERNEL_CALL fluid_state initial_state(const column *c, int i, double pressure) {
    const double T = c->standing[i].temperature;
    const mixture m = standing_mixture(c, pressure);
    const double share = isnan(c->level) ? 1 : share_above_level(c, i);
    const double boiling = boiling_temperature(c, m.pressure, share == 1 ? GAS : LIQUID);
    if (isnan(c->level) && !(c->salt > 0 && T > boiling)) return flash_temperature(&m, T);
    if (share == 1)
        return humid_gas(c->pb, m.pressure,
                         COMPONENTS == 1 || c->is_steam ? fmax(T, boiling + BOILING_MARGIN) : T,
                         c->salt);
    const double water = fmin(T, boiling - BOILING_MARGIN);
    return share > 0 ? level_state(c, m.pressure, water, share) : flash_temperature(&m, water);
}

KERNEL void keep_standing(const column *c, int i, const fluid_state *s, double pressure) {
    c->standing[i].density = s->node.density.v;
    c->standing[i].pressure = pressure;
    c->b->now[i] = s->x;
}

KERNEL double pool_under(const column *c, int i, const fluid_state *s) {
    const double above = c->b->now[c->b->model->parent[i]].value[SATURATION];
    return pool_pressure(c->b->segments[i].weight, &s->node, above).v;
}

/* The state of node i that balances an edge to a known node. The weight is negative if that is
 * below, and node i then has no pool yet. */
KERNEL_CALL fluid_state state_beside(const column *c, int i, double weight, standing_node known,
                                     int may_pool) {
    double pressure = known.pressure + weight * known.density;
    for (int k = 0;; k++) {
        const fluid_state s = initial_state(c, i, pressure);
        const double pool = may_pool ? pool_under(c, i, &s) : 0;
        const double next =
            known.pressure + 0.5 * weight * (known.density + s.node.density.v) - pool;
        if (k == MOST_WEIGHINGS || !(fabs(next - pressure) > 1e-15 * pressure)) return s;
        pressure = next;
    }
}

/* Fills the nodes that have no density yet, each from its parent. */
KERNEL_CALL void hang_column(const column *c) {
    for (int i = 1; i < c->b->model->nodes; i++) {
        if (!isnan(c->standing[i].density)) continue;
        const fluid_state s =
            state_beside(c, i, c->b->segments[i].weight, c->standing[c->b->model->parent[i]], 1);
        keep_standing(c, i, &s, s.x.value[PRESSURE] + pool_under(c, i, &s));
    }
}

KERNEL void start_column(const column *c, int i, double pressure) {
    const fluid_state s = initial_state(c, i, pressure);
    for (int k = 0; k < c->b->model->nodes; k++) c->standing[k].density = NAN;
    keep_standing(c, i, &s, s.x.value[PRESSURE]);
}

/* The state above a known one. Over the level that the liquid reaches stands air, or else vapour
 * that is not quite saturated. */
KERNEL fluid_state state_above(const column *c, int below) {
    const int i = c->b->model->parent[below];
    const double T = c->standing[i].temperature;
    const double boiling = 0.99 * least_brine_pressure(c->pb, T, c->salt);
    const fluid_state s = state_beside(c, i, -c->b->segments[below].weight, c->standing[below], 0);
    const double reached = s.x.value[PRESSURE];
    if (HAS_AIR && boiling < ATMOSPHERE && reached <= ATMOSPHERE)
        return humid_gas(c->pb, ATMOSPHERE, T, c->salt);
    const int over_level = has_liquid(&c->b->now[below]) ? reached < boiling : has_liquid(&s.x);
    return over_level && SOLVENT_BOILS ? initial_state(c, i, boiling) : s;
}

/* Fills the nodes from the anchor up to the wellhead. */
KERNEL void climb_column(const column *c) {
    start_column(c, c->recipe->anchor, c->recipe->anchor_pressure);
    for (int i = c->recipe->anchor; i > 0; i = c->b->model->parent[i]) {
        const fluid_state s = state_above(c, i);
        keep_standing(c, c->b->model->parent[i], &s, s.x.value[PRESSURE]);
        const fluid_state below = state_of(c->pb, &c->b->now[i]);
        double *pressure = &c->b->now[i].value[PRESSURE];
        if (pool_under(c, i, &below) > 0)
            *pressure = fmax(*pressure - pool_under(c, i, &below), s.x.value[PRESSURE]);
    }
}

/* What the reservoirs give to the column, kg/s. Set rates start with the run. */
KERNEL double reservoir_inflow(const column *c) {
    double sum = 0;
    for (int f = 0; f < c->b->model->feeds; f++) {
        const int i = c->b->model->feed_node[f];
        if (has_set_rate(&c->b->feeds[f])) continue;
        const fluid_state s = state_of(c->pb, &c->b->now[i]);
        const double pool = c->standing[i].pressure - s.x.value[PRESSURE];
        amounts inflow;
        evaluate_feed(c->pb, &c->b->feeds[f], &s.node, dual_of(pool), &inflow);
        for (int k = 0; k < COMPONENTS; k++) sum += inflow.of[k].v;
    }
    return sum;
}

KERNEL double pressure_over_level(const column *c) {
    const double usual =
        COMPONENTS > 1 ? ATMOSPHERE : 0.99 * least_liquid_pressure(c->pb, c->standing->temperature);
    if (c->is_steam) return 1e3;
    return isnan(c->recipe->head_pressure) ? usual : c->recipe->head_pressure;
}

/* Stands the column with its level at a depth, and gives the inflow. */
KERNEL_CALL double try_level(column *c, double depth) {
    c->level = c->is_steam ? INFINITY : fmax(depth, 0.0);
    start_column(c, 0, pressure_over_level(c) + PRESSURE_PER_METRE * fmax(-depth, 0.0));
    hang_column(c);
    return reservoir_inflow(c);
}

/* By the Illinois rule, between a level that loses fluid and one that gains. */
KERNEL void find_level(column *c, double depth[2], double inflow[2]) {
    for (int k = 0; k < MOST_LEVEL_TRIALS && fabs(depth[1] - depth[0]) > LEVEL_TOLERANCE; k++) {
        const double next = depth[1] - inflow[1] * (depth[1] - depth[0]) / (inflow[1] - inflow[0]);
        const double found = try_level(c, next);
        if (found == 0 || fabs(next - depth[1]) < LEVEL_TOLERANCE) return;
        if (found * inflow[1] < 0) depth[0] = depth[1];
        inflow[0] = found * inflow[1] < 0 ? inflow[1] : 0.5 * inflow[0];
        depth[1] = next;
        inflow[1] = found;
    }
}

/* The column with which the reservoirs give as much as they take. Gives whether there is one. */
KERNEL int hold_up_column(column *c) {
    double depth[2] = {0, 0};
    c->is_steam = SOLVENT_BOILS;
    for (int f = 0; f < c->b->model->feeds; f++) {
        const feed *zone = &c->b->feeds[f];
        const int i = c->b->model->feed_node[f];
        if (has_set_rate(zone)) continue;
        c->is_steam &= zone->inflow.content[ENERGY] - c->b->cells[i].potential > CRITICAL_ENTHALPY;
        depth[0] = fmin(depth[0], -(zone->pressure / PRESSURE_PER_METRE + 1e3));
        depth[1] = fmax(depth[1], c->standing[i].vertical);
    }
    if (c->is_steam) depth[0] += 1e3, depth[1] = 0;
    double inflow[2];
    EACH(k, 2) inflow[k] = try_level(c, depth[k]);
    if (!(inflow[0] < 0 && inflow[1] > 0)) return 0;
    find_level(c, depth, inflow);
    /* Steam that has stood in a well has warmed its rock, which would otherwise collapse it. */
    rock_settings *rock = &c->b->settings->rock;
    if (c->is_steam && rock->elapsed == 0) rock->elapsed = STEADY_ELAPSED;
    return 1;
}

enum { NO_FAULT, FEED_OUT_OF_RANGE, NOTHING_HELD_UP, NODE_UNSUPPORTED, NODE_OUT_OF_RANGE };

/* Why a well has no state to start from. */
typedef struct {
    int kind;
    int node;
    double pressure; /* under which no reservoir holds up any fluid */
} start_fault;

KERNEL start_fault check_column(const batch *b) {
    for (int i = 0; i < b->model->nodes; i++) {
        if (b->now[i].value[PRESSURE] <= LEAST_PRESSURE)
            return (start_fault){NODE_UNSUPPORTED, i, 0};
        if (!is_covered(&b->now[i])) return (start_fault){NODE_OUT_OF_RANGE, i, 0};
    }
    return (start_fault){NO_FAULT, 0, 0};
}

/* Takes the batch's feeds as flashed, and fills its variables. */
KERNEL start_fault stand_column(const problem *pb, const batch *b, start_recipe *recipe) {
    column c = {recipe, standing_nodes(recipe), pb, b, recipe->water_level, 0, 0};
    const mixture water = standing_mixture(&c, ATMOSPHERE);
    c.salt = dissolved_salt(&water);
    if (recipe->nodes_from == NODES_HUNG) start_column(&c, 0, recipe->head_pressure);
    else if (recipe->nodes_from == NODES_ANCHORED) climb_column(&c);
    else if (!hold_up_column(&c)) return (start_fault){NOTHING_HELD_UP, 0, pressure_over_level(&c)};
    hang_column(&c);
    return check_column(b);
}

#endif
