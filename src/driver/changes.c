#include "driver/changes.h"

#include "base/text.h"

#include <stdio.h>

enum { MOST_LISTED_CHANGES = 3 };

/* A line of a case as dw_case_describe writes it. */
typedef struct {
    char key[320];
    char value[200];
    bool is_default;
} setting;

bool is_solver_setting(const char *path) {
    return starts_with(path, "solver.") || strcmp(path, "time.tolerance") == 0 ||
           strcmp(path, "time.first_step") == 0 || strcmp(path, "time.max_step") == 0 ||
           strcmp(path, "time.growth") == 0;
}

/* Moves past the next line that gives a value. False at the end. */
static bool next_setting(const char **text, setting *s) {
    while (**text != '\0') {
        const char *line = *text;
        const size_t length = strcspn(line, "\n");
        const char *colon = memmem(line, length, ": ", 2);
        *text += length + (line[length] == '\n');
        if (*line == '#' || !colon) continue;
        snprintf(s->key, sizeof s->key, "%.*s", (int)(colon - line), line);
        snprintf(s->value, sizeof s->value, "%.*s", (int)(line + length - colon - 2), colon + 2);
        char *remark = *s->value == '"' ? NULL : strstr(s->value, "  # ");
        s->is_default = remark && strcmp(remark, "  # default") == 0;
        if (remark) *remark = '\0';
        return true;
    }
    return false;
}

static bool find_setting(const char *text, const char *key, setting *found) {
    while (next_setting(&text, found))
        if (strcmp(found->key, key) == 0) return true;
    return false;
}

double value_in_text(const char *text, const input *in) {
    setting found;
    double value = NAN;
    return find_setting(text, in->path, &found) &&
                   input_read(in, found.value, &value, NULL) == DW_OK
               ? value
               : NAN;
}

/* Files count by their contents, members are compared apart, and correlations have no key. */
static bool is_listed(const setting *s, int which) {
    const input *in = input_at(s->key, NULL);
    if (in && in->kind == TEXT && strcmp(s->key, "title") != 0) return false;
    if (strcmp(s->key, "ensemble.members") == 0 || starts_with(s->key, "  - ")) return false;
    return which & (is_solver_setting(s->key) ? SOLVER_CHANGES : OTHER_CHANGES);
}

static void add_change(const char *key, const char *was, const char *is, int *count, buffer *out) {
    if (++*count > MOST_LISTED_CHANGES) return;
    buffer_printf(out, "%s%s%s was %.60s and is now %.60s", out->size > 0 ? "; " : "",
                  *key == ' ' ? "the law of " : "", key + strspn(key, " "), was, is);
}

void list_changes(const char *before, const char *now, int which, buffer *out) {
    int count = 0;
    setting s;
    setting other;
    for (const char *rest = now; count <= MOST_LISTED_CHANGES && next_setting(&rest, &s);) {
        const bool was_there = find_setting(before, s.key, &other);
        if ((was_there ? strcmp(other.value, s.value) != 0 : !s.is_default) && is_listed(&s, which))
            add_change(s.key, was_there ? other.value : "not given", s.value, &count, out);
    }
    for (const char *rest = before; count <= MOST_LISTED_CHANGES && next_setting(&rest, &s);)
        if (!s.is_default && !find_setting(now, s.key, &other) && is_listed(&s, which))
            add_change(s.key, s.value, "not given", &count, out);
    if (count > MOST_LISTED_CHANGES) buffer_add(out, "; and more");
}
