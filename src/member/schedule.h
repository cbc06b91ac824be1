/* A member's schedules as one list of events. */
#ifndef DW_MEMBER_SCHEDULE_H
#define DW_MEMBER_SCHEDULE_H

#include "model/spec.h"

/* A time to land on. */
typedef struct {
    double time;
    int order; /* among those at one time */
    bool restarts;
    const head_inputs *limits; /* from then on, or NULL if they stay */
    const head_inputs *before; /* from which they start to move, or NULL if they are reached */
} timed_event;

/* `events` is [model.events]. */
void order_events(const case_values *v, timed_event *events);

/* The same for a reservoir with no wells. */
void order_rock_events(const case_values *v, bool is_natural, timed_event *events);

/* Whether a single run keeps a profile at the end of a step: at its report times and its end. Of
 * more than MOST_PROFILES regular times, it keeps every so many. */
enum { MOST_PROFILES = 1000 };
bool is_profile_time(const case_values *v, double time);

/* As the last change before a time will leave it. */
const head_inputs *head_at(const case_values *v, double time);

/* Part of the way, if a change is being made. */
feed_inputs feed_at(const case_values *v, int number, double time);

#endif
