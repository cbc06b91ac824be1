/* Turns an earlier run into the journal of a run that goes on from it. The folder changes in one
 * step, so that a stop at any moment loses none of the earlier members. */
#ifndef DW_DRIVER_RENEW_H
#define DW_DRIVER_RENEW_H

#include "driver/earlier.h"
#include "driver/engine.h"

/* For a run with more members. */
dw_status renew_journal(earlier_run *e, const dw_result *now, dw_error *error);

/* First runs the failed members again, as the queue's case has them. Its result then takes the
 * earlier run's case as its own, and a note of the retry. Gives how many were run. */
dw_status retry_failed(earlier_run *e, const member_queue *q, engine *with, uint64_t *count,
                       dw_error *error);

#endif
