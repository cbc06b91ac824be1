/* The profile parameter of Rouhani and Axelsson (1970), with Shi's drift. */
#ifndef DW_KERNELS_WELL_SLIP_ROUHANI_AXELSSON_H
#define DW_KERNELS_WELL_SLIP_ROUHANI_AXELSSON_H

#include "drift.h"

/* C_0 = 1 + 0.12 (1 - x), where x is the quality that the share itself carries. That is a
 * quadratic in the share. `ratio` is rho_g / rho_l. */
KERNEL slip_term rouhani_axelsson_share(const slip_settings *law, real s, real ratio) {
    (void)law;
    const real lead = 1.12 - ratio;
    const real gap = 1.0 - s * lead;
    const real radical = root(gap * gap + 0.48 * s * ratio);
    const real share = pick(s < 1.0, 2.24 * s / (1.0 + s * lead + radical), splat(1));
    const real inverse = 1.0 / radical;
    const slip_term term = {share, (1.12 - lead * share) * inverse,
                            -2.0 * ratio * share * (share - s) * inverse};
    return term;
}

KERNEL gas_flux rouhani_axelsson_flux(const slip_settings *law, const slip_entries *at,
                                      slip_pipe pipe) {
    const slip_scales k = find_scales(law, at, pipe.diameter);
    gas_shares shares;
    FIND_SHARES(shares, rouhani_axelsson_share, law, at, pipe, k.density_root * k.density_root);
    return flux_shaped_by_density(law, at, &k, &shares, pipe.orientation);
}

#endif
