#include "base/sets.h"

dw_status sets_make(arena *memory, const int *set_of, int items, int count, item_sets *out,
                    dw_error *error) {
    int *first = ARENA_NEW(memory, int, count + 2);
    int *order = ARENA_NEW(memory, int, items);
    if (!first || !order) return OUT_OF_MEMORY(error);
    for (int i = 0; i < items; i++)
        if (set_of[i] >= 0) first[set_of[i] + 2]++;
    for (int k = 0; k < count; k++) first[k + 2] += first[k + 1];
    for (int i = 0; i < items; i++)
        if (set_of[i] >= 0) order[first[set_of[i] + 1]++] = i;
    *out = (item_sets){count, first, order};
    return DW_OK;
}
