/* Warnings that the data contradict the prior or the model. */
#include "base/order.h"
#include "base/text.h"
#include "fit/posterior.h"
#include "results/quantity.h"

#include <stdlib.h>

/* The prior puts less than this beyond an estimate that surprises it. */
#define SURPRISING_SHARE 0.005

/* Draws pile up against a bound if their median is within this share of the prior from it, and the
 * far ones are this many times as far as the near ones. Half a normal law has 13. */
#define PILED_SHARE 0.1
#define PILED_RATIO 8.0

static bool has_bound(const law *l, bool upper) {
    if (l->kind == LAW_NORMAL || l->kind == LAW_LOGNORMAL) return given(upper ? l->most : l->least);
    return l->kind != LAW_VALUES;
}

static void warn_of_prior(const posterior *p, const varied_input *in, double *sorted, buffer *out) {
    double gap[3];
    posterior_sort(p, p->shares, p->spec->members.factor_count, in->factor, sorted);
    const double median = sorted_quantile(sorted, (size_t)p->draws, 0.5);
    const bool upper = median > 0.5;
    for (int k = 0; k < 3; k++)
        gap[k] = fabs(upper - sorted_quantile(sorted, (size_t)p->draws,
                                              upper ? 0.9 - 0.4 * k : 0.1 + 0.4 * k));
    const bool piles =
        has_bound(&in->follows, upper) && gap[1] < PILED_SHARE && gap[2] > PILED_RATIO * gap[0];
    if (in->follows.kind == LAW_VALUES || (!piles && gap[1] > SURPRISING_SHARE)) return;
    const quantity q = quantity_of(in->path);
    buffer_printf(out,
                  "the data contradict the prior of %s: they put it at %s%s%s, %s %s %s. Widen the "
                  "prior, or look for another cause\n",
                  in->path,
                  number_rounded(quantity_shown(&q, law_quantile(&in->follows, median)), 4).text,
                  *q.unit ? " " : "", q.unit, piles ? "against its" : "far in its",
                  upper ? "upper" : "lower", piles ? "bound" : "tail");
}

/* Either the inferred error is surely above the readings', or the fit is off by three of theirs. */
static void warn_of_model(const series *s, const dw_table *misfits, uint64_t row, buffer *out) {
    const double error = table_cell(misfits, "error", row);
    const double rms = table_cell(misfits, "rms", row);
    const quantity q = difference_of(observed_name(s->test, s->column).text);
    if (!(table_cell(misfits, "model_error_p10", row) > error && rms > 1.5 * error) &&
        !(rms > 3 * error))
        return;
    buffer_printf(
        out,
        "the data contradict the model: in test %s, %s is missed by %s %s rms, with an error of "
        "%s. %s\n",
        s->test->name, observed_name(s->test, s->column).text,
        number_rounded(rms / q.factor, 3).text, q.unit, number_rounded(error / q.factor, 3).text,
        s->test->trusts_model
            ? "With model_error: none, the ranges are then too narrow"
            : "The ranges allow for that, but an input may be wrong, or its prior too narrow");
}

void posterior_warn(const posterior *p, const dw_result *r, buffer *out) {
    const design *d = &p->spec->members;
    double *sorted = malloc((size_t)p->draws * sizeof(double));
    out->failed |= !sorted;
    for (int k = 0; sorted && k < d->count; k++) warn_of_prior(p, &d->inputs[k], sorted, out);
    for (int k = 0; k < p->series_count; k++)
        warn_of_model(&p->series[k], &r->misfits, (uint64_t)k, out);
    free(sorted);
}
