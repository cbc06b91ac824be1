/* A pump that lifts the well's liquid to the surface through a tubing of its own. */
#ifndef DW_KERNELS_WELL_PUMP_H
#define DW_KERNELS_WELL_PUMP_H

#include "friction.h"
#include "sources.h"

enum { MOST_PUMP_STEPS = 60 };

/* A slower pump holds up a flow through it as much as one at this share of its rated speed. */
#define IDLE_SPEED 0.05

KERNEL int has_head_curve(const well_model *model, int f) {
    return model->pump_curve && f == model->pump_feed;
}

/* What the pump must add to the pressure at its intake, for a flow with that much friction. */
KERNEL real pump_rise(const pump *p, real delivery, real intake, real density, real loss) {
    return delivery + density * p->tubing.weight + loss - intake;
}

/* The head that a volume rate takes off that at no flow, by the affinity laws. */
KERNEL real pump_droop(const pump *p, real speed, real flow) {
    const real n = greater(speed, splat(IDLE_SPEED));
    return p->shutoff_head * n * n * exponential(p->exponent * logarithm(flow / (n * p->max_flow)));
}

/* The volume rate at which the head curve meets the tubing's need. A check valve keeps it from
 * falling below zero. What the flow takes is convex in it, so Newton's method comes from above. */
KERNEL dual pump_flow(const problem *pb, const pump *p, const feed *f, dual intake, dual density,
                      dual viscosity) {
    const real weight = density.v * GRAVITY;
    const real best = p->shutoff_head * f->speed * f->speed;
    const real spare = weight * best - pump_rise(p, f->delivery, intake.v, density.v, splat(0));
    const mask lifts = (spare > 0.0) & (density.v > 0.0);
    if (!any_lane(lifts)) return dual_of(0);
    const real share = spare / (weight * pump_droop(p, f->speed, p->max_flow));
    dual flow = dual_constant(p->max_flow * exponential(logarithm(share) / p->exponent));
    mask open = lifts;
    for (int k = 0; k < MOST_PUMP_STEPS && any_lane(open); k++) {
        const real droop = pump_droop(p, f->speed, flow.v);
        const wall_drag drag =
            friction(pb, &p->tubing, density.v, viscosity.v, flow.v / p->tubing.area);
        const real give =
            1.0 / (p->exponent * weight * droop / flow.v + drag.by_velocity / p->tubing.area);
        const real step = give * (spare - weight * droop - drag.loss);
        const real by_density = GRAVITY * (best - droop) - p->tubing.weight - drag.by_density;
        dual next = dual_chain2(splat(0), by_density, density, -drag.by_viscosity, viscosity);
        next = dual_scale(give, dual_add(next, intake));
        next.v = greater(flow.v + step, 0.1 * flow.v);
        BLEND(open, &flow, &next);
        open &= magnitude(step) > 1e3 * ROUNDING * flow.v;
    }
    return dual_only(lifts, flow);
}

/* Takes from a feed's inflow what a pump with a head curve draws. Gas passes its intake by. */
KERNEL_RARE void draw_by_curve(const problem *pb, const pump *p, const feed *f,
                               const node_state *node, dual pool, amounts *inflow) {
    const phase_state *liquid = &node->phase[LIQUID];
    const dual intake = dual_add(dual_unknown(node->pressure, 0), pool);
    const dual volume = dual_mul(pump_flow(pb, p, f, intake, liquid->density, liquid->viscosity),
                                 share_drawn(node, LIQUID));
    take_phase(liquid, volume, inflow);
}

#endif
