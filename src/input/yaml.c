/* Builds a document from libyaml's events, within fixed limits. */
#include "base/text.h"
#include "model/document.h"

#include <string.h>
#include <strings.h>
#include <yaml.h>

enum { MOST_DEPTH = 32, MOST_ENTRIES = 100000, MOST_KEYS = 2000, MOST_ANCHORS = 1000 };

typedef struct {
    const char *name;
    const entry *value;
} anchor;

typedef struct {
    yaml_parser_t parser;
    yaml_event_t event;
    arena *memory;
    const char *yaml;
    const char *source;
    dw_error *error;
    int entries;
    anchor *anchors;
    int anchor_count;
} loader;

#define REFUSE(l, ...)                                                                             \
    (error_set((l)->error, __VA_ARGS__),                                                           \
     error_prefix((l)->error, "%s:%zu: ", (l)->source, (l)->event.start_mark.line + 1),            \
     DW_ERROR_INPUT)

/* The text from a place on. libyaml counts characters, not bytes. */
static const char *text_at(const loader *l, yaml_mark_t place) {
    const char *c = l->yaml + (strncmp(l->yaml, "\xef\xbb\xbf", 3) == 0 ? 3 : 0);
    for (size_t k = 0; k < place.index && *c != '\0'; k++) do
            c++;
        while ((*c & 0xc0) == 0x80);
    return c;
}

static const char *advice_on(const loader *l) {
    const yaml_parser_t *p = &l->parser;
    const char *at = text_at(l, p->problem_mark);
    const char *line = at;
    while (line > l->yaml && line[-1] != '\n') line--;
    if (*at == '\t') return "; indent with spaces, not tabs";
    if (strstr(p->problem, "escape") || strstr(p->problem, "hexdecimal"))
        return "; within double quotes a backslash starts an escape, so write a Windows path with "
               "forward slashes, or in single quotes";
    if (*at == ':' && memmem(line, (size_t)(at - line), ": ", 2))
        return "; if the text has a colon and a space in it, put it in quotes, as in title: \"Well "
               "1: flow test\"";
    if (*at != '\0' && strchr("@`%", *at)) return "; put text that starts with this sign in quotes";
    return strncasecmp(line, "title:", strlen("title:")) == 0
               ? "; put the whole title in single quotes"
               : "";
}

static dw_status advance(loader *l) {
    yaml_event_delete(&l->event);
    if (yaml_parser_parse(&l->parser, &l->event)) return DW_OK;
    const yaml_parser_t *p = &l->parser;
    if (p->error == YAML_MEMORY_ERROR) return OUT_OF_MEMORY(l->error);
    if (!p->context)
        return BAD_INPUT(l->error, "%s:%zu: not valid YAML: %s%s", l->source,
                         p->problem_mark.line + 1, p->problem, advice_on(l));
    return BAD_INPUT(l->error, "%s:%zu: not valid YAML: %s %s from line %zu%s", l->source,
                     p->problem_mark.line + 1, p->problem, p->context, p->context_mark.line + 1,
                     advice_on(l));
}

static dw_status charge(loader *l, int depth) {
    if (depth > MOST_DEPTH) return REFUSE(l, "a case may nest at most %d levels deep", MOST_DEPTH);
    if (++l->entries > MOST_ENTRIES)
        return REFUSE(l, "a case may have at most %d entries, with its aliases expanded",
                      MOST_ENTRIES);
    return DW_OK;
}

static dw_status new_entry(loader *l, int depth, entry **out) {
    TRY(charge(l, depth));
    *out = ARENA_NEW(l->memory, entry, 1);
    if (!*out) return OUT_OF_MEMORY(l->error);
    (*out)->source = l->source;
    (*out)->line = (int)l->event.start_mark.line + 1;
    return DW_OK;
}

/* Counts a tree against the limits, as if it stood again at this depth. */
static dw_status charge_tree(loader *l, const entry *e, int depth) {
    TRY(charge(l, depth));
    FOR_EACH_CHILD(child, e) TRY(charge_tree(l, child, depth + 1));
    return DW_OK;
}

static dw_status copy_entry(loader *l, const entry *from, int depth, entry **out) {
    TRY(charge_tree(l, from, depth));
    *out = entry_copy(l->memory, from);
    return *out ? DW_OK : OUT_OF_MEMORY(l->error);
}

static dw_status load_alias(loader *l, int depth, entry **out) {
    const char *name = (const char *)l->event.data.alias.anchor;
    for (int k = l->anchor_count - 1; k >= 0; k--)
        if (strcmp(l->anchors[k].name, name) == 0)
            return copy_entry(l, l->anchors[k].value, depth, out);
    return REFUSE(l, "the alias *%.60s has no anchor before it", name);
}

static dw_status add_anchor(loader *l, const char *name, const entry *value) {
    if (l->anchor_count == MOST_ANCHORS)
        return REFUSE(l, "a case may have at most %d anchors", MOST_ANCHORS);
    const size_t count = (size_t)l->anchor_count;
    l->anchors = arena_grow(l->memory, l->anchors, count, count + 1, sizeof(anchor));
    if (!l->anchors) return OUT_OF_MEMORY(l->error);
    l->anchors[l->anchor_count++] = (anchor){name, value};
    return DW_OK;
}

static dw_status load_scalar(loader *l, entry *e) {
    const char *value = (const char *)l->event.data.scalar.value;
    if (strlen(value) != l->event.data.scalar.length) return REFUSE(l, "text may not hold a zero");
    char *text = arena_format(l->memory, "%s", value);
    if (!text) return OUT_OF_MEMORY(l->error);
    e->text = trim(text);
    const bool null = l->event.data.scalar.style == YAML_PLAIN_SCALAR_STYLE &&
                      (strcasecmp(e->text, "null") == 0 || strcmp(e->text, "~") == 0);
    e->kind = null ? ENTRY_NULL : ENTRY_TEXT;
    return DW_OK;
}

static dw_status load_entry(loader *l, int depth, entry **out);

static dw_status load_list(loader *l, int depth, entry *list) {
    list->kind = ENTRY_LIST;
    for (;;) {
        TRY(advance(l));
        if (l->event.type == YAML_SEQUENCE_END_EVENT) return DW_OK;
        entry *item = NULL;
        TRY(load_entry(l, depth + 1, &item));
        item->key = arena_format(l->memory, "%d", list->count);
        if (!item->key) return OUT_OF_MEMORY(l->error);
        entry_append(list, item);
    }
}

static const entry *same_key(const entry *map, const char *key) {
    FOR_EACH_CHILD(child, map)
        if (strcasecmp(child->key, key) == 0) return child;
    return NULL;
}

/* A remark has a space after its #, but a well's number does not: "Well #12". */
static const char *cut_from_title(const loader *l, const entry *title) {
    if (l->event.type != YAML_SCALAR_EVENT || l->event.data.scalar.style != YAML_PLAIN_SCALAR_STYLE)
        return NULL;
    const char *rest = text_at(l, l->event.end_mark);
    const size_t gap = strspn(rest, " \t");
    if (rest[gap] != '#' || (gap > 1 && rest[gap + 1] == ' ' && *title->text != '\0')) return NULL;
    return arena_format(l->memory, "%.*s", (int)strcspn(rest + gap, "\r\n"), rest + gap);
}

static dw_status load_pair(loader *l, int depth, entry *map, entry **merged) {
    entry *key = NULL;
    entry *value = NULL;
    TRY(load_entry(l, depth + 1, &key));
    if (!key->text) return REFUSE(l, "a key must be plain text");
    if (map->count == MOST_KEYS) return REFUSE(l, "a map may have at most %d keys", MOST_KEYS);
    const entry *earlier = same_key(map, key->text);
    if (earlier)
        return REFUSE(l, "'%.60s' is given twice, first on line %d", key->text, earlier->line);
    TRY(advance(l));
    TRY(load_entry(l, depth + 1, &value));
    value->key = key->text;
    value->line = key->line;
    if (depth == 0 && strcasecmp(key->text, "title") == 0)
        value->comment = cut_from_title(l, value);
    if (strcmp(key->text, "<<") == 0 && value->kind == ENTRY_MAP && !*merged) *merged = value;
    else entry_append(map, value);
    return DW_OK;
}

static dw_status load_map(loader *l, int depth, entry *map) {
    entry *merged = NULL;
    map->kind = ENTRY_MAP;
    TRY(advance(l));
    while (l->event.type != YAML_MAPPING_END_EVENT) {
        TRY(load_pair(l, depth, map, &merged));
        TRY(advance(l));
    }
    for (entry *next = merged ? merged->first : NULL; next; next = next->next) {
        entry *copy = NULL;
        if (same_key(map, next->key)) continue;
        TRY(copy_entry(l, next, depth + 1, &copy));
        entry_append(map, copy);
    }
    return DW_OK;
}

static const yaml_char_t *anchor_of(const yaml_event_t *event) {
    if (event->type == YAML_SCALAR_EVENT) return event->data.scalar.anchor;
    if (event->type == YAML_SEQUENCE_START_EVENT) return event->data.sequence_start.anchor;
    return event->data.mapping_start.anchor;
}

/* Loads the entry that starts with the current event. */
static dw_status load_entry(loader *l, int depth, entry **out) {
    if (l->event.type == YAML_ALIAS_EVENT) return load_alias(l, depth, out);
    TRY(new_entry(l, depth, out));
    const char *name = (const char *)anchor_of(&l->event);
    if (name) {
        name = arena_format(l->memory, "%s", name);
        if (!name) return OUT_OF_MEMORY(l->error);
    }
    if (l->event.type == YAML_SCALAR_EVENT) TRY(load_scalar(l, *out));
    else if (l->event.type == YAML_SEQUENCE_START_EVENT) TRY(load_list(l, depth, *out));
    else TRY(load_map(l, depth, *out));
    return name ? add_anchor(l, name, *out) : DW_OK;
}

static dw_status load_stream(loader *l, entry **root) {
    TRY(advance(l));
    TRY(advance(l));
    if (l->event.type == YAML_STREAM_END_EVENT) return new_entry(l, 0, root);
    TRY(advance(l));
    TRY(load_entry(l, 0, root));
    TRY(advance(l));
    TRY(advance(l));
    if (l->event.type == YAML_STREAM_END_EVENT) return DW_OK;
    return REFUSE(l, "a file holds one case, but a second document starts here");
}

dw_status document_parse(arena *memory, const char *yaml, const char *source, entry **root,
                         dw_error *error) {
    loader l = {.memory = memory, .yaml = yaml, .source = source, .error = error};
    if (!yaml_parser_initialize(&l.parser)) return OUT_OF_MEMORY(error);
    yaml_parser_set_input_string(&l.parser, (const unsigned char *)yaml, strlen(yaml));
    const dw_status status = load_stream(&l, root);
    yaml_event_delete(&l.event);
    yaml_parser_delete(&l.parser);
    return status;
}
