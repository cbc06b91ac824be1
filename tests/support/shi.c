#include "shi.h"

#include <math.h>

static double u_c(const shi_conditions *c) {
    return pow(c->surface_tension * 9.81 * (c->liquid_density - c->gas_density) /
                   pow(c->liquid_density, 2),
               0.25);
}

/* Pan, Webb and Oldenburg (2011), with C_ku = 142 and C_w = 0.008. */
double shi_kutateladze(const shi_conditions *c) {
    const double bond =
        pow(c->diameter, 2) * 9.81 * (c->liquid_density - c->gas_density) / c->surface_tension;
    if (c->diameter == 0) return 1.5;
    return sqrt(142 / sqrt(bond) * (sqrt(1 + bond / (142 * 142 * 0.008)) - 1));
}

/* Dix's C_0 = b (1 + (1 / b - 1)^m), with m = (rho_g / rho_l)^0.1, at the share b = s C_0 that it
 * gives itself; and the same for Rouhani and Axelsson's C_0 = 1 + 0.12 (1 - x). */
static double c_0_of_share(const shi_conditions *c, double b) {
    const double x = b * c->gas_density / (b * c->gas_density + (1 - b) * c->liquid_density);
    if (c->share == SHARE_OF_ROUHANI) return 1 + 0.12 * (1 - x);
    return b * (1 + pow(1 / b - 1, pow(c->gas_density / c->liquid_density, 0.1)));
}

static double c_0_by_bisection(const shi_conditions *c, double s) {
    double low = 0;
    double high = 1;
    if (s == 0 || s == 1) return 1;
    for (int k = 0; k < 60; k++) {
        const double b = 0.5 * (low + high);
        *(b < s * c_0_of_share(c, b) ? &low : &high) = b;
    }
    return low / s;
}

static double c_0(const shi_conditions *c, double s) {
    if (c->share != SHARE_OF_SHI) return c_0_by_bisection(c, s);
    const double v_sgf = shi_kutateladze(c) * sqrt(c->liquid_density / c->gas_density) * u_c(c);
    const double beta = fmax(s, c->flooding_multiplier * s * fabs(c->velocity) / v_sgf);
    const double gamma = fmin(fmax((beta - 0.3) / 0.7, 0), 1);
    return 1.2 / (1 + 0.2 * gamma * gamma);
}

static double g(const shi_conditions *c, double s) {
    const double w = s * c_0(c, s);
    return (1 - w) / (w * sqrt(c->gas_density / c->liquid_density) + 1 - w);
}

static double k(const shi_conditions *c, double s) {
    const double ku = shi_kutateladze(c);
    if (s <= 0.2) return 1.53 * s;
    if (s >= 0.4) return ku * c_0(c, s) * s;
    return 1.53 * 0.2 * (s - 0.4) / (0.2 - 0.4) + ku * c_0(c, 0.4) * 0.4 * (s - 0.2) / (0.4 - 0.2);
}

static double continuous(const shi_conditions *c, double s) {
    return g(c, s) * k(c, s) * u_c(c) * c->orientation + s * c_0(c, s) * c->velocity;
}

static double two_point(const shi_conditions *c, double child, double parent) {
    const double drift = u_c(c) * c->orientation;
    return child * c_0(c, child) * fmax(c->velocity, 0) +
           parent * c_0(c, parent) * fmin(c->velocity, 0) +
           g(c, parent) * k(c, child) * fmax(drift, 0) +
           g(c, child) * k(c, parent) * fmin(drift, 0);
}

/* By 1 m/s down the well, every law has become Shi's. */
static double own_weight(const shi_conditions *c, shi_conditions *of_shi) {
    *of_shi = *c;
    of_shi->share = SHARE_OF_SHI;
    return c->share == SHARE_OF_SHI ? 1 : fmin(fmax(1 + c->velocity, 0), 1);
}

double shi_continuous(const shi_conditions *c, double s) {
    shi_conditions shi;
    const double w = own_weight(c, &shi);
    return w * continuous(c, s) + (1 - w) * continuous(&shi, s);
}

double shi_two_point(const shi_conditions *c, double child, double parent) {
    shi_conditions shi;
    const double w = own_weight(c, &shi);
    return w * two_point(c, child, parent) + (1 - w) * two_point(&shi, child, parent);
}
