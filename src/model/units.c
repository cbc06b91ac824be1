#include "model/units.h"

#include "base/text.h"
#include "layout/well.h"
#include "model/unit_grammar.h"

#include <stdio.h>
#include <strings.h>

/* The usual units. A dimension's base unit comes first, then the one for display. */
static const unit UNITS[] = {
    {PLAIN, "", 1, 0},
    {FRACTION_OF_MASS, "", 1, 0},
    {FRACTION_OF_MASS, "wt%", 1e-2, 0},
    {FRACTION_OF_MASS, "%", 1e-2, 0},
    {FRACTION_OF_MASS, "ppm", 1e-6, 0},
    {FRACTION_OF_MASS, "mg/kg", 1e-6, 0},
    {FRACTION_OF_MASS, "g/kg", 1e-3, 0},
    {FRACTION_OF_MASS, "kg/kg", 1, 0},
    {LENGTH, "m", 1, 0},
    {LENGTH, "km", 1e3, 0},
    {LENGTH, "cm", 1e-2, 0},
    {LENGTH, "mm", 1e-3, 0},
    {LENGTH, "um", 1e-6, 0},
    {LENGTH, "ft", FOOT, 0},
    {LENGTH, "in", INCH, 0},
    {ANGLE, "deg", 1, 0},
    {ANGLE, "rad", 180 / PI, 0},
    {DURATION, "s", 1, 0},
    {DURATION, "ms", 1e-3, 0},
    {DURATION, "min", 60, 0},
    {DURATION, "h", 3600, 0},
    {DURATION, "d", 86400, 0},
    {DURATION, "yr", YEAR, 0},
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
    {TEMPERATURE_GRADIENT, "degF/ft", 5.0 / 9 / FOOT, 0},
    {MASS_RATE, "kg/s", 1, 0},
    {MASS_RATE, "kg/h", 1 / 3600.0, 0},
    {MASS_RATE, "t/h", 1 / 3.6, 0},
    {MASS_RATE, "t/d", 1 / 86.4, 0},
    {MASS_RATE, "lb/s", POUND, 0},
    {MASS_RATE, "lb/h", POUND / 3600, 0},
    {MASS_RATE, "klb/h", POUND / 3.6, 0},
    {VOLUME_RATE, "m3/s", 1, 0},
    {VOLUME_RATE, "m3/h", 1 / 3600.0, 0},
    {VOLUME_RATE, "L/s", 1e-3, 0},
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
    {FILM_COEFFICIENT, "W/m2/K", 1, 0},
    {CONDUCTANCE, "W/K", 1, 0},
    {CONDUCTANCE, "kW/K", 1e3, 0},
    {CONDUCTIVITY, "W/m/K", 1, 0},
    {DENSITY, "kg/m3", 1, 0},
    {DENSITY, "g/cm3", 1e3, 0},
    {VISCOSITY, "Pa.s", 1, 0},
    {VISCOSITY, "cP", 1e-3, 0},
    {VISCOSITY, "mPa.s", 1e-3, 0},
    {VISCOSITY, "uPa.s", 1e-6, 0},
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
    {LINEAR_MASS, "kg/m", 1, 0},
    {LINEAR_MASS, "lb/ft", POUND / FOOT, 0},
    {POWER, "W", 1, 0},
    {POWER, "kW", 1e3, 0},
    {POWER, "MW", 1e6, 0},
};

/* Those that the grammar may put together. In a viscosity, mPa would be taken for MPa. */
static const powers POWERS[DIMENSIONS] = {
    [LENGTH] = {{0, 1}},
    [DURATION] = {{0, 0, 1}},
    [PRESSURE_LEVEL] = {{1, -1, -2}},
    [TEMPERATURE_GRADIENT] = {{0, -1, 0, 1}},
    [MASS_RATE] = {{1, 0, -1}},
    [VOLUME_RATE] = {{0, 3, -1}},
    [SPECIFIC_ENERGY] = {{0, 2, -2}},
    [DARCY_INDEX] = {{0, 3}},
    [PRODUCTIVITY_INDEX] = {{0, 1, 1}},
    [CONDUCTANCE] = {{1, 2, -3, -1}},
    [FILM_COEFFICIENT] = {{1, 0, -3, -1}},
    [CONDUCTIVITY] = {{1, 1, -3, -1}},
    [DENSITY] = {{1, -3}},
    [SPECIFIC_HEAT] = {{0, 2, -2, -1}},
    [VOLUMETRIC_HEAT] = {{1, -1, -2, -1}},
    [SURFACE_TENSION] = {{1, 0, -2}},
    [PERMEABILITY] = {{0, 2}},
    [COMPRESSIBILITY] = {{-1, 1, 2}},
    [LINEAR_MASS] = {{1, -1}},
};

typedef const char *const spelling[2];

static spelling SIGNS[] = {
    {"°", " deg"}, {"º", " deg"}, {"˚", " deg"},  {"℃", " degc"},     {"℉", " degf"},
    {"³", "3"},    {"²", "2"},    {"¹", "1"},     {"⁻", "-"},         {"−", "-"},
    {"µ", "u"},    {"μ", "u"},    {"·", "."},     {"⋅", "."},         {"\xc2\xa0", " "},
    {"*", "."},    {"^", ""},     {"(", " "},     {")", " "},         {"_", " "},
    {"''", "in"},  {"\"", "in"},  {"”", "in"},    {"″", "in"},        {"'", "ft"},
    {"′", "ft"},   {"’", "ft"},   {" per ", "/"}, {"degrees", "deg"}, {"degree", "deg"},
};

static spelling PHRASES[] = {
    {"kgf/cm2", "ksc"}, {"kg/cm2", "ksc"},    {"lbf/in2", "psi"},
    {"lb/in2", "psi"},  {"deg celsius", "c"}, {"deg fahrenheit", "f"},
    {"celsius", "c"},   {"centigrade", "c"},  {"fahrenheit", "f"},
    {"kelvin", "k"},    {"deg c", "c"},       {"deg f", "f"},
    {"deg k", "k"},     {"degk", "k"},        {"oc", "c"},
    {"of", "f"},        {"radians", "rad"},   {"radian", "rad"},
    {"degs", "deg"},    {"percent", "%"},     {"% wt", "%"},
    {"%wt", "%"},       {"mass%", "%"},       {"mass %", "%"},
    {"ppmw", "ppm"},    {"centipoise", "cp"},
};

/* Leaves a unit as the list of the usual ones is compared. */
static spelling SHORT_FORMS[] = {
    {" ", ""},        {".", ""},      {"metres", "m"}, {"meters", "m"},    {"metre", "m"},
    {"meter", "m"},   {"feet", "ft"}, {"foot", "ft"},  {"inches", "in"},   {"inch", "in"},
    {"days", "d"},    {"day", "d"},   {"hours", "h"},  {"hour", "h"},      {"hr", "h"},
    {"seconds", "s"}, {"sec", "s"},   {"years", "yr"}, {"minutes", "min"}, {"year", "yr"},
    {"-s", "s"},
};

/* What may follow a unit, to say where its zero lies or along what it is taken. */
static const char *const GAUGE[] = {"gauge", "gage", "g", NULL};
static const char *const ABSOLUTE[] = {"absolute", "abs", "a", NULL};
static const char *const DATUMS[] = {"brkb", "rkb", "kb",  "brf", "rf", "brt", "rt",
                                     "bdf",  "df",  "chf", "bgl", "gl", "bgs", NULL};
static const char *const ALONG_HOLE[] = {"md", "ahd", "ah", NULL};
static const char *const VERTICALLY[] = {"tvd", "vd", NULL};

typedef struct {
    char text[4 * LONGEST_UNIT];
} plain_name;

static plain_name respell(const char *name, spelling *list, int count) {
    plain_name plain = {""};
    size_t used = 0;
    while (*name != '\0' && used + 8 < sizeof plain.text) {
        int k = 0;
        const char first = (char)(*name >= 'A' && *name <= 'Z' ? *name - 'A' + 'a' : *name);
        while (k < count &&
               (*list[k][0] != first || strncasecmp(name, list[k][0], strlen(list[k][0])) != 0))
            k++;
        const size_t length = k < count ? strlen(list[k][1]) : 1;
        if (k < count) memcpy(plain.text + used, list[k][1], length);
        else plain.text[used] = first;
        used += length;
        name += k < count ? strlen(list[k][0]) : 1;
    }
    return plain;
}

#define RESPELL(name, list) respell(name, list, COUNT(list))

/* Cuts the first of the endings that the name has, unless nothing would be left. */
static bool cut_ending(plain_name *name, const char *const *endings) {
    size_t length = strlen(name->text);
    while (length > 0 && strchr(" .-,", name->text[length - 1])) name->text[--length] = '\0';
    for (; *endings; endings++) {
        if (length <= strlen(*endings) || !ends_with(name->text, *endings)) continue;
        name->text[length - strlen(*endings)] = '\0';
        cut_ending(name, (const char *const[]){NULL});
        return true;
    }
    return false;
}

const unit *unit_base(dimension measures) {
    const dimension family = measures == TRUE_DEPTH   ? LENGTH
                             : measures == PROPORTION ? PLAIN
                                                      : measures;
    const unit *u = UNITS;
    while (u->measures != family) u++;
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
        if (UNITS[k].measures != unit_base(measures)->measures || UNITS[k].name[0] == '\0')
            continue;
        buffer_printf(out, "%s%s", separator, UNITS[k].name);
        separator = ", ";
    }
    if (measures == PROPORTION) buffer_add(out, "%");
}

/* Among the usual units, or else by the grammar. */
static bool find_plain(const plain_name *name, dimension measures, unit *found) {
    const plain_name wanted = RESPELL(name->text, SHORT_FORMS);
    const unit *base = unit_base(measures);
    for (const unit *u = base; u < UNITS + COUNT(UNITS) && u->measures == base->measures; u++) {
        *found = *u;
        if (*u->name && (*u->name | 0x20) == (*wanted.text | 0x20) &&
            strcmp(RESPELL(u->name, SHORT_FORMS).text, wanted.text) == 0)
            return true;
    }
    *found = (unit){base->measures, "", NAN, 0};
    if (measures == PROPORTION && strcmp(wanted.text, "%") == 0) found->factor = 1e-2;
    if (memcmp(&POWERS[base->measures], &(powers){{0}}, sizeof(powers)) != 0)
        found->factor = unit_factor(name->text, POWERS[base->measures]);
    return found->factor > 0;
}

static bool find_with_ending(plain_name name, dimension measures, unit *found) {
    if (measures == PRESSURE_LEVEL) {
        const bool gauge = cut_ending(&name, GAUGE);
        if (!(gauge || cut_ending(&name, ABSOLUTE)) || !find_plain(&name, measures, found))
            return false;
        const bool said_twice = found->offset != 0 || (gauge && ends_with(found->name, "ra")) ||
                                (gauge && ends_with(found->name, "ia"));
        found->offset = gauge ? ATMOSPHERE : 0;
        return !said_twice;
    }
    if (measures != LENGTH && measures != TRUE_DEPTH) return false;
    if (cut_ending(&name, DATUMS) && find_plain(&name, measures, found)) return true;
    return cut_ending(&name, measures == LENGTH ? ALONG_HOLE : VERTICALLY) &&
           find_plain(&name, measures, found);
}

static plain_name tidied(const char *name) { return RESPELL(RESPELL(name, SIGNS).text, PHRASES); }

bool unit_named(const char *name, dimension measures, unit *found) {
    if (*name == '\0' || strlen(name) >= LONGEST_UNIT) return false;
    if (measures == POWER && *name == 'm') return false; /* which would be taken for M */
    const plain_name plain = tidied(name);
    if (find_plain(&plain, measures, found) && *found->name != '\0') return true;
    if (!(found->factor > 0) && !find_with_ending(plain, measures, found)) return false;
    snprintf(found->name, sizeof found->name, "%s", name);
    return true;
}

bool is_volume_rate(const char *name) {
    return strlen(name) < LONGEST_UNIT && unit_factor(tidied(name).text, POWERS[VOLUME_RATE]) > 0;
}

/* Why a unit that engineers use will not do here, or NULL. */
static const char *why_not(const char *name, dimension measures) {
    const plain_name plain = tidied(name);
    if ((measures == MASS_RATE && is_volume_rate(name)) ||
        (measures == PRODUCTIVITY_INDEX && unit_factor(plain.text, (powers){{-1, 4, 1}}) > 0))
        return "is by volume, but a mass rate is needed; multiply by the density where it was "
               "measured";
    if (strstr(plain.text, "ton") && !strstr(plain.text, "tonne"))
        return "may be in metric, short or long tons; write t for 1,000 kg";
    if (measures == LENGTH && unit_named(name, TRUE_DEPTH, &(unit){0}))
        return "is a vertical depth, but this is measured along the hole";
    if (measures == TRUE_DEPTH && unit_named(name, LENGTH, &(unit){0}))
        return "is measured along the hole, but this is a vertical depth";
    return NULL;
}

dw_status unit_find(const char *name, dimension measures, unit *found, dw_error *error) {
    *found = *unit_base(measures);
    if (*name == '\0' || unit_named(name, measures, found)) return DW_OK;
    if (measures == PLAIN) return BAD_INPUT(error, "takes no unit, but has '%.40s'", name);
    const char *reason = why_not(name, measures);
    buffer allowed = {0};
    units_list(measures, &allowed);
    if (reason) error_set(error, "'%.40s' %s. Its units: %s", name, reason, buffer_text(&allowed));
    else error_set(error, "'%.40s' is not one of its units: %s", name, buffer_text(&allowed));
    buffer_free(&allowed);
    return DW_ERROR_INPUT;
}

double unit_convert(const unit *from, double number) {
    return number * from->factor + from->offset;
}

double unit_express(const unit *in, double value) { return (value - in->offset) / in->factor; }

bool units_agree(const unit *a, const unit *b) {
    return fabs(a->factor / b->factor - 1) < 1e-12 && a->offset == b->offset;
}
