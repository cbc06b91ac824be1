#include "model/document.h"

#include <string.h>
#include <strings.h>

/* The keys under this path are themselves dotted paths. */
#define VARY "ensemble.vary."

enum { LONGEST_PATH = 500 };

/* The child whose key starts the path. A key may hold dots. */
static entry *child_on_path(const entry *parent, const char *path) {
    for (entry *child = parent->first; child; child = child->next) {
        const size_t length = strlen(child->key);
        if (strncasecmp(child->key, path, length) == 0 && (!path[length] || path[length] == '.'))
            return child;
    }
    return NULL;
}

const entry *entry_child(const entry *parent, const char *key) {
    if (!parent) return NULL;
    FOR_EACH_CHILD(child, parent)
        if (strcasecmp(child->key, key) == 0) return child->kind == ENTRY_NULL ? NULL : child;
    return NULL;
}

const entry *entry_at(const entry *root, const char *path) {
    while (root && *path != '\0') {
        root = child_on_path(root, path);
        if (root) path += strlen(root->key);
        path += *path == '.';
    }
    return root && root->kind != ENTRY_NULL ? root : NULL;
}

void entry_append(entry *parent, entry *child) {
    *(parent->last ? &parent->last->next : &parent->first) = child;
    parent->last = child;
    parent->count++;
    child->next = NULL;
}

entry *entry_copy(arena *memory, const entry *from) {
    entry *copy = ARENA_NEW(memory, entry, 1);
    if (!copy) return NULL;
    *copy = (entry){.kind = from->kind,
                    .key = from->key,
                    .text = from->text,
                    .source = from->source,
                    .line = from->line};
    FOR_EACH_CHILD(child, from) {
        entry *below = entry_copy(memory, child);
        if (!below) return NULL;
        entry_append(copy, below);
    }
    return copy;
}

static entry *add_branch(arena *memory, entry *parent, const char *key, size_t length,
                         const entry *origin) {
    entry *child = ARENA_NEW(memory, entry, 1);
    if (!child) return NULL;
    *child = (entry){.key = arena_format(memory, "%.*s", (int)length, key),
                     .source = origin->source,
                     .line = origin->line};
    if (!child->key) return NULL;
    entry_append(parent, child);
    return child;
}

dw_status document_put(arena *memory, entry *root, const char *path, const entry *value,
                       dw_error *error) {
    const size_t length = strlen(path);
    if (length == 0 || length > LONGEST_PATH || path[0] == '.' || path[length - 1] == '.' ||
        strstr(path, ".."))
        return REFUSE_ENTRY(value, path, error, "is not a dotted path such as well.head.max_rate");
    entry *at = root;
    for (const char *rest = path; *rest != '\0'; rest += *rest == '.') {
        if (at->kind != ENTRY_LIST) at->kind = ENTRY_MAP;
        const bool whole =
            rest == path + strlen(VARY) && strncasecmp(path, VARY, strlen(VARY)) == 0;
        entry *child = child_on_path(at, rest);
        if (!child) child = add_branch(memory, at, rest, strcspn(rest, whole ? "" : "."), value);
        if (!child) return OUT_OF_MEMORY(error);
        rest += strlen(child->key);
        at = child;
    }
    entry replacement = *value;
    replacement.key = at->key;
    replacement.next = at->next;
    *at = replacement;
    return DW_OK;
}

void entry_locate(const entry *at, const char *path, dw_error *error) {
    if (*path != '\0') error_prefix(error, "%.200s: ", path);
    if (at->line > 0) error_prefix(error, "%s:%d: ", at->source, at->line);
    else error_prefix(error, "%s: ", at->source);
}
