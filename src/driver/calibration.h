/* The sampling of a fit: from the priors and the tests to the posterior's draws.
 *
 * Each factor of the design is a normal score. The closures are not sampled with the rest: each
 * choice of them has a cloud of its own, and its share of the draws follows from its evidence. */
#ifndef DW_DRIVER_CALIBRATION_H
#define DW_DRIVER_CALIBRATION_H

#include "driver/predictor.h"
#include "fit/posterior.h"
#include "io/fit_journal.h"
#include "sampling/particles.h"

/* Set the first two, and call calibration_free at the end. */
typedef struct {
    const dw_case *original;
    const dw_options *options;
    /* If not NULL, this is called once, when a run first has a likelihood. It may open the journal.
     */
    dw_status (*begin)(void *context, dw_error *error);
    void *context;

    arena memory;
    int test_count;
    predictor *tests;
    int cloud_size;
    particles *clouds; /* [found.choice_count] */
    int choice;        /* whose cloud is being moved */
    fit_journal journal;
    posterior found;
    double log_evidence;
    double freshness; /* of the draws */
    uint64_t runs[DW_MEMBER_FAILED + 1];
    uint64_t recalled; /* of those, from the journal */
    uint64_t done;     /* all that have been run or recalled, and how many there may be */
    uint64_t expected;
    buffer failure; /* the first cause of each kind */
    buffer death;
} calibration;

/* Checks the case and its tests, and runs nothing. */
dw_status calibration_prepare(calibration *c, dw_error *error);

/* A hash of all that decides the draws. */
dw_status calibration_fingerprint(const calibration *c, uint64_t *hash, dw_error *error);

dw_status calibration_run(calibration *c, dw_error *error);

/* The options for a part of the fit, whose progress is told as that of the whole. */
dw_options calibration_options(calibration *c);

void calibration_free(calibration *c);

#endif
