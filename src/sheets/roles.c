#include "sheets/roles.h"

#include "base/text.h"
#include "model/typed.h"
#include "sheets/words.h"

#include <math.h>
#include <string.h>
#include <strings.h>

/* The grades of a match. Words give WORD_GRADES more above BY_UNIT. */
enum { NO_MATCH, WRONG_UNIT, BY_UNIT, ASKED = 10 };

/* Words of columns that tell about a quantity, and are not it. */
#define ABOUT_OTHERS                                                                               \
    "gradient grad delta diff differential change error err uncertainty std sigma flag qc "        \
    "quality status correction severity dls"

const role MEASURED_DEPTH_ROLE = {
    "measured depth",
    "depth",
    LENGTH,
    {"md tmd mmd ftmd mdrf mdrt mdkb mdrkb mmdrf mdepth measureddepth measured ahd mah",
     "depth dept depths dep dpth", ""},
    "tvd vd mvd mtvd fttvd tvdrf tvdkb tvdrkb tvdrt vertical vert tvdss ss subsea msl masl mrsl "
    "elevation rate course water level",
    NEEDS_UNIT,
    "MD [m]"};

typedef struct {
    char text[LONGEST_HEADING + LONGEST_UNIT];
} all_words;

static all_words words_of(const heading *h) {
    all_words all;
    snprintf(all.text, sizeof all.text, "%s %s", h->text, h->below);
    return all;
}

static bool is_length(const role *r) { return r->measures == LENGTH || r->measures == TRUE_DEPTH; }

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

/* The factor is 0 if the heading gives no unit, and NaN if it gives two. */
static unit unit_of(const heading *h, const role *r) {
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

/* What the heading gives as its unit, if that is one of something else; or NULL. */
static const char *foreign_unit(const heading *h, const role *r) {
    const char *const stated[] = {h->unit, h->below};
    for (int k = 0; k < COUNT(stated); k++) {
        if (names_unit(stated[k], r, &(unit){0}) ||
            (r->measures == ANGLE && strlen(stated[k]) == 1 && !strchr("m%", *stated[k])))
            continue;
        if (is_unit(stated[k]) ||
            (strchr(stated[k], '/') && strlen(stated[k]) > 2 &&
             !has_word(stated[k], "rkb kb rt rf md")) ||
            has_word(stated[k], "gon grad grads"))
            return stated[k];
    }
    return NULL;
}

static bool is_asked(const char *asked, const heading *h, int column) {
    uint64_t number = 0;
    const size_t mnemonic = strcspn(h->text, ":");
    if (count_read(asked, &number)) return number == (uint64_t)column + 1;
    return strcasecmp(asked, h->text) == 0 || strcasecmp(asked, h->name) == 0 ||
           (strlen(asked) == mnemonic && strncasecmp(asked, h->text, mnemonic) == 0);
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

static int grade_unasked(const heading *h, const role *r) {
    const int by_words = grade_words(h, r);
    if (by_words == NO_MATCH && !(r->flags & KNOWN_BY_UNIT)) return NO_MATCH;
    const all_words all = words_of(h);
    if (has_word(all.text, r->vetoes) || has_word(h->name, ABOUT_OTHERS)) return NO_MATCH;
    const bool has_unit = unit_of(h, r).factor != 0;
    if (by_words == NO_MATCH)
        return has_unit && (*h->unit || *h->below || strlen(unit_of(h, r).name) > 1) ? BY_UNIT
                                                                                     : NO_MATCH;
    const bool lacks_unit = !has_unit && (r->flags & IS_OPTIONAL) && (r->flags & NEEDS_UNIT);
    if (!foreign_unit(h, r) && !lacks_unit)
        return !has_unit && strchr(h->name, '/') ? NO_MATCH : by_words;
    return (r->flags & IS_OPTIONAL) || strlen(h->name) == 1 ? NO_MATCH : WRONG_UNIT;
}

static int grade(const column_choice *c, const heading *h, int column) {
    if (c->asked && strcasecmp(c->asked, "none") == 0) return NO_MATCH;
    return c->asked && is_asked(c->asked, h, column) ? ASKED : grade_unasked(h, c->is);
}

/* The grade for one choice, unless another has a claim on the column. */
static int grade_among(const column_choice *choices, int count, int k, const heading *h,
                       int column) {
    const int own = grade(&choices[k], h, column);
    for (int other = 0; own > NO_MATCH && other < count; other++) {
        const column_choice *c = &choices[other];
        if (other < k && c->column == column) return NO_MATCH;
        if (other != k && own < ASKED && c->asked && is_asked(c->asked, h, column)) return NO_MATCH;
    }
    return own;
}

void roles_guess(column_choice *choices, int count, const heading *headings, int columns) {
    for (int k = 0; k < count; k++) {
        int best = NO_MATCH;
        choices[k].column = -1;
        /* Without the first, the rest do not matter. */
        for (int column = 0; column < columns && (k == 0 || choices[0].column >= 0); column++) {
            const int found = grade_among(choices, count, k, &headings[column], column);
            if (found > best) choices[k].column = column;
            if (found > best) best = found;
        }
    }
}

/* Whether two columns give the same readings, to their rounding. */
static dw_status columns_agree(sheet *s, const role *r, const int pair[2], bool *agree,
                               dw_error *error) {
    unit in[2];
    double offset = r->flags & MAY_BE_OFFSET ? NAN : 0;
    for (int k = 0; k < 2; k++) {
        in[k] = unit_of(&s->head.at[pair[k]], r);
        if (in[k].factor == 0) in[k].factor = 1;
    }
    *agree = (is_length(r) || r->measures == ANGLE) &&
             s->columns[pair[0]].readings == s->columns[pair[1]].readings;
    TRY(sheet_start(s, error));
    do {
        TRY(sheet_next(s, error));
        const double first = unit_convert(&in[0], sheet_value(s, pair[0]));
        const double apart = unit_convert(&in[1], sheet_value(s, pair[1])) - first;
        if (r->measures == ANGLE && first == 0 && apart == 0)
            continue; /* as at the top of a survey */
        if (isnan(offset)) offset = apart;
        const double gap = r->measures == ANGLE ? remainder(apart - offset, 360) : apart - offset;
        *agree &= !(fabs(gap) > (r->measures == ANGLE ? 0.11 : 0.7));
    } while (s->row.count > 0 && *agree);
    return DW_OK;
}

static dw_status settle_rival(sheet *s, const column_choice *c, int rival, const char *keys,
                              dw_error *error) {
    bool agree = false;
    TRY(columns_agree(s, c->is, (const int[]){c->column, rival}, &agree, error));
    if (agree) return DW_OK;
    return REFUSE_HEADER(s, error,
                         "two columns could give the %s: '%.60s' and '%.60s'. Set %s.%s to the "
                         "heading of one, or to its number, %d or %d",
                         c->is->name, s->head.at[c->column].text, s->head.at[rival].text, keys,
                         c->is->key, c->column + 1, rival + 1);
}

static dw_status refuse_asked(const sheet *s, const column_choice *c, const char *keys,
                              dw_error *error) {
    buffer list = {0};
    for (int k = 0; k < s->head.count; k++)
        buffer_printf(&list, "%s'%s'", k ? ", " : "", s->head.at[k].text);
    const dw_status status = REFUSE_HEADER(s, error, "%s.%s is '%.60s', but the columns are %s",
                                           keys, c->is->key, c->asked, buffer_text(&list));
    buffer_free(&list);
    return status;
}

static dw_status settle_unit(sheet *s, column_choice *c, dw_error *error) {
    const heading *h = &s->head.at[c->column];
    const role *r = c->is;
    const char *foreign = foreign_unit(h, r);
    c->in = unit_of(h, r);
    if (isnan(c->in.factor))
        return REFUSE_HEADER(s, error, "the %s has two different units", r->name);
    if (c->in.factor == 0 && !foreign && (r->flags & NEEDS_UNIT) && !is_length(r) && *h->unit)
        foreign = h->unit;
    /* A case that asks for a vertical depth by name knows that its well is vertical. */
    if (foreign && !(c->asked && is_length(r) && c->in.factor > 0)) {
        unit_find(foreign, r->measures, &c->in, error);
        error_prefix(error, "the %s: ", r->name);
        pages_locate(&s->file, s->place.page, s->place.line, error);
        return DW_ERROR_INPUT;
    }
    sheet_use(s, c->column, r->name, c->in.name);
    return DW_OK;
}

/* A column with no readings gives way to one that has some. */
static int weigh(const sheet *s, const column_choice *choices, int count, int k, int column) {
    const int found = grade_among(choices, count, k, &s->head.at[column], column);
    return s->columns[column].readings > 0 || found == ASKED || found == NO_MATCH ? 2 * found : 1;
}

static dw_status choose(sheet *s, column_choice *choices, int count, int k, const char *keys,
                        dw_error *error) {
    column_choice *c = &choices[k];
    int best = NO_MATCH;
    c->column = -1;
    c->in = (unit){0};
    for (int column = 0; column < s->head.count; column++) {
        const int found = weigh(s, choices, count, k, column);
        if (found > best) c->column = column;
        if (found > best) best = found;
    }
    if (c->asked && best < 2 * ASKED && strcasecmp(c->asked, "none") != 0)
        return refuse_asked(s, c, keys, error);
    if (c->column < 0) return DW_OK;
    TRY(settle_unit(s, c, error));
    for (int rival = c->column + 1, rivals = 0; best > 1 && rival < s->head.count; rival++) {
        if (weigh(s, choices, count, k, rival) != best) continue;
        if (++rivals > 8)
            return REFUSE_HEADER(s, error, "over 8 columns could give the %s; set %s.%s",
                                 c->is->name, keys, c->is->key);
        TRY(settle_rival(s, c, rival, keys, error));
    }
    return DW_OK;
}

dw_status roles_choose(sheet *s, column_choice *choices, int count, const char *keys,
                       dw_error *error) {
    for (int k = 0; k < count; k++) TRY(choose(s, choices, count, k, keys, error));
    s->head.fit.key = choices[0].column;
    return sheet_start(s, error);
}

dw_status refuse_cell(const sheet *s, const column_choice *choice, dw_error *error) {
    const char *text = cell_text(&s->row, choice->column);
    return REFUSE_ROW(s, error, "the %s, '%.40s', is not a number%s", choice->is->name, text,
                      number_advice(text));
}
