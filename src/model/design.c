/* A member's values under each design. */
#include "model/design.h"
#include "sampling/normal.h"
#include "sampling/random.h"

/* A block of members is a point A, then A with each factor in turn from a point B, then B. */
static double saltelli_share(const design *d, int k, uint64_t member) {
    const uint64_t block = (uint64_t)d->factor_count + 2;
    const uint64_t place = member % block;
    const bool second = place == (uint64_t)k + 1 || place == block - 1;
    const factor *f = &d->factors[k];
    return sobol_unit(&f->axes[second], d->seed, f->stream + second, (uint32_t)(member / block));
}

static const law *leading_law(const design *d, int k) {
    return &d->inputs[d->factors[k].leader].follows;
}

/* The last factor changes fastest. */
static double grid_share(const design *d, int k, uint64_t member) {
    for (int later = k + 1; later < d->factor_count; later++)
        member /= (uint64_t)leading_law(d, later)->points;
    const law *l = leading_law(d, k);
    return law_grid_share(l, (int)(member % (uint64_t)l->points));
}

static double share_of(const design *d, int k, uint64_t member) {
    const factor *f = &d->factors[k];
    if (d->kind == LATIN_HYPERCUBE) return stratified_unit(d->seed, f->stream, member, d->size);
    if (d->kind == SOBOL) return sobol_unit(&f->axes[0], d->seed, f->stream, (uint32_t)member);
    if (d->kind == SALTELLI) return saltelli_share(d, k, member);
    if (d->kind == GRID) return grid_share(d, k, member);
    return random_unit(d->seed, f->stream, member);
}

/* A Gaussian copula. */
static void correlate(const design *d, double *shares) {
    double scores[MOST_VARIED];
    for (int k = 0; k < d->factor_count; k++) {
        scores[k] = d->factors[k].correlated ? normal_quantile(shares[k]) : 0;
        double mixed = 0;
        for (int j = 0; j <= k; j++) mixed += d->mixing[k * d->factor_count + j] * scores[j];
        if (d->factors[k].correlated) shares[k] = normal_share(mixed);
    }
}

void design_values(const design *d, double *shares, double *values) {
    if (d->mixing) correlate(d, shares);
    for (int k = 0; k < d->count; k++)
        values[k] = law_quantile(&d->inputs[k].follows, shares[d->inputs[k].factor]);
}

dw_status design_draw(const design *d, uint64_t member, double *values, dw_error *error) {
    double shares[MOST_VARIED];
    if (d->samples) return samples_row(d->samples, member, values, error);
    for (int k = 0; k < d->factor_count; k++) shares[k] = share_of(d, k, member);
    design_values(d, shares, values);
    return DW_OK;
}

bool design_varies(const design *d, int slot) {
    for (int k = 0; k < d->count; k++)
        if (d->inputs[k].slot == slot) return true;
    return false;
}
