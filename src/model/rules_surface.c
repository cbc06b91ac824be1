/* The rules and defaults of the separator and the power plant. */
#include "base/text.h"
#include "model/rules.h"

dw_status check_surface(const case_values *v, dw_error *error) {
    surface_inputs *in = &top_of(v)->surface;
    if (!has_surface(v->spec)) return DW_OK;
    if (!v->spec->fluid->boils || wells_in(v->spec) == 0)
        return REFUSE_INPUT(v, given(in->plant) ? &in->plant : &in->separator_pressure, error,
                            "needs a well, and a fluid that can boil");
    if (!has_plant(v->spec)) return DW_OK;
    const bool is_binary = in->plant == BINARY_PLANT;
    in->condenser_temperature = given_or(in->condenser_temperature, is_binary ? 303.15 : 323.15);
    in->own_use = given_or(in->own_use, is_binary ? 0.15 : 0.05);
    if (is_binary && in->outlet_temperature <= in->condenser_temperature)
        return REFUSE_INPUT(v, &in->outlet_temperature, error,
                            "must be above the condenser's temperature, %s K",
                            SHOWN(in->condenser_temperature));
    return DW_OK;
}
