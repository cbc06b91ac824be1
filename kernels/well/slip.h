/* The well's slip law. slip/law.h says how to add one. */
#ifndef DW_KERNELS_WELL_SLIP_H
#define DW_KERNELS_WELL_SLIP_H

#include "slip/none.h"
#include "slip/shi.h"

#define FLUX_IF_CHOSEN(NAME, name, word)                                                           \
    if (pb->model->slip == SLIP_##NAME) return name##_flux(&pb->settings->slip, at, orientation);

KERNEL gas_flux slip_flux(const problem *pb, const slip_entries *at, real orientation) {
    SLIP_LAWS(FLUX_IF_CHOSEN)
    return none_flux(NULL, at, orientation);
}

#define CUSP_IF_CHOSEN(NAME, name, word)                                                           \
    if (pb->model->slip == SLIP_##NAME) return name##_is_past_cusp(&pb->settings->slip, at);

KERNEL mask is_past_slip_cusp(const problem *pb, const slip_entries *at) {
    SLIP_LAWS(CUSP_IF_CHOSEN)
    return all_lanes_if(0);
}

#endif
