#include "base/text.h"
#include "driver/setting.h"
#include "input/design.h"

static uint64_t hash_text(uint64_t hash, const char *text) {
    return hash_bytes(hash, text, strlen(text) + 1);
}

/* Files count by their contents, not their names. */
static uint64_t hash_slot(const spec *s, int index) {
    const input *in = s->slots[index].in;
    double fallback = NAN;
    if (!in || in->kind == TEXT || !given(s->values[index])) return 0;
    if (in->fallback) input_read(in, in->fallback, &fallback, NULL);
    if (s->values[index] == fallback) return 0;
    return hash_bytes(hash_text(HASH_START, slot_path(s, index).text), &s->values[index],
                      sizeof(double));
}

static dw_status hash_design(const spec *s, uint64_t *hash, dw_error *error) {
    const design *d = &s->members;
    double values[MOST_VARIED];
    for (int k = 0; k < d->count; k++) *hash = hash_text(*hash, d->inputs[k].path);
    for (uint64_t member = 0; d->samples && member < d->size; member++) {
        TRY(design_draw(d, member, values, error));
        *hash = hash_bytes(*hash, values, (size_t)d->count * sizeof(double));
    }
    buffer laws = {0};
    design_describe(s, &laws);
    *hash = hash_text(*hash, buffer_text(&laws));
    buffer_free(&laws);
    return DW_OK;
}

static void hash_well(const spec *s, uint64_t *hash) {
    if (s->host) *hash = hash_text(*hash, s->name);
    for (int k = 0; k < s->count[BRANCHES]; k++) {
        *hash = hash_text(*hash, s->items[BRANCHES][k].name);
        /* Rounded, as machines may differ in the last digit of a sine. */
        for (int j = 0; j < s->surveys[k].count; j++) {
            const survey_station *p = &s->surveys[k].stations[j];
            const float place[] = {(float)p->measured, (float)p->at.vertical, (float)p->at.east,
                                   (float)p->at.north};
            *hash = hash_bytes(*hash, place, sizeof place);
        }
    }
    for (int f = 0; f < s->count[FEEDS]; f++) *hash = hash_text(*hash, s->items[FEEDS][f].name);
    for (int g = 0; g < s->count[GAUGES]; g++) *hash = hash_text(*hash, s->items[GAUGES][g].name);
    for (int k = 0; k < s->log.count; k++)
        *hash = hash_bytes(*hash, s->log.points[k].value, LOG_RATE * sizeof(double));
}

/* Adds nothing for a grid with no sources, boundaries or gauges. */
static void hash_rock(const spec *s, uint64_t *hash) {
    static const section NAMED[] = {BOUNDARIES, SOURCES, ROCK_GAUGES};
    const reservoir_plan *g = s->reservoir;
    const coupled_model *m = &g->model;
    for (int kind = 0; kind < COUNT(NAMED); kind++)
        for (int k = 0; k < s->count[NAMED[kind]]; k++)
            *hash = hash_text(*hash, s->items[NAMED[kind]][k].name);
    *hash = hash_bytes(*hash, m->tap_volume, (size_t)m->taps * sizeof(int));
    *hash = hash_bytes(*hash, g->start.rows, (size_t)g->start.count * sizeof(state_row));
    if (has_grid(g)) return;
    *hash = hash_bytes(*hash, g->places, (size_t)m->volumes * sizeof(point));
    for (int k = 0; k < s->count[ZONES]; k++)
        *hash = hash_bytes(*hash, g->zone_cells[k], g->zone_cells[k] ? (size_t)m->cells : 0);
    for (int k = 0; k < s->count[BOUNDARIES]; k++)
        *hash = hash_bytes(*hash, g->bounded[k], (size_t)m->nodes * sizeof(double));
}

dw_status case_fingerprint(const spec *s, uint64_t *hash, dw_error *error) {
    uint64_t sum = 0;
    for (int k = 0; k < s->slot_count; k++) sum += hash_slot(s, k);
    *hash = hash_text(hash_bytes(HASH_START, &sum, sizeof sum), s->title);
    for (int k = 0; k < wells_in(s); k++) hash_well(well_at(s, k), hash);
    /* Later zones lie over earlier ones. */
    for (int k = 0; k < s->count[ZONES]; k++) *hash = hash_text(*hash, s->items[ZONES][k].name);
    if (s->reservoir) hash_rock(s, hash);
    return hash_design(s, hash, error);
}
