#include "model/synonyms.h"

#include "base/text.h"

#include <string.h>
#include <strings.h>

/* A key, and the words for it. Of several keys for one word, the first that exists is meant. */
static const char *const SYNONYMS[][2] = {
    {"productivity_index", "pi j ii productivity injectivity injectivity_index prod_index"},
    {"darcy_index", "kh transmissivity permeability_thickness wi well_index"},
    {"depth", "md measured_depth ahd"},
    {"to", "md measured_depth depth shoe bottom setting_depth"},
    {"length", "md measured_depth depth td total_depth"},
    {"start", "kop kickoff kick_off"},
    {"vertical_depth", "tvd vd depth"},
    {"ncg_fraction", "co2 ncg gas gas_fraction co2_fraction xco2 gas_content"},
    {"salt_fraction", "salt salinity nacl tds xnacl"},
    {"injection_salt_fraction", "salt salinity nacl tds salt_fraction"},
    {"silica", "sio2"},
    {"injection_ncg_fraction", "co2 ncg ncg_fraction"},
    {"min_pressure", "whp thp p pressure wellhead_pressure head_pressure separator_pressure"},
    {"head_pressure", "whp sihp p pressure wellhead_pressure"},
    {"pressure", "p pres pr bhp reservoir_pressure static_pressure"},
    {"max_rate", "rate q flow flowrate flow_rate mass_rate mass_flow"},
    {"rate", "q flow flowrate flow_rate mass_rate mass_flow"},
    {"temperature", "t temp reservoir_temperature surface_temperature"},
    {"injection_temperature", "t temp temperature"},
    {"enthalpy", "h"},
    {"injection_enthalpy", "h enthalpy"},
    {"gas_saturation", "sg sv steam_saturation vapour_saturation saturation"},
    {"diameter", "id d dia bore size inner_diameter internal_diameter hole_size"},
    {"od", "outer_diameter outside_diameter"},
    {"weight", "wt ppf nominal_weight"},
    {"roughness", "eps epsilon rugosity"},
    {"inclination", "inc incl deviation angle"},
    {"azimuth", "az azi"},
    {"survey", "trajectory deviation_survey"},
    {"casing", "casings liner completion"},
    {"feeds", "feedzones feed_zones inflows pumps esp"},
    {"head", "wellhead well_head"},
    {"rock", "formation"},
    {"log", "pts"},
    {"permeability", "k perm"},
    {"porosity", "phi poro"},
    {"conductivity", "k lambda thermal_conductivity"},
    {"water_level", "swl static_level level"},
    {"end", "duration stop"},
    {"members", "n size samples realizations realisations"},
    {"title", "name"},
};

const char *key_below(const input *in, const char *parent) {
    const size_t length = strlen(parent);
    if (length == 0) return in->path;
    return strncasecmp(in->path, parent, length) == 0 && in->path[length] == '.'
               ? in->path + length + 1
               : NULL;
}

const char *key_meant(const char *parent, const char *key) {
    for (int k = 0; k < COUNT(SYNONYMS); k++) {
        const size_t length = strlen(SYNONYMS[k][0]);
        for (int j = 0; j < INPUT_COUNT && is_listed_word(key, strlen(key), SYNONYMS[k][1]); j++) {
            const char *own = key_below(&INPUTS[j], parent);
            if (own && strcspn(own, ".") == length && strncmp(own, SYNONYMS[k][0], length) == 0)
                return SYNONYMS[k][0];
        }
    }
    return NULL;
}

/* Keys that select columns or place a well in a grid have the names of others. */
static const input *input_with_key(const char *key) {
    const size_t length = strlen(key);
    for (const input *in = INPUTS; in < INPUTS + INPUT_COUNT; in++) {
        if (strstr(in->path, "_columns.") || strstr(in->path, ".location.")) continue;
        for (const char *part = in->path; *part != '\0'; part += *part == '.') {
            if (strcspn(part, ".") == length && strncasecmp(part, key, length) == 0) return in;
            part += strcspn(part, ".");
        }
    }
    return NULL;
}

const input *input_elsewhere(const char *key) {
    const input *found = input_with_key(key);
    for (int k = 0; k < COUNT(SYNONYMS) && !found; k++)
        if (is_listed_word(key, strlen(key), SYNONYMS[k][1]) &&
            strcmp(SYNONYMS[k][0], "vertical_depth") != 0)
            found = input_with_key(SYNONYMS[k][0]);
    return found;
}
