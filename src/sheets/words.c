#include "sheets/words.h"

#include "base/text.h"
#include "model/unit_grammar.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* A depth's heading may run its unit and its datum together, as in mMDRF. */
#define METRE_WORDS                                                                                \
    "m meter meters metre metres metric mmd mmdrf mmdrt mmdkb mrf mrt mkb mrkb mgl mchf mvd mtvd " \
    "mah"
#define FOOT_WORDS "ft feet foot usft ftus ftmd ftrf ftrt ftkb ftrkb ftgl fttvd"

static bool is_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
static bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }

/* Moves to the next run of letters, and gives its length. */
static size_t next_word(const char **text) {
    size_t length = 0;
    while (**text != '\0' && !is_letter(**text)) ++*text;
    while (is_letter((*text)[length])) length++;
    return length;
}

static bool has_listed_part(const char *word, size_t length, const char *list) {
    for (size_t from = 0, to = 1; to <= length; to++) {
        if (to < length && !(is_capital(word[to]) && !is_capital(word[to - 1]))) continue;
        if (to - from > 1 && to - from < length && is_listed_word(word + from, to - from, list))
            return true;
        from = to;
    }
    return false;
}

bool has_word(const char *text, const char *list) {
    for (size_t length = next_word(&text); length > 0; text += length, length = next_word(&text))
        if (is_listed_word(text, length, list) || has_listed_part(text, length, list)) return true;
    return false;
}

bool is_unit(const char *text) {
    static const dimension USUAL[] = {LENGTH,    TRUE_DEPTH, ANGLE,           PRESSURE_LEVEL,
                                      MASS_RATE, DURATION,   SPECIFIC_ENERGY, TEMPERATURE_LEVEL};
    unit found;
    if (*text == '\0') return false;
    for (int k = 0; k < COUNT(USUAL); k++)
        if (unit_named(text, USUAL[k], &found)) return true;
    return is_volume_rate(text);
}

static unit with_word(unit so_far, const char *word, size_t length) {
    const unit named = is_listed_word(word, length, METRE_WORDS)  ? (unit){LENGTH, "m", 1, 0}
                       : is_listed_word(word, length, FOOT_WORDS) ? (unit){LENGTH, "ft", FOOT, 0}
                                                                  : so_far;
    return so_far.factor == 0 || so_far.factor == named.factor ? named : (unit){.factor = NAN};
}

unit depth_unit_in(const char *heading) {
    unit found = {0};
    for (size_t n = next_word(&heading); n > 0; heading += n, n = next_word(&heading))
        found = with_word(found, heading, n);
    return found;
}

/* A word as short as M or FT is a unit only where a unit would stand, and not before a number. */
static bool stands_as_unit(const char *line, const char *word, size_t length) {
    if (length > 2) return true;
    if (strspn(word + length + strspn(word + length, "-_#"), "0123456789") > 0) return false;
    const char *end = word;
    while (end > line && end[-1] == ' ') end--;
    const char *start = end;
    while (start > line && is_letter(start[-1])) start--;
    if (start < end &&
        is_listed_word(start, (size_t)(end - start), "in unit units depth depths md tvd"))
        return true;
    return !is_capital(*word) || (end > line && strchr("0123456789([=:,;\t", end[-1]) &&
                                  !has_word(line, "well name field pad"));
}

unit depth_unit_in_titles(const char *lines) {
    unit found = {0};
    while (*lines != '\0') {
        char line[256];
        const int length = (int)strcspn(lines, "\n");
        snprintf(line, sizeof line, "%.*s", length, lines);
        lines += length + (lines[length] == '\n');
        /* Map coordinates and doglegs often have units of their own. */
        const bool about_depth =
            has_word(line, "depth depths md tvd") ||
            (has_word(line, "unit units") &&
             !has_word(line, "x y dx dy map coordinate coordinates grid dls dogleg"));
        const char *word = line;
        for (size_t n = next_word(&word); about_depth && n > 0; word += n, n = next_word(&word))
            if (stands_as_unit(line, word, n)) found = with_word(found, word, n);
    }
    return found;
}

char *cut_unit(char *name) {
    const size_t length = strlen(name);
    const int closing = length > 0 ? name[length - 1] : '\0';
    char *opening = closing == ']' ? strrchr(name, '[') : NULL;
    for (size_t k = length, depth = 0; closing == ')' && !opening && k-- > 0;) {
        depth += name[k] == ')';
        if (name[k] == '(' && --depth == 0) opening = name + k;
    }
    if (!opening) return name + length;
    *opening = '\0';
    name[length - 1] = '\0';
    trim(name);
    return trim(opening + 1);
}
