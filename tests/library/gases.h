/* The dry gas of an aqueous fluid against CoolProp; see data/README.md. Per fluid. */
#ifndef DW_TESTS_GASES_H
#define DW_TESTS_GASES_H

#include "fluids/fluid.h"
#include "support/runs.h"

static void check_dry_gas(const char *file) {
    const char *text = read_file(source_path("tests/data"), file);
    const series p = csv_column(text, "pressure");
    const series T = csv_column(text, "temperature");
    const series density = csv_column(text, "density");
    const series enthalpy = csv_column(text, "enthalpy");
    const series viscosity = csv_column(text, "viscosity");
    const dual dry[] = {dual_of(0), dual_of(1)};
    CHECK(p.count > 10);
    for (int k = 0; k < p.count; k++) {
        const phase_properties gas = fluid_gas(NULL, dual_of(p.at[k]), dual_of(T.at[k]), dry);
        CHECK_CLOSE(gas.density.v, density.at[k], 0.03);
        CHECK_NEAR(gas.enthalpy.v, enthalpy.at[k], 8e3);
        CHECK_CLOSE(gas.viscosity.v, viscosity.at[k], 0.07);
    }
}

#endif
