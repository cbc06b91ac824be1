/* The groups of the coarse solve for the pressure; see coupled/coarse.h. Points are joined in pairs
 * along their strongest couplings, and those pairs again (Notay, 2010). */
#include "mesh/vag_plan.h"
#include "mesh/zones.h"

/* A tier's groups have up to two to this power members. */
enum { FIRST_PAIRINGS = 3, PAIRINGS = 2, FEWEST_GROUPS = 3 };

/* A point stays alone if its free neighbours are this much weaker than its strongest. */
#define WEAK 0.25

/* A matrix in rows. */
typedef struct {
    int count;
    const int *first;
    const int *column;
    double *value;
} graph;

static dw_status make_node_graph(vag_planner *p, const case_values *v, graph *out,
                                 dw_error *error) {
    const coupled_model *m = &p->g->model;
    *out = (graph){m->nodes, m->first_entry, m->entry_node,
                   ARENA_NEW(&p->scratch, double, m->entries)};
    if (!out->value) return OUT_OF_MEMORY(error);
    for (int k = 0; k < m->cells; k++) {
        const mesh_element *cell = mesh_cell(&p->g->mesh, k);
        const rock_inputs rock = rock_of(v, k);
        const tensor permeability = permeability_of(&rock);
        sliver slivers[MOST_SLIVERS];
        const int count = cut_cell(&p->g->mesh, cell, slivers);
        const cell_matrix t =
            without_centre(transmissibilities(slivers, count, &permeability), cell->count);
        for (int pair = 0; pair < cell->count * cell->count; pair++)
            out->value[m->pair_entry[m->first_pair[k] + pair]] +=
                t.at[pair / cell->count][pair % cell->count];
    }
    return DW_OK;
}

enum { LEFT_OUT = -1, UNPAIRED = -2 };

/* Numbers the pairs of the points that are marked as unpaired, and gives their count. */
static int find_pairs(const graph *g, int *pair_of) {
    int count = 0;
    for (int i = 0; i < g->count; i++) {
        double strongest = 0;
        int best = -1;
        for (int e = g->first[i]; pair_of[i] == UNPAIRED && e < g->first[i + 1]; e++) {
            const int other = g->column[e];
            if (other == i || pair_of[other] == LEFT_OUT) continue;
            strongest = fmax(strongest, -g->value[e]);
            /* Rounding must not choose among equals. */
            if (pair_of[other] == UNPAIRED && (best < 0 || g->value[e] < 1.001 * g->value[best]))
                best = e;
        }
        if (best >= 0 && -g->value[best] > WEAK * strongest) pair_of[g->column[best]] = count;
        if (pair_of[i] == UNPAIRED) pair_of[i] = count++;
    }
    return count;
}

/* Sums the rows of each set, and the columns of each group. `place` takes where each entry went, or
 * -1. With `own_first`, a row starts with its diagonal. */
typedef struct {
    const item_sets *rows;
    const int *group_of; /* each column; NULL leaves the columns as they are */
    int groups;
    bool own_first;
    int *place;
} summing;

static dw_status sum_graph(arena *memory, const graph *g, summing s, graph *out, dw_error *error) {
    const int most = g->first[g->count] + s.rows->count;
    int *first = ARENA_NEW(memory, int, s.rows->count + 1);
    int *column = ARENA_NEW(memory, int, most);
    int *last_at = ARENA_NEW(memory, int, s.groups); /* one past it */
    double *value = ARENA_NEW(memory, double, most);
    if (!first || !column || !last_at || !value) return OUT_OF_MEMORY(error);
    for (int row = 0, used = 0; row < s.rows->count; first[++row] = used) {
        if (s.own_first) column[used] = row, last_at[row] = ++used;
        for (int k = s.rows->first[row]; k < s.rows->first[row + 1]; k++)
            for (int e = g->first[s.rows->order[k]]; e < g->first[s.rows->order[k] + 1]; e++) {
                const int group = s.group_of ? s.group_of[g->column[e]] : g->column[e];
                if (group < 0) continue;
                if (last_at[group] <= first[row]) column[used] = group, last_at[group] = ++used;
                value[last_at[group] - 1] += g->value[e];
                if (s.place) s.place[e] = last_at[group] - 1;
            }
    }
    *out = (graph){s.rows->count, first, column, value};
    return DW_OK;
}

/* Fills the groups of the points that are not left out, and their count. */
static dw_status find_groups(arena *memory, graph g, int pairings, int *group_of, int *count,
                             dw_error *error) {
    const int points = g.count;
    int *pair_of = ARENA_NEW(memory, int, points);
    if (!pair_of) return OUT_OF_MEMORY(error);
    for (int i = 0; i < points; i++) pair_of[i] = group_of[i] < 0 ? LEFT_OUT : UNPAIRED;
    for (int k = 0; k < pairings; k++) {
        item_sets pairs;
        *count = find_pairs(&g, pair_of);
        for (int i = 0; i < points; i++)
            group_of[i] = group_of[i] < 0 ? LEFT_OUT : pair_of[k == 0 ? i : group_of[i]];
        TRY(sets_make(memory, pair_of, g.count, *count, &pairs, error));
        const graph before = g;
        TRY(sum_graph(memory, &before, (summing){&pairs, pair_of, *count, true, NULL}, &g, error));
        for (int i = 0; i < *count; i++) pair_of[i] = UNPAIRED;
    }
    return DW_OK;
}

/* The nodes, or one tier of groups. */
typedef struct {
    graph links;
    int *group_of;   /* in the next tier */
    int *link_above; /* likewise */
} tier;

static int *new_list(arena *memory, int count, int value) {
    int *list = ARENA_NEW(memory, int, count);
    for (int k = 0; list && k < count; k++) list[k] = value;
    return list;
}

/* A node's row keeps its own equation, with a column for each group. */
static dw_status link_nodes(vag_planner *p, const graph *nodes, tier *t, int *groups,
                            dw_error *error) {
    coupled_model *m = &p->g->model;
    int *entry_link = new_list(p->memory, m->entries, -1);
    int *own = ARENA_NEW(&p->scratch, int, m->nodes);
    item_sets rows;
    t->group_of = ARENA_NEW(&p->scratch, int, m->nodes);
    if (!entry_link || !own || !t->group_of) return OUT_OF_MEMORY(error);
    for (int i = 0; i < m->nodes; i++)
        t->group_of[i] = own[i] = m->traits[i] & FIXED_STATE ? LEFT_OUT : i;
    m->entry_link = entry_link;
    TRY(find_groups(&p->scratch, *nodes, FIRST_PAIRINGS, t->group_of, groups, error));
    TRY(sets_make(&p->scratch, own, m->nodes, m->nodes, &rows, error));
    return sum_graph(&p->scratch, nodes, (summing){&rows, t->group_of, *groups, false, entry_link},
                     &t->links, error);
}

static dw_status add_tier(arena *memory, tier *below, bool of_nodes, int *groups, tier *t,
                          dw_error *error) {
    item_sets members;
    TRY(sets_make(memory, below->group_of, below->links.count, *groups, &members, error));
    below->link_above = ARENA_NEW(memory, int, below->links.first[below->links.count]);
    t->group_of = ARENA_NEW(memory, int, *groups);
    if (!below->link_above || !t->group_of) return OUT_OF_MEMORY(error);
    TRY(sum_graph(
        memory, &below->links,
        (summing){&members, of_nodes ? NULL : below->group_of, *groups, true, below->link_above},
        &t->links, error));
    return find_groups(memory, t->links, PAIRINGS, t->group_of, groups, error);
}

/* Puts the tiers' lists one after another. */
static dw_status join_tiers(vag_planner *p, const tier *tiers, dw_error *error) {
    coupled_model *m = &p->g->model;
    int *group_of = new_list(p->memory, m->points, -1);
    int *first = ARENA_NEW(p->memory, int, m->points + 1);
    int *column = ARENA_NEW(p->memory, int, m->links);
    int *above = ARENA_NEW(p->memory, int, m->links);
    item_sets members;
    if (!group_of || !first || !column || !above) return OUT_OF_MEMORY(error);
    for (int k = 0, start = 0; k <= m->tiers; start = m->first_in_tier[k++]) {
        const tier *t = &tiers[k];
        const int links = t->links.first[t->links.count];
        for (int i = 0; i < t->links.count; i++) {
            first[start + i + 1] = first[start] + t->links.first[i + 1];
            if (k < m->tiers && t->group_of[i] >= 0)
                group_of[start + i] = m->first_in_tier[k] + t->group_of[i];
        }
        for (int l = 0; l < links; l++) {
            column[first[start] + l] = (k == 0 ? m->nodes : start) + t->links.column[l];
            above[first[start] + l] = k < m->tiers ? first[start] + links + t->link_above[l] : -1;
        }
    }
    TRY(sets_make(p->memory, group_of, m->points, m->points, &members, error));
    m->group_of = group_of;
    m->first_member = members.first;
    m->member = members.order;
    m->first_link = first;
    m->link_group = column;
    m->link_above = above;
    return DW_OK;
}

dw_status groups_plan(vag_planner *p, const case_values *v, dw_error *error) {
    coupled_model *m = &p->g->model;
    tier tiers[MOST_TIERS + 1] = {0};
    graph nodes;
    int groups = 0;
    TRY(make_node_graph(p, v, &nodes, error));
    TRY(link_nodes(p, &nodes, tiers, &groups, error));
    m->first_in_tier[0] = m->points = m->nodes;
    m->links = m->node_links = tiers->links.first[m->nodes];
    for (bool goes_on = groups > 0; goes_on;) {
        tier *t = &tiers[++m->tiers];
        TRY(add_tier(&p->scratch, t - 1, m->tiers == 1, &groups, t, error));
        m->first_in_tier[m->tiers] = m->points += t->links.count;
        m->links += t->links.first[t->links.count];
        goes_on = m->tiers < MOST_TIERS && groups >= FEWEST_GROUPS && groups < 0.9 * t->links.count;
    }
    return join_tiers(p, tiers, error);
}
