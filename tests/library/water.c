/* IF97 water against the verification values of the IAPWS releases, and against another program. */
#define DW_FLUID water_if97
#include "fluids/fluid.h"
#include "support/runs.h"

typedef struct {
    double T;
    double megapascals;
    double volume;
    double enthalpy; /* kJ/kg, as is the next */
    double heat_capacity;
} verification;

static void check_state(water_state w, const verification *v) {
    CHECK_CLOSE(1 / w.density.value, v->volume, 1e-8);
    CHECK_CLOSE(w.enthalpy.value, 1e3 * v->enthalpy, 1e-8);
    CHECK_CLOSE(w.enthalpy.by_temperature, 1e3 * v->heat_capacity, 1e-8);
}

/* Tables 5 and 15 of R7-97. */
TEST(regions_1_and_2_give_the_verification_values) {
    const verification LIQUID_STATES[] = {{300, 3, 0.100215168e-2, 0.115331273e3, 0.417301218e1},
                                          {300, 80, 0.971180894e-3, 0.184142828e3, 0.401008987e1},
                                          {500, 3, 0.120241800e-2, 0.975542239e3, 0.465580682e1}};
    const verification STEAM_STATES[] = {{300, 0.0035, 0.394913866e2, 0.254991145e4, 0.191300162e1},
                                         {700, 0.0035, 0.923015898e2, 0.333568375e4, 0.208141274e1},
                                         {700, 30, 0.542946619e-2, 0.263149474e4, 0.103505092e2}};
    for (int k = 0; k < 3; k++) {
        check_state(if97_liquid(1e6 * LIQUID_STATES[k].megapascals, LIQUID_STATES[k].T),
                    &LIQUID_STATES[k]);
        check_state(if97_steam(1e6 * STEAM_STATES[k].megapascals, STEAM_STATES[k].T),
                    &STEAM_STATES[k]);
    }
}

/* Tables 35 and 36, and the point in section 4. */
TEST(region_4_and_the_edge_of_region_3_give_the_verification_values) {
    CHECK_CLOSE(fluid_saturation_pressure(NULL, 300).value, 0.353658941e4, 1e-8);
    CHECK_CLOSE(fluid_saturation_pressure(NULL, 500).value, 0.263889776e7, 1e-8);
    CHECK_CLOSE(fluid_saturation_pressure(NULL, 600).value, 0.123443146e8, 1e-8);
    CHECK_CLOSE(fluid_saturation_temperature(NULL, 0.1e6), 0.372755919e3, 1e-8);
    CHECK_CLOSE(fluid_saturation_temperature(NULL, 1e6), 0.453035632e3, 1e-8);
    CHECK_CLOSE(fluid_saturation_temperature(NULL, 10e6), 0.584149488e3, 1e-8);
    CHECK_CLOSE(region_3_pressure(623.15), 0.165291643e8, 1e-8);
}

/* Table 4 of R12-08, in micropascal seconds. */
TEST(the_viscosity_gives_the_verification_values) {
    const double POINTS[][3] = {{298.15, 998, 889.735100},  {298.15, 1200, 1437.649467},
                                {373.15, 1000, 307.883622}, {433.15, 1, 14.538324},
                                {433.15, 1000, 217.685358}, {873.15, 1, 32.619287},
                                {873.15, 100, 35.802262},   {873.15, 600, 77.430195}};
    for (int k = 0; k < COUNT(POINTS); k++)
        CHECK_NEAR(1e6 * water_viscosity(dual_of(POINTS[k][1]), dual_of(POINTS[k][0])).v,
                   POINTS[k][2], 1e-6);
}

TEST(a_grid_of_states_matches_the_iapws_package) {
    const char *text = read_file(source_path("tests/data"), "iapws-grid.csv");
    const series p = csv_column(text, "pressure");
    const series T = csv_column(text, "temperature");
    const series density = csv_column(text, "density");
    const series enthalpy = csv_column(text, "enthalpy");
    const series viscosity = csv_column(text, "viscosity");
    const series tension = csv_column(text, "surface_tension");
    CHECK(p.count > 100);
    for (int k = 0; k < p.count; k++) {
        const bool liquid = density.at[k] > 500;
        const phase_properties ours =
            (liquid ? liquid_water : steam)(dual_of(p.at[k]), dual_of(T.at[k]));
        CHECK(fluid_covers(p.at[k], T.at[k], liquid, !liquid));
        CHECK_CLOSE(ours.density.v, density.at[k], 1e-10);
        CHECK_CLOSE(ours.enthalpy.v, enthalpy.at[k], 1e-10);
        CHECK_CLOSE(ours.viscosity.v, viscosity.at[k], 1e-10);
        if (!isnan(tension.at[k]))
            CHECK_CLOSE(fluid_surface_tension(NULL, T.at[k]).value, tension.at[k], 1e-10);
    }
}

TEST(a_state_outside_the_range_is_named) {
    CHECK_CONTAINS(
        refusal("shut-in", WORDS("well.feeds.deep.pressure=250 bar",
                                 "well.feeds.deep.temperature=650 K", "fluid.model=water-co2")),
        "well.feeds.deep.temperature: gives 250 bar and 650 K, outside the range of water-co2");
    /* Hot rock takes a trickle of water past the end of region 1. */
    const dw_result *r =
        run_case("injection", WORDS("well.rock.gradient=0.3", "well.initial.temperature=300",
                                    "well.head.injection_rate=0.01", "fluid.model=water-air"));
    CHECK_EQUAL(member_value(r, "status"), DW_MEMBER_FAILED);
    CHECK_CONTAINS(member_text(r, "cause", 0),
                   "on branch main, the state is outside the range of water-air");
}
