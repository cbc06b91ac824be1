/* The first stage of CPR: a multigrid cycle for the smooth part of the change in pressure, which
 * the incomplete factors would be slow to find.
 *
 * Nodes are joined in groups, and those in ever fewer, tier by tier. A group has one pressure, and
 * the sum of its members' equations. A row's links are to the groups of its own tier, its own
 * first; a node's are to those of the first tier. Each tier is smoothed by Jacobi's method, before
 * and after the next. */
#ifndef DW_KERNELS_COUPLED_COARSE_H
#define DW_KERNELS_COUPLED_COARSE_H

#include "memory.h"

#define JACOBI_DAMPING 0.8

/* A pressure that is level in each group overstates the gradients, and so moves too little. */
#define COARSE_BOOST 1.3

/* A node's equation for the pressure is the first of its scaled rows, scaled back to a mass rate.
 */
KERNEL void stage_reduce_row(const coupled *c, int i) {
    const coupled_model *m = c->model;
    real scale = 0;
    for (int k = 0; k < COMPONENTS; k++) scale += magnitude(c->weights[i].at[k][0]);
    c->coarse[i].scale = scale;
    FOR_EACH_ITEM(l, m->first_link, i) CLEAR(&c->node_links[l]);
    FOR_EACH_ITEM(e, m->first_entry, i)
        for (int k = 0; m->entry_link[e] >= 0 && k < UNKNOWNS; k++)
            c->node_links[m->entry_link[e]].of[k] += c->matrix[e].at[k][0];
    FOR_EACH_ITEM(l, m->first_link, i) {
        c->node_links[l] = block_times(&c->inverse[i], &c->node_links[l]);
        c->links[l] = scale * c->node_links[l].of[0];
    }
}

KERNEL void stage_sum_group(const coupled *c, int g) {
    const coupled_model *m = c->model;
    const real *own = &c->links[m->first_link[g]];
    real sum = 0;
    FOR_EACH_ITEM(l, m->first_link, g) c->links[l] = 0;
    FOR_EACH_ITEM(k, m->first_member, g)
        FOR_EACH_ITEM(l, m->first_link, m->member[k]) c->links[m->link_above[l]] += c->links[l];
    FOR_EACH_ITEM(l, m->first_link, g) sum += magnitude(c->links[l]);
    c->coarse[g].scale = *own > 0.0 ? JACOBI_DAMPING / greater(*own, 0.5 * sum) : 0;
}

KERNEL real member_residual(const coupled *c, int i) {
    if (i < c->model->nodes) return c->coarse[i].scale * vector_of(c, c->operand)[i].of[0];
    real rest = c->coarse[i].right;
    FOR_EACH_ITEM(l, c->model->first_link, i)
        rest -= c->links[l] * c->coarse[c->model->link_group[l]].first;
    return rest;
}

KERNEL void stage_gather_group(const coupled *c, int g) {
    real sum = 0;
    FOR_EACH_ITEM(k, c->model->first_member, g) sum += member_residual(c, c->model->member[k]);
    c->coarse[g].right = sum;
    c->coarse[g].first = c->coarse[g].scale * sum;
}

/* What the tier above has found for a point. */
KERNEL real coarse_part(const coupled *c, int i) {
    return c->model->group_of[i] >= 0 ? c->coarse[c->model->group_of[i]].last : 0;
}

KERNEL real corrected(const coupled *c, int g) { return c->coarse[g].first + coarse_part(c, g); }

KERNEL void stage_spread_group(const coupled *c, int g) {
    real rest = c->coarse[g].right;
    FOR_EACH_ITEM(l, c->model->first_link, g)
        rest -= c->links[l] * corrected(c, c->model->link_group[l]);
    c->coarse[g].last = COARSE_BOOST * (corrected(c, g) + c->coarse[g].scale * rest);
}

/* Leaves in the vector WORK what the coarse part does not account for. */
KERNEL void stage_take_coarse_part(const coupled *c, int i) {
    node_vector rest = vector_of(c, c->operand)[i];
    FOR_EACH_ITEM(l, c->model->first_link, i)
        vector_add(&rest, -c->coarse[c->model->link_group[l]].last, &c->node_links[l]);
    vector_of(c, WORK)[i] = rest;
}

KERNEL void stage_add_coarse_part(const coupled *c, int i) {
    vector_of(c, CHANGE)[i].of[0] += coarse_part(c, i);
}

#endif
