#include "mesh/rock.h"

#include "base/text.h"
#include "mesh/schemes.h"

/* Below this, the well fills so much of its cell that its index means nothing. */
#define LEAST_RESISTANCE 0.1

void add_rock(rock_cell *cell, const rock_inputs *rock, double volume) {
    cell->pore_volume += volume * rock->porosity;
    cell->expansion += volume * rock->porosity * rock->compressibility;
    cell->heat_capacity += volume * (1 - rock->porosity) * rock->heat_capacity;
}

static double rock_potential(const case_values *v, double depth) {
    const double below_top = depth - v->spec->reservoir->extent.low[DOWN];
    return -GRAVITY * below_top * top_of(v)->reservoir.potential_energy;
}

/* A control volume takes the curves of its most permeable cell. */
static void choose_laws(const case_values *v, double *best, rock_cell *cells) {
    const reservoir_plan *g = v->spec->reservoir;
    for (int i = 0; i < g->model.volumes; i++) best[i] = 0;
    for (int k = 0; k < count_elements(g); k++) {
        const rock_element e = element_at(g, k);
        const rock_inputs rock = rock_of(v, k);
        const double permeability = mean_permeability(&rock);
        const int law = law_of(v, k);
        for (const int *i = e.holder; i < e.holder + e.count; i++) {
            if (permeability > best[*i] || (permeability == best[*i] && law > cells[*i].law))
                cells[*i].law = law;
            best[*i] = fmax(best[*i], permeability);
        }
    }
    for (int i = 0; g->layout != AT_CORNERS && i < g->model.nodes; i++)
        cells[i].law = law_of(v, cell_at_centre(g, i));
}

void rock_fill_cells(const case_values *v, double *scratch, rock_cell *cells, corner_pair *pairs) {
    const reservoir_plan *g = v->spec->reservoir;
    for (int i = 0; i < g->model.volumes; i++) {
        const double depth = g->places[i].of[DOWN];
        cells[i] = (rock_cell){.depth = depth, .potential = rock_potential(v, depth)};
    }
    if (g->model.cells > 0 || v->spec->count[ZONES] > 0) choose_laws(v, scratch, cells);
    if (g->model.cells > 0) fill_vag(v, scratch, cells, pairs);
    else if (g->layout == AT_CORNERS) fill_corners(v, cells);
    else fill_centres(v, cells);
}

typedef struct {
    double of[REALS(rock_inputs)];
    double volume;
} rock_mean;

/* With the tensor's own diagonal, however it is tilted. */
static void add_to_mean(const case_values *v, int element, rock_mean *mean) {
    const double volume = element_at(v->spec->reservoir, element).volume;
    rock_inputs rock = rock_of(v, element);
    const tensor t = permeability_of(&rock);
    double values[COUNT(mean->of)];
    for (int axis = 0; axis < AXES; axis++) rock.along[axis] = t.row[axis].of[axis];
    memcpy(values, &rock, sizeof values);
    mean->volume += volume;
    for (int k = 0; k < COUNT(values); k++)
        mean->of[k] += (values[k] - mean->of[k]) * volume / mean->volume;
}

rock_inputs rock_around(const case_values *v, int i) {
    const reservoir_plan *g = v->spec->reservoir;
    const item_sets *around = &g->mesh.around;
    rock_mean mean = {0};
    int cells[MOST_CORNERS];
    if (i >= g->model.nodes) add_to_mean(v, i - g->model.nodes, &mean);
    else if (g->layout != AT_CORNERS) add_to_mean(v, cell_at_centre(g, i), &mean);
    else if (g->model.cells > 0)
        for (int k = around->first[i]; k < around->first[i + 1]; k++)
            add_to_mean(v, g->mesh.corner_cell[around->order[k]], &mean);
    else {
        cells_at_corner(g, i, cells);
        for (int k = 0; k < MOST_CORNERS; k++)
            if (cells[k] >= 0) add_to_mean(v, cells[k], &mean);
    }
    rock_inputs rock;
    memcpy(&rock, mean.of, sizeof rock);
    return rock;
}

/* The indexes of a slanted hole's projections add as squares. Gives the least resistance met. */
static double find_indexes(const case_values *v, const completion *hole, double radius, double skin,
                           connection *out) {
    double least = INFINITY;
    out->darcy_index = out->fourier_index = 0;
    for (int axis = 0; axis < AXES; axis++) {
        const well_indexes part =
            (v->spec->reservoir->model.cells > 0 ? vag_indexes : peaceman_indexes)(v, hole, axis,
                                                                                   radius, skin);
        out->darcy_index = hypot(out->darcy_index, part.darcy);
        out->fourier_index = hypot(out->fourier_index, part.fourier);
        least = fmin(least, part.resistance);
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
        const double depth = g->places[hole->rock_node].of[DOWN];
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
