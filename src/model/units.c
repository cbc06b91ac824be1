#include "model/units.h"

#include "base/text.h"
#include "layout/well.h"

#include <stdio.h>
#include <strings.h>

#define PSI 6894.757293168361
#define DARCY 9.869233e-13
#define POUND 0.45359237

/* A dimension's base unit comes first, then the one for display. */
static const unit UNITS[] = {
    {PLAIN, "", 1, 0},
    {FRACTION_OF_MASS, "", 1, 0},
    {FRACTION_OF_MASS, "wt%", 1e-2, 0},
    {FRACTION_OF_MASS, "%", 1e-2, 0},
    {FRACTION_OF_MASS, "ppm", 1e-6, 0},
    {FRACTION_OF_MASS, "mg/kg", 1e-6, 0},
    {FRACTION_OF_MASS, "kg/kg", 1, 0},
    {LENGTH, "m", 1, 0},
    {LENGTH, "km", 1e3, 0},
    {LENGTH, "cm", 1e-2, 0},
    {LENGTH, "mm", 1e-3, 0},
    {LENGTH, "um", 1e-6, 0},
    {LENGTH, "ft", 0.3048, 0},
    {LENGTH, "in", 0.0254, 0},
    {ANGLE, "deg", 1, 0},
    {ANGLE, "rad", 180 / PI, 0},
    {DURATION, "s", 1, 0},
    {DURATION, "ms", 1e-3, 0},
    {DURATION, "min", 60, 0},
    {DURATION, "h", 3600, 0},
    {DURATION, "d", 86400, 0},
    {DURATION, "yr", 365.25 * 86400, 0},
    {PRESSURE_LEVEL, "Pa", 1, 0},
    {PRESSURE_LEVEL, "bar", 1e5, 0},
    {PRESSURE_LEVEL, "bara", 1e5, 0},
    {PRESSURE_LEVEL, "barg", 1e5, ATMOSPHERE},
    {PRESSURE_LEVEL, "kPa", 1e3, 0},
    {PRESSURE_LEVEL, "kPag", 1e3, ATMOSPHERE},
    {PRESSURE_LEVEL, "MPa", 1e6, 0},
    {PRESSURE_LEVEL, "MPag", 1e6, ATMOSPHERE},
    {PRESSURE_LEVEL, "atm", ATMOSPHERE, 0},
    {PRESSURE_LEVEL, "psi", PSI, 0},
    {PRESSURE_LEVEL, "psia", PSI, 0},
    {PRESSURE_LEVEL, "psig", PSI, ATMOSPHERE},
    {TEMPERATURE_LEVEL, "K", 1, 0},
    {TEMPERATURE_LEVEL, "degC", 1, 273.15},
    {TEMPERATURE_LEVEL, "C", 1, 273.15},
    {TEMPERATURE_LEVEL, "degF", 5.0 / 9, 459.67 * 5 / 9},
    {TEMPERATURE_LEVEL, "F", 5.0 / 9, 459.67 * 5 / 9},
    {TEMPERATURE_GRADIENT, "K/m", 1, 0},
    {TEMPERATURE_GRADIENT, "K/km", 1e-3, 0},
    {TEMPERATURE_GRADIENT, "degC/m", 1, 0},
    {TEMPERATURE_GRADIENT, "degC/km", 1e-3, 0},
    {TEMPERATURE_GRADIENT, "degF/ft", 5.0 / 9 / 0.3048, 0},
    {MASS_RATE, "kg/s", 1, 0},
    {MASS_RATE, "kg/h", 1 / 3600.0, 0},
    {MASS_RATE, "t/h", 1 / 3.6, 0},
    {MASS_RATE, "t/d", 1 / 86.4, 0},
    {MASS_RATE, "lb/s", POUND, 0},
    {MASS_RATE, "lb/h", POUND / 3600, 0},
    {MASS_RATE, "klb/h", POUND / 3.6, 0},
    {SPECIFIC_ENERGY, "J/kg", 1, 0},
    {SPECIFIC_ENERGY, "kJ/kg", 1e3, 0},
    {SPECIFIC_ENERGY, "MJ/kg", 1e6, 0},
    {SPECIFIC_ENERGY, "Btu/lb", 2326, 0},
    {DARCY_INDEX, "m3", 1, 0},
    {DARCY_INDEX, "D.m", DARCY, 0},
    {DARCY_INDEX, "mD.m", 1e-3 * DARCY, 0},
    {PRODUCTIVITY_INDEX, "kg/s/Pa", 1, 0},
    {PRODUCTIVITY_INDEX, "kg/s/bar", 1e-5, 0},
    {PRODUCTIVITY_INDEX, "kg/s/MPa", 1e-6, 0},
    {PRODUCTIVITY_INDEX, "t/h/bar", 1e-5 / 3.6, 0},
    {CONDUCTANCE, "W/K", 1, 0},
    {CONDUCTANCE, "kW/K", 1e3, 0},
    {CONDUCTIVITY, "W/m/K", 1, 0},
    {DENSITY, "kg/m3", 1, 0},
    {DENSITY, "g/cm3", 1e3, 0},
    {VISCOSITY, "Pa.s", 1, 0},
    {VISCOSITY, "cP", 1e-3, 0},
    {VISCOSITY, "mPa.s", 1e-3, 0},
    {SPECIFIC_HEAT, "J/kg/K", 1, 0},
    {SPECIFIC_HEAT, "kJ/kg/K", 1e3, 0},
    {VOLUMETRIC_HEAT, "J/m3/K", 1, 0},
    {VOLUMETRIC_HEAT, "MJ/m3/K", 1e6, 0},
    {SURFACE_TENSION, "N/m", 1, 0},
    {SURFACE_TENSION, "mN/m", 1e-3, 0},
    {PERMEABILITY, "m2", 1, 0},
    {PERMEABILITY, "mD", 1e-3 * DARCY, 0},
    {PERMEABILITY, "D", DARCY, 0},
    {COMPRESSIBILITY, "1/Pa", 1, 0},
    {COMPRESSIBILITY, "1/bar", 1e-5, 0},
    {COMPRESSIBILITY, "1/MPa", 1e-6, 0},
    {COMPRESSIBILITY, "1/psi", 1 / PSI, 0},
};

/* Other spellings, of a whole unit or of a part. */
static const char *const SPELLINGS[][2] = {
    {"\xc2\xb0", "deg"}, {"\xc2\xba", "deg"}, {"\xc2\xb3", "3"},  {"\xc2\xb2", "2"},
    {"\xc2\xb5", "u"},   {"\xce\xbc", "u"},   {"\xc2\xb7", ""},   {"\xc2\xa0", ""},
    {" ", ""},           {".", ""},           {"*", ""},          {"^", ""},
    {"(", ""},           {")", ""},           {"degrees", "deg"}, {"degree", "deg"},
    {"metres", "m"},     {"meters", "m"},     {"metre", "m"},     {"meter", "m"},
    {"feet", "ft"},      {"foot", "ft"},      {"inches", "in"},   {"inch", "in"},
    {"days", "d"},       {"day", "d"},        {"hours", "h"},     {"hour", "h"},
    {"hr", "h"},         {"seconds", "s"},    {"sec", "s"},       {"minutes", "min"},
    {"years", "yr"},     {"year", "yr"},      {"radians", "rad"},
};

typedef struct {
    char text[48];
} plain_name;

static plain_name respell(const char *name) {
    plain_name plain = {""};
    size_t used = 0;
    while (*name != '\0' && used + 4 < sizeof plain.text) {
        int k = 0;
        while (k < COUNT(SPELLINGS) &&
               strncasecmp(name, SPELLINGS[k][0], strlen(SPELLINGS[k][0])) != 0)
            k++;
        const bool known = k < COUNT(SPELLINGS);
        const size_t length = known ? strlen(SPELLINGS[k][1]) : 1;
        memcpy(plain.text + used, known ? SPELLINGS[k][1] : name, length);
        used += length;
        name += known ? strlen(SPELLINGS[k][0]) : 1;
    }
    return plain;
}

const unit *unit_base(dimension measures) {
    const unit *u = UNITS;
    while (u->measures != measures) u++;
    return u;
}

const unit *unit_for_display(dimension measures) {
    const bool second = measures == PRESSURE_LEVEL || measures == TEMPERATURE_LEVEL ||
                        measures == SPECIFIC_ENERGY || measures == PRODUCTIVITY_INDEX ||
                        measures == FRACTION_OF_MASS || measures == TEMPERATURE_GRADIENT ||
                        measures == PERMEABILITY;
    return unit_base(measures) + second;
}

void units_list(dimension measures, buffer *out) {
    const char *separator = "";
    for (int k = 0; k < COUNT(UNITS); k++) {
        if (UNITS[k].measures != measures || UNITS[k].name[0] == '\0') continue;
        buffer_printf(out, "%s%s", separator, UNITS[k].name);
        separator = ", ";
    }
}

dw_status unit_find(const char *name, dimension measures, const unit **found, dw_error *error) {
    *found = unit_base(measures);
    if (*name == '\0') return DW_OK;
    const plain_name wanted = respell(name);
    for (const unit *u = *found; u < UNITS + COUNT(UNITS) && u->measures == measures; u++) {
        *found = u;
        if (*u->name && strcasecmp(respell(u->name).text, wanted.text) == 0) return DW_OK;
    }
    if (measures == PLAIN) return BAD_INPUT(error, "takes no unit, but has '%.40s'", name);
    buffer allowed = {0};
    units_list(measures, &allowed);
    error_set(error, "'%.40s' is not one of its units: %s", name, buffer_text(&allowed));
    buffer_free(&allowed);
    return DW_ERROR_INPUT;
}

double unit_convert(const unit *from, double number) {
    return number * from->factor + from->offset;
}

/* On what follows a number. */
static const char *advice_on_rest(const char *rest) {
    static const char *const BLANKS[] = {"\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x89"};
    rest += strspn(rest, " \t");
    for (int k = 0; k < COUNT(BLANKS); k++)
        if (strncmp(rest, BLANKS[k], strlen(BLANKS[k])) == 0) rest += strlen(BLANKS[k]);
    const bool grouped =
        *rest != '\0' && strchr(",.'_0123456789", *rest) && strncmp(rest, "1/", 2) != 0;
    return grouped ? "; write it with a decimal point and no thousands separators" : "";
}

const char *number_advice(const char *text) {
    const char *rest = number_read(text, &(double){0});
    return rest ? advice_on_rest(rest) : "";
}

dw_status quantity_split(const char *text, dimension measures, double *number, const unit **found,
                         dw_error *error) {
    const char *rest = number_read(text, number);
    if (!rest) return BAD_INPUT(error, "'%.60s' is not a finite number", text);
    const char *advice = advice_on_rest(rest);
    if (*advice != '\0') return BAD_INPUT(error, "'%.60s' is not a number%s", text, advice);
    rest += strspn(rest, " \t");
    return unit_find(rest, measures, found, error);
}

dw_status quantity_read(const char *text, dimension measures, double *value, dw_error *error) {
    const unit *found = NULL;
    TRY(quantity_split(text, measures, value, &found, error));
    *value = unit_convert(found, *value);
    return isfinite(*value) ? DW_OK : BAD_INPUT(error, "'%.60s' is too large", text);
}
