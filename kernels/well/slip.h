/* Each member's slip law. slip/law.h says how to add one. */
#ifndef DW_KERNELS_WELL_SLIP_H
#define DW_KERNELS_WELL_SLIP_H

#include "fluids/fluid.h"
#include "slip/dix.h"
#include "slip/none.h"
#include "slip/rouhani_axelsson.h"
#include "slip/shi.h"

KERNEL mask follows_law(const slip_settings *law, int which) {
    return law->model == (uniform)which;
}

KERNEL mask has_slip(const member_settings *settings) {
    return unless(follows_law(&settings->slip, SLIP_NONE));
}

#define FLUX_WHERE_CHOSEN(NAME, name, word)                                                        \
    if (any_lane(follows_law(law, SLIP_##NAME))) {                                                 \
        const gas_flux own = name##_flux(law, at, *pipe);                                          \
        BLEND(follows_law(law, SLIP_##NAME), flux, &own);                                          \
    }

/* A weight that depends on the velocity alone leaves the flux consistent and monotone. */
KERNEL void give_way_in_a_fall(const slip_settings *law, const slip_entries *at, slip_pipe pipe,
                               gas_flux *flux) {
    const mask falls =
        (at->velocity < 0.0) & unless(follows_law(law, SLIP_SHI) | follows_law(law, SLIP_NONE));
    if (!any_lane(falls)) return;
    const gas_flux shi = shi_flux(law, at, pipe);
    gas_flux mixed;
    MOVE_PART_WAY(&mixed, &shi, flux, rising_weight(at->velocity));
    mixed.by.velocity += rising_weight_slope(at->velocity) * (flux->value - shi.value);
    BLEND(falls, flux, &mixed);
}

KERNEL_RARE void flux_by_each_law(const slip_settings *law, const slip_entries *at,
                                  const slip_pipe *pipe, gas_flux *flux) {
    CLEAR(flux);
    SLIP_LAWS(FLUX_WHERE_CHOSEN)
    give_way_in_a_fall(law, at, *pipe, flux);
}

/* The usual law is inlined. The copies keep its entries in registers. */
KERNEL gas_flux flux_by_law(const slip_settings *law, const slip_entries *at, slip_pipe pipe) {
    if (!any_lane(unless(follows_law(law, SLIP_SHI)))) return shi_flux(law, at, pipe);
    const slip_entries entries = *at;
    const slip_pipe place = pipe;
    gas_flux flux;
    flux_by_each_law(law, &entries, &place, &flux);
    return flux;
}

/* Slip fades as the phases merge. */
KERNEL gas_flux slip_flux(const problem *pb, const slip_entries *at, slip_pipe pipe) {
    gas_flux flux = flux_by_law(&pb->settings->slip, at, pipe);
    const mask fades = is_merging(at->density[LIQUID], at->density[GAS]);
    if (!any_lane(fades)) return flux;
    const real ratio = at->density[GAS] / at->density[LIQUID];
    const curve share = merging(ratio);
    const gas_flux none = none_flux(&pb->settings->slip, at, pipe);
    const real by_gas =
        only(share.slope > 0.0, share.slope * (none.value - flux.value) / at->density[LIQUID]);
    gas_flux faded;
    MOVE_PART_WAY(&faded, &flux, &none, share.value);
    faded.by.density[GAS] += by_gas;
    faded.by.density[LIQUID] -= by_gas * ratio;
    BLEND(fades, &flux, &faded);
    return flux;
}

/* Whether a flow is faster than that at which its law has a cusp, which a steady survey must not
 * step over. Only Shi's has one. */
KERNEL mask is_past_slip_cusp(const problem *pb, const slip_entries *at, real diameter) {
    const slip_settings *law = &pb->settings->slip;
    return follows_law(law, SLIP_SHI) & shi_is_past_cusp(law, at, diameter);
}

#endif
