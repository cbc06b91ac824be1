/* The columns of the separator and the power plant. */
#include "results/columns.h"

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

void emit_surface(emitter *e, const spec *s, const member_builder *b, const double *record) {
    const bool is_known = b && record;
    surface_point total = {0};
    for (int k = 0; has_surface(s) && k < wells_in(s); k++) {
        surface_point own = {0};
        if (is_known)
            own = host_of(s->fluid)->reach_surface(
                builder_well(b, k), (const step_record *)(record + well_at(s, k)->link.record));
        name_well(e, s, k);
        emit_surface_point(e, s, is_known ? &own : NULL);
        total.gross_power += own.gross_power;
        total.net_power += own.net_power;
    }
    name_well(e, s, -1);
    if (wells_in(s) > 1 && has_plant(s)) EMIT_FIELDS(e, is_known ? &total : NULL, POWER_FIELDS);
}
