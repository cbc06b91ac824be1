#include "mesh/routes.h"

#include "member/fluid_host.h"

#include <float.h>
#include <string.h>

/* The coarse mesh has about this many segments, and those at feeds and junctions. */
enum { COARSE_SEGMENTS = 28 };

/* Rough figures, to rank feeds by: the temperatures at which water boils and of a feed that does,
 * K, and hot water's density over its viscosity, s/m2. */
#define BOILING 373.15
#define BOILING_FEED 573.0
#define CONVEYANCE 5e6

static double heat_of(const feed_inputs *f) {
    return given_or(f->temperature, fmin(273.15 + f->enthalpy / 4400, BOILING_FEED));
}

/* How far a feed is likely to drive the well: by its index, and its heat above 100 degC. Any
 * reservoir outweighs a set rate. */
static double drive_of(const feed_inputs *f) {
    if (!given(f->pressure)) return DBL_MIN;
    const double index =
        given_or(f->productivity_index, 0) + CONVEYANCE * given_or(f->darcy_index, 0);
    return 1e-30 + index * pow(fmax(heat_of(f) - BOILING, 1), 2);
}

/* A node's rank is the drive of the feeds at and below it. */
static void rank_nodes(const well_model *m, const case_values *v, double *rank) {
    memset(rank, 0, (size_t)m->nodes * sizeof *rank);
    for (int f = 0; f < m->feeds; f++) rank[m->feed_node[f]] += drive_of(feed_of(v, f));
    for (int i = m->nodes - 1; i > 0; i--) rank[m->parent[i]] += rank[i];
}

/* A node's lead is its child of the highest rank. A survey sets the pressure at the end of the
 * leads, and so follows that path through every state, but a side branch only through its stable
 * ones. */
static void link_route(route *routes, const double *rank, int base, int i, int above) {
    routes[i].above = above;
    if (above < 0) return;
    int side = i;
    const int lead = routes[above].lead;
    if (above != base && (lead < 0 || rank[i] >= rank[lead])) {
        side = lead;
        routes[above].lead = i;
    }
    if (side < 0) return;
    routes[side].next_side = routes[above].side;
    routes[above].side = side;
}

static void link_mesh(const well_model *m, const double *rank, int base, const bool *kept,
                      route *routes) {
    for (int i = 0; i < m->nodes; i++) routes[i] = (route){OFF_ROUTE, -1, -1, -1, i};
    for (int i = m->nodes - 1; i >= 0; i--) {
        if (!kept[i]) continue;
        int above = m->parent[i];
        while (above >= 0 && !kept[above]) above = m->parent[above];
        if (routes[i].lead >= 0) routes[i].start = routes[routes[i].lead].start;
        link_route(routes, rank, base, i, above);
    }
}

static bool has_inflow(const well_model *m, const route *own, int i) {
    return m->first_feed[i] >= 0 || own[i].side >= 0;
}

/* Keeps the nodes at which flows meet, those just below them, and the ends of branches. */
static void thin_out(const spec *s, const route *own, bool *kept) {
    const well_model *m = &s->model;
    int count = 0;
    for (int i = 0; i < m->nodes; i++) count += kept[i];
    const int stride = (count + COARSE_SEGMENTS - 1) / COARSE_SEGMENTS;
    for (int i = 1, skipped = 0; i < m->nodes; i++) {
        if (!kept[i]) continue;
        kept[i] = ++skipped >= stride || has_inflow(m, own, i) ||
                  has_inflow(m, own, m->parent[i]) ||
                  s->mesh.branch_of[own[i].lead] != s->mesh.branch_of[i];
        if (kept[i]) skipped = 0;
    }
}

static bool may_give_steam(const feed_inputs *f) {
    return given(f->pressure) && heat_of(f) > BOILING;
}

/* After the first, the bases are the other reservoirs' nodes, as steam may flow from one of them
 * over a standing level. The hottest come first, and of those the last along the branches. */
static int choose_bases(const well_model *m, const case_values *v, int bases[MOST_BASES]) {
    int count = 1;
    for (; count < MOST_BASES; count++) {
        double most = 0;
        for (int f = 0; f < m->feeds; f++) {
            bool is_taken = !may_give_steam(feed_of(v, f));
            for (int k = 0; k < count; k++) is_taken |= bases[k] == m->feed_node[f];
            const double merit = heat_of(feed_of(v, f)) + 1e-6 * m->feed_node[f];
            if (is_taken || merit <= most) continue;
            most = merit;
            bases[count] = m->feed_node[f];
        }
        if (most == 0) break;
    }
    return count;
}

/* Links both meshes with the main path from a base. */
static void link_base(const well_model *m, const case_values *v, int base, double *rank,
                      bool *kept[MESHES], route *routes) {
    rank_nodes(m, v, rank);
    for (int i = base; i >= 0; i = m->parent[i]) rank[i] = DBL_MAX;
    for (int mesh = 0; mesh < MESHES; mesh++)
        link_mesh(m, rank, base, kept[mesh], routes + (size_t)mesh * m->nodes);
}

dw_status mesh_plan_routes(spec *s, const case_values *completed, dw_error *error) {
    well_model *m = &s->model;
    const int size = MESHES * m->nodes;
    route *routes = ARENA_NEW(&s->memory, route, (m->feeds > 1 ? MOST_BASES : 1) * size);
    double *rank = ARENA_NEW(&s->memory, double, m->nodes);
    bool *kept[MESHES] = {ARENA_NEW(&s->memory, bool, m->nodes),
                          ARENA_NEW(&s->memory, bool, m->nodes)};
    if (!routes || !rank || !kept[0] || !kept[1]) return OUT_OF_MEMORY(error);
    route *own = routes + OWN_MESH * m->nodes;
    rank_nodes(m, completed, rank);
    for (int i = 0; i < m->nodes; i++)
        kept[COARSE_MESH][i] = kept[OWN_MESH][i] = i == 0 || rank[i] > 0;
    link_mesh(m, rank, -1, kept[OWN_MESH], own);
    thin_out(s, own, kept[COARSE_MESH]);
    int bases[MOST_BASES] = {own[0].start};
    m->bases = s->fluid->boils ? choose_bases(m, completed, bases) : 1;
    for (int k = 0; k < m->bases; k++)
        link_base(m, completed, bases[k], rank, kept, routes + (size_t)k * size);
    for (int i = 1; i < m->nodes; i++)
        m->side_paths += own[i].above >= 0 && own[own[i].above].lead != i;
    while (own[m->top_feed_node].lead >= 0 && !has_inflow(m, own, m->top_feed_node))
        m->top_feed_node = own[m->top_feed_node].lead;
    m->routes = routes;
    return DW_OK;
}
