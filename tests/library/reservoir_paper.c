/* The paper's coupled case against ComPASS; see data/README.md. */
#include "support/runs.h"

#define SINGLE "well.model=single-unknown", "well.branches.main.open_from=null"

static series reference(const char *file, const char *column) {
    return csv_column(read_file(source_path("tests/data"), file), column);
}

static const dw_result *run_sound(const char *const *words) {
    const dw_result *r = run_case("reservoir", words);
    check_sound(r);
    CHECK_AT_MOST(member_value(r, "newton_iterations"), 4 * member_value(r, "steps"));
    return r;
}

TEST(the_multi_segment_well_follows_compass) {
    const dw_result *r = run_sound(NULL);
    const series time = reference("reservoir-history.csv", "time_s");
    const series pressure = reference("reservoir-history.csv", "head_pressure_Pa");
    const series along = reference("reservoir-profile.csv", "pressure_Pa");
    const series ours = column_of(r, "profile", "pressure_Pa");
    for (int k = 0; k < time.count; k++)
        CHECK_CLOSE(interpolate(column_of(r, "history", "time_s"),
                                column_of(r, "history", "head_pressure_Pa"), time.at[k]),
                    pressure.at[k], 0.03);
    REQUIRE(ours.count == along.count, "%d nodes", ours.count);
    for (int k = 0; k < along.count; k++) CHECK_CLOSE(ours.at[k], along.at[k], 0.03);
    CHECK_CLOSE(member_value(r, "gas_volume_m3"), 1.454, 0.1);
    CHECK_CLOSE(member_value(r, "reservoir_gas_volume_m3"), 95400.0, 0.1);
}

TEST(the_single_unknown_well_ends_as_in_compass) {
    const dw_result *r = run_sound(WORDS(SINGLE, "well.slip.model=none"));
    CHECK_CLOSE(member_value(r, "head_pressure_Pa"), 33.24e5, 0.03);
    CHECK_CLOSE(member_value(r, "gas_volume_m3"), 1.847, 0.1);
    CHECK_CLOSE(member_value(r, "reservoir_gas_volume_m3"), 94900.0, 0.1);
}

/* 1 K below the boiling point at 40 bar on the paper's Clausius-Clapeyron curve. */
static const char *clausius_clapeyron_start(void) {
    double T = 500;
    for (int k = 0; k < 100; k++) T = 6435 / (46.784 - 3.868 * log(T) - log(4e6 / 100));
    return text_of("reservoir.initial.temperature=%.6f", T - 1);
}

TEST(with_little_friction_the_two_wells_with_slip_agree) {
    const char *const law = "fluid.saturation_law=clausius-clapeyron";
    const char *const start = clausius_clapeyron_start();
    const char *const single = "well.model=single-unknown";
    const dw_result *runs[] = {run_sound(WORDS(law, start, single)),
                               run_sound(WORDS(law, start, "well.friction.factor=0.001")),
                               run_sound(WORDS(law, start)),
                               run_sound(WORDS(law, start, single, "well.slip.model=none"))};
    double pressure[COUNT(runs)];
    double gas[COUNT(runs)];
    for (int k = 0; k < COUNT(runs); k++) {
        pressure[k] = fabs(member_value(runs[k], "head_pressure_Pa") -
                           member_value(runs[0], "head_pressure_Pa"));
        gas[k] = fabs(
            member_value(runs[k], "gas_volume_m3") / member_value(runs[0], "gas_volume_m3") - 1);
    }
    CHECK_AT_MOST(pressure[1], 0.1e5);
    CHECK_AT_MOST(gas[1], 0.03);
    CHECK(pressure[2] > 0.7e5);
    CHECK(gas[3] > 0.15);
}

/* Were any coupling left out of the linear system, the convergence would only be linear. */
TEST(newtons_method_converges_quadratically_with_the_wells) {
    const char *const MODELS[] = {"well.model=multi-segment", "well.model=single-unknown"};
    for (int k = 0; k < COUNT(MODELS); k++) {
        const dw_result *r =
            run_sound(WORDS(MODELS[k], "solver.tolerance=1e-9", "reservoir.grid.x.cells=6",
                            "reservoir.grid.y.cells=6"));
        CHECK_EQUAL(member_value(r, "failed_steps"), 0);
    }
}
