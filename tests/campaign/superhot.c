/* Deep wells of pure water whose feeds lie about its critical point, and far beyond. */
#include "dice.h"
#include "wells.h"

#define HOUR 3600.0

typedef enum { STEADY_FLOW, START_UP, SHUT_IN, QUENCH, JOBS } job;

/* Half of them are given by their enthalpy, and pass close to the critical point. */
static void add_feed(dice *d, int k, double depth, double pressure, buffer *yaml, buffer *laws) {
    const bool by_enthalpy = chance(d, 0.5);
    const char *key = by_enthalpy ? "enthalpy" : "temperature";
    const double value = by_enthalpy ? between(d, 1.6e6, 2.8e6) : 600 + log_between(d, 25, 380);
    const double spread = by_enthalpy ? 2e5 : 15;
    buffer_printf(yaml, "    f%d: {depth: %.0f, pressure: %.0f, %s: %.1f, ", k, depth, pressure,
                  key, value);
    if (chance(d, 0.5)) buffer_printf(yaml, "darcy_index: %.0f mD.m}\n", log_between(d, 200, 2e4));
    else buffer_printf(yaml, "productivity_index: %.2g kg/s/bar}\n", log_between(d, 0.1, 3));
    buffer_printf(laws,
                  "    well.feeds.f%d.pressure: {uniform: [%.0f, %.0f]}\n"
                  "    well.feeds.f%d.%s: {uniform: [%.1f, %.1f]}\n",
                  k, 0.95 * pressure, 1.05 * pressure, k, key, value - spread, value + spread);
}

/* Gives the time at which the run ends. */
static double add_head(dice *d, job which, double pressure, buffer *yaml) {
    const double rest = HOUR * log_between(d, 0.5, 24);
    buffer_printf(yaml, "  head:\n    min_pressure: %.0f\n", pressure * between(d, 0.05, 0.7));
    if (which == STEADY_FLOW) return INFINITY;
    if (which == START_UP) {
        buffer_printf(yaml, "    over: %.0f\n  initial: {state: static}\n", log_between(d, 5, 600));
        return 3 * HOUR;
    }
    buffer_printf(yaml, "    schedule:\n      - {time: 600, state: shut, over: %.0f}\n",
                  log_between(d, 5, 300));
    if (which == SHUT_IN)
        buffer_printf(yaml, "      - {time: %.0f, state: open, over: 60}\n", 600 + rest);
    else
        buffer_printf(yaml,
                      "      - {time: %.0f, injection_rate: %.1f, injection_temperature: 295, "
                      "max_pressure: %.0f}\n",
                      600 + rest, log_between(d, 3, 30), pressure);
    buffer_add(yaml, "  initial: {state: steady}\n");
    return 600 + rest + 2 * HOUR;
}

void write_superhot_well(uint64_t seed, uint64_t number, int members, buffer *yaml) {
    dice d = {seed, number, 0};
    buffer laws = {0};
    const job which = (job)(number % JOBS);
    const double length = round(between(&d, 2000, 5000));
    const double pressure = chance(&d, 0.8) ? between(&d, 170e5, 350e5) : between(&d, 350e5, 900e5);
    buffer_printf(yaml, "well:\n  branches:\n    main: {length: %.0f, diameter: %.3f}\n  feeds:\n",
                  length, between(&d, 0.15, 0.32));
    add_feed(&d, 0, length, pressure, yaml, &laws);
    if (chance(&d, 0.3)) add_feed(&d, 1, 0.85 * length, pressure - 600 * length, yaml, &laws);
    buffer_printf(yaml, "  rock: {temperature: 15 degC, gradient: %.4f}\n",
                  between(&d, 330, 480) / length);
    const double end = add_head(&d, which, pressure, yaml);
    if (isinf(end)) buffer_add(yaml, "time: {end: steady}\n");
    else buffer_printf(yaml, "time: {end: %.0f}\n", end);
    buffer_printf(yaml, "ensemble:\n  members: %d\n  seed: %d\n  vary:\n%s", members, (int)number,
                  buffer_text(&laws));
    buffer_free(&laws);
}
