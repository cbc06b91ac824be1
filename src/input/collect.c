/* Walks a document against the table of inputs. */
#include "base/text.h"
#include "input/doubts.h"
#include "input/read.h"
#include "model/synonyms.h"

#include <stdio.h>
#include <strings.h>

enum { MOST_ITEMS = 2000, LONGEST_NAME = 64 };

/* A place in the document, and the item that it lies in. */
typedef struct {
    path_text pattern;
    path_text path;
    section owner;
    int item;
} place;

static path_text extend(const path_text *path, const char *key) {
    path_text longer;
    snprintf(longer.text, sizeof longer.text, "%.300s%s%.200s", path->text, *path->text ? "." : "",
             key);
    return longer;
}

static const input *input_with_pattern(const char *pattern) {
    for (int k = 0; k < INPUT_COUNT; k++)
        if (strcasecmp(INPUTS[k].path, pattern) == 0) return &INPUTS[k];
    return NULL;
}

static bool is_group(const char *pattern) {
    for (int k = 0; k < INPUT_COUNT; k++)
        if (key_below(&INPUTS[k], pattern)) return true;
    return false;
}

/* The section whose items lie directly under the pattern, or ROOT. */
static section section_under(const path_text *pattern) {
    const path_text items = extend(pattern, "*");
    for (int s = ROOT + 1; s < SECTIONS; s++)
        if (strcasecmp(section_path((section)s), items.text) == 0) return (section)s;
    return ROOT;
}

static dw_status add_item(spec *s, section kind, item fresh, dw_error *error) {
    const size_t items = (size_t)s->count[kind];
    const size_t used = (size_t)s->slot_count;
    const size_t wanted = used + (size_t)section_size(kind);
    s->items[kind] = arena_grow(&s->memory, s->items[kind], items, items + 1, sizeof(item));
    s->slots = arena_grow(&s->memory, s->slots, used, wanted, sizeof(slot));
    s->values = arena_grow(&s->memory, s->values, used, wanted, sizeof(double));
    if (!s->items[kind] || !s->slots || !s->values || !fresh.path) return OUT_OF_MEMORY(error);
    fresh.slot = s->slot_count;
    for (size_t k = used; k < wanted; k++) s->values[k] = NAN;
    for (int k = 0; k < INPUT_COUNT; k++)
        if (INPUTS[k].owner == kind)
            s->slots[fresh.slot + INPUTS[k].index] = (slot){&INPUTS[k], s->count[kind], NULL, NULL};
    s->items[kind][s->count[kind]++] = fresh;
    s->slot_count = (int)wanted;
    return DW_OK;
}

/* Within braces, what follows a decimal comma is a key with no value. */
static bool is_decimals(const entry *e) {
    return e && number_read(e->key, &(double){0}) && e->text && *e->text == '\0';
}

static dw_status read_value(spec *s, const input *in, const entry *e, const place *at,
                            dw_error *error) {
    if (e->kind != ENTRY_TEXT)
        return REFUSE_ENTRY(e, at->path.text, error, "must be one value, not a %s",
                            e->kind == ENTRY_MAP ? "map" : "list");
    const int index = s->items[at->owner][at->item].slot + in->index;
    double *value = &s->values[index];
    s->slots[index].origin = e;
    *value = 0;
    if (in->kind == TEXT || in->kind == BRANCH_NAME) return DW_OK;
    if (*e->text == '\0') return REFUSE_ENTRY(e, at->path.text, error, "has no value");
    if (input_read(in, e->text, value, error) == DW_OK &&
        input_check_limits(in, *value, error) == DW_OK)
        return DW_OK;
    if (is_decimals(e->next))
        error_append(error, ". Write numbers with a decimal point, not a comma");
    else advise_on_unit(in, e->text, error);
    entry_locate(e, at->path.text, error);
    return DW_ERROR_INPUT;
}

static bool is_listed(const char *list, const char *key, size_t length) {
    for (; *list != '\0'; list += strspn(list, ", ")) {
        const size_t own = strcspn(list, ",");
        if (own == length && strncmp(list, key, length) == 0) return true;
        list += own;
    }
    return false;
}

static void suggest_key(const char *parent, const suggestion *nearest, const char *keys,
                        dw_error *error) {
    const char *meant = key_meant(parent, nearest->typed);
    const input *elsewhere = input_elsewhere(nearest->typed);
    if (!meant && suggestion_is_close(nearest) && (!elsewhere || nearest->distance == 1))
        meant = nearest->best;
    if (meant)
        error_set(error, "unknown key; did you mean '%s'? The keys here are: %s", meant, keys);
    else if (elsewhere)
        error_set(error, "unknown key here; there is %s. The keys here are: %s", elsewhere->path,
                  keys);
    else error_set(error, "unknown key. The keys here are: %s", keys);
}

static void offer_key(suggestion *nearest, const char *key, buffer *keys) {
    suggestion_offer(nearest, key, strlen(key));
    buffer_printf(keys, ", %s", key);
}

static dw_status unknown_key(const entry *e, const place *parent, const place *at,
                             dw_error *error) {
    suggestion nearest = suggestion_for(e->key);
    buffer keys = {0};
    for (int k = 0; k < INPUT_COUNT; k++) {
        const char *key = key_below(&INPUTS[k], parent->pattern.text);
        const size_t length = key ? strcspn(key, ".") : 0;
        if (!key || is_listed(buffer_text(&keys), key, length)) continue;
        suggestion_offer(&nearest, key, length);
        buffer_printf(&keys, "%s%.*s", keys.size ? ", " : "", (int)length, key);
    }
    if (strcasecmp(parent->pattern.text, "ensemble") == 0) {
        offer_key(&nearest, "vary", &keys);
        offer_key(&nearest, "correlations", &keys);
    }
    if (*parent->pattern.text == '\0') offer_key(&nearest, "wells", &keys);
    if (strcasecmp(parent->pattern.text, "observations.*") == 0) offer_key(&nearest, "set", &keys);
    if (is_decimals(e))
        error_set(error, "is not a key; write numbers with a decimal point, not a comma");
    else suggest_key(parent->pattern.text, &nearest, buffer_text(&keys), error);
    buffer_free(&keys);
    entry_locate(e, at->path.text, error);
    return DW_ERROR_INPUT;
}

static bool is_name(const char *name) {
    for (const char *c = name; *c != '\0'; c++)
        if ((unsigned char)*c < ' ' || strchr(".=[]*", *c)) return false;
    return *name != '\0' && strlen(name) <= LONGEST_NAME;
}

dw_status check_name(const entry *e, const char *path, dw_error *error) {
    if (is_name(e->key)) return DW_OK;
    return REFUSE_ENTRY(e, path, error, "a name has 1 to %d bytes, and none of . = [ ] *",
                        LONGEST_NAME);
}

static dw_status walk(spec *s, const entry *e, const place *at, dw_error *error);

static dw_status walk_items(spec *s, section kind, const entry *e, const place *at,
                            dw_error *error) {
    const bool named = has_named_items(kind);
    if (e->kind == ENTRY_TEXT || (named && e->kind == ENTRY_LIST && e->count > 0))
        return REFUSE_ENTRY(e, at->path.text, error, "must be %s",
                            named ? "a map with a name for each, such as 'main: {...}'" : "a list");
    FOR_EACH_CHILD(child, e) {
        const place next = {extend(&at->pattern, "*"), extend(&at->path, child->key), kind,
                            s->count[kind]};
        if (child->kind == ENTRY_NULL) continue;
        TRY(check_name(child, next.path.text, error));
        if (s->count[kind] == MOST_ITEMS)
            return REFUSE_ENTRY(child, at->path.text, error, "may have at most %d items",
                                MOST_ITEMS);
        const item fresh = {.owner = at->item,
                            .name = child->key,
                            .path = arena_format(&s->memory, "%s%s", s->host ? "well" : "",
                                                 next.path.text + (s->host ? strlen(s->path) : 0)),
                            .at = child};
        TRY(add_item(s, kind, fresh, error));
        TRY(walk(s, child, &next, error));
    }
    return DW_OK;
}

/* Whether something else reads this part of the case. */
static bool is_read_elsewhere(const spec *s, const char *pattern) {
    const bool of_wells = strcasecmp(pattern, "well") == 0 || strcasecmp(pattern, "wells") == 0;
    return strcasecmp(pattern, "ensemble.vary") == 0 ||
           strcasecmp(pattern, "ensemble.correlations") == 0 ||
           strcasecmp(pattern, "observations.*.set") == 0 || (of_wells && s->reservoir);
}

static dw_status walk_keys(spec *s, const entry *e, const place *at, dw_error *error) {
    if (e->kind != ENTRY_MAP)
        return REFUSE_ENTRY(e, at->path.text, error, "must be a map of 'key: value' pairs");
    FOR_EACH_CHILD(child, e) {
        const place next = {extend(&at->pattern, child->key), extend(&at->path, child->key),
                            at->owner, at->item};
        if (is_read_elsewhere(s, next.pattern.text)) continue;
        if (strcasecmp(next.pattern.text, "wells") == 0)
            return REFUSE_ENTRY(child, "wells", error,
                                "needs a reservoir; a well on its own is 'well'");
        const bool known = input_with_pattern(next.pattern.text) || is_group(next.pattern.text);
        if (!known || !is_name(child->key)) return unknown_key(child, at, &next, error);
        if (child->kind != ENTRY_NULL) TRY(walk(s, child, &next, error));
    }
    return DW_OK;
}

static dw_status walk(spec *s, const entry *e, const place *at, dw_error *error) {
    const input *in = input_with_pattern(at->pattern.text);
    const section kind = section_under(&at->pattern);
    if (in && (e->kind == ENTRY_TEXT || kind == ROOT)) return read_value(s, in, e, at, error);
    if (e->kind == ENTRY_TEXT && *e->text == '\0') return DW_OK;
    return kind == ROOT ? walk_keys(s, e, at, error) : walk_items(s, kind, e, at, error);
}

dw_status spec_collect(spec *s, const entry *document, dw_error *error) {
    const place top = {{""}, {""}, ROOT, 0};
    TRY(add_item(s, ROOT, (item){.name = "", .path = "", .at = document}, error));
    if (entry_child(document, "reservoir")) {
        s->reservoir = ARENA_NEW(&s->memory, reservoir_plan, 1);
        if (!s->reservoir) return OUT_OF_MEMORY(error);
    }
    TRY(walk(s, document, &top, error));
    if (s->reservoir) return spec_collect_wells(s, error);
    const entry *readings = entry_at(document, "well.head.flowing");
    if (!readings || s->count[FEEDS] > 0) return DW_OK;
    const item supplier = {.name = "bottom", .path = "well.feeds.bottom", .at = readings};
    return add_item(s, FEEDS, supplier, error);
}

dw_status spec_collect_well(spec *well, const entry *e, dw_error *error) {
    const place top = {{"well"}, extend(&(path_text){""}, well->path), ROOT, 0};
    TRY(add_item(well, ROOT, well->host->items[ROOT][0], error));
    return walk(well, e, &top, error);
}
