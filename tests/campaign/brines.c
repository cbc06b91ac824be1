/* Makes a case of brine from one of water with CO2. */
#include "dice.h"
#include "wells.h"

#include <stdio.h>
#include <string.h>

/* Each writer comes to CO2 within so many cases. */
enum { CASES_APART = 37 };

#define GAS_KEY "ncg_fraction: "

/* Steam has no salt, and some injected water has none. */
static void add_line(const char *line, size_t length, double salt, bool has_gas, dice *d,
                     buffer *out) {
    char text[1024];
    snprintf(text, sizeof text, "%.*s", (int)length, line);
    const char *gas = strstr(text, GAS_KEY);
    const char *injection = strstr(text, "injection_temperature");
    const char *at = injection && chance(d, 0.5) ? injection : gas;
    if (strstr(text, "water-co2")) {
        buffer_add(out, "fluid: {model: brine}\n");
        return;
    }
    if (!at || strstr(text, "enthalpy") || !strchr(text, '{') || strstr(text, "injection_ncg")) {
        buffer_printf(out, "%s\n", text);
        return;
    }
    buffer_printf(out, "%.*s%ssalt_fraction: %.3g, ", (int)(at - text), text,
                  at == injection ? "injection_" : "", salt * between(d, 0.7, 1));
    if (at == gas && !has_gas) buffer_printf(out, GAS_KEY "0%s\n", at + strcspn(at, ",}"));
    else buffer_printf(out, "%s\n", at);
}

uint64_t write_brine_case(case_writer *write, uint64_t seed, uint64_t number, int members,
                          buffer *yaml) {
    dice d = {~seed, number, 0};
    buffer fresh = {0};
    uint64_t drawn = number * CASES_APART;
    for (; !strstr(buffer_text(&fresh), "water-co2"); drawn++) {
        if (write == write_random_reservoir && fresh.size > 0)
            remove(campaign_mesh(seed, drawn - 1).text);
        buffer_clear(&fresh);
        write(seed, drawn, members, &fresh);
    }
    const double salt = log_between(&d, 0.003, 0.22);
    const bool has_gas = chance(&d, 0.7);
    for (const char *line = buffer_text(&fresh); *line; line = strchr(line, '\n') + 1)
        add_line(line, strcspn(line, "\n"), salt, has_gas, &d, yaml);
    buffer_free(&fresh);
    return drawn - 1;
}
