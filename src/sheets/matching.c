#include "sheets/matching.h"

#include "sheets/words.h"

#include <math.h>
#include <string.h>
#include <strings.h>

/* Words of columns that tell about a quantity, and are not it. */
#define ABOUT_OTHERS                                                                               \
    "gradient grad delta diff differential change error err uncertainty std sigma flag qc "        \
    "quality status correction severity dls"

const role MEASURED_DEPTH_ROLE = {
    "measured depth",
    "depth",
    LENGTH,
    NEEDS_UNIT,
    {MEASURED_WORDS, DEPTH_WORDS, ""},
    "tvd vd mvd mtvd fttvd tvdrf tvdkb tvdrkb tvdrt vertical vert tvdss ss subsea msl masl mrsl "
    "elevation rate course water sea interval",
    "MD [m]",
    NULL};

typedef struct {
    char text[LONGEST_HEADING + LONGEST_UNIT];
} all_words;

static all_words words_of(const heading *h) {
    all_words all;
    snprintf(all.text, sizeof all.text, "%s %s", h->text, h->below);
    return all;
}

bool is_length(const role *r) { return r->measures == LENGTH || r->measures == TRUE_DEPTH; }

/* In LAS, F under a depth is feet. */
static bool names_unit(const char *text, const role *r, unit *found) {
    return unit_named(is_length(r) && strcasecmp(text, "f") == 0 ? "ft" : text, r->measures, found);
}

/* A unit that ends a name, as in pressure_barg or rate_kg_s. */
static bool ends_in_unit(const char *name, const role *r, unit *found) {
    for (const char *c = strpbrk(name, " _,/."); c; c = strpbrk(c + 1, " _,/.")) {
        char ending[LONGEST_UNIT];
        if (strlen(c + 1) >= sizeof ending) continue;
        snprintf(ending, sizeof ending, "%s", c + 1);
        if (unit_named(ending, r->measures, found)) return true;
        char *last = strrchr(ending, '_');
        if (last) *last = '/';
        if (last && unit_named(ending, r->measures, found)) return true;
        if (*c == '/') break;
    }
    return false;
}

unit unit_of(const heading *h, const role *r) {
    unit own;
    unit below;
    const bool has_own =
        names_unit(h->unit, r, &own) || (*h->unit == '\0' && ends_in_unit(h->name, r, &own));
    const bool has_below = names_unit(h->below, r, &below);
    if (has_own && has_below && !units_agree(&own, &below)) return (unit){.factor = NAN};
    if (has_own || has_below) return has_own ? own : below;
    if (is_length(r)) return depth_unit_in(words_of(h).text);
    if (r->measures == ANGLE && has_word(words_of(h).text, "rad radian radians") &&
        unit_named("rad", ANGLE, &own))
        return own;
    return (unit){0};
}

const char *foreign_unit(const heading *h, const role *r) {
    const char *const stated[] = {h->unit, h->below};
    for (int k = 0; k < COUNT(stated); k++) {
        if (names_unit(stated[k], r, &(unit){0}) ||
            (r->measures == ANGLE && strlen(stated[k]) == 1 && !strchr("m%", *stated[k])))
            continue;
        const bool is_ratio = strchr(stated[k], '/') && strlen(stated[k]) > 2;
        if (is_ratio && has_word(stated[k], "rkb kb rt rf md")) continue;
        if (is_ratio || is_unit(stated[k]) || has_word(stated[k], "gon grad grads"))
            return stated[k];
    }
    return NULL;
}

/* A depth's datum may stand with its unit, as in (mTVD); any other unit's letters are no words. */
static int grade_words(const heading *h, const role *r) {
    const all_words all = words_of(h);
    for (int k = 0; k < WORD_GRADES; k++)
        if (has_word(is_length(r) ? all.text : h->name, r->words[k]) ||
            (strlen(h->below) > 3 && has_word(h->below, r->words[k])))
            return BY_UNIT + WORD_GRADES - k;
    return NO_MATCH;
}

static int grade_by_unit(const heading *h, const role *r, int by_words) {
    const unit in = unit_of(h, r);
    if (by_words == NO_MATCH)
        return in.factor != 0 && (*h->unit || *h->below || strlen(in.name) > 1) ? BY_UNIT
                                                                                : NO_MATCH;
    const bool lacks_unit = in.factor == 0 && (r->flags & IS_OPTIONAL) && (r->flags & NEEDS_UNIT);
    if (!foreign_unit(h, r) && !lacks_unit)
        return in.factor == 0 && strchr(h->name, '/') ? NO_MATCH : by_words;
    return (r->flags & IS_OPTIONAL) || strlen(h->name) == 1 ? NO_MATCH : WRONG_UNIT;
}

bool is_vetoed(const heading *h, const role *r) {
    return grade_words(h, r) > NO_MATCH && unit_of(h, r).factor > 0 &&
           match_grade(h, r) == NO_MATCH;
}

int match_grade(const heading *h, const role *r) {
    const int by_words = grade_words(h, r);
    if ((by_words == NO_MATCH && !(r->flags & KNOWN_BY_UNIT)) || has_word(h->name, ABOUT_OTHERS))
        return NO_MATCH;
    const all_words all = words_of(h);
    const bool vetoed = has_word(all.text, r->vetoes);
    if (vetoed && !(r->doubts && has_word(all.text, "borehole downhole bottomhole wellbore")))
        return NO_MATCH;
    const int found = grade_by_unit(h, r, by_words);
    if (found < BY_UNIT || !(vetoed || (r->doubts && has_word(all.text, r->doubts)))) return found;
    return by_words > NO_MATCH ? DOUBTFUL : NO_MATCH;
}
