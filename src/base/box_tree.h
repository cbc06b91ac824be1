/* Finds boxes in space by where they are. A point is a box of no size. */
#ifndef DW_BASE_BOX_TREE_H
#define DW_BASE_BOX_TREE_H

#include "base/arena.h"

typedef struct {
    double low[3];
    double high[3];
} box;

typedef struct {
    int count;
    int *order;  /* of the boxes. Each half of a run of them is a branch */
    box *bounds; /* of each branch, from the whole */
} box_tree;

box box_of_point(const double at[3]);
void box_cover(box *all, const box *part);

/* Of at least one box. */
dw_status box_tree_make(box_tree *t, arena *memory, const box *boxes, int count, dw_error *error);

typedef bool box_test(const void *context, int number, const double at[3]);

/* The number of a box that holds the point and passes the test, or -1. */
int box_tree_find(const box_tree *t, const double at[3], box_test *passes, const void *context);

int box_tree_nearest(const box_tree *t, const double at[3], double *distance);

#endif
