#include "member/schedule.h"

#include <stdlib.h>

typedef struct {
    timed_event *at;
    int count;
} event_list;

static void add_event(event_list *list, timed_event e) {
    e.order = list->count;
    list->at[list->count++] = e;
}

static void add_head_change(event_list *list, const head_inputs *before,
                            const head_inputs *change) {
    const bool gradual = change->over > 0;
    add_event(list, (timed_event){change->time, 0, true, change, gradual ? before : NULL});
    if (given(change->over))
        add_event(list, (timed_event){change->time + change->over, 0, true, change, NULL});
}

static void add_feed_change(event_list *list, const feed_change_inputs *change) {
    add_event(list, (timed_event){.time = change->time, .restarts = true});
    if (given(change->over))
        add_event(list, (timed_event){.time = change->time + change->over, .restarts = true});
}

static int by_time(const void *a, const void *b) {
    const timed_event *p = a;
    const timed_event *q = b;
    return p->time != q->time ? (p->time > q->time) - (p->time < q->time) : p->order - q->order;
}

static void add_host_events(event_list *list, const case_values *host) {
    for (int k = 0; k < host->spec->count[SOURCE_CHANGES]; k++)
        add_event(list, (timed_event){
                            .time = ((source_setting *)item_values(host, SOURCE_CHANGES, k))->time,
                            .restarts = true});
    for (int k = 0; k < host->spec->count[REPORT_TIMES]; k++)
        add_event(list, (timed_event){.time = *(double *)item_values(host, REPORT_TIMES, k)});
    qsort(list->at, (size_t)list->count, sizeof(timed_event), by_time);
}

void order_rock_events(const case_values *v, bool is_natural, timed_event *events) {
    event_list list = {events, 0};
    add_event(&list, (timed_event){.restarts = true});
    if (!is_natural) add_host_events(&list, v);
}

void order_events(const case_values *v, timed_event *events) {
    static const head_inputs SHUT = {.state = HEAD_SHUT};
    const head_inputs *head = &top_of(v)->head;
    event_list list = {events, 0};
    if (is_steady_run(v)) {
        add_event(&list, (timed_event){.restarts = true, .limits = head});
        return;
    }
    add_head_change(&list, &SHUT, head);
    for (int k = 0; k < v->spec->count[CHANGES]; k++) {
        add_head_change(&list, head, item_values(v, CHANGES, k));
        head = item_values(v, CHANGES, k);
    }
    for (int k = 0; k < v->spec->count[FEED_CHANGES]; k++)
        add_feed_change(&list, item_values(v, FEED_CHANGES, k));
    const case_values host = host_values(v);
    add_host_events(&list, &host);
}

const head_inputs *head_at(const case_values *v, double time) {
    const head_inputs *head = &top_of(v)->head;
    for (int k = 0; k < v->spec->count[CHANGES]; k++) {
        const head_inputs *change = item_values(v, CHANGES, k);
        if (change->time < time) head = change;
    }
    return head;
}

feed_inputs feed_at(const case_values *v, int number, double time) {
    feed_inputs zone = *feed_of(v, number);
    for (int k = 0; k < v->spec->count[FEED_CHANGES]; k++) {
        const feed_change_inputs *change = item_values(v, FEED_CHANGES, k);
        if (v->spec->items[FEED_CHANGES][k].owner != number || change->time >= time) continue;
        const double left = fmax(1 - (time - change->time) / given_or(change->over, 0), 0);
        for (int j = 0; j < section_size(FEEDS); j++) {
            double *field = (double *)&zone + j;
            const double to = ((const double *)&change->to)[j];
            *field = to + left * (*field - to);
        }
    }
    return zone;
}

bool is_profile_time(const case_values *v, double time) {
    const root_inputs *top = top_of(v);
    const double skipped = ceil(top->time.end / top->time.report_every / MOST_PROFILES - 1e-9);
    const double every = fmax(skipped, 1) * top->time.report_every;
    bool due = time >= top->time.end || fabs(remainder(time, every)) <= 1e-12 * time;
    for (int k = 0; k < v->spec->count[REPORT_TIMES]; k++)
        due |= time == *(double *)item_values(v, REPORT_TIMES, k);
    return due;
}
