/* The rules and defaults of a reservoir, and of the wells in it. */
#include "base/text.h"
#include "model/rules.h"

#define USUAL_NODE_SHARE 0.075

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

static dw_status check_state(const case_values *v, state_inputs *state, section points,
                             dw_error *error) {
    TRY(check_solutes(v, state->ncg_fraction, &state->salt_fraction, error));
    if (state->ncg_fraction > 0)
        TRY(exclude_inputs(v, &state->gas_saturation, &state->ncg_fraction, error));
    if (v->spec->fluid->components == 1) {
        TRY(exclude_inputs(v, &state->profile.gradient, &state->gas_saturation, error));
        TRY(exclude_inputs(v, &state->profile.temperature, &state->gas_saturation, error));
    }
    return check_profile(v, &state->profile, points, error);
}

static dw_status check_initial(const case_values *v, dw_error *error) {
    state_inputs *state = &top_of(v)->reservoir.initial;
    const state_table *file = &v->spec->reservoir->start;
    const bool boils = given(state->gas_saturation) && v->spec->fluid->components == 1;
    const int points = v->spec->count[RESERVOIR_POINTS];
    const bool has_temperature = boils || points > 0 || given(state->profile.temperature);
    if (boils && points > 0)
        return REFUSE_INPUT(v, &state->gas_saturation, error,
                            "cannot be given with a temperature; keep one of them");
    TRY(check_state(v, state, RESERVOIR_POINTS, error));
    if (!given(state->pressure) && !has_temperature && table_has(file, STATE_PRESSURE) &&
        table_has(file, STATE_TEMPERATURE))
        return DW_OK;
    if (!given(state->pressure))
        return REFUSE_INPUT(v, &state->pressure, error,
                            "is missing; give it, or a file of pressures and temperatures alone");
    return has_temperature ? DW_OK
                           : REFUSE_INPUT(v, &state->profile.temperature, error, "is missing");
}

static dw_status check_states(const case_values *v, dw_error *error) {
    for (int k = 0; k < v->spec->count[ZONES]; k++)
        TRY(check_state(v, &((zone_inputs *)item_values(v, ZONES, k))->initial, RESERVOIR_POINTS,
                        error));
    for (int k = 0; k < v->spec->count[BOUNDARIES]; k++)
        TRY(check_state(v, item_values(v, BOUNDARIES, k), RESERVOIR_POINTS, error));
    return check_initial(v, error);
}

bool is_side_named(const char *name, int axis, int side) {
    static const char *const NAMES[AXES][SIDES] = {
        {"west lateral", "east lateral"}, {"south lateral", "north lateral"}, {"top", "bottom"}};
    return is_listed_word(name, strlen(name), NAMES[axis][side]);
}

/* Rings have no sides in y, and a fixed inner one only if it is asked for by its own name. */
static double settle_side(const case_values *v, int axis, int side) {
    const reservoir_inputs *in = &top_of(v)->reservoir;
    const bool is_inner = in->layout == IN_RINGS && axis == EAST && side == BEFORE;
    if (in->layout == IN_RINGS && axis == NORTH) return SIDE_CLOSED;
    for (int k = 0; k < v->spec->count[BOUNDARIES]; k++) {
        const char *name = v->spec->items[BOUNDARIES][k].name;
        if (is_side_named(name, axis, side) && !(is_inner && is_side_named(name, axis, AFTER)))
            return SIDE_FIXED;
    }
    return given_or(in->sides[axis][side], axis == DOWN || is_inner ? SIDE_CLOSED : in->lateral);
}

static dw_status keep_side(const case_values *v, int axis, int side, dw_error *error) {
    double *kind = &top_of(v)->reservoir.sides[axis][side];
    const double settled = settle_side(v, axis, side);
    if (*kind == SIDE_CLOSED && settled == SIDE_FIXED)
        return REFUSE_INPUT(v, kind, error,
                            "is closed, but reservoir.boundaries fixes it; name the fixed sides "
                            "there one by one");
    *kind = settled;
    return DW_OK;
}

static dw_status check_rings(const case_values *v, dw_error *error) {
    reservoir_inputs *in = &top_of(v)->reservoir;
    if (entry_at(v->spec->items[ROOT][0].at, "reservoir.grid.y"))
        return REFUSE_INPUT(v, &in->layout, error, "rings have no y axis; x is their radius");
    if (in->axis[EAST].from < 0)
        return REFUSE_INPUT(v, &in->axis[EAST].from, error, "is a radius, and cannot be negative");
    if (in->axis[EAST].from == 0 && settle_side(v, EAST, BEFORE) == SIDE_FIXED)
        return REFUSE_INPUT(v, &in->axis[EAST].from, error,
                            "must be above 0 for the inner side to be fixed");
    return DW_OK;
}

static dw_status check_grid(const case_values *v, dw_error *error) {
    reservoir_inputs *in = &top_of(v)->reservoir;
    in->scheme = given_or(in->scheme, TWO_POINT);
    for (int axis = 0; axis < AXES; axis++) {
        if (axis == NORTH && in->layout == IN_RINGS) TRY(check_rings(v, error));
        else TRY(check_axis(v, &in->axis[axis], (section)(X_LINES + axis), error));
        for (int side = 0; side < SIDES; side++) TRY(keep_side(v, axis, side, error));
    }
    if (in->layout == AT_CORNERS || (in->scheme == TWO_POINT && v->spec->well_count == 0))
        return DW_OK;
    return REFUSE_INPUT(v, &in->layout, error,
                        "must be corners with VAG or with wells; the others take sources");
}

static dw_status check_mesh(const case_values *v, dw_error *error) {
    reservoir_inputs *in = &top_of(v)->reservoir;
    in->scheme = given_or(in->scheme, VAG);
    if (in->scheme != VAG)
        return REFUSE_INPUT(v, &in->scheme, error,
                            "must be vag on a mesh, where two-point fluxes would be wrong");
    for (const double *key = &in->axis[0].from; key <= &in->layout; key++) {
        const input *known = v->spec->slots[slot_of(v, key)].in;
        if (given(*key) && !(known->fallback && *key == (key == &in->refine)))
            return REFUSE_INPUT(v, key, error,
                                "cannot be given with reservoir.mesh; keep one of them");
    }
    for (const double *key = &in->lateral; key <= &in->sides[DOWN][AFTER]; key++)
        if (*key == SIDE_FIXED)
            return REFUSE_INPUT(
                v, key, error,
                "is for a grid; on a mesh, name a physical group under reservoir.boundaries");
    return DW_OK;
}

dw_status check_reservoir(const case_values *v, dw_error *error) {
    reservoir_inputs *in = &top_of(v)->reservoir;
    TRY(given(in->mesh) ? check_mesh(v, error) : check_grid(v, error));
    if (in->scheme == VAG) in->node_share = given_or(in->node_share, USUAL_NODE_SHARE);
    else if (given(in->node_share))
        return REFUSE_INPUT(v, &in->node_share, error, "needs reservoir.scheme: vag");
    TRY(check_rock(v, error));
    TRY(check_sources(v, error));
    return check_states(v, error);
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
