/* The rules and defaults of branches, feeds and gauges. */
#include "base/text.h"
#include "model/rules.h"

dw_status exclude_inputs(const case_values *v, const double *field, const double *other,
                         dw_error *error) {
    if (!given(*field) || !given(*other)) return DW_OK;
    return REFUSE_INPUT(v, field, error, "cannot be given with %s; keep one of them",
                        slot_path(v->spec, slot_of(v, other)).text);
}

dw_status place_on_branch(const case_values *v, double *depth, int k, dw_error *error) {
    const branch_inputs *b = branch_of(v, k);
    const double end = branch_end(b);
    if (!given(*depth) || fabs(*depth - end) <= SAME_DEPTH) *depth = end;
    if (fabs(*depth - b->start) <= SAME_DEPTH) *depth = b->start;
    if (*depth >= b->start && *depth <= end) return DW_OK;
    return REFUSE_INPUT(
        v, depth, error,
        "is %s m, but branch '%s' runs from %s to %s m of measured depth from the wellhead",
        number_rounded(*depth, 10).text, v->spec->items[BRANCHES][k].name, SHOWN(b->start),
        number_rounded(end, 10).text);
}

static dw_status check_roughness(const case_values *v, const double *roughness, double diameter,
                                 dw_error *error) {
    if (top_of(v)->friction.model != FRICTION_COLEBROOK || !(*roughness > 0.1 * diameter))
        return DW_OK;
    return REFUSE_INPUT(v, roughness, error, "is %s m, but must be at most a tenth of the diameter",
                        SHOWN(*roughness));
}

/* A casing's nominal weight counts its couplings; the plain pipe is about 2% lighter. */
static dw_status settle_bore(const case_values *v, casing_inputs *pipe, dw_error *error) {
    const double steel = 7850;
    TRY(exclude_inputs(v, &pipe->od, &pipe->diameter, error));
    TRY(exclude_inputs(v, &pipe->weight, &pipe->diameter, error));
    if (given(pipe->diameter)) return DW_OK;
    if (!given(pipe->od) && !given(pipe->weight))
        return REFUSE_INPUT(v, &pipe->diameter, error, "is missing; give it, or od and weight");
    if (!given(pipe->od) || !given(pipe->weight))
        return REFUSE_INPUT(v, given(pipe->od) ? &pipe->weight : &pipe->od, error,
                            "is missing; the bore follows from od and weight together");
    pipe->diameter = sqrt(pipe->od * pipe->od - 4 / PI * 0.98 * pipe->weight / steel);
    if (pipe->diameter > 0.5 * pipe->od) return DW_OK;
    return REFUSE_INPUT(v, &pipe->weight, error,
                        "is %s kg/m, which leaves a steel pipe of %s m less than half its bore",
                        SHOWN(pipe->weight), SHOWN(pipe->od));
}

static dw_status check_casing(const case_values *v, int k, dw_error *error) {
    const branch_inputs *b = branch_of(v, k);
    const double end = branch_end(b);
    double reached = b->start;
    for (int c = 0; c < v->spec->count[CASINGS]; c++) {
        if (v->spec->items[CASINGS][c].owner != k) continue;
        casing_inputs *pipe = item_values(v, CASINGS, c);
        TRY(place_on_branch(v, &pipe->to, k, error));
        if (pipe->to <= reached)
            return REFUSE_INPUT(v, &pipe->to, error,
                                "must be deeper than %s m, where this section starts; list the "
                                "sections from the top down",
                                SHOWN(reached));
        reached = pipe->to;
        TRY(settle_bore(v, pipe, error));
        pipe->wall = given_or(pipe->wall,
                              given_or(0.5 * (pipe->od - pipe->diameter), 0.04 * pipe->diameter));
        pipe->roughness = given_or(pipe->roughness, b->roughness);
        TRY(check_roughness(v, &pipe->roughness, pipe->diameter, error));
    }
    if (given(b->diameter) || reached == end) return DW_OK;
    return REFUSE_INPUT(v, &b->diameter, error, "is missing, and no casing covers %s to %s m",
                        SHOWN(reached), SHOWN(end));
}

static dw_status check_straight(const case_values *v, branch_inputs *b, dw_error *error) {
    if (given(b->survey_unit)) return REFUSE_INPUT(v, &b->survey_unit, error, "needs a survey");
    for (const double *key = &b->survey_columns.depth; key <= &b->survey_columns.vertical_depth;
         key++)
        if (given(*key)) return REFUSE_INPUT(v, key, error, "needs a survey");
    if (!given(b->length))
        return REFUSE_INPUT(v, &b->length, error, "is missing; give it, or a survey");
    b->inclination = given_or(b->inclination, 0);
    b->azimuth = given_or(b->azimuth, 90);
    return DW_OK;
}

static dw_status check_surveyed(const case_values *v, int k, dw_error *error) {
    branch_inputs *b = branch_of(v, k);
    const survey *path = &v->spec->surveys[k];
    const double end = path->stations[path->count - 1].measured;
    const double *source = given(b->path) ? &b->path : &b->survey;
    TRY(exclude_inputs(v, &b->survey, &b->path, error));
    TRY(exclude_inputs(v, &b->length, source, error));
    TRY(exclude_inputs(v, &b->inclination, source, error));
    TRY(exclude_inputs(v, &b->azimuth, source, error));
    b->length = end - b->start;
    if (b->length >= 0.01) return DW_OK;
    return REFUSE_INPUT(
        v, source, error,
        "ends at %s m, but the branch starts at %s m; a survey's "
        "depths count from the wellhead, and `start` says where a branch leaves its parent",
        SHOWN(end), SHOWN(b->start));
}

static dw_status check_branch(const case_values *v, int k, dw_error *error) {
    branch_inputs *b = branch_of(v, k);
    if (given(b->parent)) TRY(place_on_branch(v, &b->start, (int)b->parent, error));
    else if (b->start > 0) return REFUSE_INPUT(v, &b->start, error, "needs a parent to start on");
    else b->start = 0;
    TRY(is_surveyed(b) ? check_surveyed(v, k, error) : check_straight(v, b, error));
    b->roughness = given_or(b->roughness, top_of(v)->friction.roughness);
    TRY(exclude_inputs(v, &b->max_segment_length, &b->segments, error));
    TRY(check_roughness(v, &b->roughness, b->diameter, error));
    return check_casing(v, k, error);
}

dw_status check_branches(const case_values *v, dw_error *error) {
    for (int k = 0; k < v->spec->count[BRANCHES]; k++)
        TRY(check_branch(v, v->spec->mesh.order[k], error));
    return DW_OK;
}

static dw_status check_reservoir_feed(const case_values *v, const feed_inputs *f, dw_error *error) {
    if (!given(f->pressure))
        return REFUSE_INPUT(v, &f->pressure, error,
                            "is missing; a feed needs a reservoir's pressure, or a set rate");
    if (!given(f->darcy_index) && !given(f->productivity_index))
        return REFUSE_INPUT(v, &f->darcy_index, error, "is missing; give it or productivity_index");
    TRY(exclude_inputs(v, &f->productivity_index, &f->darcy_index, error));
    TRY(exclude_inputs(v, &f->gas_saturation, &f->enthalpy, error));
    if (v->spec->fluid->boils) {
        TRY(exclude_inputs(v, &f->gas_saturation, &f->temperature, error));
        if (given(f->gas_saturation)) return DW_OK;
    } else if (given(f->gas_saturation) && f->ncg_fraction > 0) {
        return exclude_inputs(v, &f->gas_saturation, &f->ncg_fraction, error);
    }
    if (given(f->temperature) || given(f->enthalpy)) return DW_OK;
    return REFUSE_INPUT(v, &f->temperature, error, "is missing; give it or the enthalpy");
}

static dw_status check_rate_feed(const case_values *v, const feed_inputs *f, const double *rate,
                                 dw_error *error) {
    const double *const others[] = {&f->pressure, &f->darcy_index, &f->productivity_index,
                                    &f->gas_saturation};
    for (int k = 0; k < COUNT(others); k++) TRY(exclude_inputs(v, others[k], rate, error));
    TRY(exclude_inputs(v, &f->liquid_rate, &f->rate, error));
    TRY(exclude_inputs(v, &f->gas_rate, &f->rate, error));
    if (!given(f->rate)) TRY(exclude_inputs(v, &f->enthalpy, rate, error));
    const bool enters = f->rate > 0 || f->liquid_rate > 0 || f->gas_rate > 0;
    if (given(f->temperature) || (f->fourier_index == 0 && (given(f->enthalpy) || !enters)))
        return DW_OK;
    return REFUSE_INPUT(v, &f->temperature, error, "is missing; %s",
                        f->fourier_index > 0 ? "fourier_index needs it"
                                             : "fluid that enters needs it, or an enthalpy");
}

dw_status check_feed(const case_values *v, const feed_inputs *f, dw_error *error) {
    if (first_pump_input(f)) return DW_OK;
    const double *rate = given(f->rate)          ? &f->rate
                         : given(f->liquid_rate) ? &f->liquid_rate
                                                 : &f->gas_rate;
    TRY(exclude_inputs(v, &f->enthalpy, &f->temperature, error));
    TRY(check_solutes(v, f->ncg_fraction, &f->salt_fraction, error));
    return given(*rate) ? check_rate_feed(v, f, rate, error) : check_reservoir_feed(v, f, error);
}

dw_status check_feeds(const case_values *v, dw_error *error) {
    for (int k = 0; k < v->spec->count[FEEDS]; k++) {
        feed_inputs *f = feed_of(v, k);
        if (first_pump_input(f)) TRY(check_pump(v, k, error));
        TRY(place_on_branch(v, &f->depth, (int)f->branch, error));
        if (!has_readings(v) || k != v->spec->supplier) TRY(check_feed(v, f, error));
        TRY(check_feed_schedule(v, k, error));
    }
    return DW_OK;
}

dw_status check_gauges(const case_values *v, dw_error *error) {
    for (int k = 0; k < v->spec->count[GAUGES]; k++)
        TRY(place_on_branch(v, &gauge_of(v, k)->depth, (int)gauge_of(v, k)->branch, error));
    return DW_OK;
}
