/* Reads deviation surveys as people save them. */
#include "input/survey_file.h"

#include "base/text.h"
#include "input/bearing.h"
#include "input/read.h"
#include "model/unit_grammar.h"
#include "sheets/words.h"

enum { MOST_STATIONS = 200000, MOST_LINES = 1000000 };

#define AZIMUTH_WORDS "az azi azm azim azimuth hazi"
#define OTHER_ANGLES                                                                               \
    "toolface tool face tf gtf mtf closure cl cls clos section vs rate build turn dogleg course "  \
    "declination field target pad p"

static const role INCLINATION_ROLE = {
    .name = "inclination",
    .key = "inclination",
    .measures = ANGLE,
    .words = {"inc incl inclin inclination", "dev devi deviation drift zenith", "angle dip"},
    .vetoes = AZIMUTH_WORDS " direction dir bearing magnetic mag " OTHER_ANGLES};
static const role AZIMUTH_ROLE = {.name = "azimuth",
                                  .key = "azimuth",
                                  .measures = ANGLE,
                                  .words = {AZIMUTH_WORDS, "direction bearing", "dir"},
                                  .vetoes = OTHER_ANGLES,
                                  .flags = MAY_BE_OFFSET};
static const role VERTICAL_ROLE = {
    .name = "vertical depth",
    .key = "vertical_depth",
    .measures = TRUE_DEPTH,
    .words = {"tvd vd mvd mtvd fttvd tvdrf tvdkb tvdrkb tvdrt verticaldepth trueverticaldepth",
              "vertical vert", ""},
    .vetoes = "tvdss ss subsea msl masl elevation rate course section sec sect",
    .flags = MAY_BE_OFFSET | IS_OPTIONAL};

/* A table with only vertical depths may be one of casing or formations, and ranks lower. */
static header_fit judge(const void *context, const heading *headings, int count) {
    column_choice columns[ROLES];
    memcpy(columns, context, sizeof columns);
    roles_guess(columns, ROLES, headings, count);
    const int rank = columns[INCLINATION].column >= 0 ? 2 : columns[VERTICAL].column >= 0;
    return (header_fit){columns[MEASURED].column >= 0 ? rank : 0, columns[MEASURED].column};
}

static dw_status settle_depth_unit(survey_reader *r, dw_error *error) {
    unit *in = &r->columns[MEASURED].in;
    const unit stated =
        r->branch->survey_unit == 1 ? (unit){LENGTH, "ft", FOOT, 0} : *unit_base(LENGTH);
    if (in->factor == 0) *in = depth_unit_in_titles(buffer_text(&r->file->titles));
    if (given(r->branch->survey_unit) && in->factor > 0 && !units_agree(in, &stated))
        return BAD_INPUT(error, "%s says that its depths are in %s, but survey_unit says otherwise",
                         r->name, in->name);
    if (given(r->branch->survey_unit)) *in = stated;
    if (in->factor > 0) return DW_OK;
    return BAD_INPUT(error,
                     "cannot tell whether the depths in %s are in metres or feet; add "
                     "'survey_unit: m' or 'survey_unit: ft' to the branch",
                     r->name);
}

/* A column with no unit of its own has that of its fellow. */
static dw_status settle_units(survey_reader *r, dw_error *error) {
    column_choice *c = r->columns;
    TRY(settle_depth_unit(r, error));
    if (c[VERTICAL].in.factor == 0) c[VERTICAL].in = c[MEASURED].in;
    if (c[INCLINATION].in.factor == 0) c[INCLINATION].in = *unit_base(ANGLE);
    if (c[AZIMUTH].in.factor == 0) c[AZIMUTH].in = c[INCLINATION].in;
    for (int k = 0; k < ROLES; k++)
        if (c[k].column >= 0) sheet_use(r->file, c[k].column, c[k].is->name, c[k].in.name);
    return DW_OK;
}

static const char *text_of(const survey_reader *r, int k) {
    return cell_text(&r->file->row, r->columns[k].column);
}

static double value_of(survey_reader *r, int k) {
    return sheet_value(r->file, r->columns[k].column) * r->columns[k].in.factor;
}

static dw_status check_width(survey_reader *r, dw_error *error) {
    const cells *row = &r->file->row;
    const int width = r->file->head.count;
    const char *after_depth = cell_text(row, r->columns[MEASURED].column + 1);
    if (row->count <= width || r->file->file.has_cells) return DW_OK;
    if (strlen(text_of(r, MEASURED)) <= 2 && strspn(after_depth, "0123456789") == 3)
        return REFUSE_ROW(
            r->file, error,
            "has %d cells under %d headings; write no thousands separators, or quote the number",
            row->count, width);
    if (!r->first_unheaded && is_numeral(cell_text(row, width)))
        r->first_unheaded = r->file->line.number;
    return DW_OK;
}

static dw_status add_row(survey_reader *r, const survey_row *row, dw_error *error) {
    survey_rows *found = &r->found;
    const size_t count = (size_t)found->count;
    const double depth = sheet_value(r->file, r->columns[MEASURED].column);
    if (count > 0 && depth < r->last_depth)
        return REFUSE_ROW(r->file, error,
                          "the depth %s follows %s; depths must increase down the file",
                          number_rounded(depth, 10).text, number_rounded(r->last_depth, 10).text);
    if (count == MOST_STATIONS)
        return REFUSE_ROW(r->file, error, "a survey may have at most %d stations", MOST_STATIONS);
    found->rows = arena_grow(&r->memory, found->rows, count, count + 1, sizeof *row);
    if (!found->rows) return OUT_OF_MEMORY(error);
    found->rows[found->count++] = *row;
    r->last_depth = depth;
    return DW_OK;
}

/* A row may mark a depth, such as a casing's shoe, with words or nothing in place of its angles. */
static bool is_marker(const survey_reader *r, const survey_row *row) {
    const char *text = text_of(r, r->found.has_angles ? INCLINATION : VERTICAL);
    if (given(r->found.has_angles ? row->inclination : row->vertical)) return false;
    if (*text != '\0' && is_null(text)) return true;
    return !given(row->azimuth) &&
           (*text == '\0' || (strlen(text) > 2 && *text != '=' &&
                              strpbrk(text + 1, "abcdefghijklmnopqrstuvwxyzDPOS")));
}

static dw_status read_row(survey_reader *r, dw_error *error) {
    survey_row row = {value_of(r, MEASURED), value_of(r, INCLINATION), value_of(r, AZIMUTH),
                      value_of(r, VERTICAL), r->file->line.number};
    if (!given(row.azimuth)) row.azimuth = bearing_read(text_of(r, AZIMUTH));
    TRY(check_width(r, error));
    if (!given(row.measured)) return refuse_cell(r->file, &r->columns[MEASURED], error);
    if (is_marker(r, &row)) {
        r->markers++;
        r->last_marker = fmax(r->last_marker, sheet_value(r->file, r->columns[MEASURED].column));
        return DW_OK;
    }
    if (!given(r->found.has_angles ? row.inclination : row.vertical))
        return refuse_cell(r->file, &r->columns[r->found.has_angles ? INCLINATION : VERTICAL],
                           error);
    if (!given(row.azimuth) && !is_null(text_of(r, AZIMUTH)) && row.inclination != 0)
        return refuse_cell(r->file, &r->columns[AZIMUTH], error);
    return add_row(r, &row, error);
}

/* A dip counts from the horizontal, with either sign, unless it starts near zero at the wellhead.
 */
static void settle_dips(survey_reader *r) {
    const survey_rows *found = &r->found;
    const char *name = r->file->head.at[r->columns[INCLINATION].column].text;
    const double first = found->rows[0].inclination;
    r->is_dip =
        has_word(name, "horizontal") || (has_word(name, "dip") && !has_word(name, "vertical") &&
                                         (fabs(first) > 45 || !found->from_wellhead));
    for (survey_row *row = found->rows; r->is_dip && row < found->rows + found->count; row++)
        row->inclination = 90 - (first < 0 ? -row->inclination : row->inclination);
}

/* Inclined hole with no azimuth has the last one above it, or else the first below. */
static void fill_azimuths(survey_reader *r) {
    const survey_rows *found = &r->found;
    double known = 0;
    for (int k = found->count - 1; k >= 0; k--)
        if (found->rows[k].inclination > 0) known = given_or(found->rows[k].azimuth, known);
    for (survey_row *row = found->rows; row < found->rows + found->count; row++) {
        if (row->inclination == 0) row->azimuth = given_or(row->azimuth, 0);
        else {
            r->no_azimuths += !given(row->azimuth);
            known = row->azimuth = given_or(row->azimuth, known);
        }
    }
}

static dw_status check_ranges(const survey_reader *r, dw_error *error) {
    for (const survey_row *row = r->found.rows; row < r->found.rows + r->found.count; row++)
        if (row->measured < 0 || row->inclination < 0 || row->inclination > 180 ||
            row->azimuth < -360 || row->azimuth > 720)
            return REFUSE_LINE(r->file, row->line, error,
                               "depth %s, inclination %s and azimuth %s: a depth is from 0, an "
                               "inclination from 0 to 180 degrees, an azimuth from -360 to 720",
                               SHOWN(row->measured), SHOWN(row->inclination), SHOWN(row->azimuth));
    return DW_OK;
}

static dw_status read_rows(survey_reader *r, dw_error *error) {
    const int angles = r->columns[INCLINATION].column;
    r->found.has_angles =
        angles >= 0 && (r->file->columns[angles].readings > 0 || r->columns[VERTICAL].column < 0);
    for (;;) {
        TRY(sheet_next(r->file, error));
        if (r->file->row.count == 0) break;
        TRY(read_row(r, error));
    }
    if (r->found.count == 0) return BAD_INPUT(error, "%s has fewer than two stations", r->name);
    if (r->found.has_angles) settle_dips(r);
    if (r->found.has_angles) fill_azimuths(r);
    return check_ranges(r, error);
}

static dw_status read_survey(survey_reader *r, const char *keys, survey *out, dw_error *error) {
    const sheet_kind kind = {.judge = judge,
                             .expected =
                                 "measured depth and inclination or vertical depth, such as "
                                 "'MD [m], INC [deg], AZI [deg]'",
                             .clues = MEASURED_WORDS " " DEPTH_WORDS,
                             .most_lines = MOST_LINES};
    TRY(roles_open(&r->file, r->name, kind, r->columns, ROLES, keys, error));
    TRY(settle_units(r, error));
    TRY(read_rows(r, error));
    const dw_status status = survey_lay(&r->s->memory, &r->found, out, error);
    if (status != DW_OK)
        pages_locate(&r->file->file, r->file->place.page, r->found.bad_line, error);
    TRY(status);
    survey_describe(r, out);
    return DW_OK;
}

dw_status spec_read_survey(spec *s, int k, dw_error *error) {
    const case_values v = values_of(s);
    const branch_inputs *b = branch_of(&v, k);
    survey_reader r = {
        .s = s,
        .branch = b,
        .name = spec_file_path(s, &b->survey),
        .columns = {{.is = &MEASURED_DEPTH_ROLE, .asked = spec_text(s, &b->survey_columns.depth)},
                    {.is = &INCLINATION_ROLE,
                     .asked = spec_text(s, &b->survey_columns.inclination)},
                    {.is = &AZIMUTH_ROLE, .asked = spec_text(s, &b->survey_columns.azimuth)},
                    {.is = &VERTICAL_ROLE,
                     .asked = spec_text(s, &b->survey_columns.vertical_depth)}},
        .found.from_wellhead = !given(b->parent)};
    const char *keys =
        arena_format(&r.memory, "%s_columns", slot_path(s, slot_of(&v, &b->survey)).text);
    const dw_status status =
        r.name && keys ? read_survey(&r, keys, &s->surveys[k], error) : OUT_OF_MEMORY(error);
    sheet_close(r.file);
    arena_free(&r.memory);
    if (status == DW_ERROR_INPUT) input_locate(&v, &b->survey, error);
    return status;
}
