#include "model/unit_grammar.h"

#include "base/error.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum { MOST_PARTS = 5, LONGEST_PART = 16, MOST_MATCHES = 32 };

#define GALLON 3.785411784e-3
#define BARREL (42 * GALLON)

typedef struct {
    const char *names;
    const char *prefixes; /* letter case is not trusted, so a part takes milli (m) or mega (M) */
    double factor;
    powers has;
} part;

/* clang-format off */
#define MASS {{1}}
#define DISTANCE {{0, 1}}
#define AREA {{0, 2}}
#define VOLUME {{0, 3}}
#define TIME {{0, 0, 1}}
#define FLOW {{0, 3, -1}}
#define STRESS {{1, -1, -2}}
#define WORK {{1, 2, -2}}
#define WARMTH {{0, 0, 0, 1}}
/* clang-format on */

static const part PARTS[] = {
    {"g gram grams", "km", 1e-3, MASS},
    {"t te tonne tonnes", "k", 1e3, MASS},
    {"lb lbs lbm pound pounds", "k", POUND, MASS},
    {"m metre metres meter meters", "kcmu", 1, DISTANCE},
    {"ft usft foot feet", "", FOOT, DISTANCE},
    {"in inch inches", "", INCH, DISTANCE},
    {"s sec secs second seconds", "m", 1, TIME},
    {"min mins minute minutes", "", 60, TIME},
    {"h hr hrs hour hours", "", 3600, TIME},
    {"d day days", "", 86400, TIME},
    {"wk wks week weeks", "", 7 * 86400, TIME},
    {"mo month months", "", YEAR / 12, TIME},
    {"y yr yrs year years", "", YEAR, TIME},
    {"k kelvin c degc degk", "", 1, WARMTH},
    {"f degf", "", 5.0 / 9, WARMTH},
    {"pa pascal", "kMg", 1, STRESS},
    {"bar bars", "m", 1e5, STRESS},
    {"psi", "", PSI, STRESS},
    {"ksc ata", "", KILOGRAM_PER_SQUARE_CENTIMETRE, STRESS},
    {"n", "km", 1, {{1, 1, -2}}},
    {"j joule joules", "kM", 1, WORK},
    {"cal", "k", 4.1868, WORK},
    {"btu", "", 2326 * POUND, WORK},
    {"w watt watts", "k", 1, {{1, 2, -3}}},
    {"d darcy darcys darcies", "m", DARCY, AREA},
    {"tph", "", 1 / 3.6, {{1, 0, -1}}},
    {"tpd", "", 1 / 86.4, {{1, 0, -1}}},
    {"pph", "k", POUND / 3600, {{1, 0, -1}}},
    {"kph", "", POUND / 3.6, {{1, 0, -1}}},
    {"ppf", "", POUND / FOOT, {{1, -1}}},
    {"l lt litre litres liter liters", "m", 1e-3, VOLUME},
    {"cc", "", 1e-6, VOLUME},
    {"gal gallon gallons", "", GALLON, VOLUME},
    {"bbl barrel barrels", "", BARREL, VOLUME},
    {"lps", "", 1e-3, FLOW},
    {"lpm", "", 1e-3 / 60, FLOW},
    {"gpm", "", GALLON / 60, FLOW},
    {"bpm", "", BARREL / 60, FLOW},
    {"bpd", "", BARREL / 86400, FLOW},
};

static const struct {
    char letter;
    const char *word;
    double factor;
} PREFIXES[] = {{'k', "kilo", 1e3},   {'M', "mega", 1e6},   {'g', "giga", 1e9},
                {'c', "centi", 1e-2}, {'m', "milli", 1e-3}, {'u', "micro", 1e-6}};

/* What has been read so far. */
typedef struct {
    double factor;
    powers has;
    int parts;
    bool divides;
} reading;

typedef struct {
    powers wanted;
    double found;
    bool ambiguous;
} search;

/* A part that the text starts with. */
typedef struct {
    const part *is;
    double size;
    size_t length;
} match;

typedef struct {
    int count;
    match at[MOST_MATCHES];
} match_list;

/* The length of the word, up to a space, if the text starts with it; or 0. */
static size_t matched_length(const char *text, const char *word) {
    size_t k = 0;
    for (; word[k] > ' '; k++)
        if (word[k] != text[k]) return 0;
    return k;
}

/* Adds the parts that follow a prefix, which may be none. */
static void add_matches(const char *text, size_t skipped, char prefix, double scale,
                        match_list *found) {
    for (const part *p = PARTS; p < PARTS + COUNT(PARTS); p++) {
        if (prefix && !strchr(p->prefixes, prefix)) continue;
        for (const char *name = p->names; *name != '\0'; name++) {
            const size_t length =
                name == p->names || name[-1] == ' ' ? matched_length(text + skipped, name) : 0;
            if (length > 0 && found->count < MOST_MATCHES)
                found->at[found->count++] = (match){p, scale * p->factor, skipped + length};
        }
    }
}

static void find_matches(const char *text, match_list *found) {
    found->count = 0;
    add_matches(text, 0, '\0', 1, found);
    for (int k = 0; k < COUNT(PREFIXES); k++) {
        const size_t word = matched_length(text, PREFIXES[k].word);
        if (*text == tolower(PREFIXES[k].letter))
            add_matches(text, 1, PREFIXES[k].letter, PREFIXES[k].factor, found);
        if (word > 0) add_matches(text, word, PREFIXES[k].letter, PREFIXES[k].factor, found);
    }
}

/* Multiplies a part in, with the power that follows it, and gives the text after that. */
static const char *take_part(reading *r, const part *p, double size, const char *after) {
    const bool negative = after[0] == '-' && after[1] >= '1' && after[1] <= '3';
    after += negative;
    int power = *after >= '1' && *after <= '3' ? *after++ - '0' : 1;
    if (negative != r->divides) power = -power;
    r->factor *= pow(size, power);
    for (int k = 0; k < COUNT(r->has.of); k++) r->has.of[k] += power * p->has.of[k];
    r->parts++;
    return after;
}

/* Passes what joins two parts. A count may follow a slash, as in /100m. */
static const char *pass_joint(reading *r, const char *text) {
    text += strspn(text, r->parts > 0 ? " .-" : " ");
    if (*text != '/') return text;
    r->divides = true;
    text += 1 + strspn(text + 1, " ");
    double count = 0;
    for (; isdigit((unsigned char)*text); text++) count = 10 * count + (*text - '0');
    if (count > 0) r->factor /= count;
    return text + strspn(text, " ");
}

static void conclude(search *s, const reading *r) {
    if (memcmp(&r->has, &s->wanted, sizeof(powers)) != 0) return;
    s->ambiguous |= fabs(r->factor / s->found - 1) > 1e-12;
    s->found = r->factor;
}

/* A darcy belongs to rock alone. Elsewhere MD/m is a measured depth in metres, and no mD per m. */
static bool suits(const part *p, const powers *wanted) {
    static const powers OF_ROCK[] = {AREA, VOLUME};
    return p->factor != DARCY || memcmp(wanted, &OF_ROCK[0], sizeof(powers)) == 0 ||
           memcmp(wanted, &OF_ROCK[1], sizeof(powers)) == 0;
}

/* Whether the rest can be read as parts. The longest that lets it counts, so kg is never K g. */
static bool read_parts(search *s, reading so_far, const char *text) {
    if (text[strspn(text, " .")] == '\0') {
        conclude(s, &so_far);
        return true;
    }
    if (so_far.parts == MOST_PARTS) return false;
    text = pass_joint(&so_far, text);
    bool read = false;
    match_list found;
    find_matches(text, &found);
    for (size_t length = LONGEST_PART; length > 0 && !read; length--)
        for (const match *m = found.at; m < found.at + found.count; m++) {
            if (m->length != length || !suits(m->is, &s->wanted)) continue;
            reading longer = so_far;
            const char *rest = take_part(&longer, m->is, m->size, text + length);
            read |= read_parts(s, longer, rest);
        }
    return read;
}

double unit_factor(const char *text, powers wanted) {
    search s = {wanted, NAN, false};
    read_parts(&s, (reading){.factor = 1}, text + (strncmp(text, "1/", 2) == 0));
    return s.ambiguous ? NAN : s.found;
}
