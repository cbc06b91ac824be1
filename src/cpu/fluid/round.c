/* One Newton iteration for a vector of members. Compiled once for each fluid and width. */
#include "cpu/fluid/stages.h"
#include "cpu/paths.h"
#include "round/advance.h"
#include "round/conclude.h"

void STAGE(node)(const batch *b, const problem *pb, int i, node_state *node, amounts *balance) {
    stage_node(b, pb, i, node);
    if (balance) *balance = stage_balance(b, pb, i, node);
}

void STAGE(edge)(const batch *b, const problem *pb, int i, const node_state *child,
                 const node_state *parent, edge_fluxes *fluxes) {
    stage_edge(b, pb, i, child, parent, fluxes);
}

void STAGE(eliminate_node)(const batch *b, int i, const amounts *balance,
                           const edge_fluxes *fluxes) {
    stage_eliminate(b, i, balance, fluxes, 1);
}

void STAGE(eliminate)(const batch *b, const problem *pb) {
    node_state head;
    STAGE(sweep)(b, pb, &head);
    stage_outlet(b, pb, &head);
    const amounts balance = stage_balance(b, pb, 0, &head);
    stage_eliminate_head(b, &balance);
}

void STAGE(advance)(const batch *shared) {
    const well_model model = *shared->model;
    batch b = *shared; /* which no store can alias */
    b.model = &model;
    OPEN_PROBLEM(&b);
    const verdict decision = *b.decision;
    for (int i = 0; i < model.nodes; i++) {
        if (i > 0 && is_all_liquid(&b.now[i]) && is_all_liquid(&b.past[i].x)) {
            const variables x = advanced_node(&b, pb, &decision, i, 1);
            if (is_all_liquid(&x)) put_liquid(&b.now[i], &x);
            else b.now[i] = x;
        } else {
            stage_advance(&b, pb, &decision, i);
        }
    }
}

round_function STAGE(round);

static void transient_round(const batch *b) {
    OPEN_PROBLEM(b);
    STAGE(eliminate)(b, pb);
    stage_conclude(b, pb, 0);
    STAGE(advance)(b);
}

void STAGE(round)(const well_model *model, void *memory) {
    const batch b = place_batch(model, memory);
#ifndef DW_SINGLE
    if (model->stepping == STEPS_TO_STEADY) STAGE(steady_round)(&b);
    else transient_round(&b);
#elif defined(__SSE2__)
    /* The small terms of IF97 underflow, which would be slow if they were kept. */
    const unsigned mode = _mm_getcsr();
    _MM_SET_FLUSH_ZERO_MODE(_MM_FLUSH_ZERO_ON);
    transient_round(&b);
    _mm_setcsr(mode);
#else
    transient_round(&b);
#endif
}
