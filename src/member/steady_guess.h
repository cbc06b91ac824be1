/* The state from which a steady run starts: the well already flowing, found by marching down from
 * the head with estimated feed rates. Per fluid.
 *
 * The estimates fall from above, so they find the flowing state even of a well that would not
 * start by itself. The march leaves out acceleration, heat loss and cross flow, which the run then
 * puts right. */
#ifndef DW_MEMBER_STEADY_GUESS_H
#define DW_MEMBER_STEADY_GUESS_H

#include "member/inflows.h"

enum { MOST_MARCHES = 24 };

/* While the rates are estimated, properties are kept over this much change in pressure. */
#define STALE_PRESSURE 0.08

/* The first estimate of a feed's mass flux is at most this, kg/m2/s. */
#define HIGHEST_FLUX 4000.0

typedef struct {
    double rate;              /* up the edge above */
    double content[UNKNOWNS]; /* times the rate */
    double pressure;
    variables x; /* as last evaluated, perhaps at another node */
    double density;
    double viscosity;
    double dissolved; /* the liquid's mass fraction of gas */
    double rate_then;
    const segment *pipe_then;
} march_node;

typedef struct {
    const problem *pb;
    const batch *b;
    march_node *nodes;
    double *feed_rates;
    double head_pressure;
    fluid_state still; /* at the head, if nothing flows out of it */
} march;

/* The state in the pipe that carries a flow, whose gas slips. */
static fluid_state carry_flow(const problem *pb, const segment *pipe, const fluid_state *flow,
                              double rate) {
    variables x = flow->x;
    x.value[VELOCITY] = rate / (pipe->area * flow->node.density.v);
    if (has_both(&x))
        x.value[SATURATION] = slipped_saturation(pb, pipe, &flow->node, x.value[VELOCITY]);
    return state_of(pb, &x);
}

/* Where nothing flows, the well holds the liquid of the node above. */
static fluid_state marched_state(const march *m, int i) {
    const march_node *here = &m->nodes[i];
    const march_node *above = &m->nodes[i > 0 ? m->b->model->parent[i] : 0];
    if (here->rate > 0) {
        const mixture flow =
            mixture_of(m->pb, here->pressure, here->content[COMPONENTS > 1] / here->rate);
        const fluid_state s =
            flash_enthalpy(&flow, here->content[ENERGY] / here->rate - m->b->cells[i].potential);
        return carry_flow(m->pb, &m->b->segments[i], &s, here->rate);
    }
    if (i == 0) return m->still;
    const mixture still = mixture_of(m->pb, here->pressure, above->dissolved);
    return flash_temperature(&still, above->x.value[TEMPERATURE] - 1e-6 * has_both(&above->x));
}

static void evaluate_march_node(const march *m, int i) {
    march_node *n = &m->nodes[i];
    const fluid_state s = marched_state(m, i);
    n->x = s.x;
    n->density = s.node.density.v;
    n->viscosity = s.node.viscosity.v;
    n->dissolved = phase_content(&s, has_liquid(&s.x) ? LIQUID : GAS, COMPONENTS > 1);
    n->rate_then = n->rate;
    n->pipe_then = &m->b->segments[i];
}

static bool is_stale(const march_node *n, const segment *pipe) {
    const double change = n->pressure / n->x.value[PRESSURE] - 1;
    if (n->rate != n->rate_then) return true;
    if (!has_gas(&n->x)) return change < -STALE_PRESSURE;
    return fabs(change) > STALE_PRESSURE || fabs(pipe->area / n->pipe_then->area - 1) > 0.01 ||
           fabs(pipe->orientation - n->pipe_then->orientation) > 0.2;
}

/* Friction falls as the gas is compressed, about as one over the pressure. */
static double pressure_below(const march *m, int i, const march_node *above) {
    const segment *pipe = &m->b->segments[i];
    const double flux = above->rate_then > 0 ? above->rate_then / above->pipe_then->area : 1;
    const double u = above->x.value[VELOCITY] * m->nodes[i].rate / (pipe->area * flux);
    const double loss = friction(m->pb, pipe, above->density, above->viscosity, u).loss;
    const double still = above->pressure + pipe->weight * above->density;
    if (!has_gas(&above->x)) return still + loss;
    return 0.5 * (still + sqrt(still * still + 4 * loss * above->x.value[PRESSURE]));
}

static void add_stream(march_node *n, double rate, const amounts *content) {
    n->rate += rate;
    for (int k = 0; k < UNKNOWNS; k++) n->content[k] += rate * content->of[k].v;
}

static void sum_flows(const march *m) {
    const well_model *model = m->b->model;
    for (int i = 0; i < model->nodes; i++)
        m->nodes[i] = (march_node){.pressure = m->nodes[i].pressure};
    for (int f = 0; f < model->feeds; f++) {
        const feed *zone = &m->b->feeds[f];
        march_node *n = &m->nodes[model->feed_node[f]];
        const amounts content = stream_content(m->pb, &zone->inflow, n->pressure);
        add_stream(n, m->feed_rates[f] + fmax(zone->rate, 0), &content);
        for (int k = 0; k < UNKNOWNS; k++) n->content[k] += zone->lift[k];
        for (int i = 0; i < COMPONENTS; i++) n->rate += zone->lift[i];
    }
    for (int i = model->nodes - 1; i > 0; i--) {
        march_node *above = &m->nodes[model->parent[i]];
        above->rate += m->nodes[i].rate;
        for (int k = 0; k < UNKNOWNS; k++) above->content[k] += m->nodes[i].content[k];
    }
}

static void march_down(const march *m, bool exact) {
    sum_flows(m);
    m->nodes[0].pressure = m->head_pressure;
    evaluate_march_node(m, 0);
    for (int i = 1; i < m->b->model->nodes; i++) {
        const march_node own = m->nodes[i];
        march_node *n = &m->nodes[i];
        const double pressure =
            clamp(pressure_below(m, i, &m->nodes[m->b->model->parent[i]]), 2e3, 9e7);
        *n = m->nodes[m->b->model->parent[i]];
        n->rate = own.rate;
        n->pressure = pressure;
        memcpy(n->content, own.content, sizeof n->content);
        if (exact || is_stale(n, &m->b->segments[i])) evaluate_march_node(m, i);
    }
}

/* A feed's rate if the pressure lost above it were in proportion to that rate. */
static double next_feed_rate(const march *m, int f, double head_pressure) {
    const feed *zone = &m->b->feeds[f];
    const double lost = fmax(m->nodes[m->b->model->feed_node[f]].pressure - m->head_pressure, 0);
    const double drive = fmax(zone->pressure - head_pressure, 0);
    return m->feed_rates[f] > 0
               ? zone->inflow_index * drive / (1 + zone->inflow_index * lost / m->feed_rates[f])
               : 0;
}

static double rate_excess(void *context, double head_pressure) {
    const march *m = context;
    double total = m->nodes[0].rate - m->b->events[0].limits.high_rate;
    for (int f = 0; f < m->b->model->feeds; f++)
        total += next_feed_rate(m, f, head_pressure) - m->feed_rates[f];
    return total;
}

/* Gives whether the estimates have settled. */
static bool revise_rates(march *m) {
    const double least = m->b->events[0].limits.pressure;
    const double needed =
        rate_excess(m, least) > 0 ? given_or(find_root(rate_excess, m, least, 1e8), least) : least;
    double change = 0;
    for (int f = 0; f < m->b->model->feeds; f++) {
        const double rate = next_feed_rate(m, f, needed);
        change += fabs(rate - m->feed_rates[f]);
        m->feed_rates[f] = rate;
    }
    /* A higher head pressure also shortens the boiling column, so go only part of the way. */
    const double rise = 0.4 * (needed - m->head_pressure);
    m->head_pressure += rise;
    return change <= 0.004 * m->nodes[0].rate && fabs(rise) <= 0.004 * m->head_pressure;
}

/* What stands in a well with no outflow: the injected fluid, or else cold water. */
static fluid_state still_fluid(const problem *pb, const head_limits *limits, double pressure) {
    const amounts content = stream_content(pb, &limits->inflow, pressure);
    const bool injects = limits->low_rate < 0;
    const mixture m = mixture_of(pb, pressure, injects ? content.of[COMPONENTS > 1].v : 0);
    return injects ? flash_enthalpy(&m, content.of[ENERGY].v)
                   : flash_temperature(&m, AIR_TEMPERATURE);
}

/* Fills `now`, and gives the head's rate. The geometry, feeds and events must be in place. */
static double guess_steady_flow(const member_builder *builder, const problem *pb, const batch *b) {
    const head_limits *limits = &b->events[0].limits;
    march m = {pb, b, builder->scratch,
               (double *)((march_node *)builder->scratch + b->model->nodes),
               .head_pressure = top_of(&builder->values)->head.min_pressure};
    m.still = still_fluid(pb, limits, m.head_pressure);
    for (int i = 0; i < b->model->nodes; i++) m.nodes[i].pressure = m.head_pressure;
    for (int f = 0; f < b->model->feeds; f++) {
        const double open =
            b->feeds[f].inflow_index * fmax(b->feeds[f].pressure - m.head_pressure, 0);
        m.feed_rates[f] = fmin(
            open, fmin(HIGHEST_FLUX * b->segments[0].area / b->model->feeds, limits->high_rate));
    }
    for (int k = 0; k < MOST_MARCHES && is_producer(limits); k++) {
        march_down(&m, false);
        if (revise_rates(&m)) break;
    }
    march_down(&m, true);
    for (int i = 0; i < b->model->nodes; i++) b->now[i] = m.nodes[i].x;
    return is_producer(limits) ? m.nodes[0].rate : 0;
}

static size_t guess_scratch_bytes(const well_model *model) {
    return (size_t)model->nodes * sizeof(march_node) + (size_t)model->feeds * sizeof(double);
}

#endif
