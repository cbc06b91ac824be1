/* Rank correlations between inputs, as a case gives them. */
#include "base/text.h"
#include "input/design.h"
#include "sampling/matrix.h"

#define PATH "ensemble.correlations"

static dw_status read_pair(spec *s, const entry *e, dw_error *error) {
    design *d = &s->members;
    const entry *pair = entry_child(e, "between");
    const entry *rank = entry_child(e, "rank");
    double value = 0;
    int a = 0;
    int b = 0;
    if (e->count != 2 || !pair || pair->count != 2 || !rank || rank->kind != ENTRY_TEXT)
        return BAD_INPUT(error, "each item must be {between: [PATH, PATH], rank: NUMBER}");
    TRY(design_find(s, pair->first, &a, error));
    TRY(design_find(s, pair->last, &b, error));
    TRY(quantity_read(rank->text, PLAIN, &value, error));
    if (fabs(value) >= 1)
        return BAD_INPUT(error, "rank must lie between -1 and 1; same_as ties inputs fully");
    a = d->inputs[a].factor;
    b = d->inputs[b].factor;
    if (a == b) return BAD_INPUT(error, "these inputs share one draw already");
    double *cell = &d->ranks[a > b ? a * d->factor_count + b : b * d->factor_count + a];
    if (*cell != 0) return BAD_INPUT(error, "these inputs' correlation is given twice");
    *cell = value;
    if (value != 0) d->factors[a].correlated = d->factors[b].correlated = true;
    return DW_OK;
}

/* Normal scores with a correlation of 2 sin(pi r / 6) have the rank correlation r. */
static bool factorise(const design *d) {
    const int n = d->factor_count;
    for (int i = 0; i < n; i++)
        for (int j = 0; j <= i; j++)
            d->mixing[i * n + j] = i == j ? 1 : 2 * sin(M_PI / 6 * d->ranks[i * n + j]);
    return cholesky(d->mixing, n);
}

dw_status design_read_correlations(spec *s, const entry *list, dw_error *error) {
    design *d = &s->members;
    if (list->kind == ENTRY_TEXT) return REFUSE_ENTRY(list, PATH, error, "must be a list");
    if (list->count == 0) return DW_OK;
    if (d->kind == SALTELLI || d->kind == GRID)
        return REFUSE_ENTRY(list, PATH, error,
                            "a saltelli or grid design needs independent inputs");
    d->ranks = ARENA_NEW(&s->memory, double, d->factor_count * d->factor_count + 1);
    d->mixing = ARENA_NEW(&s->memory, double, d->factor_count * d->factor_count + 1);
    if (!d->ranks || !d->mixing) return OUT_OF_MEMORY(error);
    FOR_EACH_CHILD(e, list) {
        if (e->kind == ENTRY_NULL || read_pair(s, e, error) == DW_OK) continue;
        entry_locate(e, PATH, error);
        return DW_ERROR_INPUT;
    }
    if (factorise(d)) return DW_OK;
    return REFUSE_ENTRY(list, PATH, error,
                        "these cannot all hold at once; a pair that is not listed has rank 0");
}
