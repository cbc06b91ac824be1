/* The closure laws, and the appearance and disappearance of phases. Per fluid. */
#include "states.h"
#include "thermo/node.h"

static const cell UNIT_CELL = {.volume = 1};

TEST(mole_fractions_sum_to_one_in_every_present_phase) {
    for (int trial = 0; trial < 300; trial++) {
        const problem pb = random_problem();
        const variables x = random_state(&pb, PHASE_SETS[trial % 3], random_between(5e5, 80e5));
        const closure c = close_node(&pb, &x);
        double sum[PHASES] = {0};
        for (int i = 0; i < COMPONENTS; i++)
            for (int phase = 0; phase < PHASES; phase++) sum[phase] += c.mole_fraction[phase][i].v;
        if (has_liquid(&x)) CHECK_NEAR(sum[LIQUID], 1, 1e-14);
        if (has_gas(&x)) CHECK_NEAR(sum[GAS], 1, 1e-14);
    }
}

static amounts stored_at(const problem *pb, const variables *x) {
    node_state node;
    amounts stored;
    evaluate_node(pb, &UNIT_CELL, x, &node, &stored);
    return stored;
}

static void check_same_contents(const problem *pb, const variables *x, const variables *y) {
    const amounts a = stored_at(pb, x);
    const amounts b = stored_at(pb, y);
    for (int k = 0; k < UNKNOWNS; k++)
        CHECK_NEAR(b.of[k].v, a.of[k].v, 1e-9 * (1 + fabs(a.of[k].v)));
}

TEST(a_phase_with_no_volume_vanishes_without_changing_the_contents) {
    for (int trial = 0; trial < 100; trial++) {
        const problem pb = random_problem();
        variables edge = random_state(&pb, BOTH_PHASES, random_between(5e5, 80e5));
        edge.value[SATURATION] = trial % 2;
        variables beyond = edge;
        beyond.value[SATURATION] += trial % 2 ? 0.01 : -0.01;
        settle(&pb, &beyond);
        CHECK_EQUAL(beyond.phases, trial % 2 ? ONLY_GAS : ONLY_LIQUID);
        check_same_contents(&pb, &edge, &beyond);
    }
}

/* Moves a state on a phase boundary to the side where a second phase must appear, or away. */
static variables nudged(variables x, double toward) {
    const int gas = x.phases == ONLY_GAS;
    for (int i = 0; i < COMPONENTS; i++)
        if (!is_salt(i) && (gas ? !in_gas(i) : !in_liquid(i)))
            x.value[FRACTION + (i == 0 ? 1 : i)] = 1e-12 * toward;
    x.value[PRESSURE] *= 1 + 1e-9 * (gas ? toward : -toward);
    return x;
}

TEST(a_phase_appears_exactly_where_it_vanished) {
    for (int trial = 0; trial < 100; trial++) {
        const problem pb = random_problem();
        variables x = random_state(&pb, BOTH_PHASES, random_between(5e5, 80e5));
        /* With no inert gas and no salt, equilibrium alone sets the boundary. */
        for (int i = 2; i < COMPONENTS; i++) x.value[FRACTION + i] = 0;
        x.value[SATURATION] = trial % 2 ? 1.01 : -0.01;
        settle(&pb, &x);
        variables stable = nudged(x, -1);
        variables unstable = nudged(x, 1);
        settle(&pb, &stable);
        settle(&pb, &unstable);
        CHECK_EQUAL(stable.phases, x.phases);
        CHECK_EQUAL(unstable.phases, BOTH_PHASES);
        CHECK_EQUAL(unstable.value[SATURATION], trial % 2);
    }
}

TEST(one_phase_fills_the_whole_volume) {
    const problem pb = random_problem();
    for (int gas = 0; gas < 2; gas++) {
        variables x = random_state(&pb, PHASE_SETS[gas], 2e6);
        x.value[SATURATION] = 0.3;
        for (int i = 1; i < COMPONENTS; i++) x.value[FRACTION + i] = 0;
        settle(&pb, &x);
        CHECK_EQUAL(x.value[SATURATION], gas);
    }
}

TEST(an_absent_component_is_stored_as_its_own_unknown) {
    const problem pb = random_problem();
    for (int gas = 0; gas < 2; gas++) {
        const variables x = random_state(&pb, PHASE_SETS[gas], 2e6);
        const amounts stored = stored_at(&pb, &x);
        for (int i = 0; i < COMPONENTS; i++) {
            if (gas ? in_gas(i) : in_liquid(i)) CHECK(stored.of[i].v > 0);
            else if (is_salt(i)) CHECK_CLOSE(stored.of[i].v, 0.3 * salt_of(&x), 1e-15);
            else CHECK_EQUAL(stored.of[i].v, x.value[FRACTION + (i == 0 ? 1 : i)]);
        }
    }
}
