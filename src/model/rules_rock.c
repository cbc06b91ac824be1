/* The rules and defaults of a reservoir's rock and its sources. */
#include "base/text.h"
#include "model/rules.h"

/* A phase's curve rises over at least this much saturation. */
#define LEAST_RISE 0.05

static dw_status check_tensor(const case_values *v, const rock_inputs *rock, dw_error *error) {
    for (const double *key = rock->across; key <= &rock->dip; key++)
        if (given(*key) && *key != 0 && top_of(v)->reservoir.scheme != VAG)
            return REFUSE_INPUT(
                v, key, error,
                "needs reservoir.scheme: vag; two-point fluxes know only the grid's axes");
    return DW_OK;
}

/* What the curves leave out, they take from `base`. */
static dw_status check_curves(const case_values *v, curve_inputs *own, const curve_inputs *base,
                              dw_error *error) {
    const double model = given_or(own->model, base->model);
    double residual[PHASES];
    for (int phase = 0; phase < PHASES; phase++)
        residual[phase] = given_or(own->residual[phase], base->residual[phase]);
    if (residual[LIQUID] + residual[GAS] > 1 - LEAST_RISE)
        return REFUSE_INPUT(v, &own->residual[GAS], error,
                            "and the liquid's must add up to at most 0.95");
    for (int phase = 0; phase < PHASES; phase++) {
        if (model != POWER_CURVES && given(own->exponent[phase]) &&
            (own != base || own->exponent[phase] != 2))
            return REFUSE_INPUT(v, &own->exponent[phase], error, "goes with model: power");
        if (given_or(own->full[phase], base->full[phase]) < residual[phase] + LEAST_RISE)
            return REFUSE_INPUT(v, &own->full[phase], error,
                                "must be at least 0.05 above that phase's residual");
    }
    return DW_OK;
}

dw_status check_rock(const case_values *v, dw_error *error) {
    reservoir_inputs *in = &top_of(v)->reservoir;
    for (int axis = 0; axis < AXES; axis++)
        if (!given(in->rock.permeability) && !given(in->rock.along[axis]))
            return REFUSE_INPUT(v, &in->rock.permeability, error,
                                "is missing; give it, or one for each direction");
    TRY(check_tensor(v, &in->rock, error));
    TRY(check_curves(v, &in->curves, &in->curves, error));
    for (int k = 0; k < v->spec->count[ZONES]; k++) {
        zone_inputs *zone = item_values(v, ZONES, k);
        TRY(check_tensor(v, &zone->rock, error));
        TRY(check_curves(v, &zone->curves, &in->curves, error));
    }
    return DW_OK;
}

static dw_status check_setting(const case_values *v, source_setting *own,
                               const source_setting *before, dw_error *error) {
    TRY(exclude_inputs(v, &own->temperature, &own->enthalpy, error));
    if (!given(own->temperature) && !given(own->enthalpy)) {
        own->temperature = before->temperature;
        own->enthalpy = before->enthalpy;
    }
    own->rate = given_or(own->rate, before->rate);
    own->heat = given_or(own->heat, before->heat);
    own->ncg_fraction = given_or(own->ncg_fraction, given_or(before->ncg_fraction, 0));
    own->salt_fraction = given_or(own->salt_fraction, given_or(before->salt_fraction, 0));
    TRY(check_solutes(v, own->ncg_fraction, &own->salt_fraction, error));
    if (own->rate > 0 && !given(own->temperature) && !given(own->enthalpy))
        return REFUSE_INPUT(v, &own->rate, error,
                            "brings fluid in, and needs its temperature or its enthalpy. A rate "
                            "out of the rock is negative");
    if (own->time <= before->time)
        return REFUSE_INPUT(v, &own->time, error, "must be later than the change before it");
    return DW_OK;
}

static dw_status check_source(const case_values *v, int number, dw_error *error) {
    source_inputs *source = item_values(v, SOURCES, number);
    const source_setting *before = &source->first;
    for (int axis = 0; axis < AXES; axis++)
        TRY(exclude_inputs(v, &source->place.of[axis], &source->region, error));
    TRY(check_setting(v, &source->first, before, error));
    for (int k = 0; k < v->spec->count[SOURCE_CHANGES]; k++) {
        if (v->spec->items[SOURCE_CHANGES][k].owner != number) continue;
        TRY(check_setting(v, item_values(v, SOURCE_CHANGES, k), before, error));
        before = item_values(v, SOURCE_CHANGES, k);
    }
    return DW_OK;
}

dw_status check_sources(const case_values *v, dw_error *error) {
    for (int k = 0; k < v->spec->count[SOURCES]; k++) TRY(check_source(v, k, error));
    return DW_OK;
}
