/* The quick way through liquid. Needs DW_FLUID and DW_PATH. */
#ifndef DW_CPU_SWEEP_H
#define DW_CPU_SWEEP_H

#include "assemble.h"

#define SWEEP_LIQUID JOIN(JOIN(sweep_liquid, DW_FLUID), DW_PATH)

/* Whether node i has no feed, and is the only child of the node before it, which holds only liquid.
 */
KERNEL int liquid_goes_on(const batch *b, int i) {
    return i > 0 && b->model->last_child[i - 1] == i && b->model->first_feed[i] < 0 &&
           is_all_liquid(&b->now[i - 1]);
}

/* Assembles and eliminates node i and those before it, for as long as the liquid goes on. Gives the
 * node at which it stops. */
int SWEEP_LIQUID(const batch *shared, int i);

#endif
