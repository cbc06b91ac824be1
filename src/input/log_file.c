/* Reads measured logs as people save them. */
#include "base/text.h"
#include "input/read.h"
#include "sheets/roles.h"

enum { MOST_POINTS = 1000000, MOST_LINES = 4000000 };

/* Readings at the surface, of the tool itself, or worked out from others. */
#define NOT_OF_THE_FLUID                                                                           \
    "surface surf head wellhead wh whp wht thp tht chp sihp siwhp lubricator separator lip "       \
    "ambient atmospheric baro saturation sat tsat psat boiling bpd internal int electronics "      \
    "board pcb battery cpu flask dewar cable line dp dt"

static const role PRESSURE_ROLE = {
    .name = "pressure",
    .key = "pressure",
    .measures = PRESSURE_LEVEL,
    .words = {"pressure pressures press pres prs p bhp bhfp fbhp sbhp wpre pwf pws", "", ""},
    .vetoes = NOT_OF_THE_FLUID " annulus annular pump",
    .doubts = "cal calibration raw",
    .flags = KNOWN_BY_UNIT | NEEDS_UNIT,
    .example = "pressure [barg]"};
static const role TEMPERATURE_ROLE = {
    .name = "temperature",
    .key = "temperature",
    .measures = TEMPERATURE_LEVEL,
    .words = {"temperature temperatures temp tmp t bht wtep wtem", "", ""},
    .vetoes = NOT_OF_THE_FLUID,
    .doubts = "cal calibration raw tool transducer quartz gauge pres press pressure compensation",
    .flags = KNOWN_BY_UNIT | NEEDS_UNIT,
    .example = "temperature [degC]"};
static const role RATE_ROLE = {.name = "mass rate",
                               .key = "rate",
                               .measures = MASS_RATE,
                               .words = {"flow rate flowrate massflow q", "", ""},
                               .vetoes =
                                   NOT_OF_THE_FLUID " steam water brine liquid gas pump injection",
                               .flags = NEEDS_UNIT | IS_OPTIONAL,
                               .example = "flow [t/h]"};

/* What no well can hold, with room for a gauge's drift. */
static const double POSSIBLE[LOG_COLUMNS][2] = {{-200, 5e4}, {-1e5, 3e8}, {220, 1300}, {-1e4, 1e4}};

typedef struct {
    spec *s;
    const char *name;
    sheet *file;
    column_choice columns[LOG_COLUMNS];
    long impossible[LOG_COLUMNS];
    long first_impossible[LOG_COLUMNS]; /* its line */
} log_reader;

static header_fit judge(const void *context, const heading *headings, int count) {
    column_choice c[LOG_COLUMNS];
    memcpy(c, context, sizeof c);
    roles_guess(c, LOG_COLUMNS, headings, count);
    const bool measures =
        c[LOG_PRESSURE].column >= 0 || c[LOG_TEMPERATURE].column >= 0 || c[LOG_RATE].column >= 0;
    return (header_fit){c[LOG_DEPTH].column >= 0 && measures, c[LOG_DEPTH].column};
}

static dw_status check_units(const log_reader *r, dw_error *error) {
    for (const column_choice *c = r->columns; c < r->columns + LOG_COLUMNS; c++)
        if (c->column >= 0 && c->in.factor == 0)
            return REFUSE_HEADER(r->file, error, "the %s needs its unit, as in '%s'", c->is->name,
                                 c->is->example);
    return DW_OK;
}

static dw_status read_value(log_reader *r, int kind, double *value, dw_error *error) {
    const column_choice *c = &r->columns[kind];
    *value = unit_convert(&c->in, sheet_value(r->file, c->column));
    if (!given(*value) && (kind == LOG_DEPTH || !is_null(cell_text(&r->file->row, c->column))))
        return refuse_cell(r->file, c, error);
    if (*value >= POSSIBLE[kind][0] && *value <= POSSIBLE[kind][1]) return DW_OK;
    if (kind == LOG_DEPTH)
        return REFUSE_ROW(r->file, error,
                          "the depth is %s m; it must count down the hole, to at most 50 km",
                          SHOWN(*value));
    if (given(*value) && r->impossible[kind]++ == 0)
        r->first_impossible[kind] = r->file->line.number;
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
    out->count++;
    return DW_OK;
}

/* A few impossible readings are a tool's faults; many mean a wrong unit or column. */
static dw_status weigh_impossible(log_reader *r, int kind, dw_error *error) {
    const column_choice *c = &r->columns[kind];
    const long count = r->impossible[kind];
    if (count == 0) return DW_OK;
    long *readings = &r->file->columns[c->column].readings;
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
        if (!top || p->value[LOG_DEPTH] < top[LOG_DEPTH]) top = p->value;
        if (!bottom || p->value[LOG_DEPTH] > bottom[LOG_DEPTH]) bottom = p->value;
    }
    if (!top || bottom[LOG_DEPTH] - top[LOG_DEPTH] < 200) return;
    const double gradient =
        (bottom[LOG_PRESSURE] - top[LOG_PRESSURE]) / (bottom[LOG_DEPTH] - top[LOG_DEPTH]);
    if (gradient > 0 && gradient < 2.5e4) return;
    buffer_printf(
        &r->s->warnings,
        "%s: the pressure under '%s' changes by %s bar in 100 m, where water's rises by 10. %s\n",
        r->name, r->file->head.at[r->columns[LOG_PRESSURE].column].text,
        number_rounded(gradient * 1e-3, 3).text,
        gradient > 0 ? "Check the units" : "It may have been read at the surface");
}

static dw_status read_log(log_reader *r, const char *keys, measured_log *out, dw_error *error) {
    const sheet_kind kind = {.judge = judge,
                             .expected = "measured depth and a reading, such as "
                                         "'MD [m], pressure [barg], temperature [degC]'",
                             .clues = MEASURED_WORDS " " DEPTH_WORDS,
                             .most_lines = MOST_LINES};
    TRY(roles_open(&r->file, r->name, kind, r->columns, LOG_COLUMNS, keys, error));
    TRY(check_units(r, error));
    for (;;) {
        TRY(sheet_next(r->file, error));
        if (r->file->row.count == 0) break;
        TRY(read_point(r, out, error));
    }
    for (int k = 0; k < LOG_COLUMNS; k++) TRY(weigh_impossible(r, k, error));
    warn_of_gradient(r, out);
    out->has_rates = r->columns[LOG_RATE].column >= 0;
    buffer_printf(&r->s->notes, "%s: a log of %d depths\n", r->name, out->count);
    sheet_describe(r->file, &r->s->notes, &r->s->warnings);
    return DW_OK;
}

dw_status spec_read_log(spec *s, dw_error *error) {
    const case_values v = values_of(s);
    const root_inputs *top = top_of(&v);
    log_reader r = {
        .s = s,
        .name = spec_file_path(s, &top->log),
        .columns = {{.is = &MEASURED_DEPTH_ROLE, .asked = spec_text(s, &top->log_columns.depth)},
                    {.is = &PRESSURE_ROLE, .asked = spec_text(s, &top->log_columns.pressure)},
                    {.is = &TEMPERATURE_ROLE, .asked = spec_text(s, &top->log_columns.temperature)},
                    {.is = &RATE_ROLE, .asked = spec_text(s, &top->log_columns.rate)}}};
    const char *keys = arena_format(&s->memory, "%s.log_columns", s->path);
    const dw_status status =
        r.name && keys ? read_log(&r, keys, &s->log, error) : OUT_OF_MEMORY(error);
    sheet_close(r.file);
    if (status == DW_ERROR_INPUT) input_locate(&v, &top->log, error);
    return status;
}
