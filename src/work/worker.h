/* What a back end's thread needs of the host: members to start, and somewhere to leave them.
 * A failure here stops the queue, which the back end learns from queue_goes_on. */
#ifndef DW_WORK_WORKER_H
#define DW_WORK_WORKER_H

#include "member/steady_copy.h"
#include "member/supply.h"
#include "results/hole.h"
#include "work/queue.h"

/* A CPU asks this often whether the run goes on. */
enum { ROUNDS_PER_LOOK = 16 };

/* A lane or a slot, and the member in it. A zeroed seat is free. */
typedef struct {
    bool taken;
    uint64_t member;
    bool is_single; /* its precision */
    tracer *trace;  /* NULL if the run keeps none */
    bool awaits;    /* it is not taken, but its member is due another trial there */
    supply_search supply;
} seat;

typedef struct {
    member_queue *queue;
    taker kind;
    member_builder builder;
    steady_copy steady;
    bool wants_steps; /* whether to call worker_record */
    size_t record_size;
    trace_layout layout;
    double *times; /* of the traces */
    double *row;
    double *lone_memory;       /* of a member that is run again, or NULL before the first */
    member_summary *summaries; /* [wells] */
    hole *logged;              /* [wells] */
    profile_point *profile;    /* [nodes], or NULL */
} worker;

/* Call worker_free whether or not this succeeds. */
dw_status worker_create(worker *w, member_queue *queue, taker kind, dw_error *error);
void worker_free(worker *w);

/* Seats the next possible member, whose image is then the builder's. False if there is none now. */
bool worker_claim(worker *w, seat *s);

/* Takes the record of an accepted step. */
void worker_record(worker *w, seat *s, const double *record);

/* Takes the result of a member that is no longer running, and frees its seat. The caller must claim
 * that again if it awaits. */
void worker_finish(worker *w, seat *s, double *result);

/* Returns the seat's member, if it has one, to the queue, and forgets its steps. */
void worker_abandon(worker *w, seat *s);

void seat_free(seat *s);

#endif
