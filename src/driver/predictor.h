/* Runs one test for many values of the inputs, and reads the model where the test has readings. */
#ifndef DW_DRIVER_PREDICTOR_H
#define DW_DRIVER_PREDICTOR_H

#include "driver/test_case.h"
#include "fit/series.h"
#include "results/hole.h"
#include "results/result.h"
#include "work/options.h"

/* Members whose outcome is ok are run, and others are left as they are. */
typedef struct {
    int count;
    int inputs;
    int groups;
    const double *values; /* [count][inputs] */
    double *model;        /* [count][groups] */
    dw_outcome *outcomes;
    buffer *failure; /* these take the first cause of each kind, if they are empty */
    buffer *death;
} prediction;

/* A zeroed one is empty. */
typedef struct {
    arena memory;
    test_case own;
    series *series;
    int series_count;
    bool saw_flow;
    value_list places; /* a curve's pressures, or a history's times */
    hole logged;
    dw_result *run; /* the layout of the traces, and the facts of the last batch */
    prediction *batch;
    int *chosen; /* the batch's member for each that is run */
} predictor;

/* Adds the test's series, for which there must be room. Call predictor_free even if this fails. */
dw_status predictor_make(predictor *p, const dw_case *original, int test, series *room,
                         dw_error *error);

dw_status predictor_run(predictor *p, prediction *batch, const dw_options *options,
                        dw_error *error);

void predictor_free(predictor *p);

#endif
