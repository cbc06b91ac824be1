/* The columns of pumps, the separator and the power plant. */
#include "results/columns.h"

static const field PUMP_FIELDS[] = {
    {"pump_rate_kg_s", offsetof(pump_point, rate)},
    {"pump_head_m", offsetof(pump_point, head)},
    {"pump_power_W", offsetof(pump_point, power)},
    {"pump_submergence_m", offsetof(pump_point, submergence)},
    {"pump_bubble_margin_Pa", offsetof(pump_point, bubble_margin)},
    {"delivered_temperature_K", offsetof(pump_point, temperature)},
    {"delivered_enthalpy_J_kg", offsetof(pump_point, enthalpy)},
    {"delivered_steam_fraction", offsetof(pump_point, steam_fraction)},
};

static const field SEPARATOR_FIELDS[] = {
    {"separator_steam_rate_kg_s", offsetof(surface_point, steam)},
    {"separator_brine_rate_kg_s", offsetof(surface_point, brine)},
    {"silica_saturation", offsetof(surface_point, silica_saturation)},
};

static const field POWER_FIELDS[] = {
    {"gross_power_W", offsetof(surface_point, gross_power)},
    {"net_power_W", offsetof(surface_point, net_power)},
};

void emit_surface_point(emitter *e, const spec *s, const surface_point *point) {
    if (has_surface(s)) EMIT_FIELDS(e, point, SEPARATOR_FIELDS);
    const case_values v = values_of(s);
    if (has_plant(s)) EMIT_FIELDS(e, point, POWER_FIELDS);
    if (top_of(&v)->surface.plant == BINARY_PLANT)
        emit(e, "outlet_silica_saturation", point ? point->outlet_silica_saturation : NAN);
    if (has_surface(s) && s->fluid->has_salt)
        emit(e, "surface_halite_saturation", point ? point->halite_saturation : NAN);
}

/* The plant takes what the wellhead and the pump deliver, and the pump takes some of its power. */
static void add_pumped_flow(const member_builder *well, const pump_point *pumped,
                            surface_point *sum) {
    const step_record flow = {.pressure = pumped->pressure,
                              .rate = pumped->rate,
                              .enthalpy = pumped->enthalpy,
                              .ncg_fraction = pumped->ncg_fraction,
                              .salt_fraction = pumped->salt_fraction};
    const surface_point own = host_of(well->spec->fluid)->reach_surface(well, &flow);
    sum->steam += own.steam;
    sum->brine += own.brine;
    sum->gross_power += own.gross_power;
    sum->net_power += own.net_power - pumped->power;
    sum->silica_saturation = fmax(sum->silica_saturation, own.silica_saturation);
    sum->outlet_silica_saturation =
        fmax(sum->outlet_silica_saturation, own.outlet_silica_saturation);
    sum->halite_saturation = fmax(sum->halite_saturation, own.halite_saturation);
}

/* Without a builder, it has no values to emit. */
static surface_point emit_delivery(emitter *e, const spec *s, const spec *well,
                                   const member_builder *b, const double *record) {
    const fluid_host *host = host_of(s->fluid);
    surface_point own = {0};
    if (b && has_surface(s)) own = host->reach_surface(b, (const step_record *)record);
    if (well->model.pumps > 0) {
        const pump_point pumped = b ? host->describe_pump(b, record) : (pump_point){0};
        if (b && has_surface(s)) add_pumped_flow(b, &pumped, &own);
        EMIT_FIELDS(e, b ? &pumped : NULL, PUMP_FIELDS);
    }
    if (has_surface(s)) emit_surface_point(e, s, b ? &own : NULL);
    return own;
}

void emit_surface(emitter *e, const spec *s, const member_builder *b, const double *record) {
    const bool is_known = b && record;
    surface_point total = {0};
    for (int k = 0; k < wells_in(s); k++) {
        const spec *well = well_at(s, k);
        name_well(e, s, k);
        const surface_point own = emit_delivery(e, s, well, is_known ? builder_well(b, k) : NULL,
                                                is_known ? record + well->link.record : NULL);
        total.gross_power += own.gross_power;
        total.net_power += own.net_power;
    }
    name_well(e, s, -1);
    if (wells_in(s) > 1 && has_plant(s)) EMIT_FIELDS(e, is_known ? &total : NULL, POWER_FIELDS);
}
