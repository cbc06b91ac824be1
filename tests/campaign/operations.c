/* Everyday operations on wells that stand with a water level. */
#include "dice.h"
#include "layout/well.h"
#include "wells.h"

#define HOUR 3600.0

typedef enum {
    COMPLETION_TEST,
    WARM_UP,
    AIR_COMPRESSION,
    GAS_LIFT,
    GAS_CAP,
    REOPENING,
    QUENCHING,
    OPERATIONS,
    PUMPING
} operation;

enum { ROCK_POINTS_DRAWN = 8, REAL_FLUIDS = 3 };

typedef struct {
    dice *d;
    buffer *out;
    buffer laws;
    operation job;
    int fluid;
    double kick_off; /* the length of the upright part */
    double cosine;   /* of the rest */
    double length;
    double level;
    double hottest;  /* degC */
    double gradient; /* of the rock above the reservoir */
} field_well;

static double vertical_depth(const field_well *w, double measured) {
    return fmin(measured, w->kick_off) + fmax(measured - w->kick_off, 0) * w->cosine;
}

/* In degC. Under the level the rock stays a little below the boiling point for its depth. */
static double rock_temperature(const field_well *w, double depth) {
    const double boiling = 0.97 * pow((1e5 + 8200 * fmax(depth - w->level, 0)) / 1.15e-3, 0.25);
    return fmin(fmin(15 + w->gradient * depth, boiling), w->hottest);
}

/* Of water that stands up to the level at the rock's temperature. */
static double static_pressure(const field_well *w, double depth) {
    enum { SLICES = 50 };
    const double height = (depth - w->level) / SLICES;
    double pressure = ATMOSPHERE;
    for (int k = 0; k < SLICES; k++) {
        const double t = rock_temperature(w, w->level + (k + 0.5) * height);
        pressure += GRAVITY * height * (1002 - t * (0.15 + 0.0025 * t));
    }
    return pressure;
}

static void add_hole(field_well *w) {
    const bool wide = chance(w->d, 0.6);
    const double casing = wide ? 0.315 : 0.2205;
    const double liner = wide ? 0.2205 : 0.16;
    const double inclination = chance(w->d, 0.5) ? 0 : between(w->d, 10, 40);
    const double shoe = fmax(w->length * between(w->d, 0.3, 0.45), w->level + 150);
    w->kick_off = round(shoe * between(w->d, 0.4, 0.8));
    w->cosine = cos(inclination * PI / 180);
    buffer_printf(w->out,
                  "  branches:\n    top: {length: %.0f, casing: [{diameter: %g}]}\n"
                  "    main: {parent: top, length: %.0f, inclination: %.1f, diameter: %g, "
                  "casing: [{to: %.0f, diameter: %g}]}\n",
                  w->kick_off, casing, w->length - w->kick_off, inclination, liner, shoe, casing);
}

static void add_feed(field_well *w, int k, double measured) {
    const double depth = vertical_depth(w, measured);
    const double pressure = static_pressure(w, depth) * (k > 0 ? between(w->d, 0.97, 1.03) : 1);
    const double T = fmin(rock_temperature(w, depth), pow(0.85 * pressure / 1.15e-3, 0.25) - 8);
    const double index = 1e-5 * log_between(w->d, 0.4, 8);
    buffer_printf(w->out,
                  "    f%d: {branch: main, depth: %.0f, pressure: %.0f, temperature: %.1f, ", k,
                  measured, pressure, T + 273.15);
    if (w->fluid == CO2)
        buffer_printf(w->out, "ncg_fraction: %.2g, ", log_between(w->d, 5e-4, 0.015));
    buffer_printf(w->out, "productivity_index: %.2g}\n", index);
    buffer_printf(&w->laws,
                  "    well.feeds.f%d.pressure: {uniform: [%.0f, %.0f]}\n"
                  "    well.feeds.f%d.temperature: {uniform: [%.1f, %.1f]}\n"
                  "    well.feeds.f%d.productivity_index: {loguniform: [%.2g, %.2g]}\n",
                  k, 0.97 * pressure, 1.03 * pressure, k, T + 263.15, T + 276.15, k, index / 2,
                  index * 2);
}

static void add_feeds(field_well *w) {
    buffer_add(w->out, "  feeds:\n");
    add_feed(w, 0, w->length);
    if (chance(w->d, 0.5)) add_feed(w, 1, round(w->length * between(w->d, 0.75, 0.95)));
    if (w->job != GAS_LIFT) return;
    const double depth = fmax(w->level + between(w->d, 150, 600), w->kick_off + 20);
    buffer_printf(w->out,
                  "    lift: {branch: main, depth: %.0f, temperature: %d, gas_rate: %.2f, "
                  "schedule: [{time: %.0f, gas_rate: 0}]}\n",
                  fmin(depth, 0.72 * w->length), w->fluid == IF97 ? 500 : 330,
                  between(w->d, 0.1, 0.6) * (w->fluid == IF97 ? 5 : 1),
                  HOUR * between(w->d, 0.5, 3));
}

static void add_rock(field_well *w) {
    const double bottom = vertical_depth(w, w->length) + 5;
    buffer_printf(w->out, "  rock:\n    model: %s\n    temperature:\n",
                  chance(w->d, 0.5) ? "radial" : "ramey");
    for (int k = 0; k <= ROCK_POINTS_DRAWN; k++) {
        const double depth = bottom * pow((double)k / ROCK_POINTS_DRAWN, 1.5);
        buffer_printf(w->out, "      - {vertical_depth: %.0f, temperature: %.1f}\n", depth,
                      273.15 + rock_temperature(w, depth));
    }
}

/* A third of the valves move at once. */
static void add_valve_move(field_well *w, double time, const char *state) {
    buffer_printf(w->out, "      - {time: %.0f, state: %s, over: %.0f}\n", time, state,
                  chance(w->d, 0.33) ? 0 : log_between(w->d, 5, 300));
}

/* Each of these writes the wellhead's keys, and gives the time at which the run ends. */

static double test_completion(field_well *w) {
    const double rate = between(w->d, 6, 20);
    const double step = HOUR * between(w->d, 0.5, 2);
    buffer_printf(w->out,
                  "    injection_rate: %.1f\n    injection_temperature: %.0f\n"
                  "    max_pressure: 100 bar\n    schedule:\n",
                  rate, between(w->d, 283, 310));
    for (int k = 1; k < 3; k++)
        buffer_printf(w->out, "      - {time: %.0f, injection_rate: %.1f}\n", k * step,
                      (k + 1) * rate);
    buffer_printf(w->out, "      - {time: %.0f, state: %s}\n", 3 * step,
                  w->fluid == AIR && chance(w->d, 0.5) ? "open" : "shut");
    return 3 * step + HOUR * (w->job == WARM_UP ? log_between(w->d, 24, 720) : 4);
}

static double compress_air(field_well *w) {
    const double release = HOUR * between(w->d, 6, 24);
    buffer_printf(w->out,
                  "    injection_rate: %.2f\n    injection_enthalpy: 30 kJ/kg\n"
                  "    injection_ncg_fraction: 1\n    max_pressure: %.0f bar\n    schedule:\n",
                  between(w->d, 0.1, 0.5), between(w->d, 10, 60));
    add_valve_move(w, release, "open");
    return release + 2 * HOUR;
}

static double lift_with_gas(field_well *w) {
    buffer_printf(w->out, "    min_pressure: %.0f\n", between(w->d, ATMOSPHERE, 3e5));
    return 5 * HOUR;
}

static double shut_in(field_well *w) {
    const double rest = HOUR * (w->job == GAS_CAP     ? log_between(w->d, 24, 240)
                                : w->job == REOPENING ? log_between(w->d, 1, 48)
                                                      : between(w->d, 0.2, 2));
    buffer_printf(w->out, "    min_pressure: %.0f\n    schedule:\n", between(w->d, 2e5, 7e5));
    add_valve_move(w, 600, "shut");
    if (w->job == GAS_CAP) return 600 + rest;
    if (w->job == REOPENING) add_valve_move(w, 600 + rest, "open");
    else
        buffer_printf(w->out,
                      "      - {time: %.0f, injection_rate: %.1f, injection_temperature: %.0f, "
                      "max_pressure: 100 bar}\n",
                      600 + rest, log_between(w->d, 3, 30), between(w->d, 283, 310));
    return 600 + rest + HOUR * between(w->d, 2, 6);
}

static double add_operation(field_well *w) {
    buffer_printf(w->out, "  initial: {state: %s}\n  head:\n",
                  w->job >= GAS_CAP ? "steady" : "static");
    if (w->job <= WARM_UP) return test_completion(w);
    if (w->job == AIR_COMPRESSION) return compress_air(w);
    return w->job == GAS_LIFT ? lift_with_gas(w) : shut_in(w);
}

/* It starts over some minutes, and is later slowed or stopped. Some are set too high or too fast.
 */
static void add_pump(field_well *w, bool is_steady) {
    const double depth = fmin(w->level + between(w->d, 100, 500), 0.7 * w->length);
    const bool has_curve = chance(w->d, 0.7);
    const double setting = has_curve ? between(w->d, 0.7, 1.1) : log_between(w->d, 3, 40);
    const char *key = has_curve ? "speed" : "rate";
    buffer_printf(w->out,
                  "    pump:\n      branch: %s\n      depth: %.0f\n      pump: {tubing_diameter: "
                  "0.12, delivery_pressure: %.0f bar, %s: %.3g",
                  depth < w->kick_off ? "top" : "main", depth, between(w->d, 5, 25), key,
                  is_steady ? setting : 0);
    if (has_curve)
        buffer_printf(w->out, ", design_flow: %.0f L/s, design_head: %.0f",
                      log_between(w->d, 10, 60), depth * between(w->d, 0.8, 1.6));
    buffer_add(w->out, "}\n");
    if (is_steady) return;
    buffer_printf(w->out,
                  "      schedule:\n        - {time: 60, over: %.0f, pump: {%s: %.3g}}\n"
                  "        - {time: 12 h, pump: {%s: %.3g}}\n",
                  log_between(w->d, 5, 900), key, setting, key,
                  chance(w->d, 0.5) ? 0.8 * setting : 0);
}

static void add_ensemble(field_well *w, uint64_t number, int members) {
    buffer_printf(w->out, "ensemble:\n  members: %d\n  seed: %d\n  vary:\n%s", members, (int)number,
                  buffer_text(&w->laws));
    buffer_free(&w->laws);
}

void write_pumped_well(uint64_t seed, uint64_t number, int members, buffer *yaml) {
    dice d = {seed, number, 0};
    field_well w = {.d = &d, .out = yaml, .job = PUMPING, .fluid = (int)(number % REAL_FLUIDS)};
    const bool is_steady = number % 2 == 0;
    w.length = round(between(&d, 1000, 3500));
    w.level = between(&d, 20, fmin(400, 0.3 * w.length));
    w.hottest = between(&d, 60, 190);
    w.gradient = w.hottest / (w.length * between(&d, 0.6, 1));
    buffer_printf(yaml, "title: pumping\nfluid: {model: %s}\nwell:\n", FLUID_NAMES[w.fluid]);
    add_hole(&w);
    add_feeds(&w);
    add_pump(&w, is_steady);
    add_rock(&w);
    buffer_printf(yaml, "  head: {state: %s}\n%s", chance(&d, 0.5) ? "open" : "shut",
                  is_steady ? "time: {end: steady}\n"
                            : "  initial: {state: static}\ntime: {end: 18 h}\n");
    add_ensemble(&w, number, members);
}

void write_operation(uint64_t seed, uint64_t number, int members, buffer *yaml) {
    static const char *const TITLES[] = {"completion test", "warm-up", "air compression",
                                         "gas lift",        "shut-in", "reopening",
                                         "quenching"};
    dice d = {seed, number, 0};
    field_well w = {.d = &d, .out = yaml, .job = (operation)(number % OPERATIONS)};
    w.fluid = w.job == AIR_COMPRESSION ? AIR : (int)(number % REAL_FLUIDS);
    w.length = round(between(&d, 1000, 3500));
    w.level = between(&d, 20, fmin(600, 0.3 * w.length));
    w.hottest = between(&d, w.job >= GAS_CAP ? 240 : 190, 320);
    w.gradient = w.hottest / (w.length * between(&d, 0.25, 0.6));
    buffer_printf(yaml, "title: %s\nfluid: {model: %s}\nwell:\n", TITLES[w.job],
                  FLUID_NAMES[w.fluid]);
    add_hole(&w);
    add_feeds(&w);
    add_rock(&w);
    const double end = add_operation(&w);
    buffer_printf(yaml, "time: {end: %.0f}\n", end);
    add_ensemble(&w, number, members);
}
