#include "io/vtk.h"

#include "base/text.h"
#include "io/folder.h"

#include <math.h>

enum { VTK_LINE = 3 };

static void open_array(buffer *out, const char *type, const char *name, int components) {
    buffer_printf(out, "<DataArray type=\"%s\" Name=\"%s\" format=\"ascii\"", type, name);
    buffer_printf(out, components > 1 ? " NumberOfComponents=\"%d\">\n" : ">\n", components);
}

static void add_value(buffer *out, double value) {
    buffer_printf(out, "%s\n", isnan(value) ? "nan" : number_exact(value).text);
}

/* East, north and up: from the wellhead, or in a reservoir's coordinates. */
static void add_points(const dw_table *profile, buffer *out) {
    buffer_add(out, "<Points>\n");
    open_array(out, "Float64", "position", 3);
    for (uint64_t i = 0; i < profile->rows; i++) {
        add_value(out, table_cell(profile, "east_m", i));
        add_value(out, table_cell(profile, "north_m", i));
        add_value(out, -table_cell(profile, "vertical_depth_m", i));
    }
    buffer_add(out, "</DataArray>\n</Points>\n");
}

/* One above each node but the wellheads. */
static int count_cells(const dw_table *shape) {
    int cells = 0;
    for (uint64_t i = 0; i < shape->rows; i++) cells += table_cell(shape, "parent", i) >= 0;
    return cells;
}

static void add_cells(const dw_table *shape, buffer *out) {
    const int cells = count_cells(shape);
    buffer_add(out, "<Cells>\n");
    open_array(out, "Int32", "connectivity", 1);
    for (uint64_t i = 0; i < shape->rows; i++)
        if (table_cell(shape, "parent", i) >= 0)
            buffer_printf(out, "%.0f %d\n", table_cell(shape, "parent", i), (int)i);
    buffer_add(out, "</DataArray>\n");
    open_array(out, "Int32", "offsets", 1);
    for (int k = 1; k <= cells; k++) buffer_printf(out, "%d\n", 2 * k);
    buffer_add(out, "</DataArray>\n");
    open_array(out, "UInt8", "types", 1);
    for (int k = 1; k <= cells; k++) buffer_printf(out, "%d\n", VTK_LINE);
    buffer_add(out, "</DataArray>\n</Cells>\n");
}

dw_status vtk_write(const dw_result *r, const char *folder, dw_error *error) {
    const dw_table *t = &r->profile;
    buffer out = {0};
    buffer_printf(&out,
                  "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" "
                  "byte_order=\"LittleEndian\">\n<UnstructuredGrid>\n"
                  "<Piece NumberOfPoints=\"%d\" NumberOfCells=\"%d\">\n",
                  (int)t->rows, count_cells(&r->shape));
    add_points(t, &out);
    add_cells(&r->shape, &out);
    buffer_add(&out, "<PointData Scalars=\"pressure_Pa\">\n");
    for (const table_column *c = t->columns; c < t->columns + t->count; c++) {
        open_array(&out, "Float64", c->name, 1);
        for (uint64_t i = 0; i < t->rows; i++) add_value(&out, table_cell(t, c->name, i));
        buffer_add(&out, "</DataArray>\n");
    }
    buffer_add(&out, "</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    const dw_status status = file_save(folder, "well.vtu", &out, error);
    buffer_free(&out);
    return status;
}
