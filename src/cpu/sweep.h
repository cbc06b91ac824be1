/* The CPU's way from the leaves to the head. Needs DW_FLUID and DW_PATH. */
#ifndef DW_CPU_SWEEP_H
#define DW_CPU_SWEEP_H

#include "assemble.h"

#define SWEEP JOIN(JOIN(sweep, DW_FLUID), DW_PATH)

/* Assembles and eliminates every node but the head, whose state it gives. */
void SWEEP(const batch *b, const problem *pb, node_state *head);

#endif
