#include "lattice.h"

#include "sampling/random.h"

#include <math.h>

enum { ROCK = 1, SIDES, TOP, BOTTOM, FIRST_WELL };

typedef struct {
    const lattice *l;
    buffer nodes;
    buffer elements;
    int node_count;
    int element_count;
} writer;

void lattice_divide(lattice *l, int axis, double from, double to, int cells) {
    l->count[axis] = cells + 1;
    for (int k = 0; k <= cells; k++) l->lines[axis][k] = from + (to - from) * k / cells;
}

static int tag_of(const lattice *l, const int at[3]) {
    return 1 + at[0] + l->count[0] * (at[1] + l->count[1] * at[2]);
}

static void index_of(const lattice *l, int tag, int at[3]) {
    at[0] = (tag - 1) % l->count[0];
    at[1] = (tag - 1) / l->count[0] % l->count[1];
    at[2] = (tag - 1) / l->count[0] / l->count[1];
}

static void place_of(const lattice *l, int tag, double place[3]) {
    int at[3];
    bool is_on_well = false;
    index_of(l, tag, at);
    for (int k = 0; k < l->wells; k++)
        is_on_well |= at[0] == l->well_at[k][0] && at[1] == l->well_at[k][1];
    for (int axis = 0; axis < 3; axis++) {
        const double *line = &l->lines[axis][at[axis]];
        const bool moves = at[axis] > 0 && at[axis] + 1 < l->count[axis] && !is_on_well;
        const double room = moves ? fmin(line[1] - line[0], line[0] - line[-1]) : 0;
        place[axis] = *line + l->jitter * room *
                                  (2 * random_unit(l->seed, (uint64_t)tag, (uint64_t)axis) - 1);
    }
    place[2] += l->slope * place[0];
}

/* At the mean of some others. */
static int add_node(writer *w, const int *tags, int count) {
    double mean[3] = {0};
    for (int k = 0; k < count; k++) {
        double place[3];
        place_of(w->l, tags[k], place);
        for (int axis = 0; axis < 3; axis++) mean[axis] += place[axis] / count;
    }
    buffer_printf(&w->nodes, "%d %.17g %.17g %.17g\n", ++w->node_count, mean[0], mean[1], -mean[2]);
    return w->node_count;
}

/* Each letter picks one of the tags. */
static void add_element(writer *w, int type, int group, const int *tags, const char *picks) {
    buffer_printf(&w->elements, "%d %d 2 %d 1", ++w->element_count, type, group);
    for (; *picks; picks++) buffer_printf(&w->elements, " %d", tags[*picks - '0']);
    buffer_add(&w->elements, "\n");
}

static const char *const FACES[] = {"0374", "1265", "0154", "3267", "0123", "4567"};

static void add_box(writer *w, const int at[3]) {
    static const char *const CUTS[9][7] = {
        [4] = {"0126", "0236", "0376", "0746", "0456", "0516"},
        [5] = {"03748", "12658", "01548", "32678", "01238", "45678"},
        [6] = {"012456", "023467"},
        [8] = {"01234567"}};
    static const int TYPES[9] = {[4] = 4, [5] = 7, [6] = 6, [8] = 5};
    const lattice *l = w->l;
    int tags[9];
    for (int k = 0; k < 8; k++)
        tags[k] =
            tag_of(l, (int[]){at[0] + ((k ^ k >> 1) & 1), at[1] + (k >> 1 & 1), at[2] + k / 4});
    if (l->corners == 5) tags[8] = add_node(w, tags, 8);
    for (const char *const *cut = CUTS[l->corners]; *cut; cut++)
        add_element(w, TYPES[l->corners], ROCK, tags, *cut);
    for (int face = 0; face < 6; face++)
        if (at[face / 2] == (face % 2 ? l->count[face / 2] - 2 : 0))
            add_element(w, 3, face < 4 ? SIDES : TOP + face % 2, tags, FACES[face]);
    for (int k = 0; k < l->wells; k++)
        if (at[0] == l->well_at[k][0] && at[1] == l->well_at[k][1])
            add_element(w, 1, FIRST_WELL + k, tags, "04");
}

void lattice_write(const lattice *l, buffer *out) {
    writer w = {.l = l};
    const int nodes = l->count[0] * l->count[1] * l->count[2];
    for (int tag = 1; tag <= nodes; tag++) add_node(&w, &tag, 1);
    for (int tag = 1; tag <= nodes; tag++) {
        int at[3];
        index_of(l, tag, at);
        if (at[0] + 1 < l->count[0] && at[1] + 1 < l->count[1] && at[2] + 1 < l->count[2])
            add_box(&w, at);
    }
    buffer_printf(out,
                  "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n%d\n3 1 \"rock\"\n2 2 "
                  "\"sides\"\n2 3 \"top\"\n2 4 \"bottom\"\n",
                  BOTTOM + l->wells);
    for (int k = 0; k < l->wells; k++) buffer_printf(out, "1 %d \"w%d\"\n", FIRST_WELL + k, k);
    buffer_printf(out,
                  "$EndPhysicalNames\n$Nodes\n%d\n%s$EndNodes\n$Elements\n%d\n%s$EndElements\n",
                  w.node_count, buffer_text(&w.nodes), w.element_count, buffer_text(&w.elements));
    buffer_free(&w.nodes);
    buffer_free(&w.elements);
}
