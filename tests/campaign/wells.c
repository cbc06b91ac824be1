#include "wells.h"

#include "dice.h"
#include "layout/well.h"

typedef struct {
    const char *branch;
    double measured;
    double vertical;
} spot;

typedef struct {
    dice *d;
    buffer *out;
    buffer laws;
    int fluid;
    bool steam; /* a vapour-dominated reservoir */
    bool capped;
    bool steady;
    bool closed;
    double diameter;
    double temperature; /* of the reservoir */
    double head_pressure;
    double surface_pressure; /* of the reservoir, were its fluid to stand up to the wellhead */
    double top;              /* the length of the upright part */
    double deepest;
    double end_time;
    spot spots[3]; /* where feeds may be; the first is the end of the main hole */
    int spot_count;
} well;

static spot add_branch(well *w, const char *name, spot from, double length, double inclination) {
    buffer_printf(w->out, "    %s: {length: %.1f, inclination: %.1f, ", name, length, inclination);
    if (from.branch) buffer_printf(w->out, "parent: %s, ", from.branch);
    if (from.branch && *name == 's') buffer_printf(w->out, "start: %.1f, ", from.measured);
    buffer_printf(w->out, "diameter: %.3f}\n",
                  from.branch ? fmax(0.08, w->diameter * between(w->d, 0.7, 1)) : w->diameter);
    const spot end = {name, from.measured + length,
                      from.vertical + length * cos(inclination * PI / 180)};
    w->deepest = fmax(w->deepest, end.vertical);
    return end;
}

static void add_branches(well *w) {
    const double length = between(w->d, 300, 4000);
    const double shape = between(w->d, 0, 1);
    const double top = shape < 0.35 ? length : length * between(w->d, 0.4, 0.7);
    w->top = top;
    buffer_add(w->out, "  branches:\n");
    spot end = add_branch(w, "top", (spot){NULL, 0, 0}, top, 0);
    const double rest = length - top;
    if (shape > 0.75) {
        end = add_branch(w, "down", end, rest / 3, between(w->d, 70, 89));
        end = add_branch(w, "up", end, rest / 3, between(w->d, 90, 105));
        end = add_branch(w, "toe", end, rest / 3, between(w->d, 70, 100));
    } else if (rest > 0) {
        end = add_branch(w, "lower", end, rest, between(w->d, 10, 70));
    }
    w->spots[w->spot_count++] = end;
    const double middle = top * between(w->d, 0.7, 0.9);
    if (chance(w->d, 0.5)) w->spots[w->spot_count++] = (spot){"top", middle, middle};
    const double junction = top * between(w->d, 0.5, 0.65);
    if (chance(w->d, 0.3))
        w->spots[w->spot_count++] =
            add_branch(w, "side", (spot){"top", junction, junction},
                       length * between(w->d, 0.15, 0.4), between(w->d, 20, 90));
}

/* Writes what fixes a feed's state besides its pressure. */
static void add_feed_state(well *w, int k, double pressure) {
    const bool cold = k > 0 && chance(w->d, 0.2);
    const double T = cold ? between(w->d, 300, 400) : w->temperature * between(w->d, 0.97, 1);
    if (w->steam) {
        buffer_printf(w->out, "enthalpy: %.0f",
                      between(w->d, 2.82e6, 3.0e6) + (w->fluid == ANALYTIC) * 2e5);
    } else if (w->fluid != IMMISCIBLE && pressure < 120e5 && pressure < boiling_pressure(T) * 1.3) {
        buffer_printf(w->out, "gas_saturation: %.2f", between(w->d, 0.05, 0.7));
    } else {
        buffer_printf(w->out, "temperature: %.1f", T);
        buffer_printf(&w->laws, "    well.feeds.f%d.temperature: {uniform: [%.1f, %.1f]}\n", k,
                      T - 10, T + 3);
    }
    if (w->fluid == CO2)
        buffer_printf(w->out, ", ncg_fraction: %.2g", log_between(w->d, 1e-4, 0.02));
    if (w->fluid == IMMISCIBLE)
        buffer_printf(w->out, ", gas_saturation: %.2f", between(w->d, 0, 0.6));
}

/* A steam cap, over reservoirs whose water stands near it or below. Gives the pressure that they
 * would have at the surface. */
static double add_steam_cap(well *w, double gradient) {
    const double depth = w->top * between(w->d, 0.3, 0.6);
    const double pressure = boiling_pressure(w->temperature) * between(w->d, 0.5, 1);
    const double level = depth * between(w->d, 0.8, 1.4);
    buffer_printf(w->out, "    f%d: {branch: top, depth: %.1f, enthalpy: %.0f, ", w->spot_count,
                  depth, between(w->d, 2e6, 2.85e6));
    if (w->fluid == CO2)
        buffer_printf(w->out, "ncg_fraction: %.2g, ", log_between(w->d, 1e-3, 0.04));
    buffer_printf(w->out, "pressure: %.0f, productivity_index: %.2g}\n", pressure,
                  log_between(w->d, 2e-6, 3e-5));
    w->head_pressure = pressure * between(w->d, 0.15, 0.8);
    return pressure - gradient * level;
}

static void add_feeds(well *w) {
    const double gradient =
        w->steam
            ? 100
            : GRAVITY * (1000 - 0.8 * fmax(w->temperature - 310, 0) * (w->fluid != IMMISCIBLE));
    double surface = w->steam ? between(w->d, 10e5, 40e5)
                              : between(w->d, w->fluid == IMMISCIBLE ? 25e5 : -10e5, 35e5);
    buffer_add(w->out, "  feeds:\n");
    if (w->capped) surface = add_steam_cap(w, gradient);
    w->surface_pressure = surface;
    for (int k = 0; k < w->spot_count; k++) {
        const spot *at = &w->spots[k];
        const double thief = k > 0 && chance(w->d, 0.35)
                                 ? between(w->d, w->fluid == IMMISCIBLE ? 0.97 : 0.7, 0.98)
                                 : 1;
        const double index = log_between(w->d, 2e-13, 1e-11);
        const double pressure = fmax(thief * (surface + gradient * at->vertical), 5e5);
        buffer_printf(w->out, "    f%d: {branch: %s, ", k, at->branch);
        if (k > 0 && strcmp(at->branch, "top") == 0)
            buffer_printf(w->out, "depth: %.1f, ", at->measured);
        add_feed_state(w, k, pressure);
        buffer_printf(w->out, ", pressure: %.0f, darcy_index: %.2g}\n", pressure, index);
        buffer_printf(&w->laws, "    well.feeds.f%d.pressure: {uniform: [%.0f, %.0f]}\n", k,
                      0.95 * pressure, 1.05 * pressure);
        buffer_printf(&w->laws, "    well.feeds.f%d.darcy_index: {loguniform: [%.2g, %.2g]}\n", k,
                      index / 2, index * 2);
    }
}

static void add_injection(well *w, double rate) {
    buffer_printf(w->out, "injection_rate: %.1f, injection_temperature: %.0f, max_pressure: %.0f",
                  rate, between(w->d, 290, 430), between(w->d, 20e5, 80e5));
}

static void add_head(well *w) {
    const double rate = between(w->d, 300, 2000) * 0.25 * PI * w->diameter * w->diameter;
    const double plan = between(w->d, 0, 1);
    const double first = w->end_time * between(w->d, 0.3, 0.5);
    buffer_add(w->out, "  head: {");
    if (plan < 0.12 && !w->closed) add_injection(w, rate);
    else buffer_printf(w->out, "min_pressure: %.0f", w->head_pressure);
    if (w->closed) buffer_add(w->out, ", state: shut");
    if (plan >= 0.12 && chance(w->d, 0.6))
        buffer_printf(w->out, ", max_rate: %.1f", w->steam ? rate / 5 : rate);
    if (plan > 0.45 && !w->steady) {
        buffer_printf(w->out, ", schedule: [{time: %.0f, state: shut}", first);
        if (plan > 0.65)
            buffer_printf(w->out, ", {time: %.0f, ", first + w->end_time * between(w->d, 0.1, 0.3));
        if (plan > 0.88) add_injection(w, rate);
        else if (plan > 0.65) buffer_add(w->out, "state: open");
        buffer_add(w->out, plan > 0.65 ? "}]" : "]");
    }
    buffer_add(w->out, "}\n");
}

/* Steam at rest has the pressure of its reservoir. */
static void add_start(well *w) {
    const double top = w->steam ? 540 : between(w->d, 290, 360);
    const double bottom =
        w->steam ? 540 : fmax(top, top + (w->temperature - top) * between(w->d, 0.3, 1));
    buffer_printf(w->out, "  initial: {head_pressure: %.0f, temperature: %.0f, gradient: %.5f",
                  w->steam ? w->surface_pressure : w->head_pressure, top,
                  fmin((bottom - top) / w->deepest, 0.9));
    if (w->fluid == AIR && !w->steam && chance(w->d, 0.8) && w->head_pressure < 3e5)
        buffer_printf(w->out, ", water_level: %.0f", between(w->d, 5, 60));
    buffer_add(w->out, "}\n");
}

static void add_models(well *w) {
    if (chance(w->d, 0.4))
        buffer_printf(w->out, "  rock: {temperature: 290, gradient: %.5f}\n",
                      fmin((w->temperature - 290) / w->deepest, 0.9));
    if (chance(w->d, 0.3))
        buffer_printf(w->out, "  friction: {factor: %.2g}\n", log_between(w->d, 1e-3, 0.06));
    if (chance(w->d, 0.1)) buffer_add(w->out, "  slip: {model: none}\n");
    else if (chance(w->d, 0.2)) buffer_add(w->out, "  slip: {flooding_multiplier: 0}\n");
    if (chance(w->d, 0.75))
        buffer_printf(w->out, "  mesh: {head_segment_length: %.1f, max_segment_length: %.0f}\n",
                      between(w->d, 2, 20), between(w->d, 30, 80));
}

typedef enum { ANY_WELL, STEADY_WELL, CLOSED_WELL } well_kind;

static void write_well(uint64_t seed, uint64_t number, int members, well_kind kind, buffer *yaml) {
    dice d = {seed, number, 0};
    well w = {.d = &d, .out = yaml, .fluid = (int)(number % FLUID_KINDS)};
    w.steam = w.fluid != IMMISCIBLE && chance(&d, 0.15);
    w.steady = chance(&d, 0.15) || kind != ANY_WELL;
    w.closed = kind == CLOSED_WELL;
    w.diameter = between(&d, 0.08, 0.35);
    w.temperature = chance(&d, 0.2) ? between(&d, 330, 430) : between(&d, 430, 585);
    w.head_pressure = log_between(&d, 1.1e5, w.steam ? 8e5 : 15e5);
    w.end_time = log_between(&d, 2000, 30000);
    w.capped = kind != ANY_WELL && number % 7 == 2 && w.fluid != IMMISCIBLE && !w.steam &&
               w.temperature > 470;
    buffer_printf(yaml, "fluid: {model: %s}\nwell:\n", FLUID_NAMES[w.fluid]);
    add_branches(&w);
    add_feeds(&w);
    add_head(&w);
    if (!w.steady) add_start(&w);
    add_models(&w);
    if (w.steady) buffer_add(yaml, "time: {end: steady}\n");
    else
        buffer_printf(yaml, "time: {end: %.0f%s}\n", w.end_time,
                      chance(&d, 0.2) ? ", max_step: 40, growth: 1.2" : "");
    buffer_printf(yaml, "ensemble:\n  members: %d\n  seed: %d\n  vary:\n%s", members, (int)number,
                  buffer_text(&w.laws));
    buffer_free(&w.laws);
}

void write_random_well(uint64_t seed, uint64_t number, int members, buffer *yaml) {
    write_well(seed, number, members, ANY_WELL, yaml);
}

void write_steady_well(uint64_t seed, uint64_t number, int members, buffer *yaml) {
    write_well(seed, number, members, STEADY_WELL, yaml);
}

void write_closed_well(uint64_t seed, uint64_t number, int members, buffer *yaml) {
    write_well(seed, number, members, CLOSED_WELL, yaml);
}
