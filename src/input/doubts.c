#include "input/doubts.h"

#include "base/text.h"
#include "sheets/words.h"

#include <stdio.h>

/* The unit in which the trade gives an input, and what is usual in SI. The first that fits counts.
 */
typedef struct {
    const char *keys; /* the last word of the input's path, or NULL for any */
    const char *trade_unit;
    double low;
    double high;
    dimension measures;
    bool of_reservoir; /* the range holds only for a reservoir's fluid */
} habit;

static const habit HABITS[] = {
    {"temperature", "degC", 373.15, INFINITY, TEMPERATURE_LEVEL, true},
    {NULL, "degC", 0, INFINITY, TEMPERATURE_LEVEL, false},
    {NULL, "bar", 1e3, INFINITY, PRESSURE_LEVEL, false},
    {NULL, "kPa", 5e4, INFINITY, PRESSURE_LEVEL, false},
    {"diameter od", "in", 0, 1.5, LENGTH, false},
    {"diameter od", "mm", 0, 1.5, LENGTH, false},
    {"roughness", "mm", 0, 5e-3, LENGTH, false},
    {NULL, "kg/s/bar", 0, 5e-3, PRODUCTIVITY_INDEX, false},
    {NULL, "kJ/kg", 0, INFINITY, SPECIFIC_ENERGY, false},
    {"ncg_fraction", "wt%", 0, 0.15, FRACTION_OF_MASS, true},
    {"silica", "mg/kg", 0, 5e-3, FRACTION_OF_MASS, false},
    {"salt_fraction", "wt%", 0, 0.42, FRACTION_OF_MASS, false},
    {NULL, "K/km", -1, 1, TEMPERATURE_GRADIENT, false},
    {NULL, "t/h", -500, 500, MASS_RATE, false},
    {"elapsed", "d", 1000, INFINITY, DURATION, false},
    {NULL, "D.m", 0, 1, DARCY_INDEX, false},
    {NULL, "mD", 0, 1, PERMEABILITY, false},
    {NULL, "%", 0, 2, PROPORTION, false},
    {NULL, "lb/ft", INFINITY, INFINITY, LINEAR_MASS, false},
};

static bool is_habit_of(const habit *h, const input *in, double number, unit *trade) {
    const char *key = strrchr(in->path, '.') ? strrchr(in->path, '.') + 1 : in->path;
    return h->measures == in->measures && (!h->keys || is_listed_word(key, strlen(key), h->keys)) &&
           unit_named(h->trade_unit, in->measures, trade) &&
           input_check_limits(in, unit_convert(trade, number), NULL) == DW_OK;
}

static bool read_typed(const input *in, const char *text, typed_quantity *typed) {
    return in->kind == NUMBER && quantity_split(text, in->measures, typed, NULL) == DW_OK;
}

void advise_on_unit(const input *in, const char *text, dw_error *error) {
    typed_quantity typed;
    unit trade;
    char advice[128];
    for (int k = 0; read_typed(in, text, &typed) && typed.bare && k < COUNT(HABITS); k++) {
        if (!is_habit_of(&HABITS[k], in, typed.number, &trade)) continue;
        snprintf(advice, sizeof advice, ". A bare number is in SI; did you mean '%s %s'?",
                 SHOWN(typed.number), trade.name);
        error_append(error, advice);
        return;
    }
}

static void give_both(spec *s, int index, double number, const unit *other, const char *why) {
    const unit *base = unit_base(s->slots[index].in->measures);
    const char *space = *base->name ? " " : "";
    buffer_printf(&s->warnings,
                  "%s: %s has no unit, so it is %s%s%s, or %s %s. %s %s %s, write the unit\n",
                  slot_path(s, index).text, SHOWN(number), SHOWN(number), space, base->name,
                  number_rounded(unit_express(other, number), 4).text, other->name, why,
                  SHOWN(number), other->name);
}

/* A feed with a set rate, or a made-up fluid, may well be cold or all gas. */
static bool is_of_reservoir(const spec *s, int index) {
    const slot *place = &s->slots[index];
    const case_values v = values_of(s);
    if (!s->fluid->boils) return false;
    if (place->in->owner == FEEDS) return given(feed_of(&v, place->item)->pressure);
    return strncmp(place->in->path, "reservoir.", strlen("reservoir.")) == 0;
}

static bool warn_if_unusual(spec *s, int index, double number) {
    unit trade;
    for (const habit *h = HABITS; number != 0 && h < HABITS + COUNT(HABITS); h++) {
        if ((number >= h->low && number <= h->high) ||
            (h->of_reservoir && !is_of_reservoir(s, index)) ||
            !is_habit_of(h, s->slots[index].in, number, &trade))
            continue;
        give_both(s, index, number, &trade, "For the more usual");
        return true;
    }
    return false;
}

/* What the values of one list have in the way of units. */
typedef struct {
    int slot; /* of the first bare number */
    double bare;
    bool has_bare;
    unit named; /* one that is not SI, or with a factor of 0 */
} mixture_of_units;

static void add_to_list(mixture_of_units *list, int index, const typed_quantity *typed) {
    const bool is_si = typed->in.factor == 1 && typed->in.offset == 0;
    if (!is_si) list->named = typed->in;
    if (!typed->bare || (list->has_bare && list->bare != 0)) return;
    *list = (mixture_of_units){index, typed->number, true, list->named};
}

static bool warn_if_mixed(spec *s, const mixture_of_units *list) {
    if (!list->has_bare || list->named.factor == 0 ||
        unit_convert(&list->named, list->bare) == list->bare)
        return false;
    give_both(s, list->slot, list->bare, &list->named, "Another value of its list has a unit; for");
    return true;
}

static void warn_of_list(spec *s, const input *in) {
    mixture_of_units list = {0};
    for (int k = 0; k < s->count[in->owner]; k++) {
        const int index = s->items[in->owner][k].slot + in->index;
        typed_quantity typed;
        if (s->slots[index].origin && read_typed(in, s->slots[index].origin->text, &typed))
            add_to_list(&list, index, &typed);
    }
    warn_if_mixed(s, &list);
}

/* A deviation has no zero to mistake, and a lognormal law's has no unit. */
static void warn_of_law(spec *s, int index, const entry *e, law_kind kind) {
    mixture_of_units list = {0};
    mixture_of_units spread = {0};
    typed_quantity typed;
    const input *in = s->slots[index].in;
    FOR_EACH_CHILD(key, e) {
        const bool is_cut = is_listed_word(key->key, strlen(key->key), "min max");
        if (is_cut && read_typed(in, key->text, &typed)) add_to_list(&list, index, &typed);
        FOR_EACH_CHILD(value, key) {
            const bool is_spread =
                value != key->first && (kind == LAW_NORMAL || kind == LAW_LOGNORMAL);
            if (read_typed(in, value->text, &typed) && !(is_spread && kind == LAW_LOGNORMAL))
                add_to_list(is_spread ? &spread : &list, index, &typed);
        }
    }
    if (list.named.factor == 0) list.named = spread.named;
    if (spread.named.factor == 0) spread.named = list.named;
    spread.named.offset = 0;
    if (!warn_if_mixed(s, &list) && !warn_if_mixed(s, &spread) && list.has_bare)
        warn_if_unusual(s, index, list.bare);
}

static void warn_of_samples(spec *s, int index, const sample_column *column) {
    const mixture_of_units list = {index, column->first_bare, column->has_bare, column->in_cells};
    if (!column->unit_named && !warn_if_mixed(s, &list) && list.has_bare)
        warn_if_unusual(s, index, list.bare);
}

static void warn_of_varied(spec *s) {
    const design *d = s->host ? &s->host->members : &s->members;
    for (int k = 0; k < d->count; k++) {
        const varied_input *varied = &d->inputs[k];
        const int index = varied->slot - s->offset;
        if (index < 0 || index >= s->slot_count || s->slots[index].well) continue;
        if (d->samples) warn_of_samples(s, index, &d->samples->columns[k]);
        else warn_of_law(s, index, varied->origin, varied->follows.kind);
    }
}

void warn_of_bare_numbers(spec *s) {
    for (int k = 0; k < s->slot_count; k++) {
        const slot *place = &s->slots[k];
        typed_quantity typed;
        if (place->origin && !place->well && read_typed(place->in, place->origin->text, &typed) &&
            typed.bare)
            warn_if_unusual(s, k, typed.number);
    }
    for (const input *in = INPUTS; in < INPUTS + INPUT_COUNT; in++)
        if (in->owner != ROOT && !has_named_items(in->owner)) warn_of_list(s, in);
    warn_of_varied(s);
}
