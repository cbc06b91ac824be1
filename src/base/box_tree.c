#include "base/box_tree.h"

#include "base/order.h"

#include <math.h>
#include <stdlib.h>

/* A branch's first half follows it, and its second follows all of the first's. */
typedef struct {
    int place;
    int first;
    int count;
} branch;

static branch half_of(branch b, int second) {
    const int half = b.count / 2;
    return second ? (branch){b.place + 2 * half, b.first + half, b.count - half}
                  : (branch){b.place + 1, b.first, half};
}

box box_of_point(const double at[3]) { return (box){{at[0], at[1], at[2]}, {at[0], at[1], at[2]}}; }

void box_cover(box *all, const box *part) {
    for (int axis = 0; axis < 3; axis++) {
        if (part->low[axis] < all->low[axis]) all->low[axis] = part->low[axis];
        if (part->high[axis] > all->high[axis]) all->high[axis] = part->high[axis];
    }
}

/* Along the axis on which the boxes' low corners lie furthest apart. */
static void split(box_tree *t, const box *boxes, placed_value *keys, branch b) {
    box corners = box_of_point(boxes[keys[b.first].position].low);
    int widest = 0;
    if (b.count == 1) {
        t->order[b.first] = (int)keys[b.first].position;
        t->bounds[b.place] = boxes[t->order[b.first]];
        return;
    }
    for (int k = b.first; k < b.first + b.count; k++) {
        const box corner = box_of_point(boxes[keys[k].position].low);
        box_cover(&corners, &corner);
    }
    for (int axis = 1; axis < 3; axis++)
        if (corners.high[axis] - corners.low[axis] > corners.high[widest] - corners.low[widest])
            widest = axis;
    for (int k = b.first; k < b.first + b.count; k++)
        keys[k].value = boxes[keys[k].position].low[widest];
    sort_placed(keys + b.first, (size_t)b.count);
    for (int second = 0; second < 2; second++) split(t, boxes, keys, half_of(b, second));
    t->bounds[b.place] = t->bounds[half_of(b, 0).place];
    box_cover(&t->bounds[b.place], &t->bounds[half_of(b, 1).place]);
}

dw_status box_tree_make(box_tree *t, arena *memory, const box *boxes, int count, dw_error *error) {
    *t = (box_tree){count, ARENA_NEW(memory, int, count), ARENA_NEW(memory, box, 2 * count)};
    placed_value *keys = t->order && t->bounds ? calloc((size_t)count, sizeof *keys) : NULL;
    if (!keys) return OUT_OF_MEMORY(error);
    for (int k = 0; k < count; k++) keys[k].position = (size_t)k;
    split(t, boxes, keys, (branch){0, 0, count});
    free(keys);
    return DW_OK;
}

static double squared_gap(const box *b, const double at[3]) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
        const double gap = at[axis] < b->low[axis]    ? b->low[axis] - at[axis]
                           : at[axis] > b->high[axis] ? at[axis] - b->high[axis]
                                                      : 0;
        sum += gap * gap;
    }
    return sum;
}

static int find_in(const box_tree *t, branch b, const double at[3], box_test *passes,
                   const void *context) {
    if (squared_gap(&t->bounds[b.place], at) > 0) return -1;
    if (b.count == 1) return passes(context, t->order[b.first], at) ? t->order[b.first] : -1;
    const int found = find_in(t, half_of(b, 0), at, passes, context);
    return found >= 0 ? found : find_in(t, half_of(b, 1), at, passes, context);
}

int box_tree_find(const box_tree *t, const double at[3], box_test *passes, const void *context) {
    return find_in(t, (branch){0, 0, t->count}, at, passes, context);
}

static void approach(const box_tree *t, branch b, const double at[3], double *least, int *nearest) {
    const double gap = squared_gap(&t->bounds[b.place], at);
    if (gap >= *least) return;
    if (b.count == 1) {
        *least = gap;
        *nearest = t->order[b.first];
        return;
    }
    const int nearer = squared_gap(&t->bounds[half_of(b, 1).place], at) <
                       squared_gap(&t->bounds[half_of(b, 0).place], at);
    approach(t, half_of(b, nearer), at, least, nearest);
    approach(t, half_of(b, !nearer), at, least, nearest);
}

int box_tree_nearest(const box_tree *t, const double at[3], double *distance) {
    double least = INFINITY;
    int nearest = 0;
    approach(t, (branch){0, 0, t->count}, at, &least, &nearest);
    *distance = sqrt(least);
    return nearest;
}
