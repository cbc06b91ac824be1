/* reservoir.vtk, in VTK's legacy format for a rectilinear grid, which more programs read than its
 * XML one. Its numbers are big-endian, x runs fastest, and z is up. */
#include "io/folder.h"
#include "io/vtk.h"

#include <stdlib.h>

typedef struct {
    const dw_table *t;
    int count[AXES];
    int stride[AXES];
    double *values; /* [nodes] */
    output_file file;
    buffer out;
} grid_writer;

static void add_number(buffer *out, double value) {
    uint64_t bytes = 0;
    memcpy(&bytes, &value, sizeof bytes);
    bytes = __builtin_bswap64(bytes);
    buffer_append(out, &bytes, sizeof bytes);
}

static int offset_of(const grid_writer *w, int axis, int k) {
    return w->stride[axis] * (axis == DOWN ? w->count[DOWN] - 1 - k : k);
}

/* The table's first columns are the coordinates. */
static dw_status add_column(grid_writer *w, int column, dw_error *error) {
    TRY(dw_table_read(w->t, column, 0, w->t->rows, w->values, error));
    if (column < AXES) {
        buffer_printf(&w->out, "%c_COORDINATES %d double\n", 'X' + column, w->count[column]);
        for (int k = 0; k < w->count[column]; k++)
            add_number(&w->out, (column == DOWN ? -1 : 1) * w->values[offset_of(w, column, k)]);
    } else {
        if (column == AXES)
            buffer_printf(&w->out, "POINT_DATA %d\n",
                          w->count[EAST] * w->count[NORTH] * w->count[DOWN]);
        buffer_printf(&w->out, "SCALARS %s double 1\nLOOKUP_TABLE default\n",
                      w->t->columns[column].name);
        for (int z = 0; z < w->count[DOWN]; z++)
            for (int y = 0; y < w->count[NORTH]; y++)
                for (int x = 0; x < w->count[EAST]; x++)
                    add_number(&w->out, w->values[offset_of(w, EAST, x) + offset_of(w, NORTH, y) +
                                                  offset_of(w, DOWN, z)]);
    }
    buffer_add(&w->out, "\n");
    TRY(file_write(&w->file, &w->out, error));
    buffer_clear(&w->out);
    return DW_OK;
}

dw_status vtk_write_grid(const dw_result *r, const char *folder, dw_error *error) {
    grid_writer w = {.t = &r->reservoir};
    if (!result_grid(r, w.count, w.stride)) return DW_OK;
    TRY(file_draft(&w.file, folder, error));
    w.values = malloc(w.t->rows * sizeof(double));
    dw_status status = w.values ? DW_OK : OUT_OF_MEMORY(error);
    buffer_printf(&w.out,
                  "# vtk DataFile Version 4.2\nA reservoir from driftwell\nBINARY\n"
                  "DATASET RECTILINEAR_GRID\nDIMENSIONS %d %d %d\n",
                  w.count[EAST], w.count[NORTH], w.count[DOWN]);
    for (int column = 0; column < w.t->count && status == DW_OK; column++)
        status = add_column(&w, column, error);
    free(w.values);
    buffer_free(&w.out);
    return file_publish(&w.file, status, folder, "reservoir.vtk", error);
}
