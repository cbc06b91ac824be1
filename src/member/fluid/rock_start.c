/* A reservoir's initial state: at rest about a datum, and then as its file, its zones and its
 * boundaries have it. */
#include "coupled/memory.h"
#include "member/fluid/parts.h"
#include "mesh/regions.h"

/* A file's rounding may put two phases this far above the solvent's boiling point, K. */
#define ROUNDED_BOILING 0.1

typedef struct {
    const case_values *v;
    const problem *pb;
    const coupled *c;
    const state_inputs *in;
    bool overlays; /* what `in` leaves out is then as the volume has it already */
    double datum;
} standing_rock;

/* Gives the liquid all the salt of a mixture, whatever the gas beside it weighs. */
static fluid_state with_salt(const mixture *m, variables x) {
    fluid_state s = state_of(m->pb, &x);
    for (int k = 0; HAS_SALT && m->fraction[SALT] > 0 && k < 30; k++) {
        x.value[FRACTION + SALT] =
            k == 0 ? dissolved_salt(m)
                   : salt_of(&x) * m->fraction[SALT] / held_solute(&s.node, SALT);
        s = state_of(m->pb, &x);
    }
    return s;
}

/* Two phases if there is a saturation, and else whatever is stable. */
static fluid_state rock_fluid(const problem *pb, double pressure, double T, double saturation,
                              double ncg_fraction, double salt_fraction) {
    const mixture m = mixture_of(pb, fmax(pressure, LEAST_PRESSURE), ncg_fraction, salt_fraction);
    if (!given(saturation)) return flash_temperature(&m, T);
#if COMPONENTS == 1
    T = boiling_point(pb, m.pressure);
#endif
    fluid_state s = with_salt(&m, (variables){{m.pressure, T, saturation}, BOTH_PHASES});
    if (m.pressure < (1 - 1e-9) * least_brine_pressure(pb, T, salt_of(&s.x)))
        s.x.value[TEMPERATURE] = NAN;
    return s;
}

static double held_in(const problem *pb, const variables *x, int k) {
    const fluid_state s = state_of(pb, x);
    return fmax(held_solute(&s.node, k), 0);
}

/* At a depth, in volume i or on the way to it. */
static fluid_state fluid_at_rest(const standing_rock *r, int i, double depth, double pressure) {
    const state_inputs *in = r->in;
    double T = in->profile.temperature + in->profile.gradient * (depth - r->datum);
    if (!r->overlays) {
        if (r->v->spec->count[RESERVOIR_POINTS] > 0)
            temperature_at(r->v, &in->profile, RESERVOIR_POINTS, depth, &T, NULL);
        return rock_fluid(r->pb, pressure, T, in->gas_saturation, in->ncg_fraction,
                          in->salt_fraction);
    }
    const variables *x = &r->c->now[i];
    const bool keeps_phases = has_both(x) && !given(T) && !given(in->ncg_fraction);
    return rock_fluid(r->pb, pressure, given_or(T, x->value[TEMPERATURE]),
                      given_or(in->gas_saturation, keeps_phases ? x->value[SATURATION] : NAN),
                      given_or(in->ncg_fraction, held_in(r->pb, x, 1)),
                      given_or(in->salt_fraction, held_in(r->pb, x, SALT)));
}

/* The pressure follows the liquid's weight, unless that cannot move. */
static double static_density(const coupled *c, int i, const fluid_state *s) {
    const bool moves = 1 - s->x.value[SATURATION] > c->laws[(int)c->cells[i].law].residual[LIQUID];
    return s->node.phase[moves ? LIQUID : GAS].density.v;
}

/* Moves a state at rest to another depth, so that a face between them carries nothing. */
static void move_at_rest(const standing_rock *r, int i, double from, double to, fluid_state *s) {
    const double known = s->x.value[PRESSURE];
    const double density = static_density(r->c, i, s);
    double pressure = known + GRAVITY * (to - from) * density;
    for (int k = 0; k < 50 && (from != to || r->overlays); k++) {
        *s = fluid_at_rest(r, i, to, pressure);
        const double next =
            known + 0.5 * GRAVITY * (to - from) * (density + static_density(r->c, i, s));
        if (!(fabs(next - pressure) > 1e-15 * pressure)) return;
        pressure = next;
    }
}

static dw_status keep_rock_state(const standing_rock *r, int i, const fluid_state *s,
                                 dw_error *error) {
    if (s->x.value[PRESSURE] <= LEAST_PRESSURE)
        return REFUSE_INPUT(r->v, &r->in->pressure, error,
                            "cannot hold up the fluid at a depth of %s m",
                            SHOWN(r->c->cells[i].depth));
    if (!is_covered_in_rock(&s->x))
        return outside_range(r->v, &r->in->profile.temperature, &s->x, error);
    r->c->now[i] = s->x;
    return DW_OK;
}

/* Fills some volumes, which are in order of depth, from the datum up and down. */
static dw_status stand_rock(const standing_rock *r, const int *volumes, int count,
                            dw_error *error) {
    const rock_cell *cells = r->c->cells;
    int start = 0;
    while (start + 1 < count && cells[volumes[start + 1]].depth <= r->datum) start++;
    const double gap = cells[volumes[start]].depth - r->datum;
    const int steps = (int)ceil(fabs(gap) / 20);
    fluid_state s = fluid_at_rest(r, volumes[start], r->datum, r->in->pressure);
    for (int k = 0; k < steps; k++)
        move_at_rest(r, volumes[start], r->datum + gap * k / steps,
                     r->datum + gap * (k + 1) / steps, &s);
    const fluid_state at_start = s;
    for (int way = -1; way <= 1; way += 2, s = at_start)
        for (int k = start; k >= 0 && k < count; k += way) {
            if (k != start)
                move_at_rest(r, volumes[k], cells[volumes[k - way]].depth, cells[volumes[k]].depth,
                             &s);
            TRY(keep_rock_state(r, volumes[k], &s, error));
        }
    return DW_OK;
}

static dw_status stand_all(standing_rock r, dw_error *error) {
    const reservoir_plan *g = r.v->spec->reservoir;
    const double reached[] = {r.datum, g->places[g->by_depth[0]].of[DOWN],
                              g->places[g->by_depth[g->model.volumes - 1]].of[DOWN]};
    for (int k = 0; r.v->spec->count[RESERVOIR_POINTS] > 0 && k < COUNT(reached); k++)
        TRY(temperature_at(r.v, &r.in->profile, RESERVOIR_POINTS, reached[k], &(double){0}, error));
    return stand_rock(&r, g->by_depth, g->model.volumes, error);
}

/* On the volumes that have a weight. */
static dw_status overlay_state(standing_rock r, const state_inputs *in, const double *weights,
                               int *volumes, dw_error *error) {
    const reservoir_plan *g = r.v->spec->reservoir;
    int count = 0;
    for (int k = 0; k < g->model.volumes; k++)
        if (weights[g->by_depth[k]] > 0) volumes[count++] = g->by_depth[k];
    if (count == 0 || !any_given(&in->pressure, REALS(state_inputs))) return DW_OK;
    r.in = in;
    r.overlays = true;
    r.datum = given_or(in->depth, r.c->cells[*volumes].depth);
    if (given(in->pressure)) return stand_rock(&r, volumes, count, error);
    for (const int *i = volumes; i < volumes + count; i++) {
        const fluid_state s =
            fluid_at_rest(&r, *i, r.c->cells[*i].depth, r.c->now[*i].value[PRESSURE]);
        TRY(keep_rock_state(&r, *i, &s, error));
    }
    return DW_OK;
}

static dw_status overlay_zones(const standing_rock *r, const member_builder *builder,
                               dw_error *error) {
    for (int k = 0; k < r->v->spec->count[ZONES]; k++) {
        const state_inputs *in = &((const zone_inputs *)item_values(r->v, ZONES, k))->initial;
        if (!any_given(&in->pressure, REALS(state_inputs))) continue;
        memset(builder->rock_weights, 0, (size_t)r->c->model->volumes * sizeof(double));
        weigh_zone(r->v, k, builder->rock_weights);
        TRY(overlay_state(*r, in, builder->rock_weights, builder->rock_list, error));
    }
    return DW_OK;
}

/* The row's pressure is carried to the volume's own depth. */
static fluid_state state_in_file(const standing_rock *r, int i, const double *row) {
    const variables *x = given(r->in->pressure) ? &r->c->now[i] : NULL;
    const double pressure =
        x ? given_or(row[STATE_PRESSURE], x->value[PRESSURE]) : row[STATE_PRESSURE];
    const double gas = given_or(row[STATE_NCG], x ? held_in(r->pb, x, 1) : r->in->ncg_fraction);
    const double salt =
        fmax(given_or(row[STATE_SALT], x ? held_in(r->pb, x, SALT) : r->in->salt_fraction), 0);
    double T = x ? given_or(row[STATE_TEMPERATURE], x->value[TEMPERATURE]) : row[STATE_TEMPERATURE];
    double saturation = row[STATE_SATURATION];
    if (!(saturation > 0 && saturation < 1)) saturation = NAN;
#if SOLVENT_BOILS
    if (given(saturation)) {
        const mixture m = mixture_of(r->pb, pressure, 0, salt);
        const fluid_state wet = with_salt(&m, (variables){{pressure, T, saturation}, BOTH_PHASES});
        const double boiling = boiling_point_with(r->pb, pressure, salt_of(&wet.x));
        if (T < boiling + ROUNDED_BOILING) T = fmin(T, boiling);
    }
#endif
    const fluid_state s = rock_fluid(r->pb, pressure, T, saturation, fmax(gas, 0), salt);
    const double below = r->c->cells[i].depth - row[DOWN];
    if (!given(row[STATE_PRESSURE]) || !(fabs(below) > ON_GRID)) return s;
    return rock_fluid(r->pb, pressure + GRAVITY * below * static_density(r->c, i, &s), T,
                      saturation, fmax(gas, 0), salt);
}

static dw_status overlay_file(const standing_rock *r, dw_error *error) {
    const state_table *t = &r->v->spec->reservoir->start;
    const double *field = &top_of(r->v)->reservoir.start.file;
    for (int i = 0; t->count > 0 && i < r->c->model->volumes; i++) {
        const double *row = t->rows[t->row_of[i]].value;
        const fluid_state s = state_in_file(r, i, row);
        if (COMPONENTS == 1 && row[STATE_NCG] > 0)
            return REFUSE_INPUT(r->v, field, error,
                                "has gas in it, which needs a fluid with a gas component");
        if (!HAS_SALT && row[STATE_SALT] > 0)
            return REFUSE_INPUT(r->v, field, error,
                                "has salt in it, which needs fluid.model: brine");
        if (!is_covered_in_rock(&s.x)) return outside_range(r->v, field, &s.x, error);
        r->c->now[i] = s.x;
    }
    return DW_OK;
}

dw_status stand_reservoir(const member_builder *builder, const problem *pb, const coupled *c,
                          dw_error *error) {
    const case_values *v = &builder->values;
    const reservoir_plan *g = v->spec->reservoir;
    const state_inputs *in = &top_of(v)->reservoir.initial;
    const standing_rock r = {v, pb, c, in, false, given_or(in->depth, g->extent.low[DOWN])};
    if (given(in->pressure)) TRY(stand_all(r, error));
    TRY(overlay_file(&r, error));
    TRY(overlay_zones(&r, builder, error));
    for (int k = 0; k < v->spec->count[BOUNDARIES]; k++)
        TRY(overlay_state(r, item_values(v, BOUNDARIES, k), g->bounded[k], builder->rock_list,
                          error));
    return DW_OK;
}
