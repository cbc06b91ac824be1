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

/* A true value may well lie near a bound. Only a pile within this share of it is a contradiction.
 */
#define CRUSHED_SHARE 0.02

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
                  "the data %s the prior of %s: they put it at %s%s%s, %s %s %s. Widen the "
                  "prior, or look for another cause\n",
                  gap[1] < CRUSHED_SHARE ? "contradict" : "strain", in->path,
                  number_rounded(quantity_shown(&q, law_quantile(&in->follows, median)), 4).text,
                  *q.unit ? " " : "", q.unit, piles ? "against its" : "far in its",
                  upper ? "upper" : "lower", piles ? "bound" : "tail");
}

static const reading_group *worst_group(const series *s, const dw_table *matches) {
    const reading_group *worst = s->groups;
    double most = 0;
    for (int k = 0; k < s->count; k++) {
        const reading_group *g = &s->groups[k];
        const double miss =
            fabs(table_cell(matches, "model_p50", (uint64_t)s->first + (uint64_t)k) - g->value) /
            g->error;
        if (miss > most) worst = g;
        most = fmax(most, miss);
    }
    return worst;
}

/* Either the inferred error is surely above the readings', or the fit is off by three of theirs. */
static void warn_of_model(const series *s, const dw_result *r, uint64_t row, buffer *out) {
    const double error = table_cell(&r->misfits, "error", row);
    const double rms = table_cell(&r->misfits, "rms", row);
    const bool is_inferred = table_cell(&r->misfits, "model_error_p10", row) > error;
    if (!(rms > (is_inferred ? 1.5 : 3) * error)) return;
    const quantity q = difference_of(observed_name(s->test, s->column).text);
    const quantity along = quantity_of(observed_name(s->test, LOG_PLACE).text);
    const reading_group *worst = worst_group(s, &r->matches);
    const char *advice =
        "The ranges allow for that, but a reading or an input may be wrong, or a prior too narrow";
    if (s->test->trusts_model) advice = "With model_error: none, the ranges are then too narrow";
    if (s->test->kind == CURVE_TEST && worst->value == 0)
        advice =
            "A rate of zero there says that the open well died; remove it if the well was shut";
    buffer_printf(out,
                  "the data contradict the model: in test %s, %s is missed by %s %s rms, with an "
                  "error of %s, and most at %s %s. %s\n",
                  s->test->name, observed_name(s->test, s->column).text,
                  number_rounded(rms / q.factor, 3).text, q.unit,
                  number_rounded(error / q.factor, 3).text,
                  number_rounded(quantity_shown(&along, worst->place), 5).text, along.unit, advice);
}

void posterior_warn(const posterior *p, const dw_result *r, buffer *out) {
    const design *d = &p->spec->members;
    double *sorted = malloc((size_t)p->draws * sizeof(double));
    out->failed |= !sorted;
    for (int k = 0; sorted && k < d->count; k++) warn_of_prior(p, &d->inputs[k], sorted, out);
    for (int k = 0; k < p->series_count; k++) warn_of_model(&p->series[k], r, (uint64_t)k, out);
    free(sorted);
}
