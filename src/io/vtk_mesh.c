/* A reservoir as unstructured grids for ParaView, with z up. The numbers follow the XML as bytes.
 */
#include "base/text.h"
#include "io/replacing.h"
#include "io/vtk.h"

#include <stdlib.h>

#define START                                                                                      \
    "<?xml version=\"1.0\"?>\n<!-- A reservoir from driftwell -->\n<VTKFile version=\"1.0\" "

typedef struct {
    buffer xml;
    buffer data;
} vtu;

typedef struct {
    const dw_result *r;
    int points;
    int cells;
    bool has_centres; /* whether the rows after the points' are the cells' */
    double *values;   /* [rows] */
    vtu shape;
} mesh_writer;

static void add_array(vtu *v, const char *type, const char *name, int components, const void *bytes,
                      uint64_t size) {
    buffer_printf(&v->xml, "<DataArray type=\"%s\" Name=\"%s\" format=\"appended\" offset=\"%zu\"",
                  type, name, v->data.size);
    buffer_printf(&v->xml, components > 1 ? " NumberOfComponents=\"%d\"/>\n" : "/>\n", components);
    buffer_append(&v->data, &size, sizeof size);
    buffer_append(&v->data, bytes, size);
}

static void take_array(vtu *v, const char *type, const char *name, int components, buffer *bytes) {
    add_array(v, type, name, components, buffer_text(bytes), bytes->size);
    v->data.failed |= bytes->failed;
    buffer_free(bytes);
}

typedef struct {
    buffer corners;
    buffer ends;
    buffer types;
    int count;
} cell_lists;

static void add_cell(cell_lists *lists, const int *corners, int count, uint8_t type) {
    buffer_append(&lists->corners, corners, (size_t)count * sizeof *corners);
    buffer_append(&lists->ends, &(int){(int)(lists->corners.size / sizeof *corners)}, sizeof(int));
    buffer_append(&lists->types, &type, 1);
    lists->count++;
}

/* VTK's wedge runs the other way round. */
static dw_status add_listed(void *lists, const dw_table *t, const double *row, const char *text,
                            dw_error *error) {
    static const uint8_t TYPES[MOST_CORNERS + 1] = {[4] = 10, [5] = 14, [6] = 13, [8] = 12};
    int corners[MOST_CORNERS];
    int count = 0;
    (void)text, (void)error;
    while (count < t->count && count < MOST_CORNERS && row[count] >= 0) count++;
    for (int k = 0; k < count; k++)
        corners[k] = (int)row[count == 6 ? k - k % 3 + (3 - k % 3) % 3 : k];
    add_cell(lists, corners, count, TYPES[count]);
    return DW_OK;
}

/* Between a grid's nodes, along the axes that have more than one. */
static void add_boxes(cell_lists *lists, const int count[AXES], const int stride[AXES]) {
    static const uint8_t TYPES[] = {1, 3, 9, 12};
    int axes[AXES];
    int used = 0;
    for (int axis = 0; axis < AXES; axis++)
        if (count[axis] > 1) axes[used++] = axis;
    for (int i = 0; i < count[EAST] * count[NORTH] * count[DOWN]; i++) {
        int corners[MOST_CORNERS] = {0};
        bool fits = true;
        for (int k = 0; k < used; k++)
            fits &= i / stride[axes[k]] % count[axes[k]] + 1 < count[axes[k]];
        for (int corner = 0; corner < 1 << used; corner++) {
            const int steps[AXES] = {(corner ^ corner >> 1) & 1, corner >> 1 & 1, corner < 4};
            corners[corner] = i;
            for (int k = 0; k < used; k++) corners[corner] += steps[k] * stride[axes[k]];
        }
        if (fits) add_cell(lists, corners, 1 << used, TYPES[used]);
    }
}

static dw_status add_points(mesh_writer *w, dw_error *error) {
    double *places = malloc((size_t)w->points * AXES * sizeof *places);
    dw_status status = places ? DW_OK : OUT_OF_MEMORY(error);
    for (int axis = 0; axis < AXES && status == DW_OK; axis++) {
        status = dw_table_read(&w->r->reservoir, axis, 0, (size_t)w->points, w->values, error);
        for (int i = 0; i < w->points; i++)
            places[i * AXES + axis] = axis == DOWN ? 0 - w->values[i] : w->values[i];
    }
    buffer_add(&w->shape.xml, "<Points>\n");
    if (status == DW_OK)
        add_array(&w->shape, "Float64", "position", AXES, places,
                  (size_t)w->points * AXES * sizeof *places);
    buffer_add(&w->shape.xml, "</Points>\n");
    free(places);
    return status;
}

static dw_status make_shape(mesh_writer *w, dw_error *error) {
    cell_lists lists = {0};
    int count[AXES];
    int stride[AXES];
    TRY(add_points(w, error));
    const dw_status status =
        w->has_centres ? table_each_row(&w->r->rock_cells, add_listed, &lists, error) : DW_OK;
    if (!w->has_centres && result_grid(w->r, count, stride)) add_boxes(&lists, count, stride);
    w->cells = lists.count;
    buffer_add(&w->shape.xml, "<Cells>\n");
    take_array(&w->shape, "Int32", "connectivity", 1, &lists.corners);
    take_array(&w->shape, "Int32", "offsets", 1, &lists.ends);
    take_array(&w->shape, "UInt8", "types", 1, &lists.types);
    buffer_add(&w->shape.xml, "</Cells>\n");
    return status;
}

/* Some columns of a table, from a row on. */
typedef struct {
    const dw_table *t;
    int first_column;
    uint64_t first_row;
} fields;

static dw_status add_fields(const mesh_writer *w, fields f, const char *kind, int first, int count,
                            vtu *v, dw_error *error) {
    buffer_printf(&v->xml, "<%s Scalars=\"pressure_Pa\">\n", kind);
    for (int c = f.first_column; c < f.t->count; c++) {
        TRY(dw_table_read(f.t, c, f.first_row + (uint64_t)first, (size_t)count, w->values, error));
        add_array(v, "Float64", f.t->columns[c].name, 1, w->values, (size_t)count * sizeof(double));
    }
    buffer_printf(&v->xml, "</%s>\n", kind);
    return DW_OK;
}

static dw_status write_state(const mesh_writer *w, fields f, const char *folder, const char *name,
                             dw_error *error) {
    vtu v = {0};
    buffer_printf(&v.xml,
                  START "type=\"UnstructuredGrid\" byte_order=\"LittleEndian\" "
                        "header_type=\"UInt64\">\n<UnstructuredGrid>\n<Piece NumberOfPoints=\"%d\" "
                        "NumberOfCells=\"%d\">\n%s",
                  w->points, w->cells, buffer_text(&w->shape.xml));
    buffer_append(&v.data, buffer_text(&w->shape.data), w->shape.data.size);
    dw_status status = add_fields(w, f, "PointData", 0, w->points, &v, error);
    if (status == DW_OK && w->has_centres)
        status = add_fields(w, f, "CellData", w->points, w->cells, &v, error);
    buffer_add(&v.xml, "</Piece>\n</UnstructuredGrid>\n<AppendedData encoding=\"raw\">\n_");
    buffer_append(&v.xml, buffer_text(&v.data), v.data.size);
    buffer_add(&v.xml, "\n</AppendedData>\n</VTKFile>\n");
    v.xml.failed |= v.data.failed || w->shape.data.failed || w->shape.xml.failed;
    if (status == DW_OK) status = file_save(folder, name, &v.xml, error);
    buffer_free(&v.xml);
    buffer_free(&v.data);
    return status;
}

/* The list comes first, as it shows whose the files are. */
static dw_status write_series(const mesh_writer *w, const char *folder, dw_error *error) {
    const dw_table *t = &w->r->reservoir_series;
    const uint64_t rows = w->r->reservoir.rows;
    buffer list = {0};
    buffer_add(&list, START "type=\"Collection\">\n<Collection>\n");
    for (uint64_t k = 0; k < t->rows / rows; k++)
        buffer_printf(&list, "<DataSet timestep=\"%s\" file=\"%s\"/>\n",
                      number_exact(table_cell(t, "time_s", k * rows)).text,
                      series_file((int)k).text);
    buffer_add(&list, "</Collection>\n</VTKFile>\n");
    const dw_status status = file_save(folder, SERIES_FILE, &list, error);
    buffer_free(&list);
    TRY(status);
    for (uint64_t k = 0; k < t->rows / rows; k++)
        TRY(write_state(w, (fields){t, 1, k * rows}, folder, series_file((int)k).text, error));
    return DW_OK;
}

dw_status vtk_write_mesh(const dw_result *r, const char *folder, dw_error *error) {
    mesh_writer w = {.r = r, .has_centres = r->rock_cells.rows > 0};
    if (r->reservoir.rows <= r->rock_cells.rows ||
        (!w.has_centres && r->reservoir_series.rows == 0))
        return DW_OK;
    w.points = (int)(r->reservoir.rows - r->rock_cells.rows);
    w.values = malloc(r->reservoir.rows * sizeof(double));
    dw_status status = w.values ? make_shape(&w, error) : OUT_OF_MEMORY(error);
    if (status == DW_OK && w.has_centres)
        status = write_state(&w, (fields){&r->reservoir, AXES, 0}, folder, "reservoir.vtu", error);
    if (status == DW_OK && r->reservoir_series.rows > 0) status = write_series(&w, folder, error);
    free(w.values);
    buffer_free(&w.shape.xml);
    buffer_free(&w.shape.data);
    return status;
}
