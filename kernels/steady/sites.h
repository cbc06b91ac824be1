/* The two meshes of a march: the well's own, and one with its segments merged. */
#ifndef DW_KERNELS_STEADY_SITES_H
#define DW_KERNELS_STEADY_SITES_H

#include "round/batch.h"
#include "well/rock_heat.h"

/* A well at rest has its feeds shut. Its column is found from a feed up, or from a node down. */
enum { AT_REST_RISING = 1, AT_REST_HANGING };

/* A march on one of them. */
typedef struct {
    real still;    /* a rate below which the fluid is taken to stand */
    real least;    /* the pressure at which a rising flow has none left */
    real produces; /* whether only a flow out of the wellhead is of interest */
    real injects;
    real insulated;
    real is_shut;
    const batch *b;
    const problem *pb;
    const stream *top; /* what would come down from the wellhead */
    int mesh;
    int at_rest; /* or zero */
} march;

KERNEL const route *route_on(const well_model *model, int mesh, int i) {
    return &model->routes[mesh * model->nodes + i];
}

KERNEL const route *route_of(const march *m, int i) { return route_on(m->b->model, m->mesh, i); }

/* Whether air stands over a level. None finds its way into a well that is shut. */
KERNEL mask has_air_above(const march *m) {
    return all_lanes_if(HAS_AIR && m->at_rest) & unless(is_set(m->is_shut));
}

/* Whether nothing joins the flow there. */
KERNEL int is_plain_node(const well_model *model, int i) {
    return model->first_feed[i] < 0 && route_on(model, OWN_MESH, i)->side < 0;
}

KERNEL int site_index(const march *m, int i) { return m->mesh * m->b->model->nodes + i; }

KERNEL march_site own_site(const batch *b, const problem *pb, int i) {
    VIEW(segment, pipe, b->segments, i);
    VIEW(cell, place, b->cells, i);
    march_site site = {*pipe, splat(0), splat(0), splat(0)};
    if (!b->model->heat_loss) return site;
    site.conductance = rock_conductance(&pb->settings->rock, place, splat(0));
    site.rock_temperature = place->rock_temperature;
    return site;
}

/* A boiling flow's volume grows more evenly than its density falls. This is the weight that the
 * mean of its ends' densities gives a pipe, less that of the mean volume. */
KERNEL real excess_weight(const segment *pipe, real below, real above) {
    return 0.5 * magnitude(pipe->weight) * (below - above) * (below - above) / (below + above);
}

KERNEL real weighted_mean(real a, real a_weight, real b, real b_weight) {
    return pick(b_weight > 0.0, a + (b - a) * b_weight / (a_weight + b_weight), a);
}

/* Adds the next segment up. The two keep their volume, their friction and their heat loss. The
 * scheme takes each segment's velocity from upstream, so the mean of the two lies further down. */
KERNEL void merge_site(march_site *site, const march_site *next) {
    const segment a = site->pipe;
    const segment *b = &next->pipe;
    segment *pipe = &site->pipe;
    pipe->length = a.length + b->length;
    pipe->weight = a.weight + b->weight;
    pipe->area = weighted_mean(a.area, a.length, b->area, b->length);
    pipe->diameter = weighted_mean(a.diameter, a.length, b->diameter, b->length);
    pipe->orientation = weighted_mean(a.orientation, a.length, b->orientation, b->length);
    pipe->relative_roughness =
        weighted_mean(a.relative_roughness, a.length, b->relative_roughness, b->length);
    const real wider[2] = {pipe->area / a.area, pipe->area / b->area};
    pipe->laminar = a.laminar * wider[0] + b->laminar * wider[1];
    pipe->turbulent = a.turbulent * wider[0] * wider[0] + b->turbulent * wider[1] * wider[1];
    site->downstream_share =
        a.length * (site->downstream_share * a.length + b->length) / (pipe->length * pipe->length);
}

/* A skipped cell exchanges its heat with the next node up. */
KERNEL void merge_heat(const batch *b, int above, const march_site *skipped) {
    EDIT(march_site, site, b->sites, COARSE_MESH * b->model->nodes + above);
    site->rock_temperature = weighted_mean(site->rock_temperature, site->conductance,
                                           skipped->rock_temperature, skipped->conductance);
    site->conductance += skipped->conductance;
    SAVE(site, b->sites, COARSE_MESH * b->model->nodes + above);
}

/* The result depends on nothing that a run changes, so lanes may have it written again. */
KERNEL void lay_out_sites(const batch *b, const problem *pb) {
    const well_model *model = b->model;
    for (int i = 0; i < model->nodes; i++) {
        BLANK(march_site, own, b->sites, OWN_MESH * model->nodes + i);
        *own = own_site(b, pb, i);
        SAVE(own, b->sites, OWN_MESH * model->nodes + i);
        const int above = route_on(model, COARSE_MESH, i)->above;
        if (above == OFF_ROUTE) continue;
        BLANK(march_site, merged, b->sites, COARSE_MESH * model->nodes + i);
        *merged = *own;
        for (int k = model->parent[i]; k != above; k = model->parent[k]) {
            VIEW(march_site, next, b->sites, OWN_MESH * model->nodes + k);
            merge_site(merged, next);
            merge_heat(b, above, next);
        }
        SAVE(merged, b->sites, COARSE_MESH * model->nodes + i);
    }
}

#endif
