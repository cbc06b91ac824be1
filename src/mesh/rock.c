/* The rock is uniform in each cell of the grid. A node's control volume takes an eighth of each
 * cell around it, so layers that end on grid lines are exact. */
#include "mesh/rock.h"

#include "base/text.h"

/* exp(-gamma) / 2, with Euler's constant. */
#define PEACEMAN_FACTOR 0.28072974178344257

/* Below this, the well fills so much of its cell that its index means nothing. */
#define LEAST_RESISTANCE 0.1

enum { CORNERS = 8 };

/* A cell of the grid. */
typedef struct {
    double size[AXES];
    double centre[AXES];
} grid_cell;

static int side_of(int corner, int axis) { return corner >> axis & 1; }

/* False if the grid ends on that side of the node. */
static bool find_cell(const reservoir_plan *g, int node, int corner, grid_cell *out) {
    for (int axis = 0; axis < AXES; axis++) {
        const int side = side_of(corner, axis);
        if (!(g->model.traits[node] & NEIGHBOUR(axis, side))) return false;
        const double *line = g->lines[axis] + grid_index(&g->model, node, axis) - (side == BEFORE);
        out->size[axis] = line[1] - line[0];
        out->centre[axis] = 0.5 * (line[0] + line[1]);
    }
    return true;
}

static double eighth_of(const grid_cell *c) {
    return c->size[EAST] * c->size[NORTH] * c->size[DOWN] / CORNERS;
}

static bool is_within(const zone_inputs *zone, int axis, double x) {
    return !(x < zone->bounds[axis][BEFORE]) && !(x >= zone->bounds[axis][AFTER]);
}

/* A permeability for all directions gives way to one for a single direction beside it. */
static void overlay(rock_inputs *rock, const rock_inputs *over) {
    for (int axis = 0; axis < AXES; axis++)
        rock->along[axis] =
            given_or(over->along[axis], given_or(over->permeability, rock->along[axis]));
    rock->porosity = given_or(over->porosity, rock->porosity);
    rock->compressibility = given_or(over->compressibility, rock->compressibility);
    rock->conductivity = given_or(over->conductivity, rock->conductivity);
    rock->heat_capacity = given_or(over->heat_capacity, rock->heat_capacity);
}

static rock_inputs rock_of(const case_values *v, const grid_cell *c) {
    rock_inputs rock = {0};
    overlay(&rock, &top_of(v)->reservoir.rock);
    for (int k = 0; k < v->spec->count[ZONES]; k++) {
        const zone_inputs *zone = item_values(v, ZONES, k);
        bool inside = true;
        for (int axis = 0; axis < AXES; axis++) inside &= is_within(zone, axis, c->centre[axis]);
        if (inside) overlay(&rock, &zone->rock);
    }
    return rock;
}

dw_status rock_check_zones(const case_values *v, dw_error *error) {
    const reservoir_plan *g = v->spec->reservoir;
    for (int k = 0; k < v->spec->count[ZONES] * AXES; k++) {
        const zone_inputs *zone = item_values(v, ZONES, k / AXES);
        const int axis = k % AXES;
        const double *bounds = zone->bounds[axis];
        bool holds = false;
        for (int i = 1; i < g->model.count[axis]; i++)
            holds |= is_within(zone, axis, 0.5 * (g->lines[axis][i - 1] + g->lines[axis][i]));
        if (!holds)
            return REFUSE_INPUT(v, &bounds[given(bounds[BEFORE]) ? BEFORE : AFTER], error,
                                "leaves the zone without the centre of any cell; move it into the "
                                "grid, or add grid lines at its edges");
    }
    return DW_OK;
}

/* Adds a cell's eighth to the node at its given corner, and to the faces that go on from there. */
static void add_eighth(rock_cell *node, const grid_cell *c, const rock_inputs *rock, int corner) {
    const double volume = eighth_of(c);
    node->pore_volume += volume * rock->porosity;
    node->expansion += volume * rock->porosity * rock->compressibility;
    node->heat_capacity += volume * (1 - rock->porosity) * rock->heat_capacity;
    for (int axis = 0; axis < AXES; axis++) {
        const double shape =
            side_of(corner, axis) ? 0 : 2 * volume / (c->size[axis] * c->size[axis]);
        node->transmissibility[axis] += shape * rock->along[axis];
        node->conductance[axis] += shape * rock->conductivity;
    }
}

static double rock_potential(const case_values *v, double depth) {
    const double below_top = depth - v->spec->reservoir->lines[DOWN][0];
    return -GRAVITY * below_top * top_of(v)->reservoir.potential_energy;
}

void rock_fill_cells(const case_values *v, rock_cell *cells) {
    const reservoir_plan *g = v->spec->reservoir;
    for (int i = 0; i < g->model.nodes; i++) {
        const double depth = grid_place(g, i, DOWN);
        cells[i] = (rock_cell){.depth = depth, .potential = rock_potential(v, depth)};
    }
    for (int i = 0; i < g->model.nodes; i++) {
        grid_cell c;
        if (!find_cell(g, i, CORNERS - 1, &c)) continue;
        const rock_inputs rock = rock_of(v, &c);
        for (int corner = 0; corner < CORNERS; corner++) {
            int node = i;
            for (int axis = 0; axis < AXES; axis++)
                node += side_of(corner, axis) * g->model.stride[axis];
            add_eighth(&cells[node], &c, &rock, corner);
        }
    }
}

rock_inputs rock_around(const case_values *v, int node) {
    double mean[REALS(rock_inputs)] = {0};
    double volume = 0;
    for (int corner = 0; corner < CORNERS; corner++) {
        grid_cell c;
        if (!find_cell(v->spec->reservoir, node, corner, &c)) continue;
        const rock_inputs rock = rock_of(v, &c);
        volume += eighth_of(&c);
        double values[COUNT(mean)];
        memcpy(values, &rock, sizeof values);
        for (int k = 0; k < COUNT(mean); k++)
            mean[k] += (values[k] - mean[k]) * eighth_of(&c) / volume;
    }
    rock_inputs rock;
    memcpy(&rock, mean, sizeof rock);
    return rock;
}

/* Peaceman's (1983) index per length, for a quarter of a hole along an axis. */
typedef struct {
    double conductivity; /* the mean across the hole */
    double resistance;   /* ln(r0 / rw) */
} quarter;

static quarter peaceman(const grid_cell *c, const double k[AXES], int axis, double radius) {
    const int a = (axis + 1) % AXES;
    const int b = (axis + 2) % AXES;
    const double equivalent = PEACEMAN_FACTOR *
                              hypot(sqrt(k[b]) * c->size[a], sqrt(k[a]) * c->size[b]) /
                              (sqrt(k[a]) + sqrt(k[b]));
    return (quarter){0.5 * PI * sqrt(k[a] * k[b]), log(equivalent / radius)};
}

/* The indexes of a slanted hole's projections add as squares. Gives the least resistance met. */
static double find_indexes(const case_values *v, const completion *hole, double radius, double skin,
                           connection *out) {
    double least = INFINITY;
    out->darcy_index = out->fourier_index = 0;
    for (int axis = 0; axis < AXES; axis++) {
        double darcy = 0;
        double fourier = 0;
        for (int corner = 0; corner < CORNERS; corner++) {
            const double length = hole->length[axis][side_of(corner, axis)];
            grid_cell c;
            if (length == 0 || !find_cell(v->spec->reservoir, hole->rock_node, corner, &c))
                continue;
            const rock_inputs rock = rock_of(v, &c);
            const quarter flow = peaceman(&c, rock.along, axis, radius);
            const quarter heat = peaceman(&c, (double[AXES]){1, 1, 1}, axis, radius);
            darcy += length * flow.conductivity / (flow.resistance + skin);
            fourier += length * rock.conductivity * heat.conductivity / heat.resistance;
            least = fmin(least, fmin(flow.resistance + skin, heat.resistance));
        }
        out->darcy_index = hypot(out->darcy_index, darcy);
        out->fourier_index = hypot(out->fourier_index, fourier);
    }
    return least;
}

dw_status rock_fill_connections(const case_values *v, const case_values *well,
                                const geometry *shape, connection *connections, dw_error *error) {
    const reservoir_plan *g = v->spec->reservoir;
    const coupled_well *link = &well->spec->link;
    const root_inputs *top = top_of(well);
    for (int k = link->first_connection; k < link->end_connection; k++) {
        const completion *hole = &g->completions[k];
        const double *skin = &branch_of(well, hole->branch)->skin;
        const double radius = 0.5 * mean_diameter(well, hole->branch, hole->from, hole->to);
        const double depth = grid_place(g, hole->rock_node, DOWN);
        connection *joint = &connections[k];
        if (find_indexes(v, hole, radius, *skin, joint) < LEAST_RESISTANCE)
            return REFUSE_INPUT(well, skin, error,
                                "with this skin and a radius of %s m, the cells at %s m along the "
                                "hole are too small for Peaceman's index; make them wider",
                                SHOWN(radius), SHOWN(hole->measured));
        if (link->single_unknown || top->physics.conduction == 0) joint->fourier_index = 0;
        joint->weight =
            GRAVITY * (top->location[DOWN] + shape->stations[hole->well_node].at.vertical - depth);
        joint->potential_shift = shape->cells[hole->well_node].potential - rock_potential(v, depth);
    }
    return DW_OK;
}
