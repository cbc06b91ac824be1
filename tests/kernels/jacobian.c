/* Analytic derivatives against central differences, in every phase state. Per fluid. */
#include "states.h"
#include "well/outlet.h"
#include "well/pump.h"
#include "well/rock_heat.h"

#include <float.h>

enum { TRIALS = 100, MOST_OUTPUTS = 2 * UNKNOWNS + 2 };

static const cell PLACE = {0.08, -4000, 10, 0.05, 350, 400, 0.3};

typedef struct {
    problem pb;
    variables x[ENDS];
    segment pipe;
    feed zone;
    double rate; /* of the wellhead */
    double inertia;
} scene;

/* Quantities at a scene. The parent's first unknown may stand for the wellhead's rate. */
typedef int (*measurement)(const scene *s, affine *out);

static double step_of(const variables *x, int slot) {
    if (slot == 0) return 1e-6 * x->value[PRESSURE];
    if (slot == SWITCHED && has_both(x)) return 1e-6;
    return slot == 1 ? 1e-4 : 1e-5 * (has_liquid(x) ? DISSOLVED_SCALE : 1);
}

static scene moved(const scene *s, int end, int slot, double step, bool moves_rate) {
    scene after = *s;
    variables *x = &after.x[end];
    double primary[UNKNOWNS] = {0};
    double change[VARIABLES] = {0};
    primary[slot] = step;
    spread_change(x, primary, change);
    for (int k = 0; k < VARIABLES; k++) x->value[k] += change[k];
#if COMPONENTS == 1
    if (has_both(x)) x->value[TEMPERATURE] = boiling_point(&s->pb, x->value[PRESSURE]);
#endif
    if (moves_rate && end == PARENT && slot == 0) after.rate += step;
    return after;
}

/* A flow's liquid is the mixture less the gas, and so has the rounding of a pipe full of water. */
static double liquid_rounding(const scene *s, const affine *at, int count, int k) {
    if (count != UNKNOWNS + 1 || k == UNKNOWNS) return 0;
    return DBL_EPSILON * fabs(at[UNKNOWNS].v) * s->pipe.area * 1e3 * (k == ENERGY ? 1e6 : 1);
}

/* Gives how many derivatives could be compared: a difference across a kink cannot. */
static int compare_slot(const scene *s, measurement measure, int end, int slot, bool moves_rate) {
    const double step =
        moves_rate && end == PARENT ? 1e-5 * fabs(s->rate) : step_of(&s->x[end], slot);
    const scene up = moved(s, end, slot, step, moves_rate);
    const scene down = moved(s, end, slot, -step, moves_rate);
    affine at[MOST_OUTPUTS];
    affine above[MOST_OUTPUTS];
    affine below[MOST_OUTPUTS];
    const int count = measure(s, at);
    int compared = 0;
    measure(&up, above);
    measure(&down, below);
    for (int k = 0; k < count; k++) {
        const double difference = 0.5 * (above[k].v - below[k].v);
        const double noise = 2e-11 * fabs(at[k].v) + liquid_rounding(s, at, count, k);
        if (fabs(above[k].v - 2 * at[k].v + below[k].v) > 1e-2 * fabs(difference) + noise) continue;
        CHECK_THAT(
            fabs(at[k].d[end][slot] * step - difference) <= 1e-4 * fabs(difference) + noise,
            "phases %g and %g, output %d, end %d, unknown %d: %.9g, but differences give %.9g",
            s->x[CHILD].phases, s->x[PARENT].phases, k, end, slot, at[k].d[end][slot],
            difference / step);
        compared++;
    }
    return compared;
}

static scene random_scene(double child_phases, double parent_phases) {
    const double pressure = random_between(5e5, 80e5);
    const double cosine = random_between(-1, 1);
    scene s = {.pb = random_problem(), .rate = (coin() ? 1 : -1) * exp(random_between(-6, 3))};
    s.x[CHILD] = random_state(&s.pb, child_phases, pressure);
    s.x[PARENT] = random_state(&s.pb, parent_phases, pressure * random_between(0.9, 1.1));
    s.inertia = 5.0 * coin();
    s.pipe = (segment){0.008, 98.1 * cosine, 32000, 50, 0.0008, 2 * cosine, 10, 0.1, 1e-3};
    s.zone = (feed){.pressure = pressure * random_between(0.8, 1.2),
                    .temperature = 450,
                    .darcy_index = 1e-12,
                    .productivity = 1e-6,
                    .fourier_index = 100,
                    .inflow_index = 1e-5,
                    .rate = random_between(-5, 5),
                    .draw = {0.3, 0.1},
                    .inflow = {.content = {1}, .temperature = 350, .mole_fraction = {1}}};
    return s;
}

typedef scene (*scene_maker)(int trial);

static scene any_scene(int trial) {
    return random_scene(PHASE_SETS[trial % 3], PHASE_SETS[trial / 3 % 3]);
}

static void check_derivatives(scene_maker make, measurement measure, int ends, bool moves_rate) {
    int compared = 0;
    int all = 0;
    for (int trial = 0; trial < 9 * TRIALS; trial++) {
        const scene s = make(trial);
        affine out[MOST_OUTPUTS];
        for (int k = 0; k < ends * UNKNOWNS && !(moves_rate && k > UNKNOWNS); k++) {
            compared += compare_slot(&s, measure, k / UNKNOWNS, k % UNKNOWNS, moves_rate);
            all += measure(&s, out);
        }
    }
    CHECK_THAT(compared > 0.97 * all, "only %d of %d derivatives could be compared", compared, all);
}

static affine of_child(dual a) {
    affine r = {.v = a.v};
    affine_depend(&r, CHILD, 1, &a);
    return r;
}

static node_state node_at(const scene *s, int end, amounts *stored) {
    node_state node;
    amounts unused;
    evaluate_node(&s->pb, &PLACE, &s->x[end], &node, stored ? stored : &unused);
    return node;
}

static int measure_node(const scene *s, affine *out) {
    amounts stored;
    amounts inflow;
    const node_state node = node_at(s, CHILD, &stored);
    evaluate_feed(&s->pb, &s->zone, &node, dual_of(0), &inflow);
    int count = 0;
    for (int k = 0; k < UNKNOWNS; k++) {
        out[count++] = of_child(stored.of[k]);
        out[count++] = of_child(inflow.of[k]);
    }
    out[count++] = of_child(node.viscosity);
    out[count++] = of_child(rock_heat(&s->pb.settings->rock, &PLACE, 100, node.temperature));
    return count;
}

static int flow_outputs(double u, const affine *change, const edge_fluxes *fluxes, affine *out) {
    for (int k = 0; k < UNKNOWNS; k++) out[k] = fluxes->flux[k];
    out[UNKNOWNS] = mixture_velocity(u, change).next;
    return UNKNOWNS + 1;
}

/* The fluxes at the velocity that balances momentum, times a factor. Some of Newton's steps are
 * damped, as whole ones may cycle about the kinks of a falling flow. */
static int balance_edge(const scene *s, edge_ends ends, edge_motion u, double factor, affine *out) {
    for (int k = 0; k < 50; k++) {
        const edge_load load = load_of(&s->pb, &s->pipe, ends, &u, NULL);
        u.now += (k / 10 == 3 ? 0.3 : 1) * velocity_change_of(&s->pb, &s->pipe, ends, &u, &load).v;
    }
    u.now *= factor;
    affine change;
    edge_fluxes fluxes;
    evaluate_edge(&s->pb, &s->pipe, ends.child, ends.parent, &u, &change, &fluxes);
    return flow_outputs(u.now, &change, &fluxes, out);
}

static int edge_off_balance(const scene *s, double factor, affine *out) {
    const node_state child = node_at(s, CHILD, NULL);
    const node_state parent = node_at(s, PARENT, NULL);
    const edge_motion u = {.before = 0.3, .inertia = s->inertia};
    return balance_edge(s, (edge_ends){&child, &parent}, u, factor, out);
}

static int measure_edge(const scene *s, affine *out) { return edge_off_balance(s, 1, out); }

/* Any but those few in which the slope of mass-flux friction is not the true one, by design. */
static scene edge_scene(int trial) {
    for (;;) {
        const scene s = any_scene(trial);
        const node_state child = node_at(&s, CHILD, NULL);
        const node_state parent = node_at(&s, PARENT, NULL);
        const edge_ends ends = {&child, &parent};
        affine out[MOST_OUTPUTS];
        if (s.pb.settings->mass_flux_friction == 0 || !edge_holds(ends, LIQUID) ||
            !edge_holds(ends, GAS))
            return s;
        measure_edge(&s, out);
        if (rubbing_flux(&s.pb, &s.pipe, ends, out[UNKNOWNS].v).by_velocity >
            least_flux_slope(ends))
            return s;
    }
}

static int measure_outlet(const scene *s, affine *out) {
    const node_state node = node_at(s, CHILD, NULL);
    affine change;
    edge_fluxes fluxes;
    evaluate_outlet(&s->pb, &s->pipe, &node, s->rate, s->rate < 0, &s->zone.inflow, 0, &change,
                    &fluxes);
    return flow_outputs(0, &change, &fluxes, out);
}

TEST(storage_and_sources_match_differences) {
    check_derivatives(any_scene, measure_node, 1, false);
}

TEST(edge_fluxes_match_differences) { check_derivatives(edge_scene, measure_edge, ENDS, false); }

TEST(outlet_fluxes_match_differences) { check_derivatives(any_scene, measure_outlet, ENDS, true); }

#if SOLVENT_BOILS
/* A cell with a pool under one with a little liquid, which is itself a pool under dry gas. */
static scene level_scene(int trial) {
    scene s = random_scene(trial % 2 ? BOTH_PHASES : ONLY_LIQUID, BOTH_PHASES);
    s.x[PARENT].value[SATURATION] = random_between(0.95, 0.99);
    if (trial % 2) s.x[CHILD].value[SATURATION] = random_between(0.1, 0.6);
    s.pipe.weight = random_between(50, 200);
    return s;
}

static int measure_pools(const scene *s, affine *out) {
    const node_state child = node_at(s, CHILD, NULL);
    const node_state parent = node_at(s, PARENT, NULL);
    edge_motion u = {.child_pool = evaluate_pool(s->pipe.weight, &child, &parent),
                     .parent_pool = pool_pressure(s->pipe.weight, &parent, 1)};
    CHECK(u.child_pool.pressure.v > 0 && u.parent_pool.v > 0);
    out[UNKNOWNS + 1] = of_child(u.child_pool.pressure);
    out[UNKNOWNS + 1].d[PARENT][SWITCHED] = u.child_pool.by_above;
    return balance_edge(s, (edge_ends){&child, &parent}, u, 1, out) + 1;
}

TEST(pools_match_differences) { check_derivatives(level_scene, measure_pools, ENDS, false); }

static scene pump_scene(int trial) {
    scene s = random_scene(trial % 2 ? BOTH_PHASES : ONLY_LIQUID, ONLY_LIQUID);
    s.zone = (feed){.speed = random_between(0.6, 1.2), .delivery = random_between(2e5, 4e6)};
    s.rate = random_between(1, 4); /* for the curve's exponent */
    return s;
}

static int measure_pump(const scene *s, affine *out) {
    const pump law = {{0.01, 5000, 1.3e6, 2200, 0, 1, 500, 0.113, 4e-4}, 900, 0.1, s->rate};
    const node_state node = node_at(s, CHILD, NULL);
    amounts inflow = {0};
    draw_by_curve(&s->pb, &law, &s->zone, &node, dual_of(0), &inflow);
    for (int k = 0; k < UNKNOWNS; k++) out[k] = of_child(inflow.of[k]);
    return UNKNOWNS;
}

TEST(a_pump_matches_differences) { check_derivatives(pump_scene, measure_pump, 1, false); }
#endif

#if HAS_CRITICAL_POINT
/* Half of them lie within 20 bar of the critical point. */
static scene critical_scene(int trial) {
    scene s = any_scene(trial);
    const double pressure = coin() ? random_between(200e5, 240e5) : random_between(166e5, 900e5);
    s.zone.pressure = pressure * random_between(0.9, 1.1);
    ((member_settings *)s.pb.settings)->mass_flux_friction = 0;
    for (variables *x = s.x; x < s.x + ENDS; x++) {
        const double p = x->value[PRESSURE] = pressure + random_between(-1e5, 1e5);
        const double edge = p > MERGING_PRESSURE ? band_temperature(p, x->value[SATURATION], 1)
                                                 : boiling_point(&s.pb, p);
        x->value[TEMPERATURE] = edge + (has_gas(x) - has_liquid(x)) * exp(random_between(-2, 4));
    }
    return s;
}

TEST(water_about_its_critical_point_matches_differences) {
    check_derivatives(critical_scene, measure_node, 1, false);
    check_derivatives(critical_scene, measure_edge, ENDS, false);
    check_derivatives(critical_scene, measure_outlet, ENDS, true);
}
#endif

TEST(eliminating_the_velocity_is_exact_to_first_order) {
    for (int trial = 0; trial < 9 * TRIALS; trial++) {
        const scene s = edge_scene(trial);
        affine exact[MOST_OUTPUTS];
        affine linear[MOST_OUTPUTS];
        const int count = edge_off_balance(&s, 1, exact);
        edge_off_balance(&s, 1 + 1e-7, linear);
        for (int k = 0; k < count; k++) CHECK_CLOSE(linear[k].v, exact[k].v, 1e-10);
    }
}

TEST(the_outlet_passes_its_rate_and_lets_no_phase_in) {
    for (int trial = 0; trial < 9 * TRIALS; trial++) {
        scene s = random_scene(PHASE_SETS[trial % 3], ONLY_LIQUID);
        affine out[MOST_OUTPUTS];
        s.rate = trial % 7 == 0 ? 0 : fabs(s.rate);
        measure_outlet(&s, out);
        double mass = 0;
        for (int i = 0; i < COMPONENTS; i++) mass += out[i].v;
        const node_state node = node_at(&s, CHILD, NULL);
        const outlet_split split = split_outflow(&s.pb, &s.pipe, &node, s.rate / s.pipe.area, 0);
        CHECK_NEAR(mass, s.rate, 1e-12 * (1 + s.rate));
        CHECK(split.gas.v >= 0 && split.gas.v <= split.mixture);
        if (s.rate == 0) CHECK_EQUAL(out[ENERGY].v, 0);
    }
}
