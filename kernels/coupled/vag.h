/* The rock's rows by the Vertex Approximate Gradient scheme (Xing, Masson and Lopez, 2017).
 *
 * Fluid moves between a cell and each of its corners, driven by the values at all of them. A cell
 * touches no other, so its unknowns are eliminated at once, with no fill in the nodes' matrix. */
#ifndef DW_KERNELS_COUPLED_VAG_H
#define DW_KERNELS_COUPLED_VAG_H

#include "volumes.h"

/* A fixed node's row holds its fluxes alone, and so tells what comes from outside. */
KERNEL void stage_open_row(const coupled *c, int i) {
    FOR_EACH_ITEM(e, c->model->first_entry, i) c->matrix[e] = block_diagonal(0);
    CLEAR(&c->rights[i]);
    if (is_fixed(c, i)) return;
    block diagonal = storage_row(c, i, &c->rights[i]);
    add_inflows(c, i, &diagonal, &c->rights[i]);
    c->matrix[c->model->own_entry[i]] = diagonal;
}

/* A cell, and by how much its values exceed each corner's. */
typedef struct {
    int volume;
    int count;
    const int *node;
    const corner_pair *pairs; /* [count][count] */
    real pressure[MOST_CORNERS];
    real temperature[MOST_CORNERS];
    real weight[MOST_CORNERS];         /* g times the depth */
    node_vector warming[MOST_CORNERS]; /* of the corner, by its unknowns in the solver's units */
} cell_view;

KERNEL void view_cell(const coupled *c, int number, cell_view *k) {
    const int first = c->model->first_corner[number];
    k->volume = c->model->nodes + number;
    k->count = c->model->first_corner[number + 1] - first;
    k->node = c->model->corner_node + first;
    k->pairs = c->pairs + c->model->first_pair[number];
    const rock_state *own = &c->states[k->volume];
    for (int s = 0; s < k->count; s++) {
        const rock_state *corner = &c->states[k->node[s]];
        k->pressure[s] = own->pressure - corner->pressure;
        k->temperature[s] = own->temperature.v - corner->temperature.v;
        k->weight[s] = GRAVITY * (c->cells[k->volume].depth - c->cells[k->node[s]].depth);
        for (int j = 0; j < UNKNOWNS; j++)
            k->warming[s].of[j] = corner->temperature.d[j] * c->units[k->node[s]].of[j];
    }
}

/* The flux from a cell to one corner. It depends on all corners through their pressures and
 * temperatures, which is left to by_corner(). */
typedef struct {
    node_vector value;
    node_vector carried; /* per unit of drive, and of the solver's pressure */
    block by_cell;
    block by_own; /* corner, through its fluid */
} corner_flux;

typedef struct {
    real pressure;
    real weight;
    real heat;
    corner_pair by_cell;
} corner_drives;

KERNEL corner_drives drives_toward(const cell_view *k, int s) {
    corner_drives d = {0, 0, 0, {0, 0}};
    for (int t = 0; t < k->count; t++) {
        const corner_pair pair = k->pairs[s * k->count + t];
        d.pressure += pair.darcy * k->pressure[t];
        d.weight += pair.darcy * k->weight[t];
        d.heat += pair.fourier * k->temperature[t];
        d.by_cell.darcy += pair.darcy;
        d.by_cell.fourier += pair.fourier;
    }
    return d;
}

KERNEL void add_phase_flux(const rock_phase *a, const rock_phase *b, const corner_drives *d,
                           edge_fluxes *sum, node_vector *carried) {
    if (a->present + b->present == 0.0) return;
    const real share = share_of_weight(a, b, d->weight);
    affine drive;
    CLEAR(&drive);
    drive.v = d->pressure - share * (a->density.v + b->density.v);
    drive.d[CHILD][0] = d->by_cell.darcy;
    affine_depend(&drive, CHILD, -share, &a->density);
    affine_depend(&drive, PARENT, -share, &b->density);
    const dual *flow = drive.v >= 0.0 ? a->flow : b->flow;
    add_flow(&drive, drive.v >= 0.0 ? CHILD : PARENT, flow, sum);
    for (int k = 0; k < UNKNOWNS; k++) carried->of[k] += PRESSURE_UNIT * flow[k].v;
}

KERNEL corner_flux flux_toward(const coupled *c, const cell_view *k, int s) {
    const rock_state *from = &c->states[k->volume];
    const rock_state *to = &c->states[k->node[s]];
    const corner_drives d = drives_toward(k, s);
    corner_flux f;
    edge_fluxes sum;
    CLEAR(&sum);
    CLEAR(&f.carried);
    EACH(phase, PHASES)
        add_phase_flux(&from->phase[phase], &to->phase[phase], &d, &sum, &f.carried);
    sum.flux[ENERGY].v += d.heat;
    affine_depend(&sum.flux[ENERGY], CHILD, d.by_cell.fourier, &from->temperature);
    for (int j = 0; j < UNKNOWNS; j++) f.value.of[j] = sum.flux[j].v;
    f.by_cell = in_units(slopes_at(&sum, CHILD), 1, &c->units[k->volume]);
    f.by_own = in_units(slopes_at(&sum, PARENT), 1, &c->units[k->node[s]]);
    return f;
}

/* Takes from `sum` what the flux toward corner s owes to the pressure and temperature of t. */
KERNEL void by_corner(const cell_view *k, const corner_flux *f, int s, int t, real sign,
                      block *sum) {
    const corner_pair pair = k->pairs[s * k->count + t];
    EACH(j, UNKNOWNS) {
        sum->at[j][0] -= sign * pair.darcy * f->carried.of[j];
        sum->at[ENERGY][j] -= sign * pair.fourier * k->warming[t].of[j];
    }
}

/* Solves the cell's own rows: its change is its entry of `rights`, plus each corner's change times
 * that corner's gain. */
KERNEL void eliminate_cell(const coupled *c, const cell_view *k, const corner_flux *fluxes,
                           block *gains) {
    node_vector right;
    block diagonal = storage_row(c, k->volume, &right);
    add_inflows(c, k->volume, &diagonal, &right);
    for (int s = 0; s < k->count; s++) {
        block_add(&diagonal, 1, &fluxes[s].by_cell);
        vector_add(&right, -1, &fluxes[s].value);
    }
    const block inverse = block_inverse(&diagonal);
    c->rights[k->volume] = block_times(&inverse, &right);
    for (int t = 0; t < k->count; t++) {
        block slopes = block_diagonal(0);
        block_add(&slopes, -1, &fluxes[t].by_own);
        for (int s = 0; s < k->count; s++) by_corner(k, &fluxes[s], s, t, -1, &slopes);
        gains[t] = block_product(&inverse, &slopes);
    }
}

/* Adds a cell to its corners' rows. Cells that run at once must have no corner in common. */
KERNEL void stage_cell_rows(const coupled *c, int number) {
    const int *entry = c->model->pair_entry + c->model->first_pair[number];
    corner_flux fluxes[MOST_CORNERS];
    block gains[MOST_CORNERS];
    cell_view k;
    view_cell(c, number, &k);
    for (int s = 0; s < k.count; s++) fluxes[s] = flux_toward(c, &k, s);
    eliminate_cell(c, &k, fluxes, gains);
    for (int s = 0; s < k.count; s++) {
        const corner_flux f = fluxes[s];
        c->cell_gains[c->model->first_corner[number] + s] = gains[s];
        vector_add(&c->rights[k.node[s]], 1, &f.value);
        add_product(&c->rights[k.node[s]], 1, &f.by_cell, &c->rights[k.volume]);
        block_add(&c->matrix[entry[s * k.count + s]], -1, &f.by_own);
        for (int t = 0; t < k.count; t++) {
            block slopes = block_product(&f.by_cell, &gains[t]);
            by_corner(&k, &f, s, t, 1, &slopes);
            block_add(&c->matrix[entry[s * k.count + t]], -1, &slopes);
        }
    }
}

/* In the solver's units, once the nodes' changes are known. */
KERNEL node_vector cell_change(const coupled *c, int volume) {
    node_vector change = c->rights[volume];
    FOR_EACH_ITEM(s, c->model->first_corner, volume - c->model->nodes)
        add_product(&change, 1, &c->cell_gains[s], &vector_of(c, CHANGE)[c->model->corner_node[s]]);
    return change;
}

/* The product of a node's row, before its scaling, with the vector CHANGE. */
KERNEL node_vector row_product(const coupled *c, int i) {
    const node_vector *change = vector_of(c, CHANGE);
    node_vector sum = {{0}};
    FOR_EACH_ITEM(e, c->model->first_entry, i)
        add_product(&sum, 1, &c->matrix[e], &change[c->model->entry_node[e]]);
    return sum;
}

#endif
