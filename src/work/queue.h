/* Hands members to any number of threads, and passes their rows on in order.
 *
 * Rows that arrive early wait in a window of fixed size, and no member beyond the window is handed
 * out, so memory does not grow with the ensemble. */
#ifndef DW_WORK_QUEUE_H
#define DW_WORK_QUEUE_H

#include "model/spec.h"
#include "results/trace.h"
#include "work/options.h"

#include <pthread.h>

/* A finished member. */
typedef struct {
    uint64_t member;
    tracer *trace;          /* or NULL */
    steady_answer *answers; /* [points] of a curve or a table that could start, or NULL */
    steady_peak peak;
    buffer cause; /* and its sample's remarks */
    buffer line;  /* its row as CSV, if that is wanted */
    double row[]; /* [columns of the members' table] */
} member_output;

typedef dw_status (*member_sink)(void *context, const member_output *output, dw_error *error);

typedef struct {
    /* Set by the caller, and constant from queue_open on. */
    const spec *spec;
    const dw_options *options;
    dw_result *result;
    uint64_t first;
    uint64_t end;
    const uint64_t *chosen;     /* if not NULL, the members that the numbers here stand for */
    round_function *lone_round; /* for one member of the case's fluid */
    bool wants_lines;
    member_sink sink; /* called for each member in order, by one thread at a time */
    void *context;

    pthread_mutex_t lock;
    pthread_cond_t moved;
    uint64_t next;   /* to hand out */
    uint64_t passed; /* the next to pass on */
    uint64_t done;
    buffer returned; /* members to hand out again */
    size_t window_size;
    member_output **window;
    double last_report;
    dw_status status;
    dw_error error;
} member_queue;

static inline uint64_t queue_member(const member_queue *q, uint64_t number) {
    return q->chosen ? q->chosen[number] : number;
}

/* The window has room for several times the members that run at once. */
dw_status queue_open(member_queue *q, size_t at_once, dw_error *error);

/* Gives why the queue stopped early, if it did. */
dw_status queue_close(member_queue *q, dw_error *error);

/* False if there is no member to hand out just now. */
bool queue_take(member_queue *q, uint64_t *member);

/* For a thread with nothing to do: waits for a member to take. False if there will be none. */
bool queue_await(member_queue *q);

/* Takes back a member that its back end cannot finish. */
void queue_return(member_queue *q, uint64_t member);

/* Takes over the output. */
void queue_deliver(member_queue *q, member_output *output);

void member_output_free(member_output *output);

/* Reports progress if it is time to. False if the run is to stop. */
bool queue_goes_on(member_queue *q);

/* Ends the run. The first reason given is kept. */
void queue_stop(member_queue *q, dw_status status, const dw_error *error);

uint64_t queue_remaining(member_queue *q);

double seconds_now(void);

#endif
