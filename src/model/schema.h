/* The table of inputs, which drives parsing, units, limits, overrides, draws and the reference. */
#ifndef DW_MODEL_SCHEMA_H
#define DW_MODEL_SCHEMA_H

#include "model/inputs.h"
#include "model/typed.h"

typedef enum { NUMBER, WHOLE, CHOICE, SWITCH, TEXT, BRANCH_NAME } input_kind;

enum {
    REQUIRED = 1,   /* if it applies */
    ABOVE_LOW = 2,  /* the lower limit itself is not allowed */
    BELOW_HIGH = 4, /* nor the upper */
    SHARED = 8,     /* a number that is the same for all members */
    SHAPES = 16,    /* the geometry or the initial state depends on it */
    PLACES = 32,    /* it moves the hole, so it cannot vary in a reservoir */
    SEGMENTS = 64,  /* a single-unknown well has no use for it */
    CLOSURE = 128   /* its words may differ between members */
};

/* When an input has an effect. */
typedef enum {
    ALWAYS,
    IF_ANALYTIC,
    IF_IMMISCIBLE,
    IF_MIXTURE,
    IF_CONSTANT_FRICTION,
    IF_COLEBROOK,
    IF_SLIP,
    IF_ROCK,
    IF_RADIAL,
    IF_TRANSIENT,
    IF_TRANSIENT_MIXTURE,
    IF_ACCURATE_STEPS,
    IF_RESERVOIR,
    IF_RESERVOIR_MIXTURE,
    IF_BRINE,
    IF_TRANSIENT_BRINE,
    IF_RESERVOIR_BRINE,
    IF_PLANT,
    IF_FLASH_PLANT,
    IF_BINARY_PLANT,
    CONDITIONS
} condition;

typedef struct {
    section owner;
    int index; /* among the item's doubles */
    const char *path;
    input_kind kind;
    dimension measures;
    double low;
    double high;
    const char *words; /* the choices, split by '|', or a number's word for infinity */
    const char *help;
    const char *fallback; /* the default, as a user would write it */
    int flags;
    condition applies;
} input;

extern const input INPUTS[];
extern const int INPUT_COUNT;

const char *section_path(section s);
int section_size(section s);

/* "applies only ..." */
const char *condition_words(condition c);

/* Reads the text of a number, a choice or a switch. Does not check a number's limits. */
dw_status input_read(const input *in, const char *text, double *value, dw_error *error);

dw_status input_check_limits(const input *in, double value, dw_error *error);

/* Writes a value so that input_read gives it back. */
void input_write(const input *in, double value, buffer *out);

/* How many words a choice has; 0 for any other input. */
int input_choices(const input *in);

void input_describe_limits(const input *in, buffer *out);

#endif
