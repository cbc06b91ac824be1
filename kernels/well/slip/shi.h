/* The drift-flux law of Shi et al. (2005). */
#ifndef DW_KERNELS_WELL_SLIP_SHI_H
#define DW_KERNELS_WELL_SLIP_SHI_H

#include "drift.h"

/* s C_0. Its shape is the flooding ratio. */
KERNEL slip_term shi_share(const slip_settings *law, real s, real flooding) {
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

KERNEL gas_flux shi_flux(const slip_settings *law, const slip_entries *at, slip_pipe pipe) {
    const slip_scales k = find_scales(law, at, pipe.diameter);
    gas_shares shares;
    FIND_SHARES(shares, shi_share, law, at, pipe, k.flooding);
    scaled_flux f = drift_flux(law, at, &k, &shares, pipe.orientation);
    const real by_log_flooding = f.by_shape * k.flooding_by_velocity * at->velocity;
    f.by_bubble -= by_log_flooding;
    f.by_root += by_log_flooding;
    f.by_kutateladze -= by_log_flooding;
    f.flux.by.velocity += f.by_shape * k.flooding_by_velocity;
    return chain_scales(f, &k);
}

/* The slip dies away as the gas reaches its flooding velocity. */
KERNEL mask shi_is_past_cusp(const slip_settings *law, const slip_entries *at, real diameter) {
    return at->saturation[CHILD] * find_scales(law, at, diameter).flooding >= 1.0;
}

#endif
