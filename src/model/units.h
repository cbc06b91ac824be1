/* Units, and the kinds of quantity that they measure. */
#ifndef DW_MODEL_UNITS_H
#define DW_MODEL_UNITS_H

#include "base/buffer.h"

typedef enum {
    PLAIN,
    FRACTION_OF_MASS,
    LENGTH,
    ANGLE,
    DURATION,
    PRESSURE_LEVEL,
    TEMPERATURE_LEVEL,
    TEMPERATURE_GRADIENT,
    MASS_RATE,
    VOLUME_RATE,
    SPECIFIC_ENERGY,
    DARCY_INDEX,
    PRODUCTIVITY_INDEX,
    CONDUCTANCE,
    CONDUCTIVITY,
    FILM_COEFFICIENT,
    DENSITY,
    VISCOSITY,
    SPECIFIC_HEAT,
    VOLUMETRIC_HEAT,
    SURFACE_TENSION,
    PERMEABILITY,
    COMPRESSIBILITY,
    LINEAR_MASS,
    POWER,
    TRUE_DEPTH, /* a length that is vertical */
    PROPORTION, /* a plain number that may be in per cent */
    DIMENSIONS
} dimension;

enum { LONGEST_UNIT = 40 };

/* value in SI = number * factor + offset */
typedef struct {
    dimension measures;
    char name[LONGEST_UNIT];
    double factor;
    double offset;
} unit;

/* The unit of a bare number. */
const unit *unit_base(dimension measures);

/* The unit in which engineers read it. */
const unit *unit_for_display(dimension measures);

/* Whether the name is that of a unit of this dimension. */
bool unit_named(const char *name, dimension measures, unit *found);

/* An empty name gives the base unit. The error lists the usual units. */
dw_status unit_find(const char *name, dimension measures, unit *found, dw_error *error);

bool is_volume_rate(const char *name);

/* To SI, and from it. */
double unit_convert(const unit *from, double number);
double unit_express(const unit *in, double value);

bool units_agree(const unit *a, const unit *b);

void units_list(dimension measures, buffer *out);

#endif
