/* The rules and defaults of a feed that is a pump. */
#include "base/text.h"
#include "model/rules.h"

/* Those of real curves lie well within these. */
#define LEAST_EXPONENT 1.0
#define MOST_EXPONENT 6.0

const double *first_pump_input(const feed_inputs *f) {
    const double *fields = (const double *)&f->pump;
    for (size_t k = 0; k < sizeof f->pump / sizeof(double); k++)
        if (given(fields[k])) return &fields[k];
    return NULL;
}

double pump_exponent(const pump_inputs *p) {
    return log(1 - p->design_head / p->shutoff_head) / log(p->design_flow / p->max_flow);
}

static dw_status check_curve(const case_values *v, pump_inputs *p, dw_error *error) {
    if (!given(p->design_flow) || !given(p->design_head))
        return REFUSE_INPUT(v, given(p->design_flow) ? &p->design_head : &p->design_flow, error,
                            "is missing; a pump needs a design_flow and a design_head, or a rate");
    p->speed = given_or(p->speed, 1);
    p->shutoff_head = given_or(p->shutoff_head, 4.0 / 3 * p->design_head);
    if (p->shutoff_head <= p->design_head)
        return REFUSE_INPUT(v, &p->shutoff_head, error, "must be above the design_head, %s m",
                            SHOWN(p->design_head));
    const double droop = 1 - p->design_head / p->shutoff_head;
    p->max_flow = given_or(p->max_flow, p->design_flow / sqrt(droop));
    const double least = p->design_flow * pow(droop, -1 / MOST_EXPONENT);
    const double most = p->design_flow * pow(droop, -1 / LEAST_EXPONENT);
    if (p->max_flow >= least && p->max_flow <= most) return DW_OK;
    return REFUSE_INPUT(v, &p->max_flow, error,
                        "must be between %s and %s m3/s, for a curve that bends as a pump's does "
                        "through the other two points",
                        number_rounded(least, 3).text, number_rounded(most, 3).text);
}

static dw_status exclude_other_kinds(const case_values *v, const feed_inputs *f, dw_error *error) {
    const double *const others[] = {&f->pressure,       &f->temperature, &f->enthalpy,
                                    &f->gas_saturation, &f->darcy_index, &f->productivity_index,
                                    &f->rate,           &f->liquid_rate, &f->gas_rate};
    const double *const unset[] = {&f->fourier_index, &f->ncg_fraction, &f->salt_fraction};
    const double *found = NULL;
    for (int k = 0; k < COUNT(others); k++) found = given(*others[k]) ? others[k] : found;
    for (int k = 0; k < COUNT(unset); k++) found = *unset[k] > 0 ? unset[k] : found;
    if (!found) return DW_OK;
    return REFUSE_INPUT(v, found, error,
                        "is not for a pump, which is a feed of its own with only a place");
}

dw_status check_pump(const case_values *v, int number, dw_error *error) {
    feed_inputs *f = feed_of(v, number);
    pump_inputs *p = &f->pump;
    const double *first = first_pump_input(f);
    for (int k = 0; k < number; k++)
        if (first_pump_input(feed_of(v, k)))
            return REFUSE_INPUT(v, first, error, "a well can have one pump, and '%s' is that",
                                v->spec->items[FEEDS][k].name);
    if (!v->spec->fluid->boils) return REFUSE_INPUT(v, first, error, "needs a fluid that can boil");
    if (has_readings(v))
        return REFUSE_INPUT(v, first, error, "cannot be used with well.head.flowing");
    TRY(exclude_other_kinds(v, f, error));
    if (!given(f->depth))
        return REFUSE_INPUT(v, &f->depth, error, "is missing; a pump needs that of its intake");
    if (!given(p->delivery_pressure) || !given(p->tubing_diameter))
        return REFUSE_INPUT(
            v, given(p->tubing_diameter) ? &p->delivery_pressure : &p->tubing_diameter, error,
            "is missing; a pump needs a tubing_diameter and a delivery_pressure");
    p->efficiency = given_or(p->efficiency, 0.75);
    p->motor_efficiency = given_or(p->motor_efficiency, 0.9);
    if (!given(p->rate)) return check_curve(v, p, error);
    const double *const of_curves[] = {&p->design_flow, &p->design_head, &p->shutoff_head,
                                       &p->max_flow, &p->speed};
    for (int k = 0; k < COUNT(of_curves); k++)
        TRY(exclude_inputs(v, of_curves[k], &p->rate, error));
    return DW_OK;
}

dw_status refuse_pump(const spec *s, const char *study, dw_error *error) {
    const case_values v = values_of(s);
    if (s->model.pumps == 0) return DW_OK;
    return REFUSE_INPUT(&v, &feed_of(&v, s->model.pump_feed)->pump.delivery_pressure, error,
                        "%s is of the flow through the wellhead, and not through a pump; run an "
                        "ensemble over the pump's speed or rate",
                        study);
}
