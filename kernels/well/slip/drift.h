/* The monotone two-point flux of the paper's appendix I, with the drift velocity of Shi et al.
 * (2005), for any share s C_0 that rises from 0 to 1 with the saturation. */
#ifndef DW_KERNELS_WELL_SLIP_DRIFT_H
#define DW_KERNELS_WELL_SLIP_DRIFT_H

#include "law.h"

/* A function of the saturation, and of the one further number that shapes a law's share. */
typedef struct {
    real value;
    real by_saturation;
    real by_shape;
} slip_term;

KERNEL slip_term pick_term(mask m, slip_term yes, slip_term no) {
    BLEND(m, &no, &yes);
    return no;
}

/* The scales of the law. Derivatives are taken in the logarithms of the first three. */
typedef struct {
    real bubble_velocity; /* U_c */
    real density_root;    /* sqrt(rho_g / rho_l) */
    real kutateladze;
    real kutateladze_by_bond; /* d ln Ku / d ln Bo */
    real flooding;            /* max(1, F_nu |u| / V_sgf) */
    real flooding_by_velocity;
    real per_density[PHASES]; /* reciprocals, which share one division */
    real per_buoyancy;
    real per_tension;
} slip_scales;

typedef struct {
    real value;
    real by_bond;
} kutateladze_number;

/* Ku from the Bond number, by Pan, Webb and Oldenburg (2011), in a form that does not cancel. */
KERNEL kutateladze_number kutateladze_of(real bond) {
    const uniform wall_root = 0.08944271909999159; /* sqrt(C_w), with C_w = 0.008 */
    const real y = root(bond) * (1 / (142 * wall_root));
    const real w = root(1.0 + y * y);
    const kutateladze_number ku = {root(y / (wall_root * (1.0 + w))), 0.25 / w};
    return ku;
}

KERNEL slip_scales find_scales(const slip_settings *law, const slip_entries *at, real diameter) {
    const real buoyancy = greater(at->density[LIQUID] - at->density[GAS], splat(1e-3));
    const real densities = at->density[LIQUID] * at->density[GAS];
    const real lift = buoyancy * at->surface_tension;
    const real inverse = 1.0 / (densities * lift);
    slip_scales k;
    EACH(phase, PHASES) k.per_density[phase] = inverse * (lift * at->density[1 - phase]);
    k.per_buoyancy = inverse * (densities * at->surface_tension);
    k.per_tension = inverse * (densities * buoyancy);
    k.bubble_velocity = root(root(GRAVITY * lift) * k.per_density[LIQUID]);
    k.density_root = root(at->density[GAS] * k.per_density[LIQUID]);
    k.kutateladze = law->kutateladze;
    k.kutateladze_by_bond = splat(0);
    real flooding_scale = law->flooding_scale;
    const mask by_diameter = is_set(law->by_diameter);
    if (any_lane(by_diameter)) {
        const kutateladze_number ku =
            kutateladze_of(diameter * diameter * GRAVITY * buoyancy * k.per_tension);
        k.kutateladze = pick(by_diameter, ku.value, k.kutateladze);
        k.kutateladze_by_bond = only(by_diameter, ku.by_bond);
        flooding_scale = pick(by_diameter, flooding_scale / ku.value, flooding_scale);
    }
    k.flooding = splat(1);
    k.flooding_by_velocity = splat(0);
    if (any_lane(flooding_scale != 0.0)) {
        const real slope = flooding_scale * k.density_root / k.bubble_velocity;
        k.flooding = greater(slope * magnitude(at->velocity), splat(1));
        k.flooding_by_velocity = only(k.flooding > 1.0, pick(at->velocity < 0.0, -slope, slope));
    }
    return k;
}

/* The gas rises from an edge's lower end. */
KERNEL real lower_saturation(const slip_entries *at, real orientation) {
    return pick(orientation >= 0.0, at->saturation[CHILD], at->saturation[PARENT]);
}

KERNEL mask is_in_transition(const slip_settings *law, real s) {
    return (s > law->bubble_limit) & (s < law->flooding_onset);
}

/* A law's share at each end, and at the onset of flooding if the flux needs it. */
typedef struct {
    slip_term child;
    slip_term parent;
    slip_term onset;
} gas_shares;

#define FIND_SHARES(shares, share, law, at, pipe, shape)                                           \
    (shares).child = share(law, (at)->saturation[CHILD], shape);                                   \
    (shares).parent = share(law, (at)->saturation[PARENT], shape);                                 \
    (shares).onset = any_lane(is_in_transition(law, lower_saturation(at, (pipe).orientation)))     \
                         ? share(law, (law)->flooding_onset, shape)                                \
                         : (shares).child

typedef struct {
    slip_term term;
    real by_log_kutateladze;
} rise_term;

/* K~, which runs from bubbly flow to flooding. It never falls: where the flooding curve lies below
 * the end of the bubbly line, as in a capillary, it stays level. */
KERNEL rise_term rise_factor(const slip_settings *law, real ku, real s, slip_term share,
                             slip_term onset) {
    const real start = 1.53 * law->bubble_limit;
    const mask between = is_in_transition(law, s);
    const slip_term bubbly = {1.53 * lesser(s, law->bubble_limit),
                              only(s <= law->bubble_limit, splat(1.53)), splat(0)};
    rise_term flooded = {{ku * share.value, ku * share.by_saturation, ku * share.by_shape},
                         ku * share.value};
    if (any_lane(between)) {
        const real rise = ku * onset.value - start;
        const real along = (s - law->bubble_limit) * law->transition_scale;
        const rise_term line = {
            {start + along * rise, rise * law->transition_scale, along * ku * onset.by_shape},
            along * ku * onset.value};
        BLEND(between, &flooded, &line);
    }
    const mask floods = (s > law->bubble_limit) & (flooded.term.value >= start);
    const rise_term rise = {pick_term(floods, flooded.term, bubbly),
                            only(floods, flooded.by_log_kutateladze)};
    return rise;
}

/* A flux whose derivatives in the densities and the tension are still those in the scales. */
typedef struct {
    gas_flux flux;
    real by_bubble;
    real by_root;
    real by_kutateladze;
    real by_shape;
} scaled_flux;

/* The mixture carries gas from its upstream end. Gas also drifts from the lower end, as far as
 * the liquid at the upper end gives way. */
KERNEL scaled_flux drift_flux(const slip_settings *law, const slip_entries *at,
                              const slip_scales *k, const gas_shares *shares, real orientation) {
    const mask forward = at->velocity >= 0.0;
    const mask upright = orientation >= 0.0;
    const slip_term carried = pick_term(forward, shares->child, shares->parent);
    const slip_term upper = pick_term(upright, shares->parent, shares->child);
    const rise_term rise =
        rise_factor(law, k->kutateladze, lower_saturation(at, orientation),
                    pick_term(upright, shares->child, shares->parent), shares->onset);

    const real liquid = greater(1.0 - upper.value, splat(0));
    const real inverse = 1.0 / (upper.value * k->density_root + liquid);
    const real speed = k->bubble_velocity * orientation;
    const real by_rise = speed * liquid * inverse; /* U_c o G */
    const real by_upper = -speed * rise.term.value * k->density_root * inverse * inverse;

    const real by_upstream = carried.by_saturation * at->velocity;
    const real by_above = by_upper * upper.by_saturation;
    const real by_below = by_rise * rise.term.by_saturation;
    scaled_flux f;
    f.by_bubble = by_rise * rise.term.value;
    f.flux.value = carried.value * at->velocity + f.by_bubble;
    f.flux.by.saturation[CHILD] = only(forward, by_upstream) + pick(upright, by_below, by_above);
    f.flux.by.saturation[PARENT] =
        only(unless(forward), by_upstream) + pick(upright, by_above, by_below);
    f.flux.by.velocity = carried.value;
    f.by_root = by_upper * upper.value * liquid;
    f.by_kutateladze = by_rise * rise.by_log_kutateladze;
    f.by_shape =
        carried.by_shape * at->velocity + by_upper * upper.by_shape + by_rise * rise.term.by_shape;
    return f;
}

/* Turns the derivatives in the scales into the entries'. The shape's must have joined them. */
KERNEL gas_flux chain_scales(scaled_flux f, const slip_scales *k) {
    const real by_bubble = 0.25 * f.by_bubble;
    const real by_root = 0.5 * f.by_root;
    const real by_bond = f.by_kutateladze * k->kutateladze_by_bond;
    const real by_buoyancy = (by_bubble + by_bond) * k->per_buoyancy;
    f.flux.by.density[LIQUID] = by_buoyancy - (2.0 * by_bubble + by_root) * k->per_density[LIQUID];
    f.flux.by.density[GAS] = by_root * k->per_density[GAS] - by_buoyancy;
    f.flux.by.surface_tension = (by_bubble - by_bond) * k->per_tension;
    return f.flux;
}

/* For a share whose shape is ln sqrt(rho_g / rho_l). */
KERNEL gas_flux flux_shaped_by_density(const slip_settings *law, const slip_entries *at,
                                       const slip_scales *k, const gas_shares *shares,
                                       real orientation) {
    scaled_flux f = drift_flux(law, at, k, shares, orientation);
    f.by_root += f.by_shape;
    return chain_scales(f, k);
}

#endif
