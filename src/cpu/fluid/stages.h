/* The parts of a round on the CPU. Needs DW_FLUID and DW_PATH. */
#ifndef DW_CPU_FLUID_STAGES_H
#define DW_CPU_FLUID_STAGES_H

#include "round/assemble.h"

#define STAGE(name) JOIN(JOIN(name, DW_FLUID), DW_PATH)

/* Evaluates a node with any phases, and its balance unless that is NULL. */
void STAGE(node)(const batch *b, const problem *pb, int i, node_state *node, amounts *balance);

void STAGE(edge)(const batch *b, const problem *pb, int i, const node_state *child,
                 const node_state *parent, edge_fluxes *fluxes);

void STAGE(eliminate_node)(const batch *b, int i, const amounts *balance,
                           const edge_fluxes *fluxes);

/* Assembles and eliminates every node but the wellhead, whose state it gives. */
void STAGE(sweep)(const batch *b, const problem *pb, node_state *head);

/* The same, and the wellhead. */
void STAGE(eliminate)(const batch *b, const problem *pb);

/* Carries out each member's verdict. */
void STAGE(advance)(const batch *b);

void STAGE(steady_round)(const batch *b);

#endif
