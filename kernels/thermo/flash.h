/* The fluid in equilibrium at a given pressure and composition, by Newton's method.
 *
 * The unknowns are a node's, but for the quality, the gas's share of the mass, which takes the
 * place of the saturation. Contents are linear in it, and phases come and go by the same rules. */
#ifndef DW_KERNELS_THERMO_FLASH_H
#define DW_KERNELS_THERMO_FLASH_H

#include "node.h"
#include "phase_change.h"

#include "math/block.h"

enum { QUALITY = SATURATION, MOST_FLASH_STEPS = 40 };

#define MOST_FLASH_TEMPERATURE_CHANGE 50.0
/* The share of the mass that stands for the film of mixture.h. */
#define FLASH_FILM 1e-11
#define LIQUID_HEAT_CAPACITY 4400.0 /* roughly, for guesses */
#define CRITICAL_ENTHALPY 2.1e6
#define EXACT_FLASH BY_PRECISION(1e-10, 1e-5)

typedef struct {
    real density;
    real viscosity;
    real content[UNKNOWNS]; /* mass fractions, and enthalpy */
} phase_values;

/* An absent phase has the values of the other. */
typedef struct {
    variables x;
    phase_values phase[PHASES];
    real solved;
} flashed;

/* The mass fractions, and a weighted sum of enthalpy, temperature and quality. */
typedef struct {
    real fraction[COMPONENTS];
    real by_enthalpy;
    real by_temperature;
    real by_quality;
    real sum;
} flash_goal;

KERNEL real quality_of(const flashed *f) { return f->x.value[QUALITY]; }

/* A mass fraction, or the enthalpy, of the phases mixed in any proportion. */
KERNEL real content_at(const flashed *f, real quality, int k) {
    const real liquid = f->phase[LIQUID].content[k];
    return liquid + quality * (f->phase[GAS].content[k] - liquid);
}

KERNEL real specific_volume(const flashed *f, real quality) {
    return quality / f->phase[GAS].density + (1.0 - quality) / f->phase[LIQUID].density;
}

/* A phase that alone can hold some component is kept, be there none of it. Salt has its film. */
KERNEL void settle_flash(const problem *pb, variables *x) {
    if (IN_GAS & ~IN_LIQUID) x->value[QUALITY] = greater(x->value[QUALITY], splat(0));
    if ((IN_LIQUID & ~IN_GAS) && !HAS_SALT) x->value[QUALITY] = lesser(x->value[QUALITY], splat(1));
    settle(pb, x);
}

KERNEL dual phase_content_of(const phase_properties *law, int k) {
    return k == ENERGY ? law->enthalpy : law->mass_fraction[k == ENERGY ? 0 : k];
}

KERNEL void evaluate_phases(const problem *pb, const variables *x, closure *c, mask open,
                            phase_properties law[PHASES]) {
    CLEAR(&law[LIQUID]);
    CLEAR(&law[GAS]);
    if (any_lane(open & has_liquid(x)))
        law[LIQUID] = fluid_liquid(pb, c->pressure, c->temperature, c->mole_fraction[LIQUID]);
    if (any_lane(open & has_gas(x)))
        law[GAS] = fluid_gas(pb, c->pressure, c->temperature, c->mole_fraction[GAS]);
    BLEND(unless(has_liquid(x)), &law[LIQUID], &law[GAS]);
    BLEND(unless(has_gas(x)), &law[GAS], &law[LIQUID]);
#if HAS_CRITICAL_POINT
    if (!any_lane(open & is_near_critical(x))) return;
    const variables at = *x;
    const dual T = c->temperature;
    critical_state water;
    fluid_near_critical(&at, &T, &water);
    BLEND(is_near_critical(x), &c->temperature, &water.temperature);
    EACH(phase, PHASES) BLEND(is_near_critical(x), &law[phase], &water.phase[phase]);
#endif
}

/* The change in the unknowns that meets the goal, at constant pressure. */
KERNEL void solve_flash_step(const flash_goal *goal, const closure *c,
                             const phase_properties law[PHASES], real primary[UNKNOWNS]) {
    block_row rows[UNKNOWNS];
    EACH(k, UNKNOWNS) {
        const dual liquid = phase_content_of(&law[LIQUID], k);
        const dual gas = phase_content_of(&law[GAS], k);
        dual excess = by_volume(&c->saturation, &liquid, &gas);
        if (k == ENERGY)
            excess = dual_add(dual_scale(goal->by_enthalpy, excess),
                              dual_add(dual_scale(goal->by_temperature, c->temperature),
                                       dual_scale(goal->by_quality, c->saturation)));
        if (is_salt(k))
            excess =
                dual_add(excess, dual_scale(splat(FLASH_FILM), c->mole_fraction[LIQUID][SALT]));
        excess.v -= k == ENERGY ? goal->sum : goal->fraction[k == ENERGY ? 0 : k];
        rows[k].rest = dual_constant(k == 0 ? splat(0) : excess.v);
        EACH(j, UNKNOWNS) rows[k].own[j] = j == 0 || k == 0 ? splat(j == k) : excess.d[j];
    }
    const amounts x = solve_block(rows);
    EACH(j, UNKNOWNS) primary[j] = j == 0 ? splat(0) : x.of[j].v;
}

/* How far a step is from being linear. */
KERNEL real measure_flash_step(const variables *x, const real change[VARIABLES]) {
    real size = magnitude(change[TEMPERATURE]) * pick(has_gas(x), splat(0.01), splat(0.002));
    if (COMPONENTS > 1 && SOLVENT_BOILS)
        size += 0.05 * magnitude(change[QUALITY]) / (x->value[QUALITY] + 1e-4);
    for (int i = 1; i < COMPONENTS; i++) size += magnitude(change[FRACTION + i]);
    if (!any_lane(is_near_critical(x))) return size;
    /* The heat capacity there may double within a kelvin. */
    return pick(is_near_critical(x),
                0.1 * magnitude(change[TEMPERATURE]) +
                    only(is_merged(x), magnitude(change[QUALITY])),
                size);
}

KERNEL flashed take_flash_step(const problem *pb, const flash_goal *goal, uniform tolerance,
                               mask open, const variables *x) {
    closure c = close_node(pb, x);
    phase_properties law[PHASES];
    real primary[UNKNOWNS];
    real change[VARIABLES];
    evaluate_phases(pb, x, &c, open, law);
    solve_flash_step(goal, &c, law, primary);
    spread_change(x, primary, change);
    change[VELOCITY] = splat(0);
    real reach = greater(magnitude(change[TEMPERATURE]) / MOST_FLASH_TEMPERATURE_CHANGE, splat(1));
    if (HAS_SALT) reach = greater(reach, salt_reach(x, change));
    const real damping = 1.0 / reach;
    flashed f;
    f.x = *x;
    EACH(k, VARIABLES) f.x.value[k] += damping * change[k];
    EACH(j, UNKNOWNS) primary[j] *= damping;
    EACH(phase, PHASES) {
        f.phase[phase].density =
            greater(dual_after(&law[phase].density, primary), 0.5 * law[phase].density.v);
        f.phase[phase].viscosity = law[phase].viscosity.v;
        EACH(k, UNKNOWNS) {
            const dual content = phase_content_of(&law[phase], k);
            f.phase[phase].content[k] = dual_after(&content, primary);
        }
    }
    const real size = measure_flash_step(x, change);
    const real quality = quality_of(&f);
    const mask stays_mixed =
        (size <= tolerance) & (quality > 0.0) & (quality < 1.0) & unless(is_merged(x));
    if (any_lane(open & unless(stays_mixed))) {
        variables settled = f.x;
        settle_flash(pb, &settled);
        BLEND(unless(stays_mixed), &f.x, &settled);
    }
    f.solved = to_flag(((size <= tolerance) & (f.x.phases == x->phases)) |
                       (size + magnitude(change[QUALITY]) <= EXACT_FLASH));
    return f;
}

/* Goes from the settled state in f to the goal, in the open lanes. */
KERNEL_CALL void flash(const problem *pb, const flash_goal *goal, uniform tolerance, mask open,
                       flashed *f) {
    for (int k = 0; k < MOST_FLASH_STEPS && any_lane(open); k++) {
        const flashed next = take_flash_step(pb, goal, tolerance, open, &f->x);
        BLEND(open, f, &next);
        open &= unless(is_set(next.solved));
    }
}

/* A first guess that holds one phase of the solvent, or both. */
KERNEL_CALL flashed guess_flash(const problem *pb, real pressure, real temperature, real phases) {
    flashed f;
    CLEAR(&f);
    f.x.value[PRESSURE] = pressure;
    f.x.value[TEMPERATURE] = temperature;
    f.x.value[QUALITY] = to_flag(phases == ONLY_GAS);
    f.x.phases = SOLVENT_BOILS ? phases : splat(BOTH_PHASES);
    EACH(phase, PHASES) {
        f.phase[phase].density = splat(1e3);
        f.phase[phase].viscosity = splat(1e-3);
    }
    settle_flash(pb, &f.x);
    return f;
}

/* Puts a guess at a temperature in brine with that share of salt by mass. */
KERNEL void salt_guess(const problem *pb, real salt, real T, mask open, flashed *f) {
#if HAS_SALT
    variables x = f->x;
    x.value[TEMPERATURE] = T;
    x.value[QUALITY] = splat(0);
    x.value[FRACTION + SALT] = salt_by_moles(salt);
    x.phases = splat(ONLY_LIQUID);
    settle_flash(pb, &x);
    BLEND(open & (salt > 0.0), &f->x, &x);
#else
    (void)pb, (void)salt, (void)T, (void)open, (void)f;
#endif
}

/* Water above the critical point's enthalpy starts as hot steam, and below it as warm liquid. */
KERNEL flashed guess_by_enthalpy(const problem *pb, real pressure, real enthalpy) {
    const mask steam = enthalpy > CRITICAL_ENTHALPY;
    return guess_flash(
        pb, pressure,
        pick(steam, splat(700), clamp(273.15 + enthalpy * (1 / LIQUID_HEAT_CAPACITY), 274, 600)),
        pick(steam, splat(ONLY_GAS), splat(ONLY_LIQUID)));
}

/* Moves a state to another pressure, as a guess. Steam keeps its share of a boiling mixture's. */
KERNEL void move_flash(const problem *pb, real pressure, mask open, flashed *f) {
    variables x = f->x;
#if SOLVENT_BOILS
    if (any_lane(open & has_both(&x))) {
        real steam = pressure;
        if (COMPONENTS > 1)
            steam *= least_liquid_pressure(pb, x.value[TEMPERATURE]) / x.value[PRESSURE];
        x.value[TEMPERATURE] = pick(has_both(&x), boiling_point(pb, steam), x.value[TEMPERATURE]);
    }
#else
    (void)pb;
#endif
    x.value[PRESSURE] = pressure;
    /* Near a critical point, a phase has no states far beyond its own. */
    const mask is_near = open & (is_near_critical(&f->x) | is_near_critical(&x));
    if (any_lane(is_near)) {
        variables settled = x;
        settle_flash(pb, &settled);
        BLEND(is_near, &x, &settled);
    }
    BLEND(open, &f->x, &x);
}

#endif
