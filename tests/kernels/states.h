/* Random settings and states for tests of the kernels. Per fluid. */
#ifndef DW_TESTS_STATES_H
#define DW_TESTS_STATES_H

#include "support/test.h"
#include "thermo/phase_change.h"

static const double PHASE_SETS[] = {ONLY_LIQUID, ONLY_GAS, BOTH_PHASES};

KERNEL int coin(void) { return random_between(0, 1) < 0.5; }

KERNEL slip_settings paper_slip(double flooding_multiplier) {
    return (slip_settings){1.2, 0.3,     1 / 0.7, 0.2, 0.4, 1 / 0.2, 1.5, flooding_multiplier / 1.5,
                           0,   SLIP_SHI};
}

KERNEL slip_settings random_slip(void) {
    const int model = (int)random_between(0, SLIP_ROUHANI_AXELSSON + 1);
    slip_settings law = paper_slip(coin());
    law.model = model;
    law.by_diameter = coin();
    if (law.by_diameter != 0) {
        law.flooding_scale *= law.kutateladze;
        law.kutateladze = 1;
    }
    return law;
}

/* Every switch is thrown at random. */
KERNEL_CALL problem random_problem(void) {
    well_model *model = test_memory(1, sizeof *model);
    member_settings *settings = test_memory(1, sizeof *settings);
    *model = (well_model){.saturation_law = coin(),
                          .friction = coin(),
                          .kinetic_energy = coin(),
                          .acceleration = coin()};
    *settings =
        (member_settings){.fluid = {{1000, 4}, {1e-3, 2e-5}, {4200, 1000}, 0.07, {2e3, 5e2}},
                          .slip = random_slip(),
                          .mass_flux_friction = coin(),
                          .friction_factor = 0.06,
                          .rock = {2.5, 1e-6, 1e4, 0}};
    return (problem){model, settings};
}

/* A state with the given phases, at about the given pressure, that obeys the closure laws. */
KERNEL_CALL variables random_state(const problem *pb, double phases, double pressure) {
    variables x = {{pressure, random_between(300, 400), phases == ONLY_GAS}, phases};
    if (phases == BOTH_PHASES) x.value[SATURATION] = random_between(0.02, 0.98);
#if SOLVENT_BOILS
    const double boiling = fluid_saturation_temperature(pb, pressure);
    x.value[TEMPERATURE] = boiling + (phases == ONLY_GAS ? 1 : -1) * random_between(5, 60);
    if (COMPONENTS == 1 && phases == BOTH_PHASES) x.value[TEMPERATURE] = boiling;
#else
    (void)pb;
#endif
    for (int i = 1; i < COMPONENTS; i++)
        x.value[FRACTION + i] =
            random_between(0.01, 0.1) * (phases == ONLY_GAS ? 1 : DISSOLVED_SCALE);
    return x;
}

#endif
