/* The fluid that flows from a reservoir into a feed. */
#ifndef DW_KERNELS_WELL_FEED_FLUID_H
#define DW_KERNELS_WELL_FEED_FLUID_H

#include "sources.h"
#include "thermo/flash.h"

/* What fixes the reservoir's state besides its pressure and gas, until it has been flashed. */
#define GIVEN_NOTHING 0.0
#define GIVEN_TEMPERATURE 1.0
#define GIVEN_ENTHALPY 2.0
#define GIVEN_SATURATION 3.0

#define COLDEST_ROCK 273.15
enum { TEMPERATURE_HALVINGS = 44 };

KERNEL mask has_merging_phases(const flashed *f) {
    return has_both(&f->x) & is_merging(f->phase[LIQUID].density, f->phase[GAS].density);
}

KERNEL real merging_of(const flashed *f) {
    if (!any_lane(has_merging_phases(f))) return splat(0);
    return only(has_merging_phases(f),
                merging(f->phase[GAS].density / f->phase[LIQUID].density).value);
}

/* A phase's part of mass_mobility. */
KERNEL real phase_conveyance(const flashed *f, int phase, real gas_saturation) {
    const real s = pick(all_lanes_if(phase == GAS), gas_saturation, 1.0 - gas_saturation);
    return feed_permeability(dual_constant(s), dual_constant(merging_of(f))).v *
           f->phase[phase].density / f->phase[phase].viscosity;
}

KERNEL real conveyance(const flashed *f, real gas_saturation) {
    return phase_conveyance(f, LIQUID, gas_saturation) + phase_conveyance(f, GAS, gas_saturation);
}

/* The quality of what flows through rock with a saturation, and the inverse. */
KERNEL real quality_in_rock(const flashed *f, real gas_saturation) {
    return phase_conveyance(f, GAS, gas_saturation) / conveyance(f, gas_saturation);
}

KERNEL real saturation_in_rock(const flashed *f) {
    const real gas = quality_of(f) / phase_conveyance(f, GAS, splat(1));
    const real liquid = (1.0 - quality_of(f)) / phase_conveyance(f, LIQUID, splat(0));
    const real s = root(gas) / (root(gas) + root(liquid));
    if (!any_lane(has_merging_phases(f))) return s;
    const real lead = merging_of(f) * (gas - liquid);
    const real odds = lead + root(lead * lead + 4.0 * gas * liquid);
    return pick(has_merging_phases(f), odds / (odds + 2.0 * liquid), s);
}

KERNEL flash_goal reservoir_goal(const feed *f) {
    const mask by_enthalpy = f->given == GIVEN_ENTHALPY;
    const mask by_quality = (f->given == GIVEN_SATURATION) & all_lanes_if(SOLVENT_BOILS);
    flash_goal goal;
    EACH(i, COMPONENTS) goal.fraction[i] = f->inflow.content[i];
    goal.by_enthalpy = to_flag(by_enthalpy);
    goal.by_quality = to_flag(by_quality);
    goal.by_temperature = to_flag(unless(by_enthalpy | by_quality));
    goal.sum =
        pick(by_enthalpy, f->inflow.content[ENERGY], pick(by_quality, splat(0.5), f->temperature));
    return goal;
}

KERNEL flashed guess_reservoir(const problem *pb, const feed *f) {
    const mask is_gas = (f->temperature >= HOTTEST_LIQUID) |
                        (f->pressure < least_liquid_pressure(pb, f->temperature));
    const mask boils = (f->given == GIVEN_SATURATION) & all_lanes_if(SOLVENT_BOILS);
    real T = f->temperature;
#if SOLVENT_BOILS
    T = pick(boils, lesser(boiling_point(pb, f->pressure), splat(HOTTEST_LIQUID)), T);
#endif
    flashed guess = guess_flash(
        pb, f->pressure, T,
        pick(boils, splat(BOTH_PHASES), pick(is_gas, splat(ONLY_GAS), splat(ONLY_LIQUID))));
    salt_guess(pb, f->inflow.content[SALT], T, f->given == GIVEN_TEMPERATURE, &guess);
    if (any_lane(f->given == GIVEN_ENTHALPY)) {
        const flashed by_enthalpy = guess_by_enthalpy(pb, f->pressure, f->inflow.content[ENERGY]);
        BLEND(f->given == GIVEN_ENTHALPY, &guess, &by_enthalpy);
    }
    return guess;
}

/* In the critical band a temperature hardly fixes the state, so the flash is told the place. */
KERNEL void place_dense_reservoir(const feed *f, mask open, flashed *rock, flash_goal *goal) {
#if HAS_CRITICAL_POINT
    open &= (f->given == GIVEN_TEMPERATURE) & is_in_region_3(f->pressure, f->temperature);
    if (!any_lane(open)) return;
    place_in_region_3(f->pressure, f->temperature, open, &rock->x);
    const flash_goal placed = {{splat(1)}, splat(0), splat(0), splat(1), quality_of(rock)};
    BLEND(open & is_merged(&rock->x), goal, &placed);
#else
    (void)f, (void)open, (void)rock, (void)goal;
#endif
}

/* A given saturation sets the quality by the phases' properties, which depend on that in turn. The
 * secant keeps the two from swinging. */
KERNEL_CALL flashed flash_reservoir(const problem *pb, const feed *f, mask open) {
    flash_goal goal = reservoir_goal(f);
    flashed rock = guess_reservoir(pb, f);
    place_dense_reservoir(f, open, &rock, &goal);
    real *const wanted = SOLVENT_BOILS ? &goal.sum : &goal.fraction[COMPONENTS - 1];
    real last_step = splat(INFINITY);
    real last_excess = splat(0);
    for (int k = 0; k < MOST_FLASH_STEPS && any_lane(open); k++) {
        flash(pb, &goal, EXACT_FLASH, open, &rock);
        const real quality = quality_in_rock(&rock, clamp(f->saturation, 1e-6, 1 - 1e-6));
        const real excess = quality - *wanted;
        open &= (f->given == GIVEN_SATURATION) & (magnitude(excess) > EXACT_FLASH * quality);
        const real slope = (last_excess - excess) / last_step;
        last_step = excess / greater(slope, splat(1));
        last_excess = excess;
        *wanted = pick(open, *wanted + last_step, *wanted);
    }
    open |= (f->given == GIVEN_SATURATION) & is_merged(&rock.x);
    rock.solved = only(unless(open), rock.solved);
    return rock;
}

/* Gas dissolves least in water of middling heat, so that a quality may have two temperatures or
 * none. Salt thickens the liquid as steam leaves, which slows the search above. Where either
 * defeats it, this halves the range of temperatures. */
KERNEL_CALL void bracket_saturation(const problem *pb, const feed *f, mask open, flashed *rock) {
    feed trial = *f;
    trial.given = splat(GIVEN_TEMPERATURE);
    real cold = splat(COLDEST_ROCK);
    real hot = guess_reservoir(pb, f).x.value[TEMPERATURE];
    if (HAS_SALT) hot = pick(f->inflow.content[SALT] > 0.0, splat(HOTTEST_LIQUID), hot);
    mask has_cold_side = all_lanes_if(0);
    for (int k = 0; k < TEMPERATURE_HALVINGS; k++) {
        trial.temperature = 0.5 * (cold + hot);
        const flashed state = flash_reservoir(pb, &trial, open);
        const mask is_hot = saturation_in_rock(&state) > f->saturation;
        BLEND(open & is_hot & has_cold_side, rock, &state);
        has_cold_side |= unless(is_hot);
        hot = pick(is_hot, trial.temperature, hot);
        cold = pick(is_hot, cold, trial.temperature);
    }
}

/* Fills in what a feed's reservoir gives, where that is still to do. Returns the reservoir's state,
 * whose temperature is not a number if the fluid has none such. */
KERNEL_CALL variables complete_feed(const problem *pb, real potential, mask open, feed *f) {
    open &= f->given != GIVEN_NOTHING;
    flashed rock = flash_reservoir(pb, f, open);
    if (SOLVENT_BOILS && COMPONENTS > 1) {
        const mask is_lost = open & (f->given == GIVEN_SATURATION) & unless(is_set(rock.solved));
        if (any_lane(is_lost)) bracket_saturation(pb, f, is_lost, &rock);
    }
    const real s = pick(f->given == GIVEN_SATURATION, f->saturation, saturation_in_rock(&rock));
    feed next = *f;
    EACH(k, UNKNOWNS) next.inflow.content[k] = content_at(&rock, quality_in_rock(&rock, s), k);
    next.inflow.content[ENERGY] += potential;
    next.saturation = s;
    next.temperature = rock.x.value[TEMPERATURE];
    next.inflow_index = f->darcy_index * conveyance(&rock, s) + f->productivity;
    next.given = splat(GIVEN_NOTHING);
    BLEND(open, f, &next);
    variables x = rock.x;
    x.value[TEMPERATURE] = pick(is_set(rock.solved), x.value[TEMPERATURE], splat(NAN));
    return x;
}

#endif
