/* Quantities with units. */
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
    SPECIFIC_ENERGY,
    DARCY_INDEX,
    PRODUCTIVITY_INDEX,
    CONDUCTANCE,
    CONDUCTIVITY,
    DENSITY,
    VISCOSITY,
    SPECIFIC_HEAT,
    VOLUMETRIC_HEAT,
    SURFACE_TENSION,
    PERMEABILITY,
    COMPRESSIBILITY,
    DIMENSIONS
} dimension;

/* value in SI = number * factor + offset */
typedef struct {
    dimension measures;
    const char *name;
    double factor;
    double offset;
} unit;

/* The unit of a bare number. */
const unit *unit_base(dimension measures);

/* The unit in which engineers read it. */
const unit *unit_for_display(dimension measures);

/* An empty name gives the base unit. The error lists the units that would do. */
dw_status unit_find(const char *name, dimension measures, const unit **found, dw_error *error);

double unit_convert(const unit *from, double number);

/* Reads a number and an optional unit. */
dw_status quantity_split(const char *text, dimension measures, double *number, const unit **found,
                         dw_error *error);

dw_status quantity_read(const char *text, dimension measures, double *value, dw_error *error);

void units_list(dimension measures, buffer *out);

/* What to add to the refusal of a number whose digits are grouped, or else "". */
const char *number_advice(const char *text);

#endif
