/* Water and steam by IAPWS-IF97 (regions 1, 2 and 4), with the IAPWS viscosity for industrial use
 * (R12-08) and surface tension (R1-76). Needs COMPONENTS. */
#ifndef DW_KERNELS_FLUIDS_IF97_H
#define DW_KERNELS_FLUIDS_IF97_H

#include "if97_terms.h"
#include "math/elementary.h"
#include "phase.h"

#define WATER_GAS_CONSTANT 461.526
#define WATER_MOLAR_MASS 0.018015257
#define CRITICAL_TEMPERATURE 647.096
#define CRITICAL_PRESSURE 22.064e6
#define CRITICAL_DENSITY 322.0
#define IF97_COLDEST 273.15
#define IF97_HOTTEST 1073.15
#define IF97_HIGHEST_PRESSURE 1e8
#define REGION_1_HOTTEST 623.15
#define REGION_3_LEAST_PRESSURE 16.529e6

#define FLOW_WORK ALL_PHASES
#define HOTTEST 1100.0
#ifndef HOTTEST_LIQUID
#define HOTTEST_LIQUID 630.0
#endif

KERNEL real square_and_multiply(real r, real x, int multiply) {
    if (multiply) return r * r * x;
    return r * r;
}

/* x^n for a constant n below 64, or 1 for a negative n. The compiler folds the tests, and shares
 * the products between exponents. */
KERNEL real power(real x, int n) {
    real r = splat(1);
    if (n < 0) return r;
    if (n & 32) r = x;
    r = square_and_multiply(r, x, n & 16);
    r = square_and_multiply(r, x, n & 8);
    r = square_and_multiply(r, x, n & 4);
    r = square_and_multiply(r, x, n & 2);
    return square_and_multiply(r, x, n & 1);
}

/* Sums of terms t = n x^I y^J, weighted by their exponents. */
typedef struct {
    real row;    /* of the row so far: n y^J */
    real row_j;  /* J n y^J */
    real row_jj; /* J (J - 1) n y^J */
    real plain;  /* t */
    real i;      /* I t */
    real ii;     /* I (I - 1) t */
    real j;
    real ij;
    real jj;
} term_sums;

/* Sums start at minus zero, to which the compiler may leave out an addition. */
KERNEL term_sums no_terms(void) {
    const real z = splat(-0.0);
    const term_sums sums = {z, z, z, z, z, z, z, z, z};
    return sums;
}

KERNEL void add_term(term_sums *s, real y, real inverse_y, int J, uniform n) {
    const real y_power = power(y, J) * power(inverse_y, -J);
    s->row += n * y_power;
    if (J != 0) s->row_j += n * J * y_power;
    if (J != 0 && J != 1) s->row_jj += n * J * (J - 1) * y_power;
}

KERNEL void add_row(term_sums *s, real x_power, int I) {
    const real plain = x_power * s->row;
    const real by_j = x_power * s->row_j;
    if (I != 0) s->i += (uniform)I * plain;
    if (I != 0) s->ij += (uniform)I * by_j;
    if (I > 1) s->ii += (uniform)(I * (I - 1)) * plain;
    s->plain += plain;
    s->j += by_j;
    s->jj += x_power * s->row_jj;
    s->row = s->row_j = s->row_jj = splat(-0.0);
}

#define GIBBS_TERM(J, n) add_term(&s, y, inverse_y, J, n);

typedef struct {
    property density;
    property enthalpy;
} water_state;

KERNEL water_state if97_liquid(real p, real T) {
    const uniform unit_pressure = 16.53e6;
    const uniform scale = WATER_GAS_CONSTANT * 1386.0;
    const real inverse_T = 1.0 / T;
    const real tau = 1386.0 * inverse_T;
    const real x = 7.1 - p * (1 / unit_pressure);
    const real y = tau - 1.222;
    const real inverse_x = 1.0 / x;
    const real inverse_y = 1.0 / y;
    term_sums s = no_terms();
#define LIQUID_ROW(I) add_row(&s, power(x, I), I);
    LIQUID_TERMS(GIBBS_TERM, LIQUID_ROW)
    const real inverse_i = 1.0 / s.i;
    const real per_pascal = inverse_x * (1 / unit_pressure);
    const real density = -(unit_pressure / WATER_GAS_CONSTANT) * x * inverse_T * inverse_i;
    const water_state w = {{density, density * s.ii * inverse_i * per_pascal,
                            density * inverse_T * (tau * inverse_y * s.ij * inverse_i - 1.0)},
                           {scale * s.j * inverse_y, -scale * s.ij * inverse_y * per_pascal,
                            -scale * s.jj * inverse_y * inverse_y * tau * inverse_T}};
    return w;
}

KERNEL term_sums ideal_steam_sums(real y, real inverse_y) {
    term_sums s = no_terms();
#define IDEAL_ROW(I) add_row(&s, splat(1), I);
    IDEAL_STEAM_TERMS(GIBBS_TERM, IDEAL_ROW)
    return s;
}

/* Over x, which every term holds. */
KERNEL term_sums residual_steam_sums(real x, real y, real inverse_y) {
    term_sums s = no_terms();
#define STEAM_ROW(I) add_row(&s, power(x, (I)-1), I);
    STEAM_TERMS(GIBBS_TERM, STEAM_ROW)
    return s;
}

/* Holds down to zero pressure, as the steam in dry gas needs. */
KERNEL_CALL water_state if97_steam(real p, real T) {
    const uniform scale = WATER_GAS_CONSTANT * 540.0;
    const real inverse_T = 1.0 / T;
    const real tau = 540.0 * inverse_T;
    const real inverse_tau = T * (1 / 540.0);
    const real x = p * 1e-6;
    const real y = tau - 0.5;
    const real inverse_y = 1.0 / y;
    const term_sums ideal = ideal_steam_sums(tau, inverse_tau);
    const term_sums s = residual_steam_sums(x, y, inverse_y);
    const real inverse_z = 1.0 / (1.0 + x * s.i);
    const real per_pascal = (1 / WATER_GAS_CONSTANT) * inverse_T * inverse_z;
    const real density = p * per_pascal;
    const real curvature = ideal.jj * inverse_tau * inverse_tau + x * s.jj * inverse_y * inverse_y;
    const water_state w = {{density, per_pascal * inverse_z * (1.0 - x * s.ii),
                            density * inverse_T * (tau * inverse_y * x * s.ij * inverse_z - 1.0)},
                           {scale * (ideal.j * inverse_tau + x * s.j * inverse_y),
                            scale * 1e-6 * s.ij * inverse_y, -scale * curvature * tau * inverse_T}};
    return w;
}

/* J/kg/K */
KERNEL real steam_entropy(real p, real T) {
    const real tau = 540.0 / T;
    const real x = p * 1e-6;
    const real y = tau - 0.5;
    const term_sums ideal = ideal_steam_sums(tau, 1.0 / tau);
    const term_sums s = residual_steam_sums(x, y, 1.0 / y);
    return WATER_GAS_CONSTANT *
           (ideal.j - ideal.plain - logarithm(x) + x * (tau * s.j / y - s.plain));
}

/* Region 4 is a quadratic in beta = (p / 1 MPa)^(1/4), and in a transformed temperature theta. */
#define N1 0.11670521452767e4
#define N2 (-0.72421316703206e6)
#define N3 (-0.17073846940092e2)
#define N4 0.12020824702470e5
#define N5 (-0.32325550322333e7)
#define N6 0.14915108613530e2
#define N7 (-0.48232657361591e4)
#define N8 0.40511340542057e6
#define N9 (-0.23855557567849)
#define N10 0.65017534844798e3

KERNEL curve fluid_saturation_pressure(const problem *pb, real T) {
    (void)pb;
    const real pole = 1.0 / (T - N10);
    const real theta = T + N9 * pole;
    const real a = N2 + theta * (N1 + theta);
    const real b = N5 + theta * (N4 + theta * N3);
    const real c = N8 + theta * (N7 + theta * N6);
    const real radical = root(b * b - 4.0 * a * c);
    const real inverse = 1.0 / ((radical - b) * radical);
    const real beta = 2.0 * c * radical * inverse;
    const real by_theta =
        (N7 + 2 * N6 * theta) + beta * ((N4 + 2 * N3 * theta) + beta * (N1 + 2.0 * theta));
    const real cube = 1e6 * beta * beta * beta;
    const curve p = {cube * beta,
                     4.0 * cube * by_theta * (radical - b) * inverse * (1.0 - N9 * pole * pole)};
    return p;
}

KERNEL real fluid_saturation_temperature(const problem *pb, real p) {
    (void)pb;
    const real beta = root(root(1e-6 * clamp(p, 200, CRITICAL_PRESSURE)));
    const real e = N6 + beta * (N3 + beta);
    const real f = N7 + beta * (N4 + beta * N1);
    const real g = N8 + beta * (N5 + beta * N2);
    const real d = 2.0 * g / (-f - root(f * f - 4.0 * e * g));
    return 0.5 * (N10 + d - root((N10 - d) * (N10 - d) - 4 * N9));
}

/* Region 3, about the critical point, lies above this pressure and 623.15 K. */
KERNEL real region_3_pressure(real T) {
    return 0.34805185628969e9 + T * (-0.11671859879975e7 + T * 0.10192970039326e4);
}

/* Without region 3. */
KERNEL mask if97_covers(real p, real T, mask has_liquid) {
    const mask region_2 = unless(has_liquid) & (T <= IF97_HOTTEST) & (p <= region_3_pressure(T));
    return (p <= IF97_HIGHEST_PRESSURE) & (T >= IF97_COLDEST) &
           ((T <= REGION_1_HOTTEST) | region_2);
}

KERNEL curve fluid_surface_tension(const problem *pb, real T) {
    (void)pb;
    const real tau = greater(1.0 - T * (1 / CRITICAL_TEMPERATURE), splat(0.01));
    const real part = 0.2358 * exponential(0.256 * logarithm(tau));
    const curve sigma = {
        part * tau * (1.0 - 0.625 * tau),
        only(tau > 0.01, part * (2.256 * 0.625 * tau - 1.256) * (1 / CRITICAL_TEMPERATURE))};
    return sigma;
}

/* A polynomial in x and y, with its derivatives. */
typedef struct {
    real row;
    real row_by_y;
    real value;
    real by_x;
    real by_y;
} polynomial;

KERNEL void add_monomial(polynomial *s, real y, int J, uniform n) {
    s->row += n * power(y, J);
    if (J != 0) s->row_by_y += n * J * power(y, J - 1);
}

KERNEL void add_polynomial_row(polynomial *s, real x, int I) {
    s->value += power(x, I) * s->row;
    s->by_y += power(x, I) * s->row_by_y;
    if (I != 0) s->by_x += (uniform)I * power(x, I - 1) * s->row;
    s->row = s->row_by_y = splat(-0.0);
}

KERNEL dual water_viscosity(dual density, dual T) {
    const real inverse_T = 1.0 / T.v;
    const real theta = CRITICAL_TEMPERATURE * inverse_T;
    const real delta = density.v * (1 / CRITICAL_DENSITY);
    const real z = splat(-0.0);
    polynomial s = {z, z, z, z, z};
#define VISCOSITY_TERM(J, n) add_monomial(&s, delta - 1.0, J, n);
#define VISCOSITY_ROW(I) add_polynomial_row(&s, theta - 1.0, I);
    VISCOSITY_TERMS(VISCOSITY_TERM, VISCOSITY_ROW)
    const real dilute =
        1.0 / (1.67752 + theta * (2.20462 + theta * (0.6366564 - 0.241605 * theta)));
    const real dilute_slope = (2.20462 + theta * (2 * 0.6366564 - 3 * 0.241605 * theta)) * dilute;
    const real mu =
        1e-4 * root(T.v * (1 / CRITICAL_TEMPERATURE)) * dilute * exponential(delta * s.value);
    return dual_chain2(mu, mu * (s.value + delta * s.by_y) * (1 / CRITICAL_DENSITY), density,
                       mu * inverse_T * (0.5 + theta * (dilute_slope - delta * s.by_x)), T);
}

/* A phase of water alone. The caller fills in the mass fractions. */
KERNEL phase_properties water_phase(const water_state *w, dual p, dual T) {
    phase_properties phase;
    phase.density = dual_property(w->density, p, T);
    phase.enthalpy = dual_property(w->enthalpy, p, T);
    phase.viscosity = water_viscosity(phase.density, T);
    for (int i = 0; i < COMPONENTS; i++) phase.mass_fraction[i] = dual_of(i == 0);
    return phase;
}

KERNEL phase_properties liquid_water(dual p, dual T) {
    const water_state w = if97_liquid(p.v, T.v);
    return water_phase(&w, p, T);
}

KERNEL phase_properties steam(dual p, dual T) {
    const water_state w = if97_steam(p.v, T.v);
    return water_phase(&w, p, T);
}

#endif
