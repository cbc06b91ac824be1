/* The pattern of the nodes' matrix, and the orders in which a GPU can fill and factorise it. */
#include "mesh/vag_plan.h"

#include <stdlib.h>

enum { MOST_FILLS = 1000000000 };

static int by_number(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }

/* Lists the nodes that share a cell with node i, unless `row` is NULL, and gives their count. */
static int list_neighbours(const rock_mesh *m, int i, int *seen_by, int *row) {
    int count = 0;
    for (int k = m->around.first[i]; k < m->around.first[i + 1]; k++) {
        const mesh_element *cell = mesh_cell(m, m->corner_cell[m->around.order[k]]);
        for (const int *node = cell->node; node < cell->node + cell->count; node++) {
            if (seen_by[*node] == i + 1) continue;
            seen_by[*node] = i + 1;
            if (row) row[count] = *node;
            count++;
        }
    }
    if (row) qsort(row, (size_t)count, sizeof *row, by_number);
    return count;
}

static int find_entry(const coupled_model *m, int i, int other) {
    const int *row = m->entry_node + m->first_entry[i];
    const int *found = bsearch(&other, row, (size_t)(m->first_entry[i + 1] - m->first_entry[i]),
                               sizeof *row, by_number);
    return (int)(found - m->entry_node);
}

static dw_status list_entries(vag_planner *p, dw_error *error) {
    coupled_model *m = &p->g->model;
    int *seen_by = ARENA_NEW(&p->scratch, int, 2 * m->nodes);
    int *first = ARENA_NEW(p->memory, int, m->nodes + 1);
    int *own = ARENA_NEW(p->memory, int, m->nodes);
    if (!seen_by || !first || !own) return OUT_OF_MEMORY(error);
    for (int i = 0; i < m->nodes; i++)
        first[i + 1] = m->entries += list_neighbours(&p->g->mesh, i, seen_by, NULL);
    int *nodes = ARENA_NEW(p->memory, int, m->entries);
    if (!nodes) return OUT_OF_MEMORY(error);
    m->first_entry = first;
    m->entry_node = nodes;
    m->own_entry = own;
    for (int i = 0; i < m->nodes; i++) {
        list_neighbours(&p->g->mesh, i, seen_by + m->nodes, nodes + first[i]);
        own[i] = find_entry(m, i, i);
    }
    return DW_OK;
}

static dw_status place_pairs(vag_planner *p, dw_error *error) {
    coupled_model *m = &p->g->model;
    int *entry = ARENA_NEW(p->memory, int, m->pairs);
    if (!entry) return OUT_OF_MEMORY(error);
    m->pair_entry = entry;
    for (int k = 0; k < m->cells; k++)
        for (int s = m->first_corner[k]; s < m->first_corner[k + 1]; s++)
            for (int t = m->first_corner[k]; t < m->first_corner[k + 1]; t++)
                *entry++ = find_entry(m, m->corner_node[s], m->corner_node[t]);
    return DW_OK;
}

/* Lists the fills of a lower entry of row i, unless `fills` is NULL, and gives their count. */
static int list_fills(const coupled_model *m, int i, int e, int *fills) {
    const int before = m->entry_node[e];
    int count = 0;
    for (int k = m->own_entry[before] + 1; k < m->first_entry[before + 1]; k++) {
        while (e + 1 < m->first_entry[i + 1] && m->entry_node[e] < m->entry_node[k]) e++;
        if (m->entry_node[e] != m->entry_node[k]) continue;
        if (fills)
            fills[count] = (k - m->first_entry[before]) << FILL_BITS | (e - m->first_entry[i]);
        count++;
    }
    return count;
}

static dw_status place_fills(vag_planner *p, dw_error *error) {
    coupled_model *m = &p->g->model;
    int *first = ARENA_NEW(p->memory, int, m->entries + 1);
    if (!first) return OUT_OF_MEMORY(error);
    for (int i = 0; i < m->nodes && m->fills < MOST_FILLS; i++)
        for (int e = m->first_entry[i]; e < m->first_entry[i + 1]; e++)
            first[e + 1] = m->fills += e < m->own_entry[i] ? list_fills(m, i, e, NULL) : 0;
    int *fills = m->fills < MOST_FILLS ? ARENA_NEW(p->memory, int, m->fills) : NULL;
    if (!fills) return OUT_OF_MEMORY(error);
    for (int i = 0; i < m->nodes; i++)
        for (int e = m->first_entry[i]; e < m->own_entry[i]; e++)
            list_fills(m, i, e, fills + first[e]);
    m->first_fill = first;
    m->fill = fills;
    return DW_OK;
}

static dw_status sort_rows(vag_planner *p, dw_error *error) {
    const coupled_model *m = &p->g->model;
    int *level = ARENA_NEW(&p->scratch, int, m->nodes);
    int count = 0;
    if (!level) return OUT_OF_MEMORY(error);
    for (int i = 0; i < m->nodes; i++) {
        for (int e = m->first_entry[i]; e < m->own_entry[i]; e++)
            if (level[m->entry_node[e]] >= level[i]) level[i] = level[m->entry_node[e]] + 1;
        count += level[i] == count;
    }
    return sets_make(p->memory, level, m->nodes, count, &p->g->levels, error);
}

/* Each cell takes the first colour that no cell before it has at any of its corners. */
static dw_status colour_cells(vag_planner *p, dw_error *error) {
    const rock_mesh *mesh = &p->g->mesh;
    const coupled_model *m = &p->g->model;
    int *colour = ARENA_NEW(&p->scratch, int, m->cells);
    int *taken_near = ARENA_NEW(&p->scratch, int, m->cells + 1);
    int count = 0;
    if (!colour || !taken_near) return OUT_OF_MEMORY(error);
    for (int k = 0; k < m->cells; k++) {
        for (int s = m->first_corner[k]; s < m->first_corner[k + 1]; s++)
            for (const int *other = mesh->around.order + mesh->around.first[m->corner_node[s]];
                 *other < s; other++)
                taken_near[colour[mesh->corner_cell[*other]]] = k + 1;
        while (taken_near[colour[k]] == k + 1) colour[k]++;
        count += colour[k] == count;
    }
    return sets_make(p->memory, colour, m->cells, count, &p->g->colours, error);
}

dw_status pattern_plan(vag_planner *p, dw_error *error) {
    TRY(list_entries(p, error));
    TRY(place_pairs(p, error));
    TRY(place_fills(p, error));
    TRY(sort_rows(p, error));
    return colour_cells(p, error);
}
