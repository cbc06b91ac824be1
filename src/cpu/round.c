/* One Newton iteration for a vector of members. Compiled once for each fluid and width. */
#include "conclude.h"
#include "cpu/paths.h"
#include "cpu/sweep.h"

/* Assembles and eliminates in one sweep from the leaves, with two nodes' states at hand. */
static void sweep(const batch *b, const problem *pb) {
    node_state states[2];
    node_state *child = &states[0];
    node_state *parent = &states[1];
    int at_hand = -1;
    for (int i = b->model->nodes - 1; i > 0; i--) {
        if (is_all_liquid(&b->now[i]) && liquid_goes_on(b, i)) i = SWEEP_LIQUID(b, i);
        if (i == 0) break;
        if (at_hand != i) stage_node(b, pb, i, child);
        at_hand = b->model->parent[i];
        stage_node(b, pb, at_hand, parent);
        edge_fluxes fluxes;
        stage_edge(b, pb, i, child, parent, &fluxes);
        const amounts balance = stage_balance(b, pb, i, child);
        stage_eliminate(b, i, &balance, &fluxes);
        node_state *const spare = child;
        child = parent;
        parent = spare;
    }
    if (at_hand != 0) stage_node(b, pb, 0, child);
    stage_outlet(b, pb, child);
    const amounts balance = stage_balance(b, pb, 0, child);
    stage_eliminate_head(b, &balance);
}

static void advance(const batch *b, const problem *pb) {
    const verdict decision = *b->decision;
    for (int i = 0; i < b->model->nodes; i++) stage_advance(b, pb, &decision, i);
}

round_function JOIN(JOIN(round, DW_FLUID), DW_PATH);

void JOIN(JOIN(round, DW_FLUID), DW_PATH)(const well_model *model, double *memory) {
    const batch b = place_batch(model, (real *)memory);
    OPEN_PROBLEM(&b);
    sweep(&b, pb);
    stage_conclude(&b, pb, 0);
    advance(&b, pb);
}
