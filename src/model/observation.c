#include "model/observation.h"

#include "model/inputs.h"

#include <stdio.h>

result_name observed_name(const observation *test, int column) {
    static const char *const PLACES[TEST_KINDS] = {"measured_depth_m", "head_pressure_Pa",
                                                   "time_s"};
    static const char *const ENDINGS[LOG_COLUMNS] = {"", "pressure_Pa", "temperature_K",
                                                     "mass_rate_kg_s", "enthalpy_J_kg"};
    result_name name;
    if (column == LOG_PLACE) snprintf(name.text, sizeof name.text, "%s", PLACES[test->kind]);
    else if (test->kind == LOG_TEST) snprintf(name.text, sizeof name.text, "%s", ENDINGS[column]);
    else
        snprintf(name.text, sizeof name.text, "%s%s%s%s%s_%s", test->well ? "well_" : "",
                 test->well ? test->well : "", test->well ? "_" : "",
                 test->gauge ? "gauge_" : "head", test->gauge ? test->gauge : "", ENDINGS[column]);
    return name;
}
