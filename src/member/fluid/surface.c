/* What becomes of a well's flow at the surface: a separator, a power plant, and silica. */
#include "member/fluid/parts.h"
#include "member/turbine.h"

/* A wellhead this much below the separator's pressure still delivers. */
#define SEPARATOR_SLACK 1e-6

/* Up to which the law of quartz holds, K. */
#define HOTTEST_QUARTZ 603.15

enum { COOLING_PARTS = 32, SILICA_STEPS = 30 };

/* Starts from the state in `f`. Gives whether the fluid has such a state. */
static bool flash_at_enthalpy(const mixture *m, double enthalpy, flashed *f) {
    flash_goal goal = {.by_enthalpy = 1, .sum = enthalpy};
    memcpy(goal.fraction, m->fraction, sizeof goal.fraction);
    flash(m->pb, &goal, EXACT_FLASH, 1, f);
    return is_set(f->solved) && is_covered(&f->x);
}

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
                                flashed f) {
    const fluid_state spent = flash_temperature(m, in->outlet_temperature);
    const double heat = (enthalpy - mixed_content(&spent, ENERGY)) / COOLING_PARTS;
    double work = 0;
    for (int k = 0; k < COOLING_PARTS && !(heat <= 0); k++) {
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

static double silica_saturation(const surface_inputs *in, const mixture *m, double enthalpy,
                                const flashed *f) {
    if (!has_liquid(&f->x)) return NAN;
    const double silica =
        given(in->silica) ? in->silica : quartz_solubility(liquid_temperature(*m, enthalpy));
    return silica / (1 - quality_of(f)) / amorphous_solubility(f->x.value[TEMPERATURE]);
}

surface_point surface_of_well(const member_builder *builder, const step_record *head) {
    const surface_inputs *in = &top_of(&builder->values)->surface;
    const problem pb = {&builder->spec->model, &builder->settings};
    const double pressure =
        isfinite(in->separator_pressure) ? in->separator_pressure : head->pressure;
    if (head->rate <= LEAST_HEAD_RATE || head->pressure < (1 - SEPARATOR_SLACK) * pressure)
        return (surface_point){.silica_saturation = NAN};
    const mixture m =
        mixture_of(&pb, pressure, fmax(head->ncg_fraction, 0), fmax(head->salt_fraction, 0));
    flashed f = guess_by_enthalpy(&pb, pressure, head->enthalpy);
    if (!flash_at_enthalpy(&m, head->enthalpy, &f)) return (surface_point){NAN, NAN, NAN, NAN, NAN};
    const double work = in->plant == SINGLE_FLASH   ? flash_plant_work(in, &pb, &f)
                        : in->plant == BINARY_PLANT ? binary_plant_work(in, &m, head->enthalpy, f)
                                                    : 0;
    const double gross = head->rate * work * in->generator_efficiency;
    return (surface_point){.steam = head->rate * quality_of(&f),
                           .brine = head->rate * (1 - quality_of(&f)),
                           .gross_power = gross,
                           .net_power = gross * (1 - in->own_use),
                           .silica_saturation = silica_saturation(in, &m, head->enthalpy, &f)};
}
