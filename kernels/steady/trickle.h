/* What counts as flow at a wellhead: neither gas alone, nor a trickle, nor a seep of steam. */
#ifndef DW_KERNELS_STEADY_TRICKLE_H
#define DW_KERNELS_STEADY_TRICKLE_H

#include "goals.h"

/* A wellhead flows if it passes this rate, kg/s, or this share of what its feeds would give into an
 * empty hole if that is less. */
#define TRICKLE_RATE 0.1
#define TRICKLE_SHARE 1e-3
#define NO_RATE 1e-9

/* Steam that rises from over standing water must pass so many times that, or this mass flux,
 * kg/m2/s, which is a hundredth of a wide-open well's. */
#define SEEP_FACTOR 10.0
#define SEEP_FLUX 30.0

/* At a wellhead, water above the first enthalpy is mostly steam, and above the second it is dry but
 * for a few per cent, J/kg. */
#define CAP_ENTHALPY 1.7e6
#define DRY_ENTHALPY 2.6e6

/* A pump delivers though the wellhead does not. A curve is of the wellhead alone. */
KERNEL mask is_pumped(const batch *b) {
    mask pumped = all_lanes_if(b->model->pumps > 0);
    for (int f = 0; b->model->study == STUDY_NONE && f < b->model->feeds; f++) {
        VIEW(feed, zone, b->feeds, f);
        pumped |= (zone->rate < 0.0) | (zone->draw[LIQUID] > 0.0);
    }
    return pumped;
}

KERNEL mask is_mostly_steam(const feed *zone) {
    return zone->inflow.content[ENERGY] > CAP_ENTHALPY;
}

/* Whether water may stand in the well, or pass from one reservoir to another, while only steam
 * leaves. That can hold the wellhead far above any pressure at which the well gives its flow. */
KERNEL mask may_leave_water_behind(const batch *b) {
    mask has_water = all_lanes_if(0);
    for (int f = 0; SOLVENT_BOILS && b->model->feeds > 1 && f < b->model->feeds; f++) {
        VIEW(feed, zone, b->feeds, f);
        has_water |= (zone->inflow_index > 0.0) & unless(is_mostly_steam(zone));
    }
    return has_water & unless(is_pumped(b));
}

/* `potential` is what the feeds would give into an empty hole. A throttled well flows at half of
 * its limit. */
KERNEL void set_least_rates(const batch *b, real potential, steady_search *s) {
    VIEW(segment, top, b->segments, 0);
    const real limit = most_rate_of(&s->limits);
    const real most = pick(limit > 0.0, 0.5 * limit, splat(ANY_RATE));
    const real trickle = clamp(TRICKLE_SHARE * potential, NO_RATE, TRICKLE_RATE);
    const real seep = lesser(SEEP_FACTOR * trickle, SEEP_FLUX * top->area);
    s->trickle = lesser(trickle, most);
    s->seep = only(is_producer(&s->limits) & may_leave_water_behind(b), lesser(seep, most));
}

/* The least rate that counts if a stream is dry steam, or else zero. */
KERNEL real least_of_stream(const steady_search *s, real water_share, real enthalpy) {
    return only(enthalpy > DRY_ENTHALPY * water_share, s->seep);
}

/* The rate as far as it counts as flow. */
KERNEL real counted_rate(const steady_search *s, real rate, real water_share) {
    const mask is_dry =
        (rate > 0.0) & is_gas_alone(water_share, s->wetness) & (s->job != JOB_CLOSED);
    return s->direction * pick(is_dry, rate * 2.0 * water_share / s->wetness, rate);
}

#endif
