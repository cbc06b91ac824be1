/* All that a reservoir's members share, from its grid or mesh to the layout of their records. */
#include "base/order.h"
#include "mesh/grid.h"
#include "mesh/regions.h"
#include "mesh/vag_plan.h"
#include "mesh/zones.h"

/* Volumes to a column of a mesh. */
enum { COLUMN_SIZE = 32 };

static dw_status place_volumes(vag_planner *p, dw_error *error) {
    reservoir_plan *g = p->g;
    coupled_model *m = &g->model;
    m->nodes = g->mesh.node_count;
    m->cells = g->mesh.cell_count;
    m->volumes = m->nodes + m->cells;
    m->column_size = COLUMN_SIZE;
    g->places = ARENA_NEW(p->memory, point, m->volumes);
    box *boxes = ARENA_NEW(&p->scratch, box, m->volumes);
    if (!g->places || !boxes) return OUT_OF_MEMORY(error);
    for (int i = 0; i < m->volumes; i++) {
        g->places[i] = i < m->nodes ? g->mesh.nodes[i]
                                    : centre_of(&g->mesh, mesh_cell(&g->mesh, i - m->nodes));
        boxes[i] = box_of_point(g->places[i].of);
    }
    TRY(box_tree_make(&g->place_tree, p->memory, boxes, m->volumes, error));
    g->extent = g->place_tree.bounds[0];
    return DW_OK;
}

static dw_status plan_mesh(vag_planner *p, dw_error *error) {
    if (has_grid(p->g) && p->g->model.nodes > MOST_MESH_NODES)
        return BAD_INPUT(error, "takes a grid of at most %d nodes", MOST_MESH_NODES);
    TRY(has_grid(p->g) ? mesh_from_grid(p, error) : mesh_number(p, error));
    TRY(mesh_measure(p, error));
    if (!has_grid(p->g)) TRY(mesh_check_faces(&p->g->mesh, error));
    return place_volumes(p, error);
}

static dw_status sort_by_depth(vag_planner *p, dw_error *error) {
    reservoir_plan *g = p->g;
    placed_value *depths = ARENA_NEW(&p->scratch, placed_value, g->model.volumes);
    g->by_depth = ARENA_NEW(p->memory, int, g->model.volumes);
    if (!depths || !g->by_depth) return OUT_OF_MEMORY(error);
    for (int i = 0; i < g->model.volumes; i++)
        depths[i] = (placed_value){g->places[i].of[DOWN], (size_t)i};
    sort_placed(depths, (size_t)g->model.volumes);
    for (int i = 0; i < g->model.volumes; i++) g->by_depth[i] = (int)depths[i].position;
    return DW_OK;
}

static dw_status mark_nodes(spec *s, const case_values *v, dw_error *error) {
    coupled_model *m = &s->reservoir->model;
    int *traits = ARENA_NEW(&s->memory, int, m->volumes);
    if (!traits) return OUT_OF_MEMORY(error);
    for (int i = 0; has_grid(s->reservoir) && i < m->nodes; i++)
        traits[i] = grid_traits(m, top_of(v), i);
    m->traits = traits;
    return boundaries_plan(s, traits, error);
}

static dw_status check_open(const case_values *v, dw_error *error) {
    const coupled_model *m = &v->spec->reservoir->model;
    bool is_fed = false;
    for (int i = 0; i < m->nodes; i++)
        if (m->traits[i] & FIXED_STATE) return DW_OK;
    for (int k = 0; k < m->sources; k++) {
        const source_inputs *source = item_values(v, SOURCES, k);
        is_fed |= source->first.rate != 0 || source->first.heat != 0;
    }
    if (!is_fed || !(is_endless(v) || starts_natural(v))) return DW_OK;
    return REFUSE_INPUT(v, is_endless(v) ? &top_of(v)->time.end : &top_of(v)->reservoir.start.state,
                        error,
                        "asks for a natural state, but the reservoir has sources and no fixed "
                        "boundary to balance them");
}

static bool has_two_phases(double saturation) { return saturation > 0 && saturation < 1; }

/* A cell passes each phase among its corners as freely as across its thickness. */
static void warn_of_free_gas(spec *s, const case_values *v) {
    const state_table *t = &s->reservoir->start;
    bool any = has_two_phases(top_of(v)->reservoir.initial.gas_saturation);
    for (int k = 0; k < s->count[ZONES]; k++) {
        const zone_inputs *zone = item_values(v, ZONES, k);
        any |= has_two_phases(zone->initial.gas_saturation);
    }
    for (int k = 0; k < s->count[BOUNDARIES]; k++) {
        const state_inputs *boundary = item_values(v, BOUNDARIES, k);
        any |= has_two_phases(boundary->gas_saturation);
    }
    for (int k = 0; k < t->count; k++) any |= has_two_phases(t->rows[k].value[STATE_SATURATION]);
    if (any)
        buffer_add(&s->warnings,
                   "the reservoir starts with two phases, which VAG mixes too freely in tetrahedra "
                   "and in flat cells, most of all at a fixed side. Pressures may be off by 10%, "
                   "and volumes of steam by half or more. Check with a finer mesh, or with "
                   "reservoir.scheme: two-point on a grid\n");
}

static dw_status plan_rock(vag_planner *p, spec *s, const case_values *v, dw_error *error) {
    const reservoir_inputs *in = &top_of(v)->reservoir;
    coupled_model *m = &p->g->model;
    if (!given(in->mesh)) TRY(grid_plan(s, v, error));
    const dw_status status = in->scheme == VAG ? plan_mesh(p, error) : DW_OK;
    if (status == DW_ERROR_INPUT) input_locate(v, given(in->mesh) ? &in->mesh : &in->scheme, error);
    TRY(status);
    m->members = 1;
    m->columns = (m->nodes + m->column_size - 1) / m->column_size;
    m->all_columns = (m->volumes + m->column_size - 1) / m->column_size;
    TRY(sort_by_depth(p, error));
    TRY(mark_nodes(s, v, error));
    TRY(zones_plan(s, v, error));
    TRY(zones_check(v, error));
    TRY(sources_plan(s, v, error));
    TRY(check_open(v, error));
    TRY(gauges_plan(s, v, error));
    TRY(state_rows_plan(s, v, error));
    if (m->cells == 0) return DW_OK;
    warn_of_free_gas(s, v);
    TRY(pattern_plan(p, error));
    return groups_plan(p, v, error);
}

dw_status reservoir_plan_rock(spec *s, const case_values *completed, dw_error *error) {
    vag_planner p = {.g = s->reservoir, .memory = &s->memory};
    const dw_status status = plan_rock(&p, s, completed, error);
    arena_free(&p.scratch);
    return status;
}

static void plan_records(coupled_model *m) {
    const size_t gauges = (size_t)m->gauges + (size_t)(m->keeps_series ? m->volumes : 0);
    m->rock_record = m->record_reals;
    m->record_reals += (size_t)m->sources * REALS(source_record) + gauges * REALS(gauge_record) +
                       (size_t)m->wells + REALS(reservoir_record);
}

/* A well of no nodes, with an event for the start and for each time that steps must end on. */
static dw_status add_keeper(spec *s, const case_values *v, bool is_natural, coupled_model *m,
                            dw_error *error) {
    coupled_well *keeper = ARENA_NEW(&s->memory, coupled_well, 1);
    if (!keeper) return OUT_OF_MEMORY(error);
    keeper->model = (well_model){
        .events = 1 + (is_natural ? 0 : s->count[SOURCE_CHANGES] + s->count[REPORT_TIMES]),
        .saturation_law = (int)top_of(v)->fluid.saturation_law,
        .stepping = is_natural || given(top_of(v)->time.growth) ? STEPS_GROWING : STEPS_ACCURATE};
    m->is_natural = is_natural;
    m->keeps_series &= !is_natural;
    m->clocks = 1;
    m->well = keeper;
    m->well_reals = s->fluid->measure(&keeper->model).all;
    m->record_reals = REALS(step_record);
    plan_records(m);
    return DW_OK;
}

dw_status reservoir_plan_wells(spec *s, const case_values *completed, dw_error *error) {
    reservoir_plan *g = s->reservoir;
    g->model.keeps_series = top_of(completed)->reservoir.series == 1;
    g->natural = g->model;
    g->natural.connections = 0;
    TRY(add_keeper(s, completed, true, &g->natural, error));
    if (s->well_count == 0)
        return add_keeper(s, completed, is_endless(completed), &g->model, error);
    TRY(grid_link_wells(s, error));
    plan_records(&g->model);
    return DW_OK;
}
