/* One quantity of a test, as a fit weighs it.
 *
 * A gauge's errors do not average out, so many readings are merged into a few groups, each with the
 * error of one reading. The model may be off by more. That error is either none, or one that
 * changes slowly along the series, or more scatter; and its size is unknown. The likelihood is the
 * mean over all those accounts of it. */
#ifndef DW_FIT_SERIES_H
#define DW_FIT_SERIES_H

#include "base/arena.h"
#include "model/observation.h"

enum { MOST_GROUPS = 50, MOST_CURVE_GROUPS = 20, MOST_SPOTS = 8, MOST_ACCOUNTS = 129 };

typedef struct {
    double place; /* these three are means */
    double value;
    double error;
    int readings;
    int spots; /* at which the model is read */
    double spot[MOST_SPOTS];
    double share[MOST_SPOTS];
} reading_group;

/* Kalman's filter for each account, whose gains do not depend on the data. */
typedef struct {
    int count;
    double size[MOST_ACCOUNTS];       /* of the model's error, in readings' errors */
    double memory[MOST_ACCOUNTS];     /* its correlation from one group to the next */
    double log_weight[MOST_ACCOUNTS]; /* its prior, and the normal law's constant */
    double gain[MOST_GROUPS][MOST_ACCOUNTS];
    double precision[MOST_GROUPS][MOST_ACCOUNTS];
} error_accounts;

typedef struct {
    const observation *test;
    int column;
    int first; /* of its groups, among those of all series */
    int count;
    reading_group groups[MOST_GROUPS];
    error_accounts accounts;
} series;

/* Takes the readings from the place 0 on, of which there must be one. */
dw_status series_make(series *s, const observation *test, int column, dw_error *error);

/* These take the model's value for each of the series' groups. */
double series_likelihood(const series *s, const double *model);

/* The model's error, in readings' errors, at a share of its posterior. */
double series_model_error(const series *s, const double *model, double share);

#endif
