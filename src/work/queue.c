#include "work/queue.h"

#include <stdlib.h>
#include <time.h>

/* Progress is reported, and rows are passed on, at least this often. */
#define INTERVAL 0.1 /* s */

enum { LEAST_WINDOW = 2048, WINDOW_PER_MEMBER = 4, BATCH = 64 };

double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

dw_status queue_open(member_queue *q, size_t at_once, dw_error *error) {
    q->next = q->ready = q->passed = q->overtaken = q->first;
    q->window_size = LEAST_WINDOW + WINDOW_PER_MEMBER * at_once;
    q->window = calloc(q->window_size, sizeof *q->window);
    q->last_pass = seconds_now();
    q->last_report = q->last_pass - INTERVAL;
    if (!q->window) return OUT_OF_MEMORY(error);
    pthread_mutex_init(&q->lock, NULL);
    pthread_cond_init(&q->moved, NULL);
    return DW_OK;
}

static window_place *place_of(const member_queue *q, uint64_t member) {
    return &q->window[member % q->window_size];
}

bool queue_widen(member_queue *q, size_t more) {
    pthread_mutex_lock(&q->lock);
    const size_t size = q->window_size + WINDOW_PER_MEMBER * more;
    window_place *window = calloc(size, sizeof *window);
    if (window) {
        for (uint64_t k = q->passed; k < q->next; k++) window[k % size] = *place_of(q, k);
        free(q->window);
        q->window = window;
        q->window_size = size;
    }
    pthread_mutex_unlock(&q->lock);
    return window != NULL;
}

void member_output_free(member_output *output) {
    if (!output) return;
    buffer_free(&output->cause);
    for (int k = 0; k < PARTS; k++) buffer_free(&output->parts[k]);
    free(output->trace);
    free(output->answers);
    free(output);
}

/* ---- With the lock held ---- */

static void stop(member_queue *q, dw_status status, const dw_error *error) {
    if (q->status == DW_OK) {
        q->status = status;
        q->error = *error;
    }
    pthread_cond_broadcast(&q->moved);
}

static void note_breakage(member_queue *q, dw_status status, const dw_error *error) {
    q->is_broken |= status != DW_OK;
    if (status != DW_OK) stop(q, status, error);
}

static member_output *take_batch(member_queue *q) {
    member_output *first = NULL;
    for (member_output **link = &first; q->passed < q->ready; link = &(*link)->next) {
        window_place *place = place_of(q, q->passed++);
        *link = place->output;
        *place = (window_place){0};
    }
    pthread_cond_broadcast(&q->moved);
    return first;
}

static void free_batch(member_output *first) {
    for (member_output *next = NULL; first; first = next) {
        next = first->next;
        member_output_free(first);
    }
}

/* Lets go of the lock meanwhile. The next batch may enter the sink while this one is written. */
static void pass_on(member_queue *q) {
    member_output *batch = take_batch(q);
    dw_status status = DW_OK;
    dw_error error;
    q->is_passing = true;
    pthread_mutex_unlock(&q->lock);
    for (member_output *o = batch; o && status == DW_OK; o = o->next)
        status = q->sink(q->context, o, &error);
    const double end = seconds_now();
    pthread_mutex_lock(&q->lock);
    note_breakage(q, status, &error);
    q->is_passing = false;
    q->last_pass = end;
    pthread_mutex_unlock(&q->lock);
    if (status == DW_OK && q->write) status = q->write(q->context, batch, &error);
    free_batch(batch);
    pthread_mutex_lock(&q->lock);
    note_breakage(q, status, &error);
}

static bool can_pass(const member_queue *q, uint64_t least) {
    return !q->is_passing && !q->is_broken && q->ready - q->passed >= least;
}

static uint64_t count_left(const member_queue *q) {
    return q->status == DW_OK ? q->end - q->next + q->returned.size / sizeof(uint64_t) : 0;
}

static bool has_room(const member_queue *q) {
    return q->returned.size > 0 || q->next - q->passed < q->window_size;
}

/* Moves `overtaken` to the oldest member that only a GPU has, if there is one. */
static bool can_overtake(member_queue *q, taker by) {
    if (by != FOR_CPU || q->status != DW_OK) return false;
    if (q->overtaken < q->ready) q->overtaken = q->ready;
    while (q->overtaken < q->next && !place_of(q, q->overtaken)->on_gpu) q->overtaken++;
    return q->overtaken < q->next;
}

static uint64_t take_left(member_queue *q) {
    uint64_t member = 0;
    if (count_left(q) == 1) pthread_cond_broadcast(&q->moved);
    if (q->returned.size == 0) return q->next++;
    q->returned.size -= sizeof member;
    memcpy(&member, q->returned.data + q->returned.size, sizeof member);
    if (member < q->overtaken) q->overtaken = member;
    return member;
}

/* The callback runs without the lock. */
static void report_progress(member_queue *q, double now) {
    const uint64_t done = q->done;
    dw_error error;
    q->is_reporting = true;
    pthread_mutex_unlock(&q->lock);
    const bool stops = q->options->progress(q->options->user, done, q->end - q->first) != 0;
    pthread_mutex_lock(&q->lock);
    q->is_reporting = false;
    q->last_report = now;
    if (!stops) return;
    error_set(&error, "interrupted after %.0f of %.0f members", (double)(q->ready - q->first),
              (double)(q->end - q->first));
    stop(q, DW_ERROR_INTERRUPTED, &error);
}

/* ---- Without it ---- */

bool queue_take(member_queue *q, taker by, uint64_t *member) {
    pthread_mutex_lock(&q->lock);
    const bool is_left = count_left(q) > 0 && has_room(q);
    const bool taken = is_left || can_overtake(q, by);
    if (taken) {
        *member = is_left ? take_left(q) : q->overtaken;
        place_of(q, *member)->on_gpu = by == FOR_GPU;
    }
    pthread_mutex_unlock(&q->lock);
    return taken;
}

bool queue_await(member_queue *q, taker by) {
    pthread_mutex_lock(&q->lock);
    while (count_left(q) > 0 && !has_room(q) && !can_overtake(q, by)) {
        if (can_pass(q, 1)) pass_on(q);
        else pthread_cond_wait(&q->moved, &q->lock);
    }
    const bool more = count_left(q) > 0 || can_overtake(q, by);
    pthread_mutex_unlock(&q->lock);
    return more;
}

void queue_return(member_queue *q, uint64_t member) {
    dw_error error;
    pthread_mutex_lock(&q->lock);
    if (member >= q->ready && place_of(q, member)->on_gpu) {
        place_of(q, member)->on_gpu = false;
        buffer_append(&q->returned, &member, sizeof member);
    }
    if (q->returned.failed) stop(q, OUT_OF_MEMORY(&error), &error);
    pthread_cond_broadcast(&q->moved);
    pthread_mutex_unlock(&q->lock);
}

void queue_deliver(member_queue *q, member_output *output) {
    pthread_mutex_lock(&q->lock);
    window_place *place = place_of(q, output->member);
    const bool is_first = output->member >= q->ready && !place->output && q->status == DW_OK;
    if (is_first) *place = (window_place){output, false};
    q->done += is_first;
    while (q->ready < q->next && place_of(q, q->ready)->output) q->ready++;
    while (can_pass(q, has_room(q) ? BATCH : 1)) pass_on(q);
    pthread_mutex_unlock(&q->lock);
    if (!is_first) member_output_free(output);
}

bool queue_goes_on(member_queue *q) {
    const double now = seconds_now();
    pthread_mutex_lock(&q->lock);
    if (now - q->last_pass >= INTERVAL && can_pass(q, 1)) pass_on(q);
    if (now - q->last_report >= INTERVAL && q->options->progress && !q->is_reporting &&
        q->status == DW_OK)
        report_progress(q, now);
    const bool goes_on = q->status == DW_OK && q->ready < q->end;
    pthread_mutex_unlock(&q->lock);
    return goes_on;
}

void queue_stop(member_queue *q, dw_status status, const dw_error *error) {
    pthread_mutex_lock(&q->lock);
    stop(q, status, error);
    pthread_mutex_unlock(&q->lock);
}

uint64_t queue_remaining(member_queue *q) { return queue_remaining_after(q, 0); }

uint64_t queue_remaining_after(member_queue *q, double seconds) {
    const double end = seconds_now() + seconds;
    const struct timespec until = {(time_t)end, (long)(1e9 * (end - floor(end)))};
    pthread_mutex_lock(&q->lock);
    while (count_left(q) > 0 && seconds_now() < end)
        pthread_cond_clockwait(&q->moved, &q->lock, CLOCK_MONOTONIC, &until);
    const uint64_t remaining = count_left(q);
    pthread_mutex_unlock(&q->lock);
    return remaining;
}

dw_status queue_close(member_queue *q, dw_error *error) {
    pthread_mutex_lock(&q->lock);
    if (can_pass(q, 1)) pass_on(q);
    pthread_mutex_unlock(&q->lock);
    for (size_t k = 0; k < q->window_size; k++) member_output_free(q->window[k].output);
    free(q->window);
    buffer_free(&q->returned);
    pthread_cond_destroy(&q->moved);
    pthread_mutex_destroy(&q->lock);
    if (q->status != DW_OK && error) *error = q->error;
    return q->status;
}
