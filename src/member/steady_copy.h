/* A transient member's well as a steady run, solved on the thread that asks.
 *
 * It gives the flow that a run may start from, and tells whether a dead well could flow. */
#ifndef DW_MEMBER_STEADY_COPY_H
#define DW_MEMBER_STEADY_COPY_H

#include "member/builder.h"

/* A zeroed one is ready, and takes its memory when it is first used. */
typedef struct steady_copy {
    spec spec;
    member_builder builder;
    double *memory; /* a batch of one lane, which starts with the result */
} steady_copy;

/* With the member's wellhead and feeds as they are at `time`. `round` is that for one lane. */
dw_status steady_copy_solve(steady_copy *c, const member_builder *of, double time,
                            round_function *round, dw_error *error);

const steady_answer *steady_copy_answer(const steady_copy *c);

void steady_copy_free(steady_copy *c);

#endif
