/* The run that a folder holds, and whether a case can go on from it. */
#ifndef DW_DRIVER_EARLIER_H
#define DW_DRIVER_EARLIER_H

#include "io/ensemble_nc.h"
#include "io/journal.h"
#include "model/spec.h"
#include "work/options.h"

/* A zeroed one is closed. */
typedef struct {
    const char *folder;
    journal journal;     /* of a run that is unfinished, or a shard */
    dw_result *finished; /* or else */
    const dw_result *facts;
} earlier_run;

bool has_earlier_run(const char *folder);

/* Call earlier_close whether or not this succeeds. */
dw_status earlier_open(earlier_run *e, const char *folder, dw_error *error);
void earlier_close(earlier_run *e);

/* Takes a member, with as many columns as the earlier run had. */
typedef dw_status member_visitor(void *context, const double *row, const char *text,
                                 const float *trace, dw_error *error);

/* Goes through its members in order, with their traces or else NULL. */
dw_status earlier_each_member(earlier_run *e, bool with_traces, member_visitor *visit,
                              void *context, dw_error *error);

/* Refuses, with what has changed, unless `now` is the same run, or has only more members, or in a
 * retry other solver settings. It then takes the earlier run's times for its traces. */
dw_status earlier_check(const earlier_run *e, const spec *s, const dw_options *o, dw_result *now,
                        dw_error *error);

#endif
