#include "mesh/routes.h"

#include <float.h>

/* The coarse mesh has about this many segments, and those at feeds and junctions. */
enum { COARSE_SEGMENTS = 28 };

/* Rough figures, to rank feeds by: the temperature of one that boils, K, and hot water's density
 * over its viscosity, s/m2. */
#define BOILING_FEED 573.0
#define CONVEYANCE 5e6

/* How far a feed is likely to drive the well: by its index, and its heat above 100 degC. Any
 * reservoir outweighs a set rate. */
static double drive_of(const feed_inputs *f) {
    if (!given(f->pressure)) return DBL_MIN;
    const double heat = given_or(f->temperature, fmin(273.15 + f->enthalpy / 4400, BOILING_FEED));
    const double index =
        given_or(f->productivity_index, 0) + CONVEYANCE * given_or(f->darcy_index, 0);
    return 1e-30 + index * pow(fmax(heat - 373.15, 1), 2);
}

/* A node's rank is the drive of the feeds at and below it. */
static void rank_nodes(const well_model *m, const case_values *v, double *rank) {
    for (int f = 0; f < m->feeds; f++) rank[m->feed_node[f]] += drive_of(feed_of(v, f));
    for (int i = m->nodes - 1; i > 0; i--) rank[m->parent[i]] += rank[i];
}

/* A node's lead is its child of the highest rank. A survey sets the pressure at the end of the
 * leads, and so follows that path through every state, but a side branch only through its stable
 * ones. */
static void link_route(route *routes, const double *rank, int i, int above) {
    routes[i].above = above;
    if (above < 0) return;
    int side = i;
    const int lead = routes[above].lead;
    if (lead < 0 || rank[i] >= rank[lead]) {
        side = lead;
        routes[above].lead = i;
    }
    if (side < 0) return;
    routes[side].next_side = routes[above].side;
    routes[above].side = side;
}

static void link_mesh(const well_model *m, const double *rank, const bool *kept, route *routes) {
    for (int i = 0; i < m->nodes; i++) routes[i] = (route){OFF_ROUTE, -1, -1, -1, i};
    for (int i = m->nodes - 1; i >= 0; i--) {
        if (!kept[i]) continue;
        int above = m->parent[i];
        while (above >= 0 && !kept[above]) above = m->parent[above];
        if (routes[i].lead >= 0) routes[i].start = routes[routes[i].lead].start;
        link_route(routes, rank, i, above);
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

dw_status mesh_plan_routes(spec *s, const case_values *completed, dw_error *error) {
    well_model *m = &s->model;
    route *routes = ARENA_NEW(&s->memory, route, MESHES * m->nodes);
    double *rank = ARENA_NEW(&s->memory, double, m->nodes);
    bool *kept = ARENA_NEW(&s->memory, bool, m->nodes);
    if (!routes || !rank || !kept) return OUT_OF_MEMORY(error);
    route *own = routes + OWN_MESH * m->nodes;
    rank_nodes(m, completed, rank);
    for (int i = 0; i < m->nodes; i++) kept[i] = i == 0 || rank[i] > 0;
    link_mesh(m, rank, kept, own);
    thin_out(s, own, kept);
    link_mesh(m, rank, kept, routes + COARSE_MESH * m->nodes);
    for (int i = 1; i < m->nodes; i++)
        m->side_paths += own[i].above >= 0 && own[own[i].above].lead != i;
    while (own[m->top_feed_node].lead >= 0 && !has_inflow(m, own, m->top_feed_node))
        m->top_feed_node = own[m->top_feed_node].lead;
    m->routes = routes;
    return DW_OK;
}
