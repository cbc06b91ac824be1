/* A case as it was written: a tree of text, each part of which knows where it came from. */
#ifndef DW_MODEL_DOCUMENT_H
#define DW_MODEL_DOCUMENT_H

#include "base/arena.h"

typedef enum { ENTRY_NULL, ENTRY_TEXT, ENTRY_MAP, ENTRY_LIST } entry_kind;

typedef struct entry {
    entry_kind kind;
    const char *key; /* in a list, the position from 0 */
    const char *text;
    const char *comment; /* what follows plain text on its line, if it may be part of it */
    const char *source;  /* a file's name, or "--set" */
    int line;            /* 0 if not from a file */
    int count;
    struct entry *first;
    struct entry *last;
    struct entry *next;
} entry;

#define FOR_EACH_CHILD(child, parent)                                                              \
    for (const entry *(child) = (parent)->first; (child); (child) = (child)->next)

dw_status document_parse(arena *memory, const char *yaml, const char *source, entry **root,
                         dw_error *error);

/* Keys match in any letter case. These give NULL if the entry is missing or null. */
const entry *entry_child(const entry *parent, const char *key);
const entry *entry_at(const entry *root, const char *path);

/* A copy of the tree that shares its text, or NULL if memory is short. */
entry *entry_copy(arena *memory, const entry *from);

/* Adds a child to the end of a map or list. */
void entry_append(entry *parent, entry *child);

/* Puts a value at a dotted path, in place of what was there. */
dw_status document_put(arena *memory, entry *root, const char *path, const entry *value,
                       dw_error *error);

/* Puts "FILE:LINE: PATH: " in front of the message. */
void entry_locate(const entry *at, const char *path, dw_error *error);

#define REFUSE_ENTRY(at, path, error, ...)                                                         \
    (error_set(error, __VA_ARGS__), entry_locate(at, path, error), DW_ERROR_INPUT)

#endif
