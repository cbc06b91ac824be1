/* Feeds and the wellhead's limits as the kernels want them. */
#include "base/text.h"
#include "member/fluid/parts.h"

/* Hotter steam at a set rate is superheated, at the pressure at which this boils. K */
#define HOTTEST_SATURATED_STREAM 630.0

dw_status outside_range(const case_values *v, const double *field, const variables *x,
                        dw_error *error) {
    if (!given(x->value[TEMPERATURE]))
        return REFUSE_INPUT(v, field, error, "gives no state of %s at %s bar within its range: %s",
                            v->spec->fluid->name, SHOWN(x->value[PRESSURE] * 1e-5), FLUID_RANGE);
    return REFUSE_INPUT(v, field, error, "gives %s bar and %s K, outside the range of %s: %s",
                        SHOWN(x->value[PRESSURE] * 1e-5), SHOWN(x->value[TEMPERATURE]),
                        v->spec->fluid->name, FLUID_RANGE);
}

static stream stream_of(const mixture *m, double enthalpy) {
    stream s = {.content[ENERGY] = given_or(enthalpy, 0)};
    memcpy(s.content, m->fraction, sizeof m->fraction);
    return s;
}

static double steam_pressure(const problem *pb, double T) {
    return least_liquid_pressure(pb, HAS_CRITICAL_POINT ? fmin(T, HOTTEST_SATURATED_STREAM) : T);
}

/* The non-condensable gas at 1 atm, or the saturated steam of a fluid that has none. */
static dw_status gas_stream(const case_values *v, const problem *pb, const double *T, stream *out,
                            dw_error *error) {
    const mixture m = mixture_of(pb, COMPONENTS > 1 ? ATMOSPHERE : steam_pressure(pb, *T), 1, 0);
    const fluid_state gas = lone_phase(&m, *T, ONLY_GAS);
    *out = (stream){0};
    for (int k = 0; k < UNKNOWNS; k++) out->content[k] = mixed_content(&gas, k);
    return is_covered(&gas.x) ? DW_OK : outside_range(v, T, &gas.x, error);
}

/* Fluid at a set rate: with its enthalpy, or else as one phase at its temperature. */
static dw_status set_stream(const case_values *v, const problem *pb, const double *temperature,
                            double enthalpy, const double *ncg_fraction, double salt_fraction,
                            stream *out, dw_error *error) {
    mixture m = mixture_of(pb, ATMOSPHERE, *ncg_fraction, salt_fraction);
    *out = stream_of(&m, enthalpy);
    if (!given(*temperature)) return DW_OK;
    if (COMPONENTS > 1 && *ncg_fraction == 1) return gas_stream(v, pb, temperature, out, error);
    if (COMPONENTS > 1 && *ncg_fraction > (in_liquid(1) ? 0.1 : 0))
        return REFUSE_INPUT(v, ncg_fraction, error,
                            "is more than a liquid at a set temperature can hold; give an "
                            "enthalpy, or 1 for the gas alone");
#if HAS_CRITICAL_POINT
    if (*temperature > REGION_1_HOTTEST)
        return REFUSE_INPUT(v, temperature, error,
                            "is above 350 degC, too hot for a liquid at a set rate; give its "
                            "enthalpy");
#endif
    out->temperature = *temperature;
    out->least_pressure = m.pressure = least_liquid_pressure(pb, *temperature);
    const variables x = lone_phase(&m, *temperature, ONLY_LIQUID).x;
    out->mole_fraction[0] = 1;
    for (int i = 1; i < COMPONENTS; i++)
        out->mole_fraction[0] -= out->mole_fraction[i] = x.value[FRACTION + i];
    return is_covered(&x) ? DW_OK : outside_range(v, temperature, &x, error);
}

static dw_status make_rate_feed(const case_values *v, const problem *pb, const feed_inputs *in,
                                double potential, feed *f, dw_error *error) {
    f->rate = given_or(in->rate, fmax(in->liquid_rate, 0));
    f->draw[LIQUID] = given_or(in->pump.rate, fmax(-in->liquid_rate, 0));
    f->speed = given_or(in->pump.speed, 0);
    f->delivery = given_or(in->pump.delivery_pressure, 0);
    f->draw[GAS] = fmax(-in->gas_rate, 0);
    if (f->rate > 0)
        TRY(set_stream(v, pb, &in->temperature, in->enthalpy, &in->ncg_fraction, in->salt_fraction,
                       &f->inflow, error));
    if (!(in->gas_rate > 0)) return DW_OK;
    stream gas;
    TRY(gas_stream(v, pb, &in->temperature, &gas, error));
    for (int k = 0; k < UNKNOWNS; k++) f->lift[k] = in->gas_rate * gas.content[k];
    f->lift[ENERGY] += in->gas_rate * potential;
    return DW_OK;
}

/* Gives the input that fixes the reservoir's state. */
static const double *describe_reservoir(const problem *pb, const feed_inputs *in, feed *f) {
    const mixture m = mixture_of(pb, in->pressure, in->ncg_fraction, in->salt_fraction);
    f->inflow = stream_of(&m, in->enthalpy);
    f->pressure = in->pressure;
    f->darcy_index = given_or(in->darcy_index, 0);
    f->productivity = given_or(in->productivity_index, 0);
    f->saturation = given_or(in->gas_saturation, 0);
    f->given = given(in->gas_saturation) ? GIVEN_SATURATION
               : given(in->enthalpy)     ? GIVEN_ENTHALPY
                                         : GIVEN_TEMPERATURE;
    if (f->given == GIVEN_SATURATION) return &in->gas_saturation;
    return f->given == GIVEN_ENTHALPY ? &in->enthalpy : &in->temperature;
}

/* A reservoir's fluid is left to be flashed, by the input that `key` gives. */
static dw_status lay_out_feed(const case_values *v, const problem *pb, const feed_inputs *in,
                              double potential, feed *f, const double **key, dw_error *error) {
    *f = (feed){.temperature = given_or(in->temperature, 0), .fourier_index = in->fourier_index};
    *key = given(in->pressure) ? describe_reservoir(pb, in, f) : NULL;
    if (*key) return DW_OK;
    TRY(make_rate_feed(v, pb, in, potential, f, error));
    f->inflow.content[ENERGY] += potential;
    return DW_OK;
}

static dw_status flash_feed(const case_values *v, const problem *pb, double potential, feed *f,
                            const double *key, dw_error *error) {
    if (!key) return DW_OK;
    const variables rock = complete_feed(pb, potential, true, f);
    return is_covered(&rock) ? DW_OK : outside_range(v, key, &rock, error);
}

static double feed_potential(const member_builder *builder, int number) {
    return builder->shape.cells[builder->spec->model.feed_node[number]].potential;
}

dw_status make_feed(const member_builder *builder, const problem *pb, int number, feed *f,
                    dw_error *error) {
    const case_values *v = &builder->values;
    const double potential = feed_potential(builder, number);
    const double *key = NULL;
    TRY(lay_out_feed(v, pb, feed_of(v, number), potential, f, &key, error));
    if (builder->phases && key) describe_feed(builder, pb, number, f);
    if (builder->phases && !key) describe_rate_feed(builder, number);
    if (builder->defers || (is_steady_run(v) && !builder->checks_feeds)) return DW_OK;
    return flash_feed(v, pb, potential, f, key, error);
}

double enthalpy_of_feed(const member_builder *builder, int number, double time, double pressure) {
    const case_values *v = &builder->values;
    const problem pb = {&builder->spec->model, &builder->settings};
    const feed_inputs in = feed_at(v, number, time);
    const double *key = NULL;
    feed f;
    if (lay_out_feed(v, &pb, &in, 0, &f, &key, NULL) != DW_OK ||
        flash_feed(v, &pb, 0, &f, key, NULL) != DW_OK)
        return NAN;
    const double enthalpy = stream_content(&pb, &f.inflow, pressure).of[ENERGY].v;
    if (!(in.gas_rate > 0)) return enthalpy;
    return (f.rate * enthalpy + f.lift[ENERGY]) / (f.rate + in.gas_rate);
}

/* A set rate that rises from nothing, or falls to it, brings one stream all the way. */
static void share_stream(feed *before, feed *after) {
    if (!has_set_rate(before)) return;
    if (after->rate <= 0) after->inflow = before->inflow;
    else if (before->rate <= 0) before->inflow = after->inflow;
}

/* Refuses a reservoir that leaves the fluid's range on its way. */
static dw_status check_path(const member_builder *builder, const problem *pb,
                            const feed_change *change, const double *key, dw_error *error) {
    enum { PARTS = 16 };
    if (!key || change->span.end == change->span.start) return DW_OK;
    for (int k = 1; k < PARTS; k++) {
        feed between;
        MOVE_PART_WAY(&between, &change->before, &change->after, (double)k / PARTS);
        TRY(flash_feed(&builder->values, pb, 0, &between, key, error));
    }
    return DW_OK;
}

dw_status make_feed_changes(const member_builder *builder, const problem *pb, const batch *b,
                            dw_error *error) {
    const case_values *v = &builder->values;
    for (int k = 0; k < b->model->feed_changes; k++) {
        const feed_change_inputs *in = item_values(v, FEED_CHANGES, k);
        const int number = v->spec->items[FEED_CHANGES][k].owner;
        const double potential = feed_potential(builder, number);
        const double *key = NULL;
        const double *unused = NULL;
        feed_change *change = &b->feed_changes[k];
        change->number = number;
        change->span = (time_span){in->time, in->time + given_or(in->over, 0)};
        const feed_inputs before = feed_at(v, number, in->time);
        TRY(lay_out_feed(v, pb, &in->to, potential, &change->after, &key, error));
        change->to = change->before = change->after;
        if (key) TRY(lay_out_feed(v, pb, &before, potential, &change->before, &unused, error));
        TRY(flash_feed(v, pb, potential, &change->to, key, error));
        TRY(check_path(builder, pb, change, key, error));
        if (builder->phases && key) describe_feed_change(builder, pb, change);
        share_stream(k > 0 && change[-1].number == number ? &change[-1].to : &b->feeds[number],
                     &change->to);
    }
    return DW_OK;
}

static dw_status make_limits(const case_values *v, const problem *pb, const head_inputs *in,
                             head_limits *limits, dw_error *error) {
    *limits = (head_limits){.pressure = in->min_pressure};
    if (in->state == HEAD_INJECTING) {
        limits->low_rate = -in->injection_rate;
        limits->pressure = in->max_pressure;
        return set_stream(v, pb, &in->injection_temperature, in->injection_enthalpy,
                          &in->injection_ncg_fraction, in->injection_salt_fraction, &limits->inflow,
                          error);
    }
    limits->high_rate = in->state == HEAD_OPEN ? in->max_rate : 0;
    limits->throttling = in->state == HEAD_OPEN && !is_steady_run(v) ? 1 - in->opening : 0;
    if (HAS_AIR) {
        const fluid_state air = humid_gas(pb, ATMOSPHERE, AIR_TEMPERATURE, 0);
        for (int k = 0; k < UNKNOWNS; k++) limits->inflow.content[k] = mixed_content(&air, k);
    }
    return DW_OK;
}

/* The setting of a wellhead that passes nothing, but is otherwise like this one. */
static head_limits stopped(head_limits limits) {
    if (is_producer(&limits)) limits.throttling = 1;
    else limits.low_rate = 0;
    return limits;
}

/* A wellhead that changes its state starts from nothing, and one that shuts ends with nothing. */
static dw_status make_ramp(const case_values *v, const problem *pb, const timed_event *in, event *e,
                           dw_error *error) {
    head_limits from = stopped(e->limits);
    head_limits to = e->limits;
    if (in->before->state == in->limits->state || in->limits->state == HEAD_SHUT)
        TRY(make_limits(v, pb, in->before, &from, error));
    if (in->limits->state == HEAD_SHUT && in->before->state != HEAD_SHUT) {
        e->limits = from;
        to = stopped(from);
    }
    if (in->limits->state == HEAD_SHUT && in->before->state == HEAD_SHUT) return DW_OK;
    e->ramp = (head_ramp){{in->time, in->time + in->limits->over}, from, to};
    return DW_OK;
}

dw_status make_event(const case_values *v, const problem *pb, const timed_event *from, event *e,
                     dw_error *error) {
    *e =
        (event){.time = from->time, .restarts = from->restarts, .moves_head = from->limits != NULL};
    if (from->limits) TRY(make_limits(v, pb, from->limits, &e->limits, error));
    return from->limits && from->before ? make_ramp(v, pb, from, e, error) : DW_OK;
}
