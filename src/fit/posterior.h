/* What a fit has found, and the tables that tell of it.
 *
 *   members     each draw, with its log_likelihood
 *   posterior   the same draws' inputs alone
 *   prior       as many draws of the prior
 *   estimates   each input's percentiles before and after
 *   matches     each group of readings, with the model's percentiles there
 *   misfits     each series: how far off it is, and the model's error that was inferred
 *   evidence    each closure's, if any vary */
#ifndef DW_FIT_POSTERIOR_H
#define DW_FIT_POSTERIOR_H

#include "fit/series.h"
#include "model/spec.h"
#include "results/result.h"

/* An input of which the data leave this share of the prior's spread was not told by them. */
#define UNTOLD_SPREAD 0.8

/* One choice of all the closures that vary. */
typedef struct {
    const char *name;
    double log_evidence;
    double share; /* of the posterior */
} closure_choice;

typedef struct {
    const spec *spec;
    int series_count;
    const series *series;
    int groups; /* of all series */
    int draws;
    double *shares; /* [draws][factors] of the priors, once they are correlated */
    double *values; /* [draws][inputs] */
    double *logs;
    double *model; /* [draws][groups] */
    double *
        model_errors; /* [draws][series], in readings' errors; posterior_tabulate fills these two */
    double *replicas; /* [draws][groups]: readings that might have been */
    int choice_count;
    closure_choice *choices;
} posterior;

dw_status posterior_tabulate(const posterior *p, dw_result *r, dw_error *error);

/* Adds a line for each way in which the data contradict the prior or the model. */
void posterior_warn(const posterior *p, const dw_result *r, buffer *out);

/* Copies and sorts one column of an array with a row for each draw. */
void posterior_sort(const posterior *p, const double *rows, int width, int column, double *sorted);

#endif
