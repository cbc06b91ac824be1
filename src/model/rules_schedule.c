/* The rules and defaults of the wellhead, and of its schedule and the feeds'. */
#include "base/text.h"
#include "model/rules.h"

/* `before` is the time of the change before, or negative if there is none. */
static dw_status check_order(const case_values *v, const double *time, double before, double over,
                             dw_error *error) {
    if (is_steady_run(v)) return REFUSE_INPUT(v, time, error, "a steady run can have no schedule");
    if (*time <= before)
        return REFUSE_INPUT(v, time, error, "must be later than the change before it, at %s s",
                            SHOWN(before));
    if (*time < before + over)
        return REFUSE_INPUT(v, time, error,
                            "must wait for the change before it, which ends at %s s",
                            SHOWN(before + over));
    return DW_OK;
}

static dw_status check_injection(const case_values *v, const head_inputs *head, dw_error *error) {
    TRY(exclude_inputs(v, &head->injection_enthalpy, &head->injection_temperature, error));
    if (head->state != HEAD_INJECTING) return DW_OK;
    TRY(check_solutes(v, head->injection_ncg_fraction, &head->injection_salt_fraction, error));
    if (!given(head->injection_rate))
        return REFUSE_INPUT(v, &head->injection_rate, error, "is missing, and injection needs it");
    if (head->injection_rate == INFINITY && head->max_pressure == INFINITY)
        return REFUSE_INPUT(v, &head->max_pressure, error,
                            "must be given if the rate is unlimited");
    if (given(head->injection_temperature) || given(head->injection_enthalpy)) return DW_OK;
    return REFUSE_INPUT(v, &head->injection_temperature, error,
                        "is missing; give it or injection_enthalpy");
}

/* Fills what a change leaves out from the limits before it. */
static dw_status carry_over(const case_values *v, const head_inputs *before, head_inputs *change,
                            dw_error *error) {
    const bool produces = given(change->max_rate) || given(change->min_pressure);
    if (!given(change->state) && produces)
        TRY(exclude_inputs(v, &change->injection_rate,
                           given(change->max_rate) ? &change->max_rate : &change->min_pressure,
                           error));
    if (!given(change->state) && (produces || given(change->injection_rate)))
        change->state = produces ? HEAD_OPEN : HEAD_INJECTING;
    if (!given(change->state) && given(change->opening)) change->state = HEAD_OPEN;
    head_inputs kept = *before;
    kept.over = NAN;
    if (given(change->injection_temperature) || given(change->injection_enthalpy))
        kept.injection_temperature = kept.injection_enthalpy = NAN;
    for (int k = 0; k < section_size(CHANGES); k++)
        ((double *)change)[k] = given_or(((double *)change)[k], ((double *)&kept)[k]);
    return DW_OK;
}

static bool is_endless_way(double from, double to) { return isinf(from) != isinf(to); }

/* What keeps a wellhead from going evenly to its next limits, or NULL. */
static const char *find_leap(const head_inputs *from, const head_inputs *to) {
    const bool stays = from->state == to->state;
    const bool pump_stops = from->state == HEAD_INJECTING && (stays || to->state == HEAD_SHUT);
    if ((pump_stops && isinf(from->injection_rate)) ||
        (to->state == HEAD_INJECTING && isinf(to->injection_rate)))
        return "needs an injection rate with a limit";
    if (stays && to->state == HEAD_OPEN && is_endless_way(from->max_rate, to->max_rate))
        return "needs a max_rate with a limit both before and after; or change the opening";
    if (!stays || to->state != HEAD_INJECTING) return NULL;
    if (is_endless_way(from->max_pressure, to->max_pressure))
        return "needs a max_pressure with a limit both before and after";
    if (given(from->injection_enthalpy) != given(to->injection_enthalpy) ||
        (given(to->injection_temperature) &&
         (from->injection_ncg_fraction == 1) != (to->injection_ncg_fraction == 1)))
        return "needs one phase at a temperature, or an enthalpy, both before and after";
    return NULL;
}

static dw_status check_pace(const case_values *v, const head_inputs *before,
                            const head_inputs *change, dw_error *error) {
    if (is_steady_run(v)) return DW_OK;
    const bool closes = before->state == HEAD_OPEN && change->state == HEAD_SHUT;
    const bool opens = before->state != HEAD_OPEN && change->state == HEAD_OPEN;
    const bool throttles = change->state == HEAD_OPEN && change->opening < 1;
    if (top_of(v)->model == WELL_SINGLE_UNKNOWN &&
        (throttles || (change->over > 0 && (opens || closes))))
        return REFUSE_INPUT(v, throttles ? &change->opening : &change->over, error,
                            "needs a valve, which a single-unknown well lacks; use max_rate");
    const char *leap = change->over > 0 ? find_leap(before, change) : NULL;
    return leap ? REFUSE_INPUT(v, &change->over, error, "%s", leap) : DW_OK;
}

static bool is_written(const case_values *v, const double *field) {
    return v->spec->slots[slot_of(v, field)].origin != NULL;
}

/* That of a pumped well is its annulus. */
static double usual_state(const case_values *v, const head_inputs *head) {
    bool is_pumped = false;
    for (int f = 0; f < v->spec->count[FEEDS]; f++) is_pumped |= !!first_pump_input(feed_of(v, f));
    if (given(head->injection_rate)) return HEAD_INJECTING;
    const bool produces = is_written(v, &head->min_pressure) || is_written(v, &head->max_rate);
    return is_pumped && !produces ? HEAD_SHUT : HEAD_OPEN;
}

dw_status check_head(const case_values *v, dw_error *error) {
    head_inputs *head = &top_of(v)->head;
    if (has_readings(v)) {
        head->state = HEAD_OPEN;
        head->min_pressure = top_of(v)->flowing.pressure;
        head->max_rate = INFINITY;
    }
    head->time = 0;
    head->state = given_or(head->state, usual_state(v, head));
    TRY(check_injection(v, head, error));
    TRY(check_pace(v, &(head_inputs){.state = HEAD_SHUT}, head, error));
    for (int k = 0; k < v->spec->count[CHANGES]; k++) {
        head_inputs *change = item_values(v, CHANGES, k);
        TRY(check_order(v, &change->time, head->time, head->over, error));
        TRY(carry_over(v, head, change, error));
        TRY(check_injection(v, change, error));
        TRY(check_pace(v, head, change, error));
        head = change;
    }
    return DW_OK;
}

/* A feed stays of its kind, so a change has no key that its feed lacks. */
static dw_status carry_feed_over(const case_values *v, const feed_inputs *before, feed_inputs *to,
                                 dw_error *error) {
    for (int k = 0; k < section_size(FEEDS); k++) {
        double *field = (double *)to + k;
        const double kept = ((const double *)before)[k];
        if (given(*field) && !given(kept))
            return REFUSE_INPUT(v, field, error, "can change only if the feed itself gives it");
        *field = given_or(*field, kept);
    }
    return check_feed(v, to, error);
}

dw_status check_feed_schedule(const case_values *v, int number, dw_error *error) {
    feed_change_inputs before = {-1, 0, *feed_of(v, number)};
    for (int k = 0; k < v->spec->count[FEED_CHANGES]; k++) {
        feed_change_inputs *change = item_values(v, FEED_CHANGES, k);
        if (v->spec->items[FEED_CHANGES][k].owner != number) continue;
        TRY(check_order(v, &change->time, before.time, before.over, error));
        TRY(carry_feed_over(v, &before.to, &change->to, error));
        before = *change;
    }
    return DW_OK;
}
