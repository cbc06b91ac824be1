/* Hands members to any number of threads, and passes their rows on in order.
 *
 * Rows that arrive early wait in a window of fixed size, and no member beyond the window is handed
 * out, so memory does not grow with the ensemble. The lock guards the window alone: rows are
 * formatted before they enter it, and written after they have left it, in batches. */
#ifndef DW_WORK_QUEUE_H
#define DW_WORK_QUEUE_H

#include "member/fluid_host.h"
#include "model/spec.h"
#include "results/trace.h"
#include "work/options.h"

#include <pthread.h>

/* The files to which a run adds each member. */
enum { JOURNAL_PART, CSV_PART, PARTS };

/* A finished member. */
typedef struct member_output {
    uint64_t member;
    struct member_output *next; /* in its batch */
    tracer *trace;              /* or NULL */
    steady_answer *answers;     /* [points] of a curve or a table that could start, or NULL */
    surface_point *surface;     /* of each that was solved, in the same block */
    steady_peak peak;
    buffer cause;        /* and its sample's remarks */
    buffer parts[PARTS]; /* its bytes in each file */
    uint64_t places[PARTS];
    double row[]; /* [columns of the members' table] */
} member_output;

typedef dw_status (*member_sink)(void *context, member_output *output, dw_error *error);

/* A CPU that would be idle takes a member that a GPU is still working on. The first row counts. */
typedef enum { FOR_CPU, FOR_GPU } taker;

typedef struct {
    member_output *output;
    bool on_gpu; /* and nowhere else */
} window_place;

typedef struct {
    /* Set by the caller, and constant from queue_open on. */
    const spec *spec;
    const dw_options *options;
    dw_result *result;
    uint64_t first;
    uint64_t end;
    const uint64_t *chosen; /* if not NULL, the members that the numbers here stand for */
    precision_plan precision;
    coupled_round *rock_round;  /* for one with a reservoir */
    round_function *lone_round; /* for one member of the case's fluid, in double */
    member_sink format;         /* or NULL; for each member, by the thread that ran it */
    member_sink sink;           /* for each member in order, by one thread at a time */
    member_sink write;          /* or NULL; for the first of each batch, by any threads at once */
    void *context;

    pthread_mutex_t lock;
    pthread_cond_t moved;
    uint64_t next;      /* to hand out */
    uint64_t ready;     /* the first that has no row yet */
    uint64_t passed;    /* the first that is still in the window */
    uint64_t overtaken; /* no member before this is on a GPU alone */
    uint64_t done;
    buffer returned; /* members to hand out again */
    size_t window_size;
    window_place *window;
    bool is_passing;
    bool is_reporting;
    bool is_broken; /* a batch could not be passed on, so no later one may be */
    double last_pass;
    double last_report;
    dw_status status;
    dw_error error;
} member_queue;

static inline uint64_t queue_member(const member_queue *q, uint64_t number) {
    return q->chosen ? q->chosen[number] : number;
}

/* The window has room for several times the members that run at once. */
dw_status queue_open(member_queue *q, size_t at_once, dw_error *error);

/* Makes room for so many more at once. False if memory is short. */
bool queue_widen(member_queue *q, size_t more);

/* Passes on what is ready, and gives why the queue stopped early, if it did. */
dw_status queue_close(member_queue *q, dw_error *error);

/* False if there is no member to hand out just now. */
bool queue_take(member_queue *q, taker by, uint64_t *member);

/* For a thread with nothing to do: waits for a member to take. False if there will be none. */
bool queue_await(member_queue *q, taker by);

/* Takes back a member that its GPU cannot finish. */
void queue_return(member_queue *q, uint64_t member);

/* Takes over the output. */
void queue_deliver(member_queue *q, member_output *output);

void member_output_free(member_output *output);

/* Reports progress, and passes rows on, if it is time to. False if the run is over. */
bool queue_goes_on(member_queue *q);

/* Ends the run. The first reason given is kept. */
void queue_stop(member_queue *q, dw_status status, const dw_error *error);

/* The members that have yet to be handed out. */
uint64_t queue_remaining(member_queue *q);

/* The same, after so many seconds or as soon as there are none. */
uint64_t queue_remaining_after(member_queue *q, double seconds);

double seconds_now(void);

#endif
