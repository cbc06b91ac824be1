/* States that the host finds from a composition, against those that gave it. Per fluid. */
#include "thermo/single_state.h"
#include "states.h"

static mixture mixture_in(const problem *pb, const fluid_state *s) {
    mixture m = {pb, s->x.value[PRESSURE], {0}};
    for (int i = 0; i < COMPONENTS; i++) m.fraction[i] = mixed_content(s, i);
    return m;
}

TEST(a_lone_phase_is_found_from_its_mass_fractions) {
    for (int trial = 0; trial < 200; trial++) {
        const problem pb = random_problem();
        const variables x = random_state(&pb, PHASE_SETS[trial % 2], random_between(5e5, 80e5));
        const fluid_state given = state_of(&pb, &x);
        const mixture m = mixture_in(&pb, &given);
        const fluid_state found = lone_phase(&m, x.value[TEMPERATURE], x.phases);
        CHECK_CLOSE(found.node.density.v, given.node.density.v, 1e-12);
        for (int i = 1; i < COMPONENTS; i++)
            CHECK_CLOSE(found.x.value[FRACTION + i],
                        is_free_in(x.phases, i) ? x.value[FRACTION + i] : 0, 1e-10);
    }
}

/* One component boils at one temperature, whatever its saturation. */
#if COMPONENTS > 1
TEST(two_phases_are_found_from_their_mass_fractions_together) {
    for (int trial = 0; trial < 200; trial++) {
        const problem pb = random_problem();
        variables x = random_state(&pb, BOTH_PHASES, random_between(5e5, 80e5));
        if (trial % 2) x.value[SATURATION] = 1 - exp(random_between(-10, 0));
        const fluid_state given = state_of(&pb, &x);
        const mixture m = mixture_in(&pb, &given);
        const fluid_state found = flash_temperature(&m, x.value[TEMPERATURE]);
        CHECK_EQUAL(found.x.phases, BOTH_PHASES);
        CHECK_NEAR(found.x.value[SATURATION], x.value[SATURATION], 1e-9);
    }
}
#endif
