/* One member's rock by the Vertex Approximate Gradient scheme. */
#include "mesh/schemes.h"

static tensor isotropic(void) { return tensor_diagonal((double[]){1, 1, 1}); }

/* A node in permeable rock takes little of a tight cell beside it, whose fluid it would else drain
 * at once. A fixed node takes nothing. */
static void share_volume(const case_values *v, const rock_element *e, const rock_inputs *rock,
                         const double *best, rock_cell *cells) {
    const double permeability = mean_permeability(rock);
    double left = e->volume;
    for (const int *node = e->holder; node < e->holder + e->count - 1; node++) {
        if (v->spec->reservoir->model.traits[*node] & FIXED_STATE) continue;
        const double volume =
            top_of(v)->reservoir.node_share * e->volume * permeability / best[*node];
        add_rock(&cells[*node], rock, volume);
        left -= volume;
    }
    add_rock(&cells[e->holder[e->count - 1]], rock, left);
}

void fill_vag(const case_values *v, const double *best, rock_cell *cells, corner_pair *pairs) {
    const reservoir_plan *g = v->spec->reservoir;
    const tensor even = isotropic();
    for (int k = 0; k < g->model.cells; k++) {
        const rock_element e = element_at(g, k);
        const rock_inputs rock = rock_of(v, k);
        const tensor permeability = permeability_of(&rock);
        sliver slivers[MOST_SLIVERS];
        const int count = cut_cell(&g->mesh, mesh_cell(&g->mesh, k), slivers);
        const cell_matrix darcy = transmissibilities(slivers, count, &permeability);
        const cell_matrix shape = transmissibilities(slivers, count, &even);
        share_volume(v, &e, &rock, best, cells);
        for (int s = 0; s < e.count - 1; s++)
            for (int t = 0; t < e.count - 1; t++)
                *pairs++ = (corner_pair){darcy.at[s][t], rock.conductivity * shape.at[s][t]};
    }
}

/* The flow toward a long hole along an edge, in one rock. Stretched to be isotropic, the rock has
 * an elliptic hole, which acts with the mean of its half axes. */
typedef struct {
    tensor inverse;
    point along;    /* the inverse times the hole's direction */
    double stretch; /* the square of that direction's */
    double radius;
    double strength; /* the flux per length and radian, for a field of ln r */
} line_flow;

static line_flow flow_along(const tensor *conductivity, point direction, double radius) {
    line_flow f = {.inverse = tensor_inverse(conductivity)};
    double trace = 0;
    f.along = tensor_times(&f.inverse, direction);
    f.stretch = point_dot(f.along, direction);
    f.strength = sqrt(tensor_determinant(conductivity) * f.stretch);
    for (int axis = 0; axis < AXES; axis++)
        trace += f.inverse.row[axis].of[axis] - f.along.of[axis] * f.along.of[axis] / f.stretch;
    f.radius = 0.5 * radius * sqrt(trace + 2 / f.strength);
    return f;
}

/* The product of two offsets' parts across the hole, in the stretched rock. */
static double across(const line_flow *f, point a, point b) {
    return point_dot(a, tensor_times(&f->inverse, b)) -
           point_dot(a, f->along) * point_dot(b, f->along) / f->stretch;
}

/* A well's node in the scheme, if its neighbours have the field of a line: ln(r / rw). */
typedef struct {
    double couplings;
    double field;     /* times those */
    double flux;      /* that the line takes */
    double open_flux; /* the same of the open hole alone */
    double neighbours;
    double plain_field; /* summed over those */
} node_balance;

typedef struct {
    const rock_mesh *mesh;
    const completion *hole;
    int axis;
    double radius;
    const mesh_element *cell;
    int corner; /* of the well's node */
    int side;   /* of the edge that the cell lies along */
    sliver slivers[MOST_SLIVERS];
    int count;
} well_cell;

static point reach_to(const well_cell *w, int node) {
    return point_less(w->mesh->nodes[node], w->mesh->nodes[w->hole->rock_node]);
}

/* The angle that the cell fills around the edge. */
static double angle_at_edge(const well_cell *w, const line_flow *f, int other) {
    double angle = 0;
    for (const sliver *s = w->slivers; s < w->slivers + w->count; s++)
        for (int end = 0; end < 2; end++) {
            if (s->corner[end] != w->corner || w->cell->node[s->corner[1 - end]] != other) continue;
            const point centre = point_times(-1, s->reach[1 + end]);
            const point face = point_add(centre, 1, s->reach[0]);
            angle += acos(fmin(fmax(across(f, centre, face) /
                                        sqrt(across(f, centre, centre) * across(f, face, face)),
                                    -1),
                               1));
        }
    return angle;
}

static void add_cell(const well_cell *w, const tensor *conductivity, double scale,
                     node_balance *sum) {
    const int *toward = w->hole->toward[w->axis];
    const double length = point_length(reach_to(w, toward[w->side]));
    const line_flow f =
        flow_along(conductivity, point_times(1 / length, reach_to(w, toward[w->side])), w->radius);
    const cell_matrix t =
        without_centre(transmissibilities(w->slivers, w->count, conductivity), w->cell->count);
    for (int k = 0; k < w->cell->count; k++) {
        const int node = w->cell->node[k];
        const point offset = reach_to(w, node);
        const double square = across(&f, offset, offset);
        if (node == toward[BEFORE] || node == toward[AFTER] || square <= 1e-6 * f.radius * f.radius)
            continue;
        sum->couplings -= scale * t.at[w->corner][k];
        sum->field -= scale * t.at[w->corner][k] * log(sqrt(square) / f.radius);
        sum->neighbours++;
        sum->plain_field += log(sqrt(square) / f.radius);
    }
    const double flux = scale * f.strength * angle_at_edge(w, &f, toward[w->side]);
    sum->flux += 0.5 * length * flux;
    sum->open_flux += w->hole->length[w->axis][w->side] * flux;
}

/* Of the node's open edges, the one along which the cell lies furthest; or -1. */
static int side_along(const well_cell *w) {
    const point centre =
        point_less(centre_of(w->mesh, w->cell), w->mesh->nodes[w->hole->rock_node]);
    const bool has_both =
        w->hole->length[w->axis][BEFORE] > 0 && w->hole->length[w->axis][AFTER] > 0;
    double furthest = has_both ? -INFINITY : 0;
    int best = -1;
    for (int side = 0; side < SIDES; side++) {
        const int other = w->hole->toward[w->axis][side];
        if (!(w->hole->length[w->axis][side] > 0) || other < 0) continue;
        for (int k = 0; k < w->cell->count; k++)
            if (w->cell->node[k] == other) return side;
        const double along =
            point_dot(centre, reach_to(w, other)) / point_length(reach_to(w, other));
        if (along > furthest) best = side, furthest = along;
    }
    return best;
}

/* Where the hole ends among tetrahedra, no plane parts its cells from the rest, and the balance
 * means little. Peaceman's rule for squares stands in: r0 is exp(-pi / 2) of the neighbours'
 * distance. */
static double resistance_of(const node_balance *b, bool is_ragged) {
    if (is_ragged || !(b->couplings > 0)) return b->plain_field / b->neighbours - 0.5 * PI;
    return (b->field - b->flux) / b->couplings;
}

/* Peaceman's argument, made with the scheme's own couplings: the node has the value at which they
 * bring it the line's flux. */
well_indexes vag_indexes(const case_values *v, const completion *hole, int axis, double radius,
                         double skin) {
    const reservoir_plan *g = v->spec->reservoir;
    const item_sets *around = &g->mesh.around;
    const tensor even = isotropic();
    well_cell w = {.mesh = &g->mesh, .hole = hole, .axis = axis, .radius = radius};
    node_balance flow = {0};
    node_balance heat = {0};
    bool ends_here = false;
    bool has_slants = false;
    for (int k = around->first[hole->rock_node]; k < around->first[hole->rock_node + 1]; k++) {
        const int number = g->mesh.corner_cell[around->order[k]];
        w.cell = mesh_cell(&g->mesh, number);
        w.corner = around->order[k] - g->model.first_corner[number];
        w.side = side_along(&w);
        ends_here |= w.side < 0;
        has_slants |= w.cell->count < 6;
        if (w.side < 0) continue;
        const rock_inputs rock = rock_of(v, number);
        const tensor permeability = permeability_of(&rock);
        w.count = cut_cell(&g->mesh, w.cell, w.slivers);
        add_cell(&w, &permeability, 1, &flow);
        add_cell(&w, &even, fmax(rock.conductivity, 1e-30), &heat);
    }
    if (flow.flux == 0) return (well_indexes){0, 0, INFINITY};
    const double of_flow = resistance_of(&flow, ends_here && has_slants) + skin;
    const double of_heat = resistance_of(&heat, ends_here && has_slants);
    return (well_indexes){flow.open_flux / of_flow, heat.open_flux / of_heat,
                          fmin(of_flow, of_heat)};
}
