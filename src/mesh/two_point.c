/* Two-point fluxes on a grid, whose rock is uniform in each cell. */
#include "mesh/schemes.h"

/* exp(-gamma) / 2, with Euler's constant. */
#define PEACEMAN_FACTOR 0.28072974178344257

static int side_of(int corner, int axis) { return corner >> axis & 1; }

void cells_at_corner(const reservoir_plan *g, int node, int cells[MOST_CORNERS]) {
    for (int corner = 0; corner < MOST_CORNERS; corner++) {
        int index[AXES];
        bool exists = true;
        for (int axis = 0; axis < AXES; axis++) {
            index[axis] = grid_index(&g->model, node, axis) - (side_of(corner, axis) == BEFORE);
            exists &= index[axis] >= 0 && index[axis] < g->blocks[axis];
        }
        cells[corner] = exists ? element_number(g, index) : -1;
    }
}

/* A node at the corners takes an eighth of each cell around it, so layers are exact. */
void fill_corners(const case_values *v, rock_cell *cells) {
    const reservoir_plan *g = v->spec->reservoir;
    for (int k = 0; k < count_elements(g); k++) {
        const rock_element e = element_at(g, k);
        const rock_inputs rock = rock_of(v, k);
        const double volume = e.volume / MOST_CORNERS;
        for (int corner = 0; corner < MOST_CORNERS; corner++) {
            rock_cell *node = &cells[e.holder[corner]];
            add_rock(node, &rock, volume);
            for (int axis = 0; axis < AXES; axis++) {
                const double shape =
                    side_of(corner, axis) ? 0 : 2 * volume / (e.size[axis] * e.size[axis]);
                node->transmissibility[axis] += shape * rock.along[axis];
                node->conductance[axis] += shape * rock.conductivity;
            }
        }
    }
}

int cell_at_centre(const reservoir_plan *g, int node) {
    int index[AXES];
    for (int axis = 0; axis < AXES; axis++)
        index[axis] = (int)fmin(fmax(grid_index(&g->model, node, axis) - g->margin[axis], 0),
                                g->blocks[axis] - 1);
    return element_number(g, index);
}

/* Puts half of a cell in series with what a face has so far. */
static void add_in_series(double *face, bool is_first, double half) {
    *face = is_first ? half : *face * half / fmax(*face + half, 1e-300);
}

void fill_centres(const case_values *v, rock_cell *cells) {
    const reservoir_plan *g = v->spec->reservoir;
    for (int k = 0; k < count_elements(g); k++) {
        const rock_element e = element_at(g, k);
        const rock_inputs rock = rock_of(v, k);
        const int node = e.holder[0];
        add_rock(&cells[node], &rock, e.volume);
        for (int face = 0; face < AXES * SIDES; face++) {
            const int axis = face / SIDES;
            const int side = face % SIDES;
            const bool is_radial = g->layout == IN_RINGS && axis == EAST;
            if (!(g->model.traits[node] & NEIGHBOUR(axis, side))) continue;
            const double widening =
                is_radial ? 1 + (side - 0.5) * e.size[axis] / e.centre.of[axis] : 1;
            const double shape = 2 * widening * e.volume / (e.size[axis] * e.size[axis]);
            rock_cell *owner = &cells[side == AFTER ? node : node - g->model.stride[axis]];
            const bool is_first =
                side == AFTER || grid_index(&g->model, node, axis) == g->margin[axis];
            add_in_series(&owner->transmissibility[axis], is_first, shape * rock.along[axis]);
            add_in_series(&owner->conductance[axis], is_first, shape * rock.conductivity);
        }
    }
}

/* Peaceman's (1983) index per length, for a quarter of a hole along an axis. */
typedef struct {
    double conductivity; /* the mean across the hole */
    double resistance;   /* ln(r0 / rw) */
} quarter;

static quarter peaceman(const rock_element *e, const double k[AXES], int axis, double radius) {
    const int a = (axis + 1) % AXES;
    const int b = (axis + 2) % AXES;
    const double equivalent = PEACEMAN_FACTOR *
                              hypot(sqrt(k[b]) * e->size[a], sqrt(k[a]) * e->size[b]) /
                              (sqrt(k[a]) + sqrt(k[b]));
    return (quarter){0.5 * PI * sqrt(k[a] * k[b]), log(equivalent / radius)};
}

well_indexes peaceman_indexes(const case_values *v, const completion *hole, int axis, double radius,
                              double skin) {
    well_indexes sum = {0, 0, INFINITY};
    int around[MOST_CORNERS];
    cells_at_corner(v->spec->reservoir, hole->rock_node, around);
    for (int corner = 0; corner < MOST_CORNERS; corner++) {
        const double length = hole->length[axis][side_of(corner, axis)];
        if (length == 0 || around[corner] < 0) continue;
        const rock_element e = element_at(v->spec->reservoir, around[corner]);
        const rock_inputs rock = rock_of(v, around[corner]);
        const quarter flow = peaceman(&e, rock.along, axis, radius);
        const quarter heat = peaceman(&e, (double[AXES]){1, 1, 1}, axis, radius);
        sum.darcy += length * flow.conductivity / (flow.resistance + skin);
        sum.fourier += length * rock.conductivity * heat.conductivity / heat.resistance;
        sum.resistance = fmin(sum.resistance, fmin(flow.resistance + skin, heat.resistance));
    }
    return sum;
}
