/* One Newton iteration for every member on a GPU, with a thread for each node and edge. Compiled
 * once for each fluid. In order: nodes, edges, then eliminate or (pack, cuSOLVER, unpack), and then
 * conclude, which is in sweep.cu. */
#include "sparse.cuh"

KERNEL void keep_balance(const batch *b, const problem *pb, const round_terms *t, int i,
                         const node_state *node) {
    BLANK(amounts, balance, t->balances, i);
    *balance = stage_balance(b, pb, i, node);
    SAVE(balance, t->balances, i);
}

/* Over (node, member): carries out the last verdict. */
ENTRY(NODE_BLOCK) JOIN(nodes, DW_FLUID)(device_batch d) {
    const int slot = thread_slot();
    const int i = thread_node();
    const int phase = phase_of(&d, slot);
    if (phase == SLOT_EMPTY || phase == SLOT_DONE) return;
    const batch b = slot_batch(&d, slot);
    OPEN_PROBLEM(&b);
    VIEW(verdict, decision, b.decision, 0);
    if (phase != SLOT_FRESH) stage_advance(&b, pb, decision, i);
#if STORE_NODES
    if (phase == SLOT_ENDING) return;
    const round_terms t = place_terms(&d, slot);
    BLANK(node_state, node, t.states, i);
    stage_node(&b, pb, i, node);
    SAVE(node, t.states, i);
#endif
}

KERNEL void keep_edge(const batch *b, const problem *pb, const round_terms *t, int i,
                      const node_state *child) {
    const int above = b->model->parent[i];
#if STORE_NODES
    VIEW(node_state, parent, t->states, above);
#else
    VIEW(cell, place, b->cells, above);
    VIEW(variables, x, b->now, above);
    BLANK(node_state, parent, t->states, above);
    amounts unused;
    evaluate_node(pb, place, x, parent, &unused);
#endif
    BLANK(edge_fluxes, fluxes, t->fluxes, i);
    stage_edge(b, pb, i, child, parent, fluxes);
    SAVE(fluxes, t->fluxes, i);
}

KERNEL void keep_outlet(const batch *b, const problem *pb, const round_terms *t,
                        const node_state *node) {
    stage_outlet(b, pb, node);
    VIEW(head_terms, head, b->head, 0);
    BLANK(edge_fluxes, fluxes, t->fluxes, 0);
    *fluxes = head->outlet;
    SAVE(fluxes, t->fluxes, 0);
}

/* Over (edge, member): the fluxes, with the velocity eliminated. */
ENTRY(NODE_BLOCK) JOIN(edges, DW_FLUID)(device_batch d) {
    const int slot = thread_slot();
    const int i = thread_node();
    if (!is_iterating(phase_of(&d, slot))) return;
    const batch b = slot_batch(&d, slot);
    const round_terms t = place_terms(&d, slot);
    OPEN_PROBLEM(&b);
#if STORE_NODES
    VIEW(node_state, child, t.states, i);
#else
    BLANK(node_state, child, t.states, i);
    stage_node(&b, pb, i, child);
#endif
    keep_balance(&b, pb, &t, i, child);
    if (i > 0) keep_edge(&b, pb, &t, i, child);
    else keep_outlet(&b, pb, &t, child);
}

/* Over members: the tree solver's elimination. */
ENTRY(MEMBER_BLOCK) JOIN(eliminate, DW_FLUID)(device_batch d) {
    const int slot = thread_slot();
    if (!is_iterating(phase_of(&d, slot))) return;
    const batch b = slot_batch(&d, slot);
    const round_terms t = place_terms(&d, slot);
    for (int i = d.model.nodes - 1; i > 0; i--) {
        VIEW(amounts, balance, t.balances, i);
        VIEW(edge_fluxes, fluxes, t.fluxes, i);
        stage_eliminate(&b, i, balance, fluxes, 1);
    }
    VIEW(amounts, balance, t.balances, 0);
    stage_eliminate_head(&b, balance);
}

/* Over (node, member), for every slot: cuSOLVER solves them all. */
ENTRY(NODE_BLOCK) JOIN(pack, DW_FLUID)(device_batch d) {
    const int slot = thread_slot();
    if (is_iterating(phase_of(&d, slot))) pack_node(&d, slot, thread_node());
    else if (slot < d.slots) pack_idle_node(&d, slot, thread_node());
}

ENTRY(NODE_BLOCK) JOIN(unpack, DW_FLUID)(device_batch d) {
    const int slot = thread_slot();
    if (is_iterating(phase_of(&d, slot))) unpack_node(&d, slot, thread_node());
}
