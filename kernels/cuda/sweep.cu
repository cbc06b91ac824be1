/* One Newton iteration for a batch that fills a GPU with one thread for each member. The terms then
 * stay in registers from a node's state to its elimination. In order: advance, sweep, conclude.
 * Compiled for each fluid in each precision. */
#include "terms.cuh"

#define NAMED(kernel) JOIN(BY_PRECISION(kernel, JOIN(kernel, single)), DW_FLUID)

/* Over (node, member): carries out the last verdict. */
ENTRY(NODE_BLOCK) NAMED(advance)(device_batch d) {
    const int slot = thread_slot();
    const int phase = phase_of(&d, slot);
    if (phase != SLOT_RUNNING && phase != SLOT_ENDING) return;
    const batch b = slot_batch(&d, slot);
    OPEN_PROBLEM(&b);
    VIEW(verdict, decision, b.decision, 0);
    stage_advance(&b, pb, decision, thread_node());
}

/* Over members, from the leaves. A node's parent is mostly the next node, and is evaluated once. */
ENTRY(MEMBER_BLOCK) NAMED(sweep)(device_batch d) {
    const int slot = thread_slot();
    if (!is_iterating(phase_of(&d, slot))) return;
    const batch b = slot_batch(&d, slot);
    OPEN_PROBLEM(&b);
    node_state child;
    amounts balance;
    for (int i = d.model.nodes, at = i - 1; i > 0;) {
        node_state node;
        stage_node(&b, pb, at, &node);
        if (i < d.model.nodes && at == d.model.parent[i]) {
            edge_fluxes fluxes;
            stage_edge(&b, pb, i, &child, &node, &fluxes);
            stage_eliminate(&b, i, &balance, &fluxes, 1);
        }
        const int is_next = at == i - 1;
        if (is_next) {
            child = node;
            balance = stage_balance(&b, pb, --i, &child);
        }
        at = is_next ? d.model.parent[i] : i - 1;
    }
    stage_outlet(&b, pb, &child);
    stage_eliminate_head(&b, &balance);
}

/* Over members: the wellhead's limits, back-substitution, step control and the history. */
ENTRY(MEMBER_BLOCK) NAMED(conclude)(device_batch d) {
    const int slot = thread_slot();
    if (slot >= d.slots) return;
    slot_status after = d.status[slot];
    if (d.round == 0) after.logged = 0;
    if (after.phase == SLOT_ENDING) after.phase = SLOT_DONE;
    if (is_iterating(after.phase)) {
        const batch b = slot_batch(&d, slot);
        OPEN_PROBLEM(&b);
        stage_conclude(&b, pb, d.sparse.rows > 0);
        VIEW(member_status, status, b.status, 0);
        if (d.log && is_set(status->recorded))
            log_step(&d, (const real *)b.record, slot, after.logged++);
        after.phase = status->state == (uniform)MEMBER_RUNNING ? SLOT_RUNNING : SLOT_ENDING;
    }
    d.status[slot] = after;
}
