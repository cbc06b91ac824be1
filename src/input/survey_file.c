/* Reads deviation surveys as people save them. */
#include "base/text.h"
#include "input/headings.h"
#include "input/read.h"
#include "input/sheet.h"

enum { MOST_STATIONS = 200000 };

#define FOOT 0.3048

typedef struct {
    spec *s;
    survey *out;
    const char *path;
    sheet file;
    buffer preamble;
    int header_cells;
    int column[OTHER_HEADING]; /* or -1 */
    char depth_heading[64];
    depth_unit unit;
    double degrees;      /* in the file's unit of angle */
    bool follows_column; /* whether the file's own vertical depths have been taken */
} survey_reader;

#define REFUSE_ROW(r, error, ...)                                                                  \
    (error_set(error, __VA_ARGS__),                                                                \
     error_prefix(error, "%s:%ld: ", (r)->path, (r)->file.lines.number), DW_ERROR_INPUT)

static int score_header(void *context, char *const *cells, int count) {
    bool seen[OTHER_HEADING + 1] = {false};
    (void)context;
    for (int k = 0; k < count; k++) seen[heading_of(cells[k])] = true;
    if (!seen[MEASURED_DEPTH] || !seen[INCLINATION] || is_prose(cells, count)) return 0;
    return 1 + seen[AZIMUTH];
}

/* Takes what a header, or a row of units under it, says of the units. */
static void read_units(survey_reader *r) {
    r->unit = join_units(r->unit, depth_unit_in(sheet_cell(&r->file, r->column[MEASURED_DEPTH])));
    if (has_word(sheet_cell(&r->file, r->column[INCLINATION]), "rad radian radians"))
        r->degrees = 180 / PI;
}

static dw_status read_header(survey_reader *r, dw_error *error) {
    TRY(sheet_open(&r->file, r->path, score_header, NULL, &r->preamble, error));
    if (r->file.count == 0)
        return BAD_INPUT(error,
                         "%s has no header that names measured depth and inclination, such as "
                         "'MD [m], INC [deg], AZI [deg]'",
                         r->path);
    r->header_cells = r->file.count;
    for (int h = 0; h < OTHER_HEADING; h++) r->column[h] = -1;
    for (int k = r->file.count - 1; k >= 0; k--)
        if (heading_of(r->file.cells[k]) != OTHER_HEADING)
            r->column[heading_of(r->file.cells[k])] = k;
    snprintf(r->depth_heading, sizeof r->depth_heading, "%s",
             r->file.cells[r->column[MEASURED_DEPTH]]);
    read_units(r);
    return DW_OK;
}

/* NaN if the cell is not a number, with at most a degree sign after it. */
static double number_in(survey_reader *r, heading h) {
    double value = NAN;
    const char *rest =
        r->column[h] < 0 ? NULL : number_read(sheet_number(&r->file, r->column[h]), &value);
    if (rest) rest += strspn(rest, " ");
    return rest && (*rest == '\0' || strcmp(rest, "\xc2\xb0") == 0) ? value : NAN;
}

/* Until the path is laid, a station's vertical depth is the file's own, or NaN. */
static dw_status add_station(survey_reader *r, double measured, double vertical, position direction,
                             dw_error *error) {
    const size_t count = (size_t)r->out->count;
    const survey_station *above = count > 0 ? &r->out->stations[count - 1] : NULL;
    if (above && measured == above->measured && dogleg(direction, above->direction) < 1e-6)
        return DW_OK;
    if (above && measured <= above->measured)
        return REFUSE_ROW(r, error, "the depth %s follows %s; depths must increase down the file",
                          number_rounded(measured, 10).text,
                          number_rounded(above->measured, 10).text);
    if (above && dogleg(direction, above->direction) > 3.1)
        return REFUSE_ROW(r, error, "the well turns right round since the last station");
    if (count == MOST_STATIONS)
        return REFUSE_ROW(r, error, "a survey may have at most %d stations", MOST_STATIONS);
    r->out->stations = arena_grow(&r->s->memory, r->out->stations, count, count + 1, sizeof *above);
    if (!r->out->stations) return OUT_OF_MEMORY(error);
    r->out->stations[r->out->count++] = (survey_station){measured, {vertical, 0, 0}, direction};
    return DW_OK;
}

static dw_status not_a_number(survey_reader *r, heading h, dw_error *error) {
    return REFUSE_ROW(r, error, "the %s, '%.40s', is not a number%s",
                      h == MEASURED_DEPTH ? "depth"
                      : h == INCLINATION  ? "inclination"
                                          : "azimuth",
                      sheet_cell(&r->file, r->column[h]),
                      number_advice(sheet_cell(&r->file, r->column[h])));
}

/* Whether a depth such as 1,000.5 has become two cells. */
static bool splits_thousands(const survey_reader *r) {
    const int depth = r->column[MEASURED_DEPTH];
    return r->file.count > r->header_cells && strlen(sheet_cell(&r->file, depth)) <= 2 &&
           strspn(sheet_cell(&r->file, depth + 1), "0123456789") == 3;
}

static dw_status read_row(survey_reader *r, bool from_head, dw_error *error) {
    const double measured = number_in(r, MEASURED_DEPTH);
    const double inclination = number_in(r, INCLINATION) * r->degrees;
    double azimuth = number_in(r, AZIMUTH) * r->degrees;
    const bool remark = !given(measured) && !given(inclination) && !given(azimuth) &&
                        !number_read(sheet_cell(&r->file, r->column[MEASURED_DEPTH]), &(double){0});
    if (remark && r->out->count == 0) read_units(r);
    if (remark) return DW_OK;
    if (r->file.delimiter == ' ' && r->file.count < r->header_cells)
        return REFUSE_ROW(r, error, "has %d cells under %d headings; put commas between the cells",
                          r->file.count, r->header_cells);
    if (splits_thousands(r))
        return REFUSE_ROW(r, error, "has %d cells under %d headings; write no thousands separators",
                          r->file.count, r->header_cells);
    if (r->column[AZIMUTH] < 0 || (inclination == 0 && !given(azimuth))) azimuth = 0;
    if (!given(measured) || !given(inclination) || !given(azimuth))
        return not_a_number(r,
                            !given(measured)      ? MEASURED_DEPTH
                            : !given(inclination) ? INCLINATION
                                                  : AZIMUTH,
                            error);
    if (measured < 0 || inclination < 0 || inclination > 180 || azimuth < -360 || azimuth > 720)
        return REFUSE_ROW(r, error,
                          "depth %s, inclination %s and azimuth %s: a depth is from 0, an "
                          "inclination from 0 to 180 degrees, an azimuth from -360 to 720",
                          SHOWN(measured), SHOWN(inclination), SHOWN(azimuth));
    if (from_head && r->out->count == 0 && measured > 0)
        TRY(add_station(r, 0, NAN, direction_of(0, 0), error));
    return add_station(r, measured, number_in(r, VERTICAL_DEPTH),
                       direction_of(inclination, azimuth), error);
}

static dw_status settle_unit(survey_reader *r, double stated, dw_error *error) {
    if (r->unit == UNIT_UNSAID) r->unit = depth_unit_in_preamble(buffer_text(&r->preamble));
    if (given(stated) && r->unit < UNIT_UNSAID && r->unit != stated)
        return BAD_INPUT(error, "%s says that its depths are in %s, but survey_unit says otherwise",
                         r->path, r->unit == IN_FEET ? "feet" : "metres");
    if (given(stated)) r->unit = (depth_unit)stated;
    if (r->unit < UNIT_UNSAID) return DW_OK;
    return BAD_INPUT(error,
                     "cannot tell whether the depths in %s are in metres or feet; add "
                     "'survey_unit: m' or 'survey_unit: ft' to the branch",
                     r->path);
}

static void note_datum(const survey_reader *r, buffer *notes) {
    buffer_add(notes, "  its datum, depth 0, is taken as the wellhead");
    for (const char *line = buffer_text(&r->preamble); *line != '\0';
         line += strcspn(line, "\n") + 1) {
        char text[100];
        snprintf(text, sizeof text, "%.*s", (int)strcspn(line, "\n"), line);
        if (!has_word(text, "datum kb rkb rf rt")) continue;
        for (size_t end = strlen(text); end > 0 && strchr(",; \t", text[end - 1]); end--)
            text[end - 1] = '\0';
        buffer_printf(notes, "; the file says '%s'", text + strspn(text, "# "));
        break;
    }
    buffer_add(notes, "\n");
}

static void note_survey(const survey_reader *r) {
    buffer *notes = &r->s->notes;
    const survey_station *last = &r->out->stations[r->out->count - 1];
    buffer_printf(notes, "%s: %d stations, with depths in %s under '%s', to %s m along the hole",
                  r->path, r->out->count, r->unit == IN_FEET ? "feet (ft)" : "metres (m)",
                  r->depth_heading, SHOWN(last->measured));
    if (r->out->stations[0].measured == 0)
        buffer_printf(notes, " and %s m vertical", SHOWN(last->at.vertical));
    buffer_add(notes, "\n");
    note_datum(r, notes);
    if (r->column[AZIMUTH] < 0)
        buffer_add(notes, "  it has no azimuths, so the well lies in one plane\n");
    if (r->follows_column)
        buffer_add(notes,
                   "  its stations are too far apart for minimum curvature alone, so the path "
                   "follows its own vertical depths\n");
}

/* Puts the stations in space. Where the arcs stray from the file's own vertical depths, as across
 * a long gap, those know better. They may count from another level. */
static dw_status lay_path(survey_reader *r, double scale, dw_error *error) {
    double level = NAN;
    for (int k = 0; k < r->out->count; k++) {
        survey_station *s = &r->out->stations[k];
        const double own = s->at.vertical * scale;
        s->measured *= scale;
        s->at = k > 0 ? arc_position(s - 1, s, s->measured) : (position){0, 0, 0};
        if (s->measured > 5e4)
            return BAD_INPUT(error, "%s runs deeper than the limit of 50 km", r->path);
        level = given_or(level, own - s->at.vertical);
        const double stray = own - level - s->at.vertical;
        if (k == 0 || !(fabs(stray) > 0.1 + 2e-4 * s->at.vertical)) continue;
        if (fabs(stray) > 1 + 1e-3 * s->measured + 0.1 * (s->measured - s[-1].measured))
            return BAD_INPUT(error,
                             "%s: at %s m along the hole its vertical depth is %s m, but its "
                             "angles give %s m; correct one, or remove that column",
                             r->path, SHOWN(s->measured), SHOWN(own - level),
                             SHOWN(s->at.vertical));
        s->at.vertical += stray;
        r->follows_column = true;
    }
    return DW_OK;
}

static dw_status read_survey(survey_reader *r, const branch_inputs *b, dw_error *error) {
    TRY(read_header(r, error));
    TRY(sheet_next(&r->file, error));
    while (r->file.count > 0) {
        TRY(read_row(r, !given(b->parent), error));
        TRY(sheet_next(&r->file, error));
    }
    if (r->out->count < 2) return BAD_INPUT(error, "%s has fewer than two stations", r->path);
    TRY(sheet_check_marks(&r->file, error));
    TRY(settle_unit(r, b->survey_unit, error));
    TRY(lay_path(r, r->unit == IN_FEET ? FOOT : 1, error));
    note_survey(r);
    return DW_OK;
}

const char *spec_file_path(spec *s, const char *name) {
    const char *source = s->items[ROOT][0].at->source;
    const char *slash = strrchr(source, '/');
    return arena_format(&s->memory, "%.*s%s", slash && *name != '/' ? (int)(slash + 1 - source) : 0,
                        source, name);
}

dw_status spec_read_surveys(spec *s, dw_error *error) {
    const case_values v = values_of(s);
    s->surveys = ARENA_NEW(&s->memory, survey, s->count[BRANCHES]);
    if (!s->surveys) return OUT_OF_MEMORY(error);
    for (int k = 0; k < s->count[BRANCHES]; k++) {
        const branch_inputs *b = branch_of(&v, k);
        if (!given(b->survey)) continue;
        survey_reader r = {.s = s,
                           .out = &s->surveys[k],
                           .unit = UNIT_UNSAID,
                           .degrees = 1,
                           .path =
                               spec_file_path(s, s->slots[slot_of(&v, &b->survey)].origin->text)};
        const dw_status status = r.path ? read_survey(&r, b, error) : OUT_OF_MEMORY(error);
        sheet_close(&r.file);
        buffer_free(&r.preamble);
        if (status == DW_ERROR_INPUT) input_locate(&v, &b->survey, error);
        TRY(status);
    }
    return DW_OK;
}
