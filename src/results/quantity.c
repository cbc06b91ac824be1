#include "results/quantity.h"

#include "base/text.h"
#include "model/spec.h"

#include <stdio.h>

static const struct {
    const char *suffix;
    const char *stored_unit;
    const char *unit;
    double factor;
    double offset;
} SUFFIXES[] = {{"_Pa", "Pa", "bar", 1e5, 0},
                {"_K", "K", "°C", 1, 273.15},
                {"_J_kg", "J/kg", "kJ/kg", 1e3, 0},
                {"_kg_s", "kg/s", "kg/s", 1, 0},
                {"_m_s", "m/s", "m/s", 1, 0},
                {"_m2", "m2", "mD", 9.869233e-16, 0},
                {"_kg_m3", "kg/m3", "kg/m³", 1, 0},
                {"_m3", "m3", "m³", 1, 0},
                {"_m", "m", "m", 1, 0},
                {"_s", "s", "s", 1, 0},
                {"_kg", "kg", "t", 1e3, 0},
                {"_J", "J", "GJ", 1e9, 0},
                {"_W", "W", "MW", 1e6, 0},
                {"", "1", "", 1, 0}};

static const char *respelled(const char *name, const char *from, const char *to) {
    return strcmp(name, from) == 0 ? to : name;
}

static quantity of_input(const char *path, const input *in) {
    const unit *shown = unit_for_display(in->measures);
    quantity q = {.stored_unit = respelled(unit_base(in->measures)->name, "", "1"),
                  .unit = respelled(respelled(shown->name, "degC", "°C"), "m3", "m³"),
                  .factor = shown->factor,
                  .offset = shown->offset};
    q.stored_unit = respelled(q.stored_unit, "deg", "degree");
    if (ends_with(in->path, "roughness")) {
        q.unit = "mm";
        q.factor = 1e-3;
    }
    snprintf(q.label, sizeof q.label, "%s",
             strncmp(path, "well", 4) == 0 ? strchr(path, '.') + 1 : path);
    return q;
}

/* The first `length` letters of a name, as words. To a reader a head is a height of water. */
static void write_label(const char *name, size_t length, quantity *q) {
    const char *head = strncmp(name, "head_", strlen("head_")) == 0 ? name : strstr(name, "_head_");
    if (ends_with(name, "pump_head_m")) head = NULL;
    const int before = head ? (int)(head - name) + (head != name) : 0;
    snprintf(q->label, sizeof q->label, "%.*s%s%.*s", before, name, head ? "well" : "",
             (int)length - before, name + before);
    for (char *c = strchr(q->label, '_'); c; c = strchr(c, '_')) *c = ' ';
    if (*q->label >= 'a' && *q->label <= 'z') *q->label = (char)(*q->label - 'a' + 'A');
}

static quantity of_name(const char *name) {
    const input *in = strchr(name, '.') ? input_at(name, NULL) : NULL;
    if (in) return of_input(name, in);
    if (strncmp(name, "well_", strlen("well_")) == 0) name += strlen("well_");
    const size_t length = strlen(name);
    int k = 0;
    while (!ends_with(name, SUFFIXES[k].suffix)) k++;
    quantity q = {"", SUFFIXES[k].stored_unit, SUFFIXES[k].unit, SUFFIXES[k].factor,
                  SUFFIXES[k].offset};
    write_label(name, length - strlen(SUFFIXES[k].suffix), &q);
    return q;
}

quantity difference_of(const char *name) {
    quantity q = of_name(name);
    q.unit = respelled(q.unit, "°C", "K");
    q.offset = 0;
    return q;
}

quantity quantity_of(const char *name) {
    return ends_with(name, "_rms_K") ? difference_of(name) : of_name(name);
}

const char *dw_display_unit(const char *name, double *factor, double *offset) {
    const quantity q = quantity_of(name);
    *factor = q.factor;
    *offset = q.offset;
    return q.unit;
}
