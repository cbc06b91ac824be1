#include "mesh/zones.h"

int count_elements(const reservoir_plan *g) {
    return has_grid(g) ? g->blocks[EAST] * g->blocks[NORTH] * g->blocks[DOWN] : g->mesh.cell_count;
}

int element_number(const reservoir_plan *g, const int index[AXES]) {
    return (index[NORTH] * g->blocks[EAST] + index[EAST]) * g->blocks[DOWN] + index[DOWN];
}

rock_element grid_element(const reservoir_plan *g, int number) {
    rock_element e = {.count = g->layout == AT_CORNERS ? MOST_CORNERS : 1};
    int stride[AXES];
    grid_strides(g->blocks, stride);
    for (int axis = 0; axis < AXES; axis++) {
        const int index = number / stride[axis] % g->blocks[axis];
        const double *face = g->faces[axis] + index;
        e.size[axis] = face[1] - face[0];
        e.centre.of[axis] = 0.5 * (face[0] + face[1]);
        for (int k = 0; k < e.count; k++)
            e.holder[k] += (index + g->margin[axis] + (k >> axis & 1)) * g->model.stride[axis];
    }
    if (g->layout == IN_RINGS) e.size[NORTH] = 2 * PI * e.centre.of[EAST];
    e.volume = e.size[EAST] * e.size[NORTH] * e.size[DOWN];
    return e;
}

rock_element element_at(const reservoir_plan *g, int number) {
    if (g->model.cells == 0) return grid_element(g, number);
    const mesh_element *cell = mesh_cell(&g->mesh, number);
    rock_element e = {.centre = g->places[g->model.nodes + number],
                      .volume = g->mesh.volumes[number],
                      .count = cell->count + 1};
    memcpy(e.holder, cell->node, sizeof cell->node);
    e.holder[cell->count] = g->model.nodes + number;
    return e;
}

static bool has_bounds(const zone_inputs *zone) {
    return any_given((const double *)zone, AXES * SIDES);
}

static bool is_within(const zone_inputs *zone, int axis, double x) {
    return !(x < zone->bounds[axis][BEFORE]) && !(x >= zone->bounds[axis][AFTER]);
}

static bool holds_centre(const case_values *v, int zone, int element, point centre) {
    const bool *cells = v->spec->reservoir->zone_cells[zone];
    bool inside = !cells || cells[element];
    for (int axis = 0; axis < AXES; axis++)
        inside &= is_within(item_values(v, ZONES, zone), axis, centre.of[axis]);
    return inside;
}

bool zone_holds(const case_values *v, int zone, int element) {
    return holds_centre(v, zone, element, element_at(v->spec->reservoir, element).centre);
}

/* A permeability for all directions gives way to one for a single direction beside it. */
static void overlay(rock_inputs *rock, const rock_inputs *over) {
    for (int axis = 0; axis < AXES; axis++) {
        rock->along[axis] =
            given_or(over->along[axis], given_or(over->permeability, rock->along[axis]));
        rock->across[axis] =
            given_or(over->across[axis], given(over->permeability) ? 0 : rock->across[axis]);
    }
    rock->porosity = given_or(over->porosity, rock->porosity);
    rock->compressibility = given_or(over->compressibility, rock->compressibility);
    rock->conductivity = given_or(over->conductivity, rock->conductivity);
    rock->heat_capacity = given_or(over->heat_capacity, rock->heat_capacity);
    rock->dip = given_or(over->dip, rock->dip);
    rock->dip_direction = given_or(over->dip_direction, rock->dip_direction);
}

rock_inputs rock_of(const case_values *v, int element) {
    const int zones = v->spec->count[ZONES];
    const point centre = zones > 0 ? element_at(v->spec->reservoir, element).centre : (point){{0}};
    rock_inputs rock = {.dip_direction = 90};
    overlay(&rock, &top_of(v)->reservoir.rock);
    for (int k = 0; k < zones; k++)
        if (holds_centre(v, k, element, centre))
            overlay(&rock, &((const zone_inputs *)item_values(v, ZONES, k))->rock);
    return rock;
}

/* About the strike, so that the direction of the dip turns downward. */
static tensor tilted(const tensor *t, double dip, double direction) {
    const position level = direction_of(90, direction);
    const position sloping = direction_of(90 - dip, direction);
    const point along = {{level.east, level.north, 0}};
    const point down = {{0, 0, 1}};
    const double cosine = point_dot(along, (point){{sloping.east, sloping.north, 0}});
    tensor turn = tensor_diagonal((double[]){1, 1, 1});
    tensor out;
    for (int k = 0; k < AXES; k++) {
        turn.row[k] = point_add(turn.row[k],
                                (cosine - 1) * along.of[k] + sloping.vertical * down.of[k], along);
        turn.row[k] = point_add(turn.row[k],
                                (cosine - 1) * down.of[k] - sloping.vertical * along.of[k], down);
    }
    for (int k = 0; k < AXES; k++) out.row[k] = tensor_times(&turn, tensor_times(t, turn.row[k]));
    return out;
}

tensor permeability_of(const rock_inputs *rock) {
    tensor t = tensor_diagonal(rock->along);
    for (int axis = 0; axis < AXES; axis++) {
        const int a = (axis + 1) % AXES;
        const int b = (axis + 2) % AXES;
        t.row[a].of[b] = t.row[b].of[a] = rock->across[axis];
    }
    return rock->dip == 0 ? t : tilted(&t, rock->dip, rock->dip_direction);
}

double mean_permeability(const rock_inputs *rock) {
    const tensor t = permeability_of(rock);
    return cbrt(tensor_determinant(&t));
}

static permeability_law make_law(const curve_inputs *own, const curve_inputs *base) {
    const double model = given_or(own->model, base->model);
    permeability_law law = {.is_corey = model == COREY_CURVES};
    for (int phase = 0; phase < PHASES; phase++) {
        law.exponent[phase] =
            model == POWER_CURVES ? given_or(own->exponent[phase], base->exponent[phase]) : 1;
        law.residual[phase] = given_or(own->residual[phase], base->residual[phase]);
    }
    for (int phase = 0; phase < PHASES; phase++) {
        const double rise = given_or(own->full[phase], base->full[phase]) - law.residual[phase];
        law.scale[phase] = 1 / given_or(rise, 1 - law.residual[LIQUID] - law.residual[GAS]);
    }
    return law;
}

void fill_laws(const case_values *v, permeability_law *laws) {
    const curve_inputs *base = &top_of(v)->reservoir.curves;
    laws[0] = make_law(base, base);
    for (int k = 0; k < v->spec->count[ZONES]; k++)
        laws[k + 1] = make_law(&((const zone_inputs *)item_values(v, ZONES, k))->curves, base);
}

int law_of(const case_values *v, int element) {
    for (int k = v->spec->count[ZONES]; k > 0; k--) {
        const zone_inputs *zone = item_values(v, ZONES, k - 1);
        if (any_given(&zone->curves.model, REALS(curve_inputs)) && zone_holds(v, k - 1, element))
            return k;
    }
    return 0;
}

dw_status zones_plan(spec *s, const case_values *completed, dw_error *error) {
    reservoir_plan *g = s->reservoir;
    g->model.laws = 1 + s->count[ZONES];
    g->zone_cells = ARENA_NEW(&s->memory, const bool *, s->count[ZONES]);
    if (!g->zone_cells) return OUT_OF_MEMORY(error);
    for (int k = 0; g->mesh.file && k < s->count[ZONES]; k++) {
        const item *zone = &s->items[ZONES][k];
        const mesh_group *group = mesh_group_named(&g->mesh, zone->name, AXES, AXES);
        if (!group && has_bounds(item_values(completed, ZONES, k))) {
            buffer_printf(&s->notes, "%s names no volume of the mesh, so it is a box\n",
                          zone->path);
            continue;
        }
        if (!group)
            return refuse_group(&g->mesh, zone->name, AXES, AXES, error),
                   entry_locate(zone->at, zone->path, error), DW_ERROR_INPUT;
        bool *cells = ARENA_NEW(&s->memory, bool, g->mesh.cell_count);
        if (!cells) return OUT_OF_MEMORY(error);
        for (int j = 0; j < group->count; j++)
            cells[g->mesh.elements[group->elements[j]].cell] = true;
        g->zone_cells[k] = cells;
    }
    return DW_OK;
}

static dw_status refuse_empty(const case_values *v, const zone_inputs *zone, int axis,
                              dw_error *error) {
    const double *bounds = zone->bounds[axis];
    return REFUSE_INPUT(v, &bounds[given(bounds[BEFORE]) ? BEFORE : AFTER], error,
                        "leaves the zone without the centre of any cell; move it into the grid, or "
                        "add grid lines at its edges");
}

static dw_status check_box(const case_values *v, const zone_inputs *zone, dw_error *error) {
    const reservoir_plan *g = v->spec->reservoir;
    for (int axis = 0; axis < AXES; axis++) {
        bool holds = false;
        for (int i = 0; i < g->blocks[axis]; i++)
            holds |= is_within(zone, axis, 0.5 * (g->faces[axis][i] + g->faces[axis][i + 1]));
        if (!holds) return refuse_empty(v, zone, axis, error);
    }
    return DW_OK;
}

static dw_status check_on_mesh(const case_values *v, int number, dw_error *error) {
    const zone_inputs *zone = item_values(v, ZONES, number);
    int axis = DOWN;
    for (int k = 0; k < v->spec->reservoir->mesh.cell_count; k++)
        if (zone_holds(v, number, k)) return DW_OK;
    while (axis > 0 && !any_given(zone->bounds[axis], SIDES)) axis--;
    return refuse_empty(v, zone, axis, error);
}

static dw_status check_tensors(const case_values *v, dw_error *error) {
    for (int k = 0; k < v->spec->reservoir->model.cells; k++) {
        rock_inputs rock = rock_of(v, k);
        rock.dip = 0;
        const tensor t = permeability_of(&rock);
        if (rock.along[EAST] * rock.along[NORTH] > rock.across[DOWN] * rock.across[DOWN] &&
            tensor_determinant(&t) > 0)
            continue;
        return REFUSE_INPUT(v, &top_of(v)->reservoir.rock.across[DOWN], error,
                            "and the tensor's other entries are too large at %s: some direction "
                            "would have no permeability",
                            point_words(element_at(v->spec->reservoir, k).centre).text);
    }
    return DW_OK;
}

dw_status zones_check(const case_values *v, dw_error *error) {
    for (int k = 0; k < v->spec->count[ZONES]; k++)
        TRY(has_grid(v->spec->reservoir) ? check_box(v, item_values(v, ZONES, k), error)
                                         : check_on_mesh(v, k, error));
    return check_tensors(v, error);
}
