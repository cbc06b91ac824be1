#include "input/log_roles.h"

/* Readings at the surface, of the tool itself, or worked out from others. */
#define NOT_OF_THE_FLUID                                                                           \
    "surface surf head wellhead wh whp wht thp tht chp sihp siwhp lubricator separator lip "       \
    "ambient atmospheric baro saturation sat tsat psat boiling bpd internal int electronics "      \
    "board pcb battery cpu flask dewar cable line dp dt"

static const role PRESSURE_ROLE = {
    .name = "pressure",
    .key = "pressure",
    .measures = PRESSURE_LEVEL,
    .words = {"pressure pressures press pres prs p bhp bhfp fbhp sbhp wpre pwf pws", "", ""},
    .vetoes = NOT_OF_THE_FLUID " annulus annular pump",
    .doubts = "cal calibration raw",
    .flags = KNOWN_BY_UNIT | NEEDS_UNIT,
    .example = "pressure [barg]"};
static const role TEMPERATURE_ROLE = {
    .name = "temperature",
    .key = "temperature",
    .measures = TEMPERATURE_LEVEL,
    .words = {"temperature temperatures temp tmp t bht wtep wtem", "", ""},
    .vetoes = NOT_OF_THE_FLUID,
    .doubts = "cal calibration raw tool transducer quartz gauge pres press pressure compensation",
    .flags = KNOWN_BY_UNIT | NEEDS_UNIT,
    .example = "temperature [degC]"};
static const role RATE_ROLE = {.name = "mass rate",
                               .key = "rate",
                               .measures = MASS_RATE,
                               .words = {"flow rate flowrate massflow q", "", ""},
                               .vetoes =
                                   NOT_OF_THE_FLUID " steam water brine liquid gas pump injection",
                               .flags = NEEDS_UNIT | IS_OPTIONAL,
                               .example = "flow [t/h]"};

/* Readings of the surface plant, or of one phase. */
#define NOT_OF_THE_WELLHEAD                                                                        \
    "separator sep separation lip james weir orifice silencer line pipeline ambient atmospheric "  \
    "baro saturation sat downhole bottomhole bhp bhfp bht feed reservoir annulus dp"
#define OF_ONE_PHASE                                                                               \
    " steam vapour vapor water brine liquid gas ncg co2 condensate weir separated agua ws ww qs "  \
    "qw hs hw"

static const role HEAD_PRESSURE_ROLE = {
    .name = "wellhead pressure",
    .key = "pressure",
    .measures = PRESSURE_LEVEL,
    .words = {"whp pwh fwhp thp fthp wellhead head wh", "pressure pressures press pres prs p", ""},
    .vetoes = NOT_OF_THE_WELLHEAD " temperature temp wht rate flow enthalpy",
    .flags = KNOWN_BY_UNIT | NEEDS_UNIT,
    .example = "WHP [barg]"};
static const role HEAD_TEMPERATURE_ROLE = {
    .name = "wellhead temperature",
    .key = "temperature",
    .measures = TEMPERATURE_LEVEL,
    .words = {"wht twh tht", "temperature temperatures temp tmp t", ""},
    .vetoes = NOT_OF_THE_WELLHEAD,
    .flags = KNOWN_BY_UNIT | NEEDS_UNIT,
    .example = "WHT [degC]"};
static const role HEAD_RATE_ROLE = {
    .name = "mass rate",
    .key = "rate",
    .measures = MASS_RATE,
    .words = {TOTAL_WORDS, "flow rate flowrate massflow mass discharge output q", ""},
    .vetoes = "enthalpy heat power energy cumulative feed second" OF_ONE_PHASE,
    .flags = KNOWN_BY_UNIT | NEEDS_UNIT,
    .example = "flow [t/h]"};
static const role ENTHALPY_ROLE = {.name = "enthalpy",
                                   .key = "enthalpy",
                                   .measures = SPECIFIC_ENERGY,
                                   .words = {"enthalpy enthalpies enth h", "", ""},
                                   .vetoes = "hf hg hfg feed reservoir" OF_ONE_PHASE,
                                   .flags = KNOWN_BY_UNIT | NEEDS_UNIT,
                                   .example = "enthalpy [kJ/kg]"};
static const role TIME_ROLE = {.name = "time since the start",
                               .key = "time",
                               .measures = DURATION,
                               .words = {"elapsed etim etime", "time times t", ""},
                               .vetoes = "date clock stamp timestamp utc local",
                               .flags = KNOWN_BY_UNIT | NEEDS_UNIT,
                               .example = "time [h]"};

#define OF_A_HISTORY                                                                               \
    "history", "times", "time since the start and a reading, such as 'time [h], pressure [barg]'", \
        NULL, {0, 1e11}, "s; it must count from the start of the run"

const log_form *log_form_of(const log_request *request) {
    static const log_form FORMS[] = {
        [LOG_TEST] =
            {{&MEASURED_DEPTH_ROLE, &PRESSURE_ROLE, &TEMPERATURE_ROLE, &RATE_ROLE},
             "log",
             "depths",
             "measured depth and a reading, such as 'MD [m], pressure [barg], temperature [degC]'",
             MEASURED_WORDS " " DEPTH_WORDS,
             {-200, 5e4},
             "m; it must count down the hole, to at most 50 km"},
        [CURVE_TEST] =
            {{&HEAD_PRESSURE_ROLE, [LOG_RATE] = &HEAD_RATE_ROLE, &ENTHALPY_ROLE},
             "curve",
             "points",
             "wellhead pressure and a reading, such as 'WHP [barg], flow [kg/s], enthalpy "
             "[kJ/kg]'. The flow of one phase counts only if columns.rate names it",
             NULL,
             {1e3, 1e8},
             "Pa, which no wellhead has; check the unit"},
        [HISTORY_TEST] = {{&TIME_ROLE, &HEAD_PRESSURE_ROLE, &HEAD_TEMPERATURE_ROLE, &HEAD_RATE_ROLE,
                           &ENTHALPY_ROLE},
                          OF_A_HISTORY},
        [TEST_KINDS] = {{&TIME_ROLE, &PRESSURE_ROLE, &TEMPERATURE_ROLE}, OF_A_HISTORY}};
    return &FORMS[request->at_gauge ? TEST_KINDS : request->kind];
}
