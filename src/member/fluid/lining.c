/* The rings of casing, cement and rock around each cell, and the heat that they start with. */
#include "member/fluid/parts.h"
#include "well/rings.h"

/* The first ring beyond the wall lies this far out, m. Heat takes some seconds to get there. */
#define FIRST_RING 4e-3

/* The rock is undisturbed this many lengths of diffusion from the well, and no nearer than this. */
#define FAR_LENGTHS 5.0
#define NEAREST_FAR 0.5 /* m */

enum { WARMING_STEPS = 120 };

/* From the bore out to a radius. */
static double resistance_within(const wall_layer layers[WALL_LAYERS], double radius) {
    double sum = 0;
    for (const wall_layer *l = layers; l < layers + WALL_LAYERS && l->inner < radius; l++)
        sum += layer_resistance(l, fmin(radius, l->outer));
    return sum;
}

static double capacity_within(const wall_layer layers[WALL_LAYERS], double radius) {
    double sum = 0;
    for (const wall_layer *l = layers; l < layers + WALL_LAYERS && l->inner < radius; l++)
        sum += PI * (pow(fmin(radius, l->outer), 2) - l->inner * l->inner) * l->heat_capacity;
    return sum;
}

/* The rings' distances from the steel grow by one factor, and each reaches to the geometric mean of
 * its own and the next. */
static ring_chain make_chain(const wall_layer layers[WALL_LAYERS], double far) {
    const double growth = pow(far / FIRST_RING, 1.0 / (RINGS - 1));
    const double steel = layers[STEEL].outer;
    ring_chain chain = {.perimeter = 2 * PI * layers[STEEL].inner};
    double resistance = 0;
    double capacity = 0;
    for (int k = 0; k < RINGS; k++) {
        const double next = FIRST_RING * pow(growth, k);
        const double face = k == 0 ? 0.4 * next : next / sqrt(growth);
        chain.conductance[k] = 1 / (resistance_within(layers, steel + next) - resistance);
        chain.capacity[k] = capacity_within(layers, steel + face) - capacity;
        resistance += 1 / chain.conductance[k];
        capacity += chain.capacity[k];
    }
    return chain;
}

/* After the fluid has been one kelvin warmer than the rock for a time. */
static ring_heat warmed_for(const ring_chain *chain, double film, double time) {
    ring_heat heat = {0};
    for (int k = 0; k < WARMING_STEPS && time > 0; k++) {
        const double span = time * (2 * k + 1) / (WARMING_STEPS * WARMING_STEPS);
        const ring_step step = {1 / span, 0};
        const ring_response wall = wall_response(chain, &heat, step, film);
        heat = warm_rings(chain, &heat, step, wall.admittance - wall.source);
    }
    return heat;
}

void start_rings(const member_builder *builder, const batch *b) {
    const rock_settings *rock = &b->settings->rock;
    const double span = rock->elapsed + builder->settings.time.end;
    const double far = fmax(FAR_LENGTHS * sqrt(rock->diffusivity * span), NEAREST_FAR);
    const station *at = builder->shape.stations;
    ring_heat unit = {0};
    for (int i = 0; i < b->model->nodes; i++) {
        if (i > 0 && fabs(at[i].bore - at[i - 1].bore) < 1e-12 &&
            at[i].casing == at[i - 1].casing) {
            b->ring_chains[i] = b->ring_chains[i - 1];
        } else {
            wall_layer layers[WALL_LAYERS];
            wall_layers(&builder->values, &at[i], layers);
            b->ring_chains[i] = make_chain(layers, far);
            unit = warmed_for(&b->ring_chains[i], flowing_film(&builder->values), rock->elapsed);
        }
        const double excess = b->now[i].value[TEMPERATURE] - b->cells[i].rock_temperature;
        b->ring_heats[i] = (ring_heat){0};
        for (int k = 0; k < RINGS; k++) b->ring_heats[i].excess[k] = excess * unit.excess[k];
    }
}
