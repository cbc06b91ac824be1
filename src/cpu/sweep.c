/* The sweep through a stretch of pipe that holds only liquid in every lane, as most of a well does.
 * Compiled once for each fluid and width.
 *
 * These are the usual kernels, told at compile time that there is no gas. The file is built with
 * leave to take x * 0 as 0 and x + 0 as x, which removes every derivative that is known to be zero
 * and changes no finite value. Nodes, edges and eliminations have a short loop each, so that the
 * processor overlaps the roots and divisions of one turn with the next. */
#include "cpu/sweep.h"

/* The edges in a part, whose terms stay in the first cache. */
enum { PART = 16 };

KERNEL node_state liquid_node(const problem *pb, const variables *now, const phase_state *liquid) {
    const variables x = as_liquid(now);
    const closure c = close_node(pb, &x);
    node_state node;
    amounts unused;
    node.pressure = c.pressure.v;
    node.temperature = c.temperature;
    node.saturation = c.saturation;
    node.phase[LIQUID] = *liquid;
    node.phase[LIQUID].present = splat(1);
    if (COMPONENTS == 1) node.phase[LIQUID].density = liquid->carried[0];
    CLEAR(&node.phase[GAS]);
    mix_phases(&node, 0, &unused);
    return node;
}

KERNEL void evaluate_liquid(const batch *b, const problem *pb, int i, phase_state *liquid) {
    const variables x = as_liquid(&b->now[i]);
    node_state node;
    amounts stored;
    compute_node(pb, &b->cells[i], &x, &node, &stored);
    b->stored[i] = stored;
    if (COMPONENTS > 1) liquid->density = node.phase[LIQUID].density;
    liquid->viscosity = node.phase[LIQUID].viscosity;
    EACH(k, UNKNOWNS) liquid->carried[k] = node.phase[LIQUID].carried[k];
}

int SWEEP_LIQUID(const batch *shared, int i) {
    const well_model model = *shared->model;
    batch b = *shared;
    b.model = &model;
    OPEN_PROBLEM(&b);
    phase_state liquid[PART + 1];
    edge_fluxes fluxes[PART];
    amounts passed;
    CLEAR(&passed);
    passed = with_subtrees(&b, i, passed);
    for (int known = 0, edges = PART; edges == PART; known = 1, i -= edges) {
        for (edges = 0; edges < PART && liquid_goes_on(&b, i - edges);) edges++;
        if (known) liquid[0] = liquid[PART];
        for (int k = known; k <= edges; k++) evaluate_liquid(&b, pb, i - k, &liquid[k]);
        for (int k = 0; k < edges; k++) {
            const node_state child = liquid_node(pb, &b.now[i - k], &liquid[k]);
            const node_state parent = liquid_node(pb, &b.now[i - k - 1], &liquid[k + 1]);
            edge_fluxes through;
            stage_edge(&b, pb, i - k, &child, &parent, &through);
            fluxes[k] = through;
        }
        for (int k = 0; k < edges; k++) {
            const node_state node = liquid_node(pb, &b.now[i - k], &liquid[k]);
            amounts balance = accumulation(&b, i - k, &b.stored[i - k]);
            subtract_rock_heat(&b, pb, i - k, &node, &balance);
            add_amounts(&balance, &passed);
            passed = eliminate_node(&balance, &fluxes[k], &b.gain[i - k]);
        }
    }
    b.gain[i] = passed;
    return i;
}
