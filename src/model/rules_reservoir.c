/* The rules and defaults of a reservoir, and of the wells in it. */
#include "base/text.h"
#include "model/rules.h"

static dw_status check_lines(const case_values *v, axis_inputs *in, section list, dw_error *error) {
    const int count = v->spec->count[list];
    for (int k = 0; k < count; k++) {
        const double *line = item_values(v, list, k);
        if (k > 0 && *line < *(double *)item_values(v, list, k - 1) + SHORTEST_CELL)
            return REFUSE_INPUT(v, line, error, "must be larger than the line before it");
        if (*line < in->from || *line > in->to)
            return REFUSE_INPUT(v, line, error, "lies outside the axis's from and to");
        if (k == 0) in->from = given_or(in->from, *line);
        if (k == count - 1) in->to = given_or(in->to, *line);
    }
    return DW_OK;
}

static dw_status check_axis(const case_values *v, axis_inputs *in, section list, dw_error *error) {
    TRY(check_lines(v, in, list, error));
    if (!given(in->from) || !given(in->to))
        return REFUSE_INPUT(v, given(in->from) ? &in->to : &in->from, error,
                            "is missing; an axis needs from and to, or a list of lines");
    if (in->to < in->from + SHORTEST_CELL)
        return REFUSE_INPUT(v, &in->to, error, "must be larger than from, %s m", SHOWN(in->from));
    TRY(exclude_inputs(v, &in->cells, &in->smallest, error));
    TRY(exclude_inputs(v, &in->cells, &in->largest, error));
    if (given(in->cells) && v->spec->count[list] > 0)
        return REFUSE_INPUT(v, &in->cells, error, "cannot be given with lines; give largest");
    if (given(in->smallest) && v->spec->count[list] == 0)
        return REFUSE_INPUT(v, &in->smallest, error, "needs lines for the cells to grow from");
    if (given(in->growth) && !given(in->smallest))
        return REFUSE_INPUT(v, &in->growth, error, "needs smallest, the size to grow from");
    if (given(in->smallest)) in->growth = given_or(in->growth, 1.4);
    return DW_OK;
}

static dw_status check_state(const case_values *v, dw_error *error) {
    root_inputs *top = top_of(v);
    const fluid_traits *fluid = v->spec->fluid;
    const double *saturation = &top->reservoir.initial.gas_saturation;
    gradient_inputs *line = &top->reservoir.initial.profile;
    top->reservoir.initial.depth =
        given_or(top->reservoir.initial.depth, top->reservoir.axis[DOWN].from);
    if (given(*saturation) && top->reservoir.initial.ncg_fraction > 0)
        return exclude_inputs(v, saturation, &top->reservoir.initial.ncg_fraction, error);
    if (given(*saturation) && fluid->components == 1) {
        TRY(exclude_inputs(v, &line->gradient, saturation, error));
        return exclude_inputs(v, &line->temperature, saturation, error);
    }
    line->gradient = given_or(line->gradient, 0);
    return given(line->temperature) ? DW_OK
                                    : REFUSE_INPUT(v, &line->temperature, error, "is missing");
}

dw_status check_reservoir(const case_values *v, dw_error *error) {
    root_inputs *top = top_of(v);
    const permeability_law *law = &top->reservoir.law;
    if (is_steady_run(v))
        return REFUSE_INPUT(v, &top->time.end, error,
                            "must be a time: a reservoir's run is transient");
    for (int axis = 0; axis < AXES; axis++) {
        TRY(check_axis(v, &top->reservoir.axis[axis], (section)(X_LINES + axis), error));
        if (!given(top->reservoir.rock.permeability) && !given(top->reservoir.rock.along[axis]))
            return REFUSE_INPUT(v, &top->reservoir.rock.permeability, error,
                                "is missing; give it, or one for each direction");
        for (int side = 0; side < SIDES; side++)
            top->reservoir.sides[axis][side] =
                given_or(top->reservoir.sides[axis][side],
                         axis == DOWN ? SIDE_CLOSED : top->reservoir.lateral);
    }
    if (law->residual[LIQUID] + law->residual[GAS] > 0.95)
        return REFUSE_INPUT(v, &law->residual[GAS], error,
                            "and the liquid's must add up to at most 0.95");
    return check_state(v, error);
}

dw_status check_open_hole(const case_values *v, dw_error *error) {
    if (top_of(v)->model == WELL_SINGLE_UNKNOWN && v->spec->count[FEEDS] > 0)
        return REFUSE_INPUT(v, &top_of(v)->model, error, "a single-unknown well can have no feeds");
    for (int k = 0; k < v->spec->count[BRANCHES]; k++) {
        branch_inputs *b = branch_of(v, k);
        b->open_from = given_or(b->open_from, b->start);
        TRY(place_on_branch(v, &b->open_from, k, error));
        TRY(place_on_branch(v, &b->open_to, k, error));
        if (b->open_to <= b->open_from)
            return REFUSE_INPUT(v, &b->open_from, error, "must be above open_to, at %s m",
                                SHOWN(b->open_to));
    }
    return DW_OK;
}
