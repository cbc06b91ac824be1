/* A mesh's nodes and cells in the solver's order, and their measures. */
#include "mesh/vag_plan.h"

/* A sliver this small beside its cell's largest is flat. */
#define FLAT 1e-9

enum { MOST_CELLS_AT_NODE = 1000 };

dw_status mesh_from_grid(vag_planner *p, dw_error *error) {
    static const int STEPS[MOST_CORNERS][AXES] = {{0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1},
                                                  {0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}};
    const coupled_model *model = &p->g->model;
    rock_mesh *m = &p->g->mesh;
    m->node_count = model->nodes;
    m->nodes = p->g->places;
    m->elements = ARENA_NEW(p->memory, mesh_element, model->nodes);
    m->cells = ARENA_NEW(p->memory, int, model->nodes);
    if (!m->elements || !m->cells) return OUT_OF_MEMORY(error);
    for (int i = 0; i < model->nodes; i++) {
        mesh_element e = {AXES, MOST_CORNERS, {0}, m->cell_count, m->cell_count};
        bool is_first_corner = true;
        for (int axis = 0; axis < AXES; axis++) {
            is_first_corner &= grid_index(model, i, axis) + 1 < model->count[axis];
            for (int k = 0; k < MOST_CORNERS; k++)
                e.node[k] += (axis == 0 ? i : 0) + STEPS[k][axis] * model->stride[axis];
        }
        if (!is_first_corner) continue;
        m->cells[m->cell_count++] = m->element_count;
        m->elements[m->element_count++] = e;
    }
    return DW_OK;
}

/* A search outward from a node, cell by cell, as Cuthill and McKee's. */
typedef struct {
    const rock_mesh *m;
    item_sets around; /* each node's corners, MOST_CORNERS to an element */
    int *number;      /* of each node, or -1 */
    int *queue;
    int count;
} numbering;

static void spread_from(numbering *n, int start) {
    int next = n->count;
    n->queue[n->number[start] = n->count++] = start;
    for (; next < n->count; next++)
        for (int k = n->around.first[n->queue[next]]; k < n->around.first[n->queue[next] + 1];
             k++) {
            const mesh_element *cell = &n->m->elements[n->around.order[k] / MOST_CORNERS];
            for (const int *node = cell->node; node < cell->node + cell->count; node++)
                if (n->number[*node] < 0) n->queue[n->number[*node] = n->count++] = *node;
        }
}

/* Each connected part is numbered from the far end of a first search. */
static void number_parts(numbering *n) {
    for (int i = 0; i < n->m->node_count; i++) n->number[i] = -1;
    for (int i = 0; i < n->m->node_count; i++) {
        const int first = n->count;
        if (n->number[i] >= 0 || n->around.first[i] == n->around.first[i + 1]) continue;
        spread_from(n, i);
        const int far = n->queue[n->count - 1];
        while (n->count > first) n->number[n->queue[--n->count]] = -1;
        spread_from(n, far);
    }
}

static dw_status number_nodes(vag_planner *p, dw_error *error) {
    rock_mesh *m = &p->g->mesh;
    const int corners = m->element_count * MOST_CORNERS;
    int *node_of = ARENA_NEW(&p->scratch, int, corners);
    numbering n = {.m = m,
                   .number = ARENA_NEW(&p->scratch, int, m->node_count),
                   .queue = ARENA_NEW(&p->scratch, int, m->node_count)};
    point *nodes = ARENA_NEW(p->memory, point, m->node_count);
    if (!node_of || !n.number || !n.queue || !nodes) return OUT_OF_MEMORY(error);
    for (int k = 0; k < corners; k++) {
        const mesh_element *e = &m->elements[k / MOST_CORNERS];
        node_of[k] =
            e->dimension == AXES && k % MOST_CORNERS < e->count ? e->node[k % MOST_CORNERS] : -1;
    }
    TRY(sets_make(&p->scratch, node_of, corners, m->node_count, &n.around, error));
    number_parts(&n);
    for (int i = 0; i < n.count; i++) nodes[i] = m->nodes[n.queue[i]];
    for (mesh_element *e = m->elements; e < m->elements + m->element_count; e++)
        for (int k = 0; k < e->count; k++) e->node[k] = n.number[e->node[k]];
    m->nodes = nodes;
    m->node_count = n.count;
    return DW_OK;
}

/* The cells follow their lowest nodes. */
dw_status mesh_number(vag_planner *p, dw_error *error) {
    rock_mesh *m = &p->g->mesh;
    int *lowest = ARENA_NEW(&p->scratch, int, m->element_count);
    item_sets sorted;
    if (!lowest) return OUT_OF_MEMORY(error);
    TRY(number_nodes(p, error));
    if (m->node_count == 0)
        return BAD_INPUT(error,
                         "%s has no cells. Mesh it with `gmsh -3`; if it has any physical group, "
                         "each volume needs one",
                         m->file);
    for (int k = 0; k < m->element_count; k++) {
        const mesh_element *e = &m->elements[k];
        lowest[k] = e->dimension == AXES ? e->node[0] : -1;
        for (int j = 1; j < e->count; j++)
            lowest[k] = e->node[j] < lowest[k] ? e->node[j] : lowest[k];
    }
    TRY(sets_make(p->memory, lowest, m->element_count, m->node_count, &sorted, error));
    m->cells = (int *)sorted.order;
    m->cell_count = sorted.first[m->node_count];
    for (int k = 0; k < m->cell_count; k++) m->elements[m->cells[k]].cell = k;
    return DW_OK;
}

static dw_status measure_cell(const rock_mesh *m, int k, box *bounds, dw_error *error) {
    const mesh_element *cell = mesh_cell(m, k);
    sliver slivers[MOST_SLIVERS];
    const int count = cut_cell(m, cell, slivers);
    double sum = 0;
    double size = 0;
    *bounds = bounds_of(m, cell);
    for (int axis = 0; axis < AXES; axis++)
        size = fmax(size, bounds->high[axis] - bounds->low[axis]);
    for (int j = 0; j < count; j++) sum += slivers[j].volume;
    m->volumes[k] = fabs(sum);
    for (int j = 0; m->file && j < count; j++)
        if (!(copysign(1, sum) * slivers[j].volume >
              FLAT * fmax(fabs(sum), 1e-3 * size * size * size)))
            return BAD_INPUT(
                error, "%s: element %.0f, at %s, is tangled: a part of it is flat or inside out",
                m->file, cell->tag, point_words(centre_of(m, cell)).text);
    return DW_OK;
}

static dw_status list_corners(vag_planner *p, dw_error *error) {
    rock_mesh *m = &p->g->mesh;
    coupled_model *model = &p->g->model;
    int *first = ARENA_NEW(p->memory, int, m->cell_count + 1);
    int *first_pair = ARENA_NEW(p->memory, int, m->cell_count + 1);
    if (!first || !first_pair) return OUT_OF_MEMORY(error);
    for (int k = 0; k < m->cell_count; k++) {
        first[k + 1] = model->corners += mesh_cell(m, k)->count;
        first_pair[k + 1] = model->pairs += mesh_cell(m, k)->count * mesh_cell(m, k)->count;
    }
    int *nodes = ARENA_NEW(p->memory, int, model->corners);
    m->corner_cell = ARENA_NEW(p->memory, int, model->corners);
    if (!nodes || !m->corner_cell) return OUT_OF_MEMORY(error);
    for (int k = 0; k < m->cell_count; k++)
        for (int s = first[k]; s < first[k + 1]; s++) {
            nodes[s] = mesh_cell(m, k)->node[s - first[k]];
            m->corner_cell[s] = k;
        }
    model->first_corner = first;
    model->first_pair = first_pair;
    model->corner_node = nodes;
    return sets_make(p->memory, nodes, model->corners, m->node_count, &m->around, error);
}

dw_status mesh_measure(vag_planner *p, dw_error *error) {
    rock_mesh *m = &p->g->mesh;
    box *bounds = ARENA_NEW(&p->scratch, box, m->cell_count);
    m->volumes = ARENA_NEW(p->memory, double, m->cell_count);
    if (!bounds || !m->volumes) return OUT_OF_MEMORY(error);
    for (int k = 0; k < m->cell_count; k++) TRY(measure_cell(m, k, &bounds[k], error));
    TRY(list_corners(p, error));
    for (int i = 0; i < m->node_count; i++)
        if (m->around.first[i + 1] - m->around.first[i] > MOST_CELLS_AT_NODE)
            return BAD_INPUT(error, "%s: the node at %s is past the limit of %d cells", m->file,
                             point_words(m->nodes[i]).text, MOST_CELLS_AT_NODE);
    return box_tree_make(&m->cell_tree, p->memory, bounds, m->cell_count, error);
}
