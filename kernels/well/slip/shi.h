/* The drift-flux law of Shi et al. (2005) as a monotone two-point flux (paper, appendix I). */
#ifndef DW_KERNELS_WELL_SLIP_SHI_H
#define DW_KERNELS_WELL_SLIP_SHI_H

#include "law.h"

/* A function of the saturation and of the flooding ratio max(1, F_nu |u| / V_sgf). */
typedef struct {
    real value;
    real by_saturation;
    real by_flooding;
} slip_term;

KERNEL slip_term pick_term(mask m, slip_term yes, slip_term no) {
    BLEND(m, &no, &yes);
    return no;
}

/* s C_0 */
KERNEL slip_term gas_share(const slip_settings *law, real s, real flooding) {
    const real unclamped = (s * flooding - law->profile_onset) * law->profile_scale;
    const real gamma = clamp(unclamped, 0, 1);
    const real bend = (law->profile - 1.0) * gamma;
    const real inverse = 1.0 / (1.0 + bend * gamma);
    const real c0 = law->profile * inverse;
    const real by_beta =
        only(unclamped <= 1.0, -2.0 * law->profile_scale * bend * inverse * s * c0);
    const slip_term share = {s * c0, c0 + by_beta * flooding, by_beta * s};
    return share;
}

/* K~, which runs from bubbly flow to flooding. */
KERNEL slip_term rise_factor(const slip_settings *law, real s, slip_term share, real flooding) {
    const real ku = law->kutateladze;
    const slip_term bubbly = {1.53 * s, splat(1.53), splat(0)};
    const slip_term flooded = {ku * share.value, ku * share.by_saturation, ku * share.by_flooding};
    const slip_term outside = pick_term(s <= law->bubble_limit, bubbly, flooded);
    const mask between = (s > law->bubble_limit) & (s < law->flooding_onset);
    if (!any_lane(between)) return outside;
    const slip_term onset = gas_share(law, law->flooding_onset, flooding);
    const real start = 1.53 * law->bubble_limit;
    const real rise = ku * onset.value - start;
    const real along = (s - law->bubble_limit) * law->transition_scale;
    const slip_term line = {start + along * rise, rise * law->transition_scale,
                            along * ku * onset.by_flooding};
    return pick_term(between, line, outside);
}

/* The scales of the law. Derivatives are taken in the logarithms of the first two. */
typedef struct {
    real bubble_velocity; /* U_c */
    real density_root;    /* sqrt(rho_g / rho_l) */
    real flooding;
    real flooding_by_velocity;
    real per_density[PHASES]; /* reciprocals, which share one division */
    real per_buoyancy;
    real per_tension;
} slip_scales;

KERNEL slip_scales find_scales(const slip_settings *law, const slip_entries *at) {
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
    k.flooding = splat(1);
    k.flooding_by_velocity = splat(0);
    if (any_lane(law->flooding_scale != 0.0)) {
        const real slope = law->flooding_scale * k.density_root / k.bubble_velocity;
        k.flooding = greater(slope * magnitude(at->velocity), splat(1));
        k.flooding_by_velocity = only(k.flooding > 1.0, pick(at->velocity < 0.0, -slope, slope));
    }
    return k;
}

/* Turns derivatives in ln U_c, ln sqrt(rho_g / rho_l) and the flooding ratio into the entries'. */
KERNEL void chain_scales(gas_flux *flux, const slip_entries *at, const slip_scales *k,
                         real by_bubble, real by_root, real by_flooding) {
    const real by_log_flooding = by_flooding * k->flooding_by_velocity * at->velocity;
    by_bubble = 0.25 * (by_bubble - by_log_flooding);
    by_root = 0.5 * (by_root + by_log_flooding);
    const real by_buoyancy = by_bubble * k->per_buoyancy;
    flux->by.density[LIQUID] = by_buoyancy - (2.0 * by_bubble + by_root) * k->per_density[LIQUID];
    flux->by.density[GAS] = by_root * k->per_density[GAS] - by_buoyancy;
    flux->by.surface_tension = by_bubble * k->per_tension;
    flux->by.velocity += by_flooding * k->flooding_by_velocity;
}

/* The mixture carries gas from its upstream end. Gas also drifts from the lower end, as far as
 * the liquid at the upper end gives way. */
KERNEL gas_flux shi_flux(const slip_settings *law, const slip_entries *at, real orientation) {
    const slip_scales k = find_scales(law, at);
    const slip_term child = gas_share(law, at->saturation[CHILD], k.flooding);
    const slip_term parent = gas_share(law, at->saturation[PARENT], k.flooding);
    const mask forward = at->velocity >= 0.0;
    const mask upright = orientation >= 0.0;
    const slip_term carried = pick_term(forward, child, parent);
    const slip_term upper = pick_term(upright, parent, child);
    const slip_term rise =
        rise_factor(law, pick(upright, at->saturation[CHILD], at->saturation[PARENT]),
                    pick_term(upright, child, parent), k.flooding);

    const real liquid = greater(1.0 - upper.value, splat(0));
    const real inverse = 1.0 / (upper.value * k.density_root + liquid);
    const real speed = k.bubble_velocity * orientation;
    const real by_rise = speed * liquid * inverse; /* U_c o G */
    const real by_upper = -speed * rise.value * k.density_root * inverse * inverse;
    const real drift = by_rise * rise.value;

    const real by_upstream = carried.by_saturation * at->velocity;
    const real by_above = by_upper * upper.by_saturation;
    const real by_below = by_rise * rise.by_saturation;
    gas_flux flux;
    flux.value = carried.value * at->velocity + drift;
    flux.by.saturation[CHILD] = only(forward, by_upstream) + pick(upright, by_below, by_above);
    flux.by.saturation[PARENT] =
        only(unless(forward), by_upstream) + pick(upright, by_above, by_below);
    flux.by.velocity = carried.value;
    chain_scales(&flux, at, &k, drift, by_upper * upper.value * liquid,
                 carried.by_flooding * at->velocity + by_upper * upper.by_flooding +
                     by_rise * rise.by_flooding);
    return flux;
}

/* The slip dies away as the gas reaches its flooding velocity. */
KERNEL mask shi_is_past_cusp(const slip_settings *law, const slip_entries *at) {
    return at->saturation[CHILD] * find_scales(law, at).flooding >= 1.0;
}

#endif
