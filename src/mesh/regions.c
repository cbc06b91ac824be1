#include "mesh/regions.h"

#include "base/text.h"
#include "mesh/schemes.h"
#include "model/rules.h"

static bool is_fixed(const reservoir_plan *g, int i) { return g->model.traits[i] & FIXED_STATE; }

void weigh_zone(const case_values *v, int zone, double *weights) {
    const reservoir_plan *g = v->spec->reservoir;
    for (int k = 0; k < count_elements(g); k++) {
        const rock_element e = element_at(g, k);
        for (int j = 0; j < e.count && (j > 0 || zone_holds(v, zone, k)); j++)
            weights[e.holder[j]] += e.volume / e.count;
    }
    for (int i = 0; g->layout != AT_CORNERS && i < g->model.nodes; i++)
        if (is_fixed(g, i) && zone_holds(v, zone, cell_at_centre(g, i))) weights[i] = 1e-300;
}

/* By area. A fixed side with nodes of its own has those. */
static void weigh_side(const reservoir_plan *g, int axis, int side, double *weights) {
    const int last = side == BEFORE ? 0 : g->model.count[axis] - 1;
    const bool has_margin =
        g->layout != AT_CORNERS &&
        g->lines[axis][last] == g->faces[axis][side == BEFORE ? 0 : g->blocks[axis]];
    for (int i = 0; has_margin && i < g->model.nodes; i++)
        weights[i] += grid_index(&g->model, i, axis) == last;
    for (int k = 0; !has_margin && k < count_elements(g); k++) {
        const rock_element e = grid_element(g, k);
        for (const int *i = e.holder; i < e.holder + e.count; i++)
            if (grid_index(&g->model, *i, axis) == last) weights[*i] += e.volume / e.size[axis];
    }
}

static double size_of(const rock_mesh *m, const mesh_element *e) {
    point area = {{0}};
    if (e->dimension == AXES) return m->volumes[e->cell];
    if (e->dimension < 2)
        return e->dimension == 0 ? 1 : point_distance(m->nodes[e->node[0]], m->nodes[e->node[1]]);
    for (int k = 1; k + 1 < e->count; k++)
        area = point_add(area, 0.5,
                         point_cross(point_less(m->nodes[e->node[k]], m->nodes[e->node[0]]),
                                     point_less(m->nodes[e->node[k + 1]], m->nodes[e->node[0]])));
    return point_length(area);
}

static dw_status weigh_group(const rock_mesh *m, const mesh_group *group, double *weights,
                             dw_error *error) {
    for (int k = 0; k < group->count; k++) {
        const mesh_element *e = &m->elements[group->elements[k]];
        for (int j = 0; j < e->count; j++)
            if (e->node[j] < 0)
                return BAD_INPUT(error,
                                 "%s: element %.0f of '%.64s' has a node that is no cell's; embed "
                                 "it in a volume",
                                 m->file, e->tag, group->name);
        for (int j = 0; e->dimension < AXES && j < e->count; j++)
            weights[e->node[j]] += size_of(m, e) / e->count;
        if (e->dimension == AXES) weights[m->node_count + e->cell] += size_of(m, e);
    }
    return DW_OK;
}

/* A side of a grid, or a group of a mesh with at most so many dimensions. */
static dw_status weigh_named(const reservoir_plan *g, const char *name, int most, double *weights,
                             dw_error *error) {
    bool found = false;
    if (!has_grid(g)) {
        const mesh_group *group = mesh_group_named(&g->mesh, name, 0, most);
        return group ? weigh_group(&g->mesh, group, weights, error)
                     : refuse_group(&g->mesh, name, 0, most, error);
    }
    for (int k = 0; k < AXES * SIDES; k++) {
        const bool is_absent = g->layout == IN_RINGS &&
                               (k / SIDES == NORTH || (k == 0 && is_side_named(name, EAST, AFTER)));
        if (is_absent || !is_side_named(name, k / SIDES, k % SIDES)) continue;
        weigh_side(g, k / SIDES, k % SIDES, weights);
        found = true;
    }
    if (found) return DW_OK;
    return BAD_INPUT(error,
                     "the grid has no side '%.64s'; it has top, bottom, lateral, west, east%s",
                     name, g->layout == IN_RINGS ? "" : ", south and north");
}

dw_status boundaries_plan(spec *s, int *traits, dw_error *error) {
    reservoir_plan *g = s->reservoir;
    g->bounded = ARENA_NEW(&s->memory, const double *, s->count[BOUNDARIES]);
    if (!g->bounded) return OUT_OF_MEMORY(error);
    for (int k = 0; k < s->count[BOUNDARIES]; k++) {
        const item *boundary = &s->items[BOUNDARIES][k];
        double *weights = ARENA_NEW(&s->memory, double, g->model.volumes);
        if (!weights) return OUT_OF_MEMORY(error);
        if (weigh_named(g, boundary->name, AXES - 1, weights, error) != DW_OK)
            return entry_locate(boundary->at, boundary->path, error), DW_ERROR_INPUT;
        for (int i = 0; i < g->model.nodes; i++) traits[i] |= weights[i] > 0 ? FIXED_STATE : 0;
        g->bounded[k] = weights;
    }
    return DW_OK;
}

static int index_at(const reservoir_plan *g, int axis, double x) {
    int index = 0;
    if (g->layout == AT_CORNERS)
        while (index + 1 < g->model.count[axis] &&
               2 * x > g->lines[axis][index] + g->lines[axis][index + 1])
            index++;
    else
        while (index + 1 < g->blocks[axis] && x > g->faces[axis][index + 1]) index++;
    return index + g->margin[axis];
}

/* Among flat cells that dip, the nearest place of all may lie in another layer. */
static int nearest_in_cell(const reservoir_plan *g, int cell, point at) {
    const rock_element e = element_at(g, cell);
    int best = e.holder[e.count - 1];
    for (const int *i = e.holder; i < e.holder + e.count; i++)
        if (point_distance(g->places[*i], at) < point_distance(g->places[best], at)) best = *i;
    return best;
}

/* The control volume that holds a point; with VAG, the nearest in its cell. */
static dw_status locate_point(const case_values *v, const point *asked, int *volume,
                              dw_error *error) {
    const reservoir_plan *g = v->spec->reservoir;
    point at = *asked;
    double distance = 0;
    *volume = 0;
    for (int axis = 0; axis < AXES; axis++) {
        const bool is_thin = g->layout != AT_CORNERS && g->blocks[axis] == 1;
        if (!given(at.of[axis]) && !is_thin)
            return REFUSE_INPUT(v, &asked->of[axis], error, "is missing");
        at.of[axis] = given_or(at.of[axis], g->extent.low[axis]);
        if (at.of[axis] < g->extent.low[axis] - ON_GRID ||
            at.of[axis] > g->extent.high[axis] + ON_GRID)
            return REFUSE_INPUT(v, &asked->of[axis], error,
                                "lies outside the reservoir, which runs from %s to %s m",
                                SHOWN(g->extent.low[axis]), SHOWN(g->extent.high[axis]));
        if (g->model.cells == 0) *volume += index_at(g, axis, at.of[axis]) * g->model.stride[axis];
    }
    if (g->model.cells == 0) return DW_OK;
    *volume = box_tree_nearest(&g->place_tree, at.of, &distance);
    const int cell = distance > ON_GRID ? cell_at(&g->mesh, at) : -1;
    if (cell >= 0) *volume = nearest_in_cell(g, cell, at);
    if (has_grid(g) || distance <= ON_GRID || cell >= 0) return DW_OK;
    return REFUSE_INPUT(v, &asked->of[DOWN], error,
                        "the point lies outside the mesh, whose nearest node is at %s",
                        point_words(g->places[*volume]).text);
}

static dw_status place_item(spec *s, const case_values *v, const item *own, const point *asked,
                            int *volume, dw_error *error) {
    TRY(locate_point(v, asked, volume, error));
    const point at = s->reservoir->places[*volume];
    bool is_moved = false;
    for (int axis = 0; axis < AXES; axis++)
        is_moved |= fabs(at.of[axis] - asked->of[axis]) > ON_GRID;
    if (is_moved)
        buffer_printf(&s->notes, "%s is in the control volume around %s\n", own->path,
                      point_words(at).text);
    return DW_OK;
}

static dw_status weigh_source(spec *s, const case_values *v, int number, double *weights,
                              dw_error *error) {
    const source_inputs *source = item_values(v, SOURCES, number);
    int volume = 0;
    if (!given(source->region)) {
        TRY(place_item(s, v, &s->items[SOURCES][number], &source->place, &volume, error));
        weights[volume] = 1;
        return DW_OK;
    }
    const char *name = s->slots[slot_of(v, &source->region)].origin->text;
    const int zone = item_named(s, ZONES, name);
    if (zone >= 0) weigh_zone(v, zone, weights);
    else if (weigh_named(s->reservoir, name, AXES, weights, error) != DW_OK)
        return input_locate(v, &source->region, error), DW_ERROR_INPUT;
    return DW_OK;
}

static dw_status check_fixed_share(spec *s, const item *source, const double *weights, double sum,
                                   dw_error *error) {
    double taken = 0;
    for (int i = 0; i < s->reservoir->model.volumes; i++)
        taken += is_fixed(s->reservoir, i) ? 0 : weights[i];
    if (taken == 0)
        return REFUSE_ENTRY(source->at, source->path, error,
                            "lies on a fixed boundary, where it would have no effect");
    if (taken < 0.995 * sum)
        buffer_printf(&s->notes, "%s is spread evenly, so %.0f%% of it falls on fixed nodes\n",
                      source->path, 100 * (1 - taken / sum));
    return DW_OK;
}

typedef struct {
    int *source;
    int *volume;
    double *share;
} tap_lists;

/* Fixed nodes swallow their share. If the rest took it, they would have more for their size. */
static dw_status add_taps(spec *s, int number, const double *weights, tap_lists *taps,
                          dw_error *error) {
    reservoir_plan *g = s->reservoir;
    double sum = 0;
    for (int i = 0; i < g->model.volumes; i++) sum += weights[i];
    TRY(check_fixed_share(s, &s->items[SOURCES][number], weights, sum, error));
    for (int i = 0; i < g->model.volumes; i++) {
        const size_t used = (size_t)g->model.taps;
        if (weights[i] == 0) continue;
        taps->source = arena_grow(&s->memory, taps->source, used, used + 1, sizeof(int));
        taps->volume = arena_grow(&s->memory, taps->volume, used, used + 1, sizeof(int));
        taps->share = arena_grow(&s->memory, taps->share, used, used + 1, sizeof(double));
        if (!taps->source || !taps->volume || !taps->share) return OUT_OF_MEMORY(error);
        taps->source[used] = number;
        taps->volume[used] = i;
        taps->share[g->model.taps++] = weights[i] / sum;
    }
    return DW_OK;
}

static dw_status link_taps(spec *s, const tap_lists *taps, dw_error *error) {
    coupled_model *m = &s->reservoir->model;
    int *first_stage = ARENA_NEW(&s->memory, int, m->sources + 1);
    int *first = ARENA_NEW(&s->memory, int, m->volumes);
    int *next = ARENA_NEW(&s->memory, int, m->taps);
    if (!first_stage || !first || !next) return OUT_OF_MEMORY(error);
    for (int k = 0; k < s->count[SOURCE_CHANGES]; k++)
        first_stage[s->items[SOURCE_CHANGES][k].owner + 1]++;
    for (int k = 0; k < m->sources; k++) first_stage[k + 1] += first_stage[k] + 1;
    for (int i = 0; i < m->volumes; i++) first[i] = -1;
    for (int tap = 0; taps->volume && tap < m->taps; tap++) {
        next[tap] = first[taps->volume[tap]];
        first[taps->volume[tap]] = tap;
    }
    m->stages = first_stage[m->sources];
    m->first_stage = first_stage;
    m->tap_source = taps->source;
    m->tap_volume = taps->volume;
    m->first_at_volume = first;
    m->next_at_volume = next;
    s->reservoir->tap_shares = taps->share;
    return DW_OK;
}

dw_status sources_plan(spec *s, const case_values *completed, dw_error *error) {
    coupled_model *m = &s->reservoir->model;
    tap_lists taps = {0};
    m->sources = s->count[SOURCES];
    if (m->sources == 0) return DW_OK;
    double *weights = ARENA_NEW(&s->memory, double, m->volumes);
    if (!weights) return OUT_OF_MEMORY(error);
    for (int k = 0; k < m->sources; k++) {
        memset(weights, 0, (size_t)m->volumes * sizeof *weights);
        TRY(weigh_source(s, completed, k, weights, error));
        TRY(add_taps(s, k, weights, &taps, error));
    }
    return link_taps(s, &taps, error);
}

dw_status gauges_plan(spec *s, const case_values *completed, dw_error *error) {
    coupled_model *m = &s->reservoir->model;
    int *volumes = ARENA_NEW(&s->memory, int, s->count[ROCK_GAUGES]);
    if (!volumes) return OUT_OF_MEMORY(error);
    for (const item *gauge = s->items[ROCK_GAUGES]; m->gauges < s->count[ROCK_GAUGES];
         gauge++, m->gauges++) {
        if (s->well_count == 1 && item_named(s->wells, GAUGES, gauge->name) >= 0)
            return REFUSE_ENTRY(gauge->at, gauge->path, error,
                                "has the name of one of the well's gauges");
        TRY(place_item(s, completed, gauge, item_values(completed, ROCK_GAUGES, m->gauges),
                       &volumes[m->gauges], error));
    }
    m->gauge_volume = volumes;
    return DW_OK;
}
