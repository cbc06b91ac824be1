/* Reads a reservoir's initial state from a table of points, such as an earlier run's. */
#include "base/text.h"
#include "input/read.h"
#include "sheets/roles.h"
#include "sheets/words.h"

enum { MOST_ROWS = 5000000 };

static const role ROLES[STATE_COLUMNS] = {
    {"x", "x", LENGTH, 0, {"x east easting", "", ""}, "permeability", "x [m]", NULL},
    {"y", "y", LENGTH, 0, {"y north northing", "", ""}, "permeability", "y [m]", NULL},
    {"depth", "depth", LENGTH, 0, {"depth tvd", "", ""}, "measured", "depth [m]", NULL},
    {"pressure",
     "pressure",
     PRESSURE_LEVEL,
     NEEDS_UNIT,
     {"pressure pres p", "", ""},
     "initial partial capillary",
     "pressure [bar]",
     NULL},
    {"temperature",
     "temperature",
     TEMPERATURE_LEVEL,
     NEEDS_UNIT,
     {"temperature temp t", "", ""},
     "initial",
     "temperature [degC]",
     NULL},
    {"gas saturation",
     "gas_saturation",
     PROPORTION,
     0,
     {"saturation sg sv", "", ""},
     "initial liquid water",
     "gas_saturation",
     NULL},
    {"gas fraction",
     "ncg_fraction",
     FRACTION_OF_MASS,
     0,
     {"ncg", "", ""},
     "initial",
     "ncg_fraction",
     NULL},
    {"salt fraction",
     "salt_fraction",
     FRACTION_OF_MASS,
     0,
     {"salt salinity nacl", "", ""},
     "initial liquid",
     "salt_fraction",
     NULL}};

static const double POSSIBLE[STATE_COLUMNS][2] = {{-1e7, 1e7}, {-1e7, 1e7},    {-1e7, 1e7},
                                                  {1, 1e8},    {200, 1073.15}, {0, 1},
                                                  {-1e-4, 1},  {-1e-4, 1}};

static header_fit judge(const void *context, const heading *headings, int count) {
    column_choice c[STATE_COLUMNS];
    bool has_state = false;
    memcpy(c, context, sizeof c);
    roles_guess(c, STATE_COLUMNS, headings, count);
    for (int k = AXES; k < STATE_COLUMNS; k++) has_state |= c[k].column >= 0;
    return (header_fit){c[EAST].column >= 0 && has_state, c[EAST].column};
}

/* A height would be taken for no coordinate at all. */
static dw_status check_columns(const sheet *file, const column_choice *columns, dw_error *error) {
    for (int k = 0; k < file->head.count && columns[DOWN].column < 0; k++)
        if (has_word(file->head.at[k].name, "z elevation height"))
            return REFUSE_HEADER(file, error,
                                 "'%.60s' may count up or down; give a column of depths",
                                 file->head.at[k].text);
    for (const column_choice *c = columns; c < columns + STATE_COLUMNS; c++)
        if (c->column >= 0 && c->in.factor == 0 && (c->is->flags & NEEDS_UNIT))
            return REFUSE_HEADER(file, error, "the %s needs its unit, as in '%s'", c->is->name,
                                 c->is->example);
    return DW_OK;
}

static dw_status read_row(sheet *file, const column_choice *columns, state_row *row,
                          dw_error *error) {
    for (int k = 0; k < STATE_COLUMNS; k++) {
        const column_choice *c = &columns[k];
        row->value[k] = NAN;
        if (c->column < 0) continue;
        row->value[k] = unit_convert(c->in.factor > 0 ? &c->in : unit_base(c->is->measures),
                                     sheet_value(file, c->column));
        if (!given(row->value[k])) return refuse_cell(file, c, error);
        if (row->value[k] < POSSIBLE[k][0] || row->value[k] > POSSIBLE[k][1])
            return REFUSE_ROW(file, error, "the %s is %s in SI units, which no reservoir has",
                              c->is->name, SHOWN(row->value[k]));
    }
    return DW_OK;
}

static dw_status read_rows(spec *s, sheet **file, state_table *t, dw_error *error) {
    const sheet_kind kind = {.judge = judge,
                             .expected = "a place and its state, such as 'x [m], y [m], depth [m], "
                                         "pressure [bar], temperature [degC]'",
                             .most_lines = MOST_ROWS};
    const case_values v = values_of(s);
    column_choice columns[STATE_COLUMNS];
    for (int k = 0; k < STATE_COLUMNS; k++)
        columns[k] = (column_choice){
            .is = &ROLES[k], .asked = spec_text(s, &top_of(&v)->reservoir.start.columns[k])};
    TRY(roles_open(file, t->file, kind, columns, STATE_COLUMNS, "reservoir.initial.columns",
                   error));
    TRY(check_columns(*file, columns, error));
    for (;; t->count++) {
        TRY(sheet_next(*file, error));
        if ((*file)->row.count == 0) break;
        t->rows = arena_grow(&s->memory, t->rows, (size_t)t->count, (size_t)t->count + 1,
                             sizeof *t->rows);
        if (!t->rows) return OUT_OF_MEMORY(error);
        TRY(read_row(*file, columns, &t->rows[t->count], error));
    }
    buffer_printf(&s->notes, "%s: the state at %d points\n", t->file, t->count);
    sheet_describe(*file, &s->notes, &s->warnings);
    return t->count > 0 ? DW_OK : BAD_INPUT(error, "%s has no rows", t->file);
}

dw_status spec_read_state(spec *s, const double *field, dw_error *error) {
    state_table *t = &s->reservoir->start;
    sheet *file = NULL;
    t->file = spec_file_path(s, field);
    const dw_status status = t->file ? read_rows(s, &file, t, error) : OUT_OF_MEMORY(error);
    sheet_close(file);
    return status;
}
