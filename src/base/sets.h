/* Numbered items, sorted into numbered sets. */
#ifndef DW_BASE_SETS_H
#define DW_BASE_SETS_H

#include "base/arena.h"

/* Set k is order[first[k]] up to order[first[k + 1]], in rising order. */
typedef struct {
    int count;
    const int *first;
    const int *order;
} item_sets;

/* An item whose set is negative is in none. */
dw_status sets_make(arena *memory, const int *set_of, int items, int count, item_sets *out,
                    dw_error *error);

#endif
