/* A pump as the kernels want it, and what it delivers. */
#include "well/pump.h"
#include "member/fluid/parts.h"
#include "model/rules.h"

dw_status make_pump(const member_builder *builder, pump *p, dw_error *error) {
    const case_values *v = &builder->values;
    const well_model *model = &builder->spec->model;
    const feed_inputs *in = feed_of(v, model->pump_feed);
    const int node = model->feed_node[model->pump_feed];
    const station *at = builder->shape.stations;
    const double bore = builder->shape.segments[node].diameter;
    if (node == 0) return REFUSE_INPUT(v, &in->depth, error, "must be below the wellhead");
    if (in->pump.tubing_diameter >= bore)
        return REFUSE_INPUT(v, &in->pump.tubing_diameter, error,
                            "must be less than the well's diameter at the pump, %s m", SHOWN(bore));
    *p = (pump){plain_pipe(at[node].measured, at[node].at.vertical - at[0].at.vertical,
                           in->pump.tubing_diameter, given_or(top_of(v)->friction.roughness, 0)),
                in->pump.shutoff_head, in->pump.max_flow, pump_exponent(&in->pump)};
    return DW_OK;
}

/* The liquid at the intake. A pump that stands in gas has none, and takes none. */
static fluid_state intake_state(const problem *pb, const pump_record *record) {
    variables x;
    memcpy(&x, record->variables, sizeof x);
    settle(pb, &x);
    return state_of(pb, &x);
}

/* Adds the work that is done on the flow, and finds its state at the surface. */
static void deliver(const member_builder *builder, const pump *p, const pump_inputs *in,
                    const fluid_state *intake, double pressure, pump_point *point) {
    const problem pb = {&builder->spec->model, &builder->settings};
    const phase_state *liquid = &intake->node.phase[LIQUID];
    const double density = liquid->density.v;
    const wall_drag drag = friction(&pb, &p->tubing, density, liquid->viscosity.v,
                                    point->rate / (density * p->tubing.area));
    const double rise = fmax(pump_rise(p, in->delivery_pressure, pressure, density, drag.loss), 0);
    const double work = rise / (density * in->efficiency);
    const double potential =
        builder->shape.cells[pb.model->feed_node[pb.model->pump_feed]].potential;
    point->head = rise / (density * GRAVITY);
    point->power = point->rate * work / in->motor_efficiency;
    point->enthalpy = phase_content(intake, LIQUID, ENERGY) + work + potential;
    point->ncg_fraction = COMPONENTS > 1 ? phase_content(intake, LIQUID, 1) : 0;
    point->salt_fraction = HAS_SALT ? phase_content(intake, LIQUID, SALT) : 0;
    const mixture m = mixture_of(&pb, point->pressure, point->ncg_fraction, point->salt_fraction);
    flashed f = guess_by_enthalpy(&pb, m.pressure, point->enthalpy);
    if (!flash_at_enthalpy(&m, point->enthalpy, &f)) return;
    point->temperature = f.x.value[TEMPERATURE];
    point->steam_fraction = quality_of(&f);
}

pump_point pump_of_well(const member_builder *builder, const double *record) {
    const case_values *v = &builder->values;
    const problem pb = {&builder->spec->model, &builder->settings};
    const feed_record *flow = (const feed_record *)(record + REALS(step_record));
    const pump_record *kept = (const pump_record *)(record + WELL_RECORD_REALS(pb.model)) - 1;
    const double time = is_steady_run(v) ? 0 : ((const step_record *)record)->time;
    const pump_inputs in = feed_at(v, pb.model->pump_feed, time).pump;
    pump_point point = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
    pump p;
    if (!(kept->variables[PRESSURE] > 0) || make_pump(builder, &p, NULL) != DW_OK) return point;
    const fluid_state intake = intake_state(&pb, kept);
    flow += pb.model->pump_feed;
    point.rate = flow->rate < 0 && has_liquid(&intake.x) ? -flow->rate : 0;
    point.power = 0;
    point.pressure = in.delivery_pressure;
    point.submergence = kept->submergence;
    point.bubble_margin = has_gas(&intake.x) ? 0 : fluid_boiling_margin(&pb, &intake.x);
    if (point.rate > LEAST_HEAD_RATE) deliver(builder, &p, &in, &intake, flow->pressure, &point);
    return point;
}
