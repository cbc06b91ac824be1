/* The profile parameter of Dix (1971), with Shi's drift. */
#ifndef DW_KERNELS_WELL_SLIP_DIX_H
#define DW_KERNELS_WELL_SLIP_DIX_H

#include "drift.h"
#include "math/elementary.h"

/* s C_0 = s^n / (s^n + (1 - s)^n), with n = (rho_l / rho_g)^0.1. */
KERNEL slip_term dix_share(const slip_settings *law, real s, real n) {
    (void)law;
    const mask inside = (s > BY_PRECISION(1e-100, 1e-20)) & (s < 1.0);
    const real log_odds = logarithm(pick(inside, (1.0 - s) / s, splat(1)));
    const real odds = exponential(n * log_odds);
    const real share = 1.0 / (1.0 + odds);
    const real spread = n * share * (odds * share);
    const slip_term within = {share, spread / (s * (1.0 - s)),
                              only(n > 1.0, 0.2 * spread * log_odds)};
    const slip_term end = {to_flag(s >= 1.0), to_flag(n == 1.0), splat(0)};
    return pick_term(inside, within, end);
}

KERNEL gas_flux dix_flux(const slip_settings *law, const slip_entries *at, slip_pipe pipe) {
    const slip_scales k = find_scales(law, at, pipe.diameter);
    const real n = greater(exponential(-0.2 * logarithm(k.density_root)), splat(1));
    gas_shares shares;
    FIND_SHARES(shares, dix_share, law, at, pipe, n);
    return flux_shaped_by_density(law, at, &k, &shares, pipe.orientation);
}

#endif
