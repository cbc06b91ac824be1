#include "sheets/roles.h"

#include "base/text.h"
#include "model/typed.h"
#include "sheets/words.h"

#include <math.h>
#include <string.h>
#include <strings.h>

enum { ASKED = BY_UNIT + WORD_GRADES + 1, MOST_RIVALS = 8 };

static bool is_asked(const char *asked, const heading *h, int column) {
    uint64_t number = 0;
    const size_t mnemonic = strcspn(h->text, ":");
    if (count_read(asked, &number)) return number == (uint64_t)column + 1;
    return strcasecmp(asked, h->text) == 0 || strcasecmp(asked, h->name) == 0 ||
           (strlen(asked) == mnemonic && strncasecmp(asked, h->text, mnemonic) == 0);
}

static int grade(const column_choice *c, const heading *h, int column) {
    if (c->asked && strcasecmp(c->asked, "none") == 0) return NO_MATCH;
    return c->asked && is_asked(c->asked, h, column) ? ASKED : match_grade(h, c->is);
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

static void voice_doubts(sheet *s, const column_choice *c, int found, const char *keys) {
    buffer *out = &s->file.doubts;
    for (int k = 0; c->column < 0 && k < s->head.count; k++) {
        if (!is_vetoed(&s->head.at[k], c->is)) continue;
        buffer_printf(out,
                      "no %s is read, as '%s' does not seem to be the well's own. If it is, set "
                      "%s.%s to %d\n",
                      c->is->name, s->head.at[k].text, keys, c->is->key, k + 1);
        return;
    }
    if (c->column >= 0 && found == DOUBTFUL)
        buffer_printf(out,
                      "'%s' is taken as the well's %s, for want of a better. If it is the tool's, "
                      "set %s.%s to none\n",
                      s->head.at[c->column].text, c->is->name, keys, c->is->key);
}

static void doubt_zero(sheet *s, const column_choice *c) {
    const heading *h = &s->head.at[c->column];
    if (c->is->measures == PRESSURE_LEVEL && c->in.offset == 0 && !ends_with(c->in.name, "ra") &&
        !ends_with(c->in.name, "ia") &&
        (has_word(h->text, "gauge gage g") || has_word(h->below, "gauge gage g")))
        buffer_printf(&s->file.doubts,
                      "'%s' is read as absolute, in %s. If it is above the atmosphere's, and so "
                      "1.01 bar more, write %sg\n",
                      h->text, c->in.name, c->in.name);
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
    if (c->column >= 0) TRY(settle_unit(s, c, error));
    if (!c->asked && c->is->doubts) voice_doubts(s, c, best / 2, keys);
    if (c->column >= 0) doubt_zero(s, c);
    for (int rival = c->column + 1, rivals = 0; best > 1 && rival < s->head.count; rival++) {
        if (weigh(s, choices, count, k, rival) != best) continue;
        if (++rivals > MOST_RIVALS)
            return REFUSE_HEADER(s, error, "over %d columns could give the %s; set %s.%s",
                                 MOST_RIVALS, c->is->name, keys, c->is->key);
        TRY(settle_rival(s, c, rival, keys, error));
    }
    return DW_OK;
}

dw_status roles_open(sheet **out, const char *name, sheet_kind kind, column_choice *choices,
                     int count, const char *keys, dw_error *error) {
    kind.context = choices;
    kind.has_remarks = true;
    if (choices[0].asked) kind.clues = NULL;
    TRY(sheet_open(out, name, &kind, error));
    sheet *s = *out;
    for (int k = 0; k < count; k++) TRY(choose(s, choices, count, k, keys, error));
    s->head.fit.key = choices[0].column;
    return sheet_start(s, error);
}

dw_status refuse_cell(const sheet *s, const column_choice *choice, dw_error *error) {
    const char *text = cell_text(&s->row, choice->column);
    return REFUSE_ROW(s, error, "the %s, '%.40s', is not a number%s", choice->is->name, text,
                      number_advice(text));
}
