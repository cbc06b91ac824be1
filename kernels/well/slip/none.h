/* Homogeneous flow: both phases move with the mixture. */
#ifndef DW_KERNELS_WELL_SLIP_NONE_H
#define DW_KERNELS_WELL_SLIP_NONE_H

#include "law.h"

KERNEL gas_flux none_flux(const slip_settings *law, const slip_entries *at, slip_pipe pipe) {
    (void)law, (void)pipe;
    const mask forward = at->velocity >= 0.0;
    gas_flux flux;
    CLEAR(&flux);
    flux.by.velocity = pick(forward, at->saturation[CHILD], at->saturation[PARENT]);
    flux.by.saturation[CHILD] = only(forward, at->velocity);
    flux.by.saturation[PARENT] = only(unless(forward), at->velocity);
    flux.value = flux.by.velocity * at->velocity;
    return flux;
}

#endif
