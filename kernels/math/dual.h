/* Values that carry their derivatives in the primary unknowns. Needs COMPONENTS. */
#ifndef DW_KERNELS_MATH_DUAL_H
#define DW_KERNELS_MATH_DUAL_H

#include "elementary.h"
#include "ends.h"

/* A node has a balance for each component's mass, then one for energy, and as many unknowns. */
enum { ENERGY = COMPONENTS, UNKNOWNS = COMPONENTS + 1 };

/* A function of one node's unknowns. */
typedef struct {
    real v;
    real d[UNKNOWNS];
} dual;

/* A function of the unknowns at both ends of an edge. */
typedef struct {
    real v;
    real d[ENDS][UNKNOWNS];
} affine;

/* An amount, or a rate, of each conserved quantity. */
typedef struct {
    dual of[UNKNOWNS];
} amounts;

/* A function of one variable. */
typedef struct {
    real value;
    real slope;
} curve;

KERNEL curve cubic(real t, uniform c0, uniform c1, uniform c2, uniform c3) {
    const curve c = {c0 + t * (c1 + t * (c2 + t * c3)), c1 + t * (2 * c2 + t * (3 * c3))};
    return c;
}

/* A function of pressure and temperature. */
typedef struct {
    real value;
    real by_pressure;
    real by_temperature;
} property;

KERNEL dual dual_constant(real value) {
    dual r;
    r.v = value;
    EACH(j, UNKNOWNS) r.d[j] = splat(0);
    return r;
}

KERNEL dual dual_of(uniform value) { return dual_constant(splat(value)); }

KERNEL dual dual_unknown(real value, int slot) {
    dual r = dual_constant(value);
    r.d[slot] = splat(1);
    return r;
}

/* The chain rule for f(a), and for f(a, b). */
KERNEL dual dual_chain(real f, real by_a, dual a) {
    dual r;
    r.v = f;
    EACH(j, UNKNOWNS) r.d[j] = by_a * a.d[j];
    return r;
}

KERNEL dual dual_chain2(real f, real by_a, dual a, real by_b, dual b) {
    dual r;
    r.v = f;
    EACH(j, UNKNOWNS) r.d[j] = by_a * a.d[j] + by_b * b.d[j];
    return r;
}

KERNEL dual dual_curve(curve f, dual a) { return dual_chain(f.value, f.slope, a); }

KERNEL dual dual_property(property f, dual pressure, dual temperature) {
    return dual_chain2(f.value, f.by_pressure, pressure, f.by_temperature, temperature);
}

KERNEL dual dual_add(dual a, dual b) {
    a.v += b.v;
    EACH(j, UNKNOWNS) a.d[j] += b.d[j];
    return a;
}

KERNEL dual dual_sub(dual a, dual b) {
    a.v -= b.v;
    EACH(j, UNKNOWNS) a.d[j] -= b.d[j];
    return a;
}

KERNEL dual dual_shift(dual a, real offset) {
    a.v += offset;
    return a;
}

KERNEL dual dual_scale(real factor, dual a) { return dual_chain(factor * a.v, factor, a); }

KERNEL dual dual_mul(dual a, dual b) { return dual_chain2(a.v * b.v, b.v, a, a.v, b); }

KERNEL dual dual_div(dual a, dual b) {
    const real inverse = 1.0 / b.v;
    const real ratio = a.v * inverse;
    return dual_chain2(ratio, inverse, a, -ratio * inverse, b);
}

KERNEL dual dual_exponential(dual a) {
    const real value = exponential(a.v);
    return dual_chain(value, value, a);
}

KERNEL dual dual_logarithm(dual a) { return dual_chain(logarithm(a.v), 1.0 / a.v, a); }

KERNEL dual dual_root(dual a) {
    const real value = root(a.v);
    return dual_chain(value, 0.5 / value, a);
}

/* 1 - a */
KERNEL dual dual_complement(dual a) { return dual_chain(1.0 - a.v, splat(-1), a); }

KERNEL dual dual_part_way(dual from, dual to, dual share) {
    return dual_add(from, dual_mul(share, dual_sub(to, from)));
}

KERNEL dual dual_pick(mask m, dual yes, dual no) {
    BLEND(m, &no, &yes);
    return no;
}

KERNEL dual dual_only(mask m, dual a) {
    a.v = only(m, a.v);
    EACH(j, UNKNOWNS) a.d[j] = only(m, a.d[j]);
    return a;
}

/* The linearised value after a change in the unknowns. */
KERNEL real dual_after(const dual *a, const real change[UNKNOWNS]) {
    real sum = a->v;
    EACH(j, UNKNOWNS) sum += a->d[j] * change[j];
    return sum;
}

KERNEL real affine_after(const affine *a, const real child[UNKNOWNS], const real parent[UNKNOWNS]) {
    real sum = a->v;
    EACH(j, UNKNOWNS) sum += a->d[CHILD][j] * child[j];
    EACH(j, UNKNOWNS) sum += a->d[PARENT][j] * parent[j];
    return sum;
}

KERNEL affine affine_scale(real factor, const affine *a) {
    affine r;
    r.v = factor * a->v;
    EACH(end, ENDS)
        EACH(j, UNKNOWNS) r.d[end][j] = factor * a->d[end][j];
    return r;
}

/* sum += factor a */
KERNEL void affine_add(affine *sum, real factor, const affine *a) {
    sum->v += factor * a->v;
    EACH(end, ENDS)
        EACH(j, UNKNOWNS) sum->d[end][j] += factor * a->d[end][j];
}

/* Adds the dependence of sum on a, a quantity at one end. */
KERNEL void affine_depend(affine *sum, int end, real slope, const dual *a) {
    EACH(j, UNKNOWNS) sum->d[end][j] += slope * a->d[j];
}

#endif
