/* Reads measured logs, curves and histories as people save them. */
#include "base/text.h"
#include "input/log_roles.h"
#include "sheets/roles.h"
#include "sheets/words.h"

enum { MOST_POINTS = 1000000, MOST_LINES = 4000000 };

/* What no well can hold, with room for a gauge's drift. */
static const double POSSIBLE[LOG_COLUMNS][2] = {
    [LOG_PRESSURE] = {-1e5, 3e8}, {220, 1300}, {-1e4, 1e4}, {1e4, 5e6}};

typedef struct {
    spec *s;
    const log_form *form;
    const char *name;
    sheet *file;
    column_choice columns[LOG_COLUMNS];
    long impossible[LOG_COLUMNS];
    long first_impossible[LOG_COLUMNS]; /* its line */
    double stray_place;                 /* the first that is impossible */
    bool is_fitted;
} log_reader;

static header_fit judge(const void *context, const heading *headings, int count) {
    column_choice c[LOG_COLUMNS];
    memcpy(c, context, sizeof c);
    roles_guess(c, LOG_COLUMNS, headings, count);
    bool measures = false;
    for (int k = LOG_PRESSURE; k < LOG_COLUMNS; k++) measures |= c[k].column >= 0;
    return (header_fit){c[LOG_PLACE].column >= 0 && measures, c[LOG_PLACE].column};
}

static dw_status check_units(const log_reader *r, dw_error *error) {
    for (const column_choice *c = r->columns; c < r->columns + LOG_COLUMNS; c++)
        if (c->column >= 0 && c->in.factor == 0)
            return REFUSE_HEADER(r->file, error, "the %s needs its unit, as in '%s'", c->is->name,
                                 c->is->example);
    return DW_OK;
}

/* Among several rates at a wellhead, any that is not called the total may be that of one phase. */
static dw_status check_total(const log_reader *r, const char *keys, dw_error *error) {
    const column_choice *c = &r->columns[LOG_RATE];
    const header *head = &r->file->head;
    if (c->column < 0 || c->asked || has_word(head->at[c->column].name, TOTAL_WORDS " head"))
        return DW_OK;
    for (int k = 0; k < head->count; k++)
        if (k != c->column && unit_of(&head->at[k], c->is).factor > 0)
            return REFUSE_HEADER(r->file, error,
                                 "'%.60s' stands beside '%.60s', and may not be the total flow. If "
                                 "it is, set %s.rate to %d; else add a column of their sum",
                                 head->at[c->column].text, head->at[k].text, keys, c->column + 1);
    return DW_OK;
}

/* A history with no gauge is compared with the wellhead. */
static dw_status check_at_head(const log_reader *r, const char *keys, dw_error *error) {
    for (int kind = LOG_PRESSURE; kind <= LOG_TEMPERATURE; kind++) {
        const column_choice *c = &r->columns[kind];
        if (c->column < 0 || c->asked) continue;
        const heading *h = &r->file->head.at[c->column];
        if (has_word(h->text, TOOL_WORDS) && !has_word(h->text, WELLHEAD_WORDS))
            return REFUSE_HEADER(r->file, error,
                                 "'%.60s' may have been read down the hole. If so, give the test "
                                 "its `gauge`; if it is the wellhead's, set %s.%s to %d",
                                 h->text, keys, c->is->key, c->column + 1);
    }
    return DW_OK;
}

/* A rate counts out of the well. */
static void turn_injection(const log_reader *r, measured_log *log) {
    const int column = r->columns[LOG_RATE].column;
    if (column < 0 ||
        !has_word(r->file->head.at[column].name, "injection injected inj pump pumped"))
        return;
    for (log_point *p = log->points; p < log->points + log->count; p++)
        p->value[LOG_RATE] = -fabs(p->value[LOG_RATE]);
    buffer_printf(&r->s->notes, "%s: '%s' is taken to go into the well\n", r->name,
                  r->file->head.at[column].text);
}

static dw_status read_value(log_reader *r, int kind, double *value, dw_error *error) {
    const column_choice *c = &r->columns[kind];
    *value = unit_convert(&c->in, sheet_value(r->file, c->column));
    if (!given(*value) && (kind == LOG_PLACE || !is_null(cell_text(&r->file->row, c->column))))
        return refuse_cell(r->file, c, error);
    const double *range = kind == LOG_PLACE ? r->form->places : POSSIBLE[kind];
    if (*value >= range[0] && *value <= range[1]) return DW_OK;
    if (given(*value) && r->impossible[kind]++ == 0) {
        r->first_impossible[kind] = r->file->line.number;
        if (kind == LOG_PLACE) r->stray_place = *value;
    }
    *value = NAN;
    return DW_OK;
}

static dw_status read_point(log_reader *r, measured_log *out, dw_error *error) {
    const size_t used = (size_t)out->count;
    const sheet *file = r->file;
    if (used == MOST_POINTS)
        return BAD_INPUT(error, "%s is past the limit of %d rows", r->name, MOST_POINTS);
    /* In text, a number next to the last heading's may show that a cell has been split. */
    if (!file->file.has_cells && file->head.needed == file->head.count &&
        is_numeral(cell_text(&file->row, file->head.count)))
        return REFUSE_ROW(file, error, "has more cells than the header");
    out->points = arena_grow(&r->s->memory, out->points, used, used + 1, sizeof(log_point));
    if (!out->points) return OUT_OF_MEMORY(error);
    for (int kind = 0; kind < LOG_COLUMNS; kind++)
        TRY(read_value(r, kind, &out->points[used].value[kind], error));
    out->points[used].line = file->line.number;
    out->count += given(out->points[used].value[LOG_PLACE]);
    return DW_OK;
}

/* A few impossible readings are a tool's faults; many mean a wrong unit or column. */
static dw_status weigh_impossible(log_reader *r, int kind, dw_error *error) {
    const column_choice *c = &r->columns[kind];
    const long count = r->impossible[kind];
    if (count == 0) return DW_OK;
    long *readings = &r->file->columns[c->column].readings;
    if (kind == LOG_PLACE && (r->is_fitted || 2 * count >= *readings))
        return REFUSE_LINE(r->file, r->first_impossible[kind], error, "the %s is %s %s", c->is->key,
                           SHOWN(r->stray_place), r->form->place_rule);
    if (2 * count > *readings)
        return REFUSE_LINE(
            r->file, r->first_impossible[kind], error,
            "%ld of the %ld readings of %s cannot be a well's, in %s; check the unit", count,
            *readings, c->is->name, c->in.name);
    *readings -= count;
    buffer_printf(&r->s->warnings,
                  "%s: %ld of the readings of %s cannot be a well's, and are left out; the first "
                  "is on line %ld\n",
                  r->name, count, c->is->name, r->first_impossible[kind]);
    return DW_OK;
}

/* Over a long stretch, the pressure rises by more than nothing and less than a heavy mud's. */
static void warn_of_gradient(const log_reader *r, const measured_log *log) {
    const double *top = NULL;
    const double *bottom = NULL;
    for (const log_point *p = log->points; p < log->points + log->count; p++) {
        if (!given(p->value[LOG_PRESSURE])) continue;
        if (!top || p->value[LOG_PLACE] < top[LOG_PLACE]) top = p->value;
        if (!bottom || p->value[LOG_PLACE] > bottom[LOG_PLACE]) bottom = p->value;
    }
    if (!top || bottom[LOG_PLACE] - top[LOG_PLACE] < 200) return;
    const double gradient =
        (bottom[LOG_PRESSURE] - top[LOG_PRESSURE]) / (bottom[LOG_PLACE] - top[LOG_PLACE]);
    if (gradient > 0 && gradient < 2.5e4) return;
    buffer_printf(
        &r->s->warnings,
        "%s: the pressure under '%s' changes by %s bar in 100 m, where water's rises by 10. %s\n",
        r->name, r->file->head.at[r->columns[LOG_PRESSURE].column].text,
        number_rounded(gradient * 1e-3, 3).text,
        gradient > 0 ? "Check the units" : "It may have been read at the surface");
}

static dw_status read_log(log_reader *r, const log_request *request, measured_log *out,
                          dw_error *error) {
    const sheet_kind kind = {.judge = judge,
                             .expected = r->form->expected,
                             .clues = r->form->clues,
                             .most_lines = MOST_LINES};
    TRY(roles_open(&r->file, r->name, kind, r->columns, LOG_COLUMNS, request->keys, error));
    TRY(check_units(r, error));
    if (request->kind != LOG_TEST) TRY(check_total(r, request->keys, error));
    if (request->kind == HISTORY_TEST && !request->at_gauge)
        TRY(check_at_head(r, request->keys, error));
    for (;;) {
        TRY(sheet_next(r->file, error));
        if (r->file->row.count == 0) break;
        TRY(read_point(r, out, error));
    }
    for (int k = 0; k < LOG_COLUMNS; k++) TRY(weigh_impossible(r, k, error));
    if (request->kind == LOG_TEST) warn_of_gradient(r, out);
    else turn_injection(r, out);
    out->rate_factor = r->columns[LOG_RATE].in.factor;
    for (int k = 0; k < LOG_COLUMNS; k++) out->has[k] = r->columns[k].column >= 0;
    out->file = r->name;
    buffer_printf(&r->s->notes, "%s: a %s of %d %s\n", r->name, r->form->noun, out->count,
                  r->form->rows);
    sheet_describe(r->file, &r->s->notes, &r->s->warnings);
    return DW_OK;
}

dw_status spec_read_log(spec *s, const log_request *request, measured_log *out, dw_error *error) {
    const case_values v = values_of(s);
    log_reader r = {.s = s,
                    .form = log_form_of(request),
                    .is_fitted = request->field != &top_of(&v)->log,
                    .name = spec_file_path(s, request->field)};
    for (int k = 0; k < LOG_COLUMNS; k++) {
        const role *is = r.form->roles[k] ? r.form->roles[k] : r.form->roles[LOG_PLACE];
        r.columns[k] =
            (column_choice){.is = is, .asked = r.form->roles[k] ? request->asked[k] : "none"};
    }
    const dw_status status =
        r.name && request->keys ? read_log(&r, request, out, error) : OUT_OF_MEMORY(error);
    sheet_close(r.file);
    if (status == DW_ERROR_INPUT) input_locate(&v, request->field, error);
    return advise_on_path(spec_text(s, request->field), status, error);
}
