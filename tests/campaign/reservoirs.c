#include "dice.h"
#include "support/lattice.h"
#include "wells.h"

#include <stdio.h>

enum { TWO_POINT, VAG_ON_GRID, VAG_ON_MESH, FORMS };

typedef struct {
    dice *d;
    buffer *out;
    int fluid;
    int form;
    bool boiling;
    double top;
    double thickness;
    double temperature;
    double pressure; /* at the top */
    double end_time;
} field;

static void add_grid(field *f, int wells) {
    const double size = between(f->d, 20, 80);
    buffer_printf(f->out,
                  "reservoir:\n  grid:\n"
                  "    x: {from: -1000, to: 1900, lines: [0%s%s], smallest: %.0f, growth: 2.5}\n"
                  "    y: {from: -1200, to: 1200, lines: [0], smallest: %.0f, growth: 2.5}\n"
                  "    depth: {from: %.0f, to: %.0f, cells: 4}\n",
                  wells > 1 ? ", 450" : "", wells > 2 ? ", 900" : "", size, size, f->top,
                  f->top + f->thickness);
    if (f->form == VAG_ON_GRID) buffer_add(f->out, "  scheme: vag\n");
}

mesh_name campaign_mesh(uint64_t seed, uint64_t number) {
    mesh_name name;
    snprintf(name.text, sizeof name.text, "campaign-%llu-%llu.msh", (unsigned long long)seed,
             (unsigned long long)number);
    return name;
}

/* Distorted cells of any one kind, in layers that dip gently. */
static void add_mesh(field *f, int wells) {
    const double size = between(f->d, 40, 120);
    const int KINDS[] = {4, 5, 6, 8};
    const lattice l = {
        KINDS[(int)between(f->d, 0, 4)],
        {11, 7, 4},
        {{-1000, -3 * size, -size, 0, 225, 450, 675, 900, 900 + size, 900 + 3 * size, 1900},
         {-1200, -3 * size, -size, 0, size, 3 * size, 1200},
         {f->top, f->top + 0.25 * f->thickness, f->top + 0.5 * f->thickness,
          f->top + f->thickness}},
        between(f->d, 0, 0.15),
        between(f->d, -0.02, 0.02),
        wells,
        {{3, 3}, {5, 3}, {7, 3}},
        f->d->number};
    const mesh_name name = campaign_mesh(f->d->seed, f->d->number);
    FILE *file = fopen(name.text, "we");
    buffer text = {0};
    lattice_write(&l, &text);
    if (file) fputs(buffer_text(&text), file), fclose(file);
    buffer_free(&text);
    buffer_printf(f->out, "reservoir:\n  mesh: %s\n", name.text);
}

static void add_sides(field *f) {
    const bool lateral = f->fluid == IMMISCIBLE || chance(f->d, 0.7);
    const bool bottom = chance(f->d, 0.15);
    if (f->form == VAG_ON_MESH)
        buffer_printf(f->out, "  boundaries: {sides: %s, bottom: %s}\n", lateral ? "{}" : "null",
                      bottom ? "{}" : "null");
    else
        buffer_printf(f->out, "  sides: {lateral: %s, bottom: %s}\n", lateral ? "fixed" : "closed",
                      bottom ? "fixed" : "closed");
}

static void add_rock(field *f) {
    const double k = log_between(f->d, 1e-14, 3e-13);
    buffer_printf(f->out,
                  "  rock: {permeability: %.2g, permeability_z: %.2g, porosity: %.2f, "
                  "compressibility: %.2g}\n",
                  k, k * log_between(f->d, 0.02, 1), between(f->d, 0.03, 0.25),
                  f->fluid == IMMISCIBLE || chance(f->d, 0.5) ? 1e-9 : 0);
    if (chance(f->d, 0.5))
        buffer_printf(f->out, "  zones: {layer: {top: %.0f, bottom: %.0f, permeability: %.2g}}\n",
                      f->top + 0.25 * f->thickness, f->top + 0.5 * f->thickness,
                      k * log_between(f->d, 0.01, 20));
    if (chance(f->d, 0.4))
        buffer_printf(f->out,
                      "  relative_permeability: {liquid_exponent: %.1f, gas_exponent: %.1f, "
                      "liquid_residual: 0.3, gas_residual: 0.05}\n",
                      between(f->d, 1, 4), between(f->d, 1, 2));
    else if (chance(f->d, 0.3))
        buffer_add(
            f->out,
            "  relative_permeability: {model: corey, liquid_residual: 0.3, gas_residual: 0.05}\n");
    add_sides(f);
}

static void add_initial(field *f) {
    buffer_printf(f->out, "  initial: {pressure: %.0f, depth: %.0f, ", f->pressure, f->top);
    if (f->boiling) buffer_printf(f->out, "gas_saturation: %.2f", between(f->d, 0.02, 0.8));
    else
        buffer_printf(f->out, "temperature: %.1f, gradient: %.3f", f->temperature,
                      between(f->d, 0, 0.04));
    if (f->fluid == CO2)
        buffer_printf(f->out, ", ncg_fraction: %.2g", log_between(f->d, 1e-4, 5e-3));
    buffer_add(f->out, "}\n");
}

static void add_head(field *f, bool injects) {
    const double rate = between(f->d, 5, 50);
    const double shut = f->end_time * between(f->d, 0.3, 0.5);
    if (injects)
        buffer_printf(
            f->out,
            "    head: {injection_rate: %.1f, injection_temperature: %.0f, max_pressure: %.0f",
            rate, between(f->d, 300, fmin(f->temperature, 430)), f->pressure + 60e5);
    else
        buffer_printf(f->out, "    head: {max_rate: %.1f, min_pressure: %.0f", rate,
                      log_between(f->d, 1.5e5, 12e5));
    if (chance(f->d, 0.35))
        buffer_printf(f->out, ", schedule: [{time: %.0f, state: shut}, {time: %.0f, state: %s}]",
                      shut, shut * between(f->d, 1.01, 1.5), injects ? "injecting" : "open");
    buffer_add(f->out, "}\n");
}

/* Deep enough for the rock's pressure to fill the well. */
static double wellhead_depth(const field *f) {
    return fmax(f->top - (f->pressure - 15e5) / 1e4, 0);
}

static void add_well_on_mesh(field *f, int k) {
    buffer_printf(f->out,
                  "  w%d:\n    location: {depth: %.0f}\n    model: %s\n"
                  "    mesh: {head_segment_length: 10, max_segment_length: 60}\n"
                  "    branches: {main: {path: w%d, diameter: %.2f, skin: %.1f}}\n",
                  k, fmin(floor(wellhead_depth(f)), f->top - 30),
                  chance(f->d, 0.4) ? "single-unknown" : "multi-segment", k,
                  between(f->d, 0.15, 0.3), between(f->d, -1, 5));
    add_head(f, k == 1);
}

static void add_well(field *f, int k) {
    const double head = wellhead_depth(f);
    const bool slanted = chance(f->d, 0.25);
    buffer_printf(
        f->out,
        "  w%d:\n    location: {x: %d, depth: %.0f}\n    model: %s\n    snap_to_grid: %d\n"
        "    mesh: {head_segment_length: 10, max_segment_length: 60}\n    branches:\n"
        "      main: {length: %.0f, diameter: %.2f, skin: %.1f}\n",
        k, 450 * k, floor(head), chance(f->d, 0.4) ? "single-unknown" : "multi-segment", slanted,
        f->top + f->thickness * (chance(f->d, 0.7) ? 1 : 0.6) - floor(head),
        between(f->d, 0.15, 0.3), between(f->d, -1, 5));
    if (slanted || chance(f->d, 0.25))
        buffer_printf(f->out,
                      "      side: {parent: main, start: %.0f, length: 150, diameter: 0.15, "
                      "inclination: %d, azimuth: %d}\n",
                      f->top + 0.25 * f->thickness - floor(head), slanted ? 70 : 90,
                      slanted ? 200 : 0);
    add_head(f, k == 1);
}

void write_random_reservoir(uint64_t seed, uint64_t number, int members, buffer *yaml) {
    dice d = {seed, number, 0};
    field f = {
        .d = &d, .out = yaml, .fluid = (int)(number % FLUID_KINDS), .form = (int)(number % FORMS)};
    const int wells = (int)between(&d, 1, 4);
    f.boiling = (f.fluid == IF97 || f.fluid == ANALYTIC) && chance(&d, 0.3);
    f.top = round(between(&d, 400, 1500));
    f.thickness = 20 * round(between(&d, 5, 20));
    f.temperature = between(&d, 360, 570);
    f.pressure = fmax(f.top * between(&d, 7000, 11000), 1.02 * boiling_pressure(f.temperature));
    if (f.boiling) f.pressure = between(&d, 25e5, 80e5);
    f.end_time = log_between(&d, 1e5, 1e9);
    buffer_printf(yaml, "fluid: {model: %s}\n", FLUID_NAMES[f.fluid]);
    (f.form == VAG_ON_MESH ? add_mesh : add_grid)(&f, wells);
    add_rock(&f);
    add_initial(&f);
    buffer_add(yaml, "wells:\n");
    for (int k = 0; k < wells; k++) (f.form == VAG_ON_MESH ? add_well_on_mesh : add_well)(&f, k);
    buffer_printf(yaml, "time: {end: %.0f, %s}\n", f.end_time,
                  chance(&d, 0.3) ? "growth: 1.3" : "tolerance: 3e-4");
    buffer_printf(yaml,
                  "ensemble:\n  members: %d\n  seed: %d\n"
                  "  vary: {reservoir.rock.porosity: {uniform: [0.04, 0.2]}}\n",
                  members, (int)number);
}
