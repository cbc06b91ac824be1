/* The columns of tables with a row for each node. */
#include "mesh/rock.h"
#include "results/columns.h"
#include "results/fields.h"

static const field DEPTH_FIELDS[] = {
    {"measured_depth_m", offsetof(station, measured)},
    {"vertical_depth_m", offsetof(station, at.vertical)},
};

static const field POINT_FIELDS[] = {
    {"pressure_Pa", offsetof(profile_point, pressure)},
    {"temperature_K", offsetof(profile_point, temperature)},
    {"gas_saturation", offsetof(profile_point, saturation)},
    {"liquid_superficial_velocity_m_s", offsetof(profile_point, velocity[LIQUID])},
    {"gas_superficial_velocity_m_s", offsetof(profile_point, velocity[GAS])},
    {"mass_rate_kg_s", offsetof(profile_point, mass_rate)},
    {"enthalpy_J_kg", offsetof(profile_point, enthalpy)},
    {"ncg_fraction", offsetof(profile_point, ncg_fraction)},
};

static const field PHASE_FIELDS[] = {
    {"liquid_density_kg_m3", offsetof(profile_point, density[LIQUID])},
    {"gas_density_kg_m3", offsetof(profile_point, density[GAS])},
    {"steam_fraction", offsetof(profile_point, steam_fraction)},
    {"boiling_temperature_K", offsetof(profile_point, boiling_temperature)},
    {"diameter_m", offsetof(profile_point, diameter)},
};

static const field SALT_FIELDS[] = {
    {"salt_fraction", offsetof(profile_point, salt_fraction)},
    {"liquid_salt_fraction", offsetof(profile_point, liquid_salt_fraction)},
    {"halite_saturation", offsetof(profile_point, halite_saturation)},
};

static const field MAP_FIELDS[] = {
    {"east_m", offsetof(station, at.east)},
    {"north_m", offsetof(station, at.north)},
};

static const field ROCK_POINT_FIELDS[] = {
    {"pressure_Pa", offsetof(rock_point, pressure)},
    {"temperature_K", offsetof(rock_point, temperature)},
    {"gas_saturation", offsetof(rock_point, saturation)},
    {"ncg_fraction", offsetof(rock_point, ncg_fraction)},
    {"initial_pressure_Pa", offsetof(rock_point, initial_pressure)},
    {"initial_temperature_K", offsetof(rock_point, initial_temperature)},
};

static const field ROCK_FIELDS[] = {
    {"porosity", offsetof(rock_inputs, porosity)},
    {"permeability_x_m2", offsetof(rock_inputs, along[EAST])},
    {"permeability_y_m2", offsetof(rock_inputs, along[NORTH])},
    {"permeability_z_m2", offsetof(rock_inputs, along[DOWN])},
};

/* A node as the tables give it: in the grid's coordinates, and numbered among all wells'. */
typedef struct {
    station place;
    int branch;
    int parent;
} well_node;

static well_node find_node(const member_builder *b, int node) {
    const int well = b->wells ? b->spec->reservoir->model.well_of[node] : 0;
    const member_builder *own = builder_well(b, well);
    const int first = own->spec->link.first_node;
    const double *head = top_of(&own->values)->location;
    well_node n = {own->shape.stations[node - first], own->spec->mesh.branch_of[node - first],
                   node > first ? first + own->spec->model.parent[node - first] : -1};
    n.place.at = position_add(n.place.at, 1, (position){head[DOWN], head[EAST], head[NORTH]});
    for (int k = 0; k < well; k++) n.branch += b->wells[k].spec->count[BRANCHES];
    return n;
}

/* With several wells, a branch is WELL.BRANCH. */
static void add_branch_column(const spec *s, dw_table *t) {
    const char **names = NULL;
    size_t count = 0;
    for (int well = 0; well < wells_in(s); well++) {
        const spec *own = well_at(s, well);
        for (int k = 0; k < own->count[BRANCHES] && !t->failed; k++, count++) {
            const char *name = own->items[BRANCHES][k].name;
            if (wells_in(s) > 1) name = arena_format(&t->memory, "%s.%s", own->name, name);
            names = arena_grow(&t->memory, names, count, count + 1, sizeof *names);
            t->failed |= !names || !name;
            if (names) names[count] = name;
        }
    }
    if (!t->failed) table_add_text(t, "branch", names, (int)count);
}

static void emit_profile(emitter e, const spec *s, const station *place,
                         const profile_point *point) {
    EMIT_FIELDS(&e, place, DEPTH_FIELDS);
    EMIT_FIELDS(&e, point, POINT_FIELDS);
    EMIT_FIELDS(&e, place, MAP_FIELDS);
    EMIT_FIELDS(&e, point, PHASE_FIELDS);
    if (s->fluid->has_salt) EMIT_FIELDS(&e, point, SALT_FIELDS);
}

void profile_columns(const spec *s, dw_table *t) {
    add_branch_column(s, t);
    emit_profile((emitter){.table = t}, s, NULL, NULL);
}

void profile_row(const member_builder *b, int node, const profile_point *point, double *row) {
    const well_node n = find_node(b, node);
    row[0] = n.branch;
    emit_profile((emitter){.row = row + 1}, b->spec, &n.place, point);
}

void inflow_columns(dw_table *t) {
    static const char *const NAMES[INFLOW_COLUMNS - 1] = {
        "measured_depth_m", "mass_rate_kg_s", "enthalpy_J_kg", "pressure_Pa", "drawdown_Pa"};
    table_add_text(t, "feed", NULL, 0);
    for (int k = 0; k < COUNT(NAMES); k++) table_add_column(t, "%s", NAMES[k]);
}

void inflow_row(const member_builder *b, int feed, const double *record,
                const profile_point *profile, double row[INFLOW_COLUMNS]) {
    const int node = b->spec->model.feed_node[feed];
    const double time = is_steady_run(&b->values) ? 0 : ((const step_record *)record)->time;
    const feed_record *flow = (const feed_record *)(record + REALS(step_record)) + feed;
    const double enthalpy =
        flow->rate > 0   ? host_of(b->spec->fluid)->feed_enthalpy(b, feed, time, flow->pressure)
        : flow->rate < 0 ? profile[node].enthalpy
                         : NAN;
    const double values[INFLOW_COLUMNS] = {0,
                                           b->shape.stations[node].measured,
                                           flow->rate,
                                           enthalpy,
                                           flow->pressure,
                                           feed_at(&b->values, feed, time).pressure -
                                               flow->pressure};
    memcpy(row, values, sizeof values);
}

static void emit_gauged(emitter e, const station *place, const gauge_record *gauge) {
    EMIT_FIELDS(&e, place, DEPTH_FIELDS);
    emit_gauge(&e, "", gauge);
}

void profiles_columns(const spec *s, dw_table *t) {
    table_add_column(t, "time_s");
    add_branch_column(s, t);
    emit_gauged((emitter){.table = t}, NULL, NULL);
}

void profiles_row(const member_builder *b, int node, const double *record,
                  double row[PROFILES_COLUMNS]) {
    const spec *well = well_at(b->spec, b->wells ? b->spec->reservoir->model.well_of[node] : 0);
    const gauge_record *gauges = gauge_records(well, record + well->link.record);
    const well_node n = find_node(b, node);
    row[0] = ((const step_record *)record)->time;
    row[1] = n.branch;
    emit_gauged((emitter){.row = row + 2}, &n.place,
                &gauges[well->count[GAUGES] + node - well->link.first_node]);
}

static void emit_shape(emitter e, const station *place, int parent) {
    EMIT_FIELDS(&e, place, DEPTH_FIELDS);
    EMIT_FIELDS(&e, place, MAP_FIELDS);
    emit(&e, "parent", parent);
}

void shape_columns(const spec *s, dw_table *t) {
    add_branch_column(s, t);
    emit_shape((emitter){.table = t}, NULL, 0);
}

void shape_row(const member_builder *b, int node, double row[SHAPE_COLUMNS]) {
    const well_node n = find_node(b, node);
    row[0] = n.branch;
    emit_shape((emitter){.row = row + 1}, &n.place, n.parent);
}

static void emit_traced_point(emitter *e, const profile_point *point) {
    static const int TRACED[] = {0, 1, 2, 5};
    for (int k = 0; k < COUNT(TRACED); k++) emit_fields(e, point, &POINT_FIELDS[TRACED[k]], 1);
}

void traced_profile_columns(bool depths, dw_table *t) {
    emitter e = {.table = t};
    emit_traced_point(&e, NULL);
    if (depths) EMIT_FIELDS(&e, NULL, DEPTH_FIELDS);
}

void traced_profile_row(const member_builder *b, int node, const profile_point *point, int columns,
                        double row[TRACED_PROFILE_SIZE]) {
    emitter e = {.row = row};
    emit_traced_point(&e, point);
    if (e.row == row + columns) return;
    const well_node n = find_node(b, node);
    EMIT_FIELDS(&e, &n.place, DEPTH_FIELDS);
}

static void emit_rock(emitter e, const spec *s, const double at[AXES], const rock_point *point,
                      const rock_inputs *rock) {
    static const char *const NAMES[AXES] = {"x_m", "y_m", "depth_m"};
    for (int axis = 0; axis < AXES; axis++) emit(&e, NAMES[axis], at[axis]);
    EMIT_FIELDS(&e, point, ROCK_POINT_FIELDS);
    EMIT_FIELDS(&e, rock, ROCK_FIELDS);
    if (s->fluid->has_salt) emit(&e, "salt_fraction", point ? point->salt_fraction : NAN);
}

void reservoir_columns(const spec *s, dw_table *t) {
    emit_rock((emitter){.table = t}, s, (double[AXES]){0}, NULL, NULL);
}

void reservoir_row(const member_builder *b, const double *result, int node,
                   double row[RESERVOIR_COLUMNS]) {
    const rock_point point = host_of(b->spec->fluid)->describe_rock(b, result, node);
    const rock_inputs rock = rock_around(&b->values, node);
    emit_rock((emitter){.row = row}, b->spec, b->spec->reservoir->places[node].of, &point, &rock);
}

void series_columns(dw_table *t) {
    table_add_column(t, "time_s");
    emit_gauge(&(emitter){.table = t}, "", NULL);
}

void series_row(const coupled_model *m, const double *record, int volume,
                double row[SERIES_COLUMNS]) {
    row[0] = ((const step_record *)record)->time;
    emit_gauge(&(emitter){.row = row + 1}, "", rock_gauges(m, record) + m->gauges + volume);
}

dw_status rock_cell_table(const rock_mesh *m, dw_table *t, dw_error *error) {
    for (int k = 0; m->cell_count > 0 && k < MOST_CORNERS; k++) table_add_column(t, "corner_%d", k);
    if (t->failed) return OUT_OF_MEMORY(error);
    for (int number = 0; number < m->cell_count; number++) {
        const mesh_element *cell = mesh_cell(m, number);
        double row[MOST_CORNERS];
        for (int k = 0; k < MOST_CORNERS; k++) row[k] = k < cell->count ? cell->node[k] : -1;
        TRY(table_append(t, row, "", error));
    }
    return DW_OK;
}
