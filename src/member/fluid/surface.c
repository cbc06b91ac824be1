/* What becomes of a well's flow at the surface: a separator, a power plant, and silica. */
#include "member/fluid/parts.h"
#include "member/turbine.h"

/* A wellhead this much below the separator's pressure still delivers. */
#define SEPARATOR_SLACK 1e-6

/* Up to which the law of quartz holds, K. */
#define HOTTEST_QUARTZ 603.15

enum { COOLING_PARTS = 32, SILICA_STEPS = 30 };

/* The steam alone does work, from its own partial pressure. J/kg of the whole flow. */
static double flash_plant_work(const surface_inputs *in, const problem *pb, const flashed *f) {
    if (!has_gas(&f->x)) return 0;
    const double partial = f->x.value[PRESSURE] * close_node(pb, &f->x).mole_fraction[GAS][0].v;
    return quality_of(f) * f->phase[GAS].content[0] *
           turbine_work(partial, f->x.value[TEMPERATURE], in->condenser_temperature,
                        in->turbine_efficiency);
}

/* A share of what Carnot engines would make of the heat, as the flow cools at its pressure. */
static double binary_plant_work(const surface_inputs *in, const mixture *m, double enthalpy,
                                double spent, flashed f) {
    const double heat = (enthalpy - spent) / COOLING_PARTS;
    double work = 0;
    for (int k = 0; k < COOLING_PARTS; k++) {
        if (!flash_at_enthalpy(m, enthalpy - (k + 0.5) * heat, &f)) return NAN;
        work += heat * (1 - in->condenser_temperature / f.x.value[TEMPERATURE]);
    }
    return in->cycle_efficiency * work;
}

/* At which the flow would be all liquid; NaN above the law of quartz. */
static double liquid_temperature(mixture m, double enthalpy) {
    double T = HOTTEST_QUARTZ;
    for (int k = 0; k < SILICA_STEPS; k++) {
        m.pressure = least_liquid_pressure(m.pb, T);
        const fluid_state s = lone_phase(&m, T, ONLY_LIQUID);
        const phase_state *liquid = &s.node.phase[LIQUID];
        const dual h = dual_div(liquid->carried[ENERGY], liquid->density);
        const double step = (enthalpy - h.v) / h.d[1];
        if (k == 0 && step > 0) return NAN;
        T = fmax(T + step, COLDEST);
        if (fabs(step) < 1e-4) break;
    }
    return T;
}

/* By mass (Fournier and Potter, 1982). Their law gives degC from mg/kg, and is inverted. */
static double quartz_solubility(double T) {
    double c = 1;
    for (int k = 0; k < SILICA_STEPS; k++) {
        const double celsius =
            -42.198 + c * (0.28831 + c * (-3.6686e-4 + c * 3.1665e-7)) + 77.034 * log10(c);
        const double slope =
            0.28831 + c * (-2 * 3.6686e-4 + c * 3 * 3.1665e-7) + 77.034 / M_LN10 / c;
        c += (T - 273.15 - celsius) / slope;
    }
    return 1e-6 * c;
}

/* By mass (Fournier, 1977). */
static double amorphous_solubility(double T) { return 1e-6 * pow(10, 4.52 - 731 / T); }

static double silica_saturation(double silica, const variables *x, double quality) {
    return has_liquid(x) ? silica / (1 - quality) / amorphous_solubility(x->value[TEMPERATURE])
                         : NAN;
}

static double halite_in(const variables *x) { return has_liquid(x) ? halite_saturation(x) : NAN; }

/* Takes the flow in the separator. */
static surface_point use_flow(const surface_inputs *in, const mixture *m, const step_record *head,
                              const flashed *f) {
    const double silica =
        given(in->silica) ? in->silica : quartz_solubility(liquid_temperature(*m, head->enthalpy));
    surface_point point = {.steam = head->rate * quality_of(f),
                           .brine = head->rate * (1 - quality_of(f)),
                           .silica_saturation = silica_saturation(silica, &f->x, quality_of(f)),
                           .outlet_silica_saturation = NAN,
                           .halite_saturation = halite_in(&f->x)};
    double work = in->plant == SINGLE_FLASH ? flash_plant_work(in, m->pb, f) : 0;
    if (in->plant == BINARY_PLANT) {
        const fluid_state spent =
            flash_temperature(m, fmin(in->outlet_temperature, f->x.value[TEMPERATURE]));
        if (in->outlet_temperature < f->x.value[TEMPERATURE])
            work = binary_plant_work(in, m, head->enthalpy, mixed_content(&spent, ENERGY), *f);
        point.outlet_silica_saturation = silica_saturation(silica, &spent.x, spent.quality);
        point.halite_saturation = fmax(point.halite_saturation, halite_in(&spent.x));
    }
    point.gross_power = head->rate * work * in->generator_efficiency;
    point.net_power = point.gross_power * (1 - in->own_use);
    return point;
}

surface_point surface_of_well(const member_builder *builder, const step_record *head) {
    const surface_inputs *in = &top_of(&builder->values)->surface;
    const problem pb = {&builder->spec->model, &builder->settings};
    const double pressure = isfinite(in->separator_pressure)
                                ? in->separator_pressure
                                : fmin(head->pressure, HIGHEST_SEPARATOR);
    if (head->rate <= LEAST_HEAD_RATE || head->pressure < (1 - SEPARATOR_SLACK) * pressure)
        return NOTHING_DELIVERED;
    const mixture m =
        mixture_of(&pb, pressure, fmax(head->ncg_fraction, 0), fmax(head->salt_fraction, 0));
    flashed f = guess_by_enthalpy(&pb, pressure, head->enthalpy);
    if (flash_at_enthalpy(&m, head->enthalpy, &f)) return use_flow(in, &m, head, &f);
    return (surface_point){NAN, NAN, NAN, NAN, NAN, NAN, NAN};
}
