/* Assembly and elimination in one sweep. Compiled once for each fluid and width.
 *
 * Each turn evaluates a node, an edge two nodes behind it, and an elimination behind that. They do
 * not depend on each other, so the processor overlaps their roots and divisions.
 *
 * Most of a well holds only liquid in every lane. There the usual kernels are told so at compile
 * time. The file is built with leave to take x * 0 as 0 and x + 0 as x, which removes every
 * derivative that is known to be zero and changes no finite value. Nodes with gas or feeds are left
 * to round.c, without that leave: what they compute for an absent phase, and drop, is 0 / 0. */
#include "cpu/fluid/stages.h"

enum { EDGE_LAG = 2, ELIMINATION_LAG = 3, RING = 4 };

/* A node on its way through the stages. */
typedef struct {
    node_state state; /* of a liquid node, only what liquid_state reads */
    amounts balance;
    edge_fluxes fluxes;
    int is_liquid;
    int may_pool;
} passage;

KERNEL node_state liquid_state(const batch *b, const problem *pb, int i, const passage *at) {
    const variables x = as_liquid(&b->now[i]);
    const closure c = close_node(pb, &x);
    node_state node;
    amounts unused;
    node.pressure = c.pressure.v;
    node.temperature = c.temperature;
    node.saturation = c.saturation;
    COPY(&node.phase[LIQUID], &at->state.phase[LIQUID]);
    node.phase[LIQUID].present = splat(1);
    if (COMPONENTS == 1) COPY(&node.phase[LIQUID].density, &node.phase[LIQUID].carried[0]);
    CLEAR(&node.phase[GAS]);
    mix_phases(&node, 0, &unused);
    return node;
}

KERNEL_CALL const node_state *whole_state(const batch *b, const problem *pb, int i, passage *at) {
    if (at->is_liquid) at->state = liquid_state(b, pb, i, at);
    return &at->state;
}

KERNEL void pass_liquid_node(const batch *b, const problem *pb, int i, passage *at) {
    const variables x = as_liquid(&b->now[i]);
    node_state node;
    amounts stored;
    compute_node(pb, &b->cells[i], &x, &node, &stored);
    amounts balance = accumulation(b, i, &stored);
    subtract_rock_heat(b, pb, i, &node, &balance);
    b->stored[i] = stored;
    at->balance = balance;
    phase_state *liquid = &at->state.phase[LIQUID];
    if (COMPONENTS > 1) liquid->density = node.phase[LIQUID].density;
    liquid->viscosity = node.phase[LIQUID].viscosity;
    EACH(k, UNKNOWNS) liquid->carried[k] = node.phase[LIQUID].carried[k];
}

/* Reads the states anew after the momentum balance, as the registers cannot hold them through it.
 */
KERNEL void pass_liquid_edge(const batch *b, const problem *pb, int i, passage *at,
                             const passage *before) {
    const edge_motion motion = motion_of(b, i);
    node_state child = liquid_state(b, pb, i, at);
    node_state parent = liquid_state(b, pb, i - 1, before);
    const edge_ends ends = {&child, &parent};
    const edge_load load = load_of(pb, &b->segments[i], ends, &motion, NULL);
    const affine change = balance_momentum(pb, &b->segments[i], ends, &motion, NULL, &load);
    b->velocity_change[i] = change;
    child = liquid_state(b, pb, i, at);
    parent = liquid_state(b, pb, i - 1, before);
    edge_fluxes fluxes;
    transport(pb, &b->segments[i], ends, NULL, motion.now, &change, &fluxes);
    at->fluxes = fluxes;
}

KERNEL void pass_edge(const batch *b, const problem *pb, int i, passage *at, passage *before) {
    node_state junction;
    const node_state *parent = &junction;
    if (b->model->parent[i] == i - 1) parent = whole_state(b, pb, i - 1, before);
    else STAGE(node)(b, pb, b->model->parent[i], &junction, NULL);
    STAGE(edge)(b, pb, i, whole_state(b, pb, i, at), parent, &at->fluxes);
}

/* The batch as the liquid's stages see it, a copy that no store can alias, and as the rest do. */
typedef struct {
    const batch *quick;
    const problem *quick_problem;
    const batch *b;
    const problem *pb;
    passage *ring;
} sweep_state;

KERNEL passage *passage_of(const sweep_state *s, int i) { return &s->ring[i & (RING - 1)]; }

KERNEL void turn_node(const sweep_state *s, int i) {
    passage *at = passage_of(s, i);
    at->is_liquid = i > 0 && s->quick->model->first_feed[i] < 0 &&
                    is_all_liquid(&s->quick->now[i]) &&
                    !any_lane(is_near_critical(&s->quick->now[i]));
    if (at->is_liquid) pass_liquid_node(s->quick, s->quick_problem, i, at);
    else STAGE(node)(s->b, s->pb, i, &at->state, i > 0 ? &at->balance : NULL);
}

KERNEL void turn_edge(const sweep_state *s, int i) {
    passage *at = passage_of(s, i);
    passage *before = passage_of(s, i - 1);
    const int is_liquid = at->is_liquid && before->is_liquid &&
                          s->quick->model->parent[i] == i - 1 &&
                          is_all_liquid(&s->quick->now[s->quick->model->parent[i - 1]]);
    if (is_liquid) pass_liquid_edge(s->quick, s->quick_problem, i, at, before);
    else pass_edge(s->b, s->pb, i, at, before);
    at->may_pool = !is_liquid;
}

KERNEL void turn_elimination(const sweep_state *s, int i) {
    passage *at = passage_of(s, i);
    if (at->may_pool) STAGE(eliminate_node)(s->b, i, &at->balance, &at->fluxes);
    else stage_eliminate(s->quick, i, &at->balance, &at->fluxes, 0);
}

void STAGE(sweep)(const batch *b, const problem *pb, node_state *head) {
    const well_model model = *b->model;
    const problem quick_problem = {&model, pb->settings};
    batch quick = *b;
    quick.model = &model;
    passage ring[RING];
    const sweep_state s = {&quick, &quick_problem, b, pb, ring};
    for (int i = model.nodes - 1; i + ELIMINATION_LAG > 0; i--) {
        const int edge = i + EDGE_LAG;
        const int last = i + ELIMINATION_LAG;
        if (i >= 0) turn_node(&s, i);
        if (edge > 0 && edge < model.nodes) turn_edge(&s, edge);
        if (last < model.nodes) turn_elimination(&s, last);
    }
    *head = ring[0].state;
}
