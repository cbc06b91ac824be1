#include "work/queue.h"

#include <stdlib.h>
#include <time.h>

#define REPORT_INTERVAL 0.1

double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

dw_status queue_open(member_queue *q, size_t at_once, dw_error *error) {
    q->next = q->passed = q->first;
    q->window_size = 2048 + 4 * at_once;
    q->window = calloc(q->window_size, sizeof(member_output *));
    q->last_report = seconds_now();
    if (!q->window) return OUT_OF_MEMORY(error);
    pthread_mutex_init(&q->lock, NULL);
    pthread_cond_init(&q->moved, NULL);
    return DW_OK;
}

void member_output_free(member_output *output) {
    if (!output) return;
    buffer_free(&output->cause);
    buffer_free(&output->line);
    free(output->trace);
    free(output->answers);
    free(output);
}

dw_status queue_close(member_queue *q, dw_error *error) {
    for (size_t k = 0; k < q->window_size; k++) member_output_free(q->window[k]);
    free(q->window);
    buffer_free(&q->returned);
    pthread_cond_destroy(&q->moved);
    pthread_mutex_destroy(&q->lock);
    if (q->status != DW_OK && error) *error = q->error;
    return q->status;
}

static uint64_t count_left(const member_queue *q) {
    return q->status == DW_OK ? q->end - q->next + q->returned.size / sizeof(uint64_t) : 0;
}

static bool has_more(const member_queue *q) { return count_left(q) > 0; }

static bool is_full(const member_queue *q) {
    return q->returned.size == 0 && q->next - q->passed >= q->window_size;
}

bool queue_take(member_queue *q, uint64_t *member) {
    pthread_mutex_lock(&q->lock);
    const bool taken = has_more(q) && !is_full(q);
    if (taken && q->returned.size > 0) {
        q->returned.size -= sizeof *member;
        memcpy(member, q->returned.data + q->returned.size, sizeof *member);
    } else if (taken) {
        *member = q->next++;
    }
    pthread_mutex_unlock(&q->lock);
    return taken;
}

bool queue_await(member_queue *q) {
    pthread_mutex_lock(&q->lock);
    while (has_more(q) && is_full(q)) pthread_cond_wait(&q->moved, &q->lock);
    const bool more = has_more(q);
    pthread_mutex_unlock(&q->lock);
    return more;
}

void queue_return(member_queue *q, uint64_t member) {
    pthread_mutex_lock(&q->lock);
    buffer_append(&q->returned, &member, sizeof member);
    if (q->returned.failed && q->status == DW_OK) q->status = OUT_OF_MEMORY(&q->error);
    pthread_cond_broadcast(&q->moved);
    pthread_mutex_unlock(&q->lock);
}

void queue_deliver(member_queue *q, member_output *output) {
    pthread_mutex_lock(&q->lock);
    q->window[output->member % q->window_size] = output;
    q->done++;
    while (q->status == DW_OK && q->window[q->passed % q->window_size]) {
        member_output **place = &q->window[q->passed % q->window_size];
        q->status = q->sink(q->context, *place, &q->error);
        member_output_free(*place);
        *place = NULL;
        q->passed += q->status == DW_OK;
    }
    pthread_cond_broadcast(&q->moved);
    pthread_mutex_unlock(&q->lock);
}

bool queue_goes_on(member_queue *q) {
    const dw_options *o = q->options;
    const double now = seconds_now();
    pthread_mutex_lock(&q->lock);
    if (q->status == DW_OK && o->progress && now - q->last_report >= REPORT_INTERVAL) {
        q->last_report = now;
        if (o->progress(o->user, q->done, q->end - q->first) != 0) {
            q->status =
                FAIL(&q->error, DW_ERROR_INTERRUPTED, "interrupted after %.0f of %.0f members",
                     (double)(q->passed - q->first), (double)(q->end - q->first));
            pthread_cond_broadcast(&q->moved);
        }
    }
    const bool goes_on = q->status == DW_OK;
    pthread_mutex_unlock(&q->lock);
    return goes_on;
}

void queue_stop(member_queue *q, dw_status status, const dw_error *error) {
    pthread_mutex_lock(&q->lock);
    if (q->status == DW_OK) {
        q->status = status;
        q->error = *error;
    }
    pthread_cond_broadcast(&q->moved);
    pthread_mutex_unlock(&q->lock);
}

uint64_t queue_remaining(member_queue *q) {
    pthread_mutex_lock(&q->lock);
    const uint64_t remaining = count_left(q);
    pthread_mutex_unlock(&q->lock);
    return remaining;
}
