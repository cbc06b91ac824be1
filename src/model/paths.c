/* Dotted paths: from text to inputs and back. */
#include "base/text.h"
#include "model/spec.h"
#include "model/synonyms.h"

#include <stdio.h>
#include <strings.h>

/* Fills the pattern's stars from the same places in the path. */
static path_text fill_pattern(const char *pattern, const char *path) {
    path_text filled = {""};
    size_t used = 0;
    while (*pattern != '\0' && used < sizeof filled.text) {
        const int ours = (int)strcspn(pattern, ".");
        const int theirs = (int)strcspn(path, ".");
        const bool star = *pattern == '*' && theirs > 0;
        used +=
            (size_t)snprintf(filled.text + used, sizeof filled.text - used, "%.*s%s",
                             star ? theirs : ours, star ? path : pattern, pattern[ours] ? "." : "");
        pattern += ours + (pattern[ours] == '.');
        path += theirs + (path[theirs] == '.');
    }
    return filled;
}

path_text slot_path(const spec *s, int index) {
    const slot *place = &s->slots[index];
    if (place->well) return slot_path(place->well, index - place->well->offset);
    const path_text plain =
        fill_pattern(place->in->path, s->items[place->in->owner][place->item].path);
    if (!s->host || !spec_owns(s, place->in)) return plain;
    path_text named;
    snprintf(named.text, sizeof named.text, "%.100s%.400s", s->path, plain.text + strlen("well"));
    return named;
}

/* The path as it would be for a well on its own. */
static path_text without_well_name(const char *path) {
    const bool named = strncasecmp(path, "wells.", strlen("wells.")) == 0;
    const char *rest = named ? strchr(path + strlen("wells."), '.') : NULL;
    path_text plain;
    snprintf(plain.text, sizeof plain.text, "%s%s", rest ? "well" : "", rest ? rest : path);
    return plain;
}

/* The key for which the path's last word is one of the trade's, or NULL. */
static const char *last_key_meant(const char *path) {
    path_text parent = without_well_name(path);
    char *dot = strrchr(parent.text, '.');
    for (const input *in = INPUTS; dot && in < INPUTS + INPUT_COUNT; in++) {
        path_text pattern;
        *dot = '\0';
        snprintf(pattern.text, sizeof pattern.text, "%s", in->path);
        if (strrchr(pattern.text, '.')) *strrchr(pattern.text, '.') = '\0';
        if (strcasecmp(fill_pattern(pattern.text, parent.text).text, parent.text) == 0)
            return key_meant(pattern.text, dot + 1);
    }
    return NULL;
}

static dw_status unknown_path(const suggestion *nearest, dw_error *error) {
    const char *meant = error ? last_key_meant(nearest->typed) : NULL;
    if (meant)
        return BAD_INPUT(error, "is not an input of this case; did you mean %.*s.%s?",
                         (int)(strrchr(nearest->typed, '.') - nearest->typed), nearest->typed,
                         meant);
    if (!suggestion_is_close(nearest)) return BAD_INPUT(error, "is not an input of this case");
    return BAD_INPUT(error, "is not an input of this case; did you mean %s?", nearest->best);
}

const input *input_at(const char *named, dw_error *error) {
    const path_text plain = without_well_name(named);
    const char *path = plain.text;
    suggestion nearest = suggestion_for(path);
    for (int k = 0; k < INPUT_COUNT; k++) {
        const path_text candidate = fill_pattern(INPUTS[k].path, path);
        if (strcasecmp(candidate.text, path) == 0) return &INPUTS[k];
        if (error) suggestion_offer(&nearest, candidate.text, strlen(candidate.text));
    }
    unknown_path(&nearest, error);
    return NULL;
}

dw_status slot_find(const spec *s, const char *path, int *index, dw_error *error) {
    const input *wanted = input_at(path, NULL);
    for (*index = 0; wanted && *index < s->slot_count; ++*index)
        if (s->slots[*index].in == wanted && strcasecmp(slot_path(s, *index).text, path) == 0)
            return DW_OK;
    suggestion nearest = suggestion_for(path);
    for (int k = 0; k < s->slot_count; k++) {
        if (!s->slots[k].in) continue;
        const path_text candidate = slot_path(s, k);
        suggestion_offer(&nearest, candidate.text, strlen(candidate.text));
    }
    return unknown_path(&nearest, error);
}

/* The entry that holds most of the path. */
static const entry *nearest_entry(const entry *document, path_text path) {
    for (;;) {
        const entry *found = entry_at(document, path.text);
        if (found) return found;
        char *dot = strrchr(path.text, '.');
        *(dot ? dot : path.text) = '\0';
    }
}

void input_locate(const case_values *v, const double *field, dw_error *error) {
    const path_text path = slot_path(v->spec, slot_of(v, field));
    if (v->drawn) error_prefix(error, "%s: ", path.text);
    else entry_locate(nearest_entry(v->spec->items[ROOT][0].at, path), path.text, error);
}
